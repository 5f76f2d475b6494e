/* Unfolds abbreviations and the equations in force, at the head of a type. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/types/types.h"

/* Parameters under a constraint are patterns, which the arguments must match. Where the definition
 * repeats a whole parameter it gets the argument itself: a copy of a cyclic one would be a new type
 * at each unfolding. */
static type *with_matched_arguments(verifier *v, view of, type_list args, type *part) {
  type_list variables = of.text->forall->variables;
  rewriting how = {.names = of.names, .fresh = of.text->forall, .flexible = true};
  type *params = vf_make(v, TYPE_TUPLE, NULL, 0, of.text->params.items, args.count);
  params = vf_rewrite(v, how, params);
  FOR_EACH (i, variables)
    if (variables.items[i]->copied == v->stamp)
      VEC_PUSH(v->scratch, how.types,
               (type_argument){variables.items[i], variables.items[i]->copy});
  FOR_EACH (i, args)
    VEC_PUSH(v->scratch, how.types, (type_argument){of.text->params.items[i], args.items[i]});

  const table_entry *outer = v->matching;
  v->matching = of.text;
  bool fits = vf_equal(v, params, vf_make(v, TYPE_TUPLE, NULL, 0, args.items, args.count));
  v->matching = outer;
  return fits ? vf_rewrite(v, how, part) : NULL;
}

type *vf_with_arguments(verifier *v, view of, type_list args, type *part) {
  if (args.count != of.text->params.count)
    return NULL;
  if (of.text->is_constrained)
    return with_matched_arguments(v, of, args, part);
  rewriting how = {.names = of.names};
  VEC_INIT(v->scratch, how.types, args.count);
  FOR_EACH (i, args)
    how.types.items[i] = (type_argument){of.text->params.items[i], args.items[i]};
  return vf_rewrite(v, how, part);
}

type *vf_manifest(verifier *v, type *con) {
  view of = vf_view(v, con->decl);
  if (!of.text || !of.text->type)
    return NULL;
  type *manifest = of.text->type;
  /* The parts of a private row are renamed one by one, or it would become `con` again. */
  bool owns_row = manifest->kind == TYPE_FIXED && of.text->is_private;
  if (owns_row)
    manifest = vf_make(v, TYPE_TUPLE, NULL, 0, manifest->args, 2);
  manifest = vf_with_arguments(v, of, args_of(con), manifest);
  if (!manifest)
    vf_refuse(v, &v->dump->at, msg_ir_broken_constraint(vf_show_type(v, con)));
  return owns_row ? vf_make(v, TYPE_FIXED, NULL, 0, manifest->args, 2) : manifest;
}

static bool is_abbreviation(const table_entry *d) {
  return d && d->type && (!d->is_private || d->kind != W_abstract || d->type->kind == TYPE_FIXED);
}

static _Noreturn void refuse_cycle(verifier *v, const type *t) {
  vf_refuse(v, &v->dump->at, msg_ir_cyclic_abbreviation(vf_show_path(v, t->decl)));
}

/* The definition of the abbreviation that `t` applies, if it takes any arguments whatever. */
static const table_entry *type_function_of(verifier *v, const type *t) {
  const table_entry *d = t->kind == TYPE_CON && t->arity ? vf_view(v, t->decl).text : NULL;
  return is_abbreviation(d) && !d->is_constrained && d->arity == t->arity ? d : NULL;
}

/* Such a definition may apply another, and so on. That chain is followed once, with the parameters
 * for arguments, and not again for each application. */
static type *apply_type_function(verifier *v, const table_entry *d, type *t) {
  step(v);
  type *general = vf_con(v, t->decl, d->params), *body = map_get(&v->type_functions, general);
  if (body == general)
    refuse_cycle(v, t);
  if (!body) {
    map_put(v->arena, &v->type_functions, general, general);
    body = vf_manifest(v, general);
    for (const table_entry *next; (next = type_function_of(v, body));)
      body = apply_type_function(v, next, body);
    map_put(v->arena, &v->type_functions, general, body);
  }
  return vf_with_arguments(v, (view){d, NULL}, args_of(t), body);
}

/* This depends on no equation, so the node keeps the answer. */
static type *unfold_abbreviations(verifier *v, type *t) {
  if (t->kind != TYPE_CON)
    return t;
  if (t->link)
    return t->link;
  step(v);
  if (!is_abbreviation(vf_view(v, t->decl).text))
    return t->link = t;
  if (t->unfolding)
    refuse_cycle(v, t);
  t->unfolding = true;
  const table_entry *function = type_function_of(v, t);
  type *next = function ? apply_type_function(v, function, t) : vf_manifest(v, t);
  return t->link = unfold_abbreviations(v, next);
}

/* The object type that an equation on its choice makes of a fixed row; or NULL. */
static type *revealed_object(verifier *v, const type *t) {
  const type *choice = t->kind == TYPE_FIXED ? t->args[0] : NULL;
  type *known = choice && choice->kind == TYPE_CON ? vf_canonical(v, choice->decl)->equation : NULL;
  const type *row = known && known->kind == TYPE_FIXED ? known->args[1] : known;
  return row && row->kind == TYPE_ROW && (row->detail & ROW_OBJECT) ? known : NULL;
}

type *vf_head(verifier *v, type *t) {
  for (;; step(v)) {
    t = unfold_abbreviations(v, t);
    if (t->kind != TYPE_CON) {
      type *next = t->link ? t->link : revealed_object(v, t);
      if (!next)
        return t;
      t = next;
      continue;
    }
    const decl *d = vf_canonical(v, t->decl);
    if (d->equation)
      t = d->equation;
    else if (d->same_as)
      t = vf_con(v, d->same_as, args_of(t));
    else
      return t;
  }
}

type *vf_any_row(verifier *v, type *t) {
  t = vf_head(v, t);
  if (t->kind == TYPE_VAR)
    return t->bounds;
  if (t->kind == TYPE_FIXED)
    return t->args[1];
  return t->kind == TYPE_ROW ? t : NULL;
}

type *vf_row(verifier *v, type *t) {
  type *row = vf_any_row(v, t);
  return row && !(row->detail & ROW_OBJECT) ? row : NULL;
}

/* Only covariance makes it safe to generalise, so any other parameter counts as restricted. */
unsigned vf_variance(verifier *v, type *con, uint32_t index) {
  const table_entry *d = vf_view(v, con->decl).text;
  unsigned variance = d && index < d->params.count ? d->variances[index] : INVARIANT;
  return variance & NEGATIVE ? variance | RESTRICTED : variance;
}

void vf_assume(verifier *v, decl *abstract, type *equal_to) {
  abstract = vf_canonical(v, abstract);
  abstract->equation = equal_to;
  VEC_PUSH(v->arena, v->equations, abstract);
}

void vf_identify(verifier *v, decl *d, decl *same_as) {
  d = vf_canonical(v, d);
  d->same_as = same_as;
  VEC_PUSH(v->arena, v->equations, d);
}

void vf_retract(verifier *v, uint32_t count) {
  if (v->equations.count > count)
    v->equal_pairs_version++;
  while (v->equations.count > count) {
    decl *d = v->equations.items[--v->equations.count];
    d->equation = NULL;
    d->same_as = NULL;
  }
}
