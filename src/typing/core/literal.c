/* Constants: their values, their ranges and their types. */
#include "diagnostics/kinds/core.def"
#include "types/graph/format.h"
#include "typing/check/check.h"
#include "typing/core/rules.h"

static unsigned read_base(const char **digits) {
  const char *prefix = *digits;
  int letter = prefix[0] == '0' ? prefix[1] | 0x20 : 0;
  unsigned base = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
  *digits += base == 10 ? 0 : 2;
  return base;
}

/* A decimal literal may reach 2^(bits-1), and the others may use every bit; both then wrap. */
static bool read_integer(const char *text, unsigned bits, int64_t *value) {
  bool negative = *text == '-';
  text += *text == '-' || *text == '+';
  unsigned base = read_base(&text);
  uint64_t sign_bit = (uint64_t)1 << (bits - 1);
  uint64_t all_bits = sign_bit | (sign_bit - 1);
  uint64_t largest = base == 10 ? sign_bit : all_bits;
  uint64_t magnitude = 0;
  for (; *text; text++) {
    if (*text == '_')
      continue;
    unsigned digit = (unsigned)(*text <= '9' ? *text - '0' : (*text | 0x20) - 'a' + 10);
    if (__builtin_mul_overflow(magnitude, base, &magnitude) || magnitude > largest - digit)
      return false;
    magnitude += digit;
  }
  uint64_t wrapped = (negative ? 0 - magnitude : magnitude) & all_bits;
  *value = (int64_t)((wrapped ^ sign_bit) - sign_bit);
  return true;
}

static _Noreturn void reject_suffix(typer *t, constant c, span loc) {
  reject(t, loc, msg_unknown_number_suffix(c.text, (char[]){c.suffix, 0}));
}

static literal integer_literal(typer *t, constant c, span loc, path **literal_type) {
  const predefined *predef = &t->types->predef;
  const struct {
    char suffix;
    literal_kind kind;
    unsigned bits;
    path *type;
  } widths[] = {{0, LITERAL_INT, 63, predef->int_},
                {'l', LITERAL_INT32, 32, predef->int32},
                {'L', LITERAL_INT64, 64, predef->int64},
                {'n', LITERAL_NATIVEINT, 64, predef->nativeint}};
  for (size_t i = 0; i < sizeof widths / sizeof *widths; i++) {
    if (widths[i].suffix != c.suffix)
      continue;
    literal value = {.kind = widths[i].kind};
    *literal_type = widths[i].type;
    if (!read_integer(c.text, widths[i].bits, &value.integer))
      reject(t, loc, msg_integer_too_large(widths[i].type->name));
    return value;
  }
  reject_suffix(t, c, loc);
}

/* A typed tree that is kept outlives the located one. */
static const char *kept_text(typer *t, constant c) {
  return t->options.keep_tree ? arena_string(t->tree, c.text, c.length) : c.text;
}

literal read_literal(typer *t, constant c, span loc, path **literal_type) {
  const predefined *predef = &t->types->predef;
  switch ((constant_kind)c.kind) {
  case CONST_INT:
    return integer_literal(t, c, loc, literal_type);
  case CONST_FLOAT:
    if (c.suffix)
      reject_suffix(t, c, loc);
    *literal_type = predef->float_;
    return (literal){LITERAL_FLOAT, c.length, .text = kept_text(t, c)};
  case CONST_CHAR:
    *literal_type = predef->char_;
    return (literal){LITERAL_CHAR, .integer = (unsigned char)c.text[0]};
  case CONST_STRING:
    break;
  }
  *literal_type = predef->string;
  return (literal){LITERAL_STRING, c.length, .text = kept_text(t, c)};
}

/*  Γ ⊢ n : int    Γ ⊢ "s" : string    and so on
 *
 * A string is a format where one is expected, and its text then gives the type. */
texpression *type_const(typer *t, const expression *e, expected want) {
  path *literal_type;
  literal value = read_literal(t, e->desc.constant, e->loc, &literal_type);
  path *format = value.kind == LITERAL_STRING ? format_constructor(t->types, want.type) : NULL;
  type *typ = format ? type_format(t, e->desc.constant, e->loc, format)
                     : new_constr0(t->types, literal_type);
  expect_type(t, e, typ, want);
  texpression *typed = new_texpression(t, Tconst, e, typ);
  typed->tdesc.constant = value;
  if (format)
    typed->tdesc.constant.kind = LITERAL_FORMAT;
  return typed;
}
