/* Making signatures and module types, and finding the items of a signature by name. */
#include "types/modules/module.h"

#include "types/graph/store.h"

/* Each table is brought up to date when it is searched. */
typedef struct signature_index {
  map items, members;
  uint32_t items_done, members_done;
  bool repeats;
  member_lister list;
  void *data;
} signature_index;

signature *new_signature(type_store *ts, sig_item_list items) {
  signature *sig = NEW(ts->arena, signature);
  *sig = (signature){items, NEW(ts->arena, signature_index), .batch = ts->batch};
  FOR_EACH (i, items)
    if (items.items[i].ident->batch < sig->batch)
      sig->batch = items.items[i].ident->batch;
  return sig;
}

bool borrow_items(signature *lender) {
  enum { FEW_ITEMS = 32 };
  if (!lender->can_lend || lender->items.count <= FEW_ITEMS)
    return false;
  lender->can_lend = false;
  return lender->shares_identifiers = true;
}

signature *extend_borrowed(type_store *ts, const signature *lender, sig_item_list more) {
  signature *sig = arena_copy(ts->arena, lender, sizeof *sig);
  FOR_EACH (i, more)
    VEC_PUSH(ts->arena, sig->items, more.items[i]);
  return sig;
}

static module_type *new_module_type(type_store *ts, module_type model) {
  return arena_copy(ts->arena, &model, sizeof model);
}

module_type *signature_type(type_store *ts, signature *sig) {
  return new_module_type(ts, (module_type){.kind = MT_SIGNATURE, .signature = sig});
}

module_type *named_module_type(type_store *ts, module_type_kind kind, path *p) {
  return new_module_type(ts, (module_type){.kind = kind, .path = p});
}

module_type *functor_type(type_store *ts, path *param, module_type *result) {
  return new_module_type(ts, (module_type){.kind = MT_FUNCTOR, .param = param, .result = result});
}

/* Returns whether the name was there already. */
static bool enter(type_store *ts, map *table, name_space space, const symbol *name, uint32_t at) {
  void **slot = map_slot2(ts->arena, table, name_key(space, name), NULL);
  sig_entry *entry = NEW(ts->arena, sig_entry);
  *entry = (sig_entry){at, *slot, NULL};
  *slot = entry;
  return entry->earlier != NULL;
}

static bool is_visible(sig_item item) {
  return !item.hidden && item.ident->name;
}

static const map *item_table(type_store *ts, signature *sig) {
  signature_index *index = sig->index;
  if (index->items_done < sig->items.count)
    map_reserve(ts->arena, &index->items, sig->items.count);
  for (; index->items_done < sig->items.count; index->items_done++) {
    sig_item item = sig->items.items[index->items_done];
    if (is_visible(item))
      index->repeats |=
          enter(ts, &index->items, item.ident->space, item.ident->name, index->items_done);
  }
  return &index->items;
}

bool repeats_a_name(type_store *ts, signature *sig) {
  item_table(ts, sig);
  return sig->index->repeats;
}

void unshare_index(type_store *ts, signature *sig) {
  sig->index = NEW(ts->arena, signature_index);
}

void find_members_by(signature *sig, member_lister list, void *data) {
  sig->index->list = list;
  sig->index->data = data;
}

void enter_member(type_store *ts, signature *sig, name_space space, symbol *name, uint32_t at) {
  enter(ts, &sig->index->members, space, name, at);
}

static void enter_members(type_store *ts, signature_index *index, path *ident, uint32_t at) {
  if (ident->space == NS_CONSTRUCTOR)
    enter(ts, &index->members, NS_CONSTRUCTOR, ident->name, at);
  if (ident->space != NS_TYPE || (index->list && index->list(index->data, at)))
    return;
  const type_decl *decl = type_of(ts, ident);
  FOR_EACH (i, decl->constructors)
    enter(ts, &index->members, NS_CONSTRUCTOR, decl->constructors.items[i]->name, at);
  FOR_EACH (i, decl->fields)
    enter(ts, &index->members, NS_FIELD, decl->fields.items[i]->name, at);
}

static const map *member_table(type_store *ts, signature *sig) {
  signature_index *index = sig->index;
  for (uint32_t i; (i = index->members_done) < sig->items.count; index->members_done = i + 1)
    if (is_visible(sig->items.items[i]))
      enter_members(ts, index, sig->items.items[i].ident, i);
  return &index->members;
}

/* The index also has the items of a signature that has borrowed those of `sig`. */
static const sig_entry *own_entries(const signature *sig, const map *table, const void *key) {
  const sig_entry *entry = map_get(table, key);
  while (entry && entry->position >= sig->items.count)
    entry = entry->earlier;
  return entry;
}

const sig_entry *item_entries(type_store *ts, signature *sig, name_space space, symbol *name) {
  return own_entries(sig, item_table(ts, sig), name_key(space, name));
}

const sig_entry *signature_entries(type_store *ts, signature *sig, name_space space, symbol *name) {
  if (space != NS_CONSTRUCTOR && space != NS_FIELD)
    return item_entries(ts, sig, space, name);
  return own_entries(sig, member_table(ts, sig), name_key(space, name));
}

path *entry_path(type_store *ts, path *module, const signature *sig, const sig_entry *entry) {
  if (entry->component && entry->component->parent == module)
    return entry->component;
  const path *ident = sig->items.items[entry->position].ident;
  return ((sig_entry *)entry)->component = path_dot(ts, module, ident->space, ident->name);
}

path *signature_find(type_store *ts, signature *sig, name_space space, symbol *name) {
  const sig_entry *entry = name ? item_entries(ts, sig, space, name) : NULL;
  return entry ? sig->items.items[entry->position].ident : NULL;
}
