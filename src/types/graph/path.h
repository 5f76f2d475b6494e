/* Paths: resolved names of values, types, modules, module types, classes and extension
 * constructors.
 *
 * Equal paths are the same pointer, and a path leads to its declaration without an environment.
 * An identifier has one declaration: copying a signature makes new identifiers. Declarations are
 * computed on first use, which is how substitution and the loading of units stay lazy. */
#ifndef TYPES_PATH_H
#define TYPES_PATH_H

#include "types/graph/type.h"

typedef enum name_space {
  NS_VALUE,
  NS_TYPE,
  NS_FIELD, /* never that of a path */
  NS_MODULE,
  NS_CONSTRUCTOR, /* of a path: an exception or another extension constructor */
  NS_MODULE_TYPE,
  NS_CLASS,
  NS_CLASS_TYPE
} name_space;

/* A key for maps. The first bytes of the symbol give each name space an address of its own. */
static inline const void *name_key(name_space space, const symbol *name) {
  return (const char *)name + space;
}

typedef enum path_kind {
  PATH_IDENT, /* name */
  PATH_DOT,   /* parent.name. The type of an inline record has as its parent the variant type, or
                 the extension constructor, and as its name the constructor's. */
  PATH_APPLY  /* parent(argument) */
} path_kind;

/* Computes the declaration of an identifier. It may `fail`. */
typedef struct thunk {
  void *(*force)(type_store *ts, const struct thunk *self, path *ident);
} thunk;

struct path {
  path_kind kind : 2;
  name_space space : 3;
  bool is_global : 1;    /* a compilation unit or a predefined name */
  bool is_parameter : 1; /* of a functor, or a recursive module: it cannot be aliased */
  bool used : 1;         /* it has been looked up */
  bool is_constant : 1; /* a type that was used without arguments before its declaration was read */
  unsigned batch : 23;  /* of the newest identifier in it; see start_batch */
  int32_t scope;        /* types below this level must not mention it */
  symbol *name;         /* NULL for an application, and for `_` */
  union {
    struct {
      path *parent, *argument;
    };
    struct { /* of an identifier whose declaration is not computed yet */
      const thunk *thunk;
      void *thunk_data;
    };
  };
  void *decl; /* read it through decl.h */
  struct path_cache *cache;
};

/* What types and modules remember. Only src/types looks inside. */
typedef struct path_cache {
  path *normal;
  struct signature *components;
  struct subst *prefixing;
  path_list derived;           /* the paths that have this one as their parent */
  uint32_t equation;           /* 1 + its index among the equations in force, or 0 */
  uint32_t expansions_version; /* of the store, when they were made */
  type_list expansions;        /* pairs: an application of this abbreviation, and what it gave */
  path *last_name;             /* see end_of_chain */
  uint32_t chains_version;     /* of the store, when last_name was found */
} path_cache;

/* Identifiers are made in numbered batches, so that a substitution of recent ones need not look
 * inside a path of an earlier batch. This starts the next batch, while the numbers last. */
void start_batch(type_store *ts);

path_cache *cache_of(type_store *ts, path *p);

/* `decl` is of the kind that decl.h gives for the name space. */
path *new_ident(type_store *ts, name_space space, symbol *name, int32_t scope, void *decl);
path *new_lazy_ident(type_store *ts, name_space space, symbol *name, int32_t scope,
                     const thunk *how, void *data);

/* These check nothing: module.h has the look-up that does. */
path *path_dot(type_store *ts, path *parent, name_space space, symbol *name);
path *path_apply(type_store *ts, path *functor, path *argument);

/* Gives an identifier another declaration, and forgets what was derived from the old one. */
void redefine_ident(type_store *ts, path *ident, void *decl);

/* A longer chain of names is a cycle, which only recursive modules can make. */
enum { LONGEST_CHAIN = 1 << 22 };
/* Where a chain such as `type t = u`, `type u = v`... ends; NULL on a cycle. `next` gives NULL at
 * the end. The answer is remembered for each name on the way. */
path *end_of_chain(type_store *ts, path *name, path *(*next)(type_store *ts, path *name));

/* The identifier that a path starts with. */
path *path_root(path *p);

#endif
