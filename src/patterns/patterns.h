/* What the cases of a match cover: which of them a value can reach, and with what value. */
#ifndef PATTERNS_PATTERNS_H
#define PATTERNS_PATTERNS_H

#include "base/buffer.h"
#include "patterns/pool.h"
#include "typed/texpression.h"

/* One analysis. The problem is NP-hard, so it has a budget, which grows with the patterns. */
typedef struct analysis {
  type_store *types;
  arena *arena;          /* for all that it makes, the examples included */
  type *matched;         /* the type of the matched value */
  int64_t steps_left;    /* once negative, the analysis gives up */
  map used_alternatives; /* the sides of or-patterns that some value takes */

  pool pool; /* for matrices and columns */
  int64_t lowest_place;
  uint32_t tests_made, matrices_seen, examples_refuted;
  struct searched_matrix *remembered;
  bool assume_closed; /* take each open polymorphic variant as closed to its matched tags */
} analysis;

/* A case, and the question whether a value gets past the cases before it and matches it. */
typedef struct goal {
  const tpattern *pattern; /* NULL is a wildcard */
  bool guarded;            /* values that match it may go on to later cases */

  bool asked;            /* otherwise it only hides later cases */
  bool ask_alternatives; /* fill used_alternatives too */
  bool ask_example;      /* find a value that reaches it and has the matched type */
  bool split_wildcards;  /* also look inside the example's wildcards for a type without values */

  bool reached;      /* by some value, if types are ignored */
  tpattern *example; /* or NULL */
  uint32_t alternatives_left, examples_refuted;
} goal;

typedef VEC(goal) goal_list;

analysis start_analysis(type_store *ts, arena *a, type *matched);

/* Answers the goals' questions. False if it gave up: then only what it did find holds. */
bool search_goals(analysis *a, goal_list goals);

/* Closes the polymorphic variants that must be closed for the goals' patterns to cover all values.
 * False if it gave up. */
bool close_variants(analysis *a, goal_list goals);

/* Whether its shape alone shows that it matches every value of its type. */
bool is_irrefutable(type_store *ts, const tpattern *p);

/* Whether one look at the patterns shows that a value reaches each of them and each of their
 * alternatives. It then also tells whether they cover all values. Guards are not looked at. */
bool is_plain_match(type_store *ts, tcase_list cases, bool *covers_all);

/* As OCaml source. */
void put_example(context *ctx, buffer *out, const tpattern *example);

#endif
