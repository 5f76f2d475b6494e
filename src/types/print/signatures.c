/* Signatures, their items, and module types. */
#include "base/quote.h"
#include "types/print/printer.h"

static bool is_uniform(const calling_convention *call) {
  FOR_EACH (i, call->operands)
    if (call->operands.items[i] != call->operands.items[0])
      return false;
  return true;
}

static void put_operand(type_printer *p, type *t, uint8_t how) {
  put_text(p, how == PASS_VALUE ? "" : "(");
  put_type(p, t, TUPLE_TYPE);
  if (how != PASS_VALUE)
    put_format(&p->page.text, " [@%s])", passing_name(how));
}

/* (float [@unboxed]) -> int -> ... */
static void put_operands(type_printer *p, type *t, const calling_convention *call) {
  uint32_t i = 0;
  open_box(&p->page, BOX_STRUCTURED, 0);
  for (t = repr(t); t->kind == TYPE_ARROW && i + 1 < call->operands.count; t = repr(t->args[1])) {
    put_operand(p, put_label(p, t), call->operands.items[i++]);
    put_word(p, " ->");
  }
  put_operand(p, t, call->operands.items[i]);
  close_box(&p->page);
}

static void put_primitive_name(type_printer *p, const char *before, const symbol *name) {
  put_break(&p->page, 0);
  put_text(p, before);
  put_string_literal(&p->page.text, name->text, name->length);
}

static void put_external_type(type_printer *p, const value_decl *decl) {
  const calling_convention *call = decl->convention;
  if (is_uniform(call))
    put_type(p, decl->type, ANY_TYPE);
  else
    put_operands(p, decl->type, call);
  put_primitive_name(p, "= ", decl->primitive->items[0]);
  if (call->native_name)
    put_primitive_name(p, "", call->native_name);
  if (is_uniform(call) && call->operands.count && call->operands.items[0] != PASS_VALUE) {
    put_break(&p->page, 0);
    put_format(&p->page.text, "[@@%s]", passing_name(call->operands.items[0]));
  }
  if (call->noalloc) {
    put_break(&p->page, 0);
    put_text(p, "[@@noalloc]");
  }
}

static void put_value(type_printer *p, path *ident) {
  const value_decl *decl = value_of(p->ts, ident);
  begin_survey(p);
  survey(p, decl->type);
  put_text(p, decl->primitive ? "external " : "val ");
  put_value_name(p, ident->name);
  put_word(p, " :");
  if (decl->primitive)
    put_external_type(p, decl);
  else
    put_type(p, decl->type, ANY_TYPE);
}

static void put_module(type_printer *p, const char *keyword, path *ident) {
  module_type *t = module_of(p->ts, ident)->type;
  put_text(p, keyword);
  put_text(p, ident->name ? ident->name->text : "_");
  put_word(p, t->kind == MT_ALIAS ? " =" : " :");
  if (t->kind == MT_ALIAS)
    put_path(p, t->path);
  else
    put_module_type(p, t);
}

static void put_module_type_definition(type_printer *p, path *ident) {
  module_type *t = module_type_of(p->ts, ident)->type;
  put_text(p, "module type ");
  put_symbol(p, ident->name);
  if (t) {
    put_word(p, " =");
    put_module_type(p, t);
  }
}

static bool is_exception(type_printer *p, sig_item item) {
  return item.place == GROUP_EXCEPTION ||
         (item.place == GROUP_NONE && extension_of(p->ts, item.ident)->owner == p->ts->predef.exn);
}

/* `place` is where the item stands in the text, which hidden items may have changed. */
static void put_item(type_printer *p, sig_item item, group_place place) {
  static const char type_keywords[][12] = {"type nonrec", "type", "and"};
  static const char module_keywords[][12] = {"module ", "module rec ", "and "};
  open_box(&p->page, BOX_STRUCTURED, 2);
  switch (item.ident->space) {
  case NS_VALUE:
    put_value(p, item.ident);
    break;
  case NS_TYPE:
    put_type_definition(p, type_keywords[place], item.ident);
    break;
  case NS_MODULE:
    put_module(p, module_keywords[place], item.ident);
    break;
  case NS_MODULE_TYPE:
    put_module_type_definition(p, item.ident);
    break;
  case NS_CONSTRUCTOR:
    if (is_exception(p, item))
      put_exception(p, item.ident);
    else
      put_extension(p, &item, 1);
    break;
  case NS_CLASS:
  case NS_CLASS_TYPE:
    put_class(p, item.ident, place != GROUP_NEXT);
    break;
  case NS_FIELD:
    break;
  }
  close_box(&p->page);
}

/* Items stand in a box, with breaks between them; or, given `out`, each is written there. */
typedef struct item_writer {
  type_printer *printer;
  buffer *out;
  bool *continues_line; /* set while the next item needs no break before it; or NULL */
} item_writer;

/* False when the rest must be left out. */
static bool begin_item(item_writer w, path *ident) {
  type_printer *p = w.printer;
  if (w.out)
    begin_text(p, true);
  else if (w.continues_line && *w.continues_line)
    *w.continues_line = false;
  else
    put_break(&p->page, 0);
  forget_names(p);
  if (ident->space == NS_VALUE && !p->cuts_short)
    p->ctx->at = value_of(p->ts, ident)->loc;
  else if (ident->space == NS_MODULE && w.out)
    p->ctx->at = module_of(p->ts, ident)->loc;
  return spend(p);
}

