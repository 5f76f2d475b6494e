/* Expressions, other than functions and bindings. */
#include "diagnostics/version.h"
#include "syntax/build/build.h"

expression *ast_expression(parser *p, expression_kind kind, span loc) {
  expression *e = NEW(p->tree, expression);
  e->kind = kind;
  e->loc = loc;
  return e;
}

expression *ast_ghost(expression *e) {
  e->ghost = true;
  return e;
}

expression *ast_parenthesised(span loc, expression *e) {
  e->loc = loc;
  e->ghost = false;
  return e;
}

expression *ast_var(parser *p, longident *name) {
  expression *e = ast_expression(p, Var, name->loc);
  e->desc.var = name;
  return e;
}

expression *ast_const(parser *p, span loc, constant value) {
  expression *e = ast_expression(p, Const, loc);
  e->desc.constant = value;
  return e;
}

/* ---- Applications and operators ---- */

expression *ast_app(parser *p, span loc, expression *function, argument_list args) {
  expression *e = ast_expression(p, App, loc);
  e->desc.app.function = function;
  e->desc.app.args = args;
  return e;
}

argument ast_punned_argument(parser *p, located_name name, bool optional) {
  return (argument){{name.name, optional}, ast_var(p, ast_path(p, name.loc, NULL, name))};
}

argument ast_annotated_pun(parser *p, span loc, located_name name, annotation type) {
  require_feature(p->ctx, FEATURE_ANNOTATED_PUNS, loc);
  argument pun = ast_punned_argument(p, name, false);
  pun.value = ast_annotated(p, loc, pun.value, type);
  return pun;
}

static void add_argument(parser *p, expression *app, expression *value) {
  VEC_PUSH(p->tree, app->desc.app.args, (argument){NO_LABEL, value});
}

static expression *apply_operator(parser *p, span loc, located_name name, expression *first) {
  expression *op = ast_expression(p, Op, name.loc);
  op->desc.var = ast_path(p, name.loc, NULL, name);
  expression *e = ast_app(p, loc, op, (argument_list){0});
  add_argument(p, e, first);
  return e;
}

expression *ast_prefix(parser *p, span loc, span op, expression *operand) {
  return apply_operator(p, loc, ast_spelling(p, op), operand);
}

expression *ast_infix(parser *p, span loc, expression *left, span op, expression *right) {
  expression *e = apply_operator(p, loc, ast_spelling(p, op), left);
  add_argument(p, e, right);
  return e;
}

/* A sign becomes a part of a number. `-.` and `+.` only do so with a float. */
expression *ast_signed(parser *p, span loc, span sign, expression *operand) {
  bool minus = *source_text(p->src, sign.start) == '-';
  bool dotted = sign.end - sign.start == 2;
  if (operand->kind == Const &&
      (!operand->attributes || has_feature(p->ctx, FEATURE_FOLDED_ATTRIBUTED_SIGNS))) {
    constant value = operand->desc.constant;
    if (value.kind == CONST_FLOAT || (value.kind == CONST_INT && !dotted))
      return ast_const(p, loc, minus ? ast_negated(p, value) : value);
  }
  const char name[] = {'~', minus ? '-' : '+', dotted ? '.' : '\0', '\0'};
  return apply_operator(p, loc, ast_name(p, sign, name), operand);
}

/* ---- Indexing ---- */

indexing *ast_user_index(parser *p, longident *dot, char bracket, expression_list indices) {
  indexing *index = NEW(p->tree, indexing);
  *index = (indexing){dot, bracket, indices};
  return index;
}

indexing *ast_builtin_index(parser *p, char bracket, expression *index) {
  if (bracket == '{' && index->kind == Tuple && !index->desc.labels)
    return ast_user_index(p, NULL, bracket, index->desc.items);
  expression_list indices = {0};
  VEC_PUSH(p->tree, indices, index);
  return ast_user_index(p, NULL, bracket, indices);
}

