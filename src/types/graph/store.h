/* The state behind all types of a context: the current level, marks, and the trail.
 *
 * Every change to an existing type node goes through this file, which logs it while a snapshot is
 * open, so that a failed or tentative piece of typing can be taken back. */
#ifndef TYPES_STORE_H
#define TYPES_STORE_H

#include "base/map.h"
#include "diagnostics/diagnostic.h"
#include "types/graph/predef.h"
#include "types/graph/type.h"

/* Within a GADT case, the abstract type `constructor` equals `equals`. */
typedef struct equation {
  path *constructor;
  type *equals;
  int32_t scope;
} equation;

typedef VEC(equation) equation_list;

typedef enum mismatch_kind {
  MISMATCH_CLASH,       /* left and right differ at their heads */
  MISMATCH_OCCURS,      /* the variable `left` occurs in `right` */
  MISMATCH_ESCAPE,      /* `escaping` would leave its scope */
  MISMATCH_AMBIGUOUS,   /* `left` would carry a GADT equation out of its case */
  MISMATCH_HASH,        /* `tag` and `rival` would be the same at run time */
  MISMATCH_SELF_ESCAPE, /* the self type `left` would leave its class */
  MISMATCH_METHOD, /* the object types left and right disagree on having the method `tag`; without
                      one, on being open */
  MISMATCH_TAG     /* the variants left and right disagree on `tag`, or on their bounds */
} mismatch_kind;

/* Why the last unification failed, at the innermost place. */
typedef struct mismatch {
  mismatch_kind kind;
  type *left, *right;
  path *escaping;
  symbol *tag, *rival;
} mismatch;

typedef struct type_pair {
  type *from, *to;
} type_pair;

struct type_store {
  context *ctx;
  arena *arena;
  arena *nodes;                /* where type nodes are made: `arena`, or the nursery */
  arena *nursery;              /* see nursery.h */
  uintptr_t young, young_size; /* the addresses of the nodes that may be taken back */
  int32_t level;
  predefined predef;
  equation_list equations; /* those in force, innermost last */
  mismatch mismatch;
  void (*observe)(void *data); /* hears of each instance of a value; or NULL */
  void *observer_data;
  uint64_t work; /* counts the nodes made, for passes that have a budget */

  bool has_recursive_modules; /* some have been declared, so substitutions can make cycles */
  bool has_weak_values;       /* some `let` of a structure has left a weak variable */
  bool has_upper_bounds;      /* some variant [< ... ] has been made */
  uint32_t last_mark;
  uint32_t expansions_version; /* counts the calls of forget_expansions */
  uint32_t chains_version;     /* counts the redefinitions within remembered chains of names */
  uint32_t batch;              /* of the identifiers that are made now; see path.h */
  VEC(type_pair) copies;
  VEC(struct change) trail;
  int32_t logged_level; /* changes to nodes up to this level go on the trail */
  map compound_paths;
  map record_mentions;          /* see typing/core/advanced/kept_fields.c */
  struct type_decl *rigid_decl; /* shared by all rigid variables */
};

/* The level of a unit's top. Level 0 is for what every unit can see. */
enum { TOP_LEVEL = 1 };

/* The logged level while no snapshot is open. */
enum { NO_LEVEL = -1 };

type_store *store_create(context *ctx);

static inline void enter_level(type_store *ts) {
  ts->level++;
}

static inline void leave_level(type_store *ts) {
  ts->level--;
}

/* The scope for a type or module defined now. The level stays raised, so that variables made
 * before the definition cannot be unified with it. */
static inline int32_t new_scope(type_store *ts) {
  return ++ts->level;
}

/* A value that no node's mark has. */
static inline uint32_t new_mark(type_store *ts) {
  return --ts->last_mark;
}

static inline void note_instance(type_store *ts) {
  if (ts->observe)
    ts->observe(ts->observer_data);
}

void log_change(type_store *ts, type *t);

/* To be called before any field of an existing node is written, other than its mark. */
static inline void will_change(type_store *ts, type *t) {
  if (t->level <= ts->logged_level)
    log_change(ts, t);
}

static inline void set_level(type_store *ts, type *t, int32_t level) {
  will_change(ts, t);
  t->level = level;
}

static inline bool is_young(const type_store *ts, const type *t) {
  return (uintptr_t)t - ts->young < ts->young_size;
}

static inline void link_type(type_store *ts, type *from, type *to) {
  if (!is_young(ts, from) && is_young(ts, to))
    ts->young_size = 0;
  will_change(ts, from);
  from->kind = TYPE_LINK;
  from->head.link = to;
}

typedef struct snapshot {
  uint32_t changes, equations;
  int32_t level, logged_level;
} snapshot;

/* Snapshots nest. Closing one closes those opened since, which a `fail` may have skipped. */
snapshot take_snapshot(type_store *ts);

/* A snapshot between two items, where no node that can still change is deeper than the current
 * level. It logs no deeper node, so it costs next to nothing, and `backtrack` leaves those as they
 * are. */
snapshot take_shallow_snapshot(type_store *ts);

/* Closes it, and restores the types, the level and the equations. */
void backtrack(type_store *ts, snapshot s);

/* Closes it, and keeps the changes. */
void keep_changes(type_store *ts, snapshot s);

/* One or the other, by whether the attempt has `succeeded`, which it returns. */
bool keep_if(type_store *ts, snapshot s, bool succeeded);

/* Puts an equation in force, until drop_equations cuts the list back to `count`. */
void assume_equation(type_store *ts, equation e);
void drop_equations(type_store *ts, uint32_t count);

/* An inference that waits while another unit is typed. */
typedef struct paused_inference {
  int32_t level, logged_level;
  uint32_t changes;
  equation_list equations;
  mismatch mismatch;
  void (*observe)(void *data);
  void *observer_data;
  uint64_t work;
} paused_inference;

/* In between, the store is at TOP_LEVEL, without equations, and out of reach of open snapshots. */
paused_inference pause_inference(type_store *ts);
void resume_inference(type_store *ts, const paused_inference *paused);

#endif
