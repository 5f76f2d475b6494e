/* Reads what an entry of the table of declarations says, and checks its tags and indices. */
#include "diagnostics/kinds/verify.def"
#include "verify/objects/objects.h"
#include "verify/read/tables.h"
#include "verify/types/types.h"

static const quantifier *read_quantifier(verifier *v, cursor *c, const quantifier *outer) {
  return vf_quantifier(v, vf_read_forall(v, c), outer);
}

static type *read_tagged_type(verifier *v, cursor *c, word tag) {
  cursor list = vf_take_list(c, tag);
  type *t = vf_read_type(v, &list);
  vf_finish(&list);
  return t;
}

static void read_native(verifier *v, cursor c, uint32_t arity) {
  vf_take_string(&c);
  if (vf_count_left(&c) != (uint64_t)arity + 1)
    vf_refuse(v, c.list, msg_ir_bad_convention());
  while (more(&c))
    if (!vf_take_flag(&c, W_value) && !vf_take_flag(&c, W_unboxed) && !vf_take_flag(&c, W_untagged))
      vf_expected(v->dump, c.next, "value, unboxed or untagged");
}

static void read_value(verifier *v, table_entry *d, cursor *c) {
  d->forall = read_quantifier(v, c, NULL);
  if (!next_is(c, W_primitive))
    return;
  d->primitive = c->next;
  cursor primitive = vf_take_list(c, W_primitive);
  uint32_t arity = vf_take_int(&primitive);
  vf_take_string(&primitive);
  if (next_is(&primitive, W_native))
    read_native(v, vf_take_list(&primitive, W_native), arity);
  vf_take_flag(&primitive, W_noalloc);
  vf_finish(&primitive);
}

static uint8_t read_variance(verifier *v, cursor *c) {
  static const word words[] = {[0] = W_bivariant,
                               [POSITIVE] = W_covariant,
                               [NEGATIVE] = W_contravariant,
                               [INVARIANT] = W_invariant};
  for (unsigned variance = 0; variance <= INVARIANT; variance++) {
    if (!vf_take_flag(c, words[variance]))
      continue;
    variance |= vf_take_flag(c, W_injective) ? INJECTIVE : 0;
    return (uint8_t)(variance | (vf_take_flag(c, W_restricted) ? RESTRICTED : 0));
  }
  vf_expected(v->dump, vf_take(c), "a variance");
}

static void read_parameters(verifier *v, table_entry *d, cursor *entry) {
  cursor params = vf_take_list(entry, W_params);
  VEC_INIT(v->arena, d->params, d->arity);
  d->variances = NEW_ARRAY(v->arena, uint8_t, d->arity);
  d->is_constrained = d->forall->variables.count != d->arity;
  uint32_t stamp = ++v->stamp;
  FOR_EACH (i, d->params) {
    cursor c = vf_take_list(&params, W_param);
    type *param = d->params.items[i] = vf_read_type(v, &c);
    d->variances[i] = read_variance(v, &c);
    vf_finish(&c);
    if (!vf_quantifies(v, d->forall, param) || param->bounds || param->seen == stamp)
      d->is_constrained = true;
    param->seen = stamp;
  }
}

/* FORALL RESULT ARGS */
static void read_constructor_scheme(verifier *v, constructor *k, cursor *c) {
  k->at = c->list;
  k->forall = read_quantifier(v, c, NULL);
  k->result = read_tagged_type(v, c, W_result);
  cursor args = vf_take_list(c, W_args);
  VEC_INIT(v->arena, k->args, vf_count_left(&args));
  FOR_EACH (i, k->args)
    k->args.items[i] = vf_read_type(v, &args);
}

static void index_member(verifier *v, table_entry *d, const token *at, symbol *name, void *member) {
  void **slot = map_slot2(v->arena, &v->members, d, name);
  if (*slot)
    vf_refuse(v, at, msg_ir_duplicate_member());
  *slot = member;
}

