/* A depth-first walk along the modules that each unit mentions. */
#include "load/source/order.h"

#include "base/map.h"
#include "diagnostics/kinds/project.def"
#include "diagnostics/sink.h"
#include "load/source/generators.h"
#include "load/source/mentions.h"

typedef struct ordering {
  context *ctx;
  map is_met, is_placed;
  unit_list open; /* the units whose needs are being placed, outermost first */
  unit_list placed;
} ordering;

typedef struct mention_search {
  context *ctx;
  source *src;
  arena *syntax;
  bool is_interface;
  symbol_list names;
} mention_search;

static void find_mentions(void *data) {
  mention_search *s = data;
  item_list items =
      (s->is_interface ? parse_interface : parse_implementation)(s->ctx, s->src, s->syntax);
  s->names = free_modules(s->ctx, items);
}

/* A text that only an older version can parse has its place too. The check is the one to warn. */
static symbol_list mentions_in(context *ctx, const unit_text *text) {
  source *src = read_unit_text(ctx, text, NULL);
  attach_generator(ctx, src, text->grammar);
  mention_search s = {ctx, src, arena_borrow(ctx),
                      .is_interface = source_kind_of(text->file) == SOURCE_INTERFACE};
  language *l = &ctx->language;
  ocaml_version usual = l->version;
  findings found = collect(ctx, find_mentions, &s);
  while (found.failure && next_version_to_try(l, &l->version)) {
    findings older = collect(ctx, find_mentions, &s);
    found = older.failure ? found : older;
  }
  l->version = usual;
  arena_return(s.syntax);
  report_all(ctx, found.reported);
  if (found.failure)
    fail_with(ctx, found.failure);
  return s.names;
}

static _Noreturn void reject_cycle(const ordering *o, const provided_unit *unit) {
  buffer cycle = buffer_in(o->ctx->arena);
  FOR_EACH (i, o->open)
    if (cycle.length || o->open.items[i] == unit)
      put_format(&cycle, "%s -> ", o->open.items[i]->name->text);
  put_string(&cycle, unit->name->text);
  fail(o->ctx, NO_SPAN, msg_no_link_order(buffer_string(&cycle)));
}

static void place(ordering *o, provided_unit *unit);

static void place_named(ordering *o, provided_unit *from, symbol *name) {
  provided_unit *needed = from->provider->find(from->provider, from, name);
  if (needed && !needed->is_library && visible_text(needed)->file)
    place(o, needed);
}

static void place_mentioned(ordering *o, provided_unit *unit, const unit_text *text) {
  symbol_list names = text->file ? mentions_in(o->ctx, text) : (symbol_list){0};
  FOR_EACH (i, names)
    place_named(o, unit, names.items[i]);
}

static void place_needs(ordering *o, provided_unit *unit) {
  for (uint32_t i = 0; unit->flags && i < unit->flags->opens.count; i++) {
    const char *opened = unit->flags->opens.items[i];
    place_named(o, unit, intern(o->ctx, opened, strcspn(opened, ".")));
  }
  if (unit->unavailable)
    fail_with(o->ctx, unit->unavailable);
  find_implementation(o->ctx, unit);
  place_mentioned(o, unit, &unit->interface);
  place_mentioned(o, unit, &unit->implementation);
}

static void place(ordering *o, provided_unit *unit) {
  arena *a = o->ctx->arena;
  guard_depth(o->ctx);
  if (map_get(&o->is_placed, unit))
    return;
  if (!map_add(a, &o->is_met, unit))
    reject_cycle(o, unit);
  VEC_PUSH(a, o->open, unit);
  place_needs(o, unit);
  o->open.count--;
  map_add(a, &o->is_placed, unit);
  VEC_PUSH(a, o->placed, unit);
}

unit_list link_order(context *ctx, unit_list units) {
  ordering o = {.ctx = ctx};
  FOR_EACH (i, units)
    place(&o, units.items[i]);
  return o.placed;
}
