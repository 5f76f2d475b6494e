/* From OCaml's tree to terms, for the OCaml that stays within mini-ML. */
#include "course/read/build.h"
#include "course/read/read.h"
#include "diagnostics/kinds/course.def"
#include "load/source/files.h"
#include "syntax/parse/parse.h"

#include <ctype.h>

/* OCaml's other letters may be in Latin-1, and the course's output is UTF-8. */
static symbol *ascii_name(session *s, symbol *name, span loc) {
  for (const char *c = name->text; *c; c++)
    if (*c & 0x80)
      refuse_construct(s, loc, "A name with an accented letter");
  return name;
}

static symbol *plain_name(session *s, const longident *id) {
  if (id->prefix)
    refuse_construct(s, id->loc, "A name from a module");
  return ascii_name(s, id->name, id->loc);
}

static void refuse_labels(session *s, const tuple_labels *labels, span loc) {
  if (labels)
    refuse_construct(s, loc, "A tuple with labels or `..`");
}

static bool is_operator_name(const symbol *name) {
  return !(isalpha((unsigned char)name->text[0]) || name->text[0] == '_') || symbol_is(name, "mod");
}

static ty *convert_type(session *s, const type_expr *t);

static ty_list convert_types(session *s, type_expr_list written) {
  ty_list types = {0};
  FOR_EACH (i, written)
    VEC_PUSH(s->arena, types, convert_type(s, written.items[i]));
  return types;
}

static ty *convert_type(session *s, const type_expr *t) {
  spend(s, 1);
  if (t->kind == TEvar) {
    symbol *name = intern_string(
        s->ctx, format_string(s->arena, "'%s", ascii_name(s, t->desc.var, t->loc)->text));
    return build_type(s, t->loc, TY_VAR, name, (ty_list){0});
  }
  if (t->kind == TEarrow && !t->desc.arrow.label.name) {
    ty *from = convert_type(s, t->desc.arrow.from);
    return build_type(s, t->loc, TY_ARROW, NULL,
                      TY_LIST(s, from, convert_type(s, t->desc.arrow.to)));
  }
  if (t->kind == TEtuple) {
    refuse_labels(s, t->desc.labels, t->loc);
    return build_type(s, t->loc, TY_PRODUCT, NULL, convert_types(s, t->desc.tuple));
  }
  if (t->kind != TEconstr)
    refuse_construct(s, t->loc, "This kind of type");
  symbol *name = plain_name(s, t->desc.constr.name);
  return build_type(s, t->loc, TY_NAMED, name, convert_types(s, t->desc.constr.args));
}

static bool matches_constructor(const pattern *p, const char *name) {
  return p->kind == Pconstruct && symbol_is(p->desc.construct.name->name, name) &&
         !p->desc.construct.name->prefix;
}

static binder *convert_pattern(session *s, const pattern *p) {
  spend(s, 1);
  if (p->kind == Pany)
    return build_binder(s, p->loc, intern_string(s->ctx, "_"), NULL);
  if (p->kind == Pvar && is_operator_name(p->desc.var.name))
    refuse_construct(s, p->loc, "The definition of an operator");
  if (p->kind == Pvar)
    return build_binder(s, p->loc, ascii_name(s, p->desc.var.name, p->loc), NULL);
  if (matches_constructor(p, "()") && !p->desc.construct.arg)
    return build_unit_binder(s, p->loc);
  if (p->kind == Pconstraint) {
    binder *x = convert_pattern(s, p->desc.constraint.body);
    if (!x->name || x->annotation)
      refuse_construct(s, p->loc, "An annotation on a pattern that is not a name");
    x->annotation = convert_type(s, p->desc.constraint.type);
    return x;
  }
  if (p->kind != Ptuple)
    refuse_construct(s, p->loc, "A pattern other than a name, () or a tuple");
  refuse_labels(s, p->desc.labels, p->loc);
  binder_list parts = {0};
  FOR_EACH (i, p->desc.items)
    VEC_PUSH(s->arena, parts, convert_pattern(s, p->desc.items.items[i]));
  return build_tuple_binder(s, p->loc, parts);
}

static term *convert(session *s, const expression *e);

static statement convert_definition(session *s, binding_list bindings, bool recursive) {
  if (bindings.count > 1)
    refuse_construct(s, bindings.items[1].loc, "`let ... and`");
  const binding *b = bindings.items;
  binder *x = convert_pattern(s, b->pattern);
  /* The parser puts the annotation of `let x : t = e` on both sides. */
  bool repeated = b->pattern->kind == Pconstraint && b->value->kind == Constraint &&
                  b->pattern->desc.constraint.type == b->value->desc.constraint.type;
  term *value = convert(s, repeated ? b->value->desc.constraint.body : b->value);
  return build_definition(s, b->loc, recursive, x, (binder_list){0}, NULL, value);
}

