/* Interned names: within a context, equal text is the same pointer. */
#ifndef BASE_SYMBOL_H
#define BASE_SYMBOL_H

#include "base/arena.h"
#include "base/vec.h"

#include <stdbool.h>
#include <stdint.h>

enum { SYMBOL_SLOTS = 3 };

typedef struct symbol {
  void *slots[SYMBOL_SLOTS]; /* the environment's innermost bindings of this name */
  uint32_t length;
  char text[]; /* NUL-terminated */
} symbol;

typedef VEC(symbol *) symbol_list;

typedef struct symbol_table {
  struct symbol_entry *entries;
  uint32_t count, capacity;
} symbol_table;

symbol *intern(context *ctx, const char *bytes, size_t length);
symbol *intern_string(context *ctx, const char *text);
bool symbol_is(const symbol *name, const char *text);

#endif
