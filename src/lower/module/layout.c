/* Which items of a signature have slots. An external has one too, which holds a function that calls
 * it, so that no value's declaration has to be read. */
#include "lower/module/modules.h"
#include "types/modules/module.h"

typedef struct layout {
  path_list items;
  uint32_t *slots; /* by position in the signature */
} layout;

bool is_alias(lowering *l, path *module) {
  return unfold_module_type(l->ts, module_of(l->ts, module)->type)->kind == MT_ALIAS;
}

bool has_value(lowering *l, path *item) {
  if (item->space == NS_MODULE)
    return item->name && !is_alias(l, item);
  return item->space == NS_VALUE || item->space == NS_CONSTRUCTOR || item->space == NS_CLASS;
}

static const layout *layout_of(lowering *l, signature *sig) {
  layout *made = map_get(&l->slots, sig);
  if (made)
    return made;
  made = NEW(l->b->arena, layout);
  made->slots = NEW_ARRAY(l->b->arena, uint32_t, sig->items.count);
  FOR_EACH (i, sig->items) {
    made->slots[i] = made->items.count;
    if (!sig->items.items[i].hidden && has_value(l, sig->items.items[i].ident))
      VEC_PUSH(l->b->arena, made->items, sig->items.items[i].ident);
  }
  map_put(l->b->arena, &l->slots, sig, made);
  return made;
}

path_list slot_items(lowering *l, signature *sig) {
  return layout_of(l, sig)->items;
}

uint32_t slot_of(lowering *l, signature *sig, const path *item) {
  return layout_of(l, sig)->slots[item_entries(l->ts, sig, item->space, item->name)->position];
}
