/* From the settings to the passes that they ask for. */
#include "api/checker.h"

#include "diagnostics/kinds/course.def"
#include "diagnostics/kinds/driver.def"
#include "diagnostics/kinds/lower.def"
#include "typing/frame.h"
#include "verify/verify.h"

static course_goal course_goal_of(const settings *s) {
  if (s->dparse || s->parse_only)
    return s->dparse ? COURSE_DPARSE : COURSE_PARSE_ONLY;
  if (wants_tree(s))
    return COURSE_TREE;
  return s->action == ACTION_SIGNATURE || s->action == ACTION_TOPLEVEL ? COURSE_TYPES
                                                                       : COURSE_CHECK;
}

static void publish_phrase(void *checker) {
  publish(checker);
}

static void run_course(mlfront *m, const course_options *options, source *src) {
  const tunit *unit = NULL;
  if (m->settings.action == ACTION_DEPEND || m->settings.action == ACTION_FIX)
    fail(m->work->ctx, NO_SPAN, msg_not_for_courses());
  if (m->settings.action == ACTION_CORE)
    fail(m->work->ctx, NO_SPAN, msg_core_of_course());
  typer *t = typer_of(m);
  arena_reset(t->tree);
  if (options->history)
    course_top(t, options, src, results(m), publish_phrase, m);
  else
    unit = course_run(t, options, src, results(m));
  m->outcome.has_quit = options->history && options->history->has_quit;
  if (unit)
    write_trees(m, unit);
}

static void run_unit(mlfront *m, source *src) {
  const verdict *v = judge_input(m, src, m->outcome.is_of_file);
  diagnostic *excuse = v->fault ? project_input_at(m, m->outcome.path).excuse : NULL;
  if (excuse)
    fail_with(m->work->ctx, excuse);
  if (v->fault && has_other_dialects(m, v))
    m->outcome.refusal = v;
  else
    conclude(m, v);
}

static void run_claim(mlfront *m, source *src) {
  unit_frame frame;
  if (m->settings.action != ACTION_CHECK && m->settings.action != ACTION_TOPLEVEL)
    fail(m->work->ctx, NO_SPAN, msg_claim_with_result());
  typer *t = enter_unit(&frame, typer_of(m), NULL);
  start_unit(m->work->units, unit_of_input(search_of(m), src->name), t);
  open_flagged_modules(t, src);
  course_claim(t, m->settings.course.claim, src, results(m));
  leave_frame(t);
}

static void run_ocaml(mlfront *m, source *src) {
  const settings *s = &m->settings;
  if ((s->parse_only || s->dparse) && s->action == ACTION_TOPLEVEL)
    parse_script(m, src);
  else if (s->parse_only || s->dparse || s->action == ACTION_DEPEND)
    parse_and_write(m, src);
  else if (s->course.claim)
    run_claim(m, src);
  else if (s->action == ACTION_TOPLEVEL)
    run_toplevel(m, src);
  else
    run_unit(m, src);
}

void run_action(mlfront *m, source *input) {
  context *ctx = m->work->ctx;
  const settings *s = &m->settings;
  course_options course = s->course;
  course.goal = course_goal_of(s);
  if (s->action == ACTION_TOPLEVEL && course.goal == COURSE_TYPES)
    course.history = &m->work->course_history;
  input->stated = stated_kind_of(s, input->name);
  if (!s->has_lang && !input->stated)
    course.lang = course_lang_of_file(input->name);
  if (!m->work->syntax)
    m->work->syntax = arena_create(ctx);
  ctx->at = (span){input->base, input->base};
  note_lacking_warnings(ctx, NO_SPAN, s->asked_for);
  m->settings.asked_for = (warning_set){0};
  if (s->action == ACTION_CHECK_IR)
    verify_dump(ctx, dump_in_memory(input->name, input->text, input->length), results(m));
  else if (s->action == ACTION_UNIFY)
    course_unify(ctx, &course, input, results(m));
  else if (s->action == ACTION_INHABIT)
    course_inhabit(ctx, &course, input, results(m));
  else if (course_applies(&course))
    run_course(m, &course, input);
  else
    run_ocaml(m, input);
}
