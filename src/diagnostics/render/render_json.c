/* A diagnostic as one JSON object on one line. The members are named like those of mlfront.h. */
#include "diagnostics/render/render_parts.h"

static void put_json_string(buffer *out, const char *text) {
  put_char(out, '"');
  for (const char *end = text + strlen(text); text < end;) {
    character c = read_character(text, end);
    text += c.length;
    if (c.code == '"' || c.code == '\\' || c.code == '\n')
      put_format(out, "\\%c", c.code == '\n' ? 'n' : (char)c.code);
    else if (is_control(c.code))
      put_format(out, "\\u%04x", c.code);
    else
      put_shown(out, c.code);
  }
  put_char(out, '"');
}

static void put_span(buffer *out, context *ctx, span loc) {
  source *src = source_at(ctx, loc.start);
  if (!src) {
    put_string(out, "\"span\":null");
    return;
  }
  position start = source_position(ctx, src, loc.start);
  position end = source_position(ctx, src, loc.end);
  put_string(out, "\"span\":{\"file\":");
  put_json_string(out, src->name);
  put_format(out,
             ",\"start_line\":%u,\"start_column\":%u,\"end_line\":%u,\"end_column\":%u"
             ",\"start_offset\":%llu,\"end_offset\":%llu",
             start.line, start.column, end.line, end.column,
             (unsigned long long)offset_in_file(src, loc.start),
             (unsigned long long)offset_in_file(src, loc.end));
  stated_line stated = source_stated_line(ctx, src, loc.start);
  if (stated.file != src->name || stated.line != start.line) {
    put_string(out, ",\"stated_file\":");
    put_json_string(out, stated.file);
    put_format(out, ",\"stated_line\":%u", stated.line);
  }
  put_char(out, '}');
}

/* An element of a list, with a span and one text: a note or an edit. */
static void put_located(buffer *out, context *ctx, uint32_t index, span loc, const char *key,
                        const char *text) {
  put_string(out, index ? ",{" : "{");
  put_span(out, ctx, loc);
  put_format(out, ",\"%s\":", key);
  put_json_string(out, text);
  put_char(out, '}');
}

static void put_fix(buffer *out, context *ctx, const fix *f) {
  put_string(out, "{\"message\":");
  put_json_string(out, message_text(ctx->arena, f->message));
  put_string(out, ",\"edits\":[");
  FOR_EACH (i, f->edits)
    put_located(out, ctx, i, f->edits.items[i].loc, "replacement", f->edits.items[i].replacement);
  put_string(out, "]}");
}

void render_json(buffer *out, context *ctx, const diagnostic *d) {
  static const char severities[][8] = {"warning", "error", "trouble"};
  put_format(out, "{\"severity\":\"%s\",", severities[d->severity]);
  if (d->warning)
    put_format(out, "\"warning\":%d,\"warning_name\":\"%s\",", d->warning, d->warning_name);
  else
    put_string(out, "\"warning\":null,\"warning_name\":null,");
  put_span(out, ctx, d->loc);
  put_string(out, ",\"message\":");
  put_json_string(out, message_text(ctx->arena, d->message));
  put_string(out, ",\"notes\":[");
  FOR_EACH (i, d->notes)
    put_located(out, ctx, i, d->notes.items[i].loc, "message",
                message_text(ctx->arena, d->notes.items[i].message));
  put_string(out, "],\"fixes\":[");
  FOR_EACH (i, d->fixes) {
    put_string(out, i ? "," : "");
    put_fix(out, ctx, &d->fixes.items[i]);
  }
  put_format(out, "],\"name\":\"%s\"", kind_name(ctx->arena, d->message->kind));
  if (d->alert) {
    put_string(out, ",\"alert\":");
    put_json_string(out, d->alert);
  }
  FOR_EACH (i, d->alternatives) {
    put_string(out, i ? "," : ",\"alternatives\":[");
    put_fix(out, ctx, &d->alternatives.items[i]);
  }
  put_string(out, d->alternatives.count ? "]}\n" : "}\n");
}
