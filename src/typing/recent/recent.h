/* The rules of what OCaml gained after 4.13. The core rules turn to them only on meeting the new
 * syntax, or an expected type that asks for them. */
#ifndef TYPING_RECENT_RECENT_H
#define TYPING_RECENT_RECENT_H

#include "diagnostics/kinds/recent.def"
#include "diagnostics/version.h"
#include "typing/core/cases.h"
#include "typing/core/rules.h"

/* effect.c */

/* The cases of a match or a try, with those of effects apart. */
typedef struct sorted_cases {
  case_list ordinary, effects;
} sorted_cases;

sorted_cases sort_cases(typer *t, case_list written);

/* Appends them to the cases of `handler`, a Tmatch or a Ttry. */
void type_effect_cases(typer *t, texpression *handler, case_list written, expected want);

/* tuple.c */

/* As a type has them: NULL if `written` is, or has no label. Rejects one that is there twice. */
label_array checked_labels(typer *t, const tuple_labels *written, span loc);

/* A tuple pattern that may list its components in another order than `wanted`, or only some. */
pattern_rule type_labelled_pattern;

/* array.c */

/* Which array [| ... |] is, where that type is expected. */
array_kind choose_array(typer *t, type *wanted, span loc);

/* atomic.c */

bool is_declared_atomic(typer *t, const field_def *def);
void check_matchable(typer *t, const field_decl *field, const pattern *p);
typing_rule type_atomic_loc;

/* arity.c */

/* After typing the whole of `fun p1 ... pn -> e`. */
void check_syntactic_arity(typer *t, const expression *e, const texpression *function);

#endif
