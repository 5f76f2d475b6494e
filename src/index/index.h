/* What an editor asks of a checked unit: its names and their definitions, the type at a place, the
 * call around a place, and what could be written there.
 *
 * An index listens while the unit is typed, and answers afterwards, from the names that it has
 * heard of and from the typed tree. It lives in the context's arena, and needs that tree. */
#ifndef INDEX_INDEX_H
#define INDEX_INDEX_H

#include "index/events.h"
#include "typing/typer.h"

/* One occurrence of a name. */
typedef struct occurrence {
  name_space space;
  symbol *name;
  const void *meaning; /* as for name_observer */
  span loc;            /* of the name alone, without the modules before it */
  span definition;     /* likewise. For a unit, empty and in its file; NO_SPAN if it is unknown */
  span extent;         /* of the whole definition, if this is the name of an item; else NO_SPAN */
  const char *type;    /* of a variable where it is bound without an annotation; else NULL */
} occurrence;

typedef VEC(occurrence) occurrence_list;

/* The name in a definition, and the one in the declaration that it is matched against. */
typedef struct name_link {
  span definition, declaration;
} name_link;

typedef VEC(name_link) name_link_list;

typedef struct unit_index {
  name_observer observer; /* first, so that it leads back here */
  type_store *ts;
  source *source;
  uint32_t cursor;         /* the offset at which names are to be offered; or 0 */
  occurrence_list offered; /* only their spaces, names and meanings are set */
  occurrence_list heard;

  /* Set by complete_index: */
  const tunit *unit;
  path *interface; /* the unit that it is matched against; or NULL */
  tree_event_list events;
  occurrence_list names; /* in the order of the text */
} unit_index;

/* names.c */
unit_index *begin_index(type_store *ts, source *src, uint32_t cursor);
void complete_index(unit_index *x, const tunit *unit, path *interface);

/* The place of `name` in the text of its definition; NO_SPAN if it is not there. */
span name_in_definition(context *ctx, const symbol *name, span definition);

/* links.c */
name_link_list list_links(const unit_index *x);

/* places.c */

/* Fills in the `type` of the names. */
void type_binders(unit_index *x);

typedef struct description {
  span loc;                /* NO_SPAN if nothing is there */
  const char *type;        /* of the innermost expression or pattern; or NULL */
  const char *declaration; /* of the name, if that says more; or NULL */
} description;

description describe_place(const unit_index *x, uint32_t offset);

/* "val f : int -> int", "type t = A | B", "B : int -> t". */
const char *declaration_text(const unit_index *x, type_printer *p, const occurrence *name);

typedef struct call_description {
  span function; /* NO_SPAN outside any call */
  VEC(const char *) parameters;
  const char *result;
  uint32_t active; /* the parameter that the place is at */
} call_description;

call_description describe_call(const unit_index *x, uint32_t offset);

/* offers.c */

/* While typing: takes the names that could stand at the cursor from the environment. */
void gather_offers(unit_index *x, typer *t);

/* Afterwards: those that begin as the text before the cursor does, each with its `type`. */
occurrence_list list_offers(const unit_index *x);

static inline bool is_name_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '\'' || (unsigned char)c >= 0x80;
}

#endif
