/* The weak variables of modules: those that the value restriction has left ungeneralised. */
#include "typing/module/weak.h"
#include "diagnostics/kinds/modules.def"
#include "types/graph/generalize.h"
#include "types/graph/row.h"
#include "types/modules/include.h"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "types/modules/nondep.h"
#include "types/modules/subst.h"
#include "types/print/print.h"
#include "types/unify/unify.h"
#include "typing/errors.h"
#include "typing/module/recursive.h"

void append_weak(typer *t, type_list *weak, type_list more) {
  FOR_EACH (i, more)
    VEC_PUSH(t->tree, *weak, more.items[i]);
}

static bool is_weak_value(void *data, path *item) {
  type_store *ts = data;
  return ts->has_weak_values && item->space == NS_VALUE &&
         has_weak_variable(ts, value_of(ts, written_item(ts, item))->type);
}

void note_weak_variables(typer *t, type_list *weak, sig_item_list values) {
  FOR_EACH (i, values) {
    type *scheme = value_of(t->types, values.items[i].ident)->type;
    if (!has_weak_variable(t->types, scheme))
      continue;
    t->types->has_weak_values = true;
    if (weak)
      VEC_PUSH(t->tree, *weak, scheme);
  }
}

/* Whether a tag can be present: its conjuncts, if it has several, have been unified. */
static bool reconcile(type_store *ts, tag_spec tag) {
  snapshot before = take_snapshot(ts);
  bool agree = !tag.constant || !tag.types.count;
  for (uint32_t i = 1; agree && i < tag.types.count; i++)
    agree = unify(ts, tag.types.items[0], tag.types.items[i]);
  return keep_if(ts, before, agree);
}

/* Chooses the type that has exactly the tags which the variant lists. */
static void make_exact(type_store *ts, type *variant) {
  tag_list listed;
  tag_list kept;
  do { /* unifying the conjuncts of a recursive variant may change the variant itself */
    variant = repr(variant);
    listed = variant_tags(ts, variant);
    kept = (tag_list){0};
    FOR_EACH (i, listed) {
      tag_spec tag = listed.items[i];
      if (!reconcile(ts, tag))
        continue;
      tag.present = true;
      tag.types.count = !tag.constant;
      VEC_PUSH(ts->arena, kept, tag);
    }
  } while (variant != repr(variant));
  if (is_variable(variant))
    variant_restrict(ts, variant, kept, true);
}

/* A weak variant is one node, which all views of its module share. But each view has its own names
 * for the module's types and parameters, so a variant that needs those cannot stay a variable. */
static void settle_variant(type_store *ts, type *v, int32_t level) {
  if (!has_row(v) || !is_variable(v))
    return;
  snapshot before = take_snapshot(ts);
  if (!keep_if(ts, before, lower_level(ts, v, level)))
    make_exact(ts, v);
}

static void confine_variable(type_store *ts, type *v, int32_t level) {
  if (v->kind == TYPE_VAR)
    set_level(ts, v, level);
  settle_variant(ts, v, level);
}

static void for_each_deeper(type_store *ts, type_list weak, int32_t level,
                            void (*visit)(type_store *ts, type *v, int32_t level)) {
  FOR_EACH (i, weak) {
    type_list variables = {0};
    collect_variables(ts, weak.items[i], &variables);
    FOR_EACH (j, variables) {
      type *v = repr(variables.items[j]);
      if (v->level > level && v->level != GENERIC_LEVEL)
        visit(ts, v, level);
    }
  }
}

void settle_weak_variants(typer *t, type_list weak, int32_t level) {
  for_each_deeper(t->types, weak, level, settle_variant);
}

void confine_weak_variables(typer *t, const tmodule *m, int32_t level) {
  for_each_deeper(t->types, m->weak, level, confine_variable);
}

static module_type *without_values(type_store *ts, module_type *type) {
  const module_type *shape = unfold_module_type(ts, type);
  if (shape->kind != MT_SIGNATURE)
    return type;
  sig_item_list kept = {0};
  FOR_EACH (i, shape->signature->items) {
    sig_item item = shape->signature->items.items[i];
    if (item.ident->space != NS_VALUE)
      VEC_PUSH(ts->arena, kept, item);
  }
  return signature_type(ts, new_signature(ts, kept));
}

