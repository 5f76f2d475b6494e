/* On random text, the scanner gives the same tokens with its shortcut as by its rules alone. */
#include "base/buffer.h"
#include "syntax/parse/tokens.h"

#include "grammar/ocaml.tab.h"

#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

enum { ROUNDS = 4000, LONGEST = 60 };

static const char *const pieces[] = {"let",
                                     "and",
                                     "effect",
                                     "mod",
                                     "in",
                                     "lsl",
                                     "_",
                                     "x",
                                     "X",
                                     "e",
                                     "0",
                                     "17",
                                     "0x",
                                     "\\#",
                                     "fifteen_letters",
                                     "a_name_of_well_over_thirty_two_letters",
                                     "\xC3\xA9",
                                     " ",
                                     " ",
                                     " ",
                                     "  ",
                                     "\n",
                                     "(",
                                     ")",
                                     "->",
                                     "'",
                                     "(* *)",
                                     "\"\"",
                                     "\"",
                                     "\\"};

typedef struct property {
  context *ctx;
  const char *counterexample;
  int tokens;
} property;

/* Pieces that tokens are made of, and any byte between them. */
static source *random_source(context *ctx, unsigned *seed) {
  buffer text = buffer_in(ctx->arena);
  for (int count = rand_r(seed) % LONGEST; count >= 0; count--) {
    int sort = rand_r(seed) % 16;
    if (sort < 10)
      put_string(&text, pieces[(size_t)rand_r(seed) % (sizeof pieces / sizeof *pieces)]);
    else if (sort < 15)
      put_char(&text, "!#$%&()*+,-./:;<=>?@[]^`{|}~"[rand_r(seed) % 28]);
    else
      put_char(&text, (char)rand_r(seed));
  }
  return source_add(ctx, "text", text.bytes, text.length);
}

static bool agree(property *p, source *src) {
  scanner fast, slow;
  scanner_open(&fast, p->ctx->arena, src, src->base);
  scanner_open(&slow, p->ctx->arena, src, src->base);
  for (int kind = TOK_FAULT; kind != TOK_EOF; p->tokens++) {
    symbol *name = NULL, *expected = NULL;
    kind = scan_by_rules(&expected, slow.flex);
    if (scan_token(&fast, &name) != kind || (has_name(kind) && name != expected) ||
        memcmp(&fast.last, &slow.last, sizeof fast.last) != 0)
      return false;
  }
  return true;
}

/* The version changes under the same symbols, as it does between the libraries of a project. */
static void search(void *data) {
  property *p = data;
  unsigned seed = 1;
  for (int round = 0; round < ROUNDS && !p->counterexample; round++) {
    p->ctx->language.version = round % 2 ? OCAML_NEWEST : OCAML_OLDEST;
    source *src = random_source(p->ctx, &seed);
    if (!agree(p, src))
      p->counterexample = src->text;
  }
}

static void agrees_with_the_rules(void **state) {
  (void)state;
  property p = {.ctx = context_create()};
  assert_int_equal(run_job(p.ctx, search, &p), 0);
  if (p.counterexample)
    fail_msg("they disagree on %s", p.counterexample);
  assert_true(p.tokens > 5 * ROUNDS);
  context_destroy(p.ctx);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(agrees_with_the_rules)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
