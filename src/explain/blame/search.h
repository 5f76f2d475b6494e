/* What the files that explain one failed item share.
 *
 * All that they learn comes from trials: the item is changed, typed quietly, and taken back. */
#ifndef EXPLAIN_SEARCH_H
#define EXPLAIN_SEARCH_H

#include "explain/blame/sites.h"
#include "explain/explain.h"
#include "typing/module/module.h"

/* Work is counted in type nodes made and bytes of source typed, so results are repeatable. */
enum {
  ITEM_BUDGET = 4000000,           /* for the trials of one item */
  UNIT_BUDGET = 16000000,          /* for those of a unit or a phrase */
  WARNINGS_BUDGET = 500000,        /* for those of its warnings, if only a hint is at stake */
  LONGEST_SEARCHED_ITEM = 64 << 10 /* in bytes */
};

typedef VEC(const void *) key_list;
typedef VEC(edit) edit_list;

/* A place where typing failed. */
typedef struct clash {
  diagnostic *diagnostic;
  type_error facts;     /* without its types, which have been taken back */
  const void *heads[2]; /* what could not be unified, at the innermost place */
  bool is_of_scope;     /* a type would leave its scope, which is no fault of one expression */
  symbol_list spellings;
  int32_t format_arity; /* the arguments that it takes, if it is a format string; else -1 */
  site *site;           /* or NULL */
  mask mask;            /* what `site` needs for typing to get past it */
} clash;

struct explainer {
  typer *t;
  source *source;
  arena *arena;  /* lasts for the unit */
  arena *trials; /* lasts for one trial */
  arena *edited; /* holds the syntax of one proposal */
  int64_t budget, warnings_budget;
  clash observed;             /* where the item in hand failed */
  VEC(struct fault *) faults; /* the errors so far; see faults.c */
  edit_list edits;            /* of all fixes so far */
  uint32_t failures;          /* the errors, and the failures that became their notes */
  uint32_t warnings_tried;    /* for a fix */
  bool has_stopped;           /* at a limit on errors */
};

/* How a type looks at its head. */
typedef enum shape {
  SHAPE_OTHER,
  SHAPE_FUNCTION,
  SHAPE_TUPLE,
  SHAPE_LIST,
  SHAPE_REF,
  SHAPE_UNIT,
  SHAPE_INT,
  SHAPE_FLOAT,
  SHAPE_BOOL,
  SHAPE_CHAR,
  SHAPE_STRING,
  SHAPE_OPTION,
  SHAPE_FORMAT,
  SHAPE_VARIABLE
} shape;

enum { MOST_LABELS = 6 };

/* The type that an expression has, against the one that the rest of the item wants of it. */
typedef struct contrast {
  shape own, wanted;
  uint32_t own_arity, wanted_arity; /* the parameters of a function */
  bool takes_unit;                  /* own is a function of () */
  bool takes_format;                /* own is a function with a format among its parameters */
  uint16_t tuple_parameters;        /* a bit for each of own's parameters that is a tuple */
  bool is_polymorphic;              /* own has variables */
  symbol *labels[MOST_LABELS + 1];  /* of own's parameters, up to a NULL */
  bool same_head;                   /* they differ further in */
  bool cyclic;                      /* they differ nowhere, but one would hold the other */
  bool own_holds_wanted;            /* own is a list of, a tuple with or a function to wanted */
  bool wanted_holds_own;
  bool parameters_differ, results_differ; /* of two functions */
} contrast;

/* A site whose replacement by a hole makes the item type. */
typedef struct candidate {
  site *site;
  bool solves_all;   /* also the item's other clashes */
  bool cut_suffices; /* it is sound in itself; then `types` is known */
  contrast types;
  uint32_t loose_variables;        /* in the type of the item, with the hole */
  bool variable_fits, unused_fits; /* in its place: some variable, and one that is never used */
  bool part_fits;                  /* in its place: one of its own children */
  int score;
  bool is_eligible; /* it agrees with the repair that is offered */
} candidate;

/* In the order of preference. */
typedef enum repair_kind {
  REPAIR_REC,
  REPAIR_DEFINITION,
  REPAIR_HABIT,
  REPAIR_SPELLING,
  REPAIR_NESTED_MATCH,
  REPAIR_NEGATIVE,
  REPAIR_SEPARATOR,
  REPAIR_ASSIGNMENT,
  REPAIR_REFERENCE,
  REPAIR_COMPARISON,
  REPAIR_UNIT,
  REPAIR_CURRYING,
  REPAIR_LABEL,
  REPAIR_DECIMAL_POINT,
  REPAIR_OPERATOR,
  REPAIR_LIST_OPERATOR,
  REPAIR_RESULT, /* of a branch, which lacks `Some` or brackets */
  REPAIR_NUMBER,
  REPAIR_TO_INTEGERS, /* a point is more often forgotten than added by mistake */
  REPAIR_PARAMETER,
  /* Those from here on are guesses: they often type although the fault is another. */
  REPAIR_SWAP,
  REPAIR_PARENTHESES,
  REPAIR_WRAPPING,
  REPAIR_ELSE,
  REPAIR_ARGUMENT,
  REPAIR_CONVERSION,
  REPAIR_WEAK_VARIABLE
} repair_kind;

/* An error that says what the fault is, and takes the place of the clash that it causes. */
typedef struct diagnosis {
  const message *message; /* NULL if there is none */
  span loc;
} diagnosis;

