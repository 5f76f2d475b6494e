/* The standard library's interfaces, built into the program as .mli text.
 *
 * The table holds no pointers, so it needs no relocation at start-up, and a text's pages are read
 * only when its unit is. marks.h tells how a text serves several versions. */
#ifndef LOAD_BUILTIN_PRELUDE_H
#define LOAD_BUILTIN_PRELUDE_H

#include "base/language.h"

typedef enum unit_place {
  ALONE,         /* a unit of its own, such as Stdlib or Unix */
  IN_STDLIB,     /* Stdlib.List */
  IN_STDLIB_OF_5 /* Mutex, which stood alone before OCaml 5 */
} unit_place;

typedef struct prelude_unit {
  char name[28];   /* of the module: "List" */
  uint32_t offset; /* of the text, for prelude_text */
  uint32_t length;
  version_range versions;
  unit_place place;
} prelude_unit;

extern const prelude_unit prelude_units[];
extern const size_t prelude_unit_count;

/* NULL when no unit has that module name. */
const prelude_unit *prelude_find(const char *name);

/* unit->length bytes, then a NUL. */
const char *prelude_text(const prelude_unit *unit);

#endif
