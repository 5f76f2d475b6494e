/* Generalisation, and the relaxed value restriction. */
#include "types/graph/generalize.h"

#include "types/graph/decl.h"
#include "types/graph/expand.h"
#include "types/graph/row.h"
#include "types/unify/unify.h"

/* Each use of a scheme copies its generic nodes, even those without variables: unification may then
 * give the copy the name of an abbreviation. Past this size the parts without variables are frozen
 * and shared instead, or `let x2 = (x1, x1)` would double the graph at each line. */
enum { LARGEST_COPIED_SCHEME = 64 };

static uint32_t make_args_generic(type_store *ts, type *t);

/* Returns how large the scheme is. */
static inline uint32_t make_generic(type_store *ts, type *t) {
  t = repr(t);
  if (t->level <= ts->level || t->level == GENERIC_LEVEL)
    return t->frozen && t->arity ? LARGEST_COPIED_SCHEME : 0;
  set_level(ts, t, GENERIC_LEVEL);
  t->frozen = false;
  return t->arity ? make_args_generic(ts, t) : 1;
}

static uint32_t make_args_generic(type_store *ts, type *t) {
  guard_depth(ts->ctx);
  uint32_t size = 1;
  for (uint32_t i = 0; i < t->arity; i++)
    size += make_generic(ts, t->args[i]);
  return size > LARGEST_COPIED_SCHEME ? LARGEST_COPIED_SCHEME + 1 : size;
}

static int32_t lowest_own_level(const type *t) {
  int32_t of_head = t->kind == TYPE_CONSTR    ? t->head.path->scope
                    : t->kind == TYPE_PACKAGE ? t->head.package->module_type->scope
                                              : 0;
  return is_variable(t) || t->kind == TYPE_UNIVERSAL ? GENERIC_LEVEL
         : of_head > t->scope                        ? of_head
                                                     : t->scope;
}

/* Returns the level that `t` has afterwards. A node on a cycle stays generic. */
static int32_t freeze_ground_parts(type_store *ts, type *t, uint32_t seen) {
  t = repr(t);
  if (t->level != GENERIC_LEVEL || t->mark == seen)
    return t->level;
  guard_depth(ts->ctx);
  t->mark = seen;
  int32_t level = lowest_own_level(t);
  for (uint32_t i = 0; i < t->arity; i++) {
    int32_t of_child = freeze_ground_parts(ts, t->args[i], seen);
    level = of_child > level ? of_child : level;
  }
  if (level <= ts->level) {
    set_level(ts, t, level);
    t->frozen = true;
  }
  return t->level;
}

static void list_deeper(type_store *ts, type *t, uint32_t seen, type_list *found, arena *a) {
  t = repr(t);
  if (t->level <= ts->level || t->mark == seen)
    return;
  guard_depth(ts->ctx);
  if (has_row(t) && t->head.row->growth && is_flexible(t) && t->level != GENERIC_LEVEL)
    t = stop_growing(ts, t); /* the typed tree lists variables in the order of the tags */
  t->mark = seen;
  if (is_variable(t) && t->level != GENERIC_LEVEL)
    VEC_PUSH(a, *found, t);
  for (uint32_t i = 0; i < t->arity; i++)
    list_deeper(ts, t->args[i], seen, found, a);
}

void list_generalizable(type_store *ts, type *t, type_list *found, arena *a) {
  list_deeper(ts, t, new_mark(ts), found, a);
}

void generalize(type_store *ts, type *t, type_list *quantified, arena *a) {
  forget_expansions(ts);
  if (quantified)
    list_generalizable(ts, t, quantified, a);
  if (make_generic(ts, t) > LARGEST_COPIED_SCHEME)
    freeze_ground_parts(ts, t, new_mark(ts));
}

void generalize_fully(type_store *ts, type *t) {
  forget_expansions(ts);
  make_generic(ts, t);
}

typedef struct weakener {
  type_store *ts;
  int32_t level;
  uint32_t seen_covariant, seen_weak;
} weakener;

/* An abbreviation from a functor keeps the variance that it had when the argument was unknown, so
 * its expansion may be less weak than it is. */
static type *expand_if_weak(type_store *ts, type *t) {
  for (uint32_t i = 0; t->kind == TYPE_CONSTR && i < t->arity; i++)
    if (variance_of_part(ts, t, i).restricted)
      return expand_abbreviations(ts, t);
  return t;
}

static void weaken(const weakener *w, type *t, bool weak) {
  t = repr(t);
  if (t->level <= w->level || t->mark == w->seen_weak || (!weak && t->mark == w->seen_covariant))
    return;
  guard_depth(w->ts->ctx);
  t->mark = weak ? w->seen_weak : w->seen_covariant;
  if (weak && is_variable(t)) {
    lower_level(w->ts, t, w->level);
    return;
  }
  type *expansion = expand_if_weak(w->ts, t);
  if (expansion != t) {
    weaken(w, expansion, weak);
    return;
  }
  for (uint32_t i = 0; i < t->arity; i++) {
    variance v = variance_of_part(w->ts, t, i);
    if (v.at_most != DEPENDS_NOT)
      weaken(w, t->args[i], weak || v.restricted);
  }
}

void weaken_contravariant(type_store *ts, type *t, int32_t level) {
  weakener w = {.ts = ts, .level = level};
  forget_expansions(ts);
  w.seen_covariant = new_mark(ts);
  w.seen_weak = new_mark(ts);
  weaken(&w, t, false);
}

static bool finds_weak(type_store *ts, type *t, uint32_t seen) {
  if (t->mark == seen || t->level < TOP_LEVEL)
    return false;
  guard_depth(ts->ctx);
  t->mark = seen;
  if (is_variable(t) && t->level != GENERIC_LEVEL)
    return true;
  for (uint32_t i = 0; i < t->arity; i++) {
    type *part = repr(t->args[i]);
    if ((part->arity || part->level != GENERIC_LEVEL) && finds_weak(ts, part, seen))
      return true;
  }
  return false;
}

bool has_weak_variable(type_store *ts, type *t) {
  return finds_weak(ts, repr(t), new_mark(ts));
}
