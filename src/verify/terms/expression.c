/* Expressions: the choice of rule, and the rules that need no file of their own. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/modules/rules.h"
#include "verify/objects/objects.h"
#include "verify/read/tables.h"
#include "verify/terms/rules.h"
#include "verify/types/types.h"

bool vf_operand(verifier *v, cursor *c, type *wanted) {
  checked e = vf_expression(v, c);
  vf_expect(v, e.at, e.type, wanted);
  return e.is_value;
}

static bool predefined_operand(verifier *v, cursor *c, word name) {
  checked e = vf_expression(v, c);
  vf_expect_predefined(v, e.at, e.type, name);
  return e.is_value;
}

/*  x : ∀α. T
 *  -----------
 *  x [U] : T[U/α] */
static bool variable(verifier *v, node *n) {
  decl *d = vf_read_reference(v, &n->parts, VALUES);
  vf_check_path(v, n->at, d);
  scheme s = d->pattern.type ? d->pattern : (scheme){d->stated->forall, d->stated->type};
  substitution inst = vf_take_inst(v, &n->parts, s.forall);
  vf_check_tied(v, n->at, inst);
  vf_expect(v, n->at, n->type, vf_instance(v, n->at, s, inst, d->is_unfinished));
  const token *primitive = d->pattern.type ? NULL : d->stated->primitive;
  if ((n->at->word == W_Top) != (primitive != NULL))
    vf_refuse(v, n->at, msg_ir_wrong_variable_node());
  if (primitive && vf_take_string(&n->parts) != primitive[2].text)
    vf_refuse(v, n->at, msg_ir_wrong_primitive(vf_show_path(v, d)));
  return true;
}

static bool constant(verifier *v, node *n) {
  vf_check_literal(v, n);
  return true;
}

/* The node's type was read outside the scope, so nothing that the node binds escapes in it. */
static bool local_definition(verifier *v, node *n) {
  word tag = n->at->word;
  bool is_value;
  vf_open_scope(v);
  if (tag == W_Tletmodule)
    is_value = vf_module_binding(v, &n->parts, NULL);
  else if (tag == W_Topen)
    is_value = vf_included_module(v, &n->parts);
  else
    is_value = vf_bindings(v, &n->parts, tag == W_Tletrec);
  is_value &= vf_operand(v, &n->parts, n->type);
  vf_close_scope(v);
  return is_value;
}

static bool local_exception(verifier *v, node *n) {
  vf_open_scope(v);
  vf_define_extension(v, n->at, vf_read_reference(v, &n->parts, EXTENSIONS));
  vf_operand(v, &n->parts, n->type);
  vf_close_scope(v);
  return false;
}

static bool try_with(verifier *v, node *n) {
  vf_operand(v, &n->parts, n->type);
  if (!v->predefined[W_exn])
    vf_refuse(v, n->at, msg_ir_no_exn());
  type *exn = vf_con(v, v->predefined[W_exn], (type_list){0});
  vf_cases(v, &n->parts, (case_types){.matched = exn, .result = n->type, .handles = true});
  return false;
}

static bool tuple(verifier *v, node *n) {
  type *t = vf_expect_form(v, n->at, n->type, TYPE_TUPLE);
  bool is_value = true;
  for (uint32_t i = 0; i < t->arity; i++)
    is_value &= vf_operand(v, &n->parts, t->args[i]);
  return is_value;
}

static bool array(verifier *v, node *n) {
  type *element = vf_element_type(v, n);
  bool is_empty = !more(&n->parts);
  while (more(&n->parts))
    vf_operand(v, &n->parts, element);
  return is_empty;
}

static bool conditional(verifier *v, node *n) {
  predefined_operand(v, &n->parts, W_boolean);
  bool is_value = vf_operand(v, &n->parts, n->type);
  if (more(&n->parts))
    return vf_operand(v, &n->parts, n->type) && is_value;
  vf_expect_predefined(v, n->at, n->type, W_unit);
  return is_value;
}

static bool sequence(verifier *v, node *n) {
  vf_expression(v, &n->parts);
  return vf_operand(v, &n->parts, n->type);
}

static bool while_loop(verifier *v, node *n) {
  vf_expect_predefined(v, n->at, n->type, W_unit);
  predefined_operand(v, &n->parts, W_boolean);
  vf_expression(v, &n->parts);
  return false;
}

