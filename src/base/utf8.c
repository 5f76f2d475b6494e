/* The one decoder and the one encoder of UTF-8. */
#include "base/utf8.h"

static uint32_t encoded_length(uint32_t code) {
  return 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
}

character read_character(const char *at, const char *end) {
  character latin1 = {(unsigned char)*at, 1};
  uint32_t length = latin1.code >= 0xF0 ? 4 : latin1.code >= 0xE0 ? 3 : 2;
  if (latin1.code < 0xC0 || latin1.code > 0xF4 || (size_t)(end - at) < length)
    return latin1;
  uint32_t code = latin1.code & (0x7FU >> length);
  for (uint32_t i = 1; i < length; i++) {
    if (!continues_character(at[i]))
      return latin1;
    code = code << 6 | (at[i] & 0x3F);
  }
  bool is_valid = encoded_length(code) == length && is_scalar_value(code);
  return is_valid ? (character){code, length} : latin1;
}

size_t write_character(char *out, uint32_t code) {
  static const uint8_t leads[] = {[1] = 0x00, [2] = 0xC0, [3] = 0xE0, [4] = 0xF0};
  uint32_t length = encoded_length(code);
  for (uint32_t i = length - 1; i > 0; i--, code >>= 6)
    out[i] = (char)(0x80 | (code & 0x3F));
  out[0] = (char)(leads[length] | code);
  return length;
}
