/* The state of the lowering of one unit, and what its parts call of each other.
 *
 * A function that gives a `core_expr` adds the statements that this needs to the current sequence,
 * and leaves the last step to its caller: to bind, to discard, or to return. */
#ifndef LOWER_LOWERING_H
#define LOWER_LOWERING_H

#include "lower/build.h"
#include "typed/tmodule.h"

/* A dotted name, from its end. */
typedef struct scope_name {
  const char *name;
  const char *parameter; /* of a functor, which is shown as "(X)"; else NULL */
  const struct scope_name *outer;
} scope_name;

typedef struct lowering {
  context *ctx;
  type_store *ts;
  builder *b;
  arena *scratch; /* for the matches that are open */
  uint32_t open_matches;
  core_unit *unit;
  map values;                   /* from identifiers, and from paths into other units, to atoms */
  map reps;                     /* from type constructors */
  map slots;                    /* from signatures: the slot of each item */
  map objects;                  /* from the `self` of each: see class/object.c */
  map builtins;                 /* from the names of externals */
  core_atom out_of_bounds;      /* the exception of a bad index, once it is needed */
  const scope_name *definition; /* for __FUNCTION__ */
  const scope_name *module;     /* for the names of exceptions; NULL where modules have no name */
  struct recursive_group *recursive_group; /* the innermost, while its bodies are lowered */
} lowering;

/* names.c */

/* From now on the identifier stands for the atom, which takes its name unless it has one. */
void define_name(lowering *l, path *ident, core_atom value, span loc);

/* The same, but the atom takes no name. */
void define_alias(lowering *l, path *ident, core_atom value);

/* The same for a new variable, which the caller then defines. */
core_var *declare_name(lowering *l, path *ident, core_rep rep, span loc);

/* The value, module or extension constructor that a path names. */
core_atom path_atom(lowering *l, path *p, core_rep rep);

/* A value of a unit of the library, such as CamlinternalLazy. */
core_atom library_value(lowering *l, const char *unit, const char *name);
core_atom predefined_exception(lowering *l, const char *name);

/* The dotted name as a string. */
core_atom spell_scope(lowering *l, const scope_name *scope);

/* representation.c */

core_rep rep_of(lowering *l, type *t);
core_atom literal_atom(lowering *l, literal value);
int64_t variant_hash(const symbol *tag);

/* Whether a value of it is its one argument, or its one field. */
bool is_unboxed(lowering *l, const constructor_decl *c);
bool is_unboxed_field(lowering *l, const field_decl *field);

/* Where a field is in its block. An extension constructor comes before its inline record. */
uint32_t field_index(const field_decl *field);

/* expression/expression.c */

core_expr *lower_expression(lowering *l, const texpression *e);
core_atom lower_atom(lowering *l, const texpression *e);

/* With its statements in a sequence of their own. */
core_expr *lower_apart(lowering *l, const texpression *e);

/* expression/let.c. The bindings of a structure name what __FUNCTION__ gives, whatever they are. */
void lower_bindings(lowering *l, tbinding_list bindings, bool recursive, bool are_items);

/* expression/builtin.c: an external as a value. */
core_expr *external_value(lowering *l, const value_decl *decl, type *t);

/* expression/location.c: raises Match_failure or its like, with the place where `loc` starts. */
core_expr *raise_at(lowering *l, const char *exception, span loc);

/* expression/lazy.c */
core_expr *force_expr(lowering *l, core_atom suspension);

/* format/format.c */
core_atom format_atom(lowering *l, literal text);

/* match/match.c */

/* What a match does with a value that none of its cases takes. */
typedef struct coverage {
  bool is_exhaustive;
  span loc; /* for Match_failure */
} coverage;

core_expr *lower_cases(lowering *l, core_atom scrutinee, tcase_list cases, coverage covers);

/* A Tmatch or a Ttry. */
core_expr *lower_match(lowering *l, const texpression *e);

/* The scrutinee of a match, whose components are evaluated from the left if it is a tuple. */
core_atom lower_scrutinee(lowering *l, const texpression *e);

/* match/bind.c: defines the variables of the pattern, by statements of the current sequence. */
void bind_pattern(lowering *l, const tpattern *p, core_atom value, coverage covers);

/* module/structure.c */

void lower_module_binding(lowering *l, tmodule_binding binding);
void lower_inclusion(lowering *l, const tmodule *m, sig_item_list defines);

/* Makes the identity of an extension constructor. */
void define_extension(lowering *l, path *ident);

#endif
