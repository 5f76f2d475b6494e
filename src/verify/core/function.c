/* Functions, closures and calls. The body of a closed function is checked where its first closure
 * is made, so both forms of a program follow one rule: a function borrows the variables that it
 * lists for as long as its body is open, and must use each. */
#include "verify/core/rules.h"

checked_function *vc_declare_function(core_verifier *v, cursor c) {
  if (v->is_closed != (c.list->word == W_function))
    refuse_core(v, c.list, msg_core_wrong_form(v->is_closed));
  checked_function *f = NEW(v->arena, checked_function);
  f->name = *vf_take_kind(&c, TOKEN_FUNCTION);
  vf_take_kind(&c, TOKEN_SPAN);
  f->binders = vf_take_list(&c, W_params);
  vc_require_more(&f->binders);
  f->params = vc_reps_of(v, f->binders);
  f->outside = vf_take_list(&c, v->is_closed ? W_captures : W_free);
  f->body = vf_take(&c);
  f->unit = v->unit;
  vf_finish(&c);
  vc_define(v, &f->name, f);
  return f;
}

checked_function *vc_function_of(core_verifier *v, const token *expression) {
  if (is_list(expression, W_fun))
    return vc_declare_function(v, vf_inside(v->dump, expression));
  if (!is_list(expression, W_closure))
    return NULL;
  if (!v->is_closed)
    refuse_core(v, expression, msg_core_wrong_form(false));
  cursor c = vf_inside(v->dump, expression);
  const token *name = vf_take_kind(&c, TOKEN_FUNCTION);
  checked_function *f = vc_find(v, name);
  if (!f || f->unit != v->unit)
    refuse_core(v, name, msg_core_unknown_function(vc_spell(v, name)));
  return f;
}

/* Gives the variables of (closure FUN VAR*), which its function must bind again as they are. */
static cursor held_by(core_verifier *v, const token *closure, const checked_function *f) {
  cursor held = vf_inside(v->dump, closure), captures = f->outside;
  vf_take(&held);
  bool agree = vf_count_left(&held) == vf_count_left(&captures);
  for (cursor c = held; agree && more(&c);) {
    const token *name = vf_take_kind(&c, TOKEN_CORE_VARIABLE);
    core_rep rep = REP_ANY;
    agree = vc_take_binder(&captures, &rep)->number == name->number && vc_use(v, name)->rep == rep;
  }
  if (!agree)
    refuse_core(v, closure, msg_core_wrong_captures(vc_spell(v, &f->name)));
  return held;
}

static void borrow(core_verifier *v, cursor listed) {
  while (more(&listed)) {
    const token *name = vf_take_kind(&listed, TOKEN_CORE_VARIABLE);
    checked_variable *var = vc_find(v, name);
    if (var && var->is_in_scope && var->depth > v->depth)
      refuse_core(v, name, msg_core_listed_twice());
    var = vc_use(v, name);
    if (var->is_global)
      refuse_core(v, name, msg_core_global_capture(vc_spell(v, name)));
    var->depth++;
    var->is_used = false;
  }
}

static void give_back(core_verifier *v, cursor listed) {
  while (more(&listed)) {
    const token *name = vf_take(&listed);
    checked_variable *var = vc_find(v, name);
    if (!var->is_used)
      refuse_core(v, name, msg_core_idle_capture(vc_spell(v, name)));
    var->depth--;
  }
}

void vc_make_closure(core_verifier *v, const token *expression, checked_function *f) {
  cursor listed = v->is_closed ? held_by(v, expression, f) : f->outside;
  if (f->is_made)
    return;
  f->is_made = true;
  uint32_t mark = v->scope.count;
  borrow(v, listed);
  v->depth++;
  vc_bind_all(v, f->binders);
  vc_expression(v, f->body, (destination){REP_ANY, true, f->body});
  vc_leave(v, mark);
  v->depth--;
  give_back(v, listed);
}

static void check_direct_call(core_verifier *v, cursor *c) {
  const token *name = vf_take_kind(c, TOKEN_FUNCTION);
  const token *callee = vf_take_kind(c, TOKEN_CORE_VARIABLE);
  const checked_function *f = vc_use(v, callee)->closure_of;
  if (!f || f->name.number != name->number)
    refuse_core(v, callee, msg_core_unknown_callee(vc_spell(v, name)));
  vc_take_operands(v, c, f->params);
}

void vc_call(core_verifier *v, cursor *c, destination to) {
  if (vf_take_either(c, W_tail, W_inner) != to.is_tail)
    refuse_core(v, c->list, msg_core_wrong_position(to.is_tail));
  if (c->list->word == W_call) {
    check_direct_call(v, c);
    return;
  }
  vc_take_atom(v, c, REP_FUNCTION);
  vc_require_more(c);
  vc_take_atoms(v, c);
}
