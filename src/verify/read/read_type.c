/* Reads types, with the tables of shared types and of variables. */
#include "diagnostics/kinds/verify.def"
#include "verify/objects/objects.h"
#include "verify/read/numbering.h"
#include "verify/read/tables.h"
#include "verify/types/types.h"

#include <stdlib.h>

typedef struct shared_type {
  cursor text;
  type *type, *knot;
  bool reading;
  uint32_t guards; /* v->guards when the reading began */
} shared_type;

void **vf_numbered(verifier *v, const token *t) {
  return meaning_of(v->arena, &v->numbered, t);
}

type *vf_read_variable(verifier *v, cursor *c) {
  const token *t = vf_take_kind(c, TOKEN_VARIABLE);
  void **slot = vf_numbered(v, t);
  if (!*slot) {
    type *variable = *slot = vf_new_type(v, TYPE_VAR);
    variable->detail = (uint32_t)t->number;
  }
  return *slot;
}

type_list vf_read_forall(verifier *v, cursor *c) {
  cursor list = vf_take_list(c, W_forall);
  type_list variables;
  VEC_INIT(v->arena, variables, vf_count_left(&list));
  uint32_t stamp = ++v->stamp;
  FOR_EACH (i, variables) {
    type *variable = variables.items[i] = vf_read_variable(v, &list);
    if (variable->seen == stamp)
      vf_refuse(v, list.list, msg_ir_variable_listed_twice(variable->detail));
    variable->seen = stamp;
  }
  return variables;
}

static symbol *read_label(cursor *c, uint32_t *detail) {
  *detail = next_is(c, W_optional) ? ARROW_OPTIONAL : 0;
  if (!*detail && !next_is(c, W_label))
    return NULL;
  cursor label = vf_inside(c->dump, vf_take(c));
  symbol *name = vf_take_string(&label);
  vf_finish(&label);
  return name;
}

symbol *vf_read_arrow_label(const verifier *v, cursor *c, uint32_t *detail) {
  symbol *label = read_label(c, detail);
  return v->ignores_labels && !*detail ? NULL : label;
}

static type *read_shared(verifier *v, const token *t) {
  shared_type *shared = *vf_numbered(v, t);
  if (!shared)
    vf_refuse(v, t, msg_ir_unknown_type());
  if (shared->type)
    return shared->type;
  if (shared->reading) {
    if (shared->guards == v->guards)
      vf_refuse(v, t, msg_ir_cyclic_type());
    if (!shared->knot)
      VEC_PUSH(v->arena, v->knots, shared->knot = vf_new_type(v, TYPE_KNOT));
    return shared->knot;
  }
  shared->reading = true;
  shared->guards = v->guards;
  shared->type = vf_read_type_part(v, &shared->text);
  vf_finish(&shared->text);
  if (shared->knot)
    shared->knot->link = shared->type;
  return shared->type;
}

/* Pushes the remaining types of a list on v->parts, and returns where they start. */
static uint32_t read_parts(verifier *v, cursor *c) {
  uint32_t base = v->parts.count;
  while (more(c))
    VEC_PUSH(v->arena, v->parts, vf_read_type_part(v, c));
  return base;
}

static type *read_tag(verifier *v, cursor *row) {
  bool present = !next_is(row, W_allowed);
  cursor c = vf_take_list(row, present ? W_present : W_allowed);
  symbol *name = vf_take_string(&c);
  bool constant = present ? !more(&c) : vf_take_flag(&c, W_constant);
  uint32_t count = vf_count_left(&c);
  if (present ? count > 1 : !constant && !count)
    vf_refuse(v, c.list, msg_ir_tag_arity());
  uint32_t detail = (present ? TAG_PRESENT : 0) | (constant ? TAG_CONSTANT : 0);
  return vf_make_from(v, TYPE_TAG, name, detail, read_parts(v, &c));
}

static int compare_tags(const void *a, const void *b) {
  return vf_compare_names((*(type *const *)a)->name, (*(type *const *)b)->name);
}

