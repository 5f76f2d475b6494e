/* `let rec`. Core has it for functions only, so a group is built in steps:
 *
 *   1. Each value that will be a block gets an empty one. Each that will be a function, but is not
 *      written as one, gets a cell.
 *   2. The other values are evaluated. The typing rules keep them from looking into the group.
 *   3. The functions are defined. One that has a cell passes its argument to what the cell holds.
 *   4. The values of step 1 are evaluated, and are copied into their blocks or stored in their
 *      cells. */
#include "lower/expression/expressions.h"
#include "lower/module/modules.h"

typedef enum outline_kind {
  WILL_BE_OTHER,
  WILL_BE_BLOCK,
  WILL_BE_CLOSURE,
  IS_FUNCTION
} outline_kind;

/* What is known of a value before it is evaluated. */
typedef struct outline {
  outline_kind kind;
  uint32_t tag, size;
} outline;

typedef struct member {
  const tbinding *binding;
  path *name; /* or NULL */
  outline outline;
  core_var *var;
  core_atom room; /* its block or its cell */
} member;

typedef VEC(member) member_list;

static outline outline_of(lowering *l, map *locals, const texpression *e);

static outline block_outline(uint32_t tag, uint32_t size) {
  return (outline){size ? WILL_BE_BLOCK : WILL_BE_OTHER, tag, size};
}

static bool is_constant(lowering *l, const texpression *e) {
  guard_depth(l->ctx);
  if (e->kind == Tvariant)
    return !e->tdesc.variant.arg || is_constant(l, e->tdesc.variant.arg);
  if (e->kind != Ttuple && (e->kind != Tconstruct || e->tdesc.construct.constructor->extension))
    return e->kind == Tconst;
  texpression_list parts = e->kind == Ttuple ? e->tdesc.items : e->tdesc.construct.args;
  FOR_EACH (i, parts)
    if (!is_constant(l, parts.items[i]))
      return false;
  return true;
}

static outline record_outline(lowering *l, map *locals, const texpression *e, uint32_t tag) {
  const tfield_value *last = &VEC_LAST(e->tdesc.record.fields);
  if (is_unboxed_field(l, last->field))
    return last->value ? outline_of(l, locals, last->value) : (outline){0};
  return block_outline(tag, field_index(VEC_LAST(last->field->record->fields)) + 1);
}

static outline constructor_outline(lowering *l, map *locals, const texpression *e) {
  const constructor_decl *c = e->tdesc.construct.constructor;
  texpression_list args = e->tdesc.construct.args;
  uint32_t tag = c->extension ? 0 : c->tag;
  if (c->inline_record && args.items[0]->kind == Trecord)
    return record_outline(l, locals, args.items[0], tag);
  if (c->inline_record || is_unboxed(l, c))
    return outline_of(l, locals, args.items[0]);
  return block_outline(tag, args.count + (args.count && c->extension));
}

static outline application_outline(lowering *l, const texpression *e) {
  FOR_EACH (i, e->tdesc.app.args)
    if (e->tdesc.app.args.items[i].state == ARG_AWAITED)
      return (outline){.kind = WILL_BE_CLOSURE};
  const texpression *f = e->tdesc.app.function;
  bool is_ref = f->kind == Top && e->tdesc.app.args.count == 1 &&
                symbol_is(value_of(l->ts, f->tdesc.var.path)->primitive->items[0], "%makemutable");
  return block_outline(0, is_ref);
}

static outline let_outline(lowering *l, map *locals, const texpression *e) {
  FOR_EACH (i, e->tdesc.let.bindings) {
    const tbinding *b = &e->tdesc.let.bindings.items[i];
    outline found = outline_of(l, locals, b->value);
    if (b->pattern->kind == TPvar)
      map_put(l->b->arena, locals, b->pattern->tdesc.var,
              arena_copy(l->b->arena, &found, sizeof found));
  }
  return outline_of(l, locals, e->tdesc.let.body);
}

static outline lazy_outline(const texpression *operand) {
  return block_outline(is_forced_at_once(operand) ? TAG_FORWARD : TAG_LAZY,
                       operand->kind != Tconst);
}

static outline outline_of(lowering *l, map *locals, const texpression *e) {
  if (is_constant(l, e))
    return (outline){0};
  switch (e->kind) {
  case Tvar: {
    const outline *known = map_get(locals, e->tdesc.var.path);
    return known ? *known : (outline){0};
  }
  case Tlet:
    return let_outline(l, locals, e);
  case Tsequence:
    return outline_of(l, locals, e->tdesc.sequence.second);
  case Tletmodule:
  case Tletexception:
  case Topen:
    return outline_of(l, locals, e->tdesc.local.body);
  case Tcoerce:
    return outline_of(l, locals, e->tdesc.operand);
  case Tnewtype:
    return outline_of(l, locals, e->tdesc.newtype.body);
  case Tfun:
  case Tfunction:
    return (outline){.kind = WILL_BE_CLOSURE};
  case Tapp:
    return application_outline(l, e);
  case Ttuple:
  case Tarray:
    return block_outline(0, e->tdesc.items.count);
  case Tvariant:
    return block_outline(0, 2);
  case Tconstruct:
    return constructor_outline(l, locals, e);
  case Trecord:
    return record_outline(l, locals, e, 0);
  case Tlazy:
    return lazy_outline(e->tdesc.operand);
  case Tpack: {
    uint32_t size;
    return package_size(l, e, &size) ? block_outline(0, size) : (outline){.kind = WILL_BE_CLOSURE};
  }
  default:
    return (outline){0};
  }
}

