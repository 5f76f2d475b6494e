/* The slow path of pushing to a vector. */
#include "base/vec.h"

#include <string.h>

void *vec_double(arena *a, const void *items, size_t size) {
  return memcpy(arena_alloc(a, 2 * size), items, size);
}
