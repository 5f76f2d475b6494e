/* The value of a literal, where the tree keeps only its spelling. */
#include "typed/tpattern.h"

const char *float_digits(arena *a, literal value) {
  char *digits = arena_alloc(a, (size_t)value.length + 1);
  for (uint32_t i = 0, length = 0; i < value.length; i++)
    if (value.text[i] != '_')
      digits[length++] = value.text[i];
  return digits;
}