static void end_item(item_writer w) {
  if (w.out) {
    layout_write(&w.printer->page, w.out);
    put_char(w.out, '\n');
  }
}

static void bind_group(type_printer *p, const sig_item *group, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    printer_bind(p, group[i].ident);
}

/* Items joined by `and` or `|`, none of them hidden. */
static void put_group(item_writer w, const sig_item *group, uint32_t count) {
  type_printer *p = w.printer;
  group_place first = group->place == GROUP_NONE ? GROUP_NONE : GROUP_FIRST;
  if (group->ident->space == NS_CONSTRUCTOR && count > 1) {
    if (begin_item(w, group->ident))
      put_extension(p, group, count);
    end_item(w);
    return;
  }
  if (first == GROUP_FIRST)
    bind_group(p, group, count);
  for (uint32_t i = 0; i < count; i++) {
    if (i && group[i].place == GROUP_IMPLIED)
      continue;
    if (!begin_item(w, group[i].ident))
      break;
    put_item(p, group[i], i ? GROUP_NEXT : first);
    end_item(w);
  }
  if (first == GROUP_NONE)
    bind_group(p, group, count);
}

static bool continues_group(sig_item first, sig_item next) {
  if (next.place == GROUP_IMPLIED)
    return true;
  return next.place == GROUP_NEXT && !next.hidden && next.ident->space == first.ident->space &&
         first.place != GROUP_EXCEPTION;
}

static void put_items(item_writer w, sig_item_list items) {
  uint32_t outer = printer_save(w.printer);
  for (uint32_t start = 0, end = 1; start < items.count && !is_spent(w.printer); start = end++) {
    if (items.items[start].hidden)
      continue;
    while (end < items.count && continues_group(items.items[start], items.items[end]))
      end++;
    put_group(w, items.items + start, end - start);
  }
  printer_restore(w.printer, outer);
}

void put_declarations(type_printer *p, sig_item_list items) {
  put_items((item_writer){p, NULL, .continues_line = &(bool){true}}, items);
}

static void put_signature(type_printer *p, const signature *sig) {
  open_box(&p->page, BOX_ALL, 2);
  put_text(p, "sig");
  put_items((item_writer){.printer = p}, sig->items);
  put_break(&p->page, -2);
  put_text(p, "end");
  close_box(&p->page);
}

static bool is_anonymous(const module_type *functor) {
  return functor->param && !functor->param->name;
}

static void put_functor_parameter(type_printer *p, path *param) {
  put_text(p, "(");
  if (param) {
    put_text(p, param->name ? param->name->text : "_");
    put_text(p, " : ");
    put_module_type(p, module_of(p->ts, param)->type);
    printer_bind(p, param);
  }
  put_text(p, ")");
}

/* The first anonymous parameters of `t`, as bare arrows. Returns what follows them. */
static module_type *put_functor_arrows(type_printer *p, module_type *t) {
  for (; t->kind == MT_FUNCTOR && is_anonymous(t) && !is_spent(p); t = t->result) {
    module_type *param = module_of(p->ts, t->param)->type;
    put_text(p, param->kind == MT_FUNCTOR ? "(" : "");
    put_module_type(p, param);
    put_word(p, param->kind == MT_FUNCTOR ? ") ->" : " ->");
  }
  return t;
}

/* R -> functor (X : S) (_ : T) () -> U -> V */
static void put_functor(type_printer *p, module_type *t) {
  uint32_t outer = printer_save(p);
  open_box(&p->page, BOX_STRUCTURED, 2);
  t = put_functor_arrows(p, t);
  module_type *arrows = t;
  for (module_type *f = t; f->kind == MT_FUNCTOR; f = f->result)
    if (!is_anonymous(f))
      arrows = f->result;
  if (t != arrows) {
    put_word(p, "functor");
    for (; t != arrows && !is_spent(p); t = t->result) {
      put_functor_parameter(p, t->param);
      put_break(&p->page, 0);
    }
    put_word(p, "->");
  }
  put_module_type(p, put_functor_arrows(p, t));
  close_box(&p->page);
  printer_restore(p, outer);
}

void put_module_type(type_printer *p, module_type *t) {
  if (!spend(p))
    return;
  switch (t->kind) {
  case MT_IDENT:
    put_path(p, t->path);
    break;
  case MT_ALIAS:
    put_text(p, "(module ");
    put_path(p, t->path);
    put_text(p, ")");
    break;
  case MT_SIGNATURE:
    put_signature(p, t->signature);
    break;
  case MT_FUNCTOR:
    put_functor(p, t);
    break;
  }
}

const char *item_text(type_printer *p, sig_item item) {
  uint32_t outer = printer_save(p);
  begin_text(p, true);
  forget_names(p);
  if (item.ident->space == NS_TYPE && item.ident->kind == PATH_IDENT)
    printer_bind(p, item.ident);
  put_item(p, item, item.ident->space == NS_TYPE ? GROUP_FIRST : GROUP_NONE);
  printer_restore(p, outer);
  return end_text(p);
}

void print_items(type_printer *p, buffer *out, sig_item_list items) {
  put_items((item_writer){p, .out = out}, items);
}
