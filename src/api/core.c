/* -dcore: from an accepted unit to Core, in the form that the settings ask for. */
#include "api/checker.h"

#include "emit/core.h"
#include "lower/finish/finish.h"
#include "lower/lower.h"

void write_program(mlfront *m, const core_program *program) {
  context *ctx = m->work->ctx;
  type_store *ts = m->work->typer->types;
  core_options options = {.is_closed = m->settings.closures};
  if (m->settings.keep_tree) {
    write_core(tree_writer(ctx, &m->outcome.tree), ts, program, options);
  } else if (m->settings.format == FORMAT_TEXT) {
    print_core(ctx, results(m), program, options);
  } else if (m->settings.format == FORMAT_JSON) {
    write_core(core_json_writer(ctx, results(m)), ts, program, options);
  } else {
    writer *w = sexp_writer(ctx, results(m));
    write_core(w, ts, program, options);
    end_text_writer(w);
  }
}

void lower_and_write(mlfront *m, const tunit *unit) {
  workspace *w = m->work;
  core_unit *lowered = lower_unit(w->typer->types, w->tree, unit, unit->name);
  write_program(m, finish_unit(w->ctx, w->tree, lowered));
}
