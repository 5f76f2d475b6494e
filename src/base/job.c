/* Finding a stack for a job, as large as the system grants: one that the caller's thread switches
 * to, or that of a new thread, or else the caller's own. A smaller stack only lowers the depth at
 * which guard_depth gives up. */
#define _GNU_SOURCE /* NOLINT: for pthread_getattr_np */
#include "base/context.h"

#include <pthread.h>
#include <sys/resource.h>
#ifdef __EMSCRIPTEN__
#include <emscripten/stack.h>
#endif

#if defined(__SANITIZE_THREAD__)
#define THREAD_SANITIZER
#elif defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define THREAD_SANITIZER
#endif
#endif

/* Other C libraries lack swapcontext or discourage it, and it confuses the sanitizers. */
#if defined(__GLIBC__) && !defined(ADDRESS_SANITIZER) && !defined(THREAD_SANITIZER)
#define CAN_SWITCH_STACKS
#include <sys/mman.h>
#include <ucontext.h>
#endif

/* Mapped lazily: a job pays only for the depth that it reaches. */
#ifdef ADDRESS_SANITIZER
#define LARGEST_STACK ((size_t)1024 << 20)
#else
#define LARGEST_STACK ((size_t)256 << 20)
#endif
#define SMALLEST_STACK ((size_t)1 << 20)

/* Room for the calls between two guards, and for a thread's own data. */
#define STACK_MARGIN ((size_t)2 << 20)

/* The limit on work. The base is for short programs whose huge types fill the memory first. */
enum { BASE_STEPS = 500000000, STEPS_PER_BYTE = 500 };

typedef struct job {
  context *ctx;
  job_fn work;
  void *data;
  size_t stack_size;
  job_end outcome;
  int64_t extra_steps;
} job;

static void *run_here(void *data) {
  job *j = data;
  context *ctx = j->ctx;
  jmp_buf on_abort;
  size_t margin = j->stack_size < 2 * STACK_MARGIN ? j->stack_size / 2 : STACK_MARGIN;
  ctx->stack_floor = (uintptr_t)__builtin_frame_address(0) - (j->stack_size - margin);
  ctx->steps_left = j->extra_steps;
  ctx->steps_granted = 0;
  ctx->on_abort = &on_abort;
  if (setjmp(on_abort))
    j->outcome = ctx->aborted;
  else
    j->outcome = attempt(ctx, j->work, j->data) ? JOB_FAILED : JOB_DONE;
  ctx->on_abort = NULL;
  ctx->on_failure = NULL;
  ctx->cleanups = NULL;
  ctx->stack_floor = 0;
  return NULL;
}

/* Under a tight `ulimit -v`, most of the address space is left to the arenas. */
static size_t affordable_stack(size_t size) {
  struct rlimit space;
  if (!getrlimit(RLIMIT_AS, &space))
    while (size > space.rlim_cur / 4 && size > 2 * STACK_MARGIN)
      size /= 2;
  return size;
}

static bool run_on_thread(job *j) {
  pthread_attr_t attributes;
  pthread_t thread;
  if (pthread_attr_init(&attributes))
    return false;
  bool started = !pthread_attr_setstacksize(&attributes, j->stack_size) &&
                 !pthread_create(&thread, &attributes, run_here, j);
  pthread_attr_destroy(&attributes);
  if (started)
    pthread_join(thread, NULL);
  return started;
}

#ifdef CAN_SWITCH_STACKS
/* makecontext passes only ints, so the job's address comes in halves. */
static void run_at_address(unsigned high, unsigned low) {
  run_here((job *)(uintptr_t)((uint64_t)high << 32 | low)); /* NOLINT(performance-no-int-to-ptr) */
}

static bool switch_to(char *stack, job *j) {
  ucontext_t caller;
  ucontext_t callee;
  uint64_t address = (uintptr_t)j;
  if (getcontext(&callee))
    return false;
  callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = j->stack_size};
  callee.uc_link = &caller;
  makecontext(&callee, (void (*)(void))run_at_address, 2, (unsigned)(address >> 32),
              (unsigned)address);
  return !swapcontext(&caller, &callee);
}

