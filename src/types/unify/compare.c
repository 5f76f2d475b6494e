/* Comparing schemes. Each comparison unifies copies in which the variables that must not move have
 * become abstract types, scoped so deep that no weak variable can capture one. */
#include "types/graph/instance.h"
#include "types/unify/unifier.h"

enum { COMPARISON_LEVEL = UNIVERSAL_LEVEL - 1 };

bool more_general(type_store *ts, type *general, type *specific) {
  int32_t level = ts->level;
  ts->level = COMPARISON_LEVEL;
  type *flexible = instance_as(ts, general, COPY_STRUCTURE);
  bool included = unify(ts, flexible, instance_as(ts, specific, COPY_RIGID));
  ts->level = level;
  return included;
}

bool equal_types(type_store *ts, type *const *a, type *const *b, uint32_t count) {
  int32_t level = ts->level;
  ts->level = COMPARISON_LEVEL;
  copier c = begin_copy(ts, COPY_ALL_RIGID);
  type *left = copy_type(&c, generic_tuple(ts, a, count));
  type *right = copy_type(&c, generic_tuple(ts, b, count));
  end_copy(&c);
  bool equal = unify_keeping_expansions(ts, left, right);
  ts->level = level;
  return equal;
}

bool equal_schemes(type_store *ts, type *const *a, type *const *b, uint32_t count) {
  type *left = generic_tuple(ts, a, count);
  type *right = generic_tuple(ts, b, count);
  type_list variables = {0};
  collect_variables(ts, left, &variables);
  collect_variables(ts, right, &variables);
  snapshot before = take_snapshot(ts);
  FOR_EACH (i, variables) {
    type *var = variables.items[i];
    ts->level = var->level;
    if (var->kind == TYPE_VAR && var->level != GENERIC_LEVEL)
      link_type(ts, var, new_rigid(ts, var));
  }
  bool equal = more_general(ts, left, right) && more_general(ts, right, left);
  backtrack(ts, before);
  return equal;
}
