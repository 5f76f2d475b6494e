/* Characters in UTF-8. Sources may also be in Latin-1, so no sequence of bytes is an error. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LONGEST_CHARACTER = 4 };

typedef struct character {
  uint32_t code, length;
} character;

/* Whether UTF-8 can hold the code: it is at most U+10FFFF, and no surrogate. */
static inline bool is_scalar_value(uint32_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

static inline bool continues_character(char byte) {
  return (byte & 0xC0) == 0x80;
}

/* The character at `at`, which is before `end`. A byte that does not start the shortest encoding
 * of a scalar value is read alone, as Latin-1. */
character read_character(const char *at, const char *end);

/* Writes at most LONGEST_CHARACTER bytes, and returns how many. */
size_t write_character(char *out, uint32_t code);

#endif
