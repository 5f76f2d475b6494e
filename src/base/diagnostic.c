/* Building and collecting diagnostics. */
#include "base/diagnostic.h"

#include "base/buffer.h"
#include "base/context.h"

diagnostic *diagnostic_vnew(context *ctx, severity level, span loc, const char *format,
                            va_list args) {
  buffer message = buffer_in(ctx->arena);
  put_vformat(&message, format, args);
  diagnostic *d = NEW(ctx->arena, diagnostic);
  *d = (diagnostic){.severity = level, .loc = loc, .message = buffer_string(&message)};
  return d;
}

diagnostic *diagnostic_new(context *ctx, severity level, span loc, const char *format, ...) {
  va_list args;
  va_start(args, format);
  diagnostic *d = diagnostic_vnew(ctx, level, loc, format, args);
  va_end(args);
  return d;
}

void diagnostic_note(context *ctx, diagnostic *d, span loc, const char *format, ...) {
  buffer message = buffer_in(ctx->arena);
  va_list args;
  va_start(args, format);
  put_vformat(&message, format, args);
  va_end(args);
  VEC_PUSH(ctx->arena, d->notes, (note){loc, buffer_string(&message)});
}

void report(context *ctx, diagnostic *d) {
  VEC_PUSH(ctx->arena, ctx->diagnostics, d);
}
