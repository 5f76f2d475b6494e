/* The rules of objects and classes, which came with version 2.
 *
 * An object type is a row that is flagged ROW_OBJECT, whose tags are its methods. The type of a
 * class, its shape, is held as a type too, so that it is substituted and scoped like any other: a
 * tuple of its arrows, which end in the self type, a row of variables and a row of methods. */
#ifndef VERIFY_OBJECTS_OBJECTS_H
#define VERIFY_OBJECTS_OBJECTS_H

#include "diagnostics/kinds/verify.def"
#include "diagnostics/kinds/verify_objects.def"
#include "verify/terms/rules.h"

enum { SHAPE_TYPE, SHAPE_VARIABLES, SHAPE_METHODS, SHAPE_PARTS };

/* In the `detail` of the tag of a member. */
enum { MEMBER_MUTABLE = 4, MEMBER_PRIVATE = 8, MEMBER_VIRTUAL = 16 };

/* read.c */

/* METHOD*, and MEMBERS for a class of that type. */
type *vf_read_methods(verifier *v, cursor *c, bool closed);
type *vf_read_shape(verifier *v, cursor *c, type *class_type);
type *vf_with_type(verifier *v, type *shape, type *class_type);

/* What follows the ORIGIN of a class or a class type. */
void vf_read_class(verifier *v, decl *d, cursor *c);

/* bound.c */

/* Once the table of types is read, and before any other type is. */
void vf_settle_bound_variables(verifier *v);

/* Refuses a type in which a `bound` is under no method that binds it. */
void vf_check_closed(verifier *v, const token *at, type *t);

/* poly.c. A method's type may be a TYPE_POLY; any other counts as binding nothing. */

/* Equality or subtyping of the two bodies. */
typedef bool (*relation)(void *data, type *a, type *b);

bool vf_equal_methods(verifier *v, type *a, type *b);

/* Whether an instance of `general` is related to `special`, whose variables stay unknown. */
bool vf_method_related(verifier *v, type *general, type *special, relation holds, void *data);

/* Whether a flexible variable would take a variable out of the method that binds it. */
bool vf_would_escape(verifier *v, const type *variable, type *t);

/* The type of a method at one use, and within a definition that binds `variables`. */
type *vf_method_instance(verifier *v, const token *at, type *method, type_list arguments);
type *vf_method_opened(verifier *v, const token *at, type *method, type_list variables);

/* shape.c */

/* The row of an object type, or a refusal. */
type *vf_expect_object(verifier *v, const token *at, type *t);

/* The first member that keeps a class of the shape `has` from having `wanted`; NULL if none. */
const symbol *vf_shape_conflict(verifier *v, type *has, type *wanted);
bool vf_provides_class(verifier *v, scheme has, const renaming *has_names, view wanted);

/* Refuses unless the self type has each public method. */
void vf_check_public_methods(verifier *v, const token *at, type *shape);

/* Refuses unless objects of this shape can be made, at the closed type `object`. */
void vf_check_concrete(verifier *v, const token *at, type *shape, type *object);
void vf_check_class_declaration(verifier *v, decl *d);

/* body.c */

/* SELF PATTERN? MEMBERS OBJECT_FIELD*, at the self type n->type. */
type *vf_object_body(verifier *v, node *n, bool *is_value);
bool vf_object(verifier *v, node *n);

/* use.c; each returns whether its node is a value */

bool vf_new(verifier *v, node *n);
bool vf_send(verifier *v, node *n);
bool vf_send_within(verifier *v, node *n); /* Tself, Tsuper */
bool vf_get_variable(verifier *v, node *n);
bool vf_set_variable(verifier *v, node *n);
bool vf_copy(verifier *v, node *n);

/* class.c */

/* Checks a CLASS, and returns its shape. `shared` are the variables that the class generalises, if
 * this part of it is evaluated just once for all of its objects; else NULL. */
type *vf_class(verifier *v, cursor *c, const quantifier *shared);

/* CLASS_BINDING+, once the classes and their types are bound. */
void vf_class_bindings(verifier *v, cursor *c, const module_type *group);

#endif
