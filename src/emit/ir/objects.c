/* Objects and classes: their types, their declarations and their nodes. */
#include "emit/ir/emitter.h"
#include "types/graph/poly.h"
#include "types/graph/row.h"

void write_universal_number(emitter *ir, const type *universal) {
  uint32_t *number = map_get(&ir->universals, universal);
  if (!number) {
    number = NEW(ir->arena, uint32_t);
    *number = ir->universals.count + 1;
    map_put(ir->arena, &ir->universals, universal, number);
  }
  write_int(ir->w, *number);
}

/* Starts (method NAME BINDS? TYPE */
static void open_method(emitter *ir, const symbol *name, type *t) {
  open_inline(ir->w, "method");
  write_symbol(ir->w, name);
  t = repr(t);
  if (t->kind == TYPE_POLY) {
    open_inline(ir->w, "binds");
    for (uint32_t i = 0; i < count_universals(t); i++)
      write_universal_number(ir, universal_at(t, i));
    close_node(ir->w);
    t = t->args[0];
  }
  write_type(ir, t);
}

void write_methods(emitter *ir, type *object) {
  ir->outgrows_1 = true;
  row_field_list methods = fields_in_order(object->head.row);
  FOR_EACH (i, methods) {
    const row_field *field = &methods.items[i];
    if (!field->present)
      continue;
    open_method(ir, field->tag, object->args[field->first]);
    close_node(ir->w);
  }
}

static void write_members(emitter *ir, const class_type *c) {
  open_node(ir->w, "members");
  FOR_EACH (i, c->variables) {
    const class_member *variable = &c->variables.items[i];
    open_inline(ir->w, "variable");
    write_symbol(ir->w, variable->name);
    write_type(ir, variable->type);
    write_word(ir->w, variable->is_mutable ? "mutable" : "immutable");
    write_flag(ir->w, variable->is_virtual, "virtual");
    close_node(ir->w);
  }
  FOR_EACH (i, c->methods) {
    const class_member *method = &c->methods.items[i];
    open_method(ir, method->name, method->type);
    write_flag(ir->w, method->is_private, "private");
    write_flag(ir->w, method->is_virtual, "virtual");
    close_node(ir->w);
  }
  close_node(ir->w);
}

typedef struct type_collector {
  arena *arena;
  type_list *found;
} type_collector;

static void collect_type(void *data, type **place) {
  const type_collector *c = data;
  VEC_PUSH(c->arena, *c->found, *place);
}

static void add_types_of_class(emitter *ir, path *class, type_list *found) {
  for_each_type_in_class_decl(class_of(ir->ts, class), collect_type,
                              &(type_collector){ir->arena, found});
}

void write_class_declaration(emitter *ir, path *p) {
  const class_decl *decl = class_of(ir->ts, p);
  type_list types = {0};
  add_types_of_class(ir, p, &types);
  open_located(ir, p->space == NS_CLASS ? "class" : "class-type", decl->loc);
  write_identity(ir, p);
  write_scheme_variables(ir, NULL, types);
  write_type(ir, p->space == NS_CLASS ? decl->type.type : self_type(ir->ts, &decl->type));
  write_members(ir, &decl->type);
  if (p->space == NS_CLASS && decl->constructor)
    write_tagged_types(ir, "new", &decl->constructor, 1);
  close_node(ir->w);
}

static void write_class(emitter *ir, const tclass *c);

/* The Pvar of `self` or of an ancestor. */
static void write_object_name(emitter *ir, path *name, span loc, type *self) {
  write_pattern(ir, &(tpattern){.kind = TPvar, .loc = loc, .typ = self, .tdesc.var = name});
}

static void write_object_field(emitter *ir, const tclass_field *f, type *self) {
  static const char tags[][16] = {[TFinherit] = "TFinherit",
                                  [TFval] = "TFval",
                                  [TFmethod] = "TFmethod",
                                  [TFinitializer] = "TFinitializer"};
  open_located(ir, tags[f->kind], f->loc);
  switch (f->kind) {
  case TFinherit:
    write_class(ir, f->tdesc.inherit.parent);
    if (f->tdesc.inherit.ancestor)
      write_object_name(ir, f->tdesc.inherit.ancestor,
                        value_of(ir->ts, f->tdesc.inherit.ancestor)->loc, self);
    break;
  case TFval:
    write_symbol(ir->w, f->tdesc.variable->name);
    write_expression(ir, f->value);
    break;
  case TFmethod:
    write_symbol(ir->w, f->tdesc.method.name);
    write_generalized(ir, f->tdesc.method.forall, f->value);
    break;
  case TFinitializer:
    write_expression(ir, f->value);
    break;
  }
  close_node(ir->w);
}

