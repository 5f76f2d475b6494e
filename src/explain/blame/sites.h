/* An index of the expressions of one item: where each stands, and what its variables refer to. */
#ifndef EXPLAIN_SITES_H
#define EXPLAIN_SITES_H

#include "diagnostics/diagnostic.h"
#include "syntax/tree/module.h"

typedef struct site site;
typedef struct indexed_item indexed_item;
typedef VEC(site *) site_list;

/* What an expression is to the one around it. */
typedef enum site_role {
  ROLE_OTHER,
  ROLE_DEFINITION, /* the value of a binding */
  ROLE_LET_BODY,   /* also the right of `;` */
  ROLE_FUN_BODY,
  ROLE_FUNCTION, /* of a call, or an operator */
  ROLE_ARGUMENT,
  ROLE_OPERAND,
  ROLE_CONDITION,
  ROLE_SCRUTINEE,
  ROLE_BRANCH,
  ROLE_COMPONENT, /* of a tuple */
  ROLE_ELEMENT,   /* of a list or an array that is written out */
  ROLE_HEAD,      /* of `::` */
  ROLE_TAIL,
  ROLE_CONTENT, /* of a constructor */
  ROLE_STATEMENT
} site_role;

typedef enum binder_kind { BY_PARAMETER, BY_CASE, BY_LET } binder_kind;

/* A variable that the item binds. */
typedef struct local {
  symbol *name;
  binder_kind kind;
  bool is_recursive;
  site_list uses;
  struct local *outer;    /* the one bound before it, in scope */
  struct local *shadowed; /* the one of the same name that it hides */
} local;

/* How a site is taken out of the typing problem. */
typedef enum mask {
  UNMASKED,
  MASK_CUT, /* it is typed, but its type is not compared with the one expected */
  MASK_HOLE /* it is not typed at all */
} mask;

struct site {
  expression *node;   /* in the tree, where a mask overwrites it */
  expression written; /* as it was parsed; its children are those of the tree, and may be masked */
  expression hole;    /* storage for a cut */
  mask mask;
  site_role role;
  uint32_t position; /* among the arguments, operands, branches or components, from 0 */
  uint32_t index;    /* in preorder, so its descendants are the next size - 1 sites */
  uint32_t size, depth;
  site *parent;
  site_list children;
  indexed_item *home;
  local *refers_to;         /* of a variable; NULL if the item does not bind it */
  local *scope;             /* the innermost variable in scope */
  const binding *lacks_rec; /* the first binding of a `let` that, with `rec`, would bind it */
  span rec_name;            /* and the name in that `let` */
  struct candidate *candidate;
};

struct indexed_item {
  item *item;
  site_list sites, roots;
  uint32_t depth;      /* of its deepest site */
  symbol_list defines; /* the values of a `let` */
  item_list replay;    /* what to type after a change to it; see earlier.c */
};

/* Only `let` items, evaluations and classes have sites. */
indexed_item *index_item(context *ctx, arena *a, item *it);

/* The innermost site, not made up by the parser, that holds `loc`; or NULL. */
site *site_around(const indexed_item *in, span loc);

/* The pattern of the binding whose value this is; or NULL. */
const pattern *bound_pattern(const site *value);

/* That pattern's name, if it is a plain variable; or NULL. */
symbol *defined_name(const site *value);

void set_mask(site *s, mask how);

/* Overwrites `node`, of which `original` is a copy. A cut needs `hole` as storage. */
void mask_node(expression *node, expression *original, mask how, expression *hole);

static inline bool holds(const site *outer, const site *inner) {
  return outer->home == inner->home && outer->index <= inner->index &&
         inner->index < outer->index + outer->size;
}

static inline bool same_span(span a, span b) {
  return a.start == b.start && a.end == b.end;
}

static inline uint32_t length_of(const item *it) {
  return it->loc.end - it->loc.start;
}

static inline bool is_name(const expression *e) {
  return e->kind == Var || e->kind == Op;
}

static inline bool is_constant(const expression *e) {
  return e->kind == Const || (e->kind == Construct && !e->desc.construct.arg);
}

/* `a + b`, whose sites are a, + and b. */
static inline bool is_infix(const expression *e) {
  return e->kind == App && e->desc.app.function->kind == Op && e->desc.app.args.count == 2;
}

/* `f a b`, as opposed to an operator or an index. */
static inline bool is_call(const expression *e) {
  return e->kind == App && e->desc.app.function->kind != Op && !e->desc.app.function->ghost;
}

/* The function of a call, or the operator of an operation. */
static inline site *function_of(const site *call) {
  return call->children.items[is_infix(&call->written)];
}

/* Whether it is `a :: b` as written, or a cell of a list that is written out as [a; b]. */
bool is_cons(const expression *e);
bool is_list_cell(const expression *e);

#endif
