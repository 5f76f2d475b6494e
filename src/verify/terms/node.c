/* What expressions and patterns have in common: their header, type arguments and literals. */
#include "diagnostics/kinds/verify.def"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

#include <string.h>

type *vf_take_type(verifier *v, cursor *c) {
  const token *at = c->next;
  type *t = vf_read_type(v, c);
  vf_check_scope(v, at, t);
  return t;
}

node vf_take_node(verifier *v, cursor *c) {
  node n = {.at = vf_take(c)};
  look_at(v, n.at);
  step(v);
  n.parts = vf_inside(v->dump, n.at);
  vf_take_kind(&n.parts, TOKEN_SPAN);
  n.type = vf_take_type(v, &n.parts);
  v->tally.nodes++;
  return n;
}

type *vf_expect_form(verifier *v, const token *at, type *t, type_kind kind) {
  static const char names[][12] = {[TYPE_ARROW] = "an arrow",
                                   [TYPE_TUPLE] = "a tuple",
                                   [TYPE_PACKAGE] = "a package",
                                   [TYPE_ALL] = "an `all`"};
  type *head = vf_head(v, t);
  if (head->kind != kind)
    vf_refuse_type(v, at, t, names[kind]);
  return head;
}

type *vf_expect_predefined(verifier *v, const token *at, type *t, word name) {
  type *head = vf_head(v, t);
  uint32_t arity = name >= W_list && name <= W_lazy_t;
  if (head->kind == TYPE_CON && head->decl->predefined == name && head->arity == arity)
    return head;
  /* An equation may have made the predefined type itself stand for another. */
  decl *d = v->predefined[name];
  if (!d || arity || !vf_equal(v, t, vf_con(v, d, (type_list){0})))
    vf_refuse_type(v, at, t, vf_spelling(name));
  return head;
}

substitution vf_take_inst(verifier *v, cursor *c, const quantifier *forall) {
  cursor list = vf_take_list(c, W_inst);
  substitution inst;
  VEC_INIT(v->scratch, inst, vf_count_left(&list));
  FOR_EACH (i, inst) {
    cursor pair = vf_take_list(&list, NO_WORD);
    type *variable = vf_read_variable(v, &pair);
    if (!vf_quantifies(v, forall, variable))
      vf_refuse(v, pair.list, msg_ir_not_quantified(variable->detail));
    inst.items[i] = (type_argument){variable, vf_take_type(v, &pair)};
    vf_finish(&pair);
  }
  uint32_t stamp = ++v->stamp;
  FOR_EACH (i, inst) {
    if (inst.items[i].variable->seen == stamp)
      vf_refuse(v, list.list, msg_ir_instantiated_twice(inst.items[i].variable->detail));
    inst.items[i].variable->seen = stamp;
  }
  FOR_EACH (i, inst) {
    type_argument given = inst.items[i];
    type *bounds = given.variable->bounds;
    if (bounds && !vf_within(v, given.value, vf_substitute(v, inst, bounds)))
      vf_refuse(v, list.list,
                msg_ir_out_of_bounds(vf_show_type(v, given.value), given.variable->detail));
  }
  return inst;
}

/* The bounds of a variable that stays as it is must still hold once the others have changed. */
static void check_left_out(verifier *v, const token *at, type *variable, substitution inst) {
  if (variable->bounds && !vf_within(v, variable, vf_substitute(v, inst, variable->bounds)))
    vf_refuse(v, at, msg_ir_bounds_changed(variable->detail));
}

type *vf_instance(verifier *v, const token *at, scheme s, substitution inst, bool is_recursive) {
  if (!s.forall ||
      (!inst.count && (is_recursive || !(s.forall->variables.count || s.forall->outer))))
    return s.type;
  type_list occurring = {0}, left_out = {0};
  vf_collect_variables(v, ++v->stamp, s.type, &occurring);
  uint32_t given = ++v->stamp;
  FOR_EACH (i, inst)
    inst.items[i].variable->seen = given;
  FOR_EACH (i, occurring)
    if (occurring.items[i]->seen != given)
      VEC_PUSH(v->scratch, left_out, occurring.items[i]);
  FOR_EACH (i, left_out) {
    if (!is_recursive && vf_quantifies(v, s.forall, left_out.items[i]))
      vf_refuse(v, at, msg_ir_missing_type_argument(left_out.items[i]->detail));
    check_left_out(v, at, left_out.items[i], inst);
  }
  return vf_substitute(v, inst, s.type);
}

static bool take_literal_value(cursor *c) {
  word kind = c->list->word;
  if (kind == W_char)
    return vf_take_int(c) <= UINT8_MAX;
  if (kind == W_float)
    return vf_is_float(vf_take_string(c));
  if (kind == W_string)
    return vf_take_string(c);
  if (kind != W_int && kind != W_int32 && kind != W_int64 && kind != W_nativeint)
    vf_expected(c->dump, c->list, "a literal");
  int64_t value = vf_take_kind(c, TOKEN_WIDE)->number;
  int64_t most = kind == W_int32 ? INT32_MAX : kind == W_int ? INT64_MAX / 2 : INT64_MAX;
  return value <= most && value >= -most - 1;
}

void vf_check_literal(verifier *v, node *n) {
  cursor c = vf_inside(v->dump, vf_take(&n->parts));
  if (c.list->word == W_format) {
    vf_check_format(v, n->at, vf_take_string(&c), n->type);
  } else {
    if (!take_literal_value(&c))
      vf_refuse(v, c.list, msg_ir_bad_literal());
    vf_expect_predefined(v, n->at, n->type, c.list->word);
  }
  vf_finish(&c);
}
