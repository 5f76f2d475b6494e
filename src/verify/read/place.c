/* Where a fault is. Only then are lines counted, and only the text around it becomes a source. */
#include "verify/read/token.h"

/* The margin is more than a message shows of a line. */
enum { MARGIN = 256, BLOCK = 1 << 16 };

void vf_fail(dump_file *dump, const token *at, message m) {
  dump->at = *at;
  fail(dump->ctx, NO_SPAN, m);
}

static omitted_text text_before(const dump_file *dump, uint64_t end) {
  arena *scratch = arena_borrow(dump->ctx);
  char *block = arena_alloc(scratch, end < BLOCK ? (size_t)end : BLOCK);
  uint64_t line_start = 0;
  uint32_t lines = 0;
  for (uint64_t offset = 0; offset < end; offset += BLOCK) {
    size_t count = end - offset < BLOCK ? (size_t)(end - offset) : BLOCK;
    dump->text.read(dump->text.data, offset, block, count);
    for (const char *p = block; (p = memchr(p, '\n', count - (size_t)(p - block))); lines++)
      line_start = offset + (uint64_t)(++p - block);
  }
  arena_return(scratch);
  return (omitted_text){end, lines, (uint32_t)(end - line_start)};
}

span vf_quote(const dump_file *dump) {
  uint64_t at = dump->at.at;
  uint32_t width = dump->at.width;
  uint64_t start = at > MARGIN ? at - MARGIN : 0, end = at + width + MARGIN;
  if (end > dump->text.size)
    end = dump->text.size;
  source *excerpt = source_reserve(dump->ctx, dump->text.name, (size_t)(end - start));
  dump->text.read(dump->text.data, start, excerpt->text, excerpt->length);
  excerpt->omitted = text_before(dump, start);
  uint32_t first = excerpt->base + (uint32_t)(at - start);
  return (span){first, first + width};
}
