/* A cache of the matrices that were searched. It holds copies, since the pool reuses a matrix. */
#include "patterns/matrix.h"

enum {
  REMEMBER_AFTER = 200, /* matrices: ordinary matches are done sooner, and pay for no table */
  MEMORY_SLOTS = 4096
};

static uint32_t id_of(const clause *c) {
  return c->tests ? c->tests->id : 0;
}

static searched_matrix *slot_for(const analysis *a, matrix m) {
  uint64_t hash = m.count;
  FOR_EACH (i, m)
    hash = mix_hash(hash, id_of(&m.items[i]));
  return &a->remembered[hash % MEMORY_SLOTS];
}

static bool same_clause(const searched_clause *x, const clause *y) {
  return x->tests == id_of(y) && x->goal == y->goal && x->guarded == y->guarded &&
         x->wanted == y->wanted;
}

const searched_matrix *recall(analysis *a, matrix m) {
  if (++a->matrices_seen == REMEMBER_AFTER)
    a->remembered = NEW_ARRAY(a->arena, searched_matrix, MEMORY_SLOTS);
  const searched_matrix *known = a->remembered ? slot_for(a, m) : NULL;
  if (!known || known->count != m.count)
    return NULL;
  FOR_EACH (i, m)
    if (!same_clause(&known->items[i], &m.items[i]))
      return NULL;
  return known;
}

void remember(analysis *a, matrix m) {
  if (!a->remembered)
    return;
  searched_matrix *slot = slot_for(a, m);
  if (slot->capacity < m.count)
    VEC_INIT(a->arena, *slot, m.count);
  slot->count = m.count;
  FOR_EACH (i, m) {
    const clause *c = &m.items[i];
    slot->items[i] = (searched_clause){c->goal, id_of(c), c->guarded, c->wanted, c->reached};
  }
}
