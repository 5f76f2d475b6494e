/* Unification and the comparisons built on it. A failure sets ts->mismatch, and leaves the
 * variables bound so far as they are: take a snapshot to undo them. */
#ifndef TYPES_UNIFY_H
#define TYPES_UNIFY_H

#include "types/graph/store.h"

/* Neither type may have generic nodes: take instances first. */
bool unify(type_store *ts, type *a, type *b);

/* The same, from within a walk that relies on remembered expansions; see expand.h. */
bool unify_keeping_expansions(type_store *ts, type *a, type *b);

/* The same for the constrained parameters of an abbreviation, and its arguments. */
bool unify_patterns(type_store *ts, type_list patterns, type *const *args);

/* Unifies the result of a GADT constructor with the type of the matched value. Where an abstract
 * type meets another type, it assumes an equation of the given scope instead of failing. Variables
 * caught in an equation become existential types, which are appended to `existentials`. False
 * means that no value can have both types. */
bool unify_refining(type_store *ts, type *a, type *b, int32_t scope, path_list *existentials);

/* Lowers `t` to `level`. False when that would take a type out of its scope. */
bool lower_deeper_node(type_store *ts, type *t, int32_t level);
static inline bool lower_level(type_store *ts, type *t, int32_t level) {
  t = repr(t);
  return t->level <= level || lower_deeper_node(ts, t, level);
}

/* Whether every instance of `specific` is one of `general`. It may bind weak variables. */
bool more_general(type_store *ts, type *general, type *specific);

/* Whether a[i] equals b[i] for each i, with the very same variables. It changes nothing. */
bool equal_types(type_store *ts, type *const *a, type *const *b, uint32_t count);

/* The same, up to one renaming of the generic variables. */
bool equal_schemes(type_store *ts, type *const *a, type *const *b, uint32_t count);

#endif
