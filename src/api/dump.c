/* -dtyped as S-expressions or JSON. Items are written as soon as they are typed, while their trees
 * are still in the processor's cache, and the driver then reuses their memory. The text is held
 * back until the unit is accepted. From the first item that has to wait, all stay in the tree. */
#include "api/checker.h"

#include "emit/ir.h"

/* In bytes of source. The text of a larger item would only add to the memory of its tree. */
enum { LARGEST_EARLY_ITEM = 1 << 18 };

typedef struct early_dump {
  item_taker taker; /* first, so that it leads back here */
  mlfront *checker;
  writer *text;
  ir_stream *stream; /* NULL before the first item */
} early_dump;

static writer *text_writer(mlfront *m) {
  return (m->settings.format == FORMAT_JSON ? json_writer : sexp_writer)(m->work->ctx, results(m));
}

static bool wants_item(item_taker *self, const titem *item, bool has_modules) {
  type_store *ts = ((early_dump *)self)->checker->work->typer->types;
  return item->loc.end - item->loc.start <= LARGEST_EARLY_ITEM && is_settled(ts, item, has_modules);
}

static bool take_item(item_taker *self, titem *item) {
  early_dump *d = (early_dump *)self;
  if (!d->stream) {
    d->text = text_writer(d->checker);
    d->stream = begin_ir(d->text, d->checker->work->typer->types, self->unit);
  }
  return write_early_item(d->stream, item);
}

item_taker *begin_early_dump(mlfront *m, source *src) {
  const settings *s = &m->settings;
  context *ctx = m->work->ctx;
  bool has_other_readers = s->annot || s->keep_tree || s->keep_going || wants_index(s);
  if (s->action != ACTION_TYPED_TREE || s->format == FORMAT_TEXT || has_other_readers)
    return NULL;
  source_position(ctx, src, src->base); /* finds the lines before the scanner has the text */
  early_dump *d = m->outcome.dump = NEW(ctx->arena, early_dump);
  *d = (early_dump){{wants_item, take_item, NULL}, .checker = m};
  return &d->taker;
}

void end_early_dump(mlfront *m) {
  early_dump *d = m->outcome.dump;
  m->outcome.dump = NULL;
  if (d && d->stream) {
    end_ir(d->stream);
    end_text_writer(d->text);
  }
}

void write_dump(mlfront *m, const tunit *unit) {
  if (m->outcome.dump && m->outcome.dump->stream) {
    complete_ir(m->outcome.dump->stream);
    return;
  }
  writer *w = text_writer(m);
  write_ir(w, m->work->typer->types, unit);
  end_text_writer(w);
}
