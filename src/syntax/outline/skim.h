/* Passing over source text several times faster than the scanner, without making tokens. The rules
 * are those of grammar/ocaml.l, and tests/unit/skim_test.c holds these functions to them. */
#ifndef SYNTAX_SKIM_H
#define SYNTAX_SKIM_H

#include "base/source.h"

#include <string.h>

/* A plain sign neither opens nor closes anything. */
enum { BLANK = 1, LETTER = 2, IN_WORD = 4, PLAIN_SIGN = 8 };

static const unsigned char character_classes[256] = {
    [' '] = BLANK,
    ['\t' ... '\r'] = BLANK,
    ['a' ... 'z'] = LETTER | IN_WORD,
    ['A' ... 'Z'] = LETTER | IN_WORD,
    ['_'] = LETTER | IN_WORD,
    [0x80 ... 0xFF] = LETTER | IN_WORD,
    ['0' ... '9'] = IN_WORD,
    ['\''] = IN_WORD,
    ['*'] = PLAIN_SIGN,
    [',' ... '.'] = PLAIN_SIGN,
    [':' ... '?'] = PLAIN_SIGN,
    ['|'] = PLAIN_SIGN,
};

static inline bool is_letter(char c) {
  return character_classes[(unsigned char)c] & LETTER;
}

static inline bool continues_word(char c) {
  return character_classes[(unsigned char)c] & IN_WORD;
}

static inline const char *past_all(const char *at, int class) {
  while (character_classes[(unsigned char)*at] & class)
    at++;
  return at;
}

static inline bool opens_comment(const char *at) {
  return at[0] == '(' && at[1] == '*';
}

typedef struct word {
  const char *text;
  size_t length;
} word;

static inline word word_at(const char *at) {
  return (word){at, (size_t)(past_all(at, IN_WORD) - at)};
}

/* With a literal, this compiles to a few comparisons. */
static inline bool word_is(word w, const char *literal) {
  return w.length == strlen(literal) && !memcmp(w.text, literal, strlen(literal));
}

/* A name with other letters may be spelt in several ways, so only the scanner can read it. */
static inline bool is_ascii(word w) {
  unsigned char all = 0;
  for (size_t i = 0; i < w.length; i++)
    all |= (unsigned char)w.text[i];
  return all < 0x80;
}

/* Each of these returns where the thing at `at` ends; or NULL if it does not end, or if only the
 * scanner can tell. */
const char *past_string(const char *at);
const char *past_comment(const source *src, const char *at);

/* A character literal, or else the quote alone. */
const char *past_quote(const char *at);

/* All of {id|...|id}, or else the brace alone. */
const char *past_brace(const char *at);

#endif
