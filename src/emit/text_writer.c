/* The S-expression and JSON writers. They lay a tree out alike and write ASCII only; they differ in
 * punctuation and escapes.
 *
 * Most of the time of a dump is spent here. So each method asks once for room, and the `append`
 * functions then write without a check, and return the end of what they wrote. */
#include "emit/writer.h"

enum {
  INDENT_LIMIT = 24,      /* deeper nodes are indented no more, or a deep tree would be quadratic */
  ROOM = 2 * TAG_LIMIT,   /* for any token but a string, and the punctuation around it */
  STRING_PIECE = ROOM / 8 /* a byte takes at most 6 */
};

typedef struct text_writer {
  writer base;
  buffer *out;
  uint32_t depth;
  uint32_t line_depth; /* the depth within the list that the current line belongs to */
} text_writer;

static inline char *begin_token(writer *w) {
  buffer *out = ((text_writer *)w)->out;
  if (out->capacity - out->length <= ROOM)
    buffer_reserve(out, ROOM);
  return out->bytes + out->length;
}

static inline void end_token(writer *w, const char *end) {
  buffer *out = ((text_writer *)w)->out;
  out->length = (size_t)(end - out->bytes);
}

static inline char *append_tag(char *at, const char *tag) {
  for (int i = 0; i < TAG_LIMIT && tag[i]; i++)
    *at++ = tag[i];
  return at;
}

/* The last `length` digits of a number below 10,000. Four bytes are written whatever the length,
 * because a branch on it is hard to predict. */
static inline char *append_digits(char *at, uint32_t n, uint32_t length) {
  uint32_t pairs = n / 100 | n % 100 << 16;
  uint32_t tens = pairs * 103 >> 10 & 0x000F000F; /* each pair divided by 10 */
  uint32_t digits = (tens | (pairs - 10 * tens) << 8 | 0x30303030) >> 8 * (4 - length);
  at[0] = (char)digits;
  at[1] = (char)(digits >> 8);
  at[2] = (char)(digits >> 16);
  at[3] = (char)(digits >> 24);
  return at + length;
}

static char *append_long_number(char *at, uint64_t n);

static inline char *append_number(char *at, uint64_t n) {
  if (n >= 10000)
    return append_long_number(at, n);
  return append_digits(at, (uint32_t)n, 1 + (n >= 10) + (n >= 100) + (n >= 1000));
}

static char *append_long_number(char *at, uint64_t n) {
  return append_digits(append_number(at, n / 10000), (uint32_t)(n % 10000), 4);
}

static inline char *append_integer(char *at, int64_t value) {
  if (value < 0)
    *at++ = '-';
  return append_number(at, value < 0 ? 0 - (uint64_t)value : (uint64_t)value);
}

/* A list also starts a line when it follows one that had a line of its own. */
static inline char *append_opener(writer *w, char *at, bool on_new_line, char opener) {
  text_writer *self = (text_writer *)w;
  if (self->depth && (on_new_line || self->depth < self->line_depth)) {
    *at++ = '\n';
    memset(at, ' ', INDENT_LIMIT);
    at += self->depth < INDENT_LIMIT ? self->depth : INDENT_LIMIT;
    self->line_depth = self->depth + on_new_line;
  } else if (self->depth && opener == '(') {
    *at++ = ' ';
  }
  *at++ = opener;
  self->depth++;
  return at;
}

static inline char *append_closer(writer *w, char *at, char closer) {
  text_writer *self = (text_writer *)w;
  *at++ = closer;
  if (!--self->depth) {
    *at++ = '\n';
    self->line_depth = 0;
  }
  return at;
}

static inline char *append_span(writer *w, char *at, span loc, char separator) {
  uint32_t numbers[4];
  locate_span(w, loc, numbers);
  for (int i = 0; i < 4; i++) {
    *at++ = separator;
    at = append_number(at, numbers[i]);
  }
  return at;
}

