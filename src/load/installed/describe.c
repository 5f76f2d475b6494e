/* From a package's name to its folder and its requirements. The package a.b is described in the
 * folder a of the search path: by its dune-package if that lists it, and else by its META. */
#include "load/installed/package.h"

#include "load/source/files.h"

#define LIST_SEPARATORS " ,\t\r\n"

const installation *installation_of(packages *all) {
  if (!all->installation) {
    installation found = find_installation(all->ctx, all->start);
    all->installation = arena_copy(all->ctx->arena, &found, sizeof found);
  }
  return all->installation;
}

static const char *subfolder(packages *all, const char *folder, const char *name) {
  spend_on_bytes(&all->budget, NO_SPAN, strlen(folder) + strlen(name));
  return format_string(all->ctx->arena, "%s/%s", folder, name);
}

/* The files that describe a package and its subpackages. */
typedef struct description {
  const char *folder;
  const char *meta_file; /* or NULL */
  const meta *meta;      /* once it is needed */
  map libraries;         /* the forms of the dune-package, by their names */
} description;

static map read_libraries(packages *all, const char *file) {
  context *ctx = all->ctx;
  form_list forms = read_forms(&all->budget, read_file(ctx, file, NO_SPAN), NO_SPAN);
  map libraries = {0};
  for (uint32_t i = forms.count; i-- > 0;) {
    const char *name = field_text(form_arguments(forms.items[i]), "name");
    if (name && form_starts(forms.items[i], "library"))
      map_put(ctx->arena, &libraries, intern_string(ctx, name), (void *)forms.items[i]);
  }
  return libraries;
}

static description find_description(packages *all, const char *name) {
  context *ctx = all->ctx;
  name_vector path = installation_of(all)->path;
  FOR_EACH (i, path) {
    spend_steps(&all->budget, NO_SPAN, 3 * STEPS_TO_LOOK_ON_DISK);
    const char *folder = subfolder(all, path.items[i], name);
    const char *dune = file_in(ctx, folder, "dune-package");
    description d = {folder, .meta_file = file_in(ctx, folder, "META")};
    if (dune)
      d.libraries = read_libraries(all, dune);
    if (dune || d.meta_file)
      return d;
    const char *apart = file_in(ctx, path.items[i], format_string(ctx->arena, "META.%s", name));
    if (apart)
      return (description){path.items[i], .meta_file = apart};
  }
  return (description){0};
}

static description *description_of(packages *all, const char *name) {
  const symbol *key = intern_string(all->ctx, name);
  description *d = map_get(&all->descriptions, key);
  if (!d) {
    description found = find_description(all, name);
    d = arena_copy(all->ctx->arena, &found, sizeof found);
    map_put(all->ctx->arena, &all->descriptions, key, d);
  }
  return d;
}

static void settle_in(installed_package *p, const char *path) {
  arena *lasting = p->all->ctx->arena;
  void **slot = map_slot2(lasting, &p->all->folders, intern_string(p->all->ctx, path), NULL);
  if (!*slot)
    *slot = arena_copy(lasting, &(library_folder){p->all, .path = path}, sizeof(library_folder));
  p->folder = *slot;
  p->exists = true;
  VEC_PUSH(lasting, p->folder->owners, p);
}

/* ---- dune-package ---- */

/* Each is a name, or (re_export NAME). */
static name_vector library_names(arena *a, const form *field) {
  form_list items = form_arguments(field);
  name_vector names = {0};
  FOR_EACH (i, items) {
    form_list inner = form_arguments(items.items[i]);
    VEC_PUSH(a, names, (inner.count ? inner.items[0] : items.items[i])->text);
  }
  return names;
}

static bool describe_from_dune(installed_package *p, const description *d, name_vector parts) {
  arena *lasting = p->all->ctx->arena;
  const form *library = map_get(&d->libraries, intern_string(p->all->ctx, p->name));
  if (!library)
    return false;
  form_list fields = form_arguments(library);
  const char *folder = d->folder;
  for (uint32_t k = 1; k < parts.count; k++)
    folder = subfolder(p->all, folder, parts.items[k]);
  settle_in(p, folder);
  p->folder->modules = form_field(fields, "modules");
  p->folder->root = d->folder;
  p->requires = library_names(lasting, form_field(fields, "requires"));
  p->ppx_runtimes = library_names(lasting, form_field(fields, "ppx_runtime_deps"));
  form_list kind = form_arguments(form_field(fields, "kind"));
  p->is_ppx = kind.count && !form_is(kind.items[0], "normal") && !form_is(kind.items[0], "virtual");
  return true;
}

/* ---- META ---- */

/* One that starts with ^ or + is in OCaml's own folder. */
static const char *directory_of(packages *all, const meta *m, const char *parent) {
  const char *directory = meta_value(all->ctx->arena, m, "directory");
  if (directory && (*directory == '^' || *directory == '+')) {
    parent = installation_of(all)->stdlib;
    directory++;
  }
  if (!directory || !*directory || !strcmp(directory, "."))
    return parent;
  return *directory == '/' ? directory : subfolder(all, parent, directory);
}

static name_vector meta_words(context *ctx, const meta *m, const char *variable) {
  return split_words(ctx->arena, meta_value(ctx->arena, m, variable), LIST_SEPARATORS);
}

static bool is_enabled(packages *all, const meta *m, const char *folder) {
  name_vector files = meta_words(all->ctx, m, "exists_if");
  FOR_EACH (i, files) {
    spend_steps(&all->budget, NO_SPAN, STEPS_TO_LOOK_ON_DISK);
    spend_on_bytes(&all->budget, NO_SPAN, strlen(folder));
    if (file_in(all->ctx, folder, files.items[i]))
      return true;
  }
  return !files.count;
}

static void describe_from_meta(installed_package *p, description *d, name_vector parts) {
  context *ctx = p->all->ctx;
  if (!d->meta)
    d->meta = read_meta(&p->all->budget, read_file(ctx, d->meta_file, NO_SPAN));
  const meta *m = d->meta;
  const char *folder = d->folder;
  FOR_EACH (i, parts) {
    m = i ? map_get(&m->subpackages, intern_string(ctx, parts.items[i])) : m;
    if (!m)
      return;
    spend_steps(&p->all->budget, NO_SPAN, STEPS_TO_MAKE + m->weight / 4);
    folder = directory_of(p->all, m, folder);
    if (!is_enabled(p->all, m, folder))
      return;
  }
  settle_in(p, folder);
  p->requires = meta_words(ctx, m, "requires");
  p->ppx_runtimes = meta_words(ctx, m, "ppx_runtime_deps");
  /* Without the predicate ppx_driver, a rewriter requires just its runtime libraries. */
  if (!p->ppx_runtimes.count && meta_value(ctx->arena, m, "library_kind"))
    p->ppx_runtimes = meta_words(ctx, m, "requires");
  p->is_ppx = meta_value(ctx->arena, m, "ppx") || meta_value(ctx->arena, m, "ppxopt");
}

void describe_package(installed_package *p) {
  name_vector parts = split_words(p->all->ctx->arena, p->name, ".");
  if (!parts.count || strchr(p->name, '/'))
    return;
  description *d = description_of(p->all, parts.items[0]);
  if (!describe_from_dune(p, d, parts) && d->meta_file)
    describe_from_meta(p, d, parts);
}
