/* The words of an interface that bear on its outline, and the way to the next one. These functions
 * read ahead, so the text must be that of a source of the context, which is padded. */
#ifndef SYNTAX_OUTLINE_WORDS_H
#define SYNTAX_OUTLINE_WORDS_H

#include "syntax/outline/skim.h"
#include "syntax/parse/lanes.h"

typedef enum keyword {
  KEY_NONE,
  KEY_OPENER,
  KEY_END,
  KEY_VALUE,
  KEY_TYPE,
  KEY_EXCEPTION,
  KEY_MODULE,
  KEY_OTHER_ITEM,
  KEY_AND,
  KEY_WITH
} keyword;

/* The word up to its end, or up to its first letter beyond ASCII. */
static inline word ascii_word_at(const char *at) {
  size_t length = 0;
  for (size_t more = sizeof(lanes); more == sizeof(lanes); length += more)
    more = word_bytes(at + length);
  return (word){at, length};
}

/* If so, the name may be spelt in several ways, and only the scanner can read it. */
static inline bool goes_beyond_ascii(word w) {
  return (unsigned char)w.text[w.length] >= 0x80;
}

keyword keyword_of(word w);

/* The start of the next token that may be a keyword, a bracket, a literal, a comment, `<` or `#`;
 * or the end of the text. `at` is the end of a token. */
const char *past_plain_tokens(const char *at);

#endif