static void write_object_body(emitter *ir, const tobject *object) {
  write_members(ir, &object->type);
  open_node(ir->w, "self");
  write_object_name(ir, object->self, NO_SPAN, object->type.type);
  if (object->pattern)
    write_pattern(ir, object->pattern);
  close_node(ir->w);
  FOR_EACH (i, object->fields)
    write_object_field(ir, &object->fields.items[i], object->type.type);
}

static void write_class_parts(emitter *ir, const tclass *c) {
  switch (c->kind) {
  case TCname:
    write_reference(ir, c->tdesc.name.path);
    write_instantiation(ir, c->tdesc.name.inst);
    return;
  case TCobject:
    write_object_body(ir, c->tdesc.object);
    return;
  case TCapply:
    write_class(ir, c->body);
    FOR_EACH (i, c->tdesc.args)
      write_argument(ir, &c->tdesc.args.items[i]);
    return;
  case TCfun:
    write_parameter_head(ir, c->tdesc.fun.label, c->tdesc.fun.default_value,
                         c->tdesc.fun.exhaustive);
    write_pattern(ir, c->tdesc.fun.pattern);
    break;
  case TClet:
    write_bindings(ir, c->tdesc.let.bindings);
    break;
  case TCconstraint:
    write_members(ir, &c->type);
    break;
  }
  write_class(ir, c->body);
}

static void write_class(emitter *ir, const tclass *c) {
  static const char tags[][16] = {
      [TCname] = "TCname",   [TCobject] = "TCobject", [TCfun] = "TCfun",
      [TCapply] = "TCapply", [TClet] = "TClet",       [TCconstraint] = "TCconstraint"};
  guard_depth(ir->w->ctx);
  open_located(ir, c->kind == TClet && c->tdesc.let.recursive ? "TCletrec" : tags[c->kind], c->loc);
  write_type(ir, c->type.type);
  write_class_parts(ir, c);
  close_node(ir->w);
}

void write_class_bindings(emitter *ir, const titem *item) {
  FOR_EACH (i, item->tdesc.classes)
    open_scope(ir, item->tdesc.classes.items[i].forall);
  FOR_EACH (i, item->tdesc.classes) {
    const tclass_binding *b = &item->tdesc.classes.items[i];
    open_node(ir->w, "implement");
    write_reference(ir, b->ident);
    write_forall(ir, b->forall);
    write_class(ir, b->value);
    close_node(ir->w);
    add_types_of_class(ir, b->ident, &ir->item_types);
  }
  FOR_EACH (i, item->tdesc.classes)
    close_scope(ir, item->tdesc.classes.items[i].forall);
}

static void write_send(emitter *ir, const texpression *e) {
  if (e->tdesc.send.dispatch == SEND_PUBLIC)
    write_expression(ir, e->tdesc.send.object);
  else if (e->tdesc.send.dispatch == SEND_SELF)
    write_reference(ir, e->tdesc.send.self);
  else
    write_reference(ir, e->tdesc.send.object->tdesc.var.path);
  write_symbol(ir->w, e->tdesc.send.method);
  for (uint32_t i = 0; e->tdesc.send.inst && i < e->tdesc.send.inst->count; i++)
    write_type(ir, e->tdesc.send.inst->items[i]);
}

static void write_variables(emitter *ir, const texpression *e) {
  write_reference(ir, e->tdesc.instance.self);
  FOR_EACH (i, e->tdesc.instance.variables) {
    const tassignment *a = &e->tdesc.instance.variables.items[i];
    if (e->kind == Tcopy)
      open_node(ir->w, "override");
    write_symbol(ir->w, a->variable->name);
    if (a->value)
      write_expression(ir, a->value);
    if (e->kind == Tcopy)
      close_node(ir->w);
  }
}

void write_object_expression(emitter *ir, const texpression *e) {
  ir->outgrows_1 = true;
  if (e->kind == Tobject)
    write_object_body(ir, e->tdesc.object);
  else if (e->kind == Tsend)
    write_send(ir, e);
  else
    write_variables(ir, e);
}
