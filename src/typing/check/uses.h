/* How an expression uses its free variables: the modes of Reynaud, Scherer and Yallop's "A
 * practical mode system for recursive definitions" (2021). */
#ifndef TYPING_CHECK_USES_H
#define TYPING_CHECK_USES_H

#include "typing/typer.h"

/* From the least demanding to the most. */
typedef enum use_mode {
  USE_NONE,
  USE_DELAYED,  /* under `fun` or `lazy` */
  USE_STORED,   /* put in a block or dropped, so only its address is needed */
  USE_RETURNED, /* it is the result */
  USE_READ      /* applied, matched or projected */
} use_mode;

typedef struct use {
  path *variable; /* a value or a module */
  use_mode mode;
} use;

/* What is known of a right-hand side of a `let rec`. */
typedef struct rec_summary {
  VEC(use) uses;
  bool known_size; /* its block can be allocated before it is evaluated */
} rec_summary;

/* Computed once for each binding, so nested groups are not walked again. It uses t->scratch. */
const rec_summary *summary_of(typer *t, const tbinding *b);

/* The free values and modules that a module needs at run time, in t->tree. */
path_list module_variables(typer *t, const tmodule *m);

/* One of a set of variables whose value the `let`s at the start of a class need; or NULL. */
path *needed_by_leading_lets(typer *t, const tclass *c, const map *variables);

/* In let_rec.c. */
bool has_known_size(typer *t, const texpression *e);

/* Whether an application only allocates: it is `ref e`, or still awaits an earlier argument. */
bool only_allocates(typer *t, const texpression *app);

bool is_unboxed_constructor(typer *t, const constructor_decl *c);

#endif
