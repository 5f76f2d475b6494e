/* Reading the command line. */
#include "cli/arguments.h"

#include "cli/complain.h"
#include "cli/options.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NARROWEST_WINDOW = 40, IMPLIED_SETTINGS = 7, JOB_LIMIT = 1024 };

typedef struct reader {
  command *command;
  char **next, **end;
  const char *color;
  size_t phrase_count; /* of the inputs that come from -e */
} reader;

static void add_setting(command *c, const char *name, const char *value) {
  c->settings[c->setting_count++] = (setting){name, value};
}

static void add_input(command *c, input_kind kind, const char *text) {
  c->inputs[c->input_count++] = (input){kind, text, .unit = NULL};
}

static const setting *find_setting(const command *c, const char *name) {
  for (size_t i = c->setting_count; i > 0; i--)
    if (!strcmp(c->settings[i - 1].name, name))
      return &c->settings[i - 1];
  return NULL;
}

static bool set_jobs(command *c, const char *value) {
  char *rest = NULL;
  c->jobs = strtol(value, &rest, 10);
  if (*rest || c->jobs < 1 || c->jobs > JOB_LIMIT)
    return complain("-j takes a number from 1 to %d, not '%s'", JOB_LIMIT, value);
  return true;
}

static void take_flag(command *c, const char *name) {
  if (!strcmp(name, "help"))
    c->wants_help = true;
  else if (!strcmp(name, "version"))
    c->wants_version = true;
  else
    add_setting(c, name, NULL);
}

static bool take_value(reader *r, const char *name, const char *value) {
  command *c = r->command;
  if (!strcmp(name, "j"))
    return set_jobs(c, value);
  if (!strcmp(name, "o")) {
    c->output = value;
  } else if (!strcmp(name, "color")) {
    r->color = value;
  } else if (!strcmp(name, "e")) {
    add_input(c, INPUT_TEXT, value);
    r->phrase_count++;
  } else if (!strcmp(name, "unify") || !strcmp(name, "inhabit")) {
    add_setting(c, name, NULL);
    add_input(c, INPUT_TEXT, value);
  } else if (!strcmp(name, "impl") || !strcmp(name, "intf")) {
    bool is_stdin = !strcmp(value, "-");
    add_setting(c, name, is_stdin ? STDIN_NAME : value);
    add_input(c, is_stdin ? INPUT_STDIN : INPUT_FILE, value);
  } else if (!strcmp(name, "stop-after") && !strcmp(value, "parsing")) {
    add_setting(c, "parse-only", NULL);
  } else {
    add_setting(c, name, value);
  }
  return true;
}

/* -j4 and -Ilib are read as a C compiler would. */
static bool take_unknown(reader *r, const char *word, const char *name, size_t length) {
  if (word[1] == 'I' || (word[1] == 'j' && word[2] >= '0' && word[2] <= '9'))
    return take_value(r, word[1] == 'I' ? "I" : "j", word + 2);
  if (!strcmp(word, "-h"))
    return r->command->wants_help = true;
  const option *nearest = nearest_option(name, length);
  if (nearest)
    return complain("there is no option %s; did you mean -%s?", word, nearest->name);
  return complain("there is no option %s; mlfront -help lists them", word);
}

/* -name, -name VALUE or -name=VALUE, with one dash or two. */
static bool take_option(reader *r, const char *word) {
  const char *name = word + (word[1] == '-' ? 2 : 1);
  size_t length = strcspn(name, "=");
  const option *o = find_option(name, length);
  int values = mlfront_values_of_ocamlc_flag(name);
  option of_ocamlc = {name, values > 0 ? "VALUE" : NULL, NULL};
  if (!o && values < 0)
    return take_unknown(r, word, name, length);
  o = o ? o : &of_ocamlc;
  if (!o->argument) {
    take_flag(r->command, o->name);
    return !name[length] || complain("-%s takes no value", o->name);
  }
  if (!name[length] && r->next == r->end)
    return complain("-%s needs a value: -%s %s", o->name, o->name, o->argument);
  return take_value(r, o->name, name[length] ? name + length + 1 : *r->next++);
}

