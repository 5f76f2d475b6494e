/* Building the index of an item. Scopes ignore local opens and modules: they only feed guesses,
 * and the typer checks every guess. */
#include "explain/blame/sites.h"

#include "base/map.h"
#include "syntax/tree/walk.h"

/* A name whose `let` has no `rec`, while its value is being indexed. */
typedef struct unfinished {
  const binding *first;
  span name;
  const local *hides; /* what the name means outside that `let` */
} unfinished;

typedef struct indexer {
  visitor visitor;
  arena *arena;
  indexed_item *home;
  site *parent;
  local *scope;
  map locals;     /* from a name to its innermost local */
  map unfinished; /* from a name to its innermost unfinished */
} indexer;

typedef struct name_collector {
  arena *arena;
  name_list names;
} name_collector;

static void collect_name(visitor *v, pattern *p) {
  name_collector *c = v->data;
  if (p->kind == Pvar || p->kind == Palias)
    VEC_PUSH(c->arena, c->names, p->kind == Pvar ? p->desc.var : p->desc.alias.var);
  if (p->kind == Por)
    visit_pattern(v, p->desc.either.left);
  else
    walk_pattern(v, p);
}

static name_list pattern_names(context *ctx, arena *a, pattern *p, name_list before) {
  name_collector c = {a, before};
  visit_pattern(&(visitor){ctx, &c, .on_pattern = collect_name}, p);
  return c.names;
}

static name_list binding_names(context *ctx, arena *a, binding_list bindings) {
  name_list names = {0};
  FOR_EACH (i, bindings)
    names = pattern_names(ctx, a, bindings.items[i].pattern, names);
  return names;
}

static void bind_names(indexer *x, name_list names, binder_kind kind, bool is_recursive) {
  FOR_EACH (i, names) {
    local *l = NEW(x->arena, local);
    symbol *name = names.items[i].name;
    *l = (local){name, kind, is_recursive, .outer = x->scope, map_get(&x->locals, name)};
    map_put(x->arena, &x->locals, name, l);
    x->scope = l;
  }
}

static void bind_pattern(indexer *x, pattern *p, binder_kind kind) {
  bind_names(x, pattern_names(x->visitor.ctx, x->arena, p, (name_list){0}), kind, false);
}

static void unbind(indexer *x, const local *outer) {
  for (; x->scope != outer; x->scope = x->scope->outer)
    map_put(x->arena, &x->locals, x->scope->name, x->scope->shadowed);
}

static void index_expression(indexer *x, expression *e, site_role role, uint32_t position);

static void index_values(indexer *x, binding_list bindings) {
  FOR_EACH (i, bindings)
    index_expression(x, bindings.items[i].value, ROLE_DEFINITION, i);
}

/* Leaves the names bound. */
static void index_bindings(indexer *x, binding_list bindings, bool recursive) {
  name_list names = binding_names(x->visitor.ctx, x->arena, bindings);
  if (recursive) {
    bind_names(x, names, BY_LET, true);
    index_values(x, bindings);
    return;
  }
  void **outer = NEW_ARRAY(x->arena, void *, names.count);
  FOR_EACH (i, names) {
    unfinished *u = NEW(x->arena, unfinished);
    symbol *name = names.items[i].name;
    *u = (unfinished){bindings.items, names.items[i].loc, map_get(&x->locals, name)};
    outer[i] = map_get(&x->unfinished, name);
    map_put(x->arena, &x->unfinished, name, u);
  }
  index_values(x, bindings);
  for (uint32_t i = names.count; i-- > 0;)
    map_put(x->arena, &x->unfinished, names.items[i].name, outer[i]);
  bind_names(x, names, BY_LET, false);
}

static void index_cases(indexer *x, const expression *e) {
  const local *outer = x->scope;
  index_expression(x, e->desc.match.scrutinee, e->kind == Try ? ROLE_BRANCH : ROLE_SCRUTINEE, 0);
  FOR_EACH (i, e->desc.match.cases) {
    const match_case *c = &e->desc.match.cases.items[i];
    bind_pattern(x, c->pattern, BY_CASE);
    index_expression(x, c->guard, ROLE_CONDITION, 0);
    index_expression(x, c->body, ROLE_BRANCH, i + (e->kind == Try));
    unbind(x, outer);
  }
}

