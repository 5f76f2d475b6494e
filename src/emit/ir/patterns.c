/* Patterns, and the literals, constructors and fields that they share with expressions. */
#include "emit/ir/emitter.h"

void write_literal(emitter *ir, literal value) {
  static const char tags[][10] = {[LITERAL_INT] = "int",       [LITERAL_INT32] = "int32",
                                  [LITERAL_INT64] = "int64",   [LITERAL_NATIVEINT] = "nativeint",
                                  [LITERAL_CHAR] = "char",     [LITERAL_FLOAT] = "float",
                                  [LITERAL_STRING] = "string", [LITERAL_FORMAT] = "format"};
  open_inline(ir->w, tags[value.kind]);
  switch (value.kind) {
  case LITERAL_INT:
  case LITERAL_INT32:
  case LITERAL_INT64:
  case LITERAL_NATIVEINT:
    write_wide_int(ir->w, value.integer);
    break;
  case LITERAL_CHAR:
    write_int(ir->w, value.integer);
    break;
  case LITERAL_FLOAT:
    write_string(ir->w, float_digits(ir->arena, value));
    break;
  case LITERAL_STRING:
  case LITERAL_FORMAT:
    write_bytes(ir->w, value.text, value.length);
    break;
  }
  close_node(ir->w);
}

static void write_member(emitter *ir, const char *tag, symbol *name, path *owner, uint32_t index) {
  open_inline(ir->w, tag);
  write_symbol(ir->w, name);
  write_int(ir->w, path_entry(ir, owner)->number);
  write_int(ir->w, index);
  note_inside_used(ir, owner);
  close_node(ir->w);
}

void write_constructor(emitter *ir, const constructor_decl *c, instantiation inst) {
  if (c->extension)
    write_tagged_reference(ir, "ext", c->extension);
  else
    write_member(ir, "tag", c->name, c->owner, c->tag);
  write_instantiation(ir, inst);
}

void write_field(emitter *ir, const field_decl *f) {
  write_member(ir, "field", f->name, f->owner, f->index);
}

static void write_patterns(emitter *ir, tpattern_list patterns) {
  FOR_EACH (i, patterns)
    write_pattern(ir, patterns.items[i]);
}

static void write_polymorphic_part(emitter *ir, type_list forall, const tpattern *p) {
  forall = write_pattern_forall(ir, forall, p->typ);
  write_pattern(ir, p);
  close_pattern_forall(ir, forall);
}

static void write_alias(emitter *ir, const tpattern *p) {
  path *var = p->tdesc.alias.var;
  span loc = value_of(ir->ts, var)->loc;
  tpattern binder = {.kind = TPvar,
                     .loc = span_contains(p->loc, loc) ? loc : p->loc,
                     .typ = p->tdesc.alias.var_type,
                     .tdesc.var = var};
  write_pattern(ir, p->tdesc.alias.body);
  write_polymorphic_part(ir, p->tdesc.alias.forall, &binder);
}

static void write_field_pattern(emitter *ir, const tfield_pattern *f) {
  open_node(ir->w, "get");
  write_field(ir, f->field);
  write_instantiation(ir, f->inst);
  if (f->field->universals.count) {
    write_polymorphic_part(ir, f->forall, f->value);
  } else {
    write_forall(ir, f->forall);
    write_pattern(ir, f->value);
  }
  close_node(ir->w);
}

static void write_pattern_parts(emitter *ir, const tpattern *p) {
  switch (p->kind) {
  case TPvar:
    write_reference(ir, p->tdesc.var)->bound = true;
    break;
  case TPunpack:
    write_reference(ir, p->tdesc.var);
    break;
  case TPalias:
    write_alias(ir, p);
    break;
  case TPconst:
    write_literal(ir, p->tdesc.constant);
    break;
  case TPrange:
    write_int(ir->w, p->tdesc.range.low);
    write_int(ir->w, p->tdesc.range.high);
    break;
  case TPany:
  case TPtuple:
  case TParray:
    ir->outgrows_1 |= p->tdesc.array != ARRAY_MUTABLE;
    write_patterns(ir, p->tdesc.items);
    break;
  case TPconstruct:
    write_constructor(ir, p->tdesc.construct.constructor, p->tdesc.construct.inst);
    write_patterns(ir, p->tdesc.construct.args);
    break;
  case TPvariant:
    write_symbol(ir->w, p->tdesc.variant.tag);
    if (p->tdesc.variant.arg)
      write_pattern(ir, p->tdesc.variant.arg);
    break;
  case TPrecord:
    FOR_EACH (i, p->tdesc.fields)
      write_field_pattern(ir, &p->tdesc.fields.items[i]);
    break;
  case TPor:
    write_pattern(ir, p->tdesc.either.left);
    write_pattern(ir, p->tdesc.either.right);
    break;
  case TPeffect:
    ir->outgrows_1 = true;
    write_reference(ir, p->tdesc.effect.answer);
    write_pattern(ir, p->tdesc.effect.performed);
    write_pattern(ir, p->tdesc.effect.continuation);
    break;
  case TPlazy:
  case TPexception:
    write_pattern(ir, p->tdesc.operand);
    break;
  }
}

void write_pattern(emitter *ir, const tpattern *p) {
  static const char tags[][12] = {[TPany] = "Pany",
                                  [TPvar] = "Pvar",
                                  [TPalias] = "Palias",
                                  [TPconst] = "Pconst",
                                  [TPrange] = "Prange",
                                  [TPtuple] = "Ptuple",
                                  [TPconstruct] = "Pconstruct",
                                  [TPvariant] = "Pvariant",
                                  [TPrecord] = "Precord",
                                  [TParray] = "Parray",
                                  [TPor] = "Por",
                                  [TPlazy] = "Plazy",
                                  [TPunpack] = "Punpack",
                                  [TPexception] = "Pexception",
                                  [TPeffect] = "Peffect"};
  guard_depth(ir->w->ctx);
  open_located(ir, p->is_hole ? "Phole" : tags[p->kind], p->loc);
  write_type(ir, p->typ);
  write_pattern_parts(ir, p);
  if (ir->annotates && p->ghost)
    write_ghost(ir);
  close_node(ir->w);
}
