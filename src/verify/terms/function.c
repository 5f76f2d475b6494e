/* Abstraction and application, over values and over types. */
#include "diagnostics/kinds/verify.def"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

static type *expect_arrow(verifier *v, const token *at, type *t, symbol *label, uint32_t detail) {
  type *arrow = vf_expect_form(v, at, t, TYPE_ARROW);
  if (arrow->name != label || arrow->detail != detail)
    vf_refuse(v, at, msg_ir_wrong_label(vf_show_type(v, t)));
  return arrow;
}

case_types vf_take_parameter(verifier *v, node *n) {
  cursor *c = &n->parts;
  uint32_t detail;
  symbol *label = vf_read_arrow_label(v, c, &detail);
  type *arrow = expect_arrow(v, n->at, n->type, label, detail);
  case_types types = {.matched = arrow->args[0], .result = arrow->args[1]};
  type *option = detail ? vf_expect_predefined(v, n->at, types.matched, W_option) : NULL;
  if (next_is(c, W_default)) {
    cursor value = vf_take_list(c, W_default);
    if (!option)
      vf_refuse(v, value.list, msg_ir_misplaced_default());
    types.matched = option->args[0];
    vf_operand(v, &value, types.matched);
    vf_finish(&value);
  }
  if (!vf_take_flag(c, W_partial))
    vf_trust_coverage(v, c);
  return types;
}

/*  Γ ⊢ p : T ⇒ Δ    Γ, Δ ⊢ e : U
 *  -----------------------------
 *    Γ ⊢ fun l:p -> e : l:T → U */
bool vf_fun(verifier *v, node *n) {
  vf_case(v, &n->parts, vf_take_parameter(v, n));
  return true;
}

bool vf_function(verifier *v, node *n) {
  type *arrow = expect_arrow(v, n->at, n->type, NULL, 0);
  vf_take_coverage(v, &n->parts);
  vf_cases(v, &n->parts, (case_types){.matched = arrow->args[0], .result = arrow->args[1]});
  return true;
}

/* Of an expression that is already checked: whether applying it to a value gives a value. */
static bool keeps_values(const token *function) {
  if (!is_list(function, W_Top))
    return false;
  const symbol *name = after(function)[-1].text;
  return symbol_is(name, "%raise") || symbol_is(name, "%reraise") ||
         symbol_is(name, "%raise_notrace") || symbol_is(name, "opfix");
}

typedef struct application {
  type *rest;        /* the function's type, past the arguments so far */
  type_list awaited; /* the arrows of the parameters that are left open */
  bool all_values;
} application;

static void take_argument(verifier *v, cursor *c, application *a) {
  const token *at = c->next;
  if (!next_is(c, W_given) && !next_is(c, W_defaulted) && !next_is(c, W_awaited)) {
    type *arrow = expect_arrow(v, at, a->rest, NULL, 0);
    a->all_values &= vf_operand(v, c, arrow->args[0]);
    a->rest = arrow->args[1];
    return;
  }
  cursor argument = vf_inside(v->dump, vf_take(c));
  uint32_t detail;
  bool is_labelled = next_is(&argument, W_label) || next_is(&argument, W_optional);
  symbol *label = vf_read_arrow_label(v, &argument, &detail);
  type *arrow = expect_arrow(v, at, a->rest, label, detail);
  if (detail)
    vf_expect_predefined(v, at, arrow->args[0], W_option);
  if (at->word == W_awaited)
    VEC_PUSH(v->arena, a->awaited, arrow);
  else if (at->word == W_given && is_labelled)
    a->all_values &= vf_operand(v, &argument, arrow->args[0]);
  else if (at->word == W_given || !detail)
    vf_refuse(v, at, msg_ir_wrong_argument_label());
  vf_finish(&argument);
  a->rest = arrow->args[1];
}

