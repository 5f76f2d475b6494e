/* Types, as a graph of union-find nodes.
 *
 * A node's level is that of the innermost `let` that could generalise it, and is never below the
 * levels of its children. A scheme is a type whose quantified part is at GENERIC_LEVEL. Graphs
 * share nodes, and have cycles through variants and objects, so a traversal must remember what it
 * has seen: in a `map`, or with the marks of store.h when it calls nothing else meanwhile. */
#ifndef TYPES_TYPE_H
#define TYPES_TYPE_H

#include "syntax/tree/common.h"

typedef struct type type;
typedef struct path path;
typedef struct type_store type_store;

typedef VEC(type *) type_list;
typedef VEC(path *) path_list;

enum { GENERIC_LEVEL = INT32_MAX };

typedef enum type_kind {
  TYPE_VAR,      /* head.name is the name that the user gave it, or NULL */
  TYPE_LINK,     /* unified with head.link; `repr` never returns one */
  TYPE_ARROW,    /* head.label:args[0] -> args[1]; for an optional label, args[0] is an option */
  TYPE_TUPLE,    /* args[0] * ..., with head.labels */
  TYPE_CONSTR,   /* (args) head.path */
  TYPE_VARIANT,  /* head.row, over the types in args; see row.h */
  TYPE_PACKAGE,  /* (module head.package), with a type in args for each name */
  TYPE_OBJECT,   /* head.row, over the types in args; see object.h */
  TYPE_POLY,     /* forall args[1] ... args[n]. args[0]: a method's type (poly.h), or System F's */
  TYPE_UNIVERSAL /* a variable that a method's type binds; head.name is as for TYPE_VAR */
} type_kind;

/* The label of each component of a tuple, NULL where it has none. A tuple without any label has
 * no such array. It lives as long as the context. */
typedef symbol *const *label_array;

/* (module S with type M.t = ... and ...) */
typedef struct package {
  path *module_type;
  VEC(const longident *) names; /* sorted by their text, and alive as long as the context */
} package;

struct type {
  type_kind kind : 4;
  bool optional : 1; /* of an arrow */
  bool guessed : 1;  /* an arrow known only from a call, so its labels do not commute */
  bool frozen : 1;   /* shared between instances, so unification must leave it as it is */
  unsigned rank : 4; /* bounds the length of chains of links */
  unsigned arity : 21;
  int32_t level;
  int32_t scope; /* if it relies on a GADT equation, the level that it must not leave; else 0 */
  uint32_t mark;
  union {
    symbol *name;
    type *link;
    symbol *label;
    label_array labels;
    path *path;
    const struct row *row;
    const package *package;
  } head;
  type *args[];
};

/* The node that stands for `t`. Look at nothing but a representative. */
static inline type *repr(type *t) {
  while (t->kind == TYPE_LINK)
    t = t->head.link;
  return t;
}

static inline arg_label arrow_label(const type *arrow) {
  return (arg_label){arrow->head.label, arrow->optional};
}

static inline bool same_label(arg_label a, arg_label b) {
  return a.name == b.name && a.optional == b.optional;
}

static inline symbol *label_at(label_array labels, uint32_t index) {
  return labels ? labels[index] : NULL;
}

/* Whether a tuple type has just these components, whatever their types. */
static inline bool has_components(const type *tuple, label_array labels, uint32_t count) {
  if (tuple->arity != count)
    return false;
  for (uint32_t i = 0; tuple->head.labels != labels && i < count; i++)
    if (label_at(tuple->head.labels, i) != label_at(labels, i))
      return false;
  return true;
}

static inline bool has_row(const type *t) {
  return t->kind == TYPE_VARIANT || t->kind == TYPE_OBJECT;
}

/* True when `t`, without expansion, is an application of `constructor`. */
static inline bool is_constr(type *t, const path *constructor) {
  t = repr(t);
  return t->kind == TYPE_CONSTR && t->head.path == constructor;
}

/* Whether the args of `a` are the very nodes that `b` has, which has at least as many. */
static inline bool same_arguments(const type *a, const type *b) {
  for (uint32_t i = 0; i < a->arity; i++)
    if (repr(a->args[i]) != repr(b->args[i]))
      return false;
  return true;
}

/* Whether two representatives apply one constructor to those. */
static inline bool same_application(const type *a, const type *b) {
  return a->kind == TYPE_CONSTR && b->kind == TYPE_CONSTR && a->head.path == b->head.path &&
         a->arity == b->arity && same_arguments(a, b);
}

/* All of these make a node at the store's current level. To build a scheme, work one level deeper
 * and generalise, or set the level to GENERIC_LEVEL meanwhile. */
type *new_node(type_store *ts, type_kind kind, uint32_t arity); /* head and args are to be set */
type *new_var(type_store *ts);
type *new_var_at(type_store *ts, int32_t level, symbol *name);
type *new_arrow(type_store *ts, arg_label label, type *from, type *to);
type *new_tuple(type_store *ts, type *const *items, uint32_t count);
type *new_constr(type_store *ts, path *constructor, type *const *args, uint32_t count);

static inline type *new_constr0(type_store *ts, path *constructor) {
  return new_constr(ts, constructor, NULL, 0);
}

static inline type *new_constr1(type_store *ts, path *constructor, type *arg) {
  return new_constr(ts, constructor, &arg, 1);
}

/* A generic tuple, by which to compare or search several schemes as one. */
type *generic_tuple(type_store *ts, type *const *items, uint32_t count);

/* A node like `model`, whose args are to be set. */
type *new_node_like(type_store *ts, const type *model);

/* What a scheme can quantify: a TYPE_VAR, or a variant or object type that can still change. */
bool has_loose_bounds(const type *with_row);
static inline bool is_variable(const type *t) {
  return t->kind == TYPE_VAR || (has_row(t) && has_loose_bounds(t));
}

/* Appends the variables of `t` that are not in `found` yet, from left to right. */
void collect_variables(type_store *ts, type *t, type_list *found);

#endif
