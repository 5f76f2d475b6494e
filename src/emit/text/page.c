/* Templates, and the smallest pieces of the text. */
#include "emit/text/page.h"

#include "base/quote.h"
#include "diagnostics/render/render_parts.h"
#include "syntax/tree/common.h"
#include "types/modules/module.h"

#include <inttypes.h>
#include <stdarg.h>

enum { PLAIN = 0, BOLD = 1, FAINT = 2, GREEN = 32, CYAN = 36 };

static void set_style(text_page *w, int code) {
  if (w->options.color)
    put_style(&w->printer->page, code);
}

static void show_keyword(text_page *w, const char *word, size_t length) {
  set_style(w, BOLD);
  put_bytes(&w->printer->page.text, word, length);
  set_style(w, PLAIN);
}

static void show_type(text_page *w, type *t, precedence at) {
  set_style(w, CYAN);
  begin_survey(w->printer);
  survey(w->printer, t);
  put_type(w->printer, t, at);
  set_style(w, PLAIN);
}

static bool is_qualified(const text_page *w, const symbol *name, const path *owner) {
  if (owner->kind != PATH_DOT || owner->parent->space != NS_MODULE)
    return false;
  return !is_stdlib(owner->parent) || map_get(&w->own_names, name);
}

void note_own_name(text_page *w, const symbol *name) {
  map_add(w->ts->ctx->arena, &w->own_names, name);
}

bool is_bare_value(const text_page *w, const path *value) {
  return !is_qualified(w, value->name, value);
}

static void show_qualifier(text_page *w, const symbol *name, path *owner) {
  if (is_qualified(w, name, owner))
    show(w, "%n.", owner->parent);
}

static void show_value(text_page *w, path *value) {
  if (value->kind == PATH_IDENT)
    note_own_name(w, value->name);
  show_qualifier(w, value->name, value);
  put_value_name(w->printer, value->name);
}

static void show_argument_of(text_page *w, char directive, va_list *args) {
  const char *text = NULL;
  switch (directive) {
  case 'p':
  case 'P':
    show_pattern(w, va_arg(*args, const tpattern *), directive == 'p' ? ANY_FORM : ATOM);
    break;
  case 't':
  case 'T':
    show_type(w, va_arg(*args, type *), directive == 't' ? ANY_TYPE : SIMPLE_TYPE);
    break;
  case 'v':
    show_value(w, va_arg(*args, path *));
    break;
  case 'n':
    put_path(w->printer, va_arg(*args, path *));
    break;
  case 'm':
    show_module(w, va_arg(*args, const tmodule *));
    break;
  case 'M':
    put_module_type(w->printer, va_arg(*args, module_type *));
    break;
  case 'c':
    show_class(w, va_arg(*args, const tclass *));
    break;
  case 's':
    put_text(w->printer, va_arg(*args, const char *));
    break;
  case 'y':
    put_symbol(w->printer, va_arg(*args, const symbol *));
    break;
  case 'k':
    text = va_arg(*args, const char *);
    show_keyword(w, text, strlen(text));
    break;
  default:
    show_expression(w, va_arg(*args, const texpression *), (form_level)(directive - '0'));
  }
}

static void show_layout(layout *page, char directive) {
  if (directive == '[' || directive == '{')
    open_box(page, directive == '[' ? BOX_FILL : BOX_ALL, directive == '[' ? 2 : 0);
  else if (directive == ']')
    close_box(page);
  else
    put_break(page, directive == '>' ? 2 : 0);
}

void show(text_page *w, const char *template, ...) {
  va_list args;
  va_start(args, template);
  guard_depth(w->ts->ctx);
  for (const char *at = template; *at;) {
    size_t word = strspn(at, "abcdefghijklmnopqrstuvwxyz");
    if (word)
      show_keyword(w, at, word);
    else if (*at == '%')
      show_argument_of(w, *++at, &args);
    else if (*at == '@')
      show_layout(&w->printer->page, *++at);
    else
      put_char(&w->printer->page.text, *at);
    at += word ? word : 1;
  }
  va_end(args);
}

