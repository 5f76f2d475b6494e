/* Building matrices and splitting them. Each clause made costs one step of the budget. */
#include "patterns/matrix.h"

enum {
  BASE_STEPS = 2000000,
  STEPS_PER_NODE = 16 /* so that a match of any size passes, unless it is also hard */
};

#define TAKE(a, T, count) ((T *)pool_take(&(a)->pool, (a)->arena, sizeof(T) * (size_t)(count)))

analysis start_analysis(type_store *ts, arena *a, type *matched) {
  return (analysis){.types = ts, .arena = a, .matched = matched, .steps_left = BASE_STEPS};
}

static const test *push_test(analysis *a, const tpattern *p, int64_t place, const test *next) {
  p = significant(p);
  if (!p)
    return next;
  test *first = TAKE(a, test, 1);
  *first = (test){p, place, ++a->tests_made, next};
  a->steps_left--;
  return first;
}

/* Adds to the budget for each node but wildcards, and counts the alternatives. */
static void measure(analysis *a, goal *g, const tpattern *p) {
  guard_depth(a->types->ctx);
  p = significant(p);
  if (!p)
    return;
  a->steps_left += STEPS_PER_NODE;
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
  matrix m = {TAKE(a, clause, goals.count), goals.count, goals.count};
  FOR_EACH (i, goals) {
    goal *g = &goals.items[i];
    g->alternatives_left = 0;
    a->steps_left += STEPS_PER_NODE;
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
  c->entries.items[c->entries.count++] =
      (entry){from, head, rest, from->guarded, from->wanted, 0, NULL};
}

static clause *choose(analysis *a, clause *from, const tpattern *alternative) {
  clause *chosen = TAKE(a, clause, 1);
  *chosen = (clause){NULL, from->goal, from, alternative, from->guarded, from->wanted, false};
  return chosen;
}

static const tpattern *character(analysis *a, int code) {
  tpattern *p = TAKE(a, tpattern, 1);
  p->kind = TPconst;
  p->tdesc.constant = (literal){.kind = LITERAL_CHAR, .integer = code};
  return p;
}

static uint32_t count_heads(analysis *a, const tpattern *p) {
  guard_depth(a->types->ctx);
  p = significant(p);
  if (p && p->kind == TPor)
    return count_heads(a, p->tdesc.either.left) + count_heads(a, p->tdesc.either.right);
  return p && p->kind == TPrange ? p->tdesc.range.high - p->tdesc.range.low + 1 : 1;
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

static branch **slot_for(const column *c, head_key key) {
  uint64_t hash = mix_hash(0, key.number);
  for (uint64_t i = 0; key.text && i < key.number; i++)
    hash = mix_hash(hash, (uint8_t)key.text[i]);
  for (hash = mix_hash(hash, 0);; hash++) {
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
  uint32_t heads = 0, slots = 2;
  FOR_EACH (i, c->entries)
    heads += c->entries.items[i].head != NULL;
  while (slots < 2 * heads)
    slots *= 2;
  c->table = TAKE(a, branch *, slots);
  c->table_mask = slots - 1;
  c->branches.items = TAKE(a, branch, heads);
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
  column *c = TAKE(a, column, 1);
  FOR_EACH (i, m)
    if (m.items[i].tests && m.items[i].tests->place < c->place)
      c->place = m.items[i].tests->place;
  FOR_EACH (i, m) {
    const test *first = m.items[i].tests;
    c->entries.capacity += first && first->place == c->place ? count_heads(a, first->pattern) : 1;
  }
  c->entries.items = TAKE(a, entry, c->entries.capacity);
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

/* The entries of a branch and the wildcards, merged in the order of their clauses. */
typedef struct entry_cursor {
  const entry *named, *wild, *last;
} entry_cursor;

static const entry *next_entry(entry_cursor *c) {
  const entry **earlier = c->named && (!c->wild || c->named < c->wild) ? &c->named : &c->wild;
  const entry *e = *earlier;
  if (!e || e > c->last)
    return NULL;
  *earlier = e->next;
  return e;
}

/* Whether the clause derived from it will catch all. */
static bool ends_matrix(const entry *e) {
  if (e->guarded || e->rest)
    return false;
  for (uint32_t i = e->head ? operand_count(e->head) : 0; i-- > 0;)
    if (significant(operand_at(e->head, i).pattern))
      return false;
  return true;
}

matrix specialise(analysis *a, const column *c, const branch *b, const entry *last) {
  entry_cursor cursor = {b ? b->first : NULL, c->wildcards.first, last};
  entry_cursor ahead = cursor;
  uint32_t count = 0;
  for (const entry *e = next_entry(&ahead); e; e = ends_matrix(e) ? NULL : next_entry(&ahead))
    count++;
  matrix m = {TAKE(a, clause, count), count, count};
  FOR_EACH (i, m)
    m.items[i] = derive(a, next_entry(&cursor), b ? b->operands : 0);
  return m;
}
