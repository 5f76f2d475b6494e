/* Jobs when the system refuses threads, and cleanups when a job fails or is aborted. */
#include "base/context.h"

#include <errno.h>
#include <pthread.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

/* This program's own definition takes the place of libc's. */
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's names are reserved
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *),
                   void *data) {
  (void)thread, (void)attributes, (void)start, (void)data;
  return EAGAIN;
}

typedef struct counter {
  cleanup cleanup;
  int *runs;
} counter;

typedef struct scene {
  context *ctx;
  int undone, released, depth;
} scene;

static void count(cleanup *self) {
  ++*((counter *)self)->runs;
}

static void descend(scene *s) {
  volatile int depth = ++s->depth;
  guard_depth(s->ctx);
  if (depth > 0)
    descend(s);
  s->depth = depth;
}

static void fail_inside(void *data) {
  scene *s = data;
  counter undo = {.runs = &s->undone};
  push_cleanup(s->ctx, &undo.cleanup, count);
  fail_with(s->ctx, NULL);
}

static void fail_then_overflow(void *data) {
  scene *s = data;
  counter undo = {.runs = &s->undone};
  counter release = {.runs = &s->released};
  push_release(s->ctx, &release.cleanup, count);
  push_cleanup(s->ctx, &undo.cleanup, count);
  attempt(s->ctx, fail_inside, s);
  descend(s);
  pop_cleanup(s->ctx);
  pop_cleanup(s->ctx);
}

static void a_job_runs_and_is_guarded_without_a_thread(void **state) {
  (void)state;
  scene s = {.ctx = context_create()};
  assert_int_equal(run_job(s.ctx, fail_then_overflow, &s), JOB_TOO_DEEP);
  assert_true(s.depth > 1000);
  assert_int_equal(s.undone, 1);
  assert_int_equal(s.released, 1);
  context_destroy(s.ctx);
}

#if defined(__GLIBC__) && !defined(ADDRESS_SANITIZER)
/* The caller's own stack would not hold a million calls. */
static void a_job_that_stays_on_its_thread_has_a_large_stack(void **state) {
  (void)state;
  scene s = {.ctx = context_create()};
  s.ctx->stays_on_thread = true;
  for (int jobs = 1; jobs <= 2; jobs++) {
    s.depth = 0;
    assert_int_equal(run_job(s.ctx, fail_then_overflow, &s), JOB_TOO_DEEP);
    assert_true(s.depth > 1000000);
    assert_int_equal(s.released, jobs);
  }
  context_destroy(s.ctx);
}
#define TESTS_OF_SWITCHING cmocka_unit_test(a_job_that_stays_on_its_thread_has_a_large_stack)
#else
#define TESTS_OF_SWITCHING
#endif

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_job_runs_and_is_guarded_without_a_thread),
                                     TESTS_OF_SWITCHING};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
