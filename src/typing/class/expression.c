/* The expressions that make and use objects, other than object ... end. */
#include "diagnostics/kinds/classes.def"
#include "diagnostics/kinds/core.def"
#include "types/graph/expand.h"
#include "types/graph/object.h"
#include "types/graph/poly.h"
#include "types/modules/items.h"
#include "types/unify/unify.h"
#include "typing/check/check.h"
#include "typing/class/rules.h"
#include "typing/lookup.h"

/* `value` may be NULL. */
static const object_name *object_name_of(typer *t, path *value, object_name_kind kind) {
  const value_decl *decl = value ? value_of(t->types, value) : NULL;
  const object_name *name = decl && !decl->primitive ? decl->in_object : NULL;
  return name && name->kind == kind ? name : NULL;
}

static object_scope *object_named_by(typer *t, const texpression *e) {
  const object_name *name =
      object_name_of(t, e->kind == Tvar ? e->tdesc.var.path : NULL, NAMES_SELF);
  return name ? name->of : NULL;
}

static void require_in_method(typer *t, const object_name *name, const path *ident, span loc) {
  if (!name->of->in_methods)
    reject(t, loc, msg_object_does_not_exist_yet(ident->name));
}

static void add_assignment(typer *t, texpression *typed, const object_scope *o, path *variable,
                           texpression *value) {
  typed->tdesc.instance.self = o->typed->self;
  VEC_PUSH(t->tree, typed->tdesc.instance.variables, (tassignment){variable, value});
}

void resolve_object_name(typer *t, texpression *use) {
  path *ident = use->tdesc.var.path;
  const object_name *name = value_of(t->types, ident)->in_object;
  require_in_method(t, name, ident, use->loc);
  if (name->kind == NAMES_ANCESTOR)
    reject(t, use->loc, msg_ancestor_as_value(ident->name));
  if (name->kind == NAMES_SELF)
    return;
  _Static_assert(sizeof use->tdesc.instance <= sizeof use->tdesc.var, "a Tvar has no more room");
  use->kind = Tinstvar;
  memset(&use->tdesc.instance, 0, sizeof use->tdesc.instance);
  add_assignment(t, use, name->of, ident, NULL);
}

static texpression *type_assigned(typer *t, const expression *e, path *variable,
                                  const expression *value) {
  return type_expect(t, value, (expected){value_of(t->types, variable)->type, e});
}

texpression *type_set_variable(typer *t, const expression *e, expected want) {
  assignment a = e->desc.assignment;
  path *variable = env_find(t->env, NS_VALUE, a.name.name);
  const object_name *name = object_name_of(t, variable, NAMES_VARIABLE);
  if (!name)
    reject(t, e->loc, msg_variable_assigned());
  require_in_method(t, name, variable, a.name.loc);
  if (!find_known(&name->of->members.variables, a.name.name)->member.is_mutable)
    reject(t, e->loc, msg_immutable_instance_variable(a.name.name));
  texpression *value = type_assigned(t, e, variable, a.value);
  texpression *typed = unit_result(t, Tsetinstvar, e, want);
  add_assignment(t, typed, name->of, variable, value);
  return typed;
}

texpression *type_copy(typer *t, const expression *e, expected want) {
  const object_name *self =
      object_name_of(t, env_find(t->env, NS_VALUE, innermost_self(t)), NAMES_SELF);
  if (!self)
    reject(t, e->loc, msg_copy_outside_method());
  texpression *typed = new_texpression(t, Tcopy, e, self->of->members.self);
  typed->tdesc.instance.self = self->of->typed->self;
  map assigned = {0};
  FOR_EACH (i, e->desc.copy) {
    assignment a = e->desc.copy.items[i];
    const known_member *known = find_known(&self->of->members.variables, a.name.name);
    if (!known)
      reject(t, a.name.loc, msg_unbound_instance_variable(a.name.name));
    if (!map_add(t->tree, &assigned, known))
      reject(t, a.name.loc, msg_variable_copied_twice(a.name.name));
    add_assignment(t, typed, self->of, known->ident, type_assigned(t, e, known->ident, a.value));
  }
  expect_type(t, e, typed->typ, want);
  return typed;
}

/*  Γ(c) = ∀α1...αn. τ1 -> ... -> object (τ) ... end
 *  ---------------------------------------------------------
 *  Γ ⊢ new c : an instance of τ1 -> ... -> τ, with τ closed */
texpression *type_new(typer *t, const expression *e, expected want) {
  path *class = lookup(t, NS_CLASS, e->desc.var);
  type *constructor = class_of(t->types, class)->constructor;
  if (!constructor)
    reject(t, e->loc, msg_new_of_virtual_class(longident_text(t->ctx, e->desc.var)));
  texpression *typed = new_texpression(t, Tnew, e, NULL);
  typed->tdesc.var.path = class;
  copier c = begin_instance(t, COPY_GENERIC, &typed->tdesc.var.inst);
  typed->typ = copy_type(&c, constructor);
  end_copy(&c);
  expect_type(t, e, typed->typ, want);
  return typed;
}