static void index_application(indexer *x, const expression *e) {
  argument_list args = e->desc.app.args;
  site_role role = e->desc.app.function->kind == Op ? ROLE_OPERAND : ROLE_ARGUMENT;
  if (is_infix(e))
    index_expression(x, args.items[0].value, role, 0);
  index_expression(x, e->desc.app.function, ROLE_FUNCTION, 0);
  for (uint32_t i = is_infix(e); i < args.count; i++)
    index_expression(x, args.items[i].value, role, i);
}

static const expression *cons_pair(const expression *e) {
  const expression *pair = e->kind == Construct ? e->desc.construct.arg : NULL;
  return pair && pair->kind == Tuple && pair->ghost && pair->desc.items.count == 2 ? pair : NULL;
}

bool is_list_cell(const expression *e) {
  const expression *pair = cons_pair(e);
  return pair && pair->desc.items.items[1]->ghost;
}

bool is_cons(const expression *e) {
  return cons_pair(e) && !is_list_cell(e);
}

/* The elements of [a; b] are children of the list itself. */
static void index_construct(indexer *x, const expression *e) {
  if (is_cons(e)) {
    index_expression(x, cons_pair(e)->desc.items.items[0], ROLE_HEAD, 0);
    index_expression(x, cons_pair(e)->desc.items.items[1], ROLE_TAIL, 1);
  } else if (is_list_cell(e)) {
    for (uint32_t i = 0; cons_pair(e); e = cons_pair(e)->desc.items.items[1])
      index_expression(x, cons_pair(e)->desc.items.items[0], ROLE_ELEMENT, i++);
  } else {
    index_expression(x, e->desc.construct.arg, ROLE_CONTENT, 0);
  }
}

static void resolve(indexer *x, site *s) {
  const longident *name = s->written.desc.var;
  if (name->prefix)
    return;
  s->refers_to = map_get(&x->locals, name->name);
  if (s->refers_to)
    VEC_PUSH(x->arena, s->refers_to->uses, s);
  const unfinished *u = map_get(&x->unfinished, name->name);
  if (u && u->hides == s->refers_to) {
    s->lacks_rec = u->first;
    s->rec_name = u->name;
  }
}

static void index_children(indexer *x, site *s) {
  expression *e = s->node;
  if (is_name(e)) {
    resolve(x, s);
  } else if (e->kind == Fun) {
    index_expression(x, e->desc.fun.default_value, ROLE_OTHER, 0);
    bind_pattern(x, e->desc.fun.param, BY_PARAMETER);
    index_expression(x, e->desc.fun.body, ROLE_FUN_BODY, 0);
  } else if (e->kind == App) {
    index_application(x, e);
  } else if (e->kind == Let) {
    index_bindings(x, e->desc.let.bindings, e->desc.let.recursive);
    index_expression(x, e->desc.let.body, ROLE_LET_BODY, 0);
  } else if (e->kind == Function || e->kind == Match || e->kind == Try) {
    index_cases(x, e);
  } else if (e->kind == Tuple || e->kind == Array) {
    FOR_EACH (i, e->desc.items)
      index_expression(x, e->desc.items.items[i], e->kind == Tuple ? ROLE_COMPONENT : ROLE_ELEMENT,
                       i);
  } else if (e->kind == Construct) {
    index_construct(x, e);
  } else if (e->kind == If) {
    index_expression(x, e->desc.conditional.condition, ROLE_CONDITION, 0);
    index_expression(x, e->desc.conditional.then_branch, ROLE_BRANCH, 0);
    index_expression(x, e->desc.conditional.else_branch, ROLE_BRANCH, 1);
  } else if (e->kind == Sequence) {
    index_expression(x, e->desc.sequence.first, ROLE_STATEMENT, 0);
    index_expression(x, e->desc.sequence.second, ROLE_LET_BODY, 0);
  } else if (e->kind == While) {
    index_expression(x, e->desc.while_loop.condition, ROLE_CONDITION, 0);
    index_expression(x, e->desc.while_loop.body, ROLE_STATEMENT, 0);
  } else if (e->kind == For) {
    index_expression(x, e->desc.for_loop.from, ROLE_OTHER, 0);
    index_expression(x, e->desc.for_loop.to, ROLE_OTHER, 1);
    bind_pattern(x, e->desc.for_loop.index, BY_CASE);
    index_expression(x, e->desc.for_loop.body, ROLE_STATEMENT, 0);
  } else {
    walk_expression(&x->visitor, e);
  }
}

