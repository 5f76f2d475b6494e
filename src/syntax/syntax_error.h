/* The message for a token that the grammar cannot take. */
#ifndef SYNTAX_SYNTAX_ERROR_H
#define SYNTAX_SYNTAX_ERROR_H

#include "syntax/parser.h"
#include "syntax/tokens.h"

enum { TOKEN_KINDS = 144 };

typedef struct token_set {
  bool has[TOKEN_KINDS];
} token_set;

/* About the last token scanned. */
diagnostic *syntax_error(parser *p, const token_set *expected);

#endif