static term *convert_variable(session *s, const expression *e) {
  symbol *name = plain_name(s, e->desc.var);
  if (symbol_is(name, "!"))
    return build_operator(s, e->loc, "!");
  if (is_operator_name(name))
    refuse_construct(s, e->loc, format_string(s->arena, "`%s` without two operands", name->text));
  return build_name(s, e->loc, name);
}

static term *convert_function(session *s, const expression *e) {
  if (e->desc.fun.label.name)
    refuse_construct(s, e->loc, "A labelled parameter");
  binder *x = convert_pattern(s, e->desc.fun.param);
  return term_binding(s, TERM_FUN, e->loc, x, TERMS(s, convert(s, e->desc.fun.body)));
}

static term *convert_infix(session *s, span loc, const expression *left, span at,
                           const char *spelling, const expression *right) {
  term *first = convert(s, left);
  return build_infix(s, loc, first, at, spelling, convert(s, right));
}

static term *convert_application(session *s, const expression *e) {
  const expression *function = e->desc.app.function;
  argument_list args = e->desc.app.args;
  FOR_EACH (i, args)
    if (args.items[i].label.name)
      refuse_construct(s, args.items[i].value->loc, "A labelled argument");
  if (function->kind == Op && args.count == 2)
    return convert_infix(s, e->loc, args.items[0].value, function->loc,
                         function->desc.var->name->text, args.items[1].value);
  term *result = convert(s, function);
  FOR_EACH (i, args) {
    term *arg = convert(s, args.items[i].value);
    result = term_apply(s, span_join(function->loc, arg->loc), result, arg);
  }
  result->loc = e->loc;
  return result;
}

static term *convert_constructor(session *s, const expression *e) {
  symbol *name = plain_name(s, e->desc.construct.name);
  const expression *arg = e->desc.construct.arg;
  if (symbol_is(name, "::") && arg && arg->kind == Tuple && arg->desc.items.count == 2 &&
      !arg->desc.labels)
    return convert_infix(s, e->loc, arg->desc.items.items[0], e->loc,
                         "::", arg->desc.items.items[1]);
  operator_kind op = OP_NIL;
  if (!symbol_is(name, "[]") && !find_operator(s, name->text, &op))
    refuse_construct(s, e->loc, format_string(s->arena, "The constructor %s", name->text));
  if (op == OP_CONS || arg)
    fail(s->ctx, e->loc, msg_course_constructor_arity(name, op == OP_CONS));
  return term_operator(s, e->loc, op, NO_TERMS);
}

static bool is_nil_case(const match_case *c) {
  return matches_constructor(c->pattern, "[]") && !c->pattern->desc.construct.arg && !c->guard;
}

static bool is_cons_case(const match_case *c) {
  if (!matches_constructor(c->pattern, "::") || c->guard)
    return false;
  const pattern *pair = c->pattern->desc.construct.arg;
  return pair && pair->kind == Ptuple && pair->desc.items.count == 2;
}

static term *convert_match(session *s, const expression *e) {
  case_list cases = e->desc.match.cases;
  bool nil_first = is_nil_case(cases.items);
  if (cases.count != 2 || !is_nil_case(&cases.items[!nil_first]) ||
      !is_cons_case(&cases.items[nil_first]))
    refuse_construct(s, e->loc, "A `match` whose cases are not [] and x :: y");
  const match_case *cons = &cases.items[nil_first];
  term *list = convert(s, e->desc.match.scrutinee);
  term *if_nil = convert(s, cases.items[!nil_first].body);
  binder_list pair = convert_pattern(s, cons->pattern->desc.construct.arg)->parts;
  binder *cell = build_cell(s, cons->pattern->loc, pair.items[0], pair.items[1]);
  return build_match(s, e->loc, list, if_nil, cell, convert(s, cons->body));
}

static term *convert_if(session *s, const expression *e) {
  const expression *otherwise = e->desc.conditional.else_branch;
  term *condition = convert(s, e->desc.conditional.condition);
  term *yes = convert(s, e->desc.conditional.then_branch);
  term *no = otherwise ? convert(s, otherwise) : build_operator(s, e->loc, "()");
  return term_operator(s, e->loc, OP_IF, TERMS(s, condition, yes, no));
}

static term *convert_tuple(session *s, const expression *e) {
  refuse_labels(s, e->desc.labels, e->loc);
  term_list items = {0};
  FOR_EACH (i, e->desc.items)
    VEC_PUSH(s->arena, items, convert(s, e->desc.items.items[i]));
  return build_tuple(s, e->loc, items);
}

