/* Ordered sets, as in (modules :standard \ main). A list joins its parts, in order and with their
 * repeats; what follows a backslash is taken out of what precedes it. */
#include "load/project/rules/variables.h"

#include "diagnostics/kinds/project.def"
#include "load/project/rules/files.h"

static name_vector words_of(const ordered_set *set, form_list forms, bool may_include);

static name_vector without(context *ctx, name_vector words, name_vector unwanted) {
  map is_unwanted = {0};
  name_vector kept = {0};
  FOR_EACH (i, unwanted)
    map_add(ctx->arena, &is_unwanted, intern_string(ctx, unwanted.items[i]));
  FOR_EACH (i, words)
    if (!map_get(&is_unwanted, intern_string(ctx, words.items[i])))
      VEC_PUSH(ctx->arena, kept, words.items[i]);
  return kept;
}

static name_vector included_words(const ordered_set *set, const form *include) {
  context *ctx = context_of(set->folder);
  const form *name = exact_arguments(ctx, include, 1).items[0];
  const char *path = expand_text(&(variable_scope){.folder = set->folder}, name);
  const source *included = needed_text(set->folder, path, name);
  return words_of(set, read_forms(set->folder->budget, included, name->loc), false);
}

static name_vector words_of_part(const ordered_set *set, const form *part, bool may_include) {
  if (may_include && form_starts(part, ":include"))
    return included_words(set, part);
  if (part->kind == FORM_LIST)
    return words_of(set, part->items, may_include);
  if (form_is(part, ":standard"))
    return set->standard;
  if (part->kind == FORM_ATOM && *part->text == ':')
    fail(context_of(set->folder), part->loc, msg_dune_choice_expected(":standard"));
  name_vector words = expand_form(&(variable_scope){.folder = set->folder}, part);
  for (uint32_t i = 0; set->read_word && i < words.count; i++)
    words.items[i] = set->read_word(set, part, words.items[i]);
  return words;
}

static name_vector words_of(const ordered_set *set, form_list forms, bool may_include) {
  context *ctx = context_of(set->folder);
  name_vector words = {0};
  guard_depth(ctx);
  FOR_EACH (i, forms) {
    if (form_is(forms.items[i], "\\"))
      return without(ctx, words, words_of(set, forms_from(forms, i + 1), may_include));
    name_vector part = words_of_part(set, forms.items[i], may_include);
    spend_on_words(set->folder->budget, forms.items[i]->loc, part);
    append_words(ctx->arena, &words, part);
  }
  return words;
}

name_vector evaluate_set(const ordered_set *set, form_list forms) {
  return words_of(set, forms, true);
}

name_vector field_set(project_folder *f, form_list fields, const char *name, name_vector standard) {
  const form *field = form_field(fields, name);
  return field ? evaluate_set(&(ordered_set){f, standard, NULL}, form_arguments(field)) : standard;
}