static type *take_other_arguments(verifier *v, cursor *c, application *a) {
  while (more(c))
    take_argument(v, c, a);
  for (uint32_t i = a->awaited.count; i-- > 0;) {
    const type *arrow = a->awaited.items[i];
    a->rest = vf_make_arrow(v, arrow->name, arrow->detail, arrow->args[0], a->rest);
  }
  return a->rest;
}

type *vf_take_arguments(verifier *v, node *n, type *applied) {
  if (!more(&n->parts))
    vf_refuse(v, n->at, msg_ir_empty_application());
  return take_other_arguments(v, &n->parts, &(application){.rest = applied});
}

/*  Γ ⊢ e : l1:T1 → ... → ln:Tn → U    Γ ⊢ ei : Ti for each given argument
 *  ----------------------------------------------------------------------
 *          Γ ⊢ e a1 ... an : U, under the arrows of the awaited ones */
bool vf_apply(verifier *v, node *n) {
  cursor *c = &n->parts;
  checked function = vf_expression(v, c);
  application a = {function.type, .all_values = function.is_value};
  if (!more(c))
    vf_refuse(v, n->at, msg_ir_empty_application());
  bool is_delayed = keeps_values(function.at) && after(c->next) == c->end;
  while (next_is(c, W_defaulted))
    take_argument(v, c, &a);
  is_delayed |= next_is(c, W_awaited);
  vf_expect(v, n->at, n->type, take_other_arguments(v, c, &a));
  return is_delayed && a.all_values;
}

/* A variable whose bounds mention a locally abstract type has left the scope with that type.
 * Nothing outside can know it, so it may become any type within its bounds. */
static type *with_open_rows(verifier *v, type *t) {
  type_list variables = {0}, local = {0};
  vf_collect_variables(v, ++v->stamp, t, &variables);
  FOR_EACH (i, variables)
    if (!vf_in_scope(v, variables.items[i]))
      VEC_PUSH(v->arena, local, variables.items[i]);
  return vf_rewrite(v, (rewriting){.fresh = vf_quantifier(v, local, NULL), .flexible = true}, t);
}

/*        Γ, type a ⊢ e : T
 *  --------------------------------
 *  Γ ⊢ fun (type a) -> e : T[U/a] */
bool vf_newtype(verifier *v, node *n) {
  decl *abstract = vf_read_reference(v, &n->parts, TYPES);
  type *argument = vf_take_type(v, &n->parts);
  vf_open_scope(v);
  vf_bind_abstract(v, n->at, abstract);
  checked body = vf_expression(v, &n->parts);
  vf_close_scope(v);
  uint32_t outer = v->equations.count;
  vf_assume(v, abstract, argument);
  if (!vf_equal(v, n->type, body.type))
    vf_expect(v, n->at, n->type, with_open_rows(v, body.type));
  vf_retract(v, outer);
  return body.is_value;
}

/*     Γ, X ⊢ e : T
 *  -------------------
 *  Γ ⊢ ΛX. e : ∀X. T */
bool vf_type_abstraction(verifier *v, node *n) {
  type *variable = vf_read_variable(v, &n->parts);
  type *all = vf_expect_form(v, n->at, n->type, TYPE_ALL);
  if (variable->bounds)
    vf_refuse(v, n->at, msg_ir_bounded_abstraction());
  vf_open_scope(v);
  vf_bind_variables(v, n->at, (type_list){&variable, 1, 1});
  vf_operand(v, &n->parts, vf_apply_all(v, all, variable));
  vf_close_scope(v);
  return true;
}

/*    Γ ⊢ e : ∀X. T
 *  -------------------
 *  Γ ⊢ e [U] : T[U/X] */
bool vf_type_application(verifier *v, node *n) {
  checked e = vf_expression(v, &n->parts);
  type *all = vf_expect_form(v, e.at, e.type, TYPE_ALL);
  vf_expect(v, n->at, n->type, vf_apply_all(v, all, vf_take_type(v, &n->parts)));
  return e.is_value;
}