static bool take_words(reader *r) {
  for (bool options_ended = false; r->next < r->end;) {
    const char *word = *r->next++;
    if (!strcmp(word, "-"))
      add_input(r->command, INPUT_STDIN, NULL);
    else if (options_ended || word[0] != '-')
      add_input(r->command, INPUT_FILE, word);
    else if (!strcmp(word, "--"))
      options_ended = true;
    else if (!take_option(r, word))
      return false;
  }
  return true;
}

static bool terminal_has_color(int stream) {
  const char *refused = getenv("NO_COLOR");
  const char *terminal = getenv("TERM");
  return !(refused && *refused) && terminal && strcmp(terminal, "dumb") != 0 && isatty(stream);
}

static bool writes_typed_text(const command *c) {
  const setting *format = find_setting(c, "format");
  return format && !strcmp(format->value, "text") && find_setting(c, "dtyped");
}

/* On a terminal, the text form of the tree takes its colours and its width. */
static void settle_page(const reader *r) {
  command *c = r->command;
  struct winsize window;
  bool is_shown = !c->output && isatty(STDOUT_FILENO);
  if (!strcmp(r->color, "always") ||
      (!strcmp(r->color, "auto") && is_shown && terminal_has_color(STDOUT_FILENO)))
    add_setting(c, "color-results", NULL);
  if (!is_shown || find_setting(c, "width") || ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) ||
      window.ws_col < NARROWEST_WINDOW)
    return;
  (void)snprintf(c->width, sizeof c->width, "%u", window.ws_col);
  add_setting(c, "width", c->width);
}

static bool settle_color(const reader *r) {
  const char *when = r->color;
  if (!strcmp(when, "auto"))
    when = terminal_has_color(STDERR_FILENO) ? "always" : "never";
  else if (strcmp(when, "always") != 0 && strcmp(when, "never") != 0)
    return complain("-color takes one of auto|always|never, not '%s'", when);
  add_setting(r->command, "color", when);
  if (writes_typed_text(r->command))
    settle_page(r);
  return true;
}

static bool asks_for_result(const command *c) {
  static const char *const names[] = {"i",      "dtyped",   "dcore",  "dparse",  "top",   "fix",
                                      "depend", "check-ir", "unify",  "inhabit", "claim", "typeset",
                                      "trace",  "step",     "derive", "type-at"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++)
    if (find_setting(c, names[i]))
      return true;
  return false;
}

/* Parsing alone overrules the later passes. With nothing to write, -o is dropped. */
static void settle_parsing(command *c) {
  static const char *const overruled[] = {"i",     "dtyped", "dcore",  "closures", "format",
                                          "annot", "fix",    "depend", "type-at"};
  if (!find_setting(c, "parse-only") && !find_setting(c, "dparse"))
    return;
  for (size_t i = 0; i < sizeof overruled / sizeof *overruled; i++)
    for (const setting *s; (s = find_setting(c, overruled[i]));)
      c->settings[s - c->settings] = (setting){"type-only", NULL};
  if (!find_setting(c, "dparse") && !find_setting(c, "check-ir") && !find_setting(c, "unify") &&
      !find_setting(c, "inhabit"))
    c->output = NULL;
}

/* -e prints types as the toplevel does, unless something else is wanted of its text. */
static bool settle_phrases(const reader *r) {
  static const char *const others[] = {"type-only", "i",     "dtyped",  "dcore",
                                       "annot",     "top",   "fix",     "depend",
                                       "check-ir",  "unify", "inhabit", "type-at"};
  for (size_t i = 0; i < sizeof others / sizeof *others; i++)
    if (find_setting(r->command, others[i]))
      return true;
  if (r->phrase_count && r->phrase_count < r->command->input_count)
    return complain("-e and files go together only with -top, which types them in turn");
  if (r->phrase_count)
    add_setting(r->command, "top", NULL);
  return true;
}

