/* Built-in interfaces. A program uses few of their values, so a value's type is translated on first
 * use, in a replay of the scope where it stands. */
#include "types/module.h"
#include "typing/decl/decl.h"
#include "typing/module/rules.h"

#include <stdlib.h>

/* A signature, or the parameter of a functor, and what encloses it. */
typedef struct builtin_scope {
  thunk translate; /* first, so that the thunk leads back here */
  typer *t;
  unsigned version;
  struct builtin_scope *outer;
  path *opened, *param;
  sig_item_list items;
  signature *finished; /* NULL while items are being added */
} builtin_scope;

typedef struct translation {
  const builtin_scope *scope;
  const item *val;
  value_decl *result;
} translation;

static void replay(const builtin_scope *scope) {
  typer *t = scope->t;
  if (scope->outer)
    replay(scope->outer);
  if (scope->opened)
    env_open(t->env, scope->opened);
  if (scope->param)
    env_add(t->env, scope->param);
  else
    env_open_signature(t->env,
                       scope->finished ? scope->finished : new_signature(t->types, scope->items));
}

static void translate_in_scope(void *data) {
  translation *job = data;
  replay(job->scope);
  job->result = type_value_description(job->scope->t, job->val);
}

static void *translate_value(type_store *ts, const thunk *self, path *ident) {
  (void)ts;
  translation job = {(const builtin_scope *)self, ident->thunk_data, NULL};
  in_fresh_unit(job.scope->t, translate_in_scope, &job);
  return job.result;
}

static builtin_scope *new_builtin_scope(typer *t, builtin_scope *outer, unsigned version) {
  builtin_scope *scope = NEW(t->ctx->arena, builtin_scope);
  *scope = (builtin_scope){{translate_value}, t, version, .outer = outer};
  return scope;
}

builtin_scope *builtin_functor_scope(typer *t, builtin_scope *outer, path *param) {
  builtin_scope *scope = new_builtin_scope(t, outer, outer->version);
  scope->param = param;
  return scope;
}

static const attribute *attributes_of(const item *it) {
  if (it->kind == Itype)
    return VEC_LAST(it->desc.type.defs)->attributes;
  if (it->kind == Iexception)
    return it->desc.exception->attributes;
  return it->kind == Imodule ? it->desc.module->attributes : it->attributes;
}

static bool is_too_new(const item *it, unsigned version) {
  const attribute *attributes = attributes_of(it);
  const attribute *since = attributes ? find_attribute(attributes, "since") : NULL;
  if (!since)
    return false;
  char *dot = NULL;
  unsigned long major = strtoul(attribute_string(since), &dot, 10);
  return major * 100 + strtoul(dot + 1, NULL, 10) > version;
}

static void append_items(builtin_scope *scope, sig_item_list items) {
  FOR_EACH (i, items)
    VEC_PUSH(scope->t->ctx->arena, scope->items, items.items[i]);
}

static signature *read_items(builtin_scope *scope, item_list items, sig_item_list appended) {
  typer *t = scope->t;
  env_mark outer = env_save(t->env);
  VEC_INIT(t->ctx->arena, scope->items, items.count + appended.count);
  scope->items.count = 0;
  FOR_EACH (i, appended)
    env_add(t->env, appended.items[i].ident);
  FOR_EACH (i, items) {
    item *it = items.items[i];
    if (is_too_new(it, scope->version))
      continue;
    if (it->kind == Ival) {
      path *value =
          new_lazy_ident(t->types, NS_VALUE, it->desc.val.name.name, 0, &scope->translate, it);
      VEC_PUSH(t->ctx->arena, scope->items, (sig_item){.ident = value});
    } else {
      append_items(scope, type_signature_item(t, it, (reading){.builtin = scope}));
    }
  }
  append_items(scope, appended);
  env_restore(t->env, outer);
  scope->finished = new_signature(t->types, scope->items);
  return scope->finished;
}

signature *type_builtin_signature(typer *t, item_list items, builtin_scope *outer) {
  return read_items(new_builtin_scope(t, outer, outer->version), items, (sig_item_list){0});
}

signature *type_builtin_interface(typer *t, item_list items, unsigned version, path *opened,
                                  sig_item_list appended) {
  builtin_scope *scope = new_builtin_scope(t, NULL, version);
  scope->opened = opened;
  if (opened)
    env_open(t->env, opened);
  return read_items(scope, items, appended);
}
