/* Takes the elements of a list in order, and says what is wrong when they are not as expected. */
#include "verify/read/reader.h"

#include "base/buffer.h"
#include "diagnostics/kinds/verify.def"

void vf_expected(dump_file *dump, const token *found, const char *what) {
  vf_fail(dump, found, msg_ir_expected(what));
}

cursor vf_inside(dump_file *dump, const token *list) {
  if (list->kind != TOKEN_LIST)
    vf_expected(dump, list, "a list");
  return (cursor){dump, list, list + 1, after(list)};
}

const token *vf_take(cursor *c) {
  if (!more(c))
    vf_fail(c->dump, c->list, msg_ir_short_list());
  const token *t = c->next;
  c->next = after(t);
  return t;
}

const token *vf_take_kind(cursor *c, token_kind kind) {
  static const char names[][20] = {
      [TOKEN_LIST] = "a list",
      [TOKEN_WORD] = "a word",
      [TOKEN_INT] = "an integer",
      [TOKEN_WIDE] = "an integer",
      [TOKEN_STRING] = "a string",
      [TOKEN_SPAN] = "a span",
      [TOKEN_VARIABLE] = "a type variable",
      [TOKEN_SHARED] = "a word such as t1",
      [TOKEN_SIGNATURE] = "a word such as s1",
      [TOKEN_CORE_VARIABLE] = "a word such as v1",
      [TOKEN_FUNCTION] = "a word such as f1",
      [TOKEN_JOIN] = "a word such as k1",
  };
  const token *t = vf_take(c);
  if (t->kind != kind && !(kind == TOKEN_WIDE && t->kind == TOKEN_INT))
    vf_expected(c->dump, t, names[kind]);
  return t;
}

cursor vf_take_list(cursor *c, word tag) {
  const token *t = vf_take(c);
  if (!is_list(t, tag))
    vf_expected(c->dump, t,
                tag ? format_string(c->dump->ctx->arena, "(%s ...)", vf_spelling(tag))
                    : "(VAR TYPE)");
  return vf_inside(c->dump, t);
}

symbol *vf_take_string(cursor *c) {
  return vf_take_kind(c, TOKEN_STRING)->text;
}

uint32_t vf_take_int(cursor *c) {
  return (uint32_t)vf_take_kind(c, TOKEN_INT)->number;
}

bool vf_take_flag(cursor *c, word flag) {
  bool found = more(c) && c->next->kind == TOKEN_WORD && c->next->word == flag;
  c->next += found;
  return found;
}

bool vf_take_either(cursor *c, word first, word second) {
  if (vf_take_flag(c, first))
    return true;
  if (!vf_take_flag(c, second))
    vf_expected(
        c->dump, vf_take(c),
        format_string(c->dump->ctx->arena, "%s or %s", vf_spelling(first), vf_spelling(second)));
  return false;
}

uint32_t vf_count_left(const cursor *c) {
  uint32_t count = 0;
  for (const token *t = c->next; t < c->end; t = after(t))
    count++;
  return count;
}

void vf_finish(const cursor *c) {
  if (more(c))
    vf_expected(c->dump, c->next, "the end of the list");
}

bool vf_is_float(const symbol *text) {
  const char *p = text->text + (*text->text == '-' || *text->text == '+');
  bool hex = p[0] == '0' && (p[1] == 'x' || p[1] == 'X');
  const char *digits = hex ? "0123456789abcdefABCDEF" : "0123456789";
  p += hex ? 2 : 0;
  size_t whole = strspn(p, digits);
  p += whole;
  if (*p == '.')
    p += 1 + strspn(p + 1, digits);
  if (*p && strchr(hex ? "pP" : "eE", *p)) {
    p += 1 + (p[1] == '-' || p[1] == '+');
    size_t exponent = strspn(p, "0123456789");
    if (!exponent)
      return false;
    p += exponent;
  }
  return whole && p == text->text + text->length;
}
