/* The state of the scanner of grammar/ocaml.l, and its helpers. */
#ifndef SYNTAX_SCANNER_H
#define SYNTAX_SCANNER_H

#include "diagnostics/diagnostic.h"
#include "syntax/tree/common.h"

typedef struct token {
  int kind; /* a TOK_ constant of the grammar */
  span loc;
} token;

/* Why some text is a TOK_FAULT. */
typedef enum lexical_fault {
  FAULT_BYTE,
  FAULT_UNICODE,
  FAULT_VERSION, /* this version of OCaml lacks the scanner's `feature` */
  FAULT_CAPITAL, /* in a label or a raw identifier */
  FAULT_UTF16,
  FAULT_CARRIAGE_RETURN,
  FAULT_NUMBER,
  FAULT_ESCAPE,
  FAULT_WIDE_CHARACTER,
  FAULT_RESERVED,
  FAULT_OPEN_COMMENT,
  FAULT_OPEN_STRING,
  FAULT_STRING_IN_COMMENT
} lexical_fault;

/* Text that is valid, but may be a slip. */
typedef struct oddity {
  enum { ODD_COMMENT_START, ODD_COMMENT_END, ODD_ESCAPE } kind;
  span loc;
} oddity;

/* What lies between tokens and within them, for a caller that asks. */
typedef struct scan_notes {
  VEC(oddity) oddities;
  VEC(span) comments; /* the outermost ones */
} scan_notes;

typedef struct scanner {
  context *ctx;
  arena *memory;
  source *src;
  void *flex;
  char *next;            /* where the next token is looked for */
  uint32_t shortcut_end; /* the index in the text from which only flex reads */
  token last;
  lexical_fault fault;
  language_feature feature;
  token string;   /* the opener of the latest string */
  span delimiter; /* the `id` of the latest `{id|` */
  span comment;   /* the opener of the latest outermost comment */
  uint32_t comment_depth;
  scan_notes *notes; /* or NULL */
} scanner;

/* Starts at an offset between two tokens. The scanner must stay where it is while in use. */
void scanner_open(scanner *s, arena *memory, source *src, uint32_t offset);

/* shortcut.c. The kind of the next token, which becomes `last`. `name` is of use only if that is a
 * name or a label. */
int scan_token(scanner *s, symbol **name);
uint32_t shortcut_end(const source *src);

/* The same, by the rules of grammar/ocaml.l alone. */
int scan_by_rules(symbol **name, void *flex);

token next_token(scanner *s);

/* Where the blanks, comments and line directives at an offset end. A comment that is not closed
 * counts as a token. */
uint32_t next_token_start(context *ctx, source *src, uint32_t offset);

/* The error that the last token, a TOK_FAULT, stands for. */
diagnostic *lexical_error(const scanner *s);

/* names.c. Reads a raw or accented name, less `trim` bytes at each end. The token that it returns
 * may be a TOK_UPPER for a TOK_LOWER, or a fault. */
token read_rare_name(scanner *s, token matched, uint32_t trim, symbol **name);

/* Whether `effect` is a keyword. */
bool reserves_effect(context *ctx);

span quoted_string_delimiter(const source *src, uint32_t opener);

/* Whether `|id}` matches the opener of the quoted string that is being scanned. */
bool closes_quoted_string(const scanner *s, span closer);

void note_oddity(scanner *s, oddity found);
void note_comment(scanner *s, span loc);
void note_directive(scanner *s, span loc);

bool is_utf16(const source *src);

static inline span end_of(const source *src) {
  return (span){src->base + src->length, src->base + src->length};
}

#endif
