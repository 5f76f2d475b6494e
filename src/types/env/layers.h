/* The inside of the environment, for the files of this folder: its layers, and the walk through
 * those that may hold a name. */
#ifndef TYPES_ENV_LAYERS_H
#define TYPES_ENV_LAYERS_H

#include "types/env/env.h"
#include "types/graph/store.h"
#include "types/modules/module.h"

typedef struct layer {
  struct layer *below;
  uint32_t position;
  uint8_t space;
  bool is_indexed;     /* a member that is in by_owner, as are those that it hides */
  uint16_t depth;      /* of an opening: how many a search can meet from here on */
  symbol *name;        /* of a binding; NULL for an opening or a barrier */
  struct layer *hides; /* the next binding in the same slot of the name, or the next opening */
  void *meaning;       /* a path, a constructor_decl or a field_decl; for an opening, the module */
  bool *is_idle;       /* to be cleared when a name is found here; or NULL */
  /* A binding ends here. */
  signature *opened; /* NULL for a barrier, which is an opening that ends every search */
  const rival_modules *rivals;
  uint32_t from, to; /* the positions of the items that an opening shows */
} layer;

struct env {
  type_store *ts;
  layer *top, *openings, *spare_bindings, *spare_openings;
  uint32_t height;
  uint32_t predefined;   /* how many layers at the bottom stay in sight behind a barrier */
  map by_owner;          /* see members.c */
  struct census *census; /* see names.c */
  uint32_t counted;      /* how many layers at the bottom are still as the census saw them */
};

/* Values and modules never share a name, nor do types and constructors. */
static inline void **slot_of(symbol *name, name_space space) {
  return &name->slots[space % SYMBOL_SLOTS];
}

/* An item of an opened module, or of an opened signature if `module` is NULL. */
static inline path *through(type_store *ts, path *module, path *ident) {
  return module ? path_dot(ts, module, ident->space, ident->name) : ident;
}

/* A layer that is no part of the stack, and shows all of a module. */
static inline layer whole_module(type_store *ts, path *module) {
  return (layer){.meaning = module, .opened = module_signature(ts, module), .to = UINT32_MAX};
}

static inline void *found_in(const layer *l, void *meaning) {
  if (l->is_idle)
    *l->is_idle = false;
  return meaning;
}

static inline bool shows(const layer *opening, uint32_t position) {
  return opening->from <= position && position < opening->to;
}

/* Walks the bindings of a name and the openings together, from the innermost out. */
typedef struct layer_walk {
  const layer *binding, *opening;
  name_space space;
  uint32_t predefined;
} layer_walk;

static inline layer_walk begin_walk(const env *e, name_space space, symbol *name) {
  return (layer_walk){*slot_of(name, space), e->openings, space, e->predefined};
}

static inline const layer *next_predefined(layer_walk *s) {
  const layer *l = s->binding;
  while (l && (l->position >= s->predefined || l->space != s->space))
    l = l->hides;
  s->binding = l ? l->hides : NULL;
  return l;
}

static inline const layer *next_layer(layer_walk *s) {
  while (s->binding && s->binding->space != s->space)
    s->binding = s->binding->hides;
  const layer **next =
      s->binding && s->binding->position > s->opening->position ? &s->binding : &s->opening;
  const layer *l = *next;
  if (!l->name && !l->opened)
    return next_predefined(s);
  *next = l->hides;
  return l;
}

#endif