static term *convert_constant(session *s, const expression *e) {
  static const char *const names[] = {[CONST_INT] = "An integer with a suffix",
                                      [CONST_FLOAT] = "A float",
                                      [CONST_CHAR] = "A character",
                                      [CONST_STRING] = "A string"};
  if (e->desc.constant.kind != CONST_INT || e->desc.constant.suffix)
    refuse_construct(s, e->loc, names[e->desc.constant.kind]);
  return build_number(s, e->loc, e->desc.constant.text);
}

/* What an error calls each kind of expression that mini-ML lacks. */
static const char *const foreign_expressions[Hole + 1] = {[Function] = "`function`",
                                                          [Try] = "`try`",
                                                          [Variant] = "A polymorphic variant",
                                                          [Record] = "A record",
                                                          [Field] = "A record field",
                                                          [SetField] = "A record field",
                                                          [Array] = "An array",
                                                          [While] = "A `while` loop",
                                                          [For] = "A `for` loop",
                                                          [Coerce] = "A coercion",
                                                          [Assert] = "`assert`",
                                                          [Lazy] = "`lazy`",
                                                          [LetModule] = "A module",
                                                          [LetException] = "An exception",
                                                          [LetOpen] = "`open`",
                                                          [LetOp] = "A binding operator",
                                                          [Newtype] = "A locally abstract type",
                                                          [Pack] = "A module",
                                                          [Unreachable] = "A refutation case",
                                                          [Object] = "An object",
                                                          [New] = "`new`",
                                                          [Send] = "A method call",
                                                          [SetVariable] = "An instance variable",
                                                          [Copy] = "An object",
                                                          [Extension] = "An extension node"};

static term *convert(session *s, const expression *e) {
  s->ctx->at = e->loc;
  spend(s, 1);
  if (e->kind == Var || e->kind == Op)
    return convert_variable(s, e);
  if (e->kind == Const)
    return convert_constant(s, e);
  if (e->kind == Fun)
    return convert_function(s, e);
  if (e->kind == App)
    return convert_application(s, e);
  if (e->kind == Match)
    return convert_match(s, e);
  if (e->kind == Tuple)
    return convert_tuple(s, e);
  if (e->kind == Construct)
    return convert_constructor(s, e);
  if (e->kind == If)
    return convert_if(s, e);
  if (e->kind == Sequence)
    return convert_infix(s, e->loc, e->desc.sequence.first, e->loc, ";", e->desc.sequence.second);
  if (e->kind == Let) {
    statement definition = convert_definition(s, e->desc.let.bindings, e->desc.let.recursive);
    return build_let(s, e->loc, definition, convert(s, e->desc.let.body));
  }
  if (e->kind == Constraint) {
    term *body = convert(s, e->desc.constraint.body);
    return term_with_type(s, TERM_ANNOT, e->loc, body, convert_type(s, e->desc.constraint.type));
  }
  const char *what = foreign_expressions[e->kind];
  refuse_construct(s, e->loc, what ? what : "This expression");
}

static statement convert_item(session *s, const item *it) {
  static const char *const foreign[Isyntax_error + 1] = {
      [Ival] = "`external`",          [Itype] = "A type definition",
      [Itypext] = "A type extension", [Iexception] = "An exception",
      [Imodule] = "A module",         [Irecmodule] = "A module",
      [Imodtype] = "A module type",   [Iopen] = "`open`",
      [Iinclude] = "`include`",       [Iclass] = "A class",
      [Iclasstype] = "A class type",  [Idirective] = "A directive"};
  if (it->kind == Ieval)
    return build_evaluation(s, convert(s, it->desc.eval));
  if (it->kind == Ilet)
    return convert_definition(s, it->desc.let.bindings, it->desc.let.recursive);
  refuse_construct(s, it->loc, foreign[it->kind] ? foreign[it->kind] : "This item");
}

/* The items of all the phrases, among which directives may stand. */
static item_list script_items(session *s, phrase_list phrases) {
  item_list items = {0};
  FOR_EACH (i, phrases) {
    if (phrases.items[i].error)
      fail_with(s->ctx, phrases.items[i].error);
    FOR_EACH (j, phrases.items[i].items)
      VEC_PUSH(s->arena, items, phrases.items[i].items.items[j]);
  }
  return items;
}

program *read_ocaml_program(session *s, course_input input) {
  source *src = input.source;
  if (kind_of_source(src) == SOURCE_INTERFACE)
    refuse_construct(s, (span){src->base, src->base}, "An interface");
  item_list items = s->options.history ? script_items(s, input.phrases)
                                       : parse_implementation(s->ctx, src, s->arena);
  program *p = NEW(s->arena, program);
  p->source = src;
  for (uint32_t i = 0; i < items.count && !p->quits; i++) {
    const item *it = items.items[i];
    if (it->kind == Idirective && symbol_is(it->desc.directive.name.name, "quit"))
      p->quits = true;
    else if (it->kind != Iattribute)
      VEC_PUSH(s->arena, p->statements, convert_item(s, it));
  }
  return p;
}
