/* The values that tell a place in the source: __LOC__ and its like, and the arguments of
 * Match_failure and its like. */
#include "base/quote.h"
#include "lower/expression/expressions.h"

/* Both columns count from the start of the first line. */
typedef struct source_place {
  core_atom file;
  uint32_t line, first, last;
} source_place;

static source_place place_of(lowering *l, span loc) {
  source *src = source_at(l->ctx, loc.start);
  if (!src)
    return (source_place){.file = string_atom("", 0)};
  stated_line at = source_stated_line(l->ctx, src, loc.start);
  uint32_t column = source_position(l->ctx, src, loc.start).column;
  return (source_place){string_atom(at.file, strlen(at.file)), at.line, column,
                        column + loc.end - loc.start};
}

static core_atom constant_tuple(lowering *l, const core_atom *fields, uint32_t count) {
  return bind_expr(l->b, block_expr(l->b, 0, BLOCK_IMMUTABLE, fields, count), REP_BLOCK);
}

core_expr *raise_at(lowering *l, const char *exception, span loc) {
  source_place at = place_of(l, loc);
  core_atom place = constant_tuple(l, ATOMS(at.file, int_atom(at.line), int_atom(at.first)));
  core_atom fields[] = {predefined_exception(l, exception), place};
  return raise_expr(l->b, constant_tuple(l, fields, 2));
}

static core_atom place_text(lowering *l, source_place at) {
  buffer text = buffer_in(l->b->arena);
  put_string(&text, "File ");
  put_string_literal(&text, at.file.text, at.file.length);
  put_format(&text, ", line %u, characters %u-%u", at.line, at.first, at.last);
  return string_atom(buffer_string(&text), text.length);
}

core_atom location_atom(lowering *l, location_kind kind) {
  source_place at = place_of(l, l->b->loc);
  switch (kind) {
  case LOCATION_TEXT:
    return place_text(l, at);
  case LOCATION_FILE:
    return at.file;
  case LOCATION_LINE:
    return int_atom(at.line);
  case LOCATION_MODULE:
    return string_atom(l->unit->name->text, l->unit->name->length);
  case LOCATION_POSITION:
    return constant_tuple(l,
                          ATOMS(at.file, int_atom(at.line), int_atom(at.first), int_atom(at.last)));
  case LOCATION_FUNCTION:
    break;
  }
  return spell_scope(l, l->definition);
}
