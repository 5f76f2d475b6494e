/* Whether one scheme is more general than another.
 *
 * The rule is to copy both with new variables, and to match the copies up to equality. But most
 * items of a signature repeat the type of what provides them, and a walk that copies nothing can
 * tell so. The walk only ever answers yes: where it gives up, the rule decides. */
#include "verify/modules/modules.h"
#include "verify/types/types.h"

typedef struct matching {
  verifier *v;
  const quantifier *general, *special;
  const renaming *general_names, *special_names;
  uint32_t stamp; /* a node that is `copied` with it has been matched with its `copy` */
} matching;

static bool same_head(const matching *m, const type *a, const type *b) {
  if (a->kind != b->kind || a->arity != b->arity || a->detail != b->detail)
    return false;
  if (a->kind == TYPE_CON || a->kind == TYPE_PACKAGE)
    return vf_resolve(m->v, m->general_names, a->decl) ==
           vf_resolve(m->v, m->special_names, b->decl);
  bool is_plain =
      a->kind == TYPE_ARROW || a->kind == TYPE_TUPLE || a->kind == TYPE_ROW || a->kind == TYPE_TAG;
  return is_plain && a->head == b->head;
}

static bool matches_as_written(const matching *m, type *a, type *b) {
  if (a == b && !a->has)
    return true;
  if (a->copied == m->stamp)
    return a->copy == b;
  step(m->v);
  a->copied = m->stamp;
  a->copy = b;
  if (a->kind == TYPE_VAR)
    return vf_quantifies(m->v, m->general, a) ? !a->bounds
                                              : a == b && !vf_quantifies(m->v, m->special, b);
  if (!same_head(m, a, b))
    return false;
  for (uint32_t i = 0; i < a->arity; i++)
    if (!matches_as_written(m, a->args[i], b->args[i]))
      return false;
  return true;
}

static bool quantifies_all(const verifier *v, const quantifier *q, const quantifier *subset) {
  for (; subset; subset = subset->outer)
    FOR_EACH (i, subset->variables)
      if (!vf_quantifies(v, q, subset->variables.items[i]))
        return false;
  return true;
}

bool vf_more_general(verifier *v, scheme general, const renaming *general_names, scheme special,
                     const renaming *special_names) {
  matching m = {v, general.forall, special.forall, general_names, special_names, ++v->stamp};
  if (matches_as_written(&m, general.type, special.type))
    return true;
  if (general.type == special.type && general_names == special_names &&
      quantifies_all(v, general.forall, special.forall))
    return true;
  rewriting open = {.names = general_names, .fresh = general.forall, .flexible = true};
  rewriting rigid = {.names = special_names, .fresh = special.forall};
  type *pattern = vf_rewrite(v, open, general.type);
  return vf_equal(v, pattern, vf_rewrite(v, rigid, special.type));
}
