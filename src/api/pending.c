/* Stand-ins that let the command link until src/course has its code. */
#include "course/course.h"

#define WEAK __attribute__((weak))
#pragma GCC diagnostic ignored "-Wunused-parameter"

WEAK course_lang course_lang_of_file(const char *name) {
  return LANG_OCAML;
}

WEAK bool course_applies(const course_options *options) {
  return options->lang != LANG_OCAML;
}

WEAK const tunit *course_run(typer *t, const course_options *options, source *program,
                             buffer *out) {
  fail(t->ctx, SEVERITY_TROUBLE, NO_SPAN, "The course notations are not supported");
}

WEAK void course_unify(context *ctx, const course_options *options, source *equations,
                       buffer *out) {
  fail(ctx, SEVERITY_TROUBLE, NO_SPAN, "-unify is not supported");
}

WEAK void course_inhabit(context *ctx, const course_options *options, source *wanted, buffer *out) {
  fail(ctx, SEVERITY_TROUBLE, NO_SPAN, "-inhabit is not supported");
}
