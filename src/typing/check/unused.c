/* Warnings about variables that are never used. A name that starts with `_` is exempt.
 *
 * Warning 26 is for the suspicious ones: an alias, or a `let` none of whose variables is used.
 * Warning 27, off by default, is for the rest. */
#include "typing/check/check.h"
#include "typing/check/warnings.h"

typedef struct variable_walk {
  typer *t;
  int for_variables, for_aliases; /* the warnings to give; 0 only counts */
  uint32_t used, unused;
} variable_walk;

static void check_variable(variable_walk *w, const path *variable, span loc, int warning) {
  *(variable->used ? &w->used : &w->unused) += 1;
  if (warning && !variable->used && variable->name->text[0] != '_')
    warn(w->t, warning, loc, "unused variable %s.", variable->name->text);
}

static void check_variables(void *data, tpattern *p) {
  variable_walk *w = data;
  guard_depth(w->t->ctx);
  if (p->kind == TPvar)
    check_variable(w, p->tdesc.var, p->loc, w->for_variables);
  else if (p->kind == TPor) /* both sides bind the same variables */
    check_variables(w, p->tdesc.either.left);
  else
    for_each_subpattern(p, check_variables, w);
  if (p->kind == TPalias)
    check_variable(w, p->tdesc.alias.var, p->loc, w->for_aliases);
}

static void check_binding(typer *t, const binding *written, tpattern *p) {
  variable_walk count = {.t = t};
  check_variables(&count, p);
  if (!count.unused)
    return;
  warning_state outer = t->warnings;
  apply_warning_attributes(t, written->attributes);
  int warning = count.used ? WARN_UNUSED_PARAMETER : WARN_UNUSED_VARIABLE;
  check_variables(&(variable_walk){t, warning, warning, 0, 0}, p);
  t->warnings = outer;
}

void check_unused_bindings(typer *t, binding_list written, tbinding_list typed) {
  if (t->quiet)
    return;
  FOR_EACH (i, typed)
    check_binding(t, &written.items[i], typed.items[i].pattern);
}

void check_unused_in_case(typer *t, const tcase *c) {
  if (t->quiet)
    return;
  int for_variables = warning_is_on(t, WARN_UNUSED_PARAMETER) ? WARN_UNUSED_PARAMETER : 0;
  check_variables(&(variable_walk){t, for_variables, WARN_UNUSED_VARIABLE, 0, 0}, c->pattern);
}
