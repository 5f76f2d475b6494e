/* Signature matching: each wanted item is paired with the given item of its name, and the two
 * declarations are compared once the wanted one speaks of the given items.
 *
 * A module that has a path is neither copied nor strengthened. Its items are reached through that
 * path, so a match costs as much as the wanted signature, however large the given module is. */
#include "types/modules/include.h"

#include "diagnostics/kinds/matching.def"
#include "types/graph/store.h"
#include "types/modules/include_class.h"
#include "types/modules/include_decl.h"
#include "types/modules/items.h"
#include "types/modules/layout.h"
#include "types/modules/module.h"
#include "types/modules/package.h"
#include "types/modules/same_value.h"

/* Above the scope of every type, so that only weak variables can make one escape. */
enum { MATCHING_LEVEL = GENERIC_LEVEL / 2 };

/* The given side of a match. */
typedef struct subject {
  module_type *type;
  path *path; /* NULL when the module has none */
} subject;

/* Two module types are equivalent if each is included in the other. The first inclusion shows that
 * the module types which both define are equivalent. Showing it again in the converse would double
 * the work at each level of nesting. */
typedef enum match_pass { FIRST_PASS, CONVERSE_PASS } match_pass;

static module_mismatch *match_subject(type_store *ts, subject given, module_type *wanted,
                                      const subst *s, match_pass pass);

static subject named_subject(type_store *ts, path *module) {
  module = normal_path(ts, module);
  return (subject){module_of(ts, module)->type, module};
}

static subject subject_of_type(type_store *ts, module_type *t) {
  return t->kind == MT_ALIAS ? named_subject(ts, t->path) : (subject){t, NULL};
}

static module_mismatch *new_mismatch(type_store *ts, module_mismatch m) {
  return arena_copy(ts->arena, &m, sizeof m);
}

static module_mismatch *different_types(type_store *ts, subject given, module_type *wanted,
                                        const subst *s) {
  return new_mismatch(ts, (module_mismatch){.fault = FAULT_MODULE_TYPES,
                                            .given = given.type,
                                            .wanted = subst_module_type(ts, s, wanted)});
}

static module_mismatch *within(type_store *ts, module_step_kind kind, symbol *name,
                               module_mismatch *m) {
  if (m)
    VEC_PUSH(ts->arena, m->steps, (module_step){kind, name});
  return m;
}

/* An identifier under which to show a declaration. */
static path *shown_as(type_store *ts, const path *item, void *decl) {
  return new_ident(ts, item->space, item->name, 0, decl);
}

/* Seen from outside, `type t = private u` of a module M is also `type t = M.t`. */
static const message *named_type_mismatch(type_store *ts, path *given, const type_decl *wanted) {
  const type_decl *decl = type_of(ts, given);
  const message *reason = type_decl_mismatch(ts, given, decl, wanted);
  if (!reason || given->kind == PATH_IDENT || !decl->is_private || decl->kind != DECL_ABSTRACT)
    return reason;
  type_decl strengthened = *decl;
  strengthened.is_private = false;
  strengthened.manifest = generic_application(ts, given, decl->params);
  return type_decl_mismatch(ts, given, &strengthened, wanted) ? reason : NULL;
}

static module_mismatch *match_declarations(type_store *ts, path *given, path *wanted,
                                           const subst *s) {
  void *decl = subst_decl(ts, s, wanted);
  const message *reason = NULL;
  if (wanted->space == NS_VALUE)
    reason = value_mismatch(ts, value_of(ts, given), decl);
  else if (wanted->space == NS_TYPE)
    reason = named_type_mismatch(ts, given, decl);
  else if (is_class_item(wanted))
    reason = class_decl_mismatch(ts, given->space, class_of(ts, given), decl);
  else
    reason = extension_mismatch(ts, extension_of(ts, given), decl);
  if (!reason)
    return NULL;
  bool types_differ = wanted->space == NS_VALUE && reason->kind == &kind_evident_difference;
  mismatch *clash = types_differ ? arena_copy(ts->arena, &ts->mismatch, sizeof *clash) : NULL;
  return new_mismatch(ts,
                      (module_mismatch){.fault = FAULT_ITEMS,
                                        .given_item = given->kind == PATH_IDENT
                                                          ? given
                                                          : shown_as(ts, given, decl_of(ts, given)),
                                        .wanted_item = shown_as(ts, wanted, decl),
                                        .reason = reason,
                                        .clash = clash});
}

