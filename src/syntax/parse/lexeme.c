/* Running the parser on kept tokens. They keep their spans, so the tree fits the original text. */
#include "syntax/parse/lexeme.h"

#include "grammar/ocaml.tab.h"

typedef struct replay {
  const lexeme *next;
  VEC(const lexeme *) respelt; /* those so far that have a spelling */
} replay;

void parse_lexemes(source *src, source_kind kind, lexeme_list tokens, arena *tree, item_fn take,
                   void *data) {
  replay r = {.next = tokens.items};
  parser p = {.ctx = tree->ctx,
              .tree = tree,
              .src = src,
              .kind = kind,
              .selector = kind == SOURCE_INTERFACE ? TOK_INTERFACE : TOK_IMPLEMENTATION,
              .settled = tokens.items[0].loc.start,
              .limit = UINT32_MAX,
              .take = take,
              .data = data,
              .replay = &r};
  ocaml_parse(&p);
}

int replay_token(parser *p, located_name *next) {
  const lexeme *t = p->replay->next;
  p->replay->next += t->kind != TOK_EOF;
  if (t->spelling)
    VEC_PUSH(p->tree, p->replay->respelt, t);
  *next = (located_name){t->name, t->loc};
  p->scanner.last = (token){t->kind, t->loc};
  return t->kind;
}

const char *replayed_spelling(const parser *p, span loc) {
  FOR_EACH (i, p->replay->respelt) {
    const lexeme *t = p->replay->respelt.items[i];
    if (t->loc.start == loc.start && t->loc.end == loc.end)
      return t->spelling;
  }
  return NULL;
}
