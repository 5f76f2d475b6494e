/* The limits on the files that describe code: those of dune and of findlib. A short one can ask for
 * much, as when each of its stanzas takes all the modules, or each rule doubles a text. So the work
 * of evaluating them is counted, in steps. A step is about one word that is compared or copied. */
#ifndef LOAD_PROJECT_READ_LIMITS_H
#define LOAD_PROJECT_READ_LIMITS_H

#include "base/context.h"
#include "base/words.h"

/* Fails if the list that opens at the place lies too deep. */
void limit_depth(context *ctx, span at, unsigned depth);

typedef struct budget {
  context *ctx;
  const char *subject; /* what is being evaluated, for the message */
  size_t spent;
} budget;

/* What takes more than one step. */
enum { STEPS_TO_MAKE = 16, STEPS_TO_LOOK_ON_DISK = 32 };

/* Past the limit these end the job, since a failure could be taken for "there is no such thing".
 * Only work that is done once may spend, or a long-lived checker would run out. */
void spend_steps(budget *b, span at, size_t steps);
void spend_on_bytes(budget *b, span at, size_t length);
void spend_on_words(budget *b, span at, name_vector words);

/* The same for a file that is to be parsed, which only fails if it is too large. */
void spend_on_file(budget *b, span at, const source *src);

#endif
