/* Taking a rule apart. It is (rule ACTION), or has fields, of which (action ACTION) is one. */
#include "load/project/rules/rule.h"

#include "load/project/tree/paths.h"

static const char rule_fields[] =
    "action target targets deps mode fallback locks alias aliases package enabled_if";

static form_list fields_of_rule(const form *rule) {
  form_list arguments = form_arguments(rule);
  bool is_short = arguments.count == 1 && !is_listed(form_head(arguments.items[0]), rule_fields);
  return is_short ? (form_list){0} : arguments;
}

const form *action_of_rule(const form *rule) {
  form_list fields = fields_of_rule(rule);
  form_list action = fields.count ? field_arguments(fields, "action") : form_arguments(rule);
  return action.count ? action.items[0] : NULL;
}

bool is_fallback_rule(const form *rule) {
  const char *mode = field_text(fields_of_rule(rule), "mode");
  return form_field(fields_of_rule(rule), "fallback") || (mode && !strcmp(mode, "fallback"));
}

/* The forms that name what an action writes. */
static void find_written(context *ctx, const form *action, form_list *written) {
  const char *head = form_head(action);
  form_list arguments = form_arguments(action);
  guard_depth(ctx);
  if (arguments.count == 2 && is_listed(head, "copy copy# format-dune-file"))
    VEC_PUSH(ctx->arena, *written, arguments.items[1]);
  if (arguments.count == 2 &&
      is_listed(head, "write-file with-stdout-to with-stderr-to with-outputs-to"))
    VEC_PUSH(ctx->arena, *written, arguments.items[0]);
  for (uint32_t i = 0; strcmp(head, "no-infer") != 0 && i < arguments.count; i++)
    find_written(ctx, arguments.items[i], written);
}

typedef struct gathering {
  variable_scope scope;
  const form *form;
  name_vector words;
} gathering;

static void gather(void *data) {
  gathering *g = data;
  append_words(context_of(g->scope.folder)->arena, &g->words, expand_form(&g->scope, g->form));
}

/* What cannot be expanded is left out: most rules have nothing to do with OCaml's sources. */
static void gather_if_known(gathering *g, const form *f) {
  g->form = f;
  if (f->kind != FORM_LIST && attempt(context_of(g->scope.folder), gather, g))
    spend_steps(g->scope.folder->budget, f->loc, STEPS_TO_MAKE + g->scope.bound.count);
}

static name_vector named_targets(project_folder *f, const form *rule) {
  form_list fields = fields_of_rule(rule);
  form_list named = field_arguments(fields, form_field(fields, "target") ? "target" : "targets");
  if (!named.count && action_of_rule(rule))
    find_written(context_of(f), action_of_rule(rule), &named);
  gathering g = {.scope.folder = f};
  FOR_EACH (i, named)
    gather_if_known(&g, named.items[i]);
  FOR_EACH (i, g.words)
    g.words.items[i] = base_name(g.words.items[i]);
  return g.words;
}

typedef struct enabling {
  project_folder *folder;
  const form *rule;
  bool is_enabled;
} enabling;

static void decide(void *data) {
  enabling *e = data;
  e->is_enabled = field_holds(e->folder, fields_of_rule(e->rule), "enabled_if");
}

static bool has_source(name_vector names) {
  FOR_EACH (i, names)
    if (strstr(names.items[i], ".ml"))
      return true;
  return false;
}

name_vector targets_of_rule(project_folder *f, const form *rule) {
  if (fields_of_rule(rule).count)
    (void)fields_of(context_of(f), rule);
  name_vector targets = named_targets(f, rule);
  enabling e = {f, rule, false};
  diagnostic *undecided = targets.count ? attempt(context_of(f), decide, &e) : NULL;
  if (undecided && has_source(targets))
    fail_with(context_of(f), undecided);
  return e.is_enabled ? targets : (name_vector){0};
}

static name_vector absolute_paths(project_folder *f, name_vector names) {
  name_vector paths = {0};
  FOR_EACH (i, names)
    VEC_PUSH(context_of(f)->arena, paths, absolute_path(f, names.items[i]));
  spend_on_words(f->budget, NO_SPAN, paths);
  return paths;
}

static name_vector globbed_paths(const variable_scope *s, const form *glob) {
  arena *a = context_of(s->folder)->arena;
  file_list files = files_matching(s->folder, expand_text(s, glob), glob);
  name_vector paths = {0};
  FOR_EACH (i, files)
    VEC_PUSH(a, paths, joined(a, files.items[i]->folder->absolute, files.items[i]->name));
  sort_words(&paths);
  return paths;
}

/* Binds the named ones on the way. Dependencies that are no files, such as aliases, give nothing.
 */
static name_vector dependency_paths(variable_scope *s, form_list dependencies) {
  context *ctx = context_of(s->folder);
  name_vector all = {0};
  guard_depth(ctx);
  FOR_EACH (i, dependencies) {
    const form *d = dependencies.items[i];
    name_vector paths = {0};
    if (d->kind != FORM_LIST)
      paths = absolute_paths(s->folder, expand_form(s, d));
    else if (form_starts(d, "glob_files"))
      paths = globbed_paths(s, exact_arguments(ctx, d, 1).items[0]);
    else if (form_starts(d, "file") || *form_head(d) == ':')
      paths = dependency_paths(s, form_arguments(d));
    if (*form_head(d) == ':')
      VEC_PUSH(ctx->arena, s->bound, (rule_variable){form_head(d) + 1, paths});
    spend_on_words(s->folder->budget, d->loc, paths);
    append_words(ctx->arena, &all, paths);
  }
  return all;
}

/* A rule is gone through again for each of its targets. */
variable_scope scope_of_rule(project_folder *f, const form *rule) {
  spend_steps(f->budget, rule->loc, (rule->loc.end - rule->loc.start) / 2);
  arena *a = context_of(f)->arena;
  variable_scope s = {.folder = f};
  name_vector dependencies = dependency_paths(&s, field_arguments(fields_of_rule(rule), "deps"));
  name_vector targets = absolute_paths(f, named_targets(f, rule));
  VEC_PUSH(a, s.bound, (rule_variable){"target", targets});
  VEC_PUSH(a, s.bound, (rule_variable){"targets", targets});
  VEC_PUSH(a, s.bound, (rule_variable){"^", dependencies});
  VEC_PUSH(a, s.bound, (rule_variable){"deps", dependencies});
  return s;
}

static void gather_arguments(gathering *g, const form *action) {
  guard_depth(context_of(g->scope.folder));
  gather_if_known(g, action);
  for (uint32_t i = 1; action->kind == FORM_LIST && i < action->items.count; i++)
    gather_arguments(g, action->items.items[i]);
}

name_vector paths_in_rule(project_folder *f, const form *rule) {
  gathering g = {.scope = scope_of_rule(f, rule)};
  append_words(context_of(f)->arena, &g.words, VEC_LAST(g.scope.bound).paths);
  if (action_of_rule(rule))
    gather_arguments(&g, action_of_rule(rule));
  return absolute_paths(f, g.words);
}
