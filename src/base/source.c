/* From offsets to files, lines and columns. */
#include "base/source.h"

#include "base/context.h"

#include <string.h>

source *source_reserve(context *ctx, const char *name, size_t length) {
  const source *last = ctx->sources.count ? VEC_LAST(ctx->sources) : NULL;
  uint32_t base = last ? last->base + last->length + 1 : 1;
  if (length > SOURCE_LIMIT) {
    source_reserve(ctx, name, 0); /* for the message to name */
    ctx->at = (span){base, base};
    abort_job(ctx, JOB_SOURCE_TOO_LARGE);
  }
  source *src = NEW(ctx->arena, source);
  src->name = arena_string(ctx->arena, name, strlen(name));
  src->text = arena_alloc(ctx->arena, length + SOURCE_PADDING);
  src->length = (uint32_t)length;
  src->base = base; /* cannot overflow: the texts fit in MEMORY_LIMIT */
  VEC_PUSH(ctx->arena, ctx->sources, src);
  return src;
}

source *source_add(context *ctx, const char *name, const char *text, size_t length) {
  source *src = source_reserve(ctx, name, length);
  if (length)
    memcpy(src->text, text, length);
  return src;
}

source *source_at(const context *ctx, uint32_t offset) {
  uint32_t low = 0;
  uint32_t high = ctx->sources.count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    if (ctx->sources.items[middle]->base <= offset)
      low = middle + 1;
    else
      high = middle;
  }
  return low ? ctx->sources.items[low - 1] : NULL;
}

uint32_t byte_order_mark_length(const source *src) {
  return strncmp(src->text, "\xEF\xBB\xBF", 3) ? 0 : 3;
}

/* A loop of a fixed length becomes vector instructions. */
static uint32_t count_newlines(const char *at, const char *end) {
  enum { BLOCK = 128 };
  uint32_t count = 0;
  for (; end - at >= BLOCK; at += BLOCK) {
    uint8_t in_block = 0;
    for (int i = 0; i < BLOCK; i++)
      in_block += at[i] == '\n';
    count += in_block;
  }
  for (; at < end; at++)
    count += *at == '\n';
  return count;
}

static void index_lines(context *ctx, source *src) {
  if (src->line_starts.count)
    return;
  const char *end = src->text + src->length;
  uint32_t *starts = NEW_ARRAY(ctx->arena, uint32_t, 1 + count_newlines(src->text, end));
  starts[0] = byte_order_mark_length(src);
  uint32_t count = 1;
  for (const char *at = src->text; (at = memchr(at, '\n', (size_t)(end - at))); at++)
    starts[count++] = (uint32_t)(at + 1 - src->text);
  src->line_starts.items = starts;
  src->line_starts.count = count;
}

enum { NEAR_LINES = 32 };

position source_position(context *ctx, source *src, uint32_t offset) {
  index_lines(ctx, src);
  uint32_t index = offset - src->base;
  uint32_t low = 1;
  uint32_t high = src->line_starts.count;
  uint32_t near = src->last_line;
  if (near && src->line_starts.items[near - 1] <= index) { /* most are on or just past that line */
    low = near;
    for (uint32_t step = 0; step <= NEAR_LINES && near + step < high; step += NEAR_LINES)
      if (index < src->line_starts.items[near + step])
        high = near + step;
  }
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    if (src->line_starts.items[middle] <= index)
      low = middle + 1;
    else
      high = middle;
  }
  src->last_line = low;
  uint32_t start = src->line_starts.items[low - 1];
  uint32_t column = index > start ? index - start : 0;
  return (position){src->omitted.lines + low, low == 1 ? src->omitted.columns + column : column};
}

span source_line(context *ctx, source *src, uint32_t line) {
  index_lines(ctx, src);
  line -= src->omitted.lines;
  uint32_t start = src->line_starts.items[line - 1];
  uint32_t end = line < src->line_starts.count ? src->line_starts.items[line] - 1 : src->length;
  while (end > start && src->text[end - 1] == '\r')
    end--;
  return (span){src->base + start, src->base + end};
}

static uint32_t directives_up_to(const source *src, uint32_t offset) {
  uint32_t low = 0;
  uint32_t high = src->directives.count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    if (src->directives.items[middle].offset <= offset)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

void source_add_directive(context *ctx, source *src, line_directive met) {
  uint32_t place = directives_up_to(src, met.offset);
  if (place && src->directives.items[place - 1].offset == met.offset)
    return;
  VEC_PUSH(ctx->arena, src->directives, met);
  line_directive *at = src->directives.items + place;
  memmove(at + 1, at, (src->directives.count - 1 - place) * sizeof *at);
  *at = met;
}

stated_line source_stated_line(context *ctx, source *src, uint32_t offset) {
  uint32_t line = source_position(ctx, src, offset).line;
  uint32_t count = directives_up_to(src, offset);
  if (!count)
    return (stated_line){src->name, line};
  const line_directive *d = &src->directives.items[count - 1];
  uint32_t below = line - source_position(ctx, src, d->offset).line;
  return (stated_line){d->file, d->line + (below ? below - 1 : 0)};
}
