/* mlfront, a front end for OCaml: it parses and types a program, and gives its typed tree.
 *
 *   mlfront *m = mlfront_new();
 *   mlfront_set_option(m, "keep-tree", NULL);
 *   if (mlfront_check_file(m, "prog.ml") == MLFRONT_ACCEPTED)
 *     walk(mlfront_tree(m));
 *   mlfront_free(m);
 *
 * Checkers share nothing, so each thread may use its own. The library never prints or exits, and it
 * does its work on a stack of its own, so the caller's may be small.
 *
 * A program written against this header keeps working with later releases. They may add functions,
 * options, enumerators, and fields at the end of structures; only the library makes structures. */
#ifndef MLFRONT_H
#define MLFRONT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MLFRONT_VERSION "1.0.0"

/* The version of the library that is running. */
const char *mlfront_version(void);

/* ---- Checkers ---- */

typedef struct mlfront mlfront;

/* NULL when out of memory. */
mlfront *mlfront_new(void);

/* Frees the checker and all that it has returned. `m` may be NULL. */
void mlfront_free(mlfront *m);

/* Sets one of the command's options, named without its dash: ("I", "lib"), ("w", "-26"),
 * ("dtyped", NULL). A flag is set by NULL and cleared by "off". There is no "o", "e" or "j". The
 * value is copied, and the checker is reset. Some options are the library's own:
 *
 *   "keep-tree"  a flag: checks keep their tree for mlfront_tree. With "dcore", that is Core.
 *   "project"    a flag: the inputs are units of one program. Each is checked once, even if others
 *                use it, and a list.ml among them is List even where only the library's would do.
 *   "index"      a flag: checks keep what the questions of mlfront_editor.h need.
 *   "color-results"  a flag: the text form of the typed tree has a terminal's colours.
 *   "protect"    the path of a file that the results will replace. A check that would import that
 *                file ends with MLFRONT_TROUBLE.
 *
 * Returns NULL, or why nothing was changed, in a text that lasts until the next call on `m`. */
const char *mlfront_set_option(mlfront *m, const char *name, const char *value);

/* The flags of ocamlc are options too, even those such as "g" that change nothing. This tells how
 * many values one takes, 0 or 1; or -1 if the name is not that of such a flag. */
int mlfront_values_of_ocamlc_flag(const char *name);

/* A checker reads the units that a program imports once, and keeps them for later checks. This
 * forgets them, with the toplevel's definitions and the last results. Options and writers stay. */
void mlfront_reset(mlfront *m);

/* ---- Checking ---- */

/* The values are the command's exit statuses. */
typedef enum mlfront_status {
  MLFRONT_ACCEPTED = 0,
  MLFRONT_REJECTED = 1, /* the program is wrong */
  MLFRONT_TROUBLE = 2   /* it could not be judged: I/O, a limit, an unsupported construct */
} mlfront_status;

/* Each does what the options ask for with one input. `name` serves as a file's path would: it shows
 * in diagnostics, its extension tells the language, and other units are looked for beside it.
 * The diagnostics and the tree last until the checker's next check, reset or option. */
mlfront_status mlfront_check_file(mlfront *m, const char *path);
mlfront_status mlfront_check_text(mlfront *m, const char *name, const char *text, size_t length);
mlfront_status mlfront_check_stream(mlfront *m, const char *name, FILE *stream);

/* Whether a unit that leaves weak variables to its users has been used since the last reset. With
 * the option "project", those users must agree, which only a checker that is given them all can
 * tell. A writer may call this. */
bool mlfront_shares_weak_variables(const mlfront *m);

/* With the option "top", each check goes on from the definitions of the one before. For a prompt:
 * whether the text is a whole phrase, up to its `;;`, and whether the last check met #quit. */
bool mlfront_ends_phrase(const char *text, size_t length);
bool mlfront_has_quit(const mlfront *m);

/* ---- Folders ---- */

typedef struct mlfront_file {
  const char *path; /* for mlfront_check_file; in a dune project, a rule may be what makes it */
  const char *unit; /* as messages and typed trees name it, such as "Lib.Parser" */
  bool is_interface;
} mlfront_file;

typedef struct mlfront_files {
  mlfront_status status; /* if it is not MLFRONT_ACCEPTED, files may be missing from the list */
  size_t count;
  const mlfront_file *const *items;
} mlfront_files;

/* The files to check for some paths: a file stands for itself, and a folder for the units in it and
 * below it. With the flag "sort" they come in link order, which "depend" also writes. What goes
 * wrong is told as by a check. Set the flag "project" to check them, on one checker or on several.
 * The list lasts until it is freed. NULL when out of memory. */
mlfront_files *mlfront_find_files(mlfront *m, const char *const *paths, size_t count);

/* `files` may be NULL. */
void mlfront_free_files(mlfront_files *files);

/* ---- Output ---- */

typedef enum mlfront_channel {
  MLFRONT_RESULTS = 0,    /* what the command prints: a signature, a dump, a trace */
  MLFRONT_MESSAGES = 1,   /* the diagnostics, rendered */
  MLFRONT_ANNOTATIONS = 2 /* the text of an .annot file */
} mlfront_channel;

