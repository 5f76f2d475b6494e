/* -algo levels: the main engine types the program, and its types are read back. */
#include "course/engine/engine.h"
#include "types/unify.h"
#include "typing/core/core.h"
#include "typing/decl/decl.h"

#include <ctype.h>

/* A variable that has a name in the program, and the engine's variable for it. */
typedef struct named_pair {
  ty *ours;
  type *theirs;
} named_pair;

typedef struct run {
  bridge *b;
  program *program;
  titem_list items;
  VEC(named_pair) named;
  map variables; /* from the engine's to ours */
} run;

/* What one reading has seen. The engine's structure changes, so it is not kept for the next. */
typedef struct reading {
  run *r;
  map seen;
  ty_list generic;
} reading;

static ty *import_variable(reading *in, type *t) {
  session *s = in->r->b->s;
  ty **variable = (ty **)map_slot2(s->arena, &in->r->variables, t, NULL);
  if (!*variable)
    *variable = ty_variable(s, NULL);
  if (t->level == GENERIC_LEVEL)
    VEC_PUSH(s->arena, in->generic, *variable);
  return *variable;
}

static ty *import_type(reading *in, type *t);

static ty *import_structure(reading *in, const type *t) {
  session *s = in->r->b->s;
  const predefined *predef = &in->r->b->t->types->predef;
  ty_list args = {0};
  for (uint32_t i = 0; i < t->arity; i++)
    VEC_PUSH(s->arena, args, import_type(in, t->args[i]));
  if (t->kind != TYPE_CONSTR)
    return ty_node(s, t->kind == TYPE_ARROW ? TY_ARROW : TY_PRODUCT, NULL, args);
  if (t->head.path == predef->int_ || t->head.path == predef->bool_)
    return t->head.path == predef->int_ ? s->number : s->boolean;
  return ty_node(s, TY_NAMED, t->head.path->name, args);
}

static ty *import_type(reading *in, type *t) {
  spend(in->r->b->s, 8);
  t = repr(t);
  ty *known = map_get(&in->seen, t);
  if (!known) {
    known = t->kind == TYPE_VAR ? import_variable(in, t) : import_structure(in, t);
    map_put(in->r->b->s->arena, &in->seen, t, known);
  }
  return known;
}

static scheme import_scheme(run *r, type *t) {
  reading in = {.r = r};
  ty *body = import_type(&in, t);
  return (scheme){in.generic, body};
}

static void trace_event(void *data, type_event event, type *a, type *b) {
  run *r = data;
  session *s = r->b->s;
  scheme first = import_scheme(r, a);
  ty *second = b ? import_scheme(r, b).body : NULL;
  const char *text = scheme_text(s->trace, first, MESSAGE_LIMIT);
  switch (event) {
  case EVENT_FRESH:
    trace_line(s, "fresh", format_string(s->arena, "%s at level %d", text, a->level));
    break;
  case EVENT_INSTANCE:
    if (first.variables.count)
      trace_line(
          s, "instance",
          format_string(s->arena, "%s of %s", ty_text(s->trace, second, MESSAGE_LIMIT), text));
    break;
  case EVENT_EQUATE:
    trace_pair(s, "equation", first.body, "=", second, NULL);
    break;
  case EVENT_BIND:
    trace_pair(s, "substitute", first.body, ":=", second, NULL);
    break;
  case EVENT_GENERALISE:
    trace_line(s, "generalise", text);
    break;
  }
}

static void remember_name(run *r, ty *ours, type *theirs) {
  VEC_PUSH(r->b->s->arena, r->named, (named_pair){ours, theirs});
  map_put(r->b->s->arena, &r->variables, theirs, ours);
}

/* The engine forgets the names of annotations after each item, but those of -env last. */
static void declare_variables(run *r, const statement *st) {
  bridge *b = r->b;
  FOR_EACH (i, b->s->global_variables) {
    ty *variable = b->s->global_variables.items[i];
    spend(b->s, 16);
    unify(b->t->types, type_annotation(b->t, variable_expression(b, variable)),
          export_type(b, variable));
    if (repr(export_type(b, variable))->kind == TYPE_VAR)
      map_put(b->s->arena, &r->variables, repr(export_type(b, variable)), variable);
  }
  FOR_EACH (i, st->variables)
    remember_name(r, st->variables.items[i],
                  type_annotation(b->t, variable_expression(b, st->variables.items[i])));
}

