/* -derive: the derivation of Γ ⊢ e : τ, as texts that each format lays out. */
#ifndef COURSE_SHOW_DERIVATION_H
#define COURSE_SHOW_DERIVATION_H

#include "course/show/results.h"

/* One use of a rule. Without a rule, it is the name of a figure that stands for a premise. */
typedef struct inference {
  const char *rule;
  const char *conclusion;
  VEC(struct inference *) premises;
  struct inference *set_aside; /* the root of that figure */
  size_t bar, width; /* in characters: of the line under the premises, and with the rule's name */
  size_t height;     /* in rules */
} inference;

/* A derivation is cut into figures that fit on a page. The first has no name. */
typedef struct figure {
  const char *name;
  inference *root;
} figure;

typedef struct derivation {
  VEC(figure) figures;
  VEC(const char *) contexts; /* "Γ₁ = ...", for the environments that are too long to repeat */
} derivation;

typedef VEC(derivation) derivation_list;

enum { PREMISE_GAP = 3 };

size_t premises_width(const inference *step);

/* Prints a derivation for each statement of a typed program. */
void derive_program(session *s, const program *p);

void write_text_derivations(session *s, derivation_list all);
void write_latex_derivations(session *s, derivation_list all);
void write_html_derivations(session *s, derivation_list all);

#endif
