/* The steps of the parser of grammar/ocaml.y, and the functions of automaton.h. This is a part of
 * the file that bison writes: grammar/skeleton.m4 puts the tables before it, and the parser after
 * it.
 *
 * Bison packs the rows of the actions and of the gotos into `yytable`, each at its own offset.
 * `yycheck` tells whose a cell is, and the cells that are left out have a default. */
#ifndef SYNTAX_AUTOMATON_STEPS_H
#define SYNTAX_AUTOMATON_STEPS_H

#include "syntax/parse/automaton.h"
#include "syntax/parse/feed.h"
#include "syntax/parse/parser_stack.h"
#include "syntax/parse/syntax_error.h"

/* ---- The tables ---- */

static inline bool is_cell_of(int cell, int column) {
  return (unsigned)cell <= YYLAST && yycheck[cell] == column;
}

static inline int action_in(int state, int kind) {
  _Static_assert(YYPACT_NINF + YYNTOKENS <= 0, "a state without a row must have no cell");
  int cell = yypact[state] + kind;
  if (!is_cell_of(cell, kind))
    return -yydefact[state];
  return yytable[cell] == YYTABLE_NINF ? 0 : yytable[cell];
}

static inline int goto_from(int state, int symbol) {
  int cell = yypgoto[symbol - YYNTOKENS] + state;
  return is_cell_of(cell, state) ? yytable[cell] : yydefgoto[symbol - YYNTOKENS];
}

int lr_action(int state, int kind) {
  return action_in(state, kind);
}

int lr_goto(int state, int symbol) {
  return goto_from(state, symbol);
}

lr_rule lr_rule_of(int number) {
  static const uint8_t sorts[YYNTOKENS + YYNNTS] = {[YYSYMBOL_top_start] = PHRASE_FILE,
                                                    [YYSYMBOL_top_rest] = PHRASE_FILE,
                                                    [YYSYMBOL_top_signature] = PHRASE_FILE,
                                                    [YYSYMBOL_structure_start] = PHRASE_ITEMS,
                                                    [YYSYMBOL_structure_rest] = PHRASE_ITEMS,
                                                    [YYSYMBOL_signature] = PHRASE_ITEMS,
                                                    [YYSYMBOL_members] = PHRASE_ITEMS,
                                                    [YYSYMBOL_sequence] = PHRASE_SEQUENCE,
                                                    [YYSYMBOL_atom] = PHRASE_ATOM,
                                                    [YYSYMBOL_arguments] = PHRASE_ARGUMENTS,
                                                    [YYSYMBOL_constructor] = PHRASE_CONSTRUCTOR,
                                                    [YYSYMBOL_atomic_type] = PHRASE_ATOMIC_TYPE,
                                                    [YYSYMBOL_parameter] = PHRASE_PARAMETER,
                                                    [YYSYMBOL_cases] = PHRASE_CASES,
                                                    [YYSYMBOL_definition] = PHRASE_DEFINITION,
                                                    [YYSYMBOL_expr] = PHRASE_EXPRESSION};
  return (lr_rule){yyr1[number], (uint32_t)yyr2[number], (phrase_sort)sorts[yyr1[number]]};
}

const char *token_name(int kind) {
  return yynames[kind];
}

static _Noreturn void reject_token(parser *p, int state) {
  _Static_assert((int)YYNTOKENS <= (int)TOKEN_KINDS, "a token_set must hold every token");
  token_set expected = {0};
  for (int kind = 0; kind < YYNTOKENS; kind++)
    expected.has[kind] = is_cell_of(yypact[state] + kind, kind) && lr_action(state, kind);
  fail_with(p->ctx, syntax_error(p, &expected));
}

/* ---- The stack. Its top is kept apart, so that it can stay in a register. ---- */

typedef struct stack_entry {
  OCAML_STYPE value;
  span loc;
  int state;
} stack_entry;

enum { FIRST_ROOM = 128 };

typedef struct lr_stack {
  const parser *p;
  stack_entry *bottom, *last;
  stack_entry first[FIRST_ROOM];
} lr_stack;

static stack_entry *open_stack(lr_stack *s, const parser *p) {
  s->p = p;
  s->bottom = s->first;
  s->last = s->first + FIRST_ROOM - 1;
  s->first[0].loc = NO_SPAN;
  return s->bottom;
}

/* Moves a full stack to a larger place, and returns its top. */
static stack_entry *grow_stack(lr_stack *s) {
  size_t count = (size_t)(s->last + 1 - s->bottom);
  if (count >= YYMAXDEPTH)
    reject_full_stack(s->p->ctx, s->p->scanner.last.loc);
  size_t room = 2 * count < YYMAXDEPTH ? 2 * count : YYMAXDEPTH;
  stack_entry *moved = NEW_ARRAY(s->p->ctx->arena, stack_entry, room);
  s->bottom = memcpy(moved, s->bottom, count * sizeof *moved);
  s->last = moved + room - 1;
  return moved + count - 1;
}

static inline stack_entry *push_token(lr_stack *s, stack_entry *top, const located_name *next) {
  top = (top == s->last ? grow_stack(s) : top) + 1;
  top->value.TOK_LOWER.name = next->name;
  top->value.TOK_LOWER.loc = top->loc = next->loc;
  return top;
}

/* ---- Reductions. The rule is a constant, so the compiler does its lookups. ---- */

#define IN_EACH_RULE __attribute__((always_inline)) inline

static IN_EACH_RULE stack_entry *begin_rule(lr_stack *s, stack_entry *top, int rule) {
  return !yyr2[rule] && top == s->last ? grow_stack(s) : top;
}

static IN_EACH_RULE span span_of_rule(const stack_entry *top, int rule) {
  return (span){yyr2[rule] ? top[1 - yyr2[rule]].loc.start : top->loc.end, top->loc.end};
}

/* The rule's result takes the entry of its first part, whose value stays unless it is set. */
static IN_EACH_RULE stack_entry *end_rule(stack_entry *top, int rule, span whole) {
  top += 1 - yyr2[rule];
  top->loc = whole;
  return top;
}

#endif
