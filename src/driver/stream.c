/* Top-level items straight from the parser. Each is checked as soon as it ends, and then its syntax
 * is dropped. So is its typed tree, if nothing needs it or a taker has had it. */
#include "driver/driving.h"
#include "types/graph/nursery.h"

typedef struct item_stream {
  driver driver;
  arena *syntax;
  item_taker *taker; /* NULL once items have to stay in the unit */
} item_stream;

static void forget_typed_items(typer *t, body *b) {
  body_mark now = body_save(b);
  now.typed = 0;
  body_restore(b, now);
  t->vanished = (typed_span_list){0};
  arena_reset(t->tree);
}

static void check_and_hand_over(item_stream *s, item *it) {
  driver *d = &s->driver;
  d->t->met_module = false;
  titem *typed = check_in_nursery(d, it, (item_list){0});
  if (d->is_faulty || (typed && !s->taker->wants(s->taker, typed, d->t->met_module)))
    s->taker = NULL;
  if (!s->taker || (typed && s->taker->take(s->taker, typed)))
    abandon_nursery(d->t->types);
  close_nursery(d->t->types);
  if (s->taker)
    forget_typed_items(d->t, d->innermost->body);
}

static void take_item(void *data, item *it) {
  item_stream *s = data;
  typer *t = s->driver.t;
  if (s->taker)
    check_and_hand_over(s, it);
  else
    check_and_collect(&s->driver, it, (item_list){0});
  arena_reset(s->syntax);
  if (!t->options.keep_tree)
    arena_reset(t->tree);
}

static uint32_t mend_items(void *data, stumble at) {
  item_stream *s = data;
  driver *d = &s->driver;
  if (d->has_stopped)
    return 0;
  mended repair = mend_syntax(mender_of(d), d->innermost->around.kind, at);
  if (repair.end) {
    d->is_faulty = d->has_errors = true;
    d->doubted = repair.doubted;
  }
  FOR_EACH (i, repair.items)
    take_item(s, repair.items.items[i]);
  return repair.end;
}

items_outcome check_source_items(typer *t, body *b, source *src, check_goal goal) {
  item_stream s = {begin_driving(t, src, goal), arena_borrow(t->ctx),
                   kind_of_body(b) == BODY_SIGNATURE ? NULL : goal.taker};
  open_body top;
  open_body_in(&s.driver, &top, b, arena_borrow(t->ctx));
  top.forgets_types = !t->options.keep_tree;
  top.around.source = src->generator ? NULL : src;
  parse_and_mend(t->ctx, src, top.around.kind, s.syntax, take_item,
                 goal.explains ? mend_items : NULL, &s);
  items_outcome outcome = end_driving(&s.driver);
  arena_return(top.around.arena);
  arena_return(s.syntax);
  return outcome;
}
