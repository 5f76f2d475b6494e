/* Erasing identifiers from a type, by expanding the abbreviations that mention them. */
#include "types/modules/eraser.h"

#include "types/graph/expand.h"
#include "types/graph/store.h"
#include "types/modules/include.h"
#include "types/modules/items.h"
#include "types/modules/module.h"

bool is_erased(void *data, path *p) {
  eraser *e = data;
  if (p->is_global)
    return false;
  guard_depth(e->ts->ctx);
  for (; p->kind != PATH_IDENT; p = p->parent) {
    if (p->kind == PATH_APPLY && (is_erased(e, p->argument) || map_get(&e->erased, p)))
      return true;
  }
  bool is_one = map_get(&e->erased, p) != NULL;
  e->has_met |= is_one;
  return is_one;
}

bool mentions_erased(eraser *e, type *t) {
  return find_path_in_type(e->ts, t, new_mark(e->ts), is_erased, e) != NULL;
}

typedef struct application_list {
  type_store *ts;
  path_list found; /* the inner ones first */
} application_list;

static bool list_applications(void *data, path *p) {
  application_list *list = data;
  guard_depth(list->ts->ctx);
  if (p->kind != PATH_IDENT)
    list_applications(list, p->parent);
  if (p->kind == PATH_APPLY) {
    list_applications(list, p->argument);
    VEC_PUSH(list->ts->arena, list->found, p);
  }
  return false;
}

/* Once an equality is lost, the argument in F(M) may no longer fit the parameter. A signature that
 * kept that path could be refined until the two contradict each other, so it is erased too. */
void erase_ill_typed(eraser *e, path_list applications) {
  type_store *ts = e->ts;
  FOR_EACH (i, applications) {
    path *p = applications.items[i];
    const module_type *functor = is_erased(e, p) ? NULL : module_shape(ts, p->parent);
    if (functor && (functor->kind != MT_FUNCTOR ||
                    match_module_types(ts, named_module_type(ts, MT_ALIAS, p->argument),
                                       module_of(ts, functor->param)->type)))
      map_add(ts->arena, &e->erased, p);
  }
}

path_list doubtful_applications(const eraser *e, path *item) {
  application_list list = {.ts = e->ts};
  if (e->has_widened)
    find_path_in_item(e->ts, item, list_applications, &list);
  return list.found;
}

void erase_if_ill_typed(eraser *e, path *p) {
  application_list list = {.ts = e->ts};
  if (e->has_widened)
    list_applications(&list, p);
  erase_ill_typed(e, list.found);
}

void *cannot_erase(eraser *e, path *needed) {
  e->why->needs = needed;
  return NULL;
}

void forget_copies(eraser *e, uint32_t count) {
  while (e->copied.count > count)
    map_put(e->ts->arena, &e->copies, e->copied.items[--e->copied.count], NULL);
}

/* The copy is entered before its children are made, for they may lead back to it. */
static type *erase_children(eraser *e, type *t) {
  uint32_t before = e->copied.count;
  type *copy = new_node_like(e->ts, t);
  copy->level = GENERIC_LEVEL;
  map_put(e->ts->arena, &e->copies, t, copy);
  VEC_PUSH(e->ts->arena, e->copied, t);
  for (uint32_t i = 0; i < t->arity; i++) {
    copy->args[i] = erase_type(e, t->args[i]);
    if (!copy->args[i]) {
      forget_copies(e, before);
      return NULL;
    }
  }
  return copy;
}

static type *erase_application(eraser *e, type *t) {
  type *copy = is_erased(e, t->head.path) ? cannot_erase(e, t->head.path) : erase_children(e, t);
  if (copy)
    return copy;
  type *expanded = expand_once(e->ts, t);
  return expanded ? erase_type(e, expanded) : NULL;
}

static type *erase_package(eraser *e, type *t) {
  package head = *t->head.package;
  if (!is_erased(e, head.module_type))
    return erase_children(e, t);
  head.module_type = normal_module_type_path(e->ts, head.module_type);
  if (is_erased(e, head.module_type))
    return cannot_erase(e, head.module_type);
  type *copy = erase_children(e, t);
  if (copy)
    copy->head.package = arena_copy(e->ts->arena, &head, sizeof head);
  return copy;
}

static type *erase_node(eraser *e, type *t) {
  if (t->kind == TYPE_CONSTR)
    return erase_application(e, t);
  if (t->kind == TYPE_PACKAGE)
    return erase_package(e, t);
  if (has_row(t) && t->level != GENERIC_LEVEL && is_variable(t)) {
    /* It is weak, so a copy would not follow what it becomes. */
    path *needed = find_path_in_type(e->ts, t, new_mark(e->ts), is_erased, e);
    return needed ? cannot_erase(e, needed) : t;
  }
  /* An expansion may unify a row, so two copies of it could be made, which would be unrelated. */
  return is_variable(t) && !mentions_erased(e, t) ? t : erase_children(e, t);
}

type *erase_type(eraser *e, type *t) {
  guard_depth(e->ts->ctx);
  t = repr(t);
  type *copy = map_get(&e->copies, t);
  if (copy || map_get(&e->hopeless, t))
    return copy;
  copy = erase_node(e, t);
  if (!copy)
    map_add(e->ts->arena, &e->hopeless, t);
  return copy;
}

void erase_place(void *data, type **place) {
  eraser *e = data;
  type *erased = e->failed ? NULL : erase_type(e, *place);
  if (erased)
    *place = erased;
  else
    e->failed = true;
}
