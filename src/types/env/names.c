/* Listing the names in scope, for spelling hints and completion.
 *
 * A toplevel may ask after each of thousands of phrases, so no question goes through all the
 * bindings again. A census, brought up to date at each one, sorts them by name space. Where they
 * are many, a trie finds those that are spelt much like a given name. */
#include "types/env/layers.h"

#include <stdlib.h>

enum { SPACES = NS_CLASS_TYPE + 1, CROWD = 1000 };

typedef struct counted_binding {
  symbol *name;
  uint32_t position;
} counted_binding;

/* It never forgets a name, so what it finds may be out of scope. */
typedef struct trie {
  struct trie *child, *sibling;
  symbol *name; /* that ends here, or NULL */
  char letter;
} trie;

typedef struct census {
  VEC(counted_binding) bindings[SPACES]; /* the innermost last */
  trie spellings[SPACES];
  uint32_t spelt[SPACES]; /* how many of the bindings are in the trie */
  map spelt_items;        /* from a signature and a trie to the like count */
} census;

static census *take_census(env *e) {
  arena *a = e->ts->arena;
  census *c = e->census ? e->census : (e->census = NEW(a, census));
  for (int space = 0; space < SPACES; space++) {
    while (c->bindings[space].count && VEC_LAST(c->bindings[space]).position >= e->counted)
      c->bindings[space].count--;
    if (c->spelt[space] > c->bindings[space].count)
      c->spelt[space] = c->bindings[space].count;
  }
  const layer **added = NEW_ARRAY(a, const layer *, e->height - e->counted);
  for (const layer *l = e->top; l && l->position >= e->counted; l = l->below)
    added[l->position - e->counted] = l;
  for (; e->counted < e->height; e->counted++, added++)
    if ((*added)->name)
      VEC_PUSH(a, c->bindings[(*added)->space], (counted_binding){(*added)->name, e->counted});
  return c;
}

/* ---- All the names ---- */

static void add_name(type_store *ts, path *ident, name_space space, symbol_list *names) {
  if (ident->space == space)
    VEC_PUSH(ts->arena, *names, ident->name);
  if (ident->space == NS_TYPE && space == NS_CONSTRUCTOR)
    FOR_EACH (k, type_of(ts, ident)->constructors)
      VEC_PUSH(ts->arena, *names, type_of(ts, ident)->constructors.items[k]->name);
  if (ident->space == NS_TYPE && space == NS_FIELD)
    FOR_EACH (k, type_of(ts, ident)->fields)
      VEC_PUSH(ts->arena, *names, type_of(ts, ident)->fields.items[k]->name);
}

static void add_names(type_store *ts, const signature *sig, uint32_t first, name_space space,
                      symbol_list *names) {
  for (uint32_t i = first; i < sig->items.count; i++)
    if (!sig->items.items[i].hidden && sig->items.items[i].ident->name)
      add_name(ts, sig->items.items[i].ident, space, names);
}

symbol_list env_innermost_names(env *e, name_space space, uint32_t enough) {
  symbol_list names = {0};
  const census *c = take_census(e);
  const counted_binding *bindings = c->bindings[space].items;
  uint32_t left = c->bindings[space].count;
  for (const layer *opening = e->openings; names.count < enough; opening = opening->hides) {
    while (left && bindings[left - 1].position > opening->position && names.count < enough)
      VEC_PUSH(e->ts->arena, names, bindings[--left].name);
    if (!opening->opened)
      break;
    add_names(e->ts, opening->opened, 0, space, &names);
  }
  FOR_EACH (i, e->ts->predef.all)
    add_name(e->ts, e->ts->predef.all.items[i], space, &names);
  return names;
}

symbol_list env_names(env *e, path *module, name_space space) {
  if (!module)
    return env_innermost_names(e, space, UINT32_MAX);
  symbol_list names = {0};
  add_names(e->ts, module_signature(e->ts, module), 0, space, &names);
  return names;
}

bool env_is_crowded(env *e, path *module) {
  if (module)
    return module_signature(e->ts, module)->items.count > CROWD;
  uint32_t count = e->height;
  for (const layer *opening = e->openings; opening->opened; opening = opening->hides)
    count += opening->opened->items.count;
  return count > CROWD;
}

/* ---- The names that are near one ---- */

static void add_spelling(arena *a, trie *at, symbol *name) {
  for (uint32_t i = 0; i < name->length; i++) {
    trie **next = &at->child;
    while (*next && (*next)->letter != name->text[i])
      next = &(*next)->sibling;
    if (!*next)
      *next = arena_copy(a, &(trie){.letter = name->text[i]}, sizeof(trie));
    at = *next;
  }
  at->name = name;
}

