/* One type definition: its parameters, constraints, manifest and representation. */
#include "typing/decl/definition.h"
#include "diagnostics/kinds/declarations.def"
#include "diagnostics/kinds/matching.def"
#include "types/graph/generalize.h"
#include "types/graph/row.h"
#include "types/modules/include.h"
#include "types/modules/include_decl.h"
#include "types/unify/unify.h"
#include "typing/errors.h"
#include "typing/warn/warn.h"

static bool writes_private_row(const type_def *def) {
  if (!def->is_private || def->kind != DEF_ABSTRACT || !def->manifest)
    return false;
  const type_expr *e = def->manifest;
  while (e->kind == TEalias)
    e = e->desc.alias.body;
  if (e->kind == TEobject || e->kind == TEclass)
    return e->kind == TEclass || e->desc.object.open;
  return e->kind == TEvariant && (e->desc.variant->open || e->desc.variant->upper_bound);
}

/* In `type t = private [> ...]`, the choice that the bounds leave open becomes an abstract type. */
static void fix_row(typer *t, const group_member *d) {
  type_store *ts = t->types;
  type *variant = repr(d->decl->manifest);
  if (!has_row(variant) || !is_variable(variant))
    reject(t, d->written->loc, msg_private_row_exact(show_type(t, variant)));
  path *name = path_dot(ts, d->ident, NS_TYPE, intern_string(t->ctx, PRIVATE_ROW));
  type *choice = new_constr(ts, name, d->decl->params.items, d->decl->params.count);
  row_shape shape = {.closed = variant->head.row->closed, .fixed_by = choice};
  link_type(ts, variant, new_row(ts, variant->kind, variant_tags(ts, variant), shape));
}

/* Both sides of each `constraint`, in turn. They may introduce variables for the body to use. */
static type_list translate_constraints(translation *x, const type_def *def) {
  type_list sides = {0};
  x->closed = false;
  FOR_EACH (i, def->constraints) {
    VEC_PUSH(x->t->tree, sides, translate(x, def->constraints.items[i].left));
    VEC_PUSH(x->t->tree, sides, translate(x, def->constraints.items[i].right));
  }
  return sides;
}

static void require_consistent(translation *x, span loc, type *left, type *right) {
  require_equal(x, loc, msg_constraint_clash, left, right);
}

static void inherit_constraints(translation *x, const group_member *d, const type_decl *refined) {
  if (refined->params.count != d->decl->params.count || !has_constraints(x->t->types, refined))
    return;
  type_list inherited = instance_of_params(x->t, refined);
  FOR_EACH (i, inherited)
    require_consistent(x, d->written->params.items[i].var->loc, d->decl->params.items[i],
                       inherited.items[i]);
}

static owner as_owner(type_store *ts, const group_member *d) {
  type_list params = d->decl->params;
  return (owner){d->ident, new_constr(ts, d->ident, params.items, params.count),
                 d->decl->is_private};
}

static void translate_representation(translation *x, const group_member *d) {
  const type_def *def = d->written;
  type_decl *decl = d->decl;
  x->closed = true;
  switch (def->kind) {
  case DEF_ABSTRACT:
    decl->kind = DECL_ABSTRACT;
    break;
  case DEF_VARIANT:
    decl->kind = DECL_VARIANT;
    decl->constructors =
        translate_variant_body(x, def->constructors, as_owner(x->t->types, d), def->loc);
    break;
  case DEF_RECORD:
    decl->kind = DECL_RECORD;
    translate_record_body(x, def->fields, as_owner(x->t->types, d), decl);
    decl->is_float_record = !decl->is_unboxed && holds_only_floats(x->t, decl->fields);
    break;
  case DEF_OPEN:
    decl->kind = DECL_OPEN;
    break;
  }
}

