/* Application. The arguments are first paired with parameters, by their labels, and then typed in
 * the order of the parameters. */
#include "base/buffer.h"
#include "diagnostics/kinds/core.def"
#include "types/graph/expand.h"
#include "types/unify/lenient.h"
#include "types/unify/unify.h"
#include "typing/check/check.h"
#include "typing/check/warnings.h"
#include "typing/core/rules.h"
#include "typing/warn/warn.h"

/* A parameter that the call reaches, and the argument that it gets, if any. */
typedef struct slot {
  type *arrow;
  const argument *given;
} slot;

typedef struct call {
  const expression *e, *function;
  argument_list args;
  texpression *typed;
  VEC(slot) slots; /* in step with the typed arguments */
  bool *taken;     /* for each argument */
  uint32_t next;   /* the first argument not yet taken */
  uint32_t unlabelled_left;
  type *rest; /* the function's type, past the parameters reached so far */
} call;

static void add_slot(typer *t, call *c, type *arrow, argument_state state, const argument *given) {
  VEC_PUSH(t->tree, c->slots, (slot){arrow, given});
  VEC_PUSH(t->tree, c->typed->tdesc.app.args, (targument){arrow_label(arrow), state, NULL});
  c->rest = arrow->args[1];
  if (!given)
    return;
  c->taken[given - c->args.items] = true;
  c->unlabelled_left -= !given->label.name;
  while (c->next < c->args.count && c->taken[c->next])
    c->next++;
}

static const argument *argument_named(const call *c, const symbol *label) {
  for (uint32_t i = c->next; i < c->args.count; i++)
    if (!c->taken[i] && c->args.items[i].label.name == label)
      return &c->args.items[i];
  return NULL;
}

/* A call that supplies every required argument may leave out all the labels. */
static bool omits_labels(typer *t, const call *c) {
  FOR_EACH (i, c->args)
    if (c->args.items[i].label.name)
      return false;
  arrow_summary all = summarize_arrows(t, c->typed->tdesc.app.function->typ);
  if (all.open || all.labelled + all.unlabelled != c->args.count)
    return false;
  warn(t, c->function->loc, msg_labels_omitted());
  return true;
}

/* Under -nolabels nothing commutes. The next argument has the parameter's label, or has none and
 * meets a required parameter; only an optional one may be passed over. */
static bool pair_in_order(typer *t, call *c, type *arrow) {
  const argument *next = &c->args.items[c->next];
  bool fits = next->label.name ? next->label.name == arrow->head.label : !arrow->optional;
  bool is_defaulted =
      !fits && arrow->optional && c->unlabelled_left && !argument_named(c, arrow->head.label);
  if (fits || is_defaulted)
    add_slot(t, c, arrow, fits ? ARG_GIVEN : ARG_DEFAULTED, fits ? next : NULL);
  return fits || is_defaulted;
}

static void pair_with_known_parameters(typer *t, call *c) {
  bool met_label = false;
  bool by_position = false;
  while (c->next < c->args.count) {
    type *arrow = expand_head(t->types, c->rest);
    if (arrow->kind != TYPE_ARROW || arrow->guessed)
      return;
    if (t->ctx->flags.no_labels) {
      if (!pair_in_order(t, c, arrow))
        return;
      continue;
    }
    if (arrow->head.label && !arrow->optional && !met_label) {
      met_label = true;
      by_position = omits_labels(t, c);
    }
    const argument *given =
        argument_named(c, by_position && !arrow->optional ? NULL : arrow->head.label);
    argument_state missing = arrow->optional && c->unlabelled_left ? ARG_DEFAULTED : ARG_AWAITED;
    add_slot(t, c, arrow, given ? ARG_GIVEN : missing, given);
  }
}