static void read_constructors(verifier *v, table_entry *d, cursor list) {
  uint32_t next_tag[2] = {0, 0};
  VEC_INIT(v->arena, d->constructors, vf_count_left(&list));
  FOR_EACH (i, d->constructors) {
    constructor *k = &d->constructors.items[i];
    cursor c = vf_take_list(&list, W_constructor);
    vf_take_kind(&c, TOKEN_SPAN);
    k->name = vf_take_string(&c);
    k->tag = vf_take_int(&c);
    read_constructor_scheme(v, k, &c);
    k->gadt = vf_take_flag(&c, W_gadt);
    vf_finish(&c);
    uint32_t tag = next_tag[k->args.count > 0]++;
    if (k->tag != tag)
      vf_refuse(v, k->at, msg_ir_tag_out_of_place(tag));
    index_member(v, d, k->at, k->name, k);
  }
}

static void read_fields(verifier *v, table_entry *d, cursor list) {
  VEC_INIT(v->arena, d->fields, vf_count_left(&list));
  if (!d->fields.count)
    vf_refuse(v, list.list, msg_ir_empty_record());
  FOR_EACH (i, d->fields) {
    field *f = &d->fields.items[i];
    cursor c = vf_take_list(&list, W_member);
    f->at = c.list;
    vf_take_kind(&c, TOKEN_SPAN);
    f->type = vf_read_type(v, &c);
    f->name = vf_take_string(&c);
    if (vf_take_int(&c) != i)
      vf_refuse(v, f->at, msg_ir_index_out_of_place(i));
    f->is_atomic = vf_take_flag(&c, W_atomic);
    f->is_mutable = f->is_atomic || vf_take_either(&c, W_mutable, W_immutable);
    f->forall = read_quantifier(v, &c, d->forall);
    vf_finish(&c);
    index_member(v, d, f->at, f->name, f);
  }
}

static void read_type_flags(table_entry *d, cursor *c) {
  for (const token *before = NULL; before != c->next;) {
    before = c->next;
    d->is_private |= vf_take_flag(c, W_private);
    d->is_unboxed |= vf_take_flag(c, W_unboxed);
    d->is_immediate |= vf_take_flag(c, W_immediate);
    d->is_immediate64 |= vf_take_flag(c, W_immediate64);
    d->is_inline |= vf_take_flag(c, W_inline);
  }
}

static void read_type_definition(verifier *v, table_entry *d, cursor *c) {
  d->forall = read_quantifier(v, c, NULL);
  read_parameters(v, d, c);
  if (d->has_manifest)
    d->type = read_tagged_type(v, c, W_manifest);
  if (next_is(c, W_constructors)) {
    d->kind = W_constructors;
    read_constructors(v, d, vf_take_list(c, W_constructors));
  } else if (next_is(c, W_fields)) {
    d->kind = W_fields;
    read_fields(v, d, vf_take_list(c, W_fields));
  } else {
    d->kind = vf_take_either(c, W_abstract, W_extensible) ? W_abstract : W_extensible;
  }
  read_type_flags(d, c);
}

static void read_extension(verifier *v, table_entry *d, cursor *c) {
  VEC_INIT(v->arena, d->constructors, 1);
  read_constructor_scheme(v, d->constructors.items, c);
  d->constructors.items->gadt = true;
  if (next_is(c, W_rebinds)) {
    cursor rebinds = vf_take_list(c, W_rebinds);
    d->rebinds = vf_read_reference(v, &rebinds, EXTENSIONS);
    vf_finish(&rebinds);
  }
  d->is_private = vf_take_flag(c, W_private);
}

void vf_read_definition(verifier *v, decl *d) {
  table_entry *text = d->stated;
  cursor c = vf_inside(v->dump, text->at);
  look_at(v, text->at);
  vf_take(&c);
  if (d->space == VALUES)
    text->type = vf_read_type(v, &c);
  c.next = after(c.next + 2); /* past NAME ID ORIGIN */
  switch ((name_space)d->space) {
  case VALUES:
    read_value(v, text, &c);
    break;
  case TYPES:
    read_type_definition(v, text, &c);
    break;
  case EXTENSIONS:
    read_extension(v, text, &c);
    break;
  case CLASSES:
  case CLASS_TYPES:
    vf_read_class(v, d, &c);
    break;
  case MODULES:
  case MODULE_TYPES:
    if (more(&c) || (d->space == MODULES && d->origin == ORIGIN_LOCAL))
      text->module_type = vf_read_module_type(v, &c);
    break;
  }
  vf_finish(&c);
}
