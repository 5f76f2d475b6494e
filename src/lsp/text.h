/* The text of a file, and places in it as the protocol counts them: lines from 0, which end in \n,
 * \r\n or \r, and characters in UTF-16 code units. mlfront counts bytes. */
#ifndef LSP_TEXT_H
#define LSP_TEXT_H

#include "lsp/support.h"

#define LONGEST_TEXT ((size_t)256 << 20) /* that mlfront would check */

typedef struct place {
  size_t offset;
  json_int_t line, character;
} place;

/* A place is converted by walking to it from the last landmark before it. Landmarks are a few
 * words apart, and are set when first needed, so neither long lines nor many edits cost much. */
typedef struct text {
  char *bytes; /* followed by a NUL; NULL if there is no text */
  size_t length;
  size_t margin; /* the length of a byte-order mark, which an editor does not count */
  place *landmarks;
  size_t landmark_count;
  size_t effort; /* so far, in bytes walked over */
} text;

/* Puts `bytes` in the place of those from `start` up to `end`. */
void replace_bytes(text *t, size_t start, size_t end, const char *bytes, size_t length);

/* A file that cannot be read, or is too long, is empty. */
void read_text(text *t, const char *path);
void free_text(text *t);

/* False if `position` is none. One past the end of its line, or of the text, means that end. */
bool offset_of(text *t, const json_t *position, size_t *offset);
bool offsets_of(text *t, const json_t *range, size_t *start, size_t *end);

json_t *position_json(text *t, size_t offset);
json_t *range_json(text *t, size_t start, size_t end);

/* Whether a byte can be part of a name that is no operator. */
bool is_in_name(char c);

#endif
