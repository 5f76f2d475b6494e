/* Any text as saved Core. Its seeds are what tells this harness from that of typed trees. */
#include "support/checks.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  fuzz_saved_file((const char *)data, size);
  return 0;
}
