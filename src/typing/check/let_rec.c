/* The right-hand sides that `let rec` allows.
 *
 * The group is evaluated by allocating an empty block for each variable, evaluating the right-hand
 * sides, and copying the results into the blocks. So a right-hand side may store the variables or
 * delay their use, but not read or return them; and if the size of its result is not known in
 * advance, it must not mention them at all. */
#include "diagnostics/kinds/checks.def"
#include "typing/check/check.h"
#include "typing/check/uses.h"
#include "typing/errors.h"

bool only_allocates(typer *t, const texpression *app) {
  FOR_EACH (i, app->tdesc.app.args)
    if (app->tdesc.app.args.items[i].state == ARG_AWAITED)
      return true;
  const texpression *function = app->tdesc.app.function;
  if (function->kind != Top || app->tdesc.app.args.count != 1)
    return false;
  const symbol_list *primitive = value_of(t->types, function->tdesc.var.path)->primitive;
  return primitive && symbol_is(primitive->items[0], "%makemutable");
}

bool is_unboxed_constructor(typer *t, const constructor_decl *c) {
  return !c->extension && type_of(t->types, c->owner)->is_unboxed;
}

static bool size_is_known(typer *t, map *sized, const texpression *e);

/* Adds to `sized` the variables whose values have a known size. */
static void note_sizes(typer *t, map *sized, tbinding_list bindings, bool recursive) {
  FOR_EACH (i, bindings) {
    const tbinding *b = &bindings.items[i];
    if (b->pattern->kind == TPvar &&
        (recursive ? summary_of(t, b)->known_size : size_is_known(t, sized, b->value)))
      map_add(t->scratch, sized, b->pattern->tdesc.var);
  }
}

static bool size_is_known(typer *t, map *sized, const texpression *e) {
  guard_depth(t->ctx);
  switch (e->kind) {
  case Tvar:
    return map_get(sized, e->tdesc.var.path) != NULL;
  case Tlet:
    note_sizes(t, sized, e->tdesc.let.bindings, e->tdesc.let.recursive);
    return !e->tdesc.let.is_match && size_is_known(t, sized, e->tdesc.let.body);
  case Tsequence:
    return size_is_known(t, sized, e->tdesc.sequence.second);
  case Tletmodule:
  case Tletexception:
  case Topen:
    return size_is_known(t, sized, e->tdesc.local.body);
  case Tcoerce:
    return size_is_known(t, sized, e->tdesc.operand);
  case Tnewtype:
    return size_is_known(t, sized, e->tdesc.newtype.body);
  case Ttyfun:
  case Ttyapp:
    return size_is_known(t, sized, e->tdesc.system_f.body);
  case Tconstruct:
    return !is_unboxed_constructor(t, e->tdesc.construct.constructor) ||
           size_is_known(t, sized, e->tdesc.construct.args.items[0]);
  case Trecord: {
    const tfield_value *first = e->tdesc.record.fields.items;
    return !first->field->record->is_unboxed || size_is_known(t, sized, first->value);
  }
  case Tapp:
    return only_allocates(t, e);
  case Top:
  case Tmatch:
  case Ttry:
  case Tif:
  case Tfield:
  case Tatomic_loc:
  case Tassert:
  case Tobject:
  case Tnew:
  case Tsend:
  case Tinstvar:
  case Tcopy:
    return false;
  case Tconst:
  case Tfun:
  case Tfunction:
  case Ttuple:
  case Tvariant:
  case Tsetfield:
  case Tsetinstvar:
  case Tarray:
  case Twhile:
  case Tfor:
  case Tlazy:
  case Tpack:
  case Tunreachable:
  case Textension_constructor:
  case Thole:
    break;
  }
  return true;
}

bool has_known_size(typer *t, const texpression *e) {
  return size_is_known(t, &(map){0}, e);
}

static void check_right_side(typer *t, const map *group, const tbinding *b) {
  const rec_summary *summary = summary_of(t, b);
  FOR_EACH (i, summary->uses) {
    use u = summary->uses.items[i];
    if (map_get(group, u.variable) && (u.mode > USE_STORED || !summary->known_size))
      reject(t, b->value->loc, msg_let_rec_value(u.mode > USE_STORED, u.variable->name));
  }
}

static void check_group(typer *t, tbinding_list bindings) {
  map group = {0};
  FOR_EACH (i, bindings) {
    path *variable = bound_variable(&bindings.items[i]);
    if (variable)
      map_add(t->scratch, &group, variable);
  }
  FOR_EACH (i, bindings)
    if (!as_function(bindings.items[i].value))
      check_right_side(t, &group, &bindings.items[i]);
  arena_reset(t->scratch);
}

void check_let_rec(typer *t, tbinding_list bindings) {
  FOR_EACH (i, bindings)
    if (!as_function(bindings.items[i].value)) {
      check_group(t, bindings);
      return;
    }
}
