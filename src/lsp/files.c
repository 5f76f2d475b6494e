/* The table of files, and the search for the sources of a workspace. */
#include "lsp/files.h"

#include "lsp/uri.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

/* A workspace may be a home folder. */
enum { MOST_FILES = 50000, DEEPEST_FOLDER = 32 };

static file *find_file(const file_table *table, const char *path) {
  json_t *place = json_object_get(table->places, path);
  return place ? table->files[json_integer_value(place)] : NULL;
}

static void name_file(file_table *table, const char *path, json_int_t place) {
  json_object_set_new_nocheck(table->places, path, json_integer(place));
}

/* A file that does not exist yet is known by the real path of its folder. */
static char *real_path(const char *path) {
  char *real = realpath(path, NULL);
  const char *slash = strrchr(path, '/');
  if (real || !slash || slash == path)
    return real ? real : copy_text(path, strlen(path));
  char *folder = copy_text(path, (size_t)(slash - path));
  char *real_folder = realpath(folder, NULL);
  real = format_text("%s%s", real_folder ? real_folder : folder, slash);
  free(real_folder);
  free(folder);
  return real;
}

file *file_at_path(file_table *table, const char *path) {
  file *f = find_file(table, path);
  if (f)
    return f;
  char *real = real_path(path);
  if (!find_file(table, real)) {
    f = allocate(sizeof *f);
    *f = (file){.path = copy_text(real, strlen(real)), .uri = uri_of_path(real)};
    table->files = reallocate((void *)table->files, (table->count + 1) * sizeof(file *));
    table->files[table->count] = f;
    name_file(table, real, (json_int_t)table->count++);
  }
  name_file(table, path, json_integer_value(json_object_get(table->places, real)));
  free(real);
  return find_file(table, path);
}

/* A buffer that has no file, such as "untitled:Untitled-1", is checked under that name. */
file *file_at_uri(file_table *table, const char *uri) {
  char *path = path_of_uri(uri);
  file *f = file_at_path(table, path ? path : uri);
  free(path);
  if (!f->is_open) {
    free(f->uri);
    f->uri = copy_text(uri, strlen(uri));
  }
  return f;
}

bool is_source_name(const char *path) {
  const char *dot = strrchr(path, '.');
  return dot && !strncmp(dot, ".ml", 3) && (!dot[3] || (strchr("ily", dot[3]) && !dot[4]));
}

bool renew_stamp(file *f) {
  struct stat status;
  stamp before = f->seen;
  f->seen = stat(f->path, &status) ? (stamp){0}
                                   : (stamp){(int64_t)status.st_ino, status.st_size,
                                             status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
  return memcmp(&before, &f->seen, sizeof before) != 0;
}

static bool is_dune_name(const char *name) {
  return !strcmp(name, "dune") || !strcmp(name, "dune-project");
}

/* Returns whether it is new. */
static bool add_file(file *f) {
  if (f->seen.inode)
    return false;
  renew_stamp(f);
  f->is_in_workspace = f->is_stale = is_source_name(f->path);
  if (!f->is_open)
    free_text(&f->text);
  return true;
}

static bool add_entries(file_table *table, file *folder, int depth) {
  bool has_news = false;
  folder->is_folder = true;
  renew_stamp(folder);
  DIR *listing = depth < DEEPEST_FOLDER ? opendir(folder->path) : NULL;
  for (struct dirent *entry; listing && table->count < MOST_FILES && (entry = readdir(listing));) {
    if (strchr("._", entry->d_name[0]) || !strcmp(entry->d_name, "node_modules"))
      continue;
    struct stat status;
    char *path = format_text("%s/%s", folder->path, entry->d_name);
    if (!lstat(path, &status) && S_ISDIR(status.st_mode)) {
      file *inner = file_at_path(table, path);
      has_news |= !inner->seen.inode && add_entries(table, inner, depth + 1);
    } else if ((is_source_name(path) || is_dune_name(entry->d_name)) && !stat(path, &status) &&
               S_ISREG(status.st_mode)) {
      has_news |= add_file(file_at_path(table, path));
    }
    free(path);
  }
  if (listing)
    closedir(listing);
  return has_news;
}

bool add_folder(file_table *table, const char *path) {
  return add_entries(table, file_at_path(table, path), 0);
}

text *text_of(file *f) {
  if (!f->text.bytes)
    read_text(&f->text, f->path);
  return &f->text;
}

bool depends_on(const file *f, const file *other) {
  return json_object_get(f->dependencies, other->path) != NULL;
}

json_t *span_range(file *f, const mlfront_span *span) {
  return range_json(text_of(f), span->start_offset, span->end_offset);
}

json_t *span_location(file_table *table, const mlfront_span *span) {
  file *f = file_at_path(table, span->file);
  return json_pack("{soso}", "uri", json_text(f->uri), "range", span_range(f, span));
}

void free_files(file_table *table) {
  for (size_t i = 0; i < table->count; i++) {
    file *f = table->files[i];
    free(f->path);
    free(f->uri);
    free_text(&f->text);
    json_decref(f->dependencies);
    json_decref(f->diagnostics);
    json_decref(f->actions);
    free(f);
  }
  free((void *)table->files);
  json_decref(table->places);
}
