/* The pages of a shorthand, and the loop that spells them out. */
#include "emit/shorthand.h"

enum {
  PAGE_CELLS = 65000, /* a page nearly fills a block of 128 KB; see base/blocks.h */
  NUMBERS_END = 2 * GROUP * NUMBER_CELLS,
  HALF = PHRASE_BYTES / 2,
  LARGE_WRITE = 1 << 17,
  LEAST_BATCH = 64 /* of codes that are spelt out without a look at the room for them */
};

typedef struct shorthand_page {
  struct shorthand_page *next;
  size_t last_code; /* once the page is left */
  shorthand_cell cells[PAGE_CELLS];
} shorthand_page;

static void define_number(shorthand_cell *phrase, const char text[4], size_t start) {
  *phrase = (shorthand_cell)(4 - start);
  memcpy(phrase + 1, text + start, 4 - start);
}

static void define_numbers(shorthand_cell *cells, char separator) {
  for (size_t n = 0; n < GROUP; n++) {
    char text[] = {0, (char)('0' + n / 100), (char)('0' + n / 10 % 10), (char)('0' + n % 10)};
    define_number(&cells[NUMBER_CELLS * (GROUP + n)], text, 1);
    size_t start = (size_t)(n < 100) + (n < 10);
    text[start] = separator;
    define_number(&cells[NUMBER_CELLS * n], text, start);
  }
}

static void start_page(shorthand *s, shorthand_page *page) {
  s->last = page;
  s->cells = page->cells;
  s->phrases_end = NUMBERS_END;
  s->last_code = PAGE_CELLS;
  s->pages++;
  memset(s->known, NO_KEY, sizeof *s->known);
}

shorthand begin_shorthand(arena *a, buffer *out, char separator) {
  shorthand s = {.arena = a, .out = out};
  s.known = NEW(a, known_phrases);
  s.first = NEW(a, shorthand_page);
  define_numbers(s.first->cells, separator);
  start_page(&s, s.first);
  return s;
}

void turn_page(shorthand *s) {
  if (!s->holds_back) {
    spell_out(s);
    return;
  }
  shorthand_page *page = NEW(s->arena, shorthand_page);
  memcpy(page->cells, s->cells, NUMBERS_END * sizeof(shorthand_cell));
  s->last->last_code = s->last_code;
  s->last->next = page;
  start_page(s, page);
}

/* It copies more than a phrase has, since a copy of a fixed length takes no call. */
static inline char *spell_phrase(char *at, const shorthand_cell *phrase) {
  const char *text = (const char *)(phrase + 1);
  size_t length = *phrase;
  memcpy(at, text, HALF);
  if (__builtin_expect(length > HALF, 0))
    memcpy(at + HALF, text + HALF, HALF);
  return at + length;
}

static void spell_page(const shorthand_page *page, buffer *out) {
  for (size_t next = PAGE_CELLS; next > page->last_code;) {
    buffer_reserve(out, LEAST_BATCH * PHRASE_BYTES);
    size_t fitting = (out->capacity - out->length - 1) / PHRASE_BYTES;
    size_t last = next - page->last_code > fitting ? next - fitting : page->last_code;
    char *at = out->bytes + out->length;
#pragma GCC unroll 4
    for (; next != last; next--)
      at = spell_phrase(at, &page->cells[page->cells[next - 1]]);
    out->length = (size_t)(at - out->bytes);
  }
}

void spell_out(shorthand *s) {
  if (s->first != s->last) /* a file takes much text sooner in large blocks */
    buffer_reserve(s->out, LARGE_WRITE);
  s->last->last_code = s->last_code;
  for (const shorthand_page *page = s->first; page; page = page->next)
    spell_page(page, s->out);
  s->first = s->last;
  start_page(s, s->first);
}
