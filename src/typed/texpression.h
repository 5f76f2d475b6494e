/* The typed tree. Names are resolved, each node has a type, each place that generalises lists its
 * variables, and each use lists its type arguments. Annotations have left no node.
 *
 * Types keep changing until the whole unit is typed, so read them through `repr`. The `forall` and
 * `inst` lists are filled only when the typer is asked to keep the tree. A use of a `let rec` name
 * within its own group has no type arguments, unless an annotation made it polymorphic. */
#ifndef TYPED_TEXPRESSION_H
#define TYPED_TEXPRESSION_H

#include "typed/tpattern.h"

typedef struct texpression texpression;
typedef struct tmodule tmodule;
typedef struct tobject tobject; /* see tclass.h */
typedef VEC(texpression *) texpression_list;

typedef enum texpression_kind {
  Tvar,
  Tconst,
  Top, /* an external, in tdesc.var */
  Tfun,
  Tapp,
  Tlet,
  Tfunction,
  Tmatch,
  Ttry,
  Ttuple,
  Tconstruct,
  Tvariant,
  Trecord,
  Tfield,
  Tsetfield,
  Tatomic_loc, /* [%atomic.loc e.f], in tdesc.field */
  Tarray,
  Tif,
  Tsequence,
  Twhile, /* of any type, if its condition is `true` */
  Tfor,
  Tcoerce, /* the operand's type is a subtype of typ */
  Tassert,
  Tlazy,
  Tletmodule,
  Tletexception,
  Topen, /* only of a module that is not a path */
  Tnewtype,
  Tpack,
  Tobject,
  Tnew,        /* the path of a class, in tdesc.var; typ takes the parameters of the class */
  Tsend,       /* the arguments of `o#m a b`, a Tapp, are evaluated before o */
  Tinstvar,    /* an instance variable */
  Tsetinstvar, /* x <- e */
  Tcopy,       /* {< x = e; ... >}: copies self, then evaluates and stores from left to right */
  Tunreachable,
  Textension_constructor, /* [%extension_constructor C], in tdesc.var */
  Ttyfun,                 /* System F: ΛX. body */
  Ttyapp,                 /* System F: body [T] */
  Thole                   /* only in a program that has errors */
} texpression_kind;

typedef enum argument_state {
  ARG_GIVEN,     /* `value` has the parameter's type: ~x:e for ?x is wrapped in a ghost Some */
  ARG_DEFAULTED, /* an optional parameter that receives None */
  ARG_AWAITED    /* left out of a partial application, whose result takes it */
} argument_state;

typedef struct targument {
  arg_label label; /* the parameter's */
  argument_state state;
  texpression *value; /* NULL unless given */
} targument;
typedef VEC(targument) targument_list;

/* What matching GADT constructors brings into scope, for the pattern, the guard and the body. */
typedef struct refinement {
  path_list existentials;
  equation_list equations;
} refinement;

typedef struct tcase {
  tpattern *pattern;
  texpression *guard; /* or NULL */
  texpression *body;
  const refinement *refines; /* or NULL */
} tcase;

typedef VEC(tcase) tcase_list;

/* In a `let rec`, several bindings may list the same variable. */
typedef struct tbinding {
  tpattern *pattern;
  texpression *value;
  type_list forall;
  bool exhaustive;
  bool expansive;        /* the value restriction applies */
  bool is_tail_mod_cons; /* it has that attribute; known only if the tree is kept */
} tbinding;

typedef VEC(tbinding) tbinding_list;

typedef struct tfield_value {
  const field_decl *field;
  instantiation inst;
  type_list forall;   /* of a polymorphic field: what its universals became in `value` */
  texpression *value; /* NULL when the field is kept from the base */
} tfield_value;

/* How a Tsend finds its method. */
typedef enum dispatch {
  SEND_PUBLIC,  /* by its name, among the public methods of the object */
  SEND_SELF,    /* the object is a name for `self`, so the method may be private. A subclass can
                   replace it */
  SEND_ANCESTOR /* the object is the name after `as`: the method as that parent has it, on `self` */
} dispatch;

typedef struct tassignment {
  path *variable;     /* one of the variables of a tobject */
  texpression *value; /* NULL in a Tinstvar */
} tassignment;

