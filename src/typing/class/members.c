/* The members of an object or a class type, and how they agree with its self type. */
#include "typing/class/members.h"

#include "diagnostics/kinds/classes.def"
#include "types/graph/expand.h"
#include "types/graph/object.h"
#include "types/unify/unify.h"
#include "typing/check/check.h"
#include "typing/errors.h"

#include <stdlib.h>

static type *self_of(const members *m) {
  return expand_head(m->t->types, m->self);
}

static known_member *enter(members *m, member_table *table, class_member member) {
  known_member *known = NEW(m->t->tree, known_member);
  known->member = member;
  map_put(m->t->tree, &table->by_name, member.name, known);
  VEC_PUSH(m->t->tree, table->all, known);
  return known;
}

static void require_same_type(typer *t, bool is_method, class_member later, type *earlier,
                              span loc) {
  if (unify(t->types, later.type, earlier))
    return;
  shown_clash c = show_clash(t, later.type, earlier);
  message m = msg_member_clash(is_method, later.name, c.actual, c.wanted, c.detail);
  reject_with(t, shown_clash_error(t, loc, m, &c));
}

type *known_method_type(const members *m, const symbol *name) {
  const known_member *known = find_known(&m->methods, name);
  return known ? repr(known->member.type) : public_method(self_of(m), name);
}

known_member *add_method(members *m, class_member method, span loc) {
  type *earlier = known_method_type(m, method.name);
  if (earlier)
    require_same_type(m->t, true, method, earlier, loc);
  known_member *known = find_known(&m->methods, method.name);
  if (!known) {
    method.is_private &= !earlier;
    return enter(m, &m->methods, method);
  }
  known->member.is_private &= method.is_private;
  known->member.is_virtual &= method.is_virtual;
  return known;
}

void share_methods(members *m, span loc) {
  type_store *ts = m->t->types;
  tag_list methods = {0};
  FOR_EACH (i, m->methods.all) {
    class_member method = m->methods.all.items[i]->member;
    VEC_PUSH(ts->arena, methods, method_spec(ts, method.name, method.type, !method.is_private));
  }
  type *declared = new_object(ts, methods, false);
  if (!unify(ts, declared, m->self))
    reject_clash(m->t, loc, msg_self_clash, declared, m->self);
}

known_member *add_variable(members *m, class_member variable, span loc) {
  known_member *known = find_known(&m->variables, variable.name);
  if (!known)
    return enter(m, &m->variables, variable);
  if (known->member.is_mutable != variable.is_mutable)
    reject(m->t, loc, msg_variable_mutability_changed(variable.name, known->member.is_mutable));
  require_same_type(m->t, false, variable, known->member.type, loc);
  known->member.is_virtual &= variable.is_virtual;
  return known;
}

void replace_variable(members *m, class_member variable) {
  known_member *known = find_known(&m->variables, variable.name);
  if (!known)
    known = enter(m, &m->variables, variable);
  variable.is_virtual &= known->member.is_virtual;
  known->member = variable;
}

void inherit_methods(members *m, const class_type *parent, span loc) {
  typer *t = m->t;
  if (has_parameters(parent))
    reject(t, loc, msg_parent_has_parameters());
  FOR_EACH (i, parent->methods)
    add_method(m, parent->methods.items[i], loc);
  if (!unify(t->types, parent->type, m->self))
    reject_clash(t, loc, msg_parent_self_clash, parent->type, m->self);
}

static void learn_from_self(members *m, span loc) {
  type *self = self_of(m);
  row_field_list methods = fields_in_order(self->head.row);
  FOR_EACH (i, methods) {
    const row_field *field = &methods.items[i];
    known_member *known = find_known(&m->methods, field->tag);
    class_member found = {field->tag, self->args[field->first], .is_virtual = true};
    if (!field->present || (known && !known->member.is_private))
      continue;
    if (known)
      warn(m->t, loc, msg_implicit_public_methods(field->tag));
    add_method(m, found, loc);
  }
}

static int compare_members(const void *a, const void *b) {
  return tag_order(((const class_member *)a)->name, ((const class_member *)b)->name);
}

static class_member_list sorted_members(typer *t, const member_table *table) {
  class_member_list list;
  VEC_INIT(t->types->arena, list, table->all.count);
  FOR_EACH (i, list)
    list.items[i] = table->all.items[i]->member;
  if (list.count)
    qsort(list.items, list.count, sizeof *list.items, compare_members);
  return list;
}

class_type finish_members(members *m, span loc) {
  learn_from_self(m, loc);
  hide_private_methods(m->t->types, self_of(m));
  return (class_type){self_of(m), sorted_members(m->t, &m->variables),
                      sorted_members(m->t, &m->methods), NULL};
}

void refresh_class_type(typer *t, class_type *c, span loc) {
  members m = {.t = t, .self = self_type(t->types, c)};
  uint32_t public_methods = 0;
  FOR_EACH (i, c->methods)
    public_methods += !c->methods.items[i].is_private;
  if (public_methods == m.self->head.row->fields.count)
    return;
  FOR_EACH (i, c->methods)
    enter(&m, &m.methods, c->methods.items[i]);
  c->methods = finish_members(&m, loc).methods;
  c->name = NULL;
}
