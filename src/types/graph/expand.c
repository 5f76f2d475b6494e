/* Expanding the head of a type. */
#include "types/graph/expand.h"

#include "diagnostics/kinds/modules.def"
#include "types/graph/instance.h"
#include "types/graph/row.h"
#include "types/modules/module.h"
#include "types/unify/unify.h"

/* What a step may look through, each with all those before it. */
typedef enum reach { REACH_ABBREVIATIONS, REACH_EQUATIONS, REACH_PRIVATE } reach;

/* A recursive type repeats far fewer applications of one abbreviation than this. */
enum { REMEMBERED_EXPANSIONS = 64 };

static type *recall(type_store *ts, path_cache *cache, const type *t) {
  if (cache->expansions_version != ts->expansions_version ||
      cache->expansions.count >= 2 * REMEMBERED_EXPANSIONS) {
    cache->expansions_version = ts->expansions_version;
    cache->expansions.count = 0;
  }
  for (uint32_t i = 0; i < cache->expansions.count; i += 2)
    if (cache->expansions.items[i]->level == t->level &&
        same_arguments(cache->expansions.items[i], t))
      return cache->expansions.items[i + 1];
  return NULL;
}

static type *unfold(type_store *ts, type *t, type_list params, type *body) {
  path_cache *cache = cache_of(ts, t->head.path);
  type *expansion = recall(ts, cache, t);
  if (expansion)
    return repr(expansion);
  int32_t level = ts->level;
  ts->level = t->level;
  application a = begin_application(ts, params, body, t->args);
  VEC_PUSH(ts->arena, cache->expansions, t);
  VEC_PUSH(ts->arena, cache->expansions, a.result);
  /* A constraint may mention this very application, so it is remembered first. */
  bool fits = !a.patterns.count || unify_patterns(ts, a.patterns, t->args);
  ts->level = level;
  if (!fits)
    cache->expansions.count = 0;
  return fits ? repr(a.result) : NULL;
}

/* An equation on the choice of a fixed object type may tell what the whole type is. */
static const equation *equation_on_choice(const type_store *ts, const type *object) {
  const equation *known =
      object->head.row->fixed ? equation_on(ts, repr(variant_fixed_by(object))) : NULL;
  return known && repr(known->equals)->kind == TYPE_OBJECT ? known : NULL;
}

const equation *equation_on(const type_store *ts, const type *t) {
  if (t->kind == TYPE_OBJECT)
    return equation_on_choice(ts, t);
  const path_cache *cache = t->kind == TYPE_CONSTR ? t->head.path->cache : NULL;
  return cache && cache->equation ? &ts->equations.items[cache->equation - 1] : NULL;
}

/* The manifest of a private row is public: what it hides is in the row. */
static bool shows_manifest(const type_decl *decl) {
  return !decl->is_private || decl->kind != DECL_ABSTRACT || is_private_row(decl);
}

static type *through_alias(type_store *ts, type *t) {
  path *normal = t->head.path->kind == PATH_IDENT ? t->head.path : normal_path(ts, t->head.path);
  if (normal == t->head.path)
    return NULL;
  type *renamed = new_constr(ts, normal, t->args, t->arity);
  renamed->level = t->level;
  return renamed;
}

static type *step(type_store *ts, type *t, reach r) {
  if (t->kind == TYPE_OBJECT && r >= REACH_EQUATIONS && equation_on(ts, t))
    return step(ts, repr(variant_fixed_by(t)), r);
  if (t->kind != TYPE_CONSTR || t->head.path->is_global)
    return NULL;
  const equation *known = equation_on(ts, t);
  if (known)
    return r >= REACH_EQUATIONS ? unfold(ts, t, (type_list){0}, known->equals) : NULL;
  const type_decl *decl = type_of(ts, t->head.path);
  if (decl->is_pending)
    return repr(decl->manifest);
  if (decl->manifest && decl->params.count == t->arity &&
      (r == REACH_PRIVATE || shows_manifest(decl)))
    return unfold(ts, t, decl->params, decl->manifest);
  return through_alias(ts, t);
}

static void count_step(type_store *ts, uint32_t *steps) {
  guard_depth(ts->ctx);
  if (++*steps > LONGEST_CHAIN)
    fail(ts->ctx, ts->ctx->at, msg_cyclic_abbreviation_used());
}

/* For `type ('a, 'b) t = ('a, 'b) u`, u; else NULL. */
static path *next_name(type_store *ts, path *name) {
  const type_decl *decl = type_of(ts, name);
  const type *body = decl->manifest && !decl->is_private ? repr(decl->manifest) : NULL;
  if (!body || body->kind != TYPE_CONSTR || body->arity != decl->params.count)
    return NULL;
  FOR_EACH (i, decl->params) {
    const type *param = repr(decl->params.items[i]);
    if (param->kind != TYPE_VAR || param != repr(body->args[i]))
      return NULL;
  }
  return body->head.path;
}

/* Functors and signatures make long chains of names for one type. */
static type *skip_names(type_store *ts, type *t) {
  path *last = end_of_chain(ts, t->head.path, next_name);
  if (!last)
    fail(ts->ctx, ts->ctx->at, msg_cyclic_abbreviation_used());
  if (last == t->head.path)
    return t;
  type *renamed = new_constr(ts, last, t->args, t->arity);
  renamed->level = t->level;
  return renamed;
}

static type *all_steps(type_store *ts, type *t, reach r) {
  enum { SHORT_CHAIN = 4 };
  t = repr(t);
  uint32_t steps = 0;
  for (type *next; (next = step(ts, t, r)) && next != t;) {
    count_step(ts, &steps);
    t = steps % SHORT_CHAIN == 0 && next->kind == TYPE_CONSTR ? skip_names(ts, next) : next;
  }
  return repr(t);
}

type *expand_once(type_store *ts, type *t) {
  return step(ts, repr(t), REACH_EQUATIONS);
}

type *expand_defined(type_store *ts, type *t, bool through_equations) {
  return all_steps(ts, t, through_equations ? REACH_EQUATIONS : REACH_ABBREVIATIONS);
}

type *expand_private_once(type_store *ts, type *t) {
  return step(ts, repr(t), REACH_PRIVATE);
}

type *expand_private_head(type_store *ts, type *t) {
  return all_steps(ts, t, REACH_PRIVATE);
}

type *concrete_head(type_store *ts, type *t) {
  uint32_t steps = 0;
  for (t = repr(t); t && t->kind == TYPE_CONSTR; t = expand_once(ts, t)) {
    if (type_of(ts, t->head.path)->kind != DECL_ABSTRACT)
      return t;
    count_step(ts, &steps);
  }
  return NULL;
}
