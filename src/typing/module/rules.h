/* The rules of module expressions and module types, and where each of those stands. */
#ifndef TYPING_MODULE_RULES_H
#define TYPING_MODULE_RULES_H

#include "types/modules/include.h"
#include "typing/module/module.h"

/* Within `module rec M`, the path by which the module being typed is known to the others. */
typedef struct anchor {
  path *path; /* NULL elsewhere */
  struct equalities *made;
} anchor;

/* Where a module expression stands. */
typedef struct module_setting {
  bool in_applicative; /* in the body of an applicative functor, which cannot make fresh types */
  anchor anchor;
  bool has_signature; /* it is matched at once, and only the signature is seen from then on */
} module_setting;

#define PLAIN_SETTING ((module_setting){0})

/* How a module type is read. */
typedef struct sig_reading {
  bool approximate; /* only names and arities: the first pass over recursive modules */
} sig_reading;

#define PLAIN_READING ((sig_reading){0})

/* module_expr.c. A path has the type of an alias where it can; type_module never gives one. */
tmodule *type_module(typer *t, const module_expr *m, module_setting where);
tmodule *type_module_or_alias(typer *t, const module_expr *m, module_setting where);

/* For a module that is only matched against a type: a path is an alias, even of a parameter. */
tmodule *type_matched_module(typer *t, const module_expr *m, module_setting where);

tmodule *new_tmodule(typer *t, tmodule_kind kind, span loc, module_type *type);

/* `m`, seen at a type that it is known to have. */
tmodule *seen_as(typer *t, tmodule *m, module_type *type, span loc);

/* The type of the module at a path, with its types equal to that module's. */
module_type *path_module_type(typer *t, path *module, bool aliases);

/* functor.c */
path *bind_functor_param(typer *t, functor_param param, sig_reading how);
tmodule *type_functor(typer *t, const module_expr *m);
tmodule *type_application(typer *t, const module_expr *m, module_setting where);
void check_no_fresh_types(typer *t, module_type *made, module_setting where, span loc);

/* first_class.c */
tmodule *type_unpack(typer *t, const module_expr *m, module_setting where);

/* module_type.c */
module_type *type_module_type(typer *t, const module_type_expr *e, sig_reading how);

/* The signature that a module type stands for; it rejects any other. */
signature *expect_signature(typer *t, module_type *type, span loc);

/* remove_aliases.c */
module_type *without_aliases(typer *t, module_type *type);

/* with.c */
module_type *type_with(typer *t, const module_type_expr *e, sig_reading how);

/* Rejects a `type t := ...` that could not be expanded everywhere. */
void check_substitutable(typer *t, const type_def *def, const type_decl *decl);

/* matching.c */

/* Places the error at the item that is at fault, and notes the two declarations. */
_Noreturn void reject_mismatch(typer *t, span loc, message says, const module_mismatch *m);

/* For the last argument of `says`. */
const message *show_mismatch(typer *t, const module_mismatch *m);
void expect_module_type(typer *t, module_type *given, module_type *wanted, span loc);

#endif
