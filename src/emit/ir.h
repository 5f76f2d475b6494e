/* The typed IR of a unit, as docs/ir.md defines it. Call these within a job, on a unit that was
 * typed without errors and with its tree kept. They change no type, and flush no buffer. */
#ifndef EMIT_IR_H
#define EMIT_IR_H

#include "emit/writer.h"
#include "typed/tmodule.h"

/* Describes the unit to any writer, as one list. */
void write_ir(writer *w, type_store *ts, const tunit *unit);

/* The same, with what a person needs and a back end does not. A node that has no text of its own
 * ends with (ghost), and the dump with (written (VAR STRING)*), the names that the program
 * gave to its type variables. */
void write_annotated_ir(writer *w, type_store *ts, const tunit *unit);

/* ---- Item by item ----
 *
 * The same text as write_ir's, of a unit that is still being typed. */

typedef struct ir_stream ir_stream;

/* `text` is a new writer of S-expressions or JSON. Nothing comes out of it before complete_ir. */
ir_stream *begin_ir(writer *text, type_store *ts, const tunit *unit);

/* Whether a top-level item that has just been typed would be written the same after any later ones,
 * provided that all before it are settled too. To know that it has no modules spares a walk. */
bool is_settled(type_store *ts, const titem *item, bool has_modules);

/* Writes a settled item, whose tree may then go. Returns whether its young types have to stay. */
bool write_early_item(ir_stream *s, titem *item);

/* Writes the items that the unit has kept, and all that follows them. */
void complete_ir(ir_stream *s);

/* Gives back its memory, whether it is complete or not. */
void end_ir(ir_stream *s);

#endif
