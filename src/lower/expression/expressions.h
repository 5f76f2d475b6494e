/* What the rules for expressions call of each other. */
#ifndef LOWER_EXPRESSION_EXPRESSIONS_H
#define LOWER_EXPRESSION_EXPRESSIONS_H

#include "lower/lowering.h"

/* Room for `count` atoms, as long as the unit is being lowered. */
static inline core_atom *new_atoms(lowering *l, uint32_t count) {
  return NEW_ARRAY(l->b->arena, core_atom, count);
}

/* data.c */

/* A Ttuple, Tarray, Tconstruct, Tvariant or Trecord. */
core_expr *lower_data(lowering *l, const texpression *e);
core_expr *lower_field(lowering *l, const texpression *e);
core_expr *lower_set_field(lowering *l, const texpression *e);

/* function.c: a Tfun or a Tfunction. `name` is NULL if it has none. */
core_expr *lower_function(lowering *l, const texpression *e, const char *name);

/* Adds its parameters to the open function `f`, and gives its body. */
core_expr *lower_rest_of_function(lowering *l, core_function *f, const texpression *e);

/* What an optional parameter holds, or else its default. */
core_atom value_or_default(lowering *l, core_atom option, const texpression *otherwise);

/* apply.c */

/* What is applied: an expression or a class. */
typedef struct callee {
  core_atom (*lower)(lowering *l, const void *node);
  const void *node;
} callee;

core_expr *lower_call(lowering *l, callee function, targument_list args);
core_expr *lower_application(lowering *l, const texpression *e);

/* builtin.c */

/* The number of arguments that an external takes. */
uint32_t external_arity(const value_decl *decl);

/* Whether it evaluates its second argument only if the first does not decide: `&&` and `||`. Then
 * `decisive` is the value that does. */
bool is_short_circuit(lowering *l, const value_decl *decl, bool *decisive);

/* The external, used at the type `t`, on all its arguments. */
core_expr *call_external(lowering *l, const value_decl *decl, type *t, const core_atom *args);

/* compare.c */

typedef enum comparison {
  COMPARE_EQUAL,
  COMPARE_UNEQUAL,
  COMPARE_LESS,
  COMPARE_GREATER,
  COMPARE_AT_MOST,
  COMPARE_AT_LEAST,
  COMPARE_ORDER
} comparison;

core_expr *compare_expr(lowering *l, comparison how, core_rep rep, core_atom x, core_atom y);

/* location.c */

typedef enum location_kind {
  LOCATION_TEXT,
  LOCATION_FILE,
  LOCATION_LINE,
  LOCATION_MODULE,
  LOCATION_POSITION,
  LOCATION_FUNCTION
} location_kind;

/* __LOC__ and its like, at the builder's span. */
core_atom location_atom(lowering *l, location_kind kind);

/* lazy.c */
core_expr *lower_lazy(lowering *l, const texpression *e);

/* Whether `lazy e` is made already forced. */
bool is_forced_at_once(const texpression *operand);

/* let.c. The value of a variable; a function takes its name. */
core_expr *lower_definition(lowering *l, const texpression *e, const path *name, bool is_item);
core_expr *lower_let(lowering *l, const texpression *e);

/* tail_mod_cons.c */

/* A second copy of a function, with two more parameters, which the caller is to define. */
core_var *lower_twin(lowering *l, const texpression *function);

/* Rewrites a function and its twin. The map gives the twin of each function of their group. */
void use_twins(builder *b, const map *twins, const core_var *function);

/* let_rec.c */
void lower_recursive_bindings(lowering *l, tbinding_list bindings, bool are_items);

#endif
