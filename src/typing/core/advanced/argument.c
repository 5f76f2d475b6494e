/* Passing `f : ?a:t -> u -> v` where a `u -> v` is expected. The rule:
 *
 * If an arrow without a label is expected, and the argument has a type of its own that starts with
 * optional parameters, then those take their defaults. What follows them must be able to be that
 * arrow. And the caller must be unable to reach a label further on: of the two results, at least
 * one is known to have none.
 *
 * In the typed tree, the argument becomes an application that awaits its first plain argument. */
#include "types/graph/expand.h"
#include "types/unify/lenient.h"
#include "typing/core/rules.h"

bool has_own_type(typer *t, const expression *e) {
  guard_depth(t->ctx);
  switch (e->kind) {
  case Var:
  case Op:
  case App:
  case Field:
  case Constraint:
  case Coerce:
  case Send:
  case New:
    return true;
  case Sequence:
    return has_own_type(t, e->desc.sequence.second);
  case LetOpen:
    return has_own_type(t, e->desc.let_open.body);
  case If:
    return e->desc.conditional.else_branch && has_own_type(t, e->desc.conditional.then_branch) &&
           has_own_type(t, e->desc.conditional.else_branch);
  default:
    return false;
  }
}

static bool is_plain_arrow(const type *head) {
  return head->kind == TYPE_ARROW && !head->head.label;
}

static bool may_have_labels(typer *t, type *function) {
  arrow_summary all = summarize_arrows(t, function);
  return all.open || all.labelled || all.optional;
}

/* Lists the optional parameters that a type starts with, as defaulted, and returns the rest. */
static type *skip_optionals(typer *t, type *function, targument_list *skipped) {
  for (type *head; (head = expand_head(t->types, function))->kind == TYPE_ARROW && head->optional;
       function = head->args[1])
    VEC_PUSH(t->tree, *skipped, (targument){arrow_label(head), ARG_DEFAULTED, NULL});
  return function;
}

static bool can_stand_for(typer *t, type *rest, type *wanted_result) {
  const type *head = expand_head(t->types, rest);
  bool fits = head->kind == TYPE_ARROW && label_fits(t->ctx, NO_LABEL, head);
  if (fits && !may_have_labels(t, head->args[1]))
    return true;
  return (fits || head->kind == TYPE_VAR) && !may_have_labels(t, wanted_result);
}

static texpression *with_defaults(typer *t, const expression *e, texpression *function,
                                  type *wanted_result) {
  targument_list args = {0};
  type *rest = skip_optionals(t, function->typ, &args);
  if (!args.count || !can_stand_for(t, rest, wanted_result))
    return function;
  VEC_PUSH(t->tree, args, (targument){NO_LABEL, ARG_AWAITED, NULL});
  texpression *call = new_texpression(t, Tapp, e, rest);
  call->ghost = true;
  call->tdesc.app.function = function;
  call->tdesc.app.args = args;
  return call;
}

texpression *type_argument(typer *t, const expression *e, expected want) {
  bool may_be_arrow = repr(want.type)->kind != TYPE_VAR;
  const type *wanted = may_be_arrow && has_own_type(t, e) ? expand_head(t->types, want.type) : NULL;
  if (!wanted || !is_plain_arrow(wanted))
    return type_expect(t, e, want);
  type *wanted_result = wanted->args[1];
  texpression *typed = with_defaults(t, e, type_expression(t, e), wanted_result);
  expect_type(t, e, typed->typ, want);
  return typed;
}
