/* A file of dumps: each goes to its checker, within limits that grow with the file, and a fault
 * gets its place in the text. */
#include "verify/verify.h"

#include "diagnostics/render/render_parts.h"
#include "verify/core/program.h"
#include "verify/tree.h"

typedef struct file_check {
  dump_file dump;
  arena *memory, *scratch;
  buffer *out;
} file_check;

static void copy_bytes(const void *bytes, uint64_t offset, char *into, size_t count) {
  if (count)
    memcpy(into, (const char *)bytes + offset, count);
}

dump_text dump_in_memory(const char *name, const char *bytes, size_t size) {
  return (dump_text){name, size, copy_bytes, bytes};
}

/* `place` counts from 1 among the dumps of the file. */
static void verify_one(file_check *f, dump_outline outline, uint32_t place) {
  buffer verdict = buffer_in(f->memory);
  bool is_core = outline.whole->word == W_mlfront_core;
  (is_core ? vf_verify_core : vf_verify_tree)(&f->dump, outline, f->memory, f->scratch, &verdict);
  put_shown_text(f->out, f->dump.text.name, -1);
  if (place > 1 || !outline.is_last)
    put_format(f->out, ", dump %u", place);
  put_format(f->out, ": %s", buffer_string(&verdict));
}

static void verify_all(void *data) {
  file_check *f = data;
  dump_outline outline = {0};
  for (uint32_t place = 1; !outline.is_last; place++) {
    arena_reset(f->memory);
    outline = vf_next_dump(&f->dump);
    verify_one(f, outline, place);
  }
}

static void rescan(void *dump) {
  vf_rescan(dump);
}

void verify_dump(context *ctx, dump_text text, buffer *out) {
  file_check f = {{.ctx = ctx, .text = text}, arena_borrow(ctx), arena_borrow(ctx), out};
  vf_open_reader(&f.dump);
  job_end end = run_inner_job(ctx, verify_all, &f, text.size);
  arena_return(f.scratch);
  arena_return(f.memory);
  /* A damaged parenthesis or quote in the tree misleads the search for the tables, so a fault of
   * the text comes before any other. */
  if (end == JOB_FAILED)
    attempt(ctx, rescan, &f.dump);
  vf_close_reader(&f.dump);
  if (end == JOB_DONE)
    return;
  ctx->at = vf_quote(&f.dump);
  if (end != JOB_FAILED)
    abort_job(ctx, end);
  ctx->failure->loc = ctx->at;
  fail_with(ctx, ctx->failure);
}
