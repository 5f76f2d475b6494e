/* The typing environment Γ: from names to what they mean here.
 *
 * It is a stack. The innermost binding of a name hangs on its symbol, so a look-up takes constant
 * time, and `open` pushes one layer that copies nothing. A context has one environment. */
#ifndef TYPES_ENV_H
#define TYPES_ENV_H

#include "types/graph/decl.h"

typedef struct env env;
typedef uint32_t env_mark;

/* It starts with the predefined types and exceptions. */
env *env_create(type_store *ts);

env_mark env_save(const env *e);

/* Removes all that was added since the mark. */
void env_restore(env *e, env_mark mark);

/* Hides all but the predefined names, until env_restore goes back past this point. */
void env_isolate(env *e);

/* Binds an identifier under its name; for a type, also the members that it has by now. */
void env_add(env *e, path *ident);

/* Binds the constructors or fields of a type that got its declaration after env_add. */
void env_add_members(env *e, path *type_ident);

/* Binds a name to any path. */
void env_add_as(env *e, symbol *name, path *p);

/* Makes the items of a module, which must have a signature, visible as module.name. */
void env_open(env *e, path *module);

/* Finds the module that takes a name from a submodule of an opened module, or returns NULL. */
typedef struct rival_modules {
  path *(*find)(const struct rival_modules *self, symbol *name);
} rival_modules;

void env_open_behind(env *e, path *module, const rival_modules *rivals);

/* Makes the items of a signature from `from` up to `to`, excluded, visible as themselves. */
void env_open_items(env *e, signature *sig, uint32_t from, uint32_t to);

/* NULL when unbound. Not for NS_CONSTRUCTOR or NS_FIELD. */
path *env_find(env *e, name_space space, symbol *name);

/* Calls `visit` with each constructor_decl or field_decl of that name, innermost first, until it
 * returns true; then returns that one, else NULL. Without `visit`, returns the innermost. With a
 * `module`, looks there instead. */
typedef bool (*member_test)(void *data, void *member);
void *env_find_member(env *e, path *module, name_space space, symbol *name, member_test visit,
                      void *data);

/* The innermost one that belongs to the type `owner`, or to a type that is the same by re-export.
 */
void *env_find_member_of(env *e, path *module, name_space space, symbol *name, path *owner);

/* Has `is_idle` cleared when env_find finds a name in what was added since the mark. */
void env_watch(env *e, env_mark since, bool *is_idle);

/* The same for a member, once it has been chosen. */
void env_use_member(env *e, name_space space, symbol *name, const void *member);

/* The names in scope from the innermost out, or those in `module`, with repeats. */
symbol_list env_names(env *e, path *module, name_space space);
/* The first of those in scope: at least `enough`, if there are so many. */
symbol_list env_innermost_names(env *e, name_space space, uint32_t enough);

/* Whether that list may be so long that it is better to ask for a few of the names. */
bool env_is_crowded(env *e, path *module);
/* Those that just so many slips turn into `name`: letters added, dropped, changed, or swapped with
 * a neighbour. `name` has at most LONGEST_NEAR_NAME letters. */
enum { LONGEST_NEAR_NAME = 64 };
symbol_list env_names_near(env *e, path *module, name_space space, const symbol *name,
                           uint32_t slips, arena *a);

#endif
