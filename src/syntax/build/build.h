/* The constructors that the actions of grammar/ocaml.y call, a file for each family. They allocate
 * in p->tree, remove sugar, and make the checks that need no types. Spans are those of ocamlc.
 *
 * An ast_add_X that is given NULL starts a new node. A `before` and an `after` are the attributes
 * that follow the keyword, and those that follow the whole definition. */
#ifndef SYNTAX_BUILD_H
#define SYNTAX_BUILD_H

#include "syntax/parse/parser.h"
#include "syntax/tree/class.h"

#include <string.h>

/* What follows a keyword in `let%extension[@attribute]`. Either may be NULL. */
typedef struct keyword_mark {
  attribute *extension, *attributes;
} keyword_mark;

/* `: is :> coerced_to`. Either may be NULL. */
typedef struct annotation {
  type_expr *is, *coerced_to;
} annotation;

/* A component of a tuple pattern. */
typedef struct labelled_pattern {
  symbol *label; /* or NULL */
  pattern *pattern;
} labelled_pattern;

/* The `.%(i; j)` of an access. `dot` is NULL for the built-in forms, such as `.(i)`. */
typedef struct indexing {
  longident *dot;
  char bracket;
  expression_list indices;
} indexing;

/* `pattern = value`. The value is NULL in a pun. */
typedef struct definition {
  pattern *pattern;
  expression *value;
} definition;

/* The bindings so far of a `let`, which may yet become an expression or an item. */
typedef struct let_group {
  expression *let;
  attribute *extension;
} let_group;

/* The definitions so far of an item that `and` may continue. */
typedef struct item_group {
  item *item;
  attribute *extension;
} item_group;

/* name.c */
located_name ast_name(parser *p, span loc, const char *text);
located_name ast_spelling(parser *p, span loc);
located_name ast_suffixed(parser *p, located_name name, const char *suffix);
located_name ast_index_name(parser *p, located_name dot, char bracket, bool several);
located_name ast_dotted_name(parser *p, span loc, name_list words);
longident *ast_path(parser *p, span loc, longident *prefix, located_name name);
longident *ast_named_path(parser *p, span loc, longident *prefix, const char *text);
longident *ast_applied_path(parser *p, span loc, longident *functor, longident *argument);
arg_label ast_label(parser *p, located_name label, bool optional);

/* literal.c */
constant ast_number(parser *p, span loc, constant_kind kind);
constant ast_negated(parser *p, constant number);
constant ast_character(parser *p, span loc);
constant ast_string(parser *p, span loc);
symbol *ast_primitive(parser *p, span loc);

/* attribute.c */
attribute *ast_items_payload(parser *p, payload_kind kind, item_list items);
attribute *ast_type_payload(parser *p, type_expr *type);
attribute *ast_pattern_payload(parser *p, pattern *pat, expression *guard);
attribute *ast_attribute(span loc, located_name name, attribute *payload);
attribute *ast_join_attributes(attribute *first, attribute *second);
keyword_mark ast_mark(parser *p, located_name extension, attribute *attributes);
attribute *ast_quoted_extension(parser *p, span loc);
expression *ast_expression_attribute(expression *e, attribute *a);
pattern *ast_pattern_attribute(pattern *pat, attribute *a);
type_expr *ast_type_attribute(type_expr *t, attribute *a);
module_expr *ast_module_attributes(module_expr *m, attribute *a);
module_type_expr *ast_module_type_attributes(module_type_expr *t, attribute *a);
expression *ast_marked(parser *p, keyword_mark mark, expression *e);
pattern *ast_pmarked(parser *p, keyword_mark mark, pattern *pat);
type_expr *ast_enclosed_package(parser *p, span loc, keyword_mark mark, type_expr *package);
item *ast_extended_item(parser *p, attribute *extension, item *it);