static module_mismatch *match_equivalent(type_store *ts, module_type *a, module_type *b) {
  module_mismatch *m = match_subject(ts, subject_of_type(ts, a), b, NULL, FIRST_PASS);
  if (!m)
    m = match_subject(ts, subject_of_type(ts, b), a, NULL, CONVERSE_PASS);
  if (m || same_layout(ts, a, b))
    return m;
  return new_mismatch(ts, (module_mismatch){.fault = FAULT_ORDER});
}

static module_mismatch *match_module_type_items(type_store *ts, path *given, path *wanted,
                                                const subst *s, match_pass pass) {
  module_type *definition = module_type_of(ts, wanted)->type;
  if (!definition || (pass == CONVERSE_PASS && module_type_of(ts, given)->type))
    return NULL;
  module_type *named = named_module_type(ts, MT_IDENT, given);
  return within(ts, STEP_MODULE_TYPE, wanted->name,
                match_equivalent(ts, named, subst_module_type(ts, s, definition)));
}

static module_mismatch *match_items(type_store *ts, path *given, path *wanted, const subst *s,
                                    match_pass pass) {
  if (wanted->space == NS_MODULE_TYPE)
    return match_module_type_items(ts, given, wanted, s, pass);
  if (wanted->space == NS_VALUE && is_plainly_same_value(ts, given, wanted, s))
    return NULL;
  if (wanted->space != NS_MODULE)
    return match_declarations(ts, given, wanted, s);
  module_mismatch *m =
      match_subject(ts, named_subject(ts, given), module_of(ts, wanted)->type, s, pass);
  if (m && !m->given_module)
    m->given_module = given;
  return within(ts, STEP_MODULE, wanted->name, m);
}

static path *counterpart(type_store *ts, subject given, const path *wanted) {
  if (given.path)
    return module_find(ts, given.path, wanted->space, wanted->name);
  return signature_find(ts, given.type->signature, wanted->space, wanted->name);
}

/* The item at `first` has no counterpart, and later ones may have none either. */
static module_mismatch *missing_items(type_store *ts, subject given, const signature *wanted,
                                      uint32_t first) {
  module_mismatch m = {.fault = FAULT_MISSING_ITEM,
                       .wanted_item = wanted->items.items[first].ident};
  for (uint32_t i = first + 1; i < wanted->items.count; i++) {
    if (!counterpart(ts, given, wanted->items.items[i].ident))
      VEC_PUSH(ts->arena, m.also_missing, wanted->items.items[i].ident);
  }
  return new_mismatch(ts, m);
}

static module_mismatch *match_signatures(type_store *ts, subject given, const signature *wanted,
                                         const subst *outer, match_pass pass) {
  /* Its identifiers must not be taken for those of a signature around it. */
  if (!given.path && given.type->signature->shares_identifiers)
    given.type = signature_type(ts, fresh_signature(ts, given.type->signature, SAME_SCOPE));
  subst *s = subst_new(ts, outer);
  FOR_EACH (i, wanted->items) {
    path *item = wanted->items.items[i].ident;
    path *found = counterpart(ts, given, item);
    if (!found)
      return missing_items(ts, given, wanted, i);
    if (item->space != NS_VALUE && found != item)
      subst_add(ts, s, item, found);
  }
  FOR_EACH (i, wanted->items) {
    path *item = wanted->items.items[i].ident;
    module_mismatch *m = match_items(ts, counterpart(ts, given, item), item, s, pass);
    if (m)
      return m;
  }
  return NULL;
}

