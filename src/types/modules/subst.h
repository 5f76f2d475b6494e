/* Substitution of paths, and strengthening. Both are lazy on signatures: the copy has new
 * identifiers, whose declarations are computed on first use. So a substitution must be complete
 * before it is applied to a signature or a module type. */
#ifndef TYPES_SUBST_H
#define TYPES_SUBST_H

#include "types/graph/class.h"

typedef struct subst subst;

/* What takes the place of a path: another path, a type function or a module type. */
typedef struct replacement {
  path *path;
  type_list params;
  type *body;
  module_type *module_type;
} replacement;

/* Extends `outer`, which is complete. Everywhere, NULL is the identity. */
subst *subst_new(type_store *ts, const subst *outer);

/* `from` may be any path, not only an identifier. */
void subst_add(type_store *ts, subst *s, path *from, path *to);

/* The substitution of one path, such as a functor's parameter. */
subst *subst_of(type_store *ts, const subst *outer, path *from, path *to);
/* For `with type (params) from := body`. */
void subst_add_type(type_store *ts, subst *s, path *from, type_list params, type *body);

/* For `with module type from := to`. Check first that no package type mentions `from`. */
void subst_add_module_type(type_store *ts, subst *s, path *from, module_type *to);

/* Takes each visible identifier of `sig` to module.name. */
subst *subst_prefixing(type_store *ts, const subst *outer, signature *sig, path *module);
signature *prefixed_signature(const subst *prefixing);

path *subst_path(type_store *ts, const subst *s, path *p);

/* What subst_add_type or subst_add_module_type gave for a path, or NULL. */
const replacement *subst_replacement(const subst *s, const path *p);

/* Whether it has no type function, and so only takes paths to paths. */
bool only_renames(const subst *s);

/* For an identifier of a copied signature whose declaration is not computed yet: the one that it is
 * a copy of, and the substitution. Otherwise NULL. */
path *pending_origin(const path *ident, const subst **how);

/* A copy whose structure is generic. Variables are shared, so a scheme keeps its quantifiers. */
type *subst_type(type_store *ts, const subst *s, type *t);

value_decl *subst_value(type_store *ts, const subst *s, const value_decl *decl);
type_decl *subst_type_decl(type_store *ts, const subst *s, const type_decl *decl);
constructor_decl *subst_extension(type_store *ts, const subst *s, const constructor_decl *decl);
class_decl *subst_class(type_store *ts, const subst *s, const class_decl *decl);
module_type *subst_module_type(type_store *ts, const subst *s, module_type *t);

/* The declaration of `origin`, whatever its name space, after the substitution. */
void *subst_decl(type_store *ts, const subst *s, path *origin);

enum { SAME_SCOPE = -1 };

/* Item i of the copy comes from item i of `sig`, and its identifier has the given scope. */
signature *subst_signature(type_store *ts, const subst *s, signature *sig, int32_t scope);

/* The type `t` of `module`, where each abstract type is said to equal that of the module. With
 * `aliases`, submodules become aliases; otherwise they are strengthened in turn. */
module_type *strengthen(type_store *ts, module_type *t, path *module, bool aliases);
/* The same without aliases, after a substitution. A signature is copied only once. */
module_type *subst_and_strengthen(type_store *ts, const subst *s, module_type *t, path *module);

#endif
