/* On random text, the skimmer ends a comment, a string or a character where the scanner does. */
#include "base/buffer.h"
#include "syntax/outline/skim.h"
#include "syntax/parse/scanner.h"

#include "grammar/ocaml.tab.h"

#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

enum { ROUNDS = 40000, LONGEST = 9 };

static const char *const pieces[] = {"(*",
                                     "*)",
                                     "*)",
                                     "(",
                                     "*",
                                     ")",
                                     "\"",
                                     "\"",
                                     "'",
                                     "'",
                                     "'",
                                     "'\"'",
                                     "\\",
                                     "x",
                                     "X",
                                     "1",
                                     "_",
                                     " ",
                                     "\n",
                                     "\r",
                                     "n",
                                     "034",
                                     "{",
                                     "|",
                                     "}",
                                     "{|",
                                     "|}",
                                     "%",
                                     "#",
                                     "\t",
                                     "{x|",
                                     "|x}",
                                     "x22",
                                     "o042",
                                     "\xE9",
                                     "\xC3\xA9",
                                     "nearly a block"};

typedef struct property {
  context *ctx;
  const char *opener;
  const char *(*skim)(const char *at); /* NULL for a comment */
  /* The length of the thing that starts the source, by the scanner; 0 if it does not end. */
  uint32_t (*scan)(context *ctx, source *src);
  const char *counterexample;
  int decided;
} property;

static uint32_t scan_token_length(context *ctx, source *src, int kind) {
  scanner s;
  scanner_open(&s, ctx->arena, src, src->base);
  token first = next_token(&s);
  return first.kind == kind ? first.loc.end - src->base : 0;
}

static uint32_t scan_string(context *ctx, source *src) {
  return scan_token_length(ctx, src, TOK_STRING);
}

static uint32_t scan_brace(context *ctx, source *src) {
  return scan_string(ctx, src) + scan_token_length(ctx, src, TOK_LBRACE);
}

static uint32_t scan_quote(context *ctx, source *src) {
  uint32_t length = scan_token_length(ctx, src, TOK_CHAR);
  return length ? length : 1;
}

/* A scanner that takes notes reads comments by its rules, and not by the skimmer. */
static uint32_t scan_comment(context *ctx, source *src) {
  scanner s;
  scan_notes notes = {0};
  scanner_open(&s, ctx->arena, src, src->base);
  s.notes = &notes;
  next_token(&s);
  return notes.comments.count ? notes.comments.items[0].end - src->base : 0;
}

static void search(void *data) {
  property *p = data;
  unsigned seed = 1;
  for (int round = 0; round < ROUNDS && !p->counterexample; round++) {
    buffer text = buffer_in(p->ctx->arena);
    put_string(&text, p->opener);
    for (int count = rand_r(&seed) % LONGEST; count >= 0; count--)
      put_string(&text, pieces[(size_t)rand_r(&seed) % (sizeof pieces / sizeof *pieces)]);
    put_string(&text, "*)");
    if (round % 2) /* far from its end, a text is read in blocks */
      put_string(&text, "                 ");
    source *src = source_add(p->ctx, "text", text.bytes, text.length);
    const char *end = p->skim ? p->skim(src->text) : past_comment(src, src->text);
    p->decided += end != NULL;
    if (end && end != src->text + p->scan(p->ctx, src))
      p->counterexample = src->text;
  }
}

static void check(property p) {
  p.ctx = context_create();
  assert_int_equal(run_job(p.ctx, search, &p), 0);
  if (p.counterexample)
    fail_msg("they disagree on %s", p.counterexample);
  assert_true(p.decided > ROUNDS / 10);
  context_destroy(p.ctx);
}

static void agrees_on_comments(void **state) {
  (void)state;
  check((property){.opener = "(*", NULL, scan_comment});
}

static void agrees_on_strings(void **state) {
  (void)state;
  check((property){.opener = "\"", past_string, scan_string});
  check((property){.opener = "{", past_brace, scan_brace});
}

static void agrees_on_characters(void **state) {
  (void)state;
  check((property){.opener = "'", past_quote, scan_quote});
  check((property){.opener = "'\\", past_quote, scan_quote});
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(agrees_on_comments),
      cmocka_unit_test(agrees_on_strings),
      cmocka_unit_test(agrees_on_characters),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
