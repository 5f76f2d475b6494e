/* The type of format strings, which the standard library defines and the typer knows. */
#ifndef TYPES_FORMAT_H
#define TYPES_FORMAT_H

#include "types/graph/expand.h"

/* Of a representative, without expansion. */
static inline bool is_format_type(const type *t) {
  const path *p = t->kind == TYPE_CONSTR ? t->head.path : NULL;
  return p && p->kind == PATH_DOT && symbol_is(p->name, "format6") && p->parent->is_global &&
         symbol_is(p->parent->name, "CamlinternalFormatBasics");
}

/* That constructor, if `t` expands to it; else NULL. The library's few names for it are followed
 * without building their expansions. */
static inline path *format_constructor(type_store *ts, type *t) {
  enum { LIBRARY_NAMES = 3 };
  const type *head = repr(t);
  for (int i = 0; i < LIBRARY_NAMES && may_expand(head); i++) {
    const type_decl *decl = type_of(ts, head->head.path);
    if (!decl->manifest || decl->is_private)
      break;
    head = repr(decl->manifest);
  }
  if (!is_format_type(head))
    head = expand_head(ts, t);
  return is_format_type(head) ? head->head.path : NULL;
}

#endif
