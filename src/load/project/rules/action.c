/* An interpreter for the actions that only move text about. It follows an action for the sake of
 * one target, writes nothing, and gives up at the first program whose effect it does not know. */
#include "load/project/rules/rule.h"

#include "load/project/tree/paths.h"

typedef struct run {
  project_file *target;
  const char *target_path; /* absolute */
  variable_scope scope;
  project_folder *current; /* which (chdir) changes */
  file_content result;
} run;

/* False if the effect of the action is unknown. Its standard output goes to `out`. */
static bool perform(run *r, const form *action, buffer *out);

static context *context_of_run(const run *r) {
  return context_of(r->current);
}

static bool is_target(const run *r, const char *path) {
  return !strcmp(absolute_path(r->current, path), r->target_path);
}

static bool write_text(run *r, const char *path, const char *text) {
  if (is_target(r, path))
    r->result = (file_content){CONTENT_TEXT, .text = text};
  return true;
}

/* A copy is its original, so that errors are shown where they can be mended. */
static bool copy(run *r, const form *at, const char *from, const char *to) {
  if (is_target(r, to))
    r->result = *content_of(needed_file(r->current, from, at));
  return true;
}

static bool concatenate(run *r, const form *at, name_vector paths, buffer *out) {
  FOR_EACH (i, paths)
    put_string(out, needed_text(r->current, paths.items[i], at)->text);
  return true;
}

static bool echo(name_vector words, buffer *out) {
  FOR_EACH (i, words)
    put_format(out, "%s%s", i ? " " : "", words.items[i]);
  return true;
}

static bool generate(run *r, const form *at, content_kind kind, name_vector arguments) {
  arena *a = context_of_run(r)->arena;
  file_content made = {.kind = kind};
  FOR_EACH (i, arguments)
    if (has_suffix(arguments.items[i], kind == CONTENT_OCAMLLEX ? ".mll" : ".mly"))
      VEC_PUSH(a, made.inputs, needed_file(r->current, arguments.items[i], at));
    else
      VEC_PUSH(a, made.flags, arguments.items[i]);
  r->result = made;
  return made.inputs.count && strstr(r->target->name, ".ml");
}

static bool has_word(name_vector words, const char *wanted) {
  FOR_EACH (i, words)
    if (is_listed(words.items[i], wanted))
      return true;
  return false;
}

/* The table of messages is data: its one function has the same type whatever it holds. */
static bool run_menhir(run *r, const form *at, name_vector arguments, buffer *out) {
  if (has_word(arguments, "--compile-errors")) {
    put_string(out, "let message (_ : int) : string = raise Not_found\n");
    return true;
  }
  return !has_word(arguments, "--coq --rocq --only-preprocess --only-preprocess-u --list-errors") &&
         generate(r, at, CONTENT_MENHIR, arguments);
}

static bool run_program(run *r, const form *at, name_vector command, buffer *out) {
  if (!command.count)
    return false;
  const char *program = command.items[0];
  name_vector arguments = {command.items + 1, command.count - 1, 0};
  if (!strcmp(program, "ocamllex"))
    return generate(r, at, CONTENT_OCAMLLEX, arguments);
  if (!strcmp(program, "ocamlyacc"))
    return generate(r, at, CONTENT_OCAMLYACC, arguments);
  if (!strcmp(program, "menhir"))
    return run_menhir(r, at, arguments, out);
  if (!strcmp(program, "cp") && arguments.count == 2)
    return copy(r, at, arguments.items[0], arguments.items[1]);
  return !strcmp(program, "cat") && arguments.count && concatenate(r, at, arguments, out);
}

/* Only a line in which the shell would do no more than split the words. */
static bool run_in_shell(run *r, const form *at, const char *line, buffer *out) {
  return !strpbrk(line, "|&;<>()$`\\\"'*?[]{}#~\n") &&
         run_program(r, at, split_words(context_of_run(r)->arena, line, " \t"), out);
}

static bool redirect(run *r, form_list arguments) {
  buffer text = buffer_in(context_of_run(r)->arena);
  const char *path = expand_text(&r->scope, arguments.items[0]);
  return perform(r, arguments.items[1], &text) &&
         (r->result.inputs.count || write_text(r, path, buffer_string(&text)));
}

static bool change_folder(run *r, form_list arguments, buffer *out) {
  project_folder *outer = r->current;
  project_folder *inner = folder_from(outer, expand_text(&r->scope, arguments.items[0]));
  if (!inner)
    return false;
  r->current = inner;
  bool is_known = perform(r, arguments.items[1], out);
  r->current = outer;
  return is_known;
}

static bool perform_all(run *r, form_list actions, buffer *out) {
  FOR_EACH (i, actions)
    if (!perform(r, actions.items[i], out))
      return false;
  return true;
}

static bool perform(run *r, const form *action, buffer *out) {
  const char *head = form_head(action);
  form_list arguments = form_arguments(action);
  guard_depth(context_of_run(r));
  if (is_listed(head, "progn concurrent no-infer"))
    return perform_all(r, arguments, out);
  if (is_listed(head, "with-stdout-to with-outputs-to") && arguments.count == 2)
    return redirect(r, arguments);
  if (!strcmp(head, "chdir") && arguments.count == 2)
    return change_folder(r, arguments, out);
  if (is_listed(head, "setenv ignore-stderr") && arguments.count)
    return perform(r, VEC_LAST(arguments), out);
  if (!is_listed(head, "copy copy# write-file echo cat run system bash"))
    return false;
  name_vector words = expand_forms(&r->scope, arguments);
  if (is_listed(head, "copy copy#"))
    return words.count == 2 && copy(r, action, words.items[0], words.items[1]);
  if (!strcmp(head, "write-file"))
    return words.count == 2 && write_text(r, words.items[0], words.items[1]);
  if (is_listed(head, "system bash"))
    return words.count == 1 && run_in_shell(r, action, words.items[0], out);
  if (!strcmp(head, "run"))
    return run_program(r, action, words, out);
  return strcmp(head, "cat") ? echo(words, out) : concatenate(r, action, words, out);
}

static void follow_rule(void *data) {
  run *r = data;
  const form *action = action_of_rule(r->target->stanza);
  buffer ignored = buffer_in(context_of_run(r)->arena);
  r->scope = scope_of_rule(r->current, r->target->stanza);
  if (!action || !perform(r, action, &ignored))
    r->result = (file_content){.kind = CONTENT_UNBUILT};
}

file_content evaluate_rule(project_file *target) {
  run r = {target, absolute_path(target->folder, target->name), .current = target->folder,
           .result.kind = CONTENT_UNBUILT};
  if (attempt(context_of_run(&r), follow_rule, &r))
    return (file_content){.kind = CONTENT_UNBUILT};
  return r.result;
}
