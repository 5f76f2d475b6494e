/* Types, schemes and scopes, as the checker of dumps holds them. */
#ifndef VERIFY_TYPES_TYPE_H
#define VERIFY_TYPES_TYPE_H

#include "base/map.h"
#include "verify/read/reader.h"

typedef struct type type;
typedef struct decl decl;
typedef struct module_type module_type;
typedef VEC(type *) type_list;
typedef VEC(decl *) decl_list;

/* Scopes nest, so while one is open, so are all those around it. */
typedef struct scope {
  struct scope *outer;
  uint32_t depth;
  bool open;
  decl_list *binds; /* of a structure: what its items bind, in order */
} scope;

typedef enum type_kind {
  TYPE_VAR,
  TYPE_CON,
  TYPE_ARROW,
  TYPE_TUPLE,   /* if it has labels, its head is a tuple of tags, each with a label and its place */
  TYPE_ROW,     /* its parts are tags, sorted; a variant, an object, or the bounds of a variable */
  TYPE_TAG,     /* a name with types: a tag of a row, or a constraint of a package */
  TYPE_FIXED,   /* the abstract type that stands for the choice, and a row */
  TYPE_PACKAGE, /* its parts are tags */
  TYPE_ALL,
  TYPE_INDEX, /* the variable of the `detail`th enclosing TYPE_ALL, from 0 */
  TYPE_POLY,  /* the type of a method: its body, and then the variables that it binds */
  TYPE_BOUND, /* one of those, by the number `detail` */
  TYPE_KNOT   /* closes a cycle: it means its `link` */
} type_kind;

enum { ARROW_OPTIONAL = 1, ROW_CLOSED = 1, ROW_OBJECT = 2, TAG_PRESENT = 1, TAG_CONSTANT = 2 };
enum { NO_BINDER, BINDER_IN_PATTERN, OTHER_BINDER };
enum { HAS_VARIABLE = 1, HAS_LOCAL = 2, HAS_INDEX = 4, HAS_BOUND = 8 };

/* Types are hash-consed, so those that are written alike are one node. */
struct type {
  uint8_t kind : 4, has : 4;
  uint8_t binder;          /* of a variable: the first node that has bound it */
  bool flexible;           /* a variable that vf_equal may set; no variable of the dump is one */
  bool scoping, unfolding; /* under way */
  uint8_t seen_as;         /* the positions in which the walk `seen` has met it */
  uint16_t depth;  /* of a variable: how many methods were being compared when it was made */
  uint32_t detail; /* the flags of its kind, or the number of a variable */
  uint32_t arity, hash, copied, seen;
  union {
    const void *head;
    decl *decl;   /* TYPE_CON, TYPE_PACKAGE */
    symbol *name; /* TYPE_TAG; the label of a TYPE_ARROW */
    type *bounds; /* TYPE_VAR */
  };
  type *link;   /* what a knot or a flexible variable means; the unfolding of a TYPE_CON */
  type *copy;   /* its image under the rewriting `copied` */
  scope *scope; /* of a variable, its binder; else, while this is open the type is in scope */
  type *args[];
};

/* A set of variables: its own and those of `outer`. */
typedef struct quantifier {
  type_list variables;
  const struct quantifier *outer;
} quantifier;

typedef struct scheme {
  const quantifier *forall;
  type *type;
} scheme;

typedef struct type_argument {
  type *variable, *value;
} type_argument;
typedef VEC(type_argument) substitution;

#endif
