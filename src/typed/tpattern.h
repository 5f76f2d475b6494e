/* Typed patterns. Annotations and local opens have left no node. */
#ifndef TYPED_TPATTERN_H
#define TYPED_TPATTERN_H

#include "types/graph/decl.h"
#include "types/graph/instance.h"
#include "types/graph/predef.h"

typedef struct tpattern tpattern;
typedef VEC(tpattern *) tpattern_list;

typedef enum literal_kind {
  LITERAL_INT,
  LITERAL_INT32,
  LITERAL_INT64,
  LITERAL_NATIVEINT,
  LITERAL_CHAR,
  LITERAL_FLOAT,
  LITERAL_STRING,
  LITERAL_FORMAT /* a string that is typed as a format */
} literal_kind;

typedef struct literal {
  literal_kind kind;
  uint32_t length; /* of the text */
  union {
    int64_t integer;  /* of an integer or a character */
    const char *text; /* the bytes of a string, or the spelling of a float */
  };
} literal;

/* The spelling of a float without its underscores, as C reads it. */
const char *float_digits(arena *a, literal value);

typedef enum tpattern_kind {
  TPany,
  TPvar,
  TPalias,
  TPconst,
  TPrange,
  TPtuple,
  TPconstruct,
  TPvariant,
  TPrecord,
  TParray,
  TPor,
  TPlazy,
  TPunpack,
  TPexception, /* only at the top of a case of a match, or under TPor there */
  TPeffect     /* only as the whole pattern of one of the last cases of a match or a try */
} tpattern_kind;

typedef struct tfield_pattern {
  const field_decl *field;
  instantiation inst;
  type_list forall; /* of a polymorphic field: what its universals became in `value` */
  tpattern *value;
} tfield_pattern;

struct tpattern {
  tpattern_kind kind;
  bool ghost;
  bool annotated; /* it stood under a type annotation */
  bool is_hole;   /* a TPany in the place of a faulty pattern, whose parts are in `items` */
  span loc;
  type *typ;
  union {
    path *var; /* TPvar: a value, the same on both sides of a TPor. TPunpack: a module */
    struct {
      tpattern *body;
      path *var;
      type *var_type; /* rebuilt from the shape of `body`, so it can be more general than typ */
      type_list forall;
    } alias;
    literal constant;
    struct {
      uint8_t low, high;
    } range;
    struct {
      tpattern_list items; /* TParray; TPtuple: every component, in the order of its type */
      label_array labels;  /* TPtuple */
      array_kind array;    /* TParray */
    };
    struct {
      tpattern *performed;    /* of type `answer eff` */
      tpattern *continuation; /* TPvar or TPany; the guard cannot see it */
      path *answer;           /* the first existential of the case */
    } effect;
    struct {
      const constructor_decl *constructor;
      instantiation inst; /* its existentials map to local types */
      tpattern_list args; /* as many as the constructor takes */
    } construct;
    struct {
      symbol *tag;
      tpattern *arg; /* or NULL */
      type *bounds;  /* the variant type that `typ` stood for, under the equations then in force */
    } variant;
    VEC(tfield_pattern) fields; /* those written, in the order of the declaration */
    struct {
      tpattern *left, *right;
    } either;
    tpattern *operand; /* TPlazy, TPexception */
  } tdesc;
};

/* Calls `visit` on each direct subpattern, from left to right. */
void for_each_subpattern(const tpattern *p, void (*visit)(void *data, tpattern *child), void *data);

/* Appends the values that a pattern binds, from left to right. */
void pattern_variables(arena *a, const tpattern *p, path_list *found);

#endif
