/* The life of a checker, and the frame around each check. */
#include "api/checker.h"

#include "verify/verify.h"

#include <stdlib.h>

const char *mlfront_version(void) {
  return MLFRONT_VERSION;
}

mlfront *mlfront_new(void) {
  mlfront *m = calloc(1, sizeof *m);
  if (m)
    m->settings = default_settings();
  return m;
}

void mlfront_reset(mlfront *m) {
  free_workspaces(m);
  m->outcome = (outcome){0};
}

void mlfront_free(mlfront *m) {
  if (!m)
    return;
  mlfront_reset(m);
  free_settings(&m->settings);
  free_unsaved_texts(m->unsaved);
  free(m);
}

const char *mlfront_set_option(mlfront *m, const char *name, const char *value) {
  const char *complaint = set_option(&m->settings, name, value);
  if (!complaint)
    mlfront_reset(m);
  return complaint;
}

int mlfront_values_of_ocamlc_flag(const char *name) {
  flag_kind kind = kind_of_flag(name);
  return kind == FLAG_UNKNOWN ? -1 : kind == FLAG_VALUED;
}

void mlfront_set_writer(mlfront *m, mlfront_writer write, void *data) {
  m->write = write;
  m->write_data = data;
}

void mlfront_stay_on_thread(mlfront *m) {
  m->stays_on_thread = true;
  mlfront_reset(m);
}

static bool write_channel(void *data, const char *bytes, size_t length) {
  channel *c = data;
  mlfront *m = c->checker;
  if (!m->write || m->outcome.writer_failed)
    return true;
  mlfront_channel which = (mlfront_channel)(c - m->work->channels);
  m->outcome.writer_failed = !m->write(m->write_data, which, bytes, length);
  return !m->outcome.writer_failed;
}

static void open_channels(mlfront *m) {
  for (channel *c = m->work->channels; c < m->work->channels + CHANNEL_COUNT; c++) {
    if (!c->text.sink)
      *c = (channel){m, buffer_to_sink(arena_create(m->work->ctx), write_channel, c)};
    c->text.length = 0;
  }
}

typedef struct published_job {
  mlfront *checker;
  job_fn work;
  void *data;
} published_job;

static void work_and_publish(void *data) {
  const published_job *job = data;
  context *ctx = job->checker->work->ctx;
  open_channels(job->checker);
  diagnostic *failure = attempt(ctx, job->work, job->data);
  if (failure)
    report(ctx, failure);
  publish(job->checker);
}

typedef struct aborted_job {
  context *ctx;
  diagnostic reason;
} aborted_job;

static void report_abort(void *data) {
  const aborted_job *aborted = data;
  report(aborted->ctx, arena_copy(aborted->ctx->arena, &aborted->reason, sizeof aborted->reason));
}

void run_and_publish(mlfront *m, workspace *w, job_fn work, void *data) {
  m->work = w;
  job_end end = run_job(w->ctx, work_and_publish, &(published_job){m, work, data});
  if (end == JOB_DONE)
    return;
  aborted_job aborted = {w->ctx, job_diagnostic(w->ctx, end)};
  w->was_aborted = true;
  w->ctx->memory_used /= 2; /* it may have ended on the limit, and saying so takes a little more */
  if (run_job(w->ctx, work_and_publish, &(published_job){m, report_abort, &aborted}) != JOB_DONE)
    give_up(m);
  m->outcome.status = MLFRONT_TROUBLE;
  m->outcome.refusal = NULL;
}

typedef struct request {
  mlfront *checker;
  const char *name;
  enum { FROM_FILE, FROM_TEXT, FROM_STREAM } origin;
  const char *text;
  size_t length;
  FILE *stream;
  bool needs_new_workspace;
} request;

static source *read_input(void *data) {
  const request *r = data;
  context *ctx = r->checker->work->ctx;
  if (r->origin == FROM_FILE)
    return read_input_file(r->checker, r->name);
  if (r->origin == FROM_STREAM)
    return read_stream(ctx, r->stream, r->name);
  return source_add(ctx, r->name, r->text, r->length);
}

/* False for an input that is no dump, or whose text a preprocessor or an editor provides. */
static bool serve_dump(const request *r) {
  mlfront *m = r->checker;
  if (m->settings.action != ACTION_CHECK_IR ||
      (r->origin == FROM_FILE &&
       (m->settings.preprocessor || find_unsaved_text(m->unsaved, r->name))))
    return false;
  if (r->origin == FROM_FILE)
    check_saved_file(m, r->name);
  else if (r->origin == FROM_STREAM)
    check_saved_stream(m, r->name, r->stream);
  else
    verify_dump(m->work->ctx, dump_in_memory(r->name, r->text, r->length), results(m));
  return true;
}

static void serve(void *data) {
  request *r = data;
  r->needs_new_workspace = !admit_input(r->checker, r->name);
  if (!r->needs_new_workspace && !serve_dump(r))
    run_action(r->checker, read_input(r));
}

static mlfront_status check(request r) {
  mlfront *m = r.checker;
  do {
    if (r.needs_new_workspace)
      free_workspaces(m);
    r.needs_new_workspace = false;
    m->outcome = (outcome){.path = r.name, .is_of_file = r.origin == FROM_FILE};
    workspace *w = usual_workspace(m, r.name);
    if (w && m->settings.links && m->settings.action == ACTION_CORE)
      link_input(m, read_input, &r);
    else if (w)
      run_and_publish(m, w, serve, &r);
    else
      give_up(m);
  } while (r.needs_new_workspace);
  if (m->outcome.refusal)
    try_other_dialects(m);
  mark_workspaces(m, r.name);
  return m->outcome.status;
}

mlfront_status mlfront_check_file(mlfront *m, const char *path) {
  return check((request){.checker = m, .name = path, .origin = FROM_FILE});
}

mlfront_status mlfront_check_text(mlfront *m, const char *name, const char *text, size_t length) {
  return check((request){m, name, FROM_TEXT, text, .length = length});
}

mlfront_status mlfront_check_stream(mlfront *m, const char *name, FILE *stream) {
  return check((request){.checker = m, .name = name, .origin = FROM_STREAM, .stream = stream});
}