static titem *type_statement(run *r, const statement *st) {
  typer *t = r->b->t;
  const item *it = statement_item(r->b, st);
  titem *typed = NEW(r->b->s->arena, titem);
  *typed = (titem){.kind = st->is_expression ? TIeval : TIlet, .loc = st->loc};
  type_variables outer = open_type_variables(t);
  declare_variables(r, st);
  t->types->observe = r->b->s->trace ? trace_event : NULL;
  if (st->is_expression) {
    typed->tdesc.eval.value = type_generalized(t, it->desc.eval, &typed->tdesc.eval.forall);
  } else {
    typed->tdesc.let.recursive = it->desc.let.recursive;
    typed->tdesc.let.bindings = type_bindings(t, it->desc.let.bindings, it->desc.let.recursive);
  }
  t->types->observe = NULL;
  t->variables = outer;
  return typed;
}

static void type_statements(void *data) {
  run *r = data;
  bridge *b = r->b;
  env_add(b->t->env, b->ref);
  FOR_EACH (i, b->s->global_variables)
    remember_name(r, b->s->global_variables.items[i],
                  export_type(b, b->s->global_variables.items[i]));
  FOR_EACH (i, r->program->assumed)
    env_add(b->t->env, export_assumption(b, r->program->assumed.items[i]));
  FOR_EACH (i, r->program->statements)
    VEC_PUSH(b->s->arena, r->items, type_statement(r, &r->program->statements.items[i]));
}

static void read_back(run *r) {
  session *s = r->b->s;
  r->variables = (map){0};
  FOR_EACH (i, r->named) {
    type *theirs = repr(r->named.items[i].theirs);
    if (theirs->kind == TYPE_VAR && !map_get(&r->variables, theirs))
      map_put(s->arena, &r->variables, theirs, r->named.items[i].ours);
  }
  FOR_EACH (i, r->named) {
    ty *became = import_scheme(r, r->named.items[i].theirs).body;
    r->named.items[i].ours->link = became == r->named.items[i].ours ? NULL : became;
  }
  FOR_EACH (i, r->items) {
    const titem *it = r->items.items[i];
    s->ctx->at = it->loc;
    type *t = it->kind == TIeval ? it->tdesc.eval.value->typ
                                 : it->tdesc.let.bindings.items[0].pattern->typ;
    r->program->statements.items[i].binder->scheme = import_scheme(r, t);
  }
}

/* The engine's messages say int and bool, where the notation may say Nat and Bool. */
static const char *in_own_words(session *s, const char *message) {
  buffer text = buffer_in(s->arena);
  while (*message) {
    size_t length = 1;
    while (isalpha((unsigned char)message[0]) && isalpha((unsigned char)message[length]))
      length++;
    const char *word = arena_string(s->arena, message, length);
    put_string(&text, !strcmp(word, "int")    ? s->number->name->text
                      : !strcmp(word, "bool") ? s->boolean->name->text
                                              : word);
    message += length;
  }
  return buffer_string(&text);
}

tunit *type_with_engine(session *s, typer *t, program *p, bool wanted_untouched) {
  run r = {.b = new_bridge(s, t), .program = p};
  typer before = *t;
  int32_t level = t->types->level;
  env_mark scope = env_save(t->env);
  t->options = (typer_options){.restriction = s->options.restriction,
                               .monomorphic_let = s->options.system == SYSTEM_SIMPLE,
                               .monomorphic_match = true,
                               .keep_tree = s->options.goal == COURSE_TREE};
  t->warnings = (warning_state){0};
  t->tree = s->arena;
  t->types->observer_data = &r;
  diagnostic *failure = attempt(s->ctx, type_statements, &r);
  t->types->observe = NULL;
  t->types->observer_data = NULL;
  t->types->level = level;
  env_restore(t->env, scope);
  *t = before;
  if (failure) {
    failure->message = in_own_words(s, failure->message);
    fail_with(s->ctx, failure);
  }
  if (!wanted_untouched)
    read_back(&r);
  return export_unit(r.b, p->source, r.items);
}
