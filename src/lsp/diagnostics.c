/* Checking a file, and publishing its diagnostics, whose fixes are its code actions. */
#include "lsp/server.h"

#include <stdlib.h>

enum { SEVERITY_ERROR = 1, SEVERITY_WARNING = 2, SEVERITY_INFORMATION = 3 };

static bool is_in(server *s, const mlfront_span *span, const file *f) {
  return span && file_at_path(&s->files, span->file) == f;
}

/* The fault of another file is shown where this one needs that file. */
static const mlfront_span *place_in(server *s, const mlfront_diagnostic *d, const file *f) {
  if (is_in(s, d->span, f))
    return d->span;
  for (size_t i = d->note_count; i-- > 0;)
    if (is_in(s, d->notes[i]->span, f))
      return d->notes[i]->span;
  return NULL;
}

static void append_line(char **text, const char *prefix, const char *line) {
  char *longer = format_text("%s\n%s%s", *text, prefix, line);
  free(*text);
  *text = longer;
}

static json_t *message_of(server *s, const mlfront_diagnostic *d, const file *f) {
  bool is_foreign = d->span && !is_in(s, d->span, f);
  char *message = is_foreign ? format_text("In %s, line %zu: %s", d->span->file,
                                           d->span->start_line, d->message)
                             : format_text("%s", d->message);
  for (size_t i = 0; i < d->note_count && !is_foreign; i++)
    if (!d->notes[i]->span)
      append_line(&message, "", d->notes[i]->message);
  for (size_t i = 0; i < d->fix_count && !is_foreign; i++)
    append_line(&message, "Hint: ", d->fixes[i]->message);
  for (size_t i = 0; i < d->alternative_count && !is_foreign; i++)
    append_line(&message, i ? "Or: " : "Perhaps: ", d->alternatives[i]->message);
  return json_take_text(message);
}

static void add_related(server *s, json_t *related, const mlfront_span *span, const char *message) {
  if (span)
    json_array_append_new(related, json_pack("{soso}", "location", span_location(&s->files, span),
                                             "message", json_text(message)));
}

static json_t *diagnostic_json(server *s, const mlfront_diagnostic *d, file *f) {
  static const int severities[] = {[MLFRONT_ACCEPTED] = SEVERITY_WARNING,
                                   [MLFRONT_REJECTED] = SEVERITY_ERROR,
                                   [MLFRONT_TROUBLE] = SEVERITY_INFORMATION};
  const mlfront_span *place = place_in(s, d, f);
  json_t *related = json_array();
  if (d->span != place)
    add_related(s, related, d->span, d->message);
  for (size_t i = 0; i < d->note_count; i++)
    add_related(s, related, d->notes[i]->span, d->notes[i]->message);
  return json_pack("{sosisssssoso}", "range",
                   place ? span_range(f, place) : range_json(text_of(f), 0, 0), "severity",
                   severities[d->severity], "source", "mlfront", "code", d->name, "message",
                   message_of(s, d, f), "relatedInformation", related);
}

static void add_action(server *s, file *f, const mlfront_fix *fix, json_t *diagnostic) {
  if (!fix->edit_count || !is_in(s, fix->edits[0]->span, f))
    return;
  json_t *edits = json_array();
  for (size_t i = 0; i < fix->edit_count; i++)
    json_array_append_new(edits, json_pack("{soso}", "range", span_range(f, fix->edits[i]->span),
                                           "newText", json_text(fix->edits[i]->replacement)));
  json_array_append_new(f->actions,
                        json_pack("{sosss[O]s{s{so}}}", "title", json_text(fix->message), "kind",
                                  "quickfix", "diagnostics", diagnostic, "edit", "changes", f->uri,
                                  edits));
}

static void keep_dependencies(file *f, const mlfront_paths *files) {
  json_decref(f->dependencies);
  f->dependencies = json_object();
  for (size_t i = 0; files && i < files->count; i++)
    json_object_set_new_nocheck(f->dependencies, files->paths[i], json_true());
}

/* An open file hears of each version. Another hears only of a change. */
static void send_diagnostics(file *f, json_t *found) {
  bool is_news = f->diagnostics ? !json_equal(found, f->diagnostics) : json_array_size(found) > 0;
  json_decref(f->diagnostics);
  f->diagnostics = found;
  if (!f->is_open && !is_news)
    return;
  json_t *params = json_pack("{sosO}", "uri", json_text(f->uri), "diagnostics", found);
  if (f->is_open)
    json_object_set_new(params, "version", json_integer(f->version));
  send_notification("textDocument/publishDiagnostics", params);
}

/* One fault would fail every file that depends on it. Only the open ones are told. */
void publish_diagnostics(server *s, file *f) {
  json_t *found = json_array();
  json_decref(f->actions);
  f->actions = json_array();
  f->is_stale = false;
  check_with(s, s->judge, f);
  for (size_t i = 0; i < mlfront_diagnostic_count(s->judge); i++) {
    const mlfront_diagnostic *d = mlfront_diagnostic_at(s->judge, i);
    if (!f->is_open && !is_in(s, d->span, f))
      continue;
    json_t *diagnostic = diagnostic_json(s, d, f);
    for (size_t k = 0; k < d->fix_count; k++)
      add_action(s, f, d->fixes[k], diagnostic);
    for (size_t k = 0; k < d->alternative_count; k++)
      add_action(s, f, d->alternatives[k], diagnostic);
    json_array_append_new(found, diagnostic);
  }
  keep_dependencies(f, mlfront_dependencies(s->judge));
  send_diagnostics(f, found);
}

void withdraw_diagnostics(file *f) {
  f->is_stale = false;
  send_diagnostics(f, json_array());
}

json_t *on_code_action(request *r) {
  file *f = r->file;
  size_t start = 0;
  size_t end = 0;
  if (!offsets_of(text_of(f), member(r->params, "range"), &start, &end))
    return refuse(r, INVALID_PARAMS, "`range` needs a start and an end");
  if (f->is_stale)
    publish_diagnostics(r->server, f);
  json_t *found = json_array();
  for (size_t i = 0; i < json_array_size(f->actions); i++) {
    json_t *action = json_array_get(f->actions, i);
    const json_t *range = member(json_array_get(member(action, "diagnostics"), 0), "range");
    size_t from = 0;
    size_t to = 0;
    if (offsets_of(text_of(f), range, &from, &to) && from <= end && start <= to)
      json_array_append(found, action);
  }
  return found;
}
