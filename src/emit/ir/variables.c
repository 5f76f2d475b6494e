/* Type variables: where they are bound and instantiated, and the table of those that are not bound
 * or that have bounds. */
#include "emit/ir/emitter.h"
#include "types/print/printer.h"

entry *variable_entry(emitter *ir, type *variable) {
  variable = repr(variable);
  return entry_for(ir, TABLE_VARIABLES, variable, variable);
}

void write_bound_variable(emitter *ir, type *variable) {
  entry *e = variable_entry(ir, variable);
  e->bound = true;
  write_numbered(ir->w, 'a', e->number);
}

void write_forall(emitter *ir, type_list variables) {
  open_inline(ir->w, "forall");
  FOR_EACH (i, variables)
    write_bound_variable(ir, variables.items[i]);
  close_node(ir->w);
}

void write_instantiation(emitter *ir, instantiation inst) {
  open_inline(ir->w, "inst");
  FOR_EACH (i, inst) {
    open_numbered(ir->w, 'a', variable_entry(ir, inst.items[i].from)->number);
    write_type(ir, inst.items[i].to);
    close_node(ir->w);
  }
  close_node(ir->w);
}

void open_scope(emitter *ir, type_list variables) {
  ir->moment++;
  FOR_EACH (i, variables)
    variable_entry(ir, variables.items[i])->from = ir->moment;
}

void close_scope(emitter *ir, type_list variables) {
  ir->moment++;
  FOR_EACH (i, variables)
    variable_entry(ir, variables.items[i])->until = ir->moment;
}

typedef struct search {
  emitter *ir;
  int32_t level; /* no variable that is sought is below it */
  uint32_t mark;
  type_list found;
} search;

static void search_type(search *s, type *t) {
  guard_depth(s->ir->w->ctx);
  t = repr(t);
  if (t->level < s->level || t->mark == s->mark)
    return;
  t->mark = s->mark;
  if (is_variable(t))
    VEC_PUSH(s->ir->arena, s->found, t);
  for (uint32_t i = 0; i < t->arity; i++)
    search_type(s, t->args[i]);
}

static type_list variables_from(emitter *ir, int32_t level, type *first, type_list rest) {
  search s = {.ir = ir, .level = level, .mark = new_mark(ir->ts)};
  if (first)
    search_type(&s, first);
  FOR_EACH (i, rest)
    search_type(&s, rest.items[i]);
  return s.found;
}

/* An item of a local module may mention a variable of an enclosing `let`. That variable is generic
 * by now, but the item's scheme does not quantify it. */
static bool is_enclosing(emitter *ir, type *variable) {
  const entry *e = variable_entry(ir, variable);
  return e->from <= ir->moment && ir->moment < e->until;
}

void write_scheme_variables(emitter *ir, type *first, type_list rest) {
  type_list generic = variables_from(ir, GENERIC_LEVEL, first, rest);
  open_inline(ir->w, "forall");
  FOR_EACH (i, generic)
    if (!is_enclosing(ir, generic.items[i]))
      write_bound_variable(ir, generic.items[i]);
  close_node(ir->w);
}

/* The two sides of a Por share variables, which the typed tree lists only on the first. */
type_list write_pattern_forall(emitter *ir, type_list own, type *t) {
  type_list all = {0}, generic = variables_from(ir, GENERIC_LEVEL, t, (type_list){0});
  FOR_EACH (i, own)
    variable_entry(ir, own.items[i])->in_pattern = true;
  FOR_EACH (i, generic) {
    const entry *e = variable_entry(ir, generic.items[i]);
    if (e->in_pattern && !e->in_use)
      VEC_PUSH(ir->arena, all, generic.items[i]);
  }
  FOR_EACH (i, all)
    variable_entry(ir, all.items[i])->in_use = true;
  write_forall(ir, all);
  return all;
}

void close_pattern_forall(emitter *ir, type_list variables) {
  FOR_EACH (i, variables)
    variable_entry(ir, variables.items[i])->in_use = false;
}

void find_weak_variables(emitter *ir, uint32_t first) {
  if (first == ir->item_types.count)
    return;
  type_list patterns = {ir->item_types.items + first, ir->item_types.count - first, 0};
  type_list visible = variables_from(ir, 0, NULL, patterns);
  ir->item_types.count = first;
  FOR_EACH (i, visible)
    variable_entry(ir, visible.items[i])->weak = true;
}

void write_variable_entry(emitter *ir, const entry *e) {
  type *variable = e->subject;
  if (!e->bound) {
    open_node(ir->w, e->weak ? "weak" : "unconstrained");
    write_numbered(ir->w, 'a', e->number);
    close_node(ir->w);
  }
  if (variable && has_row(variable)) {
    open_node(ir->w, "bounds");
    write_numbered(ir->w, 'a', e->number);
    write_bounds(ir, variable);
    close_node(ir->w);
  }
}

void write_variable_names(emitter *ir) {
  open_node(ir->w, "written");
  FOR_EACH (i, ir->tables[TABLE_VARIABLES]) {
    entry *e = ir->tables[TABLE_VARIABLES].items[i];
    const symbol *name = written_name(e->subject);
    if (!name)
      continue;
    open_numbered(ir->w, 'a', e->number);
    write_symbol(ir->w, name);
    close_node(ir->w);
  }
  close_node(ir->w);
}
