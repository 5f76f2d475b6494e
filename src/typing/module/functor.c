/* Functors and their applications.
 *
 * A functor with a parameter is applicative: applied twice to one path, it gives the same types.
 * One that takes () is generative. */
#include "diagnostics/kinds/matching.def"
#include "diagnostics/kinds/modules.def"
#include "diagnostics/version.h"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "types/modules/nondep.h"
#include "types/modules/subst.h"
#include "typing/errors.h"
#include "typing/module/recursive.h"
#include "typing/module/weak.h"
#include "typing/warn/warn.h"

path *bind_functor_param(typer *t, functor_param param, sig_reading how) {
  if (!param.type)
    return NULL;
  module_type *type = type_module_type(t, param.type, how);
  path *ident = new_module(t->types, param.name.name, new_scope(t->types), type, param.name.loc);
  ident->is_parameter = true;
  if (ident->name)
    env_add(t->env, ident);
  return ident;
}

/*           Γ + X : S ⊢ m : T
 *  -----------------------------------------------
 *  Γ ⊢ functor (X : S) -> m : functor (X : S) -> T */
tmodule *type_functor(typer *t, const module_expr *m) {
  env_mark outer = env_save(t->env);
  int32_t level = t->types->level;
  path *param = bind_functor_param(t, m->desc.functor.param, PLAIN_READING);
  tmodule *result = type_module(t, m->desc.functor.body, (module_setting){.in_applicative = param});
  settle_weak_variants(t, result->weak, level);
  env_restore(t->env, outer);
  tmodule *typed = new_tmodule(t, TMfunctor, m->loc, functor_type(t->types, param, result->type));
  typed->tdesc.functor.param = param;
  typed->tdesc.functor.body = result;
  typed->weak = result->weak;
  return typed;
}

static bool defines_types(type_store *ts, module_type *t);

static bool item_defines_types(type_store *ts, path *item) {
  if (item->space == NS_TYPE) {
    const type_decl *decl = type_of(ts, item);
    return !decl->manifest || (decl->is_private && decl->kind == DECL_ABSTRACT);
  }
  if (item->space == NS_CONSTRUCTOR)
    return extension_of(ts, item)->inline_record != NULL;
  if (item->space == NS_MODULE)
    return defines_types(ts, module_of(ts, item)->type);
  return item->space == NS_MODULE_TYPE;
}

/* Whether the types of a module of this type may differ from one evaluation to the next. */
static bool defines_types(type_store *ts, module_type *t) {
  guard_depth(ts->ctx);
  t = unfold_module_type(ts, t);
  if (t->kind == MT_FUNCTOR)
    return defines_types(ts, t->result);
  for (uint32_t i = 0; t->kind == MT_SIGNATURE && i < t->signature->items.count; i++) {
    if (item_defines_types(ts, t->signature->items.items[i].ident))
      return true;
  }
  return t->kind == MT_IDENT;
}

void check_no_fresh_types(typer *t, module_type *made, module_setting where, span loc) {
  if (where.in_applicative && defines_types(t->types, made))
    reject(t, loc, msg_unpack_in_applicative_functor());
}

/* The first later parameter that the argument would fit, unless any module would; or NULL. */
static const path *later_parameter(type_store *ts, module_type *functor, module_type *argument) {
  for (;;) {
    guard_depth(ts->ctx);
    functor = unfold_module_type(ts, functor->result);
    if (functor->kind != MT_FUNCTOR || !functor->param)
      return NULL;
    module_type *wanted = unfold_module_type(ts, module_of(ts, functor->param)->type);
    bool is_empty = wanted->kind == MT_SIGNATURE && !wanted->signature->items.count;
    if (!is_empty && !match_module_types(ts, argument, wanted))
      return functor->param;
  }
}

static _Noreturn void reject_argument(typer *t, module_type *functor, module_type *argument,
                                      span loc, const module_mismatch *m) {
  const message *fault = show_mismatch(t, m);
  const path *later =
      m->fault == FAULT_MISSING_ITEM ? later_parameter(t->types, functor, argument) : NULL;
  if (later && later->name && functor->param->name)
    reject_mismatch(t, loc, msg_functor_argument_skipped(functor->param->name, later->name, fault),
                    m);
  reject_mismatch(t, loc, msg_functor_argument_mismatch(fault), m);
}

static void check_argument(typer *t, module_type *functor, module_type *argument, span loc) {
  module_type *wanted = module_of(t->types, functor->param)->type;
  const module_mismatch *m = match_module_types(t->types, argument, wanted);
  if (m)
    reject_argument(t, functor, argument, loc, m);
  use_by_signature(t, argument, wanted, loc);
}

path *apply_functor_path(typer *t, path *functor, path *argument, span loc) {
  type_store *ts = t->types;
  module_type *shape = module_shape(ts, functor);
  if (shape->kind != MT_FUNCTOR)
    reject(t, loc, msg_path_not_a_functor(show_path(t, functor)));
  if (!shape->param)
    reject(t, loc, msg_generative_functor_in_path(show_path(t, functor)));
  check_argument(t, shape, named_module_type(ts, MT_ALIAS, argument), loc);
  path *applied = path_apply(ts, functor, argument);
  check_instantiated(t, module_of(ts, applied)->type, loc);
  return applied;
}

/* The path of a module, or NULL. A constraint hides types from its module's users, but does not
 * make them other types, so an argument keeps its path under one. */
