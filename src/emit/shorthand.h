/* Text in shorthand. A dump keeps repeating short phrases, such as " (arrow" or " 12". Each page of
 * a shorthand spells a phrase once, and has a 16-bit code for each of its uses, which a tight loop
 * turns into text. That is faster than spelling each use, and takes less memory than the text. */
#ifndef EMIT_SHORTHAND_H
#define EMIT_SHORTHAND_H

#include "base/buffer.h"

/* A phrase is a cell with its length, and then its bytes. Its code is the index of that cell. */
typedef uint16_t shorthand_cell;

/* What tells a phrase from all others, without spelling it. */
typedef uint64_t phrase_key;

enum { PHRASE_BYTES = 32, NO_KEY = 0, KNOWN_BITS = 11, RUN_BITS = 8, LONGEST_RUN = 16 };

/* Each page starts with the phrases for numbers: those below GROUP after a separator, and then the
 * same as three digits, which go on from one of the first. */
enum { GROUP = 1000, NUMBER_CELLS = 3 };

/* Codes that follow one another. */
typedef struct known_run {
  phrase_key key;
  shorthand_cell start, length;
} known_run;

/* Some of the other phrases of the last page, and some runs. Each evicts any that has its place. */
typedef struct known_phrases {
  phrase_key keys[1 << KNOWN_BITS];
  shorthand_cell codes[1 << KNOWN_BITS];
  known_run runs[1 << RUN_BITS];
} known_phrases;

/* One that is all zero can repeat nothing. */
typedef struct shorthand {
  shorthand_cell *cells; /* of the last page: phrases from its start, and codes from its end */
  size_t phrases_end, last_code;
  size_t pages; /* how many have been started */
  known_phrases *known;
  struct shorthand_page *first, *last;
  arena *arena;
  buffer *out;
  bool holds_back; /* full pages are kept until `spell_out` */
} shorthand;

shorthand begin_shorthand(arena *a, buffer *out, char separator);

static inline size_t place_of_phrase(phrase_key key) {
  return key * 0x9E3779B97F4A7C15U >> (64 - KNOWN_BITS);
}

/* Notes a further use of a phrase. False if it has to be spelt instead. */
static inline bool repeat_phrase(shorthand *s, phrase_key key) {
  size_t place = place_of_phrase(key);
  if (s->last_code == s->phrases_end || s->known->keys[place] != key)
    return false;
  s->cells[--s->last_code] = s->known->codes[place];
  return true;
}

/* The same for the separator and a number. */
static inline bool repeat_number(shorthand *s, uint32_t n) {
  if (s->last_code < s->phrases_end + 2 || n >= GROUP * GROUP)
    return false;
  if (n >= GROUP)
    s->cells[--s->last_code] = (shorthand_cell)(NUMBER_CELLS * (n / GROUP));
  s->cells[--s->last_code] = (shorthand_cell)(NUMBER_CELLS * (n < GROUP ? n : GROUP + n % GROUP));
  return true;
}

void turn_page(shorthand *s);

/* Where to spell a phrase, with room for PHRASE_BYTES. */
static inline char *begin_phrase(shorthand *s) {
  if (s->last_code < s->phrases_end + 2 + PHRASE_BYTES / sizeof(shorthand_cell))
    turn_page(s);
  return (char *)&s->cells[s->phrases_end + 1];
}

/* Notes its first use. With NO_KEY, that is the only one. */
static inline void end_phrase(shorthand *s, const char *end, phrase_key key) {
  shorthand_cell code = (shorthand_cell)s->phrases_end;
  size_t length = (size_t)(end - (char *)&s->cells[code + 1]);
  s->cells[code] = (shorthand_cell)length;
  s->phrases_end += 1 + (length + 1) / sizeof(shorthand_cell);
  s->cells[--s->last_code] = code;
  s->known->keys[place_of_phrase(key)] = key;
  s->known->codes[place_of_phrase(key)] = code;
}

static inline known_run *run_of(const shorthand *s, phrase_key key) {
  return &s->known->runs[place_of_phrase(key) >> (KNOWN_BITS - RUN_BITS)];
}

typedef struct shorthand_mark {
  size_t pages, code;
} shorthand_mark;

static inline shorthand_mark mark_shorthand(const shorthand *s) {
  return (shorthand_mark){s->pages, s->last_code};
}

/* Gives a key to all that has been noted since the mark, if that is short. */
static inline void remember_run(shorthand *s, shorthand_mark start, phrase_key key) {
  size_t length = start.code - s->last_code;
  if (start.pages == s->pages && length && length <= LONGEST_RUN)
    *run_of(s, key) = (known_run){key, (shorthand_cell)start.code, (shorthand_cell)length};
}

/* Notes that once more. False if it is not known. */
static inline bool repeat_run(shorthand *s, phrase_key key) {
  if (s->last_code < s->phrases_end + LONGEST_RUN || run_of(s, key)->key != key)
    return false;
  shorthand_cell codes[LONGEST_RUN];
  memcpy(codes, &s->cells[run_of(s, key)->start - LONGEST_RUN], sizeof codes);
  memcpy(&s->cells[s->last_code - LONGEST_RUN], codes, sizeof codes);
  s->last_code -= run_of(s, key)->length;
  return true;
}

/* Puts all that has been noted into `out`, and forgets it. */
void spell_out(shorthand *s);

#endif
