/* The S-expression and JSON writers. They lay a tree out alike and write ASCII only; they differ in
 * punctuation and escapes. */
#include "emit/writer.h"

/* Deeper nodes are not indented further, or the text of a deep tree would be quadratic. */
enum { INDENT_LIMIT = 24 };

typedef struct text_writer {
  writer base;
  buffer *out;
  uint32_t depth;
} text_writer;

static buffer *output(writer *w) {
  return ((text_writer *)w)->out;
}

static void begin_list(writer *w, bool on_new_line, char opener) {
  text_writer *self = (text_writer *)w;
  if (self->depth && on_new_line) {
    put_char(self->out, '\n');
    put_repeated(self->out, ' ', self->depth < INDENT_LIMIT ? self->depth : INDENT_LIMIT);
  } else if (self->depth && opener == '(') {
    put_char(self->out, ' ');
  }
  put_char(self->out, opener);
  self->depth++;
}

static void end_list(writer *w, char closer) {
  text_writer *self = (text_writer *)w;
  put_char(self->out, closer);
  if (!--self->depth)
    put_char(self->out, '\n');
}

static char short_escape(unsigned char c) {
  switch (c) {
  case '\n':
    return 'n';
  case '\t':
    return 't';
  case '\r':
    return 'r';
  case '"':
  case '\\':
    return (char)c;
  default:
    return 0;
  }
}

/* A byte that has no short escape is written as `prefix` and two hexadecimal digits. */
static void put_quoted(buffer *out, const char *bytes, size_t length, const char *prefix) {
  put_char(out, '"');
  for (size_t i = 0; i < length; i++) {
    unsigned char c = (unsigned char)bytes[i];
    char escape = short_escape(c);
    if (escape) {
      put_char(out, '\\');
      put_char(out, escape);
    } else if (c >= ' ' && c <= '~') {
      put_char(out, (char)c);
    } else {
      put_string(out, prefix);
      put_char(out, "0123456789abcdef"[c >> 4]);
      put_char(out, "0123456789abcdef"[c & 15]);
    }
  }
  put_char(out, '"');
}

static writer *new_text_writer(context *ctx, const writer_methods *methods, buffer *out) {
  text_writer *self = NEW(ctx->arena, text_writer);
  *self = (text_writer){.base = {.methods = methods, .ctx = ctx}, .out = out};
  return &self->base;
}

static void sexp_open(writer *w, const char *tag, bool on_new_line) {
  begin_list(w, on_new_line, '(');
  put_string(output(w), tag);
}

static void sexp_close(writer *w) {
  end_list(w, ')');
}

static void sexp_word(writer *w, const char *text, size_t length) {
  put_char(output(w), ' ');
  put_bytes(output(w), text, length);
}

static void sexp_integer(writer *w, int64_t value, bool wide) {
  (void)wide;
  put_char(output(w), ' ');
  put_int(output(w), value);
}

static void sexp_string(writer *w, const char *bytes, size_t length) {
  put_char(output(w), ' ');
  put_quoted(output(w), bytes, length, "\\x");
}

writer *sexp_writer(context *ctx, buffer *out) {
  static const writer_methods methods = {sexp_open, sexp_close, sexp_word, sexp_integer,
                                         sexp_string};
  return new_text_writer(ctx, &methods, out);
}

static void json_open(writer *w, const char *tag, bool on_new_line) {
  if (((text_writer *)w)->depth)
    put_char(output(w), ',');
  begin_list(w, on_new_line, '[');
  put_char(output(w), '"');
  put_string(output(w), tag);
  put_char(output(w), '"');
}

static void json_close(writer *w) {
  end_list(w, ']');
}

static void json_integer(writer *w, int64_t value, bool wide) {
  put_string(output(w), wide ? ",\"" : ",");
  put_int(output(w), value);
  if (wide)
    put_char(output(w), '"');
}

/* Each byte becomes the code point of the same number, so any bytes survive. */
static void json_string(writer *w, const char *bytes, size_t length) {
  put_char(output(w), ',');
  put_quoted(output(w), bytes, length, "\\u00");
}

writer *json_writer(context *ctx, buffer *out) {
  static const writer_methods methods = {json_open, json_close, json_string, json_integer,
                                         json_string};
  return new_text_writer(ctx, &methods, out);
}
