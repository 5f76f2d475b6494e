/* References to entries, and the tables that describe those. */
#include "emit/ir/emitter.h"

entry *write_reference(emitter *ir, path *p) {
  if (p->name)
    write_symbol(ir->w, p->name);
  else
    write_string(ir->w, p->kind == PATH_APPLY ? "" : "_");
  entry *e = path_entry(ir, p);
  write_int(ir->w, e->number);
  return e;
}

void write_tagged_reference(emitter *ir, const char *tag, path *p) {
  open_inline(ir->w, tag);
  write_reference(ir, p);
  close_node(ir->w);
}

void open_located(emitter *ir, const char *tag, span loc) {
  span file = {ir->source->base, ir->source->base + ir->source->length};
  open_node(ir->w, tag);
  write_span(ir->w, span_contains(file, loc) ? loc : NO_SPAN);
}

/* Declarations are read as of the place in the tree that first needed them. */
static void write_entry(emitter *ir, const entry *e) {
  ir->moment = e->from;
  ir->in_import = e->imported;
  switch (e->table) {
  case TABLE_DECLARATIONS:
    write_declaration(ir, e);
    break;
  case TABLE_SIGNATURES:
    write_signature_entry(ir, e);
    break;
  case TABLE_TYPES:
    write_shared_type(ir, e);
    break;
  case TABLE_VARIABLES:
    write_variable_entry(ir, e);
    break;
  }
}

/* An entry of any table may add to any other, so all are written to nowhere until none is new. */
static void explore(emitter *ir) {
  writer *w = ir->w;
  ir->w = silent_writer(w->ctx);
  for (uint32_t i = 0; i < ir->unexplored.count && !is_trial_over(ir); i++)
    write_entry(ir, ir->unexplored.items[i]);
  ir->w = w;
}

void write_tables(emitter *ir) {
  static const char tags[TABLE_COUNT][16] = {"declarations", "signatures", "types", "variables"};
  explore(ir);
  if (is_trial_over(ir))
    return;
  find_weak_variables(ir, 0);
  for (int table = 0; table < TABLE_COUNT; table++) {
    open_node(ir->w, tags[table]);
    FOR_EACH (i, ir->tables[table])
      write_entry(ir, ir->tables[table].items[i]);
    close_node(ir->w);
  }
}
