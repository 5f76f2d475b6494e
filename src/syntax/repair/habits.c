/* Guesses at what is written as in another language, or is misspelt. */
#include "syntax/repair/guessing.h"

#include "base/buffer.h"
#include "grammar/ocaml.tab.h"
#include "syntax/parse/tokens.h"

enum {
  LIKELY = 9,      /* that of a wrong case, or of missing brackets */
  MISSPELT = 10,   /* that of a keyword with one slip */
  ONE_PLACE = 8,   /* what it adds to change one place alone; twice that at a definition */
  NEAR = 24,       /* tokens before the error, where names are suspected */
  FARTHEST = 4000, /* tokens after it, up to which a name is changed too */
};

static void try_list(searcher *s, guess_sort sort, int cost, token_edit_list edits) {
  if (edits.count)
    try_edits(s, sort, cost, edits.items, edits.count);
}

static bool is_name(int kind) {
  return kind == TOK_LOWER || kind == TOK_UPPER;
}

/* ---- Keywords ---- */

static const struct foreign_word {
  char word[9];
  uint8_t meant, then;
} foreign_words[] = {
    {"elif", TOK_ELSE, TOK_IF}, {"elsif", TOK_ELSE, TOK_IF}, {"elseif", TOK_ELSE, TOK_IF},
    {"lambda", TOK_FUN, 0},     {"fn", TOK_FUN, 0},          {"def", TOK_LET, 0},
    {"var", TOK_LET, 0},        {"const", TOK_LET, 0},       {"case", TOK_MATCH, 0},
    {"switch", TOK_MATCH, 0},   {"data", TOK_TYPE, 0},       {"datatype", TOK_TYPE, 0},
    {"catch", TOK_WITH, 0},     {"except", TOK_WITH, 0},     {"handle", TOK_WITH, 0},
    {"\\", TOK_FUN, 0},         {"od", TOK_DONE, 0},         {"where", TOK_WHEN, 0},
};

/* The separator of another language that goes with its word, as in `lambda x: x`. */
static token_edit partner_of(window *w, uint32_t at, int keyword) {
  int meant = keyword == TOK_FUN ? TOK_ARROW : keyword == TOK_MATCH ? TOK_WITH : TOK_EQUAL;
  for (uint32_t i = at + 1; i < at + NEAR && kind_at(w, i) != meant; i++)
    if (kind_at(w, i) == TOK_COLON || kind_at(w, i) == TOK_OF || kind_at(w, i) == TOK_COMPARE_OP)
      return (token_edit){.at = i, .removed = 1, .kind = meant};
  return (token_edit){0};
}

static void try_foreign_word(searcher *s, uint32_t at, const struct foreign_word *word) {
  token_edit edits[] = {{.at = at, .removed = 1, .kind = word->meant},
                        {.at = at + 1, .kind = word->then}};
  try_edits(s, GUESS_REPLACE, HABIT, edits, word->then ? 2 : 1);
  edits[1] = partner_of(s->w, at, word->meant);
  if (!word->then && edits[1].removed)
    try_edits(s, GUESS_REPLACE, HABIT + 1, edits, 2);
}

void guess_foreign_word(searcher *s, uint32_t at) {
  const lexeme *t = lexeme_at(s->w, at);
  const char *text = source_text(s->w->src, t->loc.start);
  size_t length = t->loc.end - t->loc.start;
  for (size_t i = 0; length && i < sizeof foreign_words / sizeof *foreign_words; i++)
    if (!strncmp(foreign_words[i].word, text, length) && !foreign_words[i].word[length])
      try_foreign_word(s, at, &foreign_words[i]);
}

/* Whether one letter is added, dropped or changed, or two are swapped. */
static bool is_one_slip_from(const char *a, const char *b) {
  while (*a && *a == *b)
    a++, b++;
  if (!*a || !*b)
    return strlen(a) + strlen(b) == 1;
  return !strcmp(a + 1, b) || !strcmp(a, b + 1) || !strcmp(a + 1, b + 1) ||
         (a[0] == b[1] && a[1] == b[0] && !strcmp(a + 2, b + 2));
}

