/* -dparse: the located tree of a program, before its names are resolved. */
#include "course/read/read.h"
#include "emit/writer.h"

static void write_type(writer *w, const ty *t) {
  static const char *const tags[] = {
      [TY_VAR] = "var",     [TY_ARROW] = "arrow", [TY_PRODUCT] = "tuple",
      [TY_NAMED] = "named", [TY_CALL] = "call",   [TY_FORALL] = "forall"};
  guard_depth(w->ctx);
  open_inline(w, tags[t->kind]);
  write_span(w, t->loc);
  if (t->name)
    write_symbol(w, t->name);
  FOR_EACH (i, t->args)
    write_type(w, t->args.items[i]);
  close_node(w);
}

static void write_binder(writer *w, const binder *x) {
  guard_depth(w->ctx);
  open_node(w, x->name ? "Pvar" : "Ptuple");
  write_span(w, x->loc);
  if (x->name)
    write_symbol(w, x->name);
  if (x->annotation)
    write_type(w, x->annotation);
  FOR_EACH (i, x->parts)
    write_binder(w, x->parts.items[i]);
  close_node(w);
}

static void write_term(writer *w, const term *e) {
  static const char *const tags[] = {
      [TERM_VAR] = "Var",     [TERM_OP] = "Op",          [TERM_FUN] = "Fun",
      [TERM_APP] = "App",     [TERM_LET] = "Let",        [TERM_FIX] = "Fix",
      [TERM_TUPLE] = "Tuple", [TERM_MATCH] = "Match",    [TERM_ANNOT] = "Constraint",
      [TERM_CASES] = "Cases", [TERM_TYPE_FUN] = "Tyfun", [TERM_TYPE_APP] = "Tyapp"};
  guard_depth(w->ctx);
  open_node(w, is_literal(e) ? "Const" : tags[e->kind]);
  write_span(w, e->loc);
  if (e->kind == TERM_VAR)
    write_symbol(w, e->name);
  else if (is_operator(e, OP_NUMBER))
    write_wide_int(w, e->number);
  else if (is_operator(e, OP_STRING))
    write_string(w, e->name->text);
  else if (e->kind == TERM_OP)
    write_string(w, operator_of(e->op)->spelling);
  else if (e->written)
    write_type(w, e->written);
  if (e->binder && e->kind != TERM_VAR)
    write_binder(w, e->binder);
  FOR_EACH (i, e->parts)
    write_term(w, part(e, i));
  close_node(w);
}

static void write_definition(writer *w, const type_definition *d) {
  open_node(w, "Itype");
  write_span(w, d->loc);
  write_symbol(w, d->name);
  FOR_EACH (i, d->parameters)
    write_type(w, d->parameters.items[i]);
  if (d->manifest)
    write_type(w, d->manifest);
  FOR_EACH (i, d->constructors)
    write_binder(w, d->constructors.items[i]);
  close_node(w);
}

void write_parsed_program(session *s, const program *p) {
  writer *w = sexp_writer(s->ctx, s->out);
  FOR_EACH (i, p->types)
    write_definition(w, p->types.items[i]);
  FOR_EACH (i, p->statements) {
    const statement *st = &p->statements.items[i];
    open_node(w, st->is_expression ? "Ieval" : "Ilet");
    write_span(w, st->loc);
    if (!st->is_expression)
      write_binder(w, st->binder);
    write_term(w, st->value);
    close_node(w);
  }
  end_text_writer(w);
}
