/* Where the text of a file comes from. For the target of a rule that cannot be evaluated, the next
 * best is what dune last made of it, and then the copy that dune has promoted to the sources. */
#include "load/project/rules/files.h"

#include "diagnostics/kinds/project.def"
#include "load/project/build/built.h"
#include "load/project/rules/rule.h"
#include "load/project/stanza/flags.h"
#include "load/project/tree/paths.h"
#include "load/source/files.h"

static void find_inputs(void *data) {
  project_file *file = data;
  project_folder *f = file->folder;
  name_vector paths = file->origin == ORIGIN_RULE ? paths_in_rule(f, file->stanza) : file->inputs;
  FOR_EACH (i, paths) {
    project_file *input = file_from(f, paths.items[i]);
    if (input && input->stanza != file->stanza)
      VEC_PUSH(context_of(f)->arena, file->made_from, input);
  }
}

file_list inputs_of(project_file *file) {
  (void)try_once(context_of(file->folder), &file->tracing, NO_SPAN, find_inputs, file);
  return file->made_from;
}

static file_content generated_content(const project_file *file) {
  file_content made = {.kind = CONTENT_OCAMLLEX};
  if (form_starts(file->stanza, "ocamlyacc"))
    made.kind = CONTENT_OCAMLYACC;
  if (form_starts(file->stanza, "menhir"))
    made = (file_content){CONTENT_MENHIR, .flags = menhir_flags(file->folder, file->stanza)};
  FOR_EACH (i, file->inputs)
    VEC_PUSH(context_of(file->folder)->arena, made.inputs,
             needed_file(file->folder, file->inputs.items[i], file->stanza));
  return made;
}

static file_content content_by_origin(project_file *file) {
  switch (file->origin) {
  case ORIGIN_DISK:
    return (file_content){CONTENT_FILE, .path = path_in(file->folder, file->name)};
  case ORIGIN_COPY:
    return *content_of(needed_file(file->folder, file->inputs.items[0], file->stanza));
  case ORIGIN_GENERATOR:
    return generated_content(file);
  case ORIGIN_RULE:
    return evaluate_rule(file);
  case ORIGIN_TOOL:
    break;
  }
  return (file_content){.kind = CONTENT_UNBUILT};
}

static void find_content(void *data) {
  project_file *file = data;
  file->content = content_by_origin(file);
  if (file->content.inputs.count && file->folder->workspace->options.needs_code)
    file->content = (file_content){.kind = CONTENT_UNBUILT};
  if (file->content.kind != CONTENT_UNBUILT)
    return;
  const char *path = current_build_of(file, file->name);
  if (!path && file->is_on_disk)
    path = path_in(file->folder, file->name);
  if (path)
    file->content = (file_content){CONTENT_FILE, .path = path};
}

const file_content *content_of(project_file *file) {
  do_once(context_of(file->folder), &file->finding, file->stanza ? file->stanza->loc : NO_SPAN,
          find_content, file);
  return &file->content;
}

diagnostic *unbuilt_diagnostic(const project_file *file) {
  context *ctx = context_of(file->folder);
  span loc = file->stanza ? file->stanza->items.items[0]->loc : NO_SPAN;
  diagnostic *d = diagnostic_new(ctx, loc, msg_source_unbuilt(path_in(file->folder, file->name)));
  diagnostic_note(ctx, d, NO_SPAN, msg_how_to_build());
  return d;
}

static source *source_of_file(project_file *file) {
  context *ctx = context_of(file->folder);
  const file_content *content = content_of(file);
  if (content->kind == CONTENT_FILE)
    return read_file(ctx, content->path, NO_SPAN);
  if (content->kind != CONTENT_TEXT)
    fail_with(ctx, unbuilt_diagnostic(file));
  return source_add(ctx, path_in(file->folder, file->name), content->text, strlen(content->text));
}

const source *needed_text(project_folder *f, const char *path, const form *at) {
  const source *src = source_of_file(needed_file(f, path, at));
  spend_steps(f->budget, at->loc, STEPS_TO_LOOK_ON_DISK);
  spend_on_bytes(f->budget, at->loc, src->length);
  return src;
}
