/* The shapes that stanzas and fields must have. */
#include "load/project/read/fields.h"

#include "base/map.h"
#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/project.def"

/* Fields are looked for one after the other. Dune has no stanza with half as many. */
enum { MOST_FIELDS = 200 };

const char *word_of(context *ctx, const form *f) {
  if (f->kind == FORM_LIST)
    fail(ctx, f->loc, msg_dune_word_expected());
  return f->text;
}

form_list exact_arguments(context *ctx, const form *f, uint32_t count) {
  form_list arguments = form_arguments(f);
  if (arguments.count != count)
    fail(ctx, f->loc, msg_dune_argument_count(form_head(f), count));
  return arguments;
}

const form *field_argument(context *ctx, form_list fields, const char *name) {
  const form *field = form_field(fields, name);
  return field ? exact_arguments(ctx, field, 1).items[0] : NULL;
}

const char *field_word(context *ctx, form_list fields, const char *name) {
  const form *value = field_argument(ctx, fields, name);
  return value ? word_of(ctx, value) : NULL;
}

bool field_flag(context *ctx, form_list fields, const char *name, bool otherwise) {
  const form *field = form_field(fields, name);
  if (!field || field->items.count == 1)
    return field || otherwise;
  const form *value = field_argument(ctx, fields, name);
  if (!is_listed(value->text, "true false"))
    fail(ctx, value->loc, msg_dune_choice_expected("true or false"));
  return !strcmp(value->text, "true");
}

form_list field_arguments(form_list fields, const char *name) {
  return form_arguments(form_field(fields, name));
}

form_list fields_of(context *ctx, const form *stanza) {
  form_list fields = form_arguments(stanza);
  map seen = {0};
  if (fields.count > MOST_FIELDS)
    fail(ctx, stanza->items.items[0]->loc,
         msg_dune_too_many_fields(form_head(stanza), MOST_FIELDS));
  FOR_EACH (i, fields) {
    const char *name = form_head(fields.items[i]);
    if (!*name)
      fail(ctx, fields.items[i]->loc, msg_dune_field_expected());
    if (!map_add(ctx->arena, &seen, intern_string(ctx, name)))
      fail(ctx, fields.items[i]->loc, msg_dune_repeated_field(name));
  }
  return fields;
}

bool is_listed(const char *word, const char *list) {
  size_t length = strlen(word);
  for (const char *at = list; length && (at = strstr(at, word)); at++)
    if ((at == list || at[-1] == ' ') && (!at[length] || at[length] == ' '))
      return !strchr(word, ' ');
  return false;
}
