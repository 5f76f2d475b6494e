/* Renaming. The edits are tried before they are offered: the files must have no more errors than
 * before, and the new name must have just the occurrences that the old one had. */
#include "lsp/references.h"

#include <stdlib.h>
#include <string.h>

typedef struct change {
  file *file;
  size_t start, end;
  char *replacement;
  size_t name_at; /* in the replacement */
} change;

/* A label or a field that shares the variable's word keeps its own name. */
static change change_for(const references *all, const reference *one, const char *name) {
  const char *bytes = text_of(one->at.file)->bytes;
  size_t start = one->at.offset;
  size_t length = strlen(all->name);
  change c = {one->at.file, start, start + length, NULL, 0};
  bool is_value = all->kind == MLFRONT_VALUE;
  bool is_label = is_value && start > 0 && strchr("~?", bytes[start - 1]);
  bool is_enclosed =
      is_value && start > 1 && bytes[start - 1] == '(' && strchr("~?", bytes[start - 2]);
  if (is_label || is_enclosed) {
    c.start -= is_enclosed;
    c.replacement = format_text("%s:%s%s", all->name, is_enclosed ? "(" : "", name);
  } else if (one->is_punned) {
    c.replacement =
        format_text("%s = %s", is_value ? all->name : name, is_value ? name : all->name);
  } else {
    c.replacement = format_text("%s", name);
  }
  c.name_at = is_value ? strlen(c.replacement) - strlen(name) : 0;
  return c;
}

typedef struct renaming {
  server *server;
  change *changes; /* by file, and in the order of the text */
  size_t count;
} renaming;

static bool starts_file(const renaming *r, size_t i) {
  return !i || r->changes[i].file != r->changes[i - 1].file;
}

static size_t count_errors(const renaming *r) {
  size_t errors = 0;
  for (size_t i = 0; i < r->count; i++) {
    if (!starts_file(r, i))
      continue;
    const mlfront *m = index_of(r->server, r->changes[i].file);
    for (size_t k = 0; k < mlfront_diagnostic_count(m); k++)
      errors += mlfront_diagnostic_at(m, k)->severity != MLFRONT_ACCEPTED;
  }
  return errors;
}

static void append_part(text *to, const char *bytes, size_t start, size_t end) {
  replace_bytes(to, to->length, to->length, bytes + start, start < end ? end - start : 0);
}

/* The text of a file after its changes, the first of which is at `i`. */
static text changed_text(const renaming *r, size_t i) {
  const text *old = text_of(r->changes[i].file);
  text t = {0};
  size_t copied = 0;
  do {
    const change *c = &r->changes[i];
    append_part(&t, old->bytes, copied, c->start);
    append_part(&t, c->replacement, 0, strlen(c->replacement));
    copied = c->end;
  } while (++i < r->count && !starts_file(r, i));
  append_part(&t, old->bytes, copied, old->length);
  return t;
}

/* Returns the old texts, each at the index of its first change. */
static text *change_texts(const renaming *r) {
  text *old = allocate(r->count * sizeof *old);
  for (size_t i = 0; i < r->count; i++) {
    file *f = r->changes[i].file;
    if (!starts_file(r, i))
      continue;
    old[i] = *text_of(f);
    f->text = changed_text(r, i);
    show_text(r->server, f, &f->text);
  }
  return old;
}

static void restore_texts(const renaming *r, text *old) {
  for (size_t i = 0; i < r->count; i++) {
    file *f = r->changes[i].file;
    if (!starts_file(r, i))
      continue;
    free_text(&f->text);
    f->text = old[i];
    show_text(r->server, f, f->is_open ? &f->text : NULL);
  }
  free(old);
}

static void free_renaming(const renaming *r) {
  for (size_t i = 0; i < r->count; i++)
    free(r->changes[i].replacement);
  free(r->changes);
}

static bool keeps_meaning(const renaming *r, const char *name) {
  size_t errors = count_errors(r);
  text *old = change_texts(r);
  const change *first = r->changes;
  references after =
      find_references(r->server, (spot){first->file, first->start + first->name_at}, true);
  bool is_kept = after.count == r->count && !strcmp(after.name, name) && count_errors(r) <= errors;
  free_references(&after);
  restore_texts(r, old);
  return is_kept;
}

static json_t *edit_json(const renaming *r) {
  json_t *files = json_object();
  json_t *edits = NULL;
  for (size_t i = 0; i < r->count; i++) {
    const change *c = &r->changes[i];
    if (starts_file(r, i))
      json_object_set_new(files, c->file->uri, edits = json_array());
    json_array_append_new(edits, json_pack("{soso}", "range",
                                           range_json(text_of(c->file), c->start, c->end),
                                           "newText", json_text(c->replacement)));
  }
  return json_pack("{so}", "changes", files);
}

static bool is_occurrence(const references *all, spot definition) {
  for (size_t i = 0; i < all->count; i++)
    if (all->found[i].at.file == definition.file && all->found[i].at.offset == definition.offset)
      return true;
  return false;
}

/* NULL if nothing stands in the way. */
static const char *obstacle(const references *all) {
  if (!all->name)
    return "There is no name here";
  for (size_t i = 0; i < all->definition_count; i++)
    if (!is_occurrence(all, all->definitions[i]))
      return "This name is that of a file, or is declared outside the workspace";
  return all->definition_count ? NULL : "This name is built in";
}

json_t *on_prepare_rename(request *r) {
  const mlfront_name *name = name_at(r->server, (spot){r->file, r->offset});
  bool is_written =
      name && name->definition && name->definition->start_offset < name->definition->end_offset;
  return is_written ? span_range(r->file, name->span) : NULL;
}

json_t *on_rename(request *r) {
  const char *name = json_string_value(member(r->params, "newName"));
  if (!name || !*name)
    return refuse(r, INVALID_PARAMS, "`newName` is missing");
  references all = find_references(r->server, (spot){r->file, r->offset}, true);
  renaming plan = {r->server, allocate(all.count * sizeof(change)), all.count};
  for (size_t i = 0; i < all.count; i++)
    plan.changes[i] = change_for(&all, &all.found[i], name);
  const char *complaint = obstacle(&all);
  if (!complaint && may_miss_uses(r->server, &all))
    complaint = "This name is also written in code that could not be checked. Correct that first";
  if (!complaint && !keeps_meaning(&plan, name))
    complaint = "With that name the program would have an error, or another meaning";
  json_t *edit = complaint ? refuse(r, REQUEST_FAILED, complaint) : edit_json(&plan);
  free_renaming(&plan);
  free_references(&all);
  return edit;
}
