/* What the ids and the generated words of a dump stand for. Their numbers may be any, but they
 * mostly run from 1 without gaps, so a map leads to short pages of them. */
#ifndef VERIFY_READ_NUMBERING_H
#define VERIFY_READ_NUMBERING_H

#include "base/map.h"
#include "verify/read/token.h"

/* A number as a key of a map. */
static inline const void *number_key(uint64_t number) {
  return (const void *)(uintptr_t)number; // NOLINT(performance-no-int-to-ptr)
}

/* Where the meaning of such a token is kept: NULL until it has one. */
static inline void **meaning_of(arena *a, map *pages, const token *t) {
  enum { PAGE = 16 };
  uint32_t number = (uint32_t)t->number;
  void **page = map_slot2(a, pages, number_key(number / PAGE + 1), number_key(t->kind));
  if (!*page)
    *page = (void *)NEW_ARRAY(a, void *, PAGE);
  return (void **)*page + number % PAGE;
}

#endif
