/* The types, primitives and assumptions of the course, as the engine's types and values. */
#include "course/engine/engine.h"
#include "load/source/files.h"
#include "types/modules/module.h"
#include "typing/decl/decl.h"

bridge *new_bridge(session *s, typer *t) {
  bridge *b = NEW(s->arena, bridge);
  *b = (bridge){.s = s, .t = t};
  b->ref = new_ident(t->types, NS_TYPE, s->ref, 0, new_abstract_decl(t->types, 1, NO_SPAN));
  b->ref->is_global = true;
  return b;
}

/* Nat is `int` and Bool is `bool`, so that literals and `if` have their usual rules. */
path *type_constructor(const bridge *b, const ty *t) {
  const predefined *predef = &b->t->types->predef;
  path *defined = map_get(&b->defined, t->name);
  if (defined)
    return defined;
  if (t->name == b->s->string->name)
    return predef->string;
  if (t->args.count)
    return t->name == b->s->list ? predef->list : b->ref;
  if (t->name == b->s->number->name)
    return predef->int_;
  return t->name == b->s->boolean->name ? predef->bool_ : predef->unit;
}

static type_def *to_type_def(bridge *b, const type_definition *d) {
  arena *a = b->s->arena;
  type_def *def = NEW(a, type_def);
  *def = (type_def){.name = {d->name, d->loc}, .loc = d->loc};
  def->kind = d->manifest ? DEF_ABSTRACT : DEF_VARIANT;
  def->manifest = d->manifest ? to_type_expr(b, d->manifest) : NULL;
  FOR_EACH (i, d->parameters)
    VEC_PUSH(a, def->params, (type_param){.var = variable_expression(b, d->parameters.items[i])});
  FOR_EACH (i, d->constructors) {
    const binder *c = d->constructors.items[i];
    VEC_PUSH(a, def->constructors, (constructor_def){.name = {c->name, c->loc}, .loc = c->loc});
    if (c->annotation)
      VEC_PUSH(a, VEC_LAST(def->constructors).args, to_type_expr(b, c->annotation));
  }
  return def;
}

titem_list export_definitions(bridge *b, const program *p, bool with_abbreviations) {
  arena *a = b->s->arena;
  titem_list items = {0};
  env_add(b->t->env, b->ref);
  FOR_EACH (i, p->types) {
    const type_definition *d = p->types.items[i];
    if (d->manifest && !with_abbreviations)
      continue;
    type_def *def = to_type_def(b, d);
    titem *it = NEW(a, titem);
    *it = (titem){.kind = TIdeclare, .loc = d->loc};
    it->defines = type_definitions(b->t, (type_def_list){&def, 1, 1}, true);
    map_put(a, &b->defined, d->name, it->defines.items[0].ident);
    VEC_PUSH(a, items, it);
  }
  return items;
}

static type *export_structure(bridge *b, const ty *t) {
  static const type_kind kinds[] = {[TY_ARROW] = TYPE_ARROW,
                                    [TY_PRODUCT] = TYPE_TUPLE,
                                    [TY_NAMED] = TYPE_CONSTR,
                                    [TY_FORALL] = TYPE_POLY};
  type *node = new_node(b->t->types, kinds[t->kind], t->args.count);
  node->level = GENERIC_LEVEL;
  if (t->kind == TY_NAMED)
    node->head.path = type_constructor(b, t);
  /* A TYPE_POLY has its body first. */
  FOR_EACH (i, t->args)
    node->args[t->kind == TY_FORALL ? 1 - i : i] = export_type(b, t->args.items[i]);
  return node;
}

type *export_type(bridge *b, ty *t) {
  spend(b->s, 1);
  t = ty_resolve(t);
  type *known = map_get(&b->types, t);
  if (known)
    return known;
  type_store *ts = b->t->types;
  known = t->kind == TY_VAR ? new_var_at(ts, ts->level, NULL) : export_structure(b, t);
  map_put(b->s->arena, &b->types, t, known);
  return known;
}

type_list export_quantified(bridge *b, ty_list variables) {
  type_list quantified = {0};
  FOR_EACH (i, variables) {
    VEC_PUSH(b->s->arena, quantified, export_type(b, variables.items[i]));
    VEC_LAST(quantified)->level = GENERIC_LEVEL;
  }
  return quantified;
}

static path *export_global(bridge *b, symbol *name, scheme sc) {
  export_quantified(b, sc.variables);
  path *value = new_value(b->t->types, name, export_type(b, sc.body), NO_SPAN);
  value->is_global = true;
  return value;
}

path *export_assumption(bridge *b, const binder *x) {
  return export_global(b, x->name, x->scheme);
}

path *primitive_for(bridge *b, operator_kind op) {
  session *s = b->s;
  if (!b->primitives[op]) {
    const operator_info *info = operator_of(op);
    symbol_list *names = NEW(s->arena, symbol_list);
    VEC_PUSH(s->arena, *names, intern_string(s->ctx, info->typed_name));
    path *value = export_global(b, intern_string(s->ctx, info->spelling), operator_scheme(s, op));
    value_of(b->t->types, value)->primitive = names;
    b->primitives[op] = value;
  }
  return b->primitives[op];
}

static void list_defined(session *s, titem *it, const tpattern *p) {
  spend(s, 1);
  if (p->kind == TPvar)
    VEC_PUSH(s->arena, it->defines, (sig_item){.ident = p->tdesc.var});
  if (p->kind == TPtuple)
    FOR_EACH (i, p->tdesc.items)
      list_defined(s, it, p->tdesc.items.items[i]);
}

/* Of several definitions of a value, the last is exported. */
static sig_item_list exported_items(session *s, titem_list items) {
  map latest = {0};
  FOR_EACH (i, items) {
    titem *it = items.items[i];
    if (it->kind != TIlet)
      continue;
    list_defined(s, it, it->tdesc.let.bindings.items[0].pattern);
    FOR_EACH (j, it->defines)
      map_put(s->arena, &latest, it->defines.items[j].ident->name, it);
  }
  sig_item_list exported = {0};
  FOR_EACH (i, items) {
    const titem *it = items.items[i];
    FOR_EACH (j, it->defines)
      if (it->kind != TIlet || map_get(&latest, it->defines.items[j].ident->name) == it)
        VEC_PUSH(s->arena, exported, it->defines.items[j]);
  }
  return exported;
}

tunit *export_unit(bridge *b, source *src, titem_list items) {
  session *s = b->s;
  tunit *unit = NEW(s->arena, tunit);
  *unit = (tunit){.source = src,
                  .name = unit_name_of(s->ctx, src->name),
                  .restriction = s->options.restriction,
                  .items = items,
                  .signature = new_signature(b->t->types, exported_items(s, items))};
  return unit;
}
