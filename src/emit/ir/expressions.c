/* Expressions, with their bindings, cases and arguments. */
#include "emit/ir/emitter.h"

static void write_if_present(emitter *ir, const texpression *e) {
  if (e)
    write_expression(ir, e);
}

static void write_tagged(emitter *ir, const char *tag, const texpression *e) {
  if (!e)
    return;
  open_node(ir->w, tag);
  write_expression(ir, e);
  close_node(ir->w);
}

static void write_expressions(emitter *ir, texpression_list list) {
  FOR_EACH (i, list)
    write_expression(ir, list.items[i]);
}

void write_generalized(emitter *ir, type_list forall, const texpression *e) {
  open_scope(ir, forall);
  write_forall(ir, forall);
  write_expression(ir, e);
  close_scope(ir, forall);
}

void write_bindings(emitter *ir, tbinding_list bindings) {
  FOR_EACH (i, bindings)
    open_scope(ir, bindings.items[i].forall);
  FOR_EACH (i, bindings) {
    const tbinding *b = &bindings.items[i];
    open_node(ir->w, "bind");
    write_forall(ir, b->forall);
    write_flag(ir->w, !b->exhaustive, "partial");
    write_pattern(ir, b->pattern);
    write_expression(ir, b->value);
    close_node(ir->w);
  }
  FOR_EACH (i, bindings)
    close_scope(ir, bindings.items[i].forall);
}

static void write_refinement(emitter *ir, const refinement *r) {
  open_node(ir->w, "refines");
  FOR_EACH (i, r->existentials)
    write_tagged_reference(ir, "exists", r->existentials.items[i]);
  FOR_EACH (i, r->equations) {
    open_inline(ir->w, "equation");
    write_reference(ir, r->equations.items[i].constructor);
    write_type(ir, r->equations.items[i].equals);
    close_node(ir->w);
  }
  close_node(ir->w);
}

static void write_case_parts(emitter *ir, const tcase *c) {
  if (c->refines)
    write_refinement(ir, c->refines);
  write_pattern(ir, c->pattern);
  write_tagged(ir, "when", c->guard);
  write_expression(ir, c->body);
}

static void write_match(emitter *ir, const texpression *e) {
  if (e->kind != Ttry)
    write_word(ir->w, e->tdesc.match.exhaustive ? "exhaustive" : "partial");
  else if (e->tdesc.match.cases.items[0].pattern->kind == TPeffect)
    path_entry(ir, ir->ts->predef.exn); /* the rule of a Ttry speaks of it in any case */
  if (e->kind == Tmatch)
    write_generalized(ir, e->tdesc.match.forall, e->tdesc.match.scrutinee);
  else
    write_if_present(ir, e->tdesc.match.scrutinee);
  FOR_EACH (i, e->tdesc.match.cases) {
    open_node(ir->w, "case");
    write_case_parts(ir, &e->tdesc.match.cases.items[i]);
    close_node(ir->w);
  }
}

void write_parameter_head(emitter *ir, arg_label label, const texpression *default_value,
                          bool exhaustive) {
  write_label(ir, label);
  write_tagged(ir, "default", default_value);
  write_flag(ir->w, !exhaustive, "partial");
}

static void write_function(emitter *ir, const texpression *e) {
  write_parameter_head(ir, e->tdesc.fun.label, e->tdesc.fun.default_value, e->tdesc.fun.exhaustive);
  write_case_parts(ir, e->tdesc.fun.body);
}

void write_argument(emitter *ir, const targument *arg) {
  static const char tags[][10] = {
      [ARG_GIVEN] = "given", [ARG_DEFAULTED] = "defaulted", [ARG_AWAITED] = "awaited"};
  if (arg->state == ARG_GIVEN && !arg->label.name) {
    write_expression(ir, arg->value);
    return;
  }
  open_node(ir->w, tags[arg->state]);
  write_label(ir, arg->label);
  write_if_present(ir, arg->value);
  close_node(ir->w);
}

static void write_use(emitter *ir, const texpression *e) {
  write_reference(ir, e->tdesc.var.path);
  write_instantiation(ir, e->tdesc.var.inst);
  if (e->kind == Top)
    write_symbol(ir->w, value_of(ir->ts, e->tdesc.var.path)->primitive->items[0]);
}

