/* The built-in library as modules. Each interface is outlined when a path first leads into it. */
#ifndef LOAD_BUILTIN_LIBRARY_H
#define LOAD_BUILTIN_LIBRARY_H

#include "typing/typer.h"

typedef struct library library;

/* It has what OCaml had in the context's version. It becomes the typer's finder of units. */
library *library_create(typer *t);

/* The module Stdlib. The likes of List are its submodules. */
path *library_stdlib(const library *l);

/* A unit of its own, such as Stdlib or Unix, or Stdlib__List; else NULL. */
path *library_find(library *l, symbol *name);

/* For an error: notes that another version's library has the name that it lacks, and records that
 * the outcome depends on the version. */
void library_explain(const library *l, diagnostic *d);

/* A compilation unit whose declaration `how` computes. */
path *new_unit_ident(type_store *ts, symbol *name, const thunk *how, void *data);
module_decl *unit_declaration(type_store *ts, signature *sig);

#endif
