/* -inhabit: proof search for implication and conjunction in intuitionistic logic.
 *
 * If a type has a term, it has one in η-long normal form. So an arrow is proved by a function and a
 * product by a tuple, and a variable by applying and projecting a hypothesis. A base type has
 * a constant. The hypotheses are a set of parts of the given type, and no variable is tried within
 * its own proof under the same set, so the search ends. */
#include "course/infer/infer.h"
#include "course/read/read.h"
#include "diagnostics/kinds/course.def"

/* A set of hypotheses: the newest, and the others. */
typedef struct hypotheses {
  binder *name;
  struct hypotheses *outer;
  uint32_t count;
  map goals;       /* from variables to what is known of them */
  uint32_t proofs; /* found so far under this very set */
} hypotheses;

/* A failure may be due to a goal that was still open, so it holds only until the next proof. */
typedef struct goal {
  term *proof;
  bool open, tried;
  uint32_t proofs_then;
} goal;

static term *prove(session *s, hypotheses *h, ty *wanted);

static binder *unused_binder(session *s) {
  return binder_named(s, NO_SPAN, intern_string(s->ctx, "_"));
}

/* A function is an f, a product a p, and anything else an x. */
static binder *hypothesis_binder(session *s, ty *t, uint32_t number) {
  int letter = t->kind == TY_ARROW ? 'f' : t->kind == TY_PRODUCT ? 'p' : 'x';
  binder *x = binder_named(s, NO_SPAN,
                           intern_string(s->ctx, format_string(s->arena, "%c%u", letter, number)));
  x->scheme = monomorphic(t);
  return x;
}

static bool is_assumed(session *s, const hypotheses *h, ty *t) {
  for (; h->name; h = h->outer)
    if (ty_unify(s, h->name->scheme.body, t, SHOW_NOTHING))
      return true;
  return false;
}

static term *prove_arrow(session *s, hypotheses *h, const ty *wanted) {
  ty *from = wanted->args.items[0];
  binder *x = unused_binder(s);
  if (!is_assumed(s, h, from)) {
    hypotheses *more = allocate(s, sizeof *more);
    x = hypothesis_binder(s, from, h->count + 1);
    *more = (hypotheses){.name = x, .outer = h, .count = h->count + 1};
    h = more;
  }
  if (s->options.system == SYSTEM_MONO)
    x->annotation = from;
  term *body = prove(s, h, wanted->args.items[1]);
  return body ? term_binding(s, TERM_FUN, NO_SPAN, x, TERMS(s, body)) : NULL;
}

static term *prove_product(session *s, hypotheses *h, const ty *wanted) {
  term_list items = {0};
  FOR_EACH (i, wanted->args) {
    VEC_PUSH(s->arena, items, prove(s, h, wanted->args.items[i]));
    if (!VEC_LAST(items))
      return NULL;
  }
  return term_node(s, TERM_TUPLE, NO_SPAN, items);
}

/* fst, snd, or fun (_, x, _) -> x. */
static term *projection(session *s, uint32_t index, const ty *product) {
  uint32_t count = product->args.count;
  if (count == 2)
    return term_operator(s, NO_SPAN, index ? OP_SND : OP_FST, NO_TERMS);
  binder *x = binder_named(s, NO_SPAN, intern_string(s->ctx, "x"));
  binder_list parts = {0};
  for (uint32_t i = 0; i < count; i++) {
    VEC_PUSH(s->arena, parts, i == index ? x : unused_binder(s));
    if (s->options.system == SYSTEM_MONO)
      VEC_LAST(parts)->annotation = product->args.items[i];
  }
  term_list body = TERMS(s, term_variable(s, NO_SPAN, x));
  return term_binding(s, TERM_FUN, NO_SPAN, binder_tuple(s, NO_SPAN, parts), body);
}

static bool can_yield(session *s, const ty *t, const ty *variable) {
  spend(s, 1);
  if (t->kind == TY_NAMED) /* a list may be empty */
    return false;
  for (uint32_t i = t->kind == TY_ARROW; i < t->args.count; i++)
    if (can_yield(s, t->args.items[i], variable))
      return true;
  return t == variable;
}

/* Applies and projects `e`, whose type `t` can yield the variable, until it has that type. */
static term *eliminate(session *s, hypotheses *h, term *e, const ty *t, const ty *variable) {
  spend(s, 1);
  if (t->kind == TY_ARROW) {
    term *argument = prove(s, h, t->args.items[0]);
    return argument
               ? eliminate(s, h, term_apply(s, NO_SPAN, e, argument), t->args.items[1], variable)
               : NULL;
  }
  FOR_EACH (i, t->args) {
    if (!can_yield(s, t->args.items[i], variable))
      continue;
    term *component = term_apply(s, NO_SPAN, projection(s, i, t), e);
    term *proof = eliminate(s, h, component, t->args.items[i], variable);
    if (proof)
      return proof;
  }
  return t == variable ? e : NULL;
}

