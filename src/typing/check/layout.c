/* Flat floats, and the run-time components of modules. */
#include "typing/check/layout.h"

#include "types/expand.h"
#include "types/instance.h"
#include "types/module.h"

/* The type under abbreviations and [@@unboxed] wrappers. Those can be cyclic: then NULL. */
static type *unwrap(type_store *ts, type *t) {
  enum { MOST_WRAPPERS = 100 };
  for (int i = 0; t && i < MOST_WRAPPERS; i++) {
    t = expand_private_head(ts, t);
    const type_decl *decl = t->kind == TYPE_CONSTR ? type_of(ts, t->head.path) : NULL;
    if (!decl || !decl->is_unboxed)
      return t;
    type *content = decl->kind == DECL_RECORD ? decl->fields.items[0]->type
                                              : decl->constructors.items[0]->args.items[0];
    t = apply_type_function(ts, decl->params, content, t->args);
  }
  return NULL;
}

bool may_be_float(type_store *ts, type *element) {
  const type *t = unwrap(ts, element);
  if (!t || t->kind != TYPE_CONSTR)
    return !t || t->kind == TYPE_VAR;
  path *name = t->head.path;
  if (name->is_global)
    return name == ts->predef.float_;
  const type_decl *decl = type_of(ts, name);
  return decl->kind == DECL_ABSTRACT && decl->immediate == IMMEDIATE_UNKNOWN;
}

bool is_flat_record(type_store *ts, const type_decl *record) {
  FOR_EACH (i, record->fields) {
    type *field = unwrap(ts, record->fields.items[i]->type);
    if (!field || !is_constr(field, ts->predef.float_))
      return false;
  }
  return !record->is_inline_record;
}

static bool takes_room(type_store *ts, sig_item item) {
  name_space space = item.ident->space;
  if (item.hidden || space == NS_TYPE || space == NS_MODULE_TYPE)
    return false;
  if (space == NS_MODULE)
    return module_of(ts, item.ident)->type->kind != MT_ALIAS;
  return space == NS_CONSTRUCTOR || !value_of(ts, item.ident)->primitive;
}

/* The next item from `*position` on that takes room, or NULL. */
static path *next_component(type_store *ts, const signature *sig, uint32_t *position) {
  while (*position < sig->items.count) {
    sig_item item = sig->items.items[(*position)++];
    if (takes_room(ts, item))
      return item.ident;
  }
  return NULL;
}

static bool same_components(type_store *ts, const signature *from, const signature *to) {
  for (uint32_t i = 0, j = 0;;) {
    path *had = next_component(ts, from, &i);
    path *wanted = next_component(ts, to, &j);
    if (!had || !wanted)
      return had == wanted;
    if (had->name != wanted->name || had->space != wanted->space)
      return false;
    if (had->space == NS_MODULE &&
        !same_format_layout(ts, module_of(ts, had)->type, module_of(ts, wanted)->type))
      return false;
  }
}

static module_type *shape_of(type_store *ts, module_type *t) {
  return t->kind == MT_ALIAS ? module_shape(ts, t->path) : unfold_module_type(ts, t);
}

bool same_format_layout(type_store *ts, module_type *from, module_type *to) {
  guard_depth(ts->ctx);
  from = shape_of(ts, from);
  to = shape_of(ts, to);
  if (from->kind != to->kind)
    return false;
  if (from->kind == MT_SIGNATURE)
    return same_components(ts, from->signature, to->signature);
  if (from->kind != MT_FUNCTOR)
    return true;
  if (from->param && to->param &&
      !same_format_layout(ts, module_of(ts, to->param)->type, module_of(ts, from->param)->type))
    return false;
  return same_format_layout(ts, from->result, to->result);
}
