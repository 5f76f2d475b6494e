/* Types, declarations and signatures as OCaml writes them. */
#ifndef TYPES_PRINT_H
#define TYPES_PRINT_H

#include "base/buffer.h"
#include "types/env/env.h"

/* Names variables and tells apart types with one name, alike in all the texts that it prints. */
typedef struct type_printer type_printer;

/* For a diagnostic: it cuts huge types short. `scope` tells which names are shadowed; or NULL. */
type_printer *message_printer(type_store *ts, env *scope);

/* For a result: it leaves nothing out. Types are graphs whose text can be exponentially long, so it
 * fails at ctx->at once it has printed more than it was allowed. */
type_printer *exact_printer(type_store *ts, env *scope);

/* The allowance of an exact printer, in type nodes and items. */
enum { PRINT_LIMIT = 4000000, PRINT_LIMIT_PER_BYTE = 16 };

/* Starts a new allowance: PRINT_LIMIT, and PRINT_LIMIT_PER_BYTE for each byte of the source. */
void allow_printing(type_printer *p, const source *src);

/* An exact printer for a whole unit: at first only the predefined names are in scope. */
type_printer *unit_printer(type_store *ts, const source *src);

/* On one line, with no variable shown as weak. */
const char *type_text(type_printer *p, type *t);
const char *path_text(type_printer *p, path *name);

/* On one line, with the variables that are not generalised shown as weak. */
const char *weak_type_text(type_printer *p, type *scheme);

/* "val x : int", "type t = A | B", "module M : sig ... end" and so on, perhaps on several lines. */
const char *item_text(type_printer *p, sig_item item);

struct class_type;
const char *class_type_text(type_printer *p, const struct class_type *c);

/* Writes `prefix`, the scheme and a newline. Further lines are indented as far as the prefix. */
void print_scheme(type_printer *p, buffer *out, const char *prefix, type *scheme);

/* Writes each item that is not hidden from the start of a line, and ends the last line. */
void print_items(type_printer *p, buffer *out, sig_item_list items);

/* Lets the next text start again from 'a. Weak variables keep their numbers. */
void forget_names(type_printer *p);

/* For a caller that walks a program: from here on, the identifier's name means the identifier. */
void printer_bind(type_printer *p, path *ident);
uint32_t printer_save(const type_printer *p);
void printer_restore(type_printer *p, uint32_t mark);

#endif
