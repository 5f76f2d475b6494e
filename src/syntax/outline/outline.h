/* The outline of an interface: where each item is and what it names, found without parsing. A
 * program uses few items of a library, and only those need the parser. */
#ifndef SYNTAX_OUTLINE_H
#define SYNTAX_OUTLINE_H

#include "syntax/parse/parse.h"

typedef VEC(uint32_t) offset_list;

typedef struct outline_item {
  span loc;
  bool is_named; /* false where only the parser can tell what the item defines */
  bool is_nonrec;
  bool has_rows;      /* a type definition may hold a polymorphic variant or an object */
  item_kind kind;     /* if it is named: Ival, Itype, Iexception, Imodule or Imodtype */
  symbol_list names;  /* several for `type ... and ...` only */
  offset_list joints; /* of each such `and` */
  span body; /* between `sig` and `end`, if the module or module type is that and nothing else */
} outline_item;

typedef void (*outline_fn)(void *data, const outline_item *it);

/* Hands over the items in order; their lists are valid during the call only. Returns false, maybe
 * after some of them, if a bracket, a string or a comment is not closed.
 *
 * `is_indented` promises that the text has no comment, ends with a newline, and that the only words
 * to start a line are those that start an item, `and` and `end`. */
bool outline_interface(context *ctx, source *src, bool is_indented, outline_fn take, void *data);

/* The same for the items in the `body` of another. */
bool outline_body(context *ctx, source *src, span body, outline_fn take, void *data);

/* `definition` counts the `and`s before it. */
typedef void (*member_fn)(void *data, uint32_t definition, bool is_field, symbol *name);

/* Hands over the names that may be constructors or fields in the type definitions at `loc`: all
 * that are, and some more. Returns false, maybe after some of them, if only the parser can tell. */
bool outline_members(context *ctx, const source *src, span loc, member_fn take, void *data);

#endif
