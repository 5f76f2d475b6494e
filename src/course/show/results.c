/* Printing the type of each statement. */
#include "course/show/results.h"

/* All printers of results give these the same names, by meeting them first. */
static printer *printer_after_assumptions(const results *r) {
  printer *p = new_printer(r->s, NAME_BY_LETTER);
  reserve_names(p, r->assumed);
  return p;
}

results begin_results(session *s) {
  return (results){.s = s, .assumed = ty_free_variables(s, ty_product(s, s->global_variables))};
}

void print_refinements(const results *r) {
  session *s = r->s;
  printer *p = printer_after_assumptions(r);
  FOR_EACH (i, s->global_variables) {
    ty *variable = s->global_variables.items[i];
    if (variable->link)
      say(s, "with %s = %s", variable->name->text, ty_text(p, variable, WHOLE));
  }
}

static void name_weak_variables(results *r, printer *p, scheme sc) {
  session *s = r->s;
  uint32_t mark = ty_new_mark(s);
  ty_list weak = {0};
  ty_mark(s, mark, ty_product(s, r->assumed), NULL);
  ty_mark(s, mark, ty_product(s, sc.variables), NULL);
  ty_mark(s, mark, sc.body, &weak);
  FOR_EACH (i, weak) {
    void **name = map_slot2(s->arena, &r->weak_names, weak.items[i], NULL);
    if (!*name)
      *name = intern_string(s->ctx, format_string(s->arena, "'_weak%u", r->weak_names.count));
    give_name(p, weak.items[i], *name);
  }
}

printer *result_printer(results *r, const statement *st) {
  printer *p = printer_after_assumptions(r);
  r->s->ctx->at = st->loc;
  /* With simple types, an expression has all the types that its variables allow. */
  if (r->s->options.system == SYSTEM_HM || !st->is_expression)
    name_weak_variables(r, p, st->binder->scheme);
  reserve_names(p, st->variables);
  reserve_names(p, ty_free_variables(r->s, st->binder->scheme.body));
  return p;
}

void print_result(printer *p, const statement *st, const term *value) {
  const symbol *name = st->binder->name;
  if (symbol_is(name, "()") || st->is_earlier)
    return;
  bool named = !is_anonymous(st->binder);
  const char *type = ty_text(p, st->binder->scheme.body, WHOLE);
  say(p->s, "%s%s : %s%s%s", named ? "val " : "-", named ? name->text : "", type,
      value ? " = " : "", value ? term_text(p, value, WHOLE) : "");
}
