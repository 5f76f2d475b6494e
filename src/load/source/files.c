/* Reading source files. */
#include "load/source/files.h"

#include "base/buffer.h"
#include "diagnostics/kinds/driver.def"
#include "diagnostics/kinds/files.def"
#include "load/source/unsaved.h"

#include <errno.h>
#include <strings.h>
#include <sys/stat.h>

enum { READ_BLOCK = 1 << 16 };

static void close_file(cleanup *self) {
  (void)fclose(((open_file *)self)->file);
}

typedef struct open_folder {
  cleanup close;
  DIR *folder;
} open_folder;

static void close_folder(cleanup *self) {
  closedir(((open_folder *)self)->folder);
}

bool for_each_entry(context *ctx, const char *folder,
                    void (*visit)(void *data, const struct dirent *entry), void *data) {
  open_folder open = {.folder = opendir(folder)};
  if (!open.folder)
    return false;
  push_release(ctx, &open.close, close_folder);
  for (const struct dirent *entry; (entry = readdir(open.folder));)
    visit(data, entry);
  pop_cleanup(ctx);
  return true;
}

void fail_to_read(context *ctx, const char *name, span at, int error) {
  char reason[128] = "it is a folder";
  if (error != EISDIR && strerror_r(error, reason, sizeof reason))
    reason[0] = '\0';
  fail(ctx, at, msg_unreadable_file(name, reason));
}

source *read_stream(context *ctx, FILE *stream, const char *name) {
  arena *scratch = arena_create(ctx);
  buffer text = buffer_in(scratch);
  while (!feof(stream) && text.length <= SOURCE_LIMIT) {
    buffer_reserve(&text, READ_BLOCK);
    text.length += fread(text.bytes + text.length, 1, READ_BLOCK, stream);
    if (ferror(stream))
      fail_to_read(ctx, name, NO_SPAN, errno);
  }
  source *src = source_add(ctx, name, text.bytes, text.length);
  arena_release(scratch);
  return src;
}

/* Straight into its place, since the size is known. */
static source *read_regular(context *ctx, FILE *file, const char *name, size_t size) {
  source *src = source_reserve(ctx, name, size);
  src->length = (uint32_t)fread(src->text, 1, size, file);
  if (ferror(file))
    fail_to_read(ctx, name, NO_SPAN, errno);
  return src;
}

FILE *open_to_read(context *ctx, open_file *open, const char *name, span wanted_at) {
  open->file = fopen(name, "rbe");
  if (!open->file)
    fail_to_read(ctx, name, wanted_at, errno);
  push_release(ctx, &open->close, close_file);
  (void)setvbuf(open->file, NULL, _IONBF, 0); /* it is read in large blocks */
  return open->file;
}

source *read_file(context *ctx, const char *name, span wanted_at) {
  struct stat status;
  const unsaved_text *unsaved = find_unsaved_text(ctx->unsaved, name);
  if (unsaved && unsaved->text)
    return source_add(ctx, name, unsaved->text, unsaved->length);
  open_file open;
  if (fstat(fileno(open_to_read(ctx, &open, name, wanted_at)), &status))
    fail_to_read(ctx, name, wanted_at, errno);
  if (S_ISDIR(status.st_mode))
    fail_to_read(ctx, name, wanted_at, EISDIR);
  source *src = S_ISREG(status.st_mode) && status.st_size
                    ? read_regular(ctx, open.file, name, (size_t)status.st_size)
                    : read_stream(ctx, open.file, name);
  pop_cleanup(ctx);
  return src;
}

bool is_same_file(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  return !stat(a, &first) && !stat(b, &second) && S_ISREG(first.st_mode) &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

source *read_import(context *ctx, const char *name, const char *output, span wanted_at) {
  if (output && is_same_file(output, name))
    fail_job(ctx, msg_output_is_a_source(name));
  return read_file(ctx, name, wanted_at);
}

file_name split_file_name(const char *name) {
  const char *slash = strrchr(name, '/');
  const char *stem = slash ? slash + 1 : name;
  const char *dot = strrchr(stem, '.');
  const char *extension = dot && dot > stem ? dot : stem + strlen(stem);
  return (file_name){(size_t)(stem - name), (size_t)(extension - stem), extension};
}

source_kind source_kind_of(const char *name) {
  bool is_interface = !strcasecmp(split_file_name(name).extension, ".mli");
  return is_interface ? SOURCE_INTERFACE : SOURCE_IMPLEMENTATION;
}

source_kind kind_of_source(const source *src) {
  if (src->stated == KIND_UNSTATED)
    return source_kind_of(src->name);
  return src->stated == STATED_INTERFACE ? SOURCE_INTERFACE : SOURCE_IMPLEMENTATION;
}

symbol *unit_name_of(context *ctx, const char *name) {
  file_name parts = split_file_name(name);
  char *stem = arena_string(ctx->arena, name + parts.folder_length, parts.stem_length);
  if (stem[0] >= 'a' && stem[0] <= 'z')
    stem[0] -= 'a' - 'A';
  return intern(ctx, stem, parts.stem_length);
}
