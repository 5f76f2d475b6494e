/* Atomic record fields: `mutable f : t [@atomic]`, and their locations. */
#include "typing/recent/recent.h"

#include "typing/warn/warn.h"

/* To an older version it is one more attribute that means nothing. */
bool is_declared_atomic(typer *t, const field_def *def) {
  if (!find_attribute(def->attributes, "atomic") || !has_feature(t->ctx, FEATURE_ATOMIC_FIELDS))
    return false;
  if (!def->is_mutable)
    reject(t, def->loc, msg_immutable_atomic(def->name.name));
  t->ctx->language.has_recent_forms = true;
  return true;
}

void check_matchable(typer *t, const field_decl *field, const pattern *p) {
  if (field->is_atomic && p->kind != Pany)
    reject(t, p->loc, msg_atomic_in_pattern(field->name));
}

/*  Γ ⊢ e.f : τ    f is atomic
 *  ---------------------------------------
 *  Γ ⊢ [%atomic.loc e.f] : τ atomic_loc
 *
 * Through one instance of a polymorphic field, a value could be stored for all the others. */
texpression *type_atomic_loc(typer *t, const expression *e, expected want) {
  require_feature(t->ctx, FEATURE_ATOMIC_FIELDS, e->loc);
  const expression *access = attribute_expression(e->desc.extension);
  if (!access || access->kind != Field)
    reject(t, e->loc, msg_atomic_loc_payload());
  const texpression *read = type_field(t, access, (expected){0}); /* which is never a hole */
  const field_decl *field = read->tdesc.field.access->field;
  if (!field->is_atomic)
    reject(t, e->loc, msg_not_atomic(field->name));
  if (field->universals.count)
    reject(t, e->loc, msg_polymorphic_atomic(field->name));
  use_field(t, field, USED_TO_ASSIGN, access->desc.field.name);
  type *location = new_constr1(t->types, t->types->predef.atomic_loc, read->typ);
  texpression *typed = new_texpression(t, Tatomic_loc, e, location);
  typed->tdesc.field = read->tdesc.field;
  expect_type(t, e, location, want);
  return typed;
}
