/* The version of a dump is 2 only if it has something that version 1 lacks.
 *
 * The version comes first in the text, so it is found by a trial that writes nothing. That is
 * spared when typing has met no such form. The tables can still meet one then, since they read
 * declarations that typing did not: they leave it out. They also do so for the unused items of an
 * imported module, so that `module O = Oo` does not need version 2. */
#include "emit/ir/emitter.h"

int choose_version(const emitter *ir, const tunit *unit, void (*write)(emitter *, const tunit *)) {
  if (!ir->ts->ctx->language.has_recent_forms)
    return 1;
  if (ir->outgrows_1)
    return 2;
  emitter trial = silent_copy(ir);
  trial.version = 1;
  trial.is_trial = true;
  write(&trial, unit);
  end_emitter(&trial);
  return trial.outgrows_1 ? 2 : 1;
}

static bool has_recent_form(emitter *ir, type *t, uint32_t seen) {
  t = repr(t);
  if (t->mark == seen)
    return false;
  guard_depth(ir->ts->ctx);
  t->mark = seen;
  bool found = is_recent_form(t);
  for (uint32_t i = 0; !found && i < t->arity; i++)
    found = has_recent_form(ir, t->args[i], seen);
  return found;
}

static bool is_recent_constructor(emitter *ir, const constructor_decl *c, uint32_t seen);

static bool is_recent_definition(emitter *ir, const type_decl *decl, uint32_t seen) {
  bool found = decl->manifest && has_recent_form(ir, decl->manifest, seen);
  FOR_EACH (i, decl->params)
    found |= has_recent_form(ir, decl->params.items[i], seen);
  FOR_EACH (i, decl->fields)
    found |=
        decl->fields.items[i]->is_atomic || has_recent_form(ir, decl->fields.items[i]->type, seen);
  FOR_EACH (i, decl->constructors)
    found |= is_recent_constructor(ir, decl->constructors.items[i], seen);
  return found;
}

static bool is_recent_constructor(emitter *ir, const constructor_decl *c, uint32_t seen) {
  bool found = has_recent_form(ir, c->result, seen);
  FOR_EACH (i, c->args)
    found |= has_recent_form(ir, c->args.items[i], seen);
  return found || (c->inline_record && is_recent_definition(ir, c->inline_record, seen));
}

bool hides_definition(emitter *ir, const type_decl *decl) {
  return ir->version == 1 && !ir->is_trial && ir->ts->ctx->language.has_recent_forms &&
         is_recent_definition(ir, decl, new_mark(ir->ts));
}

/* An item that has been read and has a recent form makes the version 2. */
bool may_be_left_out(const path *item) {
  return item->space == NS_CLASS || item->space == NS_CLASS_TYPE ||
         ((item->space == NS_VALUE || item->space == NS_CONSTRUCTOR) && !item->decl);
}

bool is_left_out(emitter *ir, path *item) {
  if (ir->version > 1 || (ir->is_trial && !ir->in_import))
    return false;
  if (item->space == NS_CLASS || item->space == NS_CLASS_TYPE)
    return true;
  if (item->space != NS_VALUE && item->space != NS_CONSTRUCTOR)
    return false;
  decl_of(ir->ts, item); /* reading it may be what meets the first such form */
  if (!ir->ts->ctx->language.has_recent_forms)
    return false;
  return item->space == NS_VALUE
             ? has_recent_form(ir, value_of(ir->ts, item)->type, new_mark(ir->ts))
             : is_recent_constructor(ir, extension_of(ir->ts, item), new_mark(ir->ts));
}
