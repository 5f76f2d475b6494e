/* Type-directed choice among constructors and fields. */
#include "typing/core/members.h"

#include "diagnostics/kinds/core.def"
#include "types/graph/expand.h"
#include "types/modules/module.h"
#include "types/unify/unify.h"
#include "typing/check/check.h"
#include "typing/check/warnings.h"
#include "typing/core/rules.h"
#include "typing/decl/translate.h"
#include "typing/lookup.h"

#include <stdlib.h>

/* The record type that `known` is, or the variant or open one; else NULL. */
static path *known_owner(typer *t, name_space space, type *known) {
  const type *head = known ? concrete_head(t->types, known) : NULL;
  if (!head)
    return NULL;
  bool is_record = type_of(t->types, head->head.path)->kind == DECL_RECORD;
  return is_record == (space == NS_FIELD) ? head->head.path : NULL;
}

static void *member_of_type(typer *t, name_space space, const longident *name, path *owner) {
  type_decl *decl = type_of(t->types, owner);
  void *member = space == NS_FIELD ? (void *)find_field(t->types, decl, name->name)
                                   : (void *)find_constructor(t->types, decl, name->name);
  if (member && !decl->is_inline_record)
    warn(t, name->loc, msg_name_out_of_scope(name->name));
  return member;
}

static void *choose_member(typer *t, name_space space, const longident *name, path *module,
                           type *known) {
  path *owner = known_owner(t, space, known);
  void *member = owner ? env_find_member_of(t->env, module, space, name->name, owner)
                       : env_find_member(t->env, module, space, name->name, NULL, NULL);
  if (!member && owner && !module)
    member = member_of_type(t, space, name, owner);
  if (member)
    return member;
  if (!env_find_member(t->env, module, space, name->name, NULL, NULL))
    reject_unbound(t, space, name);
  reject(t, name->loc,
         msg_member_of_other_type(space == NS_FIELD ? "record field" : "constructor",
                                  longident_text(t->ctx, name), show_type(t, known)));
}

static path *qualifier(typer *t, const longident *name) {
  return name->prefix ? lookup_structure(t, name->prefix) : NULL;
}

/* The same as for a field, but a constructor of another type is returned if there is no better: the
 * clash that follows shows both types. */
static const constructor_decl *likeliest_constructor(typer *t, const longident *name, type *known) {
  path *module = qualifier(t, name);
  const constructor_decl *last =
      env_find_member(t->env, module, NS_CONSTRUCTOR, name->name, NULL, NULL);
  if (last && (repr(known)->kind == TYPE_VAR || is_constr(known, last->owner)))
    return last;
  path *owner = known_owner(t, NS_CONSTRUCTOR, known);
  if (last && owner && type_of(t->types, owner)->kind == DECL_VARIANT &&
      !find_constructor(t->types, type_of(t->types, owner), name->name))
    return last;
  return choose_member(t, NS_CONSTRUCTOR, name, module, known);
}

const constructor_decl *choose_constructor(typer *t, const longident *name, type *known) {
  const constructor_decl *chosen = likeliest_constructor(t, name, known);
  observe_name(t, NS_CONSTRUCTOR, name->name, name->loc, chosen);
  return chosen;
}

bool is_known_record(typer *t, type *known) {
  return known_owner(t, NS_FIELD, known) != NULL;
}

const field_decl *choose_field(typer *t, const longident *name, type *known) {
  const field_decl *chosen = choose_member(t, NS_FIELD, name, qualifier(t, name), known);
  observe_name(t, NS_FIELD, name->name, name->loc, chosen);
  return chosen;
}

typedef struct record_search {
  type_store *ts;
  written_field_list fields;
  bool complete;
  path *module;        /* where `covering` was looked for */
  type_decl *covering; /* the innermost record there that has all the fields; or NULL */
} record_search;

static bool has_all_fields(void *data, void *member) {
  record_search *s = data;
  type_decl *record = (type_decl *)((field_decl *)member)->record;
  if (s->complete && record->fields.count != s->fields.count)
    return false;
  FOR_EACH (i, s->fields)
    if (!find_field(s->ts, record, s->fields.items[i].name->name))
      return false;
  s->covering = record;
  return true;
}

static bool is_one_too_many(void *left, void *member) {
  (void)member;
  return --*(int *)left < 0;
}

