/* Reading dune, dune-project and dune-workspace. */
#include "load/project/tree/dune_file.h"

#include "diagnostics/kinds/project.def"
#include "load/project/tree/paths.h"
#include "load/source/files.h"

#include <stdlib.h>

/* It bounds includes that loop through links, and files that each include the next one twice. */
enum { MOST_INCLUDES = 1000 };

/* A folder without a dune-project is read as by the last dune that took one. */
enum { DEFAULT_LANGUAGE = 209 };

static const char known_stanzas[] =
    "library executable executables test tests ocamllex ocamlyacc menhir rule copy_files "
    "copy_files# env include_subdirs subdir dirs data_only_dirs vendored_dirs ignored_subdirs "
    "deprecated_library_name generate_sites_module alias install documentation cram mdx cinaps "
    "toplevel foreign_library plugin files jbuild_version external_variant coq.theory rocq.theory";

static form_list read_forms_at(project_folder *f, const char *path, span wanted_at) {
  static const char script_mark[] = "(* -*- tuareg -*- *)";
  context *ctx = context_of(f);
  const source *src = read_file(ctx, path, wanted_at);
  span start = {src->base, src->base + (uint32_t)strlen(script_mark)};
  if (!strncmp(src->text, script_mark, strlen(script_mark)))
    fail(ctx, start, msg_dune_script());
  return read_forms(f->budget, src, wanted_at);
}

static form_list forms_of_file(project_folder *f, const char *name) {
  if (!has_file(&f->listing, name))
    return (form_list){0};
  return read_forms_at(f, path_in(f, name), NO_SPAN);
}

void read_workspace_file(project_folder *root) {
  dune_workspace *w = root->workspace;
  const char *asked = getenv("DUNE_PROFILE");
  w->settings = forms_of_file(root, "dune-workspace");
  w->profile = asked && *asked ? asked : field_word(w->ctx, w->settings, "profile");
  if (!w->profile)
    w->profile = "dev";
}

static unsigned language_version(context *ctx, form_list settings) {
  if (!settings.count)
    return DEFAULT_LANGUAGE;
  const form *first = settings.items[0];
  form_list words = form_arguments(first);
  bool is_lang = form_starts(first, "lang") && words.count == 2 && form_is(words.items[0], "dune");
  unsigned version = is_lang ? version_number(words.items[1]->text) : 0;
  if (!version)
    fail(ctx, first->loc, msg_dune_language_expected());
  return version;
}

static bool sees_transitively(context *ctx, form_list settings) {
  const char *choice = field_word(ctx, settings, "implicit_transitive_deps");
  if (choice && !strcmp(choice, "false-if-hidden-includes-supported"))
    return ctx->language.version < OCAML_5_2;
  return field_flag(ctx, settings, "implicit_transitive_deps", true);
}

dune_project *read_project_file(project_folder *root) {
  context *ctx = context_of(root);
  form_list settings = forms_of_file(root, "dune-project");
  unsigned version = language_version(ctx, settings);
  dune_project *p = NEW(ctx->arena, dune_project);
  *p = (dune_project){
      .root = root,
      .settings = settings,
      .version = version,
      .wraps_executables = field_flag(ctx, settings, "wrapped_executables", version >= 200),
      .sees_transitively = sees_transitively(ctx, settings),
      .has_empty_mains =
          field_flag(ctx, settings, "executables_implicit_empty_intf", version >= 300),
      .has_other_file_name = form_field(settings, "accept_alternative_dune_file_name")};
  FOR_EACH (i, settings)
    if (form_starts(settings.items[i], "dialect"))
      VEC_PUSH(ctx->arena, p->dialects, settings.items[i]);
  return p;
}

/* A file whose stanzas are being spliced in. */
typedef struct inclusion {
  const struct inclusion *outer;
  const char *path;   /* absolute */
  const char *folder; /* the absolute prefix that the paths in it start from */
  unsigned *count;    /* of the includes so far */
} inclusion;

static void splice(project_folder *f, const inclusion *in, form_list forms, form_list *result);

static void splice_file(project_folder *f, const inclusion *in, const form *include,
                        form_list *result) {
  context *ctx = context_of(f);
  const char *name = word_of(ctx, exact_arguments(ctx, include, 1).items[0]);
  const char *folder = absolute_prefix(ctx->arena, in->folder, prefix_of(ctx->arena, name));
  inclusion next = {in, joined(ctx->arena, folder, base_name(name)), folder, in->count};
  for (const inclusion *open = in; open; open = open->outer)
    if (!strcmp(open->path, next.path))
      fail(ctx, include->loc, msg_dune_include_loop(name));
  if (++*in->count > MOST_INCLUDES)
    fail(ctx, include->loc, msg_dune_too_many_includes(MOST_INCLUDES));
  const char *root = f->workspace->root->absolute;
  if (strncmp(folder, root, strlen(root)) != 0)
    fail(ctx, include->loc, msg_dune_no_such_folder());
  if (!is_regular_file(next.path))
    fail(ctx, include->loc, msg_dune_no_such_file(name));
  const char *current = f->workspace->current;
  const char *shown = current ? relative_prefix(ctx->arena, current, folder) : folder;
  splice(f, &next, read_forms_at(f, joined(ctx->arena, shown, base_name(name)), include->loc),
         result);
}

/* (subdir a (include x)) means a/x. */
static const form *splice_subdir(project_folder *f, const inclusion *in, const form *subdir) {
  context *ctx = context_of(f);
  if (subdir->items.count < 2)
    fail(ctx, subdir->loc, msg_dune_argument_count("subdir", 1));
  inclusion below = *in;
  below.folder = absolute_prefix(ctx->arena, in->folder, word_of(ctx, subdir->items.items[1]));
  spend_on_bytes(f->budget, subdir->loc, strlen(below.folder));
  form *copy = arena_copy(ctx->arena, subdir, sizeof *subdir);
  copy->items = (form_list){subdir->items.items, 2, 0};
  splice(f, &below, forms_from(subdir->items, 2), &copy->items);
  return copy;
}

static void splice(project_folder *f, const inclusion *in, form_list forms, form_list *result) {
  context *ctx = context_of(f);
  guard_depth(ctx);
  FOR_EACH (i, forms) {
    const form *stanza = forms.items[i];
    if (!*form_head(stanza))
      fail(ctx, stanza->loc, msg_dune_stanza_expected());
    if (form_starts(stanza, "include"))
      splice_file(f, in, stanza, result);
    else
      VEC_PUSH(ctx->arena, *result,
               form_starts(stanza, "subdir") ? splice_subdir(f, in, stanza) : stanza);
  }
}

form_list read_dune_file(project_folder *f) {
  bool is_renamed = f->project->has_other_file_name && has_file(&f->listing, "dune-file");
  const char *name = is_renamed ? "dune-file" : "dune";
  unsigned count = 0;
  inclusion top = {NULL, joined(context_of(f)->arena, f->absolute, name), f->absolute, &count};
  form_list stanzas = {0};
  splice(f, &top, forms_of_file(f, name), &stanzas);
  return stanzas;
}

void check_stanza_names(project_folder *f) {
  FOR_EACH (i, f->forms) {
    const form *name = f->forms.items[i]->items.items[0];
    if (!is_listed(name->text, known_stanzas))
      note_problem(f, name->loc, msg_dune_unknown_stanza(name->text));
  }
}
