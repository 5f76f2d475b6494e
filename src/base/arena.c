/* Chunks for the arenas, and the account of a context's memory. */
#include "base/arena.h"

#include "base/chunk.h"
#include "base/context.h"

#include <stdlib.h>
#include <string.h>

/* Chunks double in size between these bounds. Tests lower both, so that nearly every allocation
 * reaches the system and can be made to fail. They and the sanitizers need chunks from calloc. */
#if defined(ARENA_FIRST_CHUNK) || defined(ADDRESS_SANITIZER)
#define take_block(pool, size) calloc(1, *(size))
#define give_back_block(pool, block, size) free(block)
#endif
#ifndef ARENA_FIRST_CHUNK
#define ARENA_FIRST_CHUNK SMALLEST_BLOCK
#define ARENA_LARGEST_CHUNK (SMALLEST_BLOCK << 5)
#endif

arena *arena_create(context *ctx) {
  arena *a = NEW(ctx->arena, arena);
  *a = (arena){.ctx = ctx, .sibling = ctx->arena->sibling};
  ctx->arena->sibling = a;
  return a;
}

arena *arena_borrow(context *ctx) {
  arena *a = ctx->spare_arenas;
  if (!a)
    return arena_create(ctx);
  ctx->spare_arenas = a->next_spare;
  ctx->spare_count--;
  return a;
}

void arena_return(arena *a) {
  enum { SPARES_WITH_MEMORY = 16 };
  context *ctx = a->ctx;
  if (ctx->spare_count++ < SPARES_WITH_MEMORY && a->chunks &&
      a->chunks->size <= ARENA_LARGEST_CHUNK)
    arena_reset(a);
  else
    arena_release(a);
  a->next_spare = ctx->spare_arenas;
  ctx->spare_arenas = a;
}

static size_t next_chunk_size(const arena *a, size_t needed) {
  size_t size = a->chunks ? 2 * a->chunks->size : ARENA_FIRST_CHUNK;
  if (size > ARENA_LARGEST_CHUNK)
    size = ARENA_LARGEST_CHUNK;
  needed += sizeof(arena_chunk);
  return size > needed ? size : needed;
}

void *arena_grow(arena *a, size_t size) {
  context *ctx = a->ctx;
  size_t chunk_size = next_chunk_size(a, size);
  if (chunk_size > ctx->memory_limit || ctx->memory_used > ctx->memory_limit - chunk_size)
    abort_job(ctx, JOB_OVER_MEMORY_LIMIT);
  arena_chunk *chunk = take_block(&ctx->pool, &chunk_size);
  if (!chunk)
    abort_job(ctx, JOB_OUT_OF_MEMORY);
  ctx->memory_used += chunk_size;
  chunk->size = chunk_size;
  chunk->older = a->chunks;
  a->chunks = chunk;
  a->next = chunk->bytes + size;
  a->end = (char *)chunk + chunk_size;
  return chunk->bytes;
}

void free_chunk(context *ctx, arena_chunk *chunk) {
  if (chunk->is_pinned)
    return;
  ctx->memory_used -= chunk->size;
  give_back_block(&ctx->pool, chunk, chunk->size);
}

static void free_chunks(context *ctx, arena_chunk *chunk) {
  for (arena_chunk *older = NULL; chunk; chunk = older) {
    older = chunk->older;
    free_chunk(ctx, chunk);
  }
}

void arena_reset(arena *a) {
  arena_chunk *kept = a->chunks;
  if (!kept)
    return;
  free_chunks(a->ctx, kept->older);
  kept->older = NULL;
  memset(kept->bytes, 0, (size_t)(a->next - kept->bytes));
  a->next = kept->bytes;
}

void arena_release(arena *a) {
  arena_chunk *chunks = a->chunks;
  a->chunks = NULL;
  a->next = a->end = NULL;
  free_chunks(a->ctx, chunks);
}

void *arena_copy(arena *a, const void *bytes, size_t size) {
  void *copy = arena_alloc(a, size);
  return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(arena *a, const char *bytes, size_t length) {
  char *copy = arena_alloc(a, length + 1);
  return length ? memcpy(copy, bytes, length) : copy;
}
