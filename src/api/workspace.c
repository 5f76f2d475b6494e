/* Making workspaces, and deciding when one can serve again. */
#include "api/checker.h"

#include "diagnostics/kinds/generators.def"
#include "load/source/generators.h"

#include <stdlib.h>

/* Past this, the memory of earlier checks is worth more than the units that they loaded. */
#define KEPT_MEMORY ((size_t)128 << 20)
#define MOST_KEPT (MEMORY_LIMIT / 2)

static workspace *new_workspace(const mlfront *m, dialect wanted, bool is_in_folders) {
  workspace *w = calloc(1, sizeof *w);
  context *ctx = w ? context_create() : NULL;
  if (!ctx) {
    free(w);
    return NULL;
  }
  *w = (workspace){ctx, wanted, .is_in_folders = is_in_folders};
  ctx->language = m->settings.language;
  ctx->language.version = wanted.version;
  ctx->unsaved = m->unsaved;
  ctx->flags = m->settings.flags;
  ctx->stays_on_thread = m->stays_on_thread;
  return w;
}

static void free_first(workspace **list) {
  workspace *first = *list;
  *list = first->next;
  drop_workspace_mark(first);
  context_destroy(first->ctx);
  free(first);
}

workspace *push_workspace(mlfront *m, dialect wanted) {
  workspace *w = new_workspace(m, wanted, m->usual->is_in_folders);
  if (w) {
    w->next = m->usual;
    m->usual = w;
  }
  return w;
}

void pop_workspace(mlfront *m) {
  free_first(&m->usual);
}

void free_idle_workspaces(mlfront *m) {
  for (workspace **place = m->usual ? &m->usual->next : NULL; place && *place;) {
    if (*place != m->work && (*place)->last_change != m->unsaved->change)
      free_first(place);
    else
      place = &(*place)->next;
  }
}

void free_workspaces(mlfront *m) {
  while (m->usual)
    free_first(&m->usual);
  m->work = NULL;
}

/* An editor tells of each change, so there a fault is not kept after it has been mended. */
static bool depends_on_earlier_inputs(const workspace *w) {
  return w->units && ((met_faulty_unit(w->units) && !w->ctx->unsaved) || met_weak_unit(w->units));
}

static void note_memory(workspace *w) {
  size_t used = w->ctx->memory_used;
  if (used > w->noted_memory + w->largest_rise)
    w->largest_rise = used - w->noted_memory;
  w->noted_memory = used;
}

/* Each input of a project may need all the units that one of them loaded, so those are not dropped
 * until as much again is in use. */
static size_t memory_to_keep(const mlfront *m, const workspace *w) {
  size_t wanted = checks_a_project(m) ? 2 * w->largest_rise : 0;
  return wanted < KEPT_MEMORY ? KEPT_MEMORY : wanted < MOST_KEPT ? wanted : MOST_KEPT;
}

static bool can_reuse(const mlfront *m, const workspace *w, const char *file, bool is_in_folders) {
  if (w->was_aborted)
    return false;
  if (w->toplevel || w->course_history.inputs.count)
    return true;
  if (depends_on_earlier_inputs(w) && !checks_a_project(m))
    return false;
  return w->is_in_folders == is_in_folders &&
         (w->ctx->memory_used < memory_to_keep(m, w) || (w->units && met_weak_unit(w->units))) &&
         (!w->search || search_path_serves(w->search, file));
}

workspace *usual_workspace(mlfront *m, const char *file) {
  bool is_in_folders = is_in_one_of(m->settings.folders, file);
  for (workspace *w = m->usual; w; w = w->next) {
    rewind_workspace(m, w, file);
    note_memory(w);
  }
  if (m->usual && !can_reuse(m, m->usual, file, is_in_folders))
    free_workspaces(m);
  if (!m->usual)
    m->usual = new_workspace(m, (dialect){m->settings.language.version, .prefers_library = false},
                             is_in_folders);
  return m->usual;
}

