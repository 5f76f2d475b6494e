/* The tree of folders. Reading one lists it, reads its dune file, and decides from that what each
 * folder in it is. A (subdir) stanza is handed down, one level at a time, to the folder it names.
 */
#include "load/project/tree/folder.h"

#include "diagnostics/kinds/project.def"
#include "load/installed/packages.h"
#include "load/project/read/glob.h"
#include "load/project/tree/dune_file.h"
#include "load/project/tree/paths.h"

/* Each is told again to the check of each file of its folder. */
enum { MOST_PROBLEMS = 100 };

static project_folder *new_folder(dune_workspace *w, const char *absolute) {
  arena *a = w->ctx->arena;
  project_folder *f = NEW(a, project_folder);
  f->workspace = w;
  f->absolute = absolute;
  f->prefix = w->current ? relative_prefix(a, w->current, absolute) : absolute;
  return f;
}

static void place_on_disk(project_folder *f) {
  context *ctx = context_of(f);
  f->is_on_disk = true;
  f->budget = NEW(ctx->arena, budget);
  *f->budget = (budget){ctx, .subject = path_in(f, "dune")};
}

dune_workspace *workspace_create(context *ctx, workspace_options options, const char *current,
                                 const char *root) {
  dune_workspace *w = NEW(ctx->arena, dune_workspace);
  *w = (dune_workspace){.ctx = ctx, .options = options, .current = current};
  w->root = new_folder(w, root);
  place_on_disk(w->root);
  w->packages = packages_create(ctx, w->root->prefix);
  return w;
}

const char *prefix_in_workspace(const project_folder *f) {
  return f->absolute + strlen(f->workspace->root->absolute);
}

const char *path_in(const project_folder *f, const char *name) {
  return joined(context_of(f)->arena, f->prefix, name);
}

/* Warnings do not crowd out the first error. */
static void keep_problem(project_folder *f, diagnostic *d) {
  spend_steps(f->budget, d->loc, STEPS_TO_MAKE);
  if (f->problems.count < MOST_PROBLEMS ||
      (d->severity != SEVERITY_WARNING && VEC_LAST(f->problems)->severity == SEVERITY_WARNING))
    VEC_PUSH(context_of(f)->arena, f->problems, d);
}

void note_problem(project_folder *f, span loc, message m) {
  keep_problem(f, diagnostic_new(context_of(f), loc, m));
}

void note_failure(project_folder *f, job_fn work, void *data) {
  diagnostic *failure = attempt(context_of(f), work, data);
  if (failure)
    keep_problem(f, failure);
}

static void add_form(project_folder *f, const form *stanza) {
  context *ctx = context_of(f);
  void **slot =
      map_slot2(ctx->arena, &f->forms_by_kind, intern_string(ctx, form_head(stanza)), NULL);
  form_list *alike = *slot ? *slot : (*slot = NEW(ctx->arena, form_list));
  spend_steps(f->budget, stanza->loc, STEPS_TO_MAKE);
  VEC_PUSH(ctx->arena, *alike, stanza);
  VEC_PUSH(ctx->arena, f->forms, stanza);
}

form_list forms_of_kind(const project_folder *f, const char *head) {
  const form_list *alike = map_get(&f->forms_by_kind, intern_string(context_of(f), head));
  return alike ? *alike : (form_list){0};
}

/* Whether one of the folder's stanzas of this kind names the child. */
static bool is_named_by(const project_folder *f, const char *stanza, const char *child) {
  form_list sets = forms_of_kind(f, stanza);
  spend_steps(f->budget, NO_SPAN, sets.count);
  FOR_EACH (i, sets)
    if (is_in_name_set(f->budget, form_arguments(sets.items[i]), child, is_ordinary_folder(child)))
      return true;
  return false;
}

/* A folder such as basic.t is the sandbox of a cram test. */
static bool is_cram_test(const project_folder *f, const char *child) {
  arena *a = context_of(f)->arena;
  return has_suffix(child, ".t") && is_regular_file(joined(a, path_in(f, child), "/run.t"));
}

static folder_role role_of_child(const project_folder *f, const char *name) {
  bool is_scanned =
      forms_of_kind(f, "dirs").count ? is_named_by(f, "dirs", name) : is_ordinary_folder(name);
  if (f->role == FOLDER_DATA || !is_scanned || !strcmp(name, "_build") || is_cram_test(f, name) ||
      is_named_by(f, "data_only_dirs", name) || is_named_by(f, "ignored_subdirs", name))
    return FOLDER_DATA;
  return is_named_by(f, "vendored_dirs", name) ? FOLDER_VENDORED : f->role;
}