/* Too many short names are one slip from a keyword, so those must differ from it in case alone. */
static void guess_keyword(searcher *s, uint32_t at) {
  const symbol *name = lexeme_at(s->w, at)->name;
  guess_foreign_word(s, at);
  for (int kind = TOK_AND; is_keyword(kind) && s->stuck - at < 4 * NEAR; kind++) {
    const char *keyword = token_name(kind);
    if ((name->text[0] | ' ') == keyword[0] && is_one_slip_from(name->text, keyword) &&
        (name->length > 2 || !strcmp(name->text + 1, keyword + 1)))
      try_edits(s, GUESS_REPLACE, MISSPELT, &(token_edit){.at = at, .removed = 1, .kind = kind}, 1);
  }
}

/* ---- Names ---- */

static token_edit in_other_case(window *w, uint32_t at) {
  const lexeme *t = lexeme_at(w, at);
  char *text = arena_string(w->arena->ctx->arena, t->name->text, t->name->length);
  text[0] ^= 'a' - 'A';
  return (token_edit){at, 1, t->kind == TOK_LOWER ? TOK_UPPER : TOK_LOWER, text, false};
}

static bool is_listed(symbol_list names, const symbol *name) {
  FOR_EACH (i, names)
    if (names.items[i] == name)
      return true;
  return false;
}

/* The name at `at`, and if it is a first constructor in lower case, the others like it. */
static symbol_list names_to_change(window *w, uint32_t at) {
  symbol_list names = {0};
  VEC_PUSH(w->arena, names, lexeme_at(w, at)->name);
  for (uint32_t i = at + 1; kind_at(w, at) == TOK_LOWER && i < at + FARTHEST; i++) {
    if (starts_item(kind_at(w, i)) || kind_at(w, i) == TOK_EOF || kind_at(w, i) == TOK_EQUAL)
      break;
    if (kind_at(w, i - 1) == TOK_BAR && kind_at(w, i) == TOK_LOWER)
      VEC_PUSH(w->arena, names, lexeme_at(w, i)->name);
  }
  return names;
}

/* Only where a name is introduced: elsewhere the other case would rarely be bound. */
static bool is_introduced(window *w, uint32_t at) {
  int before = at ? kind_at(w, at - 1) : TOK_EOF, after = kind_at(w, at + 1);
  if (starts_item(before) || before == TOK_REC || before == TOK_AND || before == TOK_MUTABLE)
    return true;
  if (kind_at(w, at) == TOK_LOWER)
    return after == TOK_OF || after == TOK_BAR || before == TOK_BAR;
  return after == TOK_COLON || after == TOK_EQUAL;
}

/* A name changes with its later uses, or else those would no longer mean it. */
static token_edit_list all_in_other_case(window *w, uint32_t from, symbol_list names) {
  token_edit_list edits = {0};
  for (uint32_t i = from; i < from + FARTHEST && kind_at(w, i) != TOK_EOF; i++)
    if (kind_at(w, i) == kind_at(w, from) && is_listed(names, lexeme_at(w, i)->name))
      VEC_PUSH(w->arena, edits, in_other_case(w, i));
  return edits;
}

static bool opens_cases(int kind) {
  return kind == TOK_WITH || kind == TOK_FUNCTION;
}

/* In `leaf -> 0 | node (l, r) -> 1`, the first case parses, but as a variable it would leave
 * nothing to the second. Adds such names before `at`, and gives the place of the first, or else
 * `at`. */
