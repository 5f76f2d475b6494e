/* Core as tagged lists. Each kind of list has fixed positions, and perhaps a last one that repeats,
 * which is what lets json.c name them. */
#include "emit/core.h"
#include "emit/core/numbers.h"
#include "emit/ir/emitter.h"

typedef struct describer {
  writer *w;
  type_store *ts;
  core_options options;
  core_numbers last;
  emitter typed;                  /* has walked the unit's typed tree, and so knows its ids */
  VEC(core_function *) postponed; /* of the unit, in the closed form */
} describer;

static void describe(describer *d, const core_expr *e);

static void describe_variable(describer *d, core_var *var) {
  write_numbered(d->w, 'v', numbered(&var->number, &d->last.variables));
}

static void describe_binder(describer *d, core_var *var) {
  path *origin = var->origin;
  open_inline(d->w, "var");
  describe_variable(d, var);
  write_word(d->w, rep_name(var->rep));
  write_string(d->w, origin ? origin->name->text : "");
  write_span(d->w, source_at(d->w->ctx, var->loc.start) == d->typed.source ? var->loc : NO_SPAN);
  write_int(d->w, origin && origin->kind == PATH_IDENT ? path_entry(&d->typed, origin)->number : 0);
  close_node(d->w);
}

static void describe_binders(describer *d, const char *tag, var_list vars) {
  open_inline(d->w, tag);
  FOR_EACH (i, vars)
    describe_binder(d, vars.items[i]);
  close_node(d->w);
}

static void describe_atom(describer *d, core_atom a) {
  static const char tags[][8] = {
      [ATOM_INT] = "int", [ATOM_INT64] = "int64", [ATOM_FLOAT] = "float", [ATOM_STRING] = "string"};
  if (a.kind == ATOM_VAR) {
    describe_variable(d, a.var);
    return;
  }
  open_inline(d->w, tags[a.kind]);
  if (a.kind == ATOM_INT || a.kind == ATOM_INT64)
    write_wide_int(d->w, a.integer);
  else
    write_bytes(d->w, a.text, a.length);
  close_node(d->w);
}

static void describe_operands(describer *d, const core_expr *e) {
  for (uint32_t i = 0; i < e->count; i++)
    describe_atom(d, e->operands[i]);
}

static void name_function(describer *d, core_function *f) {
  write_numbered(d->w, 'f', numbered(&f->number, &d->last.functions));
}

static void name_join(describer *d, core_join *join) {
  write_numbered(d->w, 'k', numbered(&join->number, &d->last.joins));
}

static void describe_free(describer *d, const core_function *f) {
  FOR_EACH (i, f->free)
    describe_variable(d, f->free.items[i]);
}

static void describe_function(describer *d, core_function *f) {
  name_function(d, f);
  write_span(d->w, f->loc);
  describe_binders(d, "params", f->params);
  if (d->options.is_closed) {
    describe_binders(d, "captures", f->free);
  } else {
    open_inline(d->w, "free");
    describe_free(d, f);
    close_node(d->w);
  }
  describe(d, f->body);
}

static void describe_closure(describer *d, core_function *f) {
  name_function(d, f);
  describe_free(d, f);
  VEC_PUSH(d->typed.arena, d->postponed, f);
}

static void describe_let(describer *d, core_var *var, const core_expr *value) {
  open_node(d->w, var ? "let" : "do");
  if (var)
    describe_binder(d, var);
  describe(d, value);
  close_node(d->w);
}

static void describe_statement(describer *d, const core_statement *s) {
  if (s->kind == STATEMENT_LET || s->kind == STATEMENT_DO) {
    describe_let(d, s->var, s->value);
    return;
  }
  open_node(d->w, s->kind == STATEMENT_JOIN ? "join" : "letrec");
  if (s->kind == STATEMENT_JOIN) {
    name_join(d, s->join);
    describe_binders(d, "params", s->join->params);
    describe(d, s->join->body);
  }
  for (uint32_t i = 0; s->kind == STATEMENT_LETREC && i < s->group.count; i++)
    describe_let(d, s->group.items[i], s->group.items[i]->definition);
  close_node(d->w);
}

static void describe_statements(describer *d, const statement_list *list) {
  open_inline(d->w, "statements");
  for (const core_statement *s = list->first; s; s = s->next)
    describe_statement(d, s);
  close_node(d->w);
}

static void describe_case(describer *d, const core_case *c) {
  open_node(d->w, c->keys.count ? "case" : "default");
  if (c->keys.count)
    open_inline(d->w, "keys");
  FOR_EACH (i, c->keys) {
    core_key key = c->keys.items[i];
    open_inline(d->w, key.is_tag ? "tag" : "int");
    if (key.is_tag)
      write_int(d->w, (uint32_t)key.value);
    else
      write_wide_int(d->w, key.value);
    close_node(d->w);
  }
  if (c->keys.count)
    close_node(d->w);
  describe(d, c->body);
  close_node(d->w);
}

static void describe_loop(describer *d, const core_expr *e) {
  name_join(d, e->join);
  describe_binders(d, "params", e->join->params);
  open_inline(d->w, "arguments");
  describe_operands(d, e);
  close_node(d->w);
  describe(d, e->join->body);
}

static void describe_handler(describer *d, const char *tag, const core_handler *h) {
  open_node(d->w, tag);
  describe_binder(d, h->var);
  describe(d, h->body);
  close_node(d->w);
}