/* A byte that has no short escape is written as `prefix` and two hexadecimal digits. */
static char *append_escape(char *at, unsigned char c, const char *prefix) {
  static const char plain[] = "\n\t\r\"\\";
  const char *found = c ? strchr(plain, c) : NULL;
  *at++ = '\\';
  if (found) {
    *at++ = "ntr\"\\"[found - plain];
    return at;
  }
  at = append_tag(at, prefix);
  *at++ = "0123456789abcdef"[c >> 4];
  *at++ = "0123456789abcdef"[c & 15];
  return at;
}

static inline void put_quoted(writer *w, char separator, const char *bytes, size_t length,
                              const char *prefix) {
  char *at = begin_token(w);
  *at++ = separator;
  *at++ = '"';
  for (size_t i = 0; i < length; i++) {
    unsigned char c = (unsigned char)bytes[i];
    if (i % STRING_PIECE == STRING_PIECE - 1) {
      end_token(w, at);
      at = begin_token(w);
    }
    if (c >= ' ' && c <= '~' && c != '"' && c != '\\')
      *at++ = (char)c;
    else
      at = append_escape(at, c, prefix);
  }
  *at++ = '"';
  end_token(w, at);
}

static writer *new_text_writer(context *ctx, const writer_methods *methods, buffer *out) {
  text_writer *self = NEW(ctx->arena, text_writer);
  *self = (text_writer){.base = {.methods = methods, .ctx = ctx}, .out = out};
  return &self->base;
}

static void sexp_open(writer *w, const char *tag, bool on_new_line) {
  end_token(w, append_tag(append_opener(w, begin_token(w), on_new_line, '('), tag));
}

static void sexp_close(writer *w) {
  end_token(w, append_closer(w, begin_token(w), ')'));
}

static void sexp_word(writer *w, const char *text, size_t length) {
  buffer *out = ((text_writer *)w)->out;
  put_char(out, ' ');
  put_bytes(out, text, length);
}

static void sexp_integer(writer *w, int64_t value, bool wide) {
  (void)wide;
  char *at = begin_token(w);
  *at++ = ' ';
  end_token(w, append_integer(at, value));
}

static void sexp_string(writer *w, const char *bytes, size_t length) {
  put_quoted(w, ' ', bytes, length, "x");
}

static void sexp_span(writer *w, span loc) {
  char *at = append_tag(append_opener(w, begin_token(w), false, '('), "at");
  end_token(w, append_closer(w, append_span(w, at, loc, ' '), ')'));
}

writer *sexp_writer(context *ctx, buffer *out) {
  static const writer_methods methods = {sexp_open,    sexp_close,  sexp_word,
                                         sexp_integer, sexp_string, sexp_span};
  return new_text_writer(ctx, &methods, out);
}

static char *append_array(writer *w, char *at, const char *tag, bool on_new_line) {
  if (((text_writer *)w)->depth)
    *at++ = ',';
  at = append_opener(w, at, on_new_line, '[');
  *at++ = '"';
  at = append_tag(at, tag);
  *at++ = '"';
  return at;
}

static void json_open(writer *w, const char *tag, bool on_new_line) {
  end_token(w, append_array(w, begin_token(w), tag, on_new_line));
}

static void json_close(writer *w) {
  end_token(w, append_closer(w, begin_token(w), ']'));
}

static void json_integer(writer *w, int64_t value, bool wide) {
  char *at = append_integer(append_tag(begin_token(w), wide ? ",\"" : ","), value);
  end_token(w, append_tag(at, wide ? "\"" : ""));
}

/* Each byte becomes the code point of the same number, so any bytes survive. */
static void json_string(writer *w, const char *bytes, size_t length) {
  put_quoted(w, ',', bytes, length, "u00");
}

static void json_span(writer *w, span loc) {
  char *at = append_array(w, begin_token(w), "at", false);
  end_token(w, append_closer(w, append_span(w, at, loc, ','), ']'));
}

writer *json_writer(context *ctx, buffer *out) {
  static const writer_methods methods = {json_open,    json_close,  json_string,
                                         json_integer, json_string, json_span};
  return new_text_writer(ctx, &methods, out);
}
