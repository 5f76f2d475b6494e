/* Reading a META file by recursive descent, and evaluating its variables. */
#include "load/installed/meta.h"

#include "base/buffer.h"
#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/installed.def"

typedef struct meta_reader {
  context *ctx;
  const source *src;
  const char *at;
} meta_reader;

static span byte_at(const meta_reader *r, const char *at) {
  uint32_t offset = r->src->base + (uint32_t)(at - r->src->text);
  return (span){offset, offset + (*at != '\0')};
}

static _Noreturn void expected(const meta_reader *r, const char *what) {
  fail(r->ctx, byte_at(r, r->at), msg_malformed_meta(what));
}

static void skip_blanks(meta_reader *r) {
  while (*(r->at += strspn(r->at, " \t\r\n")) == '#')
    r->at += strcspn(r->at, "\n");
}

static bool accept(meta_reader *r, const char *token) {
  skip_blanks(r);
  bool is_there = !strncmp(r->at, token, strlen(token));
  r->at += is_there ? strlen(token) : 0;
  return is_there;
}

static const char *read_name(meta_reader *r, const char *prefix) {
  skip_blanks(r);
  size_t length = strspn(r->at, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.");
  if (!length)
    expected(r, "a name");
  r->at += length;
  return format_string(r->ctx->arena, "%s%.*s", prefix, (int)length, r->at - length);
}

static const char *read_string(meta_reader *r) {
  if (!accept(r, "\""))
    expected(r, "a string");
  buffer out = buffer_in(r->ctx->arena);
  for (; *r->at != '"'; r->at++) {
    r->at += *r->at == '\\';
    if (!*r->at)
      expected(r, "the end of the string");
    put_char(&out, *r->at);
  }
  r->at++;
  return buffer_string(&out);
}

static meta_entry read_entry(meta_reader *r, const char *variable) {
  meta_entry entry = {.variable = variable};
  if (accept(r, "(")) {
    do
      VEC_PUSH(r->ctx->arena, entry.predicates, read_name(r, accept(r, "-") ? "-" : ""));
    while (accept(r, ","));
    if (!accept(r, ")"))
      expected(r, "`,` or `)`");
  }
  entry.is_addition = accept(r, "+=");
  if (!entry.is_addition && !accept(r, "="))
    expected(r, "`=` or `+=`");
  entry.value = read_string(r);
  return entry;
}

static meta *read_package(meta_reader *r, unsigned depth);

/* Of two with one name, the first counts. */
static void read_subpackage(meta_reader *r, meta *parent, unsigned depth) {
  const symbol *name = intern_string(r->ctx, read_string(r));
  if (!accept(r, "("))
    expected(r, "`(`");
  limit_depth(r->ctx, byte_at(r, r->at - 1), depth);
  meta *m = read_package(r, depth);
  if (!map_get(&parent->subpackages, name))
    map_put(r->ctx->arena, &parent->subpackages, name, m);
}

/* The depth of the whole file is 0. */
static meta *read_package(meta_reader *r, unsigned depth) {
  meta *m = NEW(r->ctx->arena, meta);
  while (skip_blanks(r), depth ? !accept(r, ")") : r->at < r->src->text + r->src->length) {
    const char *start = r->at;
    const char *word = read_name(r, "");
    if (!strcmp(word, "package")) {
      read_subpackage(r, m, depth + 1);
    } else {
      VEC_PUSH(r->ctx->arena, m->entries, read_entry(r, word));
      m->weight += (size_t)(r->at - start);
    }
  }
  return m;
}

const meta *read_meta(budget *b, const source *src) {
  spend_on_file(b, NO_SPAN, src);
  return read_package(&(meta_reader){b->ctx, src, src->text + byte_order_mark_length(src)}, 0);
}

static bool applies(const meta_entry *entry, const char *variable) {
  FOR_EACH (i, entry->predicates) {
    bool is_negated = entry->predicates.items[i][0] == '-';
    const char *name = entry->predicates.items[i] + is_negated;
    bool holds = !strcmp(name, "byte") || !strcmp(name, "mt") || !strcmp(name, "mt_posix");
    if (holds == is_negated)
      return false;
  }
  return !strcmp(entry->variable, variable);
}

/* The first assignment with the most predicates, and then every addition. */
const char *meta_value(arena *a, const meta *m, const char *variable) {
  const meta_entry *best = NULL;
  FOR_EACH (i, m->entries) {
    const meta_entry *entry = &m->entries.items[i];
    bool is_better = !best || entry->predicates.count > best->predicates.count;
    if (!entry->is_addition && is_better && applies(entry, variable))
      best = entry;
  }
  buffer out = buffer_in(a);
  put_string(&out, best ? best->value : "");
  FOR_EACH (i, m->entries)
    if (m->entries.items[i].is_addition && applies(&m->entries.items[i], variable))
      put_format(&out, " %s", m->entries.items[i].value);
  return best || out.length ? buffer_string(&out) : NULL;
}
