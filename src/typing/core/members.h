/* Which constructor or field a name means. If the type is known, the name is looked up in that
 * type. Otherwise the last definition wins; for a record, the last one that has all its fields. */
#ifndef TYPING_CORE_MEMBERS_H
#define TYPING_CORE_MEMBERS_H

#include "typing/typer.h"

const constructor_decl *choose_constructor(typer *t, const longident *name, type *known);

/* Whether `known` is a record type already. */
bool is_known_record(typer *t, type *known);

const field_decl *choose_field(typer *t, const longident *name, type *known);

/* A field written in a record expression or pattern. */
typedef struct written_field {
  const longident *name;
  const void *value; /* an expression or a pattern */
  const field_decl *field;
} written_field;

typedef VEC(written_field) written_field_list;

/* Sets each `field`, and sorts the list in the order of the declaration. It rejects a field that is
 * written twice. `complete` says that every field of the record is meant to be there. */
void choose_fields(typer *t, written_field_list fields, type *known, bool complete, span loc);

/* In advanced/kept_fields.c. Enough of the fields that `{ r with written }` keeps, in order, to tie
 * the type of r to that of the result as all of them would. */
field_list tying_fields(typer *t, const type_decl *record, written_field_list written);

/* The type of the field. Unifies that of its record with `record`, or rejects `name`. If given,
 * `universals` receives what those of a polymorphic field became. */
type *instantiate_field(typer *t, const field_decl *field, const longident *name, type *record,
                        instantiation *inst, type_list *universals);

/* Where `known` is already the constructor's type, makes the instance take its arguments. Fresh
 * variables would each cost an occurs check, which is quadratic on nested data. */
void take_known_arguments(copier *c, const constructor_decl *constructor, type *known);

/* Rejects a constructor that is given another number of arguments than it takes. */
void check_constructor_arity(typer *t, const constructor_decl *c, uint32_t given, span loc);

/* Whether `C (a, b)` has two arguments, and not one that is a tuple. */
bool splits_tuple(const constructor_decl *c, const attribute *attributes);

#endif
