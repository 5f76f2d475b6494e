/* Module expressions and the items of structures. The items of a nested structure are statements of
 * the sequence around it, so those of a unit's submodules are as global as its own. */
#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/lower.def"
#include "lower/class/classes.h"
#include "lower/module/modules.h"
#include "types/graph/expand.h"
#include "types/modules/items.h"
#include "types/modules/module.h"

/* In the layout of its own type. */
static core_atom lower_module(lowering *l, const tmodule *m);

static path *module_path(lowering *l, const tmodule *m) {
  return m->kind == TMident ? m->tdesc.path : name_module(l, lower_module(l, m), m->type);
}

/* Its layout is that of `wanted`, which its own type is included in. */
static core_atom lower_module_as(lowering *l, const tmodule *m, module_type *wanted) {
  return wanted == m->type ? lower_module(l, m) : coerce_module(l, module_path(l, m), wanted);
}

static core_atom lower_structure(lowering *l, const tmodule *m) {
  lower_items(l, m->tdesc.items);
  path_list items = slot_items(l, m->type->signature);
  core_expr *block = block_expr(l->b, 0, BLOCK_TRANSPARENT, NULL, items.count);
  FOR_EACH (i, items)
    block->operands[i] = path_atom(l, items.items[i], REP_ANY);
  l->b->loc = m->loc;
  return bind_expr(l->b, block, REP_BLOCK);
}

static core_atom lower_functor(lowering *l, const tmodule *m) {
  builder *b = l->b;
  path *param = m->tdesc.functor.param;
  const scope_name *outer = l->module;
  scope_name inner = {NULL, param && param->name ? param->name->text : "_", outer};
  l->module = outer && param && param->name ? &inner : NULL;
  sequence s;
  core_function *f = open_function(b, &s);
  core_atom argument = add_param(b, f, REP_ANY);
  if (param)
    define_name(l, param, argument, module_of(l->ts, param)->loc);
  core_expr *functor = close_function(b, f, atom_expr(b, lower_module(l, m->tdesc.functor.body)));
  l->module = outer;
  b->loc = m->loc;
  return bind_expr(b, functor, REP_FUNCTION);
}

static core_atom lower_functor_application(lowering *l, const tmodule *m) {
  const tmodule *functor = m->tdesc.apply.functor;
  const scope_name *outer = l->module;
  l->module = NULL;
  core_atom argument = UNIT_ATOM;
  if (m->tdesc.apply.argument) {
    module_type *wanted = module_of(l->ts, module_type_shape(l->ts, functor->type)->param)->type;
    argument = lower_module_as(l, m->tdesc.apply.argument, wanted);
  }
  core_atom function = lower_module(l, functor);
  l->module = outer;
  l->b->loc = m->loc;
  return bind_expr(l->b, apply_expr(l->b, function, &argument, 1), REP_ANY);
}

/* The type of a path differs from the declared one at most by aliases, which a functor's parameter
 * cannot have. */
static core_atom lower_module_name(lowering *l, const tmodule *m) {
  path *module = normal_path(l->ts, m->tdesc.path);
  return can_be_aliased(module) && m->type->kind != MT_ALIAS ? coerce_module(l, module, m->type)
                                                             : path_atom(l, module, REP_ANY);
}

static core_atom lower_module(lowering *l, const tmodule *m) {
  guard_depth(l->ctx);
  l->b->loc = m->loc;
  switch (m->kind) {
  case TMident:
    return lower_module_name(l, m);
  case TMstruct:
    return lower_structure(l, m);
  case TMfunctor:
    return lower_functor(l, m);
  case TMapply:
    return lower_functor_application(l, m);
  case TMconstraint:
    return lower_module_as(l, m->tdesc.body, m->type);
  case TMunpack:
    break;
  }
  return bind_expr(l->b, lower_apart(l, m->tdesc.unpack), REP_ANY);
}

core_atom lower_named_module(lowering *l, tmodule_binding binding) {
  const char *name = binding.ident->name ? binding.ident->name->text : "_";
  const scope_name *definition = l->definition;
  const scope_name *module = l->module;
  scope_name inner_definition = {name, NULL, definition};
  scope_name inner_module = {name, NULL, module};
  l->definition = binding.ident->name ? &inner_definition : definition;
  l->module = module && binding.ident->name ? &inner_module : NULL;
  core_atom value = lower_module_as(l, binding.value, module_of(l->ts, binding.ident)->type);
  l->definition = definition;
  l->module = module;
  return value;
}

