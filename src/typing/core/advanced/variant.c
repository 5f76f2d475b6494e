/* Polymorphic variants, in expressions and patterns. */
#include "diagnostics/kinds/core.def"
#include "syntax/tree/walk.h"
#include "types/graph/expand.h"
#include "types/graph/row.h"
#include "types/unify/unify.h"
#include "typing/check/check.h"
#include "typing/core/binders.h"
#include "typing/core/rules.h"
#include "typing/decl/decl.h"

static type *one_tag_variant(typer *t, tag_spec spec, type *arg) {
  spec.constant = !arg;
  spec.types = (type_list){&arg, arg != NULL, 0};
  return new_variant(t->types, (tag_list){&spec, 1, 0}, false, NULL);
}

type *new_open_variant(typer *t, symbol *tag, type *arg) {
  return one_tag_variant(t, (tag_spec){.tag = tag, .present = true}, arg);
}

/* The field of a tag that the type already requires, and with as many arguments; or NULL. */
static const row_field *present_field(const type *head, const symbol *tag, bool has_arg) {
  const row_field *field = head->kind == TYPE_VARIANT ? row_find(head->head.row, tag) : NULL;
  return field && field->present && field->count == has_arg ? field : NULL;
}

/* The type of the argument of such a tag, or NULL. */
static type *required_content(type_store *ts, type *variant, const symbol *tag) {
  type *content = part_of_wide_row(ts, variant, TYPE_VARIANT, tag);
  if (content)
    return content;
  const type *head = expand_head(ts, variant);
  const row_field *field = present_field(head, tag, true);
  return field ? head->args[field->first] : NULL;
}

/*  Γ ⊢ e : τ
 *  ------------------------
 *  Γ ⊢ `A e : [> `A of τ ] */
texpression *type_variant(typer *t, const expression *e, expected want) {
  symbol *tag = e->desc.variant.tag;
  const expression *arg = e->desc.variant.arg;
  type *content = arg ? required_content(t->types, want.type, tag) : NULL;
  bool known = arg ? content != NULL
                   : present_field(expand_abbreviations(t->types, want.type), tag, false) != NULL;
  texpression *typed = new_texpression(t, Tvariant, e, want.type);
  typed->tdesc.variant.tag = tag;
  if (content && t->types->equations.count) /* what the argument learns must not stick to the row */
    content = instance_as(t->types, content, COPY_STRUCTURE);
  if (arg)
    typed->tdesc.variant.arg =
        known ? type_argument(t, arg, (expected){content, e}) : type_expression(t, arg);
  if (!known)
    expect_type(t, e, new_open_variant(t, tag, arg ? typed->tdesc.variant.arg->typ : NULL), want);
  return typed;
}

/* The same for a tag that an earlier pattern has allowed, in a type that can still change. */
static const row_field *matched_field(const type *head, const symbol *tag, bool has_arg) {
  bool is_open = head->kind == TYPE_VARIANT && is_flexible(head) && !head->head.row->closed;
  const row_field *field = is_open ? row_find(head->head.row, tag) : NULL;
  return field && field->matched && field->count == has_arg && field->constant != has_arg ? field
                                                                                          : NULL;
}

/* A pattern only allows its tag. Whether the type requires it, or allows no others, is decided when
 * all the patterns of the match have been seen. */
tpattern *type_variant_pattern(binders *b, const pattern *p, type *wanted) {
  const pattern *arg = p->desc.variant.arg;
  tag_spec spec = {.tag = p->desc.variant.tag, .matched = true};
  const type *head = expand_abbreviations(b->t->types, wanted);
  const row_field *known = present_field(head, spec.tag, arg != NULL);
  if (!known)
    known = matched_field(head, spec.tag, arg != NULL);
  type *arg_type = !arg ? NULL : known ? head->args[known->first] : new_var(b->t->types);
  if (!known)
    expect_pattern_type(b, p, one_tag_variant(b->t, spec, arg_type), wanted);
  b->has_variants = true;
  tpattern *typed = new_tpattern(b, TPvariant, p, wanted);
  typed->tdesc.variant.tag = spec.tag;
  typed->tdesc.variant.bounds = expand_head(b->t->types, wanted);
  if (arg)
    typed->tdesc.variant.arg = type_pattern(b, arg, arg_type);
  return typed;
}

static tpattern *ghost_pattern(binders *b, tpattern_kind kind, const pattern *p, type *typ) {
  tpattern *typed = new_tpattern(b, kind, p, typ);
  typed->ghost = true;
  return typed;
}

