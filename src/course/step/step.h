/* -step: reduction by value, from left to right, with a store. */
#ifndef COURSE_STEP_STEP_H
#define COURSE_STEP_STEP_H

#include "course/terms/term.h"

typedef struct machine {
  session *s;
  binder_list store;
  const char *rule; /* of the last step */
} machine;

/* Reduces each statement of a typed program, and prints every step and every result. */
void step_program(session *s, program *p);

/* The term after one step, or NULL for a value. It reuses the nodes of `e`, and fails if `e` is
 * stuck or meets a run-time error. */
term *reduce(machine *m, term *e);

/* The same, for an operator whose operands are values, or a primitive applied to a value. */
term *compute(machine *m, term *e);

_Noreturn void stuck(machine *m, const term *e);

/* A copy with binders of its own, in which each variable whose binder has a `value` is replaced by
 * a copy of that, and type variables are replaced by `types`. */
term *copy_term(session *s, const term *e, substitution types);

#endif
