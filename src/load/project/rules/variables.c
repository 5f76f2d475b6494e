/* The values of %{...}. The compiler is taken to be a 64-bit ocamlopt without flambda, for the
 * system that mlfront runs on, and of the version that is being checked. */
#include "load/project/rules/variables.h"

#include "diagnostics/kinds/project.def"
#include "load/project/rules/files.h"
#include "load/project/stanza/libraries.h"
#include "load/project/tree/paths.h"

#include <stdlib.h>
#include <unistd.h>

#ifdef __APPLE__
#define SYSTEM "macosx"
#else
#define SYSTEM "linux"
#endif

#ifdef __aarch64__
#define ARCHITECTURE "arm64"
#else
#define ARCHITECTURE "amd64"
#endif

static const char *const constants[][2] = {
    {"system", SYSTEM},
    {"architecture", ARCHITECTURE},
    {"os_type", "Unix"},
    {"model", "default"},
    {"arch_sixtyfour", "true"},
    {"word_size", "64"},
    {"int_size", "63"},
    {"flambda", "false"},
    {"flat_float_array", "true"},
    {"ccomp_type", "cc"},
    {"natdynlink_supported", "true"},
    {"supports_shared_libraries", "true"},
    {"oxcaml_supported", "false"},
    {"context_name", "default"},
    {"ignoring_promoted_rules", "false"},
    {"null", "/dev/null"},
    {"ext_exe", ""},
    {"ext_obj", ".o"},
    {"ext_asm", ".s"},
    {"ext_lib", ".a"},
    {"ext_dll", ".so"},
    {"ext_plugin", ".cmxs"},
    {"ocaml", "ocaml"},
    {"ocamlc", "ocamlc"},
    {"ocamlopt", "ocamlopt"},
};

const char *absolute_path(const project_folder *f, const char *path) {
  arena *a = context_of(f)->arena;
  return joined(a, absolute_prefix(a, f->absolute, prefix_of(a, path)), base_name(path));
}

void append_words(arena *a, name_vector *to, name_vector more) {
  FOR_EACH (i, more)
    VEC_PUSH(a, *to, more.items[i]);
}

static const char *plain_value(const project_folder *f, const char *name) {
  context *ctx = context_of(f);
  for (size_t i = 0; i < sizeof constants / sizeof *constants; i++)
    if (!strcmp(name, constants[i][0]))
      return constants[i][1];
  if (is_listed(name, "ocaml_version version"))
    return joined(ctx->arena, version_name(ctx->language.version), ".0");
  if (!strcmp(name, "project_root"))
    return joined(ctx->arena, f->project->root->absolute, ".");
  if (!strcmp(name, "workspace_root"))
    return joined(ctx->arena, f->workspace->root->absolute, ".");
  return strcmp(name, "profile") ? NULL : f->workspace->profile;
}

/* NAME=DEFAULT */
static const char *environment_value(arena *a, const char *setting) {
  size_t length = strcspn(setting, "=");
  const char *value = getenv(arena_string(a, setting, length));
  return value || !setting[length] ? value : setting + length + 1;
}

static bool is_on_path(project_folder *f, const form *at, const char *program) {
  arena *a = context_of(f)->arena;
  const char *folders = getenv("PATH");
  for (size_t length = 0; folders && *folders; folders += length + (folders[length] == ':')) {
    length = strcspn(folders, ":");
    spend_steps(f->budget, at->loc, STEPS_TO_LOOK_ON_DISK);
    if (!access(format_string(a, "%.*s/%s", (int)length, folders, program), X_OK))
      return true;
  }
  return false;
}

static const char *truth(bool value) {
  return value ? "true" : "false";
}

