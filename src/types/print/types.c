/* Type expressions. */
#include "types/graph/format.h"
#include "types/graph/row.h"
#include "types/print/printer.h"

#include <stdlib.h>

void put_types(type_printer *p, type *const *types, uint32_t count, const char *separator,
               precedence at) {
  for (uint32_t i = 0; i < count; i++) {
    if (i)
      put_word(p, separator);
    put_type(p, types[i], at);
    if (is_spent(p))
      break;
  }
}

static void open_parenthesis(type_printer *p) {
  open_box(&p->page, BOX_STRUCTURED, 1);
  put_text(p, "(");
}

static void close_parenthesis(type_printer *p) {
  put_text(p, ")");
  close_box(&p->page);
}

type *put_label(type_printer *p, const type *t) {
  type *from = repr(t->args[0]);
  if (t->head.label) {
    put_text(p, t->optional ? "?" : "");
    put_symbol(p, t->head.label);
    put_text(p, ":");
  }
  return t->optional && is_constr(from, p->ts->predef.option) ? from->args[0] : from;
}

static void put_tuple(type_printer *p, type *t) {
  for (uint32_t i = 0; i < t->arity && !(i && is_spent(p)); i++) {
    if (i)
      put_word(p, " *");
    if (label_at(t->head.labels, i)) {
      put_symbol(p, t->head.labels[i]);
      put_text(p, ":");
    }
    put_type(p, t->args[i], SIMPLE_TYPE);
  }
}

static void put_arrow(type_printer *p, type *t) {
  put_type(p, put_label(p, t), TUPLE_TYPE);
  put_word(p, " ->");
  p->depth--; /* a long chain of arrows reads as flat */
  put_type(p, t->args[1], ARROW_TYPE);
  p->depth++;
}

void put_type_arguments(type_printer *p, type *t) {
  if (!t->arity)
    return;
  if (t->arity == 1) {
    put_type(p, t->args[0], SIMPLE_TYPE);
  } else {
    open_parenthesis(p);
    put_types(p, t->args, t->arity, ",", ANY_TYPE);
    close_parenthesis(p);
  }
  put_break(&p->page, 0);
}

static bool is_same_text(type *a, type *b) {
  return repr(a) == repr(b) || same_application(repr(a), repr(b));
}

/* Each different type once. Finding repeats is quadratic, so only a short list is searched. */
static void put_conjunction(type_printer *p, type *const *types, uint32_t count) {
  enum { SEARCHED = 32 };
  for (uint32_t i = 0; i < count && !is_spent(p); i++) {
    bool is_repeated = false;
    for (uint32_t k = 0; k < i && k < SEARCHED && !is_repeated; k++)
      is_repeated = is_same_text(types[k], types[i]);
    if (is_repeated)
      continue;
    if (i)
      put_word(p, " &");
    put_type(p, types[i], ANY_TYPE);
  }
}

static void put_tag(type_printer *p, type *variant, const row_field *field) {
  open_box(&p->page, BOX_ALL, 2);
  put_text(p, "`");
  put_symbol(p, field->tag);
  if (field->count) {
    put_word(p, " of");
    if (field->constant)
      put_word(p, "&");
    put_conjunction(p, variant->args + field->first, field->count);
  }
  close_box(&p->page);
}

static void put_tags(type_printer *p, type *t, const row_field *fields, uint32_t count) {
  open_box(&p->page, BOX_ALL, 0);
  for (uint32_t i = 0; i < count; i++) {
    if (i) {
      put_break(&p->page, -2);
      put_text(p, "| ");
    }
    if (!spend(p))
      break;
    put_tag(p, t, &fields[i]);
  }
  close_box(&p->page);
}

/* The `> `A `B` of [< `A | `B | `C > `A `B ]. */
static void put_lower_bound(type_printer *p, const row_field *fields, uint32_t count) {
  const char *before = "> `";
  for (uint32_t i = 0; i < count && !is_spent(p); i++) {
    if (!fields[i].present)
      continue;
    put_break(&p->page, 0);
    put_text(p, before);
    put_symbol(p, fields[i].tag);
    before = "`";
  }
}

