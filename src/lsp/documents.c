/* Following the texts of files, and what each change makes stale. */
#include "lsp/server.h"

#include <string.h>
#include <unistd.h>

/* Of one message, in bytes walked over: about two seconds. */
enum { MOST_EFFORT = 500000000 };

void show_text(server *s, const file *f, const text *t) {
  s->indexed = NULL;
  mlfront_set_text(s->judge, f->path, t ? t->bytes : NULL, t ? t->length : 0);
  mlfront_set_text(s->indexer, f->path, t ? t->bytes : NULL, t ? t->length : 0);
}

/* A checker keeps its memory until its next check. */
static void reset_if_full(mlfront *m) {
  size_t count = mlfront_diagnostic_count(m);
  if (count && !strcmp(mlfront_diagnostic_at(m, count - 1)->name, "memory-limit"))
    mlfront_reset(m);
}

void check_with(server *s, mlfront *m, const file *f) {
  reset_if_full(m == s->judge ? s->indexer : s->judge);
  mlfront_check_file(m, f->path);
}

mlfront *index_of(server *s, file *f) {
  if (s->indexed != f)
    check_with(s, s->indexer, f);
  s->indexed = f;
  return s->indexer;
}

static bool is_watched(const file *f) {
  return f->is_open || f->is_in_workspace;
}

static void note_change(server *s, file *changed) {
  show_text(s, changed, changed->is_open ? &changed->text : NULL);
  changed->is_stale = is_watched(changed);
  for (size_t i = 0; i < s->files.count; i++) {
    file *f = s->files.files[i];
    f->is_stale |= is_watched(f) && depends_on(f, changed);
  }
}

/* When a file comes or goes, or a dune file changes, any name may mean another unit. */
static void start_afresh(server *s) {
  mlfront_reset(s->judge);
  mlfront_reset(s->indexer);
  s->indexed = NULL;
  for (size_t i = 0; i < s->files.count; i++)
    s->files.files[i]->is_stale = is_watched(s->files.files[i]);
}

static void note_change_on_disk(server *s, file *f) {
  bool is_source = is_source_name(f->path);
  bool belongs = is_source && !access(f->path, F_OK);
  bool did_belong = f->is_in_workspace;
  f->is_in_workspace = belongs;
  if (!f->is_folder)
    renew_stamp(f);
  if (!f->is_open) {
    free_text(&f->text);
    note_change(s, f);
  }
  if (!is_watched(f))
    withdraw_diagnostics(f);
  if (!is_source || belongs != did_belong)
    start_afresh(s);
}

void look_at_disk(server *s) {
  for (size_t i = 0; i < s->files.count; i++) {
    file *f = s->files.files[i];
    if (!f->seen.inode || !renew_stamp(f))
      continue;
    if (!f->is_folder)
      note_change_on_disk(s, f);
    else if (add_folder(&s->files, f->path))
      start_afresh(s);
  }
}

/* Returns NULL, or what is wrong. */
static const char *apply_change(text *t, const json_t *change) {
  const json_t *bytes = member(change, "text");
  const json_t *range = member(change, "range");
  size_t start = 0;
  size_t end = t->length;
  if (!json_is_string(bytes) || (range && !offsets_of(t, range, &start, &end)))
    return "A change lacks its text, or has a wrong range";
  if (t->length - (end - start) + json_string_length(bytes) > LONGEST_TEXT)
    return "The document would be longer than 256 MB";
  if (t->effort > MOST_EFFORT)
    return "There are too many changes for so long a document. Open it again";
  replace_bytes(t, start, end, json_string_value(bytes), json_string_length(bytes));
  return NULL;
}

static void note_edit(request *r) {
  r->file->version = json_integer_value(member(r->params, "textDocument.version"));
  r->server->edited = r->file;
  note_change(r->server, r->file);
}

json_t *on_open(request *r) {
  const json_t *bytes = member(r->params, "textDocument.text");
  text *t = &r->file->text;
  if (!json_is_string(bytes))
    return refuse(r, INVALID_PARAMS, "`textDocument.text` is missing");
  replace_bytes(t, 0, t->length, json_string_value(bytes), json_string_length(bytes));
  r->file->is_open = true;
  note_edit(r);
  return NULL;
}

json_t *on_change(request *r) {
  const json_t *changes = member(r->params, "contentChanges");
  if (!r->file->is_open || !json_is_array(changes))
    return refuse(r, INVALID_PARAMS, "It needs an open document and a list of changes");
  const char *complaint = NULL;
  r->file->text.effort = 0;
  for (size_t i = 0; i < json_array_size(changes) && !complaint; i++)
    complaint = apply_change(&r->file->text, json_array_get(changes, i));
  note_edit(r);
  return complaint ? refuse(r, INVALID_PARAMS, complaint) : NULL;
}

json_t *on_save(request *r) {
  note_change_on_disk(r->server, r->file);
  return NULL;
}

json_t *on_close(request *r) {
  file *f = r->file;
  f->is_open = false;
  free_text(&f->text);
  note_change(r->server, f);
  if (!f->is_in_workspace)
    withdraw_diagnostics(f);
  return NULL;
}

json_t *on_files_changed(request *r) {
  const json_t *changes = member(r->params, "changes");
  for (size_t i = 0; i < json_array_size(changes); i++) {
    const char *uri = json_string_value(member(json_array_get(changes, i), "uri"));
    if (uri && !strstr(uri, "/_build/"))
      note_change_on_disk(r->server, file_at_uri(&r->server->files, uri));
  }
  return NULL;
}
