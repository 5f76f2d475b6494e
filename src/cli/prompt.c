/* -top at a terminal. */
#include "cli/run.h"

#include "cli/complain.h"

#include <stdlib.h>

/* Gathers lines up to the one that ends a phrase. Returns whether more may follow. */
static bool read_phrase(FILE *phrase, char *const *text, const size_t *length) {
  do {
    (void)fputs(*length ? "  " : "# ", stderr);
    for (int c = 0; c != '\n';) {
      c = getchar();
      if (c == EOF || fputc(c, phrase) == EOF)
        return false;
    }
  } while (!fflush(phrase) && *length > 1 && !mlfront_ends_phrase(*text, *length));
  return true;
}

/* A mistake at the prompt has been seen and dealt with, so it does not count in the status. */
mlfront_status run_prompt(mlfront *m, output *results) {
  mlfront_set_writer(m, write_through, results);
  (void)fprintf(stderr, "mlfront %s. End a phrase with ;; and leave with #quit;; or Ctrl-D.\n",
                mlfront_version());
  for (bool goes_on = true; goes_on && !results->error && !mlfront_has_quit(m);) {
    char *text = NULL;
    size_t length = 0;
    FILE *phrase = open_memstream(&text, &length);
    goes_on = phrase && read_phrase(phrase, &text, &length);
    if (!phrase || fclose(phrase)) {
      free(text);
      complain("out of memory");
      return MLFRONT_TROUBLE;
    }
    if (!goes_on)
      (void)fputc('\n', stderr);
    mlfront_check_text(m, "(toplevel)", text, length);
    free(text);
  }
  return MLFRONT_ACCEPTED;
}
