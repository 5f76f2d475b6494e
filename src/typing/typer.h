/* The state of the typing pass. A rule that fails calls one of the functions of errors.h, which
 * unwind; whoever goes on afterwards returns to a checkpoint.
 *
 * Each unit and each trial has a typer of its own, on the stack: see frame.h. They share the types
 * and the environment. So nothing that outlives a rule may hold on to its typer. */
#ifndef TYPING_TYPER_H
#define TYPING_TYPER_H

#include "syntax/tree/module.h"
#include "typed/tmodule.h"
#include "types/env/env.h"
#include "types/graph/store.h"

typedef struct typer typer;
typedef void (*typer_fn)(typer *t, void *data);
struct body;

/* The type that the context of an expression wants, and the expression that wants it, if any. */
typedef struct expected {
  type *type;
  const expression *because;
} expected;

/* Sets of warnings, by OCaml's numbers. */
typedef struct warning_state {
  uint64_t enabled[2], fatal[2];
  const struct alert_spec *alerts; /* the latest; with none, all are off */
} warning_state;

/* Whoever supplies a signature may know the meaning of some of its parts. Each function returns
 * that, or NULL to leave the part to the rules. */
typedef struct rule_shortcuts {
  /* A type constructor that takes any `arity` arguments, and is not being defined. */
  path *(*type_constructor)(struct rule_shortcuts *self, const longident *name, uint32_t arity);
  signature *(*signature)(struct rule_shortcuts *self, const module_type_expr *e);
} rule_shortcuts;

/* Hears of the names of a unit as they are resolved, for an editor. */
typedef struct name_observer {
  /* The rules are at an item or a name, with the environment that holds there. */
  void (*reach)(struct name_observer *self, typer *t, span loc);
  /* `meaning` is a constructor_decl or a field_decl in those name spaces, and otherwise a path. */
  void (*resolve)(struct name_observer *self, name_space space, symbol *name, span loc,
                  const void *meaning);
} name_observer;

typedef struct typer_options {
  name_observer *observer;   /* or NULL */
  rule_shortcuts *shortcuts; /* or NULL */
  value_restriction restriction;
  bool monomorphic_let;   /* simple types: nothing is generalised */
  bool monomorphic_match; /* mini-ML: only `let` generalises */
  bool keep_tree;         /* the typed tree will be read: record quantifiers and type arguments */
  bool omits_kept_fields; /* even so, { r with ... } need only list the fields that are written */
} typer_options;

/* The named variables ('a) of annotations, which one structure item shares. */
typedef struct type_variables {
  VEC(struct named_variable) named;
  map *index;    /* from names to their places, once there are many */
  int32_t level; /* at which new ones are made */
} type_variables;

typedef enum type_error_kind {
  ERROR_OTHER,
  ERROR_EXPRESSION,     /* `expr` has type `actual`, and `want` was expected */
  ERROR_PATTERN,        /* `pattern` has type `actual`, and `want` was expected */
  ERROR_NOT_A_FUNCTION, /* `expr`, of type `actual`, gets too many arguments from want.because */
  ERROR_UNBOUND         /* `name`, in `space` */
} type_error_kind;

/* The facts behind the last error, for src/explain. */
typedef struct type_error {
  type_error_kind kind;
  const expression *expr;
  const pattern *pattern;
  type *actual;
  expected want;
  const longident *name;
  name_space space;
} type_error;

/* What the name of a module means when no binding has it: a compilation unit, or NULL. */
typedef struct unit_finder {
  path *(*find)(const struct unit_finder *self, symbol *name, span used_at);
} unit_finder;

/* Adds the items of a nested structure or signature to their body, going on past errors. */
typedef struct item_adder {
  void (*add)(struct item_adder *self, struct body *b, item_list items);
} item_adder;

/* What attributes say of declarations; see warn/marks.c. */
typedef struct mark_table {
  map by_place;
  bool may_have[1024]; /* by an offset's remainder: it spares most uses of a name the map */
} mark_table;

struct typer {
  /* Shared by all the typers of a checker. */
  context *ctx;
  type_store *types;
  env *env;
  mark_table *marks;

  /* Of the unit or the trial. */
  typer_options options;
  const unit_finder *units; /* or NULL */
  item_adder *nested;       /* or NULL: a nested item that fails then fails the one around it */
  arena *tree; /* for the typed tree; nothing in a declaration points into it or into the syntax */
  arena *scratch; /* for src/typing/check: empty between its calls */
  warning_state warnings;
  struct unit_review *review;       /* see warn/review.h; NULL in a trial */
  typed_span_list vanished;         /* see tunit */
  uint32_t fixes_offered;           /* with warnings */
  bool quiet;                       /* errors need no wording, and warnings are not looked for */
  bool makes_holes, trusts_guesses; /* see core/hole.h */

  /* Of the top-level item in hand. */
  type_variables variables;
  map rec_summaries;                      /* see check/uses.h */
  struct undecided_drop *undecided_drops; /* see check/statements.c */
  struct allowed_tag *allowed_tags;       /* see check/tags.c */
  type_error error;
  bool met_guess, met_module;
  struct hole_parts *parts; /* see core/hole.c */
};

/* The checker's first typer, from which frames start. It finds no units. */
typer *typer_create(context *ctx);

/* The state between two items. */
typedef struct checkpoint {
  snapshot types;
  env_mark env;
  warning_state warnings;
  type_variables variables;
  uint32_t vanished;
} checkpoint;

/* They nest as snapshots do. Each is closed once, by one of the two functions below. */
checkpoint typer_checkpoint(typer *t);
void typer_rollback(typer *t, checkpoint c);
void typer_commit(typer *t, checkpoint c);

#endif
