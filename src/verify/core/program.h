/* The checker of Core, by the rules of docs/core.md. It walks the tokens once, and builds no tree.
 */
#ifndef VERIFY_CORE_PROGRAM_H
#define VERIFY_CORE_PROGRAM_H

#include "base/buffer.h"
#include "verify/read/reader.h"

/* Checks (mlfront-core ...), and writes a line on what was checked and what was taken on trust. */
void vf_verify_core(dump_file *dump, dump_outline outline, arena *memory, arena *scratch,
                    buffer *out);

#endif
