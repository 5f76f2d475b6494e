/* Checking the command's inputs. */
#ifndef CLI_RUN_H
#define CLI_RUN_H

#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/repeats.h"

/* A writer for the library: messages go to standard error, and all else to the `output`. */
bool write_through(void *results, mlfront_channel channel, const char *bytes, size_t length);

/* Checks one input, and writes the files that are its own, if any. The rest goes to `write`. */
mlfront_status check_input(const command *c, mlfront *m, input in, mlfront_writer write,
                           void *data);

/* Checks all inputs, with `m` or on threads, and gives their output in order. Returns the worst
 * status. */
mlfront_status check_inputs(const command *c, mlfront *m, output *results);

/* The same where a folder stands for the files in it, or takes their results. */
mlfront_status check_folders(const command *c, mlfront *m, output *results);

/* What has been said of several inputs so far. */
typedef struct report {
  output *results;
  repeats repeats;
  progress progress;
} report;

/* The last diagnostic of a check that has been shown or left out. One may come in several parts. */
typedef struct ruling {
  size_t number;
  bool is_shown;
} ruling;

/* Whether to show a part of a diagnostic. If so, that has been counted, and the screen is ready. */
bool admits(report *r, ruling *last, size_t input_index, fingerprint f);

/* Checks all inputs on threads, `m` among them. */
mlfront_status check_batch(const command *c, mlfront *m, report *r);

/* Reads phrases from the terminal, up to its end or #quit. */
mlfront_status run_prompt(mlfront *m, output *results);

/* Whether the results of a check are worth replacing a file with. */
static inline bool keeps_results(const command *c, mlfront_status status) {
  return status == MLFRONT_ACCEPTED || (status == MLFRONT_REJECTED && c->keeps_going);
}

static inline mlfront_status worse(mlfront_status a, mlfront_status b) {
  return a > b ? a : b;
}

#endif
