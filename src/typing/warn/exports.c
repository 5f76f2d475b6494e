/* Uses by signatures: an item that a signature asks for is used, and so is all that a unit without
 * an interface exports.
 *
 * Only names and places matter here, so the two module types are walked side by side without any
 * substitution. A functor's parameter is walked the other way round, and not at all for exports:
 * what a functor asks of its argument is used only if its body needs it. */
#include "types/modules/items.h"
#include "types/modules/module.h"
#include "typing/warn/review.h"

typedef struct comparison {
  typer *t;
  span at; /* NO_SPAN for exports */
  bool enters_parameters;
  map seen; /* pairs of declarations, since nested module types can unfold exponentially */
} comparison;

static void compare_module_types(comparison *c, module_type *given, module_type *wanted);

void use_by_declaration(typer *t, const type_decl *given, const type_decl *wanted) {
  if (!t->review || t->quiet || wanted->kind == DECL_ABSTRACT)
    return;
  use_kind how = wanted->is_private ? USED_PRIVATELY : USED_PUBLICLY;
  FOR_EACH (i, given->constructors)
    mark_used(t, watched_at(t, given->constructors.items[i]->loc, NS_CONSTRUCTOR), how, NO_SPAN);
  FOR_EACH (i, given->fields)
    mark_used(t, watched_at(t, given->fields.items[i]->loc, NS_FIELD), how, NO_SPAN);
}

static void compare_nested(comparison *c, path *given, path *wanted, span from, span to) {
  type_store *ts = c->t->types;
  module_type *has = item_module_type(ts, given);
  module_type *asked = item_module_type(ts, wanted);
  if (!has || !asked ||
      !map_add2(c->t->scratch, &c->seen, place_key(from.start, given->space),
                place_key(to.start, given->space)))
    return;
  if (given->space == NS_MODULE) {
    compare_module_types(c, has, asked);
    return;
  }
  bool outer = c->enters_parameters;
  c->enters_parameters = true;
  compare_module_types(c, has, asked);
  compare_module_types(c, asked, has);
  c->enters_parameters = outer;
}

static void compare_items(comparison *c, path *given, path *wanted) {
  typer *t = c->t;
  type_store *ts = t->types;
  name_space space = given->space;
  span from = item_span(ts, given);
  span to = item_span(ts, wanted);
  use_kind how = space != NS_CONSTRUCTOR                ? USED_BY_NAME
                 : extension_of(ts, wanted)->is_private ? USED_PRIVATELY
                                                        : USED_PUBLICLY;
  mark_used(t, watched_at(t, from, space), how, NO_SPAN);
  const marks *m = c->at.start ? marks_at(t, from, space) : NULL;
  if (m)
    raise_alerts(t, c->at, given->name->text, m, marks_at(t, to, space));
  if (space == NS_TYPE)
    use_by_declaration(t, type_of(ts, written_item(ts, given)),
                       type_of(ts, written_item(ts, wanted)));
  else if (space == NS_MODULE || space == NS_MODULE_TYPE)
    compare_nested(c, given, wanted, from, to);
}

/* What another file declares holds nothing of this unit's. */
static bool is_foreign(const comparison *c, path *module_or_type) {
  return !c->at.start && path_root(module_or_type)->is_global;
}

static void compare_signatures(comparison *c, signature *given, const signature *wanted) {
  FOR_EACH (i, wanted->items) {
    path *asked = wanted->items.items[i].ident;
    if (wanted->items.items[i].hidden || !asked->name)
      continue;
    path *has =
        given == wanted ? asked : signature_find(c->t->types, given, asked->space, asked->name);
    if (has)
      compare_items(c, has, asked);
  }
}

static void compare_module_types(comparison *c, module_type *given, module_type *wanted) {
  type_store *ts = c->t->types;
  guard_depth(ts->ctx);
  if (given->path && is_foreign(c, given->path))
    return;
  given = module_type_shape(ts, given);
  wanted = module_type_shape(ts, wanted);
  if (given->kind == MT_SIGNATURE && wanted->kind == MT_SIGNATURE)
    compare_signatures(c, given->signature, wanted->signature);
  if (given->kind != MT_FUNCTOR || wanted->kind != MT_FUNCTOR)
    return;
  if (c->enters_parameters && given->param && wanted->param)
    compare_module_types(c, module_of(ts, wanted->param)->type, module_of(ts, given->param)->type);
  compare_module_types(c, given->result, wanted->result);
}

void use_by_signature(typer *t, module_type *given, module_type *wanted, span at) {
  if (!heeds_uses(t) || (!t->marks->by_place.count && !(t->review && t->review->watched.count)))
    return;
  compare_module_types(&(comparison){t, at, .enters_parameters = true}, given, wanted);
  arena_reset(t->scratch);
}

void use_by_interface(typer *t, module_type *given, module_type *wanted) {
  if (!t->review || !t->review->watched.count)
    return;
  compare_module_types(&(comparison){.t = t}, given, wanted);
  arena_reset(t->scratch);
}

void use_exports(typer *t, signature *exports) {
  comparison c = {t, NO_SPAN, .enters_parameters = t->review->is_interface};
  compare_signatures(&c, exports, exports);
  arena_reset(t->scratch);
}
