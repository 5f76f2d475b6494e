/* A copying collection of the young type nodes. */
#include "types/graph/nursery.h"

#include "types/graph/expand.h"

#include <string.h>

void open_nursery(type_store *ts) {
  if (!ts->nursery)
    ts->nursery = arena_create(ts->ctx);
  ts->nodes = ts->nursery;
  ts->young = (uintptr_t)ts->nursery->next;
  ts->young_size = (uintptr_t)ts->nursery->end - ts->young;
}

/* The young node becomes a link to its copy, which keeps sharing and cycles. */
static type *move_out(type_store *ts, type *t) {
  t = repr(t);
  if (!is_young(ts, t))
    return t;
  guard_depth(ts->ctx);
  type *copy = arena_copy(ts->arena, t, sizeof *t + t->arity * sizeof(type *));
  t->kind = TYPE_LINK; /* not on the trail, which would outlast the node */
  t->head.link = copy;
  for (uint32_t i = 0; i < copy->arity; i++)
    copy->args[i] = move_out(ts, copy->args[i]);
  return copy;
}

/* All nodes are kept too if they have spilt into another chunk. */
static bool can_take_back(const type_store *ts) {
  return ts->young_size && ts->young + ts->young_size == (uintptr_t)ts->nursery->end;
}

void promote_schemes(type_store *ts, sig_item_list values) {
  if (!can_take_back(ts)) {
    abandon_nursery(ts);
    return;
  }
  FOR_EACH (i, values) {
    value_decl *decl = value_of(ts, values.items[i].ident);
    decl->type = move_out(ts, decl->type);
  }
}

void close_nursery(type_store *ts) {
  arena *nursery = ts->nursery;
  if (can_take_back(ts)) {
    size_t used = (uintptr_t)nursery->next - ts->young;
    nursery->next -= used;
    memset(nursery->next, 0, used);
    forget_expansions(ts);
  }
  abandon_nursery(ts);
}

void abandon_nursery(type_store *ts) {
  ts->nodes = ts->arena;
  ts->young_size = 0;
}
