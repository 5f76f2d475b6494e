/* A walk over the syntax that keeps track of the module names in scope. */
#include "units/mentions.h"

#include "base/map.h"
#include "syntax/walk.h"

typedef struct mentions {
  map bound;         /* the set of names in scope */
  symbol_list scope; /* the same, innermost last */
  map seen;
  symbol_list found;
} mentions;

static void bind(visitor *v, symbol *name) {
  mentions *m = v->data;
  if (name && !map_get(&m->bound, name)) {
    map_put(v->ctx->arena, &m->bound, name, name);
    VEC_PUSH(v->ctx->arena, m->scope, name);
  }
}

static uint32_t enter_scope(const visitor *v) {
  return ((const mentions *)v->data)->scope.count;
}

static void leave_scope(visitor *v, uint32_t mark) {
  mentions *m = v->data;
  while (m->scope.count > mark)
    map_put(v->ctx->arena, &m->bound, m->scope.items[--m->scope.count], NULL);
}

static void mention_module(visitor *v, const longident *name) {
  mentions *m = v->data;
  guard_depth(v->ctx);
  for (; name && name->prefix; name = name->prefix)
    mention_module(v, name->argument);
  if (name && !map_get(&m->bound, name->name) && map_add(v->ctx->arena, &m->seen, name->name))
    VEC_PUSH(v->ctx->arena, m->found, name->name);
}

/* Of a name that is not itself a module's. */
static void mention(visitor *v, const longident *name) {
  if (name)
    mention_module(v, name->prefix);
}

static void on_type(visitor *v, type_expr *t) {
  if (t->kind == TEconstr || t->kind == TEclass)
    mention(v, t->desc.constr.name);
  else if (t->kind == TEpackage)
    mention(v, t->desc.package.name);
  walk_type(v, t);
}

static void on_pattern(visitor *v, pattern *p) {
  if (p->kind == Pconstruct)
    mention(v, p->desc.construct.name);
  else if (p->kind == Precord)
    FOR_EACH (i, p->desc.record.fields)
      mention(v, p->desc.record.fields.items[i].name);
  else if (p->kind == Ptype)
    mention(v, p->desc.type_name);
  else if (p->kind == Popen)
    mention_module(v, p->desc.open.module);
  else if (p->kind == Punpack)
    bind(v, p->desc.var.name);
  walk_pattern(v, p);
}

static void mention_in_expression(visitor *v, const expression *e) {
  if (e->kind == Var)
    mention(v, e->desc.var);
  else if (e->kind == Construct)
    mention(v, e->desc.construct.name);
  else if (e->kind == Field || e->kind == SetField)
    mention(v, e->desc.field.name);
  else if (e->kind == Record)
    FOR_EACH (i, e->desc.record.fields)
      mention(v, e->desc.record.fields.items[i].name);
}

static void on_expression(visitor *v, expression *e) {
  uint32_t outer = enter_scope(v);
  mention_in_expression(v, e);
  if (e->kind == LetModule) {
    visit_module(v, e->desc.let_module.module);
    bind(v, e->desc.let_module.name.name);
    visit_expression(v, e->desc.let_module.body);
  } else {
    walk_expression(v, e);
  }
  leave_scope(v, outer);
}

static void visit_parameter(visitor *v, functor_param param) {
  visit_module_type(v, param.type);
  bind(v, param.name.name);
}

static void on_module(visitor *v, module_expr *m) {
  uint32_t outer = enter_scope(v);
  if (m->kind == Mident) {
    mention_module(v, m->desc.name);
  } else if (m->kind == Mfunctor) {
    visit_parameter(v, m->desc.functor.param);
    visit_module(v, m->desc.functor.body);
  } else {
    walk_module(v, m);
  }
  leave_scope(v, outer);
}

static void on_module_type(visitor *v, module_type_expr *t) {
  uint32_t outer = enter_scope(v);
  if (t->kind == MTident)
    mention(v, t->desc.name);
  else if (t->kind == MTalias)
    mention_module(v, t->desc.name);
  else if (t->kind == MTwith)
    FOR_EACH (i, t->desc.with.constraints)
      mention_module(v, t->desc.with.constraints.items[i].module);
  if (t->kind == MTfunctor) {
    visit_parameter(v, t->desc.functor.param);
    visit_module_type(v, t->desc.functor.body);
  } else {
    walk_module_type(v, t);
  }
  leave_scope(v, outer);
}

static void on_item(visitor *v, item *it) {
  if (it->kind == Irecmodule) {
    FOR_EACH (i, it->desc.recmodule)
      bind(v, it->desc.recmodule.items[i].name.name);
  } else if (it->kind == Iexception) {
    mention(v, it->desc.exception->rebinds);
  } else if (it->kind == Itypext) {
    mention(v, it->desc.typext->name);
    FOR_EACH (i, it->desc.typext->constructors)
      mention(v, it->desc.typext->constructors.items[i].rebinds);
  }
  walk_item(v, it);
  if (it->kind == Imodule)
    bind(v, it->desc.module->name.name);
}

symbol_list free_modules(context *ctx, item_list items) {
  mentions m = {0};
  visitor v = {ctx, &m, on_expression, on_pattern, on_type, on_module, on_module_type, on_item};
  visit_items(&v, items);
  return m.found;
}
