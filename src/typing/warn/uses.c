/* What a use of a name means: its declaration is not unused, and its alerts are raised. */
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "typing/warn/review.h"

/* The member of a recursive group whose definition holds the offset; or NULL. */
static watched *definition_around(const watched_list *group, uint32_t offset) {
  uint32_t low = 0;
  uint32_t high = group->count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    if (group->items[middle]->extent.end <= offset)
      low = middle + 1;
    else
      high = middle;
  }
  return low < group->count && group->items[low]->extent.start <= offset ? group->items[low] : NULL;
}

void mark_used(typer *t, watched *w, use_kind how, span at) {
  if (!w)
    return;
  guard_depth(t->ctx);
  w->is_mentioned = true;
  watched *user = w->group && !w->uses ? definition_around(w->group, at.start) : NULL;
  if (user && !user->uses) {
    if (user != w)
      VEC_PUSH(t->ctx->arena, user->needs, w);
    return;
  }
  bool is_first = !w->uses;
  w->uses |= how;
  if (w->owner)
    w->owner->has_used_member = true;
  mark_used(t, w->owner, USED_BY_NAME, NO_SPAN);
  for (uint32_t i = 0; is_first && i < w->needs.count; i++)
    mark_used(t, w->needs.items[i], USED_BY_NAME, NO_SPAN);
}

/* Naming a unit must not read it, nor a recursive module ask for its signature too early. */
static bool can_be_asked(const path *p) {
  return p->decl || p->kind == PATH_DOT ||
         (p->kind == PATH_IDENT && !p->is_global && !p->is_parameter);
}

static const marks *marks_of(typer *t, path *used, span declared) {
  const marks *own = marks_at(t, declared, used->space);
  if (own || used->space != NS_MODULE || !t->marks->by_place.count)
    return own;
  return module_of(t->types, used)->is_unit ? marks_of_unit(t, used) : NULL;
}

void use_path(typer *t, path *used, const longident *name) {
  if (!can_be_asked(used))
    return;
  span declared = item_span(t->types, used);
  mark_used(t, watched_at(t, declared, used->space), USED_BY_NAME, name->loc);
  const marks *m = marks_of(t, used, declared);
  if (m)
    raise_alerts(t, name->loc, longident_text(t->ctx, name), m, NULL);
}

void use_declared(typer *t, path *used) {
  if (t->review && !t->quiet)
    mark_used(t, watched_at(t, item_span(t->types, used), used->space), USED_BY_NAME, NO_SPAN);
}

/* A member is chosen among all of its name, so only now is it known which `open` has served. */
static void use_member(typer *t, const void *member, name_space space, span declared, use_kind how,
                       const longident *name) {
  if (!t->review || !t->review->watched.count)
    return;
  mark_used(t, watched_at(t, declared, space), how, name->loc);
  if (!name->prefix)
    env_use_member(t->env, space, name->name, member);
}

void use_constructor(typer *t, const constructor_decl *c, use_kind how, const longident *name) {
  if (!heeds_uses(t))
    return;
  use_member(t, c, NS_CONSTRUCTOR, c->loc, how, name);
  const marks *m = marks_at(t, c->loc, NS_CONSTRUCTOR);
  if (m)
    raise_alerts(t, name->loc, c->name->text, m, NULL);
}

void use_field(typer *t, const field_decl *field, use_kind how, const longident *name) {
  if (!heeds_uses(t))
    return;
  use_member(t, field, NS_FIELD, field->loc, how, name);
  const marks *m = marks_at(t, field->loc, NS_FIELD);
  if (m)
    raise_alerts(t, name->loc, field->name->text, m, NULL);
  if (m && m->on_assignment && how == USED_TO_ASSIGN)
    report_alert(t->ctx, &t->warnings, name->loc, "deprecated",
                 msg_deprecated_assignment(field->name, *m->on_assignment, m->on_assignment));
}

void open_named(typer *t, path *module, const longident *name) {
  env_mark before = env_save(t->env);
  env_open(t->env, module);
  watched *open = t->quiet ? NULL : watched_at(t, name->loc, NS_FIELD);
  if (!open)
    return;
  open->is_idle |= !open->is_mentioned;
  open->is_mentioned = true;
  env_watch(t->env, before, &open->is_idle);
}
