/* The type of each span of a program, in the format of OCaml's .annot files. */
#ifndef EMIT_ANNOT_H
#define EMIT_ANNOT_H

#include "base/buffer.h"
#include "typed/tmodule.h"

typedef struct annotations annotations;

annotations *annotations_create(type_store *ts);

/* The typer's note_span hook: a span that has a type but leaves no node in the typed tree. */
void note_annotation(void *notes, span loc, type *t);

/* Writes the noted spans and those of the tree. Fails past the limit on printed size. */
void write_annotations(buffer *out, annotations *a, const tunit *unit);

#endif
