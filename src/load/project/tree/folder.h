/* A workspace is a tree of folders that one run of dune builds. A project is the part of it that
 * one dune-project file governs. A folder is read when something first leads into it. */
#ifndef LOAD_PROJECT_TREE_FOLDER_H
#define LOAD_PROJECT_TREE_FOLDER_H

#include "base/flags.h"
#include "base/map.h"
#include "load/project/read/fields.h"
#include "load/project/tree/listing.h"
#include "load/project/tree/once.h"

typedef struct project_folder project_folder;
typedef VEC(project_folder *) folder_list;
typedef VEC(struct project_file *) file_list;
typedef VEC(struct stanza *) stanza_list;

typedef struct workspace_options {
  bool allows_build; /* dune may be run, to make the sources that mlfront cannot */
  unit_flags flags;  /* of the command, to which a stanza adds its own */
  const struct warning_state *warnings;
  name_vector warning_specs; /* the values of its -w, which made those */
  bool needs_code;           /* a lexer or a grammar will not do for what its generator writes */
} workspace_options;

typedef struct dune_workspace {
  context *ctx;
  workspace_options options;
  const char *current; /* the absolute prefix that paths are relative to; NULL if absolute */
  project_folder *root;
  form_list settings; /* of dune-workspace */
  const char *profile;
  struct library_index *libraries;
  struct packages *packages; /* the installed libraries */
} dune_workspace;

typedef struct dune_project {
  project_folder *root;
  form_list settings;       /* of dune-project */
  form_list dialects;       /* among those */
  unsigned version;         /* of dune's language: 3.17 is 317 */
  bool wraps_executables;   /* their modules hide those of libraries and of -open */
  bool sees_transitively;   /* a stanza sees the libraries of its libraries */
  bool has_empty_mains;     /* the main module of an executable exports nothing */
  bool has_other_file_name; /* dune-file stands for dune */
} dune_project;

typedef enum folder_role {
  FOLDER_NORMAL,
  FOLDER_VENDORED, /* built only for the sake of other folders, and without warnings */
  FOLDER_DATA      /* dune reads no dune file in it or below it */
} folder_role;

struct project_folder {
  dune_workspace *workspace;
  project_folder *parent;
  const char *name;
  const char *absolute; /* its prefix from the root of the file system */
  const char *prefix;   /* its prefix as the user would write it */
  folder_role role;
  bool is_on_disk; /* (subdir) can make a folder up */
  budget *budget;  /* such a folder shares that of its parent */

  /* Set by read_folder. */
  once reading;
  folder_listing listing;
  dune_project *project;
  form_list forms; /* its stanzas, with those that (include) and (subdir) bring */
  map forms_by_kind;
  folder_list children;
  map child_named;

  /* Set by files_of. */
  once making;
  file_list files;
  map file_named;

  /* Set by stanzas_of. */
  once declaring;
  stanza_list stanzas;

  /* Set by modules_in. */
  once gathering;
  struct folder_modules *modules;

  once settling;
  diagnostic_list problems; /* faults of its dune file that leave the rest usable */
};

dune_workspace *workspace_create(context *ctx, workspace_options options, const char *current,
                                 const char *root);

/* Fails if the folder cannot be listed, if a link leads back to it, or if its files are malformed.
 * try_folder returns that failure, or NULL. */
void read_folder(project_folder *f);
diagnostic *try_folder(project_folder *f);

/* The folder that a relative path leads to, not read yet; NULL if there is none in the workspace.
 */
project_folder *folder_from(project_folder *f, const char *path);

/* `top` and the folders below it that dune reads, each once, parents first. Those that cannot be
 * read are among them, but nothing below those is. */
folder_list folders_below(project_folder *top);

/* The stanzas of a folder that has been read which start with this word. */
form_list forms_of_kind(const project_folder *f, const char *head);

/* Its prefix from the root of the workspace. */
const char *prefix_in_workspace(const project_folder *f);

/* A path that opens the file. */
const char *path_in(const project_folder *f, const char *name);

/* Runs `work`, and adds its failure to the folder's problems. Only the first of those are kept. */
void note_failure(project_folder *f, job_fn work, void *data);
void note_problem(project_folder *f, span loc, message m);

static inline context *context_of(const project_folder *f) {
  return f->workspace->ctx;
}

#endif
