/* The module types of first-class modules, with their constraints. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/types/types.h"

#include <string.h>

closure vf_named(verifier *v, decl *name) {
  module_type *t = NEW(v->arena, module_type);
  *t = (module_type){MTYPE_NAMED, .at = &v->dump->at, .path = name};
  return (closure){t, NULL};
}

/* The type that a constraint such as "M.t" names in a module; NULL if there is none. */
static decl *constrained_type(verifier *v, decl *module, const symbol *name) {
  const char *rest = name->text;
  for (const char *dot; (dot = strchr(rest, '.')); rest = dot + 1)
    module = vf_component(v, module, MODULES, intern(v->ctx, rest, (size_t)(dot - rest)));
  decl *d = vf_component(v, module, TYPES, intern_string(v->ctx, rest));
  const table_entry *text = vf_view(v, d).text;
  return text && !text->params.count ? d : NULL;
}

decl *vf_unpacked(verifier *v, type *package) {
  decl *module = vf_nameless_module(v, vf_named(v, package->decl));
  for (uint32_t i = 0; i < package->arity; i++) {
    decl *d = constrained_type(v, module, package->args[i]->name);
    if (!d)
      vf_refuse(v, &v->dump->at, msg_ir_bad_package_constraint(vf_show_type(v, package)));
    if (vf_canonical(v, d) == d)
      d->equation = package->args[i]->args[0];
  }
  return module;
}

bool vf_packs(verifier *v, decl *module, type *package) {
  bool outer = v->is_converse;
  v->is_converse = false;
  bool included = vf_includes(v, module, vf_named(v, package->decl));
  v->is_converse = outer;
  if (!included)
    return false;
  for (uint32_t i = 0; i < package->arity; i++) {
    decl *d = constrained_type(v, module, package->args[i]->name);
    if (!d || !vf_equal(v, vf_con(v, d, (type_list){0}), package->args[i]->args[0]))
      return false;
  }
  return true;
}
