/* Running seeded random terms under the course options. A batch of terms shares one job: a thread
 * for each run would take longer than the runs. */
#ifndef TESTS_COURSE_BENCH_H
#define TESTS_COURSE_BENCH_H

#include "course/course.h"
#include "course_terms.h"
#include "emit/ir.h"
#include "load/builtin/library.h"
#include "verify/verify.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

#undef fail /* cmocka's */

enum { TERM_COUNT = 10000, BATCH = 125 };

typedef struct calculus {
  unsigned notation;
  course_lang lang;
  course_system system;
  value_restriction restriction;
} calculus;

typedef struct bench {
  generator generator;
  calculus language;
  typer *typer;
  context *ctx;
  source *term;
  void (*check_term)(struct bench *b);
  unsigned instances, refusals, undecided, compared;
  unsigned well_typed, polymorphic, beyond_constraints, values, dumps;
} bench;

typedef struct run {
  bench *bench;
  course_options options;
  buffer out;
  const char *output, *error;
  severity status;
} run;

static void run_course(void *data) {
  run *r = data;
  bench *b = r->bench;
  const tunit *unit = course_run(b->typer, &r->options, b->term, &r->out);
  if (!unit)
    return;
  write_ir(sexp_writer(b->ctx, &r->out), b->typer->types, unit);
  const char *dump = arena_copy(b->ctx->arena, r->out.bytes, r->out.length);
  verify_dump(b->ctx, dump_in_memory("dump", dump, r->out.length), &r->out);
  b->dumps++;
}

static run run_with(bench *b, course_options options) {
  options.lang = b->language.lang;
  options.system = b->language.system;
  options.restriction = b->language.restriction;
  options.has_restriction = true;
  run r = {.bench = b, .options = options, .out = buffer_in(b->ctx->arena)};
  const diagnostic *failure = attempt(b->ctx, run_course, &r);
  r.output = buffer_string(&r.out);
  r.error = failure ? message_text(b->ctx->arena, failure->message) : "";
  r.status = failure ? failure->severity : SEVERITY_WARNING;
  return r;
}

static void require(bool holds, const run *r, const char *property) {
  const course_options *o = &r->options;
  if (holds)
    return;
  print_error("Not so: %s (notation %d, system %d, restriction %d, algorithm %d)\n%s\n%s%s\n",
              property, o->lang, o->system, o->restriction, o->algo, r->bench->term->text,
              r->output, r->error);
  abort_job(r->bench->ctx, JOB_FAILED);
}

static void check_batch(void *data) {
  bench *b = data;
  b->typer = typer_create(b->ctx);
  library_create(b->typer);
  b->generator.notation = b->language.notation;
  for (int i = 0; i < BATCH; i++) {
    const char *text = random_term(&b->generator);
    b->term = source_add(b->ctx, "term", text, strlen(text));
    b->check_term(b);
  }
}

static void run_batch(bench *b, calculus l) {
  b->language = l;
  b->ctx = context_create();
  assert_non_null(b->ctx);
  job_end end = run_job(b->ctx, check_batch, b);
  context_destroy(b->ctx);
  assert_int_equal(end, JOB_DONE);
}

#endif