static path *module_path(typer *t, const tmodule *m, bool through_constraints) {
  guard_depth(t->ctx);
  if (m->kind == TMconstraint && through_constraints)
    return module_path(t, m->tdesc.body, true);
  if (m->kind == TMident)
    return m->tdesc.path;
  if (m->kind != TMapply)
    return NULL;
  return through_constraints || m->tdesc.apply.is_named ? m->tdesc.apply.path : NULL;
}

static module_type *functor_shape(typer *t, const tmodule *functor) {
  module_type *shape = functor->type->kind == MT_ALIAS
                           ? module_shape(t->types, functor->type->path)
                           : unfold_module_type(t->types, functor->type);
  if (shape->kind != MT_FUNCTOR)
    reject(t, functor->loc, msg_not_a_functor(shape->kind == MT_SIGNATURE));
  return shape;
}

static void check_result(typer *t, const module_type *functor, path *argument, span loc) {
  type_store *ts = t->types;
  if (ts->has_recursive_modules)
    check_instantiated(
        t, subst_module_type(ts, subst_of(ts, NULL, functor->param, argument), functor->result),
        loc);
}

static module_type *result_for_anonymous(typer *t, module_type *functor, const tmodule *argument,
                                         span loc) {
  type_store *ts = t->types;
  span declared_at = module_of(ts, functor->param)->loc;
  path *stand_in = new_module(ts, functor->param->name, ts->level, argument->type, declared_at);
  stand_in->is_parameter = true;
  check_result(t, functor, stand_in, loc);
  dependence why;
  module_type *result = result_without_argument(ts, functor, stand_in, &why);
  if (!result)
    reject(t, loc, msg_anonymous_functor_argument(show_path(t, why.needs)));
  return result;
}

/* An application, with its functor named by what it is an alias of. */
static path *normal_head(typer *t, path *p) {
  guard_depth(t->ctx);
  if (p->kind == PATH_APPLY)
    return path_apply(t->types, normal_head(t, p->parent), p->argument);
  return module_of(t->types, p)->type->kind == MT_ALIAS ? normal_path(t->types, p) : p;
}

/*  Γ ⊢ f : functor (X : S) -> T    Γ ⊢ m : S
 *  -----------------------------------------
 *            Γ ⊢ f (m) : T[m/X]
 *
 * If m is not a path, the result is a supertype of T that does without X. If both are paths, its
 * types are those of the path f(m); but only the whole of f (m) (n) can tell whether it is one. */
static void apply_applicative(typer *t, tmodule *typed, module_type *shape, bool is_whole) {
  type_store *ts = t->types;
  const tmodule *functor = typed->tdesc.apply.functor;
  const tmodule *argument = typed->tdesc.apply.argument;
  check_argument(t, shape, argument->type, argument->loc);
  path *argument_path = module_path(t, argument, true);
  if (!argument_path) {
    typed->type = result_for_anonymous(t, shape, argument, typed->loc);
    return;
  }
  path *functor_path = module_path(t, functor, true);
  if (functor_path)
    typed->tdesc.apply.path = path_apply(ts, functor_path, argument_path);
  typed->tdesc.apply.is_named = module_path(t, functor, false) != NULL;
  check_result(t, shape, argument_path, typed->loc);
  const subst *s = subst_of(ts, NULL, shape->param, argument_path);
  typed->type =
      is_whole && typed->tdesc.apply.is_named
          ? subst_and_strengthen(ts, s, shape->result, normal_head(t, typed->tdesc.apply.path))
          : subst_module_type(ts, s, shape->result);
}

static bool is_unit_argument(const module_expr *m) {
  return m->kind == Mstruct && m->desc.items.count == 0;
}

static tmodule *type_applied(typer *t, const module_expr *m, module_setting where, bool is_whole) {
  guard_depth(t->ctx);
  if (m->kind != Mapply)
    return type_matched_module(t, m, where);
  module_setting as_argument = {where.in_applicative, .has_signature = true};
  tmodule *argument = type_matched_module(t, m->desc.apply.argument, as_argument);
  tmodule *functor = type_applied(t, m->desc.apply.functor, where, false);
  module_type *shape = functor_shape(t, functor);
  tmodule *typed = new_tmodule(t, TMapply, m->loc, shape->result);
  typed->tdesc.apply.functor = functor;
  append_weak(t, &typed->weak, functor->weak);
  append_weak(t, &typed->weak, argument->weak);
  if (shape->param) {
    if (m->desc.apply.argument->ghost && is_unit_argument(m->desc.apply.argument))
      require_feature(t->ctx, FEATURE_UNIT_FOR_STRUCTURE, m->loc);
    typed->tdesc.apply.argument = argument;
    apply_applicative(t, typed, shape, is_whole);
  } else if (is_unit_argument(m->desc.apply.argument)) {
    check_no_fresh_types(t, shape, where, m->loc);
    if (!m->desc.apply.argument->ghost)
      offer_edit(t, warn(t, argument->loc, msg_structure_for_unit()), msg_write_unit(),
                 argument->loc, "");
  } else {
    reject(t, m->loc, msg_generative_functor_argument());
  }
  return typed;
}

tmodule *type_application(typer *t, const module_expr *m, module_setting where) {
  return type_applied(t, m, (module_setting){.in_applicative = where.in_applicative}, true);
}
