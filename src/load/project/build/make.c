/* Running dune, and ocamlc to print what a ppx has made. */
#include "load/project/build/make.h"

#include "diagnostics/kinds/project.def"
#include "load/project/tree/paths.h"
#include "load/source/command.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

/* Dune refuses to run twice at once, so checkers take turns. Locking a folder writes nothing. */
typedef struct turn {
  cleanup ending;
  int folder;
} turn;

static void end_turn(cleanup *self) {
  if (((turn *)self)->folder >= 0)
    close(((turn *)self)->folder);
}

static void await_turn(dune_workspace *w, turn *t) {
  t->folder = open(w->root->absolute, O_RDONLY | O_CLOEXEC);
  push_release(w->ctx, &t->ending, end_turn);
  (void)flock(t->folder, LOCK_EX);
}

typedef struct making {
  dune_workspace *workspace;
  name_vector paths;
  command_result result;
} making;

static command_result run_dune(const making *m, const char *profile) {
  dune_workspace *w = m->workspace;
  arena *a = w->ctx->arena;
  const char *const start[] = {"dune", "build", "--root", w->root->absolute, "--profile", profile};
  name_vector words = {0};
  for (size_t i = 0; i < sizeof start / sizeof *start; i++)
    VEC_PUSH(a, words, start[i]);
  FOR_EACH (i, m->paths)
    VEC_PUSH(a, words, joined(a, "./", m->paths.items[i] + strlen(w->root->absolute)));
  VEC_PUSH(a, words, NULL);
  return run_command(w->ctx, words.items);
}

/* In dune's default profile, a mere warning in a generator stops the build. */
static void make(void *data) {
  making *m = data;
  turn t;
  await_turn(m->workspace, &t);
  m->result = run_dune(m, m->workspace->profile);
  if (!m->result.succeeded && strstr(m->result.errors, "(warning"))
    m->result = run_dune(m, "release");
  pop_cleanup(m->workspace->ctx);
}

static const char *complaints_of(arena *a, command_result result) {
  const char *text = result.errors;
  if (!strncmp(text, "Entering directory", strlen("Entering directory")))
    text += strcspn(text, "\n");
  text += strspn(text, "\n");
  const char *leaving = strstr(text, "Leaving directory");
  size_t length = leaving ? (size_t)(leaving - text) : strlen(text);
  while (length && text[length - 1] == '\n')
    length--;
  return arena_string(a, text, length);
}

diagnostic *make_with_dune(dune_workspace *w, name_vector paths, span loc) {
  making m = {.workspace = w, .paths = paths};
  diagnostic *failure = attempt(w->ctx, make, &m);
  if (failure || m.result.succeeded)
    return failure;
  return diagnostic_new(w->ctx, loc,
                        msg_build_failed("dune", complaints_of(w->ctx->arena, m.result)));
}

bool is_binary_tree(const char *text) {
  return !strncmp(text, "Caml1999", strlen("Caml1999"));
}

const char *print_binary_tree(context *ctx, const char *path, span loc) {
  const char *kind = has_suffix(path, ".mli") ? "-intf" : "-impl";
  const char *const words[] = {"ocamlc",   "-w", "-a", "-stop-after", "parsing",
                               "-dsource", kind, path, NULL};
  command_result printed = run_command(ctx, words);
  if (!printed.succeeded)
    fail(ctx, loc, msg_build_failed("ocamlc", complaints_of(ctx->arena, printed)));
  return printed.errors;
}
