/* Finding libraries by name. The first search reads every dune file of the workspace. */
#include "load/project/stanza/libraries.h"

#include "diagnostics/kinds/project.def"
#include "load/installed/packages.h"

/* Several libraries may have one name, if at most one of them is enabled. */
typedef struct library_index {
  once indexing;
  map named;   /* to a stanza_list, from a name and a project, or from a public name alone */
  map renamed; /* from the old public name of a deprecated_library_name to the new one */
  diagnostic *unread;
} library_index;

static void index_as(library_index *index, const char *name, const dune_project *p, stanza *s) {
  context *ctx = context_of(s->folder);
  symbol *key = intern_string(ctx, name);
  stanza_list *namesakes = map_get2(&index->named, key, p);
  if (!namesakes)
    namesakes = *map_slot2(ctx->arena, &index->named, key, p) = NEW(ctx->arena, stanza_list);
  VEC_PUSH(ctx->arena, *namesakes, s);
}

static void index_library(library_index *index, stanza *s) {
  const char *public_name = field_text(s->fields, "public_name");
  index_as(index, s->names.items[0]->text, s->folder->project, s);
  if (public_name) {
    index_as(index, public_name, s->folder->project, s);
    index_as(index, public_name, NULL, s);
  }
}

static void index_folder(library_index *index, project_folder *f) {
  context *ctx = context_of(f);
  stanza_list stanzas = stanzas_of(f);
  FOR_EACH (i, stanzas)
    if (stanzas.items[i]->is_library)
      index_library(index, stanzas.items[i]);
  FOR_EACH (i, f->forms) {
    const char *old = field_text(form_arguments(f->forms.items[i]), "old_public_name");
    const char *new = field_text(form_arguments(f->forms.items[i]), "new_public_name");
    if (old && new)
      map_put(ctx->arena, &index->renamed, intern_string(ctx, old), intern_string(ctx, new));
  }
}

static void index_workspace(void *data) {
  dune_workspace *w = data;
  folder_list folders = folders_below(w->root);
  FOR_EACH (i, folders) {
    diagnostic *failure = try_folder(folders.items[i]);
    if (!failure)
      index_folder(w->libraries, folders.items[i]);
    else if (!w->libraries->unread)
      w->libraries->unread = failure;
  }
}

static library_index *index_of(dune_workspace *w) {
  if (!w->libraries)
    w->libraries = NEW(w->ctx->arena, library_index);
  do_once(w->ctx, &w->libraries->indexing, NO_SPAN, index_workspace, w);
  return w->libraries;
}

diagnostic *unread_dune_file(dune_workspace *w) {
  return index_of(w)->unread;
}

static stanza *first_enabled(project_folder *f, const stanza_list *namesakes) {
  for (uint32_t i = 0; namesakes && i < namesakes->count; i++) {
    spend_steps(f->budget, stanza_place(namesakes->items[i]), 1);
    if (is_enabled(namesakes->items[i]))
      return namesakes->items[i];
  }
  return NULL;
}

/* The library of the workspace that a name means in a folder; or NULL. */
static stanza *local_library(project_folder *f, const char *name) {
  const library_index *index = index_of(f->workspace);
  symbol *key = intern_string(context_of(f), name);
  symbol *new_name = map_get(&index->renamed, key);
  stanza *found = first_enabled(f, map_get2(&index->named, key, f->project));
  return found ? found : first_enabled(f, map_get(&index->named, new_name ? new_name : key));
}

static used_library find_library(project_folder *f, const form *at, const char *name) {
  spend_steps(f->budget, at ? at->loc : NO_SPAN, STEPS_TO_MAKE);
  used_library found = {at, local_library(f, name), NULL};
  if (!found.local && !is_built_in_package(name))
    found.installed = find_package(f->workspace->packages, name);
  return found;
}

static bool is_available(used_library d) {
  return d.local ? has_its_libraries(d.local) : d.installed != NULL;
}

bool is_library_available(project_folder *f, const char *name) {
  used_library found = find_library(f, NULL, name);
  return is_available(found) || (!found.local && is_built_in_package(name));
}

/* A library that needs itself is taken to have what it needs. */
bool has_its_libraries(stanza *s) {
  guard_depth(context_of(s->folder));
  if (s->availability == AVAILABILITY_UNKNOWN) {
    s->availability = AVAILABLE;
    used_libraries needed = libraries_of(s);
    FOR_EACH (i, needed)
      if (!is_available(needed.items[i]))
        s->availability = UNAVAILABLE;
  }
  return s->availability == AVAILABLE;
}

/* A case is (LIBRARY... -> FILE), where !LIBRARY asks that it be absent. */
static bool takes_case(project_folder *f, const form *c, selection *chosen) {
  context *ctx = context_of(f);
  if (c->items.count < 2 || !form_is(c->items.items[c->items.count - 2], "->"))
    fail(ctx, c->loc, msg_dune_choice_expected("(LIBRARY... -> FILE)"));
  chosen->libraries = (form_list){0};
  chosen->file = word_of(ctx, VEC_LAST(c->items));
  for (uint32_t i = 0; i + 2 < c->items.count; i++) {
    const char *name = word_of(ctx, c->items.items[i]);
    bool is_wanted = *name != '!';
    if (is_library_available(f, name + !is_wanted) != is_wanted)
      return false;
    if (is_wanted)
      VEC_PUSH(ctx->arena, chosen->libraries, c->items.items[i]);
  }
  return true;
}