void lower_module_binding(lowering *l, tmodule_binding binding) {
  if (!is_alias(l, binding.ident))
    define_name(l, binding.ident, lower_named_module(l, binding),
                module_of(l->ts, binding.ident)->loc);
  else if (binding.value->kind != TMident)
    lower_module(l, binding.value);
}

void lower_inclusion(lowering *l, const tmodule *m, sig_item_list defines) {
  const scope_name *outer = l->module;
  l->module = NULL;
  path *module = module_path(l, m);
  l->module = outer;
  FOR_EACH (i, defines) {
    path *item = defines.items[i].ident;
    if (!has_value(l, item))
      continue;
    path *source = path_dot(l->ts, module, item->space, item->name);
    core_atom value = item->space == NS_MODULE && can_be_aliased(normal_path(l->ts, source))
                          ? coerce_module(l, source, module_of(l->ts, item)->type)
                          : path_atom(l, source, REP_ANY);
    define_alias(l, item, value);
  }
}

static module_type *packed_type(lowering *l, const texpression *e) {
  const type *packed = expand_head(l->ts, e->typ);
  if (packed->kind != TYPE_PACKAGE)
    return e->tdesc.pack->type;
  return named_module_type(l->ts, MT_IDENT, packed->head.package->module_type);
}

core_atom lower_package(lowering *l, const texpression *e) {
  const scope_name *outer = l->module;
  l->module = NULL;
  core_atom value = lower_module_as(l, e->tdesc.pack, packed_type(l, e));
  l->module = outer;
  return value;
}

bool package_size(lowering *l, const texpression *e, uint32_t *size) {
  module_type *shape = module_type_shape(l->ts, packed_type(l, e));
  *size = shape->kind == MT_SIGNATURE ? slot_items(l, shape->signature).count : 0;
  return shape->kind != MT_FUNCTOR;
}

void define_extension(lowering *l, path *ident) {
  builder *b = l->b;
  const constructor_decl *c = extension_of(l->ts, ident);
  b->loc = c->loc;
  if (c->rebinds) {
    define_alias(l, ident, path_atom(l, c->rebinds, REP_BLOCK));
    return;
  }
  core_atom name = spell_scope(l, &(scope_name){ident->name->text, NULL, l->module});
  sequence s;
  open_sequence(b, &s);
  core_atom id = bind_expr(b, primitive_expr(b, PRIM_fresh_id, NULL, 0), REP_INT);
  core_expr *identity =
      close_sequence(b, block_expr(b, TAG_OBJECT, BLOCK_IMMUTABLE, ATOMS(name, id)));
  define_name(l, ident, bind_expr(b, identity, REP_BLOCK), c->loc);
}

static void lower_declaration(lowering *l, path *ident) {
  if (ident->space == NS_CONSTRUCTOR)
    define_extension(l, ident);
  if (ident->space != NS_VALUE)
    return;
  const value_decl *decl = value_of(l->ts, ident);
  sequence s;
  l->b->loc = decl->loc;
  open_sequence(l->b, &s);
  core_expr *value = close_sequence(l->b, external_value(l, decl, decl->type));
  value->has_effect = false; /* only a use of the slot calls an external without parameters */
  define_name(l, ident, bind_expr(l->b, value, REP_ANY), decl->loc);
}

static void lower_item(lowering *l, const titem *item) {
  l->ctx->at = l->b->loc = item->loc;
  switch (item->kind) {
  case TIeval:
    discard(l->b, lower_apart(l, item->tdesc.eval.value));
    break;
  case TIlet:
    lower_bindings(l, item->tdesc.let.bindings, item->tdesc.let.recursive, true);
    break;
  case TIdeclare:
    FOR_EACH (i, item->defines)
      lower_declaration(l, item->defines.items[i].ident);
    break;
  case TImodule:
    lower_module_binding(l, item->tdesc.modules.items[0]);
    break;
  case TIrecmodule:
    lower_recursive_modules(l, item);
    break;
  case TIinclude:
  case TIopen:
    lower_inclusion(l, item->tdesc.included, item->defines);
    break;
  case TIclass:
    lower_class_group(l, item);
    break;
  case TIhole:
    fail(l->ctx, item->loc, msg_not_lowered());
  }
}

void lower_items(lowering *l, titem_list items) {
  FOR_EACH (i, items)
    lower_item(l, items.items[i]);
}
