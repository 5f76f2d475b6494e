/* The life of a context, and unwinding. */
#include "base/context.h"

#include <stdlib.h>

context *context_create(void) {
  context *ctx = calloc(1, sizeof *ctx);
  if (ctx) {
    ctx->arena = &ctx->first_arena;
    ctx->arena->ctx = ctx;
    ctx->memory_limit = MEMORY_LIMIT;
    ctx->language = ANY_LANGUAGE;
  }
  return ctx;
}

void context_destroy(context *ctx) {
  if (!ctx)
    return;
  for (arena *a = ctx->arena->sibling; a; a = a->sibling)
    arena_release(a);
  arena_release(ctx->arena);
  release_blocks(&ctx->pool);
  free(ctx);
}

typedef struct handler {
  jmp_buf landing;
  const cleanup *cleanups; /* those that a failure leaves in place */
} handler;

diagnostic *attempt(context *ctx, job_fn work, void *data) {
  handler own;
  handler *outer = ctx->on_failure;
  own.cleanups = ctx->cleanups;
  ctx->on_failure = &own;
  if (setjmp(own.landing)) {
    ctx->on_failure = outer;
    return ctx->failure;
  }
  work(data);
  ctx->on_failure = outer;
  return NULL;
}

void fail_with(context *ctx, diagnostic *d) {
  while (ctx->cleanups != ctx->on_failure->cleanups)
    pop_cleanup(ctx);
  ctx->failure = d;
  longjmp(ctx->on_failure->landing, 1);
}

void abort_job(context *ctx, job_end why) {
  for (cleanup *c = ctx->cleanups; c; c = c->outer)
    if (c->is_release)
      c->run(c);
  ctx->aborted = why;
  longjmp(*ctx->on_abort, 1);
}
