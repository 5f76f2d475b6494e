/* Erasing identifiers from a module type. It is copied first, and the copy is rewritten in place.
 * Each function here returns false or NULL when it meets an identifier that it cannot erase. */
#include "types/modules/nondep.h"

#include "base/language.h"
#include "types/graph/expand.h"
#include "types/graph/store.h"
#include "types/modules/eraser.h"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "types/modules/subst.h"

/* Which way the result may differ: a supertype, a subtype, or neither. */
typedef enum leeway { LEEWAY_WIDER, LEEWAY_NARROWER, LEEWAY_NONE } leeway;

/* An abbreviation of a private abbreviation that cannot be named becomes private itself. Only the
 * head is revealed: further in, that would let clients forge values of the private type. */
static void widen_manifest(eraser *e, type_decl *decl) {
  type *revealed = decl->manifest;
  e->has_widened = true;
  decl->manifest = NULL;
  while (!decl->manifest && decl->kind == DECL_ABSTRACT &&
         (revealed = expand_private_once(e->ts, revealed)))
    decl->manifest = erase_type(e, revealed);
  if (decl->manifest)
    decl->is_private = true;
}

static bool erase_type_decl(eraser *e, type_decl *decl, leeway may) {
  FOR_EACH (i, decl->params)
    erase_place(e, &decl->params.items[i]);
  if (e->failed)
    return false;
  if (decl->self)
    decl->self = erase_type(e, decl->self);
  for_each_member_type(decl, erase_place, e);
  if (e->failed) {
    if (may != LEEWAY_WIDER)
      return false;
    e->has_widened = true;
    decl->kind = DECL_ABSTRACT;
    decl->constructors.count = decl->fields.count = 0;
    decl->is_unboxed = false;
  }
  type *manifest = decl->manifest ? erase_type(e, decl->manifest) : NULL;
  if (manifest || !decl->manifest)
    decl->manifest = manifest;
  else if (may == LEEWAY_WIDER)
    widen_manifest(e, decl);
  else
    return false;
  decl->is_private &= decl->manifest || decl->kind != DECL_ABSTRACT;
  return true;
}

static bool erase_extension(eraser *e, constructor_decl *decl) {
  for_each_declared_type(NS_CONSTRUCTOR, decl, erase_place, e);
  if (e->failed || repr(decl->result)->kind != TYPE_CONSTR)
    return false;
  decl->owner = repr(decl->result)->head.path;
  return true;
}

/* For any item but a module or a module type. */
static bool erase_declaration(eraser *e, path *item, leeway may) {
  void *decl = decl_of(e->ts, item);
  if (item->space == NS_CONSTRUCTOR) {
    constructor_decl *extension = decl;
    if (extension->rebinds && is_erased(e, extension->rebinds))
      extension->rebinds = NULL;
  }
  erase_ill_typed(e, doubtful_applications(e, item));
  if (!find_path_in_item(e->ts, item, is_erased, e))
    return true;
  forget_expansions(e->ts);
  forget_copies(e, 0);
  e->failed = false;
  if (item->space == NS_TYPE)
    return erase_type_decl(e, decl, may);
  if (item->space == NS_CONSTRUCTOR)
    return erase_extension(e, decl);
  for_each_declared_type(item->space, decl, erase_place, e);
  return !e->failed;
}

static module_type *erase_module_type(eraser *e, module_type *t, leeway may);

static bool erase_module(eraser *e, path *module, leeway may) {
  module_decl *decl = module_of(e->ts, module);
  module_type *erased = erase_module_type(e, decl->type, may);
  if (erased)
    decl->type = erased;
  return erased != NULL;
}

static bool erase_module_type_item(eraser *e, path *item, leeway may) {
  module_type_decl *decl = module_type_of(e->ts, item);
  if (!decl->type)
    return true;
  decl->type = erase_module_type(e, decl->type, LEEWAY_NONE);
  if (decl->type)
    return true;
  e->has_widened = true;
  return may == LEEWAY_WIDER && has_feature(e->ts->ctx, FEATURE_FORGOTTEN_MODULE_TYPES);
}

static bool erase_item(eraser *e, path *item, leeway may) {
  e->why->item = NULL;
  bool done = item->space == NS_MODULE        ? erase_module(e, item, may)
              : item->space == NS_MODULE_TYPE ? erase_module_type_item(e, item, may)
                                              : erase_declaration(e, item, may);
  if (done && item->space != NS_VALUE)
    redefine_ident(e->ts, item, decl_of(e->ts, item));
  else if (!done && !e->why->item)
    e->why->item = item;
  return done;
}