static const char *applied_value(project_folder *f, const form *at, const char *function,
                                 const char *argument) {
  arena *a = context_of(f)->arena;
  if (is_listed(function, "dep exe path path-no-dep"))
    return absolute_path(f, argument);
  if (is_listed(function, "read read-lines read-strings"))
    return needed_text(f, argument, at)->text;
  if (!strcmp(function, "ocaml-config"))
    return plain_value(f, argument);
  if (!strcmp(function, "env"))
    return environment_value(a, argument);
  if (!strcmp(function, "version")) { /* as dune has it for a package that states none: empty */
    spend_steps(f->budget, at->loc, f->project->settings.count);
    const char *version = field_text(f->project->settings, "version");
    return version ? version : "";
  }
  if (!strcmp(function, "lib-available"))
    return truth(is_library_available(f, argument));
  if (!strcmp(function, "bin-available"))
    return truth(is_on_path(f, at, argument));
  if (!strcmp(function, "file-available"))
    return truth(file_from(f, argument));
  return strcmp(function, "bin") ? NULL : argument;
}

static name_vector lines_of(project_folder *f, const form *at, const char *text) {
  arena *a = context_of(f)->arena;
  name_vector lines = {0};
  for (size_t length = 0; *text; text += length + (text[length] == '\n')) {
    length = strcspn(text, "\n");
    spend_steps(f->budget, at->loc, 1);
    VEC_PUSH(a, lines, arena_string(a, text, length - (length && text[length - 1] == '\r')));
  }
  return lines;
}

static name_vector words_of_variable(const variable_scope *s, const form *at, form_variable v) {
  context *ctx = context_of(s->folder);
  char *name = arena_string(ctx->arena, at->text + v.start + 2, v.end - v.start - 3);
  FOR_EACH (i, s->bound)
    if (!strcmp(name, s->bound.items[i].name))
      return s->bound.items[i].paths;
  char *colon = strchr(name, ':');
  if (colon)
    *colon = '\0';
  const char *value =
      colon ? applied_value(s->folder, at, name, colon + 1) : plain_value(s->folder, name);
  if (!value)
    fail(ctx, at->loc,
         msg_dune_unknown_variable(arena_string(ctx->arena, at->text + v.start, v.end - v.start)));
  if (is_listed(name, "read-lines read-strings"))
    return lines_of(s->folder, at, value);
  name_vector one = {0};
  VEC_PUSH(ctx->arena, one, value);
  return one;
}

static name_vector value_of(const variable_scope *s, const form *at, form_variable v) {
  name_vector words = words_of_variable(s, at, v);
  spend_steps(s->folder->budget, at->loc, STEPS_TO_MAKE + s->bound.count);
  spend_on_words(s->folder->budget, at->loc, words);
  return words;
}

const char *expand_text(const variable_scope *s, const form *f) {
  const char *text = word_of(context_of(s->folder), f);
  spend_on_bytes(s->folder->budget, f->loc, strlen(text));
  if (!f->variables.count)
    return text;
  buffer out = buffer_in(context_of(s->folder)->arena);
  uint32_t copied = 0;
  FOR_EACH (i, f->variables) {
    name_vector words = value_of(s, f, f->variables.items[i]);
    put_bytes(&out, text + copied, f->variables.items[i].start - copied);
    FOR_EACH (k, words)
      put_format(&out, "%s%s", k ? " " : "", words.items[k]);
    copied = f->variables.items[i].end;
  }
  put_string(&out, text + copied);
  return buffer_string(&out);
}

name_vector expand_form(const variable_scope *s, const form *f) {
  if (f->kind == FORM_ATOM && f->variables.count == 1 && !f->variables.items[0].start &&
      !f->text[f->variables.items[0].end])
    return value_of(s, f, f->variables.items[0]);
  name_vector one = {0};
  VEC_PUSH(context_of(s->folder)->arena, one, expand_text(s, f));
  return one;
}

name_vector expand_forms(const variable_scope *s, form_list forms) {
  name_vector words = {0};
  FOR_EACH (i, forms)
    append_words(context_of(s->folder)->arena, &words, expand_form(s, forms.items[i]));
  return words;
}
