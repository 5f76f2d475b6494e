/* Small operations on the items of signatures. */
#include "types/modules/items.h"

#include "types/graph/store.h"
#include "types/modules/module.h"
#include "types/modules/subst.h"

const char *item_noun(name_space space) {
  switch (space) {
  case NS_VALUE:
    return "value";
  case NS_TYPE:
    return "type";
  case NS_FIELD:
    return "record field";
  case NS_MODULE:
    return "module";
  case NS_CONSTRUCTOR:
    return "extension constructor";
  case NS_CLASS:
    return "class";
  case NS_CLASS_TYPE:
    return "class type";
  case NS_MODULE_TYPE:
    break;
  }
  return "module type";
}

module_type *item_module_type(type_store *ts, path *item) {
  return item->space == NS_MODULE ? module_of(ts, item)->type : module_type_of(ts, item)->type;
}

span item_span(type_store *ts, path *item) {
  if (!item->decl && (item->space == NS_VALUE || item->space == NS_TYPE))
    item = written_item(ts, item);
  switch (item->space) {
  case NS_VALUE:
    return value_of(ts, item)->loc;
  case NS_TYPE:
    return type_of(ts, item)->loc;
  case NS_MODULE:
    return module_of(ts, item)->loc;
  case NS_CONSTRUCTOR:
    return extension_of(ts, item)->loc;
  case NS_MODULE_TYPE:
    return module_type_of(ts, item)->loc;
  case NS_CLASS:
  case NS_CLASS_TYPE:
    return class_of(ts, item)->loc;
  case NS_FIELD:
    break;
  }
  return NO_SPAN;
}

bool can_be_aliased(const path *module) {
  while (module->kind == PATH_DOT)
    module = module->parent;
  return module->kind == PATH_IDENT && !module->is_parameter;
}

type *generic_application(type_store *ts, path *constructor, type_list params) {
  type *applied = new_constr(ts, constructor, params.items, params.count);
  applied->level = GENERIC_LEVEL;
  return applied;
}

void redefine_module(type_store *ts, path *ident, module_type *type) {
  module_decl decl = {.type = type, .loc = module_of(ts, ident)->loc};
  redefine_ident(ts, ident, arena_copy(ts->arena, &decl, sizeof decl));
}

signature *fresh_signature(type_store *ts, signature *sig, int32_t scope) {
  return subst_signature(ts, subst_new(ts, NULL), sig, scope);
}

sig_item_list visible_items(type_store *ts, sig_item_list items) {
  sig_item_list kept;
  VEC_RESERVE(ts->arena, kept, items.count);
  group_place vacant = GROUP_NEXT;
  FOR_EACH (i, items) {
    sig_item item = items.items[i];
    if (item.place == GROUP_NEXT)
      item.place = vacant;
    if (item.place != GROUP_IMPLIED)
      vacant = item.hidden ? item.place : GROUP_NEXT;
    if (!item.hidden)
      kept.items[kept.count++] = item;
  }
  return kept;
}

static void for_each_listed(type_list types, type_visitor visit, void *data) {
  FOR_EACH (i, types)
    visit(data, &types.items[i]);
}

static void for_each_constructor_type(constructor_decl *c, type_visitor visit, void *data) {
  for_each_listed(c->args, visit, data);
  visit(data, &c->result);
  for_each_listed(c->existentials, visit, data);
  if (c->inline_record)
    for_each_declared_type(NS_TYPE, c->inline_record, visit, data);
}

void for_each_member_type(type_decl *decl, type_visitor visit, void *data) {
  FOR_EACH (i, decl->constructors)
    for_each_constructor_type(decl->constructors.items[i], visit, data);
  FOR_EACH (i, decl->fields) {
    field_decl *field = decl->fields.items[i];
    visit(data, &field->type);
    for_each_listed(field->universals, visit, data);
    visit(data, &field->result);
  }
}

void for_each_declared_type(name_space space, void *decl, type_visitor visit, void *data) {
  if (space == NS_VALUE) {
    visit(data, &((value_decl *)decl)->type);
  } else if (space == NS_CONSTRUCTOR) {
    for_each_constructor_type(decl, visit, data);
  } else if (space != NS_TYPE) {
    for_each_type_in_class_decl(decl, visit, data);
  } else {
    type_decl *declared = decl;
    for_each_listed(declared->params, visit, data);
    if (declared->manifest)
      visit(data, &declared->manifest);
    if (declared->self)
      visit(data, &declared->self);
    for_each_member_type(declared, visit, data);
  }
}

path *find_path_in_type(type_store *ts, type *t, uint32_t mark, path_test test, void *data) {
  guard_depth(ts->ctx);
  t = repr(t);
  if (t->mark == mark)
    return NULL;
  t->mark = mark;
  if (t->kind == TYPE_CONSTR && test(data, t->head.path))
    return t->head.path;
  if (t->kind == TYPE_PACKAGE && test(data, t->head.package->module_type))
    return t->head.package->module_type;
  path *found = NULL;
  for (uint32_t i = 0; !found && i < t->arity; i++)
    found = find_path_in_type(ts, t->args[i], mark, test, data);
  return found;
}

typedef struct path_search {
  type_store *ts;
  uint32_t mark;
  path_test test;
  void *data;
  path *found;
} path_search;

static void search_place(void *data, type **place) {
  path_search *search = data;
  if (!search->found)
    search->found = find_path_in_type(search->ts, *place, search->mark, search->test, search->data);
}

path *find_path_in_item(type_store *ts, path *item, path_test test, void *data) {
  void *decl = decl_of(ts, item);
  path_search search = {ts, new_mark(ts), test, data, NULL};
  for_each_declared_type(item->space, decl, search_place, &search);
  return search.found;
}

static path *find_within_item(type_store *ts, path *item, path_test visit, void *data) {
  if (visit(data, item))
    return item;
  module_type *inside = is_core_item(item) ? NULL : item_module_type(ts, item);
  return inside ? find_nested_item(ts, inside, visit, data) : NULL;
}

path *find_nested_item(type_store *ts, module_type *t, path_test visit, void *data) {
  guard_depth(ts->ctx);
  path *found = NULL;
  if (t->kind == MT_FUNCTOR) {
    if (t->param)
      found = find_within_item(ts, t->param, visit, data);
    return found ? found : find_nested_item(ts, t->result, visit, data);
  }
  for (uint32_t i = 0; t->kind == MT_SIGNATURE && !found && i < t->signature->items.count; i++)
    found = find_within_item(ts, t->signature->items.items[i].ident, visit, data);
  return found;
}
