/* The run-time layout of modules: which items take a slot, and in what order. */
#include "types/modules/layout.h"

#include "types/graph/store.h"
#include "types/modules/module.h"

static bool has_slot(type_store *ts, path *item) {
  if (item->space == NS_VALUE)
    return !value_of(ts, written_item(ts, item))->primitive;
  if (item->space == NS_MODULE)
    return module_of(ts, item)->type->kind != MT_ALIAS;
  return item->space == NS_CONSTRUCTOR || item->space == NS_CLASS;
}

/* The next item from *position on that is there at run time, or NULL. */
static path *next_slot(type_store *ts, const signature *sig, uint32_t *position) {
  while (*position < sig->items.count) {
    sig_item item = sig->items.items[(*position)++];
    if (!item.hidden && has_slot(ts, item.ident))
      return item.ident;
  }
  return NULL;
}

static bool same_slots(type_store *ts, const signature *a, const signature *b) {
  for (uint32_t i = 0, j = 0;;) {
    path *x = next_slot(ts, a, &i);
    path *y = next_slot(ts, b, &j);
    if (!x || !y)
      return x == y;
    if (x->space != y->space || x->name != y->name)
      return false;
    if (x->space == NS_MODULE && !same_layout(ts, module_of(ts, x)->type, module_of(ts, y)->type))
      return false;
  }
}

bool same_layout(type_store *ts, module_type *a, module_type *b) {
  guard_depth(ts->ctx);
  a = module_type_shape(ts, a);
  b = module_type_shape(ts, b);
  /* Two kinds can only match where one side is an abstract module type that the other defines. */
  if (a == b || a->kind != b->kind)
    return true;
  if (a->kind == MT_SIGNATURE)
    return same_slots(ts, a->signature, b->signature);
  if (a->kind != MT_FUNCTOR)
    return true;
  if (a->param && b->param &&
      !same_layout(ts, module_of(ts, a->param)->type, module_of(ts, b->param)->type))
    return false;
  return same_layout(ts, a->result, b->result);
}
