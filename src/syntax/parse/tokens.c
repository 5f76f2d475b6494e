/* Which tokens start items, and which close which. */
#include "syntax/parse/tokens.h"

#include "grammar/ocaml.tab.h"

bool has_name(int kind) {
  return kind >= TOK_LOWER && kind <= TOK_OPTIONAL_LABEL;
}

bool is_keyword(int kind) {
  return kind >= TOK_AND && kind <= TOK_WITH;
}

bool starts_item(int kind) {
  switch (kind) {
  case TOK_LET:
  case TOK_TYPE:
  case TOK_VAL:
  case TOK_EXTERNAL:
  case TOK_EXCEPTION:
  case TOK_MODULE:
  case TOK_OPEN:
  case TOK_INCLUDE:
  case TOK_CLASS:
  case TOK_FLOATING_ATTRIBUTE:
  case TOK_ITEM_EXTENSION:
  case TOK_QUOTED_ITEM:
    return true;
  default:
    return false;
  }
}

static const struct {
  uint8_t opener, closer;
} pairs[] = {
    {TOK_LPAREN, TOK_RPAREN},
    {TOK_LBRACKET, TOK_RBRACKET},
    {TOK_LBRACE, TOK_RBRACE},
    {TOK_LARRAY, TOK_RARRAY},
    {TOK_LCOPY, TOK_RCOPY},
    {TOK_AT_MOST, TOK_RBRACKET},
    {TOK_AT_LEAST, TOK_RBRACKET},
    {TOK_ATTRIBUTE, TOK_RBRACKET},
    {TOK_ITEM_ATTRIBUTE, TOK_RBRACKET},
    {TOK_FLOATING_ATTRIBUTE, TOK_RBRACKET},
    {TOK_EXTENSION, TOK_RBRACKET},
    {TOK_ITEM_EXTENSION, TOK_RBRACKET},
    {TOK_BEGIN, TOK_END},
    {TOK_STRUCT, TOK_END},
    {TOK_SIG, TOK_END},
    {TOK_OBJECT, TOK_END},
    {TOK_DO, TOK_DONE},
    {TOK_LET, TOK_IN},
    {TOK_LET_OP, TOK_IN},
    {TOK_IF, TOK_THEN},
    {TOK_MATCH, TOK_WITH},
    {TOK_TRY, TOK_WITH},
    {TOK_WHILE, TOK_DO},
    {TOK_FOR, TOK_DO},
};

enum { PAIR_COUNT = sizeof pairs / sizeof *pairs };

int closer_of(int kind) {
  for (int i = 0; i < PAIR_COUNT; i++)
    if (pairs[i].opener == kind)
      return pairs[i].closer;
  return TOK_EOF;
}

bool is_closer(int kind) {
  for (int i = 0; i < PAIR_COUNT; i++)
    if (pairs[i].closer == kind)
      return true;
  return false;
}

/* A bracket also ends what was left open inside it, such as the `let`s of a structure. Only `end`
 * ends a block, though: a stray `)` is likelier than a missing `end`. */
static bool abandons(int kind, int opener) {
  bool is_bracket = is_closer(kind) && (!is_keyword(kind) || kind == TOK_END || kind == TOK_DONE);
  return is_bracket && closer_of(opener) != kind && closer_of(opener) != TOK_END;
}

void track_openers(arena *a, opener_stack *open, token next) {
  while (open->count && abandons(next.kind, VEC_LAST(*open).kind))
    open->count--;
  if (open->count && closer_of(VEC_LAST(*open).kind) == next.kind)
    open->count--;
  if (closer_of(next.kind) != TOK_EOF)
    VEC_PUSH(a, *open, next);
}
