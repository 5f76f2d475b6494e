# What bison writes for ocaml.y: its tables, and a switch over its rules. The loop that runs them is
# plain C, in src/syntax/parse/automaton_loop.h.
#
# Bison's usual skeleton looks up each rule's length and moves whole semantic values. Here a rule
# knows its length and its type, which halves the parser's instructions.

m4_include(b4_skeletonsdir/[c.m4])

# $$ and @$ are variables of the rule. $N and @N are in the entries of the stack, up to `top`.
m4_define([b4_lhs_value], [made])
m4_define([b4_lhs_location], [whole])
m4_define([b4_rhs_value], [b4_symbol_value([top@{m4_eval([$2 - $1])@}.value], [$3], [$4])])
m4_define([b4_rhs_location], [top@{m4_eval([$2 - $1])@}.loc])

# The case of rule $1, whose action is $2 and which makes the symbol $3.
m4_define([mlfront_case],
[  case $1: {
    span whole = span_of_rule(top, $1);
    b4_symbol_if([$3], [has_type], [b4_symbol([$3], [type]) made;])
$2
b4_syncline([@oline@], [@ofile@])dnl
    top = end_rule(top, $1, whole);
    b4_symbol_if([$3], [has_type], [b4_symbol_value([top->value], [$3]) = made;])
    return top;
  }])
m4_define([b4_case], [mlfront_case([$1], [$2], m4_eval(m4_argn(m4_incr([$1]), m4_unquote(b4_r1))))])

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
static INLINED stack_entry *reduce(parser *p, stack_entry *top, int rule) {
  (void)yystos;
  switch (rule) {
]b4_user_actions[
  default:
    return reduce_without_action(top, rule);
  }
}
]b4_output_end
