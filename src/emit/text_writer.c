/* The writer of S-expressions and of JSON. The two lay a tree out alike and are ASCII only; they
 * differ in punctuation and escapes.
 *
 * Each piece becomes a phrase of a shorthand, and gets here only if that cannot repeat it. The
 * `append` functions write without a check, and return the end of what they wrote. */
#include "emit/writer.h"

enum {
  INDENT_LIMIT = 24,  /* deeper nodes are indented no more, or a deep tree would be quadratic */
  LONGEST_PREFIX = 3, /* before the text of an atom */
  LONGEST_ESCAPE = 6
};

_Static_assert(INDENT_LIMIT + sizeof ",\n" <= PHRASE_BYTES, "an indentation is one phrase");

typedef struct notation {
  char separator, opener, closer;
  bool quotes_words; /* and tags, and wide integers */
  char line_end[3];  /* a separator, where a line ends */
  char escape[4];    /* before the two hexadecimal digits of a byte that has no short escape */
} notation;

typedef struct text_writer {
  writer base;
  notation style;
  char *pending_digit;
} text_writer;

static char *append(char *at, const char *text) {
  while (*text)
    *at++ = *text++;
  return at;
}

static char *append_if(char *at, bool is_wanted, char c) {
  *at = c;
  return at + is_wanted;
}

static char *append_number(char *at, uint64_t n) {
  char *end = at + 1;
  for (uint64_t rest = n; rest >= 10; rest /= 10)
    end++;
  for (char *digit = end; digit > at; n /= 10)
    *--digit = (char)('0' + n % 10);
  return end;
}

/* In JSON each byte becomes the code point of the same number, so any bytes survive. */
static char *append_escape(char *at, const notation *style, unsigned char c) {
  static const char plain[] = "\n\t\r\"\\";
  const char *found = c ? strchr(plain, c) : NULL;
  *at++ = '\\';
  if (found) {
    *at++ = "ntr\"\\"[found - plain];
    return at;
  }
  at = append(at, style->escape);
  *at++ = "0123456789abcdef"[c >> 4];
  *at++ = "0123456789abcdef"[c & 15];
  return at;
}

/* A long text goes on in further phrases, and so loses its key. There is room left for a quote. */
static char *append_text(text_writer *self, char *at, const char *bytes, size_t length,
                         phrase_key *key) {
  const char *limit = at + PHRASE_BYTES - LONGEST_PREFIX - LONGEST_ESCAPE;
  for (size_t i = 0; i < length; i++) {
    unsigned char c = (unsigned char)bytes[i];
    if (at >= limit) {
      end_phrase(&self->base.text, at, *key = NO_KEY);
      at = begin_phrase(&self->base.text);
      limit = at + PHRASE_BYTES - LONGEST_ESCAPE;
    }
    if (c >= ' ' && c <= '~' && c != '"' && c != '\\')
      *at++ = (char)c;
    else
      at = append_escape(at, &self->style, c);
  }
  return at;
}

/* A tag, a word, a wide integer or a string. */
static char *append_atom(text_writer *self, char *at, tree_piece piece, phrase_key *key) {
  bool is_string = piece.kind == PIECE_NAME || piece.kind == PIECE_STRING;
  bool is_quoted = is_string || self->style.quotes_words;
  at = append_if(at, is_quoted, '"');
  if (piece.kind == PIECE_WIDE)
    at = append_number(append_if(at, piece.wide < 0, '-'),
                       piece.wide < 0 ? 0 - (uint64_t)piece.wide : (uint64_t)piece.wide);
  else if (piece.letter)
    at = append_number(append_if(at, true, piece.letter), piece.number);
  else
    at = append_text(self, at, piece.text, is_string ? piece.number : strlen(piece.text), key);
  return append_if(at, is_quoted, '"');
}

static char *append_indentation(char *at, const notation *style, uint32_t depth) {
  if (!depth)
    return at;
  at = append(at, style->line_end);
  memset(at, ' ', INDENT_LIMIT);
  return at + (depth < INDENT_LIMIT ? depth : INDENT_LIMIT);
}

static void put_piece(writer *w, tree_piece piece) {
  text_writer *self = (text_writer *)w;
  const notation *style = &self->style;
  phrase_key key = key_of_piece(piece);
  char *at = begin_phrase(&w->text);
  if (piece.kind == PIECE_INDENT) {
    at = append_indentation(at, style, piece.number);
  } else if (piece.kind == PIECE_CLOSE || piece.kind == PIECE_END) {
    *at++ = style->closer;
    at = append_if(at, piece.kind == PIECE_END, '\n');
  } else if (piece.kind == PIECE_INTEGER) {
    *at++ = style->separator;
    at = append_number(at, piece.number);
  } else {
    at = append_if(at, piece.place == IN_LINE, style->separator);
    at =
        append_if(at, piece.kind == PIECE_OPEN || piece.kind == PIECE_OPEN_NUMBERED, style->opener);
    at = append_atom(self, at, piece, &key);
  }
  end_phrase(&w->text, at, key);
  if (piece.kind == PIECE_END)
    spell_out(&w->text);
}

static writer *new_text_writer(context *ctx, buffer *out, notation style) {
  arena *own = arena_borrow(ctx);
  text_writer *self = NEW(own, text_writer);
  self->base = (writer){put_piece, ctx, .text = begin_shorthand(own, out, style.separator)};
  self->style = style;
  return &self->base;
}

writer *sexp_writer(context *ctx, buffer *out) {
  return new_text_writer(ctx, out, (notation){' ', '(', ')', false, "\n", "x"});
}

writer *json_writer(context *ctx, buffer *out) {
  return new_text_writer(ctx, out, (notation){',', '[', ']', true, ",\n", "u00"});
}

void end_text_writer(writer *w) {
  arena_return(w->text.arena);
}

void hold_text_at_digit(writer *w) {
  text_writer *self = (text_writer *)w;
  w->text.holds_back = true;
  char *at = begin_phrase(&w->text);
  *at++ = self->style.separator;
  self->pending_digit = at++;
  end_phrase(&w->text, at, NO_KEY);
}

void release_text(writer *w, int digit) {
  *((text_writer *)w)->pending_digit = (char)('0' + digit);
  w->text.holds_back = false;
  spell_out(&w->text);
}
