/* Explicit polymorphism: `let f : 'a. t = e`, and the values of polymorphic record fields. */
#include "types/generalize.h"
#include "types/row.h"
#include "types/unify.h"
#include "typing/core/rules.h"
#include "typing/decl/decl.h"

static bool same_bounds(const row *a, const row *b) {
  if (a->closed != b->closed || a->fields.count != b->fields.count)
    return false;
  FOR_EACH (i, a->fields) {
    const row_field *x = &a->fields.items[i];
    const row_field *y = &b->fields.items[i];
    if (x->present != y->present || x->constant != y->constant || x->count != y->count)
      return false;
  }
  return true;
}

/* Each is still a variable of its own, which nothing outside has seen, with its `bounds` if any. */
static bool still_universal(typer *t, type_list universals, const row **bounds) {
  map seen = {0};
  FOR_EACH (i, universals) {
    const type *now = repr(universals.items[i]);
    if (!is_variable(now) || now->level <= t->types->level || !map_add(t->tree, &seen, now))
      return false;
    if (now->kind == TYPE_VARIANT && !(bounds[i] && same_bounds(bounds[i], now->head.row)))
      return false;
  }
  return true;
}

texpression *type_polymorphic(typer *t, const expression *e, expected want, type_list universals) {
  type_store *ts = t->types;
  const row **bounds = NEW_ARRAY(t->tree, const row *, universals.count);
  FOR_EACH (i, universals)
    if (repr(universals.items[i])->kind == TYPE_VARIANT)
      bounds[i] = repr(universals.items[i])->head.row;
  enter_level(ts);
  texpression *typed = type_argument(t, e, want);
  leave_level(ts);
  if (!is_nonexpansive(t, typed))
    restrict_type(t, want.type, ts->level);
  if (!still_universal(t, universals, bounds))
    reject(t, e->loc,
           "This expression has type %s,\nwhich is less general than its annotation: each "
           "variable before the dot must stand for any type",
           show_type(t, want.type));
  return typed;
}

type *type_scheme_annotation(typer *t, const type_expr *poly, type_list *universals) {
  type_store *ts = t->types;
  enter_level(ts);
  type *scheme = type_poly_annotation(t, poly, universals);
  leave_level(ts);
  type_list variables = {0};
  FOR_EACH (i, *universals)
    VEC_PUSH(ts->arena, variables, universals->items[i] = repr(universals->items[i]));
  collect_variables(ts, scheme, &variables);
  for (uint32_t i = universals->count; i < variables.count; i++)
    lower_level(ts, variables.items[i], ts->level);
  FOR_EACH (i, *universals) {
    if (repr(universals->items[i])->level <= ts->level)
      reject(t, poly->loc, "A quantified variable of this type would escape its scope");
    generalize_fully(ts, universals->items[i]);
  }
  generalize_fully(ts, scheme);
  return scheme;
}

texpression *type_at_scheme(typer *t, const expression *e, type *scheme, type_list universals) {
  type_store *ts = t->types;
  type_list fresh;
  VEC_INIT(t->tree, fresh, universals.count);
  enter_level(ts);
  copier c = begin_copy(ts, COPY_GENERIC);
  FOR_EACH (i, universals)
    fresh.items[i] = copy_type(&c, universals.items[i]);
  type *wanted = copy_type(&c, scheme);
  end_copy(&c);
  leave_level(ts);
  texpression *typed = type_polymorphic(t, e, (expected){wanted, NULL}, fresh);
  /* The typed tree of `e` is to speak of the scheme's own variables. */
  FOR_EACH (i, universals)
    link_type(ts, repr(fresh.items[i]), repr(universals.items[i]));
  return typed;
}
