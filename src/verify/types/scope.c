/* Scopes, and the check that a type mentions only what is in them.
 *
 * Each node of a type remembers the innermost scope that it needs. While that is open, the node
 * needs no second look, so a large type costs its size once and not at each use. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

scope *vf_open_scope(verifier *v) {
  scope *s = NEW(v->arena, scope);
  *s = (scope){v->scope, v->scope ? v->scope->depth + 1 : 0, true, NULL};
  return v->scope = s;
}

void vf_close_scope(verifier *v) {
  v->scope->open = false;
  v->scope = v->scope->outer;
}

/* The sides of a Por share their variables, and each case opens those of its Tmatch again. */
static void claim_variable(verifier *v, const token *at, type *variable) {
  bool is_in_pattern = at->word == W_Palias || at->word == W_get;
  if (variable->binder == NO_BINDER)
    variable->binder = is_in_pattern ? BINDER_IN_PATTERN : OTHER_BINDER;
  else if (variable->scope != v->scope && at->word != W_case &&
           !(is_in_pattern && variable->binder == BINDER_IN_PATTERN))
    vf_refuse(v, at, msg_ir_variable_bound_twice(variable->detail));
}

void vf_bind_variables(verifier *v, const token *at, type_list variables) {
  FOR_EACH (i, variables) {
    type *variable = variables.items[i];
    if (is_open(variable->scope) && variable->scope != v->scope)
      vf_refuse(v, at, msg_ir_variable_in_scope(variable->detail));
    claim_variable(v, at, variable);
    variable->scope = v->scope;
  }
}

void vf_bind_in(verifier *v, const token *at, decl *d, scope *s) {
  if (d->origin != ORIGIN_LOCAL)
    vf_refuse(v, at, msg_ir_binds_non_local(vf_show_path(v, d)));
  if (d->bound)
    vf_refuse(v, at, msg_ir_bound_twice(vf_show_path(v, d)));
  d->bound = true;
  d->scope = s;
  if (s->binds)
    VEC_PUSH(v->arena, *s->binds, d);
}

void vf_bind(verifier *v, const token *at, decl *d) {
  vf_bind_in(v, at, d, v->scope);
}

/* NULL stands for "out of scope". */
static scope *deeper(scope *a, scope *b) {
  if (!a || !b)
    return NULL;
  return a->depth > b->depth ? a : b;
}

static scope *path_needs(verifier *v, const decl *d) {
  if (!d->has_local)
    return v->outermost;
  step(v);
  if (d->parent)
    return deeper(path_needs(v, d->parent),
                  d->argument ? path_needs(v, d->argument) : v->outermost);
  if (is_open(d->scope))
    return d->scope;
  v->stray = vf_show_path(v, d);
  return NULL;
}

static scope *type_needs(verifier *v, type *t);

static scope *variable_needs(verifier *v, type *t) {
  if (t->link)
    return type_needs(v, t->link);
  if (is_open(t->scope))
    return t->bounds ? deeper(t->scope, type_needs(v, t->bounds)) : t->scope;
  v->stray = vf_show_type(v, t);
  return NULL;
}

static scope *parts_need(verifier *v, type *t) {
  if (t->kind == TYPE_KNOT)
    return type_needs(v, t->link);
  bool has_path = t->kind == TYPE_CON || t->kind == TYPE_PACKAGE;
  scope *needed = has_path ? path_needs(v, t->decl) : v->outermost;
  for (uint32_t i = 0; needed && i < t->arity; i++)
    needed = deeper(needed, type_needs(v, t->args[i]));
  return needed;
}

/* A type does not depend on a name that unfolding removes. */
static scope *unfolding_needs(verifier *v, type *t) {
  if (t->kind != TYPE_CON && t->kind != TYPE_PACKAGE)
    return NULL;
  decl *d = vf_canonical(v, t->decl);
  if (d != t->decl) {
    scope *needed = type_needs(v, vf_make(v, t->kind, d, 0, t->args, t->arity));
    if (needed)
      return needed;
  }
  const table_entry *text = vf_view(v, t->decl).text;
  return text && text->type && !text->is_private ? type_needs(v, vf_manifest(v, t)) : NULL;
}

static scope *type_needs(verifier *v, type *t) {
  if (!(t->has & (HAS_VARIABLE | HAS_LOCAL)))
    return v->outermost;
  step(v);
  if (t->kind == TYPE_VAR)
    return variable_needs(v, t);
  if (is_open(t->scope))
    return t->scope;
  if (t->scoping) /* a cycle, whose other nodes are not all seen yet */
    return v->scope;
  t->scoping = true;
  scope *needed = parts_need(v, t);
  t->scope = needed ? needed : unfolding_needs(v, t);
  t->scoping = false;
  return t->scope;
}

bool vf_in_scope(verifier *v, type *t) {
  return type_needs(v, t);
}

bool vf_is_outside(verifier *v, type *t, const scope *s) {
  const scope *needed = type_needs(v, t);
  return needed && needed->depth < s->depth;
}

void vf_check_path(verifier *v, const token *at, const decl *d) {
  if (!path_needs(v, d))
    vf_refuse(v, at, msg_ir_out_of_scope(v->stray));
}

void vf_check_scope(verifier *v, const token *at, type *t) {
  if (!type_needs(v, t))
    vf_refuse(v, at, msg_ir_type_out_of_scope(vf_show_type(v, t), v->stray));
}

void vf_bind_abstract(verifier *v, const token *at, decl *d) {
  if (d->stated->kind != W_abstract || d->stated->type || d->stated->arity)
    vf_refuse(v, at, msg_ir_not_plain_abstract(vf_show_path(v, d)));
  vf_bind(v, at, d);
}