/* `origin`, if known, is what `sig` was copied from. A value that has nothing to erase there need
 * not be computed in the copy, which spares most of a large functor's result. */
static bool erase_signature(eraser *e, signature *sig, const signature *origin, leeway may) {
  FOR_EACH (i, sig->items) {
    sig_item item = sig->items.items[i];
    if (origin && item.ident->space == NS_VALUE &&
        !mentions_erased(e, value_of(e->ts, origin->items.items[i].ident)->type) &&
        !doubtful_applications(e, origin->items.items[i].ident).count)
      continue;
    if (!item.hidden && !erase_item(e, item.ident, may))
      return false;
  }
  if (e->has_widened) /* a type may have lost its members */
    unshare_index(e->ts, sig);
  return true;
}

static module_type *erase_name(eraser *e, module_type *t, leeway may) {
  type_store *ts = e->ts;
  erase_if_ill_typed(e, t->path);
  if (!is_erased(e, t->path))
    return t;
  e->has_widened |= t->kind == MT_ALIAS;
  module_type *meaning =
      t->kind == MT_ALIAS ? module_of(ts, t->path)->type : module_type_of(ts, t->path)->type;
  if (!meaning)
    return cannot_erase(e, t->path);
  return erase_module_type(e, subst_module_type(ts, subst_new(ts, NULL), meaning), may);
}

static leeway opposite(leeway may) {
  if (may == LEEWAY_NONE)
    return may;
  return may == LEEWAY_WIDER ? LEEWAY_NARROWER : LEEWAY_WIDER;
}

static module_type *erase_functor(eraser *e, module_type *t, leeway may) {
  if (t->param && !erase_item(e, t->param, opposite(may)))
    return NULL;
  module_type *result = erase_module_type(e, t->result, may);
  return result ? functor_type(e->ts, t->param, result) : NULL;
}

static module_type *erase_module_type(eraser *e, module_type *t, leeway may) {
  guard_depth(e->ts->ctx);
  switch (t->kind) {
  case MT_SIGNATURE:
    return erase_signature(e, t->signature, NULL, may) ? t : NULL;
  case MT_FUNCTOR:
    return erase_functor(e, t, may);
  case MT_IDENT:
  case MT_ALIAS:
    break;
  }
  return erase_name(e, t, may);
}

module_type *result_without_argument(type_store *ts, module_type *functor, path *stand_in,
                                     dependence *why) {
  path *param = functor->param;
  const subst *s = subst_of(ts, NULL, param, stand_in);
  module_type *result = subst_module_type(ts, s, functor->result);

  eraser e = {.ts = ts, .why = why};
  map_add(ts->arena, &e.erased, param);
  map_add(ts->arena, &e.erased, stand_in);
  *why = (dependence){NULL, NULL};
  if (functor->result->kind != MT_SIGNATURE)
    return erase_module_type(&e, result, LEEWAY_WIDER);
  return erase_signature(&e, result->signature, functor->result->signature, LEEWAY_WIDER) ? result
                                                                                          : NULL;
}

/* A weak variant is not copied, so it still has the original identifiers. */
static signature *erase_hidden(eraser *e, sig_item_list items) {
  type_store *ts = e->ts;
  signature *copy = fresh_signature(ts, new_signature(ts, items), SAME_SCOPE);
  FOR_EACH (i, items) {
    if (!items.items[i].hidden)
      continue;
    map_add(ts->arena, &e->erased, items.items[i].ident);
    map_add(ts->arena, &e->erased, copy->items.items[i].ident);
  }
  return erase_signature(e, copy, NULL, LEEWAY_WIDER) ? copy : NULL;
}

bool needs_hidden_items(type_store *ts, sig_item_list items) {
  eraser e = {.ts = ts, .why = &(dependence){NULL, NULL}};
  erase_hidden(&e, items);
  return e.has_met;
}

signature *without_hidden_items(type_store *ts, sig_item_list items, dependence *why) {
  *why = (dependence){NULL, NULL};
  signature *copy = erase_hidden(&(eraser){.ts = ts, .why = why}, items);
  return copy ? new_signature(ts, visible_items(ts, copy->items)) : NULL;
}
