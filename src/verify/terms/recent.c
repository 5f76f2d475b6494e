/* The rules that version 2 added, but for objects: effects, atomic fields, and more kinds of array.
 *
 * The predefined types that they rely on have no words of their own. Each is a global type, known
 * by its name, whose declaration is checked when a rule needs it. */
#include "diagnostics/kinds/verify.def"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

typedef struct recent_type {
  const char *name;
  word kind;
  uint32_t arity;
  unsigned variances[2];
} recent_type;

#define EFF ((recent_type){"eff", W_extensible, 1, {INVARIANT}})
#define CONTINUATION ((recent_type){"continuation", W_abstract, 2, {NEGATIVE, POSITIVE}})
#define IARRAY ((recent_type){"iarray", W_abstract, 1, {POSITIVE}})
#define ATOMIC_LOC ((recent_type){"atomic_loc", W_abstract, 1, {INVARIANT}})

static bool is_named(const type *head, recent_type wanted) {
  return head->kind == TYPE_CON && head->decl->origin == ORIGIN_GLOBAL &&
         symbol_is(head->decl->name, wanted.name);
}

/* `t`, unfolded, which must apply that type. */
static type *expect_recent(verifier *v, const token *at, type *t, recent_type wanted) {
  type *head = vf_head(v, t);
  if (!is_named(head, wanted))
    vf_refuse_type(v, at, t, wanted.name);
  const table_entry *text = head->decl->stated;
  bool is_genuine = text->kind == wanted.kind && text->arity == wanted.arity && !text->type &&
                    !text->is_constrained && !text->is_immediate && !text->is_immediate64;
  for (uint32_t i = 0; is_genuine && i < wanted.arity; i++)
    is_genuine = (text->variances[i] & INVARIANT) == wanted.variances[i];
  if (!is_genuine)
    vf_refuse(v, text->at, msg_ir_wrong_predefined(head->decl->name));
  return head;
}

type *vf_element_type(verifier *v, const node *n) {
  type *head = vf_head(v, n->type);
  bool holds_floats = head->kind == TYPE_CON && head->decl->predefined == W_floatarray;
  if (!holds_floats && !is_named(head, IARRAY))
    return vf_expect_predefined(v, n->at, n->type, W_array)->args[0];
  vf_require_version_2(v, n->at);
  if (!holds_floats)
    return expect_recent(v, n->at, head, IARRAY)->args[0];
  if (!more(&n->parts))
    return NULL;
  if (!v->predefined[W_float])
    vf_refuse_type(v, n->parts.next, head, "float");
  return vf_con(v, v->predefined[W_float], (type_list){0});
}

/*  Γ ⊢ e.f : T    f is atomic, and not polymorphic
 *  -----------------------------------------------
 *        Γ ⊢ [%atomic.loc e.f] : T atomic_loc */
bool vf_atomic_location(verifier *v, node *n) {
  node read = *n;
  read.type = expect_recent(v, n->at, n->type, ATOMIC_LOC)->args[0];
  bool is_value = vf_get_field(v, &read);
  vf_take(&n->parts);
  decl *record;
  const field *f = vf_take_field(v, &n->parts, &record);
  if (!f->is_atomic || f->forall->variables.count)
    vf_refuse(v, n->at, msg_ir_not_atomic());
  n->parts = read.parts;
  return is_value;
}

/*  a is new    Γ, type a ⊢ p : a eff ⇒ Δ
 *  ---------------------------------------------------------------------
 *  Γ ⊢ effect p, k, in a handler of type T, ⇒ Δ, k : (a, T) continuation */
pattern_state vf_effect_pattern(verifier *v, pattern_state *p, cursor *c, type *result) {
  node n = vf_take_node(v, c);
  decl *answer = vf_read_reference(v, &n.parts, TYPES);
  if (answer->scope != p->existentials || answer->opened)
    vf_refuse(v, n.at, msg_ir_effect_answer());
  answer->opened = true;
  type *unknown = vf_con(v, answer, (type_list){0});
  vf_expect(v, n.at, expect_recent(v, n.at, n.type, EFF)->args[0], unknown);

  cursor rest = n.parts;
  vf_take(&rest);
  if (!next_is(&rest, W_Pvar) && !next_is(&rest, W_Pany))
    vf_expected(v->dump, vf_take(&rest), "a Pvar or a Pany");
  const token *at = rest.next;
  pattern_state k = {0};
  type *continuation = expect_recent(v, at, vf_pattern(v, &k, &rest, NULL), CONTINUATION);
  vf_finish(&rest);
  vf_expect(v, at, continuation->args[0], unknown);
  vf_expect(v, at, continuation->args[1], result);
  vf_pattern(v, p, &n.parts, n.type);
  return k;
}