/* expression.c */
expression *ast_expression(parser *p, expression_kind kind, span loc);
expression *ast_ghost(expression *e);
expression *ast_parenthesised(span loc, expression *e);
expression *ast_var(parser *p, longident *name);
expression *ast_const(parser *p, span loc, constant value);
expression *ast_app(parser *p, span loc, expression *function, argument_list args);
argument ast_punned_argument(parser *p, located_name name, bool optional);
argument ast_annotated_pun(parser *p, span loc, located_name name, annotation type);
expression *ast_prefix(parser *p, span loc, span op, expression *operand);
expression *ast_infix(parser *p, span loc, expression *left, span op, expression *right);
expression *ast_signed(parser *p, span loc, span sign, expression *operand);
indexing *ast_user_index(parser *p, longident *dot, char bracket, expression_list indices);
indexing *ast_builtin_index(parser *p, char bracket, expression *index);
expression *ast_index(parser *p, span loc, expression *array, const indexing *index,
                      expression *value);
expression *ast_items(parser *p, span loc, expression_kind kind, expression_list items);
expression *ast_construct(parser *p, span loc, longident *name, expression *arg);
expression *ast_constant_constructor(parser *p, span loc, const char *name);
expression *ast_variant(parser *p, span loc, located_name tag, expression *arg);
expression *ast_cons(parser *p, span loc, expression *head, span op, expression *tail);
expression *ast_list(parser *p, span loc, expression_list elements);
field_value ast_field_value(parser *p, span loc, longident *name, annotation type,
                            expression *value);
expression *ast_add_field(parser *p, expression *record, field_value field);
expression *ast_record(span loc, expression *base, expression *record);
expression *ast_field(parser *p, span loc, expression *record, longident *name, expression *value);
expression *ast_sequence(parser *p, span loc, expression *first, expression *second);
expression *ast_match(parser *p, span loc, expression_kind kind, expression *scrutinee,
                      case_list cases);
expression *ast_if(parser *p, span loc, expression *condition, expression *then_branch,
                   expression *else_branch);
expression *ast_while(parser *p, span loc, expression *condition, expression *body);
expression *ast_for(parser *p, span loc, pattern *index, expression *from, bool downward,
                    expression *to, expression *body);
expression *ast_operand(parser *p, span loc, expression_kind kind, expression *operand);
expression *ast_annotated(parser *p, span loc, expression *body, annotation type);
expression *ast_result_constraint(parser *p, span loc, expression *body, type_expr *type);
expression *ast_pack(parser *p, span loc, module_expr *module, type_expr *package);
expression *ast_extension(parser *p, attribute *extension);

/* binding.c */
expression *ast_parameter(parser *p, arg_label label, pattern *param, expression *default_value);
expression *ast_punned_parameter(parser *p, pattern *param, bool optional,
                                 expression *default_value);
expression *ast_type_parameters(parser *p, name_list names);
expression *ast_fun(span loc, expression *parameter, expression *body);
expression *ast_curried(span loc, expression *parameter, expression *body);
expression *ast_continued(expression *function);
expression *ast_body(parser *p, expression *body);
definition ast_typed_definition(parser *p, span head, pattern *pat, type_expr *type,
                                expression *value);
definition ast_annotated_definition(parser *p, span loc, located_name name, annotation type,
                                    span type_loc, expression *value);
definition ast_abstract_definition(parser *p, span loc, located_name name, name_list types,
                                   type_expr *type, span type_loc, expression *value);
let_group ast_let_group(parser *p, keyword_mark mark, bool recursive);
let_group ast_add_binding(parser *p, let_group group, span loc, attribute *before, definition def,
                          attribute *after);
expression *ast_let(parser *p, span loc, let_group group, expression *body);
item *ast_let_item(parser *p, span loc, let_group group);
expression *ast_add_binding_op(parser *p, expression *e, span loc, span op, definition def);
expression *ast_let_op(span loc, expression *e, expression *body);
expression *ast_let_module(parser *p, span loc, located_name name, module_expr *module,
                           expression *body);
expression *ast_let_exception(parser *p, span loc, constructor_def *constructor, expression *body);
expression *ast_let_open(parser *p, span loc, module_expr *module, expression *body);
expression *ast_local_open(parser *p, span loc, longident *module, expression *body);

