/* A value that has come through functors and includes is a copy of a copy, and a full comparison
 * makes those copies and then an instance of each side. This walks the two types as they were
 * written instead, and renames each path as it meets it. It knows arrows, tuples, constructors and
 * abbreviations without parameters, and gives up on all else, or on a type that is large. */
#include "types/modules/same_value.h"

#include "types/graph/store.h"
#include "types/modules/module.h"

enum { MOST_VARIABLES = 16, MOST_STEPS = 400 };

/* The substitutions that a written type has yet to go through, the last one first. */
typedef struct view {
  const subst *layers[MOST_COPIES];
  uint32_t count;
} view;

static const view as_it_is = {.count = 0};

typedef struct comparison {
  type_store *ts;
  const type *variables[MOST_VARIABLES][2]; /* of the given type, and what each stands for */
  uint32_t variable_count, steps;
} comparison;

static const value_decl *written_value(type_store *ts, path *value, view *v) {
  while (v->count < MOST_COPIES) {
    const subst *how = NULL;
    path *original = copied_item(ts, value, &how);
    if (!original || !only_renames(how))
      break;
    v->layers[v->count++] = how;
    value = original;
  }
  return value_of(ts, value);
}

static path *seen_through(type_store *ts, const view *v, path *p) {
  for (uint32_t i = v->count; i > 0; i--)
    p = subst_path(ts, v->layers[i - 1], p);
  return p;
}

static bool stands_for(comparison *c, const type *given, const type *wanted) {
  if (given->level != GENERIC_LEVEL || wanted->level != GENERIC_LEVEL)
    return false;
  for (uint32_t i = 0; i < c->variable_count; i++)
    if (c->variables[i][0] == given)
      return c->variables[i][1] == wanted;
  if (c->variable_count == MOST_VARIABLES)
    return false;
  c->variables[c->variable_count][0] = given;
  c->variables[c->variable_count++][1] = wanted;
  return true;
}

/* One side of a comparison. */
typedef struct side {
  type *type;
  const view *view;
  path *head; /* of a constructor, as it is seen */
} side;

static side side_of(type_store *ts, type *t, const view *v) {
  t = repr(t);
  return (side){t, v, t->kind == TYPE_CONSTR ? seen_through(ts, v, t->head.path) : NULL};
}

static bool same_head(type_store *ts, path *a, path *b) {
  return a == b || (a->kind == PATH_DOT && b->kind == PATH_DOT && a->name == b->name &&
                    a->parent->space == NS_MODULE && b->parent->space == NS_MODULE &&
                    normal_path(ts, a->parent) == normal_path(ts, b->parent));
}

static bool same_root(type_store *ts, side a, side b) {
  if (a.type->kind != b.type->kind || a.type->arity != b.type->arity)
    return false;
  if (a.type->kind == TYPE_ARROW)
    return a.type->head.label == b.type->head.label && a.type->optional == b.type->optional;
  if (a.type->kind == TYPE_TUPLE)
    return !a.type->head.labels && !b.type->head.labels;
  return a.head && same_head(ts, a.head, b.head);
}

static bool expand_side(type_store *ts, side *s) {
  const type_decl *decl = s->head && !s->type->arity ? type_of(ts, s->head) : NULL;
  if (!decl || !decl->manifest || decl->is_private || decl->is_pending)
    return false;
  *s = side_of(ts, decl->manifest, &as_it_is);
  return true;
}

/* The newer name is expanded first, since it is the one that may abbreviate the other. */
static bool expand_either(type_store *ts, side *a, side *b) {
  bool is_b_newer = a->head && b->head && b->head->batch > a->head->batch;
  return expand_side(ts, is_b_newer ? b : a) || expand_side(ts, is_b_newer ? a : b);
}

static bool are_same(comparison *c, side given, side wanted) {
  for (;;) {
    if (++c->steps > MOST_STEPS || given.type->scope || wanted.type->scope)
      return false;
    if (given.type->kind == TYPE_VAR && wanted.type->kind == TYPE_VAR)
      return stands_for(c, given.type, wanted.type);
    if (same_root(c->ts, given, wanted))
      break;
    if (!expand_either(c->ts, &given, &wanted))
      return false;
  }
  for (uint32_t i = 0; i < given.type->arity; i++)
    if (!are_same(c, side_of(c->ts, given.type->args[i], given.view),
                  side_of(c->ts, wanted.type->args[i], wanted.view)))
      return false;
  return true;
}

bool is_plainly_same_value(type_store *ts, path *given, path *wanted, const subst *s) {
  if (!only_renames(s))
    return false;
  view given_view = as_it_is;
  view wanted_view = {{s}, 1};
  const value_decl *needed = written_value(ts, wanted, &wanted_view);
  const value_decl *provided = written_value(ts, given, &given_view);
  comparison c = {.ts = ts};
  return !needed->primitive && are_same(&c, side_of(ts, provided->type, &given_view),
                                        side_of(ts, needed->type, &wanted_view));
}
