/* The cases of matches and functions, with what their GADT constructors reveal. */
#include "diagnostics/kinds/verify.def"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

typedef struct stated_equation {
  const token *at;
  decl *abstract;
  type *type;
} stated_equation;
typedef VEC(stated_equation) stated_equation_list;

static void bind_existentials(verifier *v, cursor facts) {
  while (more(&facts)) {
    cursor c = vf_take_list(&facts, next_is(&facts, W_equation) ? W_equation : W_exists);
    if (c.list->word == W_exists) {
      vf_bind_abstract(v, c.list, vf_read_reference(v, &c, TYPES));
      vf_finish(&c);
    }
  }
}

/* The pattern has put its own findings in force. Each stated equation must follow from those. */
static stated_equation_list justified_equations(verifier *v, cursor facts) {
  stated_equation_list stated = {0};
  while (more(&facts)) {
    cursor c = vf_inside(v->dump, vf_take(&facts));
    if (c.list->word != W_equation)
      continue;
    stated_equation e = {c.list, vf_read_reference(v, &c, TYPES), NULL};
    e.type = vf_take_type(v, &c);
    vf_finish(&c);
    vf_check_path(v, e.at, e.abstract);
    if (e.abstract->stated->arity || !vf_equal(v, vf_con(v, e.abstract, (type_list){0}), e.type))
      vf_refuse(v, e.at,
                msg_ir_unproved_equation(vf_show_path(v, e.abstract), vf_show_type(v, e.type)));
    VEC_PUSH(v->arena, stated, e);
  }
  return stated;
}

static void assume_equations(verifier *v, stated_equation_list stated) {
  FOR_EACH (i, stated) {
    const stated_equation *e = &stated.items[i];
    type *left = vf_head(v, vf_con(v, e->abstract, (type_list){0}));
    if (vf_equal(v, left, e->type))
      continue;
    if (left->kind != TYPE_CON || left->arity)
      vf_refuse(v, e->at, msg_ir_equation_on_concrete(vf_show_path(v, e->abstract)));
    vf_assume(v, left->decl, e->type);
  }
}

static bool guard(verifier *v, cursor *c) {
  if (!next_is(c, W_when))
    return true;
  cursor when = vf_take_list(c, W_when);
  checked condition = vf_expression(v, &when);
  vf_expect_predefined(v, condition.at, condition.type, W_boolean);
  vf_finish(&when);
  return condition.is_value;
}

static bool body(verifier *v, cursor *c, type *result) {
  if (!next_is(c, W_Tunreachable))
    return vf_operand(v, c, result);
  node n = vf_take_node(v, c);
  vf_finish(&n.parts);
  vf_expect(v, n.at, n.type, result);
  v->tally.coverage++;
  return true;
}

typedef struct sole_instance {
  const scope *of_case;
  type *type; /* NULL until the first use */
} sole_instance;

static void tie(verifier *v, const pattern_state *p, bool in_force) {
  FOR_EACH (i, p->tied) {
    sole_instance unused = {p->existentials, NULL};
    map_put(v->arena, &v->tied, p->tied.items[i],
            in_force ? arena_copy(v->arena, &unused, sizeof unused) : NULL);
  }
}

void vf_check_tied(verifier *v, const token *at, substitution inst) {
  FOR_EACH (i, inst) {
    type_argument given = inst.items[i];
    sole_instance *sole = map_get(&v->tied, given.variable);
    if (!sole)
      continue;
    if (sole->type ? !vf_equal(v, sole->type, given.value)
                   : !vf_is_outside(v, given.value, sole->of_case))
      vf_refuse(v, at, msg_ir_tied_variable(given.variable->detail));
    sole->type = given.value;
  }
}

