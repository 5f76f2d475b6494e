/* Which of the fields that `{ r with ... }` keeps have a say in its type. Each makes the two
 * records agree on the parameters that it mentions, so for each parameter one field is enough, and
 * an update need not go through a record of thousands. */
#include "types/graph/row.h"
#include "typing/core/members.h"
#include "typing/decl/decl.h"

#include <stdlib.h>

typedef struct mention {
  field_decl *field;
  bool is_sure; /* otherwise an abbreviation may drop the parameter */
} mention;

typedef VEC(mention) mention_list;

typedef struct mention_search {
  type_store *ts;
  field_decl *field;
  uint32_t seen;
} mention_search;

static mention_list *mentions_of(type_store *ts, const type_decl *record, const type *variable) {
  void **slot = map_slot2(ts->arena, &ts->record_mentions, record, variable);
  return *slot ? *slot : (*slot = NEW(ts->arena, mention_list));
}

static bool surely_holds(type_store *ts, const type *t, uint32_t index) {
  if (has_row(t))
    return t->head.row->is_static;
  return t->kind != TYPE_CONSTR || is_injective(variance_of_part(ts, t, index)) ||
         !type_of(ts, t->head.path)->manifest;
}

static void find_mentions(const mention_search *s, type *t, bool is_sure) {
  t = repr(t);
  if (t->mark == s->seen)
    return;
  guard_depth(s->ts->ctx);
  t->mark = s->seen;
  if (t->kind == TYPE_VAR) {
    mention_list *list = mentions_of(s->ts, s->field->record, t);
    VEC_PUSH(s->ts->arena, *list, (mention){s->field, is_sure});
  }
  for (uint32_t i = 0; i < t->arity; i++)
    find_mentions(s, t->args[i], is_sure && surely_holds(s->ts, t, i));
}

static int by_index(const void *a, const void *b) {
  const field_decl *x = *(const field_decl *const *)a, *y = *(const field_decl *const *)b;
  return x->index < y->index ? -1 : x->index > y->index;
}

static int by_written_index(const void *field, const void *written) {
  return by_index(field, &((const written_field *)written)->field);
}

static bool is_written(written_field_list written, field_decl *field) {
  return bsearch(&field, written.items, written.count, sizeof *written.items, by_written_index);
}

static field_list first_for_each_parameter(typer *t, const type_decl *record,
                                           written_field_list written) {
  type_store *ts = t->types;
  if (map_add(ts->arena, &ts->record_mentions, record))
    FOR_EACH (i, record->fields)
      find_mentions(&(mention_search){ts, record->fields.items[i], new_mark(ts)},
                    record->fields.items[i]->type, true);
  field_list found = {0};
  FOR_EACH (i, record->params) {
    const mention_list *list = mentions_of(ts, record, repr(record->params.items[i]));
    FOR_EACH (k, *list) {
      if (is_written(written, list->items[k].field))
        continue;
      VEC_PUSH(t->tree, found, list->items[k].field);
      if (list->items[k].is_sure)
        break;
    }
  }
  if (found.count)
    qsort(found.items, found.count, sizeof(field_decl *), by_index);
  return found;
}

static bool is_constant(type *t) {
  return repr(t)->kind == TYPE_CONSTR && !repr(t)->arity;
}

field_list tying_fields(typer *t, const type_decl *record, written_field_list written) {
  enum { FEW_FIELDS = 32 };
  field_list kept = {0};
  if (!record->params.count)
    return kept;
  if (record->fields.count > FEW_FIELDS && !has_constraints(t->types, record))
    return first_for_each_parameter(t, record, written);
  FOR_EACH (i, record->fields)
    if (!is_constant(record->fields.items[i]->type) &&
        !is_written(written, record->fields.items[i]))
      VEC_PUSH(t->tree, kept, record->fields.items[i]);
  return kept;
}
