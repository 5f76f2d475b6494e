/* Which files have had an error shown. Short of memory, it forgets, and errors are repeated. */
#include "cli/repeats.h"

#include <stdlib.h>
#include <sys/stat.h>

static file_id identify(const char *name) {
  struct stat status;
  return stat(name, &status) ? (file_id){0} : (file_id){status.st_dev, status.st_ino};
}

file_id file_at_fault(const mlfront *m) {
  const mlfront_diagnostic *d = mlfront_diagnostic_at(m, mlfront_diagnostic_count(m) - 1);
  return d && d->severity != MLFRONT_ACCEPTED && d->span ? identify(d->span->file) : (file_id){0};
}

static bool is_among(file_id file, const file_id *files, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (files[i].device == file.device && files[i].inode == file.inode)
      return true;
  return false;
}

static bool identify_inputs(repeats *r) {
  const command *c = r->command;
  r->inputs = calloc(c->input_count, sizeof *r->inputs);
  for (size_t i = 0; r->inputs && i < c->input_count; i++)
    if (c->inputs[i].kind == INPUT_FILE)
      r->inputs[i] = identify(c->inputs[i].text);
  return r->inputs;
}

static void remember(repeats *r, file_id file) {
  file_id *shown = realloc(r->shown, (r->shown_count + 1) * sizeof *shown);
  if (!shown)
    return;
  r->shown = shown;
  r->shown[r->shown_count++] = file;
}

bool is_repeat(repeats *r, size_t input_index, file_id at_fault) {
  if (!at_fault.inode || (!r->inputs && !identify_inputs(r)))
    return false;
  const file_id *rest = r->inputs + input_index;
  bool was_shown = is_among(at_fault, r->shown, r->shown_count);
  if (!is_among(at_fault, rest, 1) &&
      (was_shown || is_among(at_fault, rest, r->command->input_count - input_index)))
    return true;
  if (!was_shown)
    remember(r, at_fault);
  return false;
}

void free_repeats(repeats *r) {
  free(r->inputs);
  free(r->shown);
}