/* pattern.c */
pattern *ast_pattern(parser *p, pattern_kind kind, span loc);
pattern *ast_pghost(pattern *pat);
pattern *ast_pparenthesised(span loc, pattern *pat);
pattern *ast_pvar(parser *p, located_name name);
pattern *ast_palias(parser *p, span loc, pattern *body, located_name name);
pattern *ast_pconst(parser *p, span loc, constant value);
pattern *ast_prange(parser *p, span loc, constant low, constant high);
pattern *ast_pitems(parser *p, span loc, pattern_kind kind, pattern_list items);
pattern *ast_pconstruct(parser *p, span loc, longident *name, pattern *arg);
pattern *ast_existentials(parser *p, pattern *construct, name_list names);
pattern *ast_pvariant(parser *p, span loc, located_name tag, pattern *arg);
pattern *ast_pcons(parser *p, span loc, pattern *head, span op, pattern *tail);
pattern *ast_plist(parser *p, span loc, pattern_list elements);
field_pattern ast_field_pattern(parser *p, span loc, longident *name, type_expr *type,
                                pattern *value);
pattern *ast_add_field_pattern(parser *p, pattern *record, field_pattern field);
pattern *ast_precord(span loc, pattern *record, bool open);
pattern *ast_por(parser *p, span loc, pattern *left, pattern *right);
pattern *ast_pconstraint(parser *p, span loc, pattern *body, type_expr *type);
pattern *ast_ptype(parser *p, span loc, longident *name);
pattern *ast_poperand(parser *p, span loc, pattern_kind kind, pattern *operand);
pattern *ast_peffect(parser *p, span loc, pattern *performed, pattern *continuation);
pattern *ast_punpack(parser *p, span loc, located_name name, type_expr *package);
pattern *ast_popen(parser *p, span loc, longident *module, pattern *body);
pattern *ast_popen_constant(parser *p, span loc, longident *module, span name_loc,
                            const char *name);
pattern *ast_pextension(parser *p, attribute *extension);

/* type.c */
type_expr *ast_type(parser *p, type_expr_kind kind, span loc);
type_expr *ast_type_variable(parser *p, located_name name);
type_expr *ast_arrow(parser *p, span loc, arg_label label, type_expr *from, type_expr *to);
type_expr *ast_open_type(parser *p, span loc, longident *module, type_expr *body);
type_expr *ast_constr_of_many(parser *p, span loc, type_expr_kind kind, type_expr_list args,
                              longident *name);
type_expr *ast_constr(parser *p, span loc, type_expr_kind kind, type_expr *arg, longident *name);
type_expr *ast_alias_type(parser *p, span loc, type_expr *body, located_name var);
type_expr *ast_poly(parser *p, span loc, name_list vars, type_expr *body);
type_expr *ast_type_extension(parser *p, attribute *extension);
row_field_expr *ast_tag_field(parser *p, span loc, located_name tag, bool is_constant,
                              type_expr_list args, attribute *attributes);
row_field_expr *ast_inherited_row(parser *p, span loc, type_expr *type);
row_expr *ast_add_row_field(parser *p, row_expr *row, const row_field_expr *field);
row_expr *ast_open_row(parser *p, row_expr *row);
row_expr *ast_bounded_row(row_expr *row, name_list present);
type_expr *ast_variant_type(parser *p, span loc, row_expr *row);
type_expr *ast_package_type(parser *p, span loc, const module_type_expr *written);

/* tuple.c. The span of an expression or a pattern is left to the grammar. */
expression *ast_pair(parser *p, argument first, argument second);
expression *ast_add_component(parser *p, expression *tuple, argument component);
pattern *ast_ppair(parser *p, labelled_pattern first, labelled_pattern second);
pattern *ast_add_pcomponent(parser *p, pattern *tuple, labelled_pattern component);
pattern *ast_open_tuple(parser *p, span loc, pattern *tuple);
type_expr *ast_product(parser *p, type_expr *first);
type_expr *ast_add_factor(parser *p, span loc, type_expr *tuple, symbol *label, type_expr *factor);
type_expr *ast_label_first_factor(parser *p, span loc, arg_label label, type_expr *tuple);

