/* The terms of all the notations. `let f x = e` is `let f = fun x -> e`, `let x : t = e` is
 * `let x = (e : t)`, and `let rec f = e` is `let f = Fix f -> e`. */
#ifndef COURSE_TERMS_TERM_H
#define COURSE_TERMS_TERM_H

#include "course/terms/operator.h"

typedef struct binder binder;
typedef VEC(binder *) binder_list;

/* A name where it is bound, or a tuple of binders. A location of the store is a binder too. */
struct binder {
  symbol *name; /* NULL for a tuple; "_" and "()" are names that no term can use */
  span loc;
  binder_list parts;
  ty *annotation; /* or NULL */
  scheme scheme;  /* set by typing */
  term *contents; /* of a location; else NULL */
  term *value;    /* what is being substituted for it, or NULL */
  binder *copy;   /* within the copy that is being made */
};

typedef enum term_kind {
  TERM_VAR,      /* the name of `binder` */
  TERM_OP,       /* `op`, with its operands */
  TERM_FUN,      /* fun binder -> e0 */
  TERM_APP,      /* e0 e1 */
  TERM_LET,      /* let binder = e0 in e1 */
  TERM_FIX,      /* Fix binder -> e0 */
  TERM_TUPLE,    /* (e0, e1, ...) */
  TERM_MATCH,    /* match e0 with nil -> e1 | cons binder -> e2 */
  TERM_ANNOT,    /* (e0 : written) */
  TERM_TYPE_FUN, /* Λwritten. e0 */
  TERM_TYPE_APP  /* e0 [written] */
} term_kind;

struct term {
  term_kind kind;
  operator_kind op;
  bool sugar; /* an application written infix, or the Fix of a `let rec` */
  span loc;
  term_list parts;
  binder *binder; /* its scope is the last part */
  union {
    symbol *name; /* of a variable, until it is resolved */
    int64_t number;
    ty *written;
  };
  ty *type;         /* set by typing */
  ty_list instance; /* set by typing: what the variables of its scheme stand for here */
};

/* `let binder = value` at top level. The binder of an expression is "_". */
typedef struct statement {
  binder *binder;
  term *value;
  span loc;
  bool is_expression;
  bool is_earlier;   /* from an earlier input of -top: it is typed and run again, in silence */
  ty_list variables; /* those that its annotations name */
} statement;

typedef struct program {
  source *source;
  binder_list assumed; /* by -env */
  VEC(statement) statements;
  bool quits; /* under -top, it has ended at #quit */
} program;

/* OCaml's integers, of 63 bits. */
#define LARGEST_NUMBER (INT64_MAX / 2)

static inline int64_t wrap_integer(int64_t n) {
  return (int64_t)((uint64_t)n << 1) / 2;
}

term *term_node(session *s, term_kind kind, span loc, term_list parts);
term *term_operator(session *s, span loc, operator_kind op, term_list operands);
term *term_number(session *s, span loc, int64_t number);
term *term_variable(session *s, span loc, binder *x);
term *term_apply(session *s, span loc, term *function, term *argument);
term *term_binding(session *s, term_kind kind, span loc, binder *x, term_list parts);
term *term_with_type(session *s, term_kind kind, span loc, term *body, ty *written);
term_list term_list_of(session *s, uint32_t count, term *const *items);

#define NO_TERMS ((term_list){0})
#define TERMS(s, ...)                                                                              \
  term_list_of((s), sizeof((term *[]){__VA_ARGS__}) / sizeof(term *), (term *[]){__VA_ARGS__})

binder *binder_named(session *s, span loc, symbol *name);
binder *binder_tuple(session *s, span loc, binder_list parts);

static inline term *part(const term *e, uint32_t index) {
  return e->parts.items[index];
}

static inline bool is_operator(const term *e, operator_kind op) {
  return e->kind == TERM_OP && e->op == op;
}

static inline bool is_let_rec(const term *value) {
  return value->kind == TERM_FIX && value->sugar;
}

static inline bool is_anonymous(const binder *x) {
  return symbol_is(x->name, "_") || symbol_is(x->name, "()");
}

/* For `Fix f -> fun ...` or `opfix (fun f -> fun ...)`, the node that binds f; else NULL. */
term *as_recursive_function(term *e);

/* Whether the value restriction lets its type be generalised. The test is OCaml's. */
bool counts_as_value(session *s, term *e);

#endif
