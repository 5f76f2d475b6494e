/* What all writers share, which is generated words and spans, and the writer that is silent. */
#include "emit/writer.h"

enum { NEAR_LINES = 16 };

const char *spell_numbered(char room[NUMBERED_ROOM], char letter, uint32_t number) {
  char *at = room + NUMBERED_ROOM;
  do
    *--at = (char)('0' + number % 10);
  while (number /= 10);
  *--at = letter;
  return at;
}

void write_numbered(writer *w, char letter, uint32_t number) {
  char room[NUMBERED_ROOM];
  const char *word = spell_numbered(room, letter, number);
  w->methods->word(w, word, (size_t)(room + NUMBERED_ROOM - word));
}

/* Most offsets are within a few lines of the one before, which saves the search. The first line is
 * left to source_position, because it may start with a byte-order mark. */
static inline position position_near(writer *w, uint32_t offset) {
  const source *src = w->source;
  const uint32_t *starts = src->line_starts.items;
  uint32_t index = offset - src->base;
  uint32_t line = w->line;
  for (int step = 0; step < NEAR_LINES && line > 1 && line < src->line_starts.count; step++) {
    if (index < starts[line - 1])
      line--;
    else if (index >= starts[line])
      line++;
    else
      return (position){line, index - starts[line - 1]};
  }
  return source_position(w->ctx, w->source, offset);
}

static bool holds(const source *src, uint32_t offset) {
  return src && offset >= src->base && offset - src->base <= src->length;
}

void locate_span(writer *w, span loc, uint32_t numbers[4]) {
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
  numbers[0] = start.line;
  numbers[1] = start.column;
  numbers[2] = end.line;
  numbers[3] = end.column;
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

static void skip_span(writer *w, span loc) {
  (void)w, (void)loc;
}

writer *silent_writer(context *ctx) {
  static const writer_methods methods = {skip_open,    skip_close, skip_text,
                                         skip_integer, skip_text,  skip_span};
  writer *w = NEW(ctx->arena, writer);
  *w = (writer){.methods = &methods, .ctx = ctx};
  return w;
}
