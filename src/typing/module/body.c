/* Collecting the items of a structure or a signature, and the rules about their names.
 *
 * A value shadows an earlier one. Any other name is defined once, unless the earlier item came from
 * an `include`. What is shadowed leaves the signature, so the rest must do without it. */
#include "typing/module/body.h"
#include "diagnostics/kinds/modules.def"
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "types/modules/nondep.h"
#include "typing/check/check.h"
#include "typing/errors.h"
#include "typing/lookup.h"
#include "typing/module/weak.h"
#include "typing/warn/warn.h"

body *begin_body(typer *t, body_kind kind, arena *memory) {
  body *b = NEW(memory, body);
  *b = (body){.t = t, .arena = memory, .kind = kind};
  return b;
}

body_kind kind_of_body(const body *b) {
  return b->kind;
}

body nested_body(typer *t, body_kind kind) {
  return (body){.t = t, .arena = t->tree, .kind = kind, .nested = true};
}

static uint32_t *bucket_of(const body *b, const path *ident) {
  uint64_t mixed = (uintptr_t)name_key(ident->space, ident->name) * 0x9E3779B97F4A7C15U;
  return &b->buckets[(mixed >> 32) & (b->bucket_count - 1)];
}

static bool has_name_of(const body_entry *d, const path *ident) {
  return d->item.ident->name == ident->name && d->item.ident->space == ident->space;
}

static uint32_t latest_definition(const body *b, const path *ident) {
  uint32_t number = b->buckets ? *bucket_of(b, ident) : 0;
  while (number && !has_name_of(&b->defined.items[number - 1], ident))
    number = b->defined.items[number - 1].next;
  return number;
}

static void file_definition(body *b, uint32_t index) {
  body_entry *d = &b->defined.items[index];
  if (d->item.hidden)
    return;
  uint32_t *bucket = bucket_of(b, d->item.ident);
  d->next = *bucket;
  *bucket = index + 1;
}

static void add_definition(body *b, body_entry d) {
  if (2 * b->defined.count == b->bucket_count) {
    b->bucket_count = b->bucket_count ? 2 * b->bucket_count : 16;
    b->buckets = NEW_ARRAY(b->arena, uint32_t, b->bucket_count);
    FOR_EACH (i, b->defined)
      file_definition(b, i);
  }
  VEC_PUSH(b->arena, b->defined, d);
  file_definition(b, b->defined.count - 1);
}

body_mark body_save(const body *b) {
  return (body_mark){b->defined.count, b->typed.count, b->lost.count};
}

void body_restore(body *b, body_mark mark) {
  while (b->defined.count > mark.defined) {
    const body_entry *last = &b->defined.items[--b->defined.count];
    if (!last->item.hidden)
      *bucket_of(b, last->item.ident) = last->next;
  }
  b->typed.count = mark.typed;
  b->lost.count = mark.stand_ins;
}

static _Noreturn void reject_repeated(typer *t, span loc, path *earlier) {
  diagnostic *d =
      diagnostic_new(t->ctx, loc, msg_defined_twice(item_noun(earlier->space), earlier->name));
  diagnostic_note(t->ctx, d, item_span(t->types, earlier), msg_first_definition_here());
  reject_with(t, d);
}

/* At a toplevel, only the items since `start`, which are of one phrase, can clash. */
static bool can_shadow(const body *b, uint32_t number, body_mark start) {
  return b->defined.items[number - 1].shadowable ||
         (b->kind == BODY_TOPLEVEL && number <= start.defined);
}

/* Without `it`, each of the items may take the name of an earlier one. */
static void define_items(body *b, const item *it, sig_item_list items) {
  body_mark start = body_save(b);
  FOR_EACH (i, items) {
    path *ident = items.items[i].ident;
    body_entry d = {items.items[i], !it || it->kind == Iinclude || ident->space == NS_VALUE, 0, 0};
    if (!ident->name)
      continue;
    if (!d.item.hidden) {
      d.previous = latest_definition(b, ident);
      if (it && d.previous && !can_shadow(b, d.previous, start)) {
        path *earlier = b->defined.items[d.previous - 1].item.ident;
        body_restore(b, start);
        reject_repeated(b->t, it->kind == Iinclude ? it->loc : item_span(b->t->types, ident),
                        earlier);
      }
    }
    add_definition(b, d);
  }
}

static titem *declaration_item(body *b, const item *it) {
  sig_item_list defines = it->kind == Iinclude ? include_signature(b, it->desc.include.type)
                                               : type_signature_item(b->t, it, b->reading);
  if (!defines.count)
    return NULL;
  titem *typed = NEW(b->t->tree, titem);
  *typed = (titem){.kind = TIdeclare, .loc = it->loc, .defines = defines};
  return typed;
}

static void keep_typed(body *b, titem *typed) {
  if (b->kind != BODY_SIGNATURE && (b->nested || b->t->options.keep_tree))
    VEC_PUSH(b->arena, b->typed, typed);
}

void add_typed_item(body *b, titem *typed) {
  define_items(b, NULL, typed->defines);
  keep_typed(b, typed);
}

