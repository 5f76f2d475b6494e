/* The heads that a column lacks. */
#ifndef PATTERNS_MISSING_H
#define PATTERNS_MISSING_H

#include "patterns/matrix.h"

/* Whether every value of the column's type has one of its heads. With `closing`, a polymorphic
 * variant counts as closed to the tags that are present or matched. */
bool is_complete(analysis *a, const column *c, bool closing);

/* Whether the branch is for a tag that the column's type does not allow. */
bool is_absent(analysis *a, const branch *b);

/* A pattern for values that have none of the heads of an incomplete column. It has all the missing
 * constructors or tags, because types may rule out some. */
tpattern *missing_heads(analysis *a, const column *c);

#endif
