/* The blocks that a context's arenas grow by. First touching a page costs more than filling it, so
 * blocks come from huge pages where the system has them, and small ones are used again. */
#ifndef BASE_BLOCKS_H
#define BASE_BLOCKS_H

#include <stddef.h>

/* Small blocks have the sizes SMALLEST_BLOCK << k, for k < BLOCK_SIZES. They fall just short of
 * powers of two, which leaves room for the link of their slab. */
#define SMALLEST_BLOCK (((size_t)4 << 10) - 16)
enum { BLOCK_SIZES = 9 };

/* A zeroed pool is empty. */
typedef struct block_pool {
  struct block_link *slabs, *spare[BLOCK_SIZES];
  char *next, *end; /* what is left of the newest slab */
} block_pool;

/* A zeroed block of at least *size bytes, to which *size is set; or NULL. */
void *take_block(block_pool *p, size_t *size);

void give_back_block(block_pool *p, void *block, size_t size);

/* Lets go of the slabs that are newer than `kept`, all of whose blocks have been given back. */
void trim_blocks(block_pool *p, const struct block_link *kept);

/* After all blocks have been given back. */
void release_blocks(block_pool *p);

#endif
