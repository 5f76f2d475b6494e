/* `let`, generalisation and the value restriction. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/rules.h"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

/* No variable that needs only a scope further out than `from`, if that is given, is among them. */
static void check_restriction(verifier *v, checked value, type_list variables, const scope *from) {
  if (value.is_value || !variables.count || v->restriction == W_none)
    return;
  uint32_t stamp = ++v->stamp;
  unsigned start = v->restriction == W_strict ? RESTRICTED : 0;
  vf_find_positions(v, stamp, from, value.type, start);
  FOR_EACH (i, variables)
    if (positions_of(variables.items[i], stamp) & RESTRICTED)
      vf_refuse(v, value.at,
                msg_ir_generalised_non_value(vf_spelling(v->restriction),
                                             variables.items[i]->detail,
                                             vf_show_type(v, value.type)));
}

void vf_check_generalizable(verifier *v, checked value, type_list variables) {
  check_restriction(v, value, variables, v->scope);
}

static void bind_in(verifier *v, const pattern_state *p, scope *s) {
  FOR_EACH (i, p->binders) {
    const binder *b = &p->binders.items[i];
    vf_bind_in(v, b->at, b->decl, s);
    b->decl->pattern = b->scheme;
    if (!s->binds)
      vf_check_entry(v, b->decl);
  }
}

static void set_unfinished(const pattern_state *p, bool is_unfinished) {
  FOR_EACH (i, p->binders)
    p->binders.items[i].decl->is_unfinished = is_unfinished;
}

/* These two take an expression or a pattern that is already checked. */
static bool is_function(const token *e) {
  while (e->word == W_Tnewtype)
    e = after(after(e + 2) + 2);
  return e->word == W_Tfun || e->word == W_Tfunction;
}

static bool is_name(const token *pattern) {
  return pattern->word == W_Pvar ||
         (pattern->word == W_Palias && after(pattern + 2)->word == W_Pany);
}

void vf_bind_pattern(verifier *v, const pattern_state *p) {
  bind_in(v, p, v->scope);
}

typedef struct let_binding {
  cursor parts;
  type *type;
} let_binding;

/*  Γ, α ⊢ pi : Ti ⇒ Δi    Γ, α ⊢ ei : Ti, with ∀α. Δ if recursive
 *  ---------------------------------------------------------------
 *                 Γ ⊢ let p1 = e1 and ... ⇒ ∀α. Δ */
bool vf_bindings_under(verifier *v, cursor *c, bool recursive, const quantifier *shared) {
  scope *outer = v->scope;
  VEC(let_binding) group = {0};
  type_list variables = {0};
  vf_open_scope(v);
  do {
    cursor parts = vf_take_list(c, W_bind);
    type_list listed = vf_read_forall(v, &parts);
    FOR_EACH (i, listed)
      if (listed.items[i]->scope != v->scope)
        VEC_PUSH(v->arena, variables, listed.items[i]);
    vf_bind_variables(v, parts.list, listed);
    VEC_PUSH(v->scratch, group, (let_binding){parts, NULL});
  } while (next_is(c, W_bind));

  pattern_state names = {.forall = variables.count ? vf_quantifier(v, variables, NULL) : NULL};
  uint32_t equations = v->equations.count;
  FOR_EACH (i, group) {
    let_binding *b = &group.items[i];
    if (!vf_take_flag(&b->parts, W_partial))
      vf_trust_coverage(v, &b->parts);
    const token *pattern = b->parts.next;
    b->type = vf_pattern(v, &names, &b->parts, NULL);
    if (recursive && !is_name(pattern))
      vf_refuse(v, pattern, msg_ir_recursive_pattern());
    vf_retract(v, equations);
  }
  if (recursive)
    bind_in(v, &names, outer);
  set_unfinished(&names, recursive);

  bool is_value = true;
  FOR_EACH (i, group) {
    let_binding *b = &group.items[i];
    checked value = vf_expression(v, &b->parts);
    vf_finish(&b->parts);
    vf_expect(v, value.at, value.type, b->type);
    vf_check_generalizable(v, value, variables);
    if (shared)
      check_restriction(v, value, shared->variables, NULL);
    is_value &= value.is_value;
    v->tally.recursions += recursive && !is_function(value.at);
  }
  set_unfinished(&names, false);
  vf_close_scope(v);
  if (!recursive)
    bind_in(v, &names, outer);
  return is_value;
}

bool vf_bindings(verifier *v, cursor *c, bool recursive) {
  return vf_bindings_under(v, c, recursive, NULL);
}
