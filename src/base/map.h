/* Hash maps keyed by one pointer or by a pair of them. A zeroed map is empty. There is no
 * iteration: its order would depend on addresses, and output must be repeatable. */
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct map {
  struct map_entry *entries;
  uint32_t count, capacity;
} map;

/* The value under (key, key2), or NULL. `key` is never NULL; `key2` may be. */
void *map_get2(const map *m, const void *key, const void *key2);

/* Where the value under (key, key2) is kept: NULL when new. Valid until the next insertion. */
void **map_slot2(arena *a, map *m, const void *key, const void *key2);

/* Makes room for `count` entries in all, to save growing step by step. */
void map_reserve(arena *a, map *m, uint32_t count);

/* Uses the map as a set. True when the pair was not in it yet. */
bool map_add2(arena *a, map *m, const void *key, const void *key2);

static inline void *map_get(const map *m, const void *key) {
  return map_get2(m, key, NULL);
}

static inline void map_put(arena *a, map *m, const void *key, void *value) {
  *map_slot2(a, m, key, NULL) = value;
}

static inline bool map_add(arena *a, map *m, const void *key) {
  return map_add2(a, m, key, NULL);
}

#endif
