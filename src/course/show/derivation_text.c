/* Derivations as plain text, with the premises above the line. */
#include "course/show/derivation.h"

/* Row 0 is the bottom one. Each is filled from left to right. */
typedef struct row {
  buffer text;
  size_t column;
} row;

static void place(row *r, size_t column, const char *text) {
  put_repeated(&r->text, ' ', column - r->column);
  put_string(&r->text, text);
  r->column = column + text_width(text);
}

static void draw(row *rows, const inference *step, size_t left) {
  place(&rows[0], left + (step->bar - text_width(step->conclusion)) / 2, step->conclusion);
  if (!step->rule)
    return;
  for (size_t i = 0; i < step->bar; i++)
    place(&rows[1], left + i, "─");
  place(&rows[1], left + step->bar + 1, step->rule);
  left += (step->bar - premises_width(step)) / 2;
  FOR_EACH (i, step->premises) {
    draw(rows + 2, step->premises.items[i], left);
    left += step->premises.items[i]->width + PREMISE_GAP;
  }
}

static void write_figure(session *s, figure f) {
  size_t count = 2 * f.root->height + 1;
  row *rows = NEW_ARRAY(s->arena, row, count);
  for (size_t i = 0; i < count; i++)
    rows[i].text = buffer_in(s->arena);
  draw(rows, f.root, 0);
  if (f.name)
    say(s, "%s =", f.name);
  while (count--)
    if (rows[count].column)
      say(s, "%s", buffer_string(&rows[count].text));
  put_char(s->out, '\n');
}

void write_text_derivations(session *s, derivation_list all) {
  FOR_EACH (i, all) {
    const derivation *d = &all.items[i];
    FOR_EACH (j, d->figures)
      write_figure(s, d->figures.items[j]);
    FOR_EACH (j, d->contexts)
      say(s, "%s%s", d->contexts.items[j], j + 1 < d->contexts.count ? "" : "\n");
  }
}
