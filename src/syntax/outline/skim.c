/* Skipping comments, strings and characters. */
#include "syntax/outline/skim.h"

#include "syntax/parse/lanes.h"

const char *past_string(const char *at) {
  for (at++; *(at += strcspn(at, "\"\\")) == '\\';)
    at += at[1] ? 2 : 1;
  return *at ? at + 1 : NULL;
}

/* The length of the escape after a backslash, or 0. */
static size_t escape_length(const char *at) {
  if (*at == 'o')
    return strspn(at + 1, "01234567") >= 3 ? 4 : 0;
  if (*at == 'x')
    return strspn(at + 1, "0123456789abcdefABCDEF") >= 2 ? 3 : 0;
  if (*at && strchr("\\'\"ntbr ", *at))
    return 1;
  return strspn(at, "0123456789") >= 3 ? 3 : 0;
}

/* The length of what can stand between the quotes of a character, or 0. */
static size_t character_length(const char *at) {
  if (*at == '\\')
    return escape_length(at + 1) ? 1 + escape_length(at + 1) : 0;
  if (*at != '\r')
    return *at && *at != '\'';
  size_t returns = strspn(at, "\r");
  return at[returns] == '\n' ? returns + 1 : 0;
}

const char *past_quote(const char *at) {
  size_t length = character_length(at + 1);
  return length && at[1 + length] == '\'' ? at + length + 2 : at + 1;
}

const char *past_brace(const char *at) {
  const char *id = at + 1;
  size_t length = strspn(id, "abcdefghijklmnopqrstuvwxyz_");
  if (id[length] != '|')
    return *id == '%' || (unsigned char)id[length] >= 0x80 ? NULL : id;
  for (const char *bar = id + length; (bar = strchr(bar + 1, '|'));)
    if (!strncmp(bar + 1, id, length) && bar[1 + length] == '}')
      return bar + length + 2;
  return NULL;
}

/* In a comment, a quote may be part of a name such as x', or of the pair ''. The text from `prose`
 * up to the quote has none. */
static const char *past_quote_in_comment(const char *quote, const char *prose) {
  for (const char *at = quote; at > prose && continues_word(*--at);) {
    if ((unsigned char)*at >= 0x80)
      return NULL;
    if (is_letter(*at))
      return is_ascii(word_at(quote)) ? past_all(quote, IN_WORD) : NULL;
  }
  return quote[1] == '\'' ? quote + 2 : past_quote(quote);
}

/* Stops no later than at the next quote, brace, or bracket with a star. */
static const char *past_prose(const char *at, const char *end) {
  for (; end - at > (ptrdiff_t)sizeof(lanes); at += sizeof(lanes)) {
    lanes b = lanes_at(at);
    size_t plain = first_lane((lanes)((b == '"') | (b == '\'') | (b == '{') | (b == 0) |
                                      ((b == '(') & (lanes_at(at + 1) == '*')) |
                                      ((b == ')') & (lanes_at(at - 1) == '*'))));
    if (plain < sizeof(lanes))
      return at + plain;
  }
  return at + strcspn(at, "()\"'{");
}

const char *past_comment(const source *src, const char *at) {
  size_t depth = 1;
  at += strlen("(*");
  do {
    const char *prose = at;
    at = past_prose(at, src->text + src->length);
    if (opens_comment(at)) {
      depth++;
      at += 2;
    } else if (*at == ')') {
      depth -= at > prose && at[-1] == '*';
      at++;
    } else if (*at == '\'') {
      at = past_quote_in_comment(at, prose);
    } else if (*at == '"' || *at == '{') {
      at = *at == '"' ? past_string(at) : past_brace(at);
    } else {
      at = *at ? at + 1 : NULL;
    }
  } while (at && depth);
  return at;
}
