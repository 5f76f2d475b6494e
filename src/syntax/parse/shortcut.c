/* The commonest tokens, read without flex's automaton: words, decimal numbers and a few signs.
 *
 * A word is measured sixteen bytes at a time and interned. Its symbol remembers what the rules made
 * of it the first time, so the keywords are listed in grammar/ocaml.l alone. Whatever is in doubt
 * goes to the rules, and tests/unit/shortcut_test.c holds this file to them. */
#include "syntax/parse/scanner.h"

#include "grammar/ocaml.tab.h"
#include "syntax/parse/lanes.h"

/* The token of a byte that stands alone, and whether a byte could be more of the token before it.
 */
static const uint8_t lone_signs[256] = {
    ['('] = TOK_LPAREN, [')'] = TOK_RPAREN, ['['] = TOK_LBRACKET, [']'] = TOK_RBRACKET,
    [','] = TOK_COMMA,  [';'] = TOK_SEMI,   ['='] = TOK_EQUAL,    ['|'] = TOK_BAR,
    ['.'] = TOK_DOT,    [':'] = TOK_COLON,  ['+'] = TOK_PLUS,     ['-'] = TOK_MINUS,
    ['*'] = TOK_STAR,   ['}'] = TOK_RBRACE, ['!'] = TOK_BANG,     ['<'] = TOK_LESS,
    ['>'] = TOK_GREATER};
static const bool parts_signs[256] = {
    [' '] = true,         ['\n'] = true, ['a' ... 'z'] = true, ['A' ... 'Z'] = true,
    ['0' ... '9'] = true, ['_'] = true,  ['('] = true,         ['['] = true,
    ['"'] = true,         [','] = true,  ['\''] = true};

/* The lanes must fit in the text wherever the shortcut reads. */
uint32_t shortcut_end(const source *src) {
  return src->length > sizeof(lanes) ? src->length - (uint32_t)sizeof(lanes) : 0;
}

static int take(scanner *s, int kind, size_t length) {
  uint32_t start = s->src->base + (uint32_t)(s->next - s->src->text);
  s->last = (token){kind, {start, start + (uint32_t)length}};
  s->next += length;
  return kind;
}

/* `effect` is a keyword or not by the version, which differs between the units of one context. */
static int learn_word(scanner *s, symbol *word, symbol **name) {
  int kind = scan_by_rules(name, s->flex);
  if (s->last.loc.end - s->last.loc.start == word->length && !symbol_is(word, "effect"))
    word->token = (uint32_t)kind;
  return kind;
}

static int scan_word(scanner *s, symbol **name) {
  const char *at = s->next, *end = s->src->text + s->shortcut_end;
  size_t length = word_bytes(at);
  for (size_t more = length; more == sizeof(lanes); length += more) {
    if (at + length >= end)
      return scan_by_rules(name, s->flex);
    more = word_bytes(at + length);
  }
  symbol *word = *name = intern_padded(s->ctx, at, length);
  /* Beyond ASCII a name goes on, and so do `let*` and `and+`. */
  uint8_t after = (uint8_t)at[length];
  bool may_bind = (word->token == TOK_LET) | (word->token == TOK_AND);
  if ((after >= 0x80) | (may_bind & !parts_signs[after]))
    return scan_by_rules(name, s->flex);
  return word->token ? take(s, (int)word->token, length) : learn_word(s, word, name);
}

static int scan_number(scanner *s, symbol **name) {
  size_t length = 1;
  while (s->next[length] >= '0' && s->next[length] <= '9')
    length++;
  char after = s->next[length];
  bool ends = after == ' ' || after == ')' || after == '\n' || after == ',' || after == ';';
  return ends ? take(s, TOK_INT, length) : scan_by_rules(name, s->flex);
}

int scan_token(scanner *s, symbol **name) {
  char *at = s->next;
  const char *end = s->src->text + s->shortcut_end;
  if (at >= end)
    return scan_by_rules(name, s->flex);
  at += *at == ' ';
  while (*at == ' ' || *at == '\n')
    at++;
  s->next = at;
  if (at >= end)
    return scan_by_rules(name, s->flex);
  uint8_t first = (uint8_t)at[0];
  if ((unsigned)((first | ' ') - 'a') < 26 || first == '_')
    return scan_word(s, name);
  if (lone_signs[first] && (parts_signs[(uint8_t)at[1]] | (first == ')')))
    return take(s, lone_signs[first], 1);
  if (first == '-' && at[1] == '>' && parts_signs[(uint8_t)at[2]])
    return take(s, TOK_ARROW, 2);
  return first >= '0' && first <= '9' ? scan_number(s, name) : scan_by_rules(name, s->flex);
}
