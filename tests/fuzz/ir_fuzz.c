/* -check-ir gives any bytes a verdict without a fault, and a refusal has a place in the text. */
#include "mlfront.h"

#include <stdlib.h>

static _Noreturn void found(const char *what) {
  fprintf(stderr, "%s\n", what);
  abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  mlfront *m = mlfront_new();
  if (!m || mlfront_set_option(m, "check-ir", NULL))
    found("no checker");
  mlfront_status status = mlfront_check_text(m, "prog.ir", (const char *)data, size);
  if (mlfront_diagnostic_count(m) != (status != MLFRONT_ACCEPTED))
    found("the status and the diagnostics disagree");
  if (status != MLFRONT_ACCEPTED) {
    const mlfront_diagnostic *d = mlfront_diagnostic_at(m, 0);
    if (!d->span || d->span->start_offset > d->span->end_offset || d->span->end_offset > size)
      found(d->message);
  }
  mlfront_free(m);
  return 0;
}
