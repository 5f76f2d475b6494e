/* Finding constructors and fields. Many may share a name, and the type tells which is meant.
 *
 * A search goes through them from the innermost out. One that is for a given type, and has passed
 * a few, skips ahead by an index from a name and a type to the members. The index is filled only
 * then, so a program without such a name pays nothing for it. */
#include "types/env/layers.h"
#include "types/graph/expand.h"

enum { FEW_RIVALS = 8 };

typedef struct member_query {
  name_space space;
  symbol *name;
  member_test visit;
  void *data;
  path *owner; /* if not NULL, `visit` accepts only members of this type or of its re-exports */
  const layer *layer; /* where the member was found */
} member_query;

/* The type that a chain of re-exports leads to. */
static path *original_type(type_store *ts, path *p) {
  for (;;) {
    guard_depth(ts->ctx);
    p = normal_path(ts, p);
    type *manifest = type_of(ts, p)->manifest;
    const type *head = manifest ? expand_head(ts, manifest) : NULL;
    if (!head || head->kind != TYPE_CONSTR || head->head.path == p)
      return p;
    p = head->head.path;
  }
}

static path *owner_of(name_space space, const void *member) {
  return space == NS_FIELD ? ((const field_decl *)member)->owner
                           : ((const constructor_decl *)member)->owner;
}

static void *member_at(type_store *ts, const layer *opening, uint32_t position,
                       const member_query *q) {
  path *item = through(ts, opening->meaning, opening->opened->items.items[position].ident);
  if (item->space == NS_CONSTRUCTOR)
    return extension_of(ts, item);
  if (q->space == NS_FIELD)
    return find_field(ts, type_of(ts, item), q->name);
  return find_constructor(ts, type_of(ts, item), q->name);
}

/* ---- The index ---- */

/* A layer that has been popped, or has found another use, leaves its entry stale. */
typedef struct indexed_binding {
  const layer *layer;
  const void *member;
  struct indexed_binding *earlier;
} indexed_binding;

/* Within a recursive module, what a type re-exports changes for a while. */
static bool can_skip(const env *e, const member_query *q) {
  return q->owner && !e->ts->has_recursive_modules;
}

static void **entries_for(env *e, const member_query *q, path *owner) {
  path *original = original_type(e->ts, owner);
  return map_slot2(e->ts->arena, &e->by_owner, name_key(q->space, q->name), original);
}

static void index_bindings(env *e, layer *l, const member_query *q) {
  while (l && l->space != q->space)
    l = l->hides;
  if (!l || l->is_indexed)
    return;
  guard_depth(e->ts->ctx);
  index_bindings(e, l->hides, q);
  void **entries = entries_for(e, q, owner_of(q->space, l->meaning));
  indexed_binding entry = {l, l->meaning, *entries};
  *entries = arena_copy(e->ts->arena, &entry, sizeof entry);
  l->is_indexed = true;
}

/* The innermost binding that may answer the query, or NULL. */
static const layer *first_binding_of_owner(env *e, const member_query *q) {
  index_bindings(e, *slot_of(q->name, q->space), q);
  void **entries = entries_for(e, q, q->owner);
  indexed_binding *entry = *entries;
  while (entry && !(entry->layer->is_indexed && entry->layer->meaning == entry->member))
    entry = entry->earlier;
  *entries = entry;
  return entry ? entry->layer : NULL;
}

/* The same among the entries of a module, from `last` back. */
static const sig_entry *first_entry_of_owner(env *e, const layer *opening, const sig_entry *last,
                                             const member_query *q) {
  type_store *ts = e->ts;
  map *index = map_get2(&e->by_owner, last, opening->meaning);
  if (!index) {
    index = NEW(ts->arena, map);
    for (const sig_entry *at = last; at; at = at->earlier) {
      const void *member = member_at(ts, opening, at->position, q);
      const path *original = member ? original_type(ts, owner_of(q->space, member)) : NULL;
      if (original && !map_get(index, original))
        map_put(ts->arena, index, original, (void *)at);
    }
    *map_slot2(ts->arena, &e->by_owner, last, opening->meaning) = index;
  }
  return map_get(index, original_type(ts, q->owner));
}

/* ---- The search ---- */

static bool accepts(const member_query *q, void *member) {
  return member && (!q->visit || q->visit(q->data, member));
}

static void *member_in(env *e, const layer *opening, const member_query *q) {
  const sig_entry *at = signature_entries(e->ts, opening->opened, q->space, q->name);
  for (uint32_t passed = 1; at; passed++) {
    void *member = shows(opening, at->position) ? member_at(e->ts, opening, at->position, q) : NULL;
    if (accepts(q, member))
      return member;
    guard_depth(e->ts->ctx);
    at = at->earlier;
    if (at && passed == FEW_RIVALS && opening->meaning && can_skip(e, q))
      at = first_entry_of_owner(e, opening, at, q);
  }
  return NULL;
}

static inline void *find_member(env *e, path *module, member_query *q) {
  if (module) {
    layer whole = whole_module(e->ts, module);
    return member_in(e, &whole, q);
  }
  layer_walk s = begin_walk(e, q->space, q->name);
  for (uint32_t passed = 0; (q->layer = next_layer(&s));) {
    void *member = q->layer->name ? q->layer->meaning : member_in(e, q->layer, q);
    if (q->layer->name ? accepts(q, member) : member != NULL)
      return member;
    guard_depth(e->ts->ctx);
    if (q->layer->name && ++passed == FEW_RIVALS && can_skip(e, q))
      s.binding = first_binding_of_owner(e, q);
  }
  return NULL;
}

void *env_find_member(env *e, path *module, name_space space, symbol *name, member_test visit,
                      void *data) {
  return find_member(e, module, &(member_query){space, name, visit, .data = data});
}

typedef struct owner_test {
  type_store *ts;
  name_space space;
  path *owner;
} owner_test;

static bool has_owner(void *data, void *member) {
  const owner_test *test = data;
  path *owner = owner_of(test->space, member);
  return owner == test->owner ||
         original_type(test->ts, owner) == original_type(test->ts, test->owner);
}

void *env_find_member_of(env *e, path *module, name_space space, symbol *name, path *owner) {
  owner_test test = {e->ts, space, owner};
  return find_member(e, module, &(member_query){space, name, has_owner, &test, .owner = owner});
}

static bool is_same_member(void *data, void *member) {
  return data == member;
}

void env_use_member(env *e, name_space space, symbol *name, const void *member) {
  member_query q = {space, name, is_same_member, (void *)member, .owner = owner_of(space, member)};
  if (find_member(e, NULL, &q))
    found_in(q.layer, NULL);
}
