/* The state of the language server, and what each of its files answers.
 *
 * It has two checkers. One gives the diagnostics at each keystroke, and builds no tree. The other
 * keeps the index of one file, and is run only when a request needs it. */
#ifndef LSP_SERVER_H
#define LSP_SERVER_H

#include "lsp/files.h"
#include "lsp/transport.h"

typedef enum server_phase { STARTING, RUNNING, SHUT_DOWN, EXITED } server_phase;

typedef struct server {
  transport transport;
  server_phase phase;
  bool was_shut_down;
  json_t *client; /* its capabilities */
  file_table files;
  mlfront *judge, *indexer;
  file *indexed; /* the file that the indexer has checked as it now is; or NULL */
  file *edited;  /* the one that was changed last; or NULL */
} server;

typedef struct request {
  server *server;
  const json_t *params;
  file *file;    /* of params.textDocument, for the methods that have one */
  size_t offset; /* of params.position, likewise */
  error_code error;
  const char *complaint; /* if set, the answer is an error */
} request;

/* Returns the result; NULL stands for null. */
typedef json_t *handler(request *r);

static inline json_t *refuse(request *r, error_code error, const char *complaint) {
  r->error = error;
  r->complaint = complaint;
  return NULL;
}

/* server.c: answers messages until the editor says `exit`, or is gone. Returns the exit status. */
int serve(void);

/* lifecycle.c */
handler on_initialize, on_initialized, on_shutdown, on_exit_request, on_folders_changed;

/* documents.c */
handler on_open, on_change, on_save, on_close, on_files_changed;

/* Gives both checkers the text of a file: `t`, or with NULL that on disk. */
void show_text(server *s, const file *f, const text *t);

/* Finds the changes on disk that the editor has not told of, as some never do. */
void look_at_disk(server *s);

/* `m` is one of the two checkers. */
void check_with(server *s, mlfront *m, const file *f);

/* The indexer, once it has checked the file. */
mlfront *index_of(server *s, file *f);

/* diagnostics.c */
handler on_code_action;
void publish_diagnostics(server *s, file *f);
void withdraw_diagnostics(file *f);

/* inspect.c and completion.c */
handler on_hover, on_signature_help, on_inlay_hint, on_completion;

/* symbols.c */
handler on_document_symbol, on_workspace_symbol;

/* references.c and rename.c */
handler on_definition, on_references, on_highlight, on_prepare_rename, on_rename;

#endif
