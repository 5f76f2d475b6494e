/* Module types, modules and the items of structures. */
#include "emit/ir/emitter.h"

void write_whole_module(emitter *ir, path *module) {
  entry *e = write_reference(ir, module);
  if (!e->whole) {
    e->whole = true;
    note_inside_used(ir, module);
    explore_again(ir, e);
  }
}

void write_module_type(emitter *ir, module_type *t) {
  switch (t->kind) {
  case MT_IDENT:
    write_tagged_reference(ir, "named", t->path);
    break;
  case MT_ALIAS:
    open_inline(ir->w, "alias");
    write_whole_module(ir, t->path);
    close_node(ir->w);
    break;
  case MT_SIGNATURE:
    write_numbered(ir->w, 's', entry_for(ir, TABLE_SIGNATURES, t->signature, t)->number);
    break;
  case MT_FUNCTOR:
    write_numbered(ir->w, 's', entry_for(ir, TABLE_SIGNATURES, t, t)->number);
    break;
  }
}

/* A value's scheme is read from outside the `let` that binds it, where the signature stands. */
static void list_value(emitter *ir, entry *e) {
  e->listed = true;
  e->from = ir->moment;
  explore_again(ir, e);
}

void write_signature_items(emitter *ir, sig_item_list items) {
  FOR_EACH (i, items) {
    path *ident = items.items[i].ident;
    if (is_left_out(ir, ident))
      continue;
    open_node(ir->w, items.items[i].hidden ? "hidden" : "item");
    entry *e = write_reference(ir, ident);
    if (ident->space == NS_VALUE && !e->listed)
      list_value(ir, e);
    close_node(ir->w);
  }
}

static void write_parameter(emitter *ir, path *param) {
  if (param)
    write_tagged_reference(ir, "parameter", param);
  else
    write_word(ir->w, "generative");
}

/* Reading one item may make a constant of another, which is then declared abstract. */
static sig_item_list readable_items(emitter *ir, sig_item_list items) {
  bool all = true;
  FOR_EACH (i, items)
    all &= is_readable(ir, items.items[i].ident);
  if (all)
    return items;
  sig_item_list kept = {0};
  FOR_EACH (i, items)
    if (items.items[i].ident->is_constant || is_readable(ir, items.items[i].ident))
      VEC_PUSH(ir->arena, kept, items.items[i]);
  return kept;
}

void write_signature_entry(emitter *ir, const entry *e) {
  module_type *t = e->subject;
  open_node(ir->w, t->kind == MT_FUNCTOR ? "functor" : "sig");
  write_numbered(ir->w, 's', e->number);
  if (t->kind == MT_FUNCTOR) {
    write_parameter(ir, t->param);
    write_module_type(ir, t->result);
  } else {
    sig_item_list items = t->signature->items;
    write_signature_items(ir, e->imported ? readable_items(ir, items) : items);
  }
  close_node(ir->w);
}

void write_module(emitter *ir, const tmodule *m) {
  static const char tags[][16] = {
      [TMident] = "TMident", [TMstruct] = "TMstruct",         [TMfunctor] = "TMfunctor",
      [TMapply] = "TMapply", [TMconstraint] = "TMconstraint", [TMunpack] = "TMunpack"};
  guard_depth(ir->w->ctx);
  open_located(ir, tags[m->kind], m->loc);
  write_module_type(ir, m->type);
  switch (m->kind) {
  case TMident:
    write_whole_module(ir, m->tdesc.path);
    break;
  case TMstruct:
    write_items(ir, m->tdesc.items);
    break;
  case TMfunctor:
    write_parameter(ir, m->tdesc.functor.param);
    write_module(ir, m->tdesc.functor.body);
    break;
  case TMapply:
    write_module(ir, m->tdesc.apply.functor);
    if (m->tdesc.apply.argument)
      write_module(ir, m->tdesc.apply.argument);
    break;
  case TMconstraint:
    write_module(ir, m->tdesc.body);
    break;
  case TMunpack:
    write_expression(ir, m->tdesc.unpack);
    break;
  }
  close_node(ir->w);
}

static void write_module_binding(emitter *ir, tmodule_binding binding) {
  write_reference(ir, binding.ident);
  write_module(ir, binding.value);
}

static void write_item_parts(emitter *ir, const titem *item) {
  switch (item->kind) {
  case TIeval:
    write_generalized(ir, item->tdesc.eval.forall, item->tdesc.eval.value);
    break;
  case TIlet:
    write_bindings(ir, item->tdesc.let.bindings);
    FOR_EACH (i, item->tdesc.let.bindings)
      VEC_PUSH(ir->arena, ir->item_types, item->tdesc.let.bindings.items[i].pattern->typ);
    FOR_EACH (i, item->defines)
      path_entry(ir, item->defines.items[i].ident)->of_item = true;
    break;
  case TIdeclare:
  case TIhole:
    write_signature_items(ir, item->defines);
    FOR_EACH (i, item->defines)
      path_entry(ir, item->defines.items[i].ident)->bound = true;
    break;
  case TIclass:
    write_signature_items(ir, item->defines);
    write_class_bindings(ir, item);
    break;
  case TImodule:
    write_module_binding(ir, item->tdesc.modules.items[0]);
    break;
  case TIrecmodule:
    FOR_EACH (i, item->tdesc.modules) {
      open_node(ir->w, "rec");
      write_module_binding(ir, item->tdesc.modules.items[i]);
      close_node(ir->w);
    }
    break;
  case TIinclude:
  case TIopen:
    write_module(ir, item->tdesc.included);
    write_signature_items(ir, item->defines);
    break;
  }
}

void write_items(emitter *ir, titem_list items) {
  static const char tags[][12] = {[TIeval] = "TIeval",
                                  [TIlet] = "TIlet",
                                  [TIdeclare] = "TIdeclare",
                                  [TImodule] = "TImodule",
                                  [TIrecmodule] = "TIrecmodule",
                                  [TIinclude] = "TIinclude",
                                  [TIopen] = "TIopen",
                                  [TIclass] = "TIclass",
                                  [TIhole] = "TIhole"};
  for (uint32_t i = 0; i < items.count && !is_trial_over(ir); i++) {
    const titem *item = items.items[i];
    bool recursive = item->kind == TIlet && item->tdesc.let.recursive;
    ir->w->ctx->at = item->loc;
    open_located(ir, recursive ? "TIletrec" : tags[item->kind], item->loc);
    write_item_parts(ir, item);
    close_node(ir->w);
  }
}
