/* A fault in a unit stops every input that needs the unit, and a missing library every input that
 * uses it. Each is shown once. */
#ifndef CLI_REPEATS_H
#define CLI_REPEATS_H

#include "cli/arguments.h"

#include <sys/types.h>

/* A file under any of its names. All zero for none. */
typedef struct file_id {
  dev_t device;
  ino_t inode;
} file_id;

/* What tells one diagnostic from another. */
typedef struct fingerprint {
  size_t number; /* among the diagnostics of its check, from 1; 0 for a text that is of none */
  file_id file;
  uint64_t hash; /* of its place in the file and its words */
  mlfront_status severity;
} fingerprint;

/* Of the diagnostic that is being written. For use in a writer. */
fingerprint latest_fingerprint(const mlfront *m);

typedef struct repeats {
  const command *command;
  file_id *inputs; /* filled on first use */
  uint64_t *shown; /* a hash table of fingerprints, in which 0 is a free place */
  size_t shown_count, capacity;
} repeats;

/* For what is said before any input is checked. */
#define NO_INPUT SIZE_MAX

/* Whether to leave out a diagnostic of an input, because it lies elsewhere and has been shown, or
 * is about to be. Call it in the order of the output. */
bool is_repeat(repeats *r, size_t input_index, fingerprint f);

void free_repeats(repeats *r);

#endif
