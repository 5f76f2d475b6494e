/* The project has a few sources of each kind, and is made when it is first named. */
#include "project.h"

#include "checks.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* One without a text is a folder. */
static const char *const files[][2] = {
    {"dune-project", "(lang dune 3.7)\n(using menhir 2.0)\n"},
    {"dune", "(library (name lib))\n(ocamllex lexer)\n(menhir (modules parser))\n"},
    {"a.ml", "let x = 1"},
    {"a.mli", "val x : int"},
    {"main.ml", "let _ = A.x"},
    {"lexer.mll", "rule token = parse _ { 1 }"},
    {"parser.mly", "%token EOF\n%start main\n%type <int> main\n%%\nmain: EOF { 1 }"},
    {"flags.sexp", "(-w -a)"},
    {"sub", NULL},
    {"sub/b.ml", "let y = Lib.A.x"},
    {"sub/stanzas.inc", "(library (name included) (modules))"},
    {"installed", NULL},
    {"installed/p", NULL},
    {"installed/p/META", "requires = \"unix\""},
    {"installed/p/dune-package", ""},
    {"installed/p/p.mli", "val x : Q.t"},
    {"installed/p/p__Q.cmi", ""},
    {"installed/p/q.ml", "type t = int"},
    {"installed/p/top", NULL},
    {"installed/p/top/top.mli", "val x : int"},
    {"_input", ""},
    {"_output", ""},
};

enum { FILE_COUNT = sizeof files / sizeof *files };

static char folder[PATH_MAX / 2];

static void remove_project(void) {
  for (size_t i = FILE_COUNT; i-- > 0;)
    remove(project_path(files[i][0]));
  remove(folder);
}

static void make_project(void) {
  const char *parent = getenv("TMPDIR");
  snprintf(folder, sizeof folder, "%s/mlfront-fuzz-XXXXXX", parent ? parent : "/tmp");
  if (!mkdtemp(folder) || atexit(remove_project))
    found("cannot make the project", NULL);
  for (size_t i = 0; i < FILE_COUNT; i++)
    if (files[i][1])
      write_project_file(files[i][0], files[i][1], strlen(files[i][1]));
    else
      mkdir(project_path(files[i][0]), S_IRWXU);
  setenv("OPAM_SWITCH_PREFIX", folder, true);
  setenv("OCAMLLIB", project_path("installed"), true);
  unsetenv("OCAMLPATH");
  unsetenv("OCAMLFIND_CONF");
}

const char *project_path(const char *name) {
  static char path[PATH_MAX];
  if (!*folder)
    make_project();
  snprintf(path, sizeof path, "%s/%s", folder, name);
  return path;
}

void write_project_file(const char *name, const void *bytes, size_t size) {
  FILE *file = fopen(project_path(name), "wb");
  if (!file || fwrite(bytes, 1, size, file) != size || fclose(file))
    found("cannot write the project", NULL);
}
