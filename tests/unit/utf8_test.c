/* UTF-8: what is written is read back, and all else is read a byte at a time. */
#include "base/utf8.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

static void each_scalar_value_is_read_back(void **state) {
  (void)state;
  for (uint32_t code = 0; code <= 0x10FFFF; code++) {
    if (!is_scalar_value(code))
      continue;
    char bytes[LONGEST_CHARACTER];
    size_t length = write_character(bytes, code);
    character c = read_character(bytes, bytes + length);
    assert_true(c.code == code && c.length == length);
    assert_true(length == 1 || read_character(bytes, bytes + length - 1).length == 1);
  }
}

static void the_bytes_are_those_of_the_c_compiler(void **state) {
  (void)state;
  char text[4 * LONGEST_CHARACTER] = "";
  size_t length = 0;
  static const uint32_t codes[] = {U'a', U'é', U'₀', U'🐫'};
  for (size_t i = 0; i < sizeof codes / sizeof *codes; i++)
    length += write_character(text + length, codes[i]);
  assert_string_equal(text, "aé₀🐫");
}

static void bad_bytes_are_latin1(void **state) {
  (void)state;
  static const char *const texts[] = {
      "\x80\x80",  /* no lead */
      "\xE9t\xE9", /* no continuation */
      "\xC1\x81",  /* too long for its code, as the next two are */
      "\xE0\x81\x81",
      "\xF0\x80\xA0\x80",
      "\xED\xA0\x80",     /* a surrogate */
      "\xF4\x90\x80\x80", /* past U+10FFFF, as the next is */
      "\xF8\x88\x80\x80\x80",
  };
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
    character c = read_character(texts[i], texts[i] + strlen(texts[i]));
    assert_int_equal(c.code, (unsigned char)texts[i][0]);
    assert_int_equal(c.length, 1);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_scalar_value_is_read_back),
                                     cmocka_unit_test(the_bytes_are_those_of_the_c_compiler),
                                     cmocka_unit_test(bad_bytes_are_latin1)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
