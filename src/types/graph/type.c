/* Making type nodes, and finding their variables. */
#include "types/graph/type.h"

#include "diagnostics/kinds/limits.def"
#include "types/graph/row.h"
#include "types/graph/store.h"

enum { ARITY_LIMIT = (1 << 21) - 1 };

type *new_node(type_store *ts, type_kind kind, uint32_t arity) {
  if (arity > ARITY_LIMIT)
    fail_job(ts->ctx, msg_type_too_wide());
  type *t = arena_alloc(ts->nodes, sizeof *t + arity * sizeof(type *));
  *t = (type){.kind = kind, .arity = arity, .level = ts->level};
  ts->work++;
  return t;
}

type *new_var_at(type_store *ts, int32_t level, symbol *name) {
  type *t = new_node(ts, TYPE_VAR, 0);
  t->level = level;
  t->head.name = name;
  return t;
}

type *new_var(type_store *ts) {
  return new_var_at(ts, ts->level, NULL);
}

type *new_arrow(type_store *ts, arg_label label, type *from, type *to) {
  type *t = new_node(ts, TYPE_ARROW, 2);
  t->head.label = label.name;
  t->optional = label.optional;
  t->args[0] = from;
  t->args[1] = to;
  return t;
}

static type *with_args(type *t, type *const *args) {
  for (uint32_t i = 0; i < t->arity; i++)
    t->args[i] = args[i];
  return t;
}

type *new_tuple(type_store *ts, type *const *items, uint32_t count) {
  return with_args(new_node(ts, TYPE_TUPLE, count), items);
}

type *generic_tuple(type_store *ts, type *const *items, uint32_t count) {
  type *tuple = new_tuple(ts, items, count);
  tuple->level = GENERIC_LEVEL;
  return tuple;
}

type *new_constr(type_store *ts, path *constructor, type *const *args, uint32_t count) {
  type *t = new_node(ts, TYPE_CONSTR, count);
  t->head.path = constructor;
  return count ? with_args(t, args) : t;
}

type *new_node_like(type_store *ts, const type *model) {
  type *t = new_node(ts, model->kind, model->arity);
  t->optional = model->optional;
  t->guessed = model->guessed;
  t->head = model->head;
  return t;
}

bool has_loose_bounds(const type *with_row) {
  return !with_row->head.row->is_static && !with_row->head.row->fixed;
}

typedef struct collector {
  type_store *ts;
  uint32_t seen, known;
  type_list *found;
} collector;

static void collect(collector *c, type *t) {
  t = repr(t);
  if (t->mark == c->seen)
    return;
  guard_depth(c->ts->ctx);
  if (is_variable(t) && t->mark != c->known)
    VEC_PUSH(c->ts->arena, *c->found, t);
  t->mark = c->seen;
  for (uint32_t i = 0; i < t->arity; i++)
    collect(c, t->args[i]);
}

void collect_variables(type_store *ts, type *t, type_list *found) {
  collector c = {.ts = ts, .found = found};
  c.seen = new_mark(ts);
  c.known = new_mark(ts);
  FOR_EACH (i, *found)
    repr(found->items[i])->mark = c.known;
  collect(&c, t);
}
