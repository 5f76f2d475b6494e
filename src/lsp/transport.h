/* JSON-RPC messages on standard input and output, each after a Content-Length header. */
#ifndef LSP_TRANSPORT_H
#define LSP_TRANSPORT_H

#include "lsp/support.h"

typedef enum error_code {
  PARSE_ERROR = -32700,
  INVALID_REQUEST = -32600,
  METHOD_NOT_FOUND = -32601,
  INVALID_PARAMS = -32602,
  SERVER_NOT_INITIALIZED = -32002,
  REQUEST_CANCELLED = -32800,
  REQUEST_FAILED = -32803
} error_code;

typedef struct transport {
  char *bytes; /* that have come, and are not a whole message yet */
  size_t length;
  size_t to_skip;  /* of a message that is too long */
  json_t *pending; /* the messages that have come, oldest first */
  size_t backlog;  /* the bytes read since none was pending */
  bool has_ended;
} transport;

enum { WAIT_FOREVER = -1 };

/* Takes in all that has come, after waiting for up to `milliseconds` if no message is pending.
 * What is no JSON gets its error at once. */
void receive(transport *t, int milliseconds);

/* These take over their last argument. `id` may be NULL. */
void send_result(json_t *id, json_t *result);
void send_notification(const char *method, json_t *params);
void send_request(const char *method, json_t *params); /* whose answer is of no interest */
void send_error(json_t *id, error_code code, const char *message);

#endif
