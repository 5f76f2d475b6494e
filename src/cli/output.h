/* Where results go. A regular file is replaced whole or not at all, whatever stops the command. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct output {
  const char *name; /* for messages */
  int descriptor;
  char *target;    /* the file to replace; NULL when writing straight to a device or a pipe */
  char *temporary; /* the name that the new file has until then */
  bool is_named;   /* whether it has that name yet */
  int error;       /* of the first write that failed */
} output;

/* Standard output, if `name` is NULL or "-". False after an error, which it has printed. */
bool output_open(output *o, const char *name);

/* False if this write or an earlier one failed. */
bool output_write(output *o, const char *bytes, size_t length);

/* Keeps or discards the file. False after an error, which it has printed. */
bool output_close(output *o, bool keep);

#endif
