/* What declare.c, which lists the items of a signature, leaves for the files that read one. */
#ifndef LOAD_ON_DEMAND_PENDING_H
#define LOAD_ON_DEMAND_PENDING_H

#include "load/on_demand/on_demand.h"
#include "syntax/outline/outline.h"

/* The names in scope, from the inside out. Each link is a module that is opened, the parameter of
 * a functor, or else the items of `sig` from `from` up to `to`. */
typedef struct replayed_scope {
  const struct replayed_scope *outer;
  path *opened, *param;
  signature *sig;
  uint32_t from, to;
} replayed_scope;

typedef struct lazy_signature {
  thunk force; /* serves all its items; first, so that the thunk leads back here */
  typer *t;
  const library_interface *interface;
  signature *sig;
  uint32_t nesting; /* how many signatures around it were outlined */
} lazy_signature;

typedef struct pending_item {
  const lazy_signature *owner;
  const replayed_scope *outer;
  uint32_t from;            /* it sees the items of its signature from there to `position` */
  uint32_t position, count; /* of the items that it defines */
  int32_t level;
  span loc;
  const item *parsed;        /* NULL if only its outline is known */
  span body;                 /* see outline_item; dropped if the parser has to take over */
  struct split_group *split; /* of a group whose types may be read apart; else NULL */
  bool is_skimmed;           /* its members have been found in its text */
} pending_item;

static inline const replayed_scope *keep_scope(typer *t, replayed_scope scope) {
  return arena_copy(t->ctx->arena, &scope, sizeof scope);
}

/* It sees the items before `horizon`. */
static inline replayed_scope scope_of(const pending_item *p, uint32_t horizon) {
  return (replayed_scope){p->outer, .sig = p->owner->sig, p->from, horizon};
}

static inline void announce(const library_interface *interface, const item *it) {
  if (interface->on_read)
    interface->on_read(interface, it);
}

/* declare.c. NULL if the items have to be read whole. */
signature *declare_nested(const library_interface *interface, item_list items,
                          const replayed_scope *outer);

/* declare.c: the same for p->body, without parsing it. It fails if an item does. */
signature *declare_body(const pending_item *p, const replayed_scope *outer);

/* read.c: types the item, and leaves the level after it in p->level. For an `open`, the one item
 * is the module. `part_of` is the group that has these definitions among others, or NULL. */
sig_item_list type_pending(pending_item *p, const pending_item *part_of);

/* force.c: gives a declaration to each identifier of `declared` that lacks one, from its like in
 * `typed`. */
void adopt_declarations(type_store *ts, sig_item_list typed, const sig_item *declared);

/* force.c: the thunk of a lazy_signature. */
void *force_item(type_store *ts, const thunk *self, path *ident);

/* split.c */
struct split_group *split_at(arena *memory, offset_list joints);

/* split.c: false if the group has to be read whole instead. */
bool read_apart(pending_item *group, path *ident);

#endif
