/* Testing sixteen bytes of text at once. The compiler uses vector instructions where there are any.
 * A comparison gives a lane of ones for each byte that passes, and a lane of zeros for the rest. */
#ifndef SYNTAX_LANES_H
#define SYNTAX_LANES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

typedef uint8_t lanes __attribute__((vector_size(16)));

static inline lanes lanes_at(const char *at) {
  lanes bytes;
  memcpy(&bytes, at, sizeof bytes);
  return bytes;
}

/* The index of the first lane of ones; sizeof(lanes) if there is none. */
static inline size_t first_lane(lanes passed) {
#ifdef __SSE2__
  return (size_t)__builtin_ctz((unsigned)_mm_movemask_epi8((__m128i)passed) | 1U << sizeof passed);
#else
  uint64_t halves[2];
  memcpy(halves, &passed, sizeof halves);
  if (!(halves[0] | halves[1]))
    return sizeof passed;
  size_t half = !halves[0];
  uint64_t bits = halves[0] | (halves[1] & -(uint64_t)half);
  bool is_little = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
  return 8 * half + (size_t)(is_little ? __builtin_ctzll(bits) : __builtin_clzll(bits)) / 8;
#endif
}

/* How many of the sixteen bytes at `at` are ASCII letters, digits, `_` or `'`, before any other. */
static inline size_t word_bytes(const char *at) {
  lanes b = lanes_at(at);
  return first_lane((lanes) ~(((b | ' ') - 'a' < 26) | (b - '0' < 10) | (b == '_') | (b == '\'')));
}

#endif
