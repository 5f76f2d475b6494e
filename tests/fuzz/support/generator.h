/* Random top-level items of OCaml, from the grammar in ocaml.grammar, whose first lines explain it.
 */
#ifndef FUZZ_SUPPORT_GENERATOR_H
#define FUZZ_SUPPORT_GENERATOR_H

#include "mutation.h"

/* Adds a line that holds one item, if one fits. It may use what the earlier lines define. */
void append_item(draft *d);

#endif
