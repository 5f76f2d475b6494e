/* findlib's META files, whose syntax its findlib.conf shares.
 *
 *   requires = "unix"            # a comment
 *   requires(mt,-native) += "threads"
 *   package "top" ( directory = "top" ) */
#ifndef LOAD_INSTALLED_META_H
#define LOAD_INSTALLED_META_H

#include "base/map.h"
#include "load/project/read/limits.h"

typedef struct meta_entry {
  const char *variable, *value;
  name_vector predicates; /* a negated one starts with - */
  bool is_addition;
} meta_entry;

typedef struct meta {
  VEC(meta_entry) entries;
  size_t weight;   /* the bytes of those */
  map subpackages; /* by their own names, interned */
} meta;

/* In the context's arena. A malformed file fails, with its place. */
const meta *read_meta(budget *b, const source *src);

/* The value for compiling to bytecode with threads; NULL if it has none. */
const char *meta_value(arena *a, const meta *m, const char *variable);

#endif
