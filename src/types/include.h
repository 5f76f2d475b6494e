/* Signature matching. */
#ifndef TYPES_INCLUDE_H
#define TYPES_INCLUDE_H

#include "types/decl.h"

/* Whether a module packed at type `from` can be used at type `to`. Both are TYPE_PACKAGE. */
bool package_included(type_store *ts, type *from, type *to);

#endif