void vf_sort_tags(verifier *v, const token *at, uint32_t base) {
  if (v->parts.count - base > 1)
    qsort((void *)(v->parts.items + base), v->parts.count - base, sizeof(type *), compare_tags);
  for (uint32_t i = base + 1; i < v->parts.count; i++)
    if (v->parts.items[i - 1]->name == v->parts.items[i]->name)
      vf_refuse(v, at, msg_ir_name_listed_twice());
}

static type *read_row(verifier *v, cursor *c, bool exact) {
  if (!exact && vf_take_flag(c, W_methods))
    return vf_read_methods(v, c, false);
  bool closed = exact || vf_take_either(c, W_closed, W_open);
  uint32_t base = v->parts.count;
  v->guards++;
  while (more(c)) {
    if (exact && next_is(c, W_allowed))
      vf_expected(v->dump, c->next, "(present ...)");
    VEC_PUSH(v->arena, v->parts, read_tag(v, c));
  }
  v->guards--;
  vf_sort_tags(v, c->list, base);
  return vf_make_from(v, TYPE_ROW, NULL, closed ? ROW_CLOSED : 0, base);
}

static type *read_package(verifier *v, cursor *c) {
  decl *d = vf_read_reference(v, c, MODULE_TYPES);
  uint32_t base = v->parts.count;
  while (more(c)) {
    cursor where = vf_take_list(c, W_where);
    symbol *name = vf_take_string(&where);
    if (v->parts.count > base && vf_compare_names(VEC_LAST(v->parts)->name, name) > 0)
      vf_refuse(v, where.list, msg_ir_unsorted_package());
    type *t = vf_read_type_part(v, &where);
    vf_finish(&where);
    VEC_PUSH(v->arena, v->parts, vf_make(v, TYPE_TAG, name, 0, &t, 1));
  }
  vf_sort_tags(v, c->list, base);
  return vf_make_from(v, TYPE_PACKAGE, d, 0, base);
}

static type *read_tuple(verifier *v, cursor *c) {
  uint32_t base = v->parts.count;
  type_list labels = {0};
  map seen = {0};
  while (more(c)) {
    uint32_t detail;
    symbol *label = read_label(c, &detail);
    if (label) {
      vf_require_version_2(v, c->list);
      if (detail || !map_add(v->scratch, &seen, label))
        vf_refuse(v, c->list, msg_ir_component_label());
      VEC_PUSH(v->scratch, labels, vf_make(v, TYPE_TAG, label, v->parts.count - base, NULL, 0));
    }
    VEC_PUSH(v->arena, v->parts, vf_read_type_part(v, c));
  }
  if (v->parts.count - base < 2)
    vf_refuse(v, c->list, msg_ir_short_tuple());
  type *head = labels.count ? vf_make(v, TYPE_TUPLE, NULL, 0, labels.items, labels.count) : NULL;
  return vf_make_from(v, TYPE_TUPLE, head, 0, base);
}

/* An abbreviation may stand for the variant that a cycle needs. */
static type *read_application(verifier *v, decl *d, cursor *c) {
  if (vf_count_left(c) != d->stated->arity)
    vf_refuse(v, c->list, msg_ir_type_arity(vf_show_path(v, d), d->stated->arity));
  v->guards += d->stated->has_manifest;
  uint32_t base = read_parts(v, c);
  v->guards -= d->stated->has_manifest;
  return vf_make_from(v, TYPE_CON, d, 0, base);
}

/* Abbreviations cannot be unfolded while the tables are being read. */
static bool may_be_option(const type *t) {
  if (t->kind != TYPE_CON)
    return t->kind == TYPE_KNOT;
  return t->decl->predefined == W_option || t->decl->stated->has_manifest;
}

