/* The slow path, taken once a program is known to be wrong. */
#ifndef EXPLAIN_EXPLAIN_H
#define EXPLAIN_EXPLAIN_H

#include "syntax/parse.h"
#include "typing/typer.h"

/* In the environment that the unit starts with: types it again, and `report`s its errors and
 * warnings. If it reports no error, the caller reports the one that brought it here.
 * With `wants_repair`, returns the source with the suggested fixes applied, or NULL if it has
 * none; the caller checks that one in turn. */
source *explain_unit(typer *t, source *src, source_kind kind, arena *syntax, bool wants_repair);

/* For a toplevel phrase that failed with `failure` and has been rolled back: `report`s its errors.
 * It leaves the typer as it found it. */
void explain_phrase(typer *t, item_list items, diagnostic *failure);

#endif
