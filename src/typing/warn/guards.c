/* Guards that read a variable of an or-pattern. In `(x, _) | (_, x) when p x`, only the first side
 * that matches is tried: if the guard fails, the second is not, though it might pass.
 *
 * That can happen when two sides bind the variable to different parts of the value, and some value
 * matches both and no earlier case. */
#include "patterns/head.h"
#include "typing/warn/review.h"

/* Past this many steps for one match, the search gives up in silence. */
enum { MOST_STEPS = 100000, STEPS_OF_A_SEARCH = 2000 };

typedef struct guard_review {
  typer *t;
  type *matched;
  goal_list goals; /* the cases so far; the last is the one under review */
  map read;        /* the variables that its guard reads */
  const path *ambiguous;
  bool has_sides, is_computation; /* the pattern has a `|`; it matches an exception or an effect */
  int steps;
} guard_review;

static void gather_reads(void *data, texpression *e) {
  guard_review *r = data;
  guard_depth(r->t->ctx);
  if (e->kind == Tvar)
    map_add(r->t->scratch, &r->read, e->tdesc.var.path);
  for_each_subexpression(e, gather_reads, r);
}

static tpattern *without_aliases(tpattern *p) {
  while (p->kind == TPalias)
    p = p->tdesc.alias.body;
  return p;
}

/* A character is the range of itself. */
static bool as_range(const tpattern *p, int *low, int *high) {
  bool is_character = p->kind == TPconst && p->tdesc.constant.kind == LITERAL_CHAR;
  if (!is_character && p->kind != TPrange)
    return false;
  *low = is_character ? (int)p->tdesc.constant.integer : p->tdesc.range.low;
  *high = is_character ? *low : p->tdesc.range.high;
  return true;
}

static bool same_constant(const guard_review *r, const tpattern *a, const tpattern *b) {
  analysis keys = start_analysis(r->t->types, r->t->scratch, NULL);
  return same_family(r->t->types, a, b) && same_key(key_of(&keys, a), key_of(&keys, b));
}

/* The characters that two patterns have in common; NULL if there are none. */
static tpattern *common_range(arena *scratch, const tpattern *a, const tpattern *b) {
  int low, high, other_low, other_high;
  if (!as_range(a, &low, &high) || !as_range(b, &other_low, &other_high) || low > other_high ||
      other_low > high)
    return NULL;
  tpattern *both = arena_copy(scratch, a->kind == TPrange ? a : b, sizeof *a);
  both->tdesc.range.low = (uint8_t)(low > other_low ? low : other_low);
  both->tdesc.range.high = (uint8_t)(high < other_high ? high : other_high);
  return both;
}

/* Whether they test for the same thing, apart from their parts. */
static bool same_head(const guard_review *r, const tpattern *a, const tpattern *b) {
  if (a->kind != b->kind)
    return false;
  if (a->kind == TPconstruct)
    return a->tdesc.construct.constructor->name == b->tdesc.construct.constructor->name &&
           a->tdesc.construct.args.count == b->tdesc.construct.args.count;
  if (a->kind == TPvariant)
    return a->tdesc.variant.tag == b->tdesc.variant.tag &&
           !a->tdesc.variant.arg == !b->tdesc.variant.arg;
  if (a->kind == TPconst)
    return same_constant(r, a, b);
  if (a->kind == TPtuple || a->kind == TParray)
    return a->tdesc.items.count == b->tdesc.items.count;
  return true;
}

static tpattern **part(tpattern *p, uint32_t i) {
  if (p->kind == TPconstruct)
    return &p->tdesc.construct.args.items[i];
  if (p->kind == TPrecord)
    return &p->tdesc.fields.items[i].value;
  if (p->kind == TPtuple || p->kind == TParray)
    return &p->tdesc.items.items[i];
  return p->kind == TPvariant ? &p->tdesc.variant.arg : &p->tdesc.operand;
}

/* The part of `other` that is at the place of part i of `p`; NULL for a field that it leaves out.
 */
static tpattern *counterpart(const tpattern *p, uint32_t i, tpattern *other) {
  if (p->kind != TPrecord)
    return *part(other, i);
  FOR_EACH (k, other->tdesc.fields)
    if (other->tdesc.fields.items[k].field->index == p->tdesc.fields.items[i].field->index)
      return other->tdesc.fields.items[k].value;
  return NULL;
}

#define OWN_COPY(a, vec)                                                                           \
  ((vec).items = arena_copy(a, (vec).items, (vec).count * sizeof *(vec).items))

static tpattern *shallow_copy(arena *a, const tpattern *p) {
  tpattern *copy = arena_copy(a, p, sizeof *p);
  if (p->kind == TPconstruct && operand_count(p))
    OWN_COPY(a, copy->tdesc.construct.args);
  else if (p->kind == TPrecord)
    OWN_COPY(a, copy->tdesc.fields);
  else if ((p->kind == TPtuple || p->kind == TParray) && operand_count(p))
    OWN_COPY(a, copy->tdesc.items);
  return copy;
}

static tpattern *overlap(guard_review *r, tpattern *a, tpattern *b);

static tpattern *overlap_of_sides(guard_review *r, const tpattern *either, tpattern *other) {
  tpattern *left = overlap(r, either->tdesc.either.left, other);
  tpattern *right = overlap(r, either->tdesc.either.right, other);
  if (!left || !right)
    return left ? left : right;
  tpattern *both = shallow_copy(r->t->scratch, either);
  both->tdesc.either.left = left;
  both->tdesc.either.right = right;
  return both;
}

