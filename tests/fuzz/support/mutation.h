/* Mutations that keep a text's words whole and its brackets balanced. Random bytes rarely do, and
 * then get no further than the parser. Unless a harness defines its own mutator, libFuzzer uses
 * these for half of its inputs, and its own for the rest. */
#ifndef FUZZ_SUPPORT_MUTATION_H
#define FUZZ_SUPPORT_MUTATION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A text that libFuzzer has lent, and the state of the random choices about it. */
typedef struct draft {
  char *bytes;
  size_t length, capacity;
  unsigned seed;
} draft;

size_t random_below(draft *d, size_t bound);

/* Does nothing, and returns false, if the result would not fit. `bytes` may lie in the draft. */
bool replace_range(draft *d, size_t start, size_t end, const char *bytes, size_t length);

bool is_word_byte(char c);

/* Returns the new length. */
size_t mutate(draft *d);

#endif
