/* What the scanner needs besides its rules: encodings, and messages for text that is no token. */
#include "syntax/parse/scanner.h"
#include "diagnostics/kinds/recent.def"
#include "diagnostics/version.h"

#include "grammar/ocaml.tab.h"

#include "base/buffer.h"
#include "base/utf8.h"
#include "diagnostics/kinds/syntax.def"

#include <stdlib.h>
#include <string.h>

token next_token(scanner *s) {
  symbol *name = NULL;
  scan_token(s, &name);
  return s->last;
}

uint32_t next_token_start(context *ctx, source *src, uint32_t offset) {
  scanner s;
  scanner_open(&s, ctx->arena, src, offset);
  token next = next_token(&s);
  bool is_in_comment = next.kind == TOK_FAULT && s.fault == FAULT_STRING_IN_COMMENT;
  return is_in_comment ? s.comment.start : next.loc.start;
}

/* The opener is `{id|`, `{%name id|` or `{%name|`. */
span quoted_string_delimiter(const source *src, uint32_t opener) {
  const char *text = source_text(src, opener);
  size_t start = text[1] == '%' ? strcspn(text, " \t\f|") : 1;
  start += strspn(text + start, " \t\f");
  return (span){opener + (uint32_t)start, opener + (uint32_t)(start + strcspn(text + start, "|"))};
}

bool closes_quoted_string(const scanner *s, span closer) {
  uint32_t length = s->delimiter.end - s->delimiter.start;
  return closer.end - closer.start == length + 2 &&
         !memcmp(source_text(s->src, s->delimiter.start), source_text(s->src, closer.start + 1),
                 length);
}

void note_oddity(scanner *s, oddity found) {
  s->src->has_oddities = true;
  if (s->notes)
    VEC_PUSH(s->memory, s->notes->oddities, found);
}

void note_comment(scanner *s, span loc) {
  if (s->notes)
    VEC_PUSH(s->memory, s->notes->comments, loc);
}

/* `loc` is that of `# 12 "file"`. */
void note_directive(scanner *s, span loc) {
  char *rest = NULL;
  unsigned long long line = strtoull(source_text(s->src, loc.start + 1), &rest, 10);
  const char *name = strchr(rest, '"') + 1;
  const symbol *file = intern(s->ctx, name, (size_t)(source_text(s->src, loc.end - 1) - name));
  source_add_directive(s->ctx, s->src,
                       (line_directive){loc.start, line < INT32_MAX ? (uint32_t)line : INT32_MAX,
                                        file->length ? file->text : s->src->name});
}

/* By its byte-order mark, or else by the zero byte in each of two ASCII characters. */
bool is_utf16(const source *src) {
  const char *text = src->text;
  if (!memcmp(text, "\xFF\xFE", 2) || !memcmp(text, "\xFE\xFF", 2))
    return true;
  return src->length >= 4 && !text[0] == !text[2] && !text[1] == !text[3] && !text[0] != !text[1];
}

/* Characters that arrive by copying from a web page, a PDF file or a word processor. */
static const struct look_alike {
  uint32_t first, last;
  char name[28];
  char advice[28];
} look_alikes[] = {
    {0x00A0, 0x00A0, "a no-break space", "a plain space"},
    {0x00AB, 0x00AB, "a guillemet", "a straight quote, \""},
    {0x00AD, 0x00AD, "a soft hyphen", ""},
    {0x00B4, 0x00B4, "an acute accent", "a straight quote, '"},
    {0x00BB, 0x00BB, "a guillemet", "a straight quote, \""},
    {0x00D7, 0x00D7, "a multiplication sign", "*"},
    {0x02C6, 0x02C6, "a circumflex accent", "^"},
    {0x03BB, 0x03BB, "a Greek lambda", "fun"},
    {0x2000, 0x200A, "a typographic space", "a plain space"},
    {0x200B, 0x200F, "a zero-width character", ""},
    {0x2010, 0x2015, "a typographic dash", "-"},
    {0x2018, 0x201B, "a curly quote", "a straight quote, '"},
    {0x201C, 0x201F, "a curly quote", "a straight quote, \""},
    {0x2026, 0x2026, "an ellipsis", ""},
    {0x2028, 0x2029, "a Unicode line separator", "a plain line break"},
    {0x202F, 0x202F, "a narrow no-break space", "a plain space"},
    {0x2032, 0x2032, "a prime", "a straight quote, '"},
    {0x2190, 0x2190, "an arrow", "<-"},
    {0x2192, 0x2192, "an arrow", "->"},
    {0x2212, 0x2212, "a minus sign", "-"},
    {0x2217, 0x2217, "an asterisk operator", "*"},
    {0x2260, 0x2260, "a not-equal sign", "<>"},
    {0x2264, 0x2264, "a less-or-equal sign", "<="},
    {0x2265, 0x2265, "a greater-or-equal sign", ">="},
    {0x3000, 0x3000, "an ideographic space", "a plain space"},
    {0xFB00, 0xFB04, "a ligature", "separate letters"},
    {0xFEFF, 0xFEFF, "a byte-order mark", ""},
    {0xFF01, 0xFF5E, "a full-width character", "its ASCII form"},
};