static bool same_dialect(dialect a, dialect b) {
  return a.version == b.version && a.prefers_library == b.prefers_library &&
         a.is_installed == b.is_installed && a.links == b.links;
}

workspace *other_workspace(mlfront *m, dialect wanted, const char *file) {
  bool is_in_folders = m->usual->is_in_folders;
  workspace **place = &m->usual->next;
  while (*place && !same_dialect((*place)->dialect, wanted))
    place = &(*place)->next;
  if (*place && can_reuse(m, *place, file, is_in_folders))
    return *place;
  if (*place)
    free_first(place);
  workspace *w = new_workspace(m, wanted, is_in_folders);
  if (w) {
    w->next = *place;
    *place = w;
  }
  return w;
}

bool admit_input(mlfront *m, const char *name) {
  workspace *w = m->work;
  return map_add(w->ctx->arena, &w->inputs, intern_string(w->ctx, name)) || w->toplevel ||
         !depends_on_earlier_inputs(w);
}

source *import_source(mlfront *m, const source *src) {
  source *copy = source_add(m->work->ctx, src->name, src->text, src->length);
  copy->stated = src->stated;
  return copy;
}

packages *packages_of(mlfront *m) {
  workspace *w = m->work;
  if (!w->packages) {
    const char *input = w->ctx->sources.count ? w->ctx->sources.items[0]->name : "";
    const char *folder = arena_string(w->ctx->arena, input, split_file_name(input).folder_length);
    w->packages = packages_create(w->ctx, folder);
  }
  return w->packages;
}

static const grammar_settings *stated_grammar(const mlfront *m) {
  context *ctx = m->work->ctx;
  grammar_settings *grammar = m->settings.yacc ? NEW(ctx->arena, grammar_settings) : NULL;
  if (grammar && !read_generator_command(ctx->arena, m->settings.yacc, grammar))
    fail(ctx, NO_SPAN, msg_unknown_generator(m->settings.yacc));
  return grammar;
}

search_path *search_of(mlfront *m) {
  workspace *w = m->work;
  const settings *s = &m->settings;
  if (!w->search)
    w->search = search_path_create(
        w->ctx, (search_rules){s->folders, s->hidden_folders, s->no_cwd, !w->is_in_folders,
                               w->dialect.prefers_library, packages_of(m),
                               require_packages(packages_of(m), s->packages), stated_grammar(m),
                               s->preprocessor});
  return w->search;
}

/* The built-in library stands for one that -I gives back after -nostdlib. */
static unit_flags default_flags(mlfront *m) {
  unit_flags flags = m->settings.flags;
  flags.no_stdlib = flags.no_stdlib && !search_file(search_of(m), "stdlib.mli");
  return flags;
}

/* Only a check as exactly OCaml 5 minds them. */
static unsigned unlisted_libraries(const settings *s) {
  if (!s->language.is_exact || s->language.version < OCAML_5_0)
    return 0;
  unsigned unlisted = (1U << SIDE_LIBRARIES) - 1;
  FOR_EACH (i, s->folders) {
    const char *slash = strrchr(s->folders.items[i], '/');
    for (unsigned k = 0; slash && k < SIDE_LIBRARIES; k++)
      if (!strcmp(slash + 1, side_libraries[k].name))
        unlisted &= ~(1U << k);
  }
  return unlisted;
}

typer *typer_of(mlfront *m) {
  workspace *w = m->work;
  const settings *s = &m->settings;
  if (!w->typer) {
    w->typer = typer_create(w->ctx);
    w->units =
        units_create(w->typer, (unit_defaults){.flags = default_flags(m),
                                               .warnings = s->warnings,
                                               .unlisted = unlisted_libraries(s),
                                               .restriction = s->course.restriction,
                                               .explains = w == m->usual || w->dialect.is_installed,
                                               .output = s->output});
  }
  return w->typer;
}

bool mlfront_shares_weak_variables(const mlfront *m) {
  for (const workspace *w = m->usual; w; w = w->next)
    if (w->units && met_weak_unit(w->units))
      return true;
  return false;
}
