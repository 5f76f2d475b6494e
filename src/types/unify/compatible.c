/* Whether two types could be equal, given all that signatures may hide. A wrong "no" would let a
 * match leave out a GADT case that can occur, so only a proof counts.
 *
 * Suppose that they are equal, and list the pairs that must then be equal too. The proof is a pair
 * whose heads cannot be the same, whatever stands behind the abstract types:
 *
 *   - A variable, or an abstract type that a signature may have sealed, can be anything. Two uses
 *     of one such type have equal arguments only where it is injective.
 *   - A type whose definition is in full view is no other such type.
 *   - A variant or record type that was seen through a signature may re-export another, and then
 *     the two have the same arguments and the same members.
 *   - Two polymorphic variants allow each other's required tags, and two objects each other's
 *     methods.
 *   - Arrows and tuples are equal part by part. Package types are never told apart. */
#include "types/graph/expand.h"
#include "types/graph/row.h"
#include "types/unify/unifier.h"

typedef struct supposition {
  type_store *ts;
  VEC(type_pair) equal;
  map listed;
} supposition;

typedef enum head_class {
  HEAD_UNKNOWN,    /* a variable, or a sealed abstract type */
  HEAD_ORIGINAL,   /* see is_distinct */
  HEAD_DATATYPE,   /* any other variant, record or extensible type */
  HEAD_STRUCTURAL, /* not a name */
} head_class;

bool is_distinct(type_store *ts, path *constructor) {
  const type_decl *decl = type_of(ts, constructor);
  return constructor->kind == PATH_IDENT && !decl->is_opaque && !decl->is_rigid;
}

static head_class classify(type_store *ts, const type *t) {
  if (t->kind != TYPE_CONSTR)
    return t->kind == TYPE_VAR ? HEAD_UNKNOWN : HEAD_STRUCTURAL;
  if (is_distinct(ts, t->head.path))
    return HEAD_ORIGINAL;
  return type_of(ts, t->head.path)->kind == DECL_ABSTRACT ? HEAD_UNKNOWN : HEAD_DATATYPE;
}

static void suppose(supposition *s, type *a, type *b) {
  if (repr(a) != repr(b) && map_add2(s->ts->arena, &s->listed, repr(a), repr(b)))
    VEC_PUSH(s->ts->arena, s->equal, (type_pair){a, b});
}

/* Each function from here on returns true if it has a proof, and else adds to the list. */

static bool lists_clash(supposition *s, type_list a, type_list b) {
  for (uint32_t i = 0; a.count == b.count && i < a.count; i++)
    suppose(s, a.items[i], b.items[i]);
  return a.count != b.count;
}

static bool parts_clash(supposition *s, type *a, type *b) {
  return lists_clash(s, (type_list){a->args, a->arity, 0}, (type_list){b->args, b->arity, 0});
}

static bool members_clash(supposition *s, const type_decl *a, const type_decl *b);

static bool constructors_clash(supposition *s, const constructor_decl *a,
                               const constructor_decl *b) {
  if (a->name != b->name || a->is_gadt != b->is_gadt || !a->inline_record != !b->inline_record)
    return true;
  if (a->is_gadt)
    suppose(s, a->result, b->result);
  return a->inline_record ? members_clash(s, a->inline_record, b->inline_record)
                          : lists_clash(s, a->args, b->args);
}

static bool members_clash(supposition *s, const type_decl *a, const type_decl *b) {
  bool clash = a->kind != b->kind || a->fields.count != b->fields.count ||
               a->constructors.count != b->constructors.count;
  for (uint32_t i = 0; !clash && i < a->fields.count; i++) {
    const field_decl *x = a->fields.items[i], *y = b->fields.items[i];
    clash = x->name != y->name || x->is_mutable != y->is_mutable || x->is_atomic != y->is_atomic;
    suppose(s, x->type, y->type);
  }
  for (uint32_t i = 0; !clash && i < a->constructors.count; i++)
    clash = constructors_clash(s, a->constructors.items[i], b->constructors.items[i]);
  return clash;
}

static bool required_tags_clash(supposition *s, type *variant, type *other) {
  FOR_EACH (i, variant->head.row->fields) {
    tag_spec tag = variant_tag(variant, &variant->head.row->fields.items[i]);
    const row_field *there = tag.present ? row_find(other->head.row, tag.tag) : NULL;
    if (there ? (tag.constant ? there->count : there->constant)
              : tag.present && other->head.row->closed)
      return true;
    for (uint32_t k = 0; there && k < there->count; k++)
      suppose(s, tag.types.items[0], other->args[there->first + k]);
  }
  return false;
}

static bool structures_clash(supposition *s, type *a, type *b) {
  if (a->kind != b->kind)
    return true;
  if (has_row(a))
    return required_tags_clash(s, a, b) || required_tags_clash(s, b, a);
  if (a->kind == TYPE_TUPLE && !has_components(a, b->head.labels, b->arity))
    return true;
  /* A unit that is compiled with -nolabels can equate arrows that differ in a plain label. */
  if (a->kind == TYPE_ARROW && (a->optional || b->optional) &&
      !same_label(arrow_label(a), arrow_label(b)))
    return true;
  return a->kind != TYPE_PACKAGE && parts_clash(s, a, b);
}

/* No type can stand for a universal without taking it as an argument. */
static bool universal_clashes(const type *other) {
  return other->kind != TYPE_UNIVERSAL && other->kind != TYPE_VAR &&
         (other->kind != TYPE_CONSTR || !other->arity);
}

static bool heads_clash(supposition *s, type *a, type *b) {
  if (a->kind == TYPE_POLY || b->kind == TYPE_POLY) {
    suppose(s, a->kind == TYPE_POLY ? a->args[0] : a, b->kind == TYPE_POLY ? b->args[0] : b);
    return false;
  }
  if (a->kind == TYPE_UNIVERSAL || b->kind == TYPE_UNIVERSAL)
    return universal_clashes(a) || universal_clashes(b);
  head_class left = classify(s->ts, a), right = classify(s->ts, b);
  if (a->kind == TYPE_CONSTR && is_constr(b, a->head.path)) {
    for (uint32_t i = 0; i < a->arity && i < b->arity; i++)
      if (left != HEAD_UNKNOWN || is_injective(variance_of_part(s->ts, a, i)))
        suppose(s, a->args[i], b->args[i]);
    return false;
  }
  if (left == HEAD_UNKNOWN || right == HEAD_UNKNOWN)
    return false;
  if (left == HEAD_STRUCTURAL || right == HEAD_STRUCTURAL)
    return structures_clash(s, a, b);
  return (left == HEAD_ORIGINAL && right == HEAD_ORIGINAL) || parts_clash(s, a, b) ||
         members_clash(s, type_of(s->ts, a->head.path), type_of(s->ts, b->head.path));
}

bool compatible(type_store *ts, type *a, type *b) {
  supposition s = {.ts = ts};
  suppose(&s, a, b);
  FOR_EACH (i, s.equal) {
    guard_depth(ts->ctx);
    type_pair next = s.equal.items[i];
    if (heads_clash(&s, expand_private_head(ts, next.from), expand_private_head(ts, next.to)))
      return false;
  }
  return true;
}
