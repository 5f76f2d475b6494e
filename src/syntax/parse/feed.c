/* The tokens that do not come straight from the text. */
#include "syntax/parse/feed.h"

#include "syntax/parse/lexeme.h"

/* After the first token: the selectors of a fragment with a `shown_at`, and of kept tokens. */
enum { RELOCATING = -1, REPLAYING = -2 };

int selected_token(parser *p, located_name *next) {
  int selector = p->selector;
  if (selector == RELOCATING) {
    int kind = scan_token(&p->scanner, &next->name);
    next->loc = p->shown_at;
    return p->scanner.last.loc.start < p->limit ? kind : TOK_EOF;
  }
  if (selector == REPLAYING)
    return replay_token(p, next);
  p->selector = p->shown_at.start ? RELOCATING : p->replay ? REPLAYING : 0;
  next->loc = p->shown_at.start ? p->shown_at : (span){p->settled, p->settled};
  return selector;
}
