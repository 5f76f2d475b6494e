/* The checker of saved typed trees and of Core. It shares only src/base and the diagnostics with
 * the code that writes them, so a fault of a pass cannot hide itself here. docs/ir.md and
 * docs/core.md have the rules. */
#ifndef VERIFY_VERIFY_H
#define VERIFY_VERIFY_H

#include "base/buffer.h"
#include "diagnostics/diagnostic.h"

/* The text of a file of dumps. It may be larger than the memory, so it is read a piece at a time,
 * and most pieces twice. */
typedef struct dump_text {
  const char *name;
  uint64_t size;
  void (*read)(const void *data, uint64_t offset, char *into, size_t count); /* all, or it fails */
  const void *data;
} dump_text;

dump_text dump_in_memory(const char *name, const char *bytes, size_t size);

/* Checks each dump of a file, and writes a line on what was checked and what was taken on trust.
 * Fails at the first fault: with SEVERITY_TROUBLE for a newer version, another format or a limit,
 * and else with SEVERITY_ERROR. */
void verify_dump(context *ctx, dump_text text, buffer *out);

#endif
