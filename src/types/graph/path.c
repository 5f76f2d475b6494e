/* Making paths, each of them once. */
#include "types/graph/path.h"

#include "types/graph/expand.h"
#include "types/graph/store.h"

void start_batch(type_store *ts) {
  enum { LAST_BATCH = (1 << 23) - 1 };
  ts->batch += ts->batch < LAST_BATCH;
}

path_cache *cache_of(type_store *ts, path *p) {
  if (!p->cache)
    p->cache = NEW(ts->arena, path_cache);
  return p->cache;
}

path *new_ident(type_store *ts, name_space space, symbol *name, int32_t scope, void *decl) {
  path *p = NEW(ts->arena, path);
  *p = (path){PATH_IDENT, space, .batch = ts->batch, .scope = scope, .name = name, .decl = decl};
  return p;
}

path *new_lazy_ident(type_store *ts, name_space space, symbol *name, int32_t scope,
                     const thunk *how, void *data) {
  path *p = new_ident(ts, space, name, scope, NULL);
  p->thunk = how;
  p->thunk_data = data;
  return p;
}

static path *compound(type_store *ts, const void *key, path model) {
  void **slot = map_slot2(ts->arena, &ts->compound_paths, model.parent, key);
  if (!*slot) {
    path *p = arena_copy(ts->arena, &model, sizeof model);
    path_cache *of_parent = cache_of(ts, model.parent);
    VEC_PUSH(ts->arena, of_parent->derived, p);
    *slot = p;
  }
  return *slot;
}

path *path_dot(type_store *ts, path *parent, name_space space, symbol *name) {
  path model = {.kind = PATH_DOT, .space = space, .scope = parent->scope, .name = name};
  model.parent = parent;
  model.batch = parent->batch;
  return compound(ts, name_key(space, name), model);
}

path *path_apply(type_store *ts, path *functor, path *argument) {
  int32_t scope = functor->scope > argument->scope ? functor->scope : argument->scope;
  path model = {.kind = PATH_APPLY, .space = NS_MODULE, .scope = scope};
  model.parent = functor;
  model.argument = argument;
  model.batch = functor->batch > argument->batch ? functor->batch : argument->batch;
  return compound(ts, argument, model);
}

static void forget(type_store *ts, path *p) {
  guard_depth(ts->ctx);
  p->decl = NULL;
  if (!p->cache)
    return;
  if (p->cache->last_name)
    ts->chains_version++;
  p->cache->last_name = NULL;
  p->cache->normal = NULL;
  p->cache->components = NULL;
  p->cache->prefixing = NULL;
  FOR_EACH (i, p->cache->derived)
    forget(ts, p->cache->derived.items[i]);
}

void redefine_ident(type_store *ts, path *ident, void *decl) {
  forget(ts, ident);
  ident->decl = decl;
  forget_expansions(ts);
}

static path *remembered_end(const type_store *ts, const path *name) {
  return name->cache && name->cache->chains_version == ts->chains_version ? name->cache->last_name
                                                                          : NULL;
}

path *end_of_chain(type_store *ts, path *name, path *(*next)(type_store *ts, path *name)) {
  path *last = name;
  uint32_t steps = 0;
  for (path *later; (later = remembered_end(ts, last)) || (later = next(ts, last)); last = later) {
    guard_depth(ts->ctx);
    if (++steps > LONGEST_CHAIN)
      return NULL;
  }
  for (path *later; name != last; name = later) {
    later = remembered_end(ts, name) ? remembered_end(ts, name) : next(ts, name);
    cache_of(ts, name)->last_name = last;
    name->cache->chains_version = ts->chains_version;
  }
  return last;
}

path *path_root(path *p) {
  while (p->kind != PATH_IDENT)
    p = p->parent;
  return p;
}
