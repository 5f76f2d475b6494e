/* Finding units in folders. */
#include "load/source/search.h"

#include "base/buffer.h"
#include "base/map.h"
#include "diagnostics/kinds/driver.def"
#include "load/builtin/prelude.h"
#include "load/source/generators.h"
#include "load/source/stems.h"

#include <limits.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct folder {
  dev_t device; /* two spellings of a folder must give the same units */
  ino_t inode;
  const char *prefix;
  map units; /* from module names; a unit without files stands for none */
  folder_stems stems;
  bool is_included, is_hidden, is_listed;
} folder;

typedef struct folder_unit {
  provided_unit unit; /* first, so that it leads back here */
  folder *folder;
} folder_unit;

struct search_path {
  provider provider; /* first, so that it leads back here */
  context *ctx;
  search_rules rules;
  VEC(folder *) known, included;
  folder *current;  /* NULL until it is needed */
  folder *project;  /* that of the first input */
  unit_list rivals; /* the units found so far that hide a module of the library */
  const provided_unit *neighbouring_rival;
  map builtin_names, other_names; /* sets of those that were asked for */
};

static bool is_builtin_name(search_path *s, symbol *name) {
  if (map_get(&s->other_names, name))
    return false;
  if (map_get(&s->builtin_names, name))
    return true;
  bool is_builtin = prelude_find(name->text);
  map_add(s->ctx->arena, is_builtin ? &s->builtin_names : &s->other_names, name);
  return is_builtin;
}

static folder *folder_of(const provided_unit *unit) {
  return ((const folder_unit *)unit)->folder;
}

static bool is_unit_file(const char *name) {
  const char *extension = split_file_name(name).extension;
  return !strcasecmp(extension, ".ml") || !strcasecmp(extension, ".mli");
}

/* The file of a module in a folder, or NULL. Of foo.ml and Foo.ml the first is taken. */
static const char *existing_file(context *ctx, const char *prefix, const char *module,
                                 const char *extension) {
  char *path = arena_alloc(ctx->arena, strlen(prefix) + strlen(module) + strlen(extension) + 1);
  char *stem = stpcpy(path, prefix);
  stpcpy(stpcpy(stem, module), extension);
  char capital = *stem;
  struct stat status;
  for (int lower = 1; lower >= 0; lower--) {
    *stem = (char)(lower && capital >= 'A' && capital <= 'Z' ? capital + 'a' - 'A' : capital);
    if (!stat(path, &status) && !S_ISDIR(status.st_mode))
      return path;
  }
  return NULL;
}

static provided_unit *find_unit(provider *self, const provided_unit *from, symbol *name);

/* What a generator has made comes before its input. Other providers know the implementation from
 * the start. */
const char *find_implementation(context *ctx, provided_unit *unit) {
  static const char extensions[][5] = {".ml", ".mll", ".mly"};
  size_t count = unit->provider->find == find_unit ? sizeof extensions / sizeof *extensions : 0;
  for (size_t i = 0; !unit->implementation.file && i < count; i++)
    unit->implementation.file =
        existing_file(ctx, folder_of(unit)->prefix, unit->name->text, extensions[i]);
  return unit->implementation.file;
}

static provided_unit *new_unit(search_path *s, folder *f, symbol *name) {
  folder_unit *made = NEW(s->ctx->arena, folder_unit);
  *made = (folder_unit){
      {name, .provider = &s->provider, .is_library = f->is_included && s->rules.are_libraries}, f};
  made->unit.implementation.grammar = s->rules.grammar;
  if (!made->unit.is_library)
    made->unit.interface.preprocessor = made->unit.implementation.preprocessor =
        s->rules.preprocessor;
  return &made->unit;
}

static provided_unit *entry_for(search_path *s, folder *f, symbol *name) {
  context *ctx = s->ctx;
  provided_unit *unit = map_get(&f->units, name);
  if (unit)
    return unit;
  unit = new_unit(s, f, name);
  map_put(ctx->arena, &f->units, name, unit);
  if (!may_have_stem(ctx, &f->stems, f->prefix, name->text))
    return unit;
  unit->interface.file = existing_file(ctx, f->prefix, name->text, ".mli");
  if (unit->interface.file)
    return unit;
  if (find_implementation(ctx, unit))
    unit->interface.file = existing_file(ctx, f->prefix, name->text, ".MLI");
  else
    note_missing_stem(&f->stems);
  return unit;
}

static provided_unit *unit_in(search_path *s, folder *f, symbol *name) {
  provided_unit *unit = entry_for(s, f, name);
  return visible_text(unit)->file ? unit : NULL;
}

static bool has_odd_extension(const char *file) {
  const char *extension = split_file_name(file).extension;
  return is_unit_file(file) && strcmp(extension, ".ml") != 0 && strcmp(extension, ".mli") != 0;
}

