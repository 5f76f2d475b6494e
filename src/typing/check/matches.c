/* The warnings and errors about matches. src/patterns does the analysis. */
#include "diagnostics/kinds/checks.def"
#include "patterns/patterns.h"
#include "typing/check/check.h"
#include "typing/check/warnings.h"
#include "typing/errors.h"
#include "typing/warn/warn.h"

/* The cases of a match that take values, or those that take exceptions. */
typedef struct side {
  type *matched;
  span loc;
  bool must_cover;
  bool has_guard, has_refutation;
  goal_list goals; /* one for each case, then a wildcard if it must cover all values */
  VEC(const tcase *) cases;
} side;

/* The alternatives of `p` that are exception patterns, or the others; NULL if there are none. */
static tpattern *part_of(typer *t, tpattern *p, bool exceptions) {
  guard_depth(t->ctx);
  if (p->kind == TPexception)
    return exceptions ? p->tdesc.operand : NULL;
  if (p->kind != TPor)
    return exceptions ? NULL : p;
  tpattern *left = part_of(t, p->tdesc.either.left, exceptions);
  tpattern *right = part_of(t, p->tdesc.either.right, exceptions);
  if (!left || !right)
    return left ? left : right;
  if (left == p->tdesc.either.left && right == p->tdesc.either.right)
    return p;
  tpattern *both = arena_copy(t->scratch, p, sizeof *p);
  both->tdesc.either.left = left;
  both->tdesc.either.right = right;
  return both;
}

static void close_side(typer *t, tpattern_list patterns, bool exceptions) {
  goal_list goals = {0};
  FOR_EACH (i, patterns) {
    tpattern *part = part_of(t, patterns.items[i], exceptions);
    if (part)
      VEC_PUSH(t->scratch, goals, (goal){.pattern = part});
  }
  analysis a = start_analysis(t->types, t->scratch, NULL);
  if (!close_variants(&a, goals))
    fail(t->ctx, span_join(patterns.items[0]->loc, VEC_LAST(patterns)->loc),
         msg_variant_patterns_too_complex());
}

void close_matched_variants(typer *t, tpattern_list patterns) {
  close_side(t, patterns, false);
  close_side(t, patterns, true);
  arena_reset(t->scratch);
}

static bool is_refutation(const tcase *c) {
  return c->body && c->body->kind == Tunreachable;
}

static void gather(typer *t, side *s, tcase_list cases, bool exceptions) {
  FOR_EACH (i, cases) {
    const tcase *c = &cases.items[i];
    tpattern *part = part_of(t, c->pattern, exceptions);
    if (!part)
      continue;
    VEC_PUSH(t->scratch, s->goals, (goal){.pattern = part});
    VEC_PUSH(t->scratch, s->cases, c);
    s->has_guard |= c->guard != NULL;
    s->has_refutation |= is_refutation(c);
  }
  if (s->must_cover)
    VEC_PUSH(t->scratch, s->goals, (goal){0});
}

typedef struct gadt_walk {
  context *ctx;
  bool found;
} gadt_walk;

static void find_gadt(void *data, tpattern *p) {
  gadt_walk *w = data;
  guard_depth(w->ctx);
  if (p->kind == TPconstruct && p->tdesc.construct.constructor->is_gadt)
    w->found = true;
  else
    for_each_subpattern(p, find_gadt, w);
}

static bool matches_gadt(const typer *t, const side *s) {
  gadt_walk w = {t->ctx, false};
  FOR_EACH (i, s->cases)
    find_gadt(&w, s->cases.items[i]->pattern);
  return w.found;
}

/* Refutations and exhaustiveness are always asked about, and unused cases if `thorough`. As in
 * OCaml, the wildcards of a missing value are split only when there is a single case. */
static void ask(const typer *t, side *s, bool thorough) {
  bool typed = thorough && warning_is_on(t, WARN_UNREACHABLE_CASE) && matches_gadt(t, s);
  FOR_EACH (i, s->cases) {
    const tcase *c = s->cases.items[i];
    s->goals.items[i] = (goal){
        .pattern = s->goals.items[i].pattern,
        .guarded = c->guard != NULL,
        .asked = thorough || is_refutation(c),
        .ask_alternatives = thorough && warning_is_on(t, WARN_UNUSED_ALTERNATIVE),
        .ask_example = is_refutation(c) || (typed && i > 0),
        .split_wildcards = true,
    };
  }
  if (s->must_cover)
    VEC_LAST(s->goals) =
        (goal){.asked = true, .ask_example = true, .split_wildcards = s->cases.count == 1};
}

static const char *example_text(typer *t, const goal *g) {
  buffer out = buffer_in(t->scratch);
  put_example(t->ctx, &out, g->example);
  return buffer_string(&out);
}

