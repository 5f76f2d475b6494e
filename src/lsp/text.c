/* Editing texts, and converting places. A byte that is not UTF-8 counts as one character. */
#include "lsp/text.h"

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { LANDMARK_DISTANCE = 128, LONGEST_CHARACTER = 4, MOVES_PER_WALK = 32 };

bool is_in_name(char c) {
  return isalnum((unsigned char)c) || c == '_' || c == '\'' || (unsigned char)c >= 0x80;
}

/* An edit may also change what the bytes just before it mean. */
static void drop_landmarks_from(text *t, size_t offset) {
  while (t->landmark_count &&
         t->landmarks[t->landmark_count - 1].offset + LONGEST_CHARACTER > offset)
    t->landmark_count--;
}

void replace_bytes(text *t, size_t start, size_t end, const char *bytes, size_t length) {
  size_t tail = t->length - end;
  size_t room = t->length + length + 1;
  drop_landmarks_from(t, start);
  t->landmarks = reallocate(t->landmarks, (room / LANDMARK_DISTANCE + 2) * sizeof(place));
  t->bytes = reallocate(t->bytes, room);
  memmove(t->bytes + start + length, t->bytes + end, tail);
  memcpy(t->bytes + start, bytes, length);
  t->length = start + length + tail;
  t->bytes[t->length] = '\0';
  t->margin = start < t->margin ? 0 : t->margin;
  t->effort += tail / MOVES_PER_WALK;
}

void read_text(text *t, const char *path) {
  struct stat status;
  bool is_fit =
      !stat(path, &status) && S_ISREG(status.st_mode) && (size_t)status.st_size <= LONGEST_TEXT;
  FILE *file = is_fit ? fopen(path, "rb") : NULL;
  char *bytes = allocate(file ? (size_t)status.st_size : 0);
  replace_bytes(t, 0, t->length, bytes, file ? fread(bytes, 1, (size_t)status.st_size, file) : 0);
  t->margin = strncmp(t->bytes, "\xEF\xBB\xBF", 3) ? 0 : 3;
  free(bytes);
  if (file)
    (void)fclose(file);
}

void free_text(text *t) {
  free(t->bytes);
  free(t->landmarks);
  *t = (text){0};
}

/* Moves past one character. */
static void step(const text *t, place *p) {
  const char *at = t->bytes + p->offset;
  size_t length = (unsigned char)*at < 0x80 ? 1 : utf8_length(at, t->bytes + t->length);
  if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
    *p = (place){p->offset + 1, p->line + 1, 0};
  else
    *p = (place){p->offset + (length ? length : 1), p->line, p->character + (length == 4 ? 2 : 1)};
}

/* A goal is given by its offset or by its position, and has the other at its greatest. */
static bool is_before(place p, place goal) {
  return p.offset < goal.offset &&
         (p.line < goal.line || (p.line == goal.line && p.character < goal.character));
}

static void set_landmarks_up_to(text *t, place goal) {
  if (!t->landmark_count)
    t->landmarks[t->landmark_count++] = (place){t->margin, 0, 0};
  place p = t->landmarks[t->landmark_count - 1];
  while (is_before(p, goal) && p.offset + LANDMARK_DISTANCE < t->length) {
    for (size_t next = p.offset + LANDMARK_DISTANCE; p.offset < next;)
      step(t, &p);
    t->landmarks[t->landmark_count++] = p;
    t->effort += LANDMARK_DISTANCE;
  }
}

/* The last one before the goal, or else the first. */
static place landmark_for(text *t, place goal) {
  set_landmarks_up_to(t, goal);
  size_t found = 0;
  for (size_t after = t->landmark_count; after - found > 1;) {
    size_t middle = found + (after - found) / 2;
    *(is_before(t->landmarks[middle], goal) ? &found : &after) = middle;
  }
  return t->landmarks[found];
}

bool offset_of(text *t, const json_t *position, size_t *offset) {
  place goal = {t->length, -1, -1};
  json_unpack((json_t *)position, "{sIsI}", "line", &goal.line, "character", &goal.character);
  if (goal.line < 0 || goal.character < 0)
    return false;
  place p = landmark_for(t, goal);
  if (p.offset && t->bytes[p.offset - 1] == '\r' && t->bytes[p.offset] == '\n')
    p = (place){p.offset - 1, p.line, p.character - 1};
  while (is_before(p, goal) &&
         (p.line < goal.line || (t->bytes[p.offset] != '\n' && t->bytes[p.offset] != '\r')))
    step(t, &p);
  *offset = p.offset;
  return true;
}

bool offsets_of(text *t, const json_t *range, size_t *start, size_t *end) {
  return offset_of(t, member(range, "start"), start) && offset_of(t, member(range, "end"), end) &&
         *start <= *end;
}

json_t *position_json(text *t, size_t offset) {
  place goal = {offset < t->length ? offset : t->length, LLONG_MAX, LLONG_MAX};
  place p = landmark_for(t, goal);
  while (is_before(p, goal))
    step(t, &p);
  return json_pack("{sIsI}", "line", p.line, "character", p.character);
}

json_t *range_json(text *t, size_t start, size_t end) {
  return json_pack("{soso}", "start", position_json(t, start), "end", position_json(t, end));
}
