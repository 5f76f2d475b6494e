/* Signatures and their items. An item defined with := is a hidden one, which is expanded away when
 * the signature ends. */
#include "diagnostics/kinds/modules.def"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "typing/class/class.h"
#include "typing/decl/decl.h"
#include "typing/errors.h"
#include "typing/lookup.h"
#include "typing/module/body.h"
#include "typing/module/recursive.h"

static sig_item_list declare(typer *t, path *ident, bool hidden) {
  if (ident->name)
    env_add(t->env, ident);
  return single_item(t, (sig_item){.ident = ident, .hidden = hidden});
}

static sig_item_list declare_value(typer *t, const item *it) {
  value_decl *decl = type_value_description(t, it);
  return declare(t, new_ident(t->types, NS_VALUE, it->desc.val.name.name, 0, decl), false);
}

static bool is_substituted(void *data, path *p) {
  type_store *ts = data;
  return p->space == NS_MODULE_TYPE && p->kind == PATH_IDENT &&
         module_type_of(ts, normal_module_type_path(ts, p))->is_substituted;
}

/* Other items that pack a module type defined with := are refused when the signature ends. */
static void check_packages(typer *t, path *substitution, span loc) {
  path *nameless = find_path_in_item(t->types, substitution, is_substituted, t->types);
  if (nameless)
    reject(t, loc, msg_package_of_substitution(show_path(t, nameless)));
}

static sig_item_list declare_types(typer *t, const item *it, sig_reading how) {
  type_def_list defs = it->desc.type.defs;
  bool recursive = it->desc.type.recursive && !it->destructive;
  if (how.approximate && it->destructive)
    return (sig_item_list){0};
  if (how.approximate)
    return approximate_definitions(t, defs, recursive);
  for (uint32_t i = 0; it->destructive && i < defs.count; i++) {
    const type_def *def = defs.items[i];
    if (def->kind != DEF_ABSTRACT || def->is_private || !def->manifest)
      reject(t, def->loc, msg_substitution_not_abbreviation());
  }
  sig_item_list items = type_definitions(t, defs, recursive);
  for (uint32_t i = 0; it->destructive && i < items.count; i++) {
    check_substitutable(t, defs.items[i], type_of(t->types, items.items[i].ident));
    check_packages(t, items.items[i].ident, defs.items[i]->loc);
    items.items[i].hidden = true;
  }
  return items;
}

static sig_item_list declare_module(typer *t, const item *it, sig_reading how) {
  const module_binding *binding = it->desc.module;
  if (it->destructive) {
    env_add_as(t->env, binding->name.name, lookup(t, NS_MODULE, binding->type->desc.name));
    return (sig_item_list){0};
  }
  int32_t scope = new_scope(t->types);
  module_type *type = type_module_type(t, binding->type, how);
  return declare(t, new_module(t->types, binding->name.name, scope, type, binding->loc), false);
}

static sig_item_list declare_module_type(typer *t, const item *it, sig_reading how) {
  type_store *ts = t->types;
  int32_t scope = new_scope(ts);
  module_type_decl *decl = NEW(ts->arena, module_type_decl);
  decl->loc = it->loc;
  decl->is_substituted = it->destructive;
  if (it->desc.modtype.type)
    decl->type = type_module_type(t, it->desc.modtype.type, how);
  path *ident = new_ident(ts, NS_MODULE_TYPE, it->desc.modtype.name.name, scope, decl);
  return declare(t, ident, it->destructive);
}

static signature *included_signature(typer *t, const module_type_expr *e, sig_reading how) {
  return expect_signature(t, type_module_type(t, e, how), e->loc);
}

sig_item_list include_signature(body *b, const module_type_expr *e) {
  signature *sig = included_signature(b->t, e, b->reading);
  if (!b->nested || b->defined.count || b->borrowed || !borrow_items(sig))
    return bind_signature(b->t, sig, false);
  b->borrowed = sig;
  env_open_items(b->t->env, sig, 0, sig->items.count);
  return (sig_item_list){0};
}

sig_item_list type_signature_item(typer *t, const item *it, sig_reading how) {
  const sig_item_list nothing = {0};
  switch (it->kind) {
  case Ival:
    return how.approximate ? nothing : declare_value(t, it);
  case Itype:
    return declare_types(t, it, how);
  case Itypext:
    return how.approximate ? nothing : type_extension(t, it->desc.typext, it->loc, false);
  case Iexception:
    return how.approximate ? nothing : single_item(t, type_exception(t, it->desc.exception));
  case Imodule:
    return declare_module(t, it, how);
  case Irecmodule:
    return declare_recursive_modules(t, it->desc.recmodule, how);
  case Imodtype:
    return declare_module_type(t, it, how);
  case Iopen:
    open_structure(t, it->desc.open->desc.name);
    break;
  case Iinclude:
    return bind_signature(t, included_signature(t, it->desc.include.type, how), false);
  case Iclass:
  case Iclasstype:
    return how.approximate ? approximate_classes(t, it) : declare_classes(t, it);
  case Iextension:
    reject_extension(t, it->desc.attribute);
  case Idirective:
    reject(t, it->loc, msg_directive_in_file(it->desc.directive.name.name));
  case Ieval:
  case Ilet:
  case Iattribute:
  case Isyntax_error:
    break; /* the parser and add_item keep these from coming here */
  }
  return nothing;
}

signature *type_signature(typer *t, item_list items, sig_reading how) {
  body b = nested_body(t, BODY_SIGNATURE);
  b.reading = how;
  env_mark outer = env_save(t->env);
  warning_state warnings = t->warnings;
  add_nested_items(&b, items);
  t->warnings = warnings;
  env_restore(t->env, outer);
  return finish_body(&b);
}