typedef struct listing {
  search_path *search;
  folder *folder;
} listing;

static void add_odd_file(void *data, const struct dirent *entry) {
  const listing *l = data;
  context *ctx = l->search->ctx;
  if (entry->d_type == DT_DIR || !has_odd_extension(entry->d_name))
    return;
  provided_unit *unit = entry_for(l->search, l->folder, unit_name_of(ctx, entry->d_name));
  find_implementation(ctx, unit);
  unit_text *text =
      source_kind_of(entry->d_name) == SOURCE_INTERFACE ? &unit->interface : &unit->implementation;
  if (!text->file)
    text->file = format_string(ctx->arena, "%s%s", l->folder->prefix, entry->d_name);
}

/* Adds the files such as foo.ML. A folder that cannot be listed has none. */
static void list_folder(search_path *s, folder *f) {
  if (!f->is_listed)
    for_each_entry(s->ctx, *f->prefix ? f->prefix : ".", add_odd_file, &(listing){s, f});
  f->is_listed = true;
}

/* `prefix` is empty or ends with a slash. */
static folder *folder_at(search_path *s, const char *prefix) {
  FOR_EACH (i, s->known)
    if (!strcmp(s->known.items[i]->prefix, prefix))
      return s->known.items[i];
  struct stat status = {0};
  (void)stat(*prefix ? prefix : ".", &status);
  FOR_EACH (i, s->known)
    if (s->known.items[i]->inode == status.st_ino && s->known.items[i]->device == status.st_dev)
      return s->known.items[i];
  folder *f = NEW(s->ctx->arena, folder);
  *f = (folder){status.st_dev, status.st_ino, arena_string(s->ctx->arena, prefix, strlen(prefix)),
                .stems.folder_size = (size_t)status.st_size};
  VEC_PUSH(s->ctx->arena, s->known, f);
  return f;
}

bool is_in_one_of(name_vector folders, const char *file) {
  char prefix[PATH_MAX];
  struct stat own;
  struct stat other;
  (void)snprintf(prefix, sizeof prefix, "%.*s.", (int)split_file_name(file).folder_length, file);
  if (!folders.count || stat(prefix, &own))
    return false;
  FOR_EACH (i, folders)
    if (!stat(*folders.items[i] ? folders.items[i] : ".", &other) && other.st_ino == own.st_ino &&
        other.st_dev == own.st_dev)
      return true;
  return false;
}

/* A -I folder with a Stdlib is OCaml's own: its List is the library's, and no second one. */
static bool gives_way_to_library(search_path *s, provided_unit *unit, bool is_neighbour) {
  if (!is_builtin_name(s, unit->name))
    return false;
  if (!is_neighbour)
    return unit_in(s, folder_of(unit), intern_string(s->ctx, "Stdlib"));
  if (!s->neighbouring_rival)
    s->neighbouring_rival = unit;
  return s->rules.prefers_library;
}

static provided_unit *search_folder(search_path *s, folder *f, folder *home, symbol *name,
                                    bool lists) {
  if (lists)
    list_folder(s, f);
  provided_unit *unit = unit_in(s, f, name);
  return unit && !gives_way_to_library(s, unit, f == home) ? unit : NULL;
}

/* NULL if it is not searched, or takes its turn among the -I folders. */
static folder *current_folder(search_path *s) {
  if (!s->current && !s->rules.skips_cwd)
    s->current = folder_at(s, "");
  return s->current && !s->current->is_included ? s->current : NULL;
}

/* A name means one unit, so the -I folders all search in one order, where the first copy wins. */
static provided_unit *search_folders(search_path *s, folder *home, symbol *name, bool lists) {
  provided_unit *unit = home->is_included ? NULL : search_folder(s, home, home, name, lists);
  bool may_be_here = !unit && !home->is_included && !is_builtin_name(s, name);
  folder *current = may_be_here ? current_folder(s) : NULL;
  if (current && current != home)
    unit = search_folder(s, current, home, name, lists);
  for (uint32_t i = 0; !unit && i < s->included.count; i++) {
    folder *f = s->included.items[i];
    if (!f->is_hidden || home->is_included)
      unit = search_folder(s, f, home, name, lists);
  }
  return unit;
}

static provided_unit *search_packages(const search_path *s, symbol *name) {
  provided_unit *unit = NULL;
  for (uint32_t i = 0; !unit && i < s->rules.packages.count; i++)
    unit = package_unit(s->rules.packages.items[i], name);
  return unit;
}

static void remember_rival(search_path *s, provided_unit *unit) {
  FOR_EACH (i, s->rivals)
    if (s->rivals.items[i] == unit)
      return;
  VEC_PUSH(s->ctx->arena, s->rivals, unit);
}