static diagnostic *foreign_character(context *ctx, span loc, uint32_t code) {
  for (size_t i = 0; i < sizeof look_alikes / sizeof *look_alikes; i++) {
    const struct look_alike *known = &look_alikes[i];
    if (code >= known->first && code <= known->last)
      return diagnostic_new(ctx, loc,
                            msg_look_alike_character(known->name,
                                                     format_string(ctx->arena, "%04X", code),
                                                     *known->advice, known->advice));
  }
  return diagnostic_new(ctx, loc, msg_unicode_character(format_string(ctx->arena, "%04X", code)));
}

static diagnostic *stray_byte(const scanner *s, span loc) {
  unsigned char byte = (unsigned char)*source_text(s->src, loc.start);
  if (byte >= 0xA0)
    return foreign_character(s->ctx, loc, byte); /* Latin-1 */
  if (byte >= 0x91 && byte <= 0x94)
    return diagnostic_new(s->ctx, loc,
                          msg_windows_quote(format_string(s->ctx->arena, "%02X", byte)));
  if (byte == '\\')
    return diagnostic_new(s->ctx, loc, msg_stray_backslash());
  return diagnostic_new(s->ctx, loc, msg_stray_byte(format_string(s->ctx->arena, "%02X", byte)));
}

/* The token ends with a character in UTF-8, or with bytes that only look like one. */
static diagnostic *stray_unicode(const scanner *s, span loc) {
  uint32_t start = loc.end - 1;
  while (continues_character(*source_text(s->src, start)))
    start--;
  character c = read_character(source_text(s->src, start), source_text(s->src, loc.end));
  if (c.length == 1)
    return stray_byte(s, (span){start + 1, start + 2});
  return foreign_character(s->ctx, (span){start, start + c.length}, c.code);
}

static diagnostic *at_last_token(const scanner *s, message m) {
  return diagnostic_new(s->ctx, s->last.loc, m);
}

static diagnostic *string_in_comment(const scanner *s) {
  diagnostic *d = diagnostic_new(s->ctx, s->comment, msg_open_string_in_comment());
  diagnostic_note(s->ctx, d, s->string.loc, msg_string_starts_here());
  return d;
}

static diagnostic *open_comment(const scanner *s) {
  diagnostic *d = at_last_token(s, msg_open_comment());
  if (*source_text(s->src, s->comment.end) == ')')
    diagnostic_note(s->ctx, d, NO_SPAN, msg_star_in_parentheses());
  return d;
}

diagnostic *lexical_error(const scanner *s) {
  switch (s->fault) {
  case FAULT_BYTE:
    break;
  case FAULT_UNICODE:
    return stray_unicode(s, s->last.loc);
  case FAULT_VERSION:
    return missing_feature(s->ctx, s->feature, s->last.loc);
  case FAULT_CAPITAL:
    return diagnostic_new(s->ctx, s->last.loc, msg_capital_in_name());
  case FAULT_UTF16:
    return at_last_token(s, msg_utf16_file());
  case FAULT_CARRIAGE_RETURN:
    return at_last_token(s, msg_lone_carriage_return());
  case FAULT_NUMBER:
    return at_last_token(s, msg_bad_number());
  case FAULT_ESCAPE:
    return at_last_token(s, msg_bad_character_escape());
  case FAULT_WIDE_CHARACTER:
    return at_last_token(s, msg_wide_character());
  case FAULT_RESERVED:
    return at_last_token(s, msg_reserved_symbol());
  case FAULT_OPEN_COMMENT:
    return open_comment(s);
  case FAULT_OPEN_STRING:
    return at_last_token(s, msg_open_string());
  case FAULT_STRING_IN_COMMENT:
    return string_in_comment(s);
  }
  return stray_byte(s, s->last.loc);
}