/* One that a polymorphic field or method binds was never generalised, and yet is not weak. */
static void show_quantified(text_page *w, type *variable) {
  type_printer *p = w->printer;
  variable = repr(variable);
  if (variable->kind == TYPE_VAR && variable->level != GENERIC_LEVEL)
    set_variable_name(p, variable, fresh_name(p));
  set_style(w, CYAN);
  begin_survey(p);
  survey(p, variable);
  force_alias(p, variable);
  put_type(p, variable, SIMPLE_TYPE);
  set_style(w, PLAIN);
}

void show_quantifiers(text_page *w, type_list variables) {
  FOR_EACH (i, variables) {
    show(w, "@ ");
    show_quantified(w, variables.items[i]);
  }
  show(w, variables.count ? "." : "");
}

void show_type_argument(text_page *w, type *argument) {
  const type *head = repr(argument);
  show(w, head->kind == TYPE_CONSTR && head->arity ? "@ %s(%t)" : "@ %s%T", "@", argument);
}

void show_instance(text_page *w, instantiation inst) {
  FOR_EACH (i, inst)
    show_type_argument(w, inst.items[i].to);
}

void show_member(text_page *w, const symbol *name, path *owner) {
  show_qualifier(w, name, owner);
  show(w, symbol_is(name, "::") ? "(%s)" : "%s", name->text);
}

/* Characters that a terminal can show stay as they are. */
static void put_quoted(buffer *out, const char *bytes, size_t length, char quote) {
  put_char(out, quote);
  for (const char *end = bytes + length; bytes < end;) {
    character c = read_character(bytes, end);
    bool is_shown = c.length > 1 && !is_control(c.code);
    if (is_shown)
      put_bytes(out, bytes, c.length);
    else
      put_escaped(out, *bytes, quote);
    bytes += is_shown ? c.length : 1;
  }
  put_char(out, quote);
}

static void put_literal(buffer *out, literal constant) {
  static const char suffixes[][2] = {
      [LITERAL_INT] = "", [LITERAL_INT32] = "l", [LITERAL_INT64] = "L", [LITERAL_NATIVEINT] = "n"};
  if (constant.kind == LITERAL_CHAR)
    put_quoted(out, &(char){(char)constant.integer}, 1, '\'');
  else if (constant.kind == LITERAL_FLOAT)
    put_bytes(out, constant.text, constant.length);
  else if (constant.kind == LITERAL_STRING || constant.kind == LITERAL_FORMAT)
    put_quoted(out, constant.text, constant.length, '"');
  else
    put_format(out, "%" PRId64 "%s", constant.integer, suffixes[constant.kind]);
}

void show_literal(text_page *w, literal constant, bool is_atom) {
  bool is_negative = constant.kind == LITERAL_FLOAT
                         ? constant.text[0] == '-'
                         : constant.kind < LITERAL_CHAR && constant.integer < 0;
  show(w, is_atom && is_negative ? "(" : "");
  set_style(w, GREEN);
  put_literal(&w->printer->page.text, constant);
  set_style(w, PLAIN);
  show(w, is_atom && is_negative ? ")" : "");
}

void show_marks(text_page *w, span loc, type *typ) {
  if (typ && w->options.node_types)
    show(w, "@ : %t", typ);
  if (!w->options.spans || source_at(w->ts->ctx, loc.start) != w->source)
    return;
  position start = source_position(w->ts->ctx, w->source, loc.start);
  position end = source_position(w->ts->ctx, w->source, loc.end);
  show(w, "@ ");
  set_style(w, FAINT);
  put_format(&w->printer->page.text, "[%u:%u-%u:%u]", start.line, start.column, end.line,
             end.column);
  set_style(w, PLAIN);
}