/* What comes before the operands. */
static void describe_head(describer *d, const core_expr *e) {
  writer *w = d->w;
  switch (e->kind) {
  case CORE_IMPORT:
    write_string(w, e->import->unit_name ? e->import->unit_name->text : "");
    write_word(w, space_word(e->import->space));
    write_symbol(w, e->import->name);
    break;
  case CORE_FUN:
    (d->options.is_closed ? describe_closure : describe_function)(d, e->function);
    break;
  case CORE_CALL:
  case CORE_APPLY:
    write_word(w, e->is_tail ? "tail" : "inner");
    if (e->kind == CORE_CALL)
      name_function(d, e->function);
    break;
  case CORE_PRIMITIVE:
    write_word(w, core_primitives[e->primitive].name);
    break;
  case CORE_EXTERNAL:
    write_symbol(w, e->external->name);
    break;
  case CORE_BLOCK:
    write_int(w, e->block.tag);
    write_word(w, e->block.kind == BLOCK_MUTABLE ? "mutable" : "immutable");
    break;
  case CORE_FIELD:
  case CORE_SET_FIELD:
    write_int(w, e->index);
    break;
  case CORE_JUMP:
    name_join(d, e->join);
    break;
  case CORE_LOOP:
    describe_loop(d, e);
    break;
  case CORE_TRY:
    describe(d, e->attempt.body);
    describe_handler(d, "returned", e->attempt.returned);
    describe_handler(d, "raised", e->attempt.raised);
    break;
  case CORE_BEGIN:
    describe_statements(d, e->begin.statements);
    describe(d, e->begin.result);
    break;
  case CORE_ATOM:
  case CORE_SWITCH:
  case CORE_RAISE:
  case CORE_UNREACHABLE:
    break;
  }
}

static void describe(describer *d, const core_expr *e) {
  static const char tags[][12] = {
      [CORE_IMPORT] = "import", [CORE_FUN] = "fun",        [CORE_CALL] = "call",
      [CORE_APPLY] = "apply",   [CORE_PRIMITIVE] = "prim", [CORE_EXTERNAL] = "external",
      [CORE_BLOCK] = "block",   [CORE_FIELD] = "field",    [CORE_SET_FIELD] = "set-field",
      [CORE_SWITCH] = "switch", [CORE_JUMP] = "jump",      [CORE_LOOP] = "loop",
      [CORE_TRY] = "try",       [CORE_RAISE] = "raise",    [CORE_UNREACHABLE] = "unreachable",
      [CORE_BEGIN] = "begin"};
  if (e->kind == CORE_ATOM) {
    describe_operands(d, e);
    return;
  }
  guard_depth(d->w->ctx);
  bool is_closure = e->kind == CORE_FUN && d->options.is_closed;
  bool has_parts = (e->kind == CORE_FUN && !is_closure) || e->kind == CORE_SWITCH ||
                   e->kind == CORE_LOOP || e->kind == CORE_TRY || e->kind == CORE_BEGIN;
  (has_parts ? open_node : open_inline)(d->w, is_closure ? "closure" : tags[e->kind]);
  describe_head(d, e);
  if (e->kind != CORE_LOOP)
    describe_operands(d, e);
  for (uint32_t i = 0; e->kind == CORE_SWITCH && i < e->cases.count; i++)
    describe_case(d, &e->cases.items[i]);
  close_node(d->w);
}

static void describe_unit(describer *d, const core_unit *unit) {
  d->typed = begin_emitter(silent_writer(d->w->ctx), d->ts, unit->source);
  d->postponed.count = d->postponed.capacity = 0;
  write_items(&d->typed, unit->items);
  open_node(d->w, "unit");
  write_symbol(d->w, unit->name);
  write_string(d->w, unit->source ? unit->source->name : "");
  describe_statements(d, &unit->statements);
  open_node(d->w, "functions");
  FOR_EACH (i, d->postponed) {
    open_node(d->w, "function");
    describe_function(d, d->postponed.items[i]);
    close_node(d->w);
  }
  close_node(d->w);
  close_node(d->w);
  end_emitter(&d->typed);
}

static void describe_external(writer *w, const core_external *external) {
  open_node(w, external->reps ? "native" : "foreign");
  write_symbol(w, external->name);
  write_int(w, external->arity);
  if (external->reps) {
    write_symbol(w, external->native_name);
    write_word(w, rep_name(external->reps[external->arity]));
    for (uint32_t i = 0; i < external->arity; i++)
      write_word(w, rep_name(external->reps[i]));
  }
  close_node(w);
}

static void describe_needs(writer *w, const core_program *program) {
  open_node(w, "primitives");
  for (core_primitive i = 0; i < PRIMITIVE_COUNT; i++)
    write_flag(w, program->needs[i], core_primitives[i].name);
  close_node(w);
  open_node(w, "externals");
  FOR_EACH (i, program->externals)
    describe_external(w, program->externals.items[i]);
  close_node(w);
}

void write_core(writer *w, type_store *ts, const core_program *program, core_options options) {
  describer d = {.w = w, .ts = ts, .options = options};
  open_node(w, "mlfront-core");
  write_int(w, CORE_VERSION);
  write_word(w, program->is_linked ? "linked" : "separate");
  write_word(w, options.is_closed ? "closed" : "nested");
  describe_needs(w, program);
  open_node(w, "units");
  FOR_EACH (i, program->units)
    describe_unit(&d, program->units.items[i]);
  close_node(w);
  open_node(w, "exports");
  FOR_EACH (i, program->exports) {
    open_node(w, "export");
    write_word(w, space_word(program->exports.items[i].space));
    write_symbol(w, program->exports.items[i].name);
    describe_atom(&d, program->exports.items[i].value);
    close_node(w);
  }
  close_node(w);
  close_node(w);
}
