/* A diagnostic as OCaml's header, the source line with the span underlined, and the message. */
#include "explain/render.h"

enum { EXCERPT_LIMIT = 200 };

static void put_excerpt(buffer *out, context *ctx, source *src, span loc, uint32_t number) {
  span line = source_line(ctx, src, number);
  if (line.end - line.start > EXCERPT_LIMIT || loc.start == loc.end)
    return;
  const char *gutter = format_string(ctx->arena, "%u | ", number);
  put_string(out, gutter);
  for (uint32_t at = line.start; at < line.end; at++) {
    char c = *source_text(src, at);
    put_char(out, (unsigned char)c < ' ' ? ' ' : c);
  }
  put_char(out, '\n');
  put_repeated(out, ' ', strlen(gutter));
  for (uint32_t at = line.start; at < line.end && at < loc.end; at++)
    put_char(out, at < loc.start ? ' ' : '^');
  put_char(out, '\n');
}

static void put_place(buffer *out, context *ctx, span loc) {
  source *src = source_at(ctx, loc.start);
  if (!src)
    return;
  position start = source_position(ctx, src, loc.start);
  position end = source_position(ctx, src, loc.end);
  put_format(out, "File \"%s\", ", src->name);
  if (start.line == end.line)
    put_format(out, "line %u", start.line);
  else
    put_format(out, "lines %u-%u", start.line, end.line);
  put_format(out, ", characters %u-%u:\n", start.column, end.column);
  put_excerpt(out, ctx, src, loc, start.line);
}

static void put_message(buffer *out, const char *message) {
  for (; *message; message++) {
    put_char(out, *message);
    if (*message == '\n')
      put_repeated(out, ' ', strlen("Error: "));
  }
  put_char(out, '\n');
}

void render_diagnostic(buffer *out, context *ctx, const diagnostic *d, render_options options) {
  (void)options;
  put_place(out, ctx, d->loc);
  if (!d->warning)
    put_string(out, d->severity ? "Error: " : "Warning: ");
  else
    put_format(out, d->severity ? "Error (warning %d [%s]): " : "Warning %d [%s]: ", d->warning,
               d->warning_name);
  put_message(out, d->message);
  FOR_EACH (i, d->notes) {
    put_place(out, ctx, d->notes.items[i].loc);
    put_string(out, "  ");
    put_message(out, d->notes.items[i].message);
  }
}
