/* The components of modules: the declaration behind each compound path, and normal forms. */
#include "types/modules/module.h"

#include "diagnostics/kinds/modules.def"
#include "types/graph/store.h"
#include "types/modules/subst.h"

static void count_step(type_store *ts, uint32_t *steps) {
  guard_depth(ts->ctx);
  if (++*steps > LONGEST_CHAIN)
    fail(ts->ctx, ts->ctx->at, msg_cyclic_module());
}

/* For `module type S = T`, T; else NULL. */
static path *next_name(type_store *ts, path *name) {
  const module_type *t = module_type_of(ts, name)->type;
  return t && t->kind == MT_IDENT ? t->path : NULL;
}

static path *last_name(type_store *ts, path *name) {
  path *last = end_of_chain(ts, name, next_name);
  if (!last)
    fail(ts->ctx, ts->ctx->at, msg_cyclic_module());
  return last;
}

module_type *unfold_module_type(type_store *ts, module_type *t) {
  if (t->kind != MT_IDENT)
    return t;
  path *last = last_name(ts, t->path);
  module_type *definition = module_type_of(ts, last)->type;
  return definition ? definition : last == t->path ? t : named_module_type(ts, MT_IDENT, last);
}

module_type *module_shape(type_store *ts, path *module) {
  return unfold_module_type(ts, module_of(ts, normal_path(ts, module))->type);
}

module_type *module_type_shape(type_store *ts, module_type *t) {
  t = unfold_module_type(ts, t);
  return t->kind == MT_ALIAS ? module_shape(ts, t->path) : t;
}

/* The components of M.N come straight from the signature written within M's, under both prefixes.
 * Going through the copy that is M.N's type would rewrite them once for each level of nesting. */
static subst *prefixing_of(type_store *ts, path *module, signature *sig) {
  if (module->kind == PATH_DOT && normal_path(ts, module) == module &&
      module_signature(ts, module->parent)) {
    const subst *outer = module->parent->cache->prefixing;
    path *written = signature_find(ts, prefixed_signature(outer), NS_MODULE, module->name);
    const module_type *type = module_of(ts, written)->type;
    if (type->kind == MT_SIGNATURE)
      return subst_prefixing(ts, outer, type->signature, module);
  }
  return subst_prefixing(ts, NULL, sig, module);
}

signature *module_signature(type_store *ts, path *module) {
  if (module->cache && module->cache->components)
    return module->cache->components;
  const module_type *shape = module_shape(ts, module);
  if (shape->kind != MT_SIGNATURE)
    return NULL;
  path_cache *cache = cache_of(ts, module);
  cache->prefixing = prefixing_of(ts, module, shape->signature);
  return cache->components = shape->signature;
}

path *module_find(type_store *ts, path *module, name_space space, symbol *name) {
  signature *sig = module_signature(ts, module);
  const sig_entry *entry = sig && name ? item_entries(ts, sig, space, name) : NULL;
  return entry ? entry_path(ts, module, sig, entry) : NULL;
}

static _Noreturn void fail_missing(type_store *ts, const path *p) {
  if (p->is_constant)
    fail(ts->ctx, ts->ctx->at, msg_interface_type_missing(p->name));
  fail(ts->ctx, ts->ctx->at, msg_used_before_provided(p->name ? p->name->text : "A functor"));
}

static void *component_decl(type_store *ts, path *p) {
  const subst *s = module_signature(ts, p->parent) ? p->parent->cache->prefixing : NULL;
  path *ident = s ? signature_find(ts, prefixed_signature(s), p->space, p->name) : NULL;
  if (!ident)
    fail_missing(ts, p);
  return subst_decl(ts, s, ident);
}

path *copied_item(type_store *ts, path *item, const subst **how) {
  if (item->kind == PATH_IDENT)
    return pending_origin(item, how);
  if (item->decl || item->kind != PATH_DOT || item->parent->space != NS_MODULE ||
      !module_signature(ts, item->parent))
    return NULL;
  *how = item->parent->cache->prefixing;
  return signature_find(ts, prefixed_signature(*how), item->space, item->name);
}

path *written_item(type_store *ts, path *item) {
  for (int i = 0; i < MOST_COPIES; i++) {
    const subst *how = NULL;
    path *original = copied_item(ts, item, &how);
    if (!original)
      break;
    item = original;
  }
  return item;
}

/* An inline record, or the row of a private variant. */
static type_decl *inner_type_decl(type_store *ts, path *p) {
  if (p->parent->space == NS_CONSTRUCTOR)
    return extension_of(ts, p->parent)->inline_record;
  type_decl *owner = type_of(ts, p->parent);
  const constructor_decl *c = find_constructor(ts, owner, p->name);
  if (c)
    return c->inline_record;
  type_decl *row = new_abstract_decl(ts, owner->params.count, owner->loc);
  row->variances = owner->variances; /* shared, as they may still be being inferred */
  return row;
}

static module_decl *application_decl(type_store *ts, path *p) {
  const module_type *functor = module_shape(ts, p->parent);
  if (functor->kind != MT_FUNCTOR || !functor->param)
    fail_missing(ts, p);
  const subst *s = subst_of(ts, NULL, functor->param, p->argument);
  module_decl *decl = NEW(ts->arena, module_decl);
  decl->type = subst_module_type(ts, s, functor->result);
  return decl;
}

static void *compute_decl(type_store *ts, path *p) {
  if (p->kind == PATH_IDENT)
    return p->thunk ? p->thunk->force(ts, p->thunk, p) : NULL;
  if (p->kind == PATH_APPLY)
    return application_decl(ts, p);
  return p->parent->space == NS_MODULE ? component_decl(ts, p) : inner_type_decl(ts, p);
}

void *force_decl(type_store *ts, path *p) {
  guard_depth(ts->ctx);
  arena *nodes = ts->nodes;
  ts->nodes = ts->arena; /* the declaration outlives the item that asks for it */
  void *decl = compute_decl(ts, p);
  ts->nodes = nodes;
  if (!decl)
    fail_missing(ts, p);
  if (p->is_constant && ((type_decl *)decl)->params.count)
    fail(ts->ctx, ts->ctx->at, msg_interface_type_arity(p->name));
  return p->decl = decl;
}

static path *with_normal_parts(type_store *ts, path *p) {
  if (p->kind == PATH_IDENT)
    return p;
  path *parent = normal_path(ts, p->parent);
  if (p->kind == PATH_APPLY)
    return path_apply(ts, parent, normal_path(ts, p->argument));
  return parent == p->parent ? p : path_dot(ts, parent, p->space, p->name);
}

path *normal_path(type_store *ts, path *p) {
  if (p->cache && p->cache->normal)
    return p->cache->normal;
  guard_depth(ts->ctx);
  path *normal = with_normal_parts(ts, p);
  if (p->space != NS_MODULE)
    return normal;
  const module_type *t = unfold_module_type(ts, module_of(ts, normal)->type);
  if (t->kind == MT_ALIAS)
    normal = normal_path(ts, t->path);
  return cache_of(ts, p)->normal = normal;
}

path *normal_module_type_path(type_store *ts, path *p) {
  for (uint32_t steps = 0;; count_step(ts, &steps)) {
    p = normal_path(ts, last_name(ts, p));
    const module_type *t = module_type_of(ts, p)->type;
    if (!t || t->kind != MT_IDENT)
      return p;
    p = t->path;
  }
}
