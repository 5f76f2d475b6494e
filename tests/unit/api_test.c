/* The library, through its public header alone. */
#include "mlfront.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

typedef struct fixture {
  mlfront *m;
  char written[3][1024]; /* by channel */
} fixture;

static bool capture(void *data, mlfront_channel channel, const char *bytes, size_t length) {
  char *text = ((fixture *)data)->written[channel];
  size_t used = strlen(text);
  if (used + length >= sizeof((fixture *)data)->written[0])
    return false;
  memcpy(text + used, bytes, length);
  return true;
}

static int set_up(void **state) {
  fixture *f = calloc(1, sizeof *f);
  if (!f)
    return 1;
  f->m = mlfront_new();
  mlfront_set_writer(f->m, capture, f);
  *state = f;
  return 0;
}

static int tear_down(void **state) {
  mlfront_free(((fixture *)*state)->m);
  free(*state);
  return 0;
}

static mlfront_status check(fixture *f, const char *text) {
  memset(f->written, 0, sizeof f->written);
  return mlfront_check_text(f->m, "buffer.ml", text, strlen(text));
}

static void accepts_a_buffer_without_a_final_nul(void **state) {
  fixture *f = *state;
  assert_int_equal(mlfront_check_text(f->m, "a.ml", "let x = 1 +", 9), MLFRONT_ACCEPTED);
  assert_int_equal(mlfront_check_text(f->m, "a.ml", NULL, 0), MLFRONT_ACCEPTED);
  assert_int_equal(mlfront_diagnostic_count(f->m), 0);
  assert_null(mlfront_tree(f->m));
}

static void gives_an_error_as_data_and_as_text(void **state) {
  fixture *f = *state;
  assert_int_equal(check(f, "let a = 1\nlet b = nowhere"), MLFRONT_REJECTED);
  assert_int_equal(mlfront_diagnostic_count(f->m), 1);
  const mlfront_diagnostic *d = mlfront_diagnostic_at(f->m, 0);
  assert_int_equal(d->severity, MLFRONT_REJECTED);
  assert_non_null(strstr(d->message, "nowhere"));
  assert_string_equal(d->span->file, "buffer.ml");
  assert_int_equal(d->span->start_line, 2);
  assert_int_equal(d->span->start_column, 8);
  assert_int_equal(d->span->end_column, 15);
  assert_int_equal(d->span->start_offset, 18);
  assert_null(mlfront_diagnostic_at(f->m, 1));
  assert_non_null(strstr(f->written[MLFRONT_MESSAGES], "line 2, characters 8-15"));
}

static void numbers_warnings(void **state) {
  fixture *f = *state;
  assert_int_equal(check(f, "let f (Some x) = x"), MLFRONT_ACCEPTED);
  assert_int_equal(mlfront_diagnostic_at(f->m, 0)->warning, 8);
  assert_string_equal(mlfront_diagnostic_at(f->m, 0)->warning_name, "partial-match");
  assert_null(mlfront_set_option(f->m, "warn-error", "+8"));
  assert_int_equal(check(f, "let f (Some x) = x"), MLFRONT_REJECTED);
}

static void keeps_checks_apart(void **state) {
  fixture *f = *state;
  assert_int_equal(check(f, "let x = 1 let y = x + true"), MLFRONT_REJECTED);
  assert_int_equal(check(f, "let x = List.length []"), MLFRONT_ACCEPTED);
  assert_int_equal(mlfront_diagnostic_count(f->m), 0);
  assert_int_equal(check(f, "let y = x"), MLFRONT_REJECTED);
}

static void switches_between_results(void **state) {
  fixture *f = *state;
  assert_null(mlfront_set_option(f->m, "i", NULL));
  assert_string_equal(mlfront_set_option(f->m, "top", NULL), "-i and -top cannot be used together");
  check(f, "let x = 1;; x");
  assert_string_equal(f->written[MLFRONT_RESULTS], "val x : int\n");
  assert_null(mlfront_set_option(f->m, "i", "off"));
  assert_null(mlfront_set_option(f->m, "top", NULL));
  check(f, "let x = 1");
  check(f, "x");
  assert_string_equal(f->written[MLFRONT_RESULTS], "- : int\n");
  mlfront_reset(f->m);
  assert_int_equal(check(f, "x"), MLFRONT_REJECTED);
}

static void refuses_bad_options(void **state) {
  fixture *f = *state;
  assert_non_null(mlfront_set_option(f->m, "colour", "always"));
  assert_non_null(mlfront_set_option(f->m, "stdlib", NULL));
  assert_non_null(mlfront_set_option(f->m, "stdlib", "4.12"));
  assert_non_null(mlfront_set_option(f->m, "i", "yes"));
  assert_int_equal(check(f, "let e = List.is_empty []"), MLFRONT_ACCEPTED);
}

