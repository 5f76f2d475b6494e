/* Repairs of values that have nearly the wanted type: they lack a `Some` or brackets, have a pair
 * of brackets too many, need a conversion, or stand for a failure. */
#include "explain/repair/proposal.h"

#include "base/buffer.h"
#include "diagnostics/kinds/blame.def"
#include "diagnostics/kinds/repairs.def"
#include "syntax/tree/pattern.h"

static void apply_function(proposal *p, const site *at, const char *function) {
  bool is_plain = is_atom(p->s, at);
  const char *before = format_string(p->s->t->ctx->arena, "%s%s %s", needs_atom(at) ? "(" : "",
                                     function, is_plain ? "" : "(");
  wrap_text(p, loc_of(at), before, is_plain ? "" : ")");
  wrap_text(p, loc_of(at), "", needs_atom(at) ? ")" : "");
}

/* An expression whose value is that of one of its parts. The repair belongs at that part. */
static bool passes_value_on(const site *at) {
  return at->children.count && (VEC_LAST(at->children)->role == ROLE_BRANCH ||
                                VEC_LAST(at->children)->role == ROLE_LET_BODY);
}

static bool is_result(const site *at) {
  while (at->role == ROLE_LET_BODY)
    at = at->parent;
  return at->role == ROLE_BRANCH;
}

/* Nearly anything fits once it is wrapped, so only the result of a branch is wrapped for sure. */
static void propose_wrapping(search *s, site *at, const contrast *types) {
  bool is_sure = is_result(at) && types->own != types->wanted;
  proposal p = propose(s, is_sure ? REPAIR_RESULT : REPAIR_WRAPPING, at);
  p.is_doubtful = !is_sure;
  if (types->wanted == SHAPE_OPTION) {
    apply_function(&p, at, "Some");
    offer(&p, msg_add_some());
  } else if (types->wanted == SHAPE_LIST && at->role != ROLE_OPERAND && at->role != ROLE_TAIL) {
    bracket(&p, at);
    offer(&p, msg_add_brackets());
  }
}

/* `[x :: rest]`, and `[f x]` where f gives a list. */
static void propose_unwrapping(search *s, site *list) {
  span loc = loc_of(list);
  const site *element = child(list, 0);
  bool is_cell = is_cons(&element->written);
  bool is_tight = is_atom(s, element) || is_result(list) || list->role == ROLE_FUN_BODY;
  proposal p = propose(s, is_cell ? REPAIR_LIST_OPERATOR : REPAIR_WRAPPING, list);
  p.is_doubtful = !is_cell;
  replace_token(&p, loc.start, "[", is_tight ? "" : "(");
  replace_token(&p, loc_of(element).end, "]", is_tight ? "" : ")");
  offer(&p, msg_remove_brackets());
}

/* The case for `_`, `None` or `[]`, in which there is often no value to give. */
static bool is_empty_case(const site *at) {
  const expression *match = at->role == ROLE_BRANCH ? &at->parent->written : NULL;
  if (!match || (match->kind != Match && match->kind != Function))
    return false;
  const pattern *p = match->desc.match.cases.items[at->position].pattern;
  const symbol *name = p->kind == Pconstruct ? p->desc.construct.name->name : NULL;
  return p->kind == Pany || (name && (symbol_is(name, "None") || symbol_is(name, "[]")));
}

/* `| _ -> print_string "error"`, where the other cases give a value. */
static void propose_failure(search *s, site *call) {
  static const char printers[][16] = {"print_string", "print_endline", "prerr_endline"};
  const expression *function = &child(call, 0)->written;
  for (size_t i = 0; function->kind == Var && i < sizeof printers / sizeof *printers; i++) {
    if (!symbol_is(function->desc.var->name, printers[i]))
      continue;
    proposal p = propose(s, REPAIR_HABIT, call);
    p.is_doubtful = true;
    replace_text(&p, function->loc, "failwith");
    diagnose(&p, loc_of(call), msg_case_only_prints());
    offer(&p, msg_use_failwith());
  }
}

static const struct {
  shape own, wanted;
  char function[16];
} conversions[] = {{SHAPE_INT, SHAPE_STRING, "string_of_int"},
                   {SHAPE_FLOAT, SHAPE_STRING, "string_of_float"},
                   {SHAPE_BOOL, SHAPE_STRING, "string_of_bool"},
                   {SHAPE_CHAR, SHAPE_STRING, "String.make 1"},
                   {SHAPE_INT, SHAPE_FLOAT, "float_of_int"}};

static bool is_generic(const site *op) {
  return !types_at(op) || types_at(op)->is_polymorphic;
}

/* Other languages convert operands silently. Elsewhere, another value may well have been meant. */
static void propose_conversion(search *s, site *at, const contrast *types) {
  for (size_t i = 0; i < sizeof conversions / sizeof *conversions; i++) {
    if (conversions[i].own != types->own || conversions[i].wanted != types->wanted)
      continue;
    proposal p = propose(s, REPAIR_CONVERSION, at);
    p.is_doubtful = at->role != ROLE_OPERAND || is_generic(function_of(at->parent));
    p.distance = at != s->clash->site;
    apply_function(&p, at, conversions[i].function);
    offer(&p, msg_add_conversion(conversions[i].function));
  }
}

void propose_values(search *s, site *at) {
  const contrast *types = types_at(at);
  if (is_list_cell(&at->written) && at->children.count == 1 && at->candidate)
    propose_unwrapping(s, at);
  if (!types || passes_value_on(at) || at->role == ROLE_FUNCTION || at->role == ROLE_DEFINITION)
    return;
  if (types->wanted_holds_own && types->own != SHAPE_FUNCTION && types->own != SHAPE_UNIT)
    propose_wrapping(s, at, types);
  if (is_call(&at->written) && types->own == SHAPE_UNIT && is_empty_case(at))
    propose_failure(s, at);
  if (at->written.kind != Const)
    propose_conversion(s, at, types);
}
