/* The items of structures. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/modules/rules.h"
#include "verify/objects/objects.h"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

bool vf_module_binding(verifier *v, cursor *c, decl *anchor) {
  decl *d = vf_read_reference(v, c, MODULES);
  anchor = anchor && !symbol_is(d->name, "_") ? vf_component(v, anchor, MODULES, d->name) : NULL;
  checked_module m = vf_module(v, c, anchor);
  d->is_anchored = anchor;
  vf_check_declaration(v, d);
  vf_bind(v, c->list, d);
  uint32_t equations = v->equations.count;
  if (anchor)
    vf_identify_types(v, anchor, m.path);
  vf_expect_included(v, m.at, m.path, d->stated->module_type);
  vf_retract(v, equations);
  return m.is_value;
}

static module_type *take_items(verifier *v, cursor *c) {
  module_type *signature = NEW(v->arena, module_type);
  vf_read_items(v, c, signature);
  return signature;
}

/* Inclusion passes over hidden values, but these are about to come into scope. */
static void check_hidden_items(verifier *v, decl *module, module_type *signature) {
  const renaming *names = vf_renaming(v, (closure){signature, NULL}, module);
  FOR_EACH (i, signature->items) {
    const sig_item *item = &signature->items.items[i];
    if (!item->hidden)
      continue;
    decl *d = vf_component(v, module, item->decl->space, item->key);
    if (!vf_derive(v, d).text || !vf_provides(v, d, (view){item->decl->stated, names}))
      vf_refuse(v, item->at, msg_ir_not_provided(vf_show_path(v, item->decl)));
  }
}

/* An `open` lists each item as hidden, so the module's own signature says which are visible. */
bool vf_included_module(verifier *v, cursor *c) {
  checked_module m = vf_module(v, c, NULL);
  decl *module = m.path;
  const module_type *own = vf_shape(v, &module).type;
  if (!own || own->kind != MTYPE_SIGNATURE)
    vf_refuse(v, m.at, msg_ir_not_a_signature());
  module_type *signature = take_items(v, c);
  FOR_EACH (i, signature->items) {
    sig_item *item = &signature->items.items[i];
    item->decl->is_hidden = item->hidden || c->list->word == W_TIopen;
    const sig_item *source =
        map_get2(&v->members, own, name_in(item->decl->name, item->decl->space));
    item->hidden &= !source;
    item->decl->is_original = m.at->word == W_TMstruct && source && source->decl->is_original;
  }
  vf_index_items(v, signature);
  vf_check_module_type(v, signature);
  check_hidden_items(v, m.path, signature);
  vf_expect_included(v, m.at, m.path, signature);
  FOR_EACH (i, signature->items)
    vf_bind(v, signature->items.items[i].at, signature->items.items[i].decl);
  return m.is_value;
}

bool vf_define_extension(verifier *v, const token *at, decl *d) {
  const table_entry *text = d->stated;
  decl *original = text->rebinds;
  if (original)
    vf_check_path(v, text->at, original);
  vf_bind(v, at, d);
  vf_check_declaration(v, d);
  if (!original)
    return false;
  if ((original->stated->is_private && !text->is_private) ||
      !vf_same_constructor(v, text->constructors.items, NULL, original->stated->constructors.items,
                           NULL))
    vf_refuse(v, text->at, msg_ir_rebinding_type(vf_show_path(v, original)));
  return true;
}

/* The types of one item may mention each other. */
static bool declarations(verifier *v, cursor *c, decl *anchor) {
  module_type *group = take_items(v, c);
  bool has_classes = c->list->word == W_TIclass, is_value = !has_classes;
  FOR_EACH (i, group->items)
    if (group->items.items[i].decl->space == TYPES)
      vf_bind(v, group->items.items[i].at, group->items.items[i].decl);
  FOR_EACH (i, group->items) {
    const token *at = group->items.items[i].at;
    decl *d = group->items.items[i].decl;
    if (d->space == MODULES || (d->space == CLASSES && !has_classes) ||
        (d->space == VALUES && !d->stated->primitive))
      vf_refuse(v, at, msg_ir_only_declared(vf_show_path(v, d)));
    if (d->space == EXTENSIONS) {
      is_value &= vf_define_extension(v, at, d);
      continue;
    }
    vf_check_declaration(v, d);
    if (d->space == VALUES) {
      vf_check_arity(v, d->stated, true);
      v->tally.externals++;
    }
    if (d->space != TYPES) {
      vf_bind(v, at, d);
      continue;
    }
    d->is_original = d->stated->kind == W_abstract && !d->stated->type;
    if (!anchor || !vf_anchor_type(v, anchor, d))
      vf_check_reexport(v, d);
  }
  if (has_classes)
    vf_class_bindings(v, c, group);
  return is_value;
}

