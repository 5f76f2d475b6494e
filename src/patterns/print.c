/* Examples as OCaml source. A huge one is cut short in ways that keep it a pattern. */
#include "base/quote.h"
#include "patterns/head.h"

enum { SHOWN_ALTERNATIVES = 8, SHOWN_BYTES = 2000 };

/* From the loosest to the tightest. */
typedef enum precedence { OF_ANY, OF_CONS, OF_APPLICATION, OF_ATOM } precedence;

static void put_pattern(context *ctx, buffer *out, const tpattern *p, precedence wanted);

static void put_literal(buffer *out, literal constant) {
  switch (constant.kind) {
  case LITERAL_INT:
  case LITERAL_INT32:
  case LITERAL_INT64:
  case LITERAL_NATIVEINT:
    put_int(out, constant.integer);
    put_string(out, constant.kind == LITERAL_INT32       ? "l"
                    : constant.kind == LITERAL_INT64     ? "L"
                    : constant.kind == LITERAL_NATIVEINT ? "n"
                                                         : "");
    break;
  case LITERAL_CHAR:
    put_char(out, '\'');
    put_escaped(out, (char)constant.integer, '\'');
    put_char(out, '\'');
    break;
  case LITERAL_FLOAT:
    put_bytes(out, constant.text, constant.length);
    break;
  case LITERAL_STRING:
  case LITERAL_FORMAT:
    put_string_literal(out, constant.text, constant.length);
    break;
  }
}

static void put_items(context *ctx, buffer *out, tpattern_list items, label_array labels,
                      bool array) {
  put_string(out, array ? "[|" : "(");
  FOR_EACH (i, items) {
    put_string(out, !i ? "" : array ? "; " : ", ");
    if (label_at(labels, i))
      put_format(out, "~%s:", labels[i]->text);
    put_pattern(ctx, out, items.items[i], label_at(labels, i) ? OF_ATOM : OF_ANY);
  }
  put_string(out, array ? "|]" : ")");
}

static bool is_cons(const tpattern *p) {
  return p->kind == TPconstruct && p->tdesc.construct.args.count == 2 &&
         symbol_is(p->tdesc.construct.constructor->name, "::");
}

static void put_construct(context *ctx, buffer *out, const tpattern *p) {
  tpattern_list args = p->tdesc.construct.args;
  if (is_cons(p)) {
    put_pattern(ctx, out, args.items[0], OF_APPLICATION);
    put_string(out, " :: ");
    put_pattern(ctx, out, args.items[1], OF_CONS);
    return;
  }
  put_format(out, args.count ? "%s " : "%s", p->tdesc.construct.constructor->name->text);
  if (args.count == 1)
    put_pattern(ctx, out, args.items[0], OF_ATOM);
  else if (args.count)
    put_items(ctx, out, args, NULL, false);
}

/* Fields that do not matter are left out. */
static void put_record(context *ctx, buffer *out, const tpattern *p) {
  uint32_t shown = 0;
  FOR_EACH (i, p->tdesc.fields) {
    const tfield_pattern *f = &p->tdesc.fields.items[i];
    if (f->value->kind == TPany)
      continue;
    put_format(out, "%s%s = ", shown++ ? "; " : "{ ", f->field->name->text);
    put_pattern(ctx, out, f->value, OF_ANY);
  }
  put_string(out, !shown ? "_" : shown < p->tdesc.fields.count ? "; _ }" : " }");
}

static void put_alternatives(context *ctx, buffer *out, const tpattern *p) {
  put_char(out, '(');
  for (int shown = 1; p->kind == TPor && shown < SHOWN_ALTERNATIVES; shown++) {
    put_pattern(ctx, out, p->tdesc.either.left, OF_ANY);
    put_string(out, " | ");
    p = p->tdesc.either.right;
  }
  put_pattern(ctx, out, p->kind == TPor ? p->tdesc.either.left : p, OF_ANY);
  put_char(out, ')');
}

static void put_head(context *ctx, buffer *out, const tpattern *p) {
  switch (p->kind) {
  case TPconst:
    put_literal(out, p->tdesc.constant);
    break;
  case TPtuple:
  case TParray:
    put_items(ctx, out, p->tdesc.items, p->tdesc.labels, p->kind == TParray);
    break;
  case TPconstruct:
    put_construct(ctx, out, p);
    break;
  case TPvariant:
    put_format(out, p->tdesc.variant.arg ? "`%s " : "`%s", p->tdesc.variant.tag->text);
    if (p->tdesc.variant.arg)
      put_pattern(ctx, out, p->tdesc.variant.arg, OF_ATOM);
    break;
  case TPrecord:
    put_record(ctx, out, p);
    break;
  case TPor:
    put_alternatives(ctx, out, p);
    break;
  case TPlazy:
    put_string(out, "lazy ");
    put_pattern(ctx, out, p->tdesc.operand, OF_ATOM);
    break;
  case TPany:
  case TPvar:
  case TPalias:
  case TPrange:
  case TPunpack:
  case TPexception:
  case TPeffect:
    put_char(out, '_');
    break;
  }
}

static precedence precedence_of(const tpattern *p) {
  if (is_cons(p))
    return OF_CONS;
  bool applies = p->kind == TPconstruct || p->kind == TPvariant || p->kind == TPlazy;
  return applies && operand_count(p) ? OF_APPLICATION : OF_ATOM;
}

static void put_pattern(context *ctx, buffer *out, const tpattern *p, precedence wanted) {
  guard_depth(ctx);
  if (out->length > SHOWN_BYTES) {
    put_char(out, '_');
    return;
  }
  bool parenthesised = precedence_of(p) < wanted;
  put_string(out, parenthesised ? "(" : "");
  put_head(ctx, out, p);
  put_string(out, parenthesised ? ")" : "");
}

void put_example(context *ctx, buffer *out, const tpattern *example) {
  put_pattern(ctx, out, example, OF_ANY);
}
