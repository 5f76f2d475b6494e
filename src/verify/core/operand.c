/* Atoms: variables and literals, alone and as the operands of a node. */
#include "diagnostics/kinds/verify.def"
#include "verify/core/rules.h"

bool vc_is_atom(const token *t) {
  return t->kind == TOKEN_CORE_VARIABLE || is_list(t, W_int) || is_list(t, W_int64) ||
         is_list(t, W_float) || is_list(t, W_string);
}

static core_rep take_literal(core_verifier *v, cursor *c) {
  word kind = c->list->word;
  if (kind == W_string || kind == W_float) {
    const symbol *text = vf_take_string(c);
    if (kind == W_float && !vf_is_float(text))
      refuse_core(v, c->list, msg_core_bad_literal());
    return kind == W_float ? REP_FLOAT : REP_STRING;
  }
  int64_t value = vf_take_kind(c, TOKEN_WIDE)->number;
  if (kind == W_int && (value > INT64_MAX / 2 || value < INT64_MIN / 2))
    refuse_core(v, c->list, msg_core_bad_literal());
  return kind == W_int ? REP_INT : REP_INT64;
}

core_rep vc_atom(core_verifier *v, const token *atom) {
  if (!vc_is_atom(atom))
    vf_expected(v->dump, atom, "a variable or a literal");
  if (atom->kind == TOKEN_CORE_VARIABLE)
    return vc_use(v, atom)->rep;
  cursor c = vf_inside(v->dump, atom);
  core_rep rep = take_literal(v, &c);
  vf_finish(&c);
  return rep;
}

void vc_take_atom(core_verifier *v, cursor *c, core_rep wanted) {
  const token *atom = vf_take(c);
  vc_expect_rep(v, atom, vc_atom(v, atom), wanted);
}

void vc_take_operands(core_verifier *v, cursor *c, rep_list wanted) {
  uint32_t given = vf_count_left(c);
  if (given != wanted.count)
    refuse_core(v, c->list, msg_core_wrong_arity(wanted.count, given));
  FOR_EACH (i, wanted)
    vc_take_atom(v, c, wanted.items[i]);
}

void vc_take_atoms(core_verifier *v, cursor *c) {
  while (more(c))
    vc_take_atom(v, c, REP_ANY);
}

void vc_require_more(const cursor *c) {
  if (!more(c))
    vf_fail(c->dump, c->list, msg_ir_short_list());
}
