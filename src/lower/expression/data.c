/* Tuples, arrays, constructors and records. The parts are evaluated from the last to the first. */
#include "lower/expression/expressions.h"

/* From this width on, ocamlc too reads all the kept fields before it evaluates the written ones. */
enum { WIDE_RECORD = 256 };

/* A block whose first field, if `head` is given, is that. */
static core_expr *lower_block(lowering *l, uint32_t tag, block_kind kind, const core_atom *head,
                              texpression_list items) {
  span loc = l->b->loc;
  uint32_t first = head != NULL;
  core_atom *fields = new_atoms(l, first + items.count);
  for (uint32_t i = items.count; i-- > 0;)
    fields[first + i] = lower_atom(l, items.items[i]);
  if (head)
    fields[0] = *head;
  l->b->loc = loc;
  return block_expr(l->b, tag, kind, fields, first + items.count);
}

static core_atom kept_field(lowering *l, core_atom base, const field_decl *field) {
  if (is_unboxed_field(l, field))
    return base;
  return bind_expr(l->b, field_expr(l->b, base, field_index(field)), rep_of(l, field->type));
}

/* A copy of the base, then a write for each field that is given, so the code does not grow with the
 * record. The copy of an inline record has the tag and the constructor already. */
static core_expr *lower_wide_update(lowering *l, const texpression *e) {
  core_atom base = lower_atom(l, e->tdesc.record.base);
  l->b->loc = e->loc;
  core_atom copy = bind_expr(l->b, external_expr(l->b, "caml_obj_dup", &base, 1), REP_BLOCK);
  for (uint32_t i = e->tdesc.record.fields.count; i-- > 0;) {
    const tfield_value *f = &e->tdesc.record.fields.items[i];
    if (f->value)
      discard(l->b, set_field_expr(l->b, copy, field_index(f->field), lower_atom(l, f->value)));
  }
  l->b->loc = e->loc;
  return atom_expr(l->b, copy);
}

/* An inline record is the block of its constructor. */
static core_expr *lower_record(lowering *l, const texpression *e, uint32_t tag,
                               const core_atom *head) {
  const tfield_value *listed = e->tdesc.record.fields.items;
  uint32_t left = e->tdesc.record.fields.count;
  const type_decl *record = listed->field->record;
  uint32_t count = record->fields.count;
  if (e->tdesc.record.base && count >= WIDE_RECORD)
    return lower_wide_update(l, e);
  uint32_t first = head != NULL;
  core_atom base = e->tdesc.record.base ? lower_atom(l, e->tdesc.record.base) : UNIT_ATOM;
  core_atom *fields = new_atoms(l, first + count);
  block_kind kind = BLOCK_IMMUTABLE;
  for (uint32_t i = count; i-- > 0;) {
    const field_decl *field = record->fields.items[i];
    bool is_listed = left && listed[left - 1].field->index == i;
    const texpression *value = is_listed ? listed[--left].value : NULL;
    fields[first + i] = value ? lower_atom(l, value) : kept_field(l, base, field);
    kind = field->is_mutable ? BLOCK_MUTABLE : kind;
  }
  if (is_unboxed_field(l, listed->field))
    return atom_expr(l->b, fields[0]);
  if (head)
    fields[0] = *head;
  l->b->loc = e->loc;
  return block_expr(l->b, tag, kind, fields, first + count);
}

static core_expr *lower_construct(lowering *l, const texpression *e) {
  const constructor_decl *c = e->tdesc.construct.constructor;
  texpression_list args = e->tdesc.construct.args;
  core_atom name = c->extension ? path_atom(l, c->extension, REP_BLOCK) : int_atom(c->tag);
  if (!args.count)
    return atom_expr(l->b, name);
  const core_atom *head = c->extension ? &name : NULL;
  uint32_t tag = c->extension ? 0 : c->tag;
  if (c->inline_record && args.items[0]->kind == Trecord)
    return lower_record(l, args.items[0], tag, head);
  if (c->inline_record || is_unboxed(l, c))
    return lower_expression(l, args.items[0]);
  return lower_block(l, tag, BLOCK_IMMUTABLE, head, args);
}

static core_expr *lower_variant(lowering *l, const texpression *e) {
  core_atom hash = int_atom(variant_hash(e->tdesc.variant.tag));
  texpression *arg = e->tdesc.variant.arg;
  return arg ? lower_block(l, 0, BLOCK_IMMUTABLE, &hash, (texpression_list){&arg, 1, 1})
             : atom_expr(l->b, hash);
}

core_expr *lower_data(lowering *l, const texpression *e) {
  if (e->kind == Tconstruct)
    return lower_construct(l, e);
  if (e->kind == Tvariant)
    return lower_variant(l, e);
  if (e->kind == Trecord)
    return lower_record(l, e, 0, NULL);
  bool is_mutable = e->kind == Tarray && e->tdesc.items.count && e->tdesc.array != ARRAY_IMMUTABLE;
  return lower_block(l, 0, is_mutable ? BLOCK_MUTABLE : BLOCK_IMMUTABLE, NULL, e->tdesc.items);
}

core_expr *lower_field(lowering *l, const texpression *e) {
  const field_decl *field = e->tdesc.field.access->field;
  if (is_unboxed_field(l, field))
    return lower_expression(l, e->tdesc.field.record);
  core_atom place[] = {lower_atom(l, e->tdesc.field.record), int_atom(field_index(field))};
  if (e->kind == Tatomic_loc)
    return block_expr(l->b, 0, BLOCK_IMMUTABLE, place, 2);
  return field->is_atomic ? primitive_expr(l->b, PRIM_atomic_get, place, 2)
                          : field_expr(l->b, place[0], field_index(field));
}

core_expr *lower_set_field(lowering *l, const texpression *e) {
  const tfield_value *access = e->tdesc.field.access;
  core_atom value = lower_atom(l, access->value);
  core_atom record = lower_atom(l, e->tdesc.field.record);
  uint32_t index = field_index(access->field);
  if (!access->field->is_atomic)
    return set_field_expr(l->b, record, index, value);
  discard(l->b, PRIM(l->b, atomic_exchange, record, int_atom(index), value));
  return atom_expr(l->b, UNIT_ATOM);
}
