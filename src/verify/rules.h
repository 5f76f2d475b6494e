/* The typing rules of the tree's nodes. Each function checks a node and all below it. */
#ifndef VERIFY_RULES_H
#define VERIFY_RULES_H

#include "verify/checker.h"

/* An expression or a pattern, with its cursor past the span and the type. */
typedef struct node {
  cursor parts;
  const token *at;
  type *type;
} node;

typedef struct checked {
  const token *at;
  type *type;
  bool is_value; /* in the sense of the value restriction */
} checked;

typedef struct binder {
  const token *at;
  decl *decl;
  scheme scheme; /* of a value */
} binder;

/* What the check of one pattern, or of the patterns of one `let`, has gathered. */
typedef struct pattern_state {
  VEC(binder) binders;
  const quantifier *forall; /* around the part being checked */
  scope *existentials;      /* the scope of the case's `exists`, if it has any */
} pattern_state;

/* node.c */

node vf_take_node(checker *v, cursor *c);

/* Reads a type, which must be in scope. */
type *vf_take_type(checker *v, cursor *c);

/* `t`, unfolded, which must have this form. */
type *vf_expect_form(checker *v, const token *at, type *t, type_kind kind);
type *vf_expect_predefined(checker *v, const token *at, type *t, word name);
substitution vf_take_inst(checker *v, cursor *c, const quantifier *forall);

/* The type of a scheme under an INST, which must be complete unless the use is a recursive one. */
type *vf_instance(checker *v, const token *at, scheme s, substitution inst, bool is_recursive);
void vf_check_literal(checker *v, node *n);

/* format.c */

void vf_check_format(checker *v, const token *at, const symbol *text, type *t);

/* expression.c; each rule returns whether its node is a value */

checked vf_expression(checker *v, cursor *c);

/* Checks an expression that must have this type. */
bool vf_operand(checker *v, cursor *c, type *wanted);

/* function.c */

bool vf_fun(checker *v, node *n);
bool vf_function(checker *v, node *n);
bool vf_apply(checker *v, node *n);
bool vf_newtype(checker *v, node *n);
bool vf_type_abstraction(checker *v, node *n);
bool vf_type_application(checker *v, node *n);

/* data.c */

typedef struct constructor_use {
  const constructor *constructor;
  bool is_private;
  substitution inst;
} constructor_use;

/* CONSTRUCTOR INST, before as many arguments as it takes. */
constructor_use vf_take_constructor(checker *v, cursor *c);

/* FIELD */
const field *vf_take_field(checker *v, cursor *c, decl **record);

/* The INST and FORALL of a `set` or a `get` in a record of that type. Opens a scope that binds the
 * FORALL, and returns the type of the field there. */
scheme vf_open_field(checker *v, cursor *c, decl *record, const field *f, type *record_type);

/* The type of a field in a record of that type, which must be an instance of `record`. */
type *vf_field_type(checker *v, decl *record, const field *f, type *record_type);
bool vf_construct(checker *v, node *n);
bool vf_variant(checker *v, node *n);
bool vf_record(checker *v, node *n);
bool vf_get_field(checker *v, node *n);
bool vf_set_field(checker *v, node *n);

/* binding.c */

/* Applies the value restriction to the variables that the innermost scope binds. */
void vf_check_generalizable(checker *v, checked value, type_list variables);

/* Checks BINDING+, and binds their names in the innermost scope. */
bool vf_bindings(checker *v, cursor *c, bool recursive);
void vf_bind_pattern(checker *v, const pattern_state *p);

/* cases.c */

typedef struct case_types {
  type *matched, *result;
  const quantifier *forall;
  bool catches; /* it may have a Pexception */
} case_types;

/* REFINES? PATTERN GUARD? EXPR */
bool vf_case(checker *v, cursor *c, case_types types);
bool vf_cases(checker *v, cursor *c, case_types types);
void vf_take_coverage(checker *v, cursor *c);

/* Counts the claim that the pattern that is next cannot fail, unless that is plain to see. */
void vf_trust_coverage(checker *v, const cursor *c);
bool vf_match(checker *v, node *n);

/* pattern.c, alias.c, gadt.c */

/* Checks a pattern that must have this type, or any type if it is NULL, and returns its type. */
type *vf_pattern(checker *v, pattern_state *p, cursor *c, type *wanted);

/* The same for the pattern of a Tmatch's case. Returns whether it has a Pexception. */
bool vf_catching_pattern(checker *v, pattern_state *p, cursor *c, type *wanted);

/* Whether an `as` binder may have this type, given its checked pattern. */
bool vf_fits(checker *v, const token *pattern, type *t);

/* Checks the type arguments of a GADT constructor's pattern, and assumes what it reveals. */
void vf_reveal(checker *v, const pattern_state *p, const node *n, constructor_use use);

/* module.c, structure.c, recursive.c */

typedef struct checked_module {
  const token *at;
  decl *path;    /* stands for the module; it has no name unless the module is a path */
  decl *spelled; /* as `path`, but it sees through the constraints around a path */
  module_type *type;
  bool is_value;
} checked_module;

/* Takes a module up to its stated type. `parts` gets the rest. */
checked_module vf_take_module(checker *v, cursor *c, cursor *parts);

/* `anchor` is the recursive module whose body this is, or NULL. */
checked_module vf_module(checker *v, cursor *c, decl *anchor);
void vf_expect_included(checker *v, const token *at, decl *module, module_type *wanted);

/* ITEM*. Its natural type is `stated` if it binds the very ids that this lists. */
checked_module vf_structure(checker *v, cursor *c, module_type *stated, decl *anchor);

/* If a value that a pattern binds has an entry too, the two must agree. */
void vf_check_entry(checker *v, decl *d);

/* NAME ID MODULE and MODULE SIG_ITEM*: each binds in the innermost scope. */
bool vf_module_binding(checker *v, cursor *c, decl *anchor);
bool vf_included_module(checker *v, cursor *c);

/* Checks and binds an extension constructor. Returns whether it only rebinds another. */
bool vf_define_extension(checker *v, const token *at, decl *d);
bool vf_recursive_modules(checker *v, cursor *c);

/* Takes a type that the body of a recursive module defines as that module's own. Returns whether
 * its manifest says so already, and is a type with no manifest of its own. */
bool vf_anchor_type(checker *v, decl *anchor, decl *d);

/* Takes each type of a recursive module as the one that its body defines. */
void vf_identify_types(checker *v, decl *module, decl *body);

/* What was so taken must be what the body exports under that name. */
void vf_check_anchors(checker *v, decl_list binds);

#endif
