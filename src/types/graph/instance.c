/* Copying schemes. A node's mark is its index in ts->copies, where its copy is. */
#include "types/graph/instance.h"

#include "types/graph/decl.h"
#include "types/graph/row.h"
#include "types/unify/unify.h"

type *new_rigid(type_store *ts, const type *var) {
  if (!ts->rigid_decl) {
    ts->rigid_decl = new_abstract_decl(ts, 0, NO_SPAN);
    ts->rigid_decl->is_rigid = true;
  }
  symbol *name = !has_row(var) ? var->head.name : NULL;
  name = name ? name : intern_string(ts->ctx, "a");
  return new_constr0(ts, new_ident(ts, NS_TYPE, name, ts->level, ts->rigid_decl));
}

/* Most nodes are made here, so it does without the calls of new_node_like. */
static inline type *blank_copy(type_store *ts, const type *t) {
  type *copy = arena_alloc(ts->nodes, sizeof *t + t->arity * sizeof(type *));
  *copy = *t;
  copy->frozen = false;
  copy->rank = copy->mark = 0;
  copy->level = ts->level;
  ts->work++;
  return copy;
}

static type *blank_fixed_variant(type_store *ts, const type *flexible) {
  row *fixed = arena_copy(ts->arena, flexible->head.row, sizeof *fixed);
  fixed->fixed = true;
  type *copy = new_node(ts, flexible->kind, flexible->arity + 1);
  copy->head.row = fixed;
  copy->args[flexible->arity] = new_rigid(ts, flexible);
  return copy;
}

static type *blank_variable(copier *c, type *var) {
  type_store *ts = c->ts;
  type *copy;
  if (c->mode == COPY_RIGID || c->mode == COPY_ALL_RIGID)
    copy = var->kind == TYPE_VAR ? new_rigid(ts, var) : blank_fixed_variant(ts, var);
  else
    copy = var->kind == TYPE_VAR ? new_var(ts) : blank_copy(ts, var);
  if (c->record)
    VEC_PUSH(c->record_arena, *c->record, (type_pair){var, copy});
  return copy;
}

static inline bool stays_shared(const copier *c, const type *t) {
  return t->level != GENERIC_LEVEL && c->mode != COPY_ALL_RIGID &&
         (c->mode != COPY_STRUCTURE || is_variable(t));
}

static type *copy_node(copier *c, type *t);

/* Most nodes are shared, copied already, or leaves, so they take no call. A leaf is not shared, so
 * that each of its occurrences can take the name of an abbreviation. */
static inline __attribute__((always_inline)) type *copy_part(copier *c, type *t) {
  t = repr(t);
  type *copy = copy_of(c, t);
  if (copy || stays_shared(c, t))
    return copy ? copy : t;
  return t->kind == TYPE_CONSTR && !t->arity ? blank_copy(c->ts, t) : copy_node(c, t);
}

static type *copy_node(copier *c, type *t) {
  guard_depth(c->ts->ctx);
  type *copy = is_variable(t) ? blank_variable(c, t) : blank_copy(c->ts, t);
  copy_as(c, t, copy);
  for (uint32_t i = 0, arity = t->arity; i < arity; i++)
    copy->args[i] = copy_part(c, t->args[i]);
  return copy;
}

type *copy_type(copier *c, type *t) {
  return copy_part(c, t);
}

type *instance_as(type_store *ts, type *scheme, copy_mode mode) {
  copier c = begin_copy(ts, mode);
  type *copy = copy_type(&c, scheme);
  end_copy(&c);
  return copy;
}

type *instance(type_store *ts, type *scheme) {
  return instance_as(ts, scheme, COPY_GENERIC);
}

/* Where the body repeats a whole object type, it gets the argument itself, which keeps its name. */
static application begin_with_constraints(type_store *ts, type_list params, type *body,
                                          type *const *args) {
  application a = {0};
  VEC_INIT(ts->arena, a.patterns, params.count);
  copier c = begin_copy(ts, COPY_STRUCTURE);
  FOR_EACH (i, params)
    a.patterns.items[i] = copy_type(&c, params.items[i]);
  FOR_EACH (i, params)
    if (repr(params.items[i])->kind == TYPE_OBJECT)
      copy_as(&c, repr(params.items[i]), args[i]);
  a.result = copy_type(&c, body);
  end_copy(&c);
  return a;
}

application begin_application(type_store *ts, type_list params, type *body, type *const *args) {
  copier c = begin_copy(ts, COPY_STRUCTURE);
  FOR_EACH (i, params) {
    type *param = repr(params.items[i]);
    if (param->kind != TYPE_VAR || copy_of(&c, param)) {
      end_copy(&c);
      return begin_with_constraints(ts, params, body, args);
    }
    copy_as(&c, param, args[i]);
  }
  application a = {.result = copy_type(&c, body)};
  end_copy(&c);
  return a;
}

type *apply_type_function(type_store *ts, type_list params, type *body, type *const *args) {
  application a = begin_application(ts, params, body, args);
  return !a.patterns.count || unify_patterns(ts, a.patterns, args) ? a.result : NULL;
}
