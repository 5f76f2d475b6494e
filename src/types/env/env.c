/* The environment, as a stack of layers: bindings, opened signatures and barriers. */
#include "types/env/layers.h"

static layer *push(env *e, layer **spare, size_t size) {
  layer *l = *spare ? *spare : arena_alloc(e->ts->arena, size);
  *spare = l->below;
  l->below = e->top;
  l->position = e->height++;
  l->is_idle = NULL;
  return e->top = l;
}

static void bind(env *e, name_space space, symbol *name, void *meaning) {
  void **slot = slot_of(name, space);
  layer *l = push(e, &e->spare_bindings, offsetof(layer, opened));
  l->space = space;
  l->name = name;
  l->hides = *slot;
  l->meaning = meaning;
  *slot = l;
}

static void push_opening(env *e, path *module, signature *sig) {
  layer *l = push(e, &e->spare_openings, sizeof *l);
  *l = (layer){l->below, l->position, .hides = e->openings, .meaning = module, .opened = sig};
  l->depth = sig ? e->openings->depth + 1 : 0;
  l->to = UINT32_MAX;
  e->openings = l;
}

env *env_create(type_store *ts) {
  env *e = NEW(ts->arena, env);
  e->ts = ts;
  FOR_EACH (i, ts->predef.all)
    env_add(e, ts->predef.all.items[i]);
  e->predefined = e->height;
  env_isolate(e);
  return e;
}

env_mark env_save(const env *e) {
  return e->height;
}

void env_restore(env *e, env_mark mark) {
  if (mark < e->counted)
    e->counted = mark;
  for (; e->height > mark; e->height--) {
    layer *l = e->top;
    if (l->name)
      *slot_of(l->name, l->space) = l->hides;
    else
      e->openings = l->hides;
    e->top = l->below;
    l->is_indexed = false;
    layer **spare = l->name ? &e->spare_bindings : &e->spare_openings;
    l->below = *spare;
    *spare = l;
  }
}

void env_isolate(env *e) {
  push_opening(e, NULL, NULL);
}

void env_add_members(env *e, path *type_ident) {
  const type_decl *decl = type_of(e->ts, type_ident);
  FOR_EACH (i, decl->constructors)
    bind(e, NS_CONSTRUCTOR, decl->constructors.items[i]->name, decl->constructors.items[i]);
  FOR_EACH (i, decl->fields)
    bind(e, NS_FIELD, decl->fields.items[i]->name, decl->fields.items[i]);
}

void env_add_as(env *e, symbol *name, path *p) {
  bind(e, p->space, name, p->space == NS_CONSTRUCTOR ? decl_of(e->ts, p) : p);
}

void env_add(env *e, path *ident) {
  if (ident->name)
    env_add_as(e, ident->name, ident);
  if (ident->space == NS_TYPE && (ident->decl || ident->thunk))
    env_add_members(e, ident);
}

/* Each opening slows every later search, so past a number of them the items are bound instead. */
static void open_items(env *e, path *module, signature *sig) {
  enum { MOST_OPENINGS = 64 };
  if (e->openings->depth < MOST_OPENINGS) {
    push_opening(e, module, sig);
    return;
  }
  FOR_EACH (i, sig->items) {
    sig_item item = sig->items.items[i];
    if (item.hidden || !item.ident->name)
      continue;
    path *p = through(e->ts, module, item.ident);
    env_add_as(e, p->name, p);
    if (p->space == NS_TYPE)
      env_add_members(e, p);
  }
}

void env_open(env *e, path *module) {
  open_items(e, module, module_signature(e->ts, module));
}

void env_open_behind(env *e, path *module, const rival_modules *rivals) {
  push_opening(e, module, module_signature(e->ts, module));
  e->openings->rivals = rivals;
}

void env_open_items(env *e, signature *sig, uint32_t from, uint32_t to) {
  push_opening(e, NULL, sig);
  e->openings->from = from;
  e->openings->to = to;
}

void env_watch(env *e, env_mark since, bool *is_idle) {
  for (layer *l = e->top; l->position >= since; l = l->below)
    l->is_idle = is_idle;
}

static path *opened_item(type_store *ts, const layer *opening, name_space space, symbol *name) {
  const sig_entry *at = item_entries(ts, opening->opened, space, name);
  while (at && !shows(opening, at->position))
    at = at->earlier;
  if (!at)
    return NULL;
  const rival_modules *rivals = space == NS_MODULE ? opening->rivals : NULL;
  path *rival = rivals ? rivals->find(rivals, name) : NULL;
  if (rival || !opening->meaning)
    return rival ? rival : opening->opened->items.items[at->position].ident;
  return entry_path(ts, opening->meaning, opening->opened, at);
}

path *env_find(env *e, name_space space, symbol *name) {
  layer_walk s = begin_walk(e, space, name);
  for (const layer *l; (l = next_layer(&s));) {
    path *found = l->name ? l->meaning : opened_item(e->ts, l, space, name);
    if (found)
      return found_in(l, found);
  }
  return NULL;
}
