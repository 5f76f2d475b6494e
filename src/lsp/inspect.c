/* The requests about one place or one range of a file. */
#include "lsp/server.h"

#include <string.h>

enum { LONGEST_HINT = 60, HINT_OF_TYPE = 1 };

static bool client_reads_markdown(const server *s) {
  const json_t *formats = member(s->client, "textDocument.hover.contentFormat");
  for (size_t i = 0; i < json_array_size(formats); i++) {
    const char *format = json_string_value(json_array_get(formats, i));
    if (format && !strcmp(format, "markdown"))
      return true;
  }
  return false;
}

/* The fence is longer than any run of backquotes that a type can hold. */
json_t *on_hover(request *r) {
  const mlfront_place *place = mlfront_place_at(index_of(r->server, r->file), r->offset);
  if (!place)
    return NULL;
  bool is_marked = client_reads_markdown(r->server);
  char *value =
      format_text("%s%s%s%s%s", is_marked ? "````ocaml\n" : "", place->type ? place->type : "",
                  place->type && place->declaration ? "\n\n" : "",
                  place->declaration ? place->declaration : "", is_marked ? "\n````" : "");
  return json_pack("{s{ssso}so}", "contents", "kind", is_marked ? "markdown" : "plaintext", "value",
                   json_take_text(value), "range", span_range(r->file, place->span));
}

/* Returns the length of the label in code units. */
static json_int_t append(text *label, const char *more) {
  replace_bytes(label, label->length, label->length, more, strlen(more));
  json_t *end = position_json(label, label->length);
  json_int_t units = json_integer_value(member(end, "character"));
  json_decref(end);
  return units;
}

/* Two parameters may have one type, so each is given by its place in the label. */
json_t *on_signature_help(request *r) {
  const mlfront_call *call = mlfront_call_at(index_of(r->server, r->file), r->offset);
  if (!call)
    return NULL;
  const mlfront_span *name = call->function;
  text label = {0};
  replace_bytes(&label, 0, 0, text_of(r->file)->bytes + name->start_offset,
                name->end_offset - name->start_offset);
  json_t *parameters = json_array();
  json_int_t start = append(&label, " : ");
  for (size_t i = 0; i < call->parameter_count; i++) {
    json_int_t end = append(&label, call->parameters[i]);
    json_array_append_new(parameters, json_pack("{s[II]}", "label", start, end));
    start = append(&label, " -> ");
  }
  append(&label, call->result);
  json_t *whole = json_text(label.bytes);
  free_text(&label);
  return json_pack("{s[{soso}]sisI}", "signatures", "label", whole, "parameters", parameters,
                   "activeSignature", 0, "activeParameter", (json_int_t)call->active);
}

/* The type of a function is no annotation of its name, so the hints go to its parameters. */
static bool takes_parameters(const mlfront_name *name, const text *t) {
  const char *after = t->bytes + name->span->end_offset;
  return name->extent && after[strspn(after, " \t\r\n")] != '=' && strstr(name->type, "->");
}

static json_t *hint_label(const char *type) {
  size_t length = strlen(type);
  if (length <= LONGEST_HINT)
    return json_take_text(format_text(": %s", type));
  for (length = LONGEST_HINT; (type[length] & 0xC0) == 0x80;)
    length--;
  return json_take_text(format_text(": %.*s...", (int)length, type));
}

json_t *on_inlay_hint(request *r) {
  text *t = text_of(r->file);
  size_t start = 0;
  size_t end = 0;
  if (!offsets_of(t, member(r->params, "range"), &start, &end))
    return refuse(r, INVALID_PARAMS, "`range` needs a start and an end");
  const mlfront_names *all = mlfront_names_of(index_of(r->server, r->file));
  json_t *hints = json_array();
  for (size_t i = 0; all && i < all->count; i++) {
    const mlfront_name *name = all->names[i];
    size_t at = name->span->end_offset;
    if (name->type && start <= at && at <= end && !takes_parameters(name, t))
      json_array_append_new(hints, json_pack("{sososisb}", "position", position_json(t, at),
                                             "label", hint_label(name->type), "kind", HINT_OF_TYPE,
                                             "paddingLeft", true));
  }
  return hints;
}
