/* Declaring the items of a signature by name, from its outline or its syntax. Each gets an
 * identifier whose declaration is left to force.c. */
#include "load/on_demand/pending.h"

#include "types/modules/module.h"
#include "typing/warn/warn.h"

/* Each level of signatures is skimmed once more, so deeper ones are left to the parser. */
enum { MOST_NESTING = 4 };

typedef struct declarer {
  lazy_signature *made;
  const replayed_scope *outer;
  uint32_t from;  /* the first item after the latest `open` */
  bool has_begun; /* an item has been declared */
  bool hides;     /* an item is hidden, or is defined with := */
} declarer;

static void take_member(void *data, uint32_t definition, bool is_field, symbol *name) {
  const pending_item *p = data;
  if (definition < p->count)
    enter_member(p->owner->t->types, p->owner->sig, is_field ? NS_FIELD : NS_CONSTRUCTOR, name,
                 p->position + definition);
}

/* A search for a constructor or a field then reads only the types that may have it. */
static bool list_members(void *data, uint32_t position) {
  const lazy_signature *s = data;
  const path *ident = s->sig->items.items[position].ident;
  pending_item *p = ident->thunk == &s->force ? ident->thunk_data : NULL;
  if (p && !p->parsed && position == p->position)
    p->is_skimmed = outline_members(s->t->ctx, s->interface->source, p->loc, take_member, p);
  return p && p->is_skimmed;
}

static void append(declarer *d, sig_item item) {
  signature *sig = d->made->sig;
  d->hides |= item.hidden;
  VEC_PUSH(d->made->t->ctx->arena, sig->items, item);
  sig->batch = item.ident->batch < sig->batch ? item.ident->batch : sig->batch;
}

/* `p` is zeroed. */
static void place_next(const declarer *d, pending_item *p, span loc, const item *parsed) {
  p->owner = d->made;
  p->outer = d->outer;
  p->from = d->from;
  p->position = d->made->sig->items.count;
  p->level = d->made->t->types->level;
  p->loc = loc;
  p->parsed = parsed;
}

static name_space space_of(item_kind kind) {
  if (kind == Ival || kind == Itype)
    return kind == Ival ? NS_VALUE : NS_TYPE;
  if (kind == Iexception)
    return NS_CONSTRUCTOR;
  return kind == Imodule ? NS_MODULE : NS_MODULE_TYPE;
}

static group_place first_place(const outline_item *it) {
  if (it->kind == Iexception)
    return GROUP_EXCEPTION;
  return it->kind == Itype && !it->is_nonrec ? GROUP_FIRST : GROUP_NONE;
}

static void declare(declarer *d, const outline_item *it, const item *parsed) {
  type_store *ts = d->made->t->types;
  d->has_begun = true;
  pending_item *p = NEW(ts->arena, pending_item);
  place_next(d, p, it->loc, parsed);
  p->count = it->names.count;
  if (d->made->nesting < MOST_NESTING)
    p->body = it->body;
  if (it->joints.count && !it->is_nonrec && !it->has_rows && !d->made->interface->is_builtin)
    p->split = split_at(ts->arena, it->joints);
  name_space space = space_of(it->kind);
  int32_t scope = space == NS_VALUE || space == NS_CONSTRUCTOR ? 0 : new_scope(ts);
  FOR_EACH (i, it->names) {
    path *ident = new_lazy_ident(ts, space, it->names.items[i], scope, &d->made->force, p);
    append(d, (sig_item){.ident = ident, .place = i ? GROUP_NEXT : first_place(it)});
  }
}

static void open_in_scope(declarer *d, path *module) {
  typer *t = d->made->t;
  signature *sig = d->made->sig;
  replayed_scope so_far = {d->outer, .sig = sig, d->from, sig->items.count};
  d->outer = keep_scope(t, (replayed_scope){keep_scope(t, so_far), .opened = module});
  d->from = sig->items.count;
}

/* Only typing can tell what `open`, `include` and the rarer items bring into scope. */
static void type_now(declarer *d, const item *it) {
  pending_item p = {0};
  place_next(d, &p, it->loc, it);
  d->hides |= it->destructive;
  if (it->kind == Iattribute && !d->outer && !d->has_begun)
    record_unit_marks(d->made->t, d->made->sig, it->desc.attribute);
  if (d->hides || it->kind == Iattribute)
    return;
  sig_item_list typed = type_pending(&p, NULL);
  d->made->t->types->level = p.level;
  if (it->kind == Iopen)
    open_in_scope(d, typed.items[0].ident);
  else
    FOR_EACH (i, typed)
      append(d, typed.items[i]);
}

static symbol *single_name(const item *it) {
  if (it->kind == Ival)
    return it->desc.val.name.name;
  if (it->kind == Imodule)
    return it->desc.module->name.name;
  return it->kind == Imodtype ? it->desc.modtype.name.name : NULL;
}

static void take_parsed(declarer *d, const item *it) {
  symbol *name = single_name(it);
  outline_item named = {.loc = it->loc, .kind = it->kind, .names = {&name, name != NULL, 0}};
  if (it->kind == Itype) {
    named.is_nonrec = !it->desc.type.recursive;
    FOR_EACH (i, it->desc.type.defs)
      VEC_PUSH(d->made->t->tree, named.names, it->desc.type.defs.items[i]->name.name);
  }
  if (named.names.count && !it->destructive)
    declare(d, &named, it);
  else
    type_now(d, it);
}

static void take_outlined(void *data, const outline_item *it) {
  declarer *d = data;
  if (it->is_named) {
    declare(d, it, NULL);
    return;
  }
  context *ctx = d->made->t->ctx;
  item_list items =
      parse_items_at(ctx, d->made->interface->source, SOURCE_INTERFACE, it->loc, ctx->arena);
  FOR_EACH (i, items)
    take_parsed(d, items.items[i]);
}

static declarer begin_signature(const library_interface *interface, const replayed_scope *outer) {
  typer *t = interface->typer;
  lazy_signature *s = NEW(t->ctx->arena, lazy_signature);
  *s = (lazy_signature){
      {force_item}, t, interface, .sig = new_signature(t->types, (sig_item_list){0})};
  s->sig->is_written = true;
  find_members_by(s->sig, list_members, s);
  return (declarer){.made = s, .outer = outer};
}

static signature *end_signature(const declarer *d) {
  return d->hides || repeats_a_name(d->made->t->types, d->made->sig) ? NULL : d->made->sig;
}

signature *declare_nested(const library_interface *interface, item_list items,
                          const replayed_scope *outer) {
  declarer d = begin_signature(interface, outer);
  FOR_EACH (i, items)
    take_parsed(&d, items.items[i]);
  return end_signature(&d);
}

signature *declare_body(const pending_item *p, const replayed_scope *outer) {
  const library_interface *interface = p->owner->interface;
  declarer d = begin_signature(interface, outer);
  d.made->nesting = p->owner->nesting + 1;
  bool is_sound = outline_body(d.made->t->ctx, interface->source, p->body, take_outlined, &d);
  return is_sound ? end_signature(&d) : NULL;
}

signature *read_on_demand(const library_interface *interface) {
  typer *t = interface->typer;
  int32_t level = t->types->level;
  t->types->level = TOP_LEVEL;
  declarer d = begin_signature(interface, NULL);
  bool is_sound =
      outline_interface(t->ctx, interface->source, interface->is_builtin, take_outlined, &d);
  FOR_EACH (i, interface->given)
    append(&d, interface->given.items[i]);
  t->types->level = level;
  return is_sound ? end_signature(&d) : NULL;
}
