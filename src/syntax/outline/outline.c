/* Finding the items of an interface without parsing it.
 *
 * An item starts at a keyword such as `val` that stands outside all brackets, and its name is the
 * next word. So the skimmer counts brackets, and looks only at what lies outside them. Whenever an
 * item is not that simple, it is left to the parser, and only its extent is found. */
#include "syntax/outline/outline.h"

#include "syntax/outline/words.h"
#include "syntax/parse/scanner.h"

typedef struct skimmer {
  context *ctx;
  source *src;
  const char *at; /* NULL once the text cannot be skimmed */
  int depth;      /* of brackets and of sig ... end; negative once the text is known to be wrong */
  bool awaits_name;
  bool is_past_head; /* no word but a keyword, and no sign, can change what the item defines */
  /* After the likes of `with` and `:`, the keywords `type` and `module` go on with the item. */
  bool is_joining, was_joining; /* of this token, and of the one before */
  outline_item item;
  outline_fn take;
  void *data;
} skimmer;

static uint32_t offset_of(const skimmer *s, const char *at) {
  return s->src->base + (uint32_t)(at - s->src->text);
}

/* ---- Items ---- */

static void end_item(skimmer *s, const char *at) {
  outline_item *it = &s->item;
  it->loc.end = offset_of(s, at);
  it->is_named &= it->names.count && !s->awaits_name;
  if (it->loc.start && it->loc.start < it->loc.end)
    s->take(s->data, it);
}

/* Iinclude stands for every kind that is left to the parser. */
static void begin_item(skimmer *s, const char *at, item_kind kind) {
  end_item(s, at);
  s->awaits_name = kind != Iinclude;
  s->is_past_head = false;
  outline_item *it = &s->item;
  it->loc.start = offset_of(s, at);
  it->kind = kind;
  it->is_named = s->awaits_name;
  it->is_nonrec = it->has_rows = false;
  it->names.count = it->joints.count = 0;
  it->body = NO_SPAN;
}

static void leave_to_parser(skimmer *s) {
  s->item.is_named = s->awaits_name = false;
}

static void add_name(skimmer *s, word name) {
  VEC_PUSH(s->ctx->arena, s->item.names, intern_padded(s->ctx, name.text, name.length));
  s->awaits_name = false;
  s->is_past_head = s->item.kind == Ival || s->item.kind == Iexception;
}

static bool can_name(item_kind kind, word w) {
  bool is_upper = *w.text >= 'A' && *w.text <= 'Z';
  return kind == Imodtype || is_upper == (kind == Imodule || kind == Iexception);
}

/* After the name, in `module M : sig` and in `module type S = sig`. */
static void look_for_body(skimmer *s) {
  const char *sign = past_all(s->at, BLANK);
  if (*sign != (s->item.kind == Imodule ? ':' : '='))
    return;
  word next = ascii_word_at(past_all(sign + 1, BLANK));
  if (word_is(next, "sig") && !goes_beyond_ascii(next))
    s->item.body.start = offset_of(s, next.text + next.length);
}

static void take_name(skimmer *s, word w) {
  item_kind kind = s->item.kind;
  if (kind == Imodule && word_is(w, "type"))
    s->item.kind = Imodtype;
  else if (kind == Itype && word_is(w, "nonrec"))
    s->item.is_nonrec = true;
  else if (!can_name(kind, w))
    leave_to_parser(s);
  else if (kind != Itype || !word_is(w, "_")) /* which is a parameter */
    add_name(s, w);
  if (s->item.names.count && (kind == Imodule || kind == Imodtype))
    look_for_body(s);
}

/* ---- Words ---- */

static void take_and(skimmer *s, const char *at) {
  s->awaits_name = s->item.kind == Itype;
  s->is_past_head = false;
  if (s->awaits_name)
    VEC_PUSH(s->ctx->arena, s->item.joints, offset_of(s, at));
}

/* Most items start like `val name`, which is taken in one go. */
static void take_value(skimmer *s, const char *at) {
  begin_item(s, at, Ival);
  if (s->at[0] != ' ' || s->at[1] < 'a' || s->at[1] > 'z')
    return;
  word name = ascii_word_at(s->at + 1);
  if (goes_beyond_ascii(name))
    return;
  s->at = name.text + name.length;
  add_name(s, name);
}

static void take_outer_keyword(skimmer *s, keyword key, const char *at) {
  s->is_joining = key == KEY_WITH || key == KEY_AND || key == KEY_MODULE || key == KEY_OTHER_ITEM;
  if (key == KEY_VALUE)
    take_value(s, at);
  else if (key == KEY_EXCEPTION)
    begin_item(s, at, Iexception);
  else if ((key == KEY_TYPE || key == KEY_MODULE) && !s->was_joining)
    begin_item(s, at, key == KEY_TYPE ? Itype : Imodule);
  else if (key == KEY_OTHER_ITEM)
    begin_item(s, at, Iinclude);
  else if (key == KEY_AND)
    take_and(s, at);
}

static void take_end(skimmer *s, word w) {
  if (!--s->depth && s->item.body.start)
    s->item.body.end = offset_of(s, w.text);
}

static void take_foreign_word(skimmer *s) {
  s->at = past_all(s->at, IN_WORD);
  if (!s->depth && s->awaits_name)
    leave_to_parser(s);
}

static void take_word(skimmer *s) {
  word w = ascii_word_at(s->at);
  s->at += w.length;
  keyword key = keyword_of(w);
  if (goes_beyond_ascii(w))
    take_foreign_word(s);
  else if (key == KEY_OPENER)
    s->depth++;
  else if (key == KEY_END)
    take_end(s, w);
  else if (!s->depth && s->awaits_name)
    take_name(s, w);
  else if (!s->depth && key != KEY_NONE)
    take_outer_keyword(s, key, w.text);
}

