/* From guesses to an error and its repairs. */
#include "explain/mend/choice.h"

#include "base/buffer.h"
#include "diagnostics/kinds/slips.def"

static const char *written(window *w, const guess *g) {
  span loc = place_of(w, g->edits.items);
  const char *text = source_text(w->src, loc.start);
  size_t line = strcspn(text, "\r\n"), length = loc.end - loc.start;
  return format_string(w->arena, "`%.*s`", (int)(line < length ? line : length), text);
}

/* What the first edit puts, with an insertion that goes right after it. */
static const char *meant(window *w, const guess *g) {
  const token_edit *e = g->edits.items;
  bool goes_on = g->edits.count > 1 && !e[1].removed && e[1].at == e->at + e->removed;
  return format_string(w->arena, "`%s%s%s`", put_by(w, e).spelling, goes_on ? " " : "",
                       goes_on ? put_by(w, &e[1]).spelling : "");
}

static message advice_for(window *w, const guess *g) {
  switch (g->sort) {
  case GUESS_INSERT:
  case GUESS_HOLE:
    break;
  case GUESS_DELETE:
    return msg_remove_token(written(w, g));
  case GUESS_REPLACE:
    return msg_replace_token(meant(w, g), written(w, g));
  case GUESS_CAPITAL:
  case GUESS_SMALL_LETTER:
  case GUESS_HYPHEN:
    return msg_rename_throughout(meant(w, g), written(w, g), g->edits.count == 1);
  case GUESS_CONSTRUCTOR_ARGUMENTS:
    return msg_enclose_arguments(g->edits.count == 2);
  case GUESS_BRANCH:
    return msg_enclose_branch();
  case GUESS_COMMENT:
    return msg_enclose_comment(g->edits.count == 1);
  case GUESS_QUOTES:
    return msg_use_double_quotes();
  }
  return msg_insert_token(meant(w, g));
}

static message error_for(window *w, const guess *g, const message *prefix, bool is_sure) {
  switch (g->sort) {
  case GUESS_INSERT:
    break;
  case GUESS_HOLE:
    return msg_unfinished_text(prefix);
  case GUESS_DELETE:
    return msg_extra_token(prefix, written(w, g), is_sure);
  case GUESS_REPLACE:
    return msg_wrong_token(prefix, written(w, g), is_sure, meant(w, g));
  case GUESS_CAPITAL:
  case GUESS_SMALL_LETTER:
    return msg_wrong_case(prefix, g->sort == GUESS_CAPITAL);
  case GUESS_HYPHEN:
    return msg_hyphen_in_name(prefix);
  case GUESS_CONSTRUCTOR_ARGUMENTS:
    return msg_constructor_arguments_apart(prefix);
  case GUESS_BRANCH:
    return msg_statements_before_else(prefix);
  case GUESS_COMMENT:
    return msg_foreign_comment(prefix);
  case GUESS_QUOTES:
    return msg_string_in_single_quotes(prefix);
  }
  return msg_missing_token(prefix, meant(w, g), is_sure, g->edits.items[0].leads);
}

void add_alternatives(window *w, diagnostic *d, choice best) {
  context *ctx = w->arena->ctx;
  for (uint32_t i = 0; i < best.count && d->alternatives.count < MOST_ALTERNATIVES; i++) {
    const guess *g = best.items[i].guess;
    if (g->sort == GUESS_HOLE)
      continue;
    fix f = {.message = keep_message(ctx, advice_for(w, g))};
    FOR_EACH (k, g->edits)
      VEC_PUSH(ctx->arena, f.edits, text_edit(w, &g->edits.items[k]));
    VEC_PUSH(ctx->arena, d->alternatives, f);
  }
}

diagnostic *word_choice(window *w, choice best, bool is_sure, bool is_syntax) {
  context *ctx = w->arena->ctx;
  const guess *g = best.items[0].guess;
  const message *prefix = is_syntax ? keep_message(ctx, msg_is_syntax()) : NULL;
  diagnostic *d =
      diagnostic_new(ctx, place_of(w, g->edits.items), error_for(w, g, prefix, is_sure));
  add_alternatives(w, d, best);
  return d;
}
