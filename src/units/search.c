/* Listing folders, and finding units in them. */
#include "units/search.h"

#include "base/buffer.h"
#include "base/map.h"
#include "prelude/prelude.h"

#include <strings.h>
#include <sys/stat.h>

typedef struct folder {
  dev_t device; /* two spellings of a folder must give the same units */
  ino_t inode;
  map units; /* from module names */
  bool is_included;
  symbol_list namesakes; /* of Stdlib's submodules */
} folder;

/* Where a source stands. */
typedef struct home {
  folder *folder;
  symbol *name; /* NULL unless it is an .ml or an .mli */
} home;

struct search_path {
  context *ctx;
  open_files *open;
  VEC(folder *) listed, included;
  map homes;
};

static bool is_unit_file(const char *name) {
  const char *extension = split_file_name(name).extension;
  return !strcasecmp(extension, ".ml") || !strcasecmp(extension, ".mli");
}

static unit_files *add_unit(context *ctx, folder *f, symbol *name) {
  unit_files *unit = NEW(ctx->arena, unit_files);
  unit->name = name;
  unit->is_library = f->is_included;
  map_put(ctx->arena, &f->units, name, unit);
  const prelude_unit *builtin = prelude_find(name->text);
  if (builtin && builtin->in_stdlib)
    VEC_PUSH(ctx->arena, f->namesakes, name);
  return unit;
}

/* Of foo.ml and Foo.ml the first is taken, in whatever order they are listed. */
static void add_file(context *ctx, folder *f, const char *prefix, const char *file) {
  symbol *name = unit_name_of(ctx, file);
  unit_files *unit = map_get(&f->units, name);
  if (!unit)
    unit = add_unit(ctx, f, name);
  const char **slot =
      source_kind_of(file) == SOURCE_INTERFACE ? &unit->interface : &unit->implementation;
  size_t length = strlen(prefix);
  if (*slot && strcmp(file, *slot + length) < 0)
    return;
  char *whole = arena_alloc(ctx->arena, length + strlen(file) + 1);
  stpcpy(stpcpy(whole, prefix), file);
  *slot = whole;
}

/* `prefix` is empty or ends with a slash. A folder that cannot be listed has no units. */
static folder *list_folder(search_path *s, const char *prefix, bool is_included) {
  const char *name = *prefix ? prefix : ".";
  struct stat status = {0};
  (void)stat(name, &status);
  FOR_EACH (i, s->listed)
    if (s->listed.items[i]->inode == status.st_ino && s->listed.items[i]->device == status.st_dev)
      return s->listed.items[i];
  folder *f = NEW(s->ctx->arena, folder);
  *f = (folder){.device = status.st_dev, .inode = status.st_ino, .is_included = is_included};
  VEC_PUSH(s->ctx->arena, s->listed, f);
  close_files(s->open);
  s->open->folder = opendir(name);
  for (struct dirent *entry; s->open->folder && (entry = readdir(s->open->folder));)
    if (entry->d_type != DT_DIR && is_unit_file(entry->d_name))
      add_file(s->ctx, f, prefix, entry->d_name);
  close_files(s->open);
  return f;
}

search_path *search_path_create(context *ctx, open_files *open, name_vector folders) {
  search_path *s = NEW(ctx->arena, search_path);
  *s = (search_path){.ctx = ctx, .open = open};
  FOR_EACH (i, folders) {
    const char *name = folders.items[i];
    bool is_prefix = !*name || name[strlen(name) - 1] == '/';
    VEC_PUSH(ctx->arena, s->included,
             list_folder(s, is_prefix ? name : format_string(ctx->arena, "%s/", name), true));
  }
  return s;
}

void search_from(search_path *s, const source *src) {
  context *ctx = s->ctx;
  if (map_get(&s->homes, src))
    return;
  home *h = NEW(ctx->arena, home);
  size_t length = split_file_name(src->name).folder_length;
  h->folder = list_folder(s, arena_string(ctx->arena, src->name, length), false);
  h->name = is_unit_file(src->name) ? unit_name_of(ctx, src->name) : NULL;
  map_put(ctx->arena, &s->homes, src, h);
}

unit_files *search_unit(search_path *s, const source *from, symbol *name) {
  const home *h = from ? map_get(&s->homes, from) : NULL;
  if (!h || name == h->name)
    return NULL;
  unit_files *unit = map_get(&h->folder->units, name);
  for (uint32_t i = 0; !unit && i < s->included.count; i++)
    unit = map_get(&s->included.items[i]->units, name);
  return unit;
}

unit_files *own_unit(search_path *s, const source *src) {
  const home *h = map_get(&s->homes, src);
  return h->name ? map_get(&h->folder->units, h->name) : NULL;
}

static void add_namesakes(search_path *s, const source *from, const folder *f, unit_list *found) {
  FOR_EACH (i, f->namesakes) {
    unit_files *unit = search_unit(s, from, f->namesakes.items[i]);
    if (unit)
      VEC_PUSH(s->ctx->arena, *found, unit);
  }
}

unit_list stdlib_namesakes(search_path *s, const source *from) {
  const home *h = map_get(&s->homes, from);
  unit_list found = {0};
  add_namesakes(s, from, h->folder, &found);
  FOR_EACH (i, s->included)
    add_namesakes(s, from, s->included.items[i], &found);
  return found;
}