selection select_libraries(project_folder *f, const form *select) {
  context *ctx = context_of(f);
  if (select->items.count < 3 || !form_is(select->items.items[2], "from"))
    fail(ctx, select->loc, msg_dune_choice_expected("(select FILE from CASE...)"));
  selection chosen = {.target = word_of(ctx, select->items.items[1])};
  spend_on_bytes(f->budget, select->loc, select->loc.end - select->loc.start);
  for (uint32_t i = 3; i < select->items.count; i++)
    if (takes_case(f, select->items.items[i], &chosen))
      return chosen;
  fail(ctx, select->loc, msg_dune_nothing_selected(chosen.target));
}

static void add_named(stanza *s, const form *name, bool is_exported) {
  arena *a = context_of(s->folder)->arena;
  name_vector words = expand_form(&(variable_scope){.folder = s->folder}, name);
  FOR_EACH (i, words) {
    form *word = arena_copy(a, name, sizeof *name);
    word->text = words.items[i];
    used_library found = find_library(s->folder, word, word->text);
    if (!found.local && is_built_in_package(word->text))
      continue;
    VEC_PUSH(a, s->libraries, found);
    if (is_exported)
      VEC_PUSH(a, s->exported, found);
  }
}

static void add_entries(stanza *s, form_list entries, bool is_exported) {
  guard_depth(context_of(s->folder));
  FOR_EACH (i, entries) {
    const form *entry = entries.items[i];
    spend_steps(s->folder->budget, entry->loc, 1);
    if (form_starts(entry, "re_export"))
      add_entries(s, form_arguments(entry), true);
    else if (form_starts(entry, "select"))
      add_entries(s, select_libraries(s->folder, entry).libraries, false);
    else
      add_named(s, entry, is_exported);
  }
}

/* The code that a ppx writes may call libraries that the stanza does not name. */
static void add_ppx_runtimes(stanza *s, const form *way) {
  guard_depth(context_of(s->folder));
  bool is_ppx = is_listed(form_head(way), "pps staged_pps");
  FOR_EACH (i, way->items) {
    const form *part = way->items.items[i];
    if (part->kind == FORM_LIST) {
      add_ppx_runtimes(s, part);
    } else if (is_ppx && i && *part->text != '-') {
      used_library ppx = find_library(s->folder, part, part->text);
      if (ppx.local)
        add_entries(s, field_arguments(ppx.local->fields, "ppx_runtime_libraries"), false);
      package_list runtimes = ppx.installed ? ppx_runtimes_of(ppx.installed) : (package_list){0};
      spend_steps(s->folder->budget, part->loc, runtimes.count);
      FOR_EACH (k, runtimes)
        VEC_PUSH(context_of(s->folder)->arena, s->libraries,
                 (used_library){part, NULL, runtimes.items[k]});
    }
  }
}

static void resolve(void *data) {
  stanza *s = data;
  add_entries(s, field_arguments(s->fields, "implements"), true);
  add_entries(s, field_arguments(s->fields, "libraries"), false);
  if (form_field(s->fields, "preprocess"))
    add_ppx_runtimes(s, form_field(s->fields, "preprocess"));
}

used_libraries libraries_of(stanza *s) {
  do_once(context_of(s->folder), &s->resolving, stanza_place(s), resolve, s);
  return s->libraries;
}

stanza *virtual_library_of(stanza *s) {
  return field_text(s->fields, "implements") && libraries_of(s).count ? s->libraries.items[0].local
                                                                      : NULL;
}

/* The list is its own queue, so that the nearest libraries come first. */
static void close_over(void *data) {
  stanza *s = data;
  context *ctx = context_of(s->folder);
  used_libraries queue = libraries_of(s), visible = {0};
  arena *a = arena_borrow(ctx);
  map seen = {0};
  queue.capacity = 0;
  map_add(a, &seen, s);
  FOR_EACH (i, queue) {
    used_library d = queue.items[i];
    const void *identity = d.local ? (void *)d.local : d.installed ? (void *)d.installed : d.name;
    if (!map_add(a, &seen, identity))
      continue;
    VEC_PUSH(a, visible, d);
    used_libraries further = d.local ? libraries_of(d.local) : (used_libraries){0};
    if (d.local && !s->folder->project->sees_transitively && d.local != virtual_library_of(s))
      further = d.local->exported;
    spend_steps(s->folder->budget, stanza_place(s), STEPS_TO_MAKE / 4 + further.count);
    FOR_EACH (k, further)
      VEC_PUSH(a, queue, further.items[k]);
  }
  VEC_INIT(ctx->arena, s->visible, visible.count);
  FOR_EACH (i, visible)
    s->visible.items[i] = visible.items[i];
  arena_return(a);
}

used_libraries visible_libraries(stanza *s) {
  do_once(context_of(s->folder), &s->closing, stanza_place(s), close_over, s);
  return s->visible;
}
