/* The escapes are those that OCaml's String.escaped chooses. */
#include "base/quote.h"

void put_escaped(buffer *out, char byte, char quote) {
  static const char named[] = "\n\t\r\b\\", letters[] = "ntrb\\";
  const char *at = byte ? strchr(named, byte) : NULL;
  if (at || byte == quote)
    put_format(out, "\\%c", at ? letters[at - named] : quote);
  else if (byte >= ' ' && byte <= '~')
    put_char(out, byte);
  else
    put_format(out, "\\%03d", (unsigned char)byte);
}

void put_string_literal(buffer *out, const char *bytes, size_t length) {
  put_char(out, '"');
  for (size_t i = 0; i < length; i++)
    put_escaped(out, bytes[i], '"');
  put_char(out, '"');
}
