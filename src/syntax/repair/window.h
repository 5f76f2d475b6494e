/* The tokens from the start of a faulty item on, scanned as they are asked for, and edits of them.
 */
#ifndef SYNTAX_REPAIR_WINDOW_H
#define SYNTAX_REPAIR_WINDOW_H

#include "syntax/parse/lexeme.h"

typedef struct window {
  arena *arena;
  source *src;
  source_kind kind;
  span extent;       /* a token that starts past it reads as the end of the input */
  bool follows_item; /* without a `;;`, so that no expression may come first */
  scanner scanner;
  lexeme_list tokens;
  uint32_t measured; /* the offset whose column is in `stance` */
  stance stance;
} window;

window *open_window(arena *a, source *src, source_kind kind, span extent);

const lexeme *scan_up_to(window *w, uint32_t index);

/* Past the end, this is the last one, a TOK_EOF. */
static inline const lexeme *lexeme_at(window *w, uint32_t index) {
  return index < w->tokens.count ? &w->tokens.items[index] : scan_up_to(w, index);
}

static inline int kind_at(window *w, uint32_t index) {
  return lexeme_at(w, index)->kind;
}

/* The index of the first token that starts at the offset or later. */
uint32_t index_at(window *w, uint32_t offset);

/* Whether no blank comes before a token, which is not the first. */
bool is_glued(window *w, uint32_t index);

/* Whether a token starts a line, no further right than the window's first line does. */
bool is_at_margin(window *w, uint32_t index);

/* Takes `removed` tokens away, from the index `at` on, and puts one in their place. */
typedef struct token_edit {
  uint32_t at, removed;
  int kind;             /* TOK_EOF to put none */
  const char *spelling; /* NULL for the usual one of the kind; with TOK_EOF, a comment */
  bool leads;           /* an insertion goes with the token after it, not with the one before */
} token_edit;

/* In the order of the text. */
typedef VEC(token_edit) token_edit_list;

/* The token that an edit puts. */
lexeme put_by(window *w, const token_edit *e);

/* The tokens before the index `end`, after the edits, and a TOK_EOF. */
lexeme_list edited_tokens(window *w, arena *a, token_edit_list edits, uint32_t end);

/* Makes the edits in the window itself. Returns the index that follows the last of them. */
uint32_t apply_edits(window *w, token_edit_list edits);

/* The same change as one of the text, with the blanks that it needs. */
edit text_edit(window *w, const token_edit *e);

/* The text that an edit removes, or the token that an insertion goes with. */
span place_of(window *w, const token_edit *e);

#endif
