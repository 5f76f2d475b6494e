/* Looking inside signatures and modules. */
#ifndef TYPES_MODULE_H
#define TYPES_MODULE_H

#include "types/graph/decl.h"

signature *new_signature(type_store *ts, sig_item_list items);
/* A chain of signatures, each of which includes the one before, would be quadratic if each were a
 * copy. So one may borrow the items of another, identifiers and all, once: false if it is too late,
 * or not worth while. Items with other names can then follow them in place. */
bool borrow_items(signature *lender);
signature *extend_borrowed(type_store *ts, const signature *lender, sig_item_list more);

module_type *signature_type(type_store *ts, signature *sig);
module_type *named_module_type(type_store *ts, module_type_kind kind, path *p);
module_type *functor_type(type_store *ts, path *param, module_type *result);

/* One of the items that answer to a name, from the last to the first. For NS_CONSTRUCTOR and
 * NS_FIELD the item may be the type that has such a member. */
typedef struct sig_entry {
  uint32_t position;
  const struct sig_entry *earlier;
  path *component; /* the last result of entry_path */
} sig_entry;

const sig_entry *signature_entries(type_store *ts, signature *sig, name_space space, symbol *name);

/* The same, but never for members of types. */
const sig_entry *item_entries(type_store *ts, signature *sig, name_space space, symbol *name);

/* The path of an entry's item within `module`, which has that signature. */
path *entry_path(type_store *ts, path *module, const signature *sig, const sig_entry *entry);
/* The identifier of the last item with this name, or NULL. Not for members of types. */
path *signature_find(type_store *ts, signature *sig, name_space space, symbol *name);

bool repeats_a_name(type_store *ts, signature *sig);
/* A copy is searched by the index of its model. This gives it its own, once the two differ. */
void unshare_index(type_store *ts, signature *sig);

/* Lets a search for members spare the types that are not computed yet. For the type at a position,
 * `list` enters at least its members, or returns false to have its declaration read. */
typedef bool (*member_lister)(void *data, uint32_t position);
void find_members_by(signature *sig, member_lister list, void *data);
void enter_member(type_store *ts, signature *sig, name_space space, symbol *name, uint32_t at);

/* Unfolds names of module types at the head. The result is an MT_IDENT only if that is abstract. */
module_type *unfold_module_type(type_store *ts, module_type *t);

/* The type of a module, unfolded and through any aliases, but not strengthened. */
module_type *module_shape(type_store *ts, path *module);

/* The same for a module type: a signature, a functor or an abstract module type. */
module_type *module_type_shape(type_store *ts, module_type *t);

/* The signature of a module's type; NULL for a functor or an abstract module type. */
signature *module_signature(type_store *ts, path *module);

/* The path module.name, or NULL when the module has no such item. */
path *module_find(type_store *ts, path *module, name_space space, symbol *name);

/* The path with every module alias in it replaced by its target. */
path *normal_path(type_store *ts, path *p);

/* An item whose declaration is not computed yet may be a copy to be. This gives the item that it
 * would be copied from, and the substitution; otherwise NULL. */
struct subst;
path *copied_item(type_store *ts, path *item, const struct subst **how);

/* Following more copies than this for each item would make a long chain of them quadratic. */
enum { MOST_COPIES = 32 };

/* An item with the same place and members, whose declaration costs less to get. */
path *written_item(type_store *ts, path *item);

/* A module type's path, normal and through any `module type S = T`. */
path *normal_module_type_path(type_store *ts, path *p);

static inline bool is_stdlib(const path *module) {
  return module->kind == PATH_IDENT && module->is_global && symbol_is(module->name, "Stdlib");
}

#endif
