/* Eight threads, each with a checker, write what one thread writes. `make sanitize-threads` runs
 * this under ThreadSanitizer. */
#include "mlfront.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

enum { THREADS = 8, ROUNDS = 3 };

static const char *const programs[] = {
    "module S = Set.Make (String) let show s = S.iter (Printf.printf \"%s\\n\") s",
    "type _ t = I : int t | B : bool t let zero : type a. a t -> a = function I -> 0 | B -> false",
    "let first (x :: _) = x let tag = function `A n -> n | `B -> 0",
    "let length l = match l with [] -> 0 | _ :: r -> 1 + length r",
    "let x = (1 +",
};

typedef struct digest {
  uint64_t hash;
  size_t length;
  int accepted;
} digest;

static bool absorb(void *data, mlfront_channel channel, const char *bytes, size_t length) {
  digest *d = data;
  for (size_t i = 0; i < length; i++)
    d->hash = d->hash * 31 + (unsigned char)bytes[i] + channel;
  d->length += length;
  return true;
}

static void *check_all(void *data) {
  digest *d = data;
  mlfront *m = mlfront_new();
  mlfront_set_option(m, "dtyped", NULL);
  mlfront_set_option(m, "annot", NULL);
  mlfront_set_writer(m, absorb, d);
  for (int round = 0; round < ROUNDS; round++)
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
      d->accepted +=
          mlfront_check_text(m, "a.ml", programs[i], strlen(programs[i])) == MLFRONT_ACCEPTED;
  mlfront_free(m);
  return NULL;
}

static void threads_agree(void **state) {
  (void)state;
  digest alone = {0};
  digest digests[THREADS] = {{0}};
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++)
    assert_int_equal(pthread_create(&threads[i], NULL, check_all, &digests[i]), 0);
  for (int i = 0; i < THREADS; i++)
    assert_int_equal(pthread_join(threads[i], NULL), 0);
  check_all(&alone);
  assert_int_equal(alone.accepted, 3 * ROUNDS);
  for (int i = 0; i < THREADS; i++) {
    assert_int_equal(digests[i].length, alone.length);
    assert_int_equal(digests[i].hash, alone.hash);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(threads_agree)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
