/* The checks go through the public functions of the library. */
#include "checks.h"

#include <spawn.h>
#include <stdlib.h>
#include <string.h>

void found(const char *what, const mlfront *m) {
  const mlfront_diagnostic *last =
      m ? mlfront_diagnostic_at(m, mlfront_diagnostic_count(m) - 1) : NULL;
  fprintf(stderr, "Found: %s\n%s\n", what, last ? last->message : "");
  abort();
}

/* It takes the place of libc's, which is the one way in which the library starts a program. */
/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
int posix_spawnp(pid_t *child, const char *program, const posix_spawn_file_actions_t *streams,
                 const posix_spawnattr_t *attributes, char *const words[], char *const settings[]) {
  (void)child, (void)streams, (void)attributes, (void)words, (void)settings;
  fprintf(stderr, "%s\n", program);
  found("that program would have been run", NULL);
}

mlfront *checker_with(const char *flag) {
  mlfront *m = mlfront_new();
  if (!m || mlfront_set_option(m, flag, NULL))
    found("no checker", m);
  return m;
}

mlfront_status check_text(mlfront *m, const char *name, const char *text, size_t length) {
  mlfront_status status = mlfront_check_text(m, name, text, length);
  bool has_error = false;
  for (size_t i = 0; i < mlfront_diagnostic_count(m); i++) {
    const mlfront_diagnostic *d = mlfront_diagnostic_at(m, i);
    has_error |= d->severity != MLFRONT_ACCEPTED;
    if (d->span && (d->span->start_offset > d->span->end_offset ||
                    (!strcmp(d->span->file, name) && d->span->end_offset > length)))
      found("a span lies outside the text", m);
  }
  if (has_error == (status == MLFRONT_ACCEPTED))
    found("the status and the diagnostics disagree", m);
  return status;
}

static bool keep_results(void *stream, mlfront_channel channel, const char *bytes, size_t length) {
  return channel != MLFRONT_RESULTS || fwrite(bytes, 1, length, stream) == length;
}

static void verify(const char *dump, size_t length) {
  mlfront *m = checker_with("check-ir");
  if (check_text(m, NO_FOLDER "prog.ir", dump, length) != MLFRONT_ACCEPTED)
    found("-check-ir refuses the dump of an accepted program", m);
  mlfront_free(m);
}

/* `flag` is a further option, or NULL. What is no signature is verified. */
static bool accepts(const char *action, const char *flag, const char *name, const char *text,
                    size_t length) {
  char *output = NULL;
  size_t output_length = 0;
  FILE *stream = open_memstream(&output, &output_length);
  mlfront *m = checker_with(action);
  if (!stream || (flag && mlfront_set_option(m, flag, NULL)))
    found("no checker", NULL);
  mlfront_set_writer(m, keep_results, stream);
  bool is_accepted = check_text(m, name, text, length) == MLFRONT_ACCEPTED;
  mlfront_free(m);
  fclose(stream);
  if (is_accepted && strcmp(action, "i") != 0)
    verify(output, output_length);
  free(output);
  return is_accepted;
}

void fuzz_unit(const char *name, const char *text, size_t length) {
  if (!accepts("dtyped", "keep-going", name, text, length))
    return;
  accepts("i", NULL, name, text, length);
  accepts("dcore", length % 2 ? "closures" : NULL, name, text, length);
}

void fuzz_saved_file(const char *text, size_t length) {
  mlfront *m = checker_with("check-ir");
  bool is_refused = check_text(m, NO_FOLDER "prog.ir", text, length) != MLFRONT_ACCEPTED;
  if (mlfront_diagnostic_count(m) != is_refused ||
      (is_refused && !mlfront_diagnostic_at(m, 0)->span))
    found("a refusal has no place, or more than one", m);
  mlfront_free(m);
}
