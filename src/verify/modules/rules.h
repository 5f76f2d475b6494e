/* The typing rules of modules and of the items of structures. */
#ifndef VERIFY_MODULES_RULES_H
#define VERIFY_MODULES_RULES_H

#include "verify/verifier.h"

/* module.c, structure.c, recursive.c */

typedef struct checked_module {
  const token *at;
  decl *path;    /* stands for the module; it has no name unless the module is a path */
  decl *spelled; /* as `path`, but it sees through the constraints around a path */
  module_type *type;
  bool is_value;
} checked_module;

/* Takes a module up to its stated type, which is not yet checked. `parts` gets the rest. */
checked_module vf_take_module(verifier *v, cursor *c, cursor *parts);

/* `anchor` is the recursive module whose body this is, or NULL. */
checked_module vf_module(verifier *v, cursor *c, decl *anchor);
void vf_expect_included(verifier *v, const token *at, decl *module, module_type *wanted);

/* ITEM*. Its natural type is `stated` if it binds the very ids that this lists. */
checked_module vf_structure(verifier *v, cursor *c, module_type *stated, decl *anchor);

/* If a value that a pattern binds has an entry too, the two must agree. */
void vf_check_entry(verifier *v, decl *d);

/* NAME ID MODULE and MODULE SIG_ITEM*: each binds in the innermost scope. */
bool vf_module_binding(verifier *v, cursor *c, decl *anchor);
bool vf_included_module(verifier *v, cursor *c);

/* Checks and binds an extension constructor. Returns whether it only rebinds another. */
bool vf_define_extension(verifier *v, const token *at, decl *d);
bool vf_recursive_modules(verifier *v, cursor *c, decl *anchor);

/* Takes a type that the body of a recursive module defines as that module's own. Returns whether
 * its manifest says so already, and is a type with no manifest of its own. */
bool vf_anchor_type(verifier *v, decl *anchor, decl *d);

/* Takes each type of a recursive module as the one that its body defines. */
void vf_identify_types(verifier *v, decl *module, decl *body);

/* What was so taken must be what the body exports under that name. */
void vf_check_anchors(verifier *v, decl_list binds);

#endif
