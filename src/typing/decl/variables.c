/* Type variables in the source: their scopes and their quantifiers. */
#include "base/buffer.h"
#include "diagnostics/kinds/declarations.def"
#include "types/graph/generalize.h"
#include "types/graph/poly.h"
#include "types/unify/unify.h"
#include "typing/decl/translate.h"
#include "typing/errors.h"

struct named_variable {
  symbol *name; /* NULL once out of scope */
  type *type;
  span loc;
};

/* A scope with more names than this gets an index. */
enum { FEW_VARIABLES = 8 };

type_variables open_type_variables(typer *t) {
  type_variables outer = t->variables;
  t->variables = (type_variables){.level = t->types->level + 1};
  return outer;
}

type_variables begin_declaration(typer *t) {
  type_variables outer = open_type_variables(t);
  enter_level(t->types);
  return outer;
}

void end_declaration(typer *t, type_variables outer) {
  leave_level(t->types);
  t->variables = outer;
}

static type *find_named(const type_variables *scope, const symbol *name) {
  if (scope->index) {
    /* The index is not rolled back with the scope, so it is only a hint. */
    const uint32_t *at = map_get(scope->index, name);
    bool valid = at && *at < scope->named.count && scope->named.items[*at].name == name;
    return valid ? scope->named.items[*at].type : NULL;
  }
  FOR_EACH (i, scope->named)
    if (scope->named.items[i].name == name)
      return scope->named.items[i].type;
  return NULL;
}

static void index_names(typer *t, uint32_t first) {
  type_variables *scope = &t->variables;
  for (uint32_t i = first; i < scope->named.count; i++)
    if (scope->named.items[i].name)
      map_put(t->tree, scope->index, scope->named.items[i].name, arena_copy(t->tree, &i, sizeof i));
}

static type *add_named(typer *t, symbol *name, span loc, int32_t level) {
  if (name->text[0] == '_')
    reject(t, loc, msg_reserved_variable_name(name));
  type_variables *scope = &t->variables;
  type *var = new_var_at(t->types, level, name);
  VEC_PUSH(t->tree, scope->named, (struct named_variable){name, var, loc});
  if (scope->index) {
    index_names(t, scope->named.count - 1);
  } else if (scope->named.count > FEW_VARIABLES) {
    scope->index = NEW(t->tree, map);
    index_names(t, 0);
  }
  return var;
}

typedef struct universal {
  type *var;
  bool used;
  struct universal *hides; /* one of the same name, from a quantifier further out */
} universal;

type *named_variable(translation *x, symbol *name, span loc) {
  typer *t = x->t;
  universal *bound = x->universals ? map_get(x->universals, name) : NULL;
  if (bound && name->text[0] != '_') {
    bound->used = true;
    return bound->var;
  }
  type *known = find_named(&t->variables, name);
  if (known)
    return known;
  /* In an annotation, the name may turn out to be an alias for something local. */
  return add_named(t, name, loc, x->universals ? t->types->level : t->variables.level);
}

type_list declare_params(typer *t, type_param_list params) {
  type_list vars;
  VEC_INIT(t->ctx->arena, vars, params.count);
  FOR_EACH (i, params) {
    const type_expr *e = params.items[i].var;
    if (e->kind == TEany)
      vars.items[i] = new_var(t->types);
    else if (find_named(&t->variables, e->desc.var))
      reject(t, e->loc, msg_repeated_type_parameter(e->desc.var));
    else
      vars.items[i] = add_named(t, e->desc.var, e->loc, t->variables.level);
  }
  return vars;
}

void reject_new_variables(typer *t, uint32_t first) {
  for (uint32_t i = first; i < t->variables.named.count; i++) {
    const struct named_variable *v = &t->variables.named.items[i];
    if (v->name && repr(v->type)->kind == TYPE_VAR)
      reject(t, v->loc, msg_undeclared_type_variable(v->name));
  }
}

/* Why a variable bound at the current level can no longer be quantified, or NULL. */
static const message *obstacle_to_quantifying(typer *t, type *var, map *quantified) {
  if (!is_variable(var))
    return keep_message(t->ctx, msg_variable_is_fixed(show_type(t, var)));
  if (var->level < t->types->level)
    return keep_message(t->ctx, msg_variable_is_outer());
  return map_add(t->tree, quantified, var) ? NULL : keep_message(t->ctx, msg_variable_is_shared());
}

static void require_quantifiable(typer *t, const symbol *name, type *var, map *quantified,
                                 span loc) {
  const message *obstacle = obstacle_to_quantifying(t, repr(var), quantified);
  if (obstacle)
    reject(t, loc, msg_variable_not_universal(name, obstacle));
}

void declare_quantified(typer *t, name_list names) {
  FOR_EACH (i, names)
    if (!find_named(&t->variables, names.items[i].name))
      add_named(t, names.items[i].name, names.items[i].loc, t->types->level);
}

void check_quantified(typer *t, name_list names, span loc) {
  map seen = {0}, quantified = {0};
  FOR_EACH (i, names) {
    const symbol *name = names.items[i].name;
    if (map_add(t->tree, &seen, name))
      require_quantifiable(t, name, find_named(&t->variables, name), &quantified, loc);
  }
}

