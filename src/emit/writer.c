/* What all writers share, which is generated words and spans, and the writer that is silent. */
#include "emit/writer.h"

void write_numbered(writer *w, char letter, uint32_t number) {
  char word[12];
  size_t at = sizeof word;
  do
    word[--at] = (char)('0' + number % 10);
  while (number /= 10);
  word[--at] = letter;
  w->methods->word(w, word + at, sizeof word - at);
}

/* Most offsets are on the line of the one before, which saves the search. The first line is left
 * to source_position, because it may start with a byte-order mark. */
static position position_near(writer *w, uint32_t offset) {
  const source *src = w->source;
  uint32_t index = offset - src->base;
  if (w->line > 1 && w->line < src->line_starts.count) {
    const uint32_t *start = &src->line_starts.items[w->line - 1];
    if (start[0] <= index && index < start[1])
      return (position){w->line, index - start[0]};
  }
  return source_position(w->ctx, w->source, offset);
}

static bool holds(const source *src, uint32_t offset) {
  return src && offset >= src->base && offset - src->base <= src->length;
}

void write_span(writer *w, span loc) {
  position start = {0, 0};
  position end = {0, 0};
  if (!holds(w->source, loc.start)) {
    w->source = source_at(w->ctx, loc.start);
    w->line = 0;
  }
  if (w->source) {
    start = position_near(w, loc.start);
    w->line = start.line;
    end = position_near(w, loc.end);
  }
  open_inline(w, "at");
  write_int(w, start.line);
  write_int(w, start.column);
  write_int(w, end.line);
  write_int(w, end.column);
  close_node(w);
}

static void skip_open(writer *w, const char *tag, bool on_new_line) {
  (void)w, (void)tag, (void)on_new_line;
}

static void skip_close(writer *w) {
  (void)w;
}

static void skip_text(writer *w, const char *text, size_t length) {
  (void)w, (void)text, (void)length;
}

static void skip_integer(writer *w, int64_t value, bool wide) {
  (void)w, (void)value, (void)wide;
}

writer *silent_writer(context *ctx) {
  static const writer_methods methods = {skip_open, skip_close, skip_text, skip_integer, skip_text};
  writer *w = NEW(ctx->arena, writer);
  *w = (writer){.methods = &methods, .ctx = ctx};
  return w;
}
