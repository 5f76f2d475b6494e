/* The types that `p as x` may give to x: those that can be rebuilt from the shape of p. */
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

static bool tuple_fits(verifier *v, cursor *c, type *t) {
  t = vf_head(v, t);
  if (t->kind != TYPE_TUPLE || t->arity != vf_count_left(c))
    return false;
  for (uint32_t i = 0; i < t->arity; i++)
    if (!vf_fits(v, vf_take(c), t->args[i]))
      return false;
  return true;
}

static bool constructor_fits(verifier *v, cursor *c, type *t) {
  constructor_use use = vf_take_constructor(v, c);
  const constructor *k = use.constructor;
  uint32_t base = v->parts.count;
  FOR_EACH (i, k->args)
    VEC_PUSH(v->arena, v->parts, k->args.items[i]);
  VEC_PUSH(v->arena, v->parts, k->result);
  type *parts = vf_make_from(v, TYPE_TUPLE, NULL, 0, base);
  parts = vf_rewrite(v, (rewriting){.fresh = k->forall, .flexible = true}, parts);
  if (use.is_private || !vf_equal(v, parts->args[k->args.count], t))
    return false;
  FOR_EACH (i, k->args)
    if (!vf_fits(v, vf_take(c), parts->args[i]))
      return false;
  return true;
}

static bool variant_fits(verifier *v, cursor *c, type *t) {
  type *row = vf_row(v, t), *tag = row ? vf_find_tag(row, vf_take_string(c)) : NULL;
  if (!tag || !(tag->detail & TAG_PRESENT) || tag->arity != vf_count_left(c))
    return false;
  return !tag->arity || vf_fits(v, vf_take(c), tag->args[0]);
}

/* The pattern of the `get` that is next, if that is of the field with this index. */
static const token *take_field_pattern(verifier *v, cursor *c, uint32_t index) {
  if (!more(c))
    return NULL;
  cursor get = vf_inside(v->dump, c->next);
  if (after(vf_take(&get))[-1].number != index)
    return NULL;
  vf_take(c);
  return after(after(get.next));
}

static bool record_fits(verifier *v, cursor *c, type *own, type *t) {
  cursor first = vf_inside(v->dump, c->next);
  decl *record;
  vf_take_field(v, &first, &record);
  FOR_EACH (i, record->stated->fields) {
    const field *f = &record->stated->fields.items[i];
    const token *pattern = take_field_pattern(v, c, i);
    type *now = vf_field_type(v, record, f, t), *before = vf_field_type(v, record, f, own);
    bool rebuilt = pattern && !f->is_mutable && !f->forall->variables.count;
    if (!now || !before || !(rebuilt ? vf_fits(v, pattern, now) : vf_equal(v, now, before)))
      return false;
  }
  return !record->stated->is_private;
}

bool vf_fits(verifier *v, const token *pattern, type *t) {
  step(v);
  cursor c = vf_inside(v->dump, pattern);
  vf_take(&c);
  type *own = vf_read_type(v, &c);
  if (vf_equal(v, own, t))
    return true;
  word tag = pattern->word;
  if (tag == W_Ptuple)
    return tuple_fits(v, &c, t);
  if (tag == W_Pconstruct)
    return constructor_fits(v, &c, t);
  if (tag == W_Pvariant)
    return variant_fits(v, &c, t);
  if (tag == W_Precord)
    return record_fits(v, &c, own, t);
  if (tag == W_Por)
    return vf_fits(v, c.next, t) && vf_fits(v, after(c.next), t);
  return tag == W_Palias && vf_fits(v, c.next, t);
}
