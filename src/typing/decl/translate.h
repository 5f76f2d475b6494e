/* From type expressions to types: what the files of this folder share. Lists and maps that do not
 * outlive the item being typed are kept in t->tree. */
#ifndef TYPING_DECL_TRANSLATE_H
#define TYPING_DECL_TRANSLATE_H

#include "typing/decl/decl.h"
#include "typing/errors.h"

/* An application of one of the types that are being defined. */
typedef struct mention {
  path *ident;
  type *applied;
  span loc;
} mention;

typedef VEC(mention) mention_list;

typedef struct translation {
  typer *t;
  bool closed;     /* the body of a definition, which may not introduce variables */
  map *universals; /* in an annotation: from the names that `'a. t` binds to their variables */

  int32_t group_scope; /* that of the recursive group being defined, or 0 */
  mention_list mentions;
  bool tentative;  /* the group's types are still opaque, so a failed unification proves nothing */
  bool incomplete; /* such a unification was skipped */
} translation;

static inline bool in_group(const translation *x, const path *p) {
  return x->group_scope && p->kind == PATH_IDENT && p->scope == x->group_scope;
}

/* type_expr.c */

/* A whole type expression, and a part of one. */
type *translate(translation *x, const type_expr *e);
type *translate_part(translation *x, const type_expr *e);

/* Unifies, or rejects with that message. */
void require_equal(translation *x, span loc, clash_message says, type *actual, type *wanted);

/* The arguments of a TEconstr or a TEclass. In `_ t`, one `_` stands for all of them. */
type_expr_list written_arguments(typer *t, const type_expr *e, uint32_t arity);
type *translate_application(translation *x, const type_expr *e);

/* Instances of the parameters, at the current level. */
type_list instance_of_params(typer *t, const type_decl *decl);

/* variant_expr.c */

type *translate_variant(translation *x, const type_expr *e);

/* #t, which up to OCaml 5.0 means [< t ] when t is no class. */
type *translate_subvariant(translation *x, const type_expr *e);

/* class/object_type.c */

type *translate_object(translation *x, const type_expr *e);
type *translate_subclass(translation *x, const type_expr *e); /* #c */

/* variables.c */

/* The variables of a declaration are its own. Between these two calls, types are made one level
 * deeper, ready to be generalised afterwards. */
type_variables begin_declaration(typer *t);
void end_declaration(typer *t, type_variables outer);

/* 'name, made on first use. */
type *named_variable(translation *x, symbol *name, span loc);

type_list declare_params(typer *t, type_param_list params);

/* Around the rest of `C : 'a 'b. ...`, whose scope of variables is new. */
void declare_quantified(typer *t, name_list names);
void check_quantified(typer *t, name_list names, span loc);

/* Rejects the names from position `first` on that still stand for no type. */
void reject_new_variables(typer *t, uint32_t first);

/* A type that may be a TEpoly. The variables that it binds and uses are appended to the list. */
type *translate_poly(translation *x, const type_expr *e, type_list *universals);

/* The type of a method: a TEpoly gives a TYPE_POLY. */
type *translate_method(translation *x, const type_expr *e);

/* variable_search.c */

/* It uses marks, so nothing else may look at types while it is in use. */
typedef struct variable_search {
  type_store *ts;
  uint32_t mark;
  type_list found;
} variable_search;

variable_search search_variables_beyond(type_store *ts, type *const *known, uint32_t count);
void search_type(variable_search *s, type *t);
void search_fields(variable_search *s, field_list fields);
void search_arguments(variable_search *s, const constructor_decl *c);

#endif