/* A pattern for the values that match both, or a few more; NULL if there is none. */
static tpattern *overlap(guard_review *r, tpattern *a, tpattern *b) {
  guard_depth(r->t->ctx);
  if (++r->steps > MOST_STEPS)
    return NULL;
  a = without_aliases(a);
  b = b ? without_aliases(b) : NULL;
  if (!significant(a) || !significant(b))
    return b && !significant(a) ? b : a;
  if (a->kind == TPor || b->kind == TPor)
    return a->kind == TPor ? overlap_of_sides(r, a, b) : overlap_of_sides(r, b, a);
  if (a->kind == TPrange || b->kind == TPrange)
    return common_range(r->t->scratch, a, b);
  if (!same_head(r, a, b))
    return NULL;
  tpattern *both = shallow_copy(r->t->scratch, a);
  for (uint32_t i = 0; i < operand_count(a); i++)
    if (!(*part(both, i) = overlap(r, *part(a, i), counterpart(a, i, b))))
      return NULL;
  return both;
}

static bool names_whole(const tpattern *p, const path *variable) {
  for (; p->kind == TPalias; p = p->tdesc.alias.body)
    if (p->tdesc.alias.var == variable)
      return true;
  return p->kind == TPvar && p->tdesc.var == variable;
}

static bool binds_alike(guard_review *r, const path *variable, tpattern *a, tpattern *b) {
  guard_depth(r->t->ctx);
  if (!b || names_whole(a, variable) || names_whole(b, variable))
    return b && names_whole(a, variable) && names_whole(b, variable);
  a = without_aliases(a);
  b = without_aliases(b);
  if (a->kind == TPor || b->kind == TPor) /* its own sides are compared apart */
    return a->kind == TPor ? binds_alike(r, variable, a->tdesc.either.left, b) ||
                                 binds_alike(r, variable, a->tdesc.either.right, b)
                           : binds_alike(r, variable, b, a);
  for (uint32_t i = 0; ++r->steps <= MOST_STEPS && same_head(r, a, b) && i < operand_count(a); i++)
    if (binds_alike(r, variable, *part(a, i), counterpart(a, i, b)))
      return true;
  return false;
}

/* Whether the case is reached when `narrowed` stands for a while in the place of `either`. */
static bool is_reached_with(guard_review *r, tpattern *either, const tpattern *narrowed) {
  tpattern written = *either;
  *either = *narrowed;
  r->steps += STEPS_OF_A_SEARCH;
  VEC_LAST(r->goals).reached = false;
  analysis a = start_analysis(r->t->types, r->t->scratch, r->matched);
  search_goals(&a, r->goals);
  *either = written;
  return VEC_LAST(r->goals).reached;
}

static void gather_sides(arena *a, tpattern *p, tpattern_list *sides) {
  guard_depth(a->ctx);
  if (p->kind != TPor) {
    VEC_PUSH(a, *sides, p);
    return;
  }
  gather_sides(a, p->tdesc.either.left, sides);
  gather_sides(a, p->tdesc.either.right, sides);
}

static void compare_sides(guard_review *r, tpattern *either, tpattern_list sides,
                          const path *variable) {
  for (uint32_t i = 0; i < sides.count; i++)
    for (uint32_t k = 0; k < i && !r->ambiguous && r->steps < MOST_STEPS; k++) {
      tpattern *both = overlap(r, sides.items[k], sides.items[i]);
      if (both && !binds_alike(r, variable, sides.items[k], sides.items[i]) &&
          is_reached_with(r, either, both))
        r->ambiguous = variable;
    }
}

static void review_pattern(void *data, tpattern *p) {
  guard_review *r = data;
  guard_depth(r->t->ctx);
  if (p->kind != TPor) {
    for_each_subpattern(p, review_pattern, r);
    return;
  }
  tpattern_list sides = {0};
  path_list variables = {0};
  gather_sides(r->t->scratch, p, &sides);
  pattern_variables(r->t->scratch, p, &variables);
  FOR_EACH (i, variables)
    if (map_get(&r->read, variables.items[i]))
      compare_sides(r, p, sides, variables.items[i]);
  for (uint32_t i = 0; variables.count && i < sides.count; i++)
    review_pattern(r, sides.items[i]);
}

static void find_or_pattern(void *data, tpattern *p) {
  guard_review *r = data;
  guard_depth(r->t->ctx);
  r->has_sides |= p->kind == TPor;
  r->is_computation |= p->kind == TPexception || p->kind == TPeffect;
  for_each_subpattern(p, find_or_pattern, r);
}

static void review_case(guard_review *r, const tcase *c) {
  r->read = (map){0};
  r->ambiguous = NULL;
  gather_reads(r, c->guard);
  VEC_LAST(r->goals).asked = true;
  review_pattern(r, c->pattern);
  VEC_LAST(r->goals).asked = false;
  if (r->ambiguous)
    warn(r->t, c->pattern->loc, msg_ambiguous_guard_variable(r->ambiguous->name));
}

static bool has_guarded_sides(guard_review *r, tcase_list cases) {
  FOR_EACH (i, cases)
    if (cases.items[i].guard)
      find_or_pattern(r, cases.items[i].pattern);
  return r->has_sides;
}

void review_guards(typer *t, type *matched, tcase_list cases) {
  guard_review r = {.t = t, .matched = matched};
  if (!warning_is_on(t, WARN_AMBIGUOUS_GUARD) || !has_guarded_sides(&r, cases))
    return;
  FOR_EACH (i, cases) {
    const tcase *c = &cases.items[i];
    r.has_sides = r.is_computation = false;
    find_or_pattern(&r, c->pattern);
    if (r.is_computation)
      continue;
    VEC_PUSH(t->scratch, r.goals, (goal){.pattern = c->pattern, .guarded = c->guard != NULL});
    if (c->guard && r.has_sides)
      review_case(&r, c);
  }
  arena_reset(t->scratch);
}
