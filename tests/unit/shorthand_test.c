/* The text writers give what plain printing would, across the pages of their shorthand. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#undef fail /* the library has its own */

#include "base/context.h"
#include "emit/writer.h"

#include <inttypes.h>

enum { ATOMS = 300000, NAMES = 3000, LONGEST_NAME = 70 };

typedef struct trial {
  context *ctx;
  bool is_json, holds_back;
  uint64_t seed;
  buffer written, expected;
  size_t written_early;
} trial;

static uint64_t random_bits(trial *t) {
  t->seed ^= t->seed << 13;
  t->seed ^= t->seed >> 7;
  t->seed ^= t->seed << 17;
  return t->seed;
}

/* Of any number of digits, all about as likely. */
static uint64_t random_number(trial *t, unsigned bits) {
  uint64_t number = random_bits(t);
  return number >> (64 - bits) >> random_bits(t) % bits;
}

static const symbol *random_name(trial *t) {
  static const char bytes[] = "abcdefghijklmnopqrstuvwxyz\"\n\xff";
  char text[LONGEST_NAME];
  size_t length = random_bits(t) % LONGEST_NAME;
  for (size_t i = 0; i < length; i++)
    text[i] = bytes[random_bits(t) % sizeof bytes];
  return intern(t->ctx, text, length);
}

static void expect_string_of(trial *t, const symbol *name) {
  put_char(&t->expected, '"');
  for (size_t i = 0; i < name->length; i++) {
    unsigned char c = (unsigned char)name->text[i];
    if (c == '"' || c == '\n')
      put_string(&t->expected, c == '"' ? "\\\"" : "\\n");
    else if (c == 0 || c == 0xff)
      put_format(&t->expected, "\\%s%02x", t->is_json ? "u00" : "x", c);
    else
      put_char(&t->expected, (char)c);
  }
  put_char(&t->expected, '"');
}

static void write_name_and_length(writer *w, const symbol *name) {
  if (repeat_run(&w->text, (uintptr_t)name))
    return;
  shorthand_mark start = mark_shorthand(&w->text);
  write_symbol(w, name);
  write_int(w, name->length);
  remember_run(&w->text, start, (uintptr_t)name);
}

static void write_random_atom(trial *t, writer *w, const symbol *name) {
  const char *quote = t->is_json ? "\"" : "";
  uint32_t number = (uint32_t)random_number(t, 32);
  int64_t wide = (int64_t)random_number(t, 64);
  put_char(&t->expected, t->is_json ? ',' : ' ');
  switch (random_bits(t) % 6) {
  case 0:
    write_int(w, number);
    put_format(&t->expected, "%" PRIu32, number);
    break;
  case 1:
    write_wide_int(w, wide);
    put_format(&t->expected, "%s%" PRId64 "%s", quote, wide, quote);
    break;
  case 2:
    write_numbered(w, wide % 2 ? 'a' : 't', number);
    put_format(&t->expected, "%s%c%" PRIu32 "%s", quote, wide % 2 ? 'a' : 't', number, quote);
    break;
  case 3:
    write_bytes(w, name->text, name->length);
    expect_string_of(t, name);
    break;
  case 4:
    write_name_and_length(w, name);
    expect_string_of(t, name);
    put_format(&t->expected, "%c%" PRIu32, t->is_json ? ',' : ' ', name->length);
    break;
  default:
    write_symbol(w, name);
    expect_string_of(t, name);
  }
}

static void write_long_list(void *data) {
  trial *t = data;
  const symbol **names = NEW_ARRAY(t->ctx->arena, const symbol *, NAMES);
  for (size_t i = 0; i < NAMES; i++)
    names[i] = random_name(t);
  t->written = t->expected = buffer_in(t->ctx->arena);
  writer *w = (t->is_json ? json_writer : sexp_writer)(t->ctx, &t->written);
  put_string(&t->expected, t->is_json ? "[\"list\",7" : "(list 7");
  open_node(w, "list");
  if (t->holds_back)
    hold_text_at_digit(w);
  else
    write_int(w, 7);
  for (size_t i = 0; i < ATOMS; i++)
    write_random_atom(t, w, names[random_number(t, 16) % NAMES]);
  t->written_early = t->written.length;
  if (t->holds_back)
    release_text(w, 7);
  close_node(w);
  put_string(&t->expected, t->is_json ? "]\n" : ")\n");
  end_text_writer(w);
}

static void try_both_notations(bool holds_back) {
  for (int is_json = 0; is_json <= 1; is_json++) {
    trial t = {context_create(), is_json, holds_back, .seed = 18};
    assert_non_null(t.ctx);
    assert_int_equal(run_job(t.ctx, write_long_list, &t), JOB_DONE);
    assert_int_equal(t.written_early == 0, holds_back);
    assert_int_equal(t.written.length, t.expected.length);
    assert_true(!memcmp(t.written.bytes, t.expected.bytes, t.expected.length));
    context_destroy(t.ctx);
  }
}

static void text_comes_out_as_it_is_written(void **state) {
  (void)state;
  try_both_notations(false);
}

static void text_that_is_held_back_comes_out_the_same(void **state) {
  (void)state;
  try_both_notations(true);
}

enum { HELD_CODES = 2000000 };

static void hold_small_numbers(void *data) {
  context *ctx = data;
  buffer out = buffer_in(ctx->arena);
  writer *w = sexp_writer(ctx, &out);
  open_node(w, "list");
  hold_text_at_digit(w);
  for (size_t i = 0; i < HELD_CODES; i++)
    write_int(w, 1);
}

/* A page that is a little too large for a block of memory would take twice its size. */
static void pages_fit_their_memory(void **state) {
  (void)state;
  context *ctx = context_create();
  assert_non_null(ctx);
  assert_int_equal(run_job(ctx, hold_small_numbers, ctx), JOB_DONE);
  assert_true(ctx->memory_used < HELD_CODES * sizeof(shorthand_cell) * 4 / 3);
  context_destroy(ctx);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(text_comes_out_as_it_is_written),
                                     cmocka_unit_test(text_that_is_held_back_comes_out_the_same),
                                     cmocka_unit_test(pages_fit_their_memory)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
