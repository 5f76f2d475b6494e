/* Declarations that are valid, but unlikely to do what was meant. */
#include "types/graph/expand.h"
#include "typing/warn/review.h"

static void note_member(typer *t, map *owners, const type_def *def, located_name member, span loc,
                        bool is_field) {
  const type_def **owner = (const type_def **)map_slot2(t->scratch, owners, member.name, NULL);
  if (*owner && *owner != def)
    warn(t, loc, msg_duplicate_member(is_field, member.name, (*owner)->name.name, def->name.name));
  else
    *owner = def;
}

static void review_shared_names(typer *t, type_def_list defs) {
  map owners = {0};
  FOR_EACH (i, defs) {
    const type_def *def = defs.items[i];
    FOR_EACH (k, def->constructors)
      note_member(t, &owners, def, def->constructors.items[k].name, def->constructors.items[k].loc,
                  false);
    FOR_EACH (k, def->fields)
      note_member(t, &owners, def, def->fields.items[k].name, def->fields.items[k].loc, true);
  }
  arena_reset(t->scratch);
}

static bool has_gadt_constructor(const type_def *def) {
  FOR_EACH (i, def->constructors)
    if (def->constructors.items[i].result)
      return true;
  return false;
}

static void review_definition(typer *t, const type_def *def) {
  warning_state outer = enter_attributes(t, def->attributes);
  if (def->constraints.count && has_gadt_constructor(def))
    warn(t, def->constraints.items[0].loc, msg_constraint_on_gadt());
  if (def->constructors.count == 1 && !def->manifest &&
      symbol_is(def->constructors.items[0].name.name, "()"))
    warn(t, def->loc, msg_redefining_unit(def->name.name));
  t->warnings = outer;
}

void review_type_definitions(typer *t, type_def_list defs) {
  if (defs.count > 1 && warning_is_on(t, WARN_DUPLICATE_MEMBER))
    review_shared_names(t, defs);
  FOR_EACH (i, defs)
    review_definition(t, defs.items[i]);
}

/* It could be unboxed, and its declaration does not say whether it is. */
static bool has_open_representation(typer *t, const type_decl *decl) {
  const marks *m = marks_at(t, decl->loc, NS_TYPE);
  if (decl->is_unboxed || (m && m->is_boxed))
    return false;
  if (decl->constructors.count == 1 && decl->constructors.items[0]->inline_record)
    decl = decl->constructors.items[0]->inline_record;
  if (decl->constructors.count == 1)
    return decl->constructors.items[0]->args.count == 1;
  return decl->fields.count == 1 && !decl->fields.items[0]->is_mutable;
}

static bool review_operand(typer *t, const item *val, type *operand) {
  const type *head = expand_head(t->types, operand);
  if (head->kind != TYPE_CONSTR || !has_open_representation(t, type_of(t->types, head->head.path)))
    return false;
  warn(t, val->loc, msg_unboxable_operand(head->head.path->name));
  return true;
}

void review_external(typer *t, const item *val, type *declared) {
  type *rest = repr(declared);
  if (!warning_is_on(t, WARN_UNBOXABLE_OPERAND) || rest->kind != TYPE_ARROW)
    return;
  if (!review_operand(t, val, rest->args[0]))
    review_operand(t, val, rest->args[1]);
}
