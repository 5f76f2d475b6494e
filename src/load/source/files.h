/* Reading source files and folders, and what a file's name says about it. */
#ifndef LOAD_SOURCE_FILES_H
#define LOAD_SOURCE_FILES_H

#include "diagnostics/diagnostic.h"
#include "syntax/parse/parse.h"

#include <dirent.h>
#include <stdio.h>

/* These fail with an I/O error; that of read_file is located at `wanted_at`. */
source *read_file(context *ctx, const char *name, span wanted_at);
source *read_stream(context *ctx, FILE *stream, const char *name);

typedef struct open_file {
  cleanup close;
  FILE *file;
} open_file;

/* The stream has no buffer. pop_cleanup closes it. */
FILE *open_to_read(context *ctx, open_file *open, const char *name, span wanted_at);

/* read_file, for a file that the user has not named. It ends the job if that is `output`, the file
 * that the results will replace, which may be NULL. */
source *read_import(context *ctx, const char *name, const char *output, span wanted_at);

/* False if one of them does not exist. */
bool is_same_file(const char *a, const char *b);

/* `error` is a value of errno. */
_Noreturn void fail_to_read(context *ctx, const char *name, span at, int error);

/* Calls `visit` with each entry of a folder, in no order. False if the folder cannot be opened. */
bool for_each_entry(context *ctx, const char *folder,
                    void (*visit)(void *data, const struct dirent *entry), void *data);

/* "lib/list.ml" has the folder "lib/", the stem "list" and the extension ".ml". */
typedef struct file_name {
  size_t folder_length, stem_length;
  const char *extension; /* empty if there is none */
} file_name;

file_name split_file_name(const char *name);

/* By its extension, in either case. Any file that is not an .mli is an implementation. */
source_kind source_kind_of(const char *name);
source_kind kind_of_source(const source *src);

/* The module that a file defines: List for "lib/list.ml". */
symbol *unit_name_of(context *ctx, const char *name);

#endif
