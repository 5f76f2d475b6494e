/* How the values of a type are laid out. */
#include "lower/lowering.h"
#include "types/graph/row.h"

static core_rep rep_of_predefined(const predefined *is, const path *name) {
  if (name == is->float_)
    return REP_FLOAT;
  if (name == is->string || name == is->bytes)
    return REP_STRING;
  if (name == is->int32 || name == is->int64 || name == is->nativeint)
    return REP_INT64;
  bool is_block = name == is->array || name == is->iarray || name == is->floatarray ||
                  name == is->extension_constructor;
  return is_block ? REP_BLOCK : REP_ANY;
}

static core_rep rep_of_variant(const type_decl *decl) {
  uint32_t constants = 0;
  FOR_EACH (i, decl->constructors)
    constants += !decl->constructors.items[i]->args.count;
  return constants == decl->constructors.count ? REP_INT : constants ? REP_ANY : REP_BLOCK;
}

static core_rep rep_of_declared(lowering *l, path *name) {
  const type_decl *decl = type_of(l->ts, name);
  if (decl->immediate != IMMEDIATE_UNKNOWN)
    return REP_INT;
  if (decl->is_unboxed || decl->is_inline_record)
    return REP_ANY;
  if (decl->kind == DECL_ABSTRACT)
    return decl->manifest ? rep_of(l, decl->manifest) : rep_of_predefined(&l->ts->predef, name);
  return decl->kind == DECL_VARIANT ? rep_of_variant(decl) : REP_BLOCK;
}

typedef struct rep_query {
  lowering *l;
  path *name;
  core_rep *answer;
} rep_query;

static void answer_query(void *data) {
  const rep_query *q = data;
  *q->answer = rep_of_declared(q->l, q->name);
}

/* Nothing is known of a type whose declaration cannot be read, or leads back to itself. */
static core_rep rep_of_constructor(lowering *l, path *name) {
  core_rep *known = map_get(&l->reps, name);
  if (!known) {
    guard_depth(l->ctx);
    map_put(l->b->arena, &l->reps, name, known = NEW(l->b->arena, core_rep));
    attempt(l->ctx, answer_query, &(rep_query){l, name, known});
  }
  return *known;
}

static bool has_only_constants(const row *r) {
  FOR_EACH (i, r->fields)
    if (r->fields.items[i].count)
      return false;
  return r->closed;
}

core_rep rep_of(lowering *l, type *t) {
  enum { MOST_TAGS = 256 };
  t = repr(t);
  switch (t->kind) {
  case TYPE_CONSTR:
    return t->head.path == l->ts->predef.int_ ? REP_INT : rep_of_constructor(l, t->head.path);
  case TYPE_ARROW:
    return REP_FUNCTION;
  case TYPE_TUPLE:
  case TYPE_OBJECT:
    return REP_BLOCK;
  case TYPE_VARIANT:
    return t->head.row->fields.count <= MOST_TAGS && has_only_constants(t->head.row) ? REP_INT
                                                                                     : REP_ANY;
  default:
    return REP_ANY;
  }
}

static core_atom float_atom(lowering *l, literal value) {
  const char *digits = float_digits(l->b->arena, value);
  return (core_atom){ATOM_FLOAT, (uint32_t)strlen(digits), .text = digits};
}

core_atom literal_atom(lowering *l, literal value) {
  switch (value.kind) {
  case LITERAL_INT:
  case LITERAL_CHAR:
    return int_atom(value.integer);
  case LITERAL_INT32:
  case LITERAL_INT64:
  case LITERAL_NATIVEINT:
    return (core_atom){ATOM_INT64, .integer = value.integer};
  case LITERAL_FLOAT:
    return float_atom(l, value);
  case LITERAL_STRING:
  case LITERAL_FORMAT:
    break;
  }
  return string_atom(value.text, value.length);
}

int64_t variant_hash(const symbol *tag) {
  int64_t bits = (int64_t)((uintptr_t)tag_key(tag) & 0x7FFFFFFF);
  return bits > 0x3FFFFFFF ? bits - 0x80000000 : bits;
}

bool is_unboxed(lowering *l, const constructor_decl *c) {
  return c->args.count == 1 && !c->extension && type_of(l->ts, c->owner)->is_unboxed;
}

bool is_unboxed_field(lowering *l, const field_decl *field) {
  if (!field->record->is_inline_record)
    return field->record->is_unboxed;
  path *parent = field->owner->parent;
  return parent->space == NS_TYPE && type_of(l->ts, parent)->is_unboxed;
}

uint32_t field_index(const field_decl *field) {
  bool follows_constructor =
      field->record->is_inline_record && field->owner->parent->space == NS_CONSTRUCTOR;
  return field->index + follows_constructor;
}
