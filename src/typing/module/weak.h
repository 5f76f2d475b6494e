/* The weak variables of modules: those that the value restriction has left ungeneralised. */
#ifndef TYPING_MODULE_WEAK_H
#define TYPING_MODULE_WEAK_H

#include "typing/module/rules.h"

/* For the values of each `let` of a structure. Appends the weak types to `weak`, unless it is NULL.
 */
void note_weak_variables(typer *t, type_list *weak, sig_item_list values);
void append_weak(typer *t, type_list *weak, type_list more);

/* Lowers the weak polymorphic variants to `level`, and makes exact those that need a later type. */
void settle_weak_variants(typer *t, type_list weak, int32_t level);

/* Keeps the weak variables of `m` from becoming types defined after `level`, its own included. */
void confine_weak_variables(typer *t, const tmodule *m, int32_t level);

/* Matching compares functors on a new argument, whose types their bodies cannot name. So if `m` is
 * written as a functor, this first gives its weak variables the types that `wanted` asks for, in
 * terms of its own parameters. Whether it matches is still to be checked. */
void fix_weak_variables_of_functor(typer *t, const tmodule *m, module_type *wanted);

/* Dropping hidden items renames the others, but a weak variable is shared with the body, which does
 * not know the new names. So items that have one keep their identifiers if they can. If they
 * cannot, this confines the variables and returns false, as it does if there are none. */
bool keeps_identifiers(typer *t, sig_item_list items);

/* A value of the module type that has a weak variable, or NULL. */
path *find_weak_value(typer *t, module_type *type);

#endif
