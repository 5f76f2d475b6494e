/* Dune's patterns on names: globs such as *.{ml,mli}, and sets of them such as `* \ test*`. */
#ifndef LOAD_PROJECT_READ_GLOB_H
#define LOAD_PROJECT_READ_GLOB_H

#include "load/project/read/form.h"

/* `*` and `?` match no dot at the start of a name; `**` does. */
bool glob_matches(budget *b, const form *at, const char *glob, const char *name);

/* Whether the name is in the union of the sets. `is_standard` says whether it is in :standard. */
bool is_in_name_set(budget *b, form_list sets, const char *name, bool is_standard);

#endif