static core_atom empty_block(builder *b, uint32_t tag, uint32_t size) {
  return bind_expr(b, block_expr(b, tag, BLOCK_MUTABLE, NULL, size), REP_BLOCK);
}

/* Until step 2 comes to it, another value can only be mentioned by code that never runs. */
static member make_room(lowering *l, const tbinding *b) {
  const tpattern *p = b->pattern;
  member m = {b, bound_variable(b), .room = UNIT_ATOM};
  m.outline =
      as_function(b->value) ? (outline){.kind = IS_FUNCTION} : outline_of(l, &(map){0}, b->value);
  l->b->loc = p->loc;
  if (!m.name)
    m.outline.kind = WILL_BE_OTHER;
  else if (m.outline.kind == WILL_BE_BLOCK)
    m.room = empty_block(l->b, m.outline.tag, m.outline.size);
  else if (m.outline.kind == WILL_BE_CLOSURE)
    m.room = empty_block(l->b, 0, 1);
  if (m.name)
    define_name(l, m.name, m.outline.kind == WILL_BE_BLOCK ? m.room : UNIT_ATOM, p->loc);
  return m;
}

static core_atom evaluate(lowering *l, const member *m, bool is_item) {
  core_expr *value = lower_definition(l, m->binding->value, m->name, is_item);
  l->b->loc = m->binding->value->loc;
  return bind_expr(l->b, value, rep_of(l, m->binding->value->typ));
}

static core_expr *forwarder(builder *b, core_atom cell) {
  sequence s;
  core_function *f = open_function(b, &s);
  core_atom argument = add_param(b, f, REP_ANY);
  core_atom target = bind_expr(b, field_expr(b, cell, 0), REP_FUNCTION);
  return close_function(b, f, apply_expr(b, target, &argument, 1));
}

static void add_twins(lowering *l, member_list members, var_list *group) {
  map twins = {0};
  FOR_EACH (i, members) {
    const member *m = &members.items[i];
    if (m->outline.kind != IS_FUNCTION || !m->binding->is_tail_mod_cons ||
        !has_feature(l->ctx, FEATURE_TAIL_MOD_CONS))
      continue;
    VEC_PUSH(l->b->arena, *group, lower_twin(l, as_function(m->binding->value)));
    map_put(l->b->arena, &twins, m->var, VEC_LAST(*group));
  }
  FOR_EACH (i, members)
    if (members.items[i].var && map_get(&twins, members.items[i].var))
      use_twins(l->b, &twins, members.items[i].var);
}

static void define_group(lowering *l, member_list members, bool are_items) {
  var_list group = {0};
  FOR_EACH (i, members) {
    member *m = &members.items[i];
    if (m->outline.kind >= WILL_BE_CLOSURE)
      VEC_PUSH(l->b->arena, group,
               m->var = declare_name(l, m->name, REP_FUNCTION, m->binding->pattern->loc));
  }
  FOR_EACH (i, members) {
    const member *m = &members.items[i];
    if (m->var)
      m->var->definition = m->outline.kind == IS_FUNCTION
                               ? lower_definition(l, m->binding->value, m->name, are_items)
                               : forwarder(l->b, m->room);
  }
  add_twins(l, members, &group);
  define_functions(l->b, group);
}

static void fill_room(lowering *l, const member *m, bool is_item) {
  builder *b = l->b;
  core_atom value = evaluate(l, m, is_item);
  if (m->outline.kind == WILL_BE_CLOSURE)
    discard(b, set_field_expr(b, m->room, 0, value));
  for (uint32_t i = 0; i < m->outline.size; i++)
    discard(b, set_field_expr(b, m->room, i, bind_expr(b, field_expr(b, value, i), REP_ANY)));
}

void lower_recursive_bindings(lowering *l, tbinding_list bindings, bool are_items) {
  member_list members;
  VEC_INIT(l->b->arena, members, bindings.count);
  FOR_EACH (i, bindings)
    members.items[i] = make_room(l, &bindings.items[i]);
  FOR_EACH (i, members) {
    const member *m = &members.items[i];
    core_atom value = m->outline.kind == WILL_BE_OTHER ? evaluate(l, m, are_items) : UNIT_ATOM;
    if (m->outline.kind == WILL_BE_OTHER && m->name)
      define_name(l, m->name, value, m->binding->pattern->loc);
  }
  define_group(l, members, are_items);
  FOR_EACH (i, members)
    if (members.items[i].outline.kind == WILL_BE_BLOCK ||
        members.items[i].outline.kind == WILL_BE_CLOSURE)
      fill_room(l, &members.items[i], are_items);
}
