/* Building matrices and splitting them. Each clause made costs one step of the budget. */
#include "patterns/matrix.h"

enum {
  BASE_STEPS = 1000000,
  STEPS_PER_NODE = 16,  /* so that a match of any size passes, unless it is also hard */
  REMEMBER_AFTER = 200, /* matrices: ordinary matches are done sooner, and pay for no table */
  MEMORY_SLOTS = 4096
};

analysis start_analysis(type_store *ts, arena *a, type *matched) {
  return (analysis){.types = ts, .arena = a, .matched = matched, .steps_left = BASE_STEPS};
}

static const test *push_test(analysis *a, const tpattern *p, int64_t place, const test *next) {
  p = significant(p);
  if (!p)
    return next;
  test *first = NEW(a->arena, test);
  *first = (test){p, place, ++a->tests_made, next};
  a->steps_left--;
  return first;
}

/* Adds to the budget for each node, and counts the alternatives. */
static void measure(analysis *a, goal *g, const tpattern *p) {
  guard_depth(a->types->ctx);
  a->steps_left += STEPS_PER_NODE;
  p = significant(p);
  if (!p)
    return;
  if (p->kind == TPrange)
    a->steps_left += STEPS_PER_NODE * (p->tdesc.range.high - p->tdesc.range.low);
  if (p->kind == TPor) {
    g->alternatives_left += g->ask_alternatives ? 2 : 0;
    measure(a, g, p->tdesc.either.left);
    measure(a, g, p->tdesc.either.right);
  }
  for (uint32_t i = 0, count = operand_count(p); i < count; i++)
    measure(a, g, operand_at(p, i).pattern);
}

matrix first_matrix(analysis *a, goal_list goals) {
  matrix m;
  VEC_INIT(a->arena, m, goals.count);
  FOR_EACH (i, goals) {
    goal *g = &goals.items[i];
    g->alternatives_left = 0;
    measure(a, g, g->pattern);
    m.items[i] = (clause){.tests = push_test(a, g->pattern, 0, NULL),
                          .goal = g,
                          .guarded = g->guarded,
                          .wanted = g->asked};
  }
  return m;
}

static void add_entry(analysis *a, column *c, clause *from, const tpattern *head,
                      const test *rest) {
  a->steps_left--;
  VEC_PUSH(a->arena, c->entries, (entry){from, head, rest, from->guarded, from->wanted, 0, NULL});
}

static clause *choose(analysis *a, clause *from, const tpattern *alternative) {
  clause *chosen = NEW(a->arena, clause);
  *chosen = (clause){NULL, from->goal, from, alternative, from->guarded, from->wanted, false};
  return chosen;
}

static const tpattern *character(analysis *a, int code) {
  tpattern *p = NEW(a->arena, tpattern);
  p->kind = TPconst;
  p->tdesc.constant = (literal){.kind = LITERAL_CHAR, .integer = code};
  return p;
}

/* One entry for each head that `p` allows. */
static void add_entries(analysis *a, column *c, clause *from, const tpattern *p, const test *rest) {
  guard_depth(a->types->ctx);
  p = significant(p);
  if (p && p->kind == TPor) {
    add_entries(a, c, choose(a, from, p->tdesc.either.left), p->tdesc.either.left, rest);
    add_entries(a, c, choose(a, from, p->tdesc.either.right), p->tdesc.either.right, rest);
  } else if (p && p->kind == TPrange) {
    for (int code = p->tdesc.range.low; code <= p->tdesc.range.high; code++)
      add_entry(a, c, from, character(a, code), rest);
  } else {
    add_entry(a, c, from, p, rest);
  }
}

static uint64_t mix(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
  return hash ^ hash >> 32;
}

static bool same_key(head_key x, head_key y) {
  return x.number == y.number &&
         (x.text && y.text ? !memcmp(x.text, y.text, x.number) : x.text == y.text);
}

static branch **slot_for(const column *c, head_key key) {
  uint64_t hash = mix(0, key.number);
  for (uint64_t i = 0; key.text && i < key.number; i++)
    hash = mix(hash, (uint8_t)key.text[i]);
  for (hash = mix(hash, 0);; hash++) {
    branch **slot = &c->table[hash & c->table_mask];
    if (!*slot || same_key((*slot)->key, key))
      return slot;
  }
}

