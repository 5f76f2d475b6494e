/* The modules that a program names without defining them. */
#ifndef LOAD_SOURCE_MENTIONS_H
#define LOAD_SOURCE_MENTIONS_H

#include "diagnostics/diagnostic.h"
#include "syntax/tree/module.h"

/* Each once. A module that an `open` or an `include` brings in is listed too. */
symbol_list free_modules(context *ctx, item_list items);

#endif
