/* Reading guesses, and sorting those that get anywhere. */
#include "syntax/repair/guessing.h"

#include "grammar/ocaml.tab.h"

#include <stdlib.h>

enum {
  MILESTONES = 4096,   /* that are remembered; one takes the place of another with the same slot */
  CLEARLY_SIMPLER = 4, /* a difference between the costs of two edits */
  LEAST_PROGRESS = 2,  /* tokens by which a step must get past the error */
  AMPLE_PROGRESS = 8,  /* each token up to this many counts for it */
  SECOND_FAULT = 20,   /* the cost of taking the next item to be faulty too */
  FARTHEST_AHEAD = 30000, /* tokens of indented items */
  ITEM_READINGS = 2       /* a search may read its item this often, besides its budget */
};

/* A reading at the start of a line, and the outcome that it had from there on. */
typedef struct milestone {
  uint64_t key, tree;
  int cost;
  uint32_t reach;
  bool parses;
} milestone;

/* ---- One guess ---- */

static uint64_t key_of(const searcher *s, const reading *at, uint32_t index) {
  return mix(s->recogniser.entries.items[at->top].key, (uint64_t)at->last_word << 32 | index);
}

/* An item that is indented may be the rest of the faulty one. */
static bool may_end_at(const searcher *s, uint32_t index) {
  const lexeme *t = lexeme_at(s->w, index);
  return t->kind == TOK_EOF || (index >= s->stuck && is_at_margin(s->w, index)) ||
         (index > s->stuck && !t->stance.starts_line);
}

/* For a reading that has begun an item where the parser stopped. If that item does not parse
 * either, it has a fault of its own, or else it is no item. All such readings are alike. */
static int cost_of_next_item(searcher *s, reading at) {
  for (uint32_t index = s->stuck + 1; s->next_item == NEXT_ITEM_UNREAD; index++) {
    if (!read_token(&s->recogniser, &at, lexeme_at(s->w, index)))
      s->next_item = NEXT_ITEM_FAULTY;
    else if (at.began_item)
      s->next_item = NEXT_ITEM_SOUND;
  }
  return s->next_item == NEXT_ITEM_FAULTY ? SECOND_FAULT : 0;
}

/* The layout of a phrase counts once it ends, so a step is judged as if the text ended there. */
static milestone stop_at_error(searcher *s, reading at, uint32_t index) {
  uint32_t progress = index > s->stuck ? index - s->stuck : 0;
  int cost = progress < LEAST_PROGRESS ? 0 : cost_with_ending(s, at);
  return (milestone){0, at.tree,
                     cost - (int)(progress < AMPLE_PROGRESS ? progress : AMPLE_PROGRESS), index,
                     false};
}

static milestone stop_at_item(searcher *s, reading at, uint32_t index) {
  bool is_next_unknown = index == s->stuck && kind_at(s->w, index) != TOK_EOF;
  return (milestone){0, at.tree, at.cost + (is_next_unknown ? cost_of_next_item(s, at) : 0), index,
                     true};
}

static milestone read_on(searcher *s, reading at, uint32_t index) {
  for (;; index++) {
    const lexeme *t = lexeme_at(s->w, index);
    if (t->stance.starts_line) {
      uint64_t key = key_of(s, &at, index);
      milestone known = s->milestones[key % MILESTONES];
      if (known.key == key)
        return (milestone){0, at.tree + known.tree, at.cost + known.cost, known.reach,
                           known.parses};
      VEC_PUSH(s->w->arena, s->passed, (milestone){.key = key, .tree = at.tree, .cost = at.cost});
    }
    if (!read_token(&s->recogniser, &at, t))
      return stop_at_error(s, at, index);
    if (at.began_item && may_end_at(s, index))
      return stop_at_item(s, at, index);
  }
}

static milestone read_to_end(searcher *s, reading at, uint32_t index) {
  s->passed.count = 0;
  milestone end = read_on(s, at, index);
  FOR_EACH (i, s->passed) {
    milestone m = s->passed.items[i];
    s->milestones[m.key % MILESTONES] =
        (milestone){m.key, end.tree - m.tree, end.cost - m.cost, end.reach, end.parses};
  }
  return end;
}

static bool read_edit(searcher *s, reading *at, uint32_t *index, const token_edit *e) {
  for (; *index < e->at; ++*index)
    if (!read_token(&s->recogniser, at, lexeme_at(s->w, *index)))
      return false;
  *index += e->removed;
  if (e->kind == TOK_EOF)
    return true;
  lexeme put = put_by(s->w, e);
  return read_token(&s->recogniser, at, &put);
}

