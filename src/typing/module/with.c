/* Constraints on signatures: `with type`, `with module` and `with module type`.
 *
 * The signature is copied, and the named item of the copy gets a new declaration, which must be
 * included in its old one. With :=, the item is then removed, and replaced wherever it is used.
 * That takes another copy, so the types of a run of constraints are replaced all at once. */
#include "base/buffer.h"
#include "diagnostics/kinds/matching.def"
#include "diagnostics/kinds/modules.def"
#include "types/modules/include_decl.h"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "types/modules/subst.h"
#include "typing/decl/decl.h"
#include "typing/errors.h"
#include "typing/lookup.h"
#include "typing/module/recursive.h"
#include "typing/warn/warn.h"

/* One constraint at work. */
typedef struct refining {
  typer *t;
  const with_constraint *constraint;
  sig_reading how;
  VEC(symbol *) names; /* M, N, t for `with type M.N.t` */

  /* What := puts in the place of the item. */
  path *path;
  const type_decl *definition;
  module_type *module_type;
} refining;

static void list_names(refining *r, const longident *name) {
  guard_depth(r->t->ctx);
  if (!name->name)
    reject(r->t, name->loc, msg_with_functor_application());
  if (name->prefix)
    list_names(r, name->prefix);
  VEC_PUSH(r->t->tree, r->names, name->name);
}

static name_space constrained_space(const with_constraint *c) {
  if (c->kind == WITH_TYPE)
    return NS_TYPE;
  return c->kind == WITH_MODULE ? NS_MODULE : NS_MODULE_TYPE;
}

static const char *constrained_name(const refining *r) {
  return longident_text(r->t->ctx, r->constraint->name);
}

static void check_refinement(refining *r, const module_mismatch *m) {
  if (!m)
    return;
  message says = msg_with_mismatch(constrained_name(r), show_mismatch(r->t, m));
  reject_mismatch(r->t, r->constraint->loc, says, m);
}

/* For `type ('a, 'b) t := ('a, 'b) u`, the path u; else NULL. */
static path *renamed_type(const type_def *def, const type_decl *decl) {
  type *body = repr(decl->manifest);
  if (def->constraints.count || body->kind != TYPE_CONSTR || body->arity != decl->params.count)
    return NULL;
  FOR_EACH (i, decl->params) {
    if (repr(body->args[i]) != repr(decl->params.items[i]))
      return NULL;
  }
  return body->head.path;
}

void check_substitutable(typer *t, const type_def *def, const type_decl *decl) {
  if (!renamed_type(def, decl) && has_constraints(t->types, decl))
    reject(t, def->loc, msg_with_constrained_type());
}

static void refine_type(refining *r, path *ident) {
  typer *t = r->t;
  type_store *ts = t->types;
  type_decl *old = type_of(ts, ident);
  use_declared(t, ident);
  type_decl *decl = type_with_definition(t, r->constraint->type, ident);
  redefine_ident(ts, ident, decl);
  const message *reason = type_decl_mismatch(ts, ident, decl, old);
  if (reason) {
    path *original = new_ident(ts, NS_TYPE, ident->name, 0, old);
    check_refinement(r, &(module_mismatch){.fault = FAULT_ITEMS,
                                           .given_item = ident,
                                           .wanted_item = original,
                                           .reason = reason});
  }
  if (!r->constraint->destructive)
    return;
  r->path = renamed_type(r->constraint->type, decl);
  r->definition = decl;
  check_substitutable(t, r->constraint->type, decl);
}

static void refine_module(refining *r, path *ident) {
  typer *t = r->t;
  type_store *ts = t->types;
  r->path = lookup(t, NS_MODULE, r->constraint->module);
  module_type *old = module_of(ts, ident)->type;
  use_declared(t, ident);
  use_by_signature(t, named_module_type(ts, MT_ALIAS, r->path), old, r->constraint->loc);
  if (r->constraint->destructive) {
    check_refinement(r, match_module_types(ts, named_module_type(ts, MT_ALIAS, r->path), old));
    return;
  }
  module_type *type = path_module_type(t, r->path, false);
  check_refinement(r, match_module_types(ts, type, old));
  redefine_module(ts, ident, type);
}

static void refine_module_type(refining *r, path *ident) {
  type_store *ts = r->t->types;
  r->module_type = type_module_type(r->t, r->constraint->module_type, r->how);
  module_type *old = module_type_of(ts, ident)->type;
  if (old && !r->how.approximate)
    check_refinement(r, match_both_ways(ts, r->module_type, old));
  if (r->module_type->kind == MT_IDENT)
    r->path = r->module_type->path;
  module_type_decl decl = {.type = r->module_type, .loc = r->constraint->loc};
  redefine_ident(ts, ident, arena_copy(ts->arena, &decl, sizeof decl));
}

/* A search for the uses of an item that := removes. */
typedef struct use_search {
  refining *r;
  path *removed;
  path_list applications; /* those that have a module around `removed` as their argument */
} use_search;

