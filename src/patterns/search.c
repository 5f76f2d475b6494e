/* Finds the cases that some value reaches, all in one walk of the match's decision tree.
 *
 * The tree is never built, and most of it is never visited: a branch is entered only for a clause
 * whose goal is still open. Exhaustiveness is the same question, about a last wildcard case. */
#include "patterns/example.h"
#include "patterns/missing.h"

/* The way from the root of the tree, last step first. */
typedef struct decision {
  const column *column;
  const branch *branch; /* NULL for the default */
  const struct decision *previous;
} decision;

typedef struct placed_example {
  int64_t place;
  tpattern *example;
} placed_example;

static void explore(analysis *a, matrix m, const decision *way);

/* The values that take this way. Operands are decided after their head, so going backwards they
 * are on top of the stack when their head comes. */
static tpattern *example_of(analysis *a, const decision *way) {
  VEC(placed_example) stack = {0};
  for (; way; way = way->previous) {
    const branch *b = way->branch;
    tpattern *p = b ? example_like(a, b->first->head) : missing_heads(a, way->column);
    for (; b && stack.count && VEC_LAST(stack).place < b->operands + head_arity(p); stack.count--) {
      placed_example top = VEC_LAST(stack);
      *operand_at(p, (uint32_t)(top.place - b->operands)).pattern = *top.example;
    }
    VEC_PUSH(a->arena, stack, (placed_example){way->column->place, p});
  }
  return stack.count ? stack.items[0].example : new_example(a, TPany);
}

static void mark_reached(analysis *a, clause *c) {
  for (; c && !c->reached; c = c->origin) {
    c->reached = c->goal->reached = true;
    if (c->alternative && c->goal->ask_alternatives &&
        map_add(a->arena, &a->used_alternatives, c->alternative))
      c->goal->alternatives_left--;
  }
}

static bool needs_example(const goal *g) {
  return g->ask_example && !g->example;
}

static void reach(analysis *a, clause *c, const decision *way) {
  mark_reached(a, c);
  if (!c->wanted || !needs_example(c->goal))
    return;
  tpattern *example = example_of(a, way);
  if (is_inhabited(a, example, c->goal->split_wildcards)) {
    c->goal->example = example;
  } else {
    c->goal->examples_refuted++;
    a->examples_refuted++;
  }
}

/* Reaches the first clauses, as long as they test nothing, and returns those that values go on to.
 * A value that fails a guard does not try that case's other alternatives. */
static matrix pass_matched(analysis *a, matrix m, const decision *way) {
  while (m.count && !m.items[0].tests) {
    clause *first = m.items;
    reach(a, first, way);
    if (!first->guarded)
      return (matrix){0};
    for (; m.count && m.items[0].guarded && m.items[0].goal == first->goal; m.count--)
      m.items++;
  }
  return m;
}

static bool is_open(const entry *e) {
  const goal *g = e->clause->goal;
  return e->wanted && (!g->reached || g->alternatives_left || needs_example(g));
}

/* The last open entry of the branch, or `last` if that comes later. Either may be NULL. */
static const entry *last_open(const branch *b, const entry *last) {
  for (const entry *e = b->first; e; e = e->next)
    if (is_open(e) && (!last || e > last))
      last = e;
  return last;
}

static void explore_branch(analysis *a, decision step, const entry *last) {
  pool before = a->pool;
  explore(a, specialise(a, step.column, step.branch, last), &step);
  a->pool = before;
}

/* A value that reaches a wildcard clause with one of the column's heads also reaches it with a
 * missing head, which fewer clauses catch. So after the default, such a clause is not wanted in
 * the other branches, unless its examples here had no type. */
static void explore_default(analysis *a, column *c, const decision *way) {
  const entry *last = last_open(&c->wildcards, NULL);
  for (entry *e = c->wildcards.first; e; e = e->next)
    e->examples_refuted = e->clause->goal->examples_refuted;
  if (last)
    explore_branch(a, (decision){c, NULL, way}, last);
  for (entry *e = c->wildcards.first; e; e = e->next)
    e->wanted = e->wanted && e->examples_refuted != e->clause->goal->examples_refuted;
}

static void explore_column(analysis *a, column *c, const decision *way) {
  if (!is_complete(a, c, a->assume_closed))
    explore_default(a, c, way);
  const entry *wildcard = last_open(&c->wildcards, NULL);
  FOR_EACH (i, c->branches) {
    const branch *b = &c->branches.items[i];
    if (wildcard && !is_open(wildcard))
      wildcard = last_open(&c->wildcards, NULL);
    const entry *last = last_open(b, wildcard);
    if (last && !gave_up(a) && !is_absent(a, b))
      explore_branch(a, (decision){c, b, way}, last);
  }
}

static void explore(analysis *a, matrix m, const decision *way) {
  guard_depth(a->types->ctx);
  m = pass_matched(a, m, way);
  if (!m.count || gave_up(a))
    return;
  const searched_matrix *known = recall(a, m);
  if (known) {
    FOR_EACH (i, m)
      if (known->items[i].reached)
        mark_reached(a, &m.items[i]);
    return;
  }
  uint32_t refuted = a->examples_refuted;
  column *c = split_column(a, m);
  if (c)
    explore_column(a, c, way);
  /* Whether an example has a type depends on the way here, and not only on the matrix. */
  if (refuted == a->examples_refuted)
    remember(a, m);
}

bool search_goals(analysis *a, goal_list goals) {
  explore(a, first_matrix(a, goals), NULL);
  return !gave_up(a);
}

bool lets_through(analysis *a, matrix m) {
  goal *escape = NEW(a->arena, goal);
  VEC_PUSH(a->arena, m, (clause){.goal = escape, .wanted = true});
  explore(a, m, NULL);
  return escape->reached;
}
