/* Derivations as one HTML page, laid out by its style sheet alone. */
#include "course/show/derivation.h"
#include "embed/course/show/derivation.html.h"

static void put_element(buffer *out, const char *opening, const char *text, const char *closing) {
  put_string(out, opening);
  for (; *text; text++) {
    if (strchr("<>&", *text))
      put_format(out, "&#%d;", *text);
    else
      put_char(out, *text);
  }
  put_string(out, closing);
}

static void put_inference(buffer *out, const inference *step) {
  if (!step->rule) {
    put_format(out, "<a href=\"#%s\">%s</a>\n", step->conclusion, step->conclusion);
    return;
  }
  put_string(out, "<div class=\"rule\"><div class=\"premises\">\n");
  FOR_EACH (i, step->premises)
    put_inference(out, step->premises.items[i]);
  put_element(out, "</div><div class=\"name\">", step->rule, "</div>");
  put_element(out, "<div class=\"conclusion\">", step->conclusion, "</div></div>\n");
}

static void write_figure(session *s, figure f) {
  if (f.name)
    say(s, "<figure id=\"%s\"><figcaption>%s =</figcaption>", f.name, f.name);
  else
    say(s, "<figure>");
  put_inference(s->out, f.root);
  say(s, "</figure>");
}

void write_html_derivations(session *s, derivation_list all) {
  put_string(s->out, EMBEDDED_derivation_html);
  FOR_EACH (i, all) {
    say(s, "<section>");
    FOR_EACH (j, all.items[i].figures)
      write_figure(s, all.items[i].figures.items[j]);
    FOR_EACH (j, all.items[i].contexts)
      put_element(s->out, "<p>", all.items[i].contexts.items[j], "</p>\n");
    say(s, "</section>");
  }
  say(s, "</html>");
}
