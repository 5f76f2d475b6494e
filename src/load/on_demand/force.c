/* The declaration of a pending item, by the cheapest way that will do: the outline of a module's
 * body, a part of a group of types, or else the typing of the whole item. */
#include "load/on_demand/pending.h"

#include "types/modules/module.h"
#include "types/modules/subst.h"

typedef struct body_reading {
  const pending_item *item;
  signature *made;
} body_reading;

static void read_body(void *data) {
  body_reading *b = data;
  const pending_item *p = b->item;
  b->made = declare_body(p, keep_scope(p->owner->t, scope_of(p, p->position)));
}

/* The declaration of a module or a module type, from the outline of its body. NULL leaves it to the
 * parser and the rules, which are the ones to tell of a fault. */
static void *outlined_module(type_store *ts, pending_item *p, name_space space) {
  body_reading b = {p, NULL};
  span loc = {p->loc.start, p->body.end + (uint32_t)strlen("end")};
  int32_t level = ts->level;
  ts->level = p->level + 1; /* past the scope of the module itself */
  attempt(ts->ctx, read_body, &b);
  ts->level = level;
  p->body = NO_SPAN;
  if (!b.made)
    return NULL;
  announce(p->owner->interface,
           &(item){.kind = space == NS_MODULE ? Imodule : Imodtype, .loc = loc});
  module_type *type = signature_type(ts, b.made);
  if (space == NS_MODULE)
    return arena_copy(ts->arena, &(module_decl){.type = type, .loc = loc}, sizeof(module_decl));
  return arena_copy(ts->arena, &(module_type_decl){.type = type, .loc = loc},
                    sizeof(module_type_decl));
}

/* Typing makes identifiers of its own, which give way to those that were declared. */
void adopt_declarations(type_store *ts, sig_item_list typed, const sig_item *declared) {
  subst *renaming = subst_new(ts, NULL);
  FOR_EACH (i, typed)
    subst_add(ts, renaming, typed.items[i].ident, declared[i].ident);
  FOR_EACH (i, typed)
    if (!declared[i].ident->decl)
      declared[i].ident->decl = subst_decl(ts, renaming, typed.items[i].ident);
}

void *force_item(type_store *ts, const thunk *self, path *ident) {
  pending_item *p = ident->thunk_data;
  void *module = p->body.start ? outlined_module(ts, p, ident->space) : NULL;
  if (module)
    return module;
  if (p->split && read_apart(p, ident))
    return ident->decl;
  sig_item_list typed = type_pending(p, NULL);
  if (ident->space != NS_TYPE && ident->space != NS_CONSTRUCTOR)
    return typed.items[0].ident->decl;
  adopt_declarations(ts, typed, ((const lazy_signature *)self)->sig->items.items + p->position);
  return ident->decl;
}
