/* Which files each kind of stanza adds to its folder. */
#include "load/project/rules/files.h"

#include "diagnostics/kinds/project.def"
#include "load/project/read/glob.h"
#include "load/project/rules/rule.h"
#include "load/project/stanza/libraries.h"
#include "load/project/tree/paths.h"

typedef struct maker {
  project_folder *folder;
  const form *stanza;
} maker;

static project_file *file_named(const project_folder *f, const char *name) {
  return map_get(&f->file_named, intern_string(context_of(f), name));
}

/* What a stanza makes takes the place of a file on disk. */
static project_file *add_file(const maker *m, const char *name, file_origin origin) {
  context *ctx = context_of(m->folder);
  project_file *file = file_named(m->folder, name);
  if (m->stanza)
    spend_steps(m->folder->budget, m->stanza->loc, STEPS_TO_MAKE);
  if (!file) {
    file = NEW(ctx->arena, project_file);
    map_put(ctx->arena, &m->folder->file_named, intern_string(ctx, name), file);
    VEC_PUSH(ctx->arena, m->folder->files, file);
  }
  *file = (project_file){m->folder, name, origin, m->stanza,
                         .is_on_disk = file->is_on_disk || origin == ORIGIN_DISK};
  return file;
}

static void add_copy(const maker *m, const char *name, const char *original) {
  spend_on_bytes(m->folder->budget, m->stanza->loc, strlen(original));
  project_file *copy = add_file(m, name, ORIGIN_COPY);
  VEC_PUSH(context_of(m->folder)->arena, copy->inputs, original);
}

static void add_generated(const maker *m, const char *stem, name_vector input_stems) {
  arena *a = context_of(m->folder)->arena;
  bool is_lexer = form_starts(m->stanza, "ocamllex");
  name_vector inputs = {0};
  FOR_EACH (i, input_stems)
    VEC_PUSH(a, inputs, joined(a, input_stems.items[i], is_lexer ? ".mll" : ".mly"));
  add_file(m, joined(a, stem, ".ml"), ORIGIN_GENERATOR)->inputs = inputs;
  if (!is_lexer)
    add_file(m, joined(a, stem, ".mli"), ORIGIN_GENERATOR)->inputs = inputs;
}

static name_vector generator_stems(const maker *m) {
  arena *a = context_of(m->folder)->arena;
  name_vector stems = {0};
  spend_steps(m->folder->budget, m->stanza->loc, m->folder->listing.files.count);
  FOR_EACH (i, m->folder->listing.files) {
    const char *name = m->folder->listing.files.items[i];
    if (has_suffix(name, form_starts(m->stanza, "ocamllex") ? ".mll" : ".mly"))
      VEC_PUSH(a, stems, with_extension(a, name, ""));
  }
  return stems;
}

/* (ocamllex a b), (ocamllex (modules a b)), (menhir (modules a b) (merge_into c)) */
static void add_generator(const maker *m) {
  context *ctx = context_of(m->folder);
  form_list arguments = form_arguments(m->stanza);
  bool has_fields = arguments.count && arguments.items[0]->kind == FORM_LIST;
  form_list fields = has_fields ? fields_of(ctx, m->stanza) : (form_list){0};
  if (has_fields && !form_field(fields, "modules"))
    fail(ctx, m->stanza->loc, msg_dune_field_missing(form_head(m->stanza), "modules"));
  if (!field_holds(m->folder, fields, "enabled_if"))
    return;
  name_vector stems = evaluate_set(&(ordered_set){m->folder, generator_stems(m), NULL},
                                   has_fields ? field_arguments(fields, "modules") : arguments);
  const char *merged = field_word(ctx, fields, "merge_into");
  if (merged)
    add_generated(m, merged, stems);
  for (uint32_t i = 0; !merged && i < stems.count; i++)
    add_generated(m, stems.items[i], (name_vector){stems.items + i, 1, 0});
}