static bool is_same_file(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  return !stat(a, &first) && !stat(b, &second) && S_ISREG(first.st_mode) &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool check_output(const command *c) {
  if (!asks_for_result(c) && !find_setting(c, "annot"))
    return complain("-o has nothing to write; ask for a result such as -i or -dtyped");
  for (size_t i = 0; i < c->input_count; i++)
    if (c->inputs[i].kind == INPUT_FILE && is_same_file(c->inputs[i].text, c->output) &&
        !(find_setting(c, "fix") && c->input_count == 1))
      return complain("-o %s would overwrite an input", c->output);
  return true;
}

/* The second option of each pair would have nothing to act on. */
static bool check_pairs(const command *c) {
  static const char *const pairs[][2] = {
      {"top", "annot"},        {"fix", "annot"},        {"depend", "annot"},
      {"check-ir", "annot"},   {"unify", "annot"},      {"unify", "derive"},
      {"unify", "step"},       {"unify", "claim"},      {"inhabit", "claim"},
      {"inhabit", "typeset"},  {"unify", "env"},        {"inhabit", "annot"},
      {"inhabit", "derive"},   {"inhabit", "step"},     {"inhabit", "env"},
      {"inhabit", "trace"},    {"top", "keep-going"},   {"fix", "keep-going"},
      {"dcore", "keep-going"}, {"depend", "keep-going"}};
  for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++)
    if (find_setting(c, pairs[i][0]) && find_setting(c, pairs[i][1]))
      return complain("-%s and -%s cannot be used together", pairs[i][0], pairs[i][1]);
  return true;
}

static bool is_folder(input in) {
  struct stat status;
  return in.kind == INPUT_FILE && !stat(in.text, &status) && S_ISDIR(status.st_mode);
}

static bool settle_result_folder(command *c) {
  const setting *format = find_setting(c, "format");
  if (!find_setting(c, "dtyped") && !find_setting(c, "dcore"))
    return complain("-o FOLDER/ holds a tree for each unit; add -dtyped or -dcore");
  c->result_folder = c->output;
  c->result_extension = format ? format->value : "sexp";
  c->output = NULL;
  return true;
}

static bool settle_folders(command *c) {
  static const char *const others[] = {"top", "check-ir", "unify", "inhabit"};
  c->only_sorts = find_setting(c, "sort");
  if (c->only_sorts && !find_setting(c, "depend"))
    return complain("-sort goes with -depend; add that option");
  if (c->output && *c->output && c->output[strlen(c->output) - 1] == '/' &&
      !settle_result_folder(c))
    return false;
  if (find_setting(c, "link"))
    return !c->result_folder || complain("-link makes one program, so -o must name a file");
  for (size_t i = 0; i < sizeof others / sizeof *others; i++)
    if (find_setting(c, others[i]))
      return true;
  c->has_folders = c->only_sorts || c->result_folder;
  for (size_t i = 0; i < c->input_count; i++)
    c->has_folders = c->has_folders || is_folder(c->inputs[i]);
  for (size_t i = 0; c->has_folders && i < c->input_count; i++)
    if (c->inputs[i].kind != INPUT_FILE)
      return complain("folders, -sort and -o FOLDER/ go with files only, not with - or -e");
  if (c->has_folders && c->output && find_setting(c, "fix"))
    return complain("-fix -o writes one program; name its file");
  return true;
}

/* The last implementation is the one input, and those before it are linked first. */
static bool settle_link(command *c) {
  if (!find_setting(c, "link") || !c->input_count)
    return true;
  add_setting(c, "dcore", NULL);
  const input *last = NULL;
  for (size_t i = 0; i < c->input_count; i++) {
    input in = c->inputs[i];
    const char *extension = in.kind == INPUT_FILE ? strrchr(in.text, '.') : NULL;
    if (extension && !strcmp(extension, ".mli"))
      continue;
    if (last && (last->kind != INPUT_FILE || is_folder(*last)))
      return complain("-link takes a folder, - or -e only as its last input");
    if (last)
      add_setting(c, "link-first", last->text);
    last = &c->inputs[i];
  }
  c->inputs[0] = last ? *last : c->inputs[0];
  c->input_count = 1;
  return true;
}

