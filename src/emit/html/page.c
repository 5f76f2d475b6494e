/* The HTML page. It carries the source and the dump as JSON, and its script builds the view from
 * them, so the user's text never passes for markup. */
#include "emit/ir.h"

#include "embed/emit/html/page.css.h"
#include "embed/emit/html/page.html.h"
#include "embed/emit/html/page.js.h"
#include "embed/emit/html/types.js.h"

/* In JSON a `<` is always within a string, where an escape keeps it from ending the script. */
static bool put_script_data(void *data, const char *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) {
    if (bytes[i] == '<')
      put_string(data, "\\u003c");
    else
      put_char(data, bytes[i]);
  }
  return true;
}

static void put_data(buffer *out, type_store *ts, const tunit *unit) {
  buffer json = buffer_to_sink(ts->ctx->arena, put_script_data, out);
  writer *w = json_writer(ts->ctx, &json);
  open_node(w, "page");
  write_bytes(w, unit->source->text, unit->source->length);
  write_ir(w, ts, unit);
  close_node(w);
  buffer_flush(&json);
}

void write_ir_page(buffer *out, type_store *ts, const tunit *unit) {
  put_string(out, EMBEDDED_page_html);
  put_string(out, "<style>\n" EMBEDDED_page_css "</style>\n");
  put_string(out, "<script id=\"data\" type=\"application/json\">\n");
  put_data(out, ts, unit);
  put_string(out, "</script>\n<script>\n" EMBEDDED_types_js EMBEDDED_page_js "</script>\n");
}