/* (copy_files dir/GLOB), (copy_files (files dir/GLOB) ...) */
static void add_copies(const maker *m) {
  context *ctx = context_of(m->folder);
  form_list arguments = form_arguments(m->stanza);
  bool is_short = arguments.count == 1 && arguments.items[0]->kind != FORM_LIST;
  form_list fields = is_short ? (form_list){0} : fields_of(ctx, m->stanza);
  const form *glob = is_short ? arguments.items[0] : field_argument(ctx, fields, "files");
  if (!glob)
    fail(ctx, m->stanza->loc, msg_dune_field_missing(form_head(m->stanza), "files"));
  if (!field_holds(m->folder, fields, "enabled_if"))
    return;
  const char *pattern = expand_text(&(variable_scope){.folder = m->folder}, glob);
  file_list originals = files_matching(m->folder, pattern, glob);
  FOR_EACH (i, originals) {
    const project_file *original = originals.items[i];
    add_copy(m, original->name, joined(ctx->arena, original->folder->absolute, original->name));
  }
}

static void add_targets(const maker *m) {
  name_vector targets = targets_of_rule(m->folder, m->stanza);
  bool yields_to_disk = is_fallback_rule(m->stanza);
  FOR_EACH (i, targets)
    if (!yields_to_disk || !has_file(&m->folder->listing, targets.items[i]))
      add_file(m, targets.items[i], ORIGIN_RULE);
}

static void add_selections(const maker *m) {
  form_list libraries = field_arguments(form_arguments(m->stanza), "libraries");
  FOR_EACH (i, libraries)
    if (form_starts(libraries.items[i], "select")) {
      selection chosen = select_libraries(m->folder, libraries.items[i]);
      add_copy(&(maker){m->folder, libraries.items[i]}, chosen.target, chosen.file);
    }
}

static void add_sites_module(const maker *m) {
  context *ctx = context_of(m->folder);
  const char *name = field_word(ctx, fields_of(ctx, m->stanza), "module");
  if (name)
    add_file(m, joined(ctx->arena, name, ".ml"), ORIGIN_TOOL);
}

static void add_made_files(void *data) {
  const maker *m = data;
  const char *head = form_head(m->stanza);
  if (is_listed(head, "ocamllex ocamlyacc menhir"))
    add_generator(m);
  else if (is_listed(head, "copy_files copy_files#"))
    add_copies(m);
  else if (!strcmp(head, "rule"))
    add_targets(m);
  else if (!strcmp(head, "generate_sites_module"))
    add_sites_module(m);
  else
    add_selections(m);
}

static void find_files(void *data) {
  project_folder *f = data;
  read_folder(f);
  FOR_EACH (i, f->listing.files)
    add_file(&(maker){f, NULL}, f->listing.files.items[i], ORIGIN_DISK);
  FOR_EACH (i, f->forms)
    note_failure(f, add_made_files, &(maker){f, f->forms.items[i]});
}

/* A stanza may read a file of its own folder, and then sees those that are known so far. */
file_list files_of(project_folder *f) {
  if (f->making.state != ONCE_BUSY)
    do_once(context_of(f), &f->making, NO_SPAN, find_files, f);
  return f->files;
}

project_file *file_from(project_folder *f, const char *path) {
  if (strchr(path, '/'))
    f = folder_from(f, prefix_of(context_of(f)->arena, path));
  return f && files_of(f).count ? file_named(f, base_name(path)) : NULL;
}

project_file *needed_file(project_folder *f, const char *path, const form *at) {
  project_file *file = file_from(f, path);
  if (!file)
    fail(context_of(f), at->loc, msg_dune_no_such_file(base_name(path)));
  return file;
}

file_list files_matching(project_folder *f, const char *pattern, const form *at) {
  context *ctx = context_of(f);
  project_folder *from = folder_from(f, prefix_of(ctx->arena, pattern));
  if (!from)
    fail(ctx, at->loc, msg_dune_no_such_folder());
  file_list all = files_of(from);
  file_list matching = {0};
  FOR_EACH (i, all)
    if (glob_matches(f->budget, at, base_name(pattern), all.items[i]->name))
      VEC_PUSH(ctx->arena, matching, all.items[i]);
  return matching;
}
