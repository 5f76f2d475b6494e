/* From paths to atoms. An identifier has one in a table. An item of another unit is imported by its
 * name, once. An item of any other module is read from its slot. */
#include "base/buffer.h"
#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/lower.def"
#include "lower/module/modules.h"
#include "types/modules/module.h"

void define_alias(lowering *l, path *ident, core_atom value) {
  map_put(l->b->arena, &l->values, ident, arena_copy(l->b->arena, &value, sizeof value));
}

void define_name(lowering *l, path *ident, core_atom value, span loc) {
  value = shareable(l->b, value);
  core_var *var = value.kind == ATOM_VAR ? value.var : NULL;
  if (var && !var->origin && ident->name) {
    var->origin = ident;
    var->loc = loc;
  }
  define_alias(l, ident, value);
}

core_var *declare_name(lowering *l, path *ident, core_rep rep, span loc) {
  core_var *var = new_variable(l->b, rep);
  define_name(l, ident, var_atom(var), loc);
  return var;
}

static core_atom import_item(lowering *l, core_import item, path *origin, core_rep rep) {
  const void *key = name_key(item.space, item.name);
  const void *unit = item.unit ? (void *)item.unit : item.unit_name;
  core_var *known = map_get2(&l->values, key, unit);
  if (known)
    return var_atom(known);
  item.into = l->unit;
  item.loc = l->b->loc;
  core_expr *e = new_expr(l->b, CORE_IMPORT, NULL, 0);
  e->import = arena_copy(l->b->arena, &item, sizeof item);
  core_atom imported = bind_globally(l->b, e, item.space == NS_CONSTRUCTOR ? REP_BLOCK : rep);
  imported.var->origin = origin;
  *map_slot2(l->b->arena, &l->values, key, unit) = imported.var;
  return imported;
}

core_atom library_value(lowering *l, const char *unit, const char *name) {
  core_import item = {.unit_name = intern_string(l->ctx, unit), .space = NS_VALUE};
  item.name = intern_string(l->ctx, name);
  return import_item(l, item, NULL, REP_ANY);
}

core_atom predefined_exception(lowering *l, const char *name) {
  core_import item = {.space = NS_CONSTRUCTOR, .name = intern_string(l->ctx, name)};
  return import_item(l, item, NULL, REP_BLOCK);
}

/* The name of the unit that a module is, or NULL. The built-in Stdlib holds its List and the like,
 * where an installed one has aliases of units. */
static symbol *unit_name(lowering *l, const path *module) {
  if (module->kind == PATH_IDENT)
    return module->is_global ? module->name : NULL;
  if (module->kind != PATH_DOT || !is_stdlib(module->parent) ||
      symbol_is(module->name, "LargeFile"))
    return NULL;
  return intern_string(l->ctx, format_string(l->b->arena, "Stdlib__%s", module->name->text));
}

/* A type argument can make a value look like more than it is elsewhere, so an import is of any
 * representation unless it is a function. */
static core_atom component_atom(lowering *l, path *p, core_rep rep) {
  symbol *unit = unit_name(l, p->parent);
  if (!unit) {
    core_atom block = path_atom(l, p->parent, REP_BLOCK);
    uint32_t slot = slot_of(l, module_signature(l->ts, p->parent), p);
    return bind_expr(l->b, field_expr(l->b, block, slot), rep);
  }
  core_import item = {.unit = p->parent, .unit_name = unit, .space = p->space, .name = p->name};
  core_atom imported = import_item(l, item, p, rep == REP_FUNCTION ? rep : REP_ANY);
  define_alias(l, p, imported);
  return imported;
}

core_atom path_atom(lowering *l, path *p, core_rep rep) {
  guard_depth(l->ctx);
  const core_atom *known = map_get(&l->values, p);
  if (!known)
    known = map_get(&l->values, p = normal_path(l->ts, p));
  if (known && l->recursive_group && p->space == NS_MODULE)
    note_module_use(l, p);
  if (known)
    return *known;
  if (p->space == NS_MODULE && unit_name(l, p))
    return unit_block(l, p);
  if (p->kind == PATH_DOT)
    return component_atom(l, p, rep);
  if (p->is_global && p->space == NS_CONSTRUCTOR)
    return predefined_exception(l, p->name->text);
  fail(l->ctx, l->b->loc, msg_no_code(p->name ? p->name->text : "_"));
}

static void put_scope(lowering *l, buffer *out, const scope_name *scope) {
  guard_depth(l->ctx);
  if (scope->outer)
    put_scope(l, out, scope->outer);
  if (scope->parameter)
    put_format(out, "(%s)", scope->parameter);
  else
    put_format(out, "%s%s", scope->outer ? "." : "", scope->name);
}

core_atom spell_scope(lowering *l, const scope_name *scope) {
  buffer text = buffer_in(l->b->arena);
  put_scope(l, &text, scope);
  return string_atom(buffer_string(&text), text.length);
}
