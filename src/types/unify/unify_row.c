/* Unification of polymorphic variants: their bounds meet, then the types of their common tags.
 * Object types go the same way, with their methods as tags. */
#include "types/graph/row.h"
#include "types/unify/unifier.h"

typedef struct meeting {
  unifier *u;
  type *a, *b;
  arena *scratch; /* of `tags`, which serve only to make the common variant */
  tag_list tags;
  VEC(type_pair) pending; /* to be unified once the variants are one, since they may be cyclic */
  type_list added;        /* the types of the tags that a wide row has taken in place */
} meeting;

static bool of_objects(const meeting *m) {
  return m->a->kind == TYPE_OBJECT;
}

static bool refuse_tag(const meeting *m, symbol *tag) {
  disagree(m->u->ts, of_objects(m) ? MISMATCH_METHOD : MISMATCH_TAG, m->a, m->b);
  m->u->ts->mismatch.tag = tag;
  return false;
}

static void equate_all(meeting *m, type *with, type_list types, bool with_is_left) {
  FOR_EACH (i, types)
    VEC_PUSH(m->u->ts->arena, m->pending,
             with_is_left ? (type_pair){with, types.items[i]} : (type_pair){types.items[i], with});
}

static bool keep(meeting *m, tag_spec spec) {
  VEC_PUSH(m->scratch, m->tags, spec);
  return true;
}

/* A tag that only `owner` lists. */
static bool meet_lone(meeting *m, tag_spec spec, const type *owner, const type *other) {
  bool needed = spec.present || (spec.matched && !is_flexible(other) && !of_objects(m));
  if (other->head.row->closed)
    return (!needed && is_flexible(owner)) || refuse_tag(m, spec.tag);
  return is_flexible(other) ? keep(m, spec) : refuse_tag(m, spec.tag);
}

static bool meet_present(meeting *m, tag_spec present, tag_spec other, bool present_is_left) {
  const type *owner_of_other = present_is_left ? m->b : m->a;
  bool fits = present.types.count ? !other.constant : other.types.count == 0;
  if (!fits || (!other.present && !is_flexible(owner_of_other)))
    return refuse_tag(m, present.tag);
  if (present.types.count)
    equate_all(m, present.types.items[0], other.types, present_is_left);
  return keep(m, present);
}

static type_list conjunction(arena *a, type_list left, type_list right) {
  type_list all = {0};
  for (uint32_t i = 0; i < left.count + right.count; i++) {
    type *t = repr(i < left.count ? left.items[i] : right.items[i - left.count]);
    bool repeated = false;
    FOR_EACH (k, all)
      repeated |= all.items[k] == t;
    if (!repeated)
      VEC_PUSH(a, all, t);
  }
  return all;
}

/* The variant behind a fixed one may lack the tag, so a GADT pattern learns nothing from it. */
static bool leave_undecided(meeting *m, tag_spec left, tag_spec right) {
  FOR_EACH (i, left.types)
    FOR_EACH (k, right.types)
      VEC_PUSH(m->u->ts->arena, m->u->undecided,
               (type_pair){left.types.items[i], right.types.items[k]});
  return keep(m, is_flexible(m->a) ? right : left);
}

static bool has_equal(type_store *ts, type_list types, type *t) {
  FOR_EACH (i, types)
    if (equal_types(ts, &types.items[i], &t, 1))
      return true;
  return false;
}

static type_list without_repeats(type_store *ts, type_list types) {
  type_list kept = {0};
  FOR_EACH (i, types)
    if (!has_equal(ts, kept, types.items[i]))
      VEC_PUSH(ts->arena, kept, types.items[i]);
  return kept;
}

/* Inference may have listed one type twice, so the lengths can differ. A conjunct that the fixed
 * variant does not have yet must become the one at its place, or else the first. */
static void fit_conjuncts(meeting *m, type_list flexible, type_list fixed) {
  type_store *ts = m->u->ts;
  flexible = without_repeats(ts, flexible);
  fixed = without_repeats(ts, fixed);
  FOR_EACH (i, flexible)
    if (!has_equal(ts, fixed, flexible.items[i]))
      VEC_PUSH(ts->arena, m->pending,
               (type_pair){flexible.items[i], fixed.items[i < fixed.count ? i : 0]});
}

/* A variant that cannot change keeps its conjunction, and the other's must be among it. False if
 * the two do not line up. */
static bool pair_conjuncts(meeting *m, tag_spec left, tag_spec right) {
  if (left.constant != right.constant && !is_flexible(left.constant ? m->b : m->a))
    return false;
  if (left.types.count == right.types.count) {
    FOR_EACH (i, left.types)
      VEC_PUSH(m->u->ts->arena, m->pending, (type_pair){left.types.items[i], right.types.items[i]});
    return true;
  }
  bool left_fits = is_flexible(m->a) && right.types.count;
  if (!left_fits && !(is_flexible(m->b) && left.types.count))
    return false;
  fit_conjuncts(m, left_fits ? left.types : right.types, left_fits ? right.types : left.types);
  return true;
}