static subject applied_subject(type_store *ts, subject functor, path *argument) {
  if (functor.path)
    return named_subject(ts, path_apply(ts, functor.path, argument));
  const subst *s = subst_of(ts, NULL, functor.type->param, argument);
  return subject_of_type(ts, subst_module_type(ts, s, functor.type->result));
}

/*  A2 ≤ A1    X : A2 ⊢ R1 ≤ R2
 *  ---------------------------------------------
 *  functor (X : A1) -> R1 ≤ functor (X : A2) -> R2 */
static module_mismatch *match_functors(type_store *ts, subject given, module_type *wanted,
                                       const subst *outer, match_pass pass) {
  if (!given.type->param != !wanted->param)
    return different_types(ts, given, wanted, outer);
  if (!wanted->param) {
    subject result = subject_of_type(ts, given.type->result);
    return within(ts, STEP_RESULT, NULL, match_subject(ts, result, wanted->result, outer, pass));
  }
  path *argument = new_ident(ts, NS_MODULE, wanted->param->name, MATCHING_LEVEL,
                             subst_decl(ts, outer, wanted->param));
  argument->is_parameter = true;
  module_mismatch *m = match_subject(ts, named_subject(ts, argument),
                                     module_of(ts, given.type->param)->type, NULL, pass);
  if (m)
    return within(ts, STEP_PARAMETER, NULL, m);
  const subst *s = subst_of(ts, outer, wanted->param, argument);
  m = match_subject(ts, applied_subject(ts, given, argument), wanted->result, s, pass);
  return within(ts, STEP_RESULT, NULL, m);
}

static bool is_alias_of(type_store *ts, subject given, path *target) {
  return given.path && can_be_aliased(target) && given.path == normal_path(ts, target);
}

static bool same_name(type_store *ts, const module_type *a, const module_type *b) {
  return a->kind == MT_IDENT && b->kind == MT_IDENT &&
         normal_module_type_path(ts, a->path) == normal_module_type_path(ts, b->path);
}

/* `s` is still to be applied to `wanted`. */
static module_mismatch *match_subject(type_store *ts, subject given, module_type *wanted,
                                      const subst *s, match_pass pass) {
  guard_depth(ts->ctx);
  if (wanted->kind == MT_IDENT || wanted->kind == MT_ALIAS) {
    wanted = subst_module_type(ts, s, wanted);
    s = NULL;
  }
  if (same_name(ts, given.type, wanted))
    return NULL;
  given.type = unfold_module_type(ts, given.type);
  wanted = unfold_module_type(ts, wanted);
  if (wanted->kind == MT_ALIAS && is_alias_of(ts, given, wanted->path))
    return NULL;
  if (given.type->kind == MT_SIGNATURE && wanted->kind == MT_SIGNATURE)
    return match_signatures(ts, given, wanted->signature, s, pass);
  if (given.type->kind == MT_FUNCTOR && wanted->kind == MT_FUNCTOR)
    return match_functors(ts, given, wanted, s, pass);
  return different_types(ts, given, wanted, s);
}

module_mismatch *match_module_types(type_store *ts, module_type *given, module_type *wanted) {
  int32_t level = ts->level;
  ts->level = MATCHING_LEVEL;
  module_mismatch *m = match_subject(ts, subject_of_type(ts, given), wanted, NULL, FIRST_PASS);
  ts->level = level;
  return m;
}

module_mismatch *match_both_ways(type_store *ts, module_type *given, module_type *wanted) {
  int32_t level = ts->level;
  ts->level = MATCHING_LEVEL;
  module_mismatch *m = match_equivalent(ts, given, wanted);
  ts->level = level;
  return m;
}

/* A coercion does nothing at run time, so it may forget types but not move values. */
bool package_included(type_store *ts, type *from, type *to) {
  module_type *given = package_module_type(ts, from);
  module_type *wanted = package_module_type(ts, to);
  return !match_module_types(ts, given, wanted) && same_layout(ts, given, wanted);
}
