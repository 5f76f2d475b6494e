/* Where to go on after a syntax error. Each function is for a parser that has just failed. */
#ifndef SYNTAX_RECOVERY_H
#define SYNTAX_RECOVERY_H

#include "syntax/parse/parser.h"
#include "syntax/parse/tokens.h"

typedef struct recovery {
  uint32_t margin;               /* the indentation of top-level items */
  uint32_t awaited[TOKEN_KINDS]; /* for each closer, its openers in skipped text that still wait */
} recovery;

/* At the first error. */
recovery start_recovery(const parser *p);

/* This one is for an item that is complete. With a `;` too few or an `end` too many, the rest of
 * an item reads as further ones, and the error shows in those. So if the next item is indented
 * more, the text is read ahead. True if it has an error: a repair may then have to change this
 * item. */
bool may_be_cut_short(parser *p, span item);

/* Whether the parser stopped at the closer of something that was opened in skipped text. */
bool follows_from_earlier_error(recovery *r, const parser *p);

/* Moves p->settled to the next top-level item, and returns an Isyntax_error for what it passed. */
item *skip_faulty_item(recovery *r, parser *p);

/* Moves p->settled past the next `;;`, and returns the span that it passed. */
span skip_faulty_phrase(parser *p);

#endif