/* abstract_type.c */
type_expr *ast_abstract_poly(parser *p, span loc, name_list types, const type_expr *body);

/* type_def.c */
type_def *ast_type_def(parser *p, type_def_kind kind);
type_def *ast_variant_def(parser *p, constructor_def_list constructors);
type_def *ast_record_def(parser *p, field_def_list fields);
type_def *ast_manifest(parser *p, type_def *def, type_expr *manifest, bool is_private);
type_def *ast_constrain(parser *p, type_def *def, span loc, type_expr *left, type_expr *right);
type_def *ast_name_type(span loc, type_param_list params, located_name name, type_def *def);
type_param ast_variance(parser *p, span first, span second);
constructor_def *ast_constructor_arguments(parser *p, type_expr_list args, field_def_list fields);
constructor_def *ast_constructor_def(parser *p, span loc, located_name name,
                                     constructor_def *arguments, type_expr *result,
                                     attribute *attributes);
constructor_def *ast_rebinding(parser *p, span loc, located_name name, longident *original,
                               attribute *attributes);
constructor_def *ast_quantified(parser *p, name_list variables, constructor_def *c);
constructor_def ast_after_bar(span bar, constructor_def *c);
field_def *ast_field_def(parser *p, span loc, bool is_mutable, located_name name, type_expr *type,
                         attribute *attributes);
field_def_list ast_close_field(field_def_list fields, span end, attribute *attributes);

/* module.c */
module_expr *ast_named_module(parser *p, longident *name);
module_expr *ast_struct(parser *p, span loc, item_list items);
module_expr *ast_functor(parser *p, span loc, functor_param param, module_expr *body);
module_expr *ast_module_apply(parser *p, span loc, module_expr *functor, module_expr *arg);
module_expr *ast_module_constraint(parser *p, span loc, module_expr *body, module_type_expr *type);
module_expr *ast_unpack(parser *p, span loc, expression *packed);
module_expr *ast_module_extension(parser *p, attribute *extension);
module_type_expr *ast_named_module_type(parser *p, module_type_expr_kind kind, longident *name);
module_type_expr *ast_sig(parser *p, span loc, item_list items);
module_type_expr *ast_functor_type(parser *p, span loc, functor_param param,
                                   module_type_expr *body);
module_type_expr *ast_short_functor_type(parser *p, module_type_expr *functor);
module_type_expr *ast_type_of(parser *p, span loc, module_expr *module);
module_type_expr *ast_module_type_extension(parser *p, attribute *extension);
with_constraint *ast_with_type(parser *p, span loc, type_param_list params, longident *name,
                               type_def *def, bool destructive);
with_constraint *ast_with_module(parser *p, span loc, longident *name, longident *module,
                                 bool destructive);
with_constraint *ast_with_modtype(parser *p, span loc, longident *name, module_type_expr *type,
                                  bool destructive);
module_type_expr *ast_add_with(parser *p, module_type_expr *with, const with_constraint *c);
module_type_expr *ast_with(span loc, module_type_expr *body, module_type_expr *with);

/* item.c */
item *ast_item(parser *p, item_kind kind, span loc);
item *ast_destructive(item *it);
item *ast_in_signature(parser *p, item *it);
item *ast_eval_item(parser *p, expression *e, attribute *attributes);
item *ast_val_item(parser *p, span loc, keyword_mark mark, located_name name, type_expr *type,
                   symbol_list primitives, attribute *after);
item *ast_typext_item(parser *p, span loc, keyword_mark mark, bool nonrec, type_extension_def def,
                      attribute *after);
item *ast_exception_item(parser *p, span loc, keyword_mark mark, constructor_def *c,
                         attribute *after);
item *ast_module_item(parser *p, span loc, keyword_mark mark, located_name name, module_expr *value,
                      module_type_expr *type, attribute *after);
item *ast_modtype_item(parser *p, span loc, keyword_mark mark, located_name name,
                       module_type_expr *type, attribute *after);
