/* Reads the tables of declarations and signatures. Entries refer to each other in any order, so a
 * first pass gives each id its node, a second its origin, and a third its definition. */
#include "base/buffer.h"
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"
#include "verify/read/tables.h"

static decl *any_declaration(verifier *v, const token *id) {
  decl *d = *vf_numbered(v, id);
  if (!d)
    vf_refuse(v, id, msg_ir_unknown_id((unsigned)id->number));
  return d;
}

static void check_space(verifier *v, const token *at, const decl *d, name_space space) {
  static const char names[][28] = {"a value",     "a type",        "an extension constructor",
                                   "a module",    "a module type", "a class",
                                   "a class type"};
  if (d->space != space)
    vf_refuse(v, at, msg_ir_wrong_sort_of_id(d->id, names[space]));
}

decl *vf_declaration(verifier *v, const token *id, name_space space) {
  decl *d = any_declaration(v, id);
  check_space(v, id, d, space);
  return d;
}

static decl *read_any_reference(verifier *v, cursor *c) {
  const token *name = vf_take_kind(c, TOKEN_STRING);
  decl *d = any_declaration(v, vf_take_kind(c, TOKEN_INT));
  if (d->name != name->text)
    vf_refuse(v, name, msg_ir_wrong_name(d->id));
  return d;
}

decl *vf_read_reference(verifier *v, cursor *c, name_space space) {
  decl *d = read_any_reference(v, c);
  check_space(v, c->next - 1, d, space);
  return d;
}

static decl *read_tagged_reference(verifier *v, cursor *c, word tag, name_space space) {
  cursor list = vf_take_list(c, tag);
  decl *d = vf_read_reference(v, &list, space);
  vf_finish(&list);
  return d;
}

module_type *vf_read_module_type(verifier *v, cursor *c) {
  bool named = next_is(c, W_named);
  if (named || next_is(c, W_alias)) {
    module_type *t = NEW(v->arena, module_type);
    *t = (module_type){named ? MTYPE_NAMED : MTYPE_ALIAS, .at = c->next};
    t->path = read_tagged_reference(v, c, c->next->word, named ? MODULE_TYPES : MODULES);
    return t;
  }
  const token *name = vf_take_kind(c, TOKEN_SIGNATURE);
  module_type *t = *vf_numbered(v, name);
  if (!t)
    vf_refuse(v, name, msg_ir_unknown_signature());
  return t;
}

decl *vf_read_parameter(verifier *v, cursor *c) {
  if (vf_take_flag(c, W_generative))
    return NULL;
  const token *at = c->next;
  decl *d = read_tagged_reference(v, c, W_parameter, MODULES);
  if (d->origin != ORIGIN_LOCAL)
    vf_refuse(v, at, msg_ir_parameter_not_local());
  d->is_listed = true;
  return d;
}

/* The last item of a name that is not hidden has the name as its key. The others are numbered. */
static void index_item(verifier *v, module_type *signature, sig_item *item, map *hidden_counts) {
  decl *d = item->decl;
  void **listed = map_slot2(v->arena, &v->members, signature, d);
  if (*listed)
    vf_refuse(v, item->at, msg_ir_item_listed_twice(vf_show_path(v, d)));
  *listed = item;
  item->key = d->name;
  if (item->hidden || map_get2(&v->members, signature, name_in(d->name, d->space))) {
    void **count = map_slot2(v->arena, hidden_counts, name_in(d->name, d->space), NULL);
    uint32_t *number = *count ? *count : (*count = NEW(v->arena, uint32_t));
    item->hidden = true;
    item->key = intern_string(v->ctx, format_string(v->arena, "%s (%u)", d->name->text, ++*number));
  }
  *map_slot2(v->arena, &v->members, signature, name_in(item->key, d->space)) = item;
}

void vf_read_items(verifier *v, cursor *c, module_type *signature) {
  signature->kind = MTYPE_SIGNATURE;
  signature->at = c->list;
  VEC_RESERVE(v->arena, signature->items, vf_count_left(c));
  while (next_is(c, W_item) || next_is(c, W_hidden)) {
    cursor item = vf_inside(v->dump, vf_take(c));
    decl *d = read_any_reference(v, &item);
    vf_finish(&item);
    if (d->origin != ORIGIN_LOCAL || !d->stated)
      vf_refuse(v, item.list, msg_ir_item_not_local());
    VEC_PUSH(v->arena, signature->items,
             (sig_item){d, .hidden = item.list->word == W_hidden, .at = item.list});
  }
}

void vf_index_items(verifier *v, module_type *signature) {
  map hidden_counts = {0};
  for (uint32_t i = signature->items.count; i-- > 0;)
    index_item(v, signature, &signature->items.items[i], &hidden_counts);
}

static void index_signatures(verifier *v, cursor table) {
  enum { TOKENS_PER_ITEM = 3, KEYS_PER_ITEM = 2 };
  uint32_t most_items = (uint32_t)(table.list->number / TOKENS_PER_ITEM);
  map_reserve(v->arena, &v->members, KEYS_PER_ITEM * most_items);
  while (more(&table)) {
    cursor c = vf_take_list(&table, next_is(&table, W_functor) ? W_functor : W_sig);
    void **slot = vf_numbered(v, vf_take_kind(&c, TOKEN_SIGNATURE));
    if (*slot)
      vf_refuse(v, c.list, msg_ir_word_defined_twice());
    module_type *t = *slot = NEW(v->arena, module_type);
    t->at = c.list;
    VEC_PUSH(v->arena, v->signatures, t);
  }
}

