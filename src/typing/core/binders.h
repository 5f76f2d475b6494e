/* Typing patterns: Γ ⊢ p : τ gives Γ'. A `binders` gathers Γ', for one case or for one `let`. */
#ifndef TYPING_CORE_BINDERS_H
#define TYPING_CORE_BINDERS_H

#include "syntax/tree/pattern.h"
#include "typing/typer.h"

/* A name that a pattern binds. The sides of an or-pattern share it. */
typedef struct binder {
  path *ident; /* a value, an unpacked module, or a named existential type */
  type *typ;
  span loc;
  bool bound; /* in the alternative that is being typed */
} binder;

typedef struct binder_use {
  uint32_t index;
  type *typ;
} binder_use;

/* Where a pattern quantifies variables of its own: an alias, or a polymorphic field. */
typedef struct pattern_quantifier {
  type *typ;
  type_list *forall;
} pattern_quantifier;

typedef struct binders {
  typer *t;
  VEC(binder) names;
  VEC(binder_use) uses; /* of the names that are bound, in order */
  map index;            /* of the names, when they are many */
  VEC(pattern_quantifier) quantifiers;
  path_list existentials;
  type_list inferred; /* the variables of the matched type that were bound under an equation */
  path *continuation; /* the k of `effect p, k`, which is not among the names */
  map annotations;    /* under an alias: from a pattern to a second reading of its annotation */
  uint32_t aliases;   /* around the pattern that is being typed */
  int32_t gadt_scope; /* 0 where a pattern can introduce neither types nor equations */
  bool has_variants, has_gadts;
  bool is_local; /* no signature or table will hold its values, so they can go with the tree */
} binders;

/* Binds a name, or rejects it if it is bound already. For NS_TYPE, `existing` is its identifier. */
path *add_binder(binders *b, name_space space, located_name name, type *typ, path *existing);

/* Around the right side of an or-pattern, whose left side began when `uses` had `start` items. */
void begin_alternative(binders *b, uint32_t start);
void end_alternative(binders *b, uint32_t start, uint32_t middle, span loc);

/* After leaving the level at which the patterns were typed. */
void generalize_binders(binders *b);

/* Adds the names to the environment. Each unpacked module raises the level. */
void bind_all(binders *b);

/* The rules, in pattern/. */
typedef tpattern *pattern_rule(binders *b, const pattern *p, type *wanted);

pattern_rule type_pattern;
pattern_rule type_match_pattern;                            /* which may be an exception pattern */
pattern_rule type_constructor_pattern, type_record_pattern; /* pattern/pattern_data.c */
pattern_rule type_variant_pattern, type_abbreviation_pattern; /* advanced/variant.c */

tpattern *new_tpattern(binders *b, tpattern_kind kind, const pattern *p, type *typ);

/* The tuple pattern `p`, given a pattern for each component of the type. The labels come apart,
 * since unification may have made `tuple` a link, which keeps its parts but not its head. */
tpattern *type_components(binders *b, const pattern *p, pattern_list items, type *tuple,
                          label_array labels);

/* Unifies the type of `p` with that of the matched value, or rejects `p`. */
void expect_pattern_type(binders *b, const pattern *p, type *actual, type *wanted);

/* The same for `C (p1, ..., pn : annotation)`, where `args` are the types that C takes. */
void expect_argument_types(binders *b, const pattern *p, type *annotation, type_list args);

/* The type of x in `p as x`: the most general one of the values that `p` matches. */
type *alias_type(binders *b, const tpattern *p);

/* Under an alias, notes that `p` is annotated. The alias gets its own instance of each `_`. */
void annotate_alias(binders *b, const tpattern *p, const type_expr *annotation);

/* The instance of a GADT constructor in the pattern `typed`: pattern/gadt.c. */
void introduce_existentials(binders *b, const pattern *p, tpattern *typed, copier *c);
void refine_by_constructor(binders *b, const pattern *p, type *result, type *wanted);
void keep_monomorphic(binders *b, type *matched);
bool unify_under_equations(binders *b, type *actual, type *wanted);
void name_existentials(binders *b, const pattern *p, const tpattern *typed, type_list args,
                       uint32_t first);

/* The type at which patterns are typed. What they say of tags does not depend on the upper bounds
 * that `matched` has so far: the two meet afterwards. */
type *without_upper_bounds(typer *t, type *matched, case_list cases);

/* Once all the patterns of a match are typed: fixes the bounds of their polymorphic variants. */
void settle_matched_variants(typer *t, tpattern_list patterns);

#endif
