/* From the names in the source to paths. These reject a name that is unbound. */
#ifndef TYPING_LOOKUP_H
#define TYPING_LOOKUP_H

#include "typing/typer.h"

/* Anything but a constructor or a field. F(X) is checked as a functor application. */
path *lookup(typer *t, name_space space, const longident *name);

/* A module that has a signature. */
path *lookup_structure(typer *t, const longident *name);

/* `open name` */
void open_structure(typer *t, const longident *name);

/* The innermost constructor of that name. */
constructor_decl *lookup_constructor(typer *t, const longident *name);

/* These two tell the observer, if there is one. */
static inline void observe_place(typer *t, span loc) {
  if (t->options.observer)
    t->options.observer->reach(t->options.observer, t, loc);
}

static inline void observe_name(typer *t, name_space space, symbol *name, span loc,
                                const void *meaning) {
  if (t->options.observer)
    t->options.observer->resolve(t->options.observer, space, name, loc, meaning);
}

#endif