static void spell_items(env *e, const signature *sig, name_space space) {
  arena *a = e->ts->arena;
  trie *root = &e->census->spellings[space];
  void **slot = map_slot2(a, &e->census->spelt_items, sig, root);
  uint32_t *spelt = *slot ? *slot : (*slot = NEW(a, uint32_t));
  symbol_list names = {0};
  add_names(e->ts, sig, *spelt, space, &names);
  FOR_EACH (i, names)
    add_spelling(a, root, names.items[i]);
  *spelt = sig->items.count;
}

static const trie *spellings_in_scope(env *e, path *module, name_space space) {
  census *c = take_census(e);
  if (module)
    spell_items(e, module_signature(e->ts, module), space);
  for (const layer *opening = e->openings; !module && opening->opened; opening = opening->hides)
    spell_items(e, opening->opened, space);
  for (; !module && c->spelt[space] < c->bindings[space].count; c->spelt[space]++)
    add_spelling(e->ts->arena, &c->spellings[space],
                 c->bindings[space].items[c->spelt[space]].name);
  return &c->spellings[space];
}

/* Where a name is found, as a key that sorts as env_names does. */
typedef struct ranked_name {
  symbol *name;
  uint32_t layer, item, serial;
} ranked_name;

typedef struct near_search {
  env *env;
  path *module;
  name_space space;
  const symbol *written;
  uint32_t slips;
  arena *arena;
  VEC(ranked_name) found;
} near_search;

static bool rank_in(near_search *s, const layer *l, symbol *name) {
  const sig_entry *entry =
      l->name ? NULL : signature_entries(s->env->ts, l->opened, s->space, name);
  if (l->name || entry)
    VEC_PUSH(s->arena, s->found,
             (ranked_name){name, l->position, entry ? entry->position : 0, s->found.count});
  return l->name || entry;
}

static void keep_if_in_scope(near_search *s, symbol *name) {
  if (s->module) {
    layer whole = whole_module(s->env->ts, s->module);
    rank_in(s, &whole, name);
    return;
  }
  layer_walk walk = begin_walk(s->env, s->space, name);
  const layer *l = next_layer(&walk);
  while (l && !rank_in(s, l, name))
    l = next_layer(&walk);
}

/* The slips between the letters that lead to a node of the trie and each prefix of the name. */
typedef struct slip_row {
  const struct slip_row *above;
  char letter;
  uint8_t slips[LONGEST_NEAR_NAME + 1];
} slip_row;

/* Returns the least of them. */
static unsigned fill_row(slip_row *r, const symbol *written) {
  const slip_row *above = r->above;
  unsigned least = r->slips[0] = above->slips[0] + 1;
  for (uint32_t k = 1; k <= written->length; k++) {
    unsigned best = above->slips[k - 1] + (r->letter != written->text[k - 1]);
    best = above->slips[k] < best ? above->slips[k] + 1U : best;
    best = r->slips[k - 1] < best ? r->slips[k - 1] + 1U : best;
    if (k > 1 && above->above && r->letter == written->text[k - 2] &&
        above->letter == written->text[k - 1] && above->above->slips[k - 2] < best)
      best = above->above->slips[k - 2] + 1U;
    r->slips[k] = (uint8_t)best;
    least = best < least ? best : least;
  }
  return least;
}

static void search_below(near_search *s, const trie *at, const slip_row *above) {
  guard_depth(s->env->ts->ctx);
  if (at->name && above->slips[s->written->length] == s->slips)
    keep_if_in_scope(s, at->name);
  slip_row r = {.above = above};
  for (const trie *child = at->child; child; child = child->sibling) {
    r.letter = child->letter;
    if (fill_row(&r, s->written) <= s->slips)
      search_below(s, child, &r);
  }
}

static int compare_ranks(const void *a, const void *b) {
  const ranked_name *x = a, *y = b;
  if (x->layer != y->layer)
    return x->layer > y->layer ? -1 : 1;
  if (x->item != y->item)
    return x->item < y->item ? -1 : 1;
  return x->serial < y->serial ? -1 : x->serial > y->serial;
}

symbol_list env_names_near(env *e, path *module, name_space space, const symbol *name,
                           uint32_t slips, arena *a) {
  near_search s = {e, module, space, name, slips, .arena = a};
  slip_row first = {0};
  for (uint32_t k = 0; k <= name->length; k++)
    first.slips[k] = (uint8_t)k;
  search_below(&s, spellings_in_scope(e, module, space), &first);
  if (s.found.count)
    qsort(s.found.items, s.found.count, sizeof *s.found.items, compare_ranks);
  symbol_list names;
  VEC_INIT(a, names, s.found.count);
  FOR_EACH (i, names)
    names.items[i] = s.found.items[i].name;
  return names;
}
