/* Class expressions, and the definitions of classes. Each rule returns the shape of its node. */
#include "verify/objects/objects.h"
#include "verify/read/tables.h"
#include "verify/types/types.h"

/* Within its own group, a class can only be named after its definition. */
static type *named(verifier *v, node *n) {
  decl *d = vf_read_reference(v, &n->parts, CLASSES);
  vf_check_path(v, n->at, d);
  if (d->is_unfinished && !d->examined)
    vf_refuse(v, n->at, msg_ir_undefined_class(vf_show_path(v, d)));
  scheme s = {d->stated->forall, d->stated->type};
  return vf_instance(v, n->at, s, vf_take_inst(v, &n->parts, s.forall), d->is_unfinished);
}

/*  Γ ⊢ p : T ⇒ Δ    Γ, Δ ⊢ c : U
 *  ------------------------------
 *    Γ ⊢ fun l:p -> c : l:T → U */
static type *function(verifier *v, node *n) {
  case_types types = vf_take_parameter(v, n);
  uint32_t equations = v->equations.count;
  pattern_state p = {0};
  vf_pattern(v, &p, &n->parts, types.matched);
  vf_retract(v, equations);
  vf_open_scope(v);
  vf_bind_pattern(v, &p);
  type *body = vf_class(v, &n->parts, NULL);
  vf_close_scope(v);
  vf_expect(v, n->at, body->args[SHAPE_TYPE], types.result);
  return vf_with_type(v, body, n->type);
}

static type *application(verifier *v, node *n, const quantifier *shared) {
  type *applied = vf_class(v, &n->parts, shared);
  return vf_with_type(v, applied, vf_take_arguments(v, n, applied->args[SHAPE_TYPE]));
}

static type *local_definition(verifier *v, node *n, const quantifier *shared) {
  vf_open_scope(v);
  vf_bindings_under(v, &n->parts, n->at->word == W_TCletrec, shared);
  type *body = vf_class(v, &n->parts, shared);
  vf_close_scope(v);
  return body;
}

static type *constraint(verifier *v, node *n, const quantifier *shared) {
  type *wanted = vf_read_shape(v, &n->parts, n->type);
  vf_check_scope(v, n->at, wanted);
  vf_check_public_methods(v, n->at, wanted);
  type *body = vf_class(v, &n->parts, shared);
  vf_expect(v, n->at, body->args[SHAPE_TYPE], n->type);
  const symbol *conflict = vf_shape_conflict(v, body, wanted);
  if (conflict)
    vf_refuse(v, n->at, msg_ir_member_conflict(conflict));
  return wanted;
}

type *vf_class(verifier *v, cursor *c, const quantifier *shared) {
  if (more(c) && (c->next->word < W_TCname || c->next->word > W_TCconstraint))
    vf_expected(v->dump, c->next, "a class");
  node n = vf_take_node(v, c);
  word tag = n.at->word;
  type *shape = tag == W_TCname         ? named(v, &n)
                : tag == W_TCobject     ? vf_object_body(v, &n, &(bool){false})
                : tag == W_TCfun        ? function(v, &n)
                : tag == W_TCapply      ? application(v, &n, shared)
                : tag == W_TCconstraint ? constraint(v, &n, shared)
                                        : local_definition(v, &n, shared);
  vf_finish(&n.parts);
  vf_expect(v, n.at, n.type, shape->args[SHAPE_TYPE]);
  return shape;
}

/* Binds the variables that the bindings list, in the innermost scope. */
static const quantifier *open_bindings(verifier *v, cursor bindings) {
  type_list variables = {0};
  while (more(&bindings)) {
    cursor c = vf_take_list(&bindings, W_implement);
    vf_read_reference(v, &c, CLASSES);
    type_list listed = vf_read_forall(v, &c);
    FOR_EACH (i, listed)
      if (listed.items[i]->scope != v->scope)
        VEC_PUSH(v->arena, variables, listed.items[i]);
    vf_bind_variables(v, c.list, listed);
  }
  return vf_quantifier(v, variables, NULL);
}

static void check_binding(verifier *v, cursor c, const quantifier *forall) {
  decl *d = vf_read_reference(v, &c, CLASSES);
  if (!d->is_unfinished || d->examined)
    vf_refuse(v, c.list, msg_ir_class_definitions(vf_show_path(v, d)));
  vf_take(&c);
  type *shape = vf_class(v, &c, forall);
  vf_finish(&c);
  look_at(v, c.list);
  if (!vf_provides_class(v, (scheme){forall, shape}, NULL, (view){d->stated, NULL}))
    vf_refuse(v, c.list, msg_ir_class_mismatch(vf_show_path(v, d)));
  d->examined = true;
}

/*  Γ, α, c1 : S1, ... ⊢ ei : Si'    ∀α. Si' provides Si
 *  ----------------------------------------------------
 *     Γ ⊢ class c1 = e1 and ... ⇒ c1 : S1, ... */
void vf_class_bindings(verifier *v, cursor *c, const module_type *group) {
  FOR_EACH (i, group->items)
    group->items.items[i].decl->is_unfinished = group->items.items[i].decl->space == CLASSES;
  vf_open_scope(v);
  const quantifier *forall = open_bindings(v, *c);
  while (more(c))
    check_binding(v, vf_take_list(c, W_implement), forall);
  vf_close_scope(v);
  FOR_EACH (i, group->items) {
    decl *d = group->items.items[i].decl;
    if (d->is_unfinished && !d->examined)
      vf_refuse(v, c->list, msg_ir_class_definitions(vf_show_path(v, d)));
    d->is_unfinished = false;
  }
}