static bool mentions_any(typer *t, type *within, const map *variables) {
  variable_search s = search_variables_beyond(t->types, NULL, 0);
  search_type(&s, within);
  FOR_EACH (i, s.found)
    if (map_get(variables, s.found.items[i]))
      return true;
  return false;
}

/* A name that was first met under a quantifier ends with it, if it depends on it. */
static void forget_names_of(typer *t, uint32_t first, const map *quantified) {
  for (uint32_t i = first; quantified->count && i < t->variables.named.count; i++) {
    struct named_variable *v = &t->variables.named.items[i];
    if (v->name && mentions_any(t, v->type, quantified))
      v->name = NULL;
  }
}

/* The other new names of an annotation join the enclosing scope, unless they need a local type. */
static void release_names(typer *t, uint32_t first) {
  for (uint32_t i = first; i < t->variables.named.count; i++) {
    struct named_variable *v = &t->variables.named.items[i];
    if (v->name && !lower_level(t->types, v->type, t->variables.level))
      v->name = NULL;
  }
}

type *type_annotation(typer *t, const type_expr *e) {
  map none = {0};
  uint32_t first_name = t->variables.named.count;
  type *written = translate_part(&(translation){.t = t, .universals = &none}, e);
  release_names(t, first_name);
  return written;
}

/* The bounds of a variant are part of the variable that it is. So one that mentions a quantified
 * variable is quantified with it. */
static void quantify_rows(typer *t, type *body, map *quantified, type_list *universals) {
  variable_search s = search_variables_beyond(t->types, NULL, 0);
  search_type(&s, body);
  FOR_EACH (i, s.found) {
    type *row = s.found.items[i];
    if (row->kind != TYPE_VARIANT || row->level < t->types->level || map_get(quantified, row) ||
        !mentions_any(t, row, quantified) || !has_feature(t->ctx, FEATURE_IMPLICIT_ROW_QUANTIFIERS))
      continue;
    map_add(t->tree, quantified, row);
    VEC_PUSH(t->ctx->arena, *universals, row);
  }
}

/* The body of a TEpoly, in which its names stand for the new variables `bound`. */
static type *translate_under(translation *x, const type_expr *e, universal *bound) {
  typer *t = x->t;
  name_list names = e->desc.poly.vars;
  map *outer = x->universals, own = {0};
  x->universals = outer ? outer : &own;
  FOR_EACH (i, names) {
    symbol *name = names.items[i].name;
    bound[i] = (universal){new_var_at(t->types, t->types->level, name), false,
                           map_get(x->universals, name)};
    map_put(t->tree, x->universals, name, &bound[i]);
  }
  type *body = translate_part(x, e->desc.poly.body);
  for (uint32_t i = names.count; i-- > 0;)
    map_put(t->tree, x->universals, names.items[i].name, bound[i].hides);
  x->universals = outer;
  return body;
}

static type *translate_quantified(translation *x, const type_expr *e, type_list *universals) {
  typer *t = x->t;
  name_list names = e->desc.poly.vars;
  uint32_t first_name = t->variables.named.count;
  universal *bound = NEW_ARRAY(t->tree, universal, names.count);
  map quantified = {0};
  type *body = translate_under(x, e, bound);
  FOR_EACH (i, names) {
    if (!bound[i].used)
      continue;
    require_quantifiable(t, names.items[i].name, bound[i].var, &quantified, e->loc);
    VEC_PUSH(t->ctx->arena, *universals, repr(bound[i].var));
  }
  quantify_rows(t, body, &quantified, universals);
  forget_names_of(t, first_name, &quantified);
  if (x->universals)
    return body;
  release_names(t, first_name);
  if (x->closed && !x->incomplete)
    reject_new_variables(t, first_name);
  return body;
}

/* The body is translated one level deeper, where a variable that escapes shows by its level. */
type *translate_poly(translation *x, const type_expr *e, type_list *universals) {
  if (e->kind != TEpoly)
    return translate(x, e);
  type_store *ts = x->t->types;
  enter_level(ts);
  type *body = translate_quantified(x, e, universals);
  leave_level(ts);
  lower_level(ts, body, ts->level);
  return body;
}

type *translate_method(translation *x, const type_expr *e) {
  if (e->kind != TEpoly)
    return translate_part(x, e);
  type_list universals = {0};
  type *body = translate_poly(x, e, &universals);
  return quantify(x->t->types, body, universals);
}

type *type_method_annotation(typer *t, const type_expr *e) {
  return e->kind == TEpoly ? translate_method(&(translation){.t = t}, e) : type_annotation(t, e);
}

type *type_implicit_scheme(typer *t, const type_expr *e) {
  type_store *ts = t->types;
  uint32_t first_name = t->variables.named.count;
  enter_level(ts);
  type *body = translate_part(&(translation){.t = t, .universals = &(map){0}}, e);
  leave_level(ts);
  t->variables.named.count = first_name;
  type_list own = {0};
  list_generalizable(ts, body, &own, t->tree);
  lower_level(ts, body, ts->level);
  return quantify(ts, body, own);
}