void try_edits(searcher *s, guess_sort sort, int cost, const token_edit *edits, uint32_t count) {
  uint32_t index = edits[0].at;
  if (s->recogniser.budget <= 0 || index < s->from || index > s->stuck)
    return;
  reading at = s->readings.items[index];
  if (!may_take(&s->recogniser, &at, edits[0].kind))
    return;
  for (uint32_t i = 0; i < count; i++)
    if (!read_edit(s, &at, &index, &edits[i]))
      return;
  milestone end = read_to_end(s, at, index);
  if (!end.parses && (end.reach < s->stuck + LEAST_PROGRESS || cost > COMMON_SLIP))
    return;
  token_edit_list kept = {arena_copy(s->w->arena, edits, count * sizeof *edits), count, count};
  VEC_PUSH(s->w->arena, s->guesses,
           (guess){sort, kept, cost + end.cost, end.tree, end.reach, end.parses, cost,
                   s->guesses.count});
}

/* ---- All guesses ---- */

/* Reads the text as it is, up to an error or the end, which is then `stuck`. */
static searcher begin_search(window *w, uint32_t from, int64_t budget) {
  searcher s = {w, {.arena = w->arena}, .from = from};
  lexeme_at(w, 0);
  reading at = begin_reading(&s.recogniser, w);
  for (;; s.stuck++) {
    keep_stack(&s.recogniser);
    VEC_PUSH(w->arena, s.readings, at);
    if (kind_at(w, s.stuck) == TOK_EOF || !read_token(&s.recogniser, &at, lexeme_at(w, s.stuck)))
      break;
  }
  s.milestones = NEW_ARRAY(w->arena, milestone, MILESTONES);
  s.recogniser.budget = budget - ITEM_READINGS * s.recogniser.budget;
  return s;
}

static int compare_guesses(const void *left, const void *right) {
  const guess *a = left, *b = right;
  return a->cost != b->cost ? a->cost - b->cost : (int)a->number - (int)b->number;
}

/* Of the guesses that give one tree, the simplest edit stands for all, at the lowest cost. */
static void add_guess(arena *a, guess_list *best, guess g) {
  FOR_EACH (i, *best) {
    guess *same = &best->items[i];
    if (same->tree != g.tree || same->reach != g.reach)
      continue;
    g.cost = same->cost;
    if (g.edit_cost + CLEARLY_SIMPLER <= same->edit_cost)
      *same = g;
    return;
  }
  VEC_PUSH(a, *best, g);
}

static search_result best_guesses(searcher *s, int64_t *budget) {
  search_result best = {0};
  if (s->guesses.count)
    qsort(s->guesses.items, s->guesses.count, sizeof(guess), compare_guesses);
  FOR_EACH (i, s->guesses) {
    const guess *g = &s->guesses.items[i];
    guess_list *list = g->parses ? &best.whole : &best.steps;
    if (list->count < MOST_GUESSES)
      add_guess(s->w->arena, list, *g);
  }
  *budget = s->recogniser.budget < *budget ? s->recogniser.budget : *budget;
  return best;
}

search_result guess_at_syntax_error(window *w, uint32_t stuck, uint32_t from, int64_t *budget) {
  searcher s = begin_search(w, from, *budget);
  if (lexeme_at(w, s.stuck)->loc.start != stuck)
    return (search_result){0};
  guess_comment_at_syntax_error(&s);
  if (kind_at(w, s.stuck) == TOK_FAULT) {
    guess_foreign_word(&s, s.stuck);
  } else {
    guess_habits(&s);
    guess_slips(&s);
  }
  return best_guesses(&s, budget);
}

guess_list guess_at_type_error(window *w, span clash, int64_t *budget) {
  searcher s = begin_search(w, 0, *budget);
  milestone as_written = read_to_end(&s, VEC_LAST(s.readings), s.stuck);
  if (!as_written.parses)
    return (guess_list){0};
  uint32_t first = index_at(w, clash.start), last = index_at(w, clash.end);
  if (last == first + 1)
    guess_comment_at_operator(&s, first);
  guess_dropped_separators(&s, first, last);
  guess_list best = best_guesses(&s, budget).whole;
  FOR_EACH (i, best)
    best.items[i].cost -= as_written.cost;
  return best;
}

uint32_t read_indented_items(window *w, uint32_t column, bool *is_faulty) {
  recogniser r = {.arena = w->arena};
  lexeme_at(w, 0);
  reading at = begin_reading(&r, w);
  for (uint32_t index = 0;; index++) {
    const lexeme *t = lexeme_at(w, index);
    *is_faulty = !read_token(&r, &at, t);
    if (*is_faulty || index == FARTHEST_AHEAD ||
        (at.began_item && t->stance.starts_line && t->stance.column <= column))
      return t->loc.start;
  }
}
