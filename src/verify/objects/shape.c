/* The shapes of classes: when one may stand for another, and when objects can be made. */
#include "verify/objects/objects.h"
#include "verify/types/types.h"

/* What the arrows of a class's type end in. */
static type *self_type(verifier *v, type *class_type) {
  for (type *head; (head = vf_head(v, class_type))->kind == TYPE_ARROW; step(v))
    class_type = head->args[1];
  return class_type;
}

type *vf_expect_object(verifier *v, const token *at, type *t) {
  type *row = vf_any_row(v, t);
  if (!row || !(row->detail & ROW_OBJECT))
    vf_refuse_type(v, at, t, "an object type");
  return row;
}

/* A member may be shown as virtual, as immutable or as public, though it is not. A virtual one
 * promises nothing, so it need not be there. */
static bool provides_member(verifier *v, const type *has, const type *wanted) {
  if (!has)
    return wanted->detail & MEMBER_VIRTUAL;
  return !(has->detail & ~wanted->detail & MEMBER_VIRTUAL) &&
         !(wanted->detail & ~has->detail & (MEMBER_MUTABLE | MEMBER_PRIVATE)) &&
         vf_equal(v, has->args[0], wanted->args[0]);
}

/* A member can be hidden if it is defined, and has all the flags of `must_be`. */
static const symbol *row_conflict(verifier *v, const type *has, const type *wanted,
                                  uint32_t must_be) {
  for (uint32_t i = 0; i < wanted->arity; i++)
    if (!provides_member(v, vf_find_tag(has, wanted->args[i]->name), wanted->args[i]))
      return wanted->args[i]->name;
  for (uint32_t i = 0; i < has->arity; i++) {
    const type *member = has->args[i];
    if ((member->detail & (MEMBER_VIRTUAL | must_be)) != must_be &&
        !vf_find_tag(wanted, member->name))
      return member->name;
  }
  return NULL;
}

const symbol *vf_shape_conflict(verifier *v, type *has, type *wanted) {
  const symbol *variable =
      row_conflict(v, has->args[SHAPE_VARIABLES], wanted->args[SHAPE_VARIABLES], 0);
  return variable ? variable
                  : row_conflict(v, has->args[SHAPE_METHODS], wanted->args[SHAPE_METHODS],
                                 MEMBER_PRIVATE);
}

bool vf_provides_class(verifier *v, scheme has, const renaming *has_names, view wanted) {
  rewriting open = {.names = has_names, .fresh = has.forall, .flexible = true};
  rewriting rigid = {.names = wanted.names, .fresh = wanted.text->forall};
  type *general = vf_rewrite(v, open, has.type), *special = vf_rewrite(v, rigid, wanted.text->type);
  return vf_equal(v, general->args[SHAPE_TYPE], special->args[SHAPE_TYPE]) &&
         !vf_shape_conflict(v, general, special);
}

static void check_defined(verifier *v, const token *at, const type *members) {
  for (uint32_t i = 0; i < members->arity; i++)
    if (members->args[i]->detail & MEMBER_VIRTUAL)
      vf_refuse(v, at, msg_ir_virtual_member(members->args[i]->name));
}

void vf_check_concrete(verifier *v, const token *at, type *shape, type *object) {
  const type *methods = shape->args[SHAPE_METHODS], *row = vf_expect_object(v, at, object);
  if (vf_head(v, object) != row)
    vf_refuse_type(v, at, object, "an object type without further methods");
  check_defined(v, at, shape->args[SHAPE_VARIABLES]);
  check_defined(v, at, methods);
  for (uint32_t i = 0; i < row->arity; i++) {
    const type *method = vf_find_tag(methods, row->args[i]->name);
    if (!method || method->detail & MEMBER_PRIVATE)
      vf_refuse(v, at, msg_ir_no_public_method(row->args[i]->name));
    vf_expect(v, at, method->args[0], row->args[i]->args[0]);
  }
}

void vf_check_public_methods(verifier *v, const token *at, type *shape) {
  const type *methods = shape->args[SHAPE_METHODS];
  const type *row = vf_expect_object(v, at, self_type(v, shape->args[SHAPE_TYPE]));
  for (uint32_t i = 0; i < methods->arity; i++) {
    const type *method = methods->args[i], *listed = vf_find_tag(row, method->name);
    if (method->detail & MEMBER_PRIVATE)
      continue;
    if (!listed)
      vf_refuse(v, at, msg_ir_method_not_in_self(method->name));
    vf_expect(v, at, method->args[0], listed->args[0]);
  }
}

/* `new` has the type of the class, at an instance in which the self type is closed. */
void vf_check_class_declaration(verifier *v, decl *d) {
  const table_entry *text = d->stated;
  vf_check_scope(v, text->at, text->type);
  vf_check_public_methods(v, text->at, text->type);
  if (!text->type_of_new)
    return;
  vf_check_scope(v, text->at, text->type_of_new);
  type *instance = vf_rewrite(v, (rewriting){.fresh = text->forall, .flexible = true}, text->type);
  if (!vf_equal(v, instance->args[SHAPE_TYPE], text->type_of_new))
    vf_refuse(v, text->at, msg_ir_type_of_new(vf_show_path(v, d)));
  vf_check_concrete(v, text->at, instance, self_type(v, text->type_of_new));
}
