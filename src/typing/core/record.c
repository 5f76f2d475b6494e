/* Records: building, reading and assigning. */
#include "base/buffer.h"
#include "typing/check/check.h"
#include "typing/check/warnings.h"
#include "typing/core/members.h"
#include "typing/core/rules.h"

#include "diagnostics/kinds/core.def"
#include "types/unify/unify.h"
#include "typing/warn/warn.h"

enum { MISSING_FIELDS_SHOWN = 10 };

static texpression *type_record_operand(typer *t, const expression *e) {
  return e->kind == Var ? type_inline_record_var(t, e, (expected){0}) : type_expression(t, e);
}

/* A polymorphic field is instantiated one level deeper, where its universals can be generalised. */
static tfield_value type_field_value(typer *t, const expression *e, written_field written,
                                     type *record) {
  tfield_value typed = {.field = written.field};
  if (written.field->record->is_private)
    reject(t, e->loc, msg_private_record(show_path(t, written.field->owner)));
  bool polymorphic = written.field->universals.count > 0;
  t->types->level += polymorphic;
  expected want = {
      instantiate_field(t, written.field, written.name, record, &typed.inst, &typed.forall), e};
  t->types->level -= polymorphic;
  typed.value = polymorphic ? type_polymorphic(t, written.value, want, typed.forall)
                            : type_argument(t, written.value, want);
  return typed;
}

static _Noreturn void reject_missing_fields(typer *t, const texpression *typed,
                                            const type_decl *decl) {
  buffer names = buffer_in(t->ctx->arena);
  uint32_t missing = 0;
  FOR_EACH (i, decl->fields)
    if (!typed->tdesc.record.fields.items[i].field && ++missing <= MISSING_FIELDS_SHOWN)
      put_format(&names, "%s%s", missing > 1 ? ", " : "", decl->fields.items[i]->name->text);
  reject(t, typed->loc,
         msg_missing_fields(missing, buffer_string(&names), missing > MISSING_FIELDS_SHOWN));
}

/* The two records may differ in their parameters, as long as a kept field has one type in both. */
static void keep_field(typer *t, const texpression *typed, const longident *name,
                       tfield_value *kept) {
  if (!kept->field->record->params.count && !kept->field->universals.count)
    return;
  type *base = typed->tdesc.record.base->typ;
  type *before = instantiate_field(t, kept->field, name, base, NULL, NULL);
  type *after = instantiate_field(t, kept->field, name, typed->typ, &kept->inst, NULL);
  if (!unify(t->types, before, after))
    reject_clash(t, typed->loc, msg_kept_field_clash, before, after);
}

static bool lists_kept_fields(const typer *t) {
  return t->options.keep_tree && !t->options.omits_kept_fields;
}

static void keep_other_fields(typer *t, const expression *e, texpression *typed,
                              written_field_list written) {
  const type_decl *decl = written.items[0].field->record;
  const longident *name = written.items[0].name;
  expect_type(t, e->desc.record.base, typed->tdesc.record.base->typ,
              (expected){instance(t->types, decl->fields.items[0]->result), e});
  if (lists_kept_fields(t)) {
    FOR_EACH (i, decl->fields) {
      tfield_value *kept = &typed->tdesc.record.fields.items[i];
      if (kept->field)
        continue;
      kept->field = decl->fields.items[i];
      keep_field(t, typed, name, kept);
    }
  } else {
    field_list ties = tying_fields(t, decl, written);
    FOR_EACH (i, ties)
      keep_field(t, typed, name, &(tfield_value){.field = ties.items[i]});
  }
  if (written.count == decl->fields.count)
    warn(t, e->loc, msg_useless_record_with());
}

static written_field_list resolve_fields(typer *t, const expression *e, type *known) {
  written_field_list fields;
  VEC_INIT(t->tree, fields, e->desc.record.fields.count);
  FOR_EACH (i, fields) {
    const field_value *f = &e->desc.record.fields.items[i];
    fields.items[i] = (written_field){f->name, f->value, NULL};
  }
  choose_fields(t, fields, known, !e->desc.record.base, e->loc);
  FOR_EACH (i, fields)
    use_field(t, fields.items[i].field, USED_TO_BUILD, fields.items[i].name);
  return fields;
}

/*  τ = { f1 : τ1; ...; fn : τn }    Γ ⊢ ei : τi    for each i
 *  ----------------------------------------------------------
 *            Γ ⊢ { f1 = e1; ...; fn = en } : τ */
texpression *type_record(typer *t, const expression *e, expected want) {
  texpression *base = e->desc.record.base ? type_record_operand(t, e->desc.record.base) : NULL;
  bool is_expected = is_known_record(t, want.type);
  written_field_list fields = resolve_fields(t, e, is_expected || !base ? want.type : base->typ);
  const field_decl *first = fields.items[0].field;
  const type_decl *decl = first->record;
  texpression *typed = new_texpression(t, Trecord, e, is_expected ? want.type : new_var(t->types));
  typed->tdesc.record.base = base;
  bool lists_all = !base || lists_kept_fields(t);
  VEC_INIT(t->tree, typed->tdesc.record.fields, lists_all ? decl->fields.count : fields.count);
  FOR_EACH (i, fields) {
    tfield_value value = type_field_value(t, e, fields.items[i], typed->typ);
    typed->tdesc.record.fields.items[lists_all ? value.field->index : i] = value;
  }
  expect_type(t, e, typed->typ, want);
  if (base)
    keep_other_fields(t, e, typed, fields);
  else if (fields.count < decl->fields.count)
    reject_missing_fields(t, typed, decl);
  return typed;
}

/*  Γ ⊢ e : τ    τ = { ...; f : τ'; ... }
 *  -------------------------------------
 *             Γ ⊢ e.f : τ' */
texpression *type_field(typer *t, const expression *e, expected want) {
  texpression *record = type_record_operand(t, e->desc.field.record);
  tfield_value *access = NEW(t->tree, tfield_value);
  access->field = choose_field(t, e->desc.field.name, record->typ);
  use_field(t, access->field, USED_TO_READ, e->desc.field.name);
  copier c = begin_instance(t, COPY_GENERIC, &access->inst);
  type *owner = copy_type(&c, access->field->result);
  texpression *typed = new_texpression(t, Tfield, e, copy_type(&c, access->field->type));
  end_copy(&c);
  expect_type(t, e->desc.field.record, record->typ, (expected){owner, e});
  expect_type(t, e, typed->typ, want);
  typed->tdesc.field.record = record;
  typed->tdesc.field.access = access;
  return typed;
}

/*  Γ ⊢ e1 : τ    τ = { ...; mutable f : τ'; ... }    Γ ⊢ e2 : τ'
 *  -------------------------------------------------------------
 *                     Γ ⊢ e1.f <- e2 : unit */
texpression *type_set_field(typer *t, const expression *e, expected want) {
  texpression *record = type_record_operand(t, e->desc.field.record);
  const longident *name = e->desc.field.name;
  written_field written = {name, e->desc.field.value, choose_field(t, name, record->typ)};
  use_field(t, written.field, USED_TO_ASSIGN, name);
  type *owner = is_known_record(t, record->typ) ? record->typ : new_var(t->types);
  tfield_value *access = NEW(t->tree, tfield_value);
  *access = type_field_value(t, e, written, owner);
  expect_type(t, e->desc.field.record, record->typ, (expected){owner, e});
  if (!written.field->is_mutable)
    reject(t, e->loc, msg_immutable_field(name->name));
  texpression *typed = unit_result(t, Tsetfield, e, want);
  typed->tdesc.field.record = record;
  typed->tdesc.field.access = access;
  return typed;
}