static void index_expression(indexer *x, expression *e, site_role role, uint32_t position) {
  guard_depth(x->visitor.ctx);
  if (!e)
    return;
  site *s = NEW(x->arena, site);
  site *parent = x->parent;
  *s = (site){.node = e, .written = *e, .role = role, .position = position, .parent = parent};
  s->index = x->home->sites.count;
  s->depth = parent ? parent->depth + 1 : 0;
  if (s->depth > x->home->depth)
    x->home->depth = s->depth;
  s->home = x->home;
  s->scope = x->scope;
  VEC_PUSH(x->arena, x->home->sites, s);
  VEC_PUSH(x->arena, *(parent ? &parent->children : &x->home->roots), s);
  x->parent = s;
  index_children(x, s);
  unbind(x, s->scope);
  x->parent = parent;
  s->size = x->home->sites.count - s->index;
}

/* Outside every expression, it is a part of a class. */
static void index_other(visitor *v, expression *e) {
  indexer *x = v->data;
  index_expression(x, e, x->parent ? ROLE_OTHER : ROLE_DEFINITION, 0);
}

indexed_item *index_item(context *ctx, arena *a, item *it) {
  indexed_item *home = NEW(a, indexed_item);
  home->item = it;
  indexer x = {.visitor = {ctx, &x, .on_expression = index_other}, .arena = a, .home = home};
  if (it->kind == Ilet)
    index_bindings(&x, it->desc.let.bindings, it->desc.let.recursive);
  else if (it->kind == Ieval)
    index_expression(&x, it->desc.eval, ROLE_DEFINITION, 0);
  else if (it->kind == Iclass)
    walk_item(&x.visitor, it);
  for (const local *l = x.scope; l; l = l->outer)
    VEC_PUSH(a, home->defines, l->name);
  return home;
}

site *site_around(const indexed_item *in, span loc) {
  for (uint32_t i = in->sites.count; i-- > 0;) {
    site *s = in->sites.items[i];
    if (!s->written.ghost && span_contains(s->written.loc, loc))
      return s;
  }
  /* The parameters of `let f x = e` lie in a ghost alone. */
  for (uint32_t i = in->sites.count; i-- > 0;)
    if (span_contains(in->sites.items[i]->written.loc, loc))
      return in->sites.items[i];
  return NULL;
}

const pattern *bound_pattern(const site *value) {
  const item *it = value->home->item;
  if (value->role != ROLE_DEFINITION || (!value->parent && it->kind != Ilet))
    return NULL;
  binding_list group =
      value->parent ? value->parent->written.desc.let.bindings : it->desc.let.bindings;
  return group.items[value->position].pattern;
}

symbol *defined_name(const site *value) {
  const pattern *bound = bound_pattern(value);
  return bound && bound->kind == Pvar ? bound->desc.var.name : NULL;
}

/* A cut is `e; _`: the left of a sequence may have any type. */
void mask_node(expression *node, expression *original, mask how, expression *hole) {
  *hole = (expression){.kind = Hole, .loc = original->loc};
  *node = how == UNMASKED ? *original : *hole;
  if (how == MASK_CUT) {
    node->kind = Sequence;
    node->desc.sequence.first = original;
    node->desc.sequence.second = hole;
  }
}

void set_mask(site *s, mask how) {
  s->mask = how;
  mask_node(s->node, &s->written, how, &s->hole);
}
