/* The s-expressions of dune's files: dune, dune-project, dune-workspace and dune-package.
 *
 *   (library (name ast) (flags :standard "-w" %{read:warnings}))   ; a comment
 *
 * A form is a list, a bare atom or a quoted string. The last two may hold variables, as %{...}. */
#ifndef LOAD_PROJECT_READ_FORM_H
#define LOAD_PROJECT_READ_FORM_H

#include "load/project/read/limits.h"

typedef enum form_kind { FORM_LIST, FORM_ATOM, FORM_STRING } form_kind;

typedef struct form form;
typedef VEC(const form *) form_list;

/* Where %{name} or %{name:argument} stands in the text of a form; the end is excluded. */
typedef struct form_variable {
  uint32_t start, end;
} form_variable;

struct form {
  form_kind kind;
  span loc;
  form_list items;  /* of a list */
  const char *text; /* with its escapes decoded and its variables as written; "" for a list */
  VEC(form_variable) variables;
};

/* All the forms of a file, in the context's arena. A malformed one fails, with its place. */
form_list read_forms(budget *b, const source *src, span wanted_at);

/* Whether it is this bare atom. */
bool form_is(const form *f, const char *text);

/* The atom that a list starts with, as the `name` of (name ast); otherwise "". */
const char *form_head(const form *f);

/* Whether it is a list that starts with this atom. */
bool form_starts(const form *f, const char *head);

/* Those from an index on, which may be their count. */
form_list forms_from(form_list forms, uint32_t first);

/* What follows the first item of a list. Nothing for an atom, or for NULL. */
form_list form_arguments(const form *f);

/* The first list that starts with `name`, or NULL. */
const form *form_field(form_list fields, const char *name);

/* The text of the first argument of that field, or NULL. */
const char *field_text(form_list fields, const char *name);

#endif
