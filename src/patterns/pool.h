/* Memory that is given back in stack order. A search takes it on its way down the decision tree, so
 * it holds one path of the tree at a time. */
#ifndef PATTERNS_POOL_H
#define PATTERNS_POOL_H

#include "base/arena.h"

#include <string.h>

/* A zeroed pool is empty. To free what was taken since some point, assign it a copy made then. */
typedef struct pool {
  struct pool_block *block;
  char *next;
  size_t left;
} pool;

/* Moves to a block with `size` bytes left: one that was given back, or a new one from the arena. */
void pool_grow(pool *p, arena *a, size_t size);

/* Zeroed memory. `size` is a multiple of a pointer's. */
static inline void *pool_take(pool *p, arena *a, size_t size) {
  if (size >= p->left)
    pool_grow(p, a, size);
  p->next += size;
  p->left -= size;
  return memset(p->next - size, 0, size);
}

#endif
