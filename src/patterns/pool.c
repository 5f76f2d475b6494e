/* The blocks of a pool. */
#include "patterns/pool.h"

enum { FIRST_BLOCK = 2 << 10, LARGEST_BLOCK = 1 << 20 };

typedef struct pool_block {
  struct pool_block *later;
  size_t size;
  char bytes[];
} pool_block;

static pool_block *new_block(arena *a, pool_block *earlier, size_t needed) {
  size_t size = earlier ? 2 * earlier->size : FIRST_BLOCK;
  size = size > LARGEST_BLOCK ? LARGEST_BLOCK : size;
  size = size < needed ? needed : size;
  pool_block *block = arena_alloc(a, sizeof *block + size);
  block->size = size;
  if (earlier) {
    block->later = earlier->later;
    earlier->later = block;
  }
  return block;
}

void pool_grow(pool *p, arena *a, size_t size) {
  pool_block *block = p->block ? p->block->later : NULL;
  while (block && block->size < size)
    block = block->later;
  if (!block)
    block = new_block(a, p->block, size);
  *p = (pool){block, block->bytes, block->size};
}
