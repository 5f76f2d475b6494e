/* Derivations as a LaTeX document. Its body needs only mathpartir, and is ASCII, so it can be
 * pasted into any notes. */
#include "course/show/derivation.h"

#include <ctype.h>

/* In points: a character of \texttt with room to spare, the margins, and an A4 page. */
enum { CHARACTER_WIDTH = 6, MARGINS = 100, A4_WIDTH = 597 };

/* Writes the symbol that starts the text, if it is one, and returns its length. */
static size_t put_symbol(buffer *out, const char *text) {
  static const char *const symbols[][2] = {
      {"⊢", "$\\vdash$"},  {"->", "$\\to$"},      {"forall ", "$\\forall$"},
      {"λ", "$\\lambda$"}, {"Λ", "$\\Lambda$"},   {"Γ", "$\\Gamma$"},
      {"…", "$\\ldots$"},  {"_", "\\symbol{95}"}, {"&", "\\&"}};
  static const char *const greek[] = {
      "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
      "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
      "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
      "\\varphi", "\\chi",  "\\psi",   "\\omega"};
  for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++)
    if (!strncmp(text, symbols[i][0], strlen(symbols[i][0]))) {
      put_string(out, symbols[i][1]);
      return strlen(symbols[i][0]);
    }
  if (!strncmp(text, "₀", 2)) {
    put_format(out, "$_%d$", text[2] & 0xF);
    return 3;
  }
  if (strncmp(text, "α", 2) < 0 || strncmp(text, "ω", 2) > 0)
    return 0;
  put_format(out, "$%s$", greek[((text[0] & 0x1F) << 6 | (text[1] & 0x3F)) - L'α']);
  return 2;
}

static bool is_name_character(char c) {
  return isalnum((unsigned char)c) || c == '_' || c == '\'';
}

/* The scanner lets no other character that is special to TeX into a name. */
static void put_typewriter(buffer *out, const char *text) {
  put_string(out, "\\texttt{");
  for (const char *c = text; *c;) {
    bool within_name = c > text && is_name_character(c[-1]) && isalpha((unsigned char)*c);
    size_t length = within_name ? 0 : put_symbol(out, c);
    if (*c == ' ' && c > text && strchr(":.!)", c[-1]))
      put_char(out, '\\'); /* or TeX would widen the space, as after a sentence */
    if (!length)
      put_char(out, *c);
    c += length ? length : 1;
  }
  put_char(out, '}');
}

static void put_inference(buffer *out, const inference *step, size_t indent) {
  if (!step->rule) {
    put_typewriter(out, step->conclusion);
    return;
  }
  put_format(out, "\\inferrule*[right=%s]{", step->rule);
  FOR_EACH (i, step->premises) {
    put_string(out, i ? " \\\\\n" : "\n");
    put_repeated(out, ' ', indent + 2);
    put_inference(out, step->premises.items[i], indent + 2);
  }
  put_string(out, step->premises.count ? "}\n" : " }");
  put_repeated(out, ' ', step->premises.count ? indent : 0);
  put_char(out, '{');
  put_typewriter(out, step->conclusion);
  put_char(out, '}');
}

static void write_derivation(buffer *out, const derivation *d) {
  FOR_EACH (i, d->figures) {
    put_string(out, "\\begin{mathpar}\n");
    if (d->figures.items[i].name) {
      put_typewriter(out, d->figures.items[i].name);
      put_string(out, " =\n");
    }
    put_inference(out, d->figures.items[i].root, 0);
    put_string(out, "\n\\end{mathpar}\n");
  }
  FOR_EACH (i, d->contexts) {
    put_string(out, "\\begin{center}");
    put_typewriter(out, d->contexts.items[i]);
    put_string(out, "\\end{center}\n");
  }
}

static size_t page_width(derivation_list all) {
  size_t points = A4_WIDTH;
  FOR_EACH (i, all)
    FOR_EACH (j, all.items[i].figures) {
      size_t needed = all.items[i].figures.items[j].root->width * CHARACTER_WIDTH + MARGINS;
      points = needed > points ? needed : points;
    }
  return points;
}

void write_latex_derivations(session *s, derivation_list all) {
  say(s,
      "\\documentclass{article}\n"
      "\\usepackage[paperwidth=%zupt,paperheight=845pt,margin=36pt]{geometry}\n"
      "\\usepackage{mathpartir}\n"
      "\\pagestyle{empty}\n"
      "\\begin{document}\n"
      "\\null",
      page_width(all));
  FOR_EACH (i, all)
    write_derivation(s->out, &all.items[i]);
  say(s, "\\end{document}");
}
