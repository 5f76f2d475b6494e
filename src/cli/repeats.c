/* Which diagnostics have been shown. Short of memory, it forgets, and they are repeated. */
#include "cli/repeats.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static file_id identify(const char *name) {
  struct stat status;
  return stat(name, &status) ? (file_id){0} : (file_id){status.st_dev, status.st_ino};
}

#define FNV_BASIS 0xcbf29ce484222325

/* FNV-1a */
static uint64_t mix(uint64_t hash, const void *bytes, size_t length) {
  for (size_t i = 0; i < length; i++)
    hash = (hash ^ ((const unsigned char *)bytes)[i]) * 0x100000001b3;
  return hash;
}

/* A library is missing once, however many stanzas name it. */
static bool is_tied_to_place(const mlfront_diagnostic *d) {
  return d->span && strcmp(d->name, "library-missing") != 0;
}

static uint64_t mix_place(uint64_t hash, file_id file, const mlfront_span *span) {
  hash = file.inode ? mix(hash, &file.inode, sizeof file.inode)
                    : mix(hash, span->file, strlen(span->file));
  return mix(hash, &span->start_offset, sizeof span->start_offset);
}

fingerprint latest_fingerprint(const mlfront *m) {
  fingerprint f = {.number = mlfront_diagnostic_count(m)};
  if (!f.number)
    return f;
  const mlfront_diagnostic *d = mlfront_diagnostic_at(m, f.number - 1);
  f.severity = d->severity;
  f.hash = mix(FNV_BASIS, d->message, strlen(d->message));
  if (is_tied_to_place(d)) {
    f.file = identify(d->span->file);
    f.hash = mix_place(f.hash, f.file, d->span);
  }
  f.hash |= 1; /* 0 is a free place in the table */
  return f;
}

static bool is_among(file_id file, const file_id *files, size_t count) {
  for (size_t i = 0; file.inode && i < count; i++)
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

static uint64_t *place_of(uint64_t *table, size_t capacity, uint64_t hash) {
  size_t i = (hash >> 1) % capacity;
  while (table[i] && table[i] != hash)
    i = (i + 1) % capacity;
  return &table[i];
}

static bool make_room(repeats *r) {
  if (2 * r->shown_count < r->capacity)
    return true;
  size_t capacity = 2 * r->capacity + 63;
  uint64_t *table = calloc(capacity, sizeof *table);
  if (!table)
    return false;
  for (size_t i = 0; i < r->capacity; i++)
    if (r->shown[i])
      *place_of(table, capacity, r->shown[i]) = r->shown[i];
  free(r->shown);
  r->shown = table;
  r->capacity = capacity;
  return true;
}

/* Notes it, and says whether it had been shown before. */
static bool was_shown(repeats *r, uint64_t hash) {
  if (!make_room(r))
    return false;
  uint64_t *place = place_of(r->shown, r->capacity, hash);
  bool was_there = *place;
  r->shown_count += !was_there;
  *place = hash;
  return was_there;
}

bool is_repeat(repeats *r, size_t input_index, fingerprint f) {
  if (input_index == NO_INPUT || (!r->inputs && !identify_inputs(r)))
    return was_shown(r, f.hash);
  const file_id *rest = r->inputs + input_index;
  bool is_own = is_among(f.file, rest, 1) || r->command->inputs[input_index].kind != INPUT_FILE;
  if (!is_own && r->capacity && *place_of(r->shown, r->capacity, f.hash))
    return true;
  if (!is_own && f.severity != MLFRONT_ACCEPTED && rest->inode &&
      is_among(f.file, rest, r->command->input_count - input_index))
    return true;
  was_shown(r, f.hash);
  return false;
}

void free_repeats(repeats *r) {
  free(r->inputs);
  free(r->shown);
}
