/* Errors and warnings as data. Rendering them is the job of src/explain. */
#ifndef BASE_DIAGNOSTIC_H
#define BASE_DIAGNOSTIC_H

#include "base/source.h"

#include <stdarg.h>

/* The values are the command's exit statuses. */
typedef enum severity {
  SEVERITY_WARNING = 0,
  SEVERITY_ERROR = 1,  /* the program is wrong */
  SEVERITY_TROUBLE = 2 /* it could not be judged: I/O, a limit, an unsupported construct */
} severity;

typedef struct note {
  span loc; /* may be NO_SPAN */
  const char *message;
} note;

typedef struct edit {
  span loc; /* empty for an insertion */
  const char *replacement;
} edit;

typedef struct fix {
  const char *message;
  VEC(edit) edits; /* in source order, without overlap */
} fix;

typedef struct diagnostic {
  severity severity;
  int warning; /* OCaml's number, also when -warn-error made it an error; else 0 */
  const char *warning_name;
  span loc;
  const char *message;      /* may have several lines; no "Error:" and no final newline */
  const char *missing_unit; /* the name of an unbound module that a file could have been; or NULL */
  VEC(note) notes;
  VEC(fix) fixes;
} diagnostic;

typedef VEC(diagnostic *) diagnostic_list;

/* Builds a diagnostic, to be passed to report or to fail_with. */
diagnostic *diagnostic_new(context *ctx, severity level, span loc, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
diagnostic *diagnostic_vnew(context *ctx, severity level, span loc, const char *format,
                            va_list args) __attribute__((format(printf, 4, 0)));

void diagnostic_note(context *ctx, diagnostic *d, span loc, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* Adds a diagnostic to the context's list, and goes on. */
void report(context *ctx, diagnostic *d);

#endif
