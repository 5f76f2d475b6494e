/* The module language, as the rest of mlfront sees it. */
#ifndef TYPING_MODULE_MODULE_H
#define TYPING_MODULE_MODULE_H

#include "typing/typer.h"

/* For the core language. */
texpression *type_let_module(typer *t, const expression *e, expected want);
texpression *type_let_open(typer *t, const expression *e, expected want);
texpression *type_pack(typer *t, const expression *e, expected want);

/* The module type of the value that a pattern (module M) matches at type `packed`. */
module_type *unpacked_module_type(typer *t, type *packed, span loc);

/* For type expressions: a TEpackage, with `types` the translations of its constraints' types. */
type *type_package(typer *t, const type_expr *e, type_list types);

/* For look-ups: the path functor(argument), once the application is checked. */
path *apply_functor_path(typer *t, path *functor, path *argument, span loc);

#endif
