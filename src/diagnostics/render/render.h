/* Diagnostics as text. */
#ifndef DIAGNOSTICS_RENDER_H
#define DIAGNOSTICS_RENDER_H

#include "base/buffer.h"
#include "diagnostics/diagnostic.h"

typedef enum error_format {
  ERRORS_AS_TEXT,
  ERRORS_AS_JSON, /* one object on one line */
  ERRORS_IN_SHORT /* as text, without the lines of source */
} error_format;

typedef struct render_options {
  bool color;
  error_format format;
} render_options;

/* Writes whole lines. */
void render_diagnostic(buffer *out, context *ctx, const diagnostic *d, render_options options);

/* The error "Out of memory", rendered without using any. */
const char *out_of_memory_text(render_options options);

#endif
