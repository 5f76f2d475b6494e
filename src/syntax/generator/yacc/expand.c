/* From rules to their instances. Menhir keeps those that a start symbol leads to, and so never
 * types the actions of the others; ocamlyacc keeps all. Equal instances are one pointer. */
#include "syntax/generator/yacc/grammar.h"

#include "syntax/tree/walk.h"

enum { MOST_APPLICATIONS = 200000, LONGEST_NAME = 200, MOST_MEGABYTES = 64 };

void count_text(grammar *g, span loc, size_t length) {
  g->expanded_length += length;
  if (g->expanded_length > (size_t)MOST_MEGABYTES << 20)
    fail(g->build.ctx, loc, msg_expansion_too_long(MOST_MEGABYTES));
}

static const char *instance_name(grammar *g, const grammar_symbol *s, instance_list arguments) {
  buffer out = buffer_in(g->build.tree);
  put_string(&out, s->name.name->text);
  for (uint32_t i = 0; i < arguments.count && out.length < LONGEST_NAME; i++)
    put_format(&out, "%c%.*s", i ? ',' : '(', LONGEST_NAME, arguments.items[i]->name);
  put_string(&out, arguments.count ? ")" : "");
  return buffer_string(&out);
}

/* The map leads from the symbol, through each argument in turn, to the instance. */
static instance *find_instance(grammar *g, grammar_symbol *s, instance_list arguments, span loc) {
  arena *tree = g->build.tree;
  instance *found = NULL;
  for (uint32_t i = 0; i <= arguments.count; i++) {
    void **slot = i ? map_slot2(tree, &g->applications, found, arguments.items[i - 1])
                    : map_slot2(tree, &g->applications, s, NULL);
    if (!*slot && i && ++g->application_count > MOST_APPLICATIONS)
      fail(g->build.ctx, loc, msg_too_many_instances(MOST_APPLICATIONS));
    if (!*slot)
      *slot = NEW(tree, instance);
    found = *slot;
  }
  if (!found->symbol)
    *found = (instance){.symbol = s,
                        .arguments = arguments,
                        .name = instance_name(g, s, arguments),
                        .loc = loc,
                        .type = s->type};
  return found;
}

static void require_arity(const grammar *g, span loc, const instance *x, uint32_t given) {
  uint32_t wanted = x->symbol->arity - x->arguments.count;
  if (wanted != given)
    fail(g->build.ctx, loc, msg_rule_arity(x->symbol->name.name, wanted, given));
}

/* Where the user can be told of a use within an instance, which may be NULL. */
static span place_of(const actual *a, const instance *within) {
  return within && within->symbol->is_standard ? within->loc : a->loc;
}

static instance *instance_of(grammar *g, const actual *a, const instance *within) {
  guard_depth(g->build.ctx);
  span loc = place_of(a, within);
  count_text(g, loc, LENGTH_OF_SYMBOL);
  instance_list scope = within ? within->arguments : (instance_list){0};
  instance_list arguments = {0};
  FOR_EACH (i, a->arguments)
    VEC_PUSH(g->build.tree, arguments, instance_of(g, a->arguments.items[i], within));
  if (a->symbol)
    return find_instance(g, a->symbol, a->symbol->is_anonymous ? scope : arguments, loc);
  instance *given = scope.items[a->parameter];
  if (!arguments.count)
    return given;
  require_arity(g, loc, given, arguments.count);
  return find_instance(g, given->symbol, arguments, loc);
}

static instance *reach(grammar *g, instance *x) {
  if (!x->is_reached) {
    x->is_reached = true;
    x->index = g->reached.count;
    VEC_PUSH(g->build.tree, g->reached, x);
  }
  return x;
}

/* The %prec of an inlined production becomes that of the whole, so it has to be at the end. */
static void check_inlined_prec(const grammar *g, const expansion *e, uint32_t at, span loc) {
  const grammar_symbol *s = e->right.items[at]->symbol;
  bool is_last = at + 1 == e->written->producers.count;
  if (s->flags.is_inline && s->has_prec_annotation && (!is_last || e->written->precedence.name))
    fail(g->build.ctx, loc, msg_inlined_prec(s->name.name));
}

