/* Where the parser's next token comes from: the text, a fragment shown at another place, or kept
 * tokens. The very first is made up, and selects the grammar's entry point. */
#ifndef SYNTAX_FEED_H
#define SYNTAX_FEED_H

#include "grammar/ocaml.tab.h"

/* Kept apart, so that the usual way to a token is small enough to be part of the parser's loop. */
int selected_token(parser *p, located_name *next);

/* The token's kind. `next->name` is of use only for a name or a label. */
static inline int feed_token(parser *p, located_name *next) {
  if (p->selector)
    return selected_token(p, next);
  int kind = scan_token(&p->scanner, &next->name);
  next->loc = p->scanner.last.loc;
  return next->loc.start < p->limit ? kind : TOK_EOF;
}

#endif
