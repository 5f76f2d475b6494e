/* Finding the variables of some types that are not those of others. */
#include "typing/decl/translate.h"

static void search_children(variable_search *s, type *t) {
  for (uint32_t i = 0; i < t->arity; i++)
    search_type(s, t->args[i]);
}

void search_type(variable_search *s, type *t) {
  t = repr(t);
  if (t->mark == s->mark)
    return;
  guard_depth(s->ts->ctx);
  t->mark = s->mark;
  if (is_variable(t))
    VEC_PUSH(s->ts->arena, s->found, t);
  search_children(s, t);
}

static void pass_over(variable_search *s, type *t) {
  t = repr(t);
  if (t->mark == s->mark)
    return;
  guard_depth(s->ts->ctx);
  t->mark = s->mark;
  for (uint32_t i = 0; i < t->arity; i++)
    pass_over(s, t->args[i]);
}

variable_search search_variables_beyond(type_store *ts, type *const *known, uint32_t count) {
  variable_search s = {.ts = ts, .mark = new_mark(ts)};
  for (uint32_t i = 0; i < count; i++)
    pass_over(&s, known[i]);
  return s;
}

void search_fields(variable_search *s, field_list fields) {
  FOR_EACH (i, fields) {
    type_list universals = fields.items[i]->universals;
    FOR_EACH (j, universals)
      repr(universals.items[j])->mark = s->mark;
    /* Quantifying a variant does not bind the variables in its bounds. */
    FOR_EACH (j, universals)
      search_children(s, repr(universals.items[j]));
    search_type(s, fields.items[i]->type);
  }
}

void search_arguments(variable_search *s, const constructor_decl *c) {
  if (c->inline_record)
    search_fields(s, c->inline_record->fields);
  else
    FOR_EACH (i, c->args)
      search_type(s, c->args.items[i]);
}
