/* Clause matrices, after Maranget's "Warnings for pattern matching" (2007), stored sparsely.
 *
 * A place is a part of the matched value, and places are numbered from left to right. A clause
 * lists only the places that it tests, so a wildcard costs nothing, and clauses share their tails.
 */
#ifndef PATTERNS_MATRIX_H
#define PATTERNS_MATRIX_H

#include "patterns/head.h"

typedef struct test {
  const tpattern *pattern; /* significant */
  int64_t place;
  uint32_t id; /* unlike the address, never reused, and the same in each run */
  const struct test *next;
} test;

/* What is left of a case, once some places are known. */
typedef struct clause {
  const test *tests;
  goal *goal;
  struct clause *origin;       /* the clause that it was derived from, or NULL */
  const tpattern *alternative; /* the side of an or-pattern that this step chose, or NULL */
  bool guarded;
  bool wanted; /* reaching it here could tell something new */
  bool reached;
} clause;

typedef struct matrix {
  clause *items;
  uint32_t count, capacity;
} matrix;

/* A clause, with one alternative of what it has at a column's place. */
typedef struct entry {
  clause *clause;
  const tpattern *head; /* NULL for a wildcard */
  const test *rest;
  bool guarded, wanted;      /* for the clauses to be derived from it */
  uint32_t examples_refuted; /* by its goal, before the column's default was searched */
  struct entry *next;        /* in its branch, or among the wildcards */
} entry;

/* The entries that have one head. */
typedef struct branch {
  head_key key;
  entry *first, *last;
  int64_t operands; /* the place of the head's first operand */
} branch;

/* A matrix, sorted by the heads at the leftmost place that it tests. */
typedef struct column {
  int64_t place;
  VEC(entry) entries;   /* in the order of the clauses */
  VEC(branch) branches; /* in order of appearance */
  branch wildcards;
  branch **table; /* hashed by key */
  uint32_t table_mask;
} column;

static inline bool gave_up(const analysis *a) {
  return a->steps_left < 0;
}

/* Whether all values that get to this clause stop there. */
static inline bool catches_all(const clause *c) {
  return !c->tests && !c->guarded;
}

matrix first_matrix(analysis *a, goal_list goals);

/* Some clause must have a test. NULL when the heads cannot have one type: the GADT constructors
 * chosen on the way here then exclude each other, and no value comes. */
column *split_column(analysis *a, matrix m);

/* NULL when no entry has that head. */
branch *find_branch(const column *c, head_key key);

/* The clauses for values with the head of `b`, from the entries up to `last`. Without `b`, those
 * for values with none of the column's heads: its default. */
matrix specialise(analysis *a, const column *c, const branch *b, const entry *last);

static inline uint64_t mix_hash(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
  return hash ^ hash >> 32;
}

typedef struct searched_clause {
  const goal *goal;
  uint32_t tests; /* the id of the first, or 0 */
  bool guarded, wanted, reached;
} searched_clause;

typedef struct searched_matrix {
  searched_clause *items;
  uint32_t count, capacity;
} searched_matrix;

/* In memory.c. The branches of an or-pattern tend to leave equal matrices, and searching each would
 * take exponential time. `recall` gives an equal one that was remembered, or NULL. */
const searched_matrix *recall(analysis *a, matrix m);
void remember(analysis *a, matrix m);

/* In search.c: whether some value matches no clause of `m`, if types are ignored. */
bool lets_through(analysis *a, matrix m);

#endif