enum { BIGARRAY_MODULES = 3 }; /* Array1 to Array3; more dimensions take a Genarray */

static longident *builtin_accessor(parser *p, span loc, const indexing *index, bool sets) {
  static const char bigarrays[][9] = {"Genarray", "Array1", "Array2", "Array3"};
  uint32_t count = index->indices.count;
  if (sets && index->bracket == '[')
    require_feature(p->ctx, FEATURE_STRING_ASSIGNMENT, loc);
  const char *name = index->bracket == '('   ? "Array"
                     : index->bracket == '[' ? "String"
                                             : "Bigarray";
  longident *module = ast_named_path(p, loc, NULL, name);
  if (index->bracket == '{')
    module = ast_named_path(p, loc, module, bigarrays[count <= BIGARRAY_MODULES ? count : 0]);
  return ast_named_path(p, loc, module, sets ? "set" : "get");
}

static longident *user_accessor(parser *p, span loc, const indexing *index, bool sets) {
  located_name dot = {index->dot->name, loc};
  located_name name = ast_index_name(p, dot, index->bracket, index->indices.count > 1);
  return ast_path(p, loc, index->dot->prefix, sets ? ast_suffixed(p, name, "<-") : name);
}

static expression *index_array(parser *p, span loc, const indexing *index) {
  expression *array = ast_items(p, loc, Array, index->indices);
  array->ghost = !index->dot;
  return array;
}

expression *ast_index(parser *p, span loc, expression *array, const indexing *index,
                      expression *value) {
  longident *accessor =
      (index->dot ? user_accessor : builtin_accessor)(p, loc, index, value != NULL);
  expression *e = ast_app(p, loc, ast_ghost(ast_var(p, accessor)), (argument_list){0});
  add_argument(p, e, array);
  if (index->indices.count > (index->dot ? 1 : BIGARRAY_MODULES))
    add_argument(p, e, index_array(p, loc, index));
  else
    FOR_EACH (i, index->indices)
      add_argument(p, e, index->indices.items[i]);
  if (value)
    add_argument(p, e, value);
  return e;
}

/* ---- Data ---- */

expression *ast_items(parser *p, span loc, expression_kind kind, expression_list items) {
  expression *e = ast_expression(p, kind, loc);
  e->desc.items = items;
  return e;
}

expression *ast_construct(parser *p, span loc, longident *name, expression *arg) {
  expression *e = ast_expression(p, Construct, loc);
  e->desc.construct.name = name;
  e->desc.construct.arg = arg;
  return e;
}

expression *ast_constant_constructor(parser *p, span loc, const char *name) {
  return ast_construct(p, loc, ast_named_path(p, loc, NULL, name), NULL);
}

expression *ast_variant(parser *p, span loc, located_name tag, expression *arg) {
  expression *e = ast_expression(p, Variant, loc);
  e->desc.variant.tag = tag.name;
  e->desc.variant.arg = arg;
  return e;
}

static expression *list_cell(parser *p, span loc, expression *head, located_name cons,
                             expression *tail) {
  expression_list pair;
  VEC_INIT(p->tree, pair, 2);
  pair.items[0] = head;
  pair.items[1] = tail;
  return ast_construct(p, loc, ast_path(p, cons.loc, NULL, cons),
                       ast_ghost(ast_items(p, loc, Tuple, pair)));
}

expression *ast_cons(parser *p, span loc, expression *head, span op, expression *tail) {
  return list_cell(p, loc, head, ast_name(p, op, "::"), tail);
}

expression *ast_list(parser *p, span loc, expression_list elements) {
  expression *list = ast_constant_constructor(p, (span){loc.end - 1, loc.end}, "[]");
  located_name cons = ast_name(p, loc, "::");
  for (uint32_t i = elements.count; i-- > 0;) {
    cons.loc = span_join(elements.items[i]->loc, loc);
    list = list_cell(p, cons.loc, elements.items[i], cons, ast_ghost(list));
  }
  return ast_parenthesised(loc, list);
}

