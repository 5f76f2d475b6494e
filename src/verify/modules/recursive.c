/* Recursive modules. A type that a body defines is also known, through the recursion, by its path
 * in the module, so the two are taken as one while the body is checked and matched. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/modules/rules.h"
#include "verify/read/tables.h"
#include "verify/types/types.h"

/* Makes `d` unfold to `other`, unless it unfolds already or `other` comes back to it. */
static void identify(verifier *v, decl *d, decl *other) {
  const table_entry *a = vf_view(v, d).text, *b = vf_view(v, other).text;
  if (!a || !b || a->arity != b->arity || a->is_constrained != b->is_constrained)
    return;
  type_list params = a->is_constrained ? b->params : a->params;
  type *self = vf_con(v, d, params);
  if (a->is_constrained ? a->type != NULL : vf_head(v, self) != self)
    return;
  type *head = b->is_constrained ? NULL : vf_head(v, vf_con(v, other, params));
  if (!head || head->kind != TYPE_CON || vf_canonical(v, head->decl) != vf_canonical(v, d))
    vf_identify(v, d, other);
}

/* Whether `declared` is said to be its own name in an outer recursive module, which leaves it
 * abstract. */
static bool is_left_to_body(verifier *v, const decl *anchor, decl *declared) {
  decl *outer = anchor->seen_as ? vf_component(v, anchor->seen_as, TYPES, declared->name) : NULL;
  const table_entry *text = outer ? vf_view(v, outer).text : NULL;
  if (!text || text->type || text->kind != W_abstract || text->arity || text->is_immediate ||
      text->is_immediate64 || vf_view(v, declared).text->arity)
    return false;
  return vf_manifest(v, vf_con(v, declared, (type_list){0})) == vf_con(v, outer, (type_list){0});
}

bool vf_anchor_type(verifier *v, decl *anchor, decl *d) {
  decl *declared = vf_component(v, anchor, TYPES, d->name);
  const table_entry *text = vf_view(v, declared).text;
  d->is_anchored = true;
  identify(v, d, declared);
  return text && (!text->type || is_left_to_body(v, anchor, declared)) &&
         d->stated->type == vf_con(v, declared, d->stated->params);
}

void vf_check_anchors(verifier *v, decl_list binds) {
  map latest = {0};
  FOR_EACH (i, binds) {
    decl *d = binds.items[i];
    if (d->is_hidden)
      continue;
    void **slot = map_slot2(v->arena, &latest, name_in(d->name, d->space), NULL);
    const decl *earlier = *slot;
    if (earlier && earlier->is_anchored)
      vf_refuse(v, d->stated->at, msg_ir_recursive_shadowing(vf_show_path(v, earlier)));
    *slot = d;
  }
}

void vf_identify_types(verifier *v, decl *module, decl *body) {
  step(v);
  decl *owner = module;
  closure shape = vf_shape(v, &owner);
  if (owner != module || !shape.type || shape.type->kind != MTYPE_SIGNATURE)
    return;
  FOR_EACH (i, shape.type->items) {
    const sig_item *item = &shape.type->items.items[i];
    name_space space = item->decl->space;
    if (space != TYPES && space != MODULES)
      continue;
    decl *declared = vf_component(v, module, space, item->key);
    decl *defined = vf_component(v, body, space, item->key);
    if (space == MODULES) {
      vf_identify_types(v, declared, defined);
      continue;
    }
    vf_check_reexport(v, declared); /* inclusion proves nothing if the body is the module itself */
    identify(v, declared, defined);
  }
}

typedef struct rec_module {
  cursor parts;
  decl *module;
  checked_module body;
  checked_module whole; /* the constraint around the body, or else the body */
} rec_module;

/* Matching a body against the constraint around it has to wait for all the bodies. */
static void check_body(verifier *v, rec_module *m) {
  if (next_is(&m->parts, W_TMconstraint)) {
    cursor inner;
    m->whole = vf_take_module(v, &m->parts, &inner);
    vf_check_module_type(v, m->whole.type);
    m->body = vf_module(v, &inner, m->module);
    vf_finish(&inner);
  } else {
    m->whole = m->body = vf_module(v, &m->parts, m->module);
  }
  vf_finish(&m->parts);
}

bool vf_recursive_modules(verifier *v, cursor *c, decl *anchor) {
  VEC(rec_module) group = {0};
  do {
    rec_module m = {.parts = vf_take_list(c, W_rec)};
    m.module = vf_read_reference(v, &m.parts, MODULES);
    vf_bind(v, m.parts.list, m.module);
    m.module->is_anchored = anchor;
    m.module->seen_as = anchor ? vf_component(v, anchor, MODULES, m.module->name) : NULL;
    VEC_PUSH(v->arena, group, m);
  } while (more(c));
  FOR_EACH (i, group)
    vf_check_declaration(v, group.items[i].module);
  bool is_value = true;
  FOR_EACH (i, group) {
    check_body(v, &group.items[i]);
    is_value &= group.items[i].body.is_value;
  }
  uint32_t equations = v->equations.count;
  FOR_EACH (i, group)
    vf_identify_types(v, group.items[i].module, group.items[i].body.path);
  FOR_EACH (i, group) {
    const rec_module *m = &group.items[i];
    vf_expect_included(v, m->body.at, m->body.path, m->whole.type);
    vf_expect_included(v, m->whole.at, m->whole.path, m->module->stated->module_type);
  }
  vf_retract(v, equations);
  v->tally.recursions += group.count;
  return is_value;
}
