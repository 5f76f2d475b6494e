/* Repairs of unbound names that are no slip of the hand: the word of another language, a name in
 * the wrong case, or one without its module. */
#include "explain/repair/proposal.h"

#include "base/buffer.h"
#include "diagnostics/kinds/repairs.def"

enum { MOST_MODULES = 12 }; /* of the user's, that a name is looked for in */

typedef struct foreign_word {
  char foreign[8], meant[16];
} foreign_word;

static const foreign_word words[] = {{"%", "mod"},        {"===", "="},        {"!==", "<>"},
                                     {"/=", "<>"},        {"++", "@"},         {"++", "^"},
                                     {"//", "/"},         {"null", "None"},    {"null", "[]"},
                                     {"nil", "[]"},       {"Nothing", "None"}, {"Just", "Some"},
                                     {"boolean", "bool"}, {"integer", "int"},  {"double", "float"},
                                     {"real", "float"},   {"str", "string"},   {"void", "unit"}};

/* These count only where they are called: elsewhere they are likelier to be the user's variables.
 */
static const foreign_word functions[] = {
    {"len", "List.length"},     {"len", "Array.length"},     {"len", "String.length"},
    {"head", "List.hd"},        {"tail", "List.tl"},         {"str", "string_of_int"},
    {"print", "print_endline"}, {"print", "print_string"},   {"print", "print_int"},
    {"print", "print_float"},   {"println", "print_endline"}};

/* Those whose functions a beginner takes to be in scope. */
static const char common_modules[][8] = {"List", "String", "Array", "Printf", "Hashtbl", "Char"};

static void offer_name(search *s, const char *text, message why) {
  proposal p = propose(s, REPAIR_HABIT, s->clash->site);
  replace_name(&p, s->clash->facts.name, text);
  offer(&p, why);
}

static void propose_words(search *s, const symbol *name, const foreign_word *table, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (symbol_is(name, table[i].foreign))
      offer_name(s, table[i].meant, msg_foreign_word(name, table[i].meant));
}

static void propose_no_return(search *s, site *word) {
  proposal p = propose(s, REPAIR_HABIT, word);
  bool has_value = word->role == ROLE_FUNCTION;
  span loc = loc_of(word);
  loc.end += has_value ? (uint32_t)strspn(text_at(s, loc.end), " ") : 0;
  replace_text(&p, loc, "");
  p.drops_no_value = true;
  /* `if c then return (); ...` would type, and go on where it was meant to stop. */
  const site *at = word;
  while (at->parent && at->role != ROLE_STATEMENT && at->role != ROLE_FUN_BODY)
    at = at->parent;
  if (at->role == ROLE_STATEMENT || !offer(&p, msg_no_return()))
    explain_only(s, (repair){.kind = REPAIR_HABIT, .site = word}, msg_no_return());
}

/* `r += e`, for a reference r. */
static void propose_update(search *s, site *op, const symbol *name) {
  const site *update = op->parent;
  if (!is_infix(&update->written) || child(update, 0)->written.kind != Var ||
      update->role == ROLE_OPERAND)
    return;
  for (int is_float = 0; is_float < 2; is_float++) {
    const char *text =
        format_string(s->t->ctx->arena, ":= !%s %c%s", text_of(s, loc_of(child(update, 0))),
                      name->text[0], is_float ? "." : "");
    offer_name(s, text, msg_no_compound_assignment(name));
  }
}

static char other_case(char c) {
  return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static void propose_case(search *s, const longident *name) {
  const char *text = format_string(s->t->ctx->arena, "%c%s", other_case(name->name->text[0]),
                                   name->name->text + 1);
  const site *at = s->clash->site;
  bool is_value = at && at->written.kind == Construct &&
                  at->written.desc.construct.name->loc.start == name->loc.start;
  /* In a pattern, any name in lower case would type: as a variable. */
  bool would_bind = s->clash->facts.space == NS_CONSTRUCTOR && !is_value &&
                    strcmp(text, "true") != 0 && strcmp(text, "false") != 0;
  if (text[0] != name->name->text[0] && !would_bind && s->clash->facts.space != NS_TYPE)
    offer_name(s, text, msg_use_other_case(text));
}

static void offer_module(search *s, const char *module, const symbol *name) {
  const char *text = format_string(s->t->ctx->arena, "%s.%s", module, name->text);
  offer_name(s, text, msg_name_in_module(text));
}

static void propose_modules(search *s, const symbol *name) {
  symbol_list modules = env_innermost_names(s->t->env, NS_MODULE, 16 * MOST_MODULES);
  uint32_t tried = 0;
  s->budget -= modules.count;
  for (uint32_t i = 0; i < modules.count && tried < MOST_MODULES; i++) {
    const path *module = env_find(s->t->env, NS_MODULE, modules.items[i]);
    if (module && module->kind == PATH_IDENT && !module->is_global && ++tried)
      offer_module(s, modules.items[i]->text, name);
  }
  for (size_t i = 0;
       s->clash->facts.space == NS_VALUE && i < sizeof common_modules / sizeof *common_modules; i++)
    offer_module(s, common_modules[i], name);
}

/* `l.length` */
static void propose_function_for_field(search *s, site *access, const symbol *name) {
  span record = loc_of(child(access, 0));
  bool is_bare = needs_atom(access) && !is_parenthesised(s, access);
  for (size_t i = 0; i < sizeof common_modules / sizeof *common_modules; i++) {
    const char *function = format_string(s->t->ctx->arena, "%s.%s", common_modules[i], name->text);
    proposal p = propose(s, REPAIR_HABIT, access);
    insert_text(&p, record.start,
                format_string(s->t->ctx->arena, "%s%s ", is_bare ? "(" : "", function));
    replace_text(&p, (span){record.end, access->written.desc.field.name->loc.end},
                 is_bare ? ")" : "");
    offer(&p, msg_function_for_field(function));
  }
}

void propose_other_names(search *s) {
  const longident *name = s->clash->facts.name;
  site *at = s->clash->site;
  if (s->clash->facts.kind != ERROR_UNBOUND || !name->name)
    return;
  propose_case(s, name);
  if (name->prefix)
    return;
  propose_words(s, name->name, words, sizeof words / sizeof *words);
  if (at && at->role == ROLE_FUNCTION)
    propose_words(s, name->name, functions, sizeof functions / sizeof *functions);
  if (at && at->written.kind == Var && symbol_is(name->name, "return"))
    propose_no_return(s, at);
  else if (at && at->written.kind == Op && name->name->length == 2 && name->name->text[1] == '=')
    propose_update(s, at, name->name);
  else if (at && at->written.kind == Field && s->clash->facts.space == NS_FIELD)
    propose_function_for_field(s, at, name->name);
  propose_modules(s, name->name);
}
