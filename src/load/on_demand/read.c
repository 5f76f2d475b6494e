/* Typing one pending item by the ordinary rules, with shortcuts that keep them from reading more:
 * a nested signature is declared on demand too, and a type that the item names is left unread. */
#include "load/on_demand/pending.h"

#include "diagnostics/kinds/modules.def"
#include "syntax/parse/parse.h"
#include "typing/lookup.h"
#include "typing/module/body.h"
#include "typing/warn/warn.h"

typedef struct item_reading {
  rule_shortcuts shortcuts; /* first, so that they lead back here */
  pending_item *item;
  const pending_item *part_of;
  const item *parsed;
  sig_item_list typed;
  typer *t;
  replayed_scope scope;
  bool is_ahead;
  path_list assumed; /* the types that have a provisional declaration */
} item_reading;

static void replay(typer *t, const replayed_scope *scope) {
  guard_depth(t->ctx);
  if (scope->outer)
    replay(t, scope->outer);
  if (scope->opened)
    env_open(t->env, scope->opened);
  else if (scope->param)
    env_add(t->env, scope->param);
  else
    env_open_items(t->env, scope->sig, scope->from, scope->to);
}

/* ---- Types ---- */

/* A module that has not been read is taken to have the component. If it has not, that shows when
 * the component's declaration is asked for. */
static path *lookup_unread(typer *t, name_space space, const longident *name) {
  if (!name->prefix || name->argument)
    return lookup(t, space, name);
  guard_depth(t->ctx);
  path *module = lookup_unread(t, NS_MODULE, name->prefix);
  return module->decl ? lookup(t, space, name) : path_dot(t->types, module, space, name->name);
}

/* [@@ahead] takes a built-in type out of the large recursive group after it, so that it can be
 * read alone. Meanwhile the types of that group pass for abstract and invariant. */
static void assume_invariant(item_reading *r, path *constructor, uint32_t arity) {
  typer *t = r->t;
  type_decl *decl = new_abstract_decl(t->types, arity, r->item->loc);
  FOR_EACH (i, decl->params)
    decl->variances[i] = exact_variance(DEPENDS_EXACTLY);
  constructor->decl = decl;
  VEC_PUSH(t->ctx->arena, r->assumed, constructor);
}

static bool stands_ahead(const pending_item *p, const item *it) {
  return p->owner->interface->is_builtin && it->kind == Itype &&
         find_attribute(it->desc.type.defs.items[0]->attributes, "ahead");
}

/* Reading the other types of its group is what shows a cycle of abbreviations. */
static bool must_be_read(const item_reading *r, const path *constructor) {
  if (!r->part_of || constructor->kind != PATH_IDENT || constructor->thunk_data != r->part_of)
    return false;
  type_def_list defs = r->parsed->desc.type.defs;
  FOR_EACH (i, defs)
    if (defs.items[i]->manifest)
      return true;
  return false;
}

/* A type with arguments may have constraints, unless it is built in. */
static path *unread_type(rule_shortcuts *self, const longident *name, uint32_t arity) {
  item_reading *r = (item_reading *)self;
  const lazy_signature *owner = r->item->owner;
  if (arity && !owner->interface->is_builtin)
    return NULL;
  path *constructor = lookup_unread(r->t, NS_TYPE, name);
  if (constructor->decl || must_be_read(r, constructor))
    return NULL;
  constructor->is_constant |= !arity;
  if (r->is_ahead)
    assume_invariant(r, constructor, arity);
  return constructor;
}

/* ---- Nested signatures ---- */

static const module_type_expr *module_type_in(const item *it) {
  if (it->kind == Imodule)
    return it->desc.module->type;
  if (it->kind == Imodtype)
    return it->desc.modtype.type;
  return it->kind == Iinclude ? it->desc.include.type : NULL;
}

static bool holds(const module_type_expr *e, const module_type_expr *part) {
  return e && span_contains(e->loc, part->loc);
}

/* The scope of `wanted`, if only functors and `with` lead to it from `e`; else NULL. The rules are
 * at `wanted`, so they have bound the parameters on the way. */
static const replayed_scope *scope_at(typer *t, const replayed_scope *scope,
                                      const module_type_expr *e, const module_type_expr *wanted) {
  while (e && e != wanted) {
    if (e->kind != MTfunctor) {
      e = e->kind == MTwith ? e->desc.with.body : NULL;
      continue;
    }
    functor_param param = e->desc.functor.param;
    bool is_in_param = holds(param.type, wanted);
    if (!is_in_param && param.name.name)
      scope = keep_scope(
          t, (replayed_scope){scope, .param = env_find(t->env, NS_MODULE, param.name.name)});
    e = is_in_param ? param.type : e->desc.functor.body;
  }
  return e ? scope : NULL;
}

static signature *unread_signature(rule_shortcuts *self, const module_type_expr *e) {
  const item_reading *r = (const item_reading *)self;
  const lazy_signature *owner = r->item->owner;
  const replayed_scope *scope =
      scope_at(r->t, keep_scope(r->t, r->scope), module_type_in(r->parsed), e);
  return scope ? declare_nested(owner->interface, e->desc.items, scope) : NULL;
}

/* ---- Items ---- */

/* Only the syntax of a module is needed afterwards, for the items of its signature. */
static const item *parse_pending(typer *t, const pending_item *p) {
  name_space space = p->owner->sig->items.items[p->position].ident->space;
  arena *tree = space == NS_MODULE || space == NS_MODULE_TYPE ? t->ctx->arena : t->tree;
  item_list items =
      parse_items_at(t->ctx, p->owner->interface->source, SOURCE_INTERFACE, p->loc, tree);
  if (items.count != 1 ||
      (items.items[0]->kind == Itype ? items.items[0]->desc.type.defs.count : 1) != p->count)
    fail(t->ctx, p->loc, msg_wrong_outline());
  return items.items[0];
}

static sig_item_list type_item(typer *t, const item *it) {
  if (it->kind == Iopen)
    return single_item(t, (sig_item){.ident = lookup_structure(t, it->desc.open->desc.name)});
  record_marks(t, it);
  return type_signature_item(t, it, PLAIN_READING);
}

/* The item sees those before this position. */
static uint32_t horizon_of(const item_reading *r) {
  if (r->is_ahead)
    return r->item->owner->sig->items.count;
  return r->item->position + (r->part_of ? r->part_of->count : 0);
}

static void type_in_scope(typer *t, void *data) {
  item_reading *r = data;
  pending_item *p = r->item;
  r->t = t;
  r->parsed = p->parsed ? p->parsed : parse_pending(t, p);
  r->is_ahead = stands_ahead(p, r->parsed);
  announce(p->owner->interface, r->parsed);
  r->scope = scope_of(p, horizon_of(r));
  replay(t, &r->scope);
  t->options.shortcuts = &r->shortcuts;
  t->types->level = p->level;
  t->ctx->at = p->loc;
  r->typed = type_item(t, r->parsed);
  t->options.shortcuts = NULL;
  FOR_EACH (i, r->assumed)
    r->assumed.items[i]->decl = NULL;
  r->typed.items = arena_copy(t->ctx->arena, r->typed.items, r->typed.count * sizeof(sig_item));
  p->level = t->types->level;
}

sig_item_list type_pending(pending_item *p, const pending_item *part_of) {
  const library_interface *interface = p->owner->interface;
  item_reading r = {{unread_type, unread_signature}, p, .part_of = part_of};
  interface->within(interface, type_in_scope, &r);
  return r.typed;
}
