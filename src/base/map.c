/* Open addressing with linear probing, at most three quarters full. */
#include "base/map.h"

typedef struct map_entry {
  const void *key, *key2;
  void *value;
} map_entry;

static map_entry *probe(const map *m, const void *key, const void *key2) {
  uint64_t mixed =
      ((uint64_t)(uintptr_t)key + 31 * (uint64_t)(uintptr_t)key2) * 0x9E3779B97F4A7C15U;
  uint32_t mask = m->capacity - 1;
  for (uint32_t i = (uint32_t)(mixed >> 32) & mask;; i = (i + 1) & mask) {
    map_entry *entry = &m->entries[i];
    if (!entry->key || (entry->key == key && entry->key2 == key2))
      return entry;
  }
}

void map_reserve(arena *a, map *m, uint32_t count) {
  if (count <= m->capacity / 4 * 3)
    return;
  map larger = {.count = m->count, .capacity = 4};
  while (count > larger.capacity / 4 * 3)
    larger.capacity *= 2;
  larger.entries = NEW_ARRAY(a, map_entry, larger.capacity);
  for (uint32_t i = 0; i < m->capacity; i++)
    if (m->entries[i].key)
      *probe(&larger, m->entries[i].key, m->entries[i].key2) = m->entries[i];
  *m = larger;
}

void *map_get2(const map *m, const void *key, const void *key2) {
  return m->count ? probe(m, key, key2)->value : NULL;
}

void **map_slot2(arena *a, map *m, const void *key, const void *key2) {
  map_reserve(a, m, m->count + 1);
  map_entry *entry = probe(m, key, key2);
  if (!entry->key) {
    *entry = (map_entry){key, key2, NULL};
    m->count++;
  }
  return &entry->value;
}

bool map_add2(arena *a, map *m, const void *key, const void *key2) {
  void **slot = map_slot2(a, m, key, key2);
  bool added = !*slot;
  *slot = m;
  return added;
}
