/* The commonest tokens, read without flex's automaton: words, operators, brackets, decimal numbers
 * and strings without an escape.
 *
 * A word or an operator is interned, and its symbol remembers what the rules made of it the first
 * time, so the keywords are listed in grammar/ocaml.l alone. Whatever is in doubt goes to the
 * rules, and tests/unit/shortcut_test.c holds this file to them. */
#include "syntax/parse/scanner.h"

#include "grammar/ocaml.tab.h"
#include "syntax/parse/lanes.h"

/* How surely a byte is no part of the sign before it: `)` may follow `(`, but `*)` is one token. */
enum { MAY_CONTINUE, ENDS_BRACKET, ENDS_ANY_SIGN };
static const uint8_t ending[256] = {
    [' '] = ENDS_ANY_SIGN,         ['\n'] = ENDS_ANY_SIGN,        ['a' ... 'z'] = ENDS_ANY_SIGN,
    ['A' ... 'Z'] = ENDS_ANY_SIGN, ['0' ... '9'] = ENDS_ANY_SIGN, ['_'] = ENDS_ANY_SIGN,
    ['('] = ENDS_ANY_SIGN,         ['['] = ENDS_ANY_SIGN,         ['"'] = ENDS_ANY_SIGN,
    [','] = ENDS_ANY_SIGN,         ['\''] = ENDS_ANY_SIGN,        [')'] = ENDS_BRACKET,
    [']'] = ENDS_BRACKET,          ['!'] = ENDS_BRACKET};

/* The token of a byte, if the next one ends it at least so surely. */
static const struct lone_sign {
  uint8_t kind, ending;
} lone_signs[256] = {[')'] = {TOK_RPAREN, MAY_CONTINUE}, [']'] = {TOK_RBRACKET, MAY_CONTINUE},
                     ['}'] = {TOK_RBRACE, MAY_CONTINUE}, [','] = {TOK_COMMA, MAY_CONTINUE},
                     ['('] = {TOK_LPAREN, ENDS_BRACKET}, ['['] = {TOK_LBRACKET, ENDS_BRACKET},
                     [';'] = {TOK_SEMI, ENDS_BRACKET},   ['='] = {TOK_EQUAL, ENDS_ANY_SIGN},
                     ['|'] = {TOK_BAR, ENDS_ANY_SIGN},   ['.'] = {TOK_DOT, ENDS_ANY_SIGN},
                     [':'] = {TOK_COLON, ENDS_ANY_SIGN}};

/* Not `~` or `?`, which may start a label. */
static const bool is_in_operator[256] = {
    ['!'] = true, ['$'] = true, ['%'] = true, ['&'] = true, ['*'] = true, ['+'] = true,
    ['-'] = true, ['.'] = true, ['/'] = true, [':'] = true, ['<'] = true, ['='] = true,
    ['>'] = true, ['@'] = true, ['^'] = true, ['|'] = true};

/* The lanes must fit in the text wherever the shortcut reads. */
uint32_t shortcut_end(const source *src) {
  return src->length > sizeof(lanes) ? src->length - (uint32_t)sizeof(lanes) : 0;
}

/* The span is stored in one piece, because the parser loads it in one: a load of what two stores
 * have just written stalls the processor. */
static int take(scanner *s, int kind, size_t length) {
  uint32_t start = s->src->base + (uint32_t)(s->next - s->src->text);
  uint32_t loc __attribute__((vector_size(sizeof(span)))) = {start, start + (uint32_t)length};
  memcpy(&s->last.loc, &loc, sizeof loc);
  s->next += length;
  return s->last.kind = kind;
}

/* `effect` is a keyword or not by the version, which differs between the units of one context. */
static int learn(scanner *s, symbol *text, symbol **name) {
  int kind = scan_by_rules(name, s->flex);
  span loc = s->last.loc;
  if (kind != TOK_FAULT && loc.end - loc.start == text->length && !symbol_is(text, "effect"))
    text->token = (uint32_t)kind;
  return kind;
}

static inline int take_symbol(scanner *s, symbol *text, size_t length, symbol **name) {
  return text->token ? take(s, (int)text->token, length) : learn(s, text, name);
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
  if ((after >= 0x80) | (may_bind & (ending[after] != ENDS_ANY_SIGN)))
    return scan_by_rules(name, s->flex);
  return take_symbol(s, word, length, name);
}

/* The rules may split a long run of signs, and it must not be measured again for each part. */
static int scan_operator(scanner *s, symbol **name) {
  enum { LONGEST = 4 };
  size_t length = 0;
  while (length < LONGEST && is_in_operator[(uint8_t)s->next[length]])
    length++;
  if (!length || ending[(uint8_t)s->next[length]] != ENDS_ANY_SIGN)
    return scan_by_rules(name, s->flex);
  return take_symbol(s, intern_padded(s->ctx, s->next, length), length, name);
}

static int scan_number(scanner *s, symbol **name) {
  size_t length = 1;
  while (s->next[length] >= '0' && s->next[length] <= '9')
    length++;
  char after = s->next[length];
  bool ends =
      after == ' ' || after == '\n' || after == ';' ||
      (lone_signs[(uint8_t)after].kind && lone_signs[(uint8_t)after].ending == MAY_CONTINUE);
  return ends ? take(s, TOK_INT, length) : scan_by_rules(name, s->flex);
}

static int scan_string(scanner *s, symbol **name) {
  size_t length = 1 + strcspn(s->next + 1, "\"\\");
  return s->next[length] == '"' ? take(s, TOK_STRING, length + 1) : scan_by_rules(name, s->flex);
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
  if (lone_signs[first].kind && ending[(uint8_t)at[1]] >= lone_signs[first].ending)
    return take(s, lone_signs[first].kind, 1);
  if (first == '-' && at[1] == '>' && ending[(uint8_t)at[2]] == ENDS_ANY_SIGN)
    return take(s, TOK_ARROW, 2);
  if (first >= '0' && first <= '9')
    return scan_number(s, name);
  return first == '"' ? scan_string(s, name) : scan_operator(s, name);
}
