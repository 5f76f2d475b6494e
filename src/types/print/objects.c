/* Object types, and the types of polymorphic methods. */
#include "types/graph/poly.h"
#include "types/graph/row.h"
#include "types/print/printer.h"

/* A substitution may have replaced the name of the class by something else. */
type *class_name_of(type_printer *p, type *name) {
  name = name ? repr(name) : NULL;
  bool is_class = name && name->kind == TYPE_CONSTR && type_of(p->ts, name->head.path)->of_class;
  return is_class ? name : NULL;
}

static void put_method(type_printer *p, const symbol *name, type *t) {
  open_box(&p->page, BOX_STRUCTURED, 0);
  put_symbol(p, name);
  put_text(p, " : ");
  put_type(p, t, ANY_TYPE);
  close_box(&p->page);
}

void put_object(type_printer *p, type *t) {
  const row *r = t->head.row;
  const char *weak = p->shows_weak && is_variable(t) && t->level != GENERIC_LEVEL ? "_" : "";
  type *name = class_name_of(p, row_name(t));
  if (name) {
    put_type_arguments(p, name);
    put_format(&p->page.text, "%s#", weak);
    put_path(p, name->head.path);
    return;
  }
  row_field_list methods = fields_in_order(r);
  bool any = false;
  put_text(p, "< ");
  open_box(&p->page, BOX_FILL, 0);
  for (uint32_t i = 0; i < methods.count && !is_spent(p); i++) {
    if (!methods.items[i].present)
      continue;
    if (any)
      put_word(p, ";");
    put_method(p, methods.items[i].tag, t->args[methods.items[i].first]);
    any = true;
  }
  if (!r->closed && any)
    put_word(p, ";");
  if (!r->closed)
    put_format(&p->page.text, "%s..", weak);
  close_box(&p->page);
  put_text(p, " >");
}

/* What depends on the universals has its name only within the body, and may be printed again. */
static void release_names(type_printer *p, type *poly, uint32_t first_alias) {
  type_list universals = universals_of(poly);
  type_list *aliases = &p->survey.introductions;
  partial_copy c = {0};
  if (aliases->count > first_alias)
    c = find_dependents(p->ts, (type_list){poly->args, 1, 1}, universals, false);
  for (uint32_t i = first_alias; i < aliases->count; i++)
    if (is_dependent(&c, aliases->items[i])) {
      map_put(p->scratch, &p->survey.introduced, aliases->items[i], NULL);
      map_put(p->scratch, &p->variables.of_node, aliases->items[i], NULL);
    }
  FOR_EACH (i, universals) {
    map_put(p->scratch, &p->variables.given, variable_name(p, universals.items[i]), NULL);
    map_put(p->scratch, &p->variables.of_node, repr(universals.items[i]), NULL);
  }
}

void put_poly(type_printer *p, type *t) {
  uint32_t first_alias = p->survey.introductions.count;
  bool is_within_itself = map_get(&p->variables.of_node, universal_at(t, 0)) != NULL;
  for (uint32_t i = 0; i < count_universals(t); i++) {
    put_variable_name(p, variable_name(p, universal_at(t, i)));
    put_word(p, i + 1 < count_universals(t) ? "" : ".");
  }
  put_type(p, t->args[0], ANY_TYPE);
  if (universal_at(t, 0)->kind == TYPE_UNIVERSAL && !is_within_itself)
    release_names(p, t, first_alias);
}
