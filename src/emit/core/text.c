/* Core for people: one statement a line, and indentation for nesting. A variable is its name in the
 * source, or `v`, and its number. */
#include "base/quote.h"
#include "emit/core.h"
#include "emit/core/numbers.h"

/* Deeper lines are indented no more, or a deep tree would be quadratic. */
enum { INDENT_LIMIT = 40 };

typedef struct core_printer {
  context *ctx;
  buffer *out;
  core_options options;
  core_numbers last;
  uint32_t depth;
  VEC(core_function *) postponed; /* of the unit, in the closed form */
} core_printer;

static void print_expr(core_printer *p, const core_expr *e);
static void print_statements(core_printer *p, const statement_list *list);

static void start_line(core_printer *p, const char *text) {
  put_char(p->out, '\n');
  put_repeated(p->out, ' ', 2 * (p->depth < INDENT_LIMIT ? p->depth : INDENT_LIMIT));
  put_string(p->out, text);
}

static void print_variable(core_printer *p, core_var *var) {
  put_string(p->out, var->origin ? var->origin->name->text : "v");
  put_bytes(p->out, "/", var->origin != NULL);
  put_int(p->out, numbered(&var->number, &p->last.variables));
}

static void print_binder(core_printer *p, core_var *var) {
  print_variable(p, var);
  if (var->rep != REP_ANY && var->rep != REP_FUNCTION)
    put_format(p->out, " : %s", rep_name(var->rep));
}

static void print_variables(core_printer *p, var_list vars, const char *brackets,
                            void (*print)(core_printer *, core_var *)) {
  put_format(p->out, " %c", brackets[0]);
  FOR_EACH (i, vars) {
    put_string(p->out, i ? ", " : "");
    print(p, vars.items[i]);
  }
  put_char(p->out, brackets[1]);
}

static void print_atom(core_printer *p, core_atom a) {
  if (a.kind == ATOM_VAR) {
    print_variable(p, a.var);
  } else if (a.kind == ATOM_STRING) {
    put_string_literal(p->out, a.text, a.length);
  } else if (a.kind == ATOM_FLOAT) {
    put_bytes(p->out, a.text, a.length);
  } else {
    put_int(p->out, a.integer);
    put_bytes(p->out, "L", a.kind == ATOM_INT64);
  }
}

static void print_operands(core_printer *p, const core_expr *e) {
  for (uint32_t i = 0; i < e->count; i++) {
    put_char(p->out, ' ');
    print_atom(p, e->operands[i]);
  }
}

/* After a head: on the same line if it is simple, and else on lines of its own. */
static void print_part(core_printer *p, const core_expr *e) {
  bool is_simple = e->kind != CORE_BEGIN && e->kind != CORE_SWITCH && e->kind != CORE_TRY &&
                   e->kind != CORE_LOOP;
  p->depth += !is_simple;
  if (e->kind == CORE_BEGIN) {
    print_statements(p, e->begin.statements);
    for (e = e->begin.result; e->kind == CORE_BEGIN; e = e->begin.result)
      print_statements(p, e->begin.statements);
  }
  if (is_simple)
    put_char(p->out, ' ');
  else
    start_line(p, "");
  print_expr(p, e);
  p->depth -= !is_simple;
}

static void name_function(core_printer *p, const char *word, core_function *f) {
  put_format(p->out, "%s f%u", word, numbered(&f->number, &p->last.functions));
  if (f->free.count)
    print_variables(p, f->free, "[]", print_variable);
}

static void print_function(core_printer *p, const char *word, core_function *f) {
  name_function(p, word, f);
  print_variables(p, f->params, "()", print_binder);
  put_string(p->out, " ->");
  print_part(p, f->body);
}

static void name_join(core_printer *p, const char *word, core_join *join) {
  put_format(p->out, "%s k%u", word, numbered(&join->number, &p->last.joins));
}

static void print_definition(core_printer *p, const char *word, core_var *var) {
  start_line(p, word);
  print_binder(p, var);
  put_string(p->out, " =");
  print_part(p, var->definition);
}

static void print_statements(core_printer *p, const statement_list *list) {
  for (const core_statement *s = list->first; s; s = s->next) {
    if (s->kind == STATEMENT_LET) {
      print_definition(p, "let ", s->var);
    } else if (s->kind == STATEMENT_DO) {
      start_line(p, "do");
      print_part(p, s->value);
    } else if (s->kind == STATEMENT_JOIN) {
      start_line(p, "");
      name_join(p, "join", s->join);
      print_variables(p, s->join->params, "()", print_binder);
      put_string(p->out, " ->");
      print_part(p, s->join->body);
    }
    for (uint32_t i = 0; s->kind == STATEMENT_LETREC && i < s->group.count; i++)
      print_definition(p, i ? "and " : "let rec ", s->group.items[i]);
  }
}

