/* -inhabit on seeded random types: what it finds is right, and it finds what is there. */
#include "course_terms.h"
#include "mlfront.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

enum { TYPE_COUNT = 1500, TERM_COUNT = 1200 };

/* A checker, and what it made of its last input. */
typedef struct tool {
  mlfront *checker;
  char *output;
  size_t length;
  mlfront_status status;
  const char *error;
} tool;

static bool collect(void *data, mlfront_channel channel, const char *bytes, size_t length) {
  tool *t = data;
  if (channel == MLFRONT_RESULTS) {
    char *longer = realloc(t->output, t->length + length + 1);
    if (!longer)
      return false;
    t->output = longer;
    memcpy(t->output + t->length, bytes, length);
    t->output[t->length += length] = '\0';
  }
  return true;
}

static void set(tool *t, const char *name, const char *value) {
  assert_null(mlfront_set_option(t->checker, name, value));
}

static void open_tool(tool *t, const char *action) {
  *t = (tool){.checker = mlfront_new(), .output = calloc(1, 1)};
  assert_non_null(t->checker);
  mlfront_set_writer(t->checker, collect, t);
  set(t, action, NULL);
}

static void close_tool(tool *t) {
  mlfront_free(t->checker);
  free(t->output);
}

static bool accepts(tool *t, const char *text) {
  t->output[t->length = 0] = '\0';
  t->status = mlfront_check_text(t->checker, "term", text, strlen(text));
  t->error = t->status ? mlfront_diagnostic_at(t->checker, 0)->message : "";
  return t->status == MLFRONT_ACCEPTED;
}

/* The judge is the OCaml front end, with a scheme whose variables cannot be instantiated. */
static bool is_inhabited(tool *finder, tool *judge, const char *type) {
  static char program[TERM_SIZE];
  if (!accepts(finder, type)) {
    assert_int_equal(finder->status, MLFRONT_REJECTED);
    assert_non_null(strstr(finder->error, "There is no closed term"));
    return false;
  }
  size_t length = (size_t)snprintf(program, sizeof program, "let _f :");
  for (int letter = 'a'; letter <= 'z'; letter++)
    length += (size_t)snprintf(program + length, sizeof program - length, " '%c", letter);
  (void)snprintf(program + length, sizeof program - length, ". %s = %s", type, finder->output);
  if (!accepts(judge, program))
    fail_msg("%s\n%s", program, judge->error);
  return true;
}

static shape random_proposition(generator *g, int depth) {
  shape s = {{"a>>>*"[depth ? below(g, 5) : 0]}};
  for (int i = 0; i < 2 && *s.text != 'a'; i++) {
    shape part = random_proposition(g, depth - 1);
    extend(&s, part.text, after_shape(part.text));
  }
  return s;
}

static void found_terms_have_the_type_asked_for(void **state) {
  static generator g = {.state = 3, .notation = PURE};
  tool finder;
  tool judge;
  unsigned found = 0;
  (void)state;
  open_tool(&finder, "inhabit");
  open_tool(&judge, "type-only");
  for (int i = 0; i < TYPE_COUNT; i++) {
    shape s = random_proposition(&g, 4);
    g.length = 0;
    emit_type(&g, s.text);
    found += is_inhabited(&finder, &judge, g.text);
  }
  close_tool(&finder);
  close_tool(&judge);
  print_message("# %u of %d types inhabited\n", found, TYPE_COUNT);
  assert_in_range(found, TYPE_COUNT / 8, TYPE_COUNT / 2);
}

static void the_type_of_a_pure_term_is_inhabited(void **state) {
  static generator g = {.state = 4, .notation = PURE};
  tool typer;
  tool finder;
  tool judge;
  unsigned tried = 0;
  (void)state;
  open_tool(&typer, "i");
  set(&typer, "lang", "miniml");
  open_tool(&finder, "inhabit");
  open_tool(&judge, "type-only");
  for (int i = 0; i < TERM_COUNT; i++) {
    if (!accepts(&typer, random_term(&g)) || strpbrk(typer.output, "0123456789"))
      continue;
    tried++;
    if (!is_inhabited(&finder, &judge, typer.output + strlen("- : ")))
      fail_msg("%s has the type %s", g.text, typer.output);
  }
  close_tool(&typer);
  close_tool(&finder);
  close_tool(&judge);
  assert_in_range(tried, TERM_COUNT / 10, TERM_COUNT);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(found_terms_have_the_type_asked_for),
      cmocka_unit_test(the_type_of_a_pure_term_is_inhabited),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
