/* Typing items one after the other, and going on past those that fail. */
#include "driver/items.h"

#include "diagnostics/sink.h"
#include "driver/doubt.h"
#include "driver/driving.h"
#include "load/source/mentions.h"
#include "syntax/generator/generator.h"
#include "types/graph/nursery.h"
#include "typing/check/warnings.h"

/* One item on its way into the innermost body. */
typedef struct addition {
  body *body;
  const item *item;
  body_mark before;
  checkpoint start;
  titem *typed;
} addition;

static explainer *explainer_of(driver *d) {
  if (!d->explainer)
    d->explainer = begin_explaining(d->t, d->source, d->goal.repairs);
  return d->explainer;
}

mender *mender_of(driver *d) {
  if (!d->mender)
    d->mender = begin_mending(explainer_of(d));
  return d->mender;
}

static bool is_value_item(const item *it) {
  return it->kind == Ilet || it->kind == Ieval;
}

static void add(void *data) {
  addition *a = data;
  a->typed = add_item(a->body, a->item);
}

/* A module within an expression is searched as a part of that expression. */
static findings try_adding(driver *d, addition *a) {
  typer *t = d->t;
  a->before = body_save(a->body);
  a->start = typer_checkpoint(t);
  t->met_guess = false;
  t->nested = is_value_item(a->item) ? NULL : &d->nested;
  return collect(t->ctx, add, a);
}

static void take_back(driver *d, const addition *a) {
  abandon_nursery(d->t->types);
  body_restore(a->body, a->before);
  typer_rollback(d->t, a->start);
}

/* A stand-in has every type, so a call of one looks as if it never returned. */
static bool is_about_not_returning(const diagnostic *d) {
  return d->warning == WARN_NONRETURNING_STATEMENT || d->warning == WARN_EXTRA_ARGUMENT;
}

static void pass_on(const driver *d, diagnostic_list reported) {
  FOR_EACH (i, reported)
    if (!d->is_faulty || !is_about_not_returning(reported.items[i]))
      report(d->t->ctx, reported.items[i]);
}

/* ---- Items that fail ---- */

static bool follows_from_lost_name(const driver *d) {
  for (const open_body *open = d->innermost; open; open = open->outer)
    if (failed_on_stand_in(open->body))
      return true;
  return d->innermost->holds_lost_names;
}

static bool is_same_fault(const diagnostic *a, const diagnostic *b) {
  return a == b || (a->loc.start && a->loc.start == b->loc.start);
}

/* Every use of a faulty unit fails with its fault, which is reported once. */
static void report_foreign(driver *d, diagnostic *failure) {
  FOR_EACH (i, d->foreign)
    if (is_same_fault(d->foreign.items[i]->cause, failure->cause))
      return;
  VEC_PUSH(d->t->ctx->arena, d->foreign, failure);
  report(d->t->ctx, failure);
}

static void report_failure(driver *d, diagnostic *failure) {
  excuse_interface_fault(d->t->ctx, d->source, failure);
  if (failure->cause) {
    report_foreign(d, failure);
  } else if (failure->severity == SEVERITY_TROUBLE) {
    d->trouble = failure;
    d->has_stopped = true;
    return;
  } else if (d->goal.explains && !is_excused(d->t, failure)) {
    d->has_stopped = !explain_failure(explainer_of(d), &d->innermost->around);
  } else {
    report(d->t->ctx, failure);
  }
  d->has_stopped |= !d->goal.explains;
  d->has_errors = true;
}

/* After `open Core`, with that library missing, List may not be the module that was typed with. */
static bool follows_from_lost_open(const driver *d, const item *it) {
  item *only = (item *)it;
  return d->lacks_open && free_modules(d->t->ctx, (item_list){&only, 1, 0}).count;
}

static bool is_doubted(const driver *d, const item *it) {
  return it->loc.start < d->doubted.end && d->doubted.start < it->loc.end;
}