struct texpression {
  texpression_kind kind;
  bool ghost;
  bool annotated; /* it stood under a type annotation */
  bool continues; /* a Tfun, Tfunction or Tnewtype that adds to the arity of the Tfun around it */
  span loc;
  type *typ;
  union {
    struct {
      path *path;
      instantiation inst;
    } var;
    literal constant;
    struct {
      arg_label label;
      bool exhaustive;
      texpression *default_value; /* or NULL; with one, the pattern matches the option's content */
      tcase *body;                /* without a guard */
    } fun;
    struct {
      texpression *function;
      targument_list args; /* in the order of the parameters */
    } app;
    struct {
      tbinding_list bindings;
      texpression *body;
      bool recursive;
      bool is_match; /* its one pattern has a constructor, so OCaml takes it for a match */
    } let;
    struct {
      texpression *scrutinee; /* NULL in a Tfunction */
      type_list forall;       /* of a Tmatch: over the scrutinee and the patterns */
      tcase_list cases;
      bool exhaustive;
      bool expansive; /* the value restriction applies to the scrutinee */
    } match;          /* Tfunction, Tmatch, Ttry */
    struct {
      texpression_list items; /* Ttuple, Tarray */
      array_kind array;       /* Tarray */
    };
    struct {
      const constructor_decl *constructor;
      instantiation inst;
      texpression_list args; /* as many as the constructor takes */
    } construct;
    struct {
      symbol *tag;
      texpression *arg; /* or NULL */
    } variant;
    struct {
      /* In the order of the declaration. Only a tree that is to be written lists the kept ones. */
      VEC(tfield_value) fields;
      texpression *base; /* or NULL */
    } record;
    struct {
      texpression *record;
      tfield_value *access; /* in a Tfield, it has no value, and inst covers the universals */
    } field;                /* Tfield, Tsetfield, Tatomic_loc */
    struct {
      texpression *condition, *then_branch, *else_branch; /* the last may be NULL */
    } conditional;
    struct {
      texpression *first, *second;
    } sequence;
    struct {
      texpression *condition, *body;
    } while_loop;
    struct {
      tpattern *index; /* TPvar or TPany */
      texpression *from, *to, *body;
      bool downward;
    } for_loop;
    texpression *operand; /* Tcoerce, Tassert, Tlazy */
    struct {
      path *ident;       /* a module or an exception; NULL in a Topen */
      tmodule *module;   /* NULL in a Tletexception */
      signature *opened; /* Topen: the identifiers that stand for the module's items */
      texpression *body;
    } local; /* Tletmodule, Tletexception, Topen */
    struct {
      path *ident;
      type *argument; /* typ is the body's type with this in place of ident */
      texpression *body;
    } newtype;
    tmodule *pack;
    tobject *object;
    struct {
      texpression *object;
      symbol *method;
      dispatch dispatch;
      path *self;      /* of the tobject that is meant; NULL with SEND_PUBLIC */
      type_list *inst; /* for a TYPE_POLY, what its variables became, in their order; else NULL */
    } send;
    struct {
      path *self;                 /* of the tobject that has the variables */
      VEC(tassignment) variables; /* just one, but in a Tcopy */
    } instance;                   /* Tinstvar, Tsetinstvar, Tcopy */
    struct {
      type *type; /* Ttyfun: the bound variable. Ttyapp: the argument */
      texpression *body;
    } system_f;
  } tdesc;
};

static inline bool is_constant_constructor(const texpression *e, const char *name) {
  return e->kind == Tconstruct && symbol_is(e->tdesc.construct.constructor->name, name);
}

/* The Tfun or Tfunction that `e` is, but for nodes that only concern types; or NULL. */
static inline const texpression *as_function(const texpression *e) {
  while (e->kind == Tnewtype)
    e = e->tdesc.newtype.body;
  return e->kind == Tfun || e->kind == Tfunction ? e : NULL;
}

/* The variable of a binding whose pattern is one; else NULL. */
static inline path *bound_variable(const tbinding *b) {
  const tpattern *p = b->pattern;
  return p->kind == TPvar ? p->tdesc.var : p->kind == TPalias ? p->tdesc.alias.var : NULL;
}

/* Calls `visit` on each direct subexpression, in source order, but not within modules. */
void for_each_subexpression(const texpression *e, void (*visit)(void *data, texpression *child),
                            void *data);

#endif
