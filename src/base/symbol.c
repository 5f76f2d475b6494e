/* The table of interned names. */
#include "base/symbol.h"

#include "base/context.h"

#include <string.h>

/* The hash is kept here, so that a search reads no symbol but the one that it finds. */
typedef struct symbol_entry {
  symbol *name;
  uint32_t hash;
} symbol_entry;

static uint64_t load(const char *bytes, size_t size) {
  uint64_t word = 0;
  memcpy(&word, bytes, size);
  return word;
}

static uint64_t mix(uint64_t hash, uint64_t word) {
  hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
  return hash ^ hash >> 32;
}

/* A word at a time. The last word overlaps the one before, so that no loop runs over bytes. */
static uint32_t hash_bytes(const char *bytes, size_t length) {
  const char *end = bytes + length;
  if (length < 4)
    return mix(length, length ? load(bytes, 1) << 8 | load(bytes + length / 2, 1) << 16 |
                                    load(end - 1, 1) << 24
                              : 0);
  if (length < 8)
    return mix(mix(length, load(bytes, 4)), load(end - 4, 4));
  uint64_t hash = length;
  for (; end - bytes > 8; bytes += 8)
    hash = mix(hash, load(bytes, 8));
  return mix(mix(hash, load(end - 8, 8)), 0);
}

/* Most names fit two words, which beats a call of memcmp. */
static bool same_bytes(const char *a, const char *b, size_t length) {
  size_t last = length - 8;
  if (length >= 8 && length <= 16)
    return load(a, 8) == load(b, 8) && load(a + last, 8) == load(b + last, 8);
  last = length - 4;
  if (length >= 4 && length < 8)
    return load(a, 4) == load(b, 4) && load(a + last, 4) == load(b + last, 4);
  return !memcmp(a, b, length);
}

static void grow(context *ctx) {
  symbol_table *table = &ctx->symbols;
  uint32_t capacity = table->capacity ? 2 * table->capacity : 4096;
  symbol_entry *entries = NEW_ARRAY(ctx->arena, symbol_entry, capacity);
  for (uint32_t i = 0; i < table->capacity; i++) {
    if (!table->entries[i].name)
      continue;
    uint32_t at = table->entries[i].hash & (capacity - 1);
    while (entries[at].name)
      at = (at + 1) & (capacity - 1);
    entries[at] = table->entries[i];
  }
  table->entries = entries;
  table->capacity = capacity;
}

symbol *intern(context *ctx, const char *bytes, size_t length) {
  symbol_table *table = &ctx->symbols;
  if (table->count >= table->capacity / 4 * 3)
    grow(ctx);
  uint32_t hash = hash_bytes(bytes, length);
  uint32_t at = hash & (table->capacity - 1);
  for (symbol *found; (found = table->entries[at].name); at = (at + 1) & (table->capacity - 1))
    if (table->entries[at].hash == hash && found->length == length &&
        same_bytes(found->text, bytes, length))
      return found;
  symbol *name = arena_alloc(ctx->arena, offsetof(symbol, text) + length + 1);
  name->length = (uint32_t)length;
  memcpy(name->text, bytes, length);
  table->count++;
  table->entries[at] = (symbol_entry){name, hash};
  return name;
}

symbol *intern_string(context *ctx, const char *text) {
  return intern(ctx, text, strlen(text));
}

bool symbol_is(const symbol *name, const char *text) {
  return name && !strcmp(name->text, text);
}
