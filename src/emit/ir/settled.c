/* Which top-level items can be written before the rest of their unit is typed.
 *
 * A later item reaches the tree of an earlier one only through the schemes that this one defines.
 * It copies their generic nodes and leaves frozen ones alone, so a scheme made of those is safe.
 * Any other node is a weak variable or was one, and may still be decided or take another name. It
 * may also come from another unit, so nothing is settled once any has had a weak variable.
 *
 * The version of the dump is not known yet either, so the item must read the same in both. */
#include "emit/ir.h"
#include "emit/ir/emitter.h"

typedef struct inspection {
  type_store *ts;
  bool has_modules;
  bool is_in_expression; /* what is defined there is out of the reach of later items */
  bool is_settled;
} inspection;

static void inspect_item(inspection *in, const titem *item);

static bool can_change(type_store *ts, type *t, uint32_t seen) {
  t = repr(t);
  if (t->level != GENERIC_LEVEL)
    return !t->frozen;
  if (t->mark == seen)
    return false;
  guard_depth(ts->ctx);
  t->mark = seen;
  for (uint32_t i = 0; i < t->arity; i++)
    if (can_change(ts, t->args[i], seen))
      return true;
  return false;
}

static void inspect_listed(inspection *in, sig_item_list items) {
  FOR_EACH (i, items)
    in->is_settled &= !may_be_left_out(items.items[i].ident);
}

static void inspect_expression(void *data, texpression *e);

static void inspect_module(inspection *in, const tmodule *m) {
  guard_depth(in->ts->ctx);
  switch (m->kind) {
  case TMident:
    break;
  case TMstruct:
    FOR_EACH (i, m->tdesc.items)
      inspect_item(in, m->tdesc.items.items[i]);
    break;
  case TMfunctor:
    inspect_module(in, m->tdesc.functor.body);
    break;
  case TMapply:
    inspect_module(in, m->tdesc.apply.functor);
    if (m->tdesc.apply.argument)
      inspect_module(in, m->tdesc.apply.argument);
    break;
  case TMconstraint:
    inspect_module(in, m->tdesc.body);
    break;
  case TMunpack: /* its signature shares the nodes of the package's type */
    in->is_settled &= in->is_in_expression || !repr(m->tdesc.unpack->typ)->arity;
    inspect_expression(in, m->tdesc.unpack);
    break;
  }
}

static void inspect_local_module(inspection *in, const tmodule *m) {
  inspection local = {in->ts, .has_modules = true, .is_in_expression = true, .is_settled = true};
  inspect_module(&local, m);
  in->is_settled &= local.is_settled;
}

static void inspect_expression(void *data, texpression *e) {
  inspection *in = data;
  if (!in->has_modules)
    return;
  guard_depth(in->ts->ctx);
  if (e->kind == Topen)
    inspect_listed(in, e->tdesc.local.opened->items);
  if (e->kind == Topen || e->kind == Tletmodule)
    inspect_local_module(in, e->tdesc.local.module);
  if (e->kind == Tpack)
    inspect_local_module(in, e->tdesc.pack);
  for_each_subexpression(e, inspect_expression, in);
}

static void inspect_let(inspection *in, const titem *item) {
  uint32_t seen = new_mark(in->ts);
  for (uint32_t i = 0; !in->is_in_expression && i < item->defines.count; i++)
    in->is_settled &=
        !can_change(in->ts, value_of(in->ts, item->defines.items[i].ident)->type, seen);
  FOR_EACH (i, item->tdesc.let.bindings)
    inspect_expression(in, item->tdesc.let.bindings.items[i].value);
}

static void inspect_item(inspection *in, const titem *item) {
  switch (item->kind) {
  case TIeval:
    inspect_expression(in, item->tdesc.eval.value);
    break;
  case TIlet:
    inspect_let(in, item);
    break;
  case TIdeclare:
    inspect_listed(in, item->defines);
    break;
  case TImodule:
  case TIrecmodule:
    FOR_EACH (i, item->tdesc.modules)
      inspect_module(in, item->tdesc.modules.items[i].value);
    break;
  case TIinclude:
  case TIopen:
    inspect_listed(in, item->defines);
    inspect_module(in, item->tdesc.included);
    break;
  case TIclass:
  case TIhole:
    in->is_settled = false;
    break;
  }
}

bool is_settled(type_store *ts, const titem *item, bool has_modules) {
  inspection in = {ts, has_modules, .is_settled = !ts->has_weak_values};
  inspect_item(&in, item);
  return in.is_settled;
}
