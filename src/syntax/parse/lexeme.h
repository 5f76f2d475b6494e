/* Tokens that are kept, so that they can be edited and then given to the parser. */
#ifndef SYNTAX_LEXEME_H
#define SYNTAX_LEXEME_H

#include "syntax/parse/parser.h"

/* Where a token stands on its line. Tabs stop at every eighth column. */
typedef struct stance {
  uint16_t column;
  uint16_t indentation; /* the column of the line's first token */
  bool starts_line;
} stance;

typedef struct lexeme {
  int kind;
  span loc;             /* empty for one that is inserted */
  symbol *name;         /* of a name or a label */
  const char *spelling; /* if the source has another text there; else NULL */
  stance stance;
} lexeme;

typedef VEC(lexeme) lexeme_list;

/* Parses tokens that end with TOK_EOF as top-level items. It fails at the first syntax error. */
void parse_lexemes(source *src, source_kind kind, lexeme_list tokens, arena *tree, item_fn take,
                   void *data);

/* For the parser: the next of those tokens. */
int replay_token(parser *p, located_name *next);

/* The spelling of the token that a repair has put at `loc`; or NULL. */
const char *replayed_spelling(const parser *p, span loc);

#endif
