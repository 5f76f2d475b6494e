/* One installation is chosen, so that the libraries of two compilers are never mixed. Its prefix is
 * the first of: a local opam switch, the switch of the environment, that of the ocamlc on the PATH,
 * opam's default switch, /usr. OCAMLPATH, OCAMLLIB and OCAMLFIND_CONF count as they do for findlib.
 */
#include "load/installed/installation.h"

#include "base/buffer.h"
#include "load/source/files.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

const char *file_in(context *ctx, const char *folder, const char *name) {
  const char *path = format_string(ctx->arena, "%s/%s", folder, name);
  struct stat status;
  return !stat(path, &status) && S_ISREG(status.st_mode) ? path : NULL;
}

static const char *variable(const char *name) {
  const char *value = getenv(name);
  return value && *value ? value : NULL;
}

static const char *local_switch(context *ctx, const char *folder) {
  char path[PATH_MAX];
  if (!realpath(*folder ? folder : ".", path))
    return NULL;
  for (char *end = path + strlen(path); end; end = strrchr(path, '/')) {
    *end = '\0';
    if (file_in(ctx, path, "_opam/lib/ocaml/stdlib.cmi") ||
        file_in(ctx, path, "_opam/lib/findlib.conf"))
      return format_string(ctx->arena, "%s/_opam", path);
  }
  return NULL;
}

static const char *prefix_on_path(context *ctx) {
  name_vector folders = split_words(ctx->arena, getenv("PATH"), ":");
  FOR_EACH (i, folders) {
    const char *compiler = file_in(ctx, folders.items[i], "ocamlc");
    char path[PATH_MAX];
    if (!compiler || !realpath(compiler, path))
      continue;
    for (int level = 0; level < 2 && strchr(path, '/'); level++)
      *strrchr(path, '/') = '\0';
    return arena_string(ctx->arena, path, strlen(path));
  }
  return NULL;
}

/* The text between the quotes that follow `key` in a file; NULL if there is none. */
static const char *quoted_after(context *ctx, const char *file, const char *key) {
  const char *at = file ? strstr(read_file(ctx, file, NO_SPAN)->text, key) : NULL;
  at = at ? strchr(at, '"') : NULL;
  return at ? arena_string(ctx->arena, at + 1, strcspn(at + 1, "\"")) : NULL;
}

static const char *default_switch(context *ctx) {
  const char *root = variable("OPAMROOT");
  if (!root && variable("HOME"))
    root = format_string(ctx->arena, "%s/.opam", variable("HOME"));
  const char *name = root ? quoted_after(ctx, file_in(ctx, root, "config"), "\nswitch:") : NULL;
  return name ? format_string(ctx->arena, "%s/%s", root, name) : NULL;
}

static const char *find_prefix(context *ctx, const char *folder) {
  const char *prefix = local_switch(ctx, folder);
  prefix = prefix ? prefix : variable("OPAM_SWITCH_PREFIX");
  prefix = prefix ? prefix : prefix_on_path(ctx);
  prefix = prefix ? prefix : default_switch(ctx);
  return prefix ? prefix : "/usr";
}

static const meta *read_configuration(context *ctx, const char *prefix) {
  const char *file = variable("OCAMLFIND_CONF");
  const char *etc = strcmp(prefix, "/usr") ? format_string(ctx->arena, "%s/etc", prefix) : "/etc";
  file = file ? file : file_in(ctx, prefix, "lib/findlib.conf");
  file = file ? file : file_in(ctx, etc, "ocamlfind.conf");
  file = file ? file : file_in(ctx, etc, "findlib.conf");
  return file ? read_meta(&(budget){ctx, .subject = file}, read_file(ctx, file, NO_SPAN))
              : NEW(ctx->arena, meta);
}

static void add_folders(context *ctx, name_vector *to, const char *list) {
  name_vector folders = split_words(ctx->arena, list, ":");
  FOR_EACH (i, folders)
    VEC_PUSH(ctx->arena, *to, folders.items[i]);
}

static const char *find_stdlib(context *ctx, const char *prefix, name_vector folders) {
  add_folders(ctx, &folders, format_string(ctx->arena, "%s/lib64/ocaml", prefix));
  FOR_EACH (i, folders)
    if (file_in(ctx, folders.items[i], "stdlib.cmi"))
      return folders.items[i];
  return format_string(ctx->arena, "%s/lib/ocaml", prefix);
}

installation find_installation(context *ctx, const char *folder) {
  const char *prefix = find_prefix(ctx, folder);
  const meta *configuration = read_configuration(ctx, prefix);
  const char *configured = meta_value(ctx->arena, configuration, "path");
  installation in = {.stdlib = variable("OCAMLLIB")};
  if (!in.stdlib)
    in.stdlib = meta_value(ctx->arena, configuration, "stdlib");
  if (!in.stdlib)
    in.stdlib = find_stdlib(ctx, prefix, split_words(ctx->arena, configured, ":"));
  add_folders(ctx, &in.path, getenv("OCAMLPATH"));
  add_folders(ctx, &in.path, configured ? configured : format_string(ctx->arena, "%s/lib", prefix));
  VEC_PUSH(ctx->arena, in.path, in.stdlib);
  return in;
}

bool installed_version(context *ctx, const installation *in, ocaml_version *version) {
  const char *header = file_in(ctx, in->stdlib, "caml/version.h");
  const char *text = quoted_after(ctx, header, "OCAML_VERSION_STRING");
  if (!text)
    return false;
  text = arena_string(ctx->arena, text, strspn(text, "0123456789."));
  return version_at_most(version_number(text), version);
}
