/* Testing sixteen bytes of text at once. The compiler uses vector instructions where there are any.
 * A comparison gives a lane of ones for each byte that passes, and a lane of zeros for the rest. */
#ifndef SYNTAX_LANES_H
#define SYNTAX_LANES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef uint8_t lanes __attribute__((vector_size(16)));

static inline lanes lanes_at(const char *at) {
  lanes bytes;
  memcpy(&bytes, at, sizeof bytes);
  return bytes;
}

/* The index of the first lane that is not zero; sizeof(lanes) if there is none. */
static inline size_t first_lane(lanes passed) {
  uint64_t halves[2];
  memcpy(halves, &passed, sizeof halves);
  if (!(halves[0] | halves[1]))
    return sizeof passed;
  size_t half = !halves[0];
  uint64_t bits = halves[0] | (halves[1] & -(uint64_t)half);
  bool is_little = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
  return 8 * half + (size_t)(is_little ? __builtin_ctzll(bits) : __builtin_clzll(bits)) / 8;
}

/* How many of the sixteen bytes at `at` are ASCII letters, digits, `_` or `'`, before any other. */
static inline size_t word_bytes(const char *at) {
  lanes b = lanes_at(at);
  return first_lane((lanes) ~(((b | ' ') - 'a' < 26) | (b - '0' < 10) | (b == '_') | (b == '\'')));
}

#endif
