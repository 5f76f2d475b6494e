/* The outermost list of a dump, written at once or as the items come. */
#include "emit/ir.h"
#include "emit/ir/emitter.h"
#include "types/modules/module.h"

static bool has_rules(const tunit *unit) {
  return unit->recursive_types || unit->no_labels;
}

static void write_rules(writer *w, const tunit *unit) {
  open_inline(w, "rules");
  if (unit->recursive_types)
    write_word(w, "rectypes");
  if (unit->no_labels)
    write_word(w, "nolabels");
  close_node(w);
}

/* From after the version to before the first item. */
static void write_header(writer *w, const tunit *unit) {
  static const char modes[][8] = {[RESTRICTION_RELAXED] = "relaxed",
                                  [RESTRICTION_STRICT] = "strict",
                                  [RESTRICTION_NONE] = "none"};
  open_inline(w, "unit");
  write_symbol(w, unit->name);
  write_string(w, unit->source->name);
  close_node(w);
  open_inline(w, "value-restriction");
  write_word(w, modes[unit->restriction]);
  close_node(w);
  if (has_rules(unit))
    write_rules(w, unit);
  open_node(w, unit->is_interface ? "interface" : "structure");
}

static void write_body(emitter *ir, const tunit *unit) {
  write_items(ir, unit->items);
  close_node(ir->w);
  open_node(ir->w, "exports");
  write_module_type(ir, signature_type(ir->ts, unit->signature));
  close_node(ir->w);
  write_tables(ir);
}

static int version_of(const emitter *ir, const tunit *unit) {
  return has_rules(unit) ? 2 : choose_version(ir, unit, write_body);
}

static void write_whole(writer *w, type_store *ts, const tunit *unit, bool annotates) {
  emitter ir = begin_emitter(w, ts, unit->source);
  ir.annotates = annotates;
  ir.version = version_of(&ir, unit);
  open_node(w, "mlfront-ir");
  write_int(w, ir.version);
  write_header(w, unit);
  write_body(&ir, unit);
  if (annotates)
    write_variable_names(&ir);
  close_node(w);
  end_emitter(&ir);
}

void write_ir(writer *w, type_store *ts, const tunit *unit) {
  write_whole(w, ts, unit, false);
}

void write_annotated_ir(writer *w, type_store *ts, const tunit *unit) {
  write_whole(w, ts, unit, true);
}

struct ir_stream {
  emitter ir;
  const tunit *unit;
};

ir_stream *begin_ir(writer *text, type_store *ts, const tunit *unit) {
  emitter ir = begin_emitter(text, ts, unit->source);
  open_node(text, "mlfront-ir");
  hold_text_at_digit(text);
  write_header(text, unit);
  return arena_copy(ir.arena, &(ir_stream){ir, unit}, sizeof(ir_stream));
}

bool write_early_item(ir_stream *s, titem *item) {
  context *ctx = s->ir.w->ctx;
  span at = ctx->at;
  emitter_mark start = mark_emitter(&s->ir);
  write_items(&s->ir, (titem_list){&item, 1, 0});
  ctx->at = at;
  return drop_inner_entries(&s->ir, start);
}

void complete_ir(ir_stream *s) {
  s->ir.version = version_of(&s->ir, s->unit);
  release_text(s->ir.w, s->ir.version);
  write_body(&s->ir, s->unit);
  close_node(s->ir.w);
}

void end_ir(ir_stream *s) {
  end_emitter(&s->ir);
}