static void tells_where_a_phrase_ends(void **state) {
  (void)state;
  assert_true(mlfront_ends_phrase("1;; (* *)\n", 10));
  assert_false(mlfront_ends_phrase("\";;\n", 4));
}

static void walks_the_tree(void **state) {
  fixture *f = *state;
  assert_null(mlfront_set_option(f->m, "keep-tree", NULL));
  assert_int_equal(check(f, "let s = \"a\\000b\""), MLFRONT_ACCEPTED);
  const mlfront_node *root = mlfront_tree(f->m);
  assert_string_equal(mlfront_text(root, NULL), "mlfront-ir");
  assert_int_equal(mlfront_integer(mlfront_child(root, 0)), 1);
  const mlfront_node *item = mlfront_child(mlfront_find_child(root, "structure"), 0);
  const mlfront_node *value = mlfront_find_child(mlfront_find_child(item, "bind"), "Tconst");
  assert_int_equal(mlfront_kind(mlfront_child(value, 1)), MLFRONT_WORD);
  size_t length = 0;
  assert_memory_equal(mlfront_text(mlfront_child(mlfront_child(value, 2), 0), &length), "a\0b", 4);
  assert_int_equal(length, 3);
  assert_int_equal(mlfront_kind(mlfront_child(mlfront_child(value, 9), 0)), MLFRONT_NO_NODE);
  assert_int_equal(check(f, "let s = t"), MLFRONT_REJECTED);
  assert_null(mlfront_tree(f->m));
}

static const mlfront_node *first_with_tag(const mlfront_node *top, const char *tag) {
  const mlfront_node *node = top;
  while (node && (mlfront_kind(node) != MLFRONT_LIST || strcmp(mlfront_text(node, NULL), tag) != 0))
    node = mlfront_next(node, top);
  return node;
}

static size_t count_by_recursion(const mlfront_node *node) {
  size_t count = 1;
  for (size_t i = 0; i < mlfront_child_count(node); i++) {
    assert_ptr_equal(mlfront_parent(mlfront_child(node, i)), node);
    count += count_by_recursion(mlfront_child(node, i));
  }
  return count;
}

static size_t count_by_loop(const mlfront_node *top) {
  size_t count = 0;
  for (const mlfront_node *node = top; node; node = mlfront_next(node, top))
    count++;
  return count;
}

static void a_faulty_program_has_a_tree_on_request(void **state) {
  fixture *f = *state;
  assert_null(mlfront_set_option(f->m, "keep-tree", NULL));
  assert_null(mlfront_set_option(f->m, "keep-going", NULL));
  assert_int_equal(check(f, "let n = 1 + true"), MLFRONT_REJECTED);
  const mlfront_node *root = mlfront_tree(f->m);
  size_t holes = 0;
  for (const mlfront_node *n = root; n; n = mlfront_next(n, root))
    holes += !strcmp(mlfront_text(n, NULL), "Thole");
  assert_int_equal(holes, 1);
}

static void gives_core_as_a_tree(void **state) {
  fixture *f = *state;
  assert_null(mlfront_set_option(f->m, "keep-tree", NULL));
  assert_null(mlfront_set_option(f->m, "dcore", NULL));
  assert_int_equal(check(f, "let f x = x + 1"), MLFRONT_ACCEPTED);
  const mlfront_node *root = mlfront_tree(f->m);
  assert_string_equal(mlfront_text(root, NULL), "mlfront-core");
  assert_string_equal(mlfront_text(mlfront_child(first_with_tag(root, "prim"), 0), NULL), "add");
  assert_null(mlfront_declaration(f->m, 1));
  assert_string_equal(f->written[MLFRONT_RESULTS], "");
}

static void steps_through_a_subtree(void **state) {
  fixture *f = *state;
  assert_null(mlfront_set_option(f->m, "keep-tree", NULL));
  assert_int_equal(check(f, "let f x = List.map fst x let y = ()"), MLFRONT_ACCEPTED);
  const mlfront_node *root = mlfront_tree(f->m);
  const mlfront_node *call = first_with_tag(root, "Tapp");
  assert_null(mlfront_parent(root));
  assert_int_equal(count_by_loop(root), count_by_recursion(root));
  assert_int_equal(count_by_loop(call), count_by_recursion(call));
  assert_int_equal(count_by_loop(mlfront_child(root, 0)), 1);
}

static const mlfront_node *declaration_of(const fixture *f, const mlfront_node *use) {
  return mlfront_declaration(f->m, mlfront_integer(mlfront_child(use, 3)));
}

