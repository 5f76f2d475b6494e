/* Inclusion of class types. The members are first paired by name, and then their types compared. */
#include "types/modules/include_class.h"

#include "diagnostics/kinds/classes.def"
#include "types/unify/unify.h"

typedef struct paired_member {
  symbol *name;
  bool is_method;
} paired_member;

/* Two rows of types: the members, and then whatever the caller adds. */
typedef struct class_pairing {
  type_store *ts;
  bool may_publish;
  VEC(paired_member) members;
  type_list given, wanted;
} class_pairing;

static const message *because(const class_pairing *c, message m) {
  return keep_message(c->ts->ctx, m);
}

static void pair(class_pairing *c, type *given, type *wanted) {
  VEC_PUSH(c->ts->arena, c->given, given);
  VEC_PUSH(c->ts->arena, c->wanted, wanted);
}

static const message *pair_member(class_pairing *c, bool is_method, const class_member *given,
                                  const class_member *wanted) {
  symbol *name = wanted->name;
  if (!given)
    return because(c, msg_class_lacks_member(is_method, name));
  if (given->is_virtual && !wanted->is_virtual)
    return because(c, msg_class_member_is_virtual(is_method, name));
  if (wanted->is_mutable && !given->is_mutable)
    return because(c, msg_class_variable_is_immutable(name));
  if (wanted->is_private && !given->is_private)
    return because(c, msg_class_hides_public(name));
  if (given->is_private && !wanted->is_private && !c->may_publish)
    return because(c, msg_class_reveals_private(name));
  VEC_PUSH(c->ts->arena, c->members, (paired_member){name, is_method});
  pair(c, given->type, wanted->type);
  return NULL;
}

static const message *pair_members(class_pairing *c, bool are_methods, class_member_list given,
                                   class_member_list wanted) {
  FOR_EACH (i, given) {
    const class_member *m = &given.items[i];
    if (find_class_member(wanted, m->name))
      continue;
    if (are_methods && !m->is_private)
      return because(c, msg_class_hides_public(m->name));
    if (m->is_virtual)
      return because(c, msg_class_hides_virtual(are_methods, m->name));
  }
  const message *reason = NULL;
  for (uint32_t i = 0; !reason && i < wanted.count; i++)
    reason = pair_member(c, are_methods, find_class_member(given, wanted.items[i].name),
                         &wanted.items[i]);
  return reason;
}

static bool same_arrows(type *a, type *b) {
  for (a = repr(a), b = repr(b); a->kind == TYPE_ARROW && b->kind == TYPE_ARROW;
       a = repr(a->args[1]), b = repr(b->args[1]))
    if (!same_label(arrow_label(a), arrow_label(b)))
      return false;
  return a->kind != TYPE_ARROW && b->kind != TYPE_ARROW;
}

static const message *pair_classes(class_pairing *c, const class_type *given,
                                   const class_type *wanted) {
  if (!same_arrows(given->type, wanted->type))
    return because(c, msg_class_parameters_differ());
  const message *reason = pair_members(c, false, given->variables, wanted->variables);
  return reason ? reason : pair_members(c, true, given->methods, wanted->methods);
}

static const message *types_differ(const class_pairing *c, uint32_t position) {
  if (position >= c->members.count)
    return because(c, msg_class_parameter_types_differ());
  paired_member m = c->members.items[position];
  return because(c, msg_class_member_types_differ(m.is_method, m.name));
}

static type *as_tuple(type_store *ts, type_list row) {
  return generic_tuple(ts, row.items, row.count);
}

static uint32_t first_unequal(const class_pairing *c) {
  uint32_t i = 0;
  while (i < c->members.count && equal_schemes(c->ts, &c->given.items[i], &c->wanted.items[i], 1))
    i++;
  return i;
}

/* Only the types of the arguments may be more general in the given class. */
const message *class_decl_mismatch(type_store *ts, name_space space, const class_decl *given,
                                   const class_decl *wanted) {
  class_pairing c = {.ts = ts};
  if (given->params.count != wanted->params.count)
    return because(&c, msg_class_arity());
  if (space == NS_CLASS && given->is_virtual && !wanted->is_virtual)
    return because(&c, msg_class_is_virtual());
  const message *reason = pair_classes(&c, &given->type, &wanted->type);
  if (reason)
    return reason;
  FOR_EACH (i, given->params)
    pair(&c, given->params.items[i], wanted->params.items[i]);
  pair(&c, self_type(ts, &given->type), self_type(ts, &wanted->type));
  if (!equal_schemes(ts, c.given.items, c.wanted.items, c.given.count))
    return types_differ(&c, first_unequal(&c));
  pair(&c, given->type.type, wanted->type.type);
  bool fits = !has_parameters(&given->type) ||
              more_general(ts, as_tuple(ts, c.given), as_tuple(ts, c.wanted));
  return fits ? NULL : because(&c, msg_class_parameter_types_differ());
}

/* The variables that only the wanted types have, other than their self type. */
static type_list own_variables(const class_pairing *c, type *wanted_self) {
  type_list all = {0};
  VEC_PUSH(c->ts->arena, all, wanted_self);
  collect_variables(c->ts, as_tuple(c->ts, c->given), &all);
  uint32_t shared = all.count;
  collect_variables(c->ts, as_tuple(c->ts, c->wanted), &all);
  return (type_list){all.items + shared, all.count - shared, 0};
}

static bool still_distinct(type_store *ts, type_list variables, const uint32_t *arities) {
  map seen = {0};
  FOR_EACH (i, variables) {
    const type *now = repr(variables.items[i]);
    bool gained_bounds = now->arity != arities[i];
    if (!is_variable(now) || gained_bounds || !map_add(ts->arena, &seen, now))
      return false;
  }
  return true;
}

const message *constrain_class(type_store *ts, const class_type *given, const class_type *wanted) {
  class_pairing c = {.ts = ts, .may_publish = true};
  const message *reason = pair_classes(&c, given, wanted);
  if (reason)
    return reason;
  pair(&c, given->type, wanted->type);
  type_list own = own_variables(&c, self_type(ts, wanted));
  uint32_t *arities = NEW_ARRAY(ts->arena, uint32_t, own.count);
  FOR_EACH (i, own)
    arities[i] = own.items[i]->arity;
  FOR_EACH (i, c.given)
    if (!unify(ts, c.given.items[i], c.wanted.items[i]))
      return types_differ(&c, i);
  return still_distinct(ts, own, arities) ? NULL : because(&c, msg_class_too_specific());
}
