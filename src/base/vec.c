/* The slow path of pushing to a vector. */
#include "base/vec.h"

#include <string.h>

void *vec_grow(arena *a, const void *items, uint32_t count, uint32_t *capacity, size_t item_size) {
  uint32_t grown = count ? 2 * count : 2;
  void *moved = arena_alloc(a, grown * item_size);
  *capacity = grown;
  return count ? memcpy(moved, items, count * item_size) : moved;
}