/* If a token is all that the item lacks, that is the error, and the repaired item is added. */
static bool add_mended(driver *d, addition *a, const diagnostic *failure) {
  if (!d->goal.explains || failure->cause || failure->severity != SEVERITY_ERROR)
    return false;
  mended repair = mend_failed_item(mender_of(d), &d->innermost->around, failure);
  FOR_EACH (i, repair.items) {
    a->item = repair.items.items[i];
    if (try_adding(d, a).failure) {
      take_back(d, a);
      a->typed = add_stand_ins(a->body, a->item);
    } else {
      typer_commit(d->t, a->start);
    }
    d->is_faulty = d->has_errors = true;
  }
  return repair.items.count > 0;
}

static void recover(driver *d, addition *a, diagnostic *failure) {
  bool is_news =
      !d->has_stopped && !is_doubted(d, a->item) &&
      (failure->cause || !(follows_from_lost_name(d) || follows_from_lost_open(d, a->item)));
  d->lacks_open |= a->item->kind == Iopen && failure->severity == SEVERITY_TROUBLE;
  if (is_news && d->goal.explains)
    observe_failure(explainer_of(d), failure);
  take_back(d, a);
  if (is_news && add_mended(d, a, failure))
    return;
  if (is_news)
    report_failure(d, failure);
  d->is_faulty = true;
  titem *guess =
      d->goal.keeps_going && is_value_item(a->item) ? guess_item(d->t, a->item, WITH_HOLES) : NULL;
  a->typed = add_stand_ins(a->body, a->item);
  if (guess)
    adopt_guess(&d->salvage, a->body, a->before, guess);
}

/* ---- Items that type ---- */

static bool has_repairable_warning(driver *d, diagnostic_list reported) {
  for (uint32_t i = 0; d->goal.explains && !d->has_stopped && i < reported.count; i++)
    if (is_statement_warning(reported.items[i]))
      return seeks_fixes_of_warnings(explainer_of(d));
  return false;
}

/* Fixes and guesses are tried in the environment before the item, which is then added again. */
static void look_again(driver *d, addition *a, diagnostic_list warnings, bool wants_guess) {
  take_back(d, a);
  if (warnings.count)
    explain_warnings(explainer_of(d), &d->innermost->around, warnings);
  titem *guess = wants_guess ? guess_item(d->t, a->item, WITHOUT_HOLES) : NULL;
  try_adding(d, a);
  typer_commit(d->t, a->start);
  if (!guess)
    return;
  d->t->vanished.count = a->start.vanished; /* the guess has brought its own */
  adopt_guess(&d->salvage, a->body, a->before, guess);
}

static bool touches_lost_names(const driver *d) {
  for (const open_body *open = d->innermost; open; open = open->outer)
    if (used_stand_in(open->body))
      return true;
  return d->innermost->holds_lost_names;
}

static void keep(driver *d, addition *a, diagnostic_list reported) {
  bool is_value = is_value_item(a->item);
  bool wants_fixes = is_value && has_repairable_warning(d, reported);
  bool wants_guess = is_value && d->t->met_guess;
  if (wants_fixes || wants_guess)
    look_again(d, a, wants_fixes ? reported : (diagnostic_list){0}, wants_guess);
  else
    typer_commit(d->t, a->start);
  if (d->is_faulty && !is_value && touches_lost_names(d))
    lose_names_of(a->body, a->item, a->typed);
}

/* ---- Bodies ---- */

static titem *check_item(driver *d, item *it, item_list following) {
  open_body *open = d->innermost;
  addition a = {.body = open->body, .item = it};
  bool was_judged = !d->has_stopped;
  if (it->kind == Isyntax_error)
    d->is_faulty = d->has_errors = true;
  if (!was_judged && !d->goal.keeps_going)
    return NULL;
  move_to_item(&open->around, it, following);
  open->holds_lost_names = false;
  findings found = try_adding(d, &a);
  if (was_judged && !(is_value_item(it) && (found.failure || is_doubted(d, it))))
    pass_on(d, found.reported);
  if (found.failure)
    recover(d, &a, found.failure);
  else
    keep(d, &a, found.reported);
  finish_item(&open->around, found.failure);
  return a.typed;
}

