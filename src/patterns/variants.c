/* Deciding which polymorphic variants a match closes.
 *
 * `function `A -> 1 | `B -> 2` takes [< `A | `B ], but with a last case `_` it takes [> `A | `B ].
 * In general a variant is closed if, somewhere in the decision tree, an unknown tag in its place
 * could fall through the match. */
#include "patterns/missing.h"

static void close_variant(analysis *a, type *variant) {
  if (!variant || !is_flexible(variant))
    return;
  const row *r = variant->head.row;
  tag_list kept = {0};
  FOR_EACH (i, r->fields)
    if (r->fields.items[i].present || r->fields.items[i].matched)
      VEC_PUSH(a->arena, kept, variant_tag(variant, &r->fields.items[i]));
  if (!r->closed || kept.count < r->fields.count)
    variant_restrict(a->types, variant, kept, true);
}

/* Whether some clause still tests something, and none catches all. */
static bool may_close(matrix m) {
  bool tests = false;
  FOR_EACH (i, m) {
    if (catches_all(&m.items[i]))
      return false;
    tests = tests || m.items[i].tests;
  }
  return tests;
}

static void close_below(analysis *a, matrix m);

static void close_column(analysis *a, column *c) {
  const entry *last = &VEC_LAST(c->entries);
  if (!c->branches.count) {
    close_below(a, specialise(a, c, NULL, last));
    return;
  }
  bool complete = is_complete(a, c, false);
  /* If heads stay missing even once closed, only wildcard clauses can cover later places. */
  if (!is_complete(a, c, true))
    FOR_EACH (i, c->entries)
      c->entries.items[i].guarded |= c->entries.items[i].head != NULL;
  for (uint32_t i = 0; i < c->branches.count && !gave_up(a); i++) {
    pool before = a->pool;
    close_below(a, specialise(a, c, &c->branches.items[i], last));
    a->pool = before;
  }
  const tpattern *head = c->branches.items[0].first->head;
  if (head->kind == TPvariant && !complete && lets_through(a, specialise(a, c, NULL, last)))
    close_variant(a, matched_variant(a->types, head));
}

static void close_below(analysis *a, matrix m) {
  guard_depth(a->types->ctx);
  if (gave_up(a) || !may_close(m) || recall(a, m))
    return;
  column *c = split_column(a, m);
  if (c)
    close_column(a, c);
  remember(a, m);
}

bool close_variants(analysis *a, goal_list goals) {
  a->assume_closed = true;
  close_below(a, first_matrix(a, goals));
  return !gave_up(a);
}