static void read_signature(verifier *v, module_type *t) {
  cursor c = vf_inside(v->dump, t->at);
  vf_take(&c);
  if (t->at->word == W_sig) {
    vf_read_items(v, &c, t);
    vf_index_items(v, t);
    FOR_EACH (i, t->items)
      t->items.items[i].decl->is_listed = true;
  } else {
    t->kind = MTYPE_FUNCTOR;
    t->path = vf_read_parameter(v, &c);
    t->result = vf_read_module_type(v, &c);
  }
  vf_finish(&c);
}

/* A cursor at the NAME of an entry. */
static cursor identity(verifier *v, const token *entry) {
  cursor c = vf_inside(v->dump, entry);
  vf_take_kind(&c, TOKEN_SPAN);
  if (entry->word == W_val)
    vf_take(&c);
  return c;
}

static name_space space_of(verifier *v, const token *entry) {
  static const word tags[] = {W_val,         W_type,  W_extension, W_module,
                              W_module_type, W_class, W_class_type};
  for (name_space space = VALUES; space <= CLASS_TYPES; space++)
    if (is_list(entry, tags[space]))
      return space;
  vf_expected(v->dump, entry, "a declaration");
}

static void index_declaration(verifier *v, const token *entry) {
  decl *d = NEW(v->arena, decl);
  d->space = space_of(v, entry);
  cursor c = identity(v, entry);
  d->name = vf_take_string(&c);
  const token *id = vf_take_kind(&c, TOKEN_INT);
  void **slot = vf_numbered(v, id);
  d->id = (uint32_t)id->number;
  if (*slot)
    vf_refuse(v, id, msg_ir_id_declared_twice(d->id));
  *slot = d;
  d->stated = NEW(v->arena, table_entry);
  d->stated->at = entry;
  VEC_PUSH(v->arena, v->declared, d);
  if (d->space == TYPES) {
    vf_take(&c);
    vf_take(&c);
    cursor params = vf_take_list(&c, W_params);
    d->stated->arity = vf_count_left(&params);
    d->stated->has_manifest = next_is(&c, W_manifest);
  }
}

static void note_predefined(verifier *v, decl *d) {
  for (word w = W_int; w <= W_lazy_t + 1; w++) {
    word name = w > W_lazy_t ? W_unit : w;
    if (symbol_is(d->name, vf_spelling(name))) {
      v->predefined[name] = d;
      d->predefined = name;
    }
  }
}

static void place(verifier *v, decl *d);

static void read_compound_origin(verifier *v, decl *d, cursor *entry) {
  bool applied = next_is(entry, W_apply);
  cursor c = vf_take_list(entry, applied ? W_apply : W_in);
  decl *parent = read_any_reference(v, &c);
  decl *argument = applied ? vf_read_reference(v, &c, MODULES) : NULL;
  vf_finish(&c);
  bool is_record = !applied && d->space == TYPES;
  if (!(is_record && (parent->space == TYPES || parent->space == EXTENSIONS)))
    check_space(v, c.list, parent, MODULES);
  place(v, parent);
  if (applied) {
    check_space(v, c.list, d, MODULES);
    place(v, argument);
  }
  d->origin = applied ? ORIGIN_APPLY : ORIGIN_IN;
  d->parent = parent;
  d->argument = argument;
  d->has_local = parent->has_local || (applied && argument->has_local);
}

static void place(verifier *v, decl *d) {
  if (d->placed)
    return;
  step(v);
  if (d->busy)
    vf_refuse(v, d->stated->at, msg_ir_cyclic_path());
  d->busy = true;
  cursor c = identity(v, d->stated->at);
  c.next += 2;
  if (vf_take_flag(&c, W_local))
    d->has_local = true;
  else if (vf_take_flag(&c, W_global))
    d->origin = ORIGIN_GLOBAL;
  else
    read_compound_origin(v, d, &c);
  d->busy = false;
  d->placed = true;
  if (d->origin == ORIGIN_LOCAL)
    return;
  const void *key = d->argument ? d->argument : name_in(d->name, d->space);
  void **slot = map_slot2(v->arena, &v->components, d->parent ? (void *)d->parent : v, key);
  if (*slot)
    vf_refuse(v, d->stated->at, msg_ir_path_with_two_ids(vf_show_path(v, *slot)));
  *slot = d;
  if (d->origin == ORIGIN_GLOBAL && d->space == TYPES)
    note_predefined(v, d);
}

void vf_read_tables(verifier *v, cursor *c) {
  cursor declarations = vf_take_list(c, W_declarations), signatures = vf_take_list(c, W_signatures);
  cursor types = vf_take_list(c, W_types), variables = vf_take_list(c, W_variables);
  vf_finish(c);
  while (more(&declarations))
    index_declaration(v, vf_take(&declarations));
  index_signatures(v, signatures);
  vf_index_shared_types(v, types);
  FOR_EACH (i, v->declared)
    place(v, v->declared.items[i]);
  vf_read_shared_types(v, types);
  vf_read_variables(v, variables);
  FOR_EACH (i, v->signatures)
    read_signature(v, v->signatures.items[i]);
  FOR_EACH (i, v->declared)
    vf_read_definition(v, v->declared.items[i]);
}