static bool meet_allowed(meeting *m, tag_spec left, tag_spec right) {
  bool fixed = !is_flexible(m->a) || !is_flexible(m->b);
  if (fixed && m->u->refining_scope)
    return leave_undecided(m, left, right);
  if (fixed && pair_conjuncts(m, left, right))
    return keep(m, left);
  bool equal = left.matched || right.matched || fixed; /* or else conjoined, in OCaml's order */
  tag_spec both = {.tag = left.tag,
                   .constant = left.constant || right.constant,
                   .matched = left.matched || right.matched,
                   .types = equal ? conjunction(m->u->ts->arena, left.types, right.types)
                                  : conjunction(m->u->ts->arena, right.types, left.types)};
  if (equal && both.types.count) {
    if (both.constant)
      return refuse_tag(m, both.tag);
    equate_all(m, both.types.items[0], both.types, true);
    both.types.count = 1;
  }
  return keep(m, both);
}

static bool meet_common(meeting *m, tag_spec left, tag_spec right) {
  if (left.present)
    return meet_present(m, left, right, true);
  return right.present ? meet_present(m, right, left, false) : meet_allowed(m, left, right);
}

static bool meet_tags(meeting *m) {
  row_field_list left = fields_in_order(m->a->head.row);
  row_field_list right = fields_in_order(m->b->head.row);
  uint32_t i = 0;
  uint32_t k = 0;
  bool met = true;
  while (met && (i < left.count || k < right.count)) {
    int order = i == left.count    ? 1
                : k == right.count ? -1
                                   : tag_order(left.items[i].tag, right.items[k].tag);
    tag_spec x = order <= 0 ? variant_tag(m->a, &left.items[i++]) : (tag_spec){0};
    tag_spec y = order >= 0 ? variant_tag(m->b, &right.items[k++]) : (tag_spec){0};
    met = order < 0   ? meet_lone(m, x, m->a, m->b)
          : order > 0 ? meet_lone(m, y, m->b, m->a)
                      : meet_common(m, x, y);
  }
  return met;
}

static bool hashes_differ(const meeting *m, const row *few, const row *many) {
  type_store *ts = m->u->ts;
  map by_hash = {0};
  FOR_EACH (i, few->fields)
    map_put(ts->arena, &by_hash, tag_key(few->fields.items[i].tag), few->fields.items[i].tag);
  FOR_EACH (i, many->fields) {
    symbol *tag = many->fields.items[i].tag;
    symbol *rival = map_get(&by_hash, tag_key(tag));
    if (rival && rival != tag) {
      ts->mismatch = (mismatch){MISMATCH_HASH, m->a, m->b, .tag = tag, .rival = rival};
      return false;
    }
  }
  return true;
}

static bool meet_bounds(meeting *m) {
  const row *left = m->a->head.row;
  const row *right = m->b->head.row;
  const row *few = left->fields.count < right->fields.count ? left : right;
  const row *many = few == left ? right : left;
  VEC_RESERVE(m->scratch, m->tags, many->fields.count + 1);
  if (!meet_tags(m) ||
      (!of_objects(m) && m->tags.count > many->fields.count && !hashes_differ(m, few, many)))
    return false;
  bool closed = left->closed || right->closed;
  bool emptied =
      !of_objects(m) && closed && !m->tags.count && left->fields.count && right->fields.count;
  bool would_close_fixed =
      closed && ((!left->closed && !is_flexible(m->a)) || (!right->closed && !is_flexible(m->b)));
  bool would_unpin =
      !is_flexible(m->a) && !is_flexible(m->b) && (is_variable(m->a) || is_variable(m->b));
  bool would_settle_self = (left->self_scope || right->self_scope) &&
                           (closed || !is_flexible(m->a) || !is_flexible(m->b));
  if (emptied || would_close_fixed || would_unpin || would_settle_self)
    return refuse_tag(m, NULL);
  if (left->fixed && right->fixed)
    VEC_PUSH(m->u->ts->arena, m->pending,
             (type_pair){variant_fixed_by(m->a), variant_fixed_by(m->b)});
  return true;
}

static bool unify_pending(const meeting *m) {
  FOR_EACH (i, m->pending)
    if (!unify_types(m->u, m->pending.items[i].from, m->pending.items[i].to))
      return false;
  return true;
}

/* Whether the meeting leaves the bounds of a variant as they are. */
static bool is_unchanged(const meeting *m, const type *variant, const type *other) {
  const row *r = variant->head.row;
  if (r->fields.count != m->tags.count || (other->head.row->closed && !r->closed) ||
      other->scope > variant->scope || other->head.row->self_scope > r->self_scope)
    return false;
  row_field_list fields = fields_in_order(r);
  FOR_EACH (i, fields) {
    const row_field *was = &fields.items[i];
    const tag_spec *now = &m->tags.items[i];
    if (was->present != now->present || was->constant != now->constant ||
        was->matched != now->matched || was->count != now->types.count)
      return false;
  }
  return true;
}