/* The type of the call so far: what is left, behind the parameters that still wait. */
static type *result_type(typer *t, const call *c) {
  type *result = c->rest;
  for (uint32_t i = c->slots.count; i-- > 0;)
    if (c->typed->tdesc.app.args.items[i].state == ARG_AWAITED)
      result = new_arrow(t->types, c->typed->tdesc.app.args.items[i].label,
                         c->slots.items[i].arrow->args[0], result);
  return result;
}

static _Noreturn void reject_extra_argument(typer *t, const call *c, const argument *extra) {
  type *function = c->typed->tdesc.app.function->typ;
  type *result = expand_head(t->types, result_type(t, c));
  if (result->kind == TYPE_ARROW)
    reject(t, extra->value->loc,
           msg_argument_label_clash(label_phrase(t, extra->label), show_type(t, result)));
  const char *shown = show_type(t, function);
  reject_application(t, c->e, c->function, function,
                     c->slots.count ? msg_too_many_arguments(shown) : msg_not_a_function(shown));
}

/* Where the function's type is not known yet, the call decides it. */
static void guess_other_parameters(typer *t, call *c) {
  type_store *ts = t->types;
  while (c->next < c->args.count) {
    const argument *given = &c->args.items[c->next];
    type *arrow = expand_head(ts, c->rest);
    if (arrow->kind == TYPE_VAR) {
      review_extra_argument(t, c->typed->tdesc.app.function, c->slots.count, given->value->loc);
      type *param = new_var(ts);
      if (given->label.optional)
        param = new_constr1(ts, ts->predef.option, param);
      type *guess = new_arrow(ts, given->label, param, new_var(ts));
      guess->guessed = true;
      expect_type(t, c->function, arrow, (expected){guess, c->e});
      arrow = guess;
    }
    if (arrow->kind != TYPE_ARROW || !label_fits(t->ctx, given->label, arrow))
      reject_extra_argument(t, c, given);
    add_slot(t, c, arrow, ARG_GIVEN, given);
  }
}

/* ~x:e for a parameter ?x stands for ?x:(Some e). */
static texpression *type_wrapped_argument(typer *t, const expression *e, expected option) {
  const constructor_decl *some = t->types->predef.some;
  texpression *typed = new_texpression(t, Tconstruct, e, option.type);
  typed->ghost = true;
  typed->tdesc.construct.constructor = some;
  copier c = begin_instance(t, COPY_GENERIC, &typed->tdesc.construct.inst);
  type *content = copy_type(&c, some->args.items[0]);
  type *result = copy_type(&c, some->result);
  end_copy(&c);
  expect_type(t, e, result, option);
  VEC_PUSH(t->tree, typed->tdesc.construct.args,
           type_argument(t, e, (expected){content, option.because}));
  return typed;
}

static void type_given_arguments(typer *t, const call *c, uint32_t known) {
  FOR_EACH (i, c->slots) {
    const argument *given = c->slots.items[i].given;
    if (!given)
      continue;
    targument *typed = &c->typed->tdesc.app.args.items[i];
    if (given->label.optional && !typed->label.optional)
      warn(t, given->value->loc, msg_nonoptional_label(given->label.name));
    typing_rule *rule = typed->label.optional && !given->label.optional ? type_wrapped_argument
                        : i < known                                     ? type_argument
                                                                        : type_expect;
    typed->value = rule(t, given->value, (expected){c->slots.items[i].arrow->args[0], c->e});
  }
}

static void apply_by_labels(typer *t, const expression *e, const expression *function,
                            texpression *typed, argument_list args) {
  call c = {e, function, args, typed, .rest = typed->tdesc.app.function->typ};
  VEC_RESERVE(t->tree, c.slots, args.count);
  c.taken = NEW_ARRAY(t->tree, bool, args.count);
  FOR_EACH (i, args)
    c.unlabelled_left += !args.items[i].label.name;
  pair_with_known_parameters(t, &c);
  uint32_t known = c.slots.count;
  guess_other_parameters(t, &c);
  type_given_arguments(t, &c, known);
  typed->typ = result_type(t, &c);
}

