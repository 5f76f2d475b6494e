/* What the files of the renderer share. */
#ifndef DIAGNOSTICS_RENDER_PARTS_H
#define DIAGNOSTICS_RENDER_PARTS_H

#include "base/utf8.h"
#include "diagnostics/render/render.h"

/* render_text.c */

/* Whether a terminal would obey the character, or reorder the line for it, and not show it. */
bool is_control(uint32_t code);

/* Writes the character in UTF-8, or as an escape if it is a control. Returns its width on a
 * terminal. */
unsigned put_shown(buffer *out, uint32_t code);

/* The same for a whole text. Each line after the first is indented, unless `indent` is negative:
 * then a newline is escaped too. */
void put_shown_text(buffer *out, const char *text, int indent);

/* Writes the printable ASCII that the text starts with, and returns its length. */
size_t put_plain_run(buffer *out, const char *text, const char *end);

/* Graphic renditions, as in ECMA-48. */
#define STYLE_PLACE "1"
#define STYLE_ERROR "1;31"
#define STYLE_FIX "1;32"
#define STYLE_WARNING "1;35"
#define STYLE_NOTE "1;36"

/* A NULL style is no colour. */
void begin_style(buffer *out, const char *style);
void end_style(buffer *out, const char *style);

/* render_excerpt.c */

/* The lines of a span, with the span underlined. */
void put_excerpt(buffer *out, context *ctx, span loc, const char *style);

/* The lines that a fix changes, as they would then be. Nothing, if they are many or long. */
void put_repaired_lines(buffer *out, context *ctx, const fix *f, const char *style);

/* render_json.c */
void render_json(buffer *out, context *ctx, const diagnostic *d);

#endif