/* Within a module, the trail of the enclosing item may have come to mention a node of the nursery.
 */
titem *check_in_nursery(driver *d, item *it, item_list following) {
  type_store *ts = d->t->types;
  if (!is_value_item(it))
    return check_item(d, it, following);
  uint32_t changes = ts->trail.count;
  open_nursery(ts);
  titem *typed = check_item(d, it, following);
  if (ts->trail.count != changes || has_pending_checks(d->innermost->body))
    abandon_nursery(ts);
  promote_schemes(ts, typed ? typed->defines : (sig_item_list){0});
  return typed;
}

titem *check_and_collect(driver *d, item *it, item_list following) {
  if (!is_value_item(it) || !d->innermost->forgets_types)
    return check_item(d, it, following);
  titem *typed = check_in_nursery(d, it, following);
  close_nursery(d->t->types);
  return typed;
}

void open_body_in(driver *d, open_body *open, body *b, arena *memory) {
  source_kind kind = kind_of_body(b) == BODY_SIGNATURE ? SOURCE_INTERFACE : SOURCE_IMPLEMENTATION;
  *open = (open_body){b, {.arena = memory, .kind = kind}, .outer = d->innermost};
  d->innermost = open;
}

/* Whether the item is `module M = struct items end`, but for parameters and constraints. A
 * structure in another place may be part of an expression, whose checks read its tree. */
static bool is_module_of(const item *it, item_list items) {
  const module_expr *m = it->kind == Imodule ? it->desc.module->value : NULL;
  while (m && (m->kind == Mfunctor || m->kind == Mconstraint))
    m = m->kind == Mfunctor ? m->desc.functor.body : m->desc.constraint.body;
  return m && m->kind == Mstruct && m->desc.items.items == items.items;
}

static void check_list(driver *d, body *b, item_list items, titem_list *typed) {
  open_body open;
  open_body_in(d, &open, b, d->t->tree);
  open.forgets_types =
      open.outer && open.outer->forgets_types && is_module_of(open.outer->around.current, items);
  FOR_EACH (i, items) {
    item_list following = {items.items + i + 1, items.count - i - 1, 0};
    titem *added = check_and_collect(d, items.items[i], following);
    if (added && typed)
      VEC_PUSH(d->t->tree, *typed, added);
  }
  d->innermost = open.outer;
}

static void add_nested(item_adder *self, body *b, item_list items) {
  driver *d = (driver *)self;
  check_list(d, b, items, NULL);
  d->t->nested = self;
  d->t->error.kind = ERROR_OTHER;
  d->innermost->holds_lost_names |= has_lost_names(b) || d->has_stopped;
}

driver begin_driving(typer *t, source *src, check_goal goal) {
  return (driver){{add_nested}, t, src, goal, .salvage = {.t = t}};
}

/* After an error, trouble is left unsaid: the program is wrong in any case. */
items_outcome end_driving(driver *d) {
  items_outcome outcome = {.is_faulty = d->is_faulty};
  d->t->nested = NULL;
  if (d->trouble && !d->has_errors)
    report(d->t->ctx, d->trouble);
  reveal_guesses(&d->salvage);
  if (d->explainer && d->goal.repairs)
    outcome.repaired = apply_fixes(d->explainer);
  if (d->mender)
    end_mending(d->mender);
  if (d->explainer)
    end_explaining(d->explainer);
  return outcome;
}

items_outcome check_listed_items(typer *t, body *b, item_list items, check_goal goal,
                                 titem_list *typed) {
  driver d = begin_driving(t, source_at(t->ctx, items.items[0]->loc.start), goal);
  check_list(&d, b, items, typed);
  return end_driving(&d);
}

void report_faulty_phrase(typer *t, const phrase *faulty) {
  driver d = begin_driving(t, source_at(t->ctx, faulty->loc.start), (check_goal){.explains = true});
  stumble at = {faulty->error, faulty->loc, faulty->stuck, false};
  if (!mend_syntax(mender_of(&d), SOURCE_IMPLEMENTATION, at).end)
    report(t->ctx, faulty->error);
  end_driving(&d);
}