bool vf_case(verifier *v, cursor *c, case_types types) {
  uint32_t outer = v->equations.count;
  pattern_state p = {.existentials = vf_open_scope(v)};
  cursor facts = next_is(c, W_refines) ? vf_take_list(c, W_refines) : (cursor){0};
  bind_existentials(v, facts);

  bool is_effect = types.handles && next_is(c, W_Peffect);
  if (is_effect)
    types.forall = NULL;
  if (types.forall) {
    p.forall = types.forall;
    vf_open_scope(v);
    vf_bind_variables(v, c->list, types.forall->variables);
  }
  bool is_value = true;
  pattern_state continuation = {0};
  if (is_effect)
    continuation = vf_effect_pattern(v, &p, c, types.result);
  else if (types.catches)
    is_value = !vf_catching_pattern(v, &p, c, types.matched);
  else
    vf_pattern(v, &p, c, types.matched);
  if (types.forall)
    vf_close_scope(v);

  stated_equation_list stated = justified_equations(v, facts);
  vf_retract(v, outer);
  assume_equations(v, stated);
  vf_bind_pattern(v, &p);
  tie(v, &p, true);
  if (c->list->word == W_case)
    is_value &= guard(v, c);
  vf_bind_pattern(v, &continuation);
  is_value &= body(v, c, types.result);
  tie(v, &p, false);
  vf_retract(v, outer);
  vf_close_scope(v);
  return is_value;
}

static bool is_effect_case(const token *t) {
  if (!is_list(t, W_case) || !t->number)
    return false;
  const token *pattern = is_list(t + 1, W_refines) ? after(t + 1) : t + 1;
  return pattern < after(t) && is_list(pattern, W_Peffect);
}

bool vf_cases(verifier *v, cursor *c, case_types types) {
  bool is_value = true, in_effects = false;
  if (types.catches && more(c) && is_effect_case(c->next))
    vf_refuse(v, c->next, msg_ir_only_effects());
  do {
    if (in_effects && !is_effect_case(c->next))
      vf_refuse(v, c->next, msg_ir_effect_order());
    in_effects = more(c) && is_effect_case(c->next);
    cursor one = vf_take_list(c, W_case);
    is_value &= vf_case(v, &one, types);
    vf_finish(&one);
  } while (more(c));
  return is_value;
}

/* Whether it is made of variables, wildcards, tuples, records and `()` alone. */
static bool cannot_fail(const token *pattern) {
  for (const token *t = pattern; t < after(pattern); t++) {
    if (t->kind != TOKEN_LIST || t->word < W_Pconst || t->word > W_Pexception)
      continue;
    bool is_unit = t->word == W_Pconstruct && t->number > 1 && t[2].word == W_unit;
    if (!is_unit && t->word != W_Ptuple && t->word != W_Precord && t->word != W_Punpack)
      return false;
  }
  return true;
}

void vf_trust_coverage(verifier *v, const cursor *c) {
  v->tally.coverage += more(c) && (next_is(c, W_refines) || !cannot_fail(c->next));
}

void vf_take_coverage(verifier *v, cursor *c) {
  if (!vf_take_either(c, W_exhaustive, W_partial))
    return;
  const token *last = NULL;
  for (const token *t = c->next; t < c->end; t = after(t))
    last = is_effect_case(t) ? last : t;
  bool has_catch_all = last && is_list(last, W_case) && last->number && cannot_fail(last + 1) &&
                       !is_list(last + 1, W_refines) && after(last + 1) < after(last) &&
                       !is_list(after(last + 1), W_when);
  v->tally.coverage += !has_catch_all;
}

/* The scrutinee is generalised as in a `let`. */
bool vf_match(verifier *v, node *n) {
  vf_take_coverage(v, &n->parts);
  type_list variables = vf_read_forall(v, &n->parts);
  vf_open_scope(v);
  vf_bind_variables(v, n->at, variables);
  checked scrutinee = vf_expression(v, &n->parts);
  vf_check_generalizable(v, scrutinee, variables);
  vf_close_scope(v);
  const quantifier *forall = variables.count ? vf_quantifier(v, variables, NULL) : NULL;
  return vf_cases(v, &n->parts, (case_types){scrutinee.type, n->type, forall, true, true}) &&
         scrutinee.is_value;
}
