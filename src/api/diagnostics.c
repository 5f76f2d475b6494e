/* Diagnostics on their way out: as text to the writer, and as data for the caller. */
#include "api/checker.h"

#include "diagnostics/sink.h"

static const mlfront_diagnostic out_of_memory = {
    .severity = MLFRONT_TROUBLE, .message = "Out of memory", .name = "out-of-memory"};

const mlfront_span *export_span(context *ctx, span loc) {
  source *src = source_at(ctx, loc.start);
  if (!src)
    return NULL;
  position start = source_position(ctx, src, loc.start);
  position end = source_position(ctx, src, loc.end);
  stated_line stated = source_stated_line(ctx, src, loc.start);
  mlfront_span *out = NEW(ctx->arena, mlfront_span);
  *out = (mlfront_span){src->name,
                        start.line,
                        start.column,
                        end.line,
                        end.column,
                        offset_in_file(src, loc.start),
                        offset_in_file(src, loc.end),
                        stated.file,
                        stated.line};
  return out;
}

static const mlfront_note *export_note(context *ctx, const note *n) {
  mlfront_note *out = NEW(ctx->arena, mlfront_note);
  *out = (mlfront_note){export_span(ctx, n->loc), message_text(ctx->arena, n->message)};
  return out;
}

static const mlfront_fix *export_fix(context *ctx, const fix *f) {
  const mlfront_edit **edits = NEW_ARRAY(ctx->arena, const mlfront_edit *, f->edits.count);
  FOR_EACH (i, f->edits) {
    mlfront_edit *e = NEW(ctx->arena, mlfront_edit);
    *e = (mlfront_edit){export_span(ctx, f->edits.items[i].loc), f->edits.items[i].replacement};
    edits[i] = e;
  }
  mlfront_fix *out = NEW(ctx->arena, mlfront_fix);
  *out = (mlfront_fix){message_text(ctx->arena, f->message), f->edits.count, edits};
  return out;
}

static const mlfront_fix **export_fixes(context *ctx, const fix *fixes, uint32_t count) {
  const mlfront_fix **out = NEW_ARRAY(ctx->arena, const mlfront_fix *, count);
  for (uint32_t i = 0; i < count; i++)
    out[i] = export_fix(ctx, &fixes[i]);
  return out;
}

static const mlfront_diagnostic *export_diagnostic(context *ctx, const diagnostic *d) {
  const mlfront_note **notes = NEW_ARRAY(ctx->arena, const mlfront_note *, d->notes.count);
  FOR_EACH (i, d->notes)
    notes[i] = export_note(ctx, &d->notes.items[i]);
  mlfront_diagnostic *out = NEW(ctx->arena, mlfront_diagnostic);
  *out = (mlfront_diagnostic){.severity = (mlfront_status)d->severity,
                              .warning = d->warning,
                              .warning_name = d->warning_name,
                              .span = export_span(ctx, d->loc),
                              .message = message_text(ctx->arena, d->message),
                              .note_count = d->notes.count,
                              .notes = notes,
                              .fix_count = d->fixes.count,
                              .fixes = export_fixes(ctx, d->fixes.items, d->fixes.count),
                              .alternative_count = d->alternatives.count,
                              .alternatives =
                                  export_fixes(ctx, d->alternatives.items, d->alternatives.count),
                              .alert = d->alert,
                              .name = kind_name(ctx->arena, d->message->kind)};
  return out;
}

/* The first error decides the status: later ones may follow from it. */
void publish(mlfront *m) {
  context *ctx = m->work->ctx;
  buffer *messages = &m->work->channels[MLFRONT_MESSAGES].text;
  diagnostic_list pending = take_reported(ctx);
  buffer_flush(results(m));
  FOR_EACH (i, pending) {
    if (!m->drops_diagnostics)
      VEC_PUSH(ctx->arena, m->outcome.diagnostics, export_diagnostic(ctx, pending.items[i]));
    if (m->outcome.status == MLFRONT_ACCEPTED)
      m->outcome.status = (mlfront_status)pending.items[i]->severity;
    if (m->write)
      render_diagnostic(messages, ctx, pending.items[i], m->settings.rendering);
    buffer_flush(messages);
  }
}

void give_up(mlfront *m) {
  const char *message = out_of_memory_text(m->settings.rendering);
  m->outcome.lacks_memory = true;
  m->outcome.status = MLFRONT_TROUBLE;
  if (m->write && !m->outcome.writer_failed)
    m->write(m->write_data, MLFRONT_MESSAGES, message, strlen(message));
}

void mlfront_keep_diagnostics(mlfront *m, bool keep) {
  m->drops_diagnostics = !keep;
}

size_t mlfront_diagnostic_count(const mlfront *m) {
  return m->outcome.diagnostics.count + m->outcome.lacks_memory;
}

const mlfront_diagnostic *mlfront_diagnostic_at(const mlfront *m, size_t index) {
  if (index < m->outcome.diagnostics.count)
    return m->outcome.diagnostics.items[index];
  return index < mlfront_diagnostic_count(m) ? &out_of_memory : NULL;
}