/* Takes the next bytes of a channel. It is called during a check, perhaps from another thread
 * while the caller's waits. Returning false ends the check with MLFRONT_TROUBLE. The bytes of
 * MLFRONT_MESSAGES are all or part of the latest diagnostic, which the writer may get with
 * mlfront_diagnostic_count and mlfront_diagnostic_at. It may call nothing else on the checker. */
typedef bool (*mlfront_writer)(void *data, mlfront_channel channel, const char *bytes,
                               size_t length);

/* Without a writer, or with NULL, output is dropped. */
void mlfront_set_writer(mlfront *m, mlfront_writer write, void *data);

/* Spares each check the start of a thread, where the system allows: the caller's thread switches to
 * the large stack, and calls the writer there. A runtime that watches the bounds of its stacks,
 * such as Java's, may not bear that. It resets the checker. */
void mlfront_stay_on_thread(mlfront *m);

/* ---- Diagnostics ---- */

/* Lines count from 1. Columns and offsets are bytes from 0, and the end is excluded. */
typedef struct mlfront_span {
  const char *file;
  size_t start_line, start_column, end_line, end_column;
  size_t start_offset, end_offset;
  const char *stated_file; /* what line directives call the file, and the first line */
  size_t stated_line;
} mlfront_span;

typedef struct mlfront_note {
  const mlfront_span *span; /* or NULL */
  const char *message;
} mlfront_note;

typedef struct mlfront_edit {
  const mlfront_span *span; /* empty for an insertion */
  const char *replacement;
} mlfront_edit;

typedef struct mlfront_fix {
  const char *message;
  size_t edit_count;
  const mlfront_edit *const *edits; /* in source order, without overlap */
} mlfront_fix;

typedef struct mlfront_diagnostic {
  mlfront_status severity;  /* MLFRONT_ACCEPTED for a warning */
  int warning;              /* OCaml's number, also if the warning was made an error; else 0 */
  const char *warning_name; /* such as "partial-match"; or NULL */
  const mlfront_span *span; /* or NULL */
  const char *message;
  size_t note_count;
  const mlfront_note *const *notes;
  size_t fix_count;
  const mlfront_fix *const *fixes;
  const char *name;  /* of its kind, such as "unbound-value": stable, unlike the message */
  const char *alert; /* such as "deprecated"; or NULL */
  size_t alternative_count;
  const mlfront_fix *const *alternatives; /* unlike `fixes`, they exclude each other */
} mlfront_diagnostic;

/* Of the last check. One that was not accepted has at least one error. */
size_t mlfront_diagnostic_count(const mlfront *m);

/* NULL past the last. */
const mlfront_diagnostic *mlfront_diagnostic_at(const mlfront *m, size_t index);

/* With false, later diagnostics only go to the writer, and the two functions above do not have
 * them. That saves half a kilobyte for each. */
void mlfront_keep_diagnostics(mlfront *m, bool keep);

/* ---- The typed tree ---- */

/* The tree is the one that -dtyped prints, which the page on the IR describes: tagged lists, such
 * as (Tapp SPAN TYPE ...), whose children are lists and atoms. The functions on nodes take NULL for
 * a node that is not there, so calls can be chained. */
typedef struct mlfront_node mlfront_node;

typedef enum mlfront_node_kind {
  MLFRONT_NO_NODE = 0,
  MLFRONT_LIST = 1,
  MLFRONT_WORD = 2,
  MLFRONT_INTEGER = 3,
  MLFRONT_STRING = 4
} mlfront_node_kind;

/* NULL unless the last check was accepted with the option "keep-tree". With "keep-going" too, a
 * faulty program has a tree, with holes. */
const mlfront_node *mlfront_tree(const mlfront *m);

mlfront_node_kind mlfront_kind(const mlfront_node *node);

/* The tag of a list, a word, or the bytes of a string, followed by a NUL; otherwise "".
 * A string may hold NUL bytes, so its length is stored in `length`, unless that is NULL. */
const char *mlfront_text(const mlfront_node *node, size_t *length);

/* 0 for any other node. */
int64_t mlfront_integer(const mlfront_node *node);

/* The tag is not among the children. An atom has none. */
size_t mlfront_child_count(const mlfront_node *node);

/* NULL past the last. */
const mlfront_node *mlfront_child(const mlfront_node *node, size_t index);

/* The first child that is a list with this tag, or NULL. */
const mlfront_node *mlfront_find_child(const mlfront_node *node, const char *tag);

/* NULL for the root. */
const mlfront_node *mlfront_parent(const mlfront_node *node);

/* The node after `node` in the order of the text, among `top` and all below it; NULL after the
 * last. A loop over it needs no stack, however deep the program is:
 *
 *   for (const mlfront_node *n = top; n; n = mlfront_next(n, top)) */
const mlfront_node *mlfront_next(const mlfront_node *node, const mlfront_node *top);

/* What the ID of a reference stands for: its entry among the declarations, or else the first Pvar
 * that binds it. NULL if the last tree has no such ID. It takes constant time, as the next does. */
const mlfront_node *mlfront_declaration(const mlfront *m, int64_t id);

/* What a word of the last tree stands for: the type that t1 is defined as, the (sig ...) of s1, or
 * the (bounds ...) of a variable that has some. Any other node stands for itself. */
const mlfront_node *mlfront_resolve(const mlfront *m, const mlfront_node *node);

#ifdef __cplusplus
}
#endif

#endif