static term *prove_variable(session *s, hypotheses *h, const ty *variable) {
  goal *g = map_get(&h->goals, variable);
  if (!g) {
    spend(s, 100);
    map_put(s->arena, &h->goals, variable, g = NEW(s->arena, goal));
  }
  if (g->proof || g->open || (g->tried && g->proofs_then == h->proofs))
    return g->proof;
  *g = (goal){.open = true, .tried = true, .proofs_then = h->proofs};
  for (const hypotheses *each = h; each->name && !g->proof; each = each->outer) {
    const ty *t = each->name->scheme.body;
    if (can_yield(s, t, variable))
      g->proof = eliminate(s, h, term_variable(s, NO_SPAN, each->name), t, variable);
  }
  g->open = false;
  h->proofs += g->proof != NULL;
  return g->proof;
}

/* A type that has a constant, and the notations that can write it. */
typedef struct base_type {
  char name[8];
  uint32_t arity;
  operator_kind constant;
  unsigned notations;
} base_type;

static const base_type *find_base_type(const ty *t) {
  static const base_type types[] = {{"int", 0, OP_NUMBER, IN_INT_NOTATIONS},
                                    {"bool", 0, OP_TRUE, IN_ML},
                                    {"unit", 0, OP_UNIT, IN_ML},
                                    {"list", 1, OP_NIL, IN_ML},
                                    {"string", 0, OP_STRING, IN_ML},
                                    {"Nat", 0, OP_NUMBER, IN_CALCULI},
                                    {"Bool", 0, OP_TRUE, IN_GREEK}};
  for (size_t i = 0; t->kind == TY_NAMED && i < sizeof types / sizeof *types; i++)
    if (symbol_is(t->name, types[i].name) && t->args.count == types[i].arity)
      return &types[i];
  return NULL;
}

static term *constant_of(session *s, ty *wanted) {
  term *e = term_operator(s, NO_SPAN, find_base_type(wanted)->constant, NO_TERMS);
  if (e->op == OP_STRING)
    e->name = intern_string(s->ctx, "");
  bool is_annotated = e->op == OP_NIL && s->options.system == SYSTEM_MONO;
  return is_annotated ? term_with_type(s, TERM_ANNOT, NO_SPAN, e, wanted) : e;
}

static term *prove(session *s, hypotheses *h, ty *wanted) {
  spend(s, 1);
  if (wanted->kind == TY_NAMED)
    return constant_of(s, wanted);
  if (wanted->kind == TY_VAR)
    return prove_variable(s, h, wanted);
  return wanted->kind == TY_ARROW ? prove_arrow(s, h, wanted) : prove_product(s, h, wanted);
}

/* Makes the variables rigid, so that unification is equality, and keeps the notations that have all
 * the parts of the type. */
static void prepare(session *s, ty *t, unsigned *notations) {
  spend(s, 1);
  const base_type *base = find_base_type(t);
  if ((t->kind == TY_NAMED && !base) || t->kind == TY_CALL)
    fail(s->ctx, t->loc, msg_type_beyond_inhabit(t->name));
  *notations &= base ? base->notations : t->kind == TY_PRODUCT ? IN_ML : IN_ALL;
  if (!*notations)
    fail(s->ctx, t->loc, msg_notations_mixed());
  t->rigid = t->kind == TY_VAR;
  FOR_EACH (i, t->args)
    prepare(s, t->args.items[i], notations);
}

/* The variables are quantified anyway. Those that are named here come first, in this order. */
static ty_list strip_quantifiers(session *s, ty **written) {
  ty_list quantified = {0};
  for (; (*written)->kind == TY_FORALL; *written = (*written)->args.items[1])
    VEC_PUSH(s->arena, quantified, (*written)->args.items[0]);
  return quantified;
}

static term *close_over(session *s, ty_list variables, term *e) {
  for (uint32_t i = variables.count; i-- > 0;)
    e = term_with_type(s, TERM_TYPE_FUN, NO_SPAN, e, variables.items[i]);
  return e;
}

void course_inhabit(context *ctx, const course_options *options, source *wanted, buffer *out) {
  session *s = begin_session(ctx,
                             &(course_options){.lang = options->lang,
                                               .system = options->system,
                                               .symbols = options->symbols},
                             wanted, out);
  ty *written = read_type(s, wanted);
  if (stops_after_parsing(options))
    return;
  span loc = ctx->at = written->loc;
  ty_list parts = strip_quantifiers(s, &written);
  VEC_PUSH(s->arena, parts, written);
  parts = resolve_first_order(s, ty_product(s, parts))->args;
  unsigned notations = IN_ALL;
  FOR_EACH (i, parts)
    prepare(s, parts.items[i], &notations);
  if (!notation_in(s, notations))
    s->options.lang = notations & IN_MINIML ? LANG_MINIML : LANG_LAMBDA;
  term *found = prove(s, &(hypotheses){0}, VEC_LAST(parts));
  printer *p = new_printer(s, NAME_BY_LETTER);
  if (!found)
    fail(ctx, loc, msg_uninhabited_type(ty_text(p, VEC_LAST(parts), MESSAGE_LIMIT)));
  if (notation_in(s, IN_SYSTEMF))
    found = close_over(s, s->global_variables, found);
  say(s, "%s", term_text(p, found, WHOLE));
}
