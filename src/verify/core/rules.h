/* The state of one check of a program in Core, and the rules that its files share. */
#ifndef VERIFY_CORE_RULES_H
#define VERIFY_CORE_RULES_H

#include "base/core_primitives.h"
#include "base/map.h"
#include "base/vec.h"
#include "diagnostics/kinds/verify_core.def"
#include "verify/read/numbering.h"
#include "verify/read/reader.h"

typedef VEC(core_rep) rep_list;

/* Only the first two fields outlast the statement that holds a `fun`. */
typedef struct checked_function {
  token name;
  rep_list params;
  cursor binders, outside; /* its parameters; its free variables or its captures */
  const token *body;
  uint32_t unit;
  bool is_made; /* a `fun` or a `closure` of it has been checked, and so has its body */
} checked_function;

typedef struct checked_variable {
  core_rep rep;
  bool is_in_scope, is_global;
  bool is_used;   /* by the innermost open function that binds or lists it */
  uint32_t depth; /* of that function */
  const checked_function *closure_of;
} checked_variable;

typedef struct checked_join {
  rep_list params;
  bool is_in_scope;
  const token *owner; /* as in `destination` */
} checked_join;

/* Where the value of an expression goes. All its result positions have the same destination. */
typedef struct destination {
  core_rep rep;
  bool is_tail;
  const token *owner; /* the outermost expression that has it */
} destination;

/* An entry of the header's lists. */
typedef struct listed_need {
  const token *at;
  rep_list operands;
  core_rep result;
  bool is_used;
} listed_need;

typedef struct core_verifier {
  dump_file *dump;
  arena *arena;
  arena *scratch; /* for what no later statement of a unit needs */
  bool is_linked, is_closed;
  uint32_t unit, depth; /* the number of the current unit; how many functions are open */
  map numbered;         /* variables, functions and join points */
  map primitives;       /* by name */
  map externals;        /* by name and arity */
  VEC(bool *) scope;    /* the `is_in_scope` of each local name, the innermost last */
  uint32_t nodes, imports;
} core_verifier;

static inline _Noreturn void refuse_core(core_verifier *v, const token *at, message m) {
  vf_fail(v->dump, at, m);
}

/* names.c */

const char *vc_spell(core_verifier *v, const token *name);
void *vc_find(core_verifier *v, const token *name);
void vc_define(core_verifier *v, const token *name, void *meaning);

core_rep vc_take_rep(cursor *c);
void vc_expect_rep(core_verifier *v, const token *at, core_rep found, core_rep wanted);

/* Takes a BINDER, and gives the word of its variable. */
const token *vc_take_binder(cursor *c, core_rep *rep);
rep_list vc_reps_of(core_verifier *v, cursor binders);

/* Takes a BINDER. Its variable is not in scope until it enters. */
checked_variable *vc_declare(core_verifier *v, cursor *c);
void vc_enter(core_verifier *v, bool *is_in_scope);
void vc_bind_all(core_verifier *v, cursor binders);

/* Ends the scope of what has entered since `scope.count` was `mark`. */
void vc_leave(core_verifier *v, uint32_t mark);
checked_variable *vc_use(core_verifier *v, const token *name);

/* operand.c */

bool vc_is_atom(const token *t);
core_rep vc_atom(core_verifier *v, const token *atom);
void vc_take_atom(core_verifier *v, cursor *c, core_rep wanted);

/* Takes the rest of the list: one atom for each of `wanted`, or any number of any kind. */
void vc_take_operands(core_verifier *v, cursor *c, rep_list wanted);
void vc_take_atoms(core_verifier *v, cursor *c);
void vc_require_more(const cursor *c);

/* function.c */

/* Reads a `fun` or a `function`, but not yet its body. */
checked_function *vc_declare_function(core_verifier *v, cursor c);

/* The function of a `fun` or a `closure`; NULL for another expression. Once for each. */
checked_function *vc_function_of(core_verifier *v, const token *expression);
void vc_make_closure(core_verifier *v, const token *expression, checked_function *f);
void vc_call(core_verifier *v, cursor *c, destination to);

/* control.c: each takes the rest of its node. */

void vc_begin(core_verifier *v, cursor *c, destination to);
void vc_switch(core_verifier *v, cursor *c, destination to);
void vc_loop(core_verifier *v, cursor *c, destination to);
void vc_jump(core_verifier *v, cursor *c, destination to);
void vc_try(core_verifier *v, cursor *c, destination to);
void vc_join(core_verifier *v, cursor *c, destination to);

/* expression.c */

void vc_expression(core_verifier *v, const token *e, destination to);

/* An expression that is in no result position. */
void vc_inner_expression(core_verifier *v, const token *e, core_rep wanted);

/* `to` is that of its `begin`, and NULL for a statement of a unit. */
void vc_statement(core_verifier *v, const token *statement, const destination *to);

/* Takes a SPACE, and gives its spelling. */
const symbol *vc_take_space(cursor *c);

#endif
