/* Fails each allocation of the library in turn. The linker routes them through the wrappers below,
 * and this program's arenas have tiny chunks, so that failures strike all over each pass. */
#include "mlfront.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

static struct {
  long made, live;
  long doomed;   /* the number of the allocation that fails */
  bool for_good; /* all later ones fail too */
} heap;

static bool is_doomed(void) {
  heap.made++;
  return heap.made == heap.doomed || (heap.for_good && heap.made > heap.doomed);
}

static void *counted(void *block) {
  heap.live += block != NULL;
  return block;
}

/* NOLINTBEGIN(*-reserved-identifier,cert-dcl*): the linker fixes these names */
void *__real_calloc(size_t count, size_t size);
void *__real_malloc(size_t size);
void *__real_realloc(void *block, size_t size);
char *__real_strdup(const char *text);
void __real_free(void *block);

void *__wrap_calloc(size_t count, size_t size) {
  return is_doomed() ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_malloc(size_t size) {
  return is_doomed() ? NULL : counted(__real_malloc(size));
}

void *__wrap_realloc(void *block, size_t size) {
  if (!block)
    return __wrap_malloc(size);
  return is_doomed() ? NULL : __real_realloc(block, size);
}

char *__wrap_strdup(const char *text) {
  return is_doomed() ? NULL : counted(__real_strdup(text));
}

void __wrap_free(void *block) {
  heap.live -= block != NULL;
  __real_free(block);
}
/* NOLINTEND(*-reserved-identifier,cert-dcl*) */

typedef struct scenario {
  const char *options[4][2];
  const char *name, *text; /* without a text, the file is read */
  mlfront_status status;
} scenario;

static bool discard(void *data, mlfront_channel channel, const char *bytes, size_t length) {
  (void)data, (void)channel, (void)bytes, (void)length;
  return true;
}

static mlfront_status check(mlfront *m, const scenario *s) {
  for (int i = 0; s->options[i][0]; i++)
    if (mlfront_set_option(m, s->options[i][0], s->options[i][1]))
      return MLFRONT_TROUBLE;
  mlfront_set_writer(m, discard, NULL);
  mlfront_status status = s->text ? mlfront_check_text(m, s->name, s->text, strlen(s->text))
                                  : mlfront_check_file(m, s->name);
  if (status == MLFRONT_TROUBLE)
    assert_string_equal(mlfront_diagnostic_at(m, mlfront_diagnostic_count(m) - 1)->message,
                        "Out of memory");
  return status;
}

static int lowest_free_descriptor(void) {
  int descriptor = dup(STDERR_FILENO);
  if (descriptor >= 0)
    close(descriptor);
  return descriptor;
}

static void fails_cleanly_at_each_allocation(void **state) {
  const scenario *s = *state;
  int descriptor = lowest_free_descriptor();
  for (long doomed = 1;; doomed++) {
    heap.made = 0;
    heap.doomed = doomed;
    heap.for_good = doomed % 2;
    mlfront *m = mlfront_new();
    mlfront_status status = m ? check(m, s) : MLFRONT_TROUBLE;
    mlfront_free(m);
    assert_int_equal(heap.live, 0);
    assert_int_equal(lowest_free_descriptor(), descriptor);
    assert_int_equal(status, heap.made < doomed ? s->status : MLFRONT_TROUBLE);
    if (heap.made < doomed)
      break;
  }
  assert_true(heap.made > 20);
}

#define SCENARIO(name, ...)                                                                        \
  {                                                                                                \
    name, fails_cleanly_at_each_allocation, NULL, NULL, &(scenario) {                              \
      __VA_ARGS__                                                                                  \
    }                                                                                              \
  }

int main(void) {
  const struct CMUnitTest tests[] = {
      SCENARIO("trees", {{"dtyped"}, {"annot"}, {"keep-tree"}}, "a.ml",
               "type t = { x : int } let f = function Some { x } -> [ x + 1 ]", MLFRONT_ACCEPTED),
      SCENARIO("dump", {{"dtyped"}}, "a.ml", "let f x = [ x ] let r = ref [] let p = ~a:r, f",
               MLFRONT_ACCEPTED),
      SCENARIO("units", {{"i"}, {"I", "samples"}}, "samples/project/route.ml", NULL,
               MLFRONT_ACCEPTED),
      SCENARIO("errors", {{"fix"}}, "a.ml", "let a = (1 let b = 1 + true", MLFRONT_REJECTED),
      SCENARIO("fixes", {{"fix"}, {"error-format", "json"}}, "a.ml", "let f n = f (n + 1.)",
               MLFRONT_ACCEPTED),
      SCENARIO("dependencies", {{"depend"}}, "samples/project/main.ml", NULL, MLFRONT_ACCEPTED),
      SCENARIO("course", {{"lang", "miniml"}, {"derive", "text"}}, "a.txt",
               "let id = fun x -> x in id id", MLFRONT_ACCEPTED),
      SCENARIO("toplevel", {{"top"}}, "a.ml", "let x = 1;; x x;; (x, x);;", MLFRONT_REJECTED),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
