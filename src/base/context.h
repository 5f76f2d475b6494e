/* What every pass shares: memory, names, sources, diagnostics, and the ways to give up.
 *
 * Work runs as a job, on a large stack of its own, so passes recurse plainly and call guard_depth.
 * `fail_with` unwinds to the nearest `attempt`, and runs the cleanups that it passes. `abort_job`
 * ends the whole job, and only gives back what the system lent. Neither leaks, because all memory
 * is in arenas. Contexts share nothing, so each thread can have one. */
#ifndef BASE_CONTEXT_H
#define BASE_CONTEXT_H

#include "base/arena.h"
#include "base/blocks.h"
#include "base/flags.h"
#include "base/source.h"
#include "base/symbol.h"

#include <setjmp.h>

#if defined(__SANITIZE_ADDRESS__)
#define ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ADDRESS_SANITIZER
#endif
#endif

#define MEMORY_LIMIT ((size_t)1536 << 20)
#define SOURCE_LIMIT ((size_t)256 << 20)

/* To base, a failure is only a pointer: see diagnostics/diagnostic.h. */
typedef struct diagnostic diagnostic;
typedef VEC(diagnostic *) diagnostic_list;

typedef enum job_end {
  JOB_DONE,
  JOB_FAILED, /* with ctx->failure */
  JOB_OUT_OF_MEMORY,
  JOB_NO_STACK,
  JOB_OVER_MEMORY_LIMIT,
  JOB_TOO_DEEP,
  JOB_TOO_LONG,
  JOB_SOURCE_TOO_LARGE,
  JOB_OUTPUT_REFUSED
} job_end;

/* What undoes a change of state, however the code that made it is left. It lives on that code's
 * stack, most often as the first member of what `run` needs. `run` must not fail. */
typedef struct cleanup {
  struct cleanup *outer;
  void (*run)(struct cleanup *self);
  bool is_release; /* it closes a file or the like, so an abort runs it too */
} cleanup;

struct context {
  arena *arena; /* lives as long as the context */
  symbol_table symbols;
  VEC(source *) sources;
  diagnostic_list reported;           /* only diagnostics/sink.c touches it */
  span at;                            /* what is being worked on, to locate a limit that is hit */
  const struct unsaved_text *unsaved; /* see load/source/unsaved.h */
  language language;
  unit_flags flags;     /* of the unit that is being read or typed */
  bool stays_on_thread; /* a job switches the stack of its caller's thread, if it can */

  arena first_arena;
  block_pool pool;
  size_t memory_used, memory_limit;
  uintptr_t stack_floor;
  int64_t steps_left, steps_granted; /* of this job; see guard_depth */
  arena *spare_arenas;
  uint32_t spare_count;
  cleanup *cleanups; /* the innermost */
  struct handler *on_failure;
  jmp_buf *on_abort;
  diagnostic *failure;
  job_end aborted;
};

typedef void (*job_fn)(void *data);

/* NULL when out of memory. */
context *context_create(void);
void context_destroy(context *ctx);

/* Runs `work` on a large stack and waits for it; where no thread can be made, on what is left of
 * the caller's stack. A failure that ends it is not reported.
 * After an abort, what the job was building must not be used again. */
job_end run_job(context *ctx, job_fn work, void *data);

/* Within a job, and not deep in it: a job on an input of that many bytes which is no source, and
 * may have any size. The limits on its memory, its stack and its steps grow with that size. */
job_end run_inner_job(context *ctx, job_fn work, void *data, uint64_t input_size);

/* Within a job: runs `work`, and returns NULL or the diagnostic that it failed with. */
diagnostic *attempt(context *ctx, job_fn work, void *data);

_Noreturn void fail_with(context *ctx, diagnostic *d);

static inline void push_cleanup(context *ctx, cleanup *c, void (*run)(cleanup *self)) {
  *c = (cleanup){ctx->cleanups, run, false};
  ctx->cleanups = c;
}

static inline void push_release(context *ctx, cleanup *c, void (*run)(cleanup *self)) {
  push_cleanup(ctx, c, run);
  c->is_release = true;
}

/* Runs the innermost cleanup. */
static inline void pop_cleanup(context *ctx) {
  cleanup *c = ctx->cleanups;
  ctx->cleanups = c->outer;
  c->run(c);
}

/* Ends the job at ctx->at, past every `attempt`. */
_Noreturn void abort_job(context *ctx, job_end why);

/* Ends the job if it is past a limit; else grants it the steps that its sources have earned. */
void check_limits(context *ctx);

/* In WebAssembly, calls pile up on a stack that the program cannot see, and only variables whose
 * address is taken are on the one that it can. So each function that guards has such a variable,
 * large enough to outweigh the others, and the visible stack counts the calls. */
#ifdef __EMSCRIPTEN__
#define GUARD_INLINE __attribute__((always_inline)) inline
#define STACK_POSITION(name) char name[1024]
#else
#define GUARD_INLINE inline
#define STACK_POSITION(name) void *name = __builtin_frame_address(0)
#endif

/* Every cycle of recursive calls whose depth the input controls passes through here, and so does
 * every loop that ends only if the program is well formed. Each passage is one step of the job. */
static GUARD_INLINE void guard_depth(context *ctx) {
  STACK_POSITION(here);
  if (__builtin_expect((uintptr_t)here < ctx->stack_floor || --ctx->steps_left < 0, 0))
    check_limits(ctx);
}

#endif
