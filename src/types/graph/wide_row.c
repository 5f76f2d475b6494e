/* Rows with many tags. Inference adds tags one at a time, and copying the row for each would take
 * quadratic time, so a wide one grows in place: its node has spare args, and new fields follow the
 * sorted ones in the order of their arrival.
 *
 * Nothing is ever overwritten. Each state of the row has a header of its own, which counts how many
 * of the fields it has, so instances can share it and the trail can go back to it. */
#include "types/graph/expand.h"
#include "types/graph/instance.h"
#include "types/graph/nursery.h"
#include "types/graph/row.h"

#include <stdlib.h>
#include <string.h>

typedef struct row_growth {
  arena *arena;
  const type *node;        /* the only one that may add to the row */
  uint32_t room;           /* how many args that node can hold */
  uint32_t sorted;         /* how many fields the row started with */
  uint32_t count;          /* how many it has had at most */
  map added;               /* from the other tags to their indices */
  map hashes;              /* of a variant: the set of all its tag_keys */
  row_field_list in_order; /* the last result of sort_grown_row */
} row_growth;

static bool has_room(const type *t, uint32_t args) {
  const row_growth *g = t->head.row->growth;
  return g && g->node == t && g->count == t->head.row->fields.count && t->arity + args <= g->room;
}

static type *sorted_copy(type_store *ts, type *open) {
  row_shape shape = {.self_scope = open->head.row->self_scope};
  type *copy = new_row(ts, open->kind, variant_tags(ts, open), shape);
  copy->level = open->level;
  copy->scope = open->scope;
  return copy;
}

type *stop_growing(type_store *ts, type *roomy) {
  link_type(ts, roomy, sorted_copy(ts, roomy));
  return repr(roomy);
}

type *row_with_room(type_store *ts, type *flexible, uint32_t args) {
  abandon_nursery(ts); /* it would move the node without its spare args */
  if (has_room(flexible, args))
    return flexible;
  const type *exact = sorted_copy(ts, flexible);
  type *roomy = new_node(ts, exact->kind, 2 * (exact->arity + args));
  row *r = arena_copy(ts->arena, exact->head.row, sizeof *r);
  r->growth = NEW(ts->arena, row_growth);
  *r->growth =
      (row_growth){ts->arena, roomy, roomy->arity, r->fields.count, .count = r->fields.count};
  for (uint32_t i = 0; exact->kind == TYPE_VARIANT && i < r->fields.count; i++)
    map_add(ts->arena, &r->growth->hashes, tag_key(r->fields.items[i].tag));
  memcpy(roomy->args, exact->args, exact->arity * sizeof(type *));
  roomy->arity = exact->arity;
  roomy->level = flexible->level;
  roomy->scope = flexible->scope;
  roomy->head.row = r;
  return roomy;
}

bool collides_with_a_tag(const type *roomy, const symbol *tag) {
  return map_get(&roomy->head.row->growth->hashes, tag_key(tag)) != NULL;
}

void append_tag(type_store *ts, type *roomy, tag_spec spec) {
  row *r = arena_copy(ts->arena, roomy->head.row, sizeof *r);
  row_growth *g = r->growth;
  map_put(ts->arena, &g->added, spec.tag, arena_copy(ts->arena, &g->count, sizeof g->count));
  if (roomy->kind == TYPE_VARIANT)
    map_add(ts->arena, &g->hashes, tag_key(spec.tag));
  g->count++;
  VEC_PUSH(ts->arena, r->fields,
           (row_field){spec.tag, spec.present, spec.constant, spec.matched, roomy->arity,
                       spec.types.count});
  will_change(ts, roomy);
  roomy->head.row = r;
  FOR_EACH (i, spec.types)
    roomy->args[roomy->arity++] = spec.types.items[i];
}

const row_field *find_in_grown_row(const row *r, const symbol *tag) {
  const uint32_t *index = map_get(&r->growth->added, tag);
  if (index)
    return *index < r->fields.count ? &r->fields.items[*index] : NULL;
  return find_sorted_field((row_field_list){r->fields.items, r->growth->sorted, 0}, tag);
}

static int compare_fields(const void *a, const void *b) {
  return tag_order(((const row_field *)a)->tag, ((const row_field *)b)->tag);
}

row_field_list sort_grown_row(const row *r) {
  row_growth *g = r->growth;
  uint32_t count = r->fields.count;
  if (g->in_order.count != count) {
    row_field *fields = arena_copy(g->arena, r->fields.items, count * sizeof *fields);
    qsort(fields, count, sizeof *fields, compare_fields);
    g->in_order = (row_field_list){fields, count, count};
  }
  return g->in_order;
}

type *part_of_wide_row(type_store *ts, type *t, type_kind kind, const symbol *tag) {
  t = repr(t);
  const type_decl *decl = may_expand(t) ? type_of(ts, t->head.path) : NULL;
  if (!decl || !decl->manifest || decl->is_pending || decl->is_private || equation_on(ts, t))
    return NULL;
  const type *all = repr(decl->manifest);
  if (all->kind != kind || !all->head.row->is_static || decl->params.count != t->arity ||
      (all->arity < WIDE_ROW && !decl->of_class))
    return NULL;
  const row_field *field = row_find(all->head.row, tag);
  return field && field->count
             ? apply_type_function(ts, decl->params, all->args[field->first], t->args)
             : NULL;
}
