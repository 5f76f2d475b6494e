/* The names that only some versions of OCaml have: raw identifiers, as in \#let, and names with
 * accented letters. Those are in Latin-1 up to OCaml 5.2. Since then they are in UTF-8, limited to
 * the letters of Latin-9, and a letter may be followed by its accent as a combining character. */
#include "base/buffer.h"
#include "base/utf8.h"
#include "grammar/ocaml.tab.h"
#include "syntax/parse/scanner.h"

#include <uchar.h>

bool reserves_effect(context *ctx) {
  const char *keywords = ctx->flags.keywords;
  return (!keywords || reserves_keyword(keywords, "effect", OCAML_5_3)) &&
         has_feature(ctx, FEATURE_EFFECT_SYNTAX);
}

static bool is_among(uint32_t code, const char16_t *letters) {
  while (*letters && *letters != code)
    letters++;
  return *letters;
}

static bool is_capital(uint32_t code) {
  return (code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE && code != 0xD7) ||
         is_among(code, u"ŒŠŸŽẞ");
}

/* The scanner has let through only those ASCII characters that a name may have. */
static bool is_allowed(uint32_t code) {
  return code < 0x80 || is_capital(code) || (code >= 0xDF && code <= 0xFF && code != 0xF7) ||
         is_among(code, u"œšž");
}

/* The letter that `base` makes with a combining accent; 0 if there is none. */
static uint32_t compose(uint32_t base, uint32_t accent) {
  static const struct {
    char16_t accent;
    char bases[13];
    char16_t letters[13];
  } accents[] = {
      {0x300, "AEIOUaeiou", u"ÀÈÌÒÙàèìòù"},
      {0x301, "AEIOUYaeiouy", u"ÁÉÍÓÚÝáéíóúý"},
      {0x302, "AEIOUaeiou", u"ÂÊÎÔÛâêîôû"},
      {0x303, "ANOano", u"ÃÑÕãñõ"},
      {0x308, "AEIOUYaeiouy", u"ÄËÏÖÜŸäëïöüÿ"},
      {0x30A, "Aa", u"Åå"},
      {0x30C, "SZsz", u"ŠŽšž"},
      {0x327, "Cc", u"Çç"},
  };
  for (size_t i = 0; i < sizeof accents / sizeof *accents; i++)
    for (size_t k = 0; accents[i].accent == accent && accents[i].bases[k]; k++)
      if ((uint32_t)accents[i].bases[k] == base)
        return accents[i].letters[k];
  return 0;
}

static character next_letter(const char *at, const char *end) {
  character first = read_character(at, end);
  if (at + first.length == end)
    return first;
  character second = read_character(at + first.length, end);
  uint32_t composed = compose(first.code, second.code);
  return composed ? (character){composed, first.length + second.length} : first;
}

static token fault(scanner *s, lexical_fault why, span loc) {
  s->fault = why;
  return (token){TOK_FAULT, loc};
}

static bool lacks(scanner *s, language_feature feature) {
  s->feature = feature;
  return !has_feature(s->ctx, feature);
}

/* Appends the name, with its accents composed. The token is a fault, or else as it was. */
static token spell(scanner *s, token matched, span name, buffer *out) {
  for (uint32_t at = name.start; at < name.end;) {
    character c = next_letter(source_text(s->src, at), source_text(s->src, name.end));
    if (!is_allowed(c.code))
      return fault(s, c.length > 1 ? FAULT_UNICODE : FAULT_BYTE, (span){at, at + c.length});
    if (c.code >= 0x80 &&
        lacks(s, c.length > 1 ? FEATURE_UNICODE_IDENTIFIERS : FEATURE_LATIN1_IDENTIFIERS))
      return fault(s, FAULT_VERSION, matched.loc);
    if (c.length > 1)
      put_utf8(out, c.code);
    else
      put_char(out, (char)c.code);
    at += c.length;
  }
  return matched;
}

token read_rare_name(scanner *s, token matched, uint32_t trim, symbol **name) {
  span text = {matched.loc.start + trim, matched.loc.end - trim};
  bool is_raw = *source_text(s->src, text.start) == '\\';
  if (is_raw && lacks(s, FEATURE_RAW_IDENTIFIERS))
    return fault(s, FAULT_VERSION, matched.loc);
  text.start += is_raw ? 2 : 0;
  buffer spelling = buffer_in(s->memory);
  matched = spell(s, matched, text, &spelling);
  if (matched.kind == TOK_FAULT)
    return matched;
  *name = intern(s->ctx, spelling.bytes, spelling.length);
  const char *spelt = (*name)->text;
  if (!is_capital(read_character(spelt, spelt + (*name)->length).code))
    return matched;
  return is_raw || trim ? fault(s, FAULT_CAPITAL, matched.loc) : (token){TOK_UPPER, matched.loc};
}
