/* The search for changes of a few tokens after which a faulty item parses.
 *
 * The item is read once, and the stack before each token is kept. Each guess is then read from the
 * place of its first edit, so most are refused at once, and one whose stack becomes that of an
 * earlier guess takes over its outcome. Work is counted in moves of the automaton. */
#ifndef SYNTAX_REPAIR_SEARCH_H
#define SYNTAX_REPAIR_SEARCH_H

#include "syntax/repair/window.h"

typedef enum guess_sort {
  GUESS_INSERT,
  GUESS_DELETE,
  GUESS_REPLACE,
  GUESS_HOLE, /* more than a token is missing; its edits put what has every type, and are not shown
               */
  GUESS_CAPITAL,
  GUESS_SMALL_LETTER,
  GUESS_HYPHEN,
  GUESS_CONSTRUCTOR_ARGUMENTS,
  GUESS_BRANCH, /* statements between `then` and `else` */
  GUESS_COMMENT,
  GUESS_QUOTES
} guess_sort;

typedef struct guess {
  guess_sort sort;
  token_edit_list edits;
  int cost;       /* of the edits, and of the layout that results */
  uint64_t tree;  /* equal for guesses that give the same tree */
  uint32_t reach; /* the index of the token at which reading stopped */
  bool parses;    /* `reach` is then the start of an item that needs no edit, or the end */
  int edit_cost;
  uint32_t number; /* in the order in which they were made */
} guess;

enum {
  MOST_GUESSES = 64,
  ANY_TOKEN = 26,  /* the cost of deleting a token that is rarely one too many */
  COMMON_SLIP = 12 /* the highest cost of an edit that is believed on little evidence */
};

typedef VEC(guess) guess_list;

/* Each list has the cheapest first, and one guess for each tree. */
typedef struct search_result {
  guess_list whole; /* after these, the item parses */
  guess_list steps; /* common slips, after which it gets as far as another error */
} search_result;

/* For a window in which the parser stopped at the offset `stuck`. No token before the index `from`
 * is edited. The work is taken from `budget`. */
search_result guess_at_syntax_error(window *w, uint32_t stuck, uint32_t from, int64_t *budget);

/* The same for a window that parses, but has a type error at `clash`. Costs are counted from that
 * of the layout as it is. */
guess_list guess_at_type_error(window *w, span clash, int64_t *budget);

/* Reads the items from the start of the window up to one that starts a line at `column` or further
 * left. Returns the offset at which it stopped, and tells whether that was at a syntax error. */
uint32_t read_indented_items(window *w, uint32_t column, bool *is_faulty);

#endif
