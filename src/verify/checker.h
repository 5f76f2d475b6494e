/* The state of one check, and the operations on types and modules that the rules use. */
#ifndef VERIFY_CHECKER_H
#define VERIFY_CHECKER_H

#include "verify/model.h"

typedef struct tally {
  uint32_t nodes;
  uint32_t imports, externals, coverage, recursions, variances, formats; /* taken on trust */
} tally;

typedef struct checker {
  context *ctx;
  arena *arena;
  const token *at; /* where a fault is reported */
  word restriction;
  uint64_t steps_left;
  tally tally;

  map numbered;   /* (number, token kind): a declaration, variable, shared type or signature */
  map components; /* (parent, name and space) and (functor, argument): a path */
  map members;    /* (signature, id) and (signature, key and space): an item */
  map quantified; /* (a large quantifier, variable) */
  map binders;    /* a variable: the first node that binds it */
  decl_list declared;
  VEC(module_type *) signatures;
  decl *predefined[WORD_COUNT];

  type **types; /* the table of hash-consing */
  uint32_t type_count, type_capacity;
  type_list parts; /* a stack, for the parts of types under construction */
  uint32_t stamp;
  uint32_t guards; /* how many variants enclose the type being read */

  map equal_pairs; /* holds the `era` in which a pair was found or assumed equal */
  uintptr_t era;
  decl_list equations; /* the types that have one in force, oldest first */

  scope *scope, *outermost;
  const char *stray;    /* what vf_in_scope last found out of scope */
  const char *mismatch; /* the item at which an inclusion last failed */
} checker;

/* report.c */

