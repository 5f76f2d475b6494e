/* Binding operators, which are typed as the calls that they stand for:
 *
 *   let* p1 = e1 and* p2 = e2 in body      ( let* ) (( and* ) e1 e2) (fun (p1, p2) -> body)
 *
 * But e1 is evaluated before e2, unlike an argument. So a tree that is kept binds it by a `let`. */
#include "syntax/tree/pattern.h"
#include "typing/core/rules.h"

static expression *ghost_expression(typer *t, expression_kind kind, span loc) {
  expression *e = NEW(t->tree, expression);
  *e = (expression){.kind = kind, .ghost = true, .loc = loc};
  return e;
}

static expression *operator_call(typer *t, located_name op, expression *first, expression *second) {
  expression *function = ghost_expression(t, Op, op.loc);
  function->desc.var = NEW(t->tree, longident);
  *function->desc.var = (longident){.name = op.name, .loc = op.loc};
  expression *call = ghost_expression(t, App, span_join(first->loc, second->loc));
  call->desc.app.function = function;
  VEC_PUSH(t->tree, call->desc.app.args, (argument){NO_LABEL, first});
  VEC_PUSH(t->tree, call->desc.app.args, (argument){NO_LABEL, second});
  return call;
}

static pattern *pair_pattern(typer *t, pattern *first, pattern *second) {
  pattern *pair = NEW(t->tree, pattern);
  *pair = (pattern){.kind = Ptuple, .ghost = true, .loc = span_join(first->loc, second->loc)};
  VEC_PUSH(t->tree, pair->desc.items, first);
  VEC_PUSH(t->tree, pair->desc.items, second);
  return pair;
}

static texpression *first_operand(const texpression *call) {
  bool is_binary = call->kind == Tapp && call->tdesc.app.args.count == 2;
  return is_binary ? call->tdesc.app.args.items[0].value : NULL;
}

/* From `op e1 e2` it makes `let left = e1 in op left e2`. */
static texpression *bind_first_operand(typer *t, texpression *call) {
  texpression *operand = first_operand(call);
  path *left =
      new_value_in(t->tree, t->types, intern_string(t->ctx, "left"), operand->typ, operand->loc);
  tpattern binder = {TPvar, .ghost = true, .loc = operand->loc, operand->typ, .tdesc.var = left};
  texpression use = {Tvar, .ghost = true, .loc = operand->loc, operand->typ,
                     .tdesc.var.path = left};
  call->tdesc.app.args.items[0].value = arena_copy(t->tree, &use, sizeof use);
  texpression let = {Tlet, .ghost = true, .loc = call->loc, call->typ, .tdesc.let.body = call};
  VEC_PUSH(t->tree, let.tdesc.let.bindings,
           (tbinding){arena_copy(t->tree, &binder, sizeof binder), operand, .exhaustive = true,
                      .expansive = true});
  return arena_copy(t->tree, &let, sizeof let);
}

static void order_operands(typer *t, const texpression *typed, uint32_t count) {
  if (!first_operand(typed))
    return;
  texpression **call = &typed->tdesc.app.args.items[0].value;
  for (uint32_t i = 1; i < count && first_operand(*call); i++) {
    *call = bind_first_operand(t, *call);
    call = &(*call)->tdesc.let.bindings.items[0].value;
  }
}

texpression *type_let_op(typer *t, const expression *e, expected want) {
  const binding_op *bindings = e->desc.let_op.bindings.items;
  expression *value = bindings[0].value;
  pattern *param = bindings[0].pattern;
  for (uint32_t i = 1; i < e->desc.let_op.bindings.count; i++) {
    value = operator_call(t, bindings[i].op, value, bindings[i].value);
    param = pair_pattern(t, param, bindings[i].pattern);
  }
  expression *continuation = ghost_expression(t, Fun, e->loc);
  continuation->desc.fun.param = param;
  continuation->desc.fun.body = e->desc.let_op.body;
  expression *call = operator_call(t, bindings[0].op, value, continuation);
  call->ghost = e->ghost;
  call->loc = e->loc;
  texpression *typed = type_expect(t, call, want);
  if (t->options.keep_tree)
    order_operands(t, typed, e->desc.let_op.bindings.count);
  return typed;
}
