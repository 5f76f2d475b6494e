/* Module types, the entries of the table of declarations, and paths. */
#ifndef VERIFY_MODULES_DECL_H
#define VERIFY_MODULES_DECL_H

#include "verify/types/type.h"

/* Says which paths the local ids of a signature or a functor stand for. Nothing is ever substituted
 * into a signature: it is read under one of these. NULL leaves each id as it is. */
typedef struct renaming {
  const module_type *binder; /* a signature's items become the components of `module`... */
  decl *module;              /* ...and a functor's parameter becomes `module` itself */
  const struct renaming *outer;
} renaming;

typedef struct sig_item {
  decl *decl;
  symbol *key; /* its name, or a name that no text has if it is hidden or shadowed */
  bool hidden;
  const token *at;
} sig_item;

typedef enum module_type_kind {
  MTYPE_UNDEFINED,
  MTYPE_NAMED,
  MTYPE_ALIAS,
  MTYPE_SIGNATURE,
  MTYPE_FUNCTOR
} module_type_kind;

struct module_type {
  module_type_kind kind;
  const token *at;
  decl *path; /* what is named or aliased; the parameter, NULL if generative */
  module_type *result;
  VEC(sig_item) items;
  scope *scope; /* while this is open, it is known to be well formed */
  bool checking;
};

typedef struct closure {
  module_type *type;
  const renaming *names;
} closure;

enum { POSITIVE = 1, NEGATIVE = 2, INVARIANT = 3, RESTRICTED = 4, INJECTIVE = 8 };

typedef struct constructor {
  const token *at;
  symbol *name;
  uint32_t tag;
  const quantifier *forall;
  type *result;
  type_list args;
  bool gadt;
} constructor;

typedef struct field {
  const token *at;
  symbol *name;
  const quantifier *forall;
  type *type;
  bool is_mutable, is_atomic;
} field;

/* An entry of the table of declarations. */
typedef struct table_entry {
  const token *at;
  const quantifier *forall;
  type *type; /* of a value; the manifest of a type; the shape of a class */
  type *type_of_new;
  const token *primitive;
  type_list params;
  uint8_t *variances;
  word kind;                     /* W_abstract, W_extensible, W_constructors or W_fields */
  VEC(constructor) constructors; /* an extension is one */
  VEC(field) fields;
  bool is_private, is_unboxed, is_inline, is_immediate, is_immediate64;
  bool is_constrained; /* its parameters are more than distinct variables */
  bool has_manifest;   /* known, as `arity` is, before any type is read */
  uint32_t arity;
  decl *rebinds;
  module_type *module_type;
} table_entry;

/* A definition as it reads from some place. */
typedef struct view {
  const table_entry *text; /* NULL when the dump does not say */
  const renaming *names;
} view;

typedef enum name_space {
  VALUES,
  TYPES,
  EXTENSIONS,
  MODULES,
  MODULE_TYPES,
  CLASSES,
  CLASS_TYPES
} name_space;
typedef enum origin { ORIGIN_LOCAL, ORIGIN_GLOBAL, ORIGIN_IN, ORIGIN_APPLY } origin;

/* A path: one that the dump declares, or one that the checker came upon. */
struct decl {
  uint8_t space, origin;
  uint8_t predefined; /* the word of a predefined type */
  bool has_local;     /* a local id is part of the path */
  bool placed;        /* its origin is read */
  bool bound;         /* a node of the tree has bound it */
  bool is_listed;     /* the table of signatures has it as an item or a parameter */
  bool is_unfinished; /* its `let rec`, or its group of classes, is being checked */
  bool is_hidden;     /* it is bound by an `open`, or as a hidden item */
  bool is_anchored;   /* it stands for the component of its name in a recursive module */
  bool opened;        /* an existential type that a pattern has given its meaning */
  bool is_original;   /* an abstract type that a structure defines: nothing stands behind it */
  bool examined;      /* the checks that no scope affects are done; a class is defined */
  bool busy;          /* its origin is being read, or its aliases removed */
  bool is_on_chain;   /* its `shortcut` is being followed */
  bool is_derived;    /* `derived` has been looked for */
  bool is_ancestor;   /* a value that `inherit ... as` binds */
  uint32_t id;
  symbol *name;
  decl *parent, *argument;
  table_entry *stated;
  view derived;    /* what the signature of its parent says */
  closure type;    /* of a module that has no name, or of an application */
  decl *seen_as;   /* of a recursive module within another: its path there */
  decl *shortcut;  /* of an alias, or a name for a module type: one further along its chain */
  decl *canonical; /* the same path without aliases */
  type *equation;  /* in force, on a canonical type */
  decl *same_as;   /* likewise, for a type of a recursive module, which may have parameters */
  scope *scope;
  scheme pattern; /* of a value that a pattern binds */
  type *shape;    /* of the self of an object, or of an ancestor */
};

#endif