static bool for_loop(verifier *v, node *n) {
  cursor *c = &n->parts;
  pattern_state index = {0};
  vf_expect_predefined(v, n->at, n->type, W_unit);
  vf_take_either(c, W_up, W_down);
  if (!next_is(c, W_Pvar) && !next_is(c, W_Pany))
    vf_expected(v->dump, vf_take(c), "a Pvar or a Pany");
  const token *at = c->next;
  vf_expect_predefined(v, at, vf_pattern(v, &index, c, NULL), W_int);
  predefined_operand(v, c, W_int);
  predefined_operand(v, c, W_int);
  vf_open_scope(v);
  vf_bind_pattern(v, &index);
  vf_expression(v, c);
  vf_close_scope(v);
  return false;
}

static bool coercion(verifier *v, node *n) {
  checked e = vf_expression(v, &n->parts);
  if (!vf_subtype(v, e.type, n->type))
    vf_refuse(v, n->at, msg_ir_not_a_subtype(vf_show_type(v, e.type), vf_show_type(v, n->type)));
  return e.is_value;
}

/* Of an expression that is already checked. */
static bool is_false(verifier *v, const token *e) {
  if (!is_list(e, W_Tconstruct))
    return false;
  cursor c = vf_inside(v->dump, after(e + 2));
  return symbol_is(vf_take_string(&c), "false");
}

static bool assertion(verifier *v, node *n) {
  const token *operand = n->parts.next;
  bool is_value = predefined_operand(v, &n->parts, W_boolean);
  if (!is_false(v, operand))
    vf_expect_predefined(v, n->at, n->type, W_unit);
  return is_value;
}

static bool suspension(verifier *v, node *n) {
  return vf_operand(v, &n->parts, vf_expect_predefined(v, n->at, n->type, W_lazy_t)->args[0]);
}

static bool pack(verifier *v, node *n) {
  checked_module m = vf_module(v, &n->parts, NULL);
  if (!vf_packs(v, m.path, vf_expect_form(v, n->at, n->type, TYPE_PACKAGE)))
    vf_refuse(v, m.at, msg_ir_wrong_package(vf_show_type(v, n->type)));
  return m.is_value;
}

static bool extension_constructor(verifier *v, node *n) {
  vf_check_path(v, n->at, vf_read_reference(v, &n->parts, EXTENSIONS));
  vf_expect_predefined(v, n->at, n->type, W_extension_constructor);
  return true;
}

static bool unreachable(verifier *v, node *n) {
  vf_refuse(v, n->at, msg_ir_misplaced_unreachable());
}

typedef bool (*rule)(verifier *v, node *n);

static rule rule_for(word tag) {
  static const rule rules[WORD_COUNT] = {
      [W_Tvar] = variable,
      [W_Top] = variable,
      [W_Tconst] = constant,
      [W_Tfun] = vf_fun,
      [W_Tfunction] = vf_function,
      [W_Tapp] = vf_apply,
      [W_Tlet] = local_definition,
      [W_Tletrec] = local_definition,
      [W_Tmatch] = vf_match,
      [W_Ttry] = try_with,
      [W_Ttuple] = tuple,
      [W_Tconstruct] = vf_construct,
      [W_Tvariant] = vf_variant,
      [W_Trecord] = vf_record,
      [W_Tfield] = vf_get_field,
      [W_Tsetfield] = vf_set_field,
      [W_Tatomic] = vf_atomic_location,
      [W_Tarray] = array,
      [W_Tif] = conditional,
      [W_Tsequence] = sequence,
      [W_Twhile] = while_loop,
      [W_Tfor] = for_loop,
      [W_Tcoerce] = coercion,
      [W_Tassert] = assertion,
      [W_Tlazy] = suspension,
      [W_Tletmodule] = local_definition,
      [W_Tletexception] = local_exception,
      [W_Topen] = local_definition,
      [W_Tnewtype] = vf_newtype,
      [W_Tpack] = pack,
      [W_Tobject] = vf_object,
      [W_Tnew] = vf_new,
      [W_Tsend] = vf_send,
      [W_Tself] = vf_send_within,
      [W_Tsuper] = vf_send_within,
      [W_Tinstvar] = vf_get_variable,
      [W_Tsetinstvar] = vf_set_variable,
      [W_Tcopy] = vf_copy,
      [W_Tunreachable] = unreachable,
      [W_Textension] = extension_constructor,
      [W_Ttyfun] = vf_type_abstraction,
      [W_Ttyapp] = vf_type_application,
  };
  return rules[tag];
}

checked vf_expression(verifier *v, cursor *c) {
  if (more(c) && !rule_for(c->next->word))
    vf_expected(v->dump, c->next, "an expression");
  node n = vf_take_node(v, c);
  bool is_value = rule_for(n.at->word)(v, &n);
  vf_finish(&n.parts);
  return (checked){n.at, n.type, is_value};
}
