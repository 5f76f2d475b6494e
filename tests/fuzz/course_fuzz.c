/* Any text, in each notation of the courses; what stands before a "⊢" is its environment.
 * The algorithms must agree on the verdict, each typed tree must pass the checker, and a closed
 * term must not get stuck. The length of the text picks the system, the restriction and the format.
 */
#include "course/course.h"
#include "emit/ir.h"
#include "load/builtin/library.h"
#include "verify/verify.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct trial {
  context *ctx;
  const char *text;
  size_t size;
  typer *typer;
  source *input;
  course_options options;
  buffer out;
} trial;

static void require(bool holds, const trial *t, const char *property, const diagnostic *failure) {
  const course_options *o = &t->options;
  if (holds)
    return;
  (void)fprintf(stderr, "Not so: %s (notation %d, system %d, restriction %d, algorithm %d)\n%s\n",
                property, o->lang, o->system, o->restriction, o->algo,
                failure ? message_text(t->ctx->arena, failure->message) : "accepted");
  abort();
}

static bool is_trouble(const diagnostic *failure) {
  return failure && failure->severity == SEVERITY_TROUBLE;
}

static bool says(const trial *t, const diagnostic *failure, const char *words) {
  return strstr(message_text(t->ctx->arena, failure->message), words);
}

static void check_dump(void *data) {
  trial *t = data;
  const char *dump = arena_copy(t->ctx->arena, t->out.bytes, t->out.length);
  verify_dump(t->ctx, dump_in_memory("dump", dump, t->out.length), &t->out);
}

static void run_program(void *data) {
  trial *t = data;
  t->out.length = 0;
  const tunit *unit = course_run(t->typer, &t->options, t->input, &t->out);
  if (!unit)
    return;
  write_ir(sexp_writer(t->ctx, &t->out), t->typer->types, unit);
  const diagnostic *failure = attempt(t->ctx, check_dump, t);
  require(!failure || is_trouble(failure), t, "the typed tree is accepted", failure);
}

static const diagnostic *run_with(trial *t, course_options options) {
  t->options = options;
  return attempt(t->ctx, run_program, t);
}

static void check_reduction(trial *t, course_options o) {
  o.step = true;
  o.step_limit = 20;
  const diagnostic *failure = run_with(t, o);
  bool has_store = o.lang == LANG_OCAML || o.lang == LANG_MINIML;
  bool is_sound = !has_store || o.restriction != RESTRICTION_NONE;
  if (failure && is_sound && !o.environment)
    require(is_trouble(failure) || says(t, failure, "Run-time error"), t,
            "reduction keeps the type and is never stuck", failure);
}

/* J goes first, as its limit on work is the soonest reached. */
static void check_program(trial *t, course_options o) {
  o.algo = ALGO_J;
  o.goal = COURSE_TYPES;
  const diagnostic *verdict = run_with(t, o);
  if (is_trouble(verdict) || (verdict && says(t, verdict, "Syntax error")))
    return;
  for (int algo = ALGO_LEVELS; algo <= ALGO_CONSTRAINTS; algo++) {
    o.algo = algo;
    o.trace = verdict;
    o.goal = verdict ? COURSE_TYPES : COURSE_TREE;
    const diagnostic *failure = run_with(t, o);
    require(is_trouble(failure) || !failure == !verdict, t, "it agrees with J",
            failure ? failure : verdict);
  }
  if (verdict)
    return;
  o.goal = COURSE_TYPES;
  o.algo = t->size % (ALGO_CONSTRAINTS + 1);
  check_reduction(t, o);
  o.derive = DERIVE_TEXT + t->size % 3;
  o.trace = o.derive == DERIVE_TEXT;
  run_with(t, o);
}

static void run_unify(void *data) {
  trial *t = data;
  course_unify(t->ctx, &(course_options){.trace = true}, t->input, &t->out);
}

static void run_inhabit(void *data) {
  trial *t = data;
  course_inhabit(t->ctx, &(course_options){0}, t->input, &t->out);
}

static void check_text(void *data) {
  static const course_system systems[] = {SYSTEM_HM, SYSTEM_SIMPLE, SYSTEM_HM, SYSTEM_MONO,
                                          SYSTEM_HM};
  trial *t = data;
  const char *text = arena_string(t->ctx->arena, t->text, t->size);
  const char *turnstile = strstr(text, "⊢");
  size_t skipped = turnstile ? (size_t)(turnstile - text) + strlen("⊢") : 0;
  course_options o = {.system = systems[t->size % 5], .has_restriction = true};
  o.restriction = t->size / 3 % 3;
  o.environment = turnstile ? arena_string(t->ctx->arena, text, (size_t)(turnstile - text)) : NULL;
  t->typer = typer_create(t->ctx);
  library_create(t->typer);
  t->input = source_add(t->ctx, "input", text + skipped, t->size - skipped);
  t->out = buffer_in(t->ctx->arena);
  for (int lang = LANG_OCAML; lang <= LANG_SYSTEMF; lang++) {
    o.lang = lang;
    check_program(t, o);
  }
  attempt(t->ctx, run_unify, t);
  attempt(t->ctx, run_inhabit, t);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  trial t = {.ctx = context_create(), .text = size ? (const char *)data : "", .size = size};
  if (t.ctx)
    run_job(t.ctx, check_text, &t);
  context_destroy(t.ctx);
  return 0;
}
