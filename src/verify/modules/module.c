/* Module expressions. Each has a natural type, which must be included in the one that it states.
 *
 * The stated type is checked last. That of a structure or a functor is then mostly known to be well
 * formed, and to check it first would check nested ones again at each level. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/modules/rules.h"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

void vf_expect_included(verifier *v, const token *at, decl *module, module_type *wanted) {
  look_at(v, at);
  v->mismatch = NULL;
  if (!vf_includes(v, module, (closure){wanted, NULL}))
    vf_refuse(v, at, msg_ir_module_mismatch(v->mismatch != NULL, v->mismatch ? v->mismatch : ""));
}

static decl *module_of_type(verifier *v, module_type *t) {
  return vf_nameless_module(v, (closure){t, NULL});
}

static decl *functor(verifier *v, cursor *c, module_type *stated) {
  module_type *natural = NEW(v->arena, module_type);
  *natural = (module_type){MTYPE_FUNCTOR, .at = c->list, .path = vf_read_parameter(v, c)};
  if (natural->path)
    vf_check_declaration(v, natural->path);
  vf_open_scope(v);
  if (natural->path)
    vf_bind(v, c->list, natural->path);
  natural->result = vf_module(v, c, NULL).type;
  vf_close_scope(v);
  if (stated->kind != MTYPE_FUNCTOR || stated->path != natural->path ||
      stated->result != natural->result)
    return module_of_type(v, natural);
  stated->scope = v->scope;
  return module_of_type(v, stated);
}

static decl *application(verifier *v, cursor *c) {
  checked_module f = vf_module(v, c, NULL);
  decl *applied = f.path;
  closure shape = vf_shape(v, &applied);
  if (!shape.type || shape.type->kind != MTYPE_FUNCTOR)
    vf_refuse(v, f.at, msg_ir_not_a_functor());
  if (!shape.type->path)
    return vf_nameless_module(v, (closure){shape.type->result, shape.names});
  checked_module argument = vf_module(v, c, NULL);
  v->mismatch = NULL;
  if (!vf_includes(v, argument.path, (closure){shape.type->path->stated->module_type, shape.names}))
    vf_refuse(v, argument.at,
              msg_ir_argument_mismatch(v->mismatch != NULL, v->mismatch ? v->mismatch : ""));
  return vf_application(v, f.spelled ? f.spelled : f.path,
                        argument.spelled ? argument.spelled : argument.path);
}

/* Checks what follows the stated type, and returns a module of the natural type. */
static decl *natural_module(verifier *v, cursor *c, checked_module *m, decl *anchor) {
  word tag = m->at->word;
  if (tag == W_TMident) {
    decl *d = vf_read_reference(v, c, MODULES);
    vf_check_path(v, m->at, d);
    return d;
  }
  if (tag == W_TMstruct) {
    checked_module structure = vf_structure(v, c, m->type, anchor);
    if (structure.type != m->type)
      vf_refuse(v, m->at, msg_ir_foreign_item());
    m->is_value = structure.is_value;
    return structure.path;
  }
  if (tag == W_TMfunctor)
    return functor(v, c, m->type);
  if (tag == W_TMapply) {
    m->is_value = false;
    return application(v, c);
  }
  if (tag == W_TMconstraint) {
    checked_module body = vf_module(v, c, anchor);
    m->is_value = body.is_value;
    m->spelled = body.spelled;
    return body.path;
  }
  checked e = vf_expression(v, c);
  m->is_value = e.is_value;
  return vf_unpacked(v, vf_expect_form(v, e.at, e.type, TYPE_PACKAGE));
}

checked_module vf_take_module(verifier *v, cursor *c, cursor *parts) {
  checked_module m = {.at = vf_take(c), .is_value = true};
  look_at(v, m.at);
  step(v);
  if (m.at->word < W_TMident || m.at->word > W_TMunpack)
    vf_expected(v->dump, m.at, "a module");
  *parts = vf_inside(v->dump, m.at);
  vf_take_kind(parts, TOKEN_SPAN);
  m.type = vf_read_module_type(v, parts);
  m.path = module_of_type(v, m.type);
  v->tally.nodes++;
  return m;
}

checked_module vf_module(verifier *v, cursor *c, decl *anchor) {
  cursor parts;
  checked_module m = vf_take_module(v, c, &parts);
  if (anchor) /* before the body takes its types for those of the recursive module */
    vf_check_module_type(v, m.type);
  decl *natural = natural_module(v, &parts, &m, anchor);
  vf_finish(&parts);
  vf_check_module_type(v, m.type);
  vf_expect_included(v, m.at, natural, m.type);
  if (m.at->word == W_TMident || m.at->word == W_TMapply)
    m.spelled = m.path = natural;
  return m;
}
