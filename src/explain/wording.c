/* The error for a blamed expression, with notes on where the clash showed and on what expects the
 * other type. */
#include "explain/proposal.h"

#include "base/buffer.h"
#include "syntax/pattern.h"
#include "types/instance.h"
#include "types/unify.h"
#include "typing/errors.h"

typedef struct wording {
  typer *t;
  const expression *blamed;
  type *own, *wanted;
  const char *message; /* NULL if the types do not clash when taken alone */
} wording;

static void raise_clash(void *data) {
  const wording *w = data;
  copier c = begin_copy(w->t->types, COPY_GENERIC);
  type *own = copy_type(&c, w->own);
  type *wanted = copy_type(&c, w->wanted);
  end_copy(&c);
  if (!unify(w->t->types, own, wanted))
    reject_expression(w->t, w->blamed, own, (expected){wanted, NULL});
}

static void word_types(search *s, const titem *in, type *own, type *wanted, void *data) {
  (void)in;
  wording *w = data;
  w->own = own;
  w->wanted = wanted;
  s->t->quiet = false;
  const diagnostic *d = own ? attempt(s->t->ctx, raise_clash, w) : NULL;
  w->message = d ? d->message : NULL;
}

static const char *own_message(search *s, const candidate *blamed) {
  wording w = {.t = s->t, .blamed = &blamed->site->written};
  if (blamed->cut_suffices)
    inspect_cut(s, blamed, word_types, &w);
  return w.message;
}

static const char *ordinal(context *ctx, uint32_t position) {
  static const char words[][8] = {"first", "second", "third", "fourth", "fifth", "sixth"};
  return position < sizeof words / sizeof *words
             ? format_string(ctx->arena, "its %s argument", words[position])
             : format_string(ctx->arena, "its argument number %u", position + 1);
}

static const site *function_of(const site *call) {
  return child(call, is_infix(&call->written));
}

static const site *first_with_role(const site *parent, site_role role) {
  FOR_EACH (i, parent->children)
    if (child(parent, i)->role == role)
      return child(parent, i);
  return NULL;
}

/* Whether what is expected of it is just what is expected of the expression around it. */
static bool inherits_expectation(const site *at) {
  const expression *around = &at->parent->written;
  bool lacks_else = around->kind == If && !around->desc.conditional.else_branch;
  return at->role == ROLE_LET_BODY || (at->role == ROLE_BRANCH && !at->position && !lacks_else);
}

static const site *other_use(const site *at) {
  for (uint32_t i = 0; at->refers_to && i < at->refers_to->uses.count; i++)
    if (at->refers_to->uses.items[i] != at && at->refers_to->uses.items[i]->candidate)
      return at->refers_to->uses.items[i];
  return NULL;
}

static void note_call(context *ctx, diagnostic *d, const site *at) {
  const site *function = function_of(at->parent);
  if (function->written.ghost)
    diagnostic_note(ctx, d, loc_of(at->parent), "This access by index expects that type");
  else if (at->role == ROLE_ARGUMENT)
    diagnostic_note(ctx, d, loc_of(function), "This function expects that type for %s",
                    ordinal(ctx, at->position));
  else
    diagnostic_note(ctx, d, loc_of(function), "This operator expects that type on its %s",
                    at->position || !is_infix(&at->parent->written) ? "right" : "left");
}

static void note_reason(context *ctx, diagnostic *d, const site *at) {
  while (at->parent && inherits_expectation(at))
    at = at->parent;
  const site *parent = at->parent;
  if (!parent)
    return;
  if (at->role == ROLE_ARGUMENT || at->role == ROLE_OPERAND)
    note_call(ctx, d, at);
  else if (at->role == ROLE_CONDITION)
    diagnostic_note(ctx, d, NO_SPAN, "A condition must have type bool");
  else if (at->role == ROLE_SCRUTINEE)
    diagnostic_note(ctx, d, parent->written.desc.match.cases.items[0].pattern->loc,
                    "The patterns, starting with this one, expect that type");
  else if (at->role == ROLE_BRANCH && at->position)
    diagnostic_note(ctx, d, loc_of(first_with_role(parent, ROLE_BRANCH)),
                    "All branches must have the type of this one");
  else if (at->role == ROLE_BRANCH)
    diagnostic_note(ctx, d, NO_SPAN, "The branch of an `if` without `else` must have type unit");
  else if (at->role == ROLE_ELEMENT && at->position)
    diagnostic_note(ctx, d, loc_of(child(parent, 0)),
                    "All elements must have the type of this one");
  else if (at->role == ROLE_HEAD || at->role == ROLE_TAIL)
    diagnostic_note(ctx, d, NO_SPAN,
                    "`::` takes an element on its left, and a list of such "
                    "elements on its right");
  else if (at->role == ROLE_CONTENT)
    diagnostic_note(ctx, d, parent->written.desc.construct.name->loc,
                    "This constructor expects that type");
  else if (parent->written.kind == Constraint)
    diagnostic_note(ctx, d, parent->written.desc.constraint.type->loc,
                    "This annotation asks for that type");
}