static void print_case(core_printer *p, const core_case *c) {
  start_line(p, c->keys.count ? "|" : "| _");
  FOR_EACH (i, c->keys) {
    put_format(p->out, "%s %s", i ? "," : "", c->keys.items[i].is_tag ? "tag " : "");
    put_int(p->out, c->keys.items[i].value);
  }
  put_string(p->out, " ->");
  print_part(p, c->body);
}

static void print_handler(core_printer *p, const char *word, const core_handler *h) {
  start_line(p, word);
  print_binder(p, h->var);
  put_string(p->out, " ->");
  print_part(p, h->body);
}

static void print_head(core_printer *p, const core_expr *e) {
  buffer *out = p->out;
  switch (e->kind) {
  case CORE_IMPORT:
    put_format(out, "import %s%s%s", e->import->unit_name ? e->import->unit_name->text : "",
               e->import->unit_name ? "." : "", e->import->name->text);
    break;
  case CORE_CALL:
  case CORE_APPLY:
    put_format(out, "%s%s", e->is_tail ? "tail " : "", e->kind == CORE_CALL ? "call" : "apply");
    break;
  case CORE_PRIMITIVE:
    put_string(out, core_primitives[e->primitive].name);
    break;
  case CORE_EXTERNAL:
    put_string(out, "external ");
    put_string_literal(out, e->external->name->text, e->external->name->length);
    break;
  case CORE_BLOCK:
    put_format(out, "%sblock[%u]", e->block.kind == BLOCK_MUTABLE ? "mutable " : "", e->block.tag);
    break;
  case CORE_FIELD:
  case CORE_SET_FIELD:
    put_format(out, "%sfield[%u]", e->kind == CORE_FIELD ? "" : "set-", e->index);
    break;
  case CORE_JUMP:
  case CORE_LOOP:
    name_join(p, e->kind == CORE_JUMP ? "jump" : "loop", e->join);
    break;
  default:
    put_string(out, e->kind == CORE_SWITCH  ? "switch"
                    : e->kind == CORE_TRY   ? "try"
                    : e->kind == CORE_RAISE ? "raise"
                                            : "unreachable");
  }
}

/* Not for a CORE_BEGIN, which print_part takes. */
static void print_expr(core_printer *p, const core_expr *e) {
  guard_depth(p->ctx);
  if (e->kind == CORE_ATOM) {
    print_atom(p, e->operands[0]);
  } else if (e->kind != CORE_FUN) {
    print_head(p, e);
    print_operands(p, e);
  } else if (p->options.is_closed) {
    name_function(p, "closure", e->function);
    VEC_PUSH(p->ctx->arena, p->postponed, e->function);
  } else {
    print_function(p, "fun", e->function);
  }
  for (uint32_t i = 0; e->kind == CORE_SWITCH && i < e->cases.count; i++)
    print_case(p, &e->cases.items[i]);
  if (e->kind == CORE_LOOP) {
    put_string(p->out, e->count ? " as" : "");
    print_variables(p, e->join->params, "()", print_binder);
    put_string(p->out, " ->");
    print_part(p, e->join->body);
  } else if (e->kind == CORE_TRY) {
    print_part(p, e->attempt.body);
    print_handler(p, "returned ", e->attempt.returned);
    print_handler(p, "raised ", e->attempt.raised);
  }
}

static void print_unit(core_printer *p, const core_unit *unit) {
  put_format(p->out, "\n\nunit %s", unit->name->text);
  p->postponed.count = 0;
  print_statements(p, &unit->statements);
  FOR_EACH (i, p->postponed) {
    start_line(p, "");
    print_function(p, "function", p->postponed.items[i]);
  }
}

void print_core(context *ctx, buffer *out, const core_program *program, core_options options) {
  core_printer p = {.ctx = ctx, .out = out, .options = options};
  put_string(out, "primitives");
  for (core_primitive i = 0; i < PRIMITIVE_COUNT; i++)
    if (program->needs[i])
      put_format(out, " %s", core_primitives[i].name);
  put_string(out, "\nexternals");
  FOR_EACH (i, program->externals) {
    put_char(out, ' ');
    put_string_literal(out, program->externals.items[i]->name->text,
                       program->externals.items[i]->name->length);
  }
  FOR_EACH (i, program->units)
    print_unit(&p, program->units.items[i]);
  put_bytes(out, "\n", program->exports.count > 0);
  FOR_EACH (i, program->exports) {
    put_format(out, "\nexport %s = ", program->exports.items[i].name->text);
    print_atom(&p, program->exports.items[i].value);
  }
  put_char(out, '\n');
}
