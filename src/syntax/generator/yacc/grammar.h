/* A grammar, and the passes from its text to OCaml, in their order.
 *
 * A rule may have parameters, so types belong to instances: `list(expr)` is one, and so is `expr`.
 * Only Menhir has parameters, anonymous rules and %inline. */
#ifndef SYNTAX_GENERATOR_GRAMMAR_H
#define SYNTAX_GENERATOR_GRAMMAR_H

#include "base/map.h"
#include "syntax/generator/generator.h"
#include "syntax/generator/reader.h"

typedef struct grammar_symbol grammar_symbol;
typedef struct actual actual;
typedef struct production production;
typedef struct instance instance;
typedef struct expansion expansion;

typedef VEC(grammar_symbol *) grammar_symbol_list;
typedef VEC(actual *) actual_list;
typedef VEC(production *) production_list;
typedef VEC(instance *) instance_list;
typedef VEC(expansion *) expansion_list;

/* ---- As written ---- */

/* A use of a symbol: `expr`, `"+"`, `list(expr)`, or an anonymous rule. */
struct actual {
  located_name name; /* an alias has its quotes */
  actual_list arguments;
  span loc;
  const source *file;
  grammar_symbol *symbol; /* once resolved; NULL for a parameter */
  uint32_t parameter;     /* its index */
};

typedef enum keyword_kind {
  KEYWORD_VALUE,    /* $1 */
  KEYWORD_POSITION, /* $startpos, $endpos(x) */
  KEYWORD_OFFSET,   /* $startofs */
  KEYWORD_RANGE     /* $loc */
} keyword_kind;

/* What starts with `$` in an action. It is about the whole production, or about one symbol. */
typedef struct keyword {
  keyword_kind kind;
  located_name variable; /* that stands in its place */
  symbol *subject;       /* the x of $startpos(x) */
  uint32_t number;       /* the 1 of $1 and of $startpos($1) */
  bool has_number, allows_zero;
} keyword;

typedef struct action {
  span loc;
  fragment code;      /* between the braces or the angles */
  bool is_point_free; /* <f>, which applies f to the production's variables; or <> */
  VEC(keyword) keywords;
} action;

typedef struct producer {
  pattern *pattern; /* or NULL */
  actual *symbol;
} producer;

struct production {
  span loc;
  VEC(producer) producers;
  name_list variables; /* that its patterns bind, in order */
  located_name precedence;
  action *action;
  bool is_in_let;
};

typedef struct rule_flags {
  bool is_public, is_inline;
} rule_flags;

/* Several rules may define one symbol. */
typedef struct rule {
  rule_flags flags;
  located_name name;
  name_list parameters;
  production_list productions;
  const source *file;
} rule;

typedef enum symbol_role {
  TERMINAL,
  PRECEDENCE_LEVEL, /* named by %left or its like, and by no %token */
  NONTERMINAL
} symbol_role;

struct grammar_symbol {
  symbol_role role;
  located_name name;
  type_expr *type; /* of a terminal; or NULL */
  uint32_t arity;  /* an anonymous rule has the parameters of the rule around it */
  production_list productions;
  rule_flags flags;
  bool is_anonymous, is_standard, has_level, has_prec_annotation;
};

/* %type, or without a type any other declaration that names instances. */
typedef struct type_declaration {
  actual *subject;
  type_expr *type;
} type_declaration;

/* ---- Expanded ---- */

typedef enum derivation_property {
  DERIVES_SENTENCE,
  DERIVES_EMPTY,
  DERIVES_TOKEN,
  DERIVATION_PROPERTIES
} derivation_property;

struct instance {
  grammar_symbol *symbol;
  instance_list arguments; /* none if it is itself an argument, as in `f(list)` */
  const char *name;        /* cut short if it is very long */
  span loc;                /* where the user first wrote it */
  uint32_t index;          /* among those that are reached */
  type_expr *type;         /* as declared; or NULL */
  symbol *type_variable;
  expansion_list expansions, uses;
  bool is_inferred; /* the interface needs its type, which is not declared in full */
  bool is_reached, has[DERIVATION_PROPERTIES];
};

/* Whether --inspection has a constructor for it. */
static inline bool is_inspected(const instance *x) {
  return x->symbol->role == NONTERMINAL && !x->symbol->flags.is_inline;
}

/* A production of an instance. */
struct expansion {
  const production *written;
  instance *left;
  instance_list right;
  uint32_t index;
};

/* ---- The whole ---- */

typedef struct menhir_flags {
  const char *external_tokens; /* a module; or NULL */
  bool infer, table, inspection, only_tokens, fixed_exception, exception_has_state, no_dollars,
      no_stdlib;
} menhir_flags;

typedef struct grammar {
  parser build;               /* for the first file */
  parser_generator generator; /* OCAMLYACC or MENHIR */
  bool may_be_for_menhir;     /* it is read as ocamlyacc's, but users may count on Menhir's Error */
  menhir_flags flags;

  item_list header, trailer;
  VEC(functor_param) parameters;
  span last_header;
  grammar_symbol_list tokens;
  actual_list start_names, level_names;
  VEC(type_declaration) declarations;
  VEC(rule) rules;
  const source *standard; /* the file of the standard rules, which is none of the context's */
  uint32_t anonymous_rules;
  bool has_position_keyword; /* in an action for ocamlyacc, where it is mere OCaml */

  map symbols;   /* by name and file; that is NULL for those that all files see */
  map aliases;   /* of tokens */
  map variables; /* the set of pairs of a name and the production that binds it */

  map applications; /* instances, by a symbol, or by an instance and a further argument */
  uint32_t application_count, expansion_count;
  size_t expanded_length; /* see count_text */
  bool has_local_names;   /* that the declared types may use, and the interface cannot */
  instance_list reached, starts, inferred;
} grammar;

/* An action is read anew for each production that shares it, and for each instance of that. So all
 * such text is counted, and past a limit this fails. */
enum { LENGTH_OF_SYMBOL = 4 };
void count_text(grammar *g, span loc, size_t length);

/* Each of these may fail. */
menhir_flags read_menhir_flags(context *ctx, span loc, const grammar_settings *settings);
void read_grammar_file(grammar *g, source *src);
void resolve_symbols(grammar *g);
void expand_rules(grammar *g);
void check_derivations(grammar *g);
item_list grammar_items(grammar *g);

#endif
