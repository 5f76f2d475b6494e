/* Lazy substitution in module types, and strengthening, which rides on it. */
#include "types/graph/store.h"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "types/modules/subst.h"

/* How the identifiers of one copy get their declarations. Each has its origin as its thunk_data. */
typedef struct delayed_copy {
  thunk base;
  const subst *s;
  path *strengthened_by; /* or NULL */
  bool aliases;
} delayed_copy;

static void strengthen_type(type_store *ts, type_decl *decl, path *same) {
  bool only_private = decl->is_private && decl->kind == DECL_ABSTRACT;
  if (decl->manifest && !only_private)
    return;
  decl->manifest = generic_application(ts, same, decl->params);
  decl->is_private &= !only_private;
}

static void strengthen_decl(type_store *ts, const delayed_copy *how, const path *ident,
                            void *decl) {
  if (ident->space == NS_VALUE || ident->space == NS_CONSTRUCTOR || is_class_item(ident) ||
      !ident->name)
    return;
  path *same = path_dot(ts, how->strengthened_by, ident->space, ident->name);
  if (ident->space == NS_TYPE) {
    strengthen_type(ts, decl, same);
  } else if (ident->space == NS_MODULE_TYPE) {
    module_type_decl *m = decl;
    if (!m->type)
      m->type = named_module_type(ts, MT_IDENT, same);
  } else {
    module_decl *m = decl;
    if (m->type->kind != MT_ALIAS)
      m->type = how->aliases ? named_module_type(ts, MT_ALIAS, same)
                             : strengthen(ts, m->type, same, false);
  }
}

static void *force_copy(type_store *ts, const thunk *self, path *ident) {
  const delayed_copy *how = (const delayed_copy *)self;
  void *decl = subst_decl(ts, how->s, ident->thunk_data);
  if (how->strengthened_by)
    strengthen_decl(ts, how, ident, decl);
  return decl;
}

path *pending_origin(const path *ident, const subst **how) {
  if (ident->decl || !ident->thunk || ident->thunk->force != force_copy)
    return NULL;
  *how = ((const delayed_copy *)ident->thunk)->s;
  return ident->thunk_data;
}

static delayed_copy *delay(type_store *ts, const subst *s) {
  delayed_copy *how = NEW(ts->arena, delayed_copy);
  *how = (delayed_copy){.base = {force_copy}, .s = s};
  return how;
}

static path *copy_ident(type_store *ts, const delayed_copy *how, path *origin, int32_t scope) {
  path *copy = new_lazy_ident(ts, origin->space, origin->name,
                              scope == SAME_SCOPE ? origin->scope : scope, &how->base, origin);
  copy->is_parameter = origin->is_parameter;
  return copy;
}

static signature *copy_signature(type_store *ts, delayed_copy *how, signature *sig, int32_t scope) {
  subst *renaming = subst_new(ts, how->s);
  how->s = renaming;
  const delayed_copy *plain = how->strengthened_by ? delay(ts, renaming) : how;
  signature *copy = NEW(ts->arena, signature);
  copy->index = sig->index;
  start_batch(ts);
  copy->batch = ts->batch;
  VEC_INIT(ts->arena, copy->items, sig->items.count);
  FOR_EACH (i, sig->items) {
    sig_item item = sig->items.items[i];
    path *origin = item.ident;
    item.ident = copy_ident(ts, item.hidden ? plain : how, origin, scope);
    if (origin->space != NS_VALUE)
      subst_add(ts, renaming, origin, item.ident);
    copy->items.items[i] = item;
  }
  return copy;
}

signature *subst_signature(type_store *ts, const subst *s, signature *sig, int32_t scope) {
  return copy_signature(ts, delay(ts, s), sig, scope);
}

static module_type *subst_functor(type_store *ts, const subst *s, const module_type *t) {
  if (!t->param)
    return functor_type(ts, NULL, subst_module_type(ts, s, t->result));
  path *param = copy_ident(ts, delay(ts, s), t->param, SAME_SCOPE);
  const subst *renaming = subst_of(ts, s, t->param, param);
  return functor_type(ts, param, subst_module_type(ts, renaming, t->result));
}

module_type *subst_module_type(type_store *ts, const subst *s, module_type *t) {
  guard_depth(ts->ctx);
  switch (t->kind) {
  case MT_IDENT:
  case MT_ALIAS: {
    const replacement *whole = subst_replacement(s, t->path);
    return whole ? whole->module_type : named_module_type(ts, t->kind, subst_path(ts, s, t->path));
  }
  case MT_SIGNATURE:
    return signature_type(ts, subst_signature(ts, s, t->signature, SAME_SCOPE));
  case MT_FUNCTOR:
    return subst_functor(ts, s, t);
  }
  return t;
}

void *subst_decl(type_store *ts, const subst *s, path *origin) {
  switch (origin->space) {
  case NS_VALUE:
    return subst_value(ts, s, value_of(ts, origin));
  case NS_TYPE:
    return subst_type_decl(ts, s, type_of(ts, origin));
  case NS_CONSTRUCTOR:
    return subst_extension(ts, s, extension_of(ts, origin));
  case NS_MODULE: {
    module_decl *decl = arena_copy(ts->arena, module_of(ts, origin), sizeof *decl);
    decl->type = subst_module_type(ts, s, decl->type);
    return decl;
  }
  case NS_MODULE_TYPE: {
    module_type_decl *decl = arena_copy(ts->arena, module_type_of(ts, origin), sizeof *decl);
    decl->type = decl->type ? subst_module_type(ts, s, decl->type) : NULL;
    return decl;
  }
  case NS_CLASS:
  case NS_CLASS_TYPE:
    return subst_class(ts, s, class_of(ts, origin));
  case NS_FIELD:
    break;
  }
  return NULL;
}

/* The result can now mention the parameter, so that needs a name. */
static module_type *strengthen_functor(type_store *ts, const module_type *t, path *functor) {
  path *param = t->param;
  if (!param->name) {
    param =
        new_ident(ts, NS_MODULE, intern_string(ts->ctx, "Arg"), param->scope, module_of(ts, param));
    param->is_parameter = true;
  }
  path *applied = path_apply(ts, functor, param);
  return functor_type(ts, param, strengthen(ts, t->result, applied, false));
}

static module_type *strengthened_copy(type_store *ts, const subst *s, signature *sig, path *module,
                                      bool aliases) {
  delayed_copy *how = delay(ts, s);
  how->strengthened_by = module;
  how->aliases = aliases;
  return signature_type(ts, copy_signature(ts, how, sig, SAME_SCOPE));
}

module_type *strengthen(type_store *ts, module_type *t, path *module, bool aliases) {
  guard_depth(ts->ctx);
  module_type *shape = unfold_module_type(ts, t);
  if (shape->kind == MT_FUNCTOR && shape->param)
    return strengthen_functor(ts, shape, module);
  if (shape->kind != MT_SIGNATURE)
    return shape;
  return strengthened_copy(ts, NULL, shape->signature, module, aliases);
}

module_type *subst_and_strengthen(type_store *ts, const subst *s, module_type *t, path *module) {
  if (t->kind == MT_SIGNATURE)
    return strengthened_copy(ts, s, t->signature, module, false);
  return strengthen(ts, subst_module_type(ts, s, t), module, false);
}
