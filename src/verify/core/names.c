/* Variables and their scopes. Each word is bound once in a program, so one table holds them all,
 * and leaving a scope only clears a flag. */
#include "base/buffer.h"
#include "verify/core/rules.h"

const char *vc_spell(core_verifier *v, const token *name) {
  uint32_t number = (uint32_t)name->number;
  return format_string(v->arena, "%c%u", "vfk"[name->kind - TOKEN_CORE_VARIABLE], number);
}

void *vc_find(core_verifier *v, const token *name) {
  return *meaning_of(v->arena, &v->numbered, name);
}

void vc_define(core_verifier *v, const token *name, void *meaning) {
  void **slot = meaning_of(v->arena, &v->numbered, name);
  if (*slot)
    refuse_core(v, name, msg_core_bound_twice(vc_spell(v, name)));
  *slot = meaning;
}

core_rep vc_take_rep(cursor *c) {
  const token *t = vf_take_kind(c, TOKEN_WORD);
  for (int rep = 0; rep < REP_COUNT; rep++)
    if (symbol_is(t->text, rep_name((core_rep)rep)))
      return (core_rep)rep;
  vf_expected(c->dump, t, "a representation");
}

void vc_expect_rep(core_verifier *v, const token *at, core_rep found, core_rep wanted) {
  if (reps_conflict(found, wanted))
    refuse_core(v, at, msg_core_wrong_representation(rep_name(found), rep_name(wanted)));
}

const token *vc_take_binder(cursor *c, core_rep *rep) {
  cursor binder = vf_take_list(c, W_var);
  const token *name = vf_take_kind(&binder, TOKEN_CORE_VARIABLE);
  *rep = vc_take_rep(&binder);
  vf_take_string(&binder);
  vf_take_kind(&binder, TOKEN_SPAN);
  vf_take_int(&binder);
  vf_finish(&binder);
  return name;
}

rep_list vc_reps_of(core_verifier *v, cursor binders) {
  rep_list reps;
  VEC_INIT(v->arena, reps, vf_count_left(&binders));
  FOR_EACH (i, reps)
    vc_take_binder(&binders, &reps.items[i]);
  return reps;
}

checked_variable *vc_declare(core_verifier *v, cursor *c) {
  checked_variable *var = NEW(v->arena, checked_variable);
  var->depth = v->depth;
  vc_define(v, vc_take_binder(c, &var->rep), var);
  return var;
}

void vc_enter(core_verifier *v, bool *is_in_scope) {
  *is_in_scope = true;
  VEC_PUSH(v->arena, v->scope, is_in_scope);
}

void vc_bind_all(core_verifier *v, cursor binders) {
  while (more(&binders))
    vc_enter(v, &vc_declare(v, &binders)->is_in_scope);
}

void vc_leave(core_verifier *v, uint32_t mark) {
  while (v->scope.count > mark)
    *v->scope.items[--v->scope.count] = false;
}

checked_variable *vc_use(core_verifier *v, const token *name) {
  checked_variable *var = vc_find(v, name);
  if (!var || !var->is_in_scope)
    refuse_core(v, name, msg_core_out_of_scope(vc_spell(v, name)));
  if (!var->is_global && var->depth != v->depth)
    refuse_core(v, name, msg_core_not_captured(vc_spell(v, name)));
  var->is_used = true;
  return var;
}