static bool is_removed(void *data, path *p) {
  return p == ((use_search *)data)->removed;
}

static bool packs_removed(void *data, path *item) {
  type_store *ts = ((use_search *)data)->r->t->types;
  return is_core_item(item) && find_path_in_item(ts, item, is_removed, data);
}

static bool encloses_removed(const use_search *search, const path *module) {
  for (const path *p = search->removed; p->kind == PATH_DOT; p = p->parent) {
    if (p->parent == module)
      return true;
  }
  return false;
}

static bool note_applications(void *data, path *p) {
  use_search *search = data;
  guard_depth(search->r->t->ctx);
  for (; p->kind != PATH_IDENT; p = p->parent) {
    if (p->kind != PATH_APPLY)
      continue;
    if (encloses_removed(search, p->argument))
      VEC_PUSH(search->r->t->tree, search->applications, p);
    note_applications(search, p->argument);
  }
  return false;
}

/* Notes the applications in an item, and tells whether it is an alias of a module that changes. */
static bool aliases_changed_module(void *data, path *item) {
  use_search *search = data;
  type_store *ts = search->r->t->types;
  if (is_core_item(item))
    return find_path_in_item(ts, item, note_applications, search) != NULL;
  const module_type *type = item_module_type(ts, item);
  if (!type || (type->kind != MT_IDENT && type->kind != MT_ALIAS))
    return false;
  note_applications(search, type->path);
  return type->kind == MT_ALIAS && encloses_removed(search, type->path);
}

/* A submodule that loses an item may no longer do as an alias, or as a functor's argument. */
static void check_changed_modules(use_search *search, module_type *within) {
  typer *t = search->r->t;
  type_store *ts = t->types;
  span loc = search->r->constraint->loc;
  path *alias = find_nested_item(ts, within, aliases_changed_module, search);
  if (alias)
    reject(t, loc,
           msg_with_changes_alias(constrained_name(search->r),
                                  show_path(t, module_of(ts, alias)->type->path),
                                  show_path(t, alias)));
  FOR_EACH (i, search->applications) {
    path *applied = search->applications.items[i];
    module_type *wanted = module_of(ts, module_shape(ts, applied->parent)->param)->type;
    module_type *given = named_module_type(ts, MT_ALIAS, applied->argument);
    if (match_module_types(ts, given, wanted))
      reject(t, loc,
             msg_with_breaks_application(constrained_name(search->r), show_path(t, applied)));
  }
}

static void add_replacement(const refining *r, subst *s, path *removed) {
  type_store *ts = r->t->types;
  if (r->path)
    subst_add(ts, s, removed, r->path);
  else if (r->definition)
    subst_add_type(ts, s, removed, r->definition->params, r->definition->manifest);
  else if (r->module_type)
    subst_add_module_type(ts, s, removed, r->module_type);
}

/* Replaces `removed`, which is how the items of `sig` name the constrained item. */
static signature *substitute(refining *r, signature *sig, path *removed) {
  type_store *ts = r->t->types;
  use_search search = {.r = r, .removed = removed};
  if (!r->path && !r->definition && !r->module_type)
    return sig;
  if (removed->kind == PATH_DOT && !r->how.approximate)
    check_changed_modules(&search, signature_type(ts, sig));
  if (!r->path && r->module_type &&
      find_nested_item(ts, signature_type(ts, sig), packs_removed, &search))
    reject(r->t, r->constraint->loc, msg_with_breaks_package(constrained_name(r)));
  subst *s = subst_new(ts, NULL);
  add_replacement(r, s, removed);
  return subst_signature(ts, s, sig, SAME_SCOPE);
}

static void redefine_item(refining *r, path *ident) {
  switch (r->constraint->kind) {
  case WITH_TYPE:
    refine_type(r, ident);
    break;
  case WITH_MODULE:
    refine_module(r, ident);
    break;
  case WITH_MODULE_TYPE:
    refine_module_type(r, ident);
    break;
  }
}

/* An outline has only names and arities, so a constraint adds to it only by defining a module type.
 */
static bool adds_to_outline(typer *t, const with_constraint *c) {
  return c->kind == WITH_MODULE_TYPE && permits(t->ctx, FEATURE_EARLY_MODULE_TYPE_CONSTRAINTS);
}

static void refine_item(refining *r, sig_item *item) {
  if (!r->how.approximate || adds_to_outline(r->t, r->constraint))
    redefine_item(r, item->ident);
  item->hidden = r->constraint->destructive;
}

static signature *without_removed(type_store *ts, const signature *sig) {
  return new_signature(ts, visible_items(ts, sig->items));
}

static signature *refine(refining *r, signature *sig, uint32_t depth);

