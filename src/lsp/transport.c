/* Cutting the input into messages. After a damaged header, it looks for the next good one. */
#include "lsp/transport.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16, LONGEST_HEADER = 1 << 12, LONGEST_MESSAGE = 64 << 20 };

/* A value takes up to a hundred times more memory than text, so values are limited too, and so is
 * how far the server reads ahead. */
enum { MOST_VALUES = 1000000, MOST_PENDING = 1 << 8, LONGEST_BACKLOG = 1 << 20 };

static void send_message(json_t *message) {
  json_object_set_new(message, "jsonrpc", json_string("2.0"));
  char *text = json_dumps(message, JSON_COMPACT);
  if (text)
    printf("Content-Length: %zu\r\n\r\n%s", strlen(text), text);
  (void)fflush(stdout);
  free(text);
  json_decref(message);
}

void send_result(json_t *id, json_t *result) {
  send_message(json_pack("{sO?so?}", "id", id, "result", result));
}

void send_notification(const char *method, json_t *params) {
  send_message(json_pack("{ssso}", "method", method, "params", params));
}

void send_request(const char *method, json_t *params) {
  send_message(json_pack("{ssssso}", "id", method, "method", method, "params", params));
}

void send_error(json_t *id, error_code code, const char *message) {
  send_message(
      json_pack("{sO?s{siso}}", "id", id, "error", "code", code, "message", json_text(message)));
}

/* The first place of `word`, in either case; NULL if there is none. */
static const char *find(const char *from, const char *end, const char *word) {
  for (size_t length = strlen(word); from + length <= end; from++)
    if (!strncasecmp(from, word, length))
      return from;
  return NULL;
}

/* The last such field counts, since what stands before it may be the rest of a damaged message. */
static bool read_length(const char *header, const char *end, size_t *length) {
  static const char field[] = "Content-Length:";
  const char *digits = NULL;
  for (const char *at = header; (at = find(at, end, field));)
    digits = at += sizeof field - 1;
  if (!digits)
    return false;
  digits += strspn(digits, " \t");
  char *rest = NULL;
  *length = strtoull(digits, &rest, 10);
  return *digits >= '0' && *digits <= '9' && rest - digits <= 10 && *rest == '\r';
}

/* Each but the outermost follows a comma or an opening bracket. */
static size_t count_values(const char *at, const char *end) {
  size_t count = 0;
  for (bool in_string = false; at < end; at += 1 + (*at == '\\' && at + 1 < end)) {
    in_string ^= *at == '"';
    count += !in_string && (*at == ',' || *at == '[' || *at == '{');
  }
  return count;
}

static void take_body(transport *t, const char *body, size_t length) {
  if (count_values(body, body + length) > MOST_VALUES) {
    send_error(NULL, INVALID_REQUEST, "A message has more than a million values");
    return;
  }
  json_error_t error;
  json_t *message = json_loadb(body, length, JSON_DECODE_ANY | JSON_ALLOW_NUL, &error);
  if (message)
    json_array_append_new(t->pending, message);
  else
    send_error(NULL, PARSE_ERROR, error.text);
}

/* Returns how many bytes it has used; 0 if it needs more. */
static size_t take_message(transport *t, const char *start, const char *end) {
  size_t available = (size_t)(end - start);
  size_t length = t->to_skip < available ? t->to_skip : available;
  t->to_skip -= length;
  if (length)
    return length;
  const char *blank = find(start, end, "\r\n\r\n");
  if (!blank)
    return available > 2 * LONGEST_HEADER ? available - LONGEST_HEADER : 0;
  const char *body = blank + 4;
  if (!read_length(start, body, &length)) {
    send_error(NULL, PARSE_ERROR, "A message lacks a valid Content-Length header");
    length = 0;
  } else if (length > LONGEST_MESSAGE) {
    send_error(NULL, INVALID_REQUEST, "A message is longer than 64 MB");
    t->to_skip = length;
    length = 0;
  } else if (length <= (size_t)(end - body)) {
    take_body(t, body, length);
  } else {
    return 0;
  }
  return (size_t)(body - start) + length;
}

static void read_some(transport *t) {
  t->bytes = reallocate(t->bytes, t->length + READ_SIZE);
  ssize_t count = read(STDIN_FILENO, t->bytes + t->length, READ_SIZE);
  if (count <= 0) {
    t->has_ended = !count || (errno != EINTR && errno != EAGAIN);
    return;
  }
  t->backlog += (size_t)count;
  const char *next = t->bytes;
  const char *end = t->bytes + t->length + count;
  for (size_t used = 0; next < end && (used = take_message(t, next, end));)
    next += used;
  t->length = (size_t)(end - next);
  memmove(t->bytes, next, t->length);
}

static bool has_room(transport *t) {
  size_t pending = json_array_size(t->pending);
  t->backlog = pending ? t->backlog : 0;
  return pending < MOST_PENDING && t->backlog < LONGEST_BACKLOG;
}

void receive(transport *t, int milliseconds) {
  struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
  while (!t->has_ended && has_room(t) &&
         poll(&input, 1, json_array_size(t->pending) ? 0 : milliseconds) > 0)
    read_some(t);
}
