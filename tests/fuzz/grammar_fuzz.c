/* Any text as a grammar, for either generator. */
#include "support/checks.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  fuzz_unit(NO_FOLDER "prog.mly", (const char *)data, size);
  return 0;
}
