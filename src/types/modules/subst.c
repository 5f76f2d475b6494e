/* Substitutions, and their effect on paths. */
#include "types/modules/subst.h"

#include "types/graph/store.h"
#include "types/modules/module.h"

struct subst {
  const subst *outer;
  map replacements;
  signature *prefixed; /* its identifiers become components of `prefix` */
  path *prefix;
  uint32_t oldest;        /* no path of an earlier batch is replaced, here or in `outer` */
  bool has_type_function; /* here or in `outer` */
};

bool only_renames(const subst *s) {
  return !s || !s->has_type_function;
}

subst *subst_new(type_store *ts, const subst *outer) {
  subst *s = NEW(ts->arena, subst);
  s->outer = outer;
  s->oldest = outer ? outer->oldest : UINT32_MAX;
  s->has_type_function = !only_renames(outer);
  return s;
}

subst *subst_prefixing(type_store *ts, const subst *outer, signature *sig, path *module) {
  subst *s = subst_new(ts, outer);
  s->prefixed = sig;
  s->prefix = module;
  if (sig->batch < s->oldest)
    s->oldest = sig->batch;
  return s;
}

signature *prefixed_signature(const subst *prefixing) {
  return prefixing->prefixed;
}

static replacement *replace(type_store *ts, subst *s, const path *from) {
  if (from->batch < s->oldest)
    s->oldest = from->batch;
  replacement *r = NEW(ts->arena, replacement);
  map_put(ts->arena, &s->replacements, from, r);
  return r;
}

void subst_add(type_store *ts, subst *s, path *from, path *to) {
  replace(ts, s, from)->path = to;
}

subst *subst_of(type_store *ts, const subst *outer, path *from, path *to) {
  subst *s = subst_new(ts, outer);
  subst_add(ts, s, from, to);
  return s;
}

void subst_add_type(type_store *ts, subst *s, path *from, type_list params, type *body) {
  *replace(ts, s, from) = (replacement){.params = params, .body = body};
  s->has_type_function = true;
}

void subst_add_module_type(type_store *ts, subst *s, path *from, module_type *to) {
  *replace(ts, s, from) =
      (replacement){.path = to->kind == MT_IDENT ? to->path : NULL, .module_type = to};
}

const replacement *subst_replacement(const subst *s, const path *p) {
  for (; s && p->batch >= s->oldest; s = s->outer) {
    const replacement *r = map_get(&s->replacements, p);
    if (r)
      return r->path ? NULL : r;
  }
  return NULL;
}

static path *replaced_whole(type_store *ts, const subst *s, path *p) {
  for (; s && p->batch >= s->oldest; s = s->outer) {
    const replacement *r = map_get(&s->replacements, p);
    if (r && r->path)
      return r->path;
    if (s->prefixed && p->kind == PATH_IDENT &&
        signature_find(ts, s->prefixed, p->space, p->name) == p)
      return path_dot(ts, s->prefix, p->space, p->name);
  }
  return NULL;
}

path *subst_path(type_store *ts, const subst *s, path *p) {
  if (!s || p->batch < s->oldest || (p->is_global && p->space != NS_MODULE))
    return p;
  path *whole = replaced_whole(ts, s, p);
  if (whole || p->kind == PATH_IDENT)
    return whole ? whole : p;
  guard_depth(ts->ctx);
  path *parent = subst_path(ts, s, p->parent);
  if (p->kind == PATH_APPLY)
    return path_apply(ts, parent, subst_path(ts, s, p->argument));
  return parent == p->parent ? p : path_dot(ts, parent, p->space, p->name);
}
