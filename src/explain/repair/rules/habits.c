/* Repairs of habits from other languages: `a[i]`, a decimal comma, the quotes of a character,
 * `[x :: l]` as a pattern, the parameters of a `fun`. Those that show as an unbound name are in
 * names.c. */
#include "explain/repair/proposal.h"

#include "diagnostics/kinds/blame.def"
#include "diagnostics/kinds/repairs.def"
#include "syntax/tree/walk.h"

#include <ctype.h>

/* Indices. */

/* A list of one element, with no blank between it and what comes before. */
static bool looks_like_index(const search *s, const site *at) {
  if (at->role != ROLE_ARGUMENT || !is_list_cell(&at->written) || at->children.count != 1)
    return false;
  return *text_at(s, loc_of(at).start) == '[' &&
         loc_of(child(at->parent, at->position)).end == loc_of(at).start;
}

/* For those among `count` sites in preorder, from `first` on. */
static bool offer_indices(search *s, site **first, uint32_t count, bool of_string) {
  proposal p = propose(s, REPAIR_HABIT, NULL);
  for (uint32_t i = 0; i < count; i++) {
    span loc = loc_of(first[i]);
    if (!looks_like_index(s, first[i]))
      continue;
    p.site = p.site ? p.site : first[i];
    replace_text(&p, (span){loc.start, loc.start + 1}, of_string ? ".[" : ".(");
    if (!of_string)
      replace_text(&p, (span){loc.end - 1, loc.end}, ")");
  }
  if (!p.site)
    return false;
  diagnose(&p, loc_of(p.site), msg_index_as_list());
  return offer(&p, msg_write_index(of_string));
}

/* From the end of the list to that of `whole`, the text is the index in its brackets. */
static void write_nth(proposal *p, span whole, const site *list, const site *index, bool is_bare) {
  bool is_plain = is_atom(p->s, index);
  insert_text(p, whole.start, is_bare ? "List.nth " : "(List.nth ");
  replace_text(p, (span){loc_of(list).end, loc_of(index).start}, is_plain ? " " : " (");
  const char *closers = "))";
  replace_text(p, (span){loc_of(index).end, whole.end}, closers + is_plain + is_bare);
}

/* In `m[i][j]` both calls start at `m`, so the outer one is written first. */
static bool offer_nth(search *s, site **first, uint32_t count) {
  proposal p = propose(s, REPAIR_HABIT, NULL);
  for (uint32_t i = count; i-- > 0;) {
    if (!looks_like_index(s, first[i]))
      continue;
    p.site = first[i];
    const site *call = p.site->parent;
    uint32_t head = p.site->position;
    while (looks_like_index(s, child(call, head)))
      head--;
    write_nth(&p, span_join(loc_of(child(call, head)), loc_of(p.site)),
              child(call, p.site->position), child(p.site, 0),
              !head && p.site == VEC_LAST(call->children));
  }
  if (!p.site)
    return false;
  diagnose(&p, loc_of(p.site), msg_index_as_list());
  return offer(&p, msg_write_nth());
}

/* What may be an array or a string is not taken for a list. */
static bool offer_any_index(search *s, site **first, uint32_t count) {
  bool of_array = offer_indices(s, first, count, false);
  return offer_indices(s, first, count, true) || of_array || offer_nth(s, first, count);
}

/* A habit shows throughout a definition. Failing that, each call is taken alone. */
static void propose_indices_in(search *s, const indexed_item *in) {
  if (offer_any_index(s, in->sites.items, in->sites.count))
    return;
  FOR_EACH (i, in->sites) {
    site *at = in->sites.items[i];
    if (looks_like_index(s, at) && (at->parent->candidate || at->parent == s->clash->site))
      offer_any_index(s, in->sites.items + i, 1);
  }
}

void propose_indices(search *s) {
  propose_indices_in(s, s->item);
  FOR_EACH (i, s->earlier)
    propose_indices_in(s, s->earlier.items[i]);
}

/* `s.(i)` for `s.[i]`, and the reverse; or either on a list. */
static void propose_other_index(search *s, site *access) {
  uint32_t dot = skip_blanks(s, loc_of(child(access, 1)).end);
  if (*text_at(s, dot) != '.')
    return;
  bool of_string = *text_at(s, skip_blanks(s, dot + 1)) == '(';
  proposal p = propose(s, REPAIR_OPERATOR, access);
  replace_token(&p, dot + 1, of_string ? "(" : "[", of_string ? "[" : "(");
  replace_token(&p, loc_of(child(access, 2)).end, of_string ? ")" : "]", of_string ? "]" : ")");
  if (offer(&p, msg_write_index(of_string)) || access->children.count != 3)
    return;
  uint32_t end = skip_blanks(s, loc_of(child(access, 2)).end) + 1;
  p = propose(s, REPAIR_OPERATOR, child(access, 1));
  write_nth(&p, (span){loc_of(child(access, 1)).start, end}, child(access, 1), child(access, 2),
            !needs_atom(access) || is_parenthesised(s, access));
  offer(&p, msg_write_nth());
}

/* Numbers. */

/* `3,14`, for each comma of a tuple that stands between two digits. */
static void write_points(proposal *p, const site *tuple) {
  for (uint32_t i = 0; tuple->written.kind == Tuple && i + 1 < tuple->children.count; i++) {
    uint32_t end = loc_of(child(tuple, i)).end;
    const char *comma = text_at(p->s, end);
    if (*comma == ',' && isdigit((unsigned char)comma[-1]) && isdigit((unsigned char)comma[1]))
      replace_text(p, (span){end, end + 1}, ".");
  }
}