/* The option that asks for a LaTeX or HTML document of the courses; or NULL. */
static const setting *find_document(const command *c) {
  const setting *asking[] = {find_setting(c, "derive"), find_setting(c, "typeset")};
  for (size_t i = 0; i < sizeof asking / sizeof *asking; i++)
    if (asking[i] && (!strcmp(asking[i]->value, "html") || !strcmp(asking[i]->value, "latex")))
      return asking[i];
  return NULL;
}

static bool check_combinations(const command *c) {
  const setting *format = find_setting(c, "format");
  if (format && !find_setting(c, "dtyped") && !find_setting(c, "dcore"))
    return complain("-format is the form of -dtyped or -dcore; add one of those");
  if (format && !strcmp(format->value, "html") && find_setting(c, "dcore"))
    return complain("-format html is not a form of -dcore");
  if ((find_setting(c, "node-types") || find_setting(c, "spans")) && !writes_typed_text(c))
    return complain("-node-types and -spans add to -dtyped -format text");
  if (find_setting(c, "closures") && !find_setting(c, "dcore"))
    return complain("-closures is a form of -dcore or -link; add one of those");
  if (format && !strcmp(format->value, "html") && !c->result_folder &&
      (c->input_count > 1 || c->has_folders))
    return complain("-format html makes a page of one typed tree");
  const setting *document = find_document(c);
  if (document && c->input_count > 1)
    return complain("-%s %s makes a document of one input", document->name, document->value);
  if (!c->input_count && !c->is_toplevel)
    return complain("no input; name a file, or - for standard input. mlfront -help says more");
  return !c->output || check_output(c);
}

bool parse_command(command *c, int argc, char **argv) {
  *c = (command){.inputs = calloc((size_t)argc + 1, sizeof *c->inputs),
                 .settings = calloc((size_t)argc + IMPLIED_SETTINGS, sizeof *c->settings)};
  if (!c->inputs || !c->settings)
    return complain("out of memory");
  reader r = {.command = c, .next = argv + 1, .end = argv + argc, .color = "auto"};
  if (!take_words(&r))
    return false;
  if (c->wants_help || c->wants_version)
    return true;
  if (!settle_link(c))
    return false;
  settle_parsing(c);
  if (find_setting(c, "c") && !asks_for_result(c)) /* -o then names an object file */
    c->output = NULL;
  if (!settle_color(&r) || !settle_phrases(&r) || !settle_folders(c))
    return false;
  if (c->input_count > 1 || c->has_folders)
    add_setting(c, "project", NULL);
  if (c->output && strcmp(c->output, "-") != 0)
    add_setting(c, "protect", c->output);
  c->is_toplevel = find_setting(c, "top");
  c->keeps_going = find_setting(c, "keep-going") || find_document(c); /* which shows its errors */
  c->writes_annot_files = find_setting(c, "annot") && (!c->output || asks_for_result(c));
  if (c->is_toplevel && !c->input_count && !isatty(STDIN_FILENO))
    add_input(c, INPUT_STDIN, NULL);
  return check_pairs(c) && check_combinations(c);
}

void free_command(command *c) {
  free(c->inputs);
  free(c->settings);
}

mlfront *new_checker(const command *c) {
  mlfront *m = mlfront_new();
  const char *complaint = m ? NULL : "out of memory";
  if (m)
    mlfront_stay_on_thread(m);
  for (size_t i = 0; i < c->setting_count && !complaint; i++)
    complaint = mlfront_set_option(m, c->settings[i].name, c->settings[i].value);
  if (!complaint)
    return m;
  complain("%s", complaint);
  mlfront_free(m);
  return NULL;
}
