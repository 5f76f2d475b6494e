/* Class types, and the declarations of classes and of class types.
 *
 * `class c` defines three items, in this order: the class c, the class type c, and the type c of
 * its objects. `class type c` defines the last two. All but the first are GROUP_IMPLIED.
 *
 * While a group of classes is typed, each type c is pending: it has one meaning, whose variables
 * unification fills in, so all its uses have the same arguments. */
#ifndef TYPES_CLASS_H
#define TYPES_CLASS_H

#include "types/graph/decl.h"

/* An instance variable or a method. */
typedef struct class_member {
  symbol *name;
  type *type; /* that of a polymorphic method is a TYPE_POLY */
  bool is_mutable, is_private, is_virtual;
} class_member;

typedef VEC(class_member) class_member_list; /* sorted by tag_order */

/* t1 -> ... -> tn -> object ('self) variables methods end */
typedef struct class_type {
  /* The arrows, which end in the self type: an object type with the public methods, and open unless
   * it is that of an immediate object. */
  type *type;
  class_member_list variables, methods;
  type *name; /* if what follows the arrows was written as [args] c, the type (args) c; or NULL */
} class_type;

/* Its types make one scheme, whose variables include the self type. */
typedef struct class_decl {
  span loc;
  bool is_virtual;
  type_list params;
  class_type type;   /* all NULL while it is still being defined */
  type *constructor; /* the type of `new c`; NULL for a class type, and for a virtual class */
  type *objects;     /* (params) c, or NULL where the parameters mention the self type */
  type *pending;     /* within its own group, the one type that #c stands for; else NULL */
  type_list pending_params; /* and the arguments of #c there */
  map originals; /* within its own group: from each generic variable to the one that it copies */
} class_decl;

/* Of a path in NS_CLASS or NS_CLASS_TYPE. */
static inline class_decl *class_of(type_store *ts, path *p) {
  return decl_of(ts, p);
}

/* What the arrows end in. */
type *self_type(type_store *ts, const class_type *c);

static inline bool has_parameters(const class_type *c) {
  return repr(c->type)->kind == TYPE_ARROW;
}

/* NULL when there is none of that name. */
const class_member *find_class_member(class_member_list members, const symbol *name);

/* The first calls `visit` with each place that holds a type. The second gives a copied
 * declaration lists of its own, so that those places may be written. */
void for_each_type_in_class_decl(class_decl *decl, type_visitor visit, void *data);
void unshare_class_decl(type_store *ts, class_decl *decl);

#endif
