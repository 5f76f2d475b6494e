/* Types: small ones inline, and the others once, in the table of types. */
#include "emit/ir/emitter.h"
#include "types/graph/row.h"

/* The most nodes that an inline type has. It also bounds the work of finding that out. */
enum { INLINE_NODES = 24 };

static void write_structure(emitter *ir, type *t, bool small);

static bool is_word(const type *t) {
  return t->kind == TYPE_VAR || (has_row(t) && is_variable(t));
}

bool is_recent_form(const type *t) {
  return t->kind == TYPE_OBJECT || (t->kind == TYPE_TUPLE && t->head.labels);
}

static bool is_leaf(const type *t) {
  return (t->kind == TYPE_CONSTR) & !t->arity; /* a branch here would be hard to predict */
}

/* What is left of `budget` after counting what is below the representative `t`, as a tree; negative
 * when it runs out. */
static int count_down(const type *t, int budget) {
  if (has_row(t) && is_variable(t))
    return budget;
  budget -= (int)t->arity + (has_row(t) ? (int)t->head.row->fields.count : 0);
  for (uint32_t i = 0; i < t->arity && budget >= 0; i++) {
    const type *part = repr(t->args[i]);
    if (part->arity || has_row(part))
      budget = count_down(part, budget);
  }
  return budget;
}

static bool has_own_word(emitter *ir, path *constructor) {
  return constructor->is_global && path_entry(ir, constructor)->predefined;
}

/* The parts of a type that is known to be `small` need no counting. */
static void write_afresh(emitter *ir, type *t, bool small) {
  if (is_leaf(t) && has_own_word(ir, t->head.path))
    write_word(ir->w, t->head.path->name->text);
  else if (is_word(t))
    write_numbered(ir->w, 'a', entry_for(ir, TABLE_VARIABLES, t, t)->number);
  else if (small || count_down(t, INLINE_NODES - 1) >= 0)
    write_structure(ir, t, true);
  else
    write_numbered(ir->w, 't', entry_for(ir, TABLE_TYPES, t, t)->number);
}

/* A leaf is known by its path, and any other node by its address, until that is used again. */
static phrase_key key_of_type(const emitter *ir, const type *t) {
  phrase_key keys[] = {(phrase_key)(uintptr_t)t << 16 | ir->drops,
                       (phrase_key)(uintptr_t)t->head.path << 16};
  return keys[is_leaf(t)];
}

__attribute__((noinline)) static void write_and_remember(emitter *ir, type *t, bool small) {
  shorthand_mark start = mark_shorthand(&ir->w->text);
  write_afresh(ir, t, small);
  remember_run(&ir->w->text, start, key_of_type(ir, t));
}

/* Most types have just been written, for a node nearby, and their text is then copied. */
static inline void write_part(emitter *ir, type *t, bool small) {
  t = repr(t);
  if (needs_next_line(ir->w))
    write_afresh(ir, t, small);
  else if (!repeat_run(&ir->w->text, key_of_type(ir, t)))
    write_and_remember(ir, t, small);
}

void write_type(emitter *ir, type *t) {
  write_part(ir, t, false);
}

static void write_parts(emitter *ir, type *const *types, uint32_t count, bool small) {
  for (uint32_t i = 0; i < count; i++)
    write_part(ir, types[i], small);
}

void write_tagged_types(emitter *ir, const char *tag, type *const *types, uint32_t count) {
  open_inline(ir->w, tag);
  write_parts(ir, types, count, false);
  close_node(ir->w);
}

void write_label(emitter *ir, arg_label label) {
  if (!label.name)
    return;
  open_inline(ir->w, label.optional ? "optional" : "label");
  write_symbol(ir->w, label.name);
  close_node(ir->w);
}

static void write_tags(emitter *ir, type *variant) {
  const row *r = variant->head.row;
  if (variant->kind == TYPE_OBJECT) {
    write_methods(ir, variant);
    return;
  }
  row_field_list tags = fields_in_order(r);
  FOR_EACH (i, tags) {
    const row_field *field = &tags.items[i];
    open_inline(ir->w, field->present ? "present" : "allowed");
    write_symbol(ir->w, field->tag);
    write_flag(ir->w, field->constant && !field->present, "constant");
    write_parts(ir, variant->args + field->first, field->count, false);
    close_node(ir->w);
  }
}

void write_bounds(emitter *ir, type *variant) {
  bool closed = variant->head.row->closed;
  write_word(ir->w, variant->kind == TYPE_OBJECT ? "methods" : closed ? "closed" : "open");
  write_tags(ir, variant);
}

static void open_variant(emitter *ir, type *t) {
  type *choice = variant_fixed_by(t);
  open_inline(ir->w, choice ? "fixed" : t->kind == TYPE_OBJECT ? "object" : "variant");
  if (choice) {
    write_type(ir, choice);
    write_bounds(ir, t);
  } else {
    write_tags(ir, t);
  }
}

static void open_package(emitter *ir, type *t) {
  open_inline(ir->w, "package");
  write_reference(ir, t->head.package->module_type);
  FOR_EACH (i, t->head.package->names) {
    open_inline(ir->w, "where");
    write_string(ir->w, longident_text(ir->w->ctx, t->head.package->names.items[i]));
    write_type(ir, t->args[i]);
    close_node(ir->w);
  }
}

static void open_application(emitter *ir, type *t) {
  path *p = t->head.path;
  if (has_own_word(ir, p)) {
    open_inline(ir->w, p->name->text);
  } else {
    open_inline(ir->w, "con");
    write_reference(ir, p)->constant = !t->arity;
  }
}

static void write_structure(emitter *ir, type *t, bool small) {
  switch (t->kind) {
  case TYPE_VAR:
  case TYPE_LINK:
    __builtin_unreachable();
  case TYPE_UNIVERSAL:
    open_inline(ir->w, "bound");
    write_universal_number(ir, t);
    break;
  case TYPE_CONSTR:
    open_application(ir, t);
    write_parts(ir, t->args, t->arity, small);
    break;
  case TYPE_ARROW:
    open_inline(ir->w, "arrow");
    write_label(ir, arrow_label(t));
    write_parts(ir, t->args, t->arity, small);
    break;
  case TYPE_TUPLE:
    open_inline(ir->w, "tuple");
    ir->outgrows_1 |= is_recent_form(t);
    for (uint32_t i = 0; i < t->arity; i++) {
      write_label(ir, (arg_label){label_at(t->head.labels, i), false});
      write_part(ir, t->args[i], small);
    }
    break;
  case TYPE_VARIANT:
  case TYPE_OBJECT:
    open_variant(ir, t);
    break;
  case TYPE_PACKAGE:
    open_package(ir, t);
    break;
  case TYPE_POLY:
    open_inline(ir->w, "all");
    write_bound_variable(ir, t->args[1]);
    write_part(ir, t->args[0], small);
    break;
  }
  close_node(ir->w);
}

void write_shared_type(emitter *ir, const entry *e) {
  open_node(ir->w, "define");
  write_numbered(ir->w, 't', e->number);
  write_structure(ir, repr(e->subject), false);
  close_node(ir->w);
}
