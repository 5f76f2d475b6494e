/* Most of an interface is the names, variables and signs of types, which say nothing of its items.
 * They are passed sixteen bytes at a time. */
#include "syntax/outline/words.h"

#define KEYWORDS(X)                                                                                \
  X("sig", KEY_OPENER)                                                                             \
  X("begin", KEY_OPENER)                                                                           \
  X("struct", KEY_OPENER)                                                                          \
  X("object", KEY_OPENER)                                                                          \
  X("end", KEY_END)                                                                                \
  X("val", KEY_VALUE)                                                                              \
  X("external", KEY_VALUE)                                                                         \
  X("type", KEY_TYPE)                                                                              \
  X("exception", KEY_EXCEPTION)                                                                    \
  X("module", KEY_MODULE)                                                                          \
  X("open", KEY_OTHER_ITEM)                                                                        \
  X("class", KEY_OTHER_ITEM)                                                                       \
  X("include", KEY_OTHER_ITEM)                                                                     \
  X("and", KEY_AND)                                                                                \
  X("with", KEY_WITH)

keyword keyword_of(word w) {
#define RETURN_IF_SPELT(text, key)                                                                 \
  if (word_is(w, text))                                                                            \
    return key;
  KEYWORDS(RETURN_IF_SPELT)
  return KEY_NONE;
}

/* One byte that few words share with a keyword, from their first three: of bytes or of lanes. */
#define HASH(first, second, third) ((first) + 2 * (second) + 8 * (third))

static inline lanes may_start_keyword(const char *at) {
  lanes hash = HASH(lanes_at(at), lanes_at(at + 1), lanes_at(at + 2));
  lanes before = lanes_at(at - 1);
#define OR_SAME_HASH(text, key) | (hash == (uint8_t)HASH((text)[0], (text)[1], (text)[2]))
  return (lanes)((0 KEYWORDS(OR_SAME_HASH)) & (lanes_at(at) - 'a' < 26) &
                 (before - '_' > 'z' - '_'));
}

/* A quote is passed if it starts a type variable. */
static inline lanes may_open_or_close(const char *at) {
  lanes b = lanes_at(at);
  lanes as_brace = b | ('{' - '[');
  lanes is_variable =
      (lanes)((b == '\'') & (lanes_at(at + 1) - 'a' < 26) & (lanes_at(at + 2) != '\''));
  return ~is_variable & (lanes)((b - '"' <= ')' - '"') | (as_brace == '{') | (as_brace == '}') |
                                (b == '\\') | (b == '<') | (b == 0));
}

const char *past_plain_tokens(const char *at) {
  const char *start = at;
  for (size_t plain = sizeof(lanes); plain == sizeof(lanes); at += plain)
    plain = first_lane(may_start_keyword(at) | may_open_or_close(at));
  while (at > start && continues_word(at[0]) && continues_word(at[-1]))
    at--;
  return at;
}
