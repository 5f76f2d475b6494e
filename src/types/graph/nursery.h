/* Taking back the type nodes of a `let` in a structure. Nearly all of them describe its inside, and
 * are dead once its typed tree is dropped; only the schemes that it defines have to stay. Their
 * memory then serves the next item, and is still in the processor's cache. */
#ifndef TYPES_NURSERY_H
#define TYPES_NURSERY_H

#include "types/graph/decl.h"
#include "types/graph/store.h"

/* Nodes made from now on are young. */
void open_nursery(type_store *ts);

/* Moves the young nodes of these values' types out, and leaves links to them. If an older node has
 * come to point to a young one, all stay instead. It does nothing to a nursery that is closed. */
void promote_schemes(type_store *ts, sig_item_list values);

/* After that, takes back the nodes that are still young. Nothing may point to one, not even the
 * trail. */
void close_nursery(type_store *ts);

/* Closes it, if it is open, and keeps every node where it is. */
void abandon_nursery(type_store *ts);

#endif
