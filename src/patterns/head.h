/* The head of a pattern: its outermost constructor, constant, tag or length. */
#ifndef PATTERNS_HEAD_H
#define PATTERNS_HEAD_H

#include "patterns/patterns.h"
#include "types/graph/row.h"

/* Tells apart the heads of one type. */
typedef struct head_key {
  uint64_t number;
  const char *text; /* of a string, whose length is `number`; else NULL */
} head_key;

static inline bool same_key(head_key x, head_key y) {
  return x.number == y.number &&
         (x.text && y.text ? !memcmp(x.text, y.text, x.number) : x.text == y.text);
}

/* The pattern under any aliases; NULL if that is a wildcard or a variable. */
static inline const tpattern *significant(const tpattern *p) {
  while (p && p->kind == TPalias)
    p = p->tdesc.alias.body;
  return !p || p->kind == TPany || p->kind == TPvar || p->kind == TPunpack ? NULL : p;
}

/* These take a significant pattern that is not an or-pattern or a range. */
head_key key_of(analysis *a, const tpattern *p);
uint32_t head_arity(const tpattern *p);

/* False when the two heads cannot have one type. */
bool same_family(type_store *ts, const tpattern *p, const tpattern *q);

/* The subpatterns that are written: all but the fields that a record leaves out. */
typedef struct operand {
  tpattern *pattern;
  uint32_t position; /* below the head's arity */
} operand;

uint32_t operand_count(const tpattern *p);
operand operand_at(const tpattern *p, uint32_t i);

/* All the constructors of its type; none for an extension constructor. */
constructor_list sibling_constructors(type_store *ts, const constructor_decl *c);

/* The variant type that a TPvariant matches; NULL if that is not known. */
type *matched_variant(type_store *ts, const tpattern *p);

#endif
