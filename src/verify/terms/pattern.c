/* Patterns. Their binders are gathered, and the caller brings them into scope. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/modules/rules.h"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

static void variable(verifier *v, pattern_state *p, node *n) {
  cursor ahead = n->parts;
  symbol *name = vf_take_string(&ahead);
  const token *id = vf_take_kind(&ahead, TOKEN_INT);
  void **slot = vf_numbered(v, id);
  if (!*slot) {
    decl *d = *slot = NEW(v->arena, decl);
    *d = (decl){VALUES, ORIGIN_LOCAL, .has_local = true, .id = (uint32_t)id->number, .name = name};
  }
  decl *d = vf_read_reference(v, &n->parts, VALUES);
  VEC_PUSH(v->scratch, p->binders, (binder){n->at, d, {p->forall, n->type}});
}

/* Checks a part of a pattern that is polymorphic in more variables, which the innermost scope
 * binds, and closes that scope. */
static type *polymorphic_part(verifier *v, pattern_state *p, cursor *c, type_list variables,
                              type *wanted) {
  const quantifier *outer = p->forall;
  if (variables.count)
    p->forall = vf_quantifier(v, variables, outer);
  type *t = vf_pattern(v, p, c, wanted);
  p->forall = outer;
  vf_close_scope(v);
  return t;
}

static void alias(verifier *v, pattern_state *p, node *n) {
  cursor *c = &n->parts;
  const token *aliased = c->next;
  vf_pattern(v, p, c, n->type);
  type_list variables = vf_read_forall(v, c);
  if (!next_is(c, W_Pvar))
    vf_expected(v->dump, vf_take(c), "a Pvar");
  const token *name = c->next;
  vf_open_scope(v);
  vf_bind_variables(v, n->at, variables);
  type *t = polymorphic_part(v, p, c, variables, NULL);
  if (!vf_fits(v, aliased, t))
    vf_refuse(v, name, msg_ir_alias_type(vf_show_type(v, t)));
}

static void constant(verifier *v, pattern_state *p, node *n) {
  (void)p;
  vf_check_literal(v, n);
}

static void range(verifier *v, pattern_state *p, node *n) {
  (void)p;
  vf_expect_predefined(v, n->at, n->type, W_char);
  uint32_t low = vf_take_int(&n->parts), high = vf_take_int(&n->parts);
  if (low > high || high > UINT8_MAX)
    vf_refuse(v, n->at, msg_ir_bad_range());
}

static void tuple(verifier *v, pattern_state *p, node *n) {
  type *t = vf_expect_form(v, n->at, n->type, TYPE_TUPLE);
  for (uint32_t i = 0; i < t->arity; i++)
    vf_pattern(v, p, &n->parts, t->args[i]);
}

static void construct(verifier *v, pattern_state *p, node *n) {
  constructor_use use = vf_take_constructor(v, &n->parts);
  const constructor *k = use.constructor;
  if (k->gadt)
    vf_reveal(v, p, n, use);
  else
    vf_expect(v, n->at, n->type, vf_substitute(v, use.inst, k->result));
  FOR_EACH (i, k->args)
    vf_pattern(v, p, &n->parts, vf_substitute(v, use.inst, k->args.items[i]));
}

static bool allows(verifier *v, const type *tag, type *argument) {
  for (uint32_t i = 0; argument && i < tag->arity; i++)
    if (vf_equal(v, tag->args[i], argument))
      return true;
  return !argument && (tag->detail & TAG_CONSTANT);
}

static void variant(verifier *v, pattern_state *p, node *n) {
  type *row = vf_row(v, n->type);
  symbol *name = vf_take_string(&n->parts);
  type *argument = more(&n->parts) ? vf_pattern(v, p, &n->parts, NULL) : NULL;
  type *tag = row ? vf_find_tag(row, name) : NULL;
  bool never_matches = row && (row->detail & ROW_CLOSED || vf_head(v, n->type)->kind == TYPE_FIXED);
  if (tag ? !allows(v, tag, argument) : !never_matches)
    vf_refuse(v, n->at, msg_ir_tag_type(vf_show_type(v, n->type)));
}

static void record(verifier *v, pattern_state *p, node *n) {
  uint32_t next_index = 0;
  do {
    cursor c = vf_take_list(&n->parts, W_get);
    decl *owner;
    const field *f = vf_take_field(v, &c, &owner);
    uint32_t index = (uint32_t)(f - owner->stated->fields.items);
    if (index < next_index)
      vf_refuse(v, c.list, msg_ir_pattern_fields());
    next_index = index + 1;
    scheme s = vf_open_field(v, &c, owner, f, n->type);
    if (f->is_atomic && !next_is(&c, W_Pany))
      vf_refuse(v, c.list, msg_ir_atomic_in_pattern());
    polymorphic_part(v, p, &c, s.forall ? s.forall->variables : (type_list){0}, s.type);
    vf_finish(&c);
  } while (more(&n->parts));
}