static void note_clash(search *s, diagnostic *d) {
  const clash *c = s->clash;
  diagnostic_note(s->t->ctx, d, c->diagnostic->loc, "The clash showed here:\n%s",
                  c->diagnostic->message);
}

static diagnostic *error_at(const search *s, span loc, const char *message) {
  return diagnostic_new(s->t->ctx, SEVERITY_ERROR, loc, "%s", message);
}

static diagnostic *word_missing_rec(search *s, const repair *r) {
  context *ctx = s->t->ctx;
  const char *name = r->site->written.desc.var->name->text;
  bool is_unbound = s->clash->facts.kind == ERROR_UNBOUND;
  diagnostic *d =
      diagnostic_new(ctx, SEVERITY_ERROR, r->site->rec_name,
                     "This definition of %s uses its own name, but is not recursive", name);
  if (is_unbound)
    diagnostic_note(ctx, d, s->clash->diagnostic->loc, "%s", s->clash->diagnostic->message);
  else
    diagnostic_note(ctx, d, loc_of(r->site), "Here it means an earlier %s", name);
  if (!is_unbound)
    note_clash(s, d);
  return d;
}

static const char *vague_message(const search *s, const site *at, const repair *r) {
  if (r && r->kind == REPAIR_NESTED_MATCH && r->site == at)
    return "This match takes cases that do not fit it";
  if (r && r->kind == REPAIR_ELSE && r->site == at)
    return "This `if` gives a value, but has no `else`";
  if (s->clash->site && holds(at, s->clash->site))
    return "The types of the parts of this expression do not fit together";
  return "This expression uses its parts at types that do not fit the rest of the program";
}

static diagnostic *word_blamed(search *s, const candidate *blamed, const repair *r) {
  context *ctx = s->t->ctx;
  const site *at = blamed->site;
  bool is_clash = same_span(loc_of(at), s->clash->diagnostic->loc);
  const char *message = is_clash ? s->clash->diagnostic->message : own_message(s, blamed);
  diagnostic *d = error_at(s, loc_of(at), message ? message : vague_message(s, at, r));
  if (!is_clash)
    note_clash(s, d);
  if (message && at->role != ROLE_FUNCTION)
    note_reason(ctx, d, at);
  const site *other = other_use(at);
  if (other && other != s->clash->site)
    diagnostic_note(ctx, d, loc_of(other), "This other use of %s bears on its type",
                    at->refers_to->name->text);
  return d;
}

/* A pattern is never a candidate. It is at fault if all that could be blamed is its whole match. */
static bool blames_pattern(const search *s, const candidate *blamed, const repair *r) {
  return s->clash->facts.kind == ERROR_PATTERN && !(r && r->site == blamed->site) &&
         holds(blamed->site, s->clash->site);
}

diagnostic *word_error(search *s, const candidate *blamed, const repair *r) {
  context *ctx = s->t->ctx;
  diagnostic *d = s->clash->diagnostic;
  if (r && r->kind == REPAIR_REC)
    d = word_missing_rec(s, r);
  else if (blamed && !blames_pattern(s, blamed, r))
    d = word_blamed(s, blamed, r);
  if (r && r->fix.edits.count)
    VEC_PUSH(ctx->arena, d->fixes, r->fix);
  else if (r)
    diagnostic_note(ctx, d, same_span(d->loc, loc_of(r->site)) ? NO_SPAN : loc_of(r->site), "%s",
                    r->fix.message);
  return d;
}
