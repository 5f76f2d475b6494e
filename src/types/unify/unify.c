/* Destructive unification. Nodes are linked once their children agree, so a shared part is
 * unified once; links follow ranks, so their chains stay short without path compression. */
#include "types/graph/expand.h"
#include "types/modules/include.h"
#include "types/modules/module.h"
#include "types/modules/package.h"
#include "types/unify/lenient.h"
#include "types/unify/unifier.h"

bool disagree(type_store *ts, mismatch_kind kind, type *left, type *right) {
  ts->mismatch = (mismatch){.kind = kind, .left = left, .right = right};
  return false;
}

static inline void link_by_rank(type_store *ts, type *from, type *to) {
  if (from->rank >= to->rank && from->rank < 15) {
    will_change(ts, to);
    to->rank = from->rank + 1;
  }
  link_type(ts, from, to);
}

/* The name that the user wrote furthest out survives. */
static void join_variables(type_store *ts, type *a, type *b) {
  symbol *name =
      !b->head.name || (a->head.name && a->level < b->level) ? a->head.name : b->head.name;
  int32_t level = a->level < b->level ? a->level : b->level;
  type *kept = a->rank > b->rank ? a : b;
  type *dropped = kept == a ? b : a;
  set_level(ts, kept, level);
  kept->head.name = name;
  link_by_rank(ts, dropped, kept);
}

static bool bind_variable(type_store *ts, type *var, type *t) {
  if (t->kind == TYPE_VAR) {
    join_variables(ts, var, t);
    return true;
  }
  if (t->kind == TYPE_POLY)
    return disagree(ts, MISMATCH_CLASH, var, t);
  if (t->arity && occurs(ts, var, t))
    return repr(t) == var || disagree(ts, MISMATCH_OCCURS, var, t);
  if (!lower_level(ts, t, var->level))
    return false;
  link_type(ts, var, repr(t));
  return true;
}

/* Notes that `t` is only what it is under an equation, and must stay within that one's scope. */
static inline bool confine(type_store *ts, type *t, int32_t scope) {
  t = repr(t);
  if (t->scope >= scope || t->frozen)
    return true;
  if (t->level < scope)
    return disagree(ts, MISMATCH_AMBIGUOUS, t, NULL);
  will_change(ts, t);
  t->scope = scope;
  return true;
}

static bool merge_nodes(type_store *ts, type *a, type *b) {
  if (a->frozen && b->frozen)
    return true;
  type *kept = a->frozen || (!b->frozen && a->rank > b->rank) ? a : b;
  type *dropped = kept == a ? b : a;
  if (!lower_level(ts, kept, dropped->level) || !confine(ts, kept, dropped->scope))
    return false;
  if (kept->guessed && !dropped->guessed) {
    will_change(ts, kept);
    kept->guessed = false;
  }
  if (repr(kept) != dropped && dropped->kind != TYPE_LINK)
    link_by_rank(ts, dropped, repr(kept));
  return true;
}

bool merge(unifier *u, type *a, type *b) {
  return a == b || u->refining_scope || merge_nodes(u->ts, a, b);
}

static bool constraints_hold(unifier *u, type *of, type *in, bool of_is_left) {
  const package *head = of->head.package;
  FOR_EACH (i, head->names) {
    type *counterpart = packaged_type(u->ts, in, head->names.items[i]);
    if (!counterpart)
      return disagree(u->ts, MISMATCH_CLASH, of_is_left ? of : in, of_is_left ? in : of);
    if (of_is_left ? !unify_types(u, of->args[i], counterpart)
                   : !unify_types(u, counterpart, of->args[i]))
      return false;
  }
  return true;
}

/* One may constrain a type that the other's module type defines. */
static bool unify_packages(unifier *u, type *a, type *b) {
  type_store *ts = u->ts;
  if (!map_add2(ts->arena, &u->assumed, a, b))
    return true;
  if (!constraints_hold(u, a, b, true) || !constraints_hold(u, b, a, false))
    return false;
  a = repr(a);
  b = repr(b);
  if (a->kind != TYPE_PACKAGE || b->kind != TYPE_PACKAGE)
    return true;
  bool same = normal_module_type_path(ts, a->head.package->module_type) ==
                  normal_module_type_path(ts, b->head.package->module_type) ||
              (package_included(ts, a, b) && package_included(ts, b, a));
  return same ? merge(u, a, b) : disagree(ts, MISMATCH_CLASH, a, b);
}

