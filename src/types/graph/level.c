/* The two walks that come with binding a variable: the occurs check, and lowering levels. Both stop
 * at nodes of a lower level, which cannot hold what they look for. */
#include "types/graph/expand.h"
#include "types/graph/row.h"
#include "types/modules/module.h"
#include "types/unify/lenient.h"
#include "types/unify/unifier.h"

/* An abbreviation may drop the argument that is at fault, so its expansion takes its place. */
static type *replace_by_expansion(type_store *ts, type *t) {
  type *expansion = equation_on(ts, t) ? NULL : expand_once(ts, t);
  if (!expansion || expansion == t)
    return NULL;
  if (t->scope > expansion->scope && expansion->kind != TYPE_VAR) {
    will_change(ts, expansion);
    expansion->scope = t->scope;
  }
  link_type(ts, t, expansion);
  return expansion;
}

static bool finds_below(type_store *ts, const type *var, type *t, uint32_t clean);

static inline bool finds(type_store *ts, const type *var, type *t, uint32_t clean) {
  t = repr(t);
  return t == var || (t->arity && t->level >= var->level && finds_below(ts, var, t, clean));
}

static bool finds_below(type_store *ts, const type *var, type *t, uint32_t clean) {
  if (t->mark == clean || guards_recursion(ts, t))
    return false;
  guard_depth(ts->ctx);
  t->mark = clean;
  for (uint32_t i = 0; i < t->arity; i++)
    if (finds(ts, var, t->args[i], clean)) {
      t->mark = 0;
      type *expansion = replace_by_expansion(ts, t);
      return !expansion || finds(ts, var, expansion, clean);
    }
  return false;
}

bool occurs(type_store *ts, type *var, type *t) {
  return finds(ts, var, t, new_mark(ts));
}

static bool reaches(type_store *ts, type *t, const type *part, uint32_t seen) {
  t = repr(t);
  if (t == part)
    return true;
  if (t->level < part->level || t->mark == seen)
    return false;
  guard_depth(ts->ctx);
  t->mark = seen;
  for (uint32_t i = 0; i < t->arity; i++)
    if (reaches(ts, t->args[i], part, seen))
      return true;
  return false;
}

bool contains(type_store *ts, type *t, const type *part) {
  return reaches(ts, t, part, new_mark(ts));
}

static bool escapes(type_store *ts, type *t, path *escaping) {
  disagree(ts, MISMATCH_ESCAPE, t, NULL);
  ts->mismatch.escaping = escaping;
  return false;
}

static bool lower_package_path(type_store *ts, type *t, int32_t level) {
  package *normal = arena_copy(ts->arena, t->head.package, sizeof *normal);
  normal->module_type = normal_module_type_path(ts, normal->module_type);
  if (normal->module_type->scope > level)
    return escapes(ts, t, t->head.package->module_type);
  will_change(ts, t);
  t->head.package = normal;
  return true;
}

static bool lower_head(type_store *ts, type *t, int32_t level) {
  if (t->kind == TYPE_CONSTR && t->head.path->scope > level)
    return escapes(ts, t, t->head.path);
  if (t->kind == TYPE_OBJECT && t->head.row->self_scope > level)
    return disagree(ts, MISMATCH_SELF_ESCAPE, t, NULL);
  if (t->kind == TYPE_PACKAGE && t->head.package->module_type->scope > level)
    return lower_package_path(ts, t, level);
  return true;
}

bool lower_deeper_node(type_store *ts, type *t, int32_t level) {
  int32_t was = t->level;
  if (t->scope > level)
    return disagree(ts, MISMATCH_AMBIGUOUS, t, NULL);
  guard_depth(ts->ctx);
  set_level(ts, t, level);
  bool lowered = lower_head(ts, t, level);
  for (uint32_t i = 0; lowered && i < t->arity; i++)
    lowered = lower_level(ts, t->args[i], level);
  if (lowered)
    return true;
  t->level = was;
  type *expansion = replace_by_expansion(ts, t);
  return expansion && lower_level(ts, expansion, level);
}
