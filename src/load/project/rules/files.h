/* The files of a folder as dune sees them: those on disk, and those that its stanzas would make.
 * Nothing is made on disk. A file's content says where its text can be had. */
#ifndef LOAD_PROJECT_RULES_FILES_H
#define LOAD_PROJECT_RULES_FILES_H

#include "load/project/rules/variables.h"

typedef enum content_kind {
  CONTENT_FILE,     /* it is the file at `path`, or a copy of it */
  CONTENT_TEXT,     /* a rule writes `text` */
  CONTENT_OCAMLLEX, /* these three are what a generator would make of `inputs` */
  CONTENT_OCAMLYACC,
  CONTENT_MENHIR,
  CONTENT_UNBUILT /* only running a program can tell */
} content_kind;

typedef struct file_content {
  content_kind kind;
  const char *path, *text;
  file_list inputs;
  name_vector flags; /* of the generator */
} file_content;

typedef enum file_origin {
  ORIGIN_DISK,
  ORIGIN_COPY,      /* copy_files or select */
  ORIGIN_GENERATOR, /* an ocamllex, ocamlyacc or menhir stanza */
  ORIGIN_RULE,
  ORIGIN_TOOL /* dune itself, or the preprocessor of a dialect such as Reason */
} file_origin;

typedef struct project_file {
  project_folder *folder;
  const char *name;
  file_origin origin;
  const form *stanza; /* that makes it; NULL if it is only on disk */
  name_vector inputs; /* of a copy or a generator, as paths from the folder */
  bool is_on_disk;    /* with another origin: a rule has promoted it to the sources */
  once finding;
  file_content content;
  once tracing;
  file_list made_from;        /* set by inputs_of */
  struct project_unit *owner; /* the first unit that was found to have it */
} project_file;

/* files.c. In no particular order. A stanza that is at fault becomes a problem of the folder. */
file_list files_of(project_folder *f);

/* NULL if there is no such file. needed_file fails at the form instead. */
project_file *file_from(project_folder *f, const char *path);
project_file *needed_file(project_folder *f, const char *path, const form *at);

/* The files that a path matches whose last part is a glob. */
file_list files_matching(project_folder *f, const char *pattern, const form *at);

/* content.c. It uses what an earlier build has left, if that is up to date, but starts none. */
const file_content *content_of(project_file *file);

/* The text of a needed_file, which fails if that cannot be had. */
const source *needed_text(project_folder *f, const char *path, const form *at);

/* The files that it is made from directly, as far as its stanza names them. */
file_list inputs_of(project_file *file);

/* Says that the file is not built, and how to get it. */
diagnostic *unbuilt_diagnostic(const project_file *file);

#endif
