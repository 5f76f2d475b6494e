/* Which definitions and declarations are one thing to a reader: `let f` and the `val f` of the
 * interface, of a signature constraint, of a package type, or of the parameter of a functor that it
 * is given to. */
#include "index/index.h"

#include "diagnostics/sink.h"
#include "types/graph/expand.h"
#include "types/modules/items.h"
#include "types/modules/module.h"

typedef struct linker {
  const unit_index *index;
  type_store *ts;
  name_link_list links;
} linker;

static void link_names(linker *l, const symbol *name, span definition, span declaration) {
  context *ctx = l->ts->ctx;
  name_link link = {name_in_definition(ctx, name, definition),
                    name_in_definition(ctx, name, declaration)};
  if (link.definition.start && link.declaration.start &&
      link.definition.start != link.declaration.start)
    VEC_PUSH(ctx->arena, l->links, link);
}

static void link_members(linker *l, type_decl *defined, const type_decl *declared) {
  FOR_EACH (i, declared->constructors) {
    const constructor_decl *wanted = declared->constructors.items[i];
    const constructor_decl *given = find_constructor(l->ts, defined, wanted->name);
    if (given)
      link_names(l, wanted->name, given->loc, wanted->loc);
    if (given && given->inline_record && wanted->inline_record)
      link_members(l, given->inline_record, wanted->inline_record);
  }
  FOR_EACH (i, declared->fields) {
    const field_decl *wanted = declared->fields.items[i];
    const field_decl *given = find_field(l->ts, defined, wanted->name);
    if (given)
      link_names(l, wanted->name, given->loc, wanted->loc);
  }
}

static void link_module_types(linker *l, module_type *defined, module_type *declared);

static void link_items(linker *l, path *given, path *wanted) {
  type_store *ts = l->ts;
  link_names(l, wanted->name, item_span(ts, given), item_span(ts, wanted));
  if (wanted->space == NS_TYPE)
    link_members(l, type_of(ts, given), type_of(ts, wanted));
  else if (wanted->space == NS_MODULE)
    link_module_types(l, module_of(ts, given)->type, module_of(ts, wanted)->type);
  else if (wanted->space == NS_MODULE_TYPE)
    link_module_types(l, module_type_of(ts, given)->type, module_type_of(ts, wanted)->type);
}

static void link_signatures(linker *l, signature *defined, const signature *declared) {
  FOR_EACH (i, declared->items) {
    path *wanted = declared->items.items[i].ident;
    path *given = signature_find(l->ts, defined, wanted->space, wanted->name);
    if (given)
      link_items(l, given, wanted);
  }
}

static void link_module_types(linker *l, module_type *defined, module_type *declared) {
  guard_depth(l->ts->ctx);
  if (!defined || !declared || declared->kind == MT_ALIAS)
    return;
  defined = module_type_shape(l->ts, defined);
  declared = module_type_shape(l->ts, declared);
  if (defined->kind == MT_SIGNATURE && declared->kind == MT_SIGNATURE)
    link_signatures(l, defined->signature, declared->signature);
  if (defined->kind != MT_FUNCTOR || declared->kind != MT_FUNCTOR)
    return;
  if (defined->param && declared->param)
    link_module_types(l, module_of(l->ts, defined->param)->type,
                      module_of(l->ts, declared->param)->type);
  link_module_types(l, defined->result, declared->result);
}

static void link_module(linker *l, const tmodule *m) {
  if (m->kind == TMconstraint)
    link_module_types(l, m->tdesc.body->type, m->type);
  if (m->kind != TMapply || !m->tdesc.apply.argument)
    return;
  const module_type *functor = module_type_shape(l->ts, m->tdesc.apply.functor->type);
  if (functor->kind == MT_FUNCTOR && functor->param)
    link_module_types(l, m->tdesc.apply.argument->type, module_of(l->ts, functor->param)->type);
}

static void link_package(linker *l, const texpression *e) {
  type *packed = expand_abbreviations(l->ts, e->typ);
  if (packed->kind == TYPE_PACKAGE)
    link_module_types(l, e->tdesc.pack->type,
                      named_module_type(l->ts, MT_IDENT, packed->head.package->module_type));
}

/* `type t = M.t = A | B` repeats the members of M.t. */
static void link_repeated_members(linker *l, const titem *it) {
  FOR_EACH (i, it->defines) {
    path *ident = it->defines.items[i].ident;
    const type_decl *decl = ident->space == NS_TYPE ? type_of(l->ts, ident) : NULL;
    const type *original = decl && decl->manifest ? repr(decl->manifest) : NULL;
    if (original && original->kind == TYPE_CONSTR)
      link_members(l, type_of(l->ts, original->head.path), decl);
  }
}

static void link_event(linker *l, const tree_event *e) {
  if (e->kind == AT_MODULE)
    link_module(l, e->module);
  else if (e->kind == AT_EXPRESSION && e->expression->kind == Tpack)
    link_package(l, e->expression);
  else if (e->kind == BEFORE_ITEM && e->item->kind == TIdeclare)
    link_repeated_members(l, e->item);
}

static void link_all(void *data) {
  linker *l = data;
  const unit_index *x = l->index;
  FOR_EACH (i, x->events)
    link_event(l, &x->events.items[i]);
  if (x->interface)
    link_signatures(l, x->unit->signature, module_signature(l->ts, x->interface));
}

name_link_list list_links(const unit_index *x) {
  linker l = {.index = x, .ts = x->ts};
  collect(x->ts->ctx, link_all, &l);
  return l.links;
}
