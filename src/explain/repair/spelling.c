/* Names that are a slip of the hand away from one in scope. */
#include "explain/repair/spelling.h"

#include "diagnostics/kinds/repairs.def"
#include "explain/repair/proposal.h"
#include "typing/lookup.h"

enum { MOST_SPELLINGS = 4, MOST_SLIPS = 3 };

static unsigned least(unsigned a, unsigned b) {
  return a < b ? a : b;
}

/* The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
static unsigned distance(const symbol *a, const symbol *b) {
  uint8_t cost[LONGEST_NEAR_NAME + 1][LONGEST_NEAR_NAME + 1];
  for (uint32_t i = 0; i <= a->length; i++) {
    for (uint32_t k = 0; k <= b->length; k++) {
      unsigned best = i + k;
      if (i && k) {
        best = least(cost[i - 1][k], cost[i][k - 1]) + 1;
        best = least(best, cost[i - 1][k - 1] + (a->text[i - 1] != b->text[k - 1]));
      }
      if (i > 1 && k > 1 && a->text[i - 1] == b->text[k - 2] && a->text[i - 2] == b->text[k - 1])
        best = least(best, cost[i - 2][k - 2] + 1U);
      cost[i][k] = (uint8_t)best;
    }
  }
  return cost[a->length][b->length];
}

/* Any two short names are close, so a short name allows fewer slips. */
static unsigned slips_allowed(const symbol *name) {
  return name->length > LONGEST_NEAR_NAME ? 0 : least(name->length / 3, MOST_SLIPS);
}

unsigned slips_between(const symbol *written, const symbol *meant) {
  unsigned allowed = slips_allowed(written);
  unsigned slips = allowed && meant->length <= LONGEST_NEAR_NAME ? distance(written, meant) : 0;
  return slips <= allowed ? slips : 0;
}

typedef struct scope {
  explainer *x;
  name_space space;
  const longident *name;
  unsigned slips;
  symbol_list names; /* they include all that are so many slips away */
  bool is_whole;
} scope;

static void list_scope(void *data) {
  scope *in = data;
  typer *t = in->x->t;
  path *module = in->name->prefix ? lookup_structure(t, in->name->prefix) : NULL;
  in->is_whole = !env_is_crowded(t->env, module);
  in->names = in->is_whole ? env_names(t->env, module, in->space)
                           : env_names_near(t->env, module, in->space, in->name->name, in->slips,
                                            in->x->arena);
  in->x->budget -= in->names.count;
}

static bool is_listed(symbol_list list, const symbol *name) {
  FOR_EACH (i, list)
    if (list.items[i] == name)
      return true;
  return false;
}

symbol_list close_spellings(explainer *x, name_space space, const longident *name) {
  scope in = {x, space, .name = name};
  symbol_list close = {0};
  const symbol *written = name->name;
  if (!written || x->budget <= 0)
    return close;
  for (unsigned slips = 1; slips <= slips_allowed(written) && close.count < MOST_SPELLINGS;
       slips++) {
    in.slips = slips;
    if (!in.is_whole && attempt(x->t->ctx, list_scope, &in))
      break;
    for (uint32_t i = 0; i < in.names.count && close.count < MOST_SPELLINGS; i++) {
      symbol *other = in.names.items[i];
      bool has_close_length = other->length <= least(written->length + slips, LONGEST_NEAR_NAME) &&
                              written->length <= other->length + slips;
      if (has_close_length && distance(written, other) == slips && !is_listed(close, other))
        VEC_PUSH(x->arena, close, other);
    }
  }
  return close;
}

void propose_spelling(search *s) {
  const longident *name = s->clash->facts.name;
  FOR_EACH (i, s->clash->spellings) {
    const symbol *meant = s->clash->spellings.items[i];
    proposal p = propose(s, REPAIR_SPELLING, s->clash->site);
    p.distance = distance(name->name, meant);
    replace_name(&p, name, meant->text);
    offer(&p, msg_did_you_mean(meant));
  }
}
