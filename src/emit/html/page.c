/* The HTML page. It carries the source, the dump and the names as JSON, and its script builds the
 * view from them, so the user's text never passes for markup. */
#include "emit/page.h"

#include "emit/ir.h"

#include "embed/emit/html/describe.js.h"
#include "embed/emit/html/dump.js.h"
#include "embed/emit/html/naming.js.h"
#include "embed/emit/html/nodes.js.h"
#include "embed/emit/html/page.css.h"
#include "embed/emit/html/page.html.h"
#include "embed/emit/html/page.js.h"
#include "embed/emit/html/shared.css.h"
#include "embed/emit/html/source.js.h"
#include "embed/emit/html/text.js.h"
#include "embed/emit/html/tree.js.h"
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

/* (names (name START END DEFINITION?)*), in bytes. A definition in another file is left out. */
static void write_names(writer *w, const unit_index *x) {
  uint32_t base = x->source->base;
  open_node(w, "names");
  FOR_EACH (i, x->names) {
    const occurrence *name = &x->names.items[i];
    span definition = name->definition;
    open_inline(w, "name");
    write_int(w, name->loc.start - base);
    write_int(w, name->loc.end - base);
    if (definition.start < definition.end && source_at(w->ctx, definition.start) == x->source)
      write_int(w, definition.start - base);
    close_node(w);
  }
  close_node(w);
}

static void put_data(buffer *out, const unit_index *x) {
  buffer json = buffer_to_sink(x->ts->ctx->arena, put_script_data, out);
  writer *w = json_writer(x->ts->ctx, &json);
  open_node(w, "page");
  write_bytes(w, x->source->text, x->source->length);
  write_annotated_ir(w, x->ts, x->unit);
  write_names(w, x);
  close_node(w);
  end_text_writer(w);
  buffer_flush(&json);
}

/* The modules become one, so their imports, which take a line each, are dropped. */
static void put_modules(buffer *out, const char *text) {
  static const char import[] = "import ";
  for (const char *end = NULL; (end = strchr(text, '\n')); text = end + 1)
    if (strncmp(text, import, sizeof import - 1) != 0)
      put_bytes(out, text, (size_t)(end + 1 - text));
}

void write_page(buffer *out, const unit_index *x) {
  put_string(out, EMBEDDED_page_html);
  put_string(out, "<style>\n" EMBEDDED_shared_css EMBEDDED_page_css "</style>\n");
  put_string(out, "<script id=\"data\" type=\"application/json\">\n");
  put_data(out, x);
  put_string(out, "</script>\n<script type=\"module\">\n");
  put_modules(out, EMBEDDED_text_js EMBEDDED_dump_js EMBEDDED_naming_js EMBEDDED_types_js);
  put_modules(out, EMBEDDED_nodes_js EMBEDDED_describe_js EMBEDDED_tree_js EMBEDDED_source_js);
  put_modules(out, EMBEDDED_page_js);
  put_string(out, "</script>\n");
}
