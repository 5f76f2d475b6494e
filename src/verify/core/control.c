/* The nodes that have result positions, and jumps. Each hands its destination on to those
 * positions, so a jump is well placed exactly if it has the destination that its target has. */
#include "verify/core/rules.h"

enum { LARGEST_TAG = 255 };

void vc_begin(core_verifier *v, cursor *c, destination to) {
  uint32_t mark = v->scope.count;
  cursor statements = vf_take_list(c, W_statements);
  do
    vc_statement(v, vf_take(&statements), &to);
  while (more(&statements));
  vc_expression(v, vf_take(c), to);
  vc_leave(v, mark);
}

static checked_join *declare_join(core_verifier *v, cursor *c, destination to, cursor *binders) {
  checked_join *join = NEW(v->arena, checked_join);
  vc_define(v, vf_take_kind(c, TOKEN_JOIN), join);
  *binders = vf_take_list(c, W_params);
  join->params = vc_reps_of(v, *binders);
  join->owner = to.owner;
  return join;
}

void vc_join(core_verifier *v, cursor *c, destination to) {
  uint32_t mark = v->scope.count;
  cursor binders;
  checked_join *join = declare_join(v, c, to, &binders);
  vc_bind_all(v, binders);
  vc_expression(v, vf_take(c), to);
  vc_leave(v, mark);
  vc_enter(v, &join->is_in_scope);
}

void vc_loop(core_verifier *v, cursor *c, destination to) {
  uint32_t mark = v->scope.count;
  cursor binders;
  checked_join *join = declare_join(v, c, to, &binders);
  cursor arguments = vf_take_list(c, W_arguments);
  vc_take_operands(v, &arguments, join->params);
  vc_enter(v, &join->is_in_scope);
  vc_bind_all(v, binders);
  vc_expression(v, vf_take(c), to);
  vc_leave(v, mark);
}

void vc_jump(core_verifier *v, cursor *c, destination to) {
  const token *name = vf_take_kind(c, TOKEN_JOIN);
  const checked_join *join = vc_find(v, name);
  if (!join || !join->is_in_scope)
    refuse_core(v, name, msg_core_out_of_scope(vc_spell(v, name)));
  if (join->owner != to.owner)
    refuse_core(v, name, msg_core_escaping_jump(vc_spell(v, name)));
  vc_take_operands(v, c, join->params);
}

static void check_key(core_verifier *v, const token *key, map *seen) {
  cursor c = vf_inside(v->dump, key);
  if (key->word == W_int)
    vc_atom(v, key);
  else if (key->word != W_tag)
    vf_expected(v->dump, key, "(int ...) or (tag ...)");
  int64_t value = key->word == W_int ? vf_take(&c)->number : vf_take_int(&c);
  vf_finish(&c);
  if (key->word == W_tag && value > LARGEST_TAG)
    refuse_core(v, key, msg_core_large_tag(LARGEST_TAG));
  if (!map_add2(v->scratch, seen, vf_spelling(key->word), number_key((uint64_t)value)))
    refuse_core(v, key, msg_core_repeated_key());
}

static void check_keys(core_verifier *v, cursor keys, map *seen) {
  do
    check_key(v, vf_take(&keys), seen);
  while (more(&keys));
}

void vc_switch(core_verifier *v, cursor *c, destination to) {
  vc_take_atom(v, c, REP_ANY);
  map seen = {0};
  bool is_default = false;
  do {
    is_default = next_is(c, W_default);
    cursor branch = vf_take_list(c, is_default ? W_default : W_case);
    if (!is_default)
      check_keys(v, vf_take_list(&branch, W_keys), &seen);
    vc_expression(v, vf_take(&branch), to);
    vf_finish(&branch);
  } while (more(c) && !is_default);
}

static void check_continuation(core_verifier *v, cursor *c, checked_variable *var, destination to) {
  uint32_t mark = v->scope.count;
  vc_enter(v, &var->is_in_scope);
  vc_expression(v, vf_take(c), to);
  vf_finish(c);
  vc_leave(v, mark);
}

void vc_try(core_verifier *v, cursor *c, destination to) {
  const token *guarded = vf_take(c);
  cursor returned = vf_take_list(c, W_returned);
  checked_variable *result = vc_declare(v, &returned);
  vc_inner_expression(v, guarded, result->rep);
  check_continuation(v, &returned, result, to);
  cursor raised = vf_take_list(c, W_raised);
  checked_variable *exception = vc_declare(v, &raised);
  vc_expect_rep(v, raised.list, REP_BLOCK, exception->rep);
  check_continuation(v, &raised, exception, to);
}
