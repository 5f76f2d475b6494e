/* Source texts and places in them. The sources of a context share one range of offsets, so a span
 * alone tells its file. Offset 0 belongs to none: a zeroed span means "nowhere". */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/vec.h"

#include <stdbool.h>

typedef struct span {
  uint32_t start, end; /* the end is excluded */
} span;

#define NO_SPAN ((span){0, 0})

/* What -impl or -intf has said of a source. Otherwise its name tells. */
typedef enum stated_kind { KIND_UNSTATED, STATED_IMPLEMENTATION, STATED_INTERFACE } stated_kind;

/* `# 12 "lexer.mll"`: the next line is to be called line 12 of that file. */
typedef struct line_directive {
  uint32_t offset, line;
  const char *file;
} line_directive;

/* What comes before a source that is only an excerpt of its file. */
typedef struct omitted_text {
  uint64_t bytes;
  uint32_t lines, columns; /* whole lines, and then a part of one */
} omitted_text;

typedef struct source {
  const char *name;
  char *text; /* the bytes as given, then NUL bytes: flex, which scans in place, needs two */
  uint32_t length;
  uint32_t base;             /* the offset of text[0] */
  VEC(uint32_t) line_starts; /* indices into `text`, filled on first use */
  uint32_t last_line;        /* that a position was asked for */
  omitted_text omitted;
  stated_kind stated;
  bool is_builtin;                         /* it is a part of mlfront, and no file */
  bool is_made_up;                         /* a provider wrote it, and only calls it a file */
  const struct generator_input *generator; /* how a .mll or a .mly becomes OCaml; else NULL */
  VEC(line_directive) directives;          /* those that have been scanned, in order */
  bool has_oddities;                       /* a scan has met something that may deserve a warning */
} source;

/* Lines count from 1. Columns are bytes from 0, after the byte-order mark if there is one. */
typedef struct position {
  uint32_t line, column;
} position;

/* So many zero bytes follow the text of a registered source, which can then be read in blocks. */
enum { SOURCE_PADDING = 32 };

/* Registers a copy of the text. */
source *source_add(context *ctx, const char *name, const char *text, size_t length);

/* Registers a source whose `length` bytes of text the caller then fills in. */
source *source_reserve(context *ctx, const char *name, size_t length);

/* The source that holds an offset; NULL for offset 0. */
source *source_at(const context *ctx, uint32_t offset);

/* 3 if the text starts with that of UTF-8, else 0. */
uint32_t byte_order_mark_length(const source *src);
position source_position(context *ctx, source *src, uint32_t offset);

/* A directive may be met again, or before one that precedes it. */
void source_add_directive(context *ctx, source *src, line_directive met);

/* The file and the line that the directives give to an offset. */
typedef struct stated_line {
  const char *file;
  uint32_t line;
} stated_line;

stated_line source_stated_line(context *ctx, source *src, uint32_t offset);

/* A line without its line ending. `line` must exist. */
span source_line(context *ctx, source *src, uint32_t line);

static inline const char *source_text(const source *src, uint32_t offset) {
  return src->text + (offset - src->base);
}

static inline uint64_t offset_in_file(const source *src, uint32_t offset) {
  return src->omitted.bytes + (offset - src->base);
}

static inline span span_join(span first, span last) {
  return (span){first.start, last.end};
}

static inline bool span_contains(span outer, span inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}

#endif
