/* Completion: the names that the checker offers, and the units that stand beside the file. */
#include "lsp/server.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* `items` is an object, so that each name of a kind is there once. */
static void add_item(json_t *items, mlfront_name_kind kind, const char *name, const char *type,
                     json_t *range) {
  static const int kinds[] = {
      [MLFRONT_VALUE] = 12, [MLFRONT_TYPE] = 25,       [MLFRONT_FIELD] = 5,
      [MLFRONT_MODULE] = 9, [MLFRONT_CONSTRUCTOR] = 4, [MLFRONT_MODULE_TYPE] = 8,
      [MLFRONT_CLASS] = 7,  [MLFRONT_CLASS_TYPE] = 8};
  char *key = format_text("%d %s", kind, name);
  json_object_set_new_nocheck(items, key,
                              json_pack("{sosiso*s{soso}}", "label", json_text(name), "kind",
                                        kinds[kind], "detail", type ? json_text(type) : NULL,
                                        "textEdit", "range", range, "newText", json_text(name)));
  free(key);
}

/* The unit of a source in the same folder as `f`, other than its own; else NULL. */
static char *unit_beside(const file *f, const file *other) {
  const char *slash = strrchr(f->path, '/');
  size_t folder = slash ? (size_t)(slash - f->path) + 1 : 0;
  if (!other->is_in_workspace || strncmp(f->path, other->path, folder) != 0 ||
      strchr(other->path + folder, '/'))
    return NULL;
  size_t length = strcspn(other->path + folder, ".");
  if (!strncmp(f->path, other->path, folder + length + 1))
    return NULL;
  char *name = copy_text(other->path + folder, length);
  name[0] = (char)toupper((unsigned char)name[0]);
  return name;
}

static void add_units(const request *r, text *t, json_t *items) {
  size_t start = r->offset;
  while (start && is_in_name(t->bytes[start - 1]))
    start--;
  if (start == r->offset || (start && strchr(".`", t->bytes[start - 1])))
    return;
  const file_table *files = &r->server->files;
  for (size_t i = 0; i < files->count; i++) {
    char *name = unit_beside(r->file, files->files[i]);
    if (name && !strncmp(name, t->bytes + start, r->offset - start))
      add_item(items, MLFRONT_MODULE, name, NULL, range_json(t, start, r->offset));
    free(name);
  }
}

/* The list depends on what is written already, so the editor is told to ask again. */
json_t *on_completion(request *r) {
  server *s = r->server;
  text *t = text_of(r->file);
  const mlfront_names *offers =
      mlfront_complete(s->indexer, r->file->path, t->bytes, t->length, r->offset);
  s->indexed = NULL;
  json_t *items = json_object();
  for (size_t i = 0; offers && i < offers->count; i++) {
    const mlfront_name *offer = offers->names[i];
    add_item(items, offer->kind, offer->text, offer->type, span_range(r->file, offer->span));
  }
  add_units(r, t, items);
  json_t *list = json_array();
  for (void *at = json_object_iter(items); at; at = json_object_iter_next(items, at))
    json_array_append(list, json_object_iter_value(at));
  json_decref(items);
  return json_pack("{sbso}", "isIncomplete", true, "items", list);
}