/* Any of the names leads to the same record, and one that few records have leads there soonest. */
static symbol *rare_name(typer *t, const record_search *s) {
  enum { FEW_RECORDS = 8 };
  for (uint32_t i = 0; i + 1 < s->fields.count; i++) {
    symbol *name = s->fields.items[i].name->name;
    if (!env_find_member(t->env, s->module, NS_FIELD, name, is_one_too_many, &(int){FEW_RECORDS}))
      return name;
  }
  return VEC_LAST(s->fields).name->name;
}

static void find_covering(typer *t, record_search *s, symbol *name, path *module) {
  s->module = module;
  s->covering = NULL;
  void *last = env_find_member(t->env, module, NS_FIELD, name, NULL, NULL);
  if (!last || has_all_fields(s, last))
    return;
  name = rare_name(t, s);
  if (env_find_member(t->env, module, NS_FIELD, name, has_all_fields, s) || !s->complete)
    return;
  s->complete = false;
  env_find_member(t->env, module, NS_FIELD, name, has_all_fields, s);
}

static const field_decl *choose_by_company(typer *t, record_search *s, const longident *name,
                                           path *module) {
  if (!s->covering || module != s->module)
    find_covering(t, s, name->name, module);
  return s->covering ? find_field(t->types, s->covering, name->name) : NULL;
}

static int by_position(const void *a, const void *b) {
  const written_field *x = a;
  const written_field *y = b;
  if (x->field->index != y->field->index)
    return x->field->index < y->field->index ? -1 : 1;
  return x->name->loc.start < y->name->loc.start ? -1 : x->name->loc.start > y->name->loc.start;
}

void choose_fields(typer *t, written_field_list fields, type *known, bool complete, span loc) {
  path *common = NULL; /* one qualified field qualifies the others */
  for (uint32_t i = 0; i < fields.count && !common; i++)
    common = qualifier(t, fields.items[i].name);
  record_search search = {t->types, fields, .complete = complete};
  bool by_company = !is_known_record(t, known);
  FOR_EACH (i, fields) {
    written_field *f = &fields.items[i];
    path *module = f->name->prefix ? qualifier(t, f->name) : common;
    f->field = by_company ? choose_by_company(t, &search, f->name, module) : NULL;
    by_company = f->field != NULL;
    if (!f->field)
      f->field = choose_member(t, NS_FIELD, f->name, module, known);
    observe_name(t, NS_FIELD, f->name->name, f->name->loc, f->field);
  }
  qsort(fields.items, fields.count, sizeof *fields.items, by_position);
  for (uint32_t i = 1; i < fields.count; i++)
    if (fields.items[i - 1].field->name == fields.items[i].field->name)
      reject(t, loc, msg_field_written_twice(fields.items[i].field->name));
}

type *instantiate_field(typer *t, const field_decl *field, const longident *name, type *record,
                        instantiation *inst, type_list *universals) {
  copier c = begin_instance(t, COPY_GENERIC, inst);
  type *result = copy_type(&c, field->result);
  if (universals)
    FOR_EACH (i, field->universals)
      VEC_PUSH(t->tree, *universals, copy_type(&c, field->universals.items[i]));
  type *content = copy_type(&c, field->type);
  end_copy(&c);
  if (!unify(t->types, result, record))
    reject_clash(t, name->loc, msg_field_clash, result, record);
  return content;
}

void take_known_arguments(copier *c, const constructor_decl *constructor, type *known) {
  type *result = repr(constructor->result);
  known = repr(known);
  if (constructor->is_gadt || constructor->extension || c->ts->observe || c->ts->equations.count ||
      !is_constr(known, result->head.path) || known->arity != result->arity ||
      has_constraints(c->ts, type_of(c->ts, result->head.path)))
    return;
  for (uint32_t i = 0; i < result->arity; i++) {
    copy_as(c, repr(result->args[i]), known->args[i]);
    if (c->record)
      VEC_PUSH(c->record_arena, *c->record, (type_pair){repr(result->args[i]), known->args[i]});
  }
  copy_as(c, result, known);
}

void check_constructor_arity(typer *t, const constructor_decl *c, uint32_t given, span loc) {
  if (given != c->args.count)
    reject(t, loc, msg_constructor_arity(c->name, c->args.count, given));
}

bool splits_tuple(const constructor_decl *c, const attribute *attributes) {
  return c->args.count > 1 || (attributes && find_attribute(attributes, "explicit_arity"));
}
