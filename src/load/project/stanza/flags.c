/* Evaluating the fields of flags, and sorting their words into what a check needs. */
#include "load/project/stanza/flags.h"

#include "diagnostics/kinds/project.def"

/* Of (env (PROFILE FIELD...)...), the fields of the first case that fits. */
static form_list env_fields(const project_folder *f, form_list stanzas) {
  const dune_workspace *w = f->workspace;
  const form *env = form_field(stanzas, "env");
  form_list cases = form_arguments(env);
  spend_steps(f->budget, NO_SPAN, 1 + stanzas.count);
  if (env)
    spend_on_bytes(f->budget, env->loc, env->loc.end - env->loc.start);
  FOR_EACH (i, cases)
    if (form_starts(cases.items[i], "_") || form_starts(cases.items[i], w->profile))
      return form_arguments(cases.items[i]);
  return (form_list){0};
}

static name_vector apply_env(project_folder *f, form_list stanzas, const char *field,
                             name_vector standard) {
  form_list fields = env_fields(f, stanzas);
  if (!strcmp(field, "menhir_flags") && form_field(fields, "menhir"))
    return field_set(f, field_arguments(fields, "menhir"), "flags", standard);
  return field_set(f, fields, field, standard);
}

/* A project does not inherit from the one that it lies in. */
static name_vector inherited(project_folder *f, const char *field, name_vector standard) {
  dune_workspace *w = f->workspace;
  guard_depth(w->ctx);
  name_vector above = f == f->project->root ? apply_env(w->root, w->settings, field, standard)
                                            : inherited(f->parent, field, standard);
  return apply_env(f, forms_of_kind(f, "env"), field, above);
}

/* The warnings of dune's default flags. Its -strict-sequence is left out: what that refuses is a
 * warning in every other profile, and warnings never decide here. */
static name_vector default_flags(const project_folder *f) {
  arena *a = context_of(f)->arena;
  unsigned version = f->project->version;
  const char *warnings = "+1..3+5..28+30..39+43+46..47+49..57+61..62-40";
  if (version >= 303)
    warnings = "+1..3+5..28+31..39+43+46..47+49..57+61..62+67+69-40";
  if (version >= 321 || strcmp(f->workspace->profile, "dev") != 0)
    warnings = "-40";
  name_vector words = {0};
  VEC_PUSH(a, words, "-w");
  VEC_PUSH(a, words, warnings);
  return words;
}

static name_vector field_words(stanza *s, const char *field, name_vector standard) {
  return field_set(s->folder, s->fields, field, inherited(s->folder, field, standard));
}

static size_t take_other_flag(void *data, const char *word, const char *next) {
  stanza *s = data;
  context *ctx = context_of(s->folder);
  if (!next || !is_listed(word, "-w -alert -warn-error -I -H -pp -ppx"))
    return 1;
  if (!strcmp(word, "-w"))
    VEC_PUSH(ctx->arena, s->flags->warnings, next);
  else if (!strcmp(word, "-alert"))
    VEC_PUSH(ctx->arena, s->flags->alerts, next);
  else if (is_listed(word, "-I -H -pp -ppx"))
    s->flags->doubt = diagnostic_new(ctx, stanza_place(s), msg_dune_flag_ignored(word));
  return 2;
}

static void read_flags(void *data) {
  stanza *s = data;
  context *ctx = context_of(s->folder);
  name_vector words = {0};
  append_words(ctx->arena, &words, field_words(s, "flags", default_flags(s->folder)));
  append_words(ctx->arena, &words, field_words(s, "ocamlc_flags", (name_vector){0}));
  spend_on_words(s->folder->budget, stanza_place(s), words);
  const char *refused =
      apply_flags(ctx->arena, &s->flags->flags, words.items, words.count, take_other_flag, s);
  if (refused)
    fail(ctx, stanza_place(s), msg_dune_flag_ignored(refused));
}

const stanza_flags *flags_of(stanza *s) {
  context *ctx = context_of(s->folder);
  if (s->flags)
    return s->flags;
  s->flags = NEW(ctx->arena, stanza_flags);
  s->flags->flags = s->folder->workspace->options.flags;
  s->flags->flags.refuses_weak_variables = true;
  diagnostic *failure = attempt(ctx, read_flags, s);
  if (failure)
    s->flags->doubt = failure;
  if (s->folder->role == FOLDER_VENDORED)
    VEC_PUSH(ctx->arena, s->flags->warnings, "-a");
  return s->flags;
}

/* Dune has had Menhir infer types since version 2.0 of its support. */
static bool infers_by_default(const dune_project *p) {
  FOR_EACH (i, p->settings) {
    form_list words = p->settings.items[i]->items;
    if (words.count == 3 && form_is(words.items[0], "using") && form_is(words.items[1], "menhir"))
      return version_number(words.items[2]->text) >= 200;
  }
  return true;
}

name_vector menhir_flags(project_folder *f, const form *menhir) {
  context *ctx = context_of(f);
  form_list fields = form_arguments(menhir);
  spend_steps(f->budget, menhir->loc, f->project->settings.count);
  name_vector words = field_set(f, fields, "flags", inherited(f, "menhir_flags", (name_vector){0}));
  if (field_flag(ctx, fields, "infer", infers_by_default(f->project)))
    VEC_PUSH(ctx->arena, words, "--infer");
  return words;
}