titem *add_item(body *b, const item *it) {
  typer *t = b->t;
  t->ctx->at = it->loc;
  observe_place(t, it->loc);
  if (it->kind == Isyntax_error)
    return add_stand_ins(b, it);
  review_item(t, it, !b->nested);
  if (it->kind == Iattribute) {
    attribute alone = *it->desc.attribute;
    alone.next = NULL;
    apply_warning_attributes(t, &alone);
    return NULL;
  }
  watch_stand_ins(b);
  t->error.kind = ERROR_OTHER;
  if (!b->nested) {
    t->undecided_drops = NULL;
    t->allowed_tags = NULL;
    t->rec_summaries = (map){0};
  }
  warning_state warnings = t->warnings;
  apply_item_attributes(t, it, b->kind == BODY_SIGNATURE);
  titem *typed = b->kind == BODY_SIGNATURE ? declaration_item(b, it) : type_structure_item(b, it);
  t->warnings = warnings;
  if (!b->nested) {
    check_allowed_tags(t);
    check_undecided_drops(t);
  }
  if (!typed)
    return NULL;
  define_items(b, it, typed->defines);
  keep_typed(b, typed);
  return typed;
}

void add_nested_items(body *b, item_list items) {
  typer *t = b->t;
  if (t->nested) {
    t->nested->add(t->nested, b, items);
    return;
  }
  FOR_EACH (i, items)
    add_item(b, items.items[i]);
}

titem_list body_items(const body *b) {
  return b->typed;
}

bool has_pending_checks(const body *b) {
  return b->weak.count || b->t->allowed_tags || b->t->undecided_drops;
}

/* A class and the items that it implies go together. */
static void hide_item(sig_item_list items, uint32_t position) {
  uint32_t first = position;
  while (first && items.items[first].place == GROUP_IMPLIED)
    first--;
  do
    items.items[first++].hidden = true;
  while (first < items.count && items.items[first].place == GROUP_IMPLIED);
}

sig_item_list body_definitions(const body *b) {
  sig_item_list items;
  VEC_INIT(b->t->types->arena, items, b->defined.count);
  FOR_EACH (i, b->defined) {
    const body_entry *d = &b->defined.items[i];
    items.items[i] = d->item;
    if (d->previous)
      hide_item(items, d->previous - 1);
  }
  return items;
}

static _Noreturn void reject_shadowing(typer *t, dependence why) {
  path *lost = path_root(why.needs);
  diagnostic *d = diagnostic_new(t->ctx, item_span(t->types, why.item),
                                 msg_needs_hidden_item(item_noun(why.item->space),
                                                       why.item->name ? why.item->name->text : "_",
                                                       item_noun(lost->space), lost->name));
  diagnostic_note(t->ctx, d, item_span(t->types, lost),
                  msg_item_defined_here(item_noun(lost->space), lost->name));
  reject_with(t, d);
}

bool hides_types(sig_item_list items) {
  FOR_EACH (i, items) {
    name_space space = items.items[i].ident->space;
    if (items.items[i].hidden && space != NS_VALUE && space != NS_CONSTRUCTOR)
      return true;
  }
  return false;
}

signature *exported_signature(typer *t, sig_item_list items) {
  type_store *ts = t->types;
  if (!hides_types(items) || keeps_identifiers(t, items)) {
    FOR_EACH (i, items) {
      if (items.items[i].hidden)
        return new_signature(ts, visible_items(ts, items));
    }
    return new_signature(ts, items);
  }
  dependence why;
  signature *sig = without_hidden_items(ts, items, &why);
  if (!sig)
    reject_shadowing(t, why);
  return sig;
}

signature *signature_so_far(const body *b) {
  return new_signature(b->t->types, visible_items(b->t->types, body_definitions(b)));
}

static bool hides_nothing(const body *b, sig_item_list own) {
  FOR_EACH (i, own) {
    const path *ident = own.items[i].ident;
    if (own.items[i].hidden || signature_find(b->t->types, b->borrowed, ident->space, ident->name))
      return false;
  }
  return true;
}

static signature *after_borrowed(const body *b, sig_item_list own) {
  if (hides_nothing(b, own))
    return extend_borrowed(b->t->types, b->borrowed, own);
  body whole = nested_body(b->t, b->kind);
  define_items(&whole, NULL, b->borrowed->items);
  FOR_EACH (i, b->defined)
    define_items(&whole, NULL, (sig_item_list){&b->defined.items[i].item, 1, 1});
  signature *sig = exported_signature(b->t, body_definitions(&whole));
  sig->shares_identifiers = true;
  return sig;
}

signature *finish_body(body *b) {
  sig_item_list items = body_definitions(b);
  /* A toplevel exports nothing, so what it shadows may stay needed. */
  if (b->kind == BODY_TOPLEVEL)
    return new_signature(b->t->types, items);
  signature *sig = b->borrowed ? after_borrowed(b, items) : exported_signature(b->t, items);
  sig->is_written = b->kind == BODY_SIGNATURE;
  sig->can_lend = b->nested;
  return sig;
}
