/* Any session with the language server, which runs in this process, from one file to another. All
 * that it writes must be framed JSON, and each request must get one answer.
 *
 * A line of the input that is JSON becomes a message. Any other goes into the stream as it is, to
 * damage the headers, but without its quotes. So only messages name files and options, and those
 * are kept to the temporary project and to options that neither read nor run anything. */
#include "lsp/server.h"
#include "support/checks.h"
#include "support/project.h"

#include <stdlib.h>
#include <string.h>

typedef struct session {
  FILE *stream;
  size_t requests;
  bool may_skip_some; /* a header is damaged, or the server is told to exit */
} session;

/* The last part of the URI is kept, and taken for a name in the project, or in its folder `sub`. */
static json_t *confined_uri(const char *uri) {
  const char *name = strrchr(uri, '/') ? strrchr(uri, '/') + 1 : uri;
  if (strstr(name, "..") || strstr(name, "%2") || *name == '_')
    name = "a%2eml";
  return json_take_text(
      format_text("file://%s%s", project_path(strstr(uri, "sub") ? "sub/" : ""), name));
}

static void confine_options(json_t *options) {
  const char *name = NULL;
  json_t *value = NULL;
  void *next = NULL;
  json_object_foreach_safe(options, next, name, value) {
    if (strcmp(name, "w") != 0 && strcmp(name, "ocaml") != 0 && strcmp(name, "rectypes") != 0 &&
        strcmp(name, "open") != 0 && strcmp(name, "lang") != 0)
      json_object_del(options, name);
  }
}

static void confine(json_t *json) {
  for (size_t i = 0; i < json_array_size(json); i++)
    confine(json_array_get(json, i));
  const char *key = NULL;
  json_t *value = NULL;
  json_object_foreach(json, key, value) {
    if (!strcmp(key, "initializationOptions"))
      confine_options(value);
    else if ((!strcmp(key, "uri") || !strcmp(key, "rootUri")) && json_is_string(value))
      json_object_set_new(json, key, confined_uri(json_string_value(value)));
    else
      confine(value);
  }
}

static bool has_id(const json_t *message) {
  return json_is_integer(member(message, "id")) || json_is_string(member(message, "id"));
}

static void put_line(session *s, const char *line, size_t length) {
  json_t *message = json_loadb(line, length, JSON_DECODE_ANY | JSON_ALLOW_NUL, NULL);
  if (!message) {
    for (size_t i = 0; i < length; i++)
      fputc(line[i] == '"' ? '\'' : line[i], s->stream);
    fputs("\r\n", s->stream);
    s->may_skip_some = true;
    return;
  }
  confine(message);
  const char *method = json_string_value(member(message, "method"));
  s->requests +=
      has_id(message) && (method || !(member(message, "result") || member(message, "error")));
  s->may_skip_some |= method && !strcmp(method, "exit");
  char *text = json_dumps(message, JSON_COMPACT | JSON_ENCODE_ANY);
  fprintf(s->stream, "Content-Length: %zu\r\n\r\n%s", strlen(text), text);
  free(text);
  json_decref(message);
}

static size_t count_answers(FILE *stream) {
  static const char field[] = "Content-Length: ";
  size_t answers = 0;
  for (char header[64]; fgets(header, sizeof header, stream);) {
    if (strncmp(header, field, strlen(field)) != 0 || fgetc(stream) != '\r' ||
        fgetc(stream) != '\n')
      found("the server has written a bad header", NULL);
    size_t length = strtoul(header + strlen(field), NULL, 10);
    char *body = allocate(length);
    json_t *message = json_loadb(body, fread(body, 1, length, stream), JSON_ALLOW_NUL, NULL);
    if (!member(message, "jsonrpc"))
      found("the server has written a bad message", NULL);
    answers += has_id(message) && !member(message, "method");
    json_decref(message);
    free(body);
  }
  return answers;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  session s = {.stream = freopen(project_path("_input"), "w+", stdin)};
  if (!s.stream || !freopen(project_path("_output"), "w+", stdout))
    found("cannot redirect the server", NULL);
  for (const uint8_t *end = data + size, *stop = data; data < end; data = stop + (stop < end)) {
    stop = memchr(data, '\n', (size_t)(end - data));
    stop = stop ? stop : end;
    put_line(&s, (const char *)data, (size_t)(stop - data));
  }
  rewind(stdin);
  serve();
  rewind(stdout);
  size_t answers = count_answers(stdout);
  if (answers > s.requests || (answers < s.requests && !s.may_skip_some))
    found("the requests and the answers differ in number", NULL);
  return 0;
}