/* The variant that both become, if at least one of them is flexible. */
static type *common_variant(const meeting *m) {
  if (!is_flexible(m->a) || !is_flexible(m->b))
    return is_flexible(m->a) ? m->b : m->a;
  /* Expansion unifies a constraint with an argument, which must stay the node that it is. */
  if (is_unchanged(m, m->b, m->a))
    return m->b;
  if (of_objects(m) && is_unchanged(m, m->a, m->b))
    return m->a;
  const row *left = m->a->head.row, *right = m->b->head.row;
  row_shape shape = {.closed = left->closed || right->closed};
  shape.self_scope = left->self_scope > right->self_scope ? left->self_scope : right->self_scope;
  type *both = new_row(m->u->ts, m->a->kind, m->tags, shape);
  both->level = m->a->level > m->b->level ? m->a->level : m->b->level;
  both->scope = m->a->scope > m->b->scope ? m->a->scope : m->b->scope;
  return both;
}

static bool become(type_store *ts, type *variant, type *common) {
  if (variant == common)
    return true;
  link_type(ts, variant, common);
  return lower_level(ts, common, variant->level);
}

/* Whether `few` is open, and so much smaller than `many` that it is better to look up its tags than
 * to go through both rows. */
static bool is_small_request(const type *few, const type *many) {
  const row *asked = few->head.row;
  uint32_t count = many->head.row->fields.count;
  bool is_small = count >= WIDE_ROW || few->kind == TYPE_OBJECT;
  return is_small && asked->fields.count < count && is_flexible(few) && !asked->closed &&
         !asked->self_scope && few->scope <= many->scope;
}

/* `many`, or a copy that can take the tags of `few` that it lacks. NULL where a tag that both have
 * would change, or where the two may disagree. */
static type *ready_to_absorb(type_store *ts, const type *few, type *many) {
  const row *asked = few->head.row, *r = many->head.row;
  bool grows = false;
  FOR_EACH (i, asked->fields) {
    const row_field *field = &asked->fields.items[i], *known = row_find(r, field->tag);
    if (known && (!known->present || (known->count ? field->constant : field->count)))
      return NULL;
    grows |= !known;
  }
  if (!grows)
    return many;
  if (r->fields.count < WIDE_ROW || r->closed || !is_flexible(many))
    return NULL;
  type *roomy = row_with_room(ts, many, few->arity);
  FOR_EACH (i, asked->fields) {
    const symbol *tag = asked->fields.items[i].tag;
    if (!row_find(r, tag) && collides_with_a_tag(roomy, tag))
      return NULL;
  }
  return roomy;
}

static type *absorb(meeting *m, type *few, type *many) {
  type_store *ts = m->u->ts;
  type *common = ready_to_absorb(ts, few, many);
  if (!common)
    return NULL;
  uint32_t arity = common->arity;
  row_field_list asked = fields_in_order(few->head.row);
  FOR_EACH (i, asked) {
    tag_spec spec = variant_tag(few, &asked.items[i]);
    const row_field *known = row_find(common->head.row, spec.tag);
    if (!known)
      append_tag(ts, common, spec);
    else if (known->count)
      equate_all(m, common->args[known->first], spec.types, many == m->a);
  }
  m->added = (type_list){common->args + arity, common->arity - arity, 0};
  return common;
}

/* What both become, or NULL if their bounds disagree. If neither is flexible, it is just `a`. */
static type *meet(meeting *m) {
  type *common = is_small_request(m->a, m->b)   ? absorb(m, m->a, m->b)
                 : is_small_request(m->b, m->a) ? absorb(m, m->b, m->a)
                                                : NULL;
  if (common)
    return common;
  m->scratch = arena_borrow(m->u->ts->ctx);
  common = meet_bounds(m) ? common_variant(m) : NULL;
  arena_return(m->scratch);
  return common;
}

static bool lower_added(const meeting *m, const type *common) {
  FOR_EACH (i, m->added)
    if (!lower_level(m->u->ts, m->added.items[i], common->level))
      return false;
  return true;
}

/* After a failure the message is to show the two variants as they were. */
typedef struct former_variant {
  type_kind kind;
  uint32_t arity;
  const row *row;
} former_variant;

static void restore_variant(type *variant, former_variant was) {
  variant->kind = was.kind;
  variant->arity = was.arity;
  variant->head.row = was.row;
}

bool unify_variants(unifier *u, type *a, type *b) {
  meeting m = {.u = u, .a = a, .b = b};
  bool flexible = is_flexible(a) || is_flexible(b);
  if (!flexible && !map_add2(u->ts->arena, &u->assumed, a, b))
    return true;
  former_variant left = {a->kind, a->arity, a->head.row}, right = {b->kind, b->arity, b->head.row};
  type *common = meet(&m);
  if (!common)
    return false;
  if (!flexible)
    return unify_pending(&m) && merge(u, repr(a), repr(b));
  if (become(u->ts, a, common) && become(u->ts, b, common) && lower_added(&m, common) &&
      unify_pending(&m))
    return true;
  restore_variant(a, left);
  restore_variant(b, right);
  return false;
}
