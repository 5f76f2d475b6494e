/* What the files that make guesses share with the search that reads them. */
#ifndef SYNTAX_REPAIR_GUESSING_H
#define SYNTAX_REPAIR_GUESSING_H

#include "syntax/repair/recogniser.h"
#include "syntax/repair/search.h"

enum { HABIT = 5 }; /* the cost of a word or a form that only another language explains */

typedef struct searcher {
  window *w;
  recogniser recogniser;
  VEC(reading) readings; /* of the text as it is, before each token up to `stuck` */
  uint32_t from, stuck;  /* the indices between which a first edit may be */
  struct milestone *milestones;
  VEC(struct milestone) passed; /* by the guess in hand */
  guess_list guesses;
  enum { NEXT_ITEM_UNREAD, NEXT_ITEM_SOUND, NEXT_ITEM_FAULTY } next_item; /* the one at `stuck` */
} searcher;

/* Reads the text with the edits, and keeps a copy of them if it gets past `stuck`. */
void try_edits(searcher *s, guess_sort sort, int cost, const token_edit *edits, uint32_t count);

/* slips.c: one token that is missing, is one too many, or stands for another. */
void guess_slips(searcher *s);
void guess_dropped_separators(searcher *s, uint32_t first, uint32_t last);

/* endings.c: the rest of an item that breaks off. */
void guess_endings(searcher *s);

/* The cost that a reading has once its item is ended, with 1 for each token that this takes. */
int cost_with_ending(searcher *s, reading at);

/* placement.c: whether a token that is inserted before the index goes with what follows it. */
bool should_lead(window *w, int kind, uint32_t at);

/* habits.c: what other languages write otherwise. */
void guess_habits(searcher *s);
void guess_foreign_word(searcher *s, uint32_t at);
void guess_hyphen(searcher *s, uint32_t at);

/* delimiters.c: the comments and the strings of other languages. */
void guess_comment_at_syntax_error(searcher *s);
void guess_comment_at_operator(searcher *s, uint32_t at); /* which has failed to type */
void guess_quotes(searcher *s, uint32_t at);

#endif