static tpattern *any_with_tag(binders *b, const pattern *p, tag_spec spec, type *wanted) {
  tpattern *typed = ghost_pattern(b, TPvariant, p, wanted);
  typed->tdesc.variant.tag = spec.tag;
  typed->tdesc.variant.bounds = expand_head(b->t->types, wanted);
  if (spec.types.count)
    typed->tdesc.variant.arg = ghost_pattern(b, TPany, p, spec.types.items[0]);
  return typed;
}

/* #t stands for `A _ | `B _ | ..., with the tags of t. */
tpattern *type_abbreviation_pattern(binders *b, const pattern *p, type *wanted) {
  type_store *ts = b->t->types;
  tag_list tags =
      variant_tags(ts, expand_head(ts, type_variant_abbreviation(b->t, p->desc.type_name)));
  if (!tags.count)
    reject(b->t, p->loc, msg_no_tags_to_match());
  tpattern *all = NULL;
  FOR_EACH (i, tags) {
    tags.items[i].present = false;
    tags.items[i].matched = true;
    tpattern *one = any_with_tag(b, p, tags.items[i], wanted);
    tpattern *either = all ? ghost_pattern(b, TPor, p, wanted) : one;
    if (all) {
      either->tdesc.either.left = all;
      either->tdesc.either.right = one;
    }
    all = either;
  }
  expect_pattern_type(b, p, new_variant(ts, tags, false, NULL), wanted);
  b->has_variants = true;
  all->ghost = p->ghost;
  return all;
}

static void find_tag_pattern(visitor *v, pattern *p) {
  if (p->kind == Pvariant || p->kind == Ptype)
    *(bool *)v->data = true;
  else
    walk_pattern(v, p);
}

static type *lower_bound_of(type_store *ts, type *variant) {
  tag_list all = variant_tags(ts, variant);
  tag_list present = {0};
  FOR_EACH (i, all)
    if (all.items[i].present)
      VEC_PUSH(ts->arena, present, all.items[i]);
  return new_variant(ts, present, false, NULL);
}

type *without_upper_bounds(typer *t, type *matched, case_list cases) {
  type_store *ts = t->types;
  bool has_tags = false;
  for (uint32_t i = 0; ts->has_upper_bounds && !has_tags && i < cases.count; i++)
    visit_pattern(&(visitor){t->ctx, &has_tags, .on_pattern = find_tag_pattern},
                  cases.items[i].pattern);
  type_list variables = {0};
  if (has_tags)
    collect_variables(ts, matched, &variables);
  copier c = begin_copy(ts, COPY_STRUCTURE);
  FOR_EACH (i, variables)
    if (variables.items[i]->kind == TYPE_VARIANT && variables.items[i]->head.row->closed &&
        is_flexible(variables.items[i]))
      copy_as(&c, variables.items[i], lower_bound_of(ts, variables.items[i]));
  type *copy = ts->copies.count > c.base ? copy_type(&c, matched) : matched;
  end_copy(&c);
  return copy;
}

/* If the type has stayed open, the tags that were matched are required. */
static void settle_variant(typer *t, type *variant) {
  const row *r = variant->head.row;
  bool matched = false;
  FOR_EACH (i, r->fields)
    matched |= r->fields.items[i].matched;
  if (!matched)
    return;
  tag_list tags = variant_tags(t->types, variant);
  FOR_EACH (i, tags) {
    tags.items[i].present |= tags.items[i].matched && !r->closed;
    tags.items[i].matched = false;
  }
  variant_restrict(t->types, variant, tags, r->closed);
}

typedef struct settling {
  typer *t;
  const type *latest; /* the variant that was settled last; most patterns share it */
} settling;

static void settle_pattern(void *data, tpattern *p) {
  settling *s = data;
  guard_depth(s->t->ctx);
  type *head = p->kind == TPvariant ? expand_head(s->t->types, p->typ) : NULL;
  if (head && head != s->latest && head->kind == TYPE_VARIANT && is_flexible(head)) {
    settle_variant(s->t, head);
    s->latest = repr(head);
  }
  for_each_subpattern(p, settle_pattern, s);
}

void settle_matched_variants(typer *t, tpattern_list patterns) {
  close_matched_variants(t, patterns);
  settling s = {t, NULL};
  FOR_EACH (i, patterns)
    settle_pattern(&s, patterns.items[i]);
}
