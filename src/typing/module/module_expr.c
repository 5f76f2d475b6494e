/* Module expressions: paths and constraints, and the way to the other rules. */
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "types/modules/subst.h"
#include "typing/check/check.h"
#include "typing/errors.h"
#include "typing/lookup.h"
#include "typing/module/body.h"
#include "typing/module/weak.h"

tmodule *new_tmodule(typer *t, tmodule_kind kind, span loc, module_type *type) {
  tmodule *m = NEW(t->tree, tmodule);
  *m = (tmodule){.kind = kind, .loc = loc, .type = type};
  t->met_module = true;
  return m;
}

tmodule *seen_as(typer *t, tmodule *m, module_type *type, span loc) {
  tmodule *seen = new_tmodule(t, TMconstraint, loc, type);
  seen->tdesc.body = m;
  seen->weak = m->weak;
  return seen;
}

module_type *path_module_type(typer *t, path *module, bool aliases) {
  type_store *ts = t->types;
  if (module_of(ts, module)->type->kind == MT_ALIAS)
    module = normal_path(ts, module);
  return strengthen(ts, module_of(ts, module)->type, module, aliases && can_be_aliased(module));
}

static tmodule *type_path(typer *t, const module_expr *m) {
  path *module = lookup(t, NS_MODULE, m->desc.name);
  tmodule *typed = new_tmodule(t, TMident, m->loc, named_module_type(t->types, MT_ALIAS, module));
  typed->tdesc.path = module;
  return typed;
}

/*  Γ ⊢ m : T    T ≤ S
 *  ------------------
 *   Γ ⊢ (m : S) : S */
static tmodule *type_constrained(typer *t, const module_expr *m, module_setting where) {
  where.has_signature = true;
  tmodule *inner = type_matched_module(t, m->desc.constraint.body, where);
  module_type *wanted = type_module_type(t, m->desc.constraint.type, PLAIN_READING);
  fix_weak_variables_of_functor(t, inner, wanted);
  expect_module_type(t, inner->type, wanted, inner->loc);
  return seen_as(t, inner, wanted, m->loc);
}

static tmodule *type_by_kind(typer *t, const module_expr *m, module_setting where) {
  switch (m->kind) {
  case Mident:
    return type_path(t, m);
  case Mstruct:
    return type_structure(t, m, where);
  case Mfunctor:
    return type_functor(t, m);
  case Mapply:
    return type_application(t, m, where);
  case Mconstraint:
    return type_constrained(t, m, where);
  case Munpack:
    return type_unpack(t, m, where);
  case Mextension:
    break;
  }
  reject_extension(t, m->desc.extension);
}

tmodule *type_matched_module(typer *t, const module_expr *m, module_setting where) {
  guard_depth(t->ctx);
  t->ctx->at = m->loc;
  warning_state warnings = t->warnings;
  apply_warning_attributes(t, m->attributes);
  tmodule *typed = type_by_kind(t, m, where);
  t->warnings = warnings;
  return typed;
}

tmodule *type_module_or_alias(typer *t, const module_expr *m, module_setting where) {
  tmodule *typed = type_matched_module(t, m, where);
  if (typed->kind != TMident || can_be_aliased(typed->tdesc.path))
    return typed;
  module_type *declared = module_of(t->types, typed->tdesc.path)->type;
  typed->type =
      declared->kind == MT_ALIAS ? declared : path_module_type(t, typed->tdesc.path, false);
  return typed;
}

tmodule *type_module(typer *t, const module_expr *m, module_setting where) {
  tmodule *typed = type_matched_module(t, m, where);
  if (typed->type->kind == MT_ALIAS)
    typed->type = path_module_type(t, typed->type->path, true);
  return typed;
}