static project_folder *child_of(project_folder *f, const char *name, size_t length) {
  arena *a = context_of(f)->arena;
  symbol *key = intern(context_of(f), name, length);
  project_folder *child = map_get(&f->child_named, key);
  if (child)
    return child;
  child = new_folder(f->workspace, joined(a, f->absolute, joined(a, key->text, "/")));
  child->parent = f;
  child->budget = f->budget;
  child->name = key->text;
  child->role = role_of_child(f, key->text);
  map_put(a, &f->child_named, key, child);
  VEC_PUSH(a, f->children, child);
  return child;
}

/* (subdir a/b ...) gives the child `a` the stanza (subdir b ...). */
static void hand_down(project_folder *f, const form *subdir) {
  context *ctx = context_of(f);
  const form *place = subdir->items.items[1];
  const char *path = absolute_prefix(ctx->arena, f->absolute, place->text);
  spend_on_bytes(f->budget, place->loc, strlen(path));
  spend_steps(f->budget, place->loc, 4 * STEPS_TO_MAKE + subdir->items.count);
  if (strncmp(path, f->absolute, strlen(f->absolute)) != 0)
    fail(ctx, place->loc, msg_dune_not_below(place->text));
  path += strlen(f->absolute);
  size_t length = strcspn(path, "/");
  project_folder *child = length ? child_of(f, path, length) : f;
  if (!length || !path[length + 1]) {
    for (uint32_t i = 2; i < subdir->items.count; i++)
      add_form(child, subdir->items.items[i]);
    return;
  }
  form *rest = arena_copy(ctx->arena, subdir, sizeof *subdir);
  form deeper = {.kind = FORM_STRING, .loc = place->loc, .text = path + length + 1};
  rest->items.items = arena_copy(ctx->arena, rest->items.items, rest->items.count * sizeof rest);
  rest->items.items[1] = arena_copy(ctx->arena, &deeper, sizeof deeper);
  add_form(child, rest);
}

static void list_on_disk(project_folder *f) {
  f->listing = list_folder_at(context_of(f), f->prefix);
  for (const project_folder *above = f->parent; above; above = above->parent)
    if (is_same_folder(&above->listing, &f->listing))
      fail(context_of(f), NO_SPAN,
           msg_folder_loop(f->prefix, *above->prefix ? above->prefix : "./"));
}

static void read_stanzas(project_folder *f) {
  if (!f->parent)
    read_workspace_file(f);
  if (!f->parent || has_file(&f->listing, "dune-project"))
    f->project = read_project_file(f);
  form_list own = read_dune_file(f);
  FOR_EACH (i, own)
    add_form(f, own.items[i]);
}

static void read_whole(void *data) {
  project_folder *f = data;
  f->project = f->parent ? f->parent->project : NULL;
  if (f->is_on_disk)
    list_on_disk(f);
  if (f->role == FOLDER_DATA) {
    f->forms = (form_list){0};
    f->forms_by_kind = (map){0};
  } else {
    read_stanzas(f);
  }
  FOR_EACH (i, f->listing.folders) {
    const char *name = f->listing.folders.items[i];
    place_on_disk(child_of(f, name, strlen(name)));
  }
  FOR_EACH (i, f->forms)
    if (form_starts(f->forms.items[i], "subdir"))
      hand_down(f, f->forms.items[i]);
  check_stanza_names(f);
}

diagnostic *try_folder(project_folder *f) {
  return try_once(context_of(f), &f->reading, NO_SPAN, read_whole, f);
}

void read_folder(project_folder *f) {
  do_once(context_of(f), &f->reading, NO_SPAN, read_whole, f);
}

project_folder *folder_from(project_folder *f, const char *path) {
  context *ctx = context_of(f);
  const char *root = f->workspace->root->absolute;
  const char *rest = absolute_prefix(ctx->arena, f->absolute, path);
  if (strncmp(rest, root, strlen(root)) != 0)
    return NULL;
  f = f->workspace->root;
  for (rest += strlen(root); f && *rest; rest = strchr(rest, '/') + 1) {
    read_folder(f);
    f = map_get(&f->child_named, intern(ctx, rest, strcspn(rest, "/")));
  }
  return f;
}

static void visit(project_folder *f, map *visited, folder_list *found) {
  guard_depth(context_of(f));
  diagnostic *failure = try_folder(f);
  if (!failure && f->is_on_disk && !is_first_visit(context_of(f), &f->listing, visited))
    return;
  VEC_PUSH(context_of(f)->arena, *found, f);
  for (uint32_t i = 0; !failure && i < f->children.count; i++)
    if (f->children.items[i]->role != FOLDER_DATA)
      visit(f->children.items[i], visited, found);
}

folder_list folders_below(project_folder *top) {
  map visited = {0};
  folder_list found = {0};
  visit(top, &visited, &found);
  return found;
}
