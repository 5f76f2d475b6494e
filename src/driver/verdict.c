/* The items of a source, then the checks that need all of them. */
#include "driver/verdict.h"

#include "diagnostics/sink.h"
#include "driver/units.h"
#include "load/source/files.h"
#include "types/modules/module.h"
#include "typing/warn/warn.h"

typedef struct judging {
  typer *t;
  check_goal goal;
  path *interface;
  body *body;
  verdict *verdict;
} judging;

static void check_exports(const judging *j) {
  typer *t = j->t;
  tunit *unit = j->verdict->unit;
  unit->signature = finish_body(j->body);
  unit->interface = j->interface ? module_signature(t->types, j->interface) : NULL;
  if (j->interface)
    check_implementation(t, unit->signature, unit->interface,
                         (span){unit->source->base, unit->source->base});
  else if (!unit->is_interface)
    warn_of_weak_variables(t, unit->signature);
}

static void judge(void *data) {
  const judging *j = data;
  open_flagged_modules(j->t, j->verdict->source);
  items_outcome outcome = check_source_items(j->t, j->body, j->verdict->source, j->goal);
  j->verdict->repaired = outcome.repaired;
  if (!outcome.is_faulty)
    check_exports(j);
  finish_unit_warnings(j->t, j->interface ? NULL : j->verdict->unit->signature, outcome.is_faulty);
}

static diagnostic *first_fault(diagnostic_list list) {
  FOR_EACH (i, list)
    if (list.items[i]->severity != SEVERITY_WARNING &&
        list.items[i]->message->kind->role != ROLE_WARNING)
      return list.items[i];
  return NULL;
}

verdict *judge_source(typer *t, source *src, symbol *name, check_goal goal, path *interface) {
  arena *lasting = t->ctx->arena;
  bool is_interface = kind_of_source(src) == SOURCE_INTERFACE;
  verdict *v = NEW(lasting, verdict);
  v->source = src;
  v->interface = interface;
  v->unit = NEW(lasting, tunit);
  *v->unit = (tunit){src, name, t->options.restriction, .is_interface = is_interface};
  v->unit->recursive_types = t->ctx->flags.recursive_types;
  v->unit->no_labels = t->ctx->flags.no_labels;
  if (goal.taker)
    goal.taker->unit = v->unit;
  t->options.keep_tree = goal.keeps_tree;
  t->options.omits_kept_fields = goal.only_lowers;
  t->options.observer = goal.observer;
  judging j = {t, goal, interface,
               begin_body(t, is_interface ? BODY_SIGNATURE : BODY_STRUCTURE, lasting), v};
  begin_unit_warnings(t, src, is_interface);
  findings found = collect(t->ctx, judge, &j);
  v->diagnostics = found.reported;
  if (found.failure)
    VEC_PUSH(lasting, v->diagnostics, found.failure);
  v->fault = first_fault(v->diagnostics);
  v->unit->items = body_items(j.body);
  v->unit->vanished = t->vanished;
  if (!v->unit->signature)
    v->unit->signature = signature_so_far(j.body);
  return v;
}
