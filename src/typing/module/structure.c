/* Structures and their items. */
#include "diagnostics/kinds/modules.def"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "typing/check/check.h"
#include "typing/class/class.h"
#include "typing/core/core.h"
#include "typing/decl/decl.h"
#include "typing/errors.h"
#include "typing/module/body.h"
#include "typing/module/recursive.h"
#include "typing/module/weak.h"

static titem *new_titem(typer *t, titem_kind kind, const item *it) {
  titem *typed = NEW(t->tree, titem);
  typed->kind = kind;
  typed->loc = it->loc;
  return typed;
}

static titem *type_eval(typer *t, const item *it) {
  titem *typed = new_titem(t, TIeval, it);
  type_variables outer = open_type_variables(t);
  typed->tdesc.eval.value = type_generalized(t, it->desc.eval, &typed->tdesc.eval.forall);
  t->variables = outer;
  return typed;
}

static void reject_unpacking(void *data, tpattern *p) {
  typer *t = data;
  guard_depth(t->ctx);
  if (p->kind == TPunpack && p->tdesc.var && p->tdesc.var->name)
    reject(t, p->loc, msg_toplevel_unpack_pattern());
  for_each_subpattern(p, reject_unpacking, t);
}

static titem *type_let(body *b, const item *it) {
  typer *t = b->t;
  titem *typed = new_titem(t, TIlet, it);
  type_variables outer = open_type_variables(t);
  tbinding_list bindings = type_bindings(t, it->desc.let.bindings, it->desc.let.recursive);
  t->variables = outer;
  typed->tdesc.let.bindings = bindings;
  typed->tdesc.let.recursive = it->desc.let.recursive;

  if (it->desc.let.recursive)
    check_unused_rec(t, it->desc.let.bindings, bindings);
  path_list values = {0};
  FOR_EACH (i, bindings) {
    reject_unpacking(t, bindings.items[i].pattern);
    pattern_variables(t->tree, bindings.items[i].pattern, &values);
  }
  VEC_INIT(t->tree, typed->defines, values.count);
  FOR_EACH (i, values)
    typed->defines.items[i].ident = values.items[i];
  note_weak_variables(t, b->nested ? &b->weak : NULL, typed->defines);
  return typed;
}

/* An item that a signature could hold as well. */
static titem *type_declaration(body *b, const item *it) {
  if (it->kind == Ival && !it->desc.val.primitives.count)
    reject(b->t, it->loc, msg_val_in_structure());
  titem *typed = new_titem(b->t, TIdeclare, it);
  typed->defines = it->kind == Itypext ? type_extension(b->t, it->desc.typext, it->loc, true)
                                       : type_signature_item(b->t, it, PLAIN_READING);
  for (uint32_t i = 0; it->kind == Itype && i < typed->defines.count; i++)
    equate_with_anchor(b->t, b->setting.anchor, typed->defines.items[i].ident);
  return typed;
}

static void inherit_weak(body *b, const tmodule *m) {
  if (b->nested)
    append_weak(b->t, &b->weak, m->weak);
}

static titem *type_module_binding(body *b, const item *it) {
  typer *t = b->t;
  const module_binding *binding = it->desc.module;
  symbol *name = binding->name.name;
  apply_warning_attributes(t, binding->attributes);
  int32_t outer = t->types->level;
  int32_t scope = new_scope(t->types);
  module_setting where = {b->setting.in_applicative,
                          .anchor = anchor_within(t, b->setting.anchor, name)};
  tmodule *value = type_module_or_alias(t, binding->value, where);
  confine_weak_variables(t, value, outer);
  inherit_weak(b, value);

  path *ident = new_module(t->types, name, scope, value->type, binding->loc);
  if (name) {
    equate_with_anchor(t, b->setting.anchor, ident);
    env_add(t->env, ident);
  }
  titem *typed = new_titem(t, TImodule, it);
  typed->defines = single_item(t, (sig_item){.ident = ident});
  VEC_PUSH(t->tree, typed->tdesc.modules, (tmodule_binding){ident, value});
  return typed;
}