/* ---- Method calls ---- */

static _Noreturn void reject_missing_method(typer *t, const expression *e, type *object) {
  located_name method = e->desc.send.method;
  bool is_object = expand_head(t->types, object)->kind == TYPE_OBJECT;
  reject(t, e->desc.send.object->loc,
         is_object ? msg_no_such_method(show_type(t, object), method.name)
                   : msg_not_an_object(show_type(t, object), method.name));
}

/* A method that is not known yet is taken to be monomorphic. */
static type *public_method_type(typer *t, const expression *e, type *object) {
  type_store *ts = t->types;
  symbol *name = e->desc.send.method.name;
  type *method = part_of_wide_row(ts, object, TYPE_OBJECT, name);
  if (method)
    return method;
  type *head = expand_head(ts, object);
  const row_field *field = head->kind == TYPE_OBJECT ? row_find(head->head.row, name) : NULL;
  method = field ? head->args[field->first] : new_var(ts);
  if ((!field || !field->present) && !unify(ts, object, object_with(ts, name, method, true)))
    reject_missing_method(t, e, object);
  return method;
}

/* In a virtual class, to call a method of self is to declare it. */
static type *own_method_type(typer *t, const expression *e, object_scope *o) {
  symbol *name = e->desc.send.method.name;
  type *method = known_method_type(&o->members, name);
  if (method)
    return method;
  if (!o->where.may_be_virtual)
    reject(t, e->loc, msg_no_such_own_method(name, false));
  warn(t, e->loc, msg_undeclared_virtual_method(name));
  class_member declared = {name, new_var(t->types), .is_private = true, .is_virtual = true};
  lower_level(t->types, declared.type, repr(o->members.self)->level);
  add_method(&o->members, declared, e->loc);
  share_methods(&o->members, e->loc);
  return declared.type;
}

static type *inherited_method_type(typer *t, const expression *e, path *ancestor,
                                   texpression *typed) {
  const object_name *name = object_name_of(t, ancestor, NAMES_ANCESTOR);
  require_in_method(t, name, ancestor, e->desc.send.object->loc);
  ancestor->used = true;
  const class_member *method = find_class_member(name->methods, e->desc.send.method.name);
  if (!method || method->is_virtual)
    reject(t, e->loc, msg_no_such_own_method(e->desc.send.method.name, true));
  texpression *object = new_texpression(t, Tvar, e->desc.send.object, name->of->members.self);
  object->tdesc.var.path = ancestor;
  typed->tdesc.send.object = object;
  typed->tdesc.send.dispatch = SEND_ANCESTOR;
  typed->tdesc.send.self = name->of->typed->self;
  return method->type;
}

static type *called_method_type(typer *t, const expression *e, texpression *typed) {
  const expression *object = e->desc.send.object;
  bool is_name = object->kind == Var && !object->desc.var->prefix;
  path *named = is_name ? env_find(t->env, NS_VALUE, object->desc.var->name) : NULL;
  if (object_name_of(t, named, NAMES_ANCESTOR))
    return inherited_method_type(t, e, named, typed);
  typed->tdesc.send.object = type_expression(t, object);
  object_scope *own = object_named_by(t, typed->tdesc.send.object);
  if (!own)
    return public_method_type(t, e, typed->tdesc.send.object->typ);
  typed->tdesc.send.dispatch = SEND_SELF;
  typed->tdesc.send.self = own->typed->self;
  return own_method_type(t, e, own);
}

/*  Γ ⊢ e : < m : ∀α1...αn. τ; .. >
 *  -------------------------------
 *  Γ ⊢ e#m : τ[τ1/α1, ..., τn/αn] */
texpression *type_send(typer *t, const expression *e, expected want) {
  texpression *typed = new_texpression(t, Tsend, e, NULL);
  typed->tdesc.send.method = e->desc.send.method.name;
  type *method = called_method_type(t, e, typed);
  type_list inst = {0};
  typed->typ = open_poly(t->types, method, &inst, t->tree);
  if (t->types->equations.count)
    typed->typ = instance_as(t->types, typed->typ, COPY_STRUCTURE); /* as for a variable */
  if (inst.count)
    typed->tdesc.send.inst = arena_copy(t->tree, &inst, sizeof inst);
  expect_type(t, e, typed->typ, want);
  return typed;
}

/* ---- Coercions within a class ---- */

bool defer_self_coercion(typer *t, const texpression *operand, type *to) {
  const object_scope *o = object_named_by(t, operand);
  current_class *current = o ? o->where.current : NULL;
  if (!current || !is_constr(to, current->objects))
    return false;
  VEC_PUSH(t->tree, current->coercions, (self_coercion){o->members.self, operand->loc});
  return true;
}

static bool is_pending(void *data, path *p) {
  (void)data;
  return p->space == NS_TYPE && p->decl && ((const type_decl *)p->decl)->is_pending;
}

bool mentions_pending_class(typer *t, type *typ) {
  return find_path_in_type(t->types, typ, new_mark(t->types), is_pending, NULL) != NULL;
}
