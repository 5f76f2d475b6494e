/* Effect handlers: the cases `effect p, k` of a match or a try. */
#include "typing/check/check.h"
#include "typing/recent/recent.h"

sorted_cases sort_cases(typer *t, case_list written) {
  bool has_effects = false;
  FOR_EACH (i, written)
    has_effects |= written.items[i].pattern->kind == Peffect;
  if (!has_effects)
    return (sorted_cases){.ordinary = written};
  sorted_cases sorted = {0};
  FOR_EACH (i, written) {
    case_list *to = written.items[i].pattern->kind == Peffect ? &sorted.effects : &sorted.ordinary;
    VEC_PUSH(t->tree, *to, written.items[i]);
  }
  return sorted;
}

/* The type of what `perform` returns, about which a handler knows nothing beforehand. */
static path *new_answer(typer *t, int32_t scope, span loc) {
  return new_local_type(t->types, intern_string(t->ctx, "%eff"), scope, loc);
}

static type *effect_of(type_store *ts, path *answer) {
  return new_constr1(ts, ts->predef.eff, new_constr0(ts, answer));
}

/* The name is held back from the other binders, since a guard must not resume the computation. */
static tpattern *type_continuation(binders *b, const pattern *k, path *answer, type *result) {
  type_store *ts = b->t->types;
  if (k->kind != Pvar && k->kind != Pany)
    reject(b->t, k->loc, msg_continuation_pattern());
  type *args[] = {new_constr0(ts, answer), result};
  tpattern *typed = type_pattern(b, k, new_constr(ts, ts->predef.continuation, args, 2));
  if (k->kind == Pvar)
    b->continuation = b->names.items[--b->names.count].ident;
  return typed;
}

/*  Γ + type a ⊢ p : a eff gives Γ'
 *  -------------------------------------------------------------------------
 *  Γ ⊢ effect p, k, in a handler of type τ, gives Γ' + k : (a, τ) continuation */
static tpattern *type_effect_pattern(binders *b, const pattern *p, type *result) {
  path *answer = new_answer(b->t, b->gadt_scope, p->loc);
  VEC_PUSH(b->t->tree, b->existentials, answer);
  tpattern *typed = new_tpattern(b, TPeffect, p, effect_of(b->t->types, answer));
  typed->tdesc.effect.answer = answer;
  typed->tdesc.effect.performed =
      type_pattern(b, p->desc.effect.performed, effect_of(b->t->types, answer));
  typed->tdesc.effect.continuation =
      type_continuation(b, p->desc.effect.continuation, answer, result);
  return typed;
}

/* As for exceptions, no effect has to be handled, but a case may be unused. */
static void check_effect_cases(typer *t, span loc, tcase_list cases) {
  tcase_list plain;
  VEC_INIT(t->tree, plain, cases.count);
  FOR_EACH (i, cases) {
    plain.items[i] = cases.items[i];
    plain.items[i].pattern = cases.items[i].pattern->tdesc.effect.performed;
  }
  type *any = effect_of(t->types, new_answer(t, t->types->level, loc));
  check_cases(t, MATCH_HANDLERS, loc, any, plain);
}

void type_effect_cases(typer *t, texpression *handler, case_list written, expected want) {
  t->ctx->language.has_recent_forms = true;
  case_typing c = begin_cases(t, written);
  c.rule = type_effect_pattern;
  type_case_patterns(t, &c, want.type, NULL);
  type_case_bodies(t, &c, want);
  check_effect_cases(t, handler->loc, c.typed);
  FOR_EACH (i, c.typed)
    VEC_PUSH(t->tree, handler->tdesc.match.cases, c.typed.items[i]);
}
