/* The LR automaton of grammar/ocaml.y, for those who run it without building a tree. Its first
 * state is 0. The functions are in automaton_steps.h, where bison's tables are in scope. */
#ifndef SYNTAX_AUTOMATON_H
#define SYNTAX_AUTOMATON_H

#include <stdint.h>

/* The symbols of the grammar that a repair has to tell apart. */
typedef enum phrase_sort {
  PHRASE_OTHER,
  PHRASE_TOKEN,
  PHRASE_FILE,  /* the top-level items so far */
  PHRASE_ITEMS, /* the same in a `struct` or a `sig` */
  PHRASE_SEQUENCE,
  PHRASE_EXPRESSION,
  PHRASE_ATOM,
  PHRASE_ARGUMENTS,
  PHRASE_CONSTRUCTOR,
  PHRASE_ATOMIC_TYPE,
  PHRASE_PARAMETER,
  PHRASE_CASES,
  PHRASE_DEFINITION
} phrase_sort;

typedef struct lr_rule {
  int symbol;      /* that it makes */
  uint32_t length; /* of its right-hand side */
  phrase_sort sort;
} lr_rule;

/* If positive, the state after a shift. If negative, minus the rule to reduce by. 0 is an error. */
int lr_action(int state, int kind);

lr_rule lr_rule_of(int number);

/* The state that follows `state` once a rule has made `symbol`. */
int lr_goto(int state, int symbol);

#endif
