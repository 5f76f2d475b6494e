/* Moving a toplevel session to an older version of OCaml. */
#include "api/session.h"

#include "diagnostics/kinds/driver.def"

/* Each try types the whole session again, so a long one with many faults gets only so many. */
enum { MOST_TRIES = 32 };

typedef struct move {
  mlfront *checker;
  const session *from;
  const diagnostic *fault;
  ocaml_version refusing;
  const session *to;
} move;

static void catch_up(void *data) {
  move *mv = data;
  mlfront *m = mv->checker;
  session *s = NULL;
  for (uint32_t i = 0; i < mv->from->scripts.count && !(s && s->has_ended); i++) {
    session_script script = mv->from->scripts.items[i];
    source *copy = import_source(m, script.source);
    if (!s) {
      mv->to = s = session_of(m, copy);
      *s = (session){.replaced = mv->from, .fault = mv->fault, .refusing = mv->refusing};
    }
    run_session_script(m, copy, script.is_file);
  }
}

/* The new workspace is the usual one from the start, because it may move on in its turn. */
static bool try_version(move *mv, language *asked) {
  mlfront *m = mv->checker;
  workspace *old = m->work;
  workspace *w = push_workspace(m, (dialect){asked->version, .prefers_library = false});
  if (!w)
    return false;
  mv->to = NULL;
  run_and_publish(m, w, catch_up, mv);
  m->work = old;
  if (mv->to && !mv->to->replaced)
    return true;
  asked->changes |= w->ctx->language.changes;
  pop_workspace(m);
  return false;
}

static bool move_to_older(mlfront *m, session *s, const diagnostic *fault) {
  language asked = m->work->ctx->language;
  move mv = {m, s, fault, asked.version, NULL};
  m->work->ctx->language.changes = 0;
  while (next_version_to_try(&asked, &asked.version) && s->moves_tried++ < MOST_TRIES)
    if (try_version(&mv, &asked))
      return true;
  return false;
}

static void announce_move(mlfront *m, const session *s) {
  context *ctx = m->work->ctx;
  diagnostic *d =
      diagnostic_new(ctx, NO_SPAN, msg_session_needs_version(version_name(ctx->language.version)));
  diagnostic_note(ctx, d, NO_SPAN,
                  msg_refused_by_version(version_name(s->refusing), s->fault->message));
  report(ctx, d);
}

bool settle_phrase(mlfront *m, session *s, const diagnostic *fault) {
  const session *goal = s->replaced;
  if (!goal && fault && fault->severity == SEVERITY_ERROR && move_to_older(m, s, fault)) {
    s->has_ended = true;
    return false;
  }
  bool has_caught_up = goal && s->passed == goal->passed && s->failed == goal->failed;
  ++*(fault ? &s->failed : &s->passed);
  if (has_caught_up && !fault) {
    s->replaced = NULL;
    announce_move(m, s);
  } else if (goal) {
    s->has_ended = s->passed > goal->passed || s->failed > goal->failed;
  }
  return !s->replaced;
}