static void expand_production(grammar *g, instance *left, const production *p) {
  arena *tree = g->build.tree;
  expansion *e = NEW(tree, expansion);
  *e = (expansion){.written = p, .left = left, .index = g->expansion_count++};
  count_text(g, left->loc, p->action->loc.end - p->action->loc.start);
  VEC_RESERVE(tree, e->right, p->producers.count);
  FOR_EACH (i, p->producers) {
    const actual *a = p->producers.items[i].symbol;
    instance *x = instance_of(g, a, left);
    require_arity(g, place_of(a, left), x, 0);
    VEC_PUSH(tree, e->right, reach(g, x));
    VEC_PUSH(tree, x->uses, e);
    check_inlined_prec(g, e, i, place_of(a, left));
  }
  VEC_PUSH(tree, left->expansions, e);
}

static void declare_type(grammar *g, const type_declaration *d) {
  instance *x = instance_of(g, d->subject, NULL);
  if (x->type && g->generator == MENHIR)
    fail(g->build.ctx, d->subject->loc, msg_declared_twice(d->subject->name.name, "%type"));
  x->type = d->type;
}

/* The visitor's data is where to keep a part of the type that is left open. */
static void find_open_part(visitor *v, type_expr *t) {
  const row_expr *row = t->kind == TEvariant ? t->desc.variant : NULL;
  if (t->kind == TEvar || t->kind == TEany || (row && (row->open || row->upper_bound)))
    *(const type_expr **)v->data = t;
  walk_type(v, t);
}

static const type_expr *open_part(const grammar *g, type_expr *type) {
  const type_expr *found = NULL;
  visit_type(&(visitor){g->build.ctx, (void *)&found, .on_type = find_open_part}, type);
  return found;
}

/* The interface cannot repeat such an `open`, as it does the others. */
static bool header_opens_structure(const grammar *g) {
  FOR_EACH (i, g->header)
    if (g->header.items[i]->kind == Iopen && g->header.items[i]->desc.open->kind != Mident)
      return g->generator == MENHIR;
  return false;
}

static void infer_if_open(grammar *g, instance *x) {
  if (x->is_inferred || (x->type && !open_part(g, x->type) && !g->has_local_names))
    return;
  x->is_inferred = true;
  VEC_PUSH(g->build.tree, g->inferred, x);
}

static void add_start(grammar *g, const actual *name) {
  instance *x = instance_of(g, name, NULL);
  if (!x->type)
    fail(g->build.ctx, name->loc, msg_untyped_start(name->name.name));
  const type_expr *open = g->generator == MENHIR ? NULL : open_part(g, x->type);
  if (open && open->kind != TEany)
    fail(g->build.ctx, open->loc, msg_polymorphic_start());
  infer_if_open(g, x);
  if (!x->is_reached)
    VEC_PUSH(g->build.tree, g->starts, reach(g, x));
}

void expand_rules(grammar *g) {
  g->has_local_names = header_opens_structure(g);
  FOR_EACH (i, g->declarations)
    if (g->declarations.items[i].type)
      declare_type(g, &g->declarations.items[i]);
  FOR_EACH (i, g->start_names)
    add_start(g, g->start_names.items[i]);
  for (uint32_t i = 0; g->generator != MENHIR && i < g->rules.count; i++) {
    located_name name = g->rules.items[i].name;
    reach(g, find_instance(g, map_get(&g->symbols, name.name), (instance_list){0}, name.loc));
  }
  FOR_EACH (i, g->reached) {
    instance *x = g->reached.items[i];
    if (g->flags.inspection && is_inspected(x))
      infer_if_open(g, x);
    FOR_EACH (k, x->symbol->productions)
      expand_production(g, x, x->symbol->productions.items[k]);
  }
}
