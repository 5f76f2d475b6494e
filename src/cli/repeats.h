/* An error in a unit stops every input that needs the unit. It is shown once. */
#ifndef CLI_REPEATS_H
#define CLI_REPEATS_H

#include "cli/arguments.h"

#include <sys/types.h>

/* A file under any of its names. All zero for none. */
typedef struct file_id {
  dev_t device;
  ino_t inode;
} file_id;

/* The file that holds the error being written; none for a warning. For use in a writer. */
file_id file_at_fault(const mlfront *m);

typedef struct repeats {
  const command *command;
  file_id *inputs; /* filled at the first error */
  file_id *shown;  /* the files that an error has been shown in */
  size_t shown_count;
} repeats;

/* Whether to leave out an error of an input, because it lies in another file whose fault has been
 * shown or is about to be. Call it in the order of the output. */
bool is_repeat(repeats *r, size_t input_index, file_id at_fault);

void free_repeats(repeats *r);

#endif
