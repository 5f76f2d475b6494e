/* The state of one check of a dump, and how it refuses. */
#ifndef VERIFY_VERIFIER_H
#define VERIFY_VERIFIER_H

#include "diagnostics/kinds/limits.def"
#include "verify/modules/decl.h"

typedef struct tally {
  uint32_t nodes;
  uint32_t imports, externals, coverage, recursions, variances, formats; /* taken on trust */
} tally;

typedef struct verifier {
  context *ctx;
  dump_file *dump;
  arena *arena;
  arena *scratch; /* for what no later item of the unit needs */
  word restriction;
  bool any_recursion, ignores_labels; /* the dump states the rules `rectypes` and `nolabels` */
  uint32_t version;
  uint64_t steps_left;
  tally tally;

  map numbered;   /* the declarations, variables, shared types and signatures */
  map components; /* (parent, name and space) and (functor, argument): a path */
  map members;    /* (signature, id) and (signature, key and space): an item */
  map quantified; /* (a large quantifier, variable) */
  map tied;       /* a variable: its one instance in the current case; see vf_check_tied */
  decl_list declared;
  VEC(module_type *) signatures;
  decl *predefined[WORD_COUNT];

  type **types; /* the table of hash-consing */
  uint32_t type_count, type_capacity;
  type_list parts;    /* a stack, for the parts of types under construction */
  map type_functions; /* see types/unfold.c */
  uint32_t stamp;
  uint32_t guards; /* how many variants enclose the type being read */

  type_list knots;                  /* those of the table of types */
  map free_in_types, free_in_knots; /* see objects/bound.c */
  uint16_t depth;                   /* see objects/poly.c */

  map equal_pairs; /* holds the version in which a pair was found or assumed equal */
  uintptr_t equal_pairs_version;
  decl_list equations; /* the types that have one in force, oldest first */

  scope *scope, *outermost;
  bool is_converse;            /* see vf_same_module_type */
  const table_entry *matching; /* the type whose constraints are being matched, or NULL */
  const char *stray;           /* what vf_in_scope last found out of scope */
  const char *mismatch;        /* the item at which an inclusion last failed */
} verifier;

/* report.c */

_Noreturn void vf_refuse(verifier *v, const token *at, message m);
_Noreturn void vf_refuse_type(verifier *v, const token *at, type *found, const char *wanted);
const char *vf_show_type(verifier *v, type *t);
const char *vf_show_path(verifier *v, const decl *d);

/* Refuses the dump at `at` unless the types are equal. */
void vf_expect(verifier *v, const token *at, type *found, type *wanted);

/* For a form that version 2 writes with the words of version 1. */
void vf_require_version_2(verifier *v, const token *at);

/* Bounds the depth and the work, which damaged tables could make endless. */
static inline void step(verifier *v) {
  guard_depth(v->ctx);
  if (!v->steps_left--)
    fail_job(v->ctx, msg_dump_too_costly());
}

static inline void look_at(verifier *v, const token *t) {
  v->dump->at = *t;
}

#endif
