/* The weak variables of modules: those that the value restriction has left ungeneralised. */
#include "types/generalize.h"
#include "types/items.h"
#include "types/print.h"
#include "typing/errors.h"
#include "typing/module/rules.h"

void append_weak(typer *t, type_list *weak, type_list more) {
  FOR_EACH (i, more)
    VEC_PUSH(t->tree, *weak, more.items[i]);
}

static bool is_weak_value(void *data, path *item) {
  type_store *ts = data;
  return item->space == NS_VALUE && has_weak_variable(ts, value_of(ts, item)->type);
}

void note_weak_variables(typer *t, type_list *weak, sig_item_list values) {
  FOR_EACH (i, values) {
    if (is_weak_value(t->types, values.items[i].ident))
      VEC_PUSH(t->tree, *weak, value_of(t->types, values.items[i].ident)->type);
  }
}

void confine_weak_variables(typer *t, const tmodule *m, int32_t level) {
  FOR_EACH (i, m->weak) {
    type_list variables = {0};
    collect_variables(t->types, m->weak.items[i], &variables);
    FOR_EACH (j, variables) {
      type *v = variables.items[j];
      if (v->kind == TYPE_VAR && v->level > level && v->level != GENERIC_LEVEL)
        set_level(t->types, v, level);
    }
  }
}

path *find_weak_value(typer *t, module_type *type) {
  return find_nested_item(t->types, type, is_weak_value, t->types);
}

static void warn_of_value(typer *t, type_printer *p, path *value) {
  const value_decl *decl = value_of(t->types, value);
  forget_names(p);
  diagnostic *d =
      diagnostic_new(t->ctx, SEVERITY_WARNING, decl->loc,
                     "The type of %s, %s, contains type variables that cannot be generalized.\n"
                     "A type annotation or an interface would fix them.",
                     value->name->text, weak_type_text(p, decl->type));
  d->warning_name = "weak-type-variable";
  report(t->ctx, d);
}

/* In a submodule, an item that is not computed yet is a copy, most often from a functor's result.
 * The warning belongs to the original, and computing them all would undo their laziness. */
static void warn_within(typer *t, type_printer *p, const signature *sig, bool nested) {
  guard_depth(t->ctx);
  FOR_EACH (i, sig->items) {
    path *item = sig->items.items[i].ident;
    if (nested && !item->decl)
      continue;
    if (is_weak_value(t->types, item))
      warn_of_value(t, p, item);
    if (item->space != NS_MODULE)
      continue;
    const module_type *type = module_of(t->types, item)->type;
    while (type->kind == MT_FUNCTOR)
      type = type->result;
    if (type->kind == MT_SIGNATURE)
      warn_within(t, p, type->signature, true);
  }
}

/* One printer serves all the warnings, so that two variables do not get the same number. */
void warn_of_weak_variables(typer *t, signature *sig) {
  if (wants_unnumbered_warnings(t))
    warn_within(t, message_printer(t->types, t->env), sig, false);
}
