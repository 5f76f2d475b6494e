/* The writer that builds a tree in memory, for clients of the library to walk. */
#ifndef EMIT_TREE_WRITER_H
#define EMIT_TREE_WRITER_H

#include "emit/writer.h"

typedef enum tree_kind { TREE_LIST, TREE_WORD, TREE_INTEGER, TREE_STRING } tree_kind;

typedef struct tree_node {
  tree_kind kind;
  uint32_t length;  /* the number of a list's children, or of the bytes of a word or a string */
  const char *text; /* a list's tag, a word or a string, then a NUL; NULL for an integer */
  const struct tree_node *parent; /* NULL for the root */
  union {
    int64_t integer;
    const struct tree_node *children; /* an array; the tag is not among them */
  };
} tree_node;

/* Stores the outermost list in `root` when it closes. Its nodes live as long as the context. */
writer *tree_writer(context *ctx, tree_node *root);

#endif
