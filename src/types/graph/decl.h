/* Declarations, signatures and module types. The types in a declaration are schemes. */
#ifndef TYPES_DECL_H
#define TYPES_DECL_H

#include "base/map.h"
#include "types/graph/path.h"
#include "types/graph/variance.h"

typedef struct type_decl type_decl;
typedef struct module_type module_type;

typedef enum passing { PASS_VALUE, PASS_UNBOXED, PASS_UNTAGGED } passing;

/* Its word in the typed tree, and but for PASS_VALUE the attribute that asks for it. */
static inline const char *passing_name(passing how) {
  return how == PASS_VALUE ? "value" : how == PASS_UNBOXED ? "unboxed" : "untagged";
}

/* How native code calls an external. */
typedef struct calling_convention {
  symbol *native_name; /* or NULL */
  bool noalloc;
  VEC(uint8_t) operands; /* a `passing` for each argument, then for the result */
} calling_convention;

typedef struct value_decl {
  type *type;
  type *guess; /* a likelier type than that, for a value that depends on a fault; or NULL */
  span loc;
  const symbol_list *primitive; /* the strings of an external; else NULL */
  union {
    const calling_convention *convention; /* of an external */
    const struct object_name *in_object;  /* of any other, while its object is typed; or NULL */
  };
} value_decl;

typedef struct constructor_decl {
  symbol *name;
  span loc;
  path *owner;     /* the variant type, or the extended one */
  path *extension; /* its own path, if it is an extension constructor; else NULL */
  path *rebinds;   /* for `exception C = D`; else NULL */
  uint32_t index;  /* among all the constructors of the type */
  uint32_t tag;    /* among those without arguments, or among those with */
  bool is_gadt;    /* it was declared with a result type, and has variables of its own */
  bool is_private;
  type_list args;           /* for an inline record, one type, which applies the record's path */
  type *result;             /* always set: `owner` applied to its parameters, unless is_gadt */
  type_list existentials;   /* the variables of args that are not in result */
  type_decl *inline_record; /* or NULL */
} constructor_decl;

typedef struct field_decl {
  symbol *name;
  span loc;
  path *owner;
  const type_decl *record; /* the declaration of `owner`, which lists the other fields */
  uint32_t index;
  bool is_mutable;
  bool is_atomic;
  type *type;
  type_list universals; /* for `f : 'a. t`, those variables of `type` */
  type *result;         /* `owner` applied to its parameters */
} field_decl;

typedef VEC(constructor_decl *) constructor_list;
typedef VEC(field_decl *) field_list;

typedef enum decl_kind { DECL_ABSTRACT, DECL_VARIANT, DECL_RECORD, DECL_OPEN } decl_kind;

typedef enum immediacy { IMMEDIATE_UNKNOWN, IMMEDIATE_ON_64_BITS, IMMEDIATE_ALWAYS } immediacy;

struct type_decl {
  decl_kind kind;
  span loc;
  type_list params;      /* variables, unless constraints made them more */
  variance *variances;   /* one for each parameter */
  uint8_t *separability; /* one for each parameter, for [@@unboxed]; NULL demands nothing */
  type *manifest;        /* or NULL. That of a private row is a fixed variant; see PRIVATE_ROW */
  constructor_list constructors;
  field_list fields;
  immediacy immediate;
  bool is_private;
  bool is_unboxed;
  bool is_float_record; /* its fields were all known to be floats, so it is stored flat */
  bool is_inline_record;
  bool is_opaque; /* it may be any other type: locally abstract, existential, or included */
  bool is_unnamed_existential; /* a pattern has opened it, and no `(type a)` names it yet */
  bool is_stand_in;            /* its real definition has a fault */
  bool is_rigid;               /* it stands for a quantified variable during a comparison */
  bool of_class;               /* it is the type of the objects of a class or a class type */
  bool is_pending; /* that class is still being defined, so this is no scheme yet: see class.h */
  type *self;      /* that class's self type, unless the parameters mention it; else NULL */
  map members;     /* filled by find_constructor and find_field */
};

