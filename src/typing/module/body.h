/* The items of a structure or a signature, while it is being typed. */
#ifndef TYPING_MODULE_BODY_H
#define TYPING_MODULE_BODY_H

#include "typing/module/rules.h"

/* What an item adds to its structure or signature. */
typedef struct body_entry {
  sig_item item;
  bool shadowable;
  uint32_t previous; /* 1 + the index of the definition that had the name before, or 0 */
  uint32_t next;     /* likewise, the one that was first in its bucket before */
} body_entry;

/* A name that a failed item would have defined; see stand_in.c. */
typedef struct lost_name {
  symbol *name; /* NULL for the unknown names of an `open` or an `include` */
  path *ident;  /* its stand-in, or NULL */
} lost_name;

struct body {
  typer *t;
  arena *arena;
  body_kind kind;
  bool nested; /* not a whole unit */
  module_setting setting;
  sig_reading reading;
  signature *borrowed; /* the items of a leading `include`, which `defined` omits; or NULL */
  VEC(body_entry) defined;
  uint32_t *buckets; /* by name: 1 + the index of the latest definition that is not hidden, or 0 */
  uint32_t bucket_count;
  titem_list typed;
  type_list weak;
  VEC(lost_name) lost;
};

/* body.c */
body nested_body(typer *t, body_kind kind);
void add_nested_items(body *b, item_list items);

/* All that the body defines, with what is shadowed marked hidden. */
sig_item_list body_definitions(const body *b);

/* The signature of those that are not hidden. If hides_types, its identifiers are new ones. */
signature *exported_signature(typer *t, sig_item_list items);
bool hides_types(sig_item_list items);

/* stand_in.c: before an item, so that failed_on_stand_in can tell which ones it has used. */
void watch_stand_ins(const body *b);

/* structure.c and signature.c: one item. */
titem *type_structure_item(body *b, const item *it);
sig_item_list include_signature(body *b, const module_type_expr *e);
sig_item_list type_signature_item(typer *t, const item *it, sig_reading how);

tmodule *type_structure(typer *t, const module_expr *m, module_setting where);
signature *type_signature(typer *t, item_list items, sig_reading how);

/* Binds new identifiers for the items of `sig`. */
sig_item_list bind_signature(typer *t, signature *sig, bool hidden);

/* Evaluates a module for `open`: binds its items, as hidden ones. */
sig_item_list open_module(typer *t, const tmodule *m);

static inline sig_item_list single_item(typer *t, sig_item only) {
  return (sig_item_list){arena_copy(t->tree, &only, sizeof only), 1, 1};
}

#endif