static uint32_t add_earlier_cases(searcher *s, uint32_t at, symbol_list *names) {
  window *w = s->w;
  uint32_t first = at;
  int depth = 0; /* within brackets, the cases are those of another `match` */
  for (uint32_t i = at - 1; i > s->from && at - i < FARTHEST; i--) {
    int kind = kind_at(w, i), before = kind_at(w, i - 1), after = kind_at(w, i + 1);
    depth += (kind == TOK_RPAREN || kind == TOK_END) - (kind == TOK_LPAREN || kind == TOK_BEGIN);
    if (!depth && opens_cases(kind))
      break;
    if (!depth && kind == TOK_LOWER && (before == TOK_BAR || opens_cases(before)) &&
        (after == TOK_ARROW || after == TOK_BAR)) {
      VEC_PUSH(w->arena, *names, lexeme_at(w, i)->name);
      first = i;
    }
  }
  return first;
}

static void guess_case(searcher *s, uint32_t at) {
  window *w = s->w;
  char letter = (char)(lexeme_at(w, at)->name->text[0] | ' ');
  if (letter < 'a' || letter > 'z')
    return;
  guess_sort sort = kind_at(w, at) == TOK_LOWER ? GUESS_CAPITAL : GUESS_SMALL_LETTER;
  token_edit alone = in_other_case(w, at);
  try_edits(s, sort, LIKELY + (is_introduced(w, at) ? 2 * ONE_PLACE : ONE_PLACE), &alone, 1);
  if (!is_introduced(w, at))
    return;
  symbol_list names = names_to_change(w, at);
  bool is_case = sort == GUESS_CAPITAL && at && kind_at(w, at - 1) == TOK_BAR;
  try_list(s, sort, LIKELY, all_in_other_case(w, at, names));
  uint32_t first = is_case ? add_earlier_cases(s, at, &names) : at;
  if (first != at)
    try_list(s, sort, HABIT, all_in_other_case(w, first, names));
}

/* The name that starts at `at`, with `_` for its hyphens. Nothing is removed if it has none. */
static token_edit joined_name(window *w, uint32_t at) {
  uint32_t last = at;
  while (is_name(kind_at(w, last)) && kind_at(w, last + 1) == TOK_MINUS &&
         is_name(kind_at(w, last + 2)) && is_glued(w, last + 1) && is_glued(w, last + 2))
    last += 2;
  if (last == at)
    return (token_edit){0};
  span loc = span_join(lexeme_at(w, at)->loc, lexeme_at(w, last)->loc);
  char *text =
      arena_string(w->arena->ctx->arena, source_text(w->src, loc.start), loc.end - loc.start);
  for (char *hyphen = text; (hyphen = strchr(hyphen, '-'));)
    *hyphen = '_';
  return (token_edit){at, last - at + 1, kind_at(w, at), text, false};
}

void guess_hyphen(searcher *s, uint32_t at) {
  token_edit first = joined_name(s->w, at);
  token_edit_list edits = {0};
  for (uint32_t i = at; first.removed && i < at + FARTHEST && kind_at(s->w, i) != TOK_EOF; i++) {
    token_edit use = joined_name(s->w, i);
    if (use.removed && !strcmp(use.spelling, first.spelling))
      VEC_PUSH(s->w->arena, edits, use);
    i += use.removed;
  }
  try_list(s, GUESS_HYPHEN, HABIT, edits);
}

/* ---- Labels ---- */

/* `b:2`, with no blank. */
static bool lacks_tilde(window *w, uint32_t at) {
  return kind_at(w, at) == TOK_LOWER && kind_at(w, at + 1) == TOK_COLON && is_glued(w, at + 1) &&
         is_glued(w, at + 2);
}

/* It changes with the others on its line. Unless one there has its `~`, `x:rest` is likelier to
 * lack a colon. */
