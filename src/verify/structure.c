/* The items of structures. */
#include "verify/rules.h"

bool vf_module_binding(checker *v, cursor *c, decl *anchor) {
  decl *d = vf_read_reference(v, c, MODULES);
  checked_module m = vf_module(v, c, anchor ? vf_component(v, anchor, MODULES, d->name) : NULL);
  vf_check_declaration(v, d);
  vf_bind(v, c->list, d);
  vf_expect_included(v, m.at, m.path, d->stated->module_type);
  return m.is_value;
}

static module_type *take_items(checker *v, cursor *c) {
  module_type *signature = NEW(v->arena, module_type);
  vf_read_items(v, c, signature);
  return signature;
}

bool vf_included_module(checker *v, cursor *c) {
  checked_module m = vf_module(v, c, NULL);
  module_type *signature = take_items(v, c);
  vf_check_module_type(v, signature);
  vf_expect_included(v, m.at, m.path, signature);
  FOR_EACH (i, signature->items)
    vf_bind(v, signature->items.items[i].at, signature->items.items[i].decl);
  return m.is_value;
}

bool vf_define_extension(checker *v, const token *at, decl *d) {
  const definition *text = d->stated;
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
    vf_refuse(v, text->at, "This does not have the type of %s", vf_show_path(v, original));
  return true;
}

/* The types of one item may mention each other. */
static bool declarations(checker *v, cursor *c, decl *anchor) {
  module_type *group = take_items(v, c);
  bool is_value = true;
  FOR_EACH (i, group->items)
    if (group->items.items[i].decl->space == TYPES)
      vf_bind(v, group->items.items[i].at, group->items.items[i].decl);
  FOR_EACH (i, group->items) {
    const token *at = group->items.items[i].at;
    decl *d = group->items.items[i].decl;
    if (d->space == MODULES || (d->space == VALUES && !d->stated->primitive))
      vf_refuse(v, at, "%s needs a definition, not only a declaration", vf_show_path(v, d));
    if (d->space == EXTENSIONS) {
      is_value &= vf_define_extension(v, at, d);
      continue;
    }
    vf_check_declaration(v, d);
    if (d->space != TYPES)
      vf_bind(v, at, d);
    else if (anchor)
      vf_anchor_type(v, anchor, d);
  }
  return is_value;
}

static bool evaluation(checker *v, cursor *c) {
  vf_open_scope(v);
  vf_bind_variables(v, c->list, vf_read_forall(v, c));
  bool is_value = vf_expression(v, c).is_value;
  vf_close_scope(v);
  return is_value;
}

static bool item_parts(checker *v, cursor *c, decl *anchor) {
  word tag = c->list->word;
  if (tag == W_TIeval)
    return evaluation(v, c);
  if (tag == W_TIlet || tag == W_TIletrec)
    return vf_bindings(v, c, tag == W_TIletrec);
  if (tag == W_TIdeclare)
    return declarations(v, c, anchor);
  if (tag == W_TImodule)
    return vf_module_binding(v, c, anchor);
  if (tag == W_TIrecmodule)
    return vf_recursive_modules(v, c);
  if (tag == W_TIinclude || tag == W_TIopen)
    return vf_included_module(v, c);
  vf_expected(v->ctx, c->list, "an item of a structure");
}

static void check_exported(checker *v, const sig_item *item) {
  decl *d = item->decl;
  const definition *text = d->stated;
  if (!d->bound || d->scope != v->scope)
    vf_refuse(v, item->at, "The structure does not bind %s", vf_show_path(v, d));
  look_at(v, text->at);
  if (d->pattern.type &&
      (text->primitive ||
       !vf_more_general(v, d->pattern, NULL, (scheme){text->forall, text->type}, NULL)))
    vf_refuse(v, text->at, "This is not the scheme of %s, whose pattern has the type %s",
              vf_show_path(v, d), vf_show_type(v, d->pattern.type));
}

bool vf_structure(checker *v, cursor *c, module_type *signature, decl *anchor) {
  if (signature->kind != MTYPE_SIGNATURE)
    vf_refuse(v, c->list, "The type of a structure is a signature");
  uint32_t equations = v->equations.count;
  bool is_value = true;
  vf_open_scope(v);
  while (more(c)) {
    cursor item = vf_inside(v->ctx, vf_take(c));
    look_at(v, item.list);
    vf_take_kind(&item, TOKEN_SPAN);
    v->tally.nodes++;
    is_value &= item_parts(v, &item, anchor);
    vf_finish(&item);
  }
  FOR_EACH (i, signature->items)
    check_exported(v, &signature->items.items[i]);
  vf_close_scope(v);
  vf_retract(v, equations);
  return is_value;
}