static void write_field_value(emitter *ir, const tfield_value *f) {
  open_node(ir->w, f->value ? "set" : "keep");
  write_field(ir, f->field);
  if (f->value) {
    write_instantiation(ir, f->inst);
    write_generalized(ir, f->forall, f->value);
  }
  close_node(ir->w);
}

static void write_for(emitter *ir, const texpression *e) {
  write_word(ir->w, e->tdesc.for_loop.downward ? "down" : "up");
  write_pattern(ir, e->tdesc.for_loop.index);
  write_expression(ir, e->tdesc.for_loop.from);
  write_expression(ir, e->tdesc.for_loop.to);
  write_expression(ir, e->tdesc.for_loop.body);
}

static void write_local_definition(emitter *ir, const texpression *e) {
  if (e->kind != Topen)
    write_reference(ir, e->tdesc.local.ident)->bound = true;
  if (e->kind != Tletexception)
    write_module(ir, e->tdesc.local.module);
  if (e->kind == Topen)
    write_signature_items(ir, e->tdesc.local.opened->items);
  write_expression(ir, e->tdesc.local.body);
}

static void write_expression_parts(emitter *ir, const texpression *e) {
  switch (e->kind) {
  case Tvar:
  case Top:
  case Tnew:
    write_use(ir, e);
    break;
  case Tconst:
    write_literal(ir, e->tdesc.constant);
    break;
  case Tfun:
    write_function(ir, e);
    break;
  case Tapp:
    write_expression(ir, e->tdesc.app.function);
    FOR_EACH (i, e->tdesc.app.args)
      write_argument(ir, &e->tdesc.app.args.items[i]);
    break;
  case Tlet:
    write_bindings(ir, e->tdesc.let.bindings);
    write_expression(ir, e->tdesc.let.body);
    break;
  case Tfunction:
  case Tmatch:
  case Ttry:
    write_match(ir, e);
    break;
  case Thole:
  case Ttuple:
  case Tarray:
    ir->outgrows_1 |= e->tdesc.array != ARRAY_MUTABLE;
    write_expressions(ir, e->tdesc.items);
    break;
  case Tconstruct:
    write_constructor(ir, e->tdesc.construct.constructor, e->tdesc.construct.inst);
    write_expressions(ir, e->tdesc.construct.args);
    break;
  case Tvariant:
    write_symbol(ir->w, e->tdesc.variant.tag);
    write_if_present(ir, e->tdesc.variant.arg);
    break;
  case Trecord:
    write_tagged(ir, "base", e->tdesc.record.base);
    FOR_EACH (i, e->tdesc.record.fields)
      write_field_value(ir, &e->tdesc.record.fields.items[i]);
    break;
  case Tfield:
  case Tatomic_loc:
    write_expression(ir, e->tdesc.field.record);
    write_field(ir, e->tdesc.field.access->field);
    write_instantiation(ir, e->tdesc.field.access->inst);
    break;
  case Tsetfield:
    write_expression(ir, e->tdesc.field.record);
    write_field_value(ir, e->tdesc.field.access);
    break;
  case Tif:
    write_expression(ir, e->tdesc.conditional.condition);
    write_expression(ir, e->tdesc.conditional.then_branch);
    write_if_present(ir, e->tdesc.conditional.else_branch);
    break;
  case Tsequence:
    write_expression(ir, e->tdesc.sequence.first);
    write_expression(ir, e->tdesc.sequence.second);
    break;
  case Twhile:
    write_expression(ir, e->tdesc.while_loop.condition);
    write_expression(ir, e->tdesc.while_loop.body);
    break;
  case Tfor:
    write_for(ir, e);
    break;
  case Tcoerce:
  case Tassert:
  case Tlazy:
    write_expression(ir, e->tdesc.operand);
    break;
  case Tletmodule:
  case Tletexception:
  case Topen:
    write_local_definition(ir, e);
    break;
  case Tnewtype:
    write_reference(ir, e->tdesc.newtype.ident);
    write_type(ir, e->tdesc.newtype.argument);
    write_expression(ir, e->tdesc.newtype.body);
    break;
  case Tpack:
    write_module(ir, e->tdesc.pack);
    break;
  case Tunreachable:
    break;
  case Textension_constructor:
    write_reference(ir, e->tdesc.var.path);
    break;
  case Tobject:
  case Tsend:
  case Tinstvar:
  case Tsetinstvar:
  case Tcopy:
    write_object_expression(ir, e);
    break;
  case Ttyfun:
    write_bound_variable(ir, e->tdesc.system_f.type);
    write_expression(ir, e->tdesc.system_f.body);
    break;
  case Ttyapp:
    write_expression(ir, e->tdesc.system_f.body);
    write_type(ir, e->tdesc.system_f.type);
    break;
  }
}

