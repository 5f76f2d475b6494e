/* Paths as the reader would write them where the text stands: without `Stdlib.`, unless the short
 * name means something else there, and as t/2 when another t hides the one that is meant. */
#include "types/modules/module.h"
#include "types/print/printer.h"

#include <ctype.h>

struct hidden_binding {
  path *ident, *previous;
};

static void **binding_of(type_printer *p, const path *ident) {
  return map_slot2(p->ctx->arena, &p->bound, name_key(ident->space, ident->name), NULL);
}

static bool occurs_in_types(const path *name) {
  return name->space == NS_TYPE || name->space == NS_MODULE || name->space == NS_MODULE_TYPE;
}

void printer_bind(type_printer *p, path *ident) {
  if (!ident || !ident->name || !occurs_in_types(ident))
    return;
  void **binding = binding_of(p, ident);
  VEC_PUSH(p->ctx->arena, p->shadowed, (struct hidden_binding){ident, *binding});
  *binding = ident;
}

uint32_t printer_save(const type_printer *p) {
  return p->shadowed.count;
}

void printer_restore(type_printer *p, uint32_t mark) {
  while (p->shadowed.count > mark) {
    struct hidden_binding last = p->shadowed.items[--p->shadowed.count];
    *binding_of(p, last.ident) = last.previous;
  }
}

/* Whether the last name of the path, on its own, means something else. In a message, a name that is
 * not in scope goes to the first path that shows it. */
static bool is_shadowed(type_printer *p, path *name) {
  if (!occurs_in_types(name))
    return false;
  path *meant = map_get(&p->bound, name_key(name->space, name->name));
  if (!meant && p->scope)
    meant = env_find(p->scope, name->space, name->name);
  if (!meant && p->cuts_short)
    printer_bind(p, name);
  return meant && meant != name;
}

static uint32_t twin_number(type_printer *p, path *ident) {
  uint32_t *number = map_get(&p->twin_numbers, ident);
  if (!number) {
    void **latest =
        map_slot2(p->scratch, &p->twin_counts, name_key(ident->space, ident->name), NULL);
    number = NEW(p->scratch, uint32_t);
    *number = *latest ? *(uint32_t *)*latest + 1 : 2;
    *latest = number;
    map_put(p->scratch, &p->twin_numbers, ident, number);
  }
  return *number;
}

void put_symbol(type_printer *p, const symbol *name) {
  if (is_reserved_word(name) ||
      (symbol_is(name, "effect") && p->ctx->language.version >= OCAML_5_3))
    put_text(p, "\\#");
  put_bytes(&p->page.text, name->text, name->length);
}

static void put_ident(type_printer *p, path *ident) {
  if (ident->name)
    put_symbol(p, ident->name);
  else
    put_text(p, "_");
  if (ident->name && is_shadowed(p, ident)) {
    put_text(p, "/");
    put_int(&p->page.text, twin_number(p, ident));
  }
}

void put_path(type_printer *p, path *name) {
  if (!spend(p))
    return;
  switch (name->kind) {
  case PATH_IDENT:
    put_ident(p, name);
    break;
  case PATH_DOT:
    if (!is_stdlib(name->parent) || is_shadowed(p, name)) {
      put_path(p, name->parent);
      put_text(p, ".");
    }
    put_symbol(p, name->name);
    break;
  case PATH_APPLY:
    put_path(p, name->parent);
    put_text(p, "(");
    put_path(p, name->argument);
    put_text(p, ")");
    break;
  }
}

static bool is_operator(const symbol *name) {
  static const char words[][5] = {"or", "mod", "land", "lor", "lxor", "lsl", "lsr", "asr"};
  for (size_t i = 0; i < sizeof words / sizeof *words; i++)
    if (symbol_is(name, words[i]))
      return true;
  unsigned char last = (unsigned char)name->text[name->length - 1];
  return last < 128 && !isalnum(last) && last != '_' && last != '\'';
}

void put_value_name(type_printer *p, const symbol *name) {
  if (!is_operator(name)) {
    put_symbol(p, name);
    return;
  }
  put_text(p, "( ");
  put_text(p, name->text);
  put_text(p, " )");
}