static void guess_labels(searcher *s, uint32_t at) {
  window *w = s->w;
  token_edit_list edits = {0};
  bool has_label = false;
  while (at > s->from && s->stuck - at < NEAR && !lexeme_at(w, at)->stance.starts_line &&
         kind_at(w, at - 1) != TOK_EQUAL && !is_keyword(kind_at(w, at - 1)))
    at--;
  for (uint32_t i = at; i < s->stuck + NEAR && (i == at || !lexeme_at(w, i)->stance.starts_line);
       i++) {
    has_label |= kind_at(w, i) == TOK_LABEL;
    if (lacks_tilde(w, i) && (!i || kind_at(w, i - 1) != TOK_LPAREN)) {
      const char *label = format_string(w->arena->ctx->arena, "~%s:", lexeme_at(w, i)->name->text);
      VEC_PUSH(w->arena, edits, (token_edit){i, 2, TOK_LABEL, label, false});
    }
  }
  try_list(s, GUESS_REPLACE, has_label ? HABIT : COMMON_SLIP + 1, edits);
}

/* ---- Missing brackets ---- */

/* The index after the name, the literal or the brackets at `at`; or `at`, if there are none. */
static uint32_t past_atom(window *w, uint32_t at) {
  int kind = kind_at(w, at);
  if (is_name(kind) || (kind >= TOK_INT && kind <= TOK_STRING) || kind == TOK_UNDERSCORE ||
      kind == TOK_TRUE || kind == TOK_FALSE)
    return at + 1;
  if (kind != TOK_LPAREN && kind != TOK_LBRACKET)
    return at;
  for (uint32_t i = at, depth = 0; i < at + FARTHEST; i++) {
    depth += kind_at(w, i) == kind;
    depth -= kind_at(w, i) == closer_of(kind);
    if (!depth)
      return i + 1;
  }
  return at;
}

static uint32_t past_argument(window *w, uint32_t at) {
  uint32_t end = past_atom(w, at + (kind_at(w, at) == TOK_BANG));
  while (kind_at(w, end) == TOK_DOT && past_atom(w, end + 1) > end + 1)
    end = past_atom(w, end + 1);
  return end;
}

/* `Node l r` for `Node (l, r)`, and `Some f x` for `Some (f x)`. */
static void guess_constructor_arguments(searcher *s, uint32_t at) {
  window *w = s->w;
  token_edit_list edits = {0};
  VEC_PUSH(w->arena, edits, (token_edit){.at = at + 1, .kind = TOK_LPAREN, .leads = true});
  for (uint32_t end = at + 1; past_argument(w, end) > end && edits.count < NEAR;) {
    end = past_argument(w, end);
    VEC_PUSH(w->arena, edits, (token_edit){.at = end, .kind = TOK_COMMA});
    if (lexeme_at(w, end)->stance.starts_line)
      break;
  }
  if (edits.count < 3)
    return;
  VEC_LAST(edits).kind = TOK_RPAREN;
  try_list(s, GUESS_CONSTRUCTOR_ARGUMENTS, MISSPELT, edits);
  token_edit call[] = {edits.items[0], VEC_LAST(edits)};
  try_edits(s, GUESS_CONSTRUCTOR_ARGUMENTS, MISSPELT + 1, call, 2);
}

static void guess_branch(searcher *s, uint32_t then) {
  token_edit edits[] = {{.at = then + 1, .kind = TOK_BEGIN}, {.at = s->stuck, .kind = TOK_END}};
  try_edits(s, GUESS_BRANCH, 2 * LIKELY - HABIT, edits, 2);
}

void guess_habits(searcher *s) {
  if (kind_at(s->w, s->stuck) == TOK_QUOTE)
    guess_quotes(s, s->stuck);
  for (uint32_t at = s->stuck + 1; at-- > s->from && s->stuck - at < FARTHEST;) {
    int kind = kind_at(s->w, at);
    if (kind == TOK_THEN && kind_at(s->w, s->stuck) == TOK_ELSE && s->stuck - at < 8 * NEAR)
      guess_branch(s, at);
    if (!is_name(kind))
      continue;
    guess_keyword(s, at);
    if (s->stuck - at > NEAR)
      continue;
    guess_hyphen(s, at);
    if (kind == TOK_UPPER)
      guess_constructor_arguments(s, at);
    if (s->stuck - at <= 2)
      guess_case(s, at);
    if (lacks_tilde(s->w, at))
      guess_labels(s, at);
  }
}
