/* The positions in which variables occur: for the value restriction and for declared variances. */
#include "verify/modules/modules.h"
#include "verify/types/types.h"

#include "diagnostics/kinds/verify.def"

enum { OCCURS = 16 };

static unsigned compose(unsigned position, unsigned variance) {
  unsigned flipped = (position & POSITIVE ? NEGATIVE : 0) | (position & NEGATIVE ? POSITIVE : 0);
  return (variance & POSITIVE ? position & INVARIANT : 0) | (variance & NEGATIVE ? flipped : 0) |
         ((position | variance) & RESTRICTED);
}

static unsigned variance_of_part(verifier *v, type *t, uint32_t index) {
  if (t->kind == TYPE_CON)
    return vf_variance(v, t, index);
  if (t->kind == TYPE_PACKAGE)
    return INVARIANT | RESTRICTED | INJECTIVE;
  return INJECTIVE | (t->kind == TYPE_ARROW && index == 0 ? NEGATIVE | RESTRICTED : POSITIVE);
}

void vf_find_positions(verifier *v, uint32_t stamp, const scope *from, type *t, unsigned position) {
  if (!(t->has & HAS_VARIABLE) || (from && is_open(t->scope) && t->scope->depth < from->depth))
    return;
  step(v);
  t = vf_head(v, t);
  unsigned known = positions_of(t, stamp);
  if (!((position | OCCURS) & ~known))
    return;
  t->seen = stamp;
  t->seen_as = (uint8_t)(known | position | OCCURS);
  if (t->kind == TYPE_VAR && t->bounds)
    vf_find_positions(v, stamp, from, t->bounds, position);
  /* The choice of a fixed row varies as the row does. */
  for (uint32_t i = t->kind == TYPE_FIXED; i < t->arity; i++)
    vf_find_positions(v, stamp, from, t->args[i], compose(position, variance_of_part(v, t, i)));
}

void vf_collect_variables(verifier *v, uint32_t stamp, type *t, type_list *found) {
  if (!(t->has & HAS_VARIABLE) || t->seen == stamp)
    return;
  step(v);
  t->seen = stamp;
  if (t->kind == TYPE_VAR)
    VEC_PUSH(v->scratch, *found, t);
  type *behind = t->kind == TYPE_VAR ? t->bounds : t->kind == TYPE_KNOT ? t->link : NULL;
  if (behind)
    vf_collect_variables(v, stamp, behind, found);
  for (uint32_t i = 0; i < t->arity; i++)
    vf_collect_variables(v, stamp, t->args[i], found);
}

static void find_in_fields(verifier *v, uint32_t stamp, const table_entry *record, type_list args) {
  FOR_EACH (i, record->fields) {
    const field *f = &record->fields.items[i];
    type *t = vf_with_arguments(v, (view){record, NULL}, args, f->type);
    vf_find_positions(v, stamp, NULL, t ? t : f->type, f->is_mutable ? INVARIANT : POSITIVE);
  }
}

/* A constructor has variables of its own, which its result gives in the order of the parameters. */
static void find_in_constructor(verifier *v, uint32_t stamp, const table_entry *d,
                                const constructor *c) {
  substitution as_params = {0};
  for (uint32_t i = 0; i < c->result->arity && i < d->params.count; i++)
    VEC_PUSH(v->arena, as_params, (type_argument){c->result->args[i], d->params.items[i]});
  FOR_EACH (i, c->args) {
    type *arg = vf_substitute(v, as_params, c->args.items[i]);
    if (arg->kind == TYPE_CON && arg->decl->stated->is_inline)
      find_in_fields(v, stamp, arg->decl->stated, args_of(arg));
    else
      vf_find_positions(v, stamp, NULL, arg, POSITIVE);
  }
}

static bool has_gadt(const table_entry *d) {
  FOR_EACH (i, d->constructors)
    if (d->constructors.items[i].gadt)
      return true;
  return false;
}

static bool claims_variance(const table_entry *d) {
  FOR_EACH (i, d->params)
    if ((d->variances[i] & INVARIANT) != INVARIANT)
      return true;
  return false;
}

/* Marks what `t` determines. The claim of a private abbreviation is not believed, since it may be
 * the very one that is being checked: that type is unfolded instead. */
static void find_determined(verifier *v, map *determined, type *t) {
  step(v);
  t = vf_head(v, t);
  if (!(t->has & HAS_VARIABLE) || !map_add(v->arena, determined, t))
    return;
  const table_entry *d = t->kind == TYPE_CON ? vf_view(v, t->decl).text : NULL;
  if (d && d->type && d->kind == W_abstract) {
    find_determined(v, determined, vf_manifest(v, t));
    return;
  }
  if (t->kind == TYPE_VAR && t->bounds)
    find_determined(v, determined, t->bounds);
  for (uint32_t i = 0; i < t->arity; i++)
    if (variance_of_part(v, t, i) & INJECTIVE)
      find_determined(v, determined, t->args[i]);
}

/* A new variant or record is injective in any case, and an abbreviation only through its parts.
 * What a private row claims is checked against the type that implements it. */
static void check_injectivity(verifier *v, const table_entry *d) {
  if (!d->type || !d->params.count || d->kind != W_abstract || d->is_constrained ||
      (d->is_private && d->type->kind == TYPE_FIXED))
    return;
  map determined = {0};
  find_determined(v, &determined, d->type);
  FOR_EACH (i, d->params)
    if (d->variances[i] & INJECTIVE && !map_get(&determined, d->params.items[i]))
      vf_refuse(v, d->at, msg_ir_not_injective(vf_show_type(v, d->params.items[i])));
}

bool vf_check_variance(verifier *v, const table_entry *d) {
  check_injectivity(v, d);
  if (!claims_variance(d))
    return true;
  if (d->is_constrained || d->kind == W_extensible || has_gadt(d))
    return false;
  uint32_t stamp = ++v->stamp;
  if (d->type && d->kind == W_abstract)
    vf_find_positions(v, stamp, NULL, d->type, POSITIVE);
  FOR_EACH (i, d->constructors)
    find_in_constructor(v, stamp, d, &d->constructors.items[i]);
  find_in_fields(v, stamp, d, d->params);
  FOR_EACH (i, d->params)
    if (positions_of(d->params.items[i], stamp) & INVARIANT & ~d->variances[i])
      vf_refuse(v, d->at, msg_ir_wrong_variance(vf_show_type(v, d->params.items[i])));
  return true;
}
