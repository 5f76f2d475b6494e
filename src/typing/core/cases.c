/* Typing a list of cases. */
#include "typing/core/cases.h"

#include "diagnostics/kinds/core.def"
#include "types/graph/generalize.h"
#include "types/modules/items.h"
#include "types/modules/subst.h"
#include "types/unify/unify.h"
#include "typing/check/check.h"
#include "typing/core/rules.h"

case_typing begin_cases(typer *t, case_list written) {
  case_typing c = {.written = written, .outer_level = t->types->level, .rule = type_pattern};
  VEC_INIT(t->tree, c.typed, written.count);
  c.binders = NEW_ARRAY(t->tree, binders, written.count);
  t->types->level += 2;
  return c;
}

/* Takes the equations that the pattern has assumed out of force, until its body is typed. */
static const refinement *set_aside_refinement(typer *t, const binders *b, uint32_t outer) {
  type_store *ts = t->types;
  if (ts->equations.count == outer && !b->existentials.count)
    return NULL;
  refinement *r = NEW(t->tree, refinement);
  r->existentials = b->existentials;
  for (uint32_t i = outer; i < ts->equations.count; i++)
    VEC_PUSH(t->tree, r->equations, ts->equations.items[i]);
  drop_equations(ts, outer);
  return r;
}

static void settle_variants(typer *t, const case_typing *c) {
  tpattern_list patterns;
  VEC_INIT(t->tree, patterns, c->typed.count);
  FOR_EACH (i, patterns)
    patterns.items[i] = c->typed.items[i].pattern;
  settle_matched_variants(t, patterns);
  watch_allowed_tags(t, patterns);
}

static bool is_of_a_case(void *data, path *p) {
  return p->scope > ((const case_typing *)data)->outer_level;
}

/* A matched value that has every type would let a pattern put an existential type in it. */
static void check_existentials_stay(typer *t, case_typing *c, const tcase *typed, type *matched) {
  type_store *ts = t->types;
  if (!typed->refines || !typed->refines->existentials.count)
    return;
  path *escaping = find_path_in_type(ts, matched, new_mark(ts), is_of_a_case, c);
  if (escaping)
    reject(t, typed->pattern->loc,
           msg_existential_in_matched_type(show_path(t, escaping), show_type(t, matched)));
}

void type_case_patterns(typer *t, case_typing *c, type *matched, type_list *forall) {
  type_store *ts = t->types;
  bool has_variants = false;
  type *wanted = without_upper_bounds(t, matched, c->written);
  FOR_EACH (i, c->written) {
    binders *b = &c->binders[i];
    uint32_t equations = ts->equations.count;
    env_mark outer = env_save(t->env);
    *b = (binders){.t = t, .gadt_scope = c->outer_level + 1, .is_local = true};
    const pattern *p = c->written.items[i].pattern;
    c->typed.items[i].pattern = c->rule(b, p, wanted);
    c->typed.items[i].refines = set_aside_refinement(t, b, equations);
    env_restore(t->env, outer);
    if (forall)
      check_existentials_stay(t, c, &c->typed.items[i], wanted);
    has_variants |= b->has_variants;
  }
  if (has_variants)
    settle_variants(t, c);
  if (wanted != matched && !unify(ts, wanted, matched))
    reject_pattern(t, c->written.items[0].pattern, wanted, matched);
  leave_level(ts);
  if (forall)
    generalize(ts, matched, if_kept(t, forall), t->tree);
  FOR_EACH (i, c->written)
    generalize_binders(&c->binders[i]);
}

static void type_case_body(typer *t, case_typing *c, uint32_t i, expected want) {
  type_store *ts = t->types;
  const match_case *written = &c->written.items[i];
  tcase *typed = &c->typed.items[i];
  uint32_t equations = ts->equations.count;
  env_mark outer = env_save(t->env);
  if (typed->refines)
    FOR_EACH (k, typed->refines->equations)
      assume_equation(ts, typed->refines->equations.items[k]);
  bind_all(&c->binders[i]);
  if (written->guard)
    typed->guard = type_expect(t, written->guard, expect_basic(t, ts->predef.bool_, NULL));
  if (c->binders[i].continuation)
    env_add(t->env, c->binders[i].continuation);
  typed->body = type_expect(t, written->body, want);
  check_unused_in_case(t, typed);
  env_restore(t->env, outer);
  drop_equations(ts, equations);
  ts->level = c->outer_level + 1;
}

/* With GADTs, each body gets its own copy of what was known of the result before it. It may use
 * its equations to agree with that copy, but not to decide the parts that were still unknown. */
void type_case_bodies(typer *t, case_typing *c, expected want) {
  type_store *ts = t->types;
  bool refined = false;
  FOR_EACH (i, c->typed)
    refined |= c->typed.items[i].refines != NULL;
  FOR_EACH (i, c->typed) {
    type *known = refined ? instance(ts, subst_type(ts, NULL, want.type)) : want.type;
    type_case_body(t, c, i, (expected){known, want.because});
  }
  ts->level = c->outer_level;
}
