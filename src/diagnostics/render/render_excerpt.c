/* Source lines, with marks under a part of them. */
#include "diagnostics/render/render_parts.h"

enum {
  TAB_STOP = 8,
  LONG_LINE = 160, /* in bytes, as are the next two */
  CONTEXT = 30,    /* what a long line keeps on each side of the marked part, and at its ends */
  LONG_MARK = 100,
  SHOWN_LINES = 6,
  EDGE_LINES = 2, /* what a span of more lines keeps at each end */
  SHOWN_EDITS = 4
};

typedef struct marked_line {
  uint32_t number;
  const char *start, *from, *to, *end; /* the marks are under from..to */
} marked_line;

typedef struct pen {
  buffer *out;
  const char *style;
  char mark;
  int gutter; /* the width of the line numbers */
  size_t column;
} pen;

static int digit_count(uint32_t number) {
  int count = 1;
  while (number /= 10)
    count++;
  return count;
}

/* Tabs become spaces, because a gutter would shift the terminal's own stops. */
static void put_source(pen *p, const char *at, const char *end) {
  while (at < end) {
    size_t plain = put_plain_run(p->out, at, end);
    p->column += plain;
    at += plain;
    if (plain)
      continue;
    character c = read_character(at, end);
    at += c.length;
    if (c.code == '\t') {
      size_t width = TAB_STOP - p->column % TAB_STOP;
      put_repeated(p->out, ' ', width);
      p->column += width;
    } else {
      p->column += put_shown(p->out, c.code);
    }
  }
}

/* Moves back, at most to `start`, out of the middle of a character. */
static const char *character_start(const char *start, const char *at) {
  for (int i = 0; i < 3 && at > start && continues_character(*at); i++)
    at--;
  return at;
}

/* The first `head` bytes and the last `tail`, with dots between them if that saves anything. */
static void put_ends(pen *p, const char *start, const char *end, size_t head, size_t tail) {
  static const char dots[] = "...";
  if ((size_t)(end - start) > head + tail + 2 * sizeof dots) {
    put_source(p, start, character_start(start, start + head));
    put_source(p, dots, dots + strlen(dots));
    start = tail ? character_start(start, end - tail) : end;
  }
  put_source(p, start, end);
}

static void put_marks(const pen *p, size_t from, size_t to) {
  put_repeated(p->out, ' ', (size_t)p->gutter + strlen(" | ") + from);
  begin_style(p->out, p->style);
  put_repeated(p->out, p->mark, to > from ? to - from : 1);
  end_style(p->out, p->style);
  put_char(p->out, '\n');
}

static void put_line(pen *p, marked_line line, bool with_marks) {
  bool is_long = line.end - line.start > LONG_LINE;
  size_t context = is_long ? CONTEXT : LONG_LINE;
  size_t half = is_long ? LONG_MARK / 2 : LONG_LINE;
  for (int width = digit_count(line.number); width < p->gutter; width++)
    put_char(p->out, ' ');
  put_int(p->out, line.number);
  put_string(p->out, line.start < line.end ? " | " : " |");
  p->column = 0;
  put_ends(p, line.start, line.from, 0, context);
  size_t from = p->column;
  put_ends(p, line.from, line.to, half, half);
  size_t to = p->column;
  put_ends(p, line.to, line.end, context, 0);
  put_char(p->out, '\n');
  if (with_marks)
    put_marks(p, from, to);
}

static uint32_t clamp(uint32_t offset, span within) {
  return offset < within.start ? within.start : offset > within.end ? within.end : offset;
}

/* The marks cover whole characters, and leave out the indentation of a span's later lines. */
static marked_line line_of_span(context *ctx, source *src, uint32_t number, span loc) {
  span whole = source_line(ctx, src, number);
  marked_line line = {number, source_text(src, whole.start),
                      source_text(src, clamp(loc.start, whole)),
                      source_text(src, clamp(loc.end, whole)), source_text(src, whole.end)};
  while (loc.start < whole.start && line.from < line.to &&
         (*line.from == ' ' || *line.from == '\t'))
    line.from++;
  const char *last = character_start(line.from, line.to);
  if (last < line.to && last + read_character(last, line.end).length > line.to)
    line.to = last + read_character(last, line.end).length;
  return line;
}

