/* Functions. A chain of `fun` becomes one function of several parameters, whose patterns and
 * defaults are evaluated, from the left, once it has all of its arguments.
 *
 * That can be observed, so where the chain ends is a rule of the language. From OCaml 5.2 on it
 * holds the parameters that are written together. Before, it ends with the first pattern that can
 * fail or that reads what can change. Either way it goes on as long as nothing could tell. */
#include "base/language.h"
#include "lower/expression/expressions.h"

typedef struct pattern_search {
  context *ctx;
  bool is_timely; /* it matters when the pattern is matched */
} pattern_search;

static void search_pattern(void *data, tpattern *p) {
  pattern_search *search = data;
  guard_depth(search->ctx);
  search->is_timely |= p->kind == TPlazy || (p->kind == TParray && p->tdesc.items.count);
  for (uint32_t i = 0; p->kind == TPrecord && i < p->tdesc.fields.count; i++)
    search->is_timely |= p->tdesc.fields.items[i].field->is_mutable;
  for_each_subpattern(p, search_pattern, search);
}

/* One parameter, and the cases that take it. */
typedef struct parameter {
  const texpression *node;
  tcase_list cases;
  bool is_exhaustive;
  const texpression *default_value;
} parameter;

static parameter parameter_of(const texpression *e) {
  if (e->kind == Tfunction)
    return (parameter){e, e->tdesc.match.cases, e->tdesc.match.exhaustive, NULL};
  return (parameter){
      e, {e->tdesc.fun.body, 1, 1}, e->tdesc.fun.exhaustive, e->tdesc.fun.default_value};
}

static bool is_one_pattern(parameter p) {
  return p.cases.count == 1 && !p.cases.items[0].guard;
}

static bool can_wait(lowering *l, parameter p) {
  pattern_search search = {l->ctx, !p.is_exhaustive};
  search_pattern(&search, p.cases.items[0].pattern);
  return !search.is_timely;
}

/* The next link of the chain, or NULL. `all_can_wait` tells of the parameters so far. */
static const texpression *next_in_chain(lowering *l, parameter p, bool *all_can_wait) {
  const texpression *next = is_one_pattern(p) ? as_function(p.cases.items[0].body) : NULL;
  if (!next)
    return NULL;
  if (!has_feature(l->ctx, FEATURE_SYNTACTIC_ARITY))
    return p.default_value || can_wait(l, p) ? next : NULL;
  *all_can_wait = *all_can_wait && !p.default_value && can_wait(l, p);
  return p.cases.items[0].body->continues || *all_can_wait ? next : NULL;
}

/* switch option: None -> default | Some x -> x */
core_atom value_or_default(lowering *l, core_atom option, const texpression *otherwise) {
  builder *b = l->b;
  core_expr *e = switch_expr(b, option);
  add_case(b, e, &(core_key){false, 0}, 1, lower_apart(l, otherwise));
  add_case(b, e, &(core_key){true, 0}, 1, field_expr(b, option, 0));
  return bind_expr(b, e, rep_of(l, otherwise->typ));
}

/* Takes the parameters from `e` on, and gives the last. After a pattern that can fail, a type may
 * rest on an equation that is false, and so tells nothing of the argument. */
static parameter take_parameters(lowering *l, core_function *f, const texpression *e) {
  for (bool all_can_wait = true, is_sure = true;;) {
    parameter p = parameter_of(e);
    const tpattern *pattern = p.cases.items[0].pattern;
    l->b->loc = pattern->loc;
    core_atom value =
        add_param(l->b, f, is_sure && !p.default_value ? rep_of(l, pattern->typ) : REP_ANY);
    is_sure &= p.is_exhaustive;
    if (p.default_value)
      value = value_or_default(l, value, p.default_value);
    if (is_one_pattern(p))
      bind_pattern(l, pattern, value, (coverage){p.is_exhaustive, e->loc});
    if (!(e = next_in_chain(l, p, &all_can_wait)))
      return p;
  }
}

core_expr *lower_rest_of_function(lowering *l, core_function *f, const texpression *e) {
  parameter last = take_parameters(l, f, e);
  if (is_one_pattern(last))
    return lower_expression(l, last.cases.items[0].body);
  return lower_cases(l, var_atom(VEC_LAST(f->params)), last.cases,
                     (coverage){last.is_exhaustive, last.node->loc});
}

core_expr *lower_function(lowering *l, const texpression *e, const char *name) {
  static const char anonymous[] = "(fun)";
  const scope_name *outer = l->definition;
  scope_name inner = {name ? name : anonymous, NULL, outer};
  if (name || outer->name != anonymous)
    l->definition = &inner;
  sequence s;
  l->b->loc = e->loc;
  core_function *f = open_function(l->b, &s);
  core_expr *result = lower_rest_of_function(l, f, e);
  l->definition = outer;
  return close_function(l->b, f, result);
}
