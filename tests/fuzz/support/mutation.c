/* A piece is a word, or a bracket with all up to its partner. One is dropped or repeated, or gives
 * way to a similar one, of the same text or of another. */
#include "mutation.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);

size_t random_below(draft *d, size_t bound) {
  return bound ? (size_t)rand_r(&d->seed) % bound : 0;
}

bool replace_range(draft *d, size_t start, size_t end, const char *bytes, size_t length) {
  size_t total = d->length - (end - start) + length;
  char *copy = total <= d->capacity ? malloc(length + 1) : NULL;
  if (!copy)
    return false;
  memcpy(copy, bytes, length);
  memmove(d->bytes + start + length, d->bytes + end, d->length - end);
  memcpy(d->bytes + start, copy, length);
  free(copy);
  d->length = total;
  return true;
}

bool is_word_byte(char c) {
  return isalnum((unsigned char)c) || c == '_';
}

static int nesting_of(char c) {
  return (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
}

typedef struct piece {
  const char *start;
  size_t length; /* 0 if there is none */
} piece;

/* The first one at or after a random place of the text. */
static piece random_piece(draft *d, const char *text, size_t length) {
  const char *end = text + length;
  const char *start = text + random_below(d, length);
  while (start < end && nesting_of(*start) <= 0 &&
         (!is_word_byte(*start) || (start > text && is_word_byte(start[-1]))))
    start++;
  const char *at = start;
  while (at < end && is_word_byte(*at))
    at++;
  for (int depth = 0; at < end && (at == start || depth);)
    depth += nesting_of(*at++);
  return (piece){start, (size_t)(at - start)};
}

/* One that starts with the same few bytes, if it is soon found. */
static piece similar_piece(draft *d, piece model, const char *text, size_t length) {
  size_t shared = 1 + random_below(d, is_word_byte(*model.start) ? 1 : 4);
  piece other = {text, 0};
  for (int tries = 0; tries < 40; tries++) {
    other = random_piece(d, text, length);
    if (other.length >= shared && model.length >= shared &&
        !memcmp(other.start, model.start, shared) &&
        (other.length != model.length || memcmp(other.start, model.start, model.length) != 0))
      break;
  }
  return other;
}

/* The new piece comes from `text`. */
static size_t change_piece(draft *d, const char *text, size_t length) {
  piece old = random_piece(d, d->bytes, d->length);
  if (!old.length)
    return 0;
  size_t start = (size_t)(old.start - d->bytes);
  size_t choice = random_below(d, 8);
  piece other = choice == 0   ? (piece){text, 0}
                : choice == 1 ? old
                : choice == 2 ? random_piece(d, text, length)
                              : similar_piece(d, old, text, length);
  bool keeps_old = choice == 1 || choice == 3;
  if (replace_range(d, start, keeps_old ? start : start + old.length, other.start, other.length) &&
      keeps_old)
    replace_range(d, start + other.length, start + other.length, " ", 1);
  return d->length;
}

size_t mutate(draft *d) {
  size_t length = random_below(d, 2) ? change_piece(d, d->bytes, d->length) : 0;
  return length ? length : LLVMFuzzerMutate((uint8_t *)d->bytes, d->length, d->capacity);
}

__attribute__((weak)) size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity,
                                                     unsigned seed) {
  return mutate(&(draft){(char *)data, size, capacity, seed});
}

/* libFuzzer would choose this for every other input, unless it is declined. */
size_t LLVMFuzzerCustomCrossOver(const uint8_t *data, size_t size, const uint8_t *other,
                                 size_t other_size, uint8_t *out, size_t capacity, unsigned seed) {
  draft d = {(char *)out, 0, capacity, seed};
  if (random_below(&d, 4) || !replace_range(&d, 0, 0, (const char *)data, size))
    return 0;
  return change_piece(&d, (const char *)other, other_size);
}
