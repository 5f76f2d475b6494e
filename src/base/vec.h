/* Growable arrays in an arena. A zeroed vector is empty; copying one shares its items. */
#ifndef BASE_VEC_H
#define BASE_VEC_H

#include "base/arena.h"

#include <stdint.h>

#define VEC(T)                                                                                     \
  struct {                                                                                         \
    T *items;                                                                                      \
    uint32_t count, capacity;                                                                      \
  }

/* Copies `size` bytes to a block that is twice as large. */
void *vec_double(arena *a, const void *items, size_t size);

/* Moves `count` items to a larger array, and updates `capacity`. */
static inline void *vec_grow(arena *a, const void *items, uint32_t count, uint32_t *capacity,
                             size_t item_size) {
  void *moved = count ? vec_double(a, items, count * item_size) : arena_alloc(a, 2 * item_size);
  *capacity = count ? 2 * count : 2;
  return moved;
}

/* The item is evaluated first, so it may itself push to the vector. */
#define VEC_PUSH(a, vec, ...)                                                                      \
  do {                                                                                             \
    __typeof__(*(vec).items) pushed_ = (__VA_ARGS__);                                              \
    if ((vec).count >= (vec).capacity)                                                             \
      (vec).items = vec_grow((a), (vec).items, (vec).count, &(vec).capacity, sizeof pushed_);      \
    (vec).items[(vec).count++] = pushed_;                                                          \
  } while (0)

/* Makes `vec` a new vector of `n` zeroed items. */
#define VEC_INIT(a, vec, n)                                                                        \
  ((vec).count = (vec).capacity = (n),                                                             \
   (vec).items = arena_alloc((a), sizeof(__typeof__(*(vec).items)) * (size_t)(vec).count))

/* Makes `vec` a new, empty vector with room for `n` items. */
#define VEC_RESERVE(a, vec, n) (VEC_INIT(a, vec, n), (vec).count = 0)

#define VEC_LAST(vec) ((vec).items[(vec).count - 1])

/* Runs `i` over the indices of a vector. */
#define FOR_EACH(i, vec) for (uint32_t i = 0; i < (vec).count; i++)

#endif