static void finds_what_a_name_or_a_word_stands_for(void **state) {
  fixture *f = *state;
  assert_null(mlfront_set_option(f->m, "keep-tree", NULL));
  assert_int_equal(check(f, "let f (x : [ `Next of 'a ] as 'a) = x let n = succ"),
                   MLFRONT_ACCEPTED);
  const mlfront_node *root = mlfront_tree(f->m);
  const mlfront_node *function = first_with_tag(root, "Tfun");
  const mlfront_node *use = first_with_tag(function, "Tvar");
  assert_ptr_equal(declaration_of(f, use), first_with_tag(function, "Pvar"));
  assert_string_equal(mlfront_text(mlfront_resolve(f->m, mlfront_child(use, 1)), NULL), "variant");
  const mlfront_node *external = declaration_of(f, first_with_tag(root, "Top"));
  assert_string_equal(mlfront_text(external, NULL), "val");
  assert_string_equal(mlfront_text(mlfront_child(external, 2), NULL), "succ");
  const mlfront_node *exports = mlfront_child(mlfront_find_child(root, "exports"), 0);
  assert_string_equal(mlfront_text(mlfront_resolve(f->m, exports), NULL), "sig");
  assert_ptr_equal(mlfront_resolve(f->m, use), use);
  assert_null(mlfront_declaration(f->m, 0));
  assert_null(mlfront_declaration(f->m, -1));
  assert_null(mlfront_declaration(f->m, 1000));
}

static void reports_a_missing_file(void **state) {
  fixture *f = *state;
  assert_int_equal(mlfront_check_file(f->m, "no/such/file.ml"), MLFRONT_TROUBLE);
  assert_null(mlfront_diagnostic_at(f->m, 0)->span);
  assert_non_null(strstr(mlfront_diagnostic_at(f->m, 0)->message, "no/such/file.ml"));
}

static void recovers_from_a_writer_that_fails(void **state) {
  fixture *f = *state;
  assert_null(mlfront_set_option(f->m, "i", NULL));
  assert_int_equal(check(f, "include List"), MLFRONT_TROUBLE);
  assert_int_equal(mlfront_diagnostic_count(f->m), 1);
  assert_int_equal(check(f, "let x = 1"), MLFRONT_ACCEPTED);
}

enum { DEPTH = 100000, SMALL_STACK = 128 << 10 };

static void *check_deep_sum(void *data) {
  fixture *f = data;
  char *text = calloc(DEPTH + 1, 4);
  for (size_t i = 0; text && i < DEPTH; i++) {
    memcpy(text + 3 * i, "1+(", 4);
    text[3 * (size_t)DEPTH + 1 + i] = ')';
  }
  if (text)
    text[3 * (size_t)DEPTH] = '1';
  mlfront_set_option(f->m, "keep-tree", NULL);
  bool accepted = text && check(f, text) == MLFRONT_ACCEPTED;
  free(text);
  return accepted && count_by_loop(mlfront_tree(f->m)) > DEPTH ? f : NULL;
}

static void *check_endless_nesting(void *data) {
  enum { OPENERS = 10000000 };
  fixture *f = data;
  char *text = calloc(OPENERS + 1, 1);
  bool refused = text && check(f, memset(text, '(', OPENERS)) == MLFRONT_TROUBLE;
  free(text);
  return refused && mlfront_diagnostic_at(f->m, 0)->span ? f : NULL;
}

static void succeed_on_a_small_stack(void *(*work)(void *), void *data) {
  pthread_attr_t attributes;
  pthread_t thread;
  void *result = NULL;
  assert_int_equal(pthread_attr_init(&attributes), 0);
  assert_int_equal(pthread_attr_setstacksize(&attributes, SMALL_STACK), 0);
  assert_int_equal(pthread_create(&thread, &attributes, work, data), 0);
  assert_int_equal(pthread_join(thread, &result), 0);
  pthread_attr_destroy(&attributes);
  assert_non_null(result);
}

static void types_deep_programs_from_a_small_stack(void **state) {
  succeed_on_a_small_stack(check_deep_sum, *state);
}

static void meets_a_limit_from_a_small_stack(void **state) {
  succeed_on_a_small_stack(check_endless_nesting, *state);
  assert_int_equal(check(*state, "let x = 1"), MLFRONT_ACCEPTED);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
  const struct CMUnitTest tests[] = {
      TEST(accepts_a_buffer_without_a_final_nul),
      TEST(gives_an_error_as_data_and_as_text),
      TEST(numbers_warnings),
      TEST(keeps_checks_apart),
      TEST(switches_between_results),
      TEST(refuses_bad_options),
      TEST(tells_where_a_phrase_ends),
      TEST(walks_the_tree),
      TEST(steps_through_a_subtree),
      TEST(a_faulty_program_has_a_tree_on_request),
      TEST(gives_core_as_a_tree),
      TEST(finds_what_a_name_or_a_word_stands_for),
      TEST(reports_a_missing_file),
      TEST(recovers_from_a_writer_that_fails),
      TEST(types_deep_programs_from_a_small_stack),
      TEST(meets_a_limit_from_a_small_stack),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
