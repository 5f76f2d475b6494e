/* The occurrences of names in a unit. Uses are heard of from the typer, and definitions are found
 * in the tree and in the signatures that the unit writes out. Spans cover whole paths and whole
 * definitions, so each name is then looked for in the text; what the parser made up is not there.
 */
#include "index/index.h"

#include "diagnostics/sink.h"
#include "types/modules/items.h"
#include "types/modules/module.h"

#include <stdlib.h>

static bool is_in_source(const unit_index *x, span loc) {
  return loc.start >= x->source->base && loc.end <= x->source->base + x->source->length;
}

static void reach(name_observer *self, typer *t, span loc) {
  unit_index *x = (unit_index *)self;
  if (x->cursor && loc.start <= x->cursor && x->cursor <= loc.end)
    gather_offers(x, t);
}

static void hear(name_observer *self, name_space space, symbol *name, span loc,
                 const void *meaning) {
  unit_index *x = (unit_index *)self;
  if (name && is_in_source(x, loc))
    VEC_PUSH(x->ts->ctx->arena, x->heard, (occurrence){space, name, meaning, .loc = loc});
}

unit_index *begin_index(type_store *ts, source *src, uint32_t cursor) {
  unit_index *x = NEW(ts->ctx->arena, unit_index);
  *x = (unit_index){{reach, hear}, ts, src, .cursor = cursor};
  return x;
}

/* ---- Names in the text ---- */

/* The ends of the span are those of tokens, so the `λ` before a binder is no part of its name. */
static bool is_name_at(const source *src, span within, uint32_t offset, const symbol *name) {
  const char *at = source_text(src, offset);
  if (memcmp(at, name->text, name->length) != 0)
    return false;
  bool starts_word = offset == within.start || !is_name_character(at[-1]);
  bool ends_word = offset + name->length == within.end || !is_name_character(at[name->length]);
  return !is_name_character(name->text[0]) || (starts_word && ends_word);
}

static span find_name(context *ctx, const symbol *name, span within, bool wants_last) {
  const source *src = source_at(ctx, within.start);
  if (!src || within.end - within.start < name->length)
    return NO_SPAN;
  uint32_t places = within.end - within.start - name->length + 1;
  for (uint32_t i = 0; i < places; i++) {
    uint32_t at = within.start + (wants_last ? places - 1 - i : i);
    if (is_name_at(src, within, at, name))
      return (span){at, at + name->length};
  }
  return NO_SPAN;
}

span name_in_definition(context *ctx, const symbol *name, span definition) {
  return find_name(ctx, name, definition, false);
}

/* ---- Uses ---- */

static span start_of_unit(type_store *ts, path *unit) {
  const signature *sig = module_signature(ts, unit);
  for (uint32_t i = 0; sig && i < sig->items.count; i++) {
    const source *src = source_at(ts->ctx, item_span(ts, sig->items.items[i].ident).start);
    if (src)
      return (span){src->base, src->base};
  }
  return NO_SPAN;
}

static span definition_of(type_store *ts, const occurrence *use) {
  if (use->space == NS_CONSTRUCTOR)
    return name_in_definition(ts->ctx, use->name, ((const constructor_decl *)use->meaning)->loc);
  if (use->space == NS_FIELD)
    return name_in_definition(ts->ctx, use->name, ((const field_decl *)use->meaning)->loc);
  path *meaning = (path *)use->meaning;
  span named = name_in_definition(ts->ctx, use->name, item_span(ts, meaning));
  return named.start || use->space != NS_MODULE ? named : start_of_unit(ts, meaning);
}

typedef struct use_job {
  type_store *ts;
  occurrence *use;
} use_job;

static void find_definition(void *data) {
  const use_job *job = data;
  job->use->definition = definition_of(job->ts, job->use);
}

/* Finding the definition may read a unit, which may have a fault. */
static void add_use(unit_index *x, occurrence use) {
  context *ctx = x->ts->ctx;
  use.loc = find_name(ctx, use.name, use.loc, true);
  if (!use.loc.start)
    return;
  collect(ctx, find_definition, &(use_job){x->ts, &use});
  VEC_PUSH(ctx->arena, x->names, use);
}

/* ---- Definitions ---- */

static void add_definition(unit_index *x, occurrence item, span whole) {
  if (!item.name || !is_in_source(x, whole))
    return;
  item.loc = item.definition = name_in_definition(x->ts->ctx, item.name, whole);
  if (item.loc.start)
    VEC_PUSH(x->ts->ctx->arena, x->names, item);
}

static void add_members(unit_index *x, const type_decl *decl) {
  FOR_EACH (i, decl->constructors) {
    const constructor_decl *c = decl->constructors.items[i];
    add_definition(x, (occurrence){NS_CONSTRUCTOR, c->name, c, .extent = c->loc}, c->loc);
    if (c->inline_record)
      add_members(x, c->inline_record);
  }
  FOR_EACH (i, decl->fields) {
    const field_decl *f = decl->fields.items[i];
    add_definition(x, (occurrence){NS_FIELD, f->name, f, .extent = f->loc}, f->loc);
  }
}

