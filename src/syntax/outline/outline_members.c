/* Finding the constructors and fields of a type definition, without parsing it. */
#include "syntax/outline/outline.h"
#include "syntax/outline/words.h"

/* `[]`, `()`, `(::)`, `true` and `false` can be constructors too. */
static bool is_special_constructor(const char *at) {
  const char *next = past_all(at + 1, BLANK);
  if (*at == '(' || *at == '[')
    return *next == ')' || *next == ']' || *next == ':';
  return (*at == 't' && !strncmp(at, "true", 4)) || (*at == 'f' && !strncmp(at, "false", 5));
}

/* Strings, attributes, line directives and raw identifiers. */
static bool is_left_to_parser(const char *at) {
  return is_special_constructor(at) || *at == '"' || *at == '#' || (*at == '[' && at[1] == '@');
}

/* A field stands before a colon, and a constructor before anything but a dot. */
static bool may_be_member(word w, bool is_field) {
  const char *next = past_all(w.text + w.length, BLANK);
  return is_field ? *next == ':' || opens_comment(next) : *next != '.';
}

bool outline_members(context *ctx, const source *src, span loc, member_fn take, void *data) {
  const char *end = source_text(src, loc.end);
  uint32_t definition = 0;
  for (const char *at = source_text(src, loc.start);
       (at = past_all(at, BLANK | PLAIN_SIGN)) < end;) {
    if (is_left_to_parser(at))
      return false;
    if (!is_letter(*at)) {
      at = opens_comment(at) ? past_comment(src, at) : at + 1;
      if (!at)
        return false;
      continue;
    }
    word w = ascii_word_at(at);
    at += w.length;
    bool is_field = *w.text < 'A' || *w.text > 'Z';
    if (goes_beyond_ascii(w) || word_is(w, "module")) /* its constraints may hold an `and` */
      return false;
    if (word_is(w, "and"))
      definition++;
    else if (may_be_member(w, is_field))
      take(data, definition, is_field, intern_padded(ctx, w.text, w.length));
  }
  return true;
}