static const char *expression_tag(const texpression *e) {
  static const char tags[][16] = {[Tvar] = "Tvar",
                                  [Tconst] = "Tconst",
                                  [Top] = "Top",
                                  [Tfun] = "Tfun",
                                  [Tapp] = "Tapp",
                                  [Tlet] = "Tlet",
                                  [Tfunction] = "Tfunction",
                                  [Tmatch] = "Tmatch",
                                  [Ttry] = "Ttry",
                                  [Ttuple] = "Ttuple",
                                  [Tconstruct] = "Tconstruct",
                                  [Tvariant] = "Tvariant",
                                  [Trecord] = "Trecord",
                                  [Tfield] = "Tfield",
                                  [Tsetfield] = "Tsetfield",
                                  [Tatomic_loc] = "Tatomic",
                                  [Tarray] = "Tarray",
                                  [Tif] = "Tif",
                                  [Tsequence] = "Tsequence",
                                  [Twhile] = "Twhile",
                                  [Tfor] = "Tfor",
                                  [Tcoerce] = "Tcoerce",
                                  [Tassert] = "Tassert",
                                  [Tlazy] = "Tlazy",
                                  [Tletmodule] = "Tletmodule",
                                  [Tletexception] = "Tletexception",
                                  [Topen] = "Topen",
                                  [Tnewtype] = "Tnewtype",
                                  [Tpack] = "Tpack",
                                  [Tobject] = "Tobject",
                                  [Tnew] = "Tnew",
                                  [Tsend] = "Tsend",
                                  [Tinstvar] = "Tinstvar",
                                  [Tsetinstvar] = "Tsetinstvar",
                                  [Tcopy] = "Tcopy",
                                  [Tunreachable] = "Tunreachable",
                                  [Ttyfun] = "Ttyfun",
                                  [Ttyapp] = "Ttyapp",
                                  [Thole] = "Thole",
                                  [Textension_constructor] = "Textension"};
  if (e->kind == Tsend && e->tdesc.send.dispatch != SEND_PUBLIC)
    return e->tdesc.send.dispatch == SEND_SELF ? "Tself" : "Tsuper";
  return e->kind == Tlet && e->tdesc.let.recursive ? "Tletrec" : tags[e->kind];
}

/* `while true` may have any type. It is written as `while true do ... done; assert false`. */
static void write_endless_loop(emitter *ir, const texpression *e) {
  texpression loop = *e, never = *e->tdesc.while_loop.condition, failure = *e, both = *e;
  loop.typ = new_constr0(ir->ts, ir->ts->predef.unit);
  never.typ = new_constr0(ir->ts, ir->ts->predef.bool_);
  never.tdesc.construct.constructor = type_of(ir->ts, ir->ts->predef.bool_)->constructors.items[0];
  failure.kind = Tassert;
  failure.tdesc.operand = &never;
  both.kind = Tsequence;
  both.tdesc.sequence.first = &loop;
  both.tdesc.sequence.second = &failure;
  write_expression(ir, &both);
}

static bool is_endless_loop(emitter *ir, const texpression *e) {
  return e->kind == Twhile && !is_constr(e->typ, ir->ts->predef.unit) &&
         is_constant_constructor(e->tdesc.while_loop.condition, "true");
}

void write_expression(emitter *ir, const texpression *e) {
  guard_depth(ir->w->ctx);
  if (is_endless_loop(ir, e)) {
    write_endless_loop(ir, e);
    return;
  }
  open_located(ir, expression_tag(e), e->loc);
  write_type(ir, e->typ);
  write_expression_parts(ir, e);
  if (ir->annotates && e->ghost)
    write_ghost(ir);
  close_node(ir->w);
}
