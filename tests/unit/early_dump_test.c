/* When -dtyped does without the tree of a unit. tests/ir/test_early.py compares the texts. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#undef fail /* the library has its own */

#include "api/checker.h"
#include "base/chunk.h"

enum { ITEMS = 500 };

/* Whether trees have piled up, when many small items follow `start`. */
static bool keeps_trees(const char *start, const char *option) {
  static const char item[] = "\nlet f x = (x, [ 1; 2 ], fun y -> y)";
  char text[100 + ITEMS * sizeof item];
  char *end = stpcpy(text, start);
  for (int i = 0; i < ITEMS; i++)
    end = stpcpy(end, item);
  mlfront *m = mlfront_new();
  assert_non_null(m);
  assert_null(mlfront_set_option(m, "dtyped", NULL));
  assert_null(mlfront_set_option(m, option, NULL));
  assert_int_equal(mlfront_check_text(m, "a.ml", text, strlen(text)), MLFRONT_ACCEPTED);
  bool has_piled_up = m->work->tree->chunks->older;
  mlfront_free(m);
  return has_piled_up;
}

static void settled_items_are_dropped(void **state) {
  (void)state;
  assert_false(keeps_trees("type t = A exception E let count = ref 0", "type-only"));
  assert_false(keeps_trees("module M = Map.Make (String)", "type-only"));
  assert_false(keeps_trees("let o = object method m = 1 end", "type-only"));
}

static void all_stay_from_one_that_has_to_wait(void **state) {
  (void)state;
  assert_true(keeps_trees("let cell = ref []", "type-only"));
  assert_true(keeps_trees("class c = object end", "type-only"));
}

static void all_stay_for_another_reader(void **state) {
  (void)state;
  assert_true(keeps_trees("", "annot"));
  assert_true(keeps_trees("", "keep-going"));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(settled_items_are_dropped),
                                     cmocka_unit_test(all_stay_from_one_that_has_to_wait),
                                     cmocka_unit_test(all_stay_for_another_reader)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
