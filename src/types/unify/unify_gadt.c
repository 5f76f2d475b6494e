/* Unification in a GADT pattern, which learns equations on abstract types instead of failing. */
#include "base/buffer.h"
#include "types/graph/expand.h"
#include "types/graph/object.h"
#include "types/modules/subst.h"
#include "types/unify/lenient.h"
#include "types/unify/unifier.h"

static type *new_existential(unifier *u, const type *var) {
  type_store *ts = u->ts;
  const symbol *written = var->kind == TYPE_VAR ? var->head.name : NULL;
  const char *name = written ? format_string(ts->arena, "$'%s", written->text)
                             : format_string(ts->arena, "$%u", u->existentials->count);
  path *ident = new_local_type(ts, intern_string(ts->ctx, name), u->refining_scope, ts->ctx->at);
  type_of(ts, ident)->is_unnamed_existential = true;
  VEC_PUSH(ts->arena, *u->existentials, ident);
  type *existential = new_constr0(ts, ident);
  existential->level = var->level;
  return existential;
}

static void make_abstract(unifier *u, type *var) {
  type_store *ts = u->ts;
  type *abstract = new_existential(u, var);
  if (has_row(var)) {
    abstract = fixed_row_like(ts, var, abstract);
    abstract->level = var->level;
  }
  link_type(ts, var, abstract);
}

/* An equation must hold whatever its variables become later, so they are made abstract now. */
static bool abstract_variables(unifier *u, type *t) {
  type_store *ts = u->ts;
  type_list variables = {0};
  collect_variables(ts, t, &variables);
  FOR_EACH (i, variables) {
    type *var = variables.items[i];
    if (var->level < u->refining_scope) {
      type *abstract = new_existential(u, var);
      ts->mismatch = (mismatch){MISMATCH_ESCAPE, abstract, .escaping = abstract->head.path};
      return false;
    }
    make_abstract(u, var);
  }
  return true;
}

static bool is_refinable(type_store *ts, const type *t) {
  if (t->kind != TYPE_CONSTR || t->arity)
    return false;
  const type_decl *decl = type_of(ts, t->head.path);
  return decl->kind == DECL_ABSTRACT && !decl->manifest && !decl->is_private &&
         !is_distinct(ts, t->head.path);
}

/* Whether `t`, once expanded, has `constructor` where a cycle is not known to be productive. A
 * polymorphic variant makes it so, unless an abstract type above may take that variant apart. */
static bool mentions(type_store *ts, type *t, const path *constructor, bool strict, map *seen) {
  if (!map_add2(ts->arena, seen, repr(t), strict ? constructor : NULL))
    return false;
  guard_depth(ts->ctx);
  t = expand_private_head(ts, t);
  if (is_constr(t, constructor))
    return true;
  strict |= t->kind == TYPE_CONSTR && type_of(ts, t->head.path)->kind == DECL_ABSTRACT &&
            !is_distinct(ts, t->head.path);
  for (uint32_t i = 0; i < t->arity && (strict || !guards_recursion(ts, t)); i++)
    if (mentions(ts, t->args[i], constructor, strict, seen))
      return true;
  return false;
}

static bool assume(unifier *u, const type *abstract, type *equals) {
  type_store *ts = u->ts;
  path *constructor = abstract->head.path;
  map seen = {0};
  if (!abstract_variables(u, equals))
    return false;
  if (!mentions(ts, equals, constructor, false, &seen))
    assume_equation(ts, (equation){constructor, subst_type(ts, NULL, equals), u->refining_scope});
  return true;
}

/* Nothing can be learnt, but the case is legal unless the two types surely differ. */
static bool tolerate(unifier *u, type *a, type *b) {
  if (!compatible(u->ts, a, b))
    return disagree(u->ts, MISMATCH_CLASH, a, b);
  return abstract_variables(u, a) && abstract_variables(u, b);
}

/* The two may differ in the matched value, so neither can tell what a variable of the constructor
 * is. A variable from outside the pattern can be given any type. */
static bool settle_undecided(unifier *u, type *a, type *b) {
  type_list variables = {0};
  collect_variables(u->ts, a, &variables);
  collect_variables(u->ts, b, &variables);
  FOR_EACH (i, variables)
    if (variables.items[i]->level >= u->refining_scope)
      make_abstract(u, variables.items[i]);
  snapshot before = take_snapshot(u->ts);
  if (keep_if(u->ts, before, unify_keeping_expansions(u->ts, a, b)))
    return true;
  return abstract_variables(u, a) && abstract_variables(u, b);
}

