/* What stands behind the public handle, for the files of src/api. */
#ifndef API_CHECKER_H
#define API_CHECKER_H

#include "api/workspace.h"
#include "emit/tree_writer.h"
#include "index/index.h"
#include "load/source/unsaved.h"

typedef VEC(const tree_node *) node_table;

/* Of the last check. */
typedef struct outcome {
  mlfront_status status;
  VEC(const mlfront_diagnostic *) diagnostics;
  bool lacks_memory; /* even to say so: `diagnostics` is then incomplete */
  bool writer_failed;
  bool has_quit;
  const char *path; /* as the caller gave it; its text may come from another file */
  bool is_of_file;
  const verdict *refusal;  /* held back, while other dialects are tried */
  struct early_dump *dump; /* or NULL */
  tree_node tree;          /* if its text is set */
  node_table declarations; /* by ID */
  map definitions;         /* from the text of a word, which is interned */
  bool has_verdict;
  unit_index *index;                 /* with the flag "index" */
  const struct mlfront_names *names; /* these two once they have been asked for */
  const struct mlfront_paths *dependencies;
  dialect installed; /* set if the refusal is of an installed library that needs it */
} outcome;

struct mlfront {
  settings settings;
  mlfront_writer write;
  void *write_data;
  workspace *usual; /* that of the settings' dialect, and first in the list; or NULL */
  workspace *work;  /* of the job that is running, or that ran last */
  outcome outcome;
  unsaved_text *unsaved;
  size_t cursor; /* during mlfront_complete; else 0 */
  bool drops_diagnostics, stays_on_thread;
};

static inline bool checks_a_project(const mlfront *m) {
  return m->settings.is_project || m->unsaved;
}

static inline buffer *results(mlfront *m) {
  return &m->work->channels[MLFRONT_RESULTS].text;
}

/* checker.c: runs a job in the workspace, and publishes what it reports and what ends it. */
void run_and_publish(mlfront *m, workspace *w, job_fn work, void *data);

/* dialects.c: finishes a check whose outcome holds a refusal. */
void try_other_dialects(mlfront *m);

/* The functions below run within a job. */

/* dialects.c: whether another dialect could accept what this workspace has refused. */
bool has_other_dialects(mlfront *m, const verdict *v);

/* actions.c: does what the settings ask for. Errors are reported, or come by `fail`. */
void run_action(mlfront *m, source *input);

/* saved.c: -check-ir, without making a source of the input. */
void check_saved_file(mlfront *m, const char *path);
void check_saved_stream(mlfront *m, const char *name, FILE *stream);

/* results.c: checks an OCaml unit as the settings ask, and reports and writes nothing. */
const verdict *judge_input(mlfront *m, source *src, bool is_own_file);

/* results.c: reports the diagnostics of a verdict, and writes the results. */
void conclude(mlfront *m, const verdict *v);
void write_trees(mlfront *m, const tunit *unit);

/* dump.c: around the check of an input. The first gives NULL unless the settings ask for a dump
 * that can be written early. The last writes what is left of it, or else all. */
item_taker *begin_early_dump(mlfront *m, source *src);
void end_early_dump(mlfront *m);
void write_dump(mlfront *m, const tunit *unit);

/* projects.c: the dune projects that have been met; NULL if the settings ignore dune files. */
workspaces *projects_of(mlfront *m);

/* projects.c: what a path is to its project, its unit in a project or not, and its text. */
project_input project_input_at(mlfront *m, const char *path);
provided_unit *unit_at(mlfront *m, const char *path);
source *read_input_file(mlfront *m, const char *path);

/* fix.c: `conclude`, for -fix. */
void conclude_with_fixes(mlfront *m, const verdict *v);

/* parsing.c: for a unit, and for the phrases of -top. */
void parse_and_write(mlfront *m, source *src);
void parse_script(mlfront *m, source *src);

/* core.c */
struct core_program;
void lower_and_write(mlfront *m, const tunit *unit);
void write_program(mlfront *m, const struct core_program *program);

/* link.c: outside a job. It calls `read` once, within one, and runs all the jobs that it takes. */
typedef source *(*input_reader)(void *data);
void link_input(mlfront *m, input_reader read, void *data);

/* nodes.c: fills the tables of the outcome from its tree. */
void index_tree(mlfront *m);

/* toplevel.c */
void run_toplevel(mlfront *m, source *script);

/* diagnostics.c: writes out the pending results, then passes on the diagnostics reported so far. */
void publish(mlfront *m);

/* diagnostics.c: NULL for NO_SPAN. */
const mlfront_span *export_span(context *ctx, span loc);

/* Outside a job: says "Out of memory" without using any. */
void give_up(mlfront *m);

#endif
