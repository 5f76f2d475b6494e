/* The whole of a program: what its header says that it needs, its units, and its exports. */
#include "verify/core/program.h"

#include "verify/core/rules.h"

typedef VEC(listed_need *) need_list;

static void add_need(core_verifier *v, need_list *all, void **slot, listed_need need) {
  if (*slot)
    refuse_core(v, need.at, msg_core_listed_twice());
  *slot = arena_copy(v->arena, &need, sizeof need);
  VEC_PUSH(v->arena, *all, *slot);
}

static void read_primitive(core_verifier *v, const token *name, need_list *all) {
  core_primitive found = find_core_primitive(name->text->text);
  if (found == PRIMITIVE_COUNT)
    refuse_core(v, name, msg_core_unknown_primitive());
  const primitive_info *info = &core_primitives[found];
  listed_need need = {.at = name, .result = info->result};
  for (uint32_t i = 0; i < info->arity; i++)
    VEC_PUSH(v->arena, need.operands, info->operands[i]);
  add_need(v, all, map_slot2(v->arena, &v->primitives, name->text, NULL), need);
}

static void read_native_signature(cursor *c, listed_need *need) {
  vf_take_string(c);
  need->result = vc_take_rep(c);
  FOR_EACH (i, need->operands)
    need->operands.items[i] = vc_take_rep(c);
}

/* No use can have more operands than the program has bytes. */
static void read_external(core_verifier *v, cursor c, int64_t *room, need_list *all) {
  listed_need need = {.at = c.list};
  const symbol *name = vf_take_string(&c);
  const token *arity = vf_take_kind(&c, TOKEN_INT);
  *room -= arity->number;
  if (!arity->number || *room < 0)
    vf_expected(v->dump, arity, "the number of operands that its uses have, at least 1");
  VEC_INIT(v->arena, need.operands, (uint32_t)arity->number);
  if (c.list->word == W_native)
    read_native_signature(&c, &need);
  vf_finish(&c);
  add_need(v, all, map_slot2(v->arena, &v->externals, name, number_key(need.operands.count)), need);
}

static need_list read_needs(core_verifier *v, cursor *c, int64_t room) {
  need_list all = {0};
  for (cursor names = vf_take_list(c, W_primitives); more(&names);)
    read_primitive(v, vf_take_kind(&names, TOKEN_WORD), &all);
  for (cursor list = vf_take_list(c, W_externals); more(&list);)
    read_external(v, vf_take_list(&list, next_is(&list, W_native) ? W_native : W_foreign), &room,
                  &all);
  return all;
}

static void check_unit(core_verifier *v, cursor c) {
  v->unit++;
  vf_take_string(&c);
  vf_take_string(&c);
  cursor statements = vf_take_list(&c, W_statements);
  VEC(checked_function *) functions = {0};
  for (cursor list = vf_take_list(&c, W_functions); more(&list);)
    VEC_PUSH(v->arena, functions, vc_declare_function(v, vf_take_list(&list, W_function)));
  vf_finish(&c);
  while (vf_more_items(&statements)) {
    vc_statement(v, vf_take(&statements), NULL);
    arena_reset(v->scratch);
  }
  FOR_EACH (i, functions) {
    const checked_function *f = functions.items[i];
    if (!f->is_made)
      refuse_core(v, &f->name, msg_core_idle_function(vc_spell(v, &f->name)));
  }
}

static void check_exports(core_verifier *v, cursor exports) {
  map seen = {0};
  while (more(&exports)) {
    cursor item = vf_take_list(&exports, W_export);
    const symbol *space = vc_take_space(&item);
    if (!map_add2(v->arena, &seen, space, vf_take_string(&item)))
      refuse_core(v, item.list, msg_core_listed_twice());
    vc_take_atom(v, &item, REP_ANY);
    vf_finish(&item);
  }
}

static void check_program(core_verifier *v, cursor c, uint64_t size) {
  vf_take_int(&c);
  v->is_linked = vf_take_either(&c, W_linked, W_separate);
  v->is_closed = vf_take_either(&c, W_closed, W_nested);
  need_list needs = read_needs(v, &c, (int64_t)size);
  cursor units = vf_take_list(&c, W_units);
  do
    check_unit(v, vf_take_list(&units, W_unit));
  while (more(&units));
  check_exports(v, vf_take_list(&c, W_exports));
  vf_finish(&c);
  FOR_EACH (i, needs)
    if (!needs.items[i]->is_used)
      refuse_core(v, needs.items[i]->at, msg_core_idle_need());
}

static void put_count(buffer *out, const char *before, uint32_t count, const char *noun) {
  put_format(out, "%s%u %s%s", before, count, noun, count == 1 ? "" : "s");
}

void vf_verify_core(dump_file *dump, dump_outline outline, arena *memory, arena *scratch,
                    buffer *out) {
  core_verifier v = {.dump = dump, .arena = memory, .scratch = scratch};
  check_program(&v, vf_inside(dump, outline.whole), outline.size);
  put_count(out, "", v.nodes, "node");
  put_string(out, " of Core checked");
  if (v.imports)
    put_count(out, "; on trust: ", v.imports, "import");
  if (v.externals.count)
    put_count(out, v.imports ? ", " : "; on trust: ", v.externals.count, "external");
  put_char(out, '\n');
}
