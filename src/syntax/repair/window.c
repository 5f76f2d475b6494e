/* Scanning tokens with their columns, and editing them. */
#include "syntax/repair/window.h"

#include "base/buffer.h"
#include "grammar/ocaml.tab.h"
#include "syntax/parse/tokens.h"

enum { TAB_STOP = 8, LAST_COLUMN = 1000 };

/* ---- Scanning ---- */

window *open_window(arena *a, source *src, source_kind kind, span extent) {
  window *w = NEW(a, window);
  *w = (window){a, src, kind, extent, .measured = extent.start};
  while (w->measured > src->base && extent.start - w->measured < LAST_COLUMN &&
         *source_text(src, w->measured - 1) != '\n')
    w->measured--;
  w->stance.starts_line = true;
  scanner_open(&w->scanner, a, src, extent.start);
  return w;
}

static void measure_up_to(window *w, uint32_t offset) {
  stance *s = &w->stance;
  for (; w->measured < offset; w->measured++) {
    char c = *source_text(w->src, w->measured);
    if (c == '\n')
      *s = (stance){.starts_line = true};
    else if (s->column < LAST_COLUMN)
      s->column += c == '\t' ? TAB_STOP - s->column % TAB_STOP : 1;
  }
  if (s->starts_line)
    s->indentation = s->column;
}

static lexeme scan_lexeme(window *w) {
  lexeme t = {0};
  symbol *name = NULL;
  t.kind = scan_token(&w->scanner, &name);
  t.loc = w->scanner.last.loc;
  t.name = has_name(t.kind) ? name : NULL;
  measure_up_to(w, t.loc.start);
  if (t.loc.start >= w->extent.end || t.kind == TOK_EOF)
    return (lexeme){TOK_EOF, {t.loc.start, t.loc.start}, .stance.starts_line = true};
  t.stance = w->stance;
  measure_up_to(w, t.loc.end);
  w->stance.starts_line = false;
  return t;
}

const lexeme *scan_up_to(window *w, uint32_t index) {
  while (w->tokens.count <= index && !(w->tokens.count && VEC_LAST(w->tokens).kind == TOK_EOF))
    VEC_PUSH(w->arena, w->tokens, scan_lexeme(w));
  return &VEC_LAST(w->tokens);
}

uint32_t index_at(window *w, uint32_t offset) {
  uint32_t index = 0;
  while (lexeme_at(w, index)->loc.start < offset && kind_at(w, index) != TOK_EOF)
    index++;
  return index;
}

bool is_glued(window *w, uint32_t index) {
  return index && lexeme_at(w, index - 1)->loc.end == lexeme_at(w, index)->loc.start;
}

bool is_at_margin(window *w, uint32_t index) {
  stance here = lexeme_at(w, index)->stance;
  return here.starts_line && here.column <= lexeme_at(w, 0)->stance.indentation;
}

/* ---- Edits of tokens ---- */

span place_of(window *w, const token_edit *e) {
  if (e->removed)
    return span_join(lexeme_at(w, e->at)->loc, lexeme_at(w, e->at + e->removed - 1)->loc);
  if (e->leads || e->at)
    return lexeme_at(w, e->leads ? e->at : e->at - 1)->loc;
  return (span){w->extent.start - (w->extent.start > w->src->base), w->extent.start};
}

static span replaced_by(window *w, const token_edit *e) {
  span place = place_of(w, e);
  uint32_t offset = e->leads ? place.start : place.end;
  return e->removed ? place : (span){offset, offset};
}

static const char *spelling_of(const token_edit *e) {
  return e->spelling ? e->spelling : token_name(e->kind);
}

lexeme put_by(window *w, const token_edit *e) {
  lexeme t = {e->kind, replaced_by(w, e), NULL, spelling_of(e), lexeme_at(w, e->at)->stance};
  size_t marks = e->kind == TOK_LABEL; /* on each side of its name */
  if (e->spelling)
    t.name = intern(w->arena->ctx, e->spelling + marks, strlen(e->spelling) - 2 * marks);
  if (!e->removed && !e->leads && e->at)
    t.stance = lexeme_at(w, e->at - 1)->stance;
  t.stance.starts_line &= e->removed > 0;
  return t;
}

lexeme_list edited_tokens(window *w, arena *a, token_edit_list edits, uint32_t end) {
  lexeme_list out;
  uint32_t next = 0;
  VEC_RESERVE(a, out, end + edits.count + 1);
  for (uint32_t i = 0; i <= edits.count; i++) {
    token_edit e = i < edits.count ? edits.items[i] : (token_edit){.at = end};
    for (; next < e.at; next++)
      out.items[out.count++] = *lexeme_at(w, next);
    next += e.removed;
    if (e.kind != TOK_EOF)
      out.items[out.count++] = put_by(w, &e);
  }
  uint32_t last = lexeme_at(w, end)->loc.start;
  out.items[out.count++] = (lexeme){.kind = TOK_EOF, .loc = {last, last}};
  return out;
}

uint32_t apply_edits(window *w, token_edit_list edits) {
  uint32_t end = VEC_LAST(edits).at + VEC_LAST(edits).removed;
  lexeme_at(w, end);
  lexeme last = VEC_LAST(w->tokens);
  uint32_t rest = w->tokens.count - end;
  w->tokens = edited_tokens(w, w->arena, edits, w->tokens.count - 1);
  VEC_LAST(w->tokens) = last;
  return w->tokens.count - rest;
}

/* ---- Edits of the text ---- */

static bool is_among(char c, const char *characters) {
  return c && strchr(characters, c);
}

/* Whether two tokens are written with a space between them, given the characters that meet. */
static bool wants_space(char left, char right) {
  if (!left || !right || is_among(left, " \t\r\n") || is_among(right, " \t\r\n"))
    return false;
  if (is_among(left, "([."))
    return is_among(right, "*|<>@%");
  return is_among(left, "*|>;") || !is_among(right, ")];,");
}

static span with_its_blanks(const source *src, span loc) {
  span wider = loc;
  while (wider.start > src->base && *source_text(src, wider.start - 1) == ' ')
    wider.start--;
  bool is_first = wider.start == src->base || is_among(*source_text(src, wider.start - 1), "\t\n");
  if (!is_first)
    return wider;
  loc.end += (uint32_t)strspn(source_text(src, loc.end), " ");
  return loc;
}

edit text_edit(window *w, const token_edit *e) {
  span loc = replaced_by(w, e);
  if (e->spelling)
    return (edit){loc, e->spelling};
  if (e->kind == TOK_EOF)
    loc = with_its_blanks(w->src, loc);
  const char *before = loc.start > w->src->base ? source_text(w->src, loc.start - 1) : "";
  char after = *source_text(w->src, loc.end);
  if (e->kind == TOK_EOF)
    return (edit){loc, wants_space(*before, after) ? " " : ""};
  const char *text = spelling_of(e);
  bool space_before = wants_space(*before, *text);
  bool space_after = wants_space(text[strlen(text) - 1], after);
  return (edit){loc, format_string(w->arena->ctx->arena, "%s%s%s", space_before ? " " : "", text,
                                   space_after ? " " : "")};
}
