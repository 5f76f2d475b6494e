/* -annot. Editors expect spans in the order of their ends, inner ones first. */
#include "emit/annot.h"

#include "base/quote.h"
#include "index/events.h"

typedef struct annot_writer {
  context *ctx;
  buffer *out;
  source *source;
  const char *quoted_name;
  type_printer *printer;
  span last;
} annot_writer;

/* "prog.ml" LINE OFFSET-OF-THE-LINE OFFSET */
static void put_position(annot_writer *w, uint32_t offset) {
  position at = source_position(w->ctx, w->source, offset);
  put_string(w->out, w->quoted_name);
  put_char(w->out, ' ');
  put_int(w->out, at.line);
  put_char(w->out, ' ');
  put_int(w->out, offset - w->source->base - at.column);
  put_char(w->out, ' ');
  put_int(w->out, offset - w->source->base);
}

static void put_entry(annot_writer *w, span loc, type *t) {
  if (loc.start != w->last.start || loc.end != w->last.end) {
    put_position(w, loc.start);
    put_char(w->out, ' ');
    put_position(w, loc.end);
    put_char(w->out, '\n');
  }
  w->ctx->at = w->last = loc;
  put_string(w->out, "type(\n");
  print_scheme(w->printer, w->out, "  ", t);
  put_string(w->out, ")\n");
}

void write_annotations(buffer *out, type_store *ts, const tunit *unit) {
  context *ctx = ts->ctx;
  tree_event_list events = list_events(ts, unit);
  buffer name = buffer_in(ctx->arena);
  put_string_literal(&name, unit->source->name, strlen(unit->source->name));
  annot_writer w = {.ctx = ctx,
                    .out = out,
                    .source = unit->source,
                    .quoted_name = buffer_string(&name),
                    .printer = unit_printer(ts, unit->source)};
  scoped_printer scoped = {ctx, .printer = w.printer};
  FOR_EACH (i, events) {
    const tree_event *e = &events.items[i];
    follow_scope(&scoped, e);
    if (e->typ)
      put_entry(&w, e->loc, e->typ);
  }
}
