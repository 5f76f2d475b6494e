/* What all writers share: generated words and spans. */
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