/* A change of the text after which the item types. */
typedef struct repair {
  repair_kind kind;
  site *site; /* NULL for a name outside expressions */
  fix fix;    /* without edits, it only explains */
  diagnosis diagnosis;
  bool is_doubtful; /* the types allow it, but say too little for it to be applied */
  bool solves_all;
  uint32_t distance;        /* from what was written, among the repairs of one kind */
  uint32_t reach;           /* how many of the following items type after it */
  uint32_t type_size;       /* of what the item then defines */
  const char *missing_type; /* of the placeholder that it inserts; or NULL */
} repair;

static inline bool is_guess(const repair *r) {
  return r->kind >= REPAIR_SWAP;
}

typedef struct search {
  explainer *x;
  typer *t;
  arena *arena;
  indexed_item *item;
  surroundings *around;
  int64_t budget;
  int64_t *funds; /* where the budget came from, and where its rest goes */
  VEC(clash) clashes;
  VEC(indexed_item *) earlier; /* definitions that are searched as well */
  struct fault *last_fault;

  /* While one clash is explained: */
  const clash *clash;
  site_list excused; /* the masked sites of the other clashes */
  VEC(candidate *) candidates;
  VEC(repair) repairs;
  uint32_t statement_warnings; /* if not 0, the aim is to have fewer of them than this */
} search;

/* trial.c */

typedef struct trial {
  item_list items;
  symbol *probe;        /* a variable to bind first, whose type is unknown but single; or NULL */
  bool drops_no_value;  /* a statement warning counts as a failure */
  bool generalises_all; /* the value restriction is lifted */
  bool worded;          /* a failure is to be described in `clash` */
  bool looks_ahead;     /* on success, find `reach` */
  /* On success, sees the typed form of the first item while its types are in place; or NULL. */
  void (*inspect)(search *s, const titem *first, void *data);
  void *data;

  clash clash;
  uint32_t reach;
} trial;

search begin_search(explainer *x, surroundings *around, int64_t *funds);
void end_search(search *s);

/* Keeps half of the budget for what comes after `work`. False if the other half ran out. */
bool with_half_budget(search *s, void (*work)(search *s));

/* Whether the items type. False too once the budget is spent. It leaves the typer as it was. */
bool run_trial(search *s, trial *tr);

/* Whether the item in hand types, with the masks that are set and any change to `changed`. */
bool types_with(search *s, const indexed_item *changed);

/* Right after a failure, before typing is taken back. */
clash describe_failure(explainer *x, typer *t, diagnostic *failure);

uint32_t count_statement_warnings(diagnostic_list list);

/* search.c */

/* For an item that types but has `count` statement warnings: a fix for the one at `loc`. */
const fix *repair_statement(search *s, span loc, uint32_t count);

/* Lifts the masks of the other clashes, and sets them again. */
mask *lift_excuses(search *s);
void restore_excuses(search *s, const mask *lifted);

/* candidates.c. False if the budget ran out. */
bool find_candidates(search *s);
void forget_candidates(search *s);

/* Cuts a candidate. If the item then types, calls `use` with the type that the candidate has and
 * the one that is wanted of it. */
typedef void (*masked_fn)(search *s, const titem *in, type *own, type *wanted, void *data);
bool inspect_cut(search *s, const candidate *c, masked_fn use, void *data);

/* The types of a site that is no known candidate. False unless cutting it makes the item type. */
bool find_contrast(search *s, site *at, contrast *found);

/* Calls `visit` with each outermost expression of a typed item. */
void for_each_value(const titem *in, void (*visit)(void *data, texpression *e), void *data);

/* contrast.c */
contrast contrast_types(type_store *ts, type *own, type *wanted);

/* How many arguments a format string takes, if `e`, of type `typ`, is one; else -1. */
int32_t format_arity(typer *t, const expression *e, type *typ);

/* The number of nodes near the top of a type. */
uint32_t outline_size(type *t);

/* earlier.c: the earlier item that defines a free variable, if it can be typed again; or NULL. */
indexed_item *earlier_definition(search *s, const site *variable);

/* The value that a `let` of this item or of an earlier one gives to a variable; or NULL. */
site *definition_of(search *s, const site *variable);

/* rank.c */
void score_candidates(search *s);
void note_features(search *s, diagnostic *d);

/* culprit.c: the scored candidate that the error points at; or NULL. `r` may be NULL. */
const candidate *choose_culprit(const search *s, const repair *r);

/* repairs.c */
void find_repairs(search *s);

/* choice.c */
const repair *best_repair(const search *s);

/* Adds `best` to the error: as its fix, or with its rivals as alternatives. Returns the fix that
 * -fix may apply, or NULL. */
const fix *show_repair(search *s, diagnostic *d, const repair *best);

/* Forgets the guesses that lie far from the blamed candidate, which may be NULL. */
void drop_implausible_repairs(search *s, const candidate *blamed);

/* Whether an error at `at` goes with the repair. */
bool is_near(const site *at, const repair *r);

/* spelling.c: right after an unbound name, those in scope that are close to it, nearest first. */
symbol_list close_spellings(explainer *x, name_space space, const longident *name);

/* wording.c: the error for the clash in hand. `blamed` and `r` may be NULL. */
diagnostic *word_error(search *s, const candidate *blamed, const repair *r);

/* reasons.c: a note on what expects the other type of `at`, where that is known. */
void note_reason(search *s, diagnostic *d, const site *at);

/* "its second argument" and the like, from 0. */
const message *nth_argument(context *ctx, uint32_t position);

/* faults.c: reports the error, or makes it a note of an earlier one with the same likely cause.
 * With `follows`, that is the last one. A note passes the fix `kept`, if any, on to that error. */
void report_fault(search *s, diagnostic *d, const fix *kept, bool follows);

/* edits.c */
bool keep_fix(explainer *x, const fix *f);     /* false if it touches an earlier one */
bool has_edits(edit_list edits, const fix *f); /* all those of the fix */

#endif
