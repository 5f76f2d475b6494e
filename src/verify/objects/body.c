/* The body of an object or a class, against the members that it states.
 *
 * Parents and the values of instance variables are evaluated before the object is whole, so they
 * are checked first, without `self`. Methods and initializers follow, with `self` in scope. */
#include "verify/objects/objects.h"
#include "verify/read/tables.h"
#include "verify/types/types.h"

typedef struct body {
  verifier *v;
  type *self, *shape;
  pattern_state names; /* self, what its pattern binds, and the ancestors */
  map defined; /* the set of the members of `shape` that have a definition, with their part */
  bool is_value;
} body;

/* The Pvar of an object whose members are those of `shape`. */
static void take_name(body *b, cursor *c, type *shape, bool is_ancestor) {
  if (!next_is(c, W_Pvar))
    vf_expected(b->v->dump, vf_take(c), "a Pvar");
  vf_pattern(b->v, &b->names, c, b->self);
  decl *d = VEC_LAST(b->names.binders).decl;
  if (d->bound)
    vf_refuse(b->v, c->list, msg_ir_bound_twice(vf_show_path(b->v, d)));
  d->shape = shape;
  d->is_ancestor = is_ancestor;
}

static const type *own_member(body *b, const token *at, int part, const symbol *name) {
  const type *member = vf_find_tag(b->shape->args[part], name);
  if (!member)
    vf_refuse(b->v, at, msg_ir_no_member(name));
  return member;
}

static void define(body *b, int part, const type *member) {
  map_add2(b->v->arena, &b->defined, member, &b->shape->args[part]);
}

/* A parent's members keep their types and mutability, and a public method stays public. */
static void inherit_members(body *b, const token *at, const type *parent, int part) {
  const type *members = parent->args[part];
  for (uint32_t i = 0; i < members->arity; i++) {
    const type *given = members->args[i], *own = own_member(b, at, part, given->name);
    if ((own->detail ^ given->detail) & MEMBER_MUTABLE ||
        own->detail & ~given->detail & MEMBER_PRIVATE)
      vf_refuse(b->v, at, msg_ir_member_conflict(given->name));
    vf_expect(b->v, at, given->args[0], own->args[0]);
    if (!(given->detail & MEMBER_VIRTUAL))
      define(b, part, own);
  }
}

static void inherit(body *b, cursor *c) {
  type *parent = vf_class(b->v, c, NULL);
  vf_expect(b->v, c->list, parent->args[SHAPE_TYPE], b->self);
  inherit_members(b, c->list, parent, SHAPE_VARIABLES);
  inherit_members(b, c->list, parent, SHAPE_METHODS);
  if (more(c))
    take_name(b, c, parent, true);
  b->is_value = false;
}

static void variable(body *b, cursor *c) {
  const type *member = own_member(b, c->list, SHAPE_VARIABLES, vf_take_string(c));
  b->is_value &= vf_operand(b->v, c, member->args[0]) && !(member->detail & MEMBER_MUTABLE);
  define(b, SHAPE_VARIABLES, member);
}

/* It is evaluated at each call, so the value restriction does not apply to its variables. */
static void method(body *b, cursor *c) {
  verifier *v = b->v;
  const type *member = own_member(b, c->list, SHAPE_METHODS, vf_take_string(c));
  type_list variables = vf_read_forall(v, c);
  vf_open_scope(v);
  vf_bind_variables(v, c->list, variables);
  vf_operand(v, c, vf_method_opened(v, c->list, member->args[0], variables));
  vf_close_scope(v);
  define(b, SHAPE_METHODS, member);
}

static void initializer(body *b, cursor *c) {
  checked e = vf_expression(b->v, c);
  vf_expect_predefined(b->v, e.at, e.type, W_unit);
  b->is_value &= e.is_value;
}

static void check_fields(body *b, cursor fields, bool with_self) {
  static void (*const rules[])(body *, cursor *) = {inherit, variable, method, initializer};
  while (more(&fields)) {
    cursor c = vf_inside(b->v->dump, vf_take(&fields));
    word tag = c.list->word;
    if (tag < W_TFinherit || tag > W_TFinitializer)
      vf_expected(b->v->dump, c.list, "a field of an object");
    if ((tag >= W_TFmethod) != with_self)
      continue;
    look_at(b->v, c.list);
    vf_take_kind(&c, TOKEN_SPAN);
    b->v->tally.nodes++;
    rules[tag - W_TFinherit](b, &c);
    vf_finish(&c);
  }
}

static void check_definitions(body *b, const token *at, int part) {
  const type *members = b->shape->args[part];
  for (uint32_t i = 0; i < members->arity; i++) {
    const type *member = members->args[i];
    if (!(member->detail & MEMBER_VIRTUAL) && !map_get2(&b->defined, member, &b->shape->args[part]))
      vf_refuse(b->v, at, msg_ir_undefined_member(member->name));
  }
}

static void take_self(body *b, cursor c) {
  uint32_t equations = b->v->equations.count;
  take_name(b, &c, b->shape, false);
  if (more(&c)) {
    vf_trust_coverage(b->v, &c);
    vf_pattern(b->v, &b->names, &c, b->self);
  }
  vf_retract(b->v, equations);
  vf_finish(&c);
}

type *vf_object_body(verifier *v, node *n, bool *is_value) {
  body b = {v, n->type, vf_read_shape(v, &n->parts, n->type), .is_value = true};
  vf_expect_object(v, n->at, b.self);
  vf_check_scope(v, n->at, b.shape);
  vf_check_public_methods(v, n->at, b.shape);
  take_self(&b, vf_take_list(&n->parts, W_self));
  check_fields(&b, n->parts, false);
  vf_open_scope(v);
  vf_bind_pattern(v, &b.names);
  check_fields(&b, n->parts, true);
  vf_close_scope(v);
  n->parts.next = n->parts.end;
  check_definitions(&b, n->at, SHAPE_VARIABLES);
  check_definitions(&b, n->at, SHAPE_METHODS);
  *is_value = b.is_value;
  return b.shape;
}

bool vf_object(verifier *v, node *n) {
  bool is_value;
  vf_check_concrete(v, n->at, vf_object_body(v, n, &is_value), n->type);
  return is_value;
}
