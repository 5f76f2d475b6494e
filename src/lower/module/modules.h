/* Modules at run time. A structure is a block with a slot for each value, extension constructor,
 * class and submodule that is not an alias, in the order of its signature. A functor is a function.
 *
 * A module that is being read from is always named by a path, if need be a new one, so that
 * types/modules can tell what each of its aliases and module types means. */
#ifndef LOWER_MODULE_MODULES_H
#define LOWER_MODULE_MODULES_H

#include "lower/lowering.h"

/* layout.c */

bool is_alias(lowering *l, path *module);

/* Whether an item needs room at run time, hidden or not. */
bool has_value(lowering *l, path *item);

/* The items that have a slot, in order. */
path_list slot_items(lowering *l, signature *sig);

/* The slot of the item that has the name of `item`. */
uint32_t slot_of(lowering *l, signature *sig, const path *item);

/* coercion.c */

/* A new identifier for a module of that type. */
path *name_module(lowering *l, core_atom value, module_type *t);

/* The module, laid out as `wanted` says. */
core_atom coerce_module(lowering *l, path *module, module_type *wanted);

/* The values for the slots of `wanted`, from the identifiers that `own` lists. */
atom_list coerce_items(lowering *l, signature *own, signature *wanted);

/* Another unit as a whole: a block of its imported items. */
core_atom unit_block(lowering *l, path *unit);

/* structure.c */

void lower_items(lowering *l, titem_list items);

/* The value of a module that is being bound to `ident`. */
core_atom lower_named_module(lowering *l, tmodule_binding binding);

core_atom lower_package(lowering *l, const texpression *e);

/* The number of fields of a Tpack; false if it is a functor. */
bool package_size(lowering *l, const texpression *e, uint32_t *size);

/* recursive.c */

void lower_recursive_modules(lowering *l, const titem *item);
void note_module_use(lowering *l, const path *module);

#endif
