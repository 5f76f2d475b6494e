/* Types as OCaml writes them. */
#ifndef TYPES_PRINT_H
#define TYPES_PRINT_H

#include "types/env.h"

/* Names variables and tells apart types with one name, alike in all the texts that it prints. */
typedef struct type_printer type_printer;

/* For a diagnostic: it cuts huge types short. `scope` tells which names are shadowed; or NULL. */
type_printer *message_printer(type_store *ts, env *scope);

const char *type_text(type_printer *p, type *t);
const char *path_text(type_printer *p, path *name);

/* "val x : int", "type t = A | B", "module M : sig ... end" and so on, perhaps on several lines. */
const char *item_text(type_printer *p, sig_item item);
const char *module_type_text(type_printer *p, module_type *t);

#endif