/* A unit does not see itself. If the project has its own copy of a library's unit, the libraries
 * get that one too. */
static provided_unit *find_unit(provider *self, const provided_unit *from, symbol *name) {
  search_path *s = (search_path *)self;
  if (name == from->name && visible_text(from)->file)
    return NULL;
  provided_unit *unit = search_folders(s, folder_of(from), name, false);
  if (is_builtin_name(s, name)) {
    if (unit)
      remember_rival(s, unit);
    return unit;
  }
  if (!unit)
    unit = search_packages(s, name);
  if (unit && unit->is_installed)
    return unit;
  if (!unit)
    unit = search_folders(s, folder_of(from), name, true);
  provided_unit *copy = unit && from->is_library ? unit_in(s, s->project, name) : NULL;
  return copy ? copy : unit;
}

static void annotate(provider *self, const provided_unit *from, diagnostic *error) {
  search_path *s = (search_path *)self;
  FOR_EACH (i, s->rivals) {
    const provided_unit *rival = s->rivals.items[i];
    if (message_mentions_module(error->message, rival->name) &&
        find_unit(self, from, rival->name) == rival)
      diagnostic_note(s->ctx, error, NO_SPAN,
                      msg_library_module_hidden(rival->name, visible_text(rival)->file));
  }
  if (error->missing_unit)
    suggest_package(s->rules.installed, error);
}

static diagnostic *doubt(provider *self, const provided_unit *from, bool lacks_a_name) {
  (void)from;
  package_list packages = ((search_path *)self)->rules.packages;
  diagnostic *found = doubt_of_ppx(packages);
  return found || !lacks_a_name ? found : doubt_of_derived_names(packages);
}

static void include_folders(search_path *s, name_vector names, bool are_hidden) {
  FOR_EACH (i, names) {
    const char *name = strcmp(names.items[i], ".") ? names.items[i] : "";
    bool is_prefix = !*name || name[strlen(name) - 1] == '/';
    folder *f = folder_at(s, is_prefix ? name : format_string(s->ctx->arena, "%s/", name));
    f->is_hidden = f->is_included ? f->is_hidden : are_hidden;
    f->is_included = true;
    VEC_PUSH(s->ctx->arena, s->included, f);
  }
}

search_path *search_path_create(context *ctx, search_rules rules) {
  search_path *s = NEW(ctx->arena, search_path);
  *s = (search_path){{find_unit, .annotate = annotate, .doubt = doubt}, ctx, .rules = rules};
  include_folders(s, rules.folders, false);
  include_folders(s, rules.hidden_folders, true);
  return s;
}

/* Beside what its generator has made, it is a unit of its own. Only a lexer has its own .mli. */
static provided_unit *unit_of_generator_input(search_path *s, folder *f, symbol *name,
                                              const char *file) {
  provided_unit *unit = entry_for(s, f, name);
  const char *implementation = find_implementation(s->ctx, unit);
  bool is_own = implementation &&
                !strcmp(split_file_name(implementation).extension, split_file_name(file).extension);
  if (is_own && (is_lexer_file(file) || !unit->interface.file))
    return unit;
  provided_unit *apart = new_unit(s, f, name);
  apart->implementation.file = arena_string(s->ctx->arena, file, strlen(file));
  if (is_lexer_file(file))
    apart->interface = unit->interface;
  return apart;
}

provided_unit *unit_of_input(search_path *s, const char *file) {
  folder *f = folder_at(s, arena_string(s->ctx->arena, file, split_file_name(file).folder_length));
  symbol *name = unit_name_of(s->ctx, file);
  FOR_EACH (i, s->known)
    forget_stems(&s->known.items[i]->stems); /* files may have been made since the last input */
  if (!s->project)
    s->project = f;
  if (has_odd_extension(file))
    list_folder(s, f);
  if (is_lexer_file(file) || is_grammar_file(file))
    return unit_of_generator_input(s, f, name, file);
  provided_unit *unit = is_unit_file(file) ? unit_in(s, f, name) : NULL;
  return unit ? unit : new_unit(s, f, name);
}

const provided_unit *library_rival(const search_path *s) {
  return s->neighbouring_rival;
}

bool search_path_serves(const search_path *s, const char *file) {
  if (!s->project || !s->included.count || !s->rules.are_libraries)
    return true;
  size_t length = split_file_name(file).folder_length;
  return strlen(s->project->prefix) == length && !strncmp(s->project->prefix, file, length);
}

const char *search_file(search_path *s, const char *file) {
  FOR_EACH (i, s->included) {
    const char *path = format_string(s->ctx->arena, "%s%s", s->included.items[i]->prefix, file);
    if (!access(path, F_OK))
      return path;
  }
  return NULL;
}
