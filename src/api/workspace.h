/* A workspace is a context, with the units that have been checked in it. It is kept from one check
 * to the next while that is safe. A checker has one for each dialect that it has needed. */
#ifndef API_WORKSPACE_H
#define API_WORKSPACE_H

#include "api/settings.h"
#include "driver/units.h"
#include "load/project/inputs.h"
#include "mlfront.h"

enum { CHANNEL_COUNT = MLFRONT_ANNOTATIONS + 1 };

typedef struct channel {
  mlfront *checker;
  buffer text;
} channel;

/* One way to understand a program where the options leave a choice. */
typedef struct dialect {
  ocaml_version version;
  bool prefers_library; /* to a list.ml beside the input, which may be just another exercise */
  bool links;           /* with the installed library */
  bool is_installed;    /* its libraries need this version, so its verdict is the last word */
} dialect;

typedef struct workspace {
  context *ctx;
  dialect dialect;
  bool was_aborted;
  bool is_in_folders; /* the inputs are in -I folders, whose units may lead back to them */
  map inputs;         /* their names, interned */
  size_t noted_memory, largest_rise; /* in use before the latest input; the most that one added */
  packages *packages;
  workspaces *projects;
  search_path *search;
  typer *typer;
  units *units;
  struct unit_index *index; /* of the last input; or NULL */
  arena *syntax, *tree;     /* of the last input */
  struct toplevel *toplevel;
  course_history course_history;
  channel channels[CHANNEL_COUNT];
  struct workspace *next;

  /* For editing.c: */
  struct workspace_mark *mark; /* or NULL */
  uint32_t units_read_at_mark;
  uint64_t last_change; /* of an unsaved text, that the units here know of */
} workspace;

/* The workspace in which to check `file`: a kept one, or a new one. NULL when out of memory. */
workspace *usual_workspace(mlfront *m, const char *file);
workspace *other_workspace(mlfront *m, dialect wanted, const char *file);

/* Makes a new workspace the usual one; NULL when out of memory. The second undoes that. */
workspace *push_workspace(mlfront *m, dialect wanted);
void pop_workspace(mlfront *m);

void free_workspaces(mlfront *m);

/* Those of the other dialects that have not seen the latest unsaved text. */
void free_idle_workspaces(mlfront *m);

/* editing.c: before and after the check of a file, and before a workspace is freed. */
void rewind_workspace(const mlfront *m, workspace *w, const char *file);
void mark_workspaces(mlfront *m, const char *file);
void drop_workspace_mark(workspace *w);

/* The functions below run within a job of m->work. */

/* editing.c: once the units exist. */
void forget_changed_files(mlfront *m);

/* Notes the name of an input. False if it has been checked here before, and what that left behind
 * could mislead: a fault that may be mended by now, or weak variables that it fixed. */
bool admit_input(mlfront *m, const char *name);

/* A copy of a source of another workspace. */
source *import_source(mlfront *m, const source *src);

/* These create their result on first use. The typer comes with the units. */
packages *packages_of(mlfront *m);
search_path *search_of(mlfront *m);
typer *typer_of(mlfront *m);

#endif