static void array(verifier *v, pattern_state *p, node *n) {
  type *element = vf_element_type(v, n);
  while (more(&n->parts))
    vf_pattern(v, p, &n->parts, element);
}

static void suspension(verifier *v, pattern_state *p, node *n) {
  vf_pattern(v, p, &n->parts, vf_expect_predefined(v, n->at, n->type, W_lazy_t)->args[0]);
}

static void unpack(verifier *v, pattern_state *p, node *n) {
  decl *d = vf_read_reference(v, &n->parts, MODULES);
  type *package = vf_expect_form(v, n->at, n->type, TYPE_PACKAGE);
  if (d->origin != ORIGIN_LOCAL)
    vf_refuse(v, n->at, msg_ir_unpacks_non_local());
  vf_check_declaration(v, d);
  vf_expect_included(v, n->at, vf_unpacked(v, package), d->stated->module_type);
  VEC_PUSH(v->scratch, p->binders, (binder){n->at, d, {0}});
}

/* The right side's binders, from `middle` on, must repeat the left's. They are then dropped. */
static void merge_binders(verifier *v, pattern_state *p, const token *at, uint32_t first,
                          uint32_t middle) {
  map right = {0};
  for (uint32_t i = middle; i < p->binders.count; i++)
    map_put(v->scratch, &right, p->binders.items[i].decl, &p->binders.items[i]);
  bool same = p->binders.count - middle == middle - first;
  for (uint32_t i = first; same && i < middle; i++) {
    const binder *a = &p->binders.items[i], *b = map_get(&right, a->decl);
    same = b != NULL;
    if (!b || !a->scheme.type)
      continue;
    if (a->scheme.forall == b->scheme.forall)
      vf_expect(v, b->at, b->scheme.type, a->scheme.type);
    else if (!vf_more_general(v, b->scheme, NULL, a->scheme, NULL))
      vf_refuse(v, b->at, msg_ir_or_pattern_types(vf_show_type(v, a->scheme.type)));
  }
  if (!same)
    vf_refuse(v, at, msg_ir_or_pattern_ids());
  p->binders.count = middle;
}

static bool side(verifier *v, pattern_state *p, node *n, bool catches) {
  uint32_t equations = v->equations.count;
  if (catches)
    catches = vf_catching_pattern(v, p, &n->parts, n->type);
  else
    vf_pattern(v, p, &n->parts, n->type);
  vf_retract(v, equations);
  return catches;
}

static bool both_sides(verifier *v, pattern_state *p, node *n, bool catches) {
  uint32_t first = p->binders.count;
  bool left = side(v, p, n, catches);
  uint32_t middle = p->binders.count;
  bool right = side(v, p, n, catches);
  merge_binders(v, p, n->at, first, middle);
  return left || right;
}

static void either(verifier *v, pattern_state *p, node *n) {
  both_sides(v, p, n, false);
}

typedef void (*rule)(verifier *v, pattern_state *p, node *n);

type *vf_pattern(verifier *v, pattern_state *p, cursor *c, type *wanted) {
  static const rule rules[WORD_COUNT] = {
      [W_Pvar] = variable, [W_Palias] = alias,         [W_Pconst] = constant,  [W_Prange] = range,
      [W_Ptuple] = tuple,  [W_Pconstruct] = construct, [W_Pvariant] = variant, [W_Precord] = record,
      [W_Parray] = array,  [W_Plazy] = suspension,     [W_Punpack] = unpack,   [W_Por] = either};
  if (more(c) && !rules[c->next->word] && c->next->word != W_Pany)
    vf_expected(v->dump, c->next, "the pattern of a value");
  node n = vf_take_node(v, c);
  if (wanted)
    vf_expect(v, n.at, n.type, wanted);
  if (n.at->word != W_Pany)
    rules[n.at->word](v, p, &n);
  vf_finish(&n.parts);
  return n.type;
}

bool vf_catching_pattern(verifier *v, pattern_state *p, cursor *c, type *wanted) {
  if (!next_is(c, W_Por) && !next_is(c, W_Pexception)) {
    vf_pattern(v, p, c, wanted);
    return false;
  }
  node n = vf_take_node(v, c);
  vf_expect(v, n.at, n.type, wanted);
  bool catches = true;
  const token *operand = n.parts.next;
  if (n.at->word == W_Por)
    catches = both_sides(v, p, &n, true);
  else
    vf_expect_predefined(v, operand, vf_pattern(v, p, &n.parts, NULL), W_exn);
  vf_finish(&n.parts);
  return catches;
}
