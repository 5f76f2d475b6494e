/* Guesses at text that is set off as another language does it: a comment after `//`, or a string in
 * single quotes. The scanner has cut such text into tokens, and one edit takes them all. */
#include "syntax/repair/guessing.h"

#include "base/buffer.h"
#include "grammar/ocaml.tab.h"
#include "syntax/parse/tokens.h"

#include <ctype.h>

enum {
  AFTER_CODE = 10, /* the cost of a comment whose opener also reads as an operator */
  AFTER_SLIP = 16, /* that of one with a syntax error in it, which any slip explains better */
  LONGEST = 2000,  /* bytes of a comment or a string */
  FARTHEST = 400   /* tokens from the error, within which other comments are changed too */
};

static const char *text_of(window *w, uint32_t at) {
  return source_text(w->src, lexeme_at(w, at)->loc.start);
}

/* How many tokens lie from `at` up to `end`; 0 unless one ends right there. */
static uint32_t tokens_up_to(window *w, uint32_t at, const char *end) {
  uint32_t last = at;
  while (kind_at(w, last + 1) != TOK_EOF && text_of(w, last + 1) < end)
    last++;
  return source_text(w->src, lexeme_at(w, last)->loc.end) == end ? last - at + 1 : 0;
}

/* ---- Comments ---- */

static bool opens_comment(window *w, uint32_t at) {
  const char *text = text_of(w, at);
  if (kind_at(w, at) == TOK_SUM_OP)
    return text[0] == '-' && text[1] == '-';
  return kind_at(w, at) == TOK_PRODUCT_OP && text[0] == '/' && (text[1] == '/' || text[1] == '*');
}

/* The comment that opens at `at`, as OCaml's. Nothing is removed if that cannot be written. */
static token_edit as_comment(window *w, uint32_t at) {
  const char *start = text_of(w, at) + 2;
  bool is_closed = start[-1] == '*';
  const char *end = start;
  for (; is_closed ? strncmp(end, "*/", 2) != 0 : !strchr("\r\n", *end); end++)
    if (!*end || end - start == LONGEST)
      return (token_edit){0};
  while (!is_closed && (end[-1] == ' ' || end[-1] == '\t'))
    end--;
  const char *text =
      format_string(w->arena->ctx->arena, "(*%s%.*s%s*)", start == end || *start == ')' ? " " : "",
                    (int)(end - start), start, is_closed ? "" : " ");
  bool nests = strstr(text + 1, "(*") || strstr(text + 2, "*)")[2];
  return (token_edit){at, nests ? 0 : tokens_up_to(w, at, is_closed ? end + 2 : end), TOK_EOF, text,
                      false};
}

static bool is_prose_word(window *w, uint32_t at) {
  return isalpha((unsigned char)*text_of(w, at)) && !lexeme_at(w, at)->stance.starts_line;
}

/* Unlike the operator of `n // 2` or `a // b`. */
static bool looks_like_comment(window *w, uint32_t at) {
  return opens_comment(w, at) &&
         (lexeme_at(w, at)->stance.starts_line || text_of(w, at)[1] == '*' ||
          (is_prose_word(w, at + 1) && is_prose_word(w, at + 2)));
}

/* Who writes one such comment writes more, and the item only types without them all. */
static void try_comments(searcher *s, uint32_t at, int cost) {
  window *w = s->w;
  token_edit own = as_comment(w, at);
  if (!own.removed)
    return;
  token_edit_list edits = {0};
  for (uint32_t i = at > s->from + FARTHEST ? at - FARTHEST : s->from; i < at + FARTHEST;) {
    if (kind_at(w, i) == TOK_EOF || (i > at && is_at_margin(w, i) && starts_item(kind_at(w, i))))
      break;
    token_edit e = i == at ? own : looks_like_comment(w, i) ? as_comment(w, i) : (token_edit){0};
    bool is_apart = e.removed && (i >= at || i + e.removed <= at);
    if (is_apart)
      VEC_PUSH(w->arena, edits, e);
    i += is_apart ? e.removed : 1;
  }
  try_edits(s, GUESS_COMMENT, cost, edits.items, edits.count);
  if (edits.count > 1)
    try_edits(s, GUESS_COMMENT, cost + 1, &own, 1);
}

void guess_comment_at_syntax_error(searcher *s) {
  uint32_t opener = s->stuck;
  for (uint32_t at = s->stuck; at > s->from && s->stuck - at < FARTHEST; at--) {
    if (at < s->stuck && lexeme_at(s->w, at)->stance.starts_line)
      break;
    if (looks_like_comment(s->w, at - 1))
      opener = at - 1;
  }
  if (opens_comment(s->w, opener))
    try_comments(s, opener, opener == s->stuck ? HABIT : AFTER_SLIP);
}

void guess_comment_at_operator(searcher *s, uint32_t at) {
  if (!looks_like_comment(s->w, at))
    return;
  try_comments(s, at, AFTER_CODE);
  if (!strncmp(text_of(s->w, at), "// ", 3) && !lexeme_at(s->w, at)->stance.starts_line)
    try_edits(s, GUESS_REPLACE, HABIT, &(token_edit){at, 1, TOK_PRODUCT_OP, "/", false}, 1);
}

/* ---- Strings ---- */

/* A quote before a letter, as in 'it's late', is an apostrophe. */
void guess_quotes(searcher *s, uint32_t at) {
  buffer text = buffer_in(s->w->arena->ctx->arena);
  const char *c = text_of(s->w, at) + 1;
  put_char(&text, '"');
  for (; *c != '\'' || isalpha((unsigned char)c[1]); c++) {
    if (*c == '"' || *c == '\\')
      put_char(&text, '\\');
    c += *c == '\\';
    if (!*c || *c == '\n' || text.length > LONGEST)
      return;
    put_char(&text, *c);
  }
  put_char(&text, '"');
  token_edit e = {at, tokens_up_to(s->w, at, c + 1), TOK_STRING, buffer_string(&text), false};
  if (e.removed)
    try_edits(s, GUESS_QUOTES, HABIT, &e, 1);
}