sig_item_list bind_signature(typer *t, signature *sig, bool hidden) {
  sig_item_list items = fresh_signature(t->types, sig, new_scope(t->types))->items;
  FOR_EACH (i, items) {
    items.items[i].hidden = hidden;
    env_add(t->env, items.items[i].ident);
  }
  return items;
}

/* A signature may have hidden what these types are, though their paths no longer show it. */
static void make_types_opaque(type_store *ts, sig_item_list items) {
  FOR_EACH (i, items) {
    path *ident = items.items[i].ident;
    if (ident->space != NS_TYPE)
      continue;
    type_decl *decl = arena_copy(ts->arena, type_of(ts, ident), sizeof *decl);
    decl->is_opaque = true;
    redefine_ident(ts, ident, decl);
  }
}

sig_item_list open_module(typer *t, const tmodule *m) {
  module_type *type = unfold_module_type(t->types, m->type);
  if (type->kind != MT_SIGNATURE)
    reject(t, m->loc, msg_not_a_structure(type->kind == MT_FUNCTOR));
  sig_item_list items = bind_signature(t, type->signature, true);
  if (m->kind != TMstruct)
    make_types_opaque(t->types, items);
  return items;
}

/* `include m`, or `open m` where m is not a path. */
static titem *type_splice(body *b, titem_kind kind, const item *it, const module_expr *m) {
  typer *t = b->t;
  titem *typed = new_titem(t, kind, it);
  module_setting where = {.in_applicative = b->setting.in_applicative};
  typed->tdesc.included = type_module(t, m, where);
  inherit_weak(b, typed->tdesc.included);
  typed->defines = open_module(t, typed->tdesc.included);
  FOR_EACH (i, typed->defines)
    typed->defines.items[i].hidden = kind == TIopen;
  return typed;
}

titem *type_structure_item(body *b, const item *it) {
  switch (it->kind) {
  case Ieval:
    return type_eval(b->t, it);
  case Ilet:
    return type_let(b, it);
  case Imodule:
    return type_module_binding(b, it);
  case Irecmodule: {
    titem *typed = new_titem(b->t, TIrecmodule, it);
    type_recursive_modules(b->t, it->desc.recmodule, b->setting, typed);
    return typed;
  }
  case Iclass: {
    titem *typed = new_titem(b->t, TIclass, it);
    define_classes(b->t, it, typed);
    return typed;
  }
  case Iinclude:
    return type_splice(b, TIinclude, it, it->desc.include.module);
  case Iopen:
    if (it->desc.open->kind != Mident)
      return type_splice(b, TIopen, it, it->desc.open);
    type_signature_item(b->t, it, PLAIN_READING);
    return NULL;
  case Ival:
  case Itype:
  case Itypext:
  case Iexception:
  case Imodtype:
  case Iclasstype:
  case Iattribute:
  case Iextension:
  case Idirective:
  case Isyntax_error:
    break;
  }
  return type_declaration(b, it);
}

/* The level stays raised afterwards: a later `let` must not generalise the weak variables. */
tmodule *type_structure(typer *t, const module_expr *m, module_setting where) {
  body b = nested_body(t, BODY_STRUCTURE);
  b.setting = where;
  env_mark outer = env_save(t->env);
  warning_state warnings = t->warnings;
  uint32_t equalities = count_equalities(where.anchor);
  int32_t level = t->types->level;
  add_nested_items(&b, m->desc.items);
  if (!where.has_signature)
    settle_weak_variants(t, b.weak, level);
  suspend_equalities(t, where.anchor, equalities);
  t->warnings = warnings;
  env_restore(t->env, outer);

  type_store *ts = t->types;
  sig_item_list items = body_definitions(&b);
  module_type *exported = signature_type(ts, exported_signature(t, items));
  tmodule *typed = new_tmodule(t, TMstruct, m->loc, exported);
  typed->tdesc.items = b.typed;
  typed->weak = b.weak;
  if (!hides_types(items))
    return typed;
  typed->type = signature_type(ts, new_signature(ts, items));
  return seen_as(t, typed, exported, m->loc);
}
