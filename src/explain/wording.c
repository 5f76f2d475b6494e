/* The error for a blamed expression, with notes on where the clash showed and on what expects the
 * other type. */
#include "explain/proposal.h"

#include "base/buffer.h"
#include "syntax/pattern.h"
#include "types/instance.h"
#include "types/unify.h"
#include "typing/errors.h"

enum { LONGEST_QUOTE = 32 };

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

static void note_definition(context *ctx, diagnostic *d, const site *at) {
  const item *it = at->home->item;
  if (!at->parent && it->kind != Ilet)
    return;
  binding_list group = at->parent ? at->parent->written.desc.let.bindings : it->desc.let.bindings;
  const pattern *bound = group.items[at->position].pattern;
  diagnostic_note(ctx, d, bound->loc,
                  bound->kind == Pvar ? "The uses of this name expect that type"
                                      : "This pattern expects that type");
}

static void note_component(context *ctx, diagnostic *d, const site *at) {
  const site *around = at->parent->parent;
  if (at->parent->role == ROLE_CONTENT)
    diagnostic_note(ctx, d, around->written.desc.construct.name->loc,
                    "This constructor expects that type for %s", ordinal(ctx, at->position));
  else if (at->parent->role == ROLE_ARGUMENT && is_call(&around->written))
    diagnostic_note(ctx, d, loc_of(function_of(around)),
                    "This function expects that type within %s",
                    ordinal(ctx, at->parent->position));
}

static void note_reason(context *ctx, diagnostic *d, const site *at) {
  while (at->parent && inherits_expectation(at))
    at = at->parent;
  const site *parent = at->parent;
  if (at->role == ROLE_DEFINITION)
    note_definition(ctx, d, at);
  if (!parent)
    return;
  if (at->role == ROLE_ARGUMENT || at->role == ROLE_OPERAND)
    note_call(ctx, d, at);
  else if (at->role == ROLE_FUNCTION)
    diagnostic_note(ctx, d, NO_SPAN,
                    "The expected type comes from its %s, and from how its result is used",
                    at->written.kind == Op ? "operands" : "arguments");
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
  else if (at->role == ROLE_FUN_BODY)
    diagnostic_note(ctx, d, NO_SPAN, "It is the result of a function whose uses expect that type");
  else if (at->role == ROLE_COMPONENT)
    note_component(ctx, d, at);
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

static diagnostic *word_missing_rec(search *s, const repair *r) {
  context *ctx = s->t->ctx;
  const char *name = r->site->written.desc.var->name->text;
  bool is_unbound = s->clash->facts.kind == ERROR_UNBOUND;
  diagnostic *d =
      diagnostic_new(ctx, SEVERITY_ERROR, r->site->rec_name,
                     "%s is used within the `let` that defines it, which is not recursive", name);
  if (is_unbound)
    diagnostic_note(ctx, d, s->clash->diagnostic->loc, "%s", s->clash->diagnostic->message);
  else
    diagnostic_note(ctx, d, loc_of(r->site), "Here it means an earlier %s", name);
  if (!is_unbound)
    note_clash(s, d);
  return d;
}

/* The message of the clash, with the text of its place for "This expression" and the like. */
static const char *quoted_clash(const search *s) {
  const diagnostic *d = s->clash->diagnostic;
  const char *noun = strchr(d->message, ' ');
  const char *rest = noun ? strchr(noun + 1, ' ') : NULL;
  if (!rest || strncmp(d->message, "This ", strlen("This ")) != 0)
    return d->message;
  uint32_t length = d->loc.end - d->loc.start;
  arena *a = s->t->ctx->arena;
  if (length > LONGEST_QUOTE || memchr(text_at(s, d->loc.start), '\n', length))
    return format_string(a, "The%.*s marked below%s", (int)(rest - noun), noun, rest);
  return format_string(a, "`%s`%s", text_of(s, d->loc), rest);
}

/* For an expression that has no type of its own to show, because the fault is among its parts. */
static const char *heading_for(const search *s, const site *at, const repair *r) {
  if (r && r->kind == REPAIR_NESTED_MATCH && r->site == at)
    return "This match takes a case that does not fit it";
  if (r && r->kind == REPAIR_ELSE && r->site == at)
    return "This `if` gives a value, but has no `else`";
  if (holds(at, s->clash->site))
    return "The parts of this expression do not fit together";
  return "This expression does not fit the rest of the program";
}

static diagnostic *word_indirectly(search *s, const site *at, const repair *r) {
  context *ctx = s->t->ctx;
  diagnostic *d = diagnostic_new(ctx, SEVERITY_ERROR, loc_of(at), "%s:\n%s", heading_for(s, at, r),
                                 quoted_clash(s));
  diagnostic_note(ctx, d, s->clash->diagnostic->loc, "The clash showed here");
  if (s->clash->facts.kind == ERROR_EXPRESSION && !(r && r->kind == REPAIR_ELSE))
    note_reason(ctx, d, s->clash->site);
  return d;
}

static diagnostic *word_blamed(search *s, const candidate *blamed, const repair *r) {
  context *ctx = s->t->ctx;
  const site *at = blamed->site;
  bool is_clash = same_span(loc_of(at), s->clash->diagnostic->loc);
  const char *message = is_clash ? s->clash->diagnostic->message : own_message(s, blamed);
  if (!message)
    return word_indirectly(s, at, r);
  diagnostic *d = diagnostic_new(ctx, SEVERITY_ERROR, loc_of(at), "%s", message);
  if (!is_clash)
    note_clash(s, d);
  if (!is_clash || s->clash->facts.kind == ERROR_EXPRESSION)
    note_reason(ctx, d, at);
  const site *other = other_use(at);
  if (other && other != s->clash->site && other->parent != at->parent)
    diagnostic_note(ctx, d, loc_of(other), "This other use of %s bears on its type",
                    at->refers_to->name->text);
  return d;
}

static void keep_notes(context *ctx, diagnostic *d, const diagnostic *from) {
  FOR_EACH (i, from->notes)
    VEC_PUSH(ctx->arena, d->notes, from->notes.items[i]);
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
  if (d != s->clash->diagnostic)
    keep_notes(ctx, d, s->clash->diagnostic);
  if (r && r->fix.edits.count)
    VEC_PUSH(ctx->arena, d->fixes, r->fix);
  else if (r)
    diagnostic_note(ctx, d, same_span(d->loc, loc_of(r->site)) ? NO_SPAN : loc_of(r->site), "%s",
                    r->fix.message);
  else if (s->clash->spellings.count)
    diagnostic_note(ctx, d, NO_SPAN, "The closest name is `%s`",
                    s->clash->spellings.items[0]->text);
  return d;
}
