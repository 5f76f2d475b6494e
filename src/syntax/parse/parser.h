/* The state of one run of the parser of grammar/ocaml.y. */
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "syntax/parse/parse.h"
#include "syntax/parse/scanner.h"

typedef union parsed_fragment {
  item_list items;
  type_expr *type;
  functor_param parameter;
  expression *expression;
} parsed_fragment;

typedef struct parser {
  context *ctx;
  arena *tree;
  source *src;
  source_kind kind;
  scanner scanner;
  int selector;     /* the made-up first token, which picks the grammar's entry point */
  uint32_t settled; /* the end of the last top-level item or `;;` */
  uint32_t limit;   /* the text is taken to end at the first token from here on */
  item_fn take;
  void (*end_phrase)(void *data, span loc); /* set for toplevel scripts only */
  void *data;
  span shown_at; /* these two are for parse/fragment.h */
  parsed_fragment fragment;
  struct replay *replay; /* for parse/lexeme.h */
  mend_fn mend;          /* or NULL; the rest serves it */
  bool follows_item;     /* `settled` is the end of an item */
  uint32_t foreseen;     /* the offset up to which the text has been read ahead */
  bool holds_items;      /* it has an error there, so no item before that is handed over */
} parser;

/* Parses from the entry point that `selector` names. It fails at a syntax error. */
void ocaml_parse(parser *p);

/* The grammar's calls for what is complete at the top level. */
void deliver_item(parser *p, span loc, item *it);
void deliver_phrase_end(parser *p, span loc);

#endif