static void add_items(unit_index *x, sig_item_list items, span around);

static void add_written_signatures(unit_index *x, const module_type *type) {
  guard_depth(x->ts->ctx);
  if (type && type->kind == MT_SIGNATURE)
    add_items(x, type->signature->items, NO_SPAN);
  if (type && type->kind == MT_FUNCTOR) {
    if (type->param)
      add_written_signatures(x, module_of(x->ts, type->param)->type);
    add_written_signatures(x, type->result);
  }
}

/* A variable's own span is its name, so its extent is the item `around` it, if that is known. */
static void add_item_name(unit_index *x, path *ident, span around) {
  span whole = item_span(x->ts, ident);
  if (!is_in_source(x, whole))
    return;
  const void *meaning = ident->space == NS_CONSTRUCTOR ? decl_of(x->ts, ident) : ident;
  span extent = span_contains(around, whole) ? around : whole;
  add_definition(x, (occurrence){ident->space, ident->name, meaning, .extent = extent}, whole);
  if (ident->space == NS_TYPE)
    add_members(x, type_of(x->ts, ident));
  else if (ident->space == NS_MODULE)
    add_written_signatures(x, module_of(x->ts, ident)->type);
  else if (ident->space == NS_MODULE_TYPE)
    add_written_signatures(x, module_type_of(x->ts, ident)->type);
}

static void add_items(unit_index *x, sig_item_list items, span around) {
  FOR_EACH (i, items)
    add_item_name(x, items.items[i].ident, around);
}

static void add_item_of_tree(unit_index *x, const titem *it) {
  for (uint32_t i = 0; it->kind == TIlet && i < it->tdesc.let.bindings.count; i++) {
    const tbinding *b = &it->tdesc.let.bindings.items[i];
    path_list values = {0};
    pattern_variables(x->ts->ctx->arena, b->pattern, &values);
    FOR_EACH (k, values)
      add_item_name(x, values.items[k], span_join(b->pattern->loc, b->value->loc));
  }
  if (it->kind != TIlet)
    add_items(x, it->defines, NO_SPAN);
}

static void add_local_exception(unit_index *x, path *ident) {
  const constructor_decl *c = decl_of(x->ts, ident);
  add_definition(x, (occurrence){NS_CONSTRUCTOR, c->name, .meaning = c}, c->loc);
}

/* The calculi of the courses build their trees without the typer's help. */
static void add_names_of_event(unit_index *x, const tree_event *e) {
  path *variable = NULL;
  if (e->kind == BEFORE_ITEM)
    add_item_of_tree(x, e->item);
  else if (e->kind == BIND && e->ident)
    add_definition(x, (occurrence){e->ident->space, e->ident->name, .meaning = e->ident},
                   e->ident->space == NS_CONSTRUCTOR ? NO_SPAN : item_span(x->ts, e->ident));
  else if (e->kind == AT_EXPRESSION && e->expression->kind == Tletexception)
    add_local_exception(x, e->expression->tdesc.local.ident);
  else if (e->kind == AT_EXPRESSION && e->expression->kind == Tvar)
    variable = e->expression->tdesc.var.path;
  else if (e->kind == AT_PATTERN && e->pattern->kind == TPvar)
    variable = e->pattern->tdesc.var;
  if (variable && !x->heard.count)
    add_use(x, (occurrence){NS_VALUE, variable->name, variable, .loc = e->loc});
}

/* ---- The list ---- */

/* Of the entries for one occurrence, the one with the widest extent comes first, and is kept. */
static int by_place(const void *left, const void *right) {
  const occurrence *a = left;
  const occurrence *b = right;
  if (a->loc.start != b->loc.start)
    return a->loc.start < b->loc.start ? -1 : 1;
  if (a->space != b->space)
    return a->space < b->space ? -1 : 1;
  return (a->extent.end < b->extent.end) - (a->extent.end > b->extent.end);
}

static void sort_and_merge(occurrence_list *names) {
  uint32_t kept = 0;
  if (names->count)
    qsort(names->items, names->count, sizeof *names->items, by_place);
  FOR_EACH (i, *names) {
    const occurrence *next = &names->items[i];
    const occurrence *last = kept ? &names->items[kept - 1] : NULL;
    if (!last || last->loc.start != next->loc.start || last->space != next->space)
      names->items[kept++] = *next;
  }
  names->count = kept;
}

static void add_definitions(void *data) {
  unit_index *x = data;
  FOR_EACH (i, x->events)
    add_names_of_event(x, &x->events.items[i]);
  add_items(x, x->unit->signature->items, NO_SPAN);
}

void complete_index(unit_index *x, const tunit *unit, path *interface) {
  x->unit = unit;
  x->interface = interface;
  x->events = list_events(x->ts, unit);
  FOR_EACH (i, x->heard)
    add_use(x, x->heard.items[i]);
  collect(x->ts->ctx, add_definitions, x);
  sort_and_merge(&x->names);
}
