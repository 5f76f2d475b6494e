/* The typing rules of expressions, one function each, and what they share.
 *
 * A rule gets the type that its context expects, and passes what it knows down before it looks at
 * the subexpressions. That order is OCaml's, and it decides which constructor or field a name means
 * and whether a string is a format. */
#ifndef TYPING_CORE_RULES_H
#define TYPING_CORE_RULES_H

#include "typing/core/core.h"
#include "typing/errors.h"

typedef texpression *typing_rule(typer *t, const expression *e, expected want);

typing_rule type_var, type_inline_record_var;                          /* variable.c */
typing_rule type_const;                                                /* literal.c */
typing_rule type_fun, type_function;                                   /* function.c */
typing_rule type_app;                                                  /* apply.c */
typing_rule type_let;                                                  /* let.c */
typing_rule type_match, type_try, type_let_as_match;                   /* match.c */
typing_rule type_tuple, type_array, type_construct, type_lazy;         /* data.c */
typing_rule type_record, type_field, type_set_field;                   /* record.c */
typing_rule type_if, type_sequence, type_while, type_for, type_assert; /* control.c */
typing_rule type_let_exception, type_extension_node;                   /* exception.c */
typing_rule type_constraint_of, type_coerce;                           /* annotation.c */
typing_rule type_variant;                                              /* advanced/variant.c */
typing_rule type_newtype;                                              /* advanced/newtype.c */
typing_rule type_let_op;                                               /* advanced/let_op.c */

/* As type_expect, but a function's leading optional parameters are left out if that makes it fit.
 */
typing_rule type_argument;

/* Whether the type of `e` comes from a name or an annotation, and not from its context. */
bool has_own_type(typer *t, const expression *e);

/* The call `e`, whose `function` has been typed. */
texpression *apply_to(typer *t, const expression *e, const expression *function,
                      texpression *typed_function, argument_list args);

/* Whether `e` is the external with that primitive name. */
bool is_primitive(typer *t, const texpression *e, const char *name);

enum { MATCHES_VALUES = 1, MATCHES_EXCEPTIONS = 2 };

/* Which of the two the pattern of a case can match. */
unsigned matched_by(typer *t, const tpattern *p);

/* A tuple of new variables. */
type *new_fresh_tuple(typer *t, label_array labels, uint32_t count);

/* A node of type unit for `e`, which is rejected if another type is expected. */
texpression *unit_result(typer *t, texpression_kind kind, const expression *e, expected want);

/* [> `tag of arg ], or [> `tag ] when `arg` is NULL. */
type *new_open_variant(typer *t, symbol *tag, type *arg);

/* The value of a literal, and the path of its type. */
literal read_literal(typer *t, constant c, span loc, path **literal_type);

/* A `let rec` in which `(module M)` has become a variable; `let` itself if it has no such pattern.
 */
const expression *without_recursive_unpacking(typer *t, const expression *let);

/* The shape of the type of `e`, as far as its syntax shows it. */
type *sketch_type(typer *t, const expression *e);

/* The labels of a function type. `open` is set when it ends in a variable, so more may follow. */
typedef struct arrow_summary {
  uint32_t unlabelled, labelled, optional;
  bool open;
} arrow_summary;

arrow_summary summarize_arrows(typer *t, type *function);

/* Keeps the variables of `typ` that the value restriction forbids to generalise at `level`. */
void restrict_type(typer *t, type *typ, int32_t level);

/* Types `e` at `want`, a type of one level deeper, whose `universals` must stay quantifiable. */
texpression *type_polymorphic(typer *t, const expression *e, expected want, type_list universals);

/* `'a. typ`, as a scheme in which just those variables are generic. */
type *type_scheme_annotation(typer *t, const type_expr *poly, type_list *universals,
                             bool recursive);

/* An instance of a scheme, whose variables are to stay as general as they are. */
typedef struct obligation {
  type *instance;
  type_list universals;    /* in the order of the scheme's own */
  type_list variants;      /* those of them that have bounds */
  instantiation open_rows; /* generic in the scheme, but not quantified: their bounds may change */
} obligation;

/* For an instance of one level deeper, whose `universals` are distinct variables. */
obligation begin_obligation(typer *t, type *instance, type_list universals);

/* Types `e` at a new instance of such a scheme. */
texpression *type_at_scheme(typer *t, const expression *e, type *scheme, type_list universals,
                            obligation *o);

/* Rejects unless the universals can be generalised here, and are not in `inferred`, if any. */
void check_obligation(typer *t, span loc, const obligation *o, type *inferred);

/* Once it is checked: makes the typed tree of the value speak of the scheme's own variables, which
 * `forall` starts with, and gives the scheme what was inferred of its open rows. */
void adopt_instance(typer *t, const obligation *o, type_list *forall);

/* Starts an instance, whose type arguments go to `inst` if the tree is kept. */
static inline copier begin_instance(typer *t, copy_mode mode, instantiation *inst) {
  copier c = begin_copy(t->types, mode);
  c.record = t->options.keep_tree ? inst : NULL;
  c.record_arena = t->tree;
  return c;
}

/* Where `generalize` is to list its variables: nowhere, unless the tree is kept. */
static inline type_list *if_kept(const typer *t, type_list *forall) {
  return t->options.keep_tree ? forall : NULL;
}

static inline expected expect_basic(typer *t, path *basic, const expression *because) {
  return (expected){new_constr0(t->types, basic), because};
}

#endif