static void check_refutations(typer *t, const side *s, bool finished) {
  FOR_EACH (i, s->cases) {
    const goal *g = &s->goals.items[i];
    if (!is_refutation(s->cases.items[i]))
      continue;
    if (g->example)
      reject(t, g->pattern->loc, msg_refutation_fails(example_text(t, g)));
    if (!finished)
      fail(t->ctx, g->pattern->loc, msg_refutation_too_complex());
  }
}

static bool check_covered(typer *t, const side *s, bool finished) {
  const goal *missing = &VEC_LAST(s->goals);
  if (missing->example)
    warn(t, s->loc, msg_partial_match(example_text(t, missing), s->has_guard));
  else if (!finished)
    warn(t, s->loc, msg_partial_match_undecided());
  return finished && !missing->example;
}

typedef struct alternative_walk {
  typer *t;
  const map *used;
} alternative_walk;

static void warn_alternatives(void *data, tpattern *p);

/* Ghost alternatives, such as the tags of #t, cannot be removed. */
static void warn_alternative(alternative_walk *w, tpattern *alternative) {
  if (map_get(w->used, alternative))
    warn_alternatives(w, alternative);
  else if (!alternative->ghost)
    warn(w->t, alternative->loc, msg_redundant_subpat());
}

static void warn_alternatives(void *data, tpattern *p) {
  alternative_walk *w = data;
  guard_depth(w->t->ctx);
  if (p->kind == TPor) {
    warn_alternative(w, p->tdesc.either.left);
    warn_alternative(w, p->tdesc.either.right);
  } else {
    for_each_subpattern(p, warn_alternatives, w);
  }
}

static void warn_unused(typer *t, const side *s, const analysis *a) {
  FOR_EACH (i, s->cases) {
    const goal *g = &s->goals.items[i];
    if (is_refutation(s->cases.items[i]))
      continue;
    if (!g->reached)
      warn(t, g->pattern->loc, msg_redundant_case());
    else if (g->ask_example && !g->example)
      warn(t, g->pattern->loc, msg_unreachable_case());
    else if (g->alternatives_left)
      warn_alternatives(&(alternative_walk){t, &a->used_alternatives}, (tpattern *)g->pattern);
  }
}

static bool analyse(typer *t, side *s, analysis *a, bool thorough) {
  ask(t, s, thorough);
  *a = start_analysis(t->types, t->scratch, s->matched);
  return search_goals(a, s->goals);
}

/* If looking for unused cases takes the whole budget, the other questions get one of their own. */
static bool check_side(typer *t, side *s) {
  if (!s->cases.count || (t->quiet && !s->has_refutation))
    return false;
  analysis a;
  bool thorough = warning_is_on(t, WARN_UNUSED_CASE) || warning_is_on(t, WARN_UNUSED_ALTERNATIVE) ||
                  warning_is_on(t, WARN_UNREACHABLE_CASE);
  bool knows_unused = thorough && analyse(t, s, &a, true);
  bool finished = knows_unused || analyse(t, s, &a, false);
  check_refutations(t, s, finished);
  bool exhaustive = s->must_cover && check_covered(t, s, finished);
  if (knows_unused)
    warn_unused(t, s, &a);
  else if (thorough && (finished || !s->must_cover))
    warn(t, s->loc, msg_redundant_case_undecided());
  return exhaustive;
}

static bool check_sides(typer *t, match_role role, span loc, type *matched, tcase_list cases) {
  side values = {.matched = matched, .loc = loc, .must_cover = role == MATCH_CASES};
  side exceptions = {.loc = loc};
  gather(t, &values, cases, false);
  gather(t, &exceptions, cases, true);
  if (exceptions.cases.count)
    exceptions.matched = new_constr0(t->types, t->types->predef.exn);
  bool exhaustive = check_side(t, &values);
  check_side(t, &exceptions);
  arena_reset(t->scratch);
  if (values.has_guard)
    review_guards(t, matched, cases);
  return exhaustive;
}

static bool has_guard_or_refutation(tcase_list cases) {
  FOR_EACH (i, cases)
    if (cases.items[i].guard || is_refutation(&cases.items[i]))
      return true;
  return false;
}

bool check_cases(typer *t, match_role role, span loc, type *matched, tcase_list cases) {
  if (has_guard_or_refutation(cases))
    return check_sides(t, role, loc, matched, cases);
  if (cases.count == 1 && is_irrefutable(t->types, cases.items[0].pattern))
    return true;
  bool covers_all;
  if (!t->quiet && is_plain_match(t->types, cases, &covers_all) &&
      (covers_all || role == MATCH_HANDLERS))
    return role == MATCH_CASES;
  return check_sides(t, role, loc, matched, cases);
}

bool check_let_pattern(typer *t, tpattern *p) {
  tcase only = {.pattern = p};
  return check_cases(t, MATCH_CASES, p->loc, p->typ, (tcase_list){&only, 1, 1});
}
