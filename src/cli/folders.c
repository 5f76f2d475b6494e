/* Folders on the command line: as inputs, which stand for their files, and after -o.
 *
 * The threads of a batch share no types, so each reads again the units that its inputs use. Files
 * of one folder mostly use the same ones, and so go to one thread, in runs of bounded size. */
#define _GNU_SOURCE /* NOLINT: for asprintf */
#include "cli/run.h"

#include "cli/complain.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { BYTES_PER_RUN = 512 << 10, NEW_FOLDER_MODE = 0777 };

static size_t folder_length(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? (size_t)(slash - path) : 0;
}

static bool are_neighbours(const char *a, const char *b) {
  return folder_length(a) == folder_length(b) && !strncmp(a, b, folder_length(a));
}

static size_t size_of(const char *path) {
  struct stat status;
  return stat(path, &status) ? 0 : (size_t)status.st_size;
}

/* A run ends with its folder once it is large enough, and in any case at twice that size. */
static void mark_runs(command *c) {
  size_t bytes = 0;
  for (size_t i = 0; i < c->input_count; i++) {
    input *in = &c->inputs[i];
    bool is_near = i && are_neighbours(in[-1].text, in->text);
    in->continues_run = i && (c->jobs ? is_near && bytes < BYTES_PER_RUN / 8
                                      : bytes < (size_t)(is_near ? 2 : 1) * BYTES_PER_RUN);
    bytes = (in->continues_run ? bytes : 0) + size_of(in->text);
  }
}

/* ---- One result for each unit ---- */

static int by_unit(const void *a, const void *b) {
  const input *left = *(input *const *)a;
  const input *right = *(input *const *)b;
  int order = strcmp(left->unit, right->unit);
  return order ? order : (left > right) - (left < right);
}

static bool is_twin(const mlfront_files *files, size_t i) {
  const mlfront_file *file = files->items[i];
  size_t stem = strlen(file->path) - strlen("i");
  for (size_t k = i ? i - 1 : 0; file->is_interface && k <= i + 1 && k < files->count; k++)
    if (k != i && !strcmp(files->items[k]->unit, file->unit) &&
        !strncmp(files->items[k]->path, file->path, stem))
      return true;
  return false;
}

/* Lib.Foo.sexp; the second unit that is called Main gets Main-2.sexp. */
static bool name_results(command *c, const mlfront_files *files) {
  input **named = (input **)calloc(c->input_count + 1, sizeof *named);
  size_t count = 0;
  for (size_t i = 0; named && i < c->input_count; i++)
    if (!is_twin(files, i))
      named[count++] = &c->inputs[i];
  if (!named)
    return false;
  qsort((void *)named, count, sizeof *named, by_unit);
  bool went_well = true;
  for (size_t i = 0, rank = 0; went_well && i < count; i++) {
    rank = i && !strcmp(named[i - 1]->unit, named[i]->unit) ? rank + 1 : 1;
    char *name = NULL;
    went_well = asprintf(&name, "%s%s%s%.0zu.%s", c->result_folder, named[i]->unit,
                         rank > 1 ? "-" : "", rank > 1 ? rank : 0, c->result_extension) >= 0;
    named[i]->result = went_well ? name : NULL;
  }
  free((void *)named);
  return went_well;
}

static int by_path(const void *a, const void *b) {
  return strcmp(((const input *)a)->text, ((const input *)b)->text);
}

/* The inputs are sorted, to be searched: the batch is over. */
static bool write_order(command *c, const mlfront_files *sorted, output *list) {
  qsort(c->inputs, c->input_count, sizeof *c->inputs, by_path);
  for (size_t i = 0; i < sorted->count; i++) {
    const input *in = bsearch(&(input){.text = sorted->items[i]->path}, c->inputs, c->input_count,
                              sizeof *c->inputs, by_path);
    const char *name = in && in->result ? in->result + strlen(c->result_folder) : NULL;
    if (name && output_write(list, name, strlen(name)))
      output_write(list, "\n", 1);
  }
  return output_close(list, true);
}

/* ---- The whole check ---- */

typedef struct expansion {
  const command *given;
  command command; /* the same, with files for folders */
  const char **paths;
  mlfront *checker;
  report report;
  ruling ruling; /* of the search */
} expansion;

static bool write_findings(void *data, mlfront_channel channel, const char *bytes, size_t length) {
  expansion *e = data;
  fingerprint f = channel == MLFRONT_MESSAGES ? latest_fingerprint(e->checker) : (fingerprint){0};
  return !admits(&e->report, &e->ruling, NO_INPUT, f) ||
         write_through(e->report.results, channel, bytes, length);
}

static mlfront_files *find_files(expansion *e) {
  e->ruling = (ruling){0};
  mlfront_set_writer(e->checker, write_findings, e);
  mlfront_files *files = mlfront_find_files(e->checker, e->paths, e->given->input_count);
  if (!files)
    complain("out of memory");
  return files;
}

static mlfront_status write_link_order(expansion *e) {
  hide_counter(&e->report.progress);
  (void)mlfront_set_option(e->checker, "sort", NULL);
  mlfront_files *sorted = find_files(e);
  char *name = NULL;
  if (asprintf(&name, "%slink-order", e->command.result_folder) < 0)
    name = NULL;
  output list;
  bool went_well = name && sorted && sorted->status == MLFRONT_ACCEPTED &&
                   output_open(&list, name) && write_order(&e->command, sorted, &list);
  free(name);
  mlfront_free_files(sorted);
  return went_well ? MLFRONT_ACCEPTED : MLFRONT_TROUBLE;
}

static bool take_files(command *c, const mlfront_files *files) {
  c->inputs = calloc(files->count + 1, sizeof *c->inputs);
  if (!c->inputs)
    return complain("out of memory");
  for (; c->input_count < files->count; c->input_count++) {
    const mlfront_file *file = files->items[c->input_count];
    c->inputs[c->input_count] = (input){INPUT_FILE, file->path, .unit = file->unit};
  }
  mark_runs(c);
  if (c->result_folder && mkdir(c->result_folder, NEW_FOLDER_MODE) && errno != EEXIST)
    return complain("cannot make the folder %s: %s", c->result_folder, strerror(errno));
  return !c->result_folder || name_results(c, files) || complain("out of memory");
}

static mlfront_status check_found(expansion *e, const mlfront_files *files) {
  command *c = &e->command;
  if (!take_files(c, files))
    return MLFRONT_TROUBLE;
  e->report.progress.total = files->count;
  mlfront_status status = worse(files->status, check_batch(c, e->checker, &e->report));
  if (c->result_folder && status == MLFRONT_ACCEPTED)
    status = write_link_order(e);
  print_summary(&e->report.progress, status);
  return status;
}

mlfront_status check_folders(const command *c, mlfront *m, output *results) {
  expansion e = {c, *c, (const char **)calloc(c->input_count, sizeof *e.paths), .checker = m};
  e.command.inputs = NULL;
  e.command.input_count = 0;
  e.report = (report){results, {.command = &e.command}, start_progress()};
  for (size_t i = 0; e.paths && i < c->input_count; i++)
    e.paths[i] = c->inputs[i].text;
  mlfront_files *files = e.paths ? find_files(&e) : NULL;
  mlfront_status status = MLFRONT_TROUBLE;
  if (files)
    status = c->only_sorts ? files->status : check_found(&e, files);
  for (size_t i = 0; i < e.command.input_count; i++)
    free(e.command.inputs[i].result);
  free(e.command.inputs);
  free((void *)e.paths);
  free_repeats(&e.report.repeats);
  mlfront_free_files(files);
  return status;
}
