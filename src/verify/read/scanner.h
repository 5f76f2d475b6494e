/* From the text of a dump to one token at a time, through a window that slides over the file. */
#ifndef VERIFY_READ_SCANNER_H
#define VERIFY_READ_SCANNER_H

#include "verify/read/token.h"

enum { WORD_SLOTS = 1024 };

typedef struct scanner {
  dump_file *dump;
  char *window;
  uint64_t origin;        /* the offset of the window in the file */
  const char *next, *end; /* a NUL byte follows the window */
  const char *low_water;  /* from here on, an atom might not be whole in the window */
  buffer bytes;           /* of a string */
  uint32_t version;       /* of the dump being read */
  bool is_core;           /* it is, and not a typed tree */
  uint16_t words[WORD_SLOTS];
} scanner;

void vf_start_scanner(scanner *s, dump_file *dump, arena *memory);
void vf_seek(scanner *s, uint64_t offset);

static inline uint64_t offset_of(const scanner *s, const char *p) {
  return s->origin + (uint64_t)(p - s->window);
}

/* Skips white space, and tells whether text is left. It fails unless that text opens a dump. */
bool vf_dump_follows(scanner *s, bool is_first);

/* The list that opens a dump, and the version that follows. */
void vf_scan_header(scanner *s, token *whole, token *version);
void vf_scan(scanner *s, token *into);

/* Goes past the end of the list that is open. It only counts parentheses, and refuses little. */
void vf_skip_list(scanner *s);

#endif
