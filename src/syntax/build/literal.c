/* The values of literals, from their spelling. */
#include "base/utf8.h"
#include "syntax/build/build.h"

#include "diagnostics/kinds/syntax.def"

constant ast_number(parser *p, span loc, constant_kind kind) {
  const char *text = source_text(p->src, loc.start);
  uint32_t length = loc.end - loc.start;
  char last = text[length - 1];
  bool has_suffix = (last >= 'G' && last <= 'Z') || (last >= 'g' && last <= 'z');
  length -= has_suffix;
  return (constant){arena_string(p->tree, text, length), length, kind,
                    (char)(has_suffix ? last : 0)};
}

constant ast_negated(parser *p, constant number) {
  if (number.text[0] == '-')
    return (constant){number.text + 1, number.length - 1, number.kind, number.suffix};
  char *text = arena_alloc(p->tree, (size_t)number.length + 2);
  text[0] = '-';
  memcpy(text + 1, number.text, number.length);
  return (constant){text, number.length + 1, number.kind, number.suffix};
}

/* No escape is shorter than what it stands for, so the output needs no more room than the input. */
typedef struct decoder {
  parser *p;
  const char *in, *end;
  char *out;
} decoder;

static uint32_t digit_value(char c) {
  if (c >= '0' && c <= '9')
    return (uint32_t)(c - '0');
  char lower = (char)(c | ' ');
  return lower >= 'a' && lower <= 'f' ? (uint32_t)(lower - 'a' + 10) : UINT32_MAX;
}

/* Reads at most `limit` digits, and returns how many there were. */
static size_t read_digits(const char *text, uint32_t base, size_t limit, uint32_t *value) {
  size_t count = 0;
  for (*value = 0; count < limit && digit_value(text[count]) < base; count++)
    *value = *value * base + digit_value(text[count]);
  return count;
}

static _Noreturn void bad_escape(const decoder *d, size_t length, message m) {
  uint32_t start = d->p->src->base + (uint32_t)(d->in - d->p->src->text);
  fail(d->p->ctx, (span){start, start + (uint32_t)length}, m);
}

/* \123, \o173 or \x7B. Like the next two, it returns the escape's length, or 0 if it is none. */
static size_t byte_escape(decoder *d) {
  uint32_t base = d->in[1] == 'x' ? 16 : d->in[1] == 'o' ? 8 : 10;
  size_t prefix = base == 10 ? 1 : 2;
  size_t digits = base == 16 ? 2 : 3;
  uint32_t value = 0;
  if (read_digits(d->in + prefix, base, digits, &value) < digits)
    return 0;
  if (value > UINT8_MAX)
    bad_escape(d, prefix + digits, msg_escape_too_large());
  *d->out++ = (char)value;
  return prefix + digits;
}

/* \u{1F42B} */
static size_t unicode_escape(decoder *d) {
  uint32_t code = 0;
  size_t digits = d->in[2] == '{' ? read_digits(d->in + 3, 16, SIZE_MAX, &code) : 0;
  if (!digits || d->in[3 + digits] != '}')
    return 0;
  if (digits > 6)
    bad_escape(d, digits + 4, msg_unicode_escape_length());
  if (!is_scalar_value(code))
    bad_escape(d, digits + 4, msg_unicode_escape_value());
  d->out += write_character(d->out, code);
  return digits + 4;
}

/* A backslash at the end of a line skips the line break and the indentation. */
static size_t line_continuation(const decoder *d) {
  size_t length = 1 + strspn(d->in + 1, "\r");
  return d->in[length] == '\n' ? length + 1 + strspn(d->in + length + 1, " \t") : 0;
}

/* As in OCaml, a backslash that starts no escape stands for itself. */
static void decode_escape(decoder *d) {
  static const char letters[] = "\\'\"ntbr ";
  static const char meanings[] = "\\'\"\n\t\b\r ";
  const char *letter = memchr(letters, d->in[1], sizeof letters - 1);
  size_t length = 2;
  if (letter)
    *d->out++ = meanings[letter - letters];
  else if (d->in[1] == '\r' || d->in[1] == '\n')
    length = line_continuation(d);
  else
    length = d->in[1] == 'u' ? unicode_escape(d) : byte_escape(d);
  if (!length)
    *d->out++ = *d->in++;
  d->in += length;
}

/* A file with CRLF line endings has the same literals as one with LF. */
static void decode_returns(decoder *d) {
  size_t count = strspn(d->in, "\r");
  if (d->in[count] != '\n') {
    memset(d->out, '\r', count);
    d->out += count;
  }
  d->in += count;
}

static constant decode(parser *p, span body, constant_kind kind, bool has_escapes) {
  char *text = arena_alloc(p->tree, (size_t)(body.end - body.start) + 1);
  decoder d = {p, source_text(p->src, body.start), source_text(p->src, body.end), text};
  while (d.in < d.end) {
    if (*d.in == '\\' && has_escapes)
      decode_escape(&d);
    else if (*d.in == '\r')
      decode_returns(&d);
    else
      *d.out++ = *d.in++;
  }
  return (constant){text, (uint32_t)(d.out - text), kind, 0};
}

constant ast_character(parser *p, span loc) {
  return decode(p, (span){loc.start + 1, loc.end - 1}, CONST_CHAR, true);
}

constant ast_string(parser *p, span loc) {
  if (*source_text(p->src, loc.start) != '{') /* a repair reads single quotes as double ones */
    return decode(p, (span){loc.start + 1, loc.end - 1}, CONST_STRING, true);
  span delimiter = quoted_string_delimiter(p->src, loc.start);
  span body = {delimiter.end + 1, loc.end - (delimiter.end - delimiter.start) - 2};
  return decode(p, body, CONST_STRING, false);
}

symbol *ast_primitive(parser *p, span loc) {
  constant name = ast_string(p, loc);
  return intern(p->ctx, name.text, name.length);
}