/* An empty span gets one mark. At the start of a file it stands for the whole file, and gets none.
 */
void put_excerpt(buffer *out, context *ctx, span loc, const char *style) {
  source *src = source_at(ctx, loc.start);
  uint32_t first = source_position(ctx, src, loc.start).line;
  uint32_t last = loc.end > loc.start ? source_position(ctx, src, loc.end - 1).line : first;
  span whole = source_line(ctx, src, first);
  if (loc.end <= loc.start && (loc.start == src->base || whole.start == whole.end))
    return;
  uint32_t stated = source_stated_line(ctx, src, loc.start).line;
  pen p = {out, style, '^', digit_count(stated + (last - first)), 0};
  for (uint32_t number = first; number <= last; number++) {
    if (last - first >= SHOWN_LINES && number == first + EDGE_LINES) {
      put_format(out, "%*s | ...\n", p.gutter, "");
      number = last + 1 - EDGE_LINES;
    }
    marked_line line = line_of_span(ctx, src, number, loc);
    line.number = stated + (number - first);
    put_line(&p, line, first == last || line.from < line.to);
  }
}

static uint32_t line_number(context *ctx, uint32_t offset) {
  return source_position(ctx, source_at(ctx, offset), offset).line;
}

static uint32_t stated_number(context *ctx, uint32_t offset) {
  return source_stated_line(ctx, source_at(ctx, offset), offset).line;
}

static bool is_small(context *ctx, const edit *e) {
  source *src = source_at(ctx, e->loc.start);
  span line = src ? source_line(ctx, src, line_number(ctx, e->loc.start)) : NO_SPAN;
  return src && span_contains(line, e->loc) && line.end - line.start <= LONG_LINE &&
         !strchr(e->replacement, '\n');
}

/* Shows the line of the edit `e` with all its edits made, and returns the first edit after it. */
static const edit *put_repaired_line(pen *p, context *ctx, const edit *e, const edit *end) {
  source *src = source_at(ctx, e->loc.start);
  uint32_t number = line_number(ctx, e->loc.start);
  span rest = source_line(ctx, src, number);
  uint32_t stated = stated_number(ctx, e->loc.start);
  size_t from = e->loc.start - rest.start;
  buffer text = buffer_in(ctx->arena);
  for (; e < end && span_contains(rest, e->loc); e++) {
    put_bytes(&text, source_text(src, rest.start), e->loc.start - rest.start);
    put_string(&text, e->replacement);
    rest.start = e->loc.end;
  }
  size_t to = text.length;
  put_bytes(&text, source_text(src, rest.start), rest.end - rest.start);
  const char *start = buffer_string(&text);
  while (from < to && start[from] == ' ')
    from++;
  while (from < to && start[to - 1] == ' ')
    to--;
  put_line(p, (marked_line){stated, start, start + from, start + to, start + text.length},
           from < to);
  return e;
}

static bool empties_its_line(context *ctx, const edit *e) {
  source *src = source_at(ctx, e->loc.start);
  span line = source_line(ctx, src, line_number(ctx, e->loc.start));
  return !*e->replacement && line.end == e->loc.end &&
         line.start + strspn(source_text(src, line.start), " \t") >= e->loc.start;
}

void put_repaired_lines(buffer *out, context *ctx, const fix *f, const char *style) {
  if (!f->edits.count || f->edits.count > SHOWN_EDITS)
    return;
  FOR_EACH (i, f->edits)
    if (!is_small(ctx, &f->edits.items[i]))
      return;
  if (f->edits.count == 1 && empties_its_line(ctx, f->edits.items))
    return;
  pen p = {out, style, '~', digit_count(stated_number(ctx, VEC_LAST(f->edits).loc.start)), 0};
  for (const edit *e = f->edits.items, *end = e + f->edits.count; e < end;)
    e = put_repaired_line(&p, ctx, e, end);
}
