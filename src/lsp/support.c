/* Allocation that does not fail, and users' bytes as JSON. */
#include "lsp/support.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *checked(void *block) {
  if (block)
    return block;
  (void)fputs("mlfront-lsp: out of memory\n", stderr);
  exit(2);
}

void *allocate(size_t size) {
  return checked(calloc(1, size ? size : 1));
}

void *reallocate(void *block, size_t size) {
  return checked(realloc(block, size ? size : 1));
}

char *copy_text(const char *text, size_t length) {
  return memcpy(allocate(length + 1), text, length);
}

char *format_text(const char *format, ...) {
  va_list args;
  va_start(args, format);
  size_t size = (size_t)vsnprintf(NULL, 0, format, args) + 1;
  va_end(args);
  char *text = allocate(size);
  va_start(args, format);
  (void)vsnprintf(text, size, format, args);
  va_end(args);
  return text;
}

size_t utf8_length(const char *at, const char *end) {
  const unsigned char *bytes = (const unsigned char *)at;
  if (bytes[0] < 0x80)
    return 1;
  size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
  if (bytes[0] < 0xC2 || bytes[0] > 0xF4 || length > (size_t)(end - at))
    return 0;
  unsigned long code = bytes[0] & (0xFFU >> (length + 1));
  for (size_t i = 1; i < length; i++) {
    if ((bytes[i] & 0xC0) != 0x80)
      return 0;
    code = code << 6 | (bytes[i] & 0x3F);
  }
  unsigned long least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
  return code >= least && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) ? length : 0;
}

json_t *json_text(const char *text) {
  const char *end = text + strlen(text);
  char *valid = allocate(2 * (size_t)(end - text) + 1);
  char *out = valid;
  while (text < end) {
    size_t length = utf8_length(text, end);
    if (length) {
      out = (char *)memcpy(out, text, length) + length;
      text += length;
    } else {
      *out++ = (char)(0xC0 | (unsigned char)*text >> 6);
      *out++ = (char)(0x80 | (*text++ & 0x3F));
    }
  }
  json_t *string = json_string_nocheck(valid);
  free(valid);
  return string;
}

json_t *json_take_text(char *text) {
  json_t *string = json_text(text);
  free(text);
  return string;
}

json_t *member(const json_t *object, const char *path) {
  size_t length = strcspn(path, ".");
  if (!path[length])
    return json_object_get(object, path);
  char *key = copy_text(path, length);
  json_t *found = json_object_get(object, key);
  free(key);
  return member(found, path + length + 1);
}
