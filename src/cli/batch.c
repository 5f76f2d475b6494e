/* Several inputs on several threads. Each thread has its own checker and takes the next run of
 * inputs that is free. What an input prints is held back while any before it is unfinished.
 *
 * The users of a unit with weak variables fix them for each other. So that the result does not
 * depend on the threads, one further checker takes all such inputs, in their order. */
#define _GNU_SOURCE /* NOLINT: for sched_getaffinity */
#include "cli/run.h"

#include "cli/complain.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* The address space that a checker may want: its limit of memory, and its stack. */
#define SPACE_PER_THREAD ((rlim_t)1800 << 20)

typedef struct piece {
  struct piece *next;
  mlfront_channel channel;
  fingerprint fingerprint; /* of a message */
  size_t length;
  char bytes[];
} piece;

typedef struct held_output {
  struct batch *batch;
  const mlfront *checker;
  piece *first, *last;
  ruling ruling;
  bool is_complete, lacks_memory;
  bool needs_order; /* it has used weak variables, and waits for the batch's own checker */
  mlfront_status status;
} held_output;

typedef struct batch {
  const command *command;
  report *report;
  held_output *held; /* for each input */
  pthread_mutex_t lock;
  size_t taken, printed;
  mlfront *in_order; /* made on first use */
  mlfront_status status;
} batch;

static bool hold(held_output *h, mlfront_channel channel, const char *bytes, size_t length) {
  piece *p = malloc(sizeof *p + length);
  if (!p) {
    h->lacks_memory = true;
    return false;
  }
  *p = (piece){.channel = channel, .length = length};
  if (channel == MLFRONT_MESSAGES)
    p->fingerprint = latest_fingerprint(h->checker);
  memcpy(p->bytes, bytes, length);
  *(h->last ? &h->last->next : &h->first) = p;
  h->last = p;
  return true;
}

bool admits(report *r, ruling *last, size_t input_index, fingerprint f) {
  if (f.number && f.number != last->number) {
    *last = (ruling){f.number, !is_repeat(&r->repeats, input_index, f)};
    if (last->is_shown)
      count_diagnostic(&r->progress, f.severity);
  }
  if (f.number && !last->is_shown)
    return false;
  hide_counter(&r->progress);
  return true;
}

static void print_pieces(batch *b, held_output *h) {
  for (piece *p = h->first, *next = NULL; p; p = next) {
    next = p->next;
    if (!b->report->results->error &&
        admits(b->report, &h->ruling, (size_t)(h - b->held), p->fingerprint))
      write_through(b->report->results, p->channel, p->bytes, p->length);
    free(p);
  }
  h->first = h->last = NULL;
}

/* The writer of each input. The first that is unfinished need not wait. */
static bool write_in_order(void *data, mlfront_channel channel, const char *bytes, size_t length) {
  held_output *h = data;
  batch *b = h->batch;
  if (mlfront_shares_weak_variables(h->checker))
    return true;
  pthread_mutex_lock(&b->lock);
  bool went_well = hold(h, channel, bytes, length);
  if (h == &b->held[b->printed])
    print_pieces(b, h);
  went_well &= !b->report->results->error;
  pthread_mutex_unlock(&b->lock);
  return went_well;
}

static bool hold_all(void *data, mlfront_channel channel, const char *bytes, size_t length) {
  return hold(data, channel, bytes, length);
}

static void check_in_order(batch *b, held_output *h) {
  if (!b->in_order)
    b->in_order = new_checker(b->command);
  h->checker = b->in_order;
  h->status = b->in_order ? check_input(b->command, b->in_order, b->command->inputs[h - b->held],
                                        hold_all, h)
                          : MLFRONT_TROUBLE;
}

static void finish_input(batch *b, held_output *h) {
  if (h->needs_order)
    check_in_order(b, h);
  print_pieces(b, h);
  if (h->lacks_memory)
    complain("out of memory");
  b->status = worse(b->status, h->status);
}

static bool continues_run(const batch *b, size_t index) {
  return index < b->command->input_count && b->command->inputs[index].continues_run;
}