static bool evaluation(verifier *v, cursor *c) {
  vf_open_scope(v);
  vf_bind_variables(v, c->list, vf_read_forall(v, c));
  bool is_value = vf_expression(v, c).is_value;
  vf_close_scope(v);
  return is_value;
}

static bool item_parts(verifier *v, cursor *c, decl *anchor) {
  word tag = c->list->word;
  if (tag == W_TIeval)
    return evaluation(v, c);
  if (tag == W_TIlet || tag == W_TIletrec)
    return vf_bindings(v, c, tag == W_TIletrec);
  if (tag == W_TIdeclare || tag == W_TIclass)
    return declarations(v, c, anchor);
  if (tag == W_TImodule)
    return vf_module_binding(v, c, anchor);
  if (tag == W_TIrecmodule)
    return vf_recursive_modules(v, c, anchor);
  if (tag == W_TIinclude || tag == W_TIopen)
    return vf_included_module(v, c);
  vf_expected(v->dump, c->list, "an item of a structure");
}

void vf_check_entry(verifier *v, decl *d) {
  const table_entry *text = d->stated;
  if (!d->pattern.type || !text)
    return;
  look_at(v, text->at);
  scheme stated = {text->forall, text->type};
  if (text->primitive || !vf_more_general(v, d->pattern, NULL, stated, NULL) ||
      !vf_more_general(v, stated, NULL, d->pattern, NULL))
    vf_refuse(v, text->at,
              msg_ir_wrong_scheme(vf_show_path(v, d), vf_show_type(v, d->pattern.type)));
}

static bool binds_all(const verifier *v, const module_type *signature) {
  FOR_EACH (i, signature->items)
    if (signature->items.items[i].decl->scope != v->scope)
      return false;
  return signature->kind == MTYPE_SIGNATURE;
}

/* A signature that leaves out only values, which no declaration mentions, can be checked inside its
 * structure. The signatures of the modules that this binds are known to be well formed there. */
static void check_from_inside(verifier *v, module_type *signature, decl_list binds) {
  FOR_EACH (i, binds)
    if (binds.items[i]->space != VALUES && !map_get2(&v->members, signature, binds.items[i]))
      return;
  vf_check_module_type(v, signature);
  signature->scope = v->scope->outer;
}

static module_type *natural_signature(verifier *v, const token *at, decl_list binds) {
  module_type *signature = NEW(v->arena, module_type);
  *signature = (module_type){MTYPE_SIGNATURE, .at = at};
  FOR_EACH (i, binds) {
    decl *d = binds.items[i];
    if (!d->stated) {
      d->stated = NEW(v->arena, table_entry);
      *d->stated = (table_entry){at, d->pattern.forall, .type = d->pattern.type};
    }
    VEC_PUSH(v->arena, signature->items, (sig_item){d, .hidden = d->is_hidden, .at = at});
  }
  vf_index_items(v, signature);
  return signature;
}

checked_module vf_structure(verifier *v, cursor *c, module_type *stated, decl *anchor) {
  checked_module m = {c->list, .is_value = true};
  uint32_t equations = v->equations.count;
  decl_list *binds = vf_open_scope(v)->binds = NEW(v->arena, decl_list);
  while (vf_more_items(c)) {
    if (c->list->is_unread)
      arena_reset(v->scratch);
    cursor item = vf_inside(v->dump, vf_take(c));
    look_at(v, item.list);
    vf_take_kind(&item, TOKEN_SPAN);
    v->tally.nodes++;
    m.is_value &= item_parts(v, &item, anchor);
    vf_finish(&item);
  }
  FOR_EACH (i, *binds)
    vf_check_entry(v, binds->items[i]);
  if (anchor)
    vf_check_anchors(v, *binds);
  m.type = binds_all(v, stated) ? stated : natural_signature(v, m.at, *binds);
  if (m.type == stated && !is_open(stated->scope))
    check_from_inside(v, stated, *binds);
  m.path = vf_nameless_module(v, (closure){m.type, NULL});
  vf_close_scope(v);
  vf_retract(v, equations);
  return m;
}
