/* Interned names: within a context, equal text is the same pointer. */
#ifndef BASE_SYMBOL_H
#define BASE_SYMBOL_H

#include "base/arena.h"
#include "base/vec.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { SYMBOL_SLOTS = 3, SYMBOL_HEAD = 16 };

typedef struct symbol {
  void *slots[SYMBOL_SLOTS]; /* the environment's innermost bindings of this name */
  uint32_t length;
  uint32_t token; /* the kind of token that the scanner has found this text to be, or 0 */
  char text[];    /* NUL-terminated */
} symbol;

typedef VEC(symbol *) symbol_list;

typedef struct symbol_table {
  struct symbol_entry *entries;
  uint32_t count, capacity;
} symbol_table;

symbol *intern(context *ctx, const char *bytes, size_t length);
symbol *intern_string(context *ctx, const char *text);

/* Faster, where SYMBOL_HEAD bytes can be read even if the name is shorter. */
symbol *intern_padded(context *ctx, const char *bytes, size_t length);

/* With a literal, this compiles to a few comparisons. */
static inline bool symbol_is(const symbol *name, const char *text) {
  return name && name->length == strlen(text) && !memcmp(name->text, text, strlen(text));
}

#endif
