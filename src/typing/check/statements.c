/* Warnings about expressions whose value is dropped. */
#include "types/expand.h"
#include "typing/check/check.h"
#include "typing/check/warnings.h"

/* What gives its value to a `let`, a sequence or a local definition, through any number of them. */
static const texpression *last_step(const texpression *e) {
  while (!e->annotated) {
    if (e->kind == Tlet)
      e = e->tdesc.let.body;
    else if (e->kind == Tsequence)
      e = e->tdesc.sequence.second;
    else if (e->kind == Tletmodule || e->kind == Tletexception || e->kind == Topen)
      e = e->tdesc.local.body;
    else
      break;
  }
  return e;
}

/* Warns of each application that gives `e`, a function, its value. An annotation shows that the
 * function is meant. True if all of its branches are such applications. */
static bool warn_partial_applications(typer *t, const texpression *e) {
  guard_depth(t->ctx);
  e = last_step(e);
  if (e->annotated)
    return false;
  if (e->kind == Tapp) {
    warn(t, WARN_PARTIAL_APPLICATION, e->loc,
         "this function application is partial,\nmaybe some arguments are missing.");
    return true;
  }
  if (e->kind == Tif && e->tdesc.conditional.else_branch) {
    bool first = warn_partial_applications(t, e->tdesc.conditional.then_branch);
    return warn_partial_applications(t, e->tdesc.conditional.else_branch) && first;
  }
  if (e->kind != Tmatch && e->kind != Ttry)
    return false;
  bool all = e->kind == Tmatch || warn_partial_applications(t, e->tdesc.match.scrutinee);
  FOR_EACH (i, e->tdesc.match.cases)
    all &= warn_partial_applications(t, e->tdesc.match.cases.items[i].body);
  return all;
}

/* The first branch that fails to return. */
static const texpression *first_ending(const texpression *e) {
  for (;;) {
    e = last_step(e);
    if (e->kind == Tif)
      e = e->tdesc.conditional.then_branch;
    else if (e->kind == Ttry)
      e = e->tdesc.match.scrutinee;
    else if (e->kind == Tmatch)
      e = e->tdesc.match.cases.items[0].body;
    else
      return e;
  }
}

void check_statement(typer *t, const texpression *e) {
  path *unit = t->types->predef.unit;
  if (t->quiet || is_constr(e->typ, unit))
    return;
  type *result = expand_head(t->types, e->typ);
  if (result->kind == TYPE_VAR) {
    /* Nothing outside the statement constrains it, so it has every type. */
    if (result->level > t->types->level)
      warn(t, WARN_NONRETURNING_STATEMENT, first_ending(e)->loc,
           "this statement never returns (or has an unsound type.)");
  } else if (result->kind == TYPE_ARROW ? !warn_partial_applications(t, e)
                                        : !is_constr(result, unit)) {
    warn(t, WARN_NON_UNIT_STATEMENT, last_step(e)->loc, "this expression should have type unit.");
  }
}

void check_discarded(typer *t, const texpression *e) {
  if (warning_is_on(t, WARN_PARTIAL_APPLICATION) &&
      expand_head(t->types, e->typ)->kind == TYPE_ARROW)
    warn_partial_applications(t, e);
}