item *ast_open_item(parser *p, span loc, keyword_mark mark, module_expr *module, attribute *after);
item *ast_include_item(parser *p, span loc, keyword_mark mark, module_expr *module,
                       module_type_expr *type, attribute *after);
item *ast_attribute_item(parser *p, span loc, item_kind kind, attribute *a, attribute *after);
item *ast_directive(parser *p, span loc, located_name name, span string);
item_group ast_group(parser *p, item_kind kind, keyword_mark mark);
item *ast_group_item(parser *p, span loc, item_group group);
item_group ast_type_group(parser *p, keyword_mark mark, bool nonrec);
item_group ast_substitution_group(parser *p, keyword_mark mark, bool nonrec, span nonrec_loc);
item_group ast_add_type(parser *p, item_group group, span loc, attribute *before,
                        type_param_list params, located_name name, type_def *def, attribute *after);
item_group ast_add_module(parser *p, item_group group, span loc, attribute *before,
                          located_name name, module_expr *value, module_type_expr *type,
                          attribute *after);

/* class.c */
class_def *ast_class_head(parser *p, bool is_virtual, type_param_list params, located_name name);
item_group ast_add_class(parser *p, item_group group, span loc, attribute *before, class_def *head,
                         class_expr *value, class_type_expr *type, attribute *after);
class_expr *ast_named_class(parser *p, span loc, type_expr_list args, longident *name);
class_expr *ast_class_object(parser *p, span loc, object_body *object);
class_expr *ast_class_fun(parser *p, span loc, const expression *parameter, class_expr *body);
class_expr *ast_class_apply(parser *p, span loc, class_expr *applied, argument_list args);
class_expr *ast_class_let(parser *p, span loc, span bindings_loc, let_group group,
                          class_expr *body);
class_expr *ast_class_constraint(parser *p, span loc, class_expr *body, class_type_expr *type);
class_expr *ast_class_open(parser *p, span loc, longident *module, class_expr *body);
class_expr *ast_class_extension(parser *p, attribute *extension);
class_expr *ast_class_attributes(class_expr *c, attribute *a);
class_type_expr *ast_named_class_type(parser *p, span loc, type_expr_list args, longident *name);
class_type_expr *ast_class_signature(parser *p, span loc, type_expr *self, class_field_list fields);
class_type_expr *ast_class_arrow(parser *p, span loc, arg_label label, type_expr *from,
                                 class_type_expr *body);
class_type_expr *ast_class_type_open(parser *p, span loc, longident *module, class_type_expr *body);
class_type_expr *ast_class_type_extension(parser *p, attribute *extension);
class_type_expr *ast_class_type_attributes(class_type_expr *t, attribute *a);

/* object.c */
class_field *ast_class_field(parser *p, class_field field);
class_field *ast_field_content(class_field *field, type_expr *type, expression *value);
class_field *ast_annotated_method(parser *p, span loc, class_field *method, annotation type,
                                  expression *value);
class_field *ast_abstract_method(parser *p, span loc, class_field *method, name_list types,
                                 type_expr *type, expression *value);
class_field *ast_keyword_field(class_field_kind kind, bool overrides, attribute *before,
                               class_field *field);
class_field *ast_close_class_field(span loc, class_field *field, attribute *after);
class_field *ast_floating_field(parser *p, class_field_kind kind, attribute *a);
object_body *ast_object_body(parser *p, pattern *self, class_field_list fields);
expression *ast_object(parser *p, span loc, object_body *object);
expression *ast_object_as_atom(parser *p, expression *object);
expression *ast_new(parser *p, span loc, longident *name);
expression *ast_send(parser *p, span loc, expression *object, located_name method);
expression *ast_set_variable(parser *p, span loc, located_name name, expression *value);
assignment ast_assignment(parser *p, located_name name, expression *value);
expression *ast_copy(parser *p, span loc, assignment_list changes);
method_type *ast_method_type(parser *p, span loc, located_name name, type_expr *type,
                             attribute *attributes);
method_type_list ast_add_method_type(parser *p, method_type_list methods, method_type *method,
                                     attribute *after);
type_expr *ast_object_type(parser *p, span loc, method_type_list methods, bool open);

#endif