/* Alone, or else with the others of its definition. */
static void propose_decimal_points(search *s, site *tuple) {
  proposal alone = propose(s, REPAIR_DECIMAL_POINT, tuple);
  write_points(&alone, tuple);
  if (!alone.edits.count)
    return;
  diagnose(&alone, alone.edits.items[0].loc, msg_decimal_comma());
  if (offer(&alone, msg_use_decimal_point()) && VEC_LAST(s->repairs).solves_all)
    return;
  proposal all = alone;
  all.edits = (edit_list){0};
  FOR_EACH (i, tuple->home->sites)
    write_points(&all, tuple->home->sites.items[i]);
  if (all.edits.count > alone.edits.count)
    offer(&all, msg_use_decimal_point());
}

/* Characters and strings. */

static void swap_quotes(proposal *p, span loc, const constant *c, constant_kind from) {
  const char *quote = from == CONST_CHAR ? "\"" : "'";
  const char *text = text_at(p->s, loc.start);
  if (c->kind != from || c->length != 1 || (*text != '"' && *text != '\''))
    return;
  replace_text(p, (span){loc.start, loc.start + 1},
               *c->text == *quote && text[1] != '\\' ? (from == CONST_CHAR ? "\"\\" : "'\\")
                                                     : quote);
  replace_text(p, (span){loc.end - 1, loc.end}, quote);
}

static void propose_quotes(search *s, site *literal) {
  const constant *c = &literal->written.desc.constant;
  proposal p = propose(s, REPAIR_NUMBER, literal);
  p.distance = literal != s->clash->site;
  if (c->kind == CONST_CHAR || c->kind == CONST_STRING)
    swap_quotes(&p, loc_of(literal), c, c->kind);
  offer(&p, msg_use_other_quotes(c->kind == CONST_STRING));
}

/* Patterns. A habit shows in all the cases of a match, so they change together. */

static void write_character(visitor *v, pattern *p) {
  if (p->kind == Pconst)
    swap_quotes(v->data, p->loc, &p->desc.constant, CONST_STRING);
  walk_pattern(v, p);
}

/* The head and the tail of a pattern `a :: b` or `[a; ...]`; or NULL. */
static pattern **cell_of(const pattern *p) {
  const pattern *pair = p->kind == Pconstruct ? p->desc.construct.arg : NULL;
  return pair && pair->kind == Ptuple && pair->ghost && pair->desc.items.count == 2
             ? pair->desc.items.items
             : NULL;
}

static void remove_brackets(visitor *v, pattern *p) {
  pattern **outer = cell_of(p);
  pattern **inner =
      outer && !p->ghost && outer[1]->ghost && !cell_of(outer[1]) ? cell_of(outer[0]) : NULL;
  if (inner && !inner[1]->ghost) {
    replace_token(v->data, p->loc.start, "[", "(");
    replace_token(v->data, outer[0]->loc.end, "]", ")");
  }
  walk_pattern(v, p);
}

static proposal change_patterns(search *s, site *match, repair_kind kind,
                                void (*change)(visitor *v, pattern *p)) {
  proposal p = propose(s, kind, match);
  case_list cases = match->written.desc.match.cases;
  FOR_EACH (i, cases)
    visit_pattern(&(visitor){s->t->ctx, &p, .on_pattern = change}, cases.items[i].pattern);
  return p;
}

static void propose_patterns(search *s, site *match) {
  proposal p = change_patterns(s, match, REPAIR_NUMBER, write_character);
  if (p.edits.count)
    diagnose(&p, span_join(p.edits.items[0].loc, p.edits.items[1].loc), msg_string_for_character());
  offer(&p, msg_use_other_quotes(true));
  p = change_patterns(s, match, REPAIR_HABIT, remove_brackets);
  if (p.edits.count > 1)
    diagnose(&p, span_join(p.edits.items[0].loc, p.edits.items[1].loc), msg_nested_list_pattern());
  offer(&p, msg_remove_brackets());
}

/* Functions that are passed to others. */

/* `fun x y` for `fun (x, y)`, and the reverse. */
static void propose_parameters(search *s, site *function) {
  const pattern *first = function->written.desc.fun.param;
  const expression *body = &VEC_LAST(function->children)->written;
  proposal p = propose(s, REPAIR_CURRYING, function);
  bool is_pair = first->kind == Ptuple && first->desc.items.count == 2;
  if (is_pair) {
    replace_token(&p, first->loc.start, "(", "");
    replace_token(&p, first->desc.items.items[0]->loc.end, ",",
                  text_at(s, first->desc.items.items[1]->loc.start)[-1] == ',' ? " " : "");
    replace_token(&p, first->desc.items.items[1]->loc.end, ")", "");
  } else if (body->kind == Fun && body->continues) {
    wrap_text(&p, first->loc, "(", ",");
    insert_text(&p, body->desc.fun.param->loc.end, ")");
  }
  offer(&p, msg_other_parameters(is_pair));
}

void propose_iteration(search *s, site *at) {
  const expression *function = is_call(&at->written) ? &child(at, 0)->written : NULL;
  if (!function || function->kind != Var || !function->desc.var->prefix ||
      !symbol_is(function->desc.var->name, "map"))
    return;
  proposal p = propose(s, REPAIR_OPERATOR, at);
  replace_name(&p, function->desc.var, "iter");
  offer(&p, msg_use_iter());
}

void propose_habits(search *s, site *at) {
  const expression *e = &at->written;
  if (e->kind == Const && at->candidate)
    propose_quotes(s, at);
  if (e->kind == Tuple)
    propose_decimal_points(s, at);
  if (e->kind == App && e->desc.app.function->ghost && at->children.count > 2)
    propose_other_index(s, at);
  if (e->kind == Fun && at->role == ROLE_ARGUMENT)
    propose_parameters(s, at);
  if (e->kind == Match || e->kind == Function)
    propose_patterns(s, at);
}
