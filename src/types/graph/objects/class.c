/* Reading class types and declarations. */
#include "types/graph/class.h"

#include "types/graph/expand.h"
#include "types/graph/row.h"

#include <stdlib.h>

type *self_type(type_store *ts, const class_type *c) {
  type *rest = repr(c->type);
  while (rest->kind == TYPE_ARROW)
    rest = repr(rest->args[1]);
  return expand_head(ts, rest);
}

static int compare_with_member(const void *name, const void *member) {
  return tag_order(name, ((const class_member *)member)->name);
}

const class_member *find_class_member(class_member_list members, const symbol *name) {
  if (!members.count)
    return NULL;
  return bsearch(name, members.items, members.count, sizeof *members.items, compare_with_member);
}

static void visit_unless_null(type **place, type_visitor visit, void *data) {
  if (*place)
    visit(data, place);
}

static void for_each_type_in_class(class_type *c, type_visitor visit, void *data) {
  visit_unless_null(&c->type, visit, data);
  FOR_EACH (i, c->variables)
    visit(data, &c->variables.items[i].type);
  FOR_EACH (i, c->methods)
    visit(data, &c->methods.items[i].type);
  visit_unless_null(&c->name, visit, data);
}

void for_each_type_in_class_decl(class_decl *decl, type_visitor visit, void *data) {
  FOR_EACH (i, decl->params)
    visit(data, &decl->params.items[i]);
  for_each_type_in_class(&decl->type, visit, data);
  visit_unless_null(&decl->constructor, visit, data);
  visit_unless_null(&decl->objects, visit, data);
}

static void unshare_members(type_store *ts, class_member_list *members) {
  members->items = arena_copy(ts->arena, members->items, members->count * sizeof(class_member));
  members->capacity = members->count;
}

static void unshare_class_type(type_store *ts, class_type *c) {
  unshare_members(ts, &c->variables);
  unshare_members(ts, &c->methods);
}

void unshare_class_decl(type_store *ts, class_decl *decl) {
  type_list *params = &decl->params;
  params->items = arena_copy(ts->arena, params->items, params->count * sizeof(type *));
  params->capacity = params->count;
  unshare_class_type(ts, &decl->type);
}
