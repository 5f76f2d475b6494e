/* Coercions: a module that is seen at another type is rebuilt in the layout of that type.
 *
 * A plan is made first, because a module whose layout is already right must be left as it is. */
#include "lower/module/modules.h"
#include "types/modules/module.h"
#include "types/modules/subst.h"

typedef struct plan plan;

/* What goes into a slot, or to or from a functor. Without a plan, it goes as it is. */
typedef struct part {
  path *source;
  const plan *plan;
} part;

typedef VEC(part) part_list;

struct plan {
  part_list slots;
  part argument, result; /* of a functor, whose result has a source; the rest is then empty */
};

static const plan *plan_module(lowering *l, path *module, module_type *wanted);

static path *new_nameless_module(lowering *l, module_type *t) {
  path *ident = new_module(l->ts, NULL, 0, t, NO_SPAN);
  ident->is_parameter = true;
  return ident;
}

path *name_module(lowering *l, core_atom value, module_type *t) {
  path *ident = new_nameless_module(l, t);
  define_name(l, ident, value, NO_SPAN);
  return ident;
}

/* The items come from a module or, if that is NULL, are the identifiers of `own`. */
typedef struct item_source {
  path *module;
  signature *own;
} item_source;

static path *counterpart(lowering *l, item_source from, const path *item) {
  return from.module ? path_dot(l->ts, from.module, item->space, item->name)
                     : signature_find(l->ts, from.own, item->space, item->name);
}

/* A module type that `wanted` leaves abstract has the layout that the source gives it. */
static const subst *to_counterparts(lowering *l, item_source from, const signature *wanted) {
  subst *s = subst_new(l->ts, NULL);
  FOR_EACH (i, wanted->items) {
    path *item = wanted->items.items[i].ident;
    if ((item->space == NS_MODULE || item->space == NS_MODULE_TYPE) && item->name &&
        !wanted->items.items[i].hidden)
      subst_add(l->ts, s, item, counterpart(l, from, item));
  }
  return s;
}

static part_list plan_slots(lowering *l, item_source from, signature *wanted) {
  path_list items = slot_items(l, wanted);
  const subst *s = NULL;
  part_list parts;
  VEC_INIT(l->b->arena, parts, items.count);
  FOR_EACH (i, items) {
    part *p = &parts.items[i];
    p->source = counterpart(l, from, items.items[i]);
    if (p->source->space != NS_MODULE || p->source == items.items[i])
      continue;
    s = s ? s : to_counterparts(l, from, wanted);
    module_type *declared = module_of(l->ts, items.items[i])->type;
    p->plan = plan_module(l, p->source, subst_module_type(l->ts, s, declared));
  }
  return parts;
}

static const plan *plan_structure(lowering *l, path *module, signature *given, signature *wanted) {
  plan made = {.slots = plan_slots(l, (item_source){module, NULL}, wanted)};
  path_list own = slot_items(l, given);
  bool is_same = own.count == made.slots.count;
  for (uint32_t i = 0; is_same && i < own.count; i++) {
    const part *p = &made.slots.items[i];
    is_same = !p->plan && p->source->name == own.items[i]->name &&
              p->source->space == own.items[i]->space;
  }
  return is_same ? NULL : arena_copy(l->b->arena, &made, sizeof made);
}

static module_type *result_for(lowering *l, const module_type *functor, path *argument) {
  if (!argument)
    return functor->result;
  subst *s = subst_new(l->ts, NULL);
  subst_add(l->ts, s, functor->param, argument);
  return subst_module_type(l->ts, s, functor->result);
}

static const plan *plan_functor(lowering *l, const module_type *given, const module_type *wanted) {
  plan made = {0};
  path *argument = NULL;
  if (given->param && wanted->param) {
    argument = new_nameless_module(l, module_of(l->ts, wanted->param)->type);
    made.argument =
        (part){argument, plan_module(l, argument, module_of(l->ts, given->param)->type)};
  }
  path *result = new_nameless_module(l, result_for(l, given, argument));
  made.result = (part){result, plan_module(l, result, result_for(l, wanted, argument))};
  return made.argument.plan || made.result.plan ? arena_copy(l->b->arena, &made, sizeof made)
                                                : NULL;
}

static const plan *plan_module(lowering *l, path *module, module_type *wanted) {
  guard_depth(l->ctx);
  module = normal_path(l->ts, module);
  module_type *given = module_shape(l->ts, module);
  wanted = module_type_shape(l->ts, wanted);
  if (given == wanted || given->kind != wanted->kind || given->kind == MT_IDENT)
    return NULL;
  return given->kind == MT_FUNCTOR ? plan_functor(l, given, wanted)
                                   : plan_structure(l, module, given->signature, wanted->signature);
}

static core_atom carry_out(lowering *l, part p);

static atom_list fill_slots(lowering *l, part_list parts) {
  atom_list fields;
  VEC_INIT(l->b->arena, fields, parts.count);
  FOR_EACH (i, parts)
    fields.items[i] = carry_out(l, parts.items[i]);
  return fields;
}

static core_atom build_block(lowering *l, part_list parts) {
  atom_list fields = fill_slots(l, parts);
  return bind_expr(l->b, block_expr(l->b, 0, BLOCK_TRANSPARENT, fields.items, fields.count),
                   REP_BLOCK);
}

static core_atom wrap_functor(lowering *l, core_atom functor, const plan *how) {
  builder *b = l->b;
  sequence s;
  core_function *f = open_function(b, &s);
  core_atom argument = add_param(b, f, REP_ANY);
  if (how->argument.source) {
    define_name(l, how->argument.source, argument, NO_SPAN);
    argument = carry_out(l, how->argument);
  }
  define_name(l, how->result.source, bind_expr(b, apply_expr(b, functor, &argument, 1), REP_ANY),
              NO_SPAN);
  return bind_expr(b, close_function(b, f, atom_expr(b, carry_out(l, how->result))), REP_FUNCTION);
}

static core_atom carry_out(lowering *l, part p) {
  guard_depth(l->ctx);
  if (!p.plan)
    return path_atom(l, p.source, REP_ANY);
  return p.plan->result.source ? wrap_functor(l, path_atom(l, p.source, REP_FUNCTION), p.plan)
                               : build_block(l, p.plan->slots);
}

core_atom coerce_module(lowering *l, path *module, module_type *wanted) {
  return carry_out(l, (part){module, plan_module(l, module, wanted)});
}

atom_list coerce_items(lowering *l, signature *own, signature *wanted) {
  return fill_slots(l, plan_slots(l, (item_source){NULL, own}, wanted));
}

core_atom unit_block(lowering *l, path *unit) {
  path_list items = slot_items(l, module_signature(l->ts, unit));
  part_list parts;
  VEC_INIT(l->b->arena, parts, items.count);
  FOR_EACH (i, items)
    parts.items[i].source = counterpart(l, (item_source){unit, NULL}, items.items[i]);
  return build_block(l, parts);
}
