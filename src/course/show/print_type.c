/* Printing types, and naming their variables. */
#include "base/utf8.h"
#include "course/show/print.h"

typedef enum type_place { ANYWHERE, LEFT_OF_ARROW, OPERAND } type_place;

void give_name(printer *p, const ty *variable, symbol *name) {
  spend(p->s, 16);
  map_put(p->s->arena, &p->names, variable, name);
  map_put(p->s->arena, &p->holders, name, (void *)variable);
}

const char *subscripted(session *s, const char *stem, uint32_t number) {
  buffer text = buffer_in(s->arena);
  put_string(&text, stem);
  for (const char *digit = format_string(s->arena, "%u", number); *digit; digit++)
    put_bytes(&text, &"₀₁₂₃₄₅₆₇₈₉"[3 * (*digit - '0')], 3);
  return buffer_string(&text);
}

/* Without λ, which binds, and those that look Latin. */
static const char GREEK[] = "αβγδεζηθκμξπρστφχψω";
enum { GREEK_COUNT = sizeof GREEK / 2 };

static const char *greek_letter(printer *p, uint32_t index) {
  return arena_string(p->s->arena, GREEK + 2 * (size_t)index, 2);
}

/* With -symbols, 'a to 'd are α to δ, and so on, unless the letter is taken. */
static symbol *written_name(printer *p, const ty *variable) {
  const char *text = variable->name ? variable->name->text : "";
  if (!p->s->options.symbols || text[0] != '\'' || text[1] < 'a' || text[1] >= 'a' + GREEK_COUNT ||
      text[2])
    return variable->name;
  symbol *letter = intern_string(p->s->ctx, greek_letter(p, (uint32_t)(text[1] - 'a')));
  const ty *holder = map_get(&p->holders, letter);
  return holder && holder->name != variable->name ? variable->name : letter;
}

static void add_sign(printer *p, const char *plain, const char *sign) {
  add_text(p, p->s->options.symbols ? sign : plain);
}

printer *new_printer(session *s, naming how) {
  printer *p = allocate(s, sizeof *p);
  *p = (printer){.s = s, .naming = how, .text = buffer_in(s->arena)};
  FOR_EACH (i, s->global_variables)
    give_name(p, s->global_variables.items[i], written_name(p, s->global_variables.items[i]));
  return p;
}

static symbol *next_name(printer *p, const char *stem) {
  arena *a = p->s->arena;
  uint32_t n = p->last_name++;
  if (p->s->options.symbols) {
    const char *letter = stem ? stem : greek_letter(p, n % GREEK_COUNT);
    uint32_t index = stem ? n + 1 : n / GREEK_COUNT;
    return intern_string(p->s->ctx, index ? subscripted(p->s, letter, index) : letter);
  }
  if (stem)
    return intern_string(p->s->ctx, format_string(a, "%s%u", stem, n + 1));
  char letter = (char)('a' + n % 26);
  return intern_string(p->s->ctx, n < 26 ? format_string(a, "'%c", letter)
                                         : format_string(a, "'%c%u", letter, n / 26));
}

static symbol *unused_name(printer *p, const char *stem) {
  symbol *name;
  do
    name = next_name(p, stem);
  while (map_get(&p->holders, name));
  return name;
}

static const char *stem_of_unknowns(const session *s) {
  return notation_in(s, IN_FUN) ? "T" : s->options.symbols ? "α" : "'t";
}

static symbol *name_of(printer *p, const ty *variable) {
  symbol *name = map_get(&p->names, variable);
  if (name)
    return name;
  name = written_name(p, variable);
  if (!name || (!variable->rigid && map_get(&p->holders, name)))
    name = unused_name(p, p->naming == NAME_BY_NUMBER ? stem_of_unknowns(p->s) : NULL);
  give_name(p, variable, name);
  return name;
}

void reserve_names(printer *p, ty_list variables) {
  FOR_EACH (i, variables)
    if (!variables.items[i]->link)
      name_of(p, variables.items[i]);
}

size_t text_width(const char *text) {
  size_t width = 0;
  for (; *text; text++)
    width += !continues_character(*text);
  return width;
}

void start_text(printer *p, size_t limit) {
  p->text.length = 0;
  p->limit = limit;
}

bool has_room(printer *p) {
  spend(p->s, 1);
  return p->text.length <= p->limit;
}

