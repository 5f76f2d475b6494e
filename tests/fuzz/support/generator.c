/* The grammar is read on first use, from the root of the project. */
#include "generator.h"

#include "checks.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define GRAMMAR_FILE "tests/fuzz/ocaml.grammar"
#define LETTERS "abcdefghijklmnopqrstuvwxyz_ABCDEFGHIJKLMNOPQRSTUVWXYZ"

enum { MOST_RULES = 200, MOST_CHOICES = 100, MOST_TRIES = 8, LONGEST_PIECE = 256 };

typedef struct rule {
  char *name;
  char *choices[MOST_CHOICES];
  size_t count;
} rule;

static rule rules[MOST_RULES];
static size_t rule_count;

static void read_grammar(void) {
  FILE *file = fopen(GRAMMAR_FILE, "r");
  if (!file)
    found("cannot read " GRAMMAR_FILE, NULL);
  for (char line[1024]; fgets(line, sizeof line, file);) {
    line[strcspn(line, "\n")] = '\0';
    if (rule_count == MOST_RULES || (rule_count && rules[rule_count - 1].count == MOST_CHOICES))
      found(GRAMMAR_FILE " is too large", NULL);
    if (islower((unsigned char)*line))
      rules[rule_count++].name = strdup(line);
    else if (*line == ' ' && rule_count)
      rules[rule_count - 1].choices[rules[rule_count - 1].count++] = strdup(line + 2);
  }
  fclose(file);
}

static const rule *rule_named(const char *name, size_t length) {
  for (size_t i = 0; i < rule_count; i++)
    if (!strncmp(rules[i].name, name, length) && !rules[i].name[length])
      return &rules[i];
  found(name, NULL);
}

typedef struct generator {
  draft *draft;
  size_t line_start;
  size_t depth_left;
} generator;

static bool put(const generator *g, const char *bytes, size_t length) {
  return replace_range(g->draft, g->draft->length, g->draft->length, bytes, length);
}

/* The number of the word at this place, if that is the stem and some digits; else 0. */
static unsigned number_at(const draft *d, size_t at, const char *stem, size_t length) {
  if ((at && is_word_byte(d->bytes[at - 1])) || at + length >= d->length ||
      memcmp(d->bytes + at, stem, length) != 0)
    return 0;
  unsigned number = 0;
  for (at += length; at < d->length && isdigit((unsigned char)d->bytes[at]); at++)
    number = number * 10 + (unsigned)(d->bytes[at] - '0');
  return number;
}

/* `how` is the character after the dollar. */
static bool put_name(const generator *g, char how, const char *stem, size_t length) {
  draft *d = g->draft;
  unsigned chosen = 0;
  size_t seen = 0;
  for (size_t at = 0; at < (how == '=' ? g->line_start : d->length); at++) {
    unsigned number = d->bytes[at] == *stem ? number_at(d, at, stem, length) : 0;
    if (how == '=' ? number && !random_below(d, ++seen) : number > chosen)
      chosen = number;
  }
  chosen += how == '+';
  char digits[16];
  return chosen && put(g, stem, length) &&
         put(g, digits, (size_t)snprintf(digits, sizeof digits, "%u", chosen));
}

static bool put_rule(generator g, const rule *r);

static bool put_choice(generator g, const char *text) {
  for (bool fits = true; fits;) {
    size_t length = strcspn(text, "$");
    fits = put(&g, text, length);
    if (!fits || !text[length])
      return fits;
    text += length + 1;
    char how = isalpha((unsigned char)*text) ? '\0' : *text++;
    length = strspn(text, LETTERS);
    fits = how ? put_name(&g, how, text, length) : put_rule(g, rule_named(text, length));
    text += length;
  }
  return false;
}

/* A choice fails if it needs a name of which there is none yet, or does not fit. */
static bool put_rule(generator g, const rule *r) {
  size_t start = g.draft->length;
  bool may_branch = g.depth_left > 0;
  g.depth_left -= may_branch;
  for (int tries = 0; may_branch && tries < MOST_TRIES; tries++) {
    if (put_choice(g, r->choices[random_below(g.draft, r->count)]))
      return true;
    may_branch = g.draft->capacity - g.draft->length > LONGEST_PIECE;
    g.draft->length = start;
  }
  g.depth_left = 0;
  return put_choice(g, r->choices[0]);
}

void append_item(draft *d) {
  if (!rule_count)
    read_grammar();
  generator g = {d, d->length, 3 + random_below(d, 4)};
  if (!put(&g, "\n", 1) || !put_rule(g, &rules[0]))
    d->length = g.line_start;
}
