/* The files that the server knows of: those that the editor has open, those under the folders of
 * its workspace, those folders, and any other file that an answer has pointed into. */
#ifndef LSP_FILES_H
#define LSP_FILES_H

#include "lsp/text.h"
#include "mlfront_editor.h"

#include <stdint.h>

/* What tells that a file or a folder has changed on disk; all zero for one that is missing. */
typedef struct stamp {
  int64_t inode, size, seconds, nanoseconds;
} stamp;

typedef struct file {
  char *path; /* the real one */
  char *uri;  /* as the editor spells it, once it has */
  text text;  /* the editor's while it is open; else read when needed */
  json_int_t version;
  bool is_open, is_in_workspace;
  bool is_folder;
  stamp seen;           /* of the workspace's sources, dune files and folders; else zero */
  bool is_stale;        /* its diagnostics have to be found again */
  json_t *dependencies; /* of its last check, as the keys of an object; or NULL */
  json_t *diagnostics;  /* as last published; or NULL */
  json_t *actions;      /* their fixes */
} file;

typedef struct file_table {
  file **files;
  size_t count;
  json_t *places; /* from each spelling of a path to its index */
} file_table;

/* These add the file if it is new. */
file *file_at_path(file_table *table, const char *path);
file *file_at_uri(file_table *table, const char *uri);

/* Adds the sources in and below a folder, but not in those that dune skips. Returns whether
 * a source or a dune file was new. Subfolders that are known already are not searched again. */
bool add_folder(file_table *table, const char *path);

/* Looks at the disk, and returns whether the file differs from when it was last seen. */
bool renew_stamp(file *f);

bool is_source_name(const char *path);
text *text_of(file *f);

/* Whether the last check of `f` has read `other`. */
bool depends_on(const file *f, const file *other);

json_t *span_range(file *f, const mlfront_span *span);
json_t *span_location(file_table *table, const mlfront_span *span);

void free_files(file_table *table);

#endif