void add_text(printer *p, const char *text) {
  size_t length = strlen(text);
  spend(p->s, 4 * (int64_t)length);
  put_bytes(&p->text, text, length);
}

const char *finish_text(printer *p) {
  if (p->text.length > p->limit) {
    p->text.length = p->limit;
    while (continues_character(p->text.bytes[p->text.length]))
      p->text.length--;
    put_string(&p->text, "…");
  }
  const char *text = buffer_string(&p->text);
  return arena_string(p->s->arena, text, p->text.length);
}

static void add_type_at(printer *p, ty *t, type_place place);

static void add_types(printer *p, ty_list types, const char *separator, type_place place) {
  for (uint32_t i = 0; i < types.count && has_room(p); i++) {
    add_text(p, i ? separator : "");
    add_type_at(p, types.items[i], place);
  }
}

/* The bound variable keeps its name, unless that would capture another variable of the body. */
static void add_forall(printer *p, const ty *t) {
  const ty *variable = t->args.items[0];
  ty *body = t->args.items[1];
  symbol *name = variable->name ? written_name(p, variable) : name_of(p, variable);
  const ty *holder = map_get(&p->holders, name);
  if (holder && holder != variable && ty_occurs(p->s, holder, body)) {
    name = unused_name(p, name->text);
    holder = NULL;
  }
  symbol *outer_name = map_get(&p->names, variable);
  give_name(p, variable, name);
  add_sign(p, "forall ", "∀");
  add_text(p, name->text);
  add_text(p, ". ");
  add_type_at(p, body, ANYWHERE);
  map_put(p->s->arena, &p->holders, name, (void *)holder);
  map_put(p->s->arena, &p->names, variable, outer_name);
}

static void add_bare_type(printer *p, ty *t) {
  switch (t->kind) {
  case TY_VAR:
    add_text(p, name_of(p, t)->text);
    if (p->shows_levels && !t->rigid && t->level != GENERALISED)
      add_text(p, format_string(p->s->arena, "@%u", t->level));
    break;
  case TY_ARROW:
    add_type_at(p, t->args.items[0], LEFT_OF_ARROW);
    add_sign(p, " -> ", " → ");
    add_type_at(p, t->args.items[1], ANYWHERE);
    break;
  case TY_PRODUCT:
    add_types(p, t->args, p->s->options.symbols ? " × " : " * ", OPERAND);
    break;
  case TY_NAMED:
    add_text(p, t->args.count > 1 ? "(" : "");
    add_types(p, t->args, ", ", t->args.count > 1 ? ANYWHERE : OPERAND);
    add_text(p, t->args.count > 1 ? ") " : t->args.count ? " " : "");
    add_text(p, t->name->text);
    break;
  case TY_CALL:
    add_text(p, t->name->text);
    add_text(p, "(");
    add_types(p, t->args, ", ", ANYWHERE);
    add_text(p, ")");
    break;
  case TY_FORALL:
    add_forall(p, t);
    break;
  }
}

static void add_type_at(printer *p, ty *t, type_place place) {
  if (!has_room(p))
    return;
  t = ty_resolve(t);
  t = t->abbreviation ? t->abbreviation : t;
  bool extends_right = t->kind == TY_ARROW || t->kind == TY_FORALL;
  bool enclosed = extends_right ? place != ANYWHERE : t->kind == TY_PRODUCT && place == OPERAND;
  add_text(p, enclosed ? "(" : "");
  add_bare_type(p, t);
  add_text(p, enclosed ? ")" : "");
}

void add_type(printer *p, ty *t) {
  if (has_quantifiers(p->s)) {
    ty_list in_scope = ty_free_variables(p->s, t);
    FOR_EACH (i, in_scope)
      give_name(p, in_scope.items[i], name_of(p, in_scope.items[i]));
  }
  add_type_at(p, t, ANYWHERE);
}

const char *scheme_text(printer *p, scheme sc, size_t limit) {
  start_text(p, limit);
  if (sc.variables.count) {
    add_sign(p, "forall ", "∀");
    add_types(p, sc.variables, " ", ANYWHERE);
    add_text(p, ". ");
  }
  add_type(p, sc.body);
  return finish_text(p);
}

const char *ty_text(printer *p, ty *t, size_t limit) {
  return scheme_text(p, monomorphic(t), limit);
}