static void put_variant(type_printer *p, type *t) {
  const row *r = t->head.row;
  uint32_t count = r->fields.count;
  const row_field *fields = fields_in_order(r).items;
  bool all_present = true;
  for (uint32_t i = 0; i < count; i++)
    all_present &= fields[i].present;
  if (p->shows_weak && is_variable(t) && t->level != GENERIC_LEVEL)
    put_text(p, "_");
  put_text(p, !r->closed ? "[> " : all_present ? "[ " : "[< ");
  open_box(&p->page, BOX_FILL, 0);
  put_tags(p, t, fields, count);
  if (!all_present)
    put_lower_bound(p, fields, count);
  close_box(&p->page);
  put_text(p, " ]");
}

static void put_package(type_printer *p, type *t) {
  const package *packed = t->head.package;
  put_text(p, "(module ");
  put_path(p, packed->module_type);
  FOR_EACH (i, packed->names) {
    put_text(p, i ? " and type " : " with type ");
    put_text(p, longident_text(p->ctx, packed->names.items[i]));
    put_text(p, " = ");
    put_type(p, t->args[i], ANY_TYPE);
  }
  put_text(p, ")");
}

/* For a message. Two of its six arguments only concern the readers of Scanf, and are left out. */
static void put_short_format(type_printer *p, type *t) {
  type *shown[] = {t->args[0], t->args[1], t->args[2], t->args[5]};
  bool is_plain = is_same_text(shown[2], shown[3]);
  open_parenthesis(p);
  put_types(p, shown, is_plain ? 3 : 4, ",", ANY_TYPE);
  close_parenthesis(p);
  put_break(&p->page, 0);
  put_text(p, is_plain ? "format" : "format4");
}

static void put_compound(type_printer *p, type *t) {
  switch (t->kind) {
  case TYPE_VAR:
  case TYPE_LINK:
  case TYPE_UNIVERSAL:
    break;
  case TYPE_ARROW:
    put_arrow(p, t);
    break;
  case TYPE_TUPLE:
    put_tuple(p, t);
    break;
  case TYPE_CONSTR:
    if (p->cuts_short && is_format_type(t)) {
      put_short_format(p, t);
      break;
    }
    put_type_arguments(p, t);
    put_path(p, t->head.path);
    break;
  case TYPE_VARIANT:
    put_variant(p, t);
    break;
  case TYPE_PACKAGE:
    put_package(p, t);
    break;
  case TYPE_OBJECT:
    put_object(p, t);
    break;
  case TYPE_POLY:
    put_poly(p, t);
    break;
  }
}

static precedence precedence_of(const type *t) {
  if (t->kind == TYPE_POLY)
    return ANY_TYPE;
  if (t->kind == TYPE_TUPLE && label_at(t->head.labels, 0))
    return ARROW_TYPE; /* before an arrow, its first label would read as that of the parameter */
  return t->kind == TYPE_ARROW ? ARROW_TYPE : t->kind == TYPE_TUPLE ? TUPLE_TYPE : SIMPLE_TYPE;
}

void put_structure(type_printer *p, type *t, precedence at) {
  t = shown_form(p, repr(t));
  if (t->kind == TYPE_CONSTR && !t->arity) {
    open_box(&p->page, BOX_STRUCTURED, 0);
    put_path(p, t->head.path);
    close_box(&p->page);
    return;
  }
  if (!spend(p))
    return;
  if (t->kind == TYPE_VAR || t->kind == TYPE_UNIVERSAL) {
    put_variable_name(p, variable_name(p, t));
    return;
  }
  bool enclosed = precedence_of(t) < at;
  if (enclosed)
    open_parenthesis(p);
  open_box(&p->page, BOX_STRUCTURED, 0);
  p->depth++;
  put_compound(p, t);
  p->depth--;
  close_box(&p->page);
  if (enclosed)
    close_parenthesis(p);
}

static void put_alias(type_printer *p, type *t, const symbol *name) {
  VEC_PUSH(p->scratch, p->survey.introductions, t);
  open_box(&p->page, BOX_STRUCTURED, 0);
  put_structure(p, t, ANY_TYPE);
  put_break(&p->page, 0);
  put_text(p, "as ");
  put_variable_name(p, name);
  close_box(&p->page);
}

void put_type(type_printer *p, type *t, precedence at) {
  t = repr(t);
  if (!map_get(&p->survey.aliased, t)) {
    put_structure(p, t, at);
    return;
  }
  const symbol *name = variable_name(p, t);
  if (!map_add(p->scratch, &p->survey.introduced, t)) {
    put_variable_name(p, name);
  } else if (at == ANY_TYPE) {
    put_alias(p, t, name);
  } else {
    open_parenthesis(p);
    put_alias(p, t, name);
    close_parenthesis(p);
  }
}