static bool run_on_mapped_stack(job *j) {
  enum { FENCE = 1 << 16 }; /* below the stack, and out of bounds */
  char *fence =
      mmap(NULL, FENCE + j->stack_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
  if (fence == MAP_FAILED)
    return false;
  bool has_run = !mprotect(fence + FENCE, j->stack_size, PROT_READ | PROT_WRITE) &&
                 switch_to(fence + FENCE, j);
  munmap(fence, FENCE + j->stack_size);
  return has_run;
}
#else
static bool run_on_mapped_stack(job *j) {
  (void)j;
  return false;
}
#endif

/* How far the calling thread's stack can still grow; 0 if the system does not tell. */
static size_t stack_left(void) {
  char *lowest = NULL;
#if defined(__EMSCRIPTEN__)
  lowest = (char *)emscripten_stack_get_end();
#elif defined(__APPLE__)
  pthread_t self = pthread_self();
  lowest = (char *)pthread_get_stackaddr_np(self) - pthread_get_stacksize_np(self);
#elif defined(__linux__)
  pthread_attr_t attributes;
  size_t size = 0;
  if (!pthread_getattr_np(pthread_self(), &attributes)) {
    pthread_attr_getstack(&attributes, (void **)&lowest, &size);
    pthread_attr_destroy(&attributes);
  }
#endif
  size_t left = lowest ? (size_t)((char *)__builtin_frame_address(0) - lowest) : 0;
  return left < LARGEST_STACK ? left : LARGEST_STACK;
}

static bool run_on_new_stack(job *j, size_t wanted) {
  for (j->stack_size = affordable_stack(wanted); j->stack_size >= 2 * STACK_MARGIN;
       j->stack_size /= 4)
    if ((j->ctx->stays_on_thread && run_on_mapped_stack(j)) || run_on_thread(j))
      return true;
  return false;
}

job_end run_job(context *ctx, job_fn work, void *data) {
  job j = {ctx, work, data, .outcome = JOB_NO_STACK};
  ctx->at = NO_SPAN;
  ctx->memory_limit = MEMORY_LIMIT; /* an inner job may have raised it */
  if (run_on_new_stack(&j, LARGEST_STACK))
    return j.outcome;
  j.stack_size = stack_left();
  if (j.stack_size >= SMALLEST_STACK)
    run_here(&j);
  return j.outcome;
}

job_end run_inner_job(context *ctx, job_fn work, void *data, uint64_t input_size) {
  enum { ROOM_PER_BYTE = 32, STACK_UNIT = 1 << 20 };
  size_t most = SIZE_MAX / 2 / ROOM_PER_BYTE;
  size_t room = ROOM_PER_BYTE * (input_size < most ? (size_t)input_size : most);
  if (room > ctx->memory_limit)
    ctx->memory_limit = room;
  const context outer = *ctx;
  job j = {ctx, work, data, .extra_steps = STEPS_PER_BYTE * (int64_t)input_size};
  ctx->cleanups = NULL;
  if (room <= LARGEST_STACK || !run_on_new_stack(&j, room / STACK_UNIT * STACK_UNIT)) {
    j.stack_size = (uintptr_t)__builtin_frame_address(0) - outer.stack_floor;
    run_here(&j);
  }
  ctx->on_abort = outer.on_abort;
  ctx->on_failure = outer.on_failure;
  ctx->cleanups = outer.cleanups;
  ctx->stack_floor = outer.stack_floor;
  return j.outcome;
}

void check_limits(context *ctx) {
  if (ctx->steps_left >= 0)
    abort_job(ctx, JOB_TOO_DEEP);
  const source *last = ctx->sources.count ? VEC_LAST(ctx->sources) : NULL;
  int64_t bytes = last ? (int64_t)last->base + last->length : 0; /* of all the sources */
  int64_t earned = BASE_STEPS + STEPS_PER_BYTE * bytes;
  if (earned <= ctx->steps_granted)
    abort_job(ctx, JOB_TOO_LONG);
  ctx->steps_left = earned - ctx->steps_granted;
  ctx->steps_granted = earned;
}