/* The variant of `type t = private [> ...]` is fixed by path_dot(t, NS_TYPE, PRIVATE_ROW), an
 * abstract type that takes the parameters of t. */
#define PRIVATE_ROW "#row"

typedef struct module_decl {
  module_type *type;
  span loc;
  bool is_unit;    /* a compilation unit */
  bool is_wrapped; /* such a unit, which a build would show only through an alias */
} module_decl;

typedef struct module_type_decl {
  module_type *type; /* NULL when abstract */
  span loc;
  bool is_substituted; /* defined with :=, so it has no name outside its signature */
} module_type_decl;

/* An item's place in `type ... and ...`, `module rec ... and ...` or `type t += ... | ...`. */
typedef enum group_place {
  GROUP_NONE,      /* also the first of a `type nonrec` */
  GROUP_FIRST,     /* of a recursive group, or of an extension */
  GROUP_NEXT,      /* after `and` or `|` */
  GROUP_EXCEPTION, /* declared with `exception` */
  GROUP_IMPLIED,   /* a type or a class type that comes with the class or class type before it */
} group_place;

typedef struct sig_item {
  path *ident; /* its name space tells the kind of the item */
  group_place place;
  bool hidden; /* shadowed or opened: other items may mention it, but no name finds it */
} sig_item;

typedef VEC(sig_item) sig_item_list;

/* Once it has been searched, items may only be appended. Of two with one name, the later is found.
 */
typedef struct signature {
  sig_item_list items;
  struct signature_index *index; /* from names to positions, shared with its copies */
  uint32_t batch;                /* no later than that of any of its identifiers */
  bool is_written;               /* it was not inferred, so it has no weak variable */
  bool can_lend; /* it is complete, and no other has borrowed its items yet; see module.h */
  bool shares_identifiers; /* with one that has borrowed them, or lent them */
} signature;

typedef enum module_type_kind { MT_IDENT, MT_ALIAS, MT_SIGNATURE, MT_FUNCTOR } module_type_kind;

struct module_type {
  module_type_kind kind;
  path *path;           /* MT_IDENT: a module type. MT_ALIAS: a module */
  signature *signature; /* MT_SIGNATURE */
  path *param;          /* MT_FUNCTOR: a module identifier; NULL for a generative functor */
  module_type *result;
};

/* Gets a place in a declaration that holds a type. */
typedef void (*type_visitor)(void *data, type **place);

void *force_decl(type_store *ts, path *p);

static inline void *decl_of(type_store *ts, path *p) {
  return p->decl ? p->decl : force_decl(ts, p);
}

static inline value_decl *value_of(type_store *ts, path *p) {
  return decl_of(ts, p);
}

static inline type_decl *type_of(type_store *ts, path *p) {
  return decl_of(ts, p);
}

static inline constructor_decl *extension_of(type_store *ts, path *p) {
  return decl_of(ts, p);
}

static inline module_decl *module_of(type_store *ts, path *p) {
  return decl_of(ts, p);
}

static inline module_type_decl *module_type_of(type_store *ts, path *p) {
  return decl_of(ts, p);
}

bool is_private_row(const type_decl *decl);

/* How a node varies with its arg number `index`. */
variance variance_of_part(type_store *ts, const type *t, uint32_t index);

/* An abstract type of unknown variance, with `arity` generic parameters. */
type_decl *new_abstract_decl(type_store *ts, uint32_t arity, span loc);

/* A locally abstract or existential type. */
path *new_local_type(type_store *ts, symbol *name, int32_t scope, span loc);

path *new_value(type_store *ts, symbol *name, type *t, span loc);
path *new_value_in(arena *a, type_store *ts, symbol *name, type *t, span loc);
path *new_module(type_store *ts, symbol *name, int32_t scope, module_type *t, span loc);

/* Sets `index` and `tag` of each constructor, from their order. */
void number_constructors(constructor_list constructors);

/* NULL when the type has no such member. */
constructor_decl *find_constructor(type_store *ts, type_decl *decl, symbol *name);
field_decl *find_field(type_store *ts, type_decl *decl, symbol *name);

#endif
