/* Runs the parser over a source: whole, item by item, or going on after errors. */
#include "syntax/parse/parse.h"

#include "grammar/ocaml.tab.h"
#include "syntax/generator/generator.h"
#include "syntax/parse/recovery.h"
#include "syntax/parse/tokens.h"

/* An item is reduced by default, even before a token that cannot follow it. It is then the faulty
 * one, and the error comes next. */
static bool ends_well(const parser *p, span loc) {
  token next = p->scanner.last;
  return next.loc.start < loc.end || next.kind == TOK_EOF || next.kind == TOK_DOUBLE_SEMI ||
         starts_item(next.kind) || next.kind == TOK_HASH || next.loc.start >= p->limit;
}

void deliver_item(parser *p, span loc, item *it) {
  if (!ends_well(p, loc) || (p->mend && may_be_cut_short(p, loc)))
    return;
  p->settled = loc.end;
  p->follows_item = true;
  p->take(p->data, it);
}

void deliver_phrase_end(parser *p, span loc) {
  if (p->holds_items)
    return;
  p->settled = loc.end;
  p->follows_item = false;
  if (p->end_phrase)
    p->end_phrase(p->data, loc);
}

/* Parses from p->settled to the end. */
static void run_parser(void *data) {
  parser *p = data;
  p->selector = p->kind == SOURCE_INTERFACE ? TOK_INTERFACE : TOK_IMPLEMENTATION;
  scanner_open(&p->scanner, p->ctx->arena, p->src, p->settled);
  p->follows_item = p->holds_items = false;
  ocaml_parse(p);
}

static parser new_parser(context *ctx, source *src, source_kind kind, span loc, arena *tree,
                         item_fn take, void *data) {
  return (parser){.ctx = ctx,
                  .tree = tree,
                  .src = src,
                  .kind = kind,
                  .settled = loc.start,
                  .limit = loc.end,
                  .take = take,
                  .data = data};
}

static span whole_of(const source *src) {
  return (span){src->base, UINT32_MAX};
}

static bool is_mended(parser *p, diagnostic *error) {
  stumble at = {error, {p->settled, UINT32_MAX}, p->scanner.last.loc.start, p->follows_item};
  uint32_t next = p->mend ? p->mend(p->data, at) : 0;
  p->settled = next ? next : p->settled;
  return next != 0;
}

/* Items that were held back in vain are parsed again, and then handed over. */
static void run_recovering(parser *p) {
  diagnostic *error = attempt(p->ctx, run_parser, p);
  if (!error)
    return;
  recovery state = start_recovery(p);
  for (int errors = 0; error;) {
    bool is_news = !follows_from_earlier_error(&state, p);
    bool is_dealt_with = is_news && is_mended(p, error);
    if (!is_dealt_with && p->holds_items)
      error = attempt(p->ctx, run_parser, p);
    if (!error)
      return;
    if (is_news && !is_dealt_with)
      report(p->ctx, error);
    if (!is_dealt_with)
      p->take(p->data, skip_faulty_item(&state, p));
    errors += is_news;
    error = errors < SYNTAX_ERROR_LIMIT ? attempt(p->ctx, run_parser, p) : NULL;
  }
}

static item_list translate(source *src, arena *tree) {
  return (src->generator->is_lexer ? translate_lexer : translate_grammar)(src, tree);
}

static void translate_each_item(context *ctx, source *src, item_fn take, void *data) {
  item_list items = translate(src, ctx->arena);
  FOR_EACH (i, items)
    take(data, items.items[i]);
}

void parse_and_mend(context *ctx, source *src, source_kind kind, arena *tree, item_fn take,
                    mend_fn mend, void *data) {
  parser p = new_parser(ctx, src, kind, whole_of(src), tree, take, data);
  p.mend = mend;
  ctx->at = (span){src->base, src->base};
  if (src->generator)
    translate_each_item(ctx, src, take, data);
  else
    run_recovering(&p);
}

void parse_each_item_at(context *ctx, source *src, source_kind kind, span loc, arena *tree,
                        item_fn take, void *data) {
  parser p = new_parser(ctx, src, kind, loc, tree, take, data);
  run_recovering(&p);
}

/* ---- Whole files ---- */

typedef struct harvest {
  arena *tree;
  item_list items;
  phrase_list phrases;
} harvest;

static void keep_item(void *data, item *it) {
  harvest *h = data;
  VEC_PUSH(h->tree, h->items, it);
}

item_list parse_items_at(context *ctx, source *src, source_kind kind, span loc, arena *tree) {
  harvest h = {.tree = tree};
  parser p = new_parser(ctx, src, kind, loc, tree, keep_item, &h);
  run_parser(&p);
  return h.items;
}

item_list parse_implementation(context *ctx, source *src, arena *tree) {
  if (src->generator)
    return translate(src, tree);
  return parse_items_at(ctx, src, SOURCE_IMPLEMENTATION, whole_of(src), tree);
}

item_list parse_interface(context *ctx, source *src, arena *tree) {
  return parse_items_at(ctx, src, SOURCE_INTERFACE, whole_of(src), tree);
}

/* ---- Toplevel scripts ---- */

static void keep_phrase(void *data, span end) {
  harvest *h = data;
  if (h->items.count)
    VEC_PUSH(h->tree, h->phrases,
             (phrase){.items = h->items, .loc = span_join(h->items.items[0]->loc, end)});
  h->items = (item_list){0};
}

phrase_list parse_phrases(context *ctx, source *src, arena *tree) {
  harvest h = {.tree = tree};
  parser p = new_parser(ctx, src, SOURCE_IMPLEMENTATION, whole_of(src), tree, keep_item, &h);
  p.end_phrase = keep_phrase;
  for (diagnostic *d; (d = attempt(ctx, run_parser, &p));) {
    span loc = skip_faulty_phrase(&p);
    if (h.items.count)
      loc.start = h.items.items[0]->loc.start;
    VEC_PUSH(tree, h.phrases, (phrase){.loc = loc, .error = d, .stuck = p.scanner.last.loc.start});
    h.items = (item_list){0};
  }
  keep_phrase(&h, (span){p.settled, p.settled});
  return h.phrases;
}

bool ends_phrase(context *ctx, const char *text, size_t length) {
  if (length > SOURCE_LIMIT)
    return true; /* so that it is refused at once */
  arena *scratch = arena_create(ctx);
  source src = {.text = arena_alloc(scratch, length + 2), .length = (uint32_t)length, .base = 1};
  if (length)
    memcpy(src.text, text, length);
  scanner s;
  int last = TOK_EOF;
  scanner_open(&s, scratch, &src, src.base);
  while (next_token(&s).kind != TOK_EOF)
    last = s.last.kind;
  arena_release(scratch);
  return last == TOK_DOUBLE_SEMI;
}
