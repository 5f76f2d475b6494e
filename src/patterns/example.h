/* Examples: patterns without types, spans or variables, which stand for sets of values. Each
 * function makes a head whose operands are new wildcards, to be overwritten. */
#ifndef PATTERNS_EXAMPLE_H
#define PATTERNS_EXAMPLE_H

#include "patterns/head.h"

tpattern *new_example(analysis *a, tpattern_kind kind);
tpattern *items_example(analysis *a, tpattern_kind kind, uint32_t count);
tpattern *constructor_example(analysis *a, const constructor_decl *c);
tpattern *tag_example(analysis *a, symbol *tag, bool has_argument);
tpattern *record_example(analysis *a, const type_decl *record);

/* The head of a pattern of the program. */
tpattern *example_like(analysis *a, const tpattern *head);

/* `first | others`, where `others` may be NULL. */
tpattern *either_example(analysis *a, tpattern *first, tpattern *others);

/* In inhabited.c: whether the example has a value of the matched type. If so, it is narrowed to
 * the alternatives that showed it. Types are left as they were. */
bool is_inhabited(analysis *a, tpattern *example, bool split_wildcards);

#endif
