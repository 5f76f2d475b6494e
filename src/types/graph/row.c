/* Building and reading the rows of polymorphic variants and objects. */
#include "types/graph/row.h"

#include "types/graph/decl.h"
#include "types/graph/store.h"

#include <stdlib.h>
#include <string.h>

int tag_order(const symbol *a, const symbol *b) {
  return a == b ? 0 : strcmp(a->text, b->text);
}

const void *tag_key(const symbol *tag) {
  uint32_t hash = 0;
  for (uint32_t i = 0; i < tag->length; i++)
    hash = hash * 223 + (uint8_t)tag->text[i];
  return (const void *)(uintptr_t)(hash | 1U << 31); /* NOLINT(performance-no-int-to-ptr) */
}

static int compare_specs(const void *a, const void *b) {
  return tag_order(((const tag_spec *)a)->tag, ((const tag_spec *)b)->tag);
}

static void sort_tags(tag_list tags) {
  for (uint32_t i = 1; i < tags.count; i++)
    if (compare_specs(&tags.items[i - 1], &tags.items[i]) > 0) {
      qsort(tags.items, tags.count, sizeof *tags.items, compare_specs);
      return;
    }
}

type *new_row(type_store *ts, type_kind kind, tag_list tags, row_shape shape) {
  sort_tags(tags);
  row *r = NEW(ts->arena, row);
  r->closed = r->is_static = shape.closed;
  r->self_scope = shape.self_scope;
  r->named = shape.name != NULL;
  VEC_INIT(ts->arena, r->fields, tags.count);
  uint32_t arity = 0;
  FOR_EACH (i, tags) {
    const tag_spec *spec = &tags.items[i];
    r->fields.items[i] = (row_field){spec->tag,     spec->present, spec->constant,
                                     spec->matched, arity,         spec->types.count};
    r->is_static &= spec->present;
    arity += spec->types.count;
  }
  ts->has_upper_bounds |= kind == TYPE_VARIANT && r->closed && !r->is_static;
  ts->ctx->language.has_recent_forms |= kind == TYPE_OBJECT;
  r->fixed = shape.fixed_by && !r->is_static;
  type *variant = new_node(ts, kind, arity + r->named + r->fixed);
  variant->head.row = r;
  FOR_EACH (i, tags)
    FOR_EACH (k, tags.items[i].types)
      variant->args[r->fields.items[i].first + k] = tags.items[i].types.items[k];
  if (r->named)
    variant->args[arity] = shape.name;
  if (r->fixed)
    variant->args[arity + r->named] = shape.fixed_by;
  return variant;
}

type *new_variant(type_store *ts, tag_list tags, bool closed, type *fixed) {
  return new_row(ts, TYPE_VARIANT, tags, (row_shape){.closed = closed, .fixed_by = fixed});
}

type *row_name(const type *t) {
  return t->head.row->named ? t->args[t->arity - t->head.row->fixed - 1] : NULL;
}

type *fixed_row_like(type_store *ts, type *flexible, type *choice) {
  row_shape shape = {flexible->head.row->closed, 0, row_name(flexible), choice};
  return new_row(ts, flexible->kind, variant_tags(ts, flexible), shape);
}

type *flexible_row_like(type_store *ts, type *fixed) {
  return fixed_row_like(ts, fixed, NULL);
}

tag_spec variant_tag(type *variant, const row_field *field) {
  type_list types = {variant->args + field->first, field->count, field->count};
  return (tag_spec){field->tag, field->present, field->constant, field->matched, types};
}

tag_list variant_tags(type_store *ts, type *variant) {
  row_field_list fields = fields_in_order(variant->head.row);
  tag_list tags;
  VEC_INIT(ts->arena, tags, fields.count);
  FOR_EACH (i, tags)
    tags.items[i] = variant_tag(variant, &fields.items[i]);
  return tags;
}

type *variant_fixed_by(const type *variant) {
  return variant->head.row->fixed ? variant->args[variant->arity - 1] : NULL;
}

type *fold_private_row(type_store *ts, type *t) {
  type *choice = has_row(t) && t->head.row->fixed ? repr(variant_fixed_by(t)) : NULL;
  if (!choice || choice->kind != TYPE_CONSTR || !symbol_is(choice->head.path->name, PRIVATE_ROW))
    return t;
  return new_constr(ts, choice->head.path->parent, choice->args, choice->arity);
}

const row_field *find_sorted_field(row_field_list fields, const symbol *tag) {
  uint32_t low = 0;
  uint32_t high = fields.count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    int order = tag_order(tag, fields.items[middle].tag);
    if (order == 0)
      return &fields.items[middle];
    if (order < 0)
      high = middle;
    else
      low = middle + 1;
  }
  return NULL;
}

const row_field *row_find(const row *r, const symbol *tag) {
  return r->growth ? find_in_grown_row(r, tag) : find_sorted_field(r->fields, tag);
}

void variant_restrict(type_store *ts, type *variant, tag_list tags, bool closed) {
  type *restricted = new_row(ts, variant->kind, tags, (row_shape){.closed = closed});
  restricted->level = variant->level;
  restricted->scope = variant->scope;
  link_type(ts, variant, restricted);
}