static signature *refine_submodule(refining *r, signature *sig, path *module, uint32_t depth) {
  type_store *ts = r->t->types;
  module_type *type = module_of(ts, module)->type;
  signature *inner = expect_signature(r->t, type, r->constraint->loc);
  inner = refine(r, fresh_signature(ts, inner, SAME_SCOPE), depth + 1);
  /* An alias already says all there is to say, so the constraint is only checked. */
  if (type->kind == MT_ALIAS && !r->constraint->destructive)
    return sig;
  redefine_module(ts, module, signature_type(ts, inner));
  if (!r->constraint->destructive)
    return sig;
  path *removed = module;
  for (uint32_t i = depth + 1; i < r->names.count; i++) {
    name_space space = i + 1 < r->names.count ? NS_MODULE : constrained_space(r->constraint);
    removed = path_dot(ts, removed, space, r->names.items[i]);
  }
  return substitute(r, sig, removed);
}

/* NULL if an outline lacks it. The type of a class is no item of its own, to be constrained. */
static sig_item *constrained_item(const refining *r, signature *sig, uint32_t depth) {
  name_space space = depth + 1 == r->names.count ? constrained_space(r->constraint) : NS_MODULE;
  const sig_entry *entry = item_entries(r->t->types, sig, space, r->names.items[depth]);
  sig_item *item = entry ? &sig->items.items[entry->position] : NULL;
  bool is_missing = !item || item->hidden;
  if (is_missing ? !r->how.approximate : item->place == GROUP_IMPLIED)
    reject(r->t, r->constraint->loc, msg_with_unknown_item(constrained_name(r)));
  return is_missing ? NULL : item;
}

/* `sig` is a fresh signature, and so is the result. */
static signature *refine(refining *r, signature *sig, uint32_t depth) {
  guard_depth(r->t->ctx);
  sig_item *item = constrained_item(r, sig, depth);
  if (!item)
    return sig;
  if (depth + 1 < r->names.count)
    return refine_submodule(r, sig, item->ident, depth);
  refine_item(r, item);
  return item->hidden ? substitute(r, without_removed(r->t->types, sig), item->ident) : sig;
}

/* A fresh signature, after some of its constraints. */
typedef struct refined {
  signature *sig;
  subst *pending; /* replaces its hidden types, which are abbreviations until then; or NULL */
} refined;

static signature *settle(type_store *ts, refined *so_far) {
  if (so_far->pending)
    *so_far = (refined){
        subst_signature(ts, so_far->pending, without_removed(ts, so_far->sig), SAME_SCOPE), NULL};
  return so_far->sig;
}

/* For a type of the signature itself, not of a submodule. */
static void refine_own_type(refining *r, refined *so_far) {
  type_store *ts = r->t->types;
  sig_item *item = constrained_item(r, so_far->sig, 0);
  if (!item)
    return;
  if (so_far->pending && !r->how.approximate)
    redefine_ident(ts, item->ident, subst_decl(ts, so_far->pending, item->ident));
  refine_item(r, item);
  if (!item->hidden)
    return;
  if (!so_far->pending)
    so_far->pending = subst_new(ts, NULL);
  add_replacement(r, so_far->pending, item->ident);
}

/* Asking for the type of `with module`'s target rejects it if it is one of the recursive modules
 * being declared, whose outline would be taken for its type. */
static bool changes_outline(refining *r) {
  const with_constraint *c = r->constraint;
  if (c->kind == WITH_MODULE) {
    r->path = lookup(r->t, NS_MODULE, c->module);
    module_of(r->t->types, r->path);
  }
  return c->destructive || adds_to_outline(r->t, c);
}

/* `S with a with b` is `S with a and b`, unless each has to be checked for cycles. */
static refined apply_constraints(typer *t, const module_type_expr *e, sig_reading how) {
  guard_depth(t->ctx);
  type_store *ts = t->types;
  const module_type_expr *base = e->desc.with.body;
  refined so_far = {0};
  if (base->kind == MTwith && !base->attributes && !ts->has_recursive_modules) {
    so_far = apply_constraints(t, base, how);
  } else {
    signature *sig = expect_signature(t, type_module_type(t, base, how), base->loc);
    so_far.sig = fresh_signature(ts, sig, new_scope(ts));
  }
  FOR_EACH (i, e->desc.with.constraints) {
    refining r = {.t = t, .constraint = &e->desc.with.constraints.items[i], .how = how};
    if (how.approximate && !changes_outline(&r))
      continue;
    list_names(&r, r.constraint->name);
    if (r.constraint->kind == WITH_TYPE && r.names.count == 1)
      refine_own_type(&r, &so_far);
    else
      so_far.sig = refine(&r, settle(ts, &so_far), 0);
  }
  return so_far;
}

module_type *type_with(typer *t, const module_type_expr *e, sig_reading how) {
  refined all = apply_constraints(t, e, how);
  module_type *type = signature_type(t->types, settle(t->types, &all));
  if (!how.approximate)
    check_instantiated(t, type, e->loc);
  return type;
}
