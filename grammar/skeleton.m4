# What bison writes for ocaml.y: its tables, and the parser that runs them. The functions that the
# parser calls are in src/syntax/parse/automaton_steps.h.
#
# Bison's usual parser is one loop, whose few branches the processor keeps guessing wrong. Here the
# next step is chosen at a separate place for each symbol, and a rule knows its length and its type.

m4_include(b4_skeletonsdir/[c.m4])

# $$ and @$ are variables of the rule. $N and @N are in the entries of the stack, up to `top`.
m4_define([b4_lhs_value], [made])
m4_define([b4_lhs_location], [whole])
m4_define([b4_rhs_value], [b4_symbol_value([top@{m4_eval([$2 - $1])@}.value], [$3], [$4])])
m4_define([b4_rhs_location], [top@{m4_eval([$2 - $1])@}.loc])

# The case of rule $1, which makes the symbol $2 by the action $3, if it has one.
m4_define([mlfront_case],
[  case $1: {
    top = begin_rule(&stack, top, $1);
    span whole = span_of_rule(top, $1);
m4_ifval([$3], [b4_symbol_if([$2], [has_type], [b4_symbol([$2], [type]) made;])
$3
b4_syncline([@oline@], [@ofile@])])dnl
    top = end_rule(top, $1, whole);
m4_ifval([$3], [b4_symbol_if([$2], [has_type], [b4_symbol_value([top->value], [$2]) = made;])])
    goto made_$2;
  }])
m4_define([mlfront_rule],
[m4_define([mlfront_wrote_$1])dnl
mlfront_case([$1], m4_eval(m4_argn(m4_incr([$1]), m4_unquote(b4_r1))), [$2])])
m4_define([b4_case], [mlfront_rule([$1], [$2])])

b4_output_begin([b4_spec_header_file])
[#ifndef GRAMMAR_OCAML_TAB_H
#define GRAMMAR_OCAML_TAB_H
]b4_percent_code_get([[requires]])[
]b4_token_enums[
]b4_value_type_define[
#endif
]b4_output_end

b4_output_begin([b4_parser_file_name])
[#include "grammar/ocaml.tab.h"

]b4_declare_symbol_enum[
enum {
  YYNTOKENS = ]b4_tokens_number[,
  YYNNTS = ]b4_nterms_number[,
  YYLAST = ]b4_last[,
  YYPACT_NINF = ]b4_pact_ninf[,
  YYTABLE_NINF = ]b4_table_ninf[
};
]b4_parser_tables_define[
#define YY_NULLPTR NULL
static const char *const yynames[] = {]b4_symbol_names[};

]b4_percent_code_get[
/* A token is read only when a state needs one, so the text after a fragment is never scanned. */
#define ENTER(next_state)                                                                          \
  do {                                                                                             \
    int state = top->state = (next_state);                                                         \
    action = -yydefact[state];                                                                     \
    if (yypact[state] == YYPACT_NINF)                                                              \
      goto reduce;                                                                                 \
    if (kind == UNREAD)                                                                            \
      goto read;                                                                                   \
    action = action_in(state, kind);                                                               \
    if (action > 0)                                                                                \
      goto shift;                                                                                  \
    goto reduce;                                                                                   \
  } while (0)
#define YYACCEPT return

void ocaml_parse(parser *p) {
  enum { UNREAD = -1, SYNTAX_ERROR = 0, WHOLE_INPUT = 1 };
  lr_stack stack;
  stack_entry *top = open_stack(&stack, p);
  located_name next = {0};
  int kind = UNREAD, action;
  (void)yystos;
  ENTER(0);

read:
  kind = feed_token(p, &next);
  action = action_in(top->state, kind);
  if (action <= 0)
    goto reduce;

shift:
  top = push_token(&stack, top, &next);
  kind = UNREAD;
  ENTER(action);

reduce:
  switch (-action) {
  case SYNTAX_ERROR:
    reject_token(p, top->state);
  case WHOLE_INPUT:
    return;
]b4_user_actions
m4_for([mlfront_n], 2, b4_rules_number, 1,
       [m4_ifdef([mlfront_wrote_]mlfront_n, [], [mlfront_rule(mlfront_n)
])])[
  }

]m4_for([mlfront_n], m4_incr(b4_tokens_number), m4_eval(b4_tokens_number + b4_nterms_number - 1), 1,
[[made_]mlfront_n[: ENTER(goto_from(top[-1].state, ]mlfront_n[));
]])[}
]b4_output_end
