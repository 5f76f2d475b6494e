/* Any text as a lexer. */
#include "support/checks.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  fuzz_unit(NO_FOLDER "prog.mll", (const char *)data, size);
  return 0;
}
