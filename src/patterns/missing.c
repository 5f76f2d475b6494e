/* For each kind of head: whether a column has them all, and one that it does not have. */
#include "patterns/missing.h"

#include "patterns/example.h"

enum { CHARACTERS = 256 };

static const tpattern *first_head(const column *c) {
  return c->branches.items[0].first->head;
}

static bool has_number(const column *c, uint64_t number) {
  return find_branch(c, (head_key){.number = number}) != NULL;
}

static bool has_all_tags(analysis *a, const column *c, bool closing) {
  const type *variant = matched_variant(a->types, first_head(c));
  if (!variant)
    return false;
  const row *r = variant->head.row;
  closing = closing && !r->fixed && !r->pinned;
  if (!r->closed && !closing)
    return false;
  FOR_EACH (i, r->fields) {
    const row_field *field = &r->fields.items[i];
    bool stays = !closing || field->present || field->matched;
    if (stays && !has_number(c, (uintptr_t)field->tag))
      return false;
  }
  return true;
}

bool is_complete(analysis *a, const column *c, bool closing) {
  if (!c->branches.count)
    return false;
  const tpattern *head = first_head(c);
  if (head->kind == TPconstruct)
    return c->branches.count ==
           sibling_constructors(a->types, head->tdesc.construct.constructor).count;
  if (head->kind == TPconst)
    return head->tdesc.constant.kind == LITERAL_CHAR && c->branches.count == CHARACTERS;
  if (head->kind == TPvariant)
    return has_all_tags(a, c, closing);
  return head->kind != TParray;
}

bool is_absent(analysis *a, const branch *b) {
  const tpattern *head = b->first->head;
  const type *variant = head->kind == TPvariant ? matched_variant(a->types, head) : NULL;
  return variant && variant->head.row->closed &&
         !row_find(variant->head.row, head->tdesc.variant.tag);
}

/* NULL for an extensible type, whose missing constructors have no name. */
static tpattern *missing_constructors(analysis *a, const column *c) {
  constructor_list all = sibling_constructors(a->types, first_head(c)->tdesc.construct.constructor);
  tpattern *missing = NULL;
  for (uint32_t i = all.count; i-- > 0;)
    if (!has_number(c, i))
      missing = either_example(a, constructor_example(a, all.items[i]), missing);
  return missing;
}

static tpattern *missing_tags(analysis *a, const column *c) {
  const type *variant = matched_variant(a->types, first_head(c));
  const row *r = variant ? variant->head.row : NULL;
  tpattern *missing = NULL;
  if (!r || !r->closed) {
    const char *name = "AnyOtherTag";
    while (has_number(c, (uintptr_t)intern_string(a->types->ctx, name)))
      name = format_string(a->arena, "%s'", name);
    missing = tag_example(a, intern_string(a->types->ctx, name), false);
  }
  row_field_list tags = r ? fields_in_order(r) : (row_field_list){0};
  for (uint32_t i = tags.count; i-- > 0;) {
    const row_field *field = &tags.items[i];
    if (!has_number(c, (uintptr_t)field->tag))
      missing = either_example(a, tag_example(a, field->tag, !field->constant), missing);
  }
  return missing;
}

/* The n-th of a list of distinct constants that starts with the most readable. */
static literal nth_literal(analysis *a, literal_kind kind, uint32_t n) {
  if (kind == LITERAL_CHAR)
    return (literal){.kind = kind, .integer = ('a' + n) % CHARACTERS};
  if (kind != LITERAL_FLOAT && kind != LITERAL_STRING)
    return (literal){.kind = kind, .integer = n};
  const char *text = kind == LITERAL_FLOAT ? format_string(a->arena, "%u.", n)
                     : n                   ? format_string(a->arena, "%u", n)
                                           : "";
  return (literal){.kind = kind, .length = (uint32_t)strlen(text), .text = text};
}

static tpattern *missing_constant(analysis *a, const column *c) {
  tpattern *missing = new_example(a, TPconst);
  uint32_t n = 0;
  do
    missing->tdesc.constant = nth_literal(a, first_head(c)->tdesc.constant.kind, n++);
  while (find_branch(c, key_of(a, missing)));
  return missing;
}

static tpattern *missing_length(analysis *a, const column *c) {
  uint32_t length = 0;
  while (has_number(c, length))
    length++;
  tpattern *missing = items_example(a, TParray, length);
  missing->tdesc.array = first_head(c)->tdesc.array;
  return missing;
}

tpattern *missing_heads(analysis *a, const column *c) {
  tpattern_kind kind = c->branches.count ? first_head(c)->kind : TPany;
  tpattern *missing = kind == TPconstruct ? missing_constructors(a, c)
                      : kind == TPvariant ? missing_tags(a, c)
                      : kind == TPconst   ? missing_constant(a, c)
                      : kind == TParray   ? missing_length(a, c)
                                          : NULL;
  return missing ? missing : new_example(a, TPany);
}
