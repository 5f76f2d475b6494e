/* Reading the types of `type ... and ...` one by one. A syntax tree is often one such group, and
 * most of its users need a few of its types.
 *
 * A definition is typed as a group of its own, which sees the others as it would earlier items. If
 * that leads back to it, those on the way are typed together. Whenever the outcome might differ
 * from that of the whole group, or is a fault, the whole group is read instead. */
#include "load/on_demand/pending.h"

#include "syntax/parse/fragment.h"
#include "types/modules/module.h"
#include "typing/decl/decl.h"

enum { MOST_OPEN = 8 };

typedef struct split_group {
  const uint32_t *joints;
  type_def **defs;          /* each is NULL until it is needed */
  uint32_t open[MOST_OPEN]; /* the definitions that are being typed, each for the one before */
  uint32_t open_count;
  bool is_tying; /* several of them are being typed together */
} split_group;

split_group *split_at(arena *memory, offset_list joints) {
  split_group *g = NEW(memory, split_group);
  g->joints = arena_copy(memory, joints.items, joints.count * sizeof *joints.items);
  g->defs = NEW_ARRAY(memory, type_def *, joints.count + 1);
  return g;
}

/* The grammar has no way in at `and`, so it gets a copy that says `type`, one byte earlier. */
static item_list parse_after_and(context *ctx, const source *src, span loc) {
  source *copy = NEW(ctx->arena, source);
  *copy = (source){src->name, .length = loc.end - loc.start + 1, .base = loc.start - 1};
  copy->text = arena_alloc(ctx->arena, copy->length + SOURCE_PADDING);
  memcpy(copy->text, source_text(src, copy->base), copy->length);
  memcpy(copy->text, "type", strlen("type"));
  return parse_signature_fragment(ctx->arena, (fragment){copy, {copy->base, loc.end}, NO_SPAN});
}

/* NULL if the text is something else. */
static type_def *parse_definition(const pending_item *p, const split_group *g, uint32_t index) {
  context *ctx = p->owner->t->ctx;
  source *src = p->owner->interface->source;
  span loc = {index ? g->joints[index - 1] : p->loc.start,
              index + 1 < p->count ? g->joints[index] : p->loc.end};
  item_list items = index ? parse_after_and(ctx, src, loc)
                          : parse_items_at(ctx, src, SOURCE_INTERFACE, loc, ctx->arena);
  const item *it = items.count == 1 ? items.items[0] : NULL;
  if (!it || it->kind != Itype || !it->desc.type.recursive || it->destructive)
    return NULL;
  it->desc.type.defs.items[0]->loc.start = loc.start;
  return it->desc.type.defs.items[0];
}

typedef struct part {
  const pending_item *whole;
  split_group *group;
  uint32_t first, count; /* among the open definitions */
  bool is_done;
} part;

/* Within a group, constraints are not inherited, and no abbreviation is seen to be a float. */
static bool depends_on_group(type_store *ts, const type_decl *decl) {
  return decl->is_float_record || has_constraints(ts, decl);
}

static void type_part(void *data) {
  part *some = data;
  split_group *g = some->group;
  type_store *ts = some->whole->owner->t->types;
  type_def *defs[MOST_OPEN];
  sig_item declared[MOST_OPEN];
  for (uint32_t i = 0; i < some->count; i++) {
    uint32_t index = g->open[some->first + i];
    if (!g->defs[index] && !(g->defs[index] = parse_definition(some->whole, g, index)))
      return;
    defs[i] = g->defs[index];
    declared[i] = some->whole->owner->sig->items.items[some->whole->position + index];
  }
  pending_item p = *some->whole;
  p.parsed = &(item){Itype, .loc = p.loc, .desc.type = {{defs, some->count, 0}, true}};
  p.level++; /* or the others, which have the next scope, would pass for members of this group */
  sig_item_list typed = type_pending(&p, some->whole);
  FOR_EACH (i, typed)
    if (depends_on_group(ts, typed.items[i].ident->decl))
      return;
  adopt_declarations(ts, typed, declared);
  some->is_done = true;
}

static bool try_part(const pending_item *p, split_group *g, uint32_t first) {
  part some = {p, g, first, g->open_count - first, false};
  attempt(p->owner->t->ctx, type_part, &some);
  return some.is_done;
}

static bool read_definition(const pending_item *p, split_group *g, uint32_t index) {
  uint32_t place = 0;
  while (place < g->open_count && g->open[place] != index)
    place++;
  bool leads_back = place < g->open_count;
  if (leads_back ? g->is_tying : place == MOST_OPEN)
    return false;
  split_group before = *g;
  if (leads_back)
    g->is_tying = true;
  else
    g->open[g->open_count++] = index;
  bool is_done = try_part(p, g, place);
  *g = before;
  return is_done;
}

bool read_apart(pending_item *group, path *ident) {
  const lazy_signature *owner = group->owner;
  uint32_t position = item_entries(owner->t->types, owner->sig, NS_TYPE, ident->name)->position;
  uint32_t index = position - group->position;
  if (index < group->count && read_definition(group, group->split, index))
    return true;
  group->split = NULL;
  return false;
}
