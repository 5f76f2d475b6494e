/* The command's own errors, as against the diagnostics on a program. */
#ifndef CLI_COMPLAIN_H
#define CLI_COMPLAIN_H

#include <stdbool.h>

/* Prints "mlfront: ..." on a line of standard error. Returns false, for the caller to pass on. */
bool complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