branch *find_branch(const column *c, head_key key) {
  return *slot_for(c, key);
}

/* The operands take new places, left of all that are still to be tested. NULL for a head that
 * cannot have the type of the others. */
static branch *branch_for(analysis *a, column *c, const tpattern *head) {
  if (c->branches.count && !same_family(a->types, c->branches.items[0].first->head, head))
    return NULL;
  head_key key = key_of(a, head);
  branch **slot = slot_for(c, key);
  if (*slot)
    return head_arity((*slot)->first->head) == head_arity(head) ? *slot : NULL;
  a->lowest_place -= head_arity(head);
  *slot = &c->branches.items[c->branches.count++];
  **slot = (branch){.key = key, .operands = a->lowest_place};
  return *slot;
}

static bool group_entries(analysis *a, column *c) {
  uint32_t slots = 2;
  while (slots < 2 * c->entries.count)
    slots *= 2;
  c->table = NEW_ARRAY(a->arena, branch *, slots);
  c->table_mask = slots - 1;
  c->branches.items = NEW_ARRAY(a->arena, branch, c->entries.count);
  FOR_EACH (i, c->entries) {
    entry *e = &c->entries.items[i];
    branch *b = e->head ? branch_for(a, c, e->head) : &c->wildcards;
    if (!b)
      return false;
    *(b->last ? &b->last->next : &b->first) = e;
    b->last = e;
  }
  return true;
}

column *split_column(analysis *a, matrix m) {
  column *c = NEW(a->arena, column);
  FOR_EACH (i, m)
    if (m.items[i].tests && m.items[i].tests->place < c->place)
      c->place = m.items[i].tests->place;
  VEC_INIT(a->arena, c->entries, m.count);
  c->entries.count = 0;
  FOR_EACH (i, m) {
    const test *first = m.items[i].tests;
    if (first && first->place == c->place)
      add_entries(a, c, &m.items[i], first->pattern, first->next);
    else
      add_entry(a, c, &m.items[i], NULL, first);
  }
  return group_entries(a, c) ? c : NULL;
}

static clause derive(analysis *a, const entry *e, int64_t operands) {
  const test *tests = e->rest;
  for (uint32_t i = e->head ? operand_count(e->head) : 0; i-- > 0;) {
    operand o = operand_at(e->head, i);
    tests = push_test(a, o.pattern, operands + o.position, tests);
  }
  a->steps_left--;
  return (clause){tests, e->clause->goal, e->clause, NULL, e->guarded, e->wanted, false};
}

matrix specialise(analysis *a, const column *c, const branch *b, const entry *last) {
  matrix m = {0};
  const entry *named = b ? b->first : NULL;
  const entry *wild = c->wildcards.first;
  while (!m.count || !catches_all(&VEC_LAST(m))) {
    const entry **earlier = named && (!wild || named < wild) ? &named : &wild;
    if (!*earlier || *earlier > last)
      break;
    VEC_PUSH(a->arena, m, derive(a, *earlier, b ? b->operands : 0));
    *earlier = (*earlier)->next;
  }
  return m;
}

static matrix *memory_slot(const analysis *a, matrix m) {
  uint64_t hash = m.count;
  FOR_EACH (i, m)
    hash = mix(hash, m.items[i].tests ? m.items[i].tests->id : 0);
  return &a->remembered[hash % MEMORY_SLOTS];
}

static bool same_clause(const clause *x, const clause *y) {
  return x->tests == y->tests && x->goal == y->goal && x->guarded == y->guarded &&
         x->wanted == y->wanted;
}

const matrix *recall(analysis *a, matrix m) {
  if (++a->matrices_seen == REMEMBER_AFTER)
    a->remembered = NEW_ARRAY(a->arena, matrix, MEMORY_SLOTS);
  const matrix *known = a->remembered ? memory_slot(a, m) : NULL;
  if (!known || known->count != m.count)
    return NULL;
  FOR_EACH (i, m)
    if (!same_clause(&known->items[i], &m.items[i]))
      return NULL;
  return known;
}

void remember(analysis *a, matrix m) {
  if (a->remembered)
    *memory_slot(a, m) = m;
}
