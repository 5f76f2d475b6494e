/* What all writers share: generated words, line breaks and spans. */
#include "emit/writer.h"

enum { NEAR_LINES = 16 };

static void skip_piece(writer *w, tree_piece piece) {
  (void)w, (void)piece;
}

writer *silent_writer(context *ctx) {
  writer *w = NEW(ctx->arena, writer);
  *w = (writer){.put = skip_piece, .ctx = ctx};
  return w;
}

const char *spell_numbered(char room[NUMBERED_ROOM], tree_piece piece) {
  char *at = room + NUMBERED_ROOM;
  *--at = '\0';
  do
    *--at = (char)('0' + piece.number % 10);
  while (piece.number /= 10);
  *--at = piece.letter;
  return at;
}

void open_on_next_line(writer *w, tree_piece opening) {
  opening.place = NEXT_LINE;
  write_piece(w, (tree_piece){PIECE_INDENT, .number = w->depth});
  write_piece(w, opening);
  w->line_depth = w->depth;
}

typedef struct span_place {
  position start, end;
} span_place;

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

__attribute__((noinline)) static span_place locate_far_span(writer *w, span loc) {
  if (!holds(w->source, loc.start)) {
    w->source = source_at(w->ctx, loc.start);
    w->line = 0;
    w->line_extent = NO_SPAN;
  }
  const source *src = w->source;
  if (!src)
    return (span_place){0};
  position start = position_near(w, loc.start);
  const uint32_t *starts = src->line_starts.items + start.line - 1;
  uint32_t end = start.line < src->line_starts.count ? starts[1] : src->length + 1;
  w->line = start.line;
  w->line_extent = (span){src->base + starts[0], src->base + end};
  return (span_place){start, position_near(w, loc.end)};
}

static span_place locate_span(writer *w, span loc) {
  span line = w->line_extent;
  if (loc.start < line.start || loc.end < loc.start || loc.end >= line.end)
    return locate_far_span(w, loc);
  return (span_place){{w->line, loc.start - line.start}, {w->line, loc.end - line.start}};
}

void write_span(writer *w, span loc) {
  if (w->put == skip_piece)
    return;
  span_place place = locate_span(w, loc);
  open_inline(w, "at");
  write_int(w, place.start.line);
  write_int(w, place.start.column);
  write_int(w, place.end.line);
  write_int(w, place.end.column);
  close_node(w);
}
