/* The options of the command, and its help. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct option {
  const char *name;     /* without dashes */
  const char *argument; /* as the help shows it; NULL for a flag */
  const char *help;
} option;

/* `name` is not NUL-terminated. NULL when there is no such option. */
const option *find_option(const char *name, size_t length);

/* The option that may have been meant, or NULL. */
const option *nearest_option(const char *name, size_t length);

void print_help(FILE *out);

#endif
