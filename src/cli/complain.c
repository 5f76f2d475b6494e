/* Printing the command's own errors. */
#include "cli/complain.h"

#include <stdarg.h>
#include <stdio.h>

/* Arguments are quoted in the text, and their control bytes must not reach a terminal. */
bool complain(const char *format, ...) {
  char text[1024];
  va_list args;
  va_start(args, format);
  (void)vsnprintf(text, sizeof text, format, args);
  va_end(args);
  for (char *c = text; *c; c++)
    if ((unsigned char)*c < ' ' || *c == '\x7f')
      *c = '?';
  (void)fprintf(stderr, "mlfront: %s\n", text);
  return false;
}
