/* From an OCaml source to its verdict, and from that to what the settings ask to see. */
#include "api/checker.h"

#include "diagnostics/kinds/driver.def"
#include "diagnostics/sink.h"
#include "emit/annot.h"
#include "emit/ir.h"
#include "emit/page.h"
#include "types/print/print.h"

/* Like `ocamlc -i`, -i leaves the interface alone, so that it can write a new one. */
const verdict *judge_input(mlfront *m, source *src, bool is_own_file) {
  workspace *w = m->work;
  const settings *s = &m->settings;
  bool is_usual = w == m->usual || w->dialect.is_installed;
  type_store *ts = typer_of(m)->types;
  forget_changed_files(m);
  unit_index *index =
      wants_index(s) ? begin_index(ts, src, m->cursor ? src->base + m->cursor : 0) : NULL;
  if (!w->tree)
    w->tree = arena_create(w->ctx);
  arena_reset(w->tree);
  check_goal goal = {.explains = is_usual,
                     .repairs = is_usual && s->action == ACTION_FIX,
                     .keeps_tree = wants_tree(s),
                     .only_lowers = s->action == ACTION_CORE,
                     .keeps_going = is_usual && writes_despite_errors(s),
                     .observer = index ? &index->observer : NULL,
                     .taker = begin_early_dump(m, src)};
  unit_input input = {unit_at(m, m->outcome.path), src, goal,
                      .skips_interface = s->action == ACTION_SIGNATURE,
                      .is_shared = is_own_file && checks_a_project(m)};
  w->index = index;
  m->outcome.has_verdict = true;
  const verdict *v = check_input_unit(w->units, input, w->tree);
  if (first_error(v->diagnostics))
    end_early_dump(m);
  return v;
}

static void keep_index(mlfront *m, unit_index *x, const tunit *unit, path *interface) {
  complete_index(x, unit, interface);
  m->outcome.index = x;
}

static void write_type_at(mlfront *m) {
  const unit_index *x = m->outcome.index;
  context *ctx = m->work->ctx;
  position wanted = m->settings.type_at;
  uint32_t end = x->source->base + x->source->length;
  bool has_line = wanted.line <= source_position(ctx, x->source, end).line;
  span line = has_line ? source_line(ctx, x->source, wanted.line) : NO_SPAN;
  description found = {0};
  if (wanted.column < line.end - line.start)
    found = describe_place(x, line.start + wanted.column);
  if (!found.loc.start)
    fail(ctx, NO_SPAN, msg_nothing_at_place(wanted.line, wanted.column));
  put_format(results(m), "%s\n", found.type ? found.type : found.declaration);
}

void write_trees(mlfront *m, const tunit *unit) {
  type_store *ts = m->work->typer->types;
  if (wants_index(&m->settings) && !m->outcome.index)
    keep_index(m, begin_index(ts, unit->source, 0), unit, NULL);
  if (m->settings.action == ACTION_TYPE_AT)
    write_type_at(m);
  if (m->settings.action == ACTION_TYPED_TREE && m->settings.format == FORMAT_HTML)
    write_page(results(m), m->outcome.index);
  else if (m->settings.action == ACTION_TYPED_TREE && m->settings.format == FORMAT_TEXT)
    write_typed_text(results(m), ts, unit, m->settings.text);
  else if (m->settings.action == ACTION_TYPED_TREE)
    write_dump(m, unit);
  if (m->settings.action == ACTION_CORE) {
    lower_and_write(m, unit);
  } else if (m->settings.keep_tree) {
    write_ir(tree_writer(m->work->ctx, &m->outcome.tree), ts, unit);
    index_tree(m);
  }
  if (m->settings.annot) {
    buffer *out = &m->work->channels[MLFRONT_ANNOTATIONS].text;
    write_annotations(out, ts, unit);
    buffer_flush(out);
  }
}

typedef struct writing {
  mlfront *checker;
  const tunit *unit;
} writing;

static void write_results(void *data) {
  const writing *w = data;
  mlfront *m = w->checker;
  if (m->settings.action == ACTION_SIGNATURE)
    print_items(unit_printer(m->work->typer->types, w->unit->source), results(m),
                w->unit->signature->items);
  write_trees(m, w->unit);
}

/* Writing can still fail, on a limit or on an item of a library that nothing has needed so far. */
void conclude(mlfront *m, const verdict *v) {
  context *ctx = m->work->ctx;
  if (m->settings.action == ACTION_FIX) {
    conclude_with_fixes(m, v);
    return;
  }
  report_all(ctx, v->diagnostics);
  if (first_error(v->diagnostics) && !writes_despite_errors(&m->settings))
    return;
  publish(m);
  if (m->work->index)
    keep_index(m, m->work->index, v->unit, v->interface);
  diagnostic *failure = attempt(ctx, write_results, &(writing){m, v->unit});
  end_early_dump(m);
  if (failure) {
    results(m)->length = 0;
    m->outcome.tree = (tree_node){0};
    m->outcome.status = MLFRONT_ACCEPTED; /* the results are lost, so this failure decides */
    report(ctx, failure);
  }
}
