/* With any bytes for a dune file, a folder is listed and checked, and a status other than 0 comes
 * with a diagnostic. What follows a form feed is the dune-project. */
#include "support/checks.h"
#include "support/project.h"

#include <string.h>

static void expect_reason(const mlfront *m, mlfront_status status) {
  if (status != MLFRONT_ACCEPTED && !mlfront_diagnostic_count(m))
    found("a failure without a diagnostic", NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const char usual[] = "(lang dune 3.7) (using menhir 2.0)";
  const uint8_t *feed = memchr(data, '\f', size);
  size_t length = feed ? (size_t)(feed - data) : size;
  write_project_file("dune", data, length);
  write_project_file("dune-project", feed ? (const void *)feed : usual,
                     feed ? size - length : strlen(usual));
  mlfront *m = checker_with("project");
  if (size % 2)
    mlfront_set_option(m, "keep-tree", NULL);
  mlfront_files *listed = mlfront_find_files(m, (const char *const[]){project_path("")}, 1);
  if (!listed)
    found("no list", m);
  expect_reason(m, listed->status);
  for (size_t i = 0; i < listed->count; i++)
    expect_reason(m, mlfront_check_file(m, listed->items[i]->path));
  mlfront_free_files(listed);
  mlfront_free(m);
  return 0;
}