static bool same_head(const context *ctx, const type *a, const type *b) {
  if (a->kind != b->kind || a->arity != b->arity)
    return false;
  switch (a->kind) {
  case TYPE_ARROW:
    return labels_agree(ctx, a, b);
  case TYPE_TUPLE:
    return has_components(a, b->head.labels, b->arity);
  case TYPE_CONSTR:
    return a->head.path == b->head.path;
  case TYPE_PACKAGE:
  case TYPE_VAR:
  case TYPE_LINK:
  case TYPE_VARIANT:
  case TYPE_OBJECT:
  case TYPE_POLY:
  case TYPE_UNIVERSAL:
    break;
  }
  return false;
}

/* Neither is a variable, and neither expands. */
static bool compare_heads(unifier *u, type *a, type *b) {
  if (has_row(a) && a->kind == b->kind)
    return unify_variants(u, a, b);
  if (a->kind == TYPE_POLY && b->kind == TYPE_POLY)
    return unify_polys(u, a, b);
  if (a->kind == TYPE_PACKAGE && b->kind == TYPE_PACKAGE)
    return unify_packages(u, a, b);
  if (!same_head(u->ts->ctx, a, b))
    return disagree(u->ts, MISMATCH_CLASH, a, b);
  bool may_recur =
      u->refining_scope || (a->frozen && b->frozen) || u->ts->ctx->flags.recursive_types;
  if (may_recur && a->arity && !map_add2(u->ts->arena, &u->assumed, a, b))
    return true;
  for (uint32_t i = 0; i < a->arity; i++)
    if (!unify_types(u, a->args[i], b->args[i]))
      return false;
  a = repr(a);
  b = repr(b);
  return a->kind != b->kind || merge(u, a, b);
}

/* Uses the equation of the type defined last, which may turn it into the other. */
static bool unify_by_equation(unifier *u, type *a, type *b, type *head_a, type *head_b) {
  type_store *ts = u->ts;
  const equation *of_a = equation_on(ts, head_a);
  const equation *of_b = equation_on(ts, head_b);
  bool use_a = of_a && (!of_b || of_a->constructor->scope > of_b->constructor->scope ||
                        (of_a->constructor->scope == of_b->constructor->scope && of_a < of_b));
  int32_t scope = use_a ? of_a->scope : of_b->scope;
  if (!map_add2(ts->arena, &u->assumed, head_a, head_b))
    return true;
  /* The side that expands is a copy, so the nodes of the program keep their own heads. */
  bool equal = use_a ? unify_types(u, expand_once(ts, head_a), b)
                     : unify_types(u, a, expand_once(ts, head_b));
  return equal && (u->refining_scope || (confine(ts, a, scope) && confine(ts, b, scope)));
}

static bool level_both(const unifier *u, type *a, type *b) {
  if (a->level == b->level || a->frozen || b->frozen || u->refining_scope)
    return true;
  return a->level < b->level ? lower_level(u->ts, b, a->level) : lower_level(u->ts, a, b->level);
}

static bool unify_structures(unifier *u, type *a, type *b) {
  type_store *ts = u->ts;
  type *head_a = expand_abbreviations(ts, a);
  type *head_b = expand_abbreviations(ts, b);
  if (head_a == head_b)
    return true;
  if (head_a->kind == TYPE_VAR || head_b->kind == TYPE_VAR)
    return head_a->kind == TYPE_VAR
               ? bind_variable(ts, head_a, head_b->kind == TYPE_VAR ? head_b : b)
               : bind_variable(ts, head_b, a);
  if (ts->equations.count && !same_application(head_a, head_b) &&
      (equation_on(ts, head_a) || equation_on(ts, head_b)))
    return unify_by_equation(u, a, b, head_a, head_b);
  if (u->refining_scope)
    return refine_heads(u, head_a, head_b, compare_heads);
  if ((head_a == a) != (head_b == b))
    VEC_PUSH(ts->arena, u->namings, head_a == a ? (type_pair){a, b} : (type_pair){b, a});
  return compare_heads(u, head_a, head_b);
}

