/* The language of -w, -warn-error and [@warning], with OCaml 4.13's numbers and names. */
#ifndef TYPING_CHECK_WARNINGS_H
#define TYPING_CHECK_WARNINGS_H

#include "typing/typer.h"

/* The numbered warnings that mlfront gives. */
enum {
  WARN_PARTIAL_APPLICATION = 5,
  WARN_LABELS_OMITTED = 6,
  WARN_PARTIAL_MATCH = 8,
  WARN_NON_UNIT_STATEMENT = 10,
  WARN_UNUSED_CASE = 11,
  WARN_UNUSED_ALTERNATIVE = 12,
  WARN_UNERASABLE_OPTIONAL = 16,
  WARN_NONRETURNING_STATEMENT = 21,
  WARN_USELESS_WITH = 23,
  WARN_UNUSED_VARIABLE = 26,
  WARN_UNUSED_PARAMETER = 27,
  WARN_NAME_OUT_OF_SCOPE = 40,
  WARN_ATTRIBUTE_PAYLOAD = 47,
  WARN_UNREACHABLE_CASE = 56
};

/* Applies the argument of -w, or with `errors` that of -warn-error. If it is ill-formed, returns
 * false and changes nothing. */
bool apply_warning_spec(warning_state *state, const char *spec, bool errors);

static inline bool in_warning_set(const uint64_t set[2], int number) {
  return set[number / 64] >> (number % 64) & 1;
}

/* Whether `warn` would report this warning here. */
static inline bool warning_is_on(const typer *t, int number) {
  return !t->quiet && in_warning_set(t->warnings.enabled, number);
}

#endif
