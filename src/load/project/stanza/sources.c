/* From the names of files to the names of modules. */
#include "load/project/stanza/sources.h"

#include "diagnostics/kinds/project.def"
#include "load/project/stanza/stanza.h"
#include "load/project/tree/paths.h"

typedef enum inclusion { INCLUDES_NOTHING, INCLUDES_FLAT, INCLUDES_QUALIFIED } inclusion;

static inclusion inclusion_of(const project_folder *f) {
  const form *mode =
      field_argument(context_of(f), forms_of_kind(f, "include_subdirs"), "include_subdirs");
  if (!mode || form_is(mode, "no"))
    return INCLUDES_NOTHING;
  if (!is_listed(mode->text, "unqualified qualified"))
    fail(context_of(f), mode->loc, msg_dune_choice_expected("no, unqualified or qualified"));
  return form_is(mode, "qualified") ? INCLUDES_QUALIFIED : INCLUDES_FLAT;
}

static bool stands_alone(const project_folder *f) {
  return forms_of_kind(f, "include_subdirs").count || f == f->project->root;
}

project_folder *governing_folder(project_folder *f) {
  project_folder *above = f;
  read_folder(f);
  while (!stands_alone(above))
    above = above->parent;
  return inclusion_of(above) == INCLUDES_NOTHING ? f : above;
}

/* Whether the project declares a dialect with files of this kind and extension. */
static bool is_of_dialect(const project_folder *f, const char *kind, const char *extension) {
  FOR_EACH (i, f->project->dialects) {
    const form *dialect = f->project->dialects.items[i];
    spend_on_bytes(f->budget, dialect->loc, dialect->loc.end - dialect->loc.start);
    const char *declared = field_text(field_arguments(form_arguments(dialect), kind), "extension");
    if (declared && !strcmp(declared, extension))
      return true;
  }
  return false;
}

/* A file in another syntax stands for the OCaml that dune would make of it, as foo.re.ml. */
static project_file *translation(project_file *file, const char *extension) {
  arena *a = context_of(file->folder)->arena;
  project_file *made = NEW(a, project_file);
  *made =
      (project_file){file->folder, joined(a, file->name, extension), ORIGIN_TOOL, .stanza = NULL};
  return made;
}

/* The extension is all from the first dot, so a.cppo.ml is no module. */
static module_source source_of(project_file *file) {
  const char *dot = strchr(file->name, '.');
  const char *extension = dot && dot > file->name ? dot + 1 : "";
  if (!strcmp(extension, "ml"))
    return (module_source){.implementation = file};
  if (!strcmp(extension, "mli"))
    return (module_source){.interface = file};
  if (!strcmp(extension, "re") || is_of_dialect(file->folder, "implementation", extension))
    return (module_source){.implementation = translation(file, ".ml")};
  if (!strcmp(extension, "rei") || is_of_dialect(file->folder, "interface", extension))
    return (module_source){.interface = translation(file, ".mli")};
  return (module_source){0};
}

static void set_file(project_folder *top, symbol *name, project_file **slot, project_file *file) {
  if (file && *slot)
    note_problem(top, NO_SPAN,
                 msg_dune_module_twice(name, path_in((*slot)->folder, (*slot)->name),
                                       path_in(file->folder, file->name)));
  else if (file)
    *slot = file;
}

static void add_file(project_folder *top, const char *qualifier, project_file *file) {
  context *ctx = context_of(top);
  module_source part = source_of(file);
  if (!part.interface && !part.implementation)
    return;
  spend_on_bytes(file->folder->budget, NO_SPAN, strlen(qualifier));
  const char *stem = arena_string(ctx->arena, file->name, strcspn(file->name, "."));
  symbol *name = module_named(ctx, joined(ctx->arena, qualifier, stem));
  module_source *whole = map_get(&top->modules->sources, name);
  if (!whole) {
    whole = NEW(ctx->arena, module_source);
    map_put(ctx->arena, &top->modules->sources, name, whole);
    VEC_PUSH(ctx->arena, top->modules->names, name->text);
  }
  set_file(top, name, &whole->interface, part.interface);
  set_file(top, name, &whole->implementation, part.implementation);
}

static const char *qualifier_of(const project_folder *top, const project_folder *f) {
  const char *path = f->absolute + strlen(top->absolute);
  char *qualifier = arena_string(context_of(f)->arena, path, strlen(path));
  for (char *slash = qualifier; (slash = strchr(slash, '/'));)
    *slash = '.';
  return qualifier;
}

static void add_folder(project_folder *top, project_folder *f, inclusion mode) {
  const char *qualifier = mode == INCLUDES_QUALIFIED ? qualifier_of(top, f) : "";
  file_list files = files_of(f);
  FOR_EACH (i, files)
    add_file(top, qualifier, files.items[i]);
}

static void gather_modules(void *data) {
  project_folder *top = data;
  inclusion mode = inclusion_of(top);
  folder_list all = mode == INCLUDES_NOTHING ? (folder_list){&top, 1, 0} : folders_below(top);
  top->modules = NEW(context_of(top)->arena, folder_modules);
  FOR_EACH (i, all)
    if (all.items[i] == top || governing_folder(all.items[i]) == top)
      add_folder(top, all.items[i], mode);
  sort_words(&top->modules->names);
}

const folder_modules *modules_in(project_folder *f) {
  do_once(context_of(f), &f->gathering, NO_SPAN, gather_modules, f);
  return f->modules;
}