static held_output *take_run(batch *b) {
  if (b->taken == b->command->input_count)
    return NULL;
  held_output *first = &b->held[b->taken++];
  while (continues_run(b, b->taken))
    b->taken++;
  return first;
}

/* Hands in the input just checked, if any, and takes the next. NULL when there is none. */
static held_output *next_input(batch *b, held_output *done) {
  pthread_mutex_lock(&b->lock);
  if (done) {
    done->is_complete = true;
    count_file(&b->report->progress);
  }
  while (b->printed < b->taken && b->held[b->printed].is_complete)
    finish_input(b, &b->held[b->printed++]);
  held_output *next = NULL;
  if (!b->report->results->error)
    next = done && continues_run(b, (size_t)(done - b->held) + 1) ? done + 1 : take_run(b);
  pthread_mutex_unlock(&b->lock);
  return next;
}

static void work(batch *b, mlfront *m) {
  for (held_output *h = next_input(b, NULL); h; h = next_input(b, h)) {
    h->batch = b;
    h->checker = m;
    h->status = check_input(b->command, m, b->command->inputs[h - b->held], write_in_order, h);
    h->needs_order = mlfront_shares_weak_variables(m);
    if (h->needs_order)
      mlfront_reset(m);
  }
}

static void *helper(void *data) {
  batch *b = data;
  mlfront *m = new_checker(b->command);
  if (m)
    work(b, m);
  mlfront_free(m);
  return NULL;
}

static size_t core_count(void) {
#ifdef CPU_COUNT
  cpu_set_t allowed;
  if (!sched_getaffinity(0, sizeof allowed, &allowed))
    return (size_t)CPU_COUNT(&allowed);
#endif
  long online = sysconf(_SC_NPROCESSORS_ONLN);
  return online > 0 ? (size_t)online : 1;
}

/* Under `ulimit -v`, more threads would make inputs fail that pass one at a time. */
static size_t thread_count(const command *c) {
  size_t count = c->jobs ? (size_t)c->jobs : core_count();
  struct rlimit space;
  if (!getrlimit(RLIMIT_AS, &space) && space.rlim_cur / SPACE_PER_THREAD < count)
    count = space.rlim_cur < SPACE_PER_THREAD ? 1 : space.rlim_cur / SPACE_PER_THREAD;
  size_t runs = 1;
  for (size_t i = 1; i < c->input_count; i++)
    runs += !c->inputs[i].continues_run;
  return count < runs ? count : runs;
}

static mlfront_status check_in_turn(const command *c, mlfront *m, output *results) {
  mlfront_status status = MLFRONT_ACCEPTED;
  for (size_t i = 0; i < c->input_count && !results->error && !mlfront_has_quit(m); i++)
    status = worse(status, check_input(c, m, c->inputs[i], write_through, results));
  return status;
}

/* A thread that cannot be started leaves its share to the others. */
static void check_on_threads(batch *b, mlfront *m, pthread_t *helpers, size_t helper_count) {
  size_t started = 0;
  while (started < helper_count && !pthread_create(&helpers[started], NULL, helper, b))
    started++;
  work(b, m);
  while (started)
    pthread_join(helpers[--started], NULL);
}

mlfront_status check_batch(const command *c, mlfront *m, report *r) {
  size_t threads = thread_count(c);
  batch b = {.command = c, .report = r, .lock = PTHREAD_MUTEX_INITIALIZER};
  b.held = calloc(c->input_count, sizeof *b.held);
  pthread_t *helpers = calloc(threads, sizeof *helpers);
  if (b.held && helpers)
    check_on_threads(&b, m, helpers, threads - 1);
  else
    b.status = check_in_turn(c, m, r->results);
  mlfront_free(b.in_order);
  free(b.held);
  free(helpers);
  return b.status;
}

mlfront_status check_inputs(const command *c, mlfront *m, output *results) {
  if (c->is_toplevel || c->input_count < 2) {
    mlfront_keep_diagnostics(m, false); /* they serve only to leave out repeats */
    return check_in_turn(c, m, results);
  }
  report r = {.results = results, .repeats.command = c};
  mlfront_status status = check_batch(c, m, &r);
  free_repeats(&r.repeats);
  return status;
}
