/* Giving -check-ir a file or a stream, which may be far larger than a source can be. */
#include "api/checker.h"

#include "diagnostics/kinds/verify.def"
#include "load/source/files.h"
#include "verify/verify.h"

#include <errno.h>
#include <sys/stat.h>

/* A pipe cannot be read twice, so it is held in blocks. It may never end, so that has a limit.
 * The blocks are much smaller than an arena's chunks, so that they fill those. */
enum { BLOCK = 1 << 13, MOST_BLOCKS = (1 << 30) / BLOCK };

typedef struct saved_input {
  context *ctx;
  const char *name;
  FILE *stream;
  off_t start; /* of the text in a regular file */
  VEC(const char *) blocks;
} saved_input;

static void read_from_file(const void *data, uint64_t offset, char *into, size_t count) {
  const saved_input *in = data;
  if (fseeko(in->stream, in->start + (off_t)offset, SEEK_SET))
    fail_to_read(in->ctx, in->name, NO_SPAN, errno);
  if (fread(into, 1, count, in->stream) != count)
    fail_to_read(in->ctx, in->name, NO_SPAN, ferror(in->stream) ? errno : EIO);
}

static void read_from_blocks(const void *data, uint64_t offset, char *into, size_t count) {
  const saved_input *in = data;
  for (size_t done = 0, part = 0; done < count; done += part) {
    size_t skipped = (size_t)((offset + done) % BLOCK);
    part = count - done < BLOCK - skipped ? count - done : BLOCK - skipped;
    memcpy(into + done, in->blocks.items[(offset + done) / BLOCK] + skipped, part);
  }
}

static uint64_t hold_stream(saved_input *in, arena *memory) {
  uint64_t size = 0;
  while (!feof(in->stream)) {
    if (in->blocks.count == MOST_BLOCKS)
      fail(in->ctx, NO_SPAN, msg_ir_pipe_too_long(in->name));
    char *block = arena_alloc(memory, BLOCK);
    VEC_PUSH(memory, in->blocks, block);
    size += fread(block, 1, BLOCK, in->stream);
    if (ferror(in->stream))
      fail_to_read(in->ctx, in->name, NO_SPAN, errno);
  }
  return size;
}

typedef struct held_memory {
  cleanup release;
  arena *arena;
} held_memory;

static void release_memory(cleanup *self) {
  arena_return(((held_memory *)self)->arena);
}

void check_saved_stream(mlfront *m, const char *name, FILE *stream) {
  context *ctx = m->work->ctx;
  saved_input in = {ctx, name, stream, .start = ftello(stream)};
  struct stat status;
  if (!fstat(fileno(stream), &status) && S_ISREG(status.st_mode) && in.start >= 0 &&
      in.start < status.st_size) {
    uint64_t size = (uint64_t)(status.st_size - in.start);
    verify_dump(ctx, (dump_text){name, size, read_from_file, &in}, results(m));
    return;
  }
  held_memory held = {.arena = arena_borrow(ctx)};
  push_cleanup(ctx, &held.release, release_memory);
  uint64_t size = hold_stream(&in, held.arena);
  verify_dump(ctx, (dump_text){name, size, read_from_blocks, &in}, results(m));
  pop_cleanup(ctx);
}

void check_saved_file(mlfront *m, const char *path) {
  open_file open;
  check_saved_stream(m, path, open_to_read(m->work->ctx, &open, path, NO_SPAN));
  pop_cleanup(m->work->ctx);
}
