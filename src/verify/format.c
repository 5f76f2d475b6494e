#include "verify/rules.h"
void vf_check_format(checker *v, const token *at, const symbol *text, type *t) {
  (void)text;
  t = vf_head(v, t);
  if (t->kind != TYPE_CON || t->arity != 6 || !symbol_is(t->decl->name, "format6"))
    vf_refuse(v, at, "A format has the type format6");
}
