/* How the nodes of a type occur in it: the variance of the whole in each of its parts. */
#ifndef TYPING_DECL_OCCURRENCE_H
#define TYPING_DECL_OCCURRENCE_H

#include "typing/typer.h"

enum {
  MAY_VARY = MAY_POSITIVE | MAY_NEGATIVE,
  VARIANCE_CONTRAVARIANT = MAY_NEGATIVE | IS_NEGATIVE | INJECTIVE
};

typedef struct occurrences {
  typer *t;
  map variances;   /* from each node reached to its bits */
  type_list nodes; /* the keys of the map */
} occurrences;

/* Records that `node` occurs with variance `v`, and what follows for its parts. */
void occurs_as(occurrences *o, type *node, unsigned v);

/* The union of the variances of its occurrences; 0 if it has none. */
unsigned variance_in(const occurrences *o, type *node);

#endif