static void finish_declaration(typer *t, type_decl *decl) {
  decl->variances = NEW_ARRAY(t->ctx->arena, variance, decl->params.count);
  FOR_EACH (i, decl->params) {
    generalize_fully(t->types, decl->params.items[i]);
    decl->params.items[i] = repr(decl->params.items[i]);
    decl->variances[i] = unknown_variance();
  }
  if (decl->manifest) {
    generalize_fully(t->types, decl->manifest);
    decl->manifest = repr(decl->manifest);
  }
  finish_fields(t->types, decl->fields);
  FOR_EACH (i, decl->constructors) {
    constructor_decl *c = decl->constructors.items[i];
    finish_constructor(t, c);
    if (c->inline_record)
      c->inline_record->is_unboxed = decl->is_unboxed;
  }
  number_constructors(decl->constructors);
}

void translate_definition(translation *x, group_member *d, const type_decl *refined) {
  typer *t = x->t;
  const type_def *def = d->written;
  t->ctx->at = def->loc;
  type_variables outer = begin_declaration(t);
  type_decl *decl = d->decl = NEW(t->ctx->arena, type_decl);
  decl->loc = def->loc;
  decl->is_private = def->is_private;
  decl->is_unboxed = wants_unboxing(t, def);
  decl->params = declare_params(t, def->params);
  x->mentions = (mention_list){0};
  type_list sides = translate_constraints(x, def);
  translate_representation(x, d);
  x->closed = !writes_private_row(def);
  if (def->manifest)
    decl->manifest = translate(x, def->manifest);
  if (refined)
    inherit_constraints(x, d, refined);
  FOR_EACH (i, def->constraints)
    require_consistent(x, def->constraints.items[i].loc, sides.items[2 * i],
                       sides.items[2 * i + 1]);
  if (writes_private_row(def))
    fix_row(t, d);
  d->mentions = x->mentions;
  end_declaration(t, outer);
  finish_declaration(t, decl);
}

void reject_unbound_variables(typer *t, const variable_search *s, span loc) {
  if (!s->found.count)
    return;
  type *var = s->found.items[0];
  if (var->kind == TYPE_VAR)
    reject(t, loc, msg_free_type_variable(show_type(t, var)));
  reject(t, loc, msg_free_row_variable(show_type(t, var)));
}

void check_closed(typer *t, const group_member *d) {
  const type_decl *decl = d->decl;
  variable_search s = search_variables_beyond(t->types, decl->params.items, decl->params.count);
  FOR_EACH (i, decl->constructors)
    if (!decl->constructors.items[i]->is_gadt)
      search_arguments(&s, decl->constructors.items[i]);
  search_fields(&s, decl->fields);
  if (decl->manifest)
    search_type(&s, decl->manifest);
  reject_unbound_variables(t, &s, d->written->loc);
}

static const message *reexport_mismatch(type_store *ts, const type_decl *decl) {
  type *original = repr(decl->manifest);
  if (original->kind != TYPE_CONSTR)
    return keep_message(ts->ctx, msg_original_not_named());
  if (original->arity != decl->params.count)
    return keep_message(ts->ctx, msg_arities_differ());
  if (!equal_types(ts, original->args, decl->params.items, original->arity))
    return keep_message(ts->ctx, msg_parameters_differ());
  return type_decl_mismatch(ts, original->head.path, type_of(ts, original->head.path), decl);
}

void check_reexport(typer *t, const type_decl *decl, span loc) {
  if (decl->kind == DECL_ABSTRACT || !decl->manifest)
    return;
  const message *reason = reexport_mismatch(t->types, decl);
  if (!reason) {
    use_by_declaration(t, type_of(t->types, repr(decl->manifest)->head.path), decl);
    return;
  }
  span member = differing_member(decl, reason, false);
  diagnostic *d = diagnostic_new(t->ctx, member.start ? member : loc,
                                 msg_reexport_mismatch(show_type(t, decl->manifest), reason));
  span original =
      member.start
          ? differing_member(type_of(t->types, repr(decl->manifest)->head.path), reason, true)
          : NO_SPAN;
  if (original.start)
    diagnostic_note(t->ctx, d, original, msg_original_member_here());
  reject_with(t, d);
}
