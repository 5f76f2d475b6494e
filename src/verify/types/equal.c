/* Equality of types as possibly infinite trees.
 *
 * A pair is assumed equal while its parts are compared, and stays so until a comparison fails or an
 * equation ends; either makes all such pairs stale. Nothing is inferred. The only variables that
 * get set are flexible copies of those of a scheme, when a type is matched against it. */
#include "verify/modules/modules.h"
#include "verify/objects/objects.h"
#include "verify/types/types.h"

static bool same_heads(verifier *v, type *a, type *b) {
  if (a->kind != b->kind || a->arity != b->arity || a->detail != b->detail || a->kind == TYPE_VAR)
    return false;
  if (a->head == b->head)
    return true;
  if (a->kind == TYPE_CON)
    return vf_canonical(v, a->decl) == vf_canonical(v, b->decl);
  return a->kind == TYPE_PACKAGE &&
         vf_same_module_type(v, vf_named(v, a->decl), vf_named(v, b->decl));
}

static bool same_constraints(const type *a, const type *b) {
  for (uint32_t i = 0; i < a->arity && i < b->arity; i++)
    if (a->args[i]->name != b->args[i]->name)
      return false;
  return a->arity == b->arity;
}

static bool set_variable(verifier *v, type *variable, type *t) {
  if (vf_would_escape(v, variable, t))
    return false;
  variable->link = t;
  if (!variable->bounds)
    return true;
  if (t->flexible && !t->bounds) {
    variable->link = NULL;
    t->link = variable;
    return true;
  }
  return vf_within(v, t, variable->bounds);
}

static bool compare(verifier *v, type *a, type *b) {
  bool is_polymorphic = a->kind == TYPE_POLY || b->kind == TYPE_POLY;
  if (!is_polymorphic && (a->flexible || b->flexible))
    return a->flexible ? set_variable(v, a, b) : set_variable(v, b, a);
  if (a->arity || a->kind == TYPE_PACKAGE) {
    void **known = map_slot2(v->arena, &v->equal_pairs, a, b);
    if ((uintptr_t)*known == v->equal_pairs_version)
      return true;
    *known = (void *)v->equal_pairs_version; // NOLINT(performance-no-int-to-ptr)
  }
  if (is_polymorphic)
    return vf_equal_methods(v, a, b);
  /* The signature of one package may define a type that the other constrains. */
  if (a->kind == TYPE_PACKAGE && b->kind == TYPE_PACKAGE && !same_constraints(a, b))
    return vf_packs(v, vf_unpacked(v, a), b) && vf_packs(v, vf_unpacked(v, b), a);
  if (!same_heads(v, a, b))
    return false;
  for (uint32_t i = 0; i < a->arity; i++)
    if (!vf_equal(v, a->args[i], b->args[i]))
      return false;
  return true;
}

static type *past_links(verifier *v, type *t) {
  for (; t->kind != TYPE_CON && t->link; step(v))
    t = t->link;
  return t;
}

static bool takes_anything(const type *t) {
  return t->flexible && !t->link && !t->bounds;
}

/* To match a constraint is a part of unfolding, so it cannot unfold what may be under way: the type
 * that a variable takes, or a constrained type, whose own constraints may lead back here. */
static bool equal_as_written(verifier *v, type *a, type *b) {
  a = past_links(v, a);
  b = past_links(v, b);
  if (a == b)
    return true;
  if (a->kind != TYPE_CON || b->kind != TYPE_CON)
    return (a->kind == TYPE_CON ? takes_anything(b) : b->kind == TYPE_CON && takes_anything(a)) &&
           compare(v, a, b);
  const table_entry *text = a->decl == b->decl ? vf_view(v, a->decl).text : NULL;
  if (!text || !text->is_constrained)
    return false;
  bool same = compare(v, a, b);
  v->equal_pairs_version += !same;
  return same;
}

bool vf_equal(verifier *v, type *a, type *b) {
  if (a == b)
    return true;
  step(v);
  if (v->matching && equal_as_written(v, a, b))
    return true;
  a = vf_head(v, a);
  b = vf_head(v, b);
  if (a->flexible) /* matching the constraints of b may have set it */
    a = vf_head(v, a);
  if (a == b || compare(v, a, b))
    return true;
  v->equal_pairs_version++;
  return false;
}

static bool has_type(verifier *v, const type *tag, type *t) {
  for (uint32_t i = 0; i < tag->arity; i++)
    if (vf_equal(v, t, tag->args[i]))
      return true;
  return false;
}

static bool tag_within(verifier *v, const type *tag, const type *bound) {
  if (!tag)
    return !(bound->detail & TAG_PRESENT);
  if (bound->detail & ~tag->detail)
    return false;
  for (uint32_t i = 0; i < bound->arity; i++)
    if (!has_type(v, tag, bound->args[i]))
      return false;
  return true;
}

bool vf_within(verifier *v, type *t, type *bounds) {
  type *row = vf_any_row(v, t);
  if (!row || (bounds->detail & ~row->detail) || (row->detail & ~bounds->detail & ROW_OBJECT))
    return false;
  if (bounds->detail & ROW_CLOSED)
    for (uint32_t i = 0; i < row->arity; i++)
      if (!vf_find_tag(bounds, row->args[i]->name))
        return false;
  for (uint32_t i = 0; i < bounds->arity; i++)
    if (!tag_within(v, vf_find_tag(row, bounds->args[i]->name), bounds->args[i]))
      return false;
  return true;
}