/* The usual call: the function is known to have a parameter for each argument, and none of them has
 * a label. For any other, this does nothing and returns false. */
static bool apply_in_order(typer *t, const expression *e, texpression *typed, argument_list args) {
  type **params = NEW_ARRAY(t->tree, type *, args.count);
  type *rest = typed->tdesc.app.function->typ;
  FOR_EACH (i, args) {
    const type *arrow = repr(rest);
    if (arrow->kind != TYPE_ARROW || arrow->guessed || arrow->head.label ||
        args.items[i].label.name)
      return false;
    params[i] = arrow->args[0];
    rest = arrow->args[1];
  }
  FOR_EACH (i, args)
    VEC_PUSH(t->tree, typed->tdesc.app.args,
             (targument){NO_LABEL, ARG_GIVEN,
                         type_argument(t, args.items[i].value, (expected){params[i], e})});
  typed->typ = rest;
  return true;
}

texpression *apply_to(typer *t, const expression *e, const expression *function,
                      texpression *typed_function, argument_list args) {
  texpression *typed = new_texpression(t, Tapp, e, NULL);
  typed->tdesc.app.function = typed_function;
  VEC_RESERVE(t->tree, typed->tdesc.app.args, args.count);
  if (!apply_in_order(t, e, typed, args))
    apply_by_labels(t, e, function, typed, args);
  return typed;
}

static bool is_plain_call(const expression *e, uint32_t count) {
  argument_list args = e->desc.app.args;
  return args.count == count && !args.items[0].label.name && !VEC_LAST(args).label.name;
}

/* Whether a primitive is declared as ('a -> 'b) -> 'a -> 'b, with the function at `position`. */
static bool declared_as_application(typer *t, const texpression *primitive, int position) {
  type *outer = repr(value_of(t->types, primitive->tdesc.var.path)->type);
  type *inner = outer->kind == TYPE_ARROW ? repr(outer->args[1]) : outer;
  if (inner->kind != TYPE_ARROW)
    return false;
  const type *f = repr((position ? inner : outer)->args[0]);
  const type *x = repr((position ? outer : inner)->args[0]);
  const type *result = repr(inner->args[1]);
  return f->kind == TYPE_ARROW && !f->head.label && x->kind == TYPE_VAR &&
         result->kind == TYPE_VAR && x != result && repr(f->args[0]) == x &&
         repr(f->args[1]) == result;
}

/* `f @@ x` and `x |> f` are typed as `f x`. Returns the position of f, or -1 for any other call. */
static int piped_function(typer *t, const expression *e, const texpression *function) {
  if (function->kind != Top || !is_plain_call(e, 2))
    return -1;
  int position =
      is_primitive(t, function, "%apply") ? 0
      : is_primitive(t, function, "%revapply") && has_own_type(t, e->desc.app.args.items[1].value)
          ? 1
          : -1;
  return position >= 0 && declared_as_application(t, function, position) ? position : -1;
}

/*  Γ ⊢ e1 : τ2 -> τ    Γ ⊢ e2 : τ2
 *  -------------------------------
 *          Γ ⊢ e1 e2 : τ */
texpression *type_app(typer *t, const expression *e, expected want) {
  const expression *function = e->desc.app.function;
  argument_list args = e->desc.app.args;
  texpression *typed_function = type_expression(t, function);
  int piped = piped_function(t, e, typed_function);
  if (piped >= 0) {
    function = args.items[piped].value;
    args = (argument_list){&args.items[1 - piped], 1, 1};
    typed_function = type_expression(t, function);
  }
  texpression *typed = apply_to(t, e, function, typed_function, args);
  const texpression *first = typed->tdesc.app.args.items[0].value;
  if (args.count == 1 && first && is_primitive(t, typed_function, "%ignore"))
    check_discarded(t, first);
  expect_type(t, e, typed->typ, want);
  return typed;
}
