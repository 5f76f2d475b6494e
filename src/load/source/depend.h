/* Make rules for a source, in the form that ocamldep gives them. */
#ifndef LOAD_SOURCE_DEPEND_H
#define LOAD_SOURCE_DEPEND_H

#include "base/buffer.h"
#include "load/source/search.h"

/* Escapes what Make would take for syntax. Fails on a name that no escape can save. */
void put_make_name(buffer *out, const char *name, size_t length);

/* It reads the syntax alone, so the units need not be well typed. */
void write_dependencies(buffer *out, search_path *search, const source *src, item_list items);

#endif
