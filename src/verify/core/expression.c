/* Statements, and the expressions that only take operands. */
#include "verify/core/rules.h"

enum { LARGEST_BLOCK_TAG = 251 };

static core_rep use_need(core_verifier *v, cursor *c, listed_need *need) {
  need->is_used = true;
  vc_take_operands(v, c, need->operands);
  return need->result;
}

static core_rep check_primitive(core_verifier *v, cursor *c) {
  const token *name = vf_take_kind(c, TOKEN_WORD);
  listed_need *need = map_get(&v->primitives, name->text);
  if (!need)
    refuse_core(v, name, msg_core_unlisted_primitive());
  return use_need(v, c, need);
}

static core_rep check_external(core_verifier *v, cursor *c) {
  const symbol *name = vf_take_string(c);
  uint32_t arity = vf_count_left(c);
  listed_need *need = map_get2(&v->externals, name, number_key(arity));
  if (!need)
    refuse_core(v, c->list, msg_core_unlisted_external(arity));
  return use_need(v, c, need);
}

static core_rep check_block(core_verifier *v, cursor *c) {
  if (vf_take_int(c) > LARGEST_BLOCK_TAG)
    refuse_core(v, c->list, msg_core_large_tag(LARGEST_BLOCK_TAG));
  vf_take_either(c, W_mutable, W_immutable);
  vc_take_atoms(v, c);
  return REP_BLOCK;
}

static core_rep check_field(core_verifier *v, cursor *c) {
  vf_take_int(c);
  vc_take_atom(v, c, REP_BLOCK);
  if (c->list->word == W_field)
    return REP_ANY;
  vc_take_atom(v, c, REP_ANY);
  return REP_INT;
}

/* Gives what the node itself tells of its value. */
static core_rep check_node(core_verifier *v, cursor *c, destination to) {
  switch (c->list->word) {
  case W_prim:
    return check_primitive(v, c);
  case W_external:
    return check_external(v, c);
  case W_block:
    return check_block(v, c);
  case W_field:
  case W_set_field:
    return check_field(v, c);
  case W_call:
  case W_apply:
    vc_call(v, c, to);
    break;
  case W_begin:
    vc_begin(v, c, to);
    break;
  case W_switch:
    vc_switch(v, c, to);
    break;
  case W_jump:
    vc_jump(v, c, to);
    break;
  case W_loop:
    vc_loop(v, c, to);
    break;
  case W_try:
    vc_try(v, c, to);
    break;
  case W_raise:
    vc_take_atom(v, c, REP_BLOCK);
    break;
  case W_unreachable:
    break;
  case W_import:
    refuse_core(v, c->list, msg_core_misplaced_import());
  default:
    vf_expected(v->dump, c->list, "an expression");
  }
  return REP_ANY;
}

static void check_closure(core_verifier *v, const token *e, checked_function *f, core_rep wanted) {
  v->nodes++;
  vc_expect_rep(v, e, REP_FUNCTION, wanted);
  vc_make_closure(v, e, f);
}

void vc_expression(core_verifier *v, const token *e, destination to) {
  v->dump->at = *e;
  guard_depth(v->dump->ctx);
  checked_function *f = vc_function_of(v, e);
  if (f) {
    check_closure(v, e, f, to.rep);
    return;
  }
  v->nodes++;
  if (vc_is_atom(e) || e->kind != TOKEN_LIST) {
    vc_expect_rep(v, e, vc_atom(v, e), to.rep);
    return;
  }
  cursor c = vf_inside(v->dump, e);
  vc_expect_rep(v, e, check_node(v, &c, to), to.rep);
  vf_finish(&c);
}

void vc_inner_expression(core_verifier *v, const token *e, core_rep wanted) {
  vc_expression(v, e, (destination){wanted, false, e});
}

const symbol *vc_take_space(cursor *c) {
  const token *t = vf_take_kind(c, TOKEN_WORD);
  if (t->word != W_value && t->word != W_exception && t->word != W_module && t->word != W_class)
    vf_expected(c->dump, t, "value, exception, module or class");
  return t->text;
}

static void check_import(core_verifier *v, cursor c) {
  vf_take_string(&c);
  vc_take_space(&c);
  vf_take_string(&c);
  vf_finish(&c);
  v->nodes++;
  v->imports++;
}

typedef struct binding {
  checked_variable *var;
  const token *value;
  checked_function *function; /* if the value is a `fun` or a `closure` */
} binding;

static binding take_binding(core_verifier *v, cursor *c, bool is_global) {
  binding b = {.var = vc_declare(v, c)};
  b.value = vf_take(c);
  vf_finish(c);
  b.var->is_global = is_global;
  b.var->closure_of = b.function = vc_function_of(v, b.value);
  return b;
}

static void check_let(core_verifier *v, cursor *c, bool is_global) {
  binding b = take_binding(v, c, is_global);
  if (b.function)
    check_closure(v, b.value, b.function, b.var->rep);
  else if (is_list(b.value, W_import) && is_global && !v->is_linked)
    check_import(v, vf_inside(v->dump, b.value));
  else
    vc_inner_expression(v, b.value, b.var->rep);
  vc_enter(v, &b.var->is_in_scope);
}

static void check_letrec(core_verifier *v, cursor *c, bool is_global) {
  vc_require_more(c);
  VEC(binding) group;
  VEC_INIT(v->scratch, group, vf_count_left(c));
  FOR_EACH (i, group) {
    cursor let = vf_take_list(c, W_let);
    binding b = group.items[i] = take_binding(v, &let, is_global);
    if (!b.function)
      vf_expected(v->dump, b.value, v->is_closed ? "(closure ...)" : "(fun ...)");
    vc_enter(v, &b.var->is_in_scope);
  }
  FOR_EACH (i, group)
    check_closure(v, group.items[i].value, group.items[i].function, group.items[i].var->rep);
}

void vc_statement(core_verifier *v, const token *statement, const destination *to) {
  cursor c = vf_inside(v->dump, statement);
  if (statement->word == W_let)
    check_let(v, &c, !to);
  else if (statement->word == W_letrec)
    check_letrec(v, &c, !to);
  else if (statement->word == W_do)
    vc_inner_expression(v, vf_take(&c), REP_ANY);
  else if (statement->word != W_join)
    vf_expected(v->dump, statement, "a statement");
  else if (!to)
    refuse_core(v, statement, msg_core_global_join());
  else
    vc_join(v, &c, *to);
  vf_finish(&c);
}
