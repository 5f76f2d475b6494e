/* Substitution in types. Each node is visited once, and what cannot change is not visited. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/types/types.h"

typedef struct rewriter {
  verifier *v;
  rewriting how;
  uint32_t stamp;
  uint8_t affected;
} rewriter;

static type *rewrite(rewriter *r, type *t);

static type *remember(const rewriter *r, type *t, type *copy) {
  t->copied = r->stamp;
  return t->copy = copy;
}

static type *rewrite_variable(rewriter *r, type *t) {
  if (!vf_quantifies(r->v, r->how.fresh, t))
    return t;
  type *copy = remember(r, t, vf_new_type(r->v, TYPE_VAR));
  copy->flexible = r->how.flexible;
  copy->detail = t->detail;
  if (t->bounds)
    copy->bounds = rewrite(r, t->bounds);
  return copy;
}

static type *rewrite_parts(rewriter *r, type *t) {
  verifier *v = r->v;
  const void *head = t->head;
  if (t->kind == TYPE_CON || t->kind == TYPE_PACKAGE)
    head = vf_resolve(v, r->how.names, t->decl);
  uint32_t base = v->parts.count;
  for (uint32_t i = 0; i < t->arity; i++)
    VEC_PUSH(v->arena, v->parts, rewrite(r, t->args[i]));
  return vf_make_from(v, t->kind, head, t->detail, base);
}

static bool is_opened(const rewriter *r, const type *t) {
  return t->kind == TYPE_BOUND && t->copied == r->stamp && t->copy != t;
}

/* A recursive type comes back to the method that is being opened. */
static bool binds_again(const rewriter *r, const type *t) {
  for (uint32_t i = 1; t->kind == TYPE_POLY && i < t->arity; i++)
    if (is_opened(r, t->args[i]))
      return true;
  return false;
}

static type *replace_bound_row(rewriter *r, type *t) {
  type *argument = remember(r, t, t->args[0]->copy);
  type *row = rewrite(r, t->args[1]);
  VEC_PUSH(r->v->arena, *r->how.rows, (type_argument){row, argument});
  return argument;
}

/* A private row may be implemented by any variant within its bounds. So where the type that owns
 * the row is renamed, the row becomes that type, whatever it then is. */
static type *rewrite_fixed(rewriter *r, type *t) {
  type *choice = t->args[0];
  if (r->how.rows && is_opened(r, choice))
    return replace_bound_row(r, t);
  decl *owner = choice->kind == TYPE_CON ? choice->decl->parent : NULL;
  if (!owner || owner->space != TYPES || vf_resolve(r->v, r->how.names, owner) == owner)
    return rewrite_parts(r, t);
  return rewrite(r, vf_con(r->v, owner, args_of(choice)));
}

static type *rewrite(rewriter *r, type *t) {
  if (!(t->has & r->affected))
    return t;
  if (t->copied == r->stamp)
    return t->copy;
  step(r->v);
  if (t->kind == TYPE_VAR)
    return rewrite_variable(r, t);
  if (binds_again(r, t))
    return t;
  if (t->kind == TYPE_KNOT) {
    type *knot = remember(r, t, vf_new_type(r->v, TYPE_KNOT));
    knot->link = rewrite(r, t->link);
    return knot;
  }
  return remember(r, t, t->kind == TYPE_FIXED ? rewrite_fixed(r, t) : rewrite_parts(r, t));
}

type *vf_rewrite(verifier *v, rewriting how, type *t) {
  rewriter r = {v, how, ++v->stamp, how.names ? HAS_LOCAL : 0};
  if (how.opens)
    r.affected = HAS_BOUND;
  else if (how.types.count || (how.fresh && (how.fresh->variables.count || how.fresh->outer)))
    r.affected |= HAS_VARIABLE;
  FOR_EACH (i, how.types)
    remember(&r, how.types.items[i].variable, how.types.items[i].value);
  return rewrite(&r, t);
}

type *vf_substitute(verifier *v, substitution types, type *t) {
  return types.count ? vf_rewrite(v, (rewriting){.types = types}, t) : t;
}

/* Under an `all`, its variable is a de Bruijn index. So types that differ only in the names of such
 * variables are one node, and no substitution can capture. */
typedef struct exchange {
  verifier *v;
  type *variable; /* becomes the index; or, if NULL, the index becomes `argument` */
  type *argument;
  map done;
} exchange;

static type *exchange_in(exchange *e, type *t, uint32_t depth) {
  verifier *v = e->v;
  if (!(t->has & (e->variable ? HAS_VARIABLE : HAS_INDEX)))
    return t;
  step(v);
  type *index = vf_make(v, TYPE_INDEX, NULL, depth, NULL, 0);
  if (t == (e->variable ? e->variable : index))
    return e->variable ? index : e->argument;
  if (t->kind == TYPE_KNOT)
    vf_refuse(v, &v->dump->at, msg_ir_cycle_under_all());
  type *copy = t->arity ? map_get2(&e->done, t, index) : t;
  if (copy)
    return copy;
  uint32_t base = v->parts.count;
  for (uint32_t i = 0; i < t->arity; i++)
    VEC_PUSH(v->arena, v->parts, exchange_in(e, t->args[i], depth + (t->kind == TYPE_ALL)));
  copy = vf_make_from(v, t->kind, t->head, t->detail, base);
  *map_slot2(v->arena, &e->done, t, index) = copy;
  return copy;
}

type *vf_make_all(verifier *v, type *variable, type *body) {
  body = exchange_in(&(exchange){v, .variable = variable}, body, 0);
  return vf_make(v, TYPE_ALL, NULL, 0, &body, 1);
}

type *vf_apply_all(verifier *v, type *all, type *argument) {
  return exchange_in(&(exchange){v, .argument = argument}, all->args[0], 0);
}
