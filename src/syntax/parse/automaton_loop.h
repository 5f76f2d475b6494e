/* The LR parser of grammar/ocaml.y, and the functions of automaton.h. This is a part of the file
 * that bison writes: grammar/skeleton.m4 puts the tables before it, and `reduce` after it.
 *
 * Bison packs the rows of the actions and of the gotos into `yytable`, each at its own offset.
 * `yycheck` tells whose a cell is, and the cells that are left out have a default. */
#ifndef SYNTAX_AUTOMATON_LOOP_H
#define SYNTAX_AUTOMATON_LOOP_H

#include "syntax/parse/automaton.h"
#include "syntax/parse/feed.h"
#include "syntax/parse/parser_stack.h"
#include "syntax/parse/syntax_error.h"

/* ---- The tables ---- */

static inline bool is_cell_of(int cell, int column) {
  return (unsigned)cell <= YYLAST && yycheck[cell] == column;
}

static inline bool looks_ahead(int state) {
  return yypact[state] != YYPACT_NINF;
}

int lr_action(int state, int kind) {
  _Static_assert(YYPACT_NINF + YYNTOKENS <= 0, "a state without a row must have no cell");
  int cell = yypact[state] + kind;
  if (!is_cell_of(cell, kind))
    return -yydefact[state];
  return yytable[cell] == YYTABLE_NINF ? 0 : yytable[cell];
}

int lr_goto(int state, int symbol) {
  int cell = yypgoto[symbol - YYNTOKENS] + state;
  return is_cell_of(cell, state) ? yytable[cell] : yydefgoto[symbol - YYNTOKENS];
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

/* ---- Reductions. Where the rule is a constant, the compiler does its lookups. ---- */

typedef struct stack_entry {
  OCAML_STYPE value;
  span loc;
  int state;
} stack_entry;

#define YYACCEPT return NULL
#define INLINED __attribute__((always_inline)) inline

/* Runs the rule's action, and returns the new top of the stack; or NULL, which ends the parse. */
static INLINED stack_entry *reduce(parser *p, stack_entry *top, int rule);

static INLINED span span_of_rule(const stack_entry *top, int rule) {
  return (span){yyr2[rule] ? top[1 - yyr2[rule]].loc.start : top->loc.end, top->loc.end};
}

/* The rule's result takes the entry of its first part, whose value stays unless it is set. */
static INLINED stack_entry *end_rule(stack_entry *top, int rule, span whole) {
  top += 1 - yyr2[rule];
  top->loc = whole;
  top->state = lr_goto(top[-1].state, yyr1[rule]);
  return top;
}

static inline stack_entry *reduce_without_action(stack_entry *top, int rule) {
  enum { WHOLE_INPUT = 1 }; /* the rule that bison adds */
  return rule == WHOLE_INPUT ? NULL : end_rule(top, rule, span_of_rule(top, rule));
}

/* ---- The loop ---- */

static _Noreturn void reject_token(parser *p, int state) {
  _Static_assert((int)YYNTOKENS <= (int)TOKEN_KINDS, "a token_set must hold every token");
  token_set expected = {0};
  for (int kind = 0; kind < YYNTOKENS; kind++)
    expected.has[kind] = is_cell_of(yypact[state] + kind, kind) && lr_action(state, kind);
  fail_with(p->ctx, syntax_error(p, &expected));
}

/* Moves a full stack to a larger place, and returns that. */
static stack_entry *grow_stack(parser *p, const stack_entry *bottom, size_t *room, span at) {
  size_t count = *room;
  if (count >= YYMAXDEPTH)
    reject_full_stack(p->ctx, at);
  *room = 2 * count < YYMAXDEPTH ? 2 * count : YYMAXDEPTH;
  return memcpy(NEW_ARRAY(p->ctx->arena, stack_entry, *room), bottom, count * sizeof *bottom);
}

/* A token is read only when a state needs one, so the text after a fragment is never scanned. */
void ocaml_parse(parser *p) {
  enum { FIRST_ROOM = 128, UNREAD = -1 };
  stack_entry first[FIRST_ROOM];
  size_t room = FIRST_ROOM;
  stack_entry *top = first, *last = first + room - 1;
  *top = (stack_entry){.state = 0};
  located_name next = {0};
  int kind = UNREAD;
  while (top) {
    if (top == last) {
      size_t count = room;
      top = grow_stack(p, last + 1 - room, &room, next.loc) + count - 1;
      last = top + room - count;
    }
    int action = -yydefact[top->state];
    if (looks_ahead(top->state)) {
      if (kind == UNREAD)
        kind = feed_token(p, &next);
      action = lr_action(top->state, kind);
    }
    if (action > 0) {
      top++;
      top->value.TOK_LOWER.name = next.name;
      top->value.TOK_LOWER.loc = top->loc = next.loc;
      top->state = action;
      kind = UNREAD;
    } else if (action < 0) {
      top = reduce(p, top, -action);
    } else {
      reject_token(p, top->state);
    }
  }
}

#endif