field_value ast_field_value(parser *p, span loc, longident *name, annotation type,
                            expression *value) {
  bool punned = !value;
  if (punned) {
    value =
        ast_ghost(ast_var(p, ast_path(p, name->loc, NULL, (located_name){name->name, name->loc})));
    value->loc = loc;
  }
  return (field_value){name, ast_annotated(p, loc, value, type), punned};
}

expression *ast_add_field(parser *p, expression *record, field_value field) {
  if (!record)
    record = ast_expression(p, Record, NO_SPAN);
  VEC_PUSH(p->tree, record->desc.record.fields, field);
  return record;
}

expression *ast_record(span loc, expression *base, expression *record) {
  record->loc = loc;
  record->desc.record.base = base;
  return record;
}

expression *ast_field(parser *p, span loc, expression *record, longident *name, expression *value) {
  expression *e = ast_expression(p, value ? SetField : Field, loc);
  e->desc.field.record = record;
  e->desc.field.name = name;
  e->desc.field.value = value;
  return e;
}

/* ---- Control ---- */

expression *ast_sequence(parser *p, span loc, expression *first, expression *second) {
  expression *e = ast_expression(p, Sequence, loc);
  e->desc.sequence.first = first;
  e->desc.sequence.second = second;
  return e;
}

expression *ast_match(parser *p, span loc, expression_kind kind, expression *scrutinee,
                      case_list cases) {
  expression *e = ast_expression(p, kind, loc);
  e->desc.match.scrutinee = scrutinee;
  e->desc.match.cases = cases;
  return e;
}

expression *ast_if(parser *p, span loc, expression *condition, expression *then_branch,
                   expression *else_branch) {
  expression *e = ast_expression(p, If, loc);
  e->desc.conditional.condition = condition;
  e->desc.conditional.then_branch = then_branch;
  e->desc.conditional.else_branch = else_branch;
  return e;
}

expression *ast_while(parser *p, span loc, expression *condition, expression *body) {
  expression *e = ast_expression(p, While, loc);
  e->desc.while_loop.condition = condition;
  e->desc.while_loop.body = body;
  return e;
}

expression *ast_for(parser *p, span loc, pattern *index, expression *from, bool downward,
                    expression *to, expression *body) {
  expression *e = ast_expression(p, For, loc);
  e->desc.for_loop.index = index;
  e->desc.for_loop.from = from;
  e->desc.for_loop.to = to;
  e->desc.for_loop.body = body;
  e->desc.for_loop.downward = downward;
  return e;
}

expression *ast_operand(parser *p, span loc, expression_kind kind, expression *operand) {
  expression *e = ast_expression(p, kind, loc);
  e->desc.operand = operand;
  return e;
}

/* ---- Types and modules within expressions ---- */

expression *ast_annotated(parser *p, span loc, expression *body, annotation type) {
  if (!type.is && !type.coerced_to)
    return body;
  expression *e = ast_expression(p, type.coerced_to ? Coerce : Constraint, loc);
  e->desc.constraint.body = body;
  e->desc.constraint.type = type.coerced_to ? type.coerced_to : type.is;
  e->desc.constraint.from = type.coerced_to ? type.is : NULL;
  return ast_ghost(e);
}

expression *ast_result_constraint(parser *p, span loc, expression *body, type_expr *type) {
  return ast_parenthesised(loc, ast_annotated(p, loc, body, (annotation){type, NULL}));
}

expression *ast_pack(parser *p, span loc, module_expr *module, type_expr *package) {
  expression *e = ast_expression(p, Pack, loc);
  e->desc.pack = module;
  return package ? ast_result_constraint(p, loc, ast_ghost(e), package) : e;
}

expression *ast_extension(parser *p, attribute *extension) {
  expression *e = ast_expression(p, Extension, extension->loc);
  e->desc.extension = extension;
  return e;
}
