/* Bytes as OCaml's source spells them between quotes, in printable ASCII. */
#ifndef BASE_QUOTE_H
#define BASE_QUOTE_H

#include "base/buffer.h"

/* One byte of a literal that stands between two of `quote`. */
void put_escaped(buffer *out, char byte, char quote);

void put_string_literal(buffer *out, const char *bytes, size_t length);

#endif