/* The result of `wanted` for the argument `own`; NULL if `own` lacks a type that it may mention. */
static module_type *result_for(type_store *ts, const module_type *wanted, path *own) {
  if (wanted->kind != MT_FUNCTOR || !wanted->param != !own)
    return NULL;
  if (!own)
    return wanted->result;
  module_type *needed = without_values(ts, module_of(ts, wanted->param)->type);
  if (!own->name || match_module_types(ts, named_module_type(ts, MT_ALIAS, own), needed))
    return NULL;
  const subst *s = subst_of(ts, NULL, wanted->param, own);
  return subst_module_type(ts, s, wanted->result);
}

void fix_weak_variables_of_functor(typer *t, const tmodule *m, module_type *wanted) {
  if (m->kind != TMfunctor || !m->weak.count)
    return;
  for (; wanted && m->kind == TMfunctor; m = m->tdesc.functor.body)
    wanted = result_for(t->types, unfold_module_type(t->types, wanted), m->tdesc.functor.param);
  if (wanted)
    match_module_types(t->types, m->type, wanted);
}

/* The signature of a submodule or of a functor's result, if it is written out; else NULL. */
static const signature *written_signature(type_store *ts, path *item) {
  const module_type *type = item->space == NS_MODULE ? module_of(ts, item)->type : NULL;
  while (type && type->kind == MT_FUNCTOR)
    type = type->result;
  return type && type->kind == MT_SIGNATURE ? type->signature : NULL;
}

static void collect_weak_types(type_store *ts, sig_item_list items, type_list *weak) {
  guard_depth(ts->ctx);
  FOR_EACH (i, items) {
    path *item = items.items[i].ident;
    if (is_weak_value(ts, item))
      VEC_PUSH(ts->arena, *weak, value_of(ts, item)->type);
    const signature *inner = written_signature(ts, item);
    if (inner)
      collect_weak_types(ts, inner->items, weak);
  }
}

bool confine_unit(typer *t, const signature *sig) {
  type_list weak = {0};
  collect_weak_types(t->types, sig->items, &weak);
  for_each_deeper(t->types, weak, TOP_LEVEL, confine_variable);
  return weak.count;
}

bool keeps_identifiers(typer *t, sig_item_list items) {
  type_list weak = {0};
  collect_weak_types(t->types, items, &weak);
  if (!weak.count)
    return false;
  if (!needs_hidden_items(t->types, items))
    return true;
  int32_t level = t->types->level;
  FOR_EACH (i, items) {
    const path *item = items.items[i].ident;
    if (item->space != NS_VALUE && item->space != NS_CONSTRUCTOR && item->scope <= level)
      level = item->scope - 1;
  }
  for_each_deeper(t->types, weak, level, confine_variable);
  return false;
}

path *find_weak_value(typer *t, module_type *type) {
  return find_nested_item(t->types, type, is_weak_value, t->types);
}

static void warn_of_value(typer *t, type_printer *p, path *value) {
  const value_decl *decl = value_of(t->types, value);
  forget_names(p);
  const char *text = weak_type_text(p, decl->type);
  message m = t->ctx->flags.refuses_weak_variables ? msg_weak_export(value->name, text)
                                                   : msg_weak_type_variable(value->name, text);
  report(t->ctx, diagnostic_new(t->ctx, decl->loc, m));
}

/* In a submodule, an item that is not computed yet is a copy, most often from a functor's result.
 * The warning belongs to the original, and computing them all would undo their laziness. */
static void warn_within(typer *t, type_printer *p, const signature *sig, bool nested) {
  guard_depth(t->ctx);
  FOR_EACH (i, sig->items) {
    path *item = sig->items.items[i].ident;
    if (nested && !item->decl)
      continue;
    if (is_weak_value(t->types, item))
      warn_of_value(t, p, item);
    const signature *inner = written_signature(t->types, item);
    if (inner)
      warn_within(t, p, inner, true);
  }
}

/* One printer serves all the warnings, so that two variables do not get the same number. */
void warn_of_weak_variables(typer *t, signature *sig) {
  if (t->types->has_weak_values &&
      (t->ctx->flags.refuses_weak_variables || wants_unnumbered_warnings(t)))
    warn_within(t, message_printer(t->types, t->env), sig, false);
}
