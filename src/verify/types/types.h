/* Making, rewriting and comparing types, and keeping them in scope. */
#ifndef VERIFY_TYPES_TYPES_H
#define VERIFY_TYPES_TYPES_H

#include "verify/verifier.h"

/* type.c */

type *vf_new_type(verifier *v, type_kind kind);
type *vf_make(verifier *v, type_kind kind, const void *head, uint32_t detail, type *const *args,
              uint32_t arity);

/* The same, with the parts that were pushed on v->parts since it had `base` of them. */
type *vf_make_from(verifier *v, type_kind kind, const void *head, uint32_t detail, uint32_t base);
type *vf_make_arrow(verifier *v, symbol *label, uint32_t detail, type *from, type *to);
type *vf_con(verifier *v, decl *d, type_list args);
int vf_compare_names(const symbol *a, const symbol *b);
type *vf_find_tag(const type *row, const symbol *name);
quantifier *vf_quantifier(verifier *v, type_list variables, const quantifier *outer);
bool vf_quantifies(const verifier *v, const quantifier *q, const type *variable);

static inline type_list args_of(type *t) {
  return (type_list){t->args, t->arity, t->arity};
}

/* rewrite.c */

typedef struct rewriting {
  substitution types;
  const renaming *names;
  const quantifier *fresh; /* these variables become new ones... */
  bool flexible;           /* ...that vf_equal may set */
  bool opens;              /* `types` are for the bound variables of a method */
  substitution *rows;      /* gets each row that one of them fixed, with the type in its place */
} rewriting;

type *vf_rewrite(verifier *v, rewriting how, type *t);
type *vf_substitute(verifier *v, substitution types, type *t);

/* ∀variable. body, and the body of an `all` with a type for its variable. */
type *vf_make_all(verifier *v, type *variable, type *body);
type *vf_apply_all(verifier *v, type *all, type *argument);

/* unfold.c */

/* `part` of a type's definition, with `args` for the parameters. NULL if they break a constraint.
 */
type *vf_with_arguments(verifier *v, view of, type_list args, type *part);

/* One step of unfolding, of a private abbreviation too. NULL if there is no manifest. */
type *vf_manifest(verifier *v, type *con);

/* Unfolds until the outermost form is known. */
type *vf_head(verifier *v, type *t);

/* The row of a variant or an object type, also if it is fixed or a variable; else NULL. */
type *vf_any_row(verifier *v, type *t);

/* The same for a variant only. */
type *vf_row(verifier *v, type *t);
unsigned vf_variance(verifier *v, type *con, uint32_t index);
void vf_assume(verifier *v, decl *abstract, type *equal_to);
void vf_identify(verifier *v, decl *d, decl *same_as);

/* Ends all but the first `count` of v->equations. */
void vf_retract(verifier *v, uint32_t count);

/* equal.c */

bool vf_equal(verifier *v, type *a, type *b);
bool vf_within(verifier *v, type *t, type *bounds);

/* instance.c */

/* Whether every instance of `special` is one of `general`. Each is read under its renaming. */
bool vf_more_general(verifier *v, scheme general, const renaming *general_names, scheme special,
                     const renaming *special_names);

/* subtype.c */

bool vf_subtype(verifier *v, type *sub, type *super);

/* variance.c */

/* Finds the positions, such as NEGATIVE, in which variables occur in `t`, itself in `position`.
 * Walks with the same stamp add up. It skips what needs no scope as deep as `from`. */
void vf_find_positions(verifier *v, uint32_t stamp, const scope *from, type *t, unsigned position);

/* Adds the variables that are written in `t` and not yet `seen` with this stamp. */
void vf_collect_variables(verifier *v, uint32_t stamp, type *t, type_list *found);

/* Returns false if it takes the declared variances on trust. */
bool vf_check_variance(verifier *v, const table_entry *d);

static inline unsigned positions_of(const type *variable, uint32_t stamp) {
  return variable->seen == stamp ? variable->seen_as : 0;
}

/* scope.c */

scope *vf_open_scope(verifier *v);
void vf_close_scope(verifier *v);

static inline bool is_open(const scope *s) {
  return s && s->open;
}

/* A node of the tree binds these in the innermost scope. */
void vf_bind_variables(verifier *v, const token *at, type_list variables);
void vf_bind(verifier *v, const token *at, decl *d);
void vf_bind_abstract(verifier *v, const token *at, decl *d);
void vf_bind_in(verifier *v, const token *at, decl *d, scope *s);

bool vf_in_scope(verifier *v, type *t);

/* Whether it is in scope without `s`, which is open. */
bool vf_is_outside(verifier *v, type *t, const scope *s);
void vf_check_path(verifier *v, const token *at, const decl *d);
void vf_check_scope(verifier *v, const token *at, type *t);

/* immediacy.c */

/* Whether `t` is as immediate as the flags of `wanted` say. */
bool vf_provides_immediacy(verifier *v, type *t, const table_entry *wanted);

/* Whether the flags of a path follow from its definition, or from those in `original`. */
bool vf_follows_immediacy(verifier *v, decl *d, const table_entry *original);
void vf_check_immediacy(verifier *v, decl *d);

#endif
