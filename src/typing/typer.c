/* Creating the typer, and saving and restoring its state. */
#include "typing/typer.h"

#include "typing/check/check.h"

typer *typer_create(context *ctx, typer_options options) {
  typer *t = NEW(ctx->arena, typer);
  t->ctx = ctx;
  t->types = store_create(ctx);
  t->env = env_create(t->types);
  t->tree = arena_create(ctx);
  t->scratch = arena_create(ctx);
  t->rec_summaries = NEW(ctx->arena, map); /* apart, because the typer is saved by copying */
  t->options = options;
  t->warnings = default_warnings();
  t->variables.level = TOP_LEVEL + 1;
  return t;
}

checkpoint typer_checkpoint(typer *t) {
  return (checkpoint){take_snapshot(t->types), env_save(t->env), t->warnings, t->variables};
}

void typer_rollback(typer *t, checkpoint c) {
  backtrack(t->types, c.types);
  env_restore(t->env, c.env);
  t->warnings = c.warnings;
  t->variables = c.variables;
}

void typer_commit(typer *t, checkpoint c) {
  keep_changes(t->types, c.types);
}

void in_fresh_unit(typer *t, job_fn work, void *data) {
  type_store *ts = t->types;
  const typer outer = *t;
  const type_store outer_store = *ts;
  const span at = t->ctx->at;
  const env_mark mark = env_save(t->env);
  equation_list equations = ts->equations;
  equations.items = arena_copy(ts->arena, equations.items, equations.count * sizeof(equation));
  drop_equations(ts, 0);
  env_isolate(t->env);
  t->options = (typer_options){.restriction = t->options.restriction};
  t->warnings = (warning_state){0};
  t->variables = (type_variables){.level = TOP_LEVEL + 1};
  t->scratch = arena_create(t->ctx); /* the check that needs this unit may be using its own */
  t->quiet = false;
  t->note_span = NULL;
  ts->level = TOP_LEVEL;
  ts->open_snapshots = 0;
  ts->observe = NULL;

  diagnostic *failure = attempt(t->ctx, work, data);

  env_restore(t->env, mark);
  drop_equations(ts, 0);
  FOR_EACH (i, equations)
    assume_equation(ts, equations.items[i]);
  arena_release(t->scratch);
  const bool has_recursive_modules = t->has_recursive_modules;
  *t = outer;
  t->has_recursive_modules = has_recursive_modules;
  ts->level = outer_store.level;
  ts->open_snapshots = outer_store.open_snapshots;
  ts->trail.count = outer_store.trail.count;
  ts->observe = outer_store.observe;
  ts->mismatch = outer_store.mismatch;
  ts->work = outer_store.work;
  t->ctx->at = at;
  if (failure)
    fail_with(t->ctx, failure);
}
