/* Warnings about variables that are never used. A name that starts with `_` is exempt.
 *
 * Warning 26 is for the suspicious ones: an alias, or a `let` none of whose variables is used.
 * Warning 27, off by default, is for the rest. */
#include "diagnostics/kinds/checks.def"
#include "syntax/tree/pattern.h"
#include "typing/check/check.h"
#include "typing/check/uses.h"
#include "typing/check/warnings.h"
#include "typing/warn/warn.h"

typedef struct variable_walk {
  typer *t;
  int for_variables, for_aliases; /* the warnings to give; 0 only counts */
  uint32_t used, unused;
  bool is_named_again; /* by the other side of a `|`, or within a `let rec`: it cannot be renamed */
  const tpattern *field; /* the whole pattern of the record field at hand */
} variable_walk;

static void check_variable(variable_walk *w, const tpattern *p, path *variable, int warning) {
  *(variable->used ? &w->used : &w->unused) += 1;
  if (!warning || variable->used || variable->name->text[0] == '_')
    return;
  located_name name = {variable->name, value_of(w->t->types, variable)->loc};
  diagnostic *d = warn(w->t, name.loc,
                       warning == WARN_UNUSED_VARIABLE ? msg_unused_var(name.name)
                                                       : msg_unused_var_strict(name.name));
  if (!w->is_named_again)
    (p == w->field && p->kind == TPvar ? offer_field_underscore : offer_underscore)(w->t, d, name);
}

static void check_variables(void *data, tpattern *p) {
  variable_walk *w = data;
  guard_depth(w->t->ctx);
  if (p->kind == TPvar) {
    check_variable(w, p, p->tdesc.var, w->for_variables);
  } else if (p->kind == TPor) {
    bool outer = w->is_named_again;
    w->is_named_again = true;
    check_variables(w, p->tdesc.either.left);
    w->is_named_again = outer;
  } else if (p->kind == TPrecord) {
    FOR_EACH (i, p->tdesc.fields) {
      w->field = p->tdesc.fields.items[i].value;
      check_variables(w, p->tdesc.fields.items[i].value);
    }
  } else {
    for_each_subpattern(p, check_variables, w);
  }
  if (p->kind == TPalias)
    check_variable(w, p, p->tdesc.alias.var, w->for_aliases);
}

static void check_binding(typer *t, const binding *written, tpattern *p, bool is_named_again) {
  variable_walk count = {.t = t};
  check_variables(&count, p);
  if (!count.unused)
    return;
  warning_state outer = enter_attributes(t, written->attributes);
  int warning = count.used ? WARN_UNUSED_PARAMETER : WARN_UNUSED_VARIABLE;
  check_variables(&(variable_walk){t, warning, warning, .is_named_again = is_named_again}, p);
  t->warnings = outer;
}

const bool *set_aside_recursive_uses(typer *t, tbinding_list group) {
  if (t->quiet)
    return NULL;
  bool *used = NEW_ARRAY(t->tree, bool, group.count);
  FOR_EACH (i, group) {
    path *variable = bound_variable(&group.items[i]);
    used[i] = variable->used;
    variable->used = false;
  }
  return used;
}

static void count_recursive_uses(tbinding_list group, const bool *set_aside) {
  bool needed = false;
  FOR_EACH (i, group)
    needed |= bound_variable(&group.items[i])->used;
  FOR_EACH (i, group)
    bound_variable(&group.items[i])->used |= needed && set_aside[i];
}

/* `set_aside` tells the uses within the group, or else the variables still do. */
static void check_rec_flag(typer *t, binding_list written, tbinding_list typed,
                           const bool *set_aside) {
  FOR_EACH (i, typed)
    if (set_aside ? set_aside[i] : bound_variable(&typed.items[i])->used)
      return;
  const binding *first = written.items;
  const source *src = source_at(t->ctx, first->pattern->loc.start);
  if (!src || src->generator) /* the rules of a lexer are a `let rec` that nobody wrote */
    return;
  warning_state outer = enter_attributes(t, first->attributes);
  offer_removal_of_rec(t, warn(t, first->pattern->loc, msg_unused_rec_flag()),
                       (span){first->loc.start, first->pattern->loc.start});
  t->warnings = outer;
}

void check_unused_rec(typer *t, binding_list written, tbinding_list typed) {
  check_rec_flag(t, written, typed, NULL);
}

void check_unused_index(typer *t, const expression *loop, const tpattern *index) {
  if (index->kind != TPvar || index->tdesc.var->used || index->tdesc.var->name->text[0] == '_')
    return;
  offer_edit(t, warn(t, loop->loc, msg_unused_for_index(index->tdesc.var->name)), msg_drop_name(),
             index->loc, "_");
}

void check_unused_bindings(typer *t, binding_list written, tbinding_list typed,
                           const bool *set_aside) {
  if (t->quiet)
    return;
  if (set_aside) {
    check_rec_flag(t, written, typed, set_aside);
    count_recursive_uses(typed, set_aside);
  }
  FOR_EACH (i, typed)
    check_binding(t, &written.items[i], typed.items[i].pattern, set_aside && set_aside[i]);
}

void check_unused_in_case(typer *t, const tcase *c) {
  if (t->quiet)
    return;
  int for_variables = warning_is_on(t, WARN_UNUSED_PARAMETER) ? WARN_UNUSED_PARAMETER : 0;
  if (!for_variables && c->pattern->kind == TPvar)
    return;
  check_variables(&(variable_walk){t, for_variables, .for_aliases = WARN_UNUSED_VARIABLE},
                  c->pattern);
}