static type *read_form(verifier *v, cursor *c) {
  word form = c->list->word;
  if (form == W_con) {
    decl *d = vf_read_reference(v, c, TYPES);
    if (d->predefined)
      vf_refuse(v, c->list, msg_ir_predefined_with_con(d->name));
    return read_application(v, d, c);
  }
  if (form == W_arrow) {
    uint32_t detail;
    symbol *label = vf_read_arrow_label(v, c, &detail);
    type *from = vf_read_type_part(v, c);
    if (detail && !may_be_option(from))
      vf_refuse(v, c->list, msg_ir_optional_not_option());
    return vf_make_arrow(v, label, detail, from, vf_read_type_part(v, c));
  }
  if (form == W_tuple)
    return read_tuple(v, c);
  if (form == W_variant)
    return read_row(v, c, true);
  if (form == W_object)
    return vf_read_methods(v, c, true);
  if (form == W_bound)
    return vf_make(v, TYPE_BOUND, NULL, vf_take_int(c), NULL, 0);
  if (form == W_fixed) {
    v->guards++;
    type *choice = vf_read_type_part(v, c);
    v->guards--;
    return vf_make(v, TYPE_FIXED, NULL, 0, (type *[]){choice, read_row(v, c, false)}, 2);
  }
  if (form == W_package)
    return read_package(v, c);
  if (form == W_all) {
    type *variable = vf_read_variable(v, c);
    return vf_make_all(v, variable, vf_read_type_part(v, c));
  }
  if (!v->predefined[form] || !more(c))
    vf_expected(v->dump, c->list, "a declared type");
  return read_application(v, v->predefined[form], c);
}

type *vf_read_type_part(verifier *v, cursor *c) {
  step(v);
  if (more(c) && c->next->kind == TOKEN_VARIABLE)
    return vf_read_variable(v, c);
  const token *t = vf_take(c);
  if (t->kind == TOKEN_SHARED)
    return read_shared(v, t);
  if (t->kind != TOKEN_LIST) {
    decl *d = v->predefined[t->word];
    if (!d || d->stated->arity)
      vf_expected(v->dump, t, "a declared type");
    return vf_make(v, TYPE_CON, d, 0, NULL, 0);
  }
  cursor form = vf_inside(v->dump, t);
  bool is_guard = v->any_recursion && t->word != W_all;
  v->guards += is_guard;
  type *result = read_form(v, &form);
  v->guards -= is_guard;
  vf_finish(&form);
  return result;
}

type *vf_read_type(verifier *v, cursor *c) {
  const token *at = c->next;
  type *t = vf_read_type_part(v, c);
  vf_check_closed(v, at, t);
  return t;
}

void vf_index_shared_types(verifier *v, cursor table) {
  while (more(&table)) {
    cursor c = vf_take_list(&table, W_define);
    void **slot = vf_numbered(v, vf_take_kind(&c, TOKEN_SHARED));
    if (*slot)
      vf_refuse(v, c.list, msg_ir_word_defined_twice());
    if (more(&c) && c.next->kind == TOKEN_SHARED)
      vf_refuse(v, c.next, msg_ir_shared_alias());
    shared_type *shared = *slot = NEW(v->arena, shared_type);
    shared->text = c;
  }
}

void vf_read_shared_types(verifier *v, cursor table) {
  while (more(&table)) {
    look_at(v, table.next);
    read_shared(v, vf_take(&table) + 1);
  }
  vf_settle_bound_variables(v);
}

void vf_read_variables(verifier *v, cursor table) {
  while (more(&table)) {
    cursor c = vf_inside(v->dump, vf_take(&table));
    word form = c.list->word;
    if (form != W_weak && form != W_unconstrained && form != W_bounds)
      vf_expected(v->dump, c.list, "the declaration of a variable");
    type *variable = vf_read_variable(v, &c);
    if (form == W_bounds ? variable->bounds != NULL : variable->scope != NULL)
      vf_refuse(v, c.list, msg_ir_variable_declared_twice(variable->detail));
    if (form == W_bounds)
      vf_check_closed(v, c.list, variable->bounds = read_row(v, &c, false));
    else
      variable->scope = v->outermost;
    vf_finish(&c);
  }
}
