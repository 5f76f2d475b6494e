/* From names to symbols, with the checks of each rule that hold whether it is used or not.
 *
 * A name means a parameter, else a rule of its own file, else a token or a public rule, else a
 * standard rule. For ocamlyacc every rule is public. */
#include "syntax/generator/yacc/grammar.h"

static grammar_symbol *find_symbol(const grammar *g, const symbol *name, const source *file) {
  grammar_symbol *found = map_get2(&g->symbols, name, file);
  if (!found)
    found = map_get(name->text[0] == '"' ? &g->aliases : &g->symbols, name);
  return found || !g->standard ? found : map_get2(&g->symbols, name, g->standard);
}

static grammar_symbol *new_symbol(grammar *g, symbol_role role, located_name name,
                                  const source *file) {
  grammar_symbol *s = NEW(g->build.tree, grammar_symbol);
  *s = (grammar_symbol){.role = role, .name = name};
  *map_slot2(g->build.tree, &g->symbols, name.name, file) = s;
  return s;
}

static _Noreturn void reject_undefined(const grammar *g, located_name name) {
  char initial = name.name->text[0];
  fail(g->build.ctx, name.loc,
       initial == '"' || (initial >= 'A' && initial <= 'Z') ? msg_undeclared_token(name.name)
                                                            : msg_undefined_nonterminal(name.name));
}

/* ---- Definitions ---- */

/* ocamlyacc takes such a name for a token, though its type `token` has no constructor for it. */
static void declare_level(grammar *g, located_name name) {
  grammar_symbol *s = find_symbol(g, name.name, NULL);
  if (!s && name.name->text[0] == '"')
    reject_undefined(g, name);
  if (!s)
    s = new_symbol(g, g->generator == MENHIR ? PRECEDENCE_LEVEL : TERMINAL, name, NULL);
  if (s->has_level && g->generator == MENHIR)
    fail(g->build.ctx, name.loc, msg_declared_twice(name.name, "%left, %right or %nonassoc"));
  s->has_level = true;
}

static void check_further_rule(const grammar *g, const grammar_symbol *s, const rule *r) {
  if (!s->flags.is_public)
    fail(g->build.ctx, r->name.loc, msg_rule_defined_twice(r->name.name));
  if (s->arity != r->parameters.count || s->flags.is_inline != r->flags.is_inline)
    fail(g->build.ctx, r->name.loc, msg_rules_disagree(r->name.name));
}

static void define_rule(grammar *g, const rule *r, const map *starts) {
  bool is_standard = r->file == g->standard;
  bool is_public = !is_standard &&
                   (r->flags.is_public || g->generator != MENHIR || map_get(starts, r->name.name));
  const source *scope = is_public ? NULL : r->file;
  const grammar_symbol *global = map_get(&g->symbols, r->name.name);
  if (global && global->role != NONTERMINAL && !is_standard)
    fail(g->build.ctx, r->name.loc, msg_rule_for_token(r->name.name));
  grammar_symbol *s = map_get2(&g->symbols, r->name.name, scope);
  if (s)
    check_further_rule(g, s, r);
  else
    s = new_symbol(g, NONTERMINAL, r->name, scope);
  s->arity = r->parameters.count;
  s->flags = (rule_flags){is_public, r->flags.is_inline};
  s->is_standard = is_standard;
  FOR_EACH (i, r->productions) {
    VEC_PUSH(g->build.tree, s->productions, r->productions.items[i]);
    s->has_prec_annotation |= r->productions.items[i]->precedence.name != NULL;
  }
}

/* ---- Uses ---- */

/* The parameters in sight. */
typedef struct rule_scope {
  grammar *grammar;
  name_list parameters;
  map places; /* from their names to their entries in that list */
} rule_scope;

static void resolve_productions(const rule_scope *in, production_list productions);

static void resolve_anonymous(const rule_scope *in, grammar_symbol *s) {
  s->arity = in->parameters.count;
  FOR_EACH (i, s->productions)
    s->has_prec_annotation |= s->productions.items[i]->precedence.name != NULL;
  resolve_productions(in, s->productions);
}

/* An argument may leave out its own arguments, as `list` does in `f(list)`. */
static void resolve_name(const rule_scope *in, actual *a, bool is_argument) {
  const grammar *g = in->grammar;
  const located_name *parameter = map_get(&in->places, a->name.name);
  if (parameter) {
    a->parameter = (uint32_t)(parameter - in->parameters.items);
    return;
  }
  a->symbol = find_symbol(g, a->name.name, a->file);
  if (!a->symbol || a->symbol->role == PRECEDENCE_LEVEL)
    reject_undefined(g, a->name);
  if (a->arguments.count != a->symbol->arity && (a->arguments.count || !is_argument))
    fail(g->build.ctx, a->loc, msg_rule_arity(a->name.name, a->symbol->arity, a->arguments.count));
}

