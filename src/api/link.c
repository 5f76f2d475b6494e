/* -link. The program is checked against the installed OCaml's own library, in a workspace of its
 * own, and as that version of the language or, if it is refused, as the newest.
 *
 * A fault that is found there may be only that library's lack. So the file is then checked as
 * usual: its errors are the program's, and if it has none, the fault is trouble. */
#include "api/checker.h"

#include "diagnostics/kinds/lower.def"
#include "diagnostics/sink.h"
#include "driver/code.h"
#include "load/installed/installation.h"
#include "load/installed/standard.h"
#include "load/project/tree/listing.h"
#include "lower/link/link.h"

#include <errno.h>
#include <unistd.h>

typedef struct linking {
  mlfront *checker;
  input_reader read;
  void *data;
  bool as_newest;
  const char *library;     /* its folder */
  const source *input;     /* once it has been read, in the first workspace */
  const diagnostic *fault; /* not reported yet */
} linking;

static provider *find_library(linking *k) {
  mlfront *m = k->checker;
  context *ctx = m->work->ctx;
  const char *path = m->outcome.path;
  installation in =
      find_installation(ctx, arena_string(ctx->arena, path, split_file_name(path).folder_length));
  provider *standard = standard_provider(ctx, k->library = in.stdlib);
  if (!standard || !installed_version(ctx, &in, &ctx->language.library_limit))
    fail(ctx, NO_SPAN, msg_no_library_sources(in.stdlib));
  if (!ctx->language.is_exact && !k->as_newest)
    ctx->language.version = ctx->language.library_limit;
  return standard;
}

static provided_unit *linked_unit_at(mlfront *m, const char *path) {
  if (access(path, R_OK) && !project_input_at(m, path).unit)
    fail_to_read(m->work->ctx, path, NO_SPAN, errno);
  return unit_at(m, path);
}

static bool is_main_module(context *ctx, const project_unit *unit) {
  for (uint32_t i = 0; !unit->stanza->is_library && i < unit->stanza->names.count; i++)
    if (unit->name == module_named(ctx, unit->stanza->names.items[i]->text))
      return true;
  return false;
}

/* The main file of the one executable that dune has in a folder or below it. */
static const char *only_executable(mlfront *m, const char *folder) {
  context *ctx = m->work->ctx;
  name_vector paths = {0};
  list_inputs(ctx, projects_of(m), folder, &paths);
  const char *found = NULL;
  FOR_EACH (i, paths) {
    const dune_unit *unit = project_input_at(m, paths.items[i]).unit;
    if (!unit || !is_main_module(ctx, unit->model) ||
        source_kind_of(paths.items[i]) == SOURCE_INTERFACE)
      continue;
    if (found)
      fail(ctx, NO_SPAN, msg_several_executables(found, paths.items[i]));
    found = paths.items[i];
  }
  if (!found)
    fail(ctx, NO_SPAN, msg_no_executable(folder));
  return found;
}

static source *read_main(const linking *k) {
  mlfront *m = k->checker;
  if (!m->outcome.is_of_file || !is_folder(m->outcome.path))
    return k->read(k->data);
  m->outcome.path = only_executable(m, m->outcome.path);
  return read_input_file(m, m->outcome.path);
}

static void check_and_link(void *data) {
  linking *k = data;
  mlfront *m = k->checker;
  workspace *w = m->work;
  link_request request = {.standard = find_library(k), .types = typer_of(m)->types};
  use_standard_library(request.units = w->units, request.standard);
  source *src = k->input ? import_source(m, k->input) : read_main(k);
  src->stated = stated_kind_of(&m->settings, src->name);
  k->input = k->input ? k->input : src;
  course_options course = m->settings.course;
  if (!m->settings.has_lang && !src->stated)
    course.lang = course_lang_of_file(src->name);
  if (course_applies(&course))
    fail(w->ctx, NO_SPAN, msg_core_of_course());
  const verdict *v = judge_input(m, src, false);
  if (v->fault)
    fail_with(w->ctx, v->fault);
  request.arena = w->tree;
  request.main = unit_at(m, m->outcome.path);
  request.main_tree = v->unit;
  FOR_EACH (i, m->settings.linked_first)
    VEC_PUSH(w->tree, request.first, linked_unit_at(m, m->settings.linked_first.items[i]));
  const core_program *program = link_program(&request);
  report_all(w->ctx, v->diagnostics);
  if (!first_error(v->diagnostics))
    write_program(m, program);
}

static bool is_of_linking(const diagnostic *d) {
  return d->message->kind == &kind_link_cycle || d->message->kind == &kind_recursive_module_cycle;
}

static void try_linking(void *data) {
  linking *k = data;
  context *ctx = k->checker->work->ctx;
  diagnostic *failure = attempt(ctx, check_and_link, k);
  k->fault =
      failure && failure->severity == SEVERITY_ERROR && !is_of_linking(failure) ? failure : NULL;
  if (failure && !k->fault)
    report(ctx, failure);
}

/* NULL when out of memory. It serves only once, since it has another library and version. */
static workspace *link_once(linking *k) {
  mlfront *m = k->checker;
  dialect wanted = {k->as_newest ? OCAML_NEWEST : OCAML_OLDEST, .links = true};
  workspace *w = other_workspace(m, wanted, m->outcome.path);
  k->fault = NULL;
  if (!w) {
    give_up(m);
    return NULL;
  }
  w->ctx->language.version = m->settings.language.version;
  run_and_publish(m, w, try_linking, k);
  w->was_aborted = true;
  return w;
}

typedef struct recheck {
  mlfront *checker;
  const source *faulty;
} recheck;

static void check_as_usual(void *data) {
  const recheck *r = data;
  run_action(r->checker, import_source(r->checker, r->faulty));
}

static void report_as_trouble(void *data) {
  const linking *k = data;
  context *ctx = k->checker->work->ctx;
  diagnostic d = {SEVERITY_TROUBLE, .loc = k->fault->loc, .message = k->fault->message};
  diagnostic_note(ctx, &d, NO_SPAN,
                  msg_refused_with_library(version_name(ctx->language.library_limit), k->library));
  report(ctx, arena_copy(ctx->arena, &d, sizeof d));
}

static void explain_fault(linking *k, workspace *w) {
  mlfront *m = k->checker;
  const source *faulty = source_at(w->ctx, k->fault->loc.start);
  if (faulty && strncmp(faulty->name, k->library, strlen(k->library)) != 0) {
    if (strcmp(faulty->name, k->input->name) != 0)
      m->outcome.path = faulty->name;
    m->settings.action = ACTION_CHECK;
    run_and_publish(m, m->usual, check_as_usual, &(recheck){m, faulty});
    if (m->outcome.refusal)
      try_other_dialects(m);
    m->outcome.refusal = NULL;
    m->settings.action = ACTION_CORE;
  }
  if (m->outcome.status == MLFRONT_ACCEPTED)
    run_and_publish(m, w, report_as_trouble, k);
}

void link_input(mlfront *m, input_reader read, void *data) {
  linking k = {m, read, data, .as_newest = false};
  workspace *w = link_once(&k);
  if (k.fault && !m->settings.language.is_exact && w->ctx->language.version != OCAML_NEWEST) {
    k.as_newest = true;
    w = link_once(&k);
  }
  if (k.fault)
    explain_fault(&k, w);
}