/* ---- Other tokens ---- */

/* `val ( + ) : ...`. Any other shape of operator is left to the parser. */
static void take_operator(skimmer *s) {
  const char *start = s->at + 1 + strspn(s->at + 1, " ");
  word name = {start, strspn(start, "!$%&*+-/:<=>?@^|~.")};
  const char *after = start + name.length;
  if (name.length && *start != '.' && after[strspn(after, " ")] == ')')
    add_name(s, name);
  else
    leave_to_parser(s);
}

/* Before the name of a type, a bracket holds its parameters. [%...] and [@@@...] may be items. */
static void take_outer_bracket(skimmer *s) {
  const char *at = s->at;
  bool is_for_name = s->awaits_name && s->item.kind != Itype;
  if (is_for_name && s->item.kind == Ival && *at == '(')
    take_operator(s);
  else if (is_for_name || (*at == '[' && (at[1] == '%' || !strncmp(at, "[@@@", 4))))
    leave_to_parser(s);
}

/* A character, or a type variable, whose name must not pass for that of the item. */
static void take_quote(skimmer *s) {
  const char *after = s->at + 1;
  s->at = past_quote(s->at);
  if (s->at != after)
    return;
  if (is_letter(*after))
    s->at = past_all(after, IN_WORD);
  else if (!s->depth) /* ' a is a type variable too */
    leave_to_parser(s);
}

/* `\#type` is a name. */
static void take_raw_identifier(skimmer *s) {
  if (!s->depth)
    leave_to_parser(s);
  s->at = past_all(s->at + 2, IN_WORD);
}

/* `:=` and `+=` change what an item defines, and `%` makes it an extension. */
static void take_outer_sign(skimmer *s) {
  const char *at = s->at;
  if (*at == '%' || ((*at == ':' || *at == '+') && at[1] == '=' && s->item.kind != Ival))
    leave_to_parser(s);
  bool is_arrow = at[0] == '-' && at[1] == '>';
  s->is_joining = is_arrow || *at == ':' || *at == '=';
  s->is_past_head |= *at == '=' && s->item.kind == Itype && !s->awaits_name;
  s->at += is_arrow;
}

static void take_token(skimmer *s) {
  const char *at = s->at;
  s->was_joining = s->is_joining;
  s->is_joining = false;
  if (is_letter(*at)) {
    take_word(s);
  } else if (*at == '(' || *at == '[') {
    if (!s->depth)
      take_outer_bracket(s);
    s->item.has_rows |= *at == '[' && at[1] != '@';
    s->depth++;
    s->at++;
  } else if (*at == '"') {
    s->at = past_string(at);
  } else if (*at == '{') {
    s->at = past_brace(at);
    s->depth += s->at == at + 1;
  } else if (*at == '\'') {
    take_quote(s);
  } else if (at[0] == '\\' && at[1] == '#') {
    take_raw_identifier(s);
  } else {
    if (!s->depth)
      take_outer_sign(s);
    s->item.has_rows |= *at == '<' || *at == '#';
    s->depth -= *at == ')' || *at == ']' || *at == '}';
    s->at = *at >= '0' && *at <= '9' ? at + strspn(at, "0123456789") : s->at + 1;
  }
  if (s->item.body.end && s->item.body.end != offset_of(s, at)) /* more follows its `end` */
    s->item.body = NO_SPAN;
}

/* ---- What lies between tokens ---- */

/* Whether it has passed a comment or a line directive. The scanner takes over where it is rare. */
static bool skip_non_token(skimmer *s) {
  const char *at = s->at;
  if (!opens_comment(at) && *at != '#')
    return false;
  s->at = *at == '#' ? NULL : past_comment(s->src, at);
  if (!s->at) {
    uint32_t next = next_token_start(s->ctx, s->src, offset_of(s, at));
    s->at = source_text(s->src, next);
    if (opens_comment(s->at)) /* a comment that is not closed */
      s->at = NULL;
  }
  return s->at != at;
}

/* In an indented text, the layout tells where the next item, `and` or `end` is. */
static void skip_indented_lines(skimmer *s) {
  do
    s->at = strchr(s->at, '\n') + 1;
  while (*s->at && !is_letter(*s->at));
}

static void skip_to_what_matters(skimmer *s, bool is_indented) {
  bool is_in_body = s->item.body.start && !s->item.body.end;
  if (!s->depth && !s->is_past_head) {
    s->at = past_all(s->at, BLANK);
    return;
  }
  s->is_joining = false;
  if (is_indented && (!s->depth || is_in_body))
    skip_indented_lines(s);
  else
    s->at = past_plain_tokens(s->at);
}

static bool outline(skimmer *s, const char *end, bool is_indented) {
  while (s->at && s->depth >= 0) {
    skip_to_what_matters(s, is_indented);
    if (!*s->at || s->at >= end)
      break;
    if (skip_non_token(s))
      continue;
    if (!s->item.loc.start)
      begin_item(s, s->at, Iinclude);
    take_token(s);
  }
  if (s->depth || s->at != end)
    return false;
  end_item(s, end);
  return true;
}

bool outline_interface(context *ctx, source *src, bool is_indented, outline_fn take, void *data) {
  skimmer s = {ctx, src, src->text + byte_order_mark_length(src), .take = take, .data = data};
  return outline(&s, src->text + src->length, is_indented);
}

bool outline_body(context *ctx, source *src, span body, outline_fn take, void *data) {
  skimmer s = {ctx, src, source_text(src, body.start), .take = take, .data = data};
  return outline(&s, source_text(src, body.end), false);
}
