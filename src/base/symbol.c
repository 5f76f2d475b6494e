/* The table of interned names: open addressing, at most three quarters full. */
#include "base/symbol.h"

#include "base/context.h"

#include <string.h>

/* The hash is kept here, so that a search reads no symbol but the one that it finds. */
typedef struct symbol_entry {
  symbol *name;
  uint32_t hash;
} symbol_entry;

/* The first SYMBOL_HEAD bytes of a name, with zeros past its end. Most names are no longer, so they
 * are hashed and compared as two numbers, without a loop whose end the processor must guess. */
typedef struct head {
  uint64_t low, high;
} head;

static uint64_t load(const void *bytes) {
  uint64_t word = 0;
  memcpy(&word, bytes, sizeof word);
  return word;
}

/* It reads SYMBOL_HEAD bytes, whatever the length. */
static head head_of(const char *bytes, size_t length) {
  static const uint8_t masks[2 * SYMBOL_HEAD] = {[0 ... SYMBOL_HEAD - 1] = 0xFF};
  const uint8_t *mask = masks + (length < SYMBOL_HEAD ? SYMBOL_HEAD - length : 0);
  return (head){load(bytes) & load(mask), load(bytes + 8) & load(mask + 8)};
}

/* The two products are made side by side. Only their upper bits depend on every byte. The last word
 * of a long name overlaps the one before, so that no loop runs over bytes. */
static uint32_t hash_of(head start, const char *bytes, size_t length) {
  const uint64_t odd = 0x9E3779B97F4A7C15U, other_odd = 0xC2B2AE3D27D4EB4FU;
  uint64_t hash = start.low * odd + start.high * other_odd;
  for (size_t at = SYMBOL_HEAD; at < length; at += 8)
    hash = (hash ^ hash >> 32 ^ load(bytes + (at + 8 < length ? at : length - 8))) * odd;
  return (uint32_t)(hash >> 32);
}

static uint32_t home_of(const symbol_table *table, uint32_t hash) {
  return (uint32_t)((uint64_t)hash * table->capacity >> 32);
}

static bool spells(const symbol *name, head start, const char *bytes, size_t length) {
  return name->length == length && load(name->text) == start.low &&
         load(name->text + 8) == start.high &&
         (length <= SYMBOL_HEAD || !memcmp(name->text, bytes, length));
}

static void enter(symbol_table *table, symbol_entry entry) {
  uint32_t at = home_of(table, entry.hash);
  while (table->entries[at].name)
    at = (at + 1) & (table->capacity - 1);
  table->entries[at] = entry;
}

static void grow(context *ctx) {
  symbol_table old = ctx->symbols;
  uint32_t capacity = old.capacity ? 2 * old.capacity : 2048;
  ctx->symbols.entries = NEW_ARRAY(ctx->arena, symbol_entry, capacity);
  ctx->symbols.capacity = capacity;
  for (uint32_t i = 0; i < old.capacity; i++)
    if (old.entries[i].name)
      enter(&ctx->symbols, old.entries[i]);
}

static symbol *add(context *ctx, const char *bytes, size_t length, uint32_t hash) {
  if (ctx->symbols.count >= ctx->symbols.capacity / 4 * 3)
    grow(ctx);
  size_t room = length < SYMBOL_HEAD ? SYMBOL_HEAD : length + 1;
  symbol *name = arena_alloc(ctx->arena, offsetof(symbol, text) + room);
  name->length = (uint32_t)length;
  memcpy(name->text, bytes, length);
  ctx->symbols.count++;
  enter(&ctx->symbols, (symbol_entry){name, hash});
  return name;
}

/* A name that is found away from its home changes places with the one there, so the names in use
 * take one probe. Kept apart, so that the way to those is small. */
__attribute__((noinline)) static symbol *search(context *ctx, const char *bytes, size_t length) {
  const symbol_table *table = &ctx->symbols;
  head start = head_of(bytes, length);
  uint32_t hash = hash_of(start, bytes, length), home = home_of(table, hash);
  for (uint32_t at = home; table->count; at = (at + 1) & (table->capacity - 1)) {
    symbol_entry entry = table->entries[at];
    if (!entry.name)
      break;
    if (entry.hash == hash && spells(entry.name, start, bytes, length)) {
      table->entries[at] = table->entries[home];
      table->entries[home] = entry;
      return entry.name;
    }
  }
  return add(ctx, bytes, length, hash);
}

symbol *intern_padded(context *ctx, const char *bytes, size_t length) {
  const symbol_table *table = &ctx->symbols;
  if (length > SYMBOL_HEAD || !table->count)
    return search(ctx, bytes, length);
  head start = head_of(bytes, length);
  uint32_t hash = hash_of(start, bytes, length);
  symbol_entry entry = table->entries[home_of(table, hash)];
  bool is_home = entry.hash == hash && entry.name && spells(entry.name, start, bytes, length);
  return is_home ? entry.name : search(ctx, bytes, length);
}

symbol *intern(context *ctx, const char *bytes, size_t length) {
  if (length >= SYMBOL_HEAD)
    return intern_padded(ctx, bytes, length);
  char padded[SYMBOL_HEAD] = {0};
  for (size_t i = 0; i < length; i++)
    padded[i] = bytes[i];
  return intern_padded(ctx, padded, length);
}

symbol *intern_string(context *ctx, const char *text) {
  return intern(ctx, text, strlen(text));
}
