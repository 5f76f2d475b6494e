/* The abstract writer of trees. The emitter describes a tree once, as calls to these, and the
 * writer it is given turns them into S-expressions, JSON or nodes in memory.
 *
 * A tree is made of tagged lists, bare words, integers and strings of any bytes. Tags and words are
 * ASCII identifiers: whatever comes from the user's text is a string. A writer knows a tag or a
 * word by its address, so each is a literal or the text of a symbol. */
#ifndef EMIT_WRITER_H
#define EMIT_WRITER_H

#include "diagnostics/diagnostic.h"
#include "emit/shorthand.h"

typedef enum piece_kind {
  PIECE_INDENT = 1,    /* comes before each list that starts a line; `number` is its depth */
  PIECE_OPEN,          /* `text` is the tag */
  PIECE_OPEN_NUMBERED, /* the tag is `letter` and `number` */
  PIECE_CLOSE,
  PIECE_END,      /* closes an outermost list */
  PIECE_WORD,     /* `text` */
  PIECE_NUMBERED, /* a word of `letter` and `number` */
  PIECE_INTEGER,  /* `number` */
  PIECE_WIDE,     /* `wide` */
  PIECE_NAME,     /* a string: the `text` of a symbol, whose length is `number` */
  PIECE_STRING    /* the same, of any bytes, which do not last */
} piece_kind;

typedef enum list_place {
  IN_LINE,
  OWN_LINE,
  NEXT_LINE /* it was to be in line, but follows a list that had a line of its own */
} list_place;

/* What a writer is given at a time. */
typedef struct tree_piece {
  piece_kind kind : 8;
  list_place place : 8; /* of a list that is opened */
  char letter;
  uint32_t number;
  union {
    const char *text;
    int64_t wide;
  };
} tree_piece;

typedef struct writer writer;

struct writer {
  void (*put)(writer *w, tree_piece piece);
  context *ctx;
  shorthand text; /* of a text writer. `put` does not get the pieces that this can repeat */
  uint32_t depth;
  uint32_t line_depth; /* the depth within the list that the current line belongs to */
  source *source;      /* of the last span written */
  uint32_t line;       /* where that span started: the next one is seldom far */
  span line_extent;
};

/* An outermost list is in `out` once it is closed, with a newline. Neither writer flushes `out`. */
writer *sexp_writer(context *ctx, buffer *out);
writer *json_writer(context *ctx, buffer *out);

/* Gives back the memory of one of those two, with any text that it holds. */
void end_text_writer(writer *w);

/* Also for those two. The first leaves room for an integer of one digit, and holds back all text
 * until the second supplies it. */
void hold_text_at_digit(writer *w);
void release_text(writer *w, int digit);

/* Writes nothing, for a walk that is run for its other effects. */
writer *silent_writer(context *ctx);

enum { NUMBERED_ROOM = 12 };

/* Spells the `letter` and the `number` of a piece at the end of `room`, and returns the start. */
const char *spell_numbered(char room[NUMBERED_ROOM], tree_piece piece);

static inline phrase_key key_of_piece(tree_piece piece) {
  if (piece.kind == PIECE_END || piece.kind == PIECE_WIDE || piece.kind == PIECE_STRING)
    return NO_KEY;
  bool has_text = piece.kind == PIECE_OPEN || piece.kind == PIECE_WORD || piece.kind == PIECE_NAME;
  uint64_t content = has_text ? (uintptr_t)piece.text : (uint64_t)piece.letter << 32 | piece.number;
  return content << 8 | piece.place << 4 | piece.kind;
}

/* A dump has ten pieces for each node of its tree, so the usual case costs no call. */
__attribute__((always_inline)) static inline void write_piece(writer *w, tree_piece piece) {
  phrase_key key = key_of_piece(piece);
  if (key == NO_KEY || __builtin_expect(!repeat_phrase(&w->text, key), 0))
    w->put(w, piece);
}

/* Starts a list on a line of its own, as each outermost one is. */
static inline void open_node(writer *w, const char *tag) {
  write_piece(w, (tree_piece){PIECE_INDENT, .number = w->depth});
  write_piece(w, (tree_piece){PIECE_OPEN, OWN_LINE, .text = tag});
  w->line_depth = ++w->depth;
}

/* Whether even an inline list would start a line here. */
static inline bool needs_next_line(const writer *w) {
  return __builtin_expect(w->depth < w->line_depth, 0);
}

void open_on_next_line(writer *w, tree_piece opening);

__attribute__((always_inline)) static inline void open_piece(writer *w, tree_piece opening) {
  if (needs_next_line(w))
    open_on_next_line(w, opening);
  else
    write_piece(w, opening);
  w->depth++;
}

/* Starts a list on the current line. */
static inline void open_inline(writer *w, const char *tag) {
  open_piece(w, (tree_piece){PIECE_OPEN, .text = tag});
}

/* The same, with a generated tag such as a12. */
static inline void open_numbered(writer *w, char letter, uint32_t number) {
  open_piece(w, (tree_piece){PIECE_OPEN_NUMBERED, .letter = letter, .number = number});
}

/* Ends the innermost list, however it was started. */
__attribute__((always_inline)) static inline void close_node(writer *w) {
  if (__builtin_expect(--w->depth, 1))
    write_piece(w, (tree_piece){.kind = PIECE_CLOSE});
  else
    write_piece(w, (tree_piece){.kind = PIECE_END});
}

static inline void write_word(writer *w, const char *word) {
  write_piece(w, (tree_piece){PIECE_WORD, .text = word});
}

static inline void write_flag(writer *w, bool is_set, const char *word) {
  if (is_set)
    write_word(w, word);
}

/* A generated word such as a12. */
static inline void write_numbered(writer *w, char letter, uint32_t number) {
  write_piece(w, (tree_piece){PIECE_NUMBERED, .letter = letter, .number = number});
}

/* A count, an index or an id. */
static inline void write_int(writer *w, uint32_t value) {
  if (__builtin_expect(!repeat_number(&w->text, value), 0))
    w->put(w, (tree_piece){PIECE_INTEGER, .number = value});
}

/* An integer that may need all 64 bits. JSON gets it as a string, which its readers keep exact. */
static inline void write_wide_int(writer *w, int64_t value) {
  write_piece(w, (tree_piece){PIECE_WIDE, .wide = value});
}

static inline void write_bytes(writer *w, const char *bytes, size_t length) {
  write_piece(w, (tree_piece){PIECE_STRING, .number = (uint32_t)length, .text = bytes});
}

static inline void write_string(writer *w, const char *text) {
  write_bytes(w, text, strlen(text));
}

static inline void write_symbol(writer *w, const symbol *name) {
  write_piece(w, (tree_piece){PIECE_NAME, .number = name->length, .text = name->text});
}

/* (at LINE COLUMN LINE COLUMN), with zeros for NO_SPAN. */
void write_span(writer *w, span loc);

#endif
