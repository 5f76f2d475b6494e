/* Facts about tokens, for explaining syntax errors and for going on after them. */
#ifndef SYNTAX_TOKENS_H
#define SYNTAX_TOKENS_H

#include "syntax/parse/scanner.h"

enum { TOKEN_KINDS = 144 }; /* a bound on the kinds, which the grammar checks */

/* Its spelling, such as "then", or else a description of several words. */
const char *token_name(int kind);

/* Whether it is a name or a label. */
bool has_name(int kind);

bool is_keyword(int kind);
bool starts_item(int kind);

/* The token that an opener waits for: `)` for `(`, `in` for `let`. TOK_EOF if it is no opener. */
int closer_of(int kind);

/* Whether the token can only stand after an opener, as `)` and `done` do. */
bool is_closer(int kind);

/* The openers that still wait, outermost first. */
typedef VEC(token) opener_stack;

void track_openers(arena *a, opener_stack *open, token next);

#endif
