/* A program that the usual dialect refuses is accepted, with a warning, if another accepts it.
 * A dialect is tried only if it would have answered some question of the check differently, and
 * then without any search for causes or fixes.
 *
 * If it is an installed library that the usual dialect refuses, the program is judged as the OCaml
 * for which that library was installed, and with no warning. */
#include "api/checker.h"

#include "diagnostics/kinds/driver.def"

static bool may_prefer_library(const mlfront *m) {
  return !checks_a_project(m) && m->usual->search && library_rival(m->usual->search);
}

static bool has_fault_of_library(const verdict *v) {
  FOR_EACH (i, v->diagnostics)
    if (is_fault_of_library(v->diagnostics.items[i]))
      return true;
  return false;
}

static bool needs_installed_version(mlfront *m, const verdict *v) {
  dialect *installed = &m->outcome.installed;
  installed->is_installed = !m->settings.language.is_exact && has_fault_of_library(v) &&
                            version_of_packages(packages_of(m), &installed->version) &&
                            installed->version < m->usual->dialect.version;
  return installed->is_installed;
}

bool has_other_dialects(mlfront *m, const verdict *v) {
  ocaml_version older;
  return needs_installed_version(m, v) || may_prefer_library(m) ||
         next_version_to_try(&m->usual->ctx->language, &older);
}

typedef struct second_opinion {
  mlfront *checker;
  const verdict *refusal; /* in the usual workspace */
  const verdict *verdict;
} second_opinion;

static void judge_copy(void *data) {
  second_opinion *o = data;
  source *copy = import_source(o->checker, o->refusal->source);
  o->verdict = judge_input(o->checker, copy, o->checker->outcome.is_of_file);
}

/* The workspace of the dialect, if it has come to a verdict; else NULL. */
static workspace *ask(second_opinion *o, dialect wanted) {
  mlfront *m = o->checker;
  workspace *w = m->work = other_workspace(m, wanted, o->refusal->source->name);
  if (!w)
    return NULL;
  w->was_aborted = run_job(w->ctx, judge_copy, o) != JOB_DONE;
  return w->was_aborted ? NULL : w;
}

/* The same place in the copy of the input; nowhere if it is in another file. */
static span in_copy(const second_opinion *o, span loc) {
  const source *src = o->refusal->source;
  uint32_t shift = o->verdict->source->base - src->base;
  bool is_inside = source_at(o->checker->usual->ctx, loc.start) == src;
  return is_inside ? (span){loc.start + shift, loc.end + shift} : NO_SPAN;
}

static diagnostic *dialect_warning(const second_opinion *o) {
  const workspace *usual = o->checker->usual;
  const workspace *w = o->checker->work;
  const diagnostic *fault = o->refusal->fault;
  span start = {o->verdict->source->base, o->verdict->source->base};
  if (w->dialect.prefers_library) {
    const provided_unit *rival = library_rival(usual->search);
    return diagnostic_new(w->ctx, start,
                          msg_library_module_preferred(rival->name, visible_text(rival)->file));
  }
  span at = in_copy(o, fault->loc);
  diagnostic *d = diagnostic_new(w->ctx, at.start ? at : start,
                                 msg_needs_older_version(version_name(w->dialect.version)));
  diagnostic_note(w->ctx, d, NO_SPAN,
                  msg_refused_by_version(version_name(usual->dialect.version), fault->message));
  return d;
}

static void conclude_accepted(void *data) {
  const second_opinion *o = data;
  report(o->checker->work->ctx, dialect_warning(o));
  conclude(o->checker, o->verdict);
}

static void conclude_as_installed(void *data) {
  const second_opinion *o = data;
  conclude(o->checker, o->verdict);
}

static void conclude_refused(void *data) {
  const second_opinion *o = data;
  conclude(o->checker, o->refusal);
}

/* The newest version that accepts the input; else NULL. Each try may raise further questions. */
static workspace *find_version_for(second_opinion *o) {
  language asked = o->checker->usual->ctx->language;
  while (next_version_to_try(&asked, &asked.version)) {
    workspace *w = ask(o, (dialect){asked.version, .prefers_library = false});
    if (!w || !o->verdict->fault)
      return w;
    asked.changes |= w->ctx->language.changes;
  }
  return NULL;
}

void try_other_dialects(mlfront *m) {
  second_opinion o = {m, m->outcome.refusal, NULL};
  if (m->outcome.installed.is_installed && ask(&o, m->outcome.installed)) {
    run_and_publish(m, m->work, conclude_as_installed, &o);
    return;
  }
  workspace *w = may_prefer_library(m)
                     ? ask(&o, (dialect){m->usual->dialect.version, .prefers_library = true})
                     : NULL;
  if (!w || o.verdict->fault)
    w = find_version_for(&o);
  run_and_publish(m, w ? w : m->usual, w ? conclude_accepted : conclude_refused, &o);
}
