/* From the text of a formula to LaTeX's mathematics, a token at a time. Nothing that a user has
 * written reaches TeX as a command: a character that is not known here is given by its number. */
#include "base/utf8.h"
#include "course/show/media/medium.h"

#include <ctype.h>

typedef struct sign {
  char text[4], command[20];
  bool is_spaced; /* by TeX itself, as a relation or an operation */
} sign;

/* The longer of two that start alike comes first. */
static const sign *sign_at(const char *text) {
  static const sign signs[] = {{"⊢", "\\vdash ", true},
                               {"→", "\\to ", true},
                               {"->", "\\to ", true},
                               {"×", "\\times ", true},
                               {"≤", "\\le ", true},
                               {"<=", "\\le ", true},
                               {">=", "\\ge ", true},
                               {"<>", "\\ne ", true},
                               {":=", "\\mathrel{:=}", true},
                               {"::", "\\mathbin{::}", true},
                               {"&&", "\\land ", true},
                               {"||", "\\lor ", true},
                               {"|", "\\mid ", true},
                               {":", ":", true},
                               {"=", "=", true},
                               {"<", "<", true},
                               {">", ">", true},
                               {"+", "+", true},
                               {"-", "-", true},
                               {"*", "*", true},
                               {"/", "\\mathbin{/}", true},
                               {"∀", "\\forall ", false},
                               {"…", "\\ldots ", false},
                               {"ℓ", "\\ell ", false},
                               {"{", "\\{", false},
                               {"}", "\\}", false},
                               {"'", "{}'", false},
                               {"_", "\\_", false},
                               {"[", "{[}", false},
                               {"]", "{]}", false},
                               {"!", "{!}", false},
                               {"?", "{?}", false}};
  for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
    if (!strncmp(text, signs[i].text, strlen(signs[i].text)))
      return &signs[i];
  return NULL;
}

/* The final NUL counts as a character. */
static character first_character(const char *text) {
  return read_character(text, text + strnlen(text, LONGEST_CHARACTER - 1) + 1);
}

/* The letters from U+0391 on, capitals then small ones; or NULL. */
static const char *greek_at(const char *text) {
  static const char letters[][12] = {"A",          "B",
                                     "\\Gamma",    "\\Delta",
                                     "E",          "Z",
                                     "H",          "\\Theta",
                                     "I",          "K",
                                     "\\Lambda",   "M",
                                     "N",          "\\Xi",
                                     "O",          "\\Pi",
                                     "P",          "",
                                     "\\Sigma",    "T",
                                     "\\Upsilon",  "\\Phi",
                                     "X",          "\\Psi",
                                     "\\Omega",    [L'α' - L'Α'] = "\\alpha",
                                     "\\beta",     "\\gamma",
                                     "\\delta",    "\\varepsilon",
                                     "\\zeta",     "\\eta",
                                     "\\theta",    "\\iota",
                                     "\\kappa",    "\\lambda",
                                     "\\mu",       "\\nu",
                                     "\\xi",       "o",
                                     "\\pi",       "\\rho",
                                     "\\varsigma", "\\sigma",
                                     "\\tau",      "\\upsilon",
                                     "\\varphi",   "\\chi",
                                     "\\psi",      "\\omega"};
  uint32_t code = first_character(text).code;
  return code >= L'Α' && code <= L'ω' && *letters[code - L'Α'] ? letters[code - L'Α'] : NULL;
}

static bool is_subscript(const char *text) {
  uint32_t code = first_character(text).code;
  return code >= L'₀' && code <= L'₉';
}

static bool is_among(const char *words, const char *word, size_t length) {
  for (; *words; words += strcspn(words, " ") + 1)
    if (!strncmp(words, word, length) && words[length] == ' ')
      return true;
  return false;
}

/* Each of these writes the token at `c`, and returns where the next one starts. */

static const char *put_word(buffer *out, const char *c) {
  size_t length = 1;
  while (isalnum((unsigned char)c[length]))
    length++;
  const char *font = "\\mathit";
  if (is_among("fun let rec in if then else match with type of val Fun Fix Let In Ifz Then Else ",
               c, length))
    font = "\\mathbf";
  if (is_among("int bool unit string list ref Nat Bool true false nil cons Gen ", c, length))
    font = "\\mathsf";
  if (is_among("for from to level ", c, length))
    font = "\\mathrm";
  if (length > 1)
    put_format(out, "%s{%.*s}", font, (int)length, c);
  else
    put_char(out, *c);
  return c + length;
}

static const char *put_subscript(buffer *out, const char *c) {
  put_string(out, "_{");
  for (; is_subscript(c); c += 3)
    put_int(out, c[2] & 0xF);
  put_char(out, '}');
  return c;
}

/* The level of a variable: @2. */
static const char *put_level(buffer *out, const char *c) {
  int length = (int)strspn(c + 1, "0123456789");
  put_format(out, "^{(%.*s)}", length, c + 1);
  return c + 1 + length;
}

static const char *put_string_constant(buffer *out, const char *c) {
  const char *last = c + 1 + strcspn(c + 1, "\"");
  put_string(out, "\\texttt{");
  for (; c <= last && *c && !(*c & 0x80); c++)
    put_format(out, isalnum((unsigned char)*c) ? "%c" : *c == ' ' ? "\\%c" : "\\symbol{%d}", *c);
  put_char(out, '}');
  return c;
}

static const char *put_foreign(buffer *out, const char *c) {
  character first = first_character(c);
  bool is_printable = first.code >= ' ' && first.code <= '~';
  put_format(out, is_printable ? "\\texttt{\\symbol{%u}}" : "\\texttt{U+%04X}", first.code);
  return c + first.length;
}

static const char *put_token(buffer *out, const char *c) {
  const sign *known = sign_at(c);
  const char *greek = greek_at(c);
  if (known || greek) {
    put_format(out, greek ? "%s " : "%s", greek ? greek : known->command);
    return c + (greek ? 2 : strlen(known->text));
  }
  if (isalpha((unsigned char)*c))
    return put_word(out, c);
  if (is_subscript(c))
    return put_subscript(out, c);
  if (*c == '@')
    return put_level(out, c);
  if (*c == '"')
    return put_string_constant(out, c);
  if (!isdigit((unsigned char)*c) && !strchr("().,;", *c))
    return put_foreign(out, c);
  put_char(out, *c);
  return c + 1;
}

static bool is_spaced(const char *c) {
  return sign_at(c) && sign_at(c)->is_spaced;
}

/* Three spaces set a remark apart. */
void put_latex_math(buffer *out, const char *formula, bool may_break) {
  bool follows_space = true;
  for (const char *c = formula; *c;) {
    size_t spaces = strspn(c, " ");
    if (!spaces) {
      follows_space = is_spaced(c) || *c == ',';
      c = put_token(out, c);
      continue;
    }
    c += spaces;
    put_string(out, spaces > 2 ? "\\qquad " : follows_space || is_spaced(c) ? " " : "\\;");
    put_string(out, may_break && !is_spaced(c) ? "\\allowbreak " : "");
  }
}

void put_latex_prose(buffer *out, const char *text) {
  for (const char *c = text; *c;) {
    if (isalnum((unsigned char)*c) || strchr(" .,:;()'`-=+*/?!", *c)) {
      put_char(out, *c++);
    } else if (*c == '\n') {
      put_string(out, *++c == ' ' || islower((unsigned char)*c) ? " " : "\\newline{}");
    } else if (*c & 0x80 || strchr("<>|", *c)) {
      put_char(out, '$');
      c = put_token(out, c);
      put_char(out, '$');
    } else {
      c = put_foreign(out, c);
    }
  }
}