static void resolve_actual(const rule_scope *in, actual *a, bool is_argument) {
  guard_depth(in->grammar->build.ctx);
  if (a->symbol && a->symbol->is_anonymous)
    resolve_anonymous(in, a->symbol);
  else
    resolve_name(in, a, is_argument);
  FOR_EACH (i, a->arguments)
    resolve_actual(in, a->arguments.items[i], true);
}

static void check_number(const grammar *g, const production *p, const keyword *k) {
  context *ctx = g->build.ctx;
  span loc = k->variable.loc;
  if (!k->number && k->allows_zero)
    return;
  if (!k->number || k->number > p->producers.count)
    fail(ctx, loc, msg_no_such_value(k->number, p->producers.count));
  const producer *meant = &p->producers.items[k->number - 1];
  const grammar_symbol *s = meant->symbol->symbol;
  if (meant->pattern && meant->pattern->kind == Pvar)
    fail(ctx, loc, msg_value_has_name(k->number, meant->pattern->desc.var.name));
  if (p->is_in_let || g->flags.no_dollars)
    fail(ctx, loc, msg_value_needs_name(k->number, p->is_in_let));
  if (g->generator != MENHIR && s->role == TERMINAL && !s->type)
    fail(ctx, loc, msg_token_without_value(k->number, s->name.name));
}

static void check_keywords(grammar *g, const production *p) {
  count_text(g, p->action->loc, (size_t)p->action->keywords.count * LENGTH_OF_SYMBOL);
  FOR_EACH (i, p->action->keywords) {
    const keyword *k = &p->action->keywords.items[i];
    if (k->has_number)
      check_number(g, p, k);
    else if (k->subject && !map_get2(&g->variables, k->subject, p))
      fail(g->build.ctx, k->variable.loc, msg_no_such_named_value(k->subject));
  }
}

static void check_level(const rule_scope *in, located_name level) {
  const grammar_symbol *s = find_symbol(in->grammar, level.name, NULL);
  if (s ? s->role == NONTERMINAL && in->grammar->generator == MENHIR : true)
    fail(in->grammar->build.ctx, level.loc, msg_undeclared_level(level.name));
}

static void resolve_productions(const rule_scope *in, production_list productions) {
  FOR_EACH (i, productions) {
    const production *p = productions.items[i];
    FOR_EACH (k, p->producers)
      resolve_actual(in, p->producers.items[k].symbol, false);
    if (p->precedence.name)
      check_level(in, p->precedence);
    check_keywords(in->grammar, p);
  }
}

static void resolve_rule(grammar *g, const rule *r) {
  rule_scope in = {g, r->parameters, {0}};
  FOR_EACH (i, r->parameters) {
    located_name *parameter = &r->parameters.items[i];
    if (map_get(&in.places, parameter->name))
      fail(g->build.ctx, parameter->loc, msg_parameter_named_twice(parameter->name));
    map_put(g->build.tree, &in.places, parameter->name, parameter);
  }
  resolve_productions(&in, r->productions);
}

/* ---- Declarations ---- */

/* For ocamlyacc, %type may give a token its type. */
static void resolve_declaration(const rule_scope *outside, const type_declaration *d) {
  resolve_actual(outside, d->subject, !d->type);
  grammar_symbol *s = d->subject->symbol;
  if (!d->type || s->role != TERMINAL)
    return;
  if (outside->grammar->generator == MENHIR)
    fail(outside->grammar->build.ctx, d->subject->loc, msg_type_of_token(s->name.name));
  s->type = d->type;
}

static void resolve_start(const rule_scope *outside, actual *start) {
  resolve_actual(outside, start, false);
  if (start->symbol->role != NONTERMINAL || start->symbol->flags.is_inline)
    fail(outside->grammar->build.ctx, start->loc, msg_unfit_start(start->name.name));
}

void resolve_symbols(grammar *g) {
  const rule_scope outside = {.grammar = g};
  map starts = {0};
  new_symbol(g, TERMINAL, ast_name(&g->build, NO_SPAN, "error"), NULL);
  FOR_EACH (i, g->level_names)
    declare_level(g, g->level_names.items[i]->name);
  FOR_EACH (i, g->start_names)
    map_add(g->build.tree, &starts, g->start_names.items[i]->name.name);
  FOR_EACH (i, g->rules)
    define_rule(g, &g->rules.items[i], &starts);
  FOR_EACH (i, g->start_names)
    resolve_start(&outside, g->start_names.items[i]);
  FOR_EACH (i, g->declarations)
    resolve_declaration(&outside, &g->declarations.items[i]);
  FOR_EACH (i, g->rules)
    resolve_rule(g, &g->rules.items[i]);
}