_Noreturn void vf_refuse(checker *v, const token *at, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
_Noreturn void vf_refuse_type(checker *v, const token *at, type *found, const char *wanted);
const char *vf_show_type(checker *v, type *t);
const char *vf_show_path(checker *v, const decl *d);

/* Refuses the dump at `at` unless the types are equal. */
void vf_expect(checker *v, const token *at, type *found, type *wanted);

/* Bounds the depth and the work, which damaged tables could make endless. */
static inline void step(checker *v) {
  guard_depth(v->ctx);
  if (!v->steps_left--)
    abort_job(v->ctx, "Checking this takes too many steps for the size of the dump");
}

static inline void look_at(checker *v, const token *t) {
  v->at = t;
  v->ctx->at = span_of(t);
}

/* type.c */

type *vf_new_type(checker *v, type_kind kind);
type *vf_make(checker *v, type_kind kind, const void *head, uint32_t detail, type *const *args,
              uint32_t arity);

/* The same, with the parts that were pushed on v->parts since it had `base` of them. */
type *vf_make_from(checker *v, type_kind kind, const void *head, uint32_t detail, uint32_t base);
type *vf_make_arrow(checker *v, symbol *label, uint32_t detail, type *from, type *to);
type *vf_con(checker *v, decl *d, type_list args);
int vf_compare_names(const symbol *a, const symbol *b);
type *vf_find_tag(const type *row, const symbol *name);
quantifier *vf_quantifier(checker *v, type_list variables, const quantifier *outer);
bool vf_quantifies(const checker *v, const quantifier *q, const type *variable);

static inline type_list args_of(type *t) {
  return (type_list){t->args, t->arity, t->arity};
}

/* rewrite.c */

typedef struct rewriting {
  substitution types;
  const renaming *names;
  const quantifier *fresh; /* these variables become new ones... */
  bool flexible;           /* ...that vf_equal may set */
} rewriting;

type *vf_rewrite(checker *v, rewriting how, type *t);
type *vf_substitute(checker *v, substitution types, type *t);

/* ∀variable. body, and the body of an `all` with a type for its variable. */
type *vf_make_all(checker *v, type *variable, type *body);
type *vf_apply_all(checker *v, type *all, type *argument);

/* unfold.c */

/* `part` of a type's definition, with `args` for the parameters. NULL if they break a constraint.
 */
type *vf_with_arguments(checker *v, view of, type_list args, type *part);

/* One step of unfolding, of a private abbreviation too. NULL if there is no manifest. */
type *vf_manifest(checker *v, type *con);

/* Unfolds until the outermost form is known. */
type *vf_head(checker *v, type *t);

/* The row of a variant, a fixed variant or a variable with bounds; else NULL. */
type *vf_row(checker *v, type *t);
unsigned vf_variance(checker *v, type *con, uint32_t index);
void vf_assume(checker *v, decl *abstract, type *equal_to);
void vf_identify(checker *v, decl *d, decl *same_as);

/* Ends all but the first `count` of v->equations. */
void vf_retract(checker *v, uint32_t count);

/* equal.c */

bool vf_equal(checker *v, type *a, type *b);
bool vf_within(checker *v, type *t, type *bounds);

/* Whether every instance of `special` is one of `general`. Each is read under its renaming. */
bool vf_more_general(checker *v, scheme general, const renaming *general_names, scheme special,
                     const renaming *special_names);

/* subtype.c */

bool vf_subtype(checker *v, type *sub, type *super);

/* variance.c */

/* Finds the positions, such as NEGATIVE, in which variables occur in `t`, itself in `position`.
 * Walks with the same stamp add up. It skips what needs no scope as deep as `from`. */
void vf_find_positions(checker *v, uint32_t stamp, const scope *from, type *t, unsigned position);

/* Adds the variables that are written in `t` and not yet `seen` with this stamp. */
void vf_collect_variables(checker *v, uint32_t stamp, type *t, type_list *found);

/* Returns false if it takes the declared variances on trust. */
bool vf_check_variance(checker *v, const definition *d);

static inline unsigned positions_of(const type *variable, uint32_t stamp) {
  return variable->seen == stamp ? variable->seen_as : 0;
}

/* scope.c */

scope *vf_open_scope(checker *v);
void vf_close_scope(checker *v);

static inline bool is_open(const scope *s) {
  return s && s->open;
}

/* A node of the tree binds these in the innermost scope. */
void vf_bind_variables(checker *v, const token *at, type_list variables);
void vf_bind(checker *v, const token *at, decl *d);
void vf_bind_abstract(checker *v, const token *at, decl *d);
void vf_bind_in(checker *v, const token *at, decl *d, scope *s);

bool vf_in_scope(checker *v, type *t);
void vf_check_path(checker *v, const token *at, const decl *d);
void vf_check_scope(checker *v, const token *at, type *t);

/* read_type.c, read_tables.c, read_definition.c */

void **vf_numbered(checker *v, const token *t);
void vf_index_shared_types(checker *v, cursor table);
void vf_read_shared_types(checker *v, cursor table);
void vf_read_variables(checker *v, cursor table);
type *vf_read_type(checker *v, cursor *c);
type *vf_read_variable(checker *v, cursor *c);
type_list vf_read_forall(checker *v, cursor *c);

/* An optional LABEL. `detail` gets ARROW_OPTIONAL or 0. */
symbol *vf_read_label(cursor *c, uint32_t *detail);

/* The four tables, which end the dump. */
void vf_read_tables(checker *v, cursor *c);

/* The rest of an entry whose identity is known. */
void vf_read_definition(checker *v, decl *d);

/* NAME ID */
decl *vf_read_reference(checker *v, cursor *c, name_space space);
decl *vf_declaration(checker *v, const token *id, name_space space);
module_type *vf_read_module_type(checker *v, cursor *c);

/* PARAMETER: NULL if generative. */
decl *vf_read_parameter(checker *v, cursor *c);

/* Fills in a signature from the SIG_ITEMs that are next. */
void vf_read_items(checker *v, cursor *c, module_type *signature);

/* Gives the items their keys, once the signature has them all. */
void vf_index_items(checker *v, module_type *signature);

/* path.c */

static inline const void *name_in(const symbol *name, name_space space) {
  return (const char *)name + space;
}

decl *vf_component(checker *v, decl *parent, name_space space, symbol *name);
decl *vf_application(checker *v, decl *functor, decl *argument);
decl *vf_nameless_module(checker *v, closure type);
const renaming *vf_renaming(checker *v, closure binder, decl *module);
decl *vf_resolve(checker *v, const renaming *names, decl *d);
decl *vf_canonical(checker *v, decl *d);

/* What the signature of its parent says of a path, and what is known of it in any way. */
view vf_derive(checker *v, decl *d);
view vf_view(checker *v, decl *d);

/* Unfolds names: the result is named only if it is abstract. */
closure vf_unfold(checker *v, closure c);

/* A module's type, past aliases and names. `module` becomes the module that has that type. */
closure vf_shape(checker *v, decl **module);

/* include.c, include_type.c */

bool vf_includes(checker *v, decl *module, closure wanted);
bool vf_same_module_type(checker *v, closure a, closure b);
bool vf_provides(checker *v, decl *d, view wanted);
bool vf_provides_type(checker *v, decl *d, view wanted);
bool vf_same_representation(checker *v, view a, view b);
bool vf_same_constructor(checker *v, const constructor *a, const renaming *a_names,
                         const constructor *b, const renaming *b_names);

/* Whether what the dump states of a type is what its parent's signature says. */
bool vf_same_type(checker *v, decl *d, view derived);

/* package.c */

closure vf_named(checker *v, decl *name);

/* A new module that has a package's module type, with its constraints. */
decl *vf_unpacked(checker *v, type *package);
bool vf_packs(checker *v, decl *module, type *package);

/* form.c */

/* What can be told of an entry without unfolding any type. */
void vf_check_form(checker *v, const decl *d);

/* Substitution can give a primitive's type more arrows than its definition has. */
void vf_check_arity(checker *v, const definition *external, bool is_definition);

/* Once the tree is checked: each local entry is bound or listed somewhere. */
void vf_check_locals(checker *v);

/* predefined.c */

void vf_check_predefined(checker *v, decl *d);

/* immediacy.c */

/* Whether `t` is as immediate as the flags of `wanted` say. */
bool vf_provides_immediacy(checker *v, type *t, const definition *wanted);

/* Whether the flags of a path follow from its definition, or from those in `original`. */
bool vf_follows_immediacy(checker *v, decl *d, const definition *original);
void vf_check_immediacy(checker *v, decl *d);

/* declaration.c */

/* These check that all is in scope and consistent. */
void vf_check_declaration(checker *v, decl *d);
void vf_check_module_type(checker *v, module_type *t);

/* `type t = u = A | B` must repeat the definition of u. In a signature, inclusion sees to that. */
void vf_check_reexport(checker *v, decl *d);

/* Checks each path's entry against its parent's signature, or counts it as imported. */
void vf_check_paths(checker *v);

#endif