bool unify_types(unifier *u, type *a, type *b) {
  a = repr(a);
  b = repr(b);
  if (a == b)
    return true;
  if (a->kind == TYPE_VAR)
    return bind_variable(u->ts, a, b);
  if (b->kind == TYPE_VAR)
    return bind_variable(u->ts, b, a);
  if (same_application(a, b)) /* a constraint that mentions its own type could expand for ever */
    return merge(u, a, b);
  if (u->postpones && a->kind == TYPE_CONSTR && is_constr(b, a->head.path)) {
    VEC_PUSH(u->ts->arena, u->postponed, (type_pair){a, b});
    return true;
  }
  guard_depth(u->ts->ctx);
  return level_both(u, a, b) && unify_structures(u, repr(a), repr(b));
}

/* The manifest of a named existential is a plain variable, which expansion does not copy. */
static bool is_defined_as(type_store *ts, const type *name, const type *structure) {
  type *manifest = type_of(ts, name->head.path)->manifest;
  return manifest && repr(manifest) == structure;
}

/* Nor does it copy that of a class that is being defined, which other names may lead to. */
static bool leads_to(type_store *ts, type *name, const type *structure) {
  return structure->kind == TYPE_OBJECT && !type_of(ts, name->head.path)->of_class &&
         expand_abbreviations(ts, name) == structure;
}

/* A structure that met an abbreviation takes its name, which is what the user would rather read. */
static void give_name(type_store *ts, type *structure, type *name) {
  structure = repr(structure);
  name = repr(name);
  forget_expansions(ts); /* a remembered expansion may have taken a name meanwhile */
  if (structure->frozen || is_variable(structure) || name->level > structure->level ||
      expand_abbreviations(ts, structure) != structure || contains(ts, name, structure))
    return;
  if (name->kind != TYPE_CONSTR || is_defined_as(ts, name, structure) ||
      leads_to(ts, name, structure))
    return;
  if (confine(ts, name, structure->scope))
    link_type(ts, structure, name);
}

bool unify_keeping_expansions(type_store *ts, type *a, type *b) {
  unifier u = {.ts = ts};
  return unify_types(&u, a, b);
}

/* A pattern may apply the abbreviation itself to the other patterns. Once those have met their
 * arguments, that is the application in hand, so two applications of one name are left for last. */
bool unify_patterns(type_store *ts, type_list patterns, type *const *args) {
  unifier u = {.ts = ts, .postpones = true};
  bool unified = true;
  for (uint32_t i = 0; unified && i < patterns.count; i++)
    unified = unify_types(&u, patterns.items[i], args[i]);
  u.postpones = false;
  for (uint32_t i = 0; unified && i < u.postponed.count; i++)
    unified = unify_types(&u, u.postponed.items[i].from, u.postponed.items[i].to);
  return unified;
}

static bool unify_and_name(type_store *ts, type *a, type *b) {
  unifier u = {.ts = ts};
  bool unified = unify_types(&u, a, b);
  for (uint32_t i = 0; unified && i < u.namings.count; i++)
    give_name(ts, u.namings.items[i].from, u.namings.items[i].to);
  return unified;
}

/* Most calls are settled at the root, which takes no unifier. */
bool unify(type_store *ts, type *a, type *b) {
  a = repr(a);
  b = repr(b);
  forget_expansions(ts);
  if (a == b)
    return true;
  bool unified = a->kind == TYPE_VAR      ? bind_variable(ts, a, b)
                 : b->kind == TYPE_VAR    ? bind_variable(ts, b, a)
                 : same_application(a, b) ? merge_nodes(ts, a, b)
                                          : unify_and_name(ts, a, b);
  forget_expansions(ts);
  return unified;
}