/* Equal applications of a type that is not injective say nothing about their arguments. */
static bool refine_arguments(unifier *u, type *a, type *b) {
  const type_decl *decl = type_of(u->ts, a->head.path);
  bool injective = decl->kind != DECL_ABSTRACT || is_distinct(u->ts, a->head.path);
  if (!map_add2(u->ts->arena, &u->assumed, a, b))
    return true;
  for (uint32_t i = 0; i < a->arity; i++) {
    if (!injective && !is_injective(decl->variances[i]))
      VEC_PUSH(u->ts->arena, u->undecided, (type_pair){a->args[i], b->args[i]});
    else if (!unify_types(u, a->args[i], b->args[i]))
      return false;
  }
  return true;
}

static bool unify_or_tolerate(unifier *u, type *a, type *b, head_rule compare) {
  snapshot before = take_snapshot(u->ts);
  uint32_t existentials = u->existentials->count;
  if (keep_if(u->ts, before, compare(u, a, b)))
    return true;
  u->existentials->count = existentials;
  u->assumed = (map){0};
  return tolerate(u, a, b);
}

/* Whether `hidden` is an existential object type, and `other` one that says more of it. */
static bool reveals_methods(type_store *ts, const type *hidden, const type *other) {
  if (hidden->kind != TYPE_OBJECT || other->kind != TYPE_OBJECT || is_variable(other))
    return false;
  const row *few = hidden->head.row, *many = other->head.row;
  const type *choice = few->fixed ? repr(variant_fixed_by(hidden)) : NULL;
  if (!choice || !is_refinable(ts, choice) || choice->head.path->kind != PATH_IDENT)
    return false;
  FOR_EACH (i, few->fields)
    if (!row_find(many, few->fields.items[i].tag))
      return false;
  return many->closed || many->fields.count > few->fields.count;
}

static bool refine_object(unifier *u, type *hidden, type *other) {
  if (!map_add2(u->ts->arena, &u->assumed, hidden, other))
    return true;
  if (!assume(u, repr(variant_fixed_by(hidden)), other))
    return false;
  FOR_EACH (i, hidden->head.row->fields) {
    const row_field *field = &hidden->head.row->fields.items[i];
    if (!unify_types(u, hidden->args[field->first], public_method(other, field->tag)))
      return false;
  }
  return true;
}

bool refine_heads(unifier *u, type *a, type *b, head_rule compare) {
  type_store *ts = u->ts;
  if (a->kind == TYPE_CONSTR && is_constr(b, a->head.path) && a->arity == b->arity)
    return refine_arguments(u, a, b);
  if (a->kind != b->kind && (a->kind == TYPE_POLY || b->kind == TYPE_POLY))
    return tolerate(u, a, b);
  bool refine_a = is_refinable(ts, a);
  bool refine_b = is_refinable(ts, b);
  if (refine_a && (!refine_b || a->head.path->scope > b->head.path->scope))
    return assume(u, a, b);
  if (refine_b)
    return assume(u, b, a);
  if (a->kind == TYPE_CONSTR || b->kind == TYPE_CONSTR)
    return tolerate(u, a, b);
  if (reveals_methods(ts, a, b))
    return refine_object(u, a, b);
  if (reveals_methods(ts, b, a))
    return refine_object(u, b, a);
  if (has_row(a) && a->kind == b->kind)
    return unify_or_tolerate(u, a, b, unify_variants);
  if ((a->kind == TYPE_PACKAGE || a->kind == TYPE_POLY) && a->kind == b->kind)
    return unify_or_tolerate(u, a, b, compare);
  return compare(u, a, b);
}

bool unify_refining(type_store *ts, type *a, type *b, int32_t scope, path_list *existentials) {
  unifier u = {.ts = ts, .refining_scope = scope, .existentials = existentials};
  forget_expansions(ts);
  bool possible = unify_types(&u, a, b);
  for (uint32_t i = 0; possible && i < u.undecided.count; i++)
    possible = settle_undecided(&u, u.undecided.items[i].from, u.undecided.items[i].to);
  forget_expansions(ts);
  return possible;
}
