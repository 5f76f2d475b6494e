/* The tokens of a dump, and the file that they come from. */
#ifndef VERIFY_READ_TOKEN_H
#define VERIFY_READ_TOKEN_H

#include "verify/verify.h"

typedef enum word {
  NO_WORD,
#define WORD(name) W_##name,
#define SPELLED(name, text) W_##name,
#include "verify/read/words.def"
#undef WORD
#undef SPELLED
  WORD_COUNT
} word;

typedef enum token_kind {
  TOKEN_LIST, /* its elements follow it; the tag is among them only if it is a variable */
  TOKEN_WORD,
  TOKEN_INT,
  TOKEN_WIDE, /* an integer outside the range of TOKEN_INT */
  TOKEN_STRING,
  TOKEN_SPAN,
  TOKEN_VARIABLE,
  TOKEN_SHARED,
  TOKEN_SIGNATURE,
  TOKEN_CORE_VARIABLE,
  TOKEN_FUNCTION,
  TOKEN_JOIN,
  TOKEN_CLOSE /* only the scanner has it */
} token_kind;

enum { OFFSET_BITS = 40, WORD_BITS = 9, WIDTH_BITS = 10, WIDEST_MARK = (1 << WIDTH_BITS) - 1 };
_Static_assert(WORD_COUNT <= 1 << WORD_BITS, "a token has room for each word");

typedef struct token {
  uint64_t at : OFFSET_BITS; /* in the file */
  uint64_t kind : 4, word : WORD_BITS;
  uint64_t width : WIDTH_BITS; /* how much of it a message underlines */
  uint64_t is_unread : 1;      /* a list whose elements come one by one, from vf_more_items */
  union {
    int64_t number; /* of a list: how many tokens are inside it */
    symbol *text;   /* of a string, or of a word of Core, which may be in no list of words */
  };
} token;

/* A file under check. It is no source of the context, so a failure leaves without a span, and
 * verify_dump gives it that of `at`. */
typedef struct dump_file {
  context *ctx;
  dump_text text;
  token at; /* what is being checked, or was refused */
  struct reader *reader;
} dump_file;

/* scanner.c */

const char *vf_spelling(word w);

/* place.c */

_Noreturn void vf_fail(dump_file *dump, const token *at, message m);

/* Makes a source of the text around dump->at, and gives the span of that token in it. */
span vf_quote(const dump_file *dump);

#endif
