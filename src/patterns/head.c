/* Comparing the heads of patterns, and reaching their operands. */
#include "patterns/head.h"

#include "types/graph/expand.h"
#include "types/modules/module.h"

#include <stdlib.h>

/* By value, because 1.0 and 1e0 are one pattern. */
static head_key float_key(analysis *a, literal spelling) {
  char *end;
  double value = strtod(float_digits(a->arena, spelling), &end);
  if (*end) /* the host program's locale has another decimal point */
    return (head_key){spelling.length, spelling.text};
  head_key key = {0};
  if (value != 0) /* -0. equals 0. */
    memcpy(&key.number, &value, sizeof value);
  return key;
}

static head_key literal_key(analysis *a, literal constant) {
  if (constant.kind == LITERAL_FLOAT)
    return float_key(a, constant);
  if (constant.kind == LITERAL_STRING)
    return (head_key){constant.length, constant.text};
  return (head_key){.number = (uint64_t)constant.integer};
}

head_key key_of(analysis *a, const tpattern *p) {
  if (p->kind == TPconst)
    return literal_key(a, p->tdesc.constant);
  if (p->kind == TPvariant)
    return (head_key){.number = (uintptr_t)p->tdesc.variant.tag};
  if (p->kind != TPconstruct)
    return (head_key){.number = head_arity(p)};
  const constructor_decl *c = p->tdesc.construct.constructor;
  return (head_key){.number =
                        c->extension ? (uintptr_t)normal_path(a->types, c->extension) : c->index};
}

uint32_t operand_count(const tpattern *p) {
  switch (p->kind) {
  case TPtuple:
  case TParray:
    return p->tdesc.items.count;
  case TPconstruct:
    return p->tdesc.construct.args.count;
  case TPrecord:
    return p->tdesc.fields.count;
  case TPvariant:
    return p->tdesc.variant.arg != NULL;
  case TPlazy:
    return 1;
  case TPany:
  case TPvar:
  case TPalias:
  case TPconst:
  case TPrange:
  case TPor:
  case TPunpack:
  case TPexception:
  case TPeffect:
    break;
  }
  return 0;
}

operand operand_at(const tpattern *p, uint32_t i) {
  if (p->kind == TPrecord)
    return (operand){p->tdesc.fields.items[i].value, p->tdesc.fields.items[i].field->index};
  if (p->kind == TPconstruct)
    return (operand){p->tdesc.construct.args.items[i], i};
  if (p->kind == TPvariant)
    return (operand){p->tdesc.variant.arg, i};
  return (operand){p->kind == TPlazy ? p->tdesc.operand : p->tdesc.items.items[i], i};
}

uint32_t head_arity(const tpattern *p) {
  return p->kind == TPrecord ? p->tdesc.fields.items[0].field->record->fields.count
                             : operand_count(p);
}

constructor_list sibling_constructors(type_store *ts, const constructor_decl *c) {
  return c->extension ? (constructor_list){0} : type_of(ts, c->owner)->constructors;
}

bool same_family(type_store *ts, const tpattern *p, const tpattern *q) {
  if (p->kind != q->kind)
    return false;
  if (p->kind == TPconst)
    return p->tdesc.constant.kind == q->tdesc.constant.kind;
  if (p->kind == TPconstruct)
    return sibling_constructors(ts, p->tdesc.construct.constructor).count ==
           sibling_constructors(ts, q->tdesc.construct.constructor).count;
  return p->kind == TParray || p->kind == TPvariant || head_arity(p) == head_arity(q);
}

type *matched_variant(type_store *ts, const tpattern *p) {
  type *variant = expand_private_head(ts, p->tdesc.variant.bounds);
  return variant->kind == TYPE_VARIANT ? variant : NULL;
}

bool is_irrefutable(type_store *ts, const tpattern *p) {
  guard_depth(ts->ctx);
  p = significant(p);
  if (!p)
    return true;
  bool only_head = p->kind == TPconstruct
                       ? sibling_constructors(ts, p->tdesc.construct.constructor).count == 1
                       : p->kind == TPtuple || p->kind == TPrecord || p->kind == TPlazy;
  if (!only_head)
    return false;
  for (uint32_t i = 0; i < operand_count(p); i++)
    if (!is_irrefutable(ts, operand_at(p, i).pattern))
      return false;
  return true;
}
