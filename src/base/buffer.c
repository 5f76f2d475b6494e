/* Growing, draining and formatting into buffers. */
#include "base/buffer.h"

#include "base/context.h"
#include "base/utf8.h"

#include <stdio.h>

enum { SINK_BLOCK = 1 << 16 };

buffer buffer_to_sink(arena *a, sink_fn sink, void *data) {
  return (buffer){a, arena_alloc(a, SINK_BLOCK), 0, SINK_BLOCK, sink, data};
}

void buffer_flush(buffer *out) {
  if (!out->sink || !out->length)
    return;
  if (!out->sink(out->sink_data, out->bytes, out->length))
    abort_job(out->arena->ctx, JOB_OUTPUT_REFUSED);
  out->length = 0;
}

void buffer_reserve(buffer *out, size_t length) {
  if (length < out->capacity - out->length)
    return;
  buffer_flush(out);
  if (length < out->capacity - out->length)
    return;
  size_t capacity = 2 * out->capacity + length + 32;
  char *bytes = arena_alloc(out->arena, capacity);
  out->bytes = out->length ? memcpy(bytes, out->bytes, out->length) : bytes;
  out->capacity = capacity;
}

void put_int(buffer *out, int64_t value) {
  char digits[20];
  size_t at = sizeof digits;
  uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
  do
    digits[--at] = (char)('0' + rest % 10);
  while (rest /= 10);
  if (value < 0)
    put_char(out, '-');
  put_bytes(out, digits + at, sizeof digits - at);
}

void put_repeated(buffer *out, char c, size_t count) {
  buffer_reserve(out, count);
  memset(out->bytes + out->length, c, count);
  out->length += count;
}

void put_utf8(buffer *out, uint32_t code) {
  char bytes[LONGEST_CHARACTER];
  put_bytes(out, bytes, write_character(bytes, code));
}

void put_vformat(buffer *out, const char *format, va_list args) {
  char small[128];
  va_list measured;
  va_copy(measured, args);
  int length = vsnprintf(small, sizeof small, format, measured);
  va_end(measured);
  if (length <= 0)
    return;
  if ((size_t)length < sizeof small) {
    put_bytes(out, small, (size_t)length);
    return;
  }
  buffer_reserve(out, (size_t)length);
  out->length += (size_t)vsnprintf(out->bytes + out->length, (size_t)length + 1, format, args);
}

void put_format(buffer *out, const char *format, ...) {
  va_list args;
  va_start(args, format);
  put_vformat(out, format, args);
  va_end(args);
}

const char *buffer_string(buffer *out) {
  buffer_reserve(out, 0);
  out->bytes[out->length] = '\0';
  return out->bytes;
}

const char *format_string(arena *a, const char *format, ...) {
  buffer out = buffer_in(a);
  va_list args;
  va_start(args, format);
  put_vformat(&out, format, args);
  va_end(args);
  return buffer_string(&out);
}
