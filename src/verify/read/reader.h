/* A dump as arrays of tokens, and cursors that take a list apart. */
#ifndef VERIFY_READ_READER_H
#define VERIFY_READ_READER_H

#include "verify/read/token.h"

typedef struct cursor {
  dump_file *dump;
  const token *list, *next, *end;
} cursor;

/* reader.c */

void vf_open_reader(dump_file *dump);
void vf_close_reader(dump_file *dump);

/* The next dump of the file, of which there is at least one. Its tokens last until the next call.
 * The items of its structure, or the statements of its units, are left unread. */
typedef struct dump_outline {
  const token *whole;
  uint64_t size; /* in bytes */
  bool is_last;
} dump_outline;

dump_outline vf_next_dump(dump_file *dump);

/* `more`, for a list that may be unread. To read an element drops the tokens of the one before. */
bool vf_more_items(cursor *c);

/* Fails at the first lexical fault of the latest dump, if it has one. */
void vf_rescan(dump_file *dump);

/* cursor.c */

/* Whether strtod would read all of it, in any locale. */
bool vf_is_float(const symbol *text);

static inline const token *after(const token *t) {
  return t + 1 + (t->kind == TOKEN_LIST ? t->number : 0);
}

static inline bool is_list(const token *t, word tag) {
  return t->kind == TOKEN_LIST && t->word == tag;
}

static inline bool more(const cursor *c) {
  return c->next < c->end;
}

static inline bool next_is(const cursor *c, word tag) {
  return more(c) && is_list(c->next, tag);
}

/* These fail with a message that says what was expected. */
_Noreturn void vf_expected(dump_file *dump, const token *found, const char *what);
cursor vf_inside(dump_file *dump, const token *list);
const token *vf_take(cursor *c);
const token *vf_take_kind(cursor *c, token_kind kind);
cursor vf_take_list(cursor *c, word tag);
symbol *vf_take_string(cursor *c);
uint32_t vf_take_int(cursor *c);

/* Takes one of two words, and tells whether it was the first. */
bool vf_take_either(cursor *c, word first, word second);

/* Takes the word if it is next. */
bool vf_take_flag(cursor *c, word flag);

uint32_t vf_count_left(const cursor *c);

/* Fails if anything is left. */
void vf_finish(const cursor *c);

#endif
