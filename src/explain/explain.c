/* Finding the errors of a program that is known to be wrong. */
#include "explain/explain.h"

#include "typing/module/module.h"

source *explain_unit(typer *t, source *src, source_kind kind, arena *syntax, bool wants_repair) {
  (void)wants_repair;
  bool is_interface = kind == SOURCE_INTERFACE;
  item_list items = (is_interface ? parse_interface : parse_implementation)(t->ctx, src, syntax);
  body *b = begin_body(t, is_interface ? BODY_SIGNATURE : BODY_STRUCTURE);
  FOR_EACH (i, items)
    add_item(b, items.items[i]);
  return NULL;
}

void explain_phrase(typer *t, item_list items, diagnostic *failure) {
  (void)items;
  report(t->ctx, failure);
}
