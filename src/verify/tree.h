/* The checker of a typed tree, by the rules of docs/ir.md. */
#ifndef VERIFY_TREE_H
#define VERIFY_TREE_H

#include "verify/read/reader.h"

/* Checks (mlfront-ir ...), and writes a line on what was checked and what was taken on trust. */
void vf_verify_tree(dump_file *dump, dump_outline outline, arena *memory, arena *scratch,
                    buffer *out);

#endif
