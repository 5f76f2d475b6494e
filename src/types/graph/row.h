/* Rows: the tags of polymorphic variants, and with them the methods of objects (see object.h).
 *
 * There is no separate row variable. A variant such as [> `A ] or [< `A | `B ] is itself a variable
 * that carries bounds: it is generalised and instantiated like one, and unification links it to a
 * node with tighter bounds. A variant is thus one of:
 *
 *   static    closed, with every tag present: a plain structural type
 *   flexible  not static and not fixed: a variable
 *   fixed     not static, and its last arg is an abstract type that stands for the unknown choice,
 *             as in `type t = private [> `A ]`; it equals only variants with that same last arg */
#ifndef TYPES_ROW_H
#define TYPES_ROW_H

#include "types/graph/type.h"

typedef struct row_field {
  symbol *tag;
  bool present;  /* in the lower bound; otherwise it is only allowed */
  bool constant; /* it takes no argument; a tag that is not present may also list types, with `&` */
  bool matched;  /* it comes from a pattern, so its types are unified instead of conjoined */
  uint32_t first, count; /* its types, among the node's args; a present tag has at most one */
} row_field;

typedef VEC(row_field) row_field_list;

typedef struct row {
  bool closed; /* there are no other tags */
  bool fixed;
  bool pinned; /* a variable that is about to be quantified, so its bounds must not change */
  bool is_static;
  bool named; /* an arg after those of the fields names a class */
  int32_t
      self_scope; /* of the self type of a class that is being typed: its lowest level; else 0 */
  row_field_list fields;     /* in the order of the args; see fields_in_order */
  struct row_growth *growth; /* NULL unless tags were added in place */
} row;

/* A field with its types, from which to build a variant. */
typedef struct tag_spec {
  symbol *tag;
  bool present, constant, matched;
  type_list types;
} tag_spec;

typedef VEC(tag_spec) tag_list;

/* Whether unification may tighten the bounds of this variant. */
static inline bool is_flexible(const type *variant) {
  return is_variable(variant) && !variant->head.row->pinned;
}

int tag_order(const symbol *a, const symbol *b);

/* At run time a tag is this 31-bit hash of its name, so one type cannot hold two that collide. The
 * result is a key for a map. */
const void *tag_key(const symbol *tag);

/* All of a row but its fields. `name` and `fixed_by` may be NULL. */
typedef struct row_shape {
  bool closed;
  int32_t self_scope;
  type *name, *fixed_by;
} row_shape;

type *new_row(type_store *ts, type_kind kind, tag_list tags, row_shape shape);

/* The same bounds in a new node: fixed by `choice`, or no longer fixed. */
type *fixed_row_like(type_store *ts, type *flexible, type *choice);
type *flexible_row_like(type_store *ts, type *fixed);

/* The type (args) c of an object type that was written (args) #c, or NULL. */
type *row_name(const type *t);

/* Sorts `tags`, which must be distinct. `fixed` is the abstract type of a fixed variant or NULL. */
type *new_variant(type_store *ts, tag_list tags, bool closed, type *fixed);

tag_spec variant_tag(type *variant, const row_field *field);
tag_list variant_tags(type_store *ts, type *variant);

/* The abstract type of a fixed variant, or NULL. */
type *variant_fixed_by(const type *variant);

/* For an expansion of a private row type, a new application of that type's name; else `t`. */
type *fold_private_row(type_store *ts, type *t);
/* NULL when the row, or the sorted list, does not have the tag. */
const row_field *row_find(const row *r, const symbol *tag);
const row_field *find_sorted_field(row_field_list fields, const symbol *tag);

/* Gives a flexible variant new bounds, made of its own types, wherever it occurs. */
void variant_restrict(type_store *ts, type *variant, tag_list tags, bool closed);

/* ---- wide_row.c ---- */

/* Up to this many tags, a row is copied to get another. */
enum { WIDE_ROW = 32 };

/* For an open, flexible row: a node with its bounds that has room for so many more args. That is
 * the row itself if it can be, and otherwise a new node. */
type *row_with_room(type_store *ts, type *flexible, uint32_t args);
/* These take such a node, and a tag that it does not have. */
bool collides_with_a_tag(const type *roomy, const symbol *tag);
void append_tag(type_store *ts, type *roomy, tag_spec spec);

/* Links such a node to an ordinary one, whose args are in the order of the tags, and returns that.
 */
type *stop_growing(type_store *ts, type *roomy);

/* The slow paths of row_find and fields_in_order. */
const row_field *find_in_grown_row(const row *r, const symbol *tag);
row_field_list sort_grown_row(const row *r);

/* Sorted by tag_order. */
static inline row_field_list fields_in_order(const row *r) {
  return r->growth ? sort_grown_row(r) : r->fields;
}

/* The type of a tag or a method, if `t` abbreviates a wide row that requires it and gives it one;
 * else NULL. It costs less than an expansion, which copies the types of all the others. */
type *part_of_wide_row(type_store *ts, type *t, type_kind kind, const symbol *tag);

#endif
