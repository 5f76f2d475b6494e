/* The table of interned names. */
#include "base/symbol.h"

#include "base/context.h"

#include <string.h>

static uint32_t hash_bytes(const char *bytes, size_t length) {
  uint32_t hash = 2166136261U; /* FNV-1a */
  for (size_t i = 0; i < length; i++)
    hash = (hash ^ (unsigned char)bytes[i]) * 16777619U;
  return hash;
}

static void grow(context *ctx) {
  symbol_table *table = &ctx->symbols;
  uint32_t capacity = table->capacity ? 2 * table->capacity : 1024;
  symbol **entries = NEW_ARRAY(ctx->arena, symbol *, capacity);
  for (uint32_t i = 0; i < table->capacity; i++) {
    if (!table->entries[i])
      continue;
    uint32_t at = table->entries[i]->hash & (capacity - 1);
    while (entries[at])
      at = (at + 1) & (capacity - 1);
    entries[at] = table->entries[i];
  }
  table->entries = entries;
  table->capacity = capacity;
}

symbol *intern(context *ctx, const char *bytes, size_t length) {
  symbol_table *table = &ctx->symbols;
  if (table->count >= table->capacity / 2)
    grow(ctx);
  uint32_t hash = hash_bytes(bytes, length);
  uint32_t at = hash & (table->capacity - 1);
  for (symbol *found; (found = table->entries[at]); at = (at + 1) & (table->capacity - 1))
    if (found->hash == hash && found->length == length && !memcmp(found->text, bytes, length))
      return found;
  symbol *name = arena_alloc(ctx->arena, sizeof *name + length + 1);
  name->hash = hash;
  name->length = (uint32_t)length;
  memcpy(name->text, bytes, length);
  table->count++;
  return table->entries[at] = name;
}

symbol *intern_string(context *ctx, const char *text) {
  return intern(ctx, text, strlen(text));
}

bool symbol_is(const symbol *name, const char *text) {
  return name && !strcmp(name->text, text);
}
