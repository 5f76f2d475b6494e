/* The grammar of OCaml 5.4. Each action is a call to a constructor of src/syntax/build, which
 * refuses what an older version lacks.
 *
 * Lists are left-recursive, so that only nesting takes stack. Default reductions stay on: by the
 * time that an error shows, they have left a state that expects just the few tokens worth naming. */

%require "3.6"
%skeleton "./skeleton.m4"
%expect 0
%define api.prefix {ocaml_}
%define api.token.prefix {TOK_}
%define api.token.raw
%define api.value.type union
%locations

%code requires {
#include "syntax/build/build.h"
}

%code {
#include "diagnostics/version.h"
#include "syntax/parse/automaton_steps.h"

#define BUILDER p
#define NEEDS(feature, loc) require_feature(p->ctx, FEATURE_##feature, loc)
#define ATOM(e) ((e)->kind == Object ? ast_object_as_atom(p, e) : (e))
#define PLAIN(e) ((argument){NO_LABEL, e})
#define BARE(pat) ((labelled_pattern){NULL, pat})
#define FIELD(...) ast_class_field(p, (class_field){__VA_ARGS__})
}

%token EOF 0 "the end of the input"
%token IMPLEMENTATION INTERFACE FAULT
%token SOME_STRUCTURE SOME_SIGNATURE SOME_TYPE SOME_PARAMETER SOME_EXPRESSION SOME_ACTION
%token <located_name> LOWER "a lowercase name" UPPER "a capitalised name"
%token <located_name> LABEL "a label" OPTIONAL_LABEL "an optional label"
%token INT "an integer" FLOAT "a float" CHAR "a character" STRING "a string"
%token QUOTED_EXTENSION "{%" QUOTED_ITEM "{%%"
%token PREFIX_OP COMPARE_OP CONCAT_OP SUM_OP PRODUCT_OP POWER_OP HASH_OP DOT_OP LET_OP AND_OP

/* The keywords, from AND to WITH. */
%token AND "and" AS "as" ASSERT "assert" BEGIN "begin" CLASS "class" CONSTRAINT "constraint"
%token DO "do" DONE "done" DOWNTO "downto" EFFECT "effect" ELSE "else" END "end"
%token EXCEPTION "exception"
%token EXTERNAL "external" FALSE "false" FOR "for" FUN "fun" FUNCTION "function" FUNCTOR "functor"
%token IF "if" IN "in" INCLUDE "include" INHERIT "inherit" INITIALIZER "initializer" LAZY "lazy"
%token LET "let" MATCH "match" METHOD "method" MODULE "module" MUTABLE "mutable" NEW "new"
%token NONREC "nonrec" OBJECT "object" OF "of" OPEN "open" OR "or" PRIVATE "private" REC "rec"
%token SIG "sig" STRUCT "struct" THEN "then" TO "to" TRUE "true" TRY "try" TYPE "type" VAL "val"
%token VIRTUAL "virtual" WHEN "when" WHILE "while" WITH "with"

%token LPAREN "(" RPAREN ")" LBRACKET "[" RBRACKET "]" LBRACE "{" RBRACE "}"
%token LARRAY "[|" RARRAY "|]" LCOPY "{<" RCOPY ">}" AT_MOST "[<" AT_LEAST "[>"
%token ATTRIBUTE "[@" ITEM_ATTRIBUTE "[@@" FLOATING_ATTRIBUTE "[@@@"
%token EXTENSION "[%" ITEM_EXTENSION "[%%"
%token AMPERSAND "&" CONJUNCTION "&&" BACKQUOTE "`" QUOTE "'" STAR "*" COMMA "," ARROW "->"
%token DOT "." DOTS ".." COLON ":" CONS "::" ASSIGN ":=" COERCE ":>" SEMI ";" DOUBLE_SEMI ";;"
%token LESS "<" STORE "<-" EQUAL "=" BAR "|" DISJUNCTION "||" GREATER ">" BANG "!" UNDERSCORE "_"
%token PLUS "+" PLUS_DOT "+." PLUS_EQUAL "+=" MINUS "-" MINUS_DOT "-." PERCENT "%" HASH "#"
%token TILDE "~" QUESTION "?"

/* From loosest to tightest. A rule marked LONGEST gives way to whatever can continue it. */
%precedence LONGEST
%precedence ";"
%precedence "let" "exception" "with" "and"
%precedence "then"
%precedence "else"
%precedence "<-"
%right ":="
%precedence "as"
%left "|"
%precedence TUPLE
%left ","
%precedence "->"
%right "or" "||"
%right "&" "&&"
%left COMPARE_OP "=" "<" ">"
%right CONCAT_OP
%precedence "[@"
%right "::"
%left SUM_OP "+" "+." "+=" "-" "-."
%left PRODUCT_OP "*" "%"
%right POWER_OP
%precedence SIGN
%precedence APPLICATION
%precedence "#"
%left HASH_OP
%precedence PATH
%precedence "." DOT_OP
%precedence LOWER UPPER INT FLOAT CHAR STRING PREFIX_OP "!" "`" "(" "[" "[|" "{" "{<" "[%" "{%"
            "begin" "new" "object" "true" "false"

%type <bool> rec nonrec private mutable direction
%type <located_name> name value_name operator index_operator constructor_name special_constructor
%type <located_name> module_name tag type_variable attribute_word attribute_name
%type <name_list> quantifier lower_names type_variables tags attribute_words
%type <longident *> value_path constructor lower_path module_path applied_path type_path
%type <longident *> module_type_path
%type <constant> literal signed_literal
%type <symbol_list> primitives
%type <attribute *> attribute attributes some_attributes item_attributes floating_attribute
%type <attribute *> extension item_extension payload
%type <keyword_mark> mark
%type <arg_label> arrow_label

%type <expression *> action sequence expr atom enclosed record_fields parameter value_parameter
%type <expression *> fun_body function_body defined_body default let_op_bindings
%type <expression *> tuple
%type <expression_list> elements
%type <argument> labelled_argument labelled
%type <argument_list> arguments
%type <match_case> case
%type <case_list> cases
%type <field_value> record_field
%type <annotation> annotation optional_annotation package_annotation
%type <indexing *> index
%type <longident *> dot_operator
%type <definition> definition let_op_definition
%type <let_group> let_bindings

%type <pattern *> pattern simple_pattern compound_pattern enclosed_pattern field_patterns
%type <pattern *> label_pattern typed_pattern pattern_tuple effect_operand
%type <labelled_pattern> labelled_pattern
%type <pattern_list> pattern_elements
%type <field_pattern> field_pattern

%type <type_expr *> type alias_type arrow_type tuple_type atomic_type poly_type field_type
%type <type_expr *> value_type optional_type package_type parameter_variable
%type <type_expr *> factors enclosed_type
%type <type_expr_list> type_list conjuncts constructor_types
%type <row_expr *> row row_fields several_row_fields
%type <row_field_expr *> row_field tag_field
%type <type_param> type_parameter variance
%type <type_param_list> type_parameters type_parameter_list
%type <type_def *> type_definition type_equation type_body substitution_body representation shape
%type <type_def *> with_type_body
%type <constructor_def *> constructor_def constructor_arguments extension_constructor
%type <constructor_def_list> constructor_defs extension_constructors
%type <field_def *> field_def
%type <field_def_list> field_defs closed_field_defs record_def

%type <module_expr *> module_expr enclosed_module module_body functor_body
%type <module_type_expr *> module_type module_declaration functor_type_body with_constraints
%type <with_constraint *> with_constraint
%type <functor_param> functor_parameter
%type <item *> structure_item signature_item shared_item evaluation directive
%type <item_group> type_definitions type_substitutions recursive_modules recursive_declarations
%type <item_group> classes class_declarations class_types
%type <item_list> structure structure_start structure_rest signature

%type <class_def *> class_head
%type <class_expr *> class_body class_expr class_atom class_function
%type <class_type_expr *> class_type class_signature
%type <object_body *> object_body
%type <class_field *> member shared_member member_type variable variable_name virtual_variable
%type <class_field *> method method_name virtual_method
%type <class_field_list> members member_types
%type <method_type *> method_type
%type <method_type_list> method_types
%type <assignment> copied_field
%type <assignment_list> copied_fields
%type <type_param_list> class_parameters
%type <type_expr_list> class_arguments
%type <type_expr *> self_type object_type
%type <pattern *> self
%type <bool> virtual override

%%

/* ---- Files. Their items go to the caller one by one, and stay on no stack. ---- */

file: IMPLEMENTATION top_start | IMPLEMENTATION top_rest | INTERFACE top_signature | fragment;

/* What follows the brace of an action is not OCaml, and must not be scanned. */
fragment:
  SOME_STRUCTURE structure      { p->fragment.items = $2; }
| SOME_SIGNATURE signature      { p->fragment.items = $2; }
| SOME_TYPE type                { p->fragment.type = $2; }
| SOME_PARAMETER UPPER ":" module_type { p->fragment.parameter = (functor_param){$2, $4}; }
| SOME_EXPRESSION expr          { p->fragment.expression = $2; }
| SOME_ACTION action "}"        { p->fragment.expression = $2; YYACCEPT; }
| SOME_ACTION "}"               { p->fragment.expression = ast_constant_constructor(p, @$, "()"); YYACCEPT; }
;

action:
  sequence
| sequence annotation           { $$ = ast_annotated(p, @$, $1, $2); }
| operator                      { $$ = ast_var(p, ast_path(p, @$, NULL, $1)); }
;

/* An expression may only stand at the start or after `;;`. */
top_start:
  %empty
| top_start ";;"                { deliver_phrase_end(p, @2); }
| top_rest ";;"                 { deliver_phrase_end(p, @2); }
;

top_rest:
  top_start evaluation          { deliver_item(p, @2, $2); }
| top_start structure_item      { deliver_item(p, @2, $2); }
| top_rest structure_item       { deliver_item(p, @2, $2); }
| top_start directive           { deliver_item(p, @2, $2); }
| top_rest directive            { deliver_item(p, @2, $2); }
;

top_signature:
  %empty
| top_signature ";;"            { deliver_phrase_end(p, @2); }
| top_signature signature_item  { deliver_item(p, @2, $2); }
;

directive:
  "#" name                      { $$ = ast_directive(p, @$, $2, NO_SPAN); }
| "#" name STRING               { $$ = ast_directive(p, @$, $2, @3); }
| "#" name directive_argument   { $$ = ast_directive(p, @$, $2, NO_SPAN); }
;

directive_argument: INT | "true" | "false" | value_path {} | module_path {};

/* ---- Structures and signatures ---- */

structure: structure_start | structure_rest;

structure_start:
  %empty                          { EMPTY($$); }
| structure_start ";;"
| structure_rest ";;"
;

structure_rest:
  structure_start evaluation      { EXTEND($$, $1, $2); }
| structure_start structure_item  { EXTEND($$, $1, $2); }
| structure_rest structure_item   { EXTEND($$, $1, $2); }
;

signature:
  %empty                          { EMPTY($$); }
| signature ";;"
| signature signature_item        { EXTEND($$, $1, $2); }
;

evaluation: sequence item_attributes { $$ = ast_eval_item(p, $1, $2); };

structure_item:
  shared_item
| let_bindings                    { $$ = ast_let_item(p, @$, $1); }
| recursive_modules               { $$ = ast_group_item(p, @$, $1); }
| classes                         { $$ = ast_group_item(p, @$, $1); }
| "module" mark module_name module_body item_attributes
    { $$ = ast_module_item(p, @$, $2, $3, $4, NULL, $5); }
| "open" override mark module_expr item_attributes
    { $$ = ast_open_item(p, @$, $3, $4, $5); }
| "include" mark module_expr item_attributes
    { $$ = ast_include_item(p, @$, $2, $3, NULL, $4); }
;

signature_item:
  shared_item                     { $$ = ast_in_signature(p, $1); }
| type_substitutions              { $$ = ast_destructive(ast_group_item(p, @$, $1)); }
| recursive_declarations          { $$ = ast_group_item(p, @$, $1); }
| class_declarations              { $$ = ast_group_item(p, @$, $1); }
| "module" mark module_name module_declaration item_attributes
    { $$ = ast_module_item(p, @$, $2, $3, NULL, $4, $5); }
| "module" mark module_name "=" module_path item_attributes
    { $$ = ast_module_item(p, @$, $2, $3, NULL, ast_named_module_type(p, MTalias, $5), $6); }
| "module" mark UPPER ":=" applied_path item_attributes
    { $$ = ast_destructive(ast_module_item(p, @$, $2, $3, NULL, ast_named_module_type(p, MTalias, $5), $6)); }
| "module" "type" mark name ":=" module_type item_attributes
    { $$ = ast_destructive(ast_modtype_item(p, @$, $3, $4, $6, $7)); }
| "open" override mark applied_path item_attributes
    { $$ = ast_open_item(p, @$, $3, ast_named_module(p, $4), $5); }
| "include" mark module_type item_attributes
    { $$ = ast_include_item(p, @$, $2, NULL, $3, $4); }
;

shared_item:
  type_definitions                { $$ = ast_group_item(p, @$, $1); }
| class_types                     { $$ = ast_group_item(p, @$, $1); }
| floating_attribute              { $$ = ast_attribute_item(p, @$, Iattribute, $1, NULL); }
| item_extension item_attributes  { $$ = ast_attribute_item(p, @$, Iextension, $1, $2); }
| "val" mark value_name ":" value_type item_attributes
    { $$ = ast_val_item(p, @$, $2, $3, $5, (symbol_list){0}, $6); }
| "external" mark value_name ":" value_type "=" primitives item_attributes
    { $$ = ast_val_item(p, @$, $2, $3, $5, $7, $8); }
| "type" mark nonrec type_parameters type_path "+=" private extension_constructors item_attributes
    { $$ = ast_typext_item(p, @$, $2, $3, (type_extension_def){$5, $4, $7, $8}, $9); }
| "exception" mark extension_constructor item_attributes
    { $$ = ast_exception_item(p, @$, $2, $3, $4); }
| "module" "type" mark name item_attributes
    { $$ = ast_modtype_item(p, @$, $3, $4, NULL, $5); }
| "module" "type" mark name "=" module_type item_attributes
    { $$ = ast_modtype_item(p, @$, $3, $4, $6, $7); }
;

value_type:
  type
| quantifier type                 { $$ = ast_poly(p, @$, $1, $2); }
;

quantifier: type_variables "."    { NEEDS(EXPLICIT_QUANTIFIERS, @$); $$ = $1; };

primitives:
  STRING                          { START($$, ast_primitive(p, @1)); }
| primitives STRING               { EXTEND($$, $1, ast_primitive(p, @2)); }
;

override:
  %empty                          { $$ = false; }
| "!"                             { $$ = true; }
;

/* ---- Modules ---- */

recursive_modules:
  "module" mark "rec" module_name module_body item_attributes
    { $$ = ast_add_module(p, ast_group(p, Irecmodule, $2), @$, $2.attributes, $4, $5, NULL, $6); }
| recursive_modules "and" attributes module_name module_body item_attributes
    { $$ = ast_add_module(p, $1, span_join(@2, @6), $3, $4, $5, NULL, $6); }
;

recursive_declarations:
  "module" mark "rec" module_name ":" module_type item_attributes
    { $$ = ast_add_module(p, ast_group(p, Irecmodule, $2), @$, $2.attributes, $4, NULL, $6, $7); }
| recursive_declarations "and" attributes module_name ":" module_type item_attributes
    { $$ = ast_add_module(p, $1, span_join(@2, @7), $3, $4, NULL, $6, $7); }
;

module_body:
  "=" module_expr                      { $$ = $2; }
| ":" module_type "=" module_expr      { $$ = ast_module_constraint(p, @$, $4, $2); }
| functor_parameter module_body        { $$ = ast_functor(p, @$, $1, $2); }
;

module_declaration:
  ":" module_type                      { $$ = $2; }
| functor_parameter module_declaration { $$ = ast_functor_type(p, @$, $1, $2); }
;

functor_parameter:
  "(" ")"                              { $$ = (functor_param){{NULL, @$}, NULL}; }
| "(" module_name ":" module_type ")"  { $$ = (functor_param){$2, $4}; }
;

module_expr:
  module_path                          { $$ = ast_named_module(p, $1); }
| enclosed_module
| "struct" attributes structure "end"  { $$ = ast_module_attributes(ast_struct(p, @$, $3), $2); }
| "functor" attributes functor_body    { $$ = ast_module_attributes($3, $2); }
| module_expr enclosed_module          { $$ = ast_module_apply(p, @$, $1, $2); }
| module_expr "(" ")"                  { $$ = ast_module_apply(p, @$, $1, NULL); }
| module_expr attribute                { $$ = ast_module_attributes($1, $2); }
| extension                            { $$ = ast_module_extension(p, $1); }
;

functor_body:
  functor_parameter "->" module_expr   { $$ = ast_functor(p, @$, $1, $3); }
| functor_parameter functor_body       { $$ = ast_functor(p, @$, $1, $2); }
;

enclosed_module:
  "(" module_expr ")"                  { $$ = $2; }
| "(" module_expr ":" module_type ")"  { $$ = ast_module_constraint(p, @$, $2, $4); }
| "(" "val" attributes expr ")"        { $$ = ast_module_attributes(ast_unpack(p, @$, $4), $3); }
| "(" "val" attributes expr package_annotation ")"
    { $$ = ast_module_attributes(ast_unpack(p, @$, ast_annotated(p, span_join(@4, @5), $4, $5)), $3); }
;

package_annotation:
  ":" package_type                     { $$ = (annotation){$2, NULL}; }
| ":" package_type ":>" package_type   { $$ = (annotation){$2, $4}; }
| ":>" package_type                    { $$ = (annotation){NULL, $2}; }
;

module_type:
  module_type_path                     { $$ = ast_named_module_type(p, MTident, $1); }
| "(" module_type ")"                  { $$ = $2; }
| "sig" attributes signature "end"     { $$ = ast_module_type_attributes(ast_sig(p, @$, $3), $2); }
| "functor" attributes functor_type_body { $$ = ast_module_type_attributes($3, $2); }
| functor_type_body                    { $$ = ast_short_functor_type(p, $1); }
| module_type "->" module_type %prec LONGEST
    { $$ = ast_functor_type(p, @$, (functor_param){{NULL, NO_SPAN}, $1}, $3); }
| module_type "with" with_constraints %prec LONGEST { $$ = ast_with(@$, $1, $3); }
| "module" "type" "of" attributes module_expr %prec LONGEST
    { $$ = ast_module_type_attributes(ast_type_of(p, @$, $5), $4); }
| module_type attribute                { $$ = ast_module_type_attributes($1, $2); }
| extension                            { $$ = ast_module_type_extension(p, $1); }
;

functor_type_body:
  functor_parameter "->" module_type %prec LONGEST { $$ = ast_functor_type(p, @$, $1, $3); }
| functor_parameter functor_type_body              { $$ = ast_functor_type(p, @$, $1, $2); }
;

with_constraints:
  with_constraint                        { $$ = ast_add_with(p, NULL, $1); }
| with_constraints "and" with_constraint { $$ = ast_add_with(p, $1, $3); }
;

with_constraint:
  "type" type_parameters lower_path with_type_body { $$ = ast_with_type(p, @$, $2, $3, $4, false); }
| "type" type_parameters lower_path ":=" alias_type
    { $$ = ast_with_type(p, @$, $2, $3, ast_manifest(p, NULL, $5, false), true); }
| "module" module_path "=" applied_path            { $$ = ast_with_module(p, @$, $2, $4, false); }
| "module" module_path ":=" applied_path           { $$ = ast_with_module(p, @$, $2, $4, true); }
| "module" "type" module_type_path "=" module_type  { $$ = ast_with_modtype(p, @$, $3, $5, false); }
| "module" "type" module_type_path ":=" module_type { $$ = ast_with_modtype(p, @$, $3, $5, true); }
;

with_type_body:
  "=" private alias_type                           { $$ = ast_manifest(p, NULL, $3, $2); }
| with_type_body "constraint" type "=" type %prec LONGEST
    { $$ = ast_constrain(p, $1, span_join(@3, @5), $3, $5); }
;

/* ---- Expressions ---- */

sequence:
  expr %prec LONGEST
| expr ";"
| expr ";" sequence                    { $$ = ast_sequence(p, @$, $1, $3); }
| expr ";" "%" attribute_name sequence
    { $$ = ast_marked(p, ast_mark(p, $4, NULL), ast_sequence(p, @$, $1, $5)); }
;

expr:
  atom %prec LONGEST
| atom arguments                       { $$ = ast_app(p, @$, ATOM($1), $2); }
| constructor atom %prec LONGEST       { $$ = ast_construct(p, @$, $1, ATOM($2)); }
| tag atom %prec LONGEST               { $$ = ast_variant(p, @$, $1, ATOM($2)); }
| tuple %prec TUPLE                    { $$ = $1; $$->loc = @$; }
| let_bindings "in" sequence           { $$ = ast_let(p, @$, $1, $3); }
| let_op_bindings "in" sequence        { $$ = ast_let_op(@$, $1, $3); }
| "let" "module" mark module_name module_body "in" sequence
    { $$ = ast_marked(p, $3, ast_let_module(p, @$, $4, $5, $7)); }
| "let" "exception" mark constructor_def "in" sequence
    { $$ = ast_marked(p, $3, ast_let_exception(p, @$, $4, $6)); }
| "let" "open" override mark module_expr "in" sequence
    { $$ = ast_marked(p, $4, ast_let_open(p, @$, $5, $7)); }
| "fun" mark parameter fun_body        { $$ = ast_marked(p, $2, ast_fun(@$, $3, $4)); }
| "function" mark cases %prec LONGEST  { $$ = ast_marked(p, $2, ast_match(p, @$, Function, NULL, $3)); }
| "match" mark sequence "with" cases   { $$ = ast_marked(p, $2, ast_match(p, @$, Match, $3, $5)); }
| "try" mark sequence "with" cases     { $$ = ast_marked(p, $2, ast_match(p, @$, Try, $3, $5)); }
| "if" mark sequence "then" expr       { $$ = ast_marked(p, $2, ast_if(p, @$, $3, $5, NULL)); }
| "if" mark sequence "then" expr "else" expr { $$ = ast_marked(p, $2, ast_if(p, @$, $3, $5, $7)); }
| "while" mark sequence "do" sequence "done" { $$ = ast_marked(p, $2, ast_while(p, @$, $3, $5)); }
| "for" mark pattern "=" sequence direction sequence "do" sequence "done"
    { $$ = ast_marked(p, $2, ast_for(p, @$, $3, $5, $6, $7, $9)); }
| "assert" mark atom %prec LONGEST     { $$ = ast_marked(p, $2, ast_operand(p, @$, Assert, ATOM($3))); }
| "lazy" mark atom %prec LONGEST       { $$ = ast_marked(p, $2, ast_operand(p, @$, Lazy, ATOM($3))); }
| LOWER "<-" expr                      { $$ = ast_set_variable(p, @$, $1, $3); }
| atom "." lower_path "<-" expr        { $$ = ast_field(p, @$, ATOM($1), $3, $5); }
| atom index "<-" expr                 { $$ = ast_index(p, @$, ATOM($1), $2, $4); }
| expr "::" expr                       { $$ = ast_cons(p, @$, $1, @2, $3); }
| expr ":=" expr                       { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "or" expr                       { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "||" expr                       { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "&" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "&&" expr                       { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr COMPARE_OP expr                 { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "=" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "<" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr ">" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr CONCAT_OP expr                  { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr SUM_OP expr                     { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "+" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "+." expr                       { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "+=" expr                       { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "-" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "-." expr                       { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr PRODUCT_OP expr                 { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "*" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr "%" expr                        { $$ = ast_infix(p, @$, $1, @2, $3); }
| expr POWER_OP expr                   { $$ = ast_infix(p, @$, $1, @2, $3); }
| sign expr %prec SIGN                 { $$ = ast_signed(p, @$, @1, $2); }
| expr attribute                       { $$ = ast_expression_attribute($1, $2); }
;

sign: "-" | "-." | "+" | "+.";

direction:
  "to"                                 { $$ = false; }
| "downto"                             { $$ = true; }
;

tuple:
  expr "," expr                        { $$ = ast_pair(p, PLAIN($1), PLAIN($3)); }
| expr "," labelled                    { $$ = ast_pair(p, PLAIN($1), $3); }
| labelled "," expr                    { $$ = ast_pair(p, $1, PLAIN($3)); }
| labelled "," labelled                { $$ = ast_pair(p, $1, $3); }
| tuple "," expr                       { $$ = ast_add_component(p, $1, PLAIN($3)); }
| tuple "," labelled                   { $$ = ast_add_component(p, $1, $3); }
;

labelled:
  LABEL atom %prec LONGEST             { $$ = (argument){ast_label(p, $1, false), ATOM($2)}; }
| "~" LOWER                            { $$ = ast_punned_argument(p, $2, false); }
| "~" "(" LOWER annotation ")"         { $$ = ast_annotated_pun(p, span_join(@2, @5), $3, $4); }
;

/* value_path is spelt out, which spares the commonest token two reductions. */
atom:
  LOWER                                { $$ = ast_var(p, ast_path(p, @$, NULL, $1)); }
| "(" operator ")"                     { $$ = ast_var(p, ast_path(p, @$, NULL, (located_name){$2.name, @$})); }
| module_path "." value_name           { $$ = ast_var(p, ast_path(p, @$, $1, $3)); }
| literal                              { $$ = ast_const(p, @$, $1); }
| constructor %prec APPLICATION        { $$ = ast_construct(p, @$, $1, NULL); }
| tag %prec APPLICATION                { $$ = ast_variant(p, @$, $1, NULL); }
| enclosed
| "(" sequence ")"                     { $$ = ast_parenthesised(@$, $2); }
| "(" sequence annotation ")"          { $$ = ast_annotated(p, @$, $2, $3); }
| "(" "module" mark module_expr ")"    { $$ = ast_marked(p, $3, ast_pack(p, @$, $4, NULL)); }
| "begin" mark sequence "end"          { $$ = ast_marked(p, $2, ast_parenthesised(@$, $3)); }
| "begin" mark "end"                   { $$ = ast_marked(p, $2, ast_constant_constructor(p, @$, "()")); }
| PREFIX_OP atom                       { $$ = ast_prefix(p, @$, @1, ATOM($2)); }
| "!" atom                             { $$ = ast_prefix(p, @$, @1, ATOM($2)); }
| atom "." lower_path                  { $$ = ast_field(p, @$, ATOM($1), $3, NULL); }
| atom index                           { $$ = ast_index(p, @$, ATOM($1), $2, NULL); }
| atom HASH_OP atom                    { $$ = ast_infix(p, @$, ATOM($1), @2, ATOM($3)); }
| module_path "." enclosed             { $$ = ast_local_open(p, @$, $1, $3); }
| module_path "." "(" sequence ")"     { $$ = ast_local_open(p, @$, $1, $4); }
| module_path "." "(" ")"
    { $$ = ast_local_open(p, @$, $1, ast_constant_constructor(p, span_join(@3, @4), "()")); }
| module_path "." "[" "]"
    { $$ = ast_local_open(p, @$, $1, ast_constant_constructor(p, span_join(@3, @4), "[]")); }
| atom "#" LOWER                       { $$ = ast_send(p, @$, ATOM($1), $3); }
| "object" mark object_body "end"      { $$ = ast_marked(p, $2, ast_object(p, @$, $3)); }
| "new" mark lower_path                { $$ = ast_marked(p, $2, ast_new(p, @$, $3)); }
| extension                            { $$ = ast_extension(p, $1); }
;

/* What may follow `M.` as it is. */
enclosed:
  "[" elements semi "]"                { $$ = ast_list(p, @$, $2); }
| "[|" elements semi "|]"              { $$ = ast_items(p, @$, Array, $2); }
| "[|" "|]"                            { $$ = ast_items(p, @$, Array, (expression_list){0}); }
| "{" record_fields semi "}"           { $$ = ast_record(@$, NULL, $2); }
| "{" atom "with" record_fields semi "}" { $$ = ast_record(@$, ATOM($2), $4); }
| "(" "module" mark module_expr ":" package_type ")" { $$ = ast_marked(p, $3, ast_pack(p, @$, $4, $6)); }
| "{<" ">}"                            { $$ = ast_copy(p, @$, (assignment_list){0}); }
| "{<" copied_fields semi ">}"         { $$ = ast_copy(p, @$, $2); }
;

semi: %empty | ";";

elements:
  expr                                 { START($$, $1); }
| elements ";" expr                    { EXTEND($$, $1, $3); }
;

record_fields:
  record_field                         { $$ = ast_add_field(p, NULL, $1); }
| record_fields ";" record_field       { $$ = ast_add_field(p, $1, $3); }
;

record_field:
  lower_path optional_annotation          { $$ = ast_field_value(p, @$, $1, $2, NULL); }
| lower_path optional_annotation "=" expr { $$ = ast_field_value(p, @$, $1, $2, $4); }
;

index:
  "." "(" sequence ")"                 { $$ = ast_builtin_index(p, '(', $3); }
| "." "[" sequence "]"                 { $$ = ast_builtin_index(p, '[', $3); }
| "." "{" sequence "}"                 { $$ = ast_builtin_index(p, '{', $3); }
| dot_operator "(" elements semi ")"   { $$ = ast_user_index(p, $1, '(', $3); }
| dot_operator "[" elements semi "]"   { $$ = ast_user_index(p, $1, '[', $3); }
| dot_operator "{" elements semi "}"   { $$ = ast_user_index(p, $1, '{', $3); }
;

dot_operator:
  DOT_OP                               { $$ = ast_path(p, @$, NULL, ast_spelling(p, @1)); }
| "." module_path DOT_OP               { $$ = ast_path(p, @$, $2, ast_spelling(p, @3)); }
;

annotation:
  ":" type                             { $$ = (annotation){$2, NULL}; }
| ":" type ":>" type                   { $$ = (annotation){$2, $4}; }
| ":>" type                            { $$ = (annotation){NULL, $2}; }
;

optional_annotation:
  %empty                               { $$ = (annotation){NULL, NULL}; }
| annotation
;

arguments:
  atom %prec LONGEST                   { START($$, ((argument){NO_LABEL, ATOM($1)})); }
| labelled_argument                    { START($$, $1); }
| arguments atom %prec LONGEST         { EXTEND($$, $1, ((argument){NO_LABEL, ATOM($2)})); }
| arguments labelled_argument          { EXTEND($$, $1, $2); }
;

labelled_argument:
  labelled
| OPTIONAL_LABEL atom %prec LONGEST    { $$ = (argument){ast_label(p, $1, true), ATOM($2)}; }
| "?" LOWER                            { $$ = ast_punned_argument(p, $2, true); }
;

cases:
  case                                 { START($$, $1); }
| "|" case                             { START($$, $2); }
| cases "|" case                       { EXTEND($$, $1, $3); }
;

case:
  pattern "->" sequence                 { $$ = (match_case){$1, NULL, $3}; }
| pattern "when" sequence "->" sequence { $$ = (match_case){$1, $3, $5}; }
| pattern "->" "."                      { $$ = (match_case){$1, NULL, ast_expression(p, Unreachable, @3)}; }
;

/* ---- Functions and bindings. A parameter is a Fun or a Newtype that still lacks its body. ---- */

parameter:
  value_parameter
| "(" "type" lower_names ")"           { $$ = ast_type_parameters(p, $3); }
;

value_parameter:
  simple_pattern                       { $$ = ast_parameter(p, NO_LABEL, $1, NULL); }
| LABEL simple_pattern                 { $$ = ast_parameter(p, ast_label(p, $1, false), $2, NULL); }
| "~" LOWER                            { $$ = ast_punned_parameter(p, ast_pvar(p, $2), false, NULL); }
| "~" "(" label_pattern ")"            { $$ = ast_punned_parameter(p, $3, false, NULL); }
| "?" LOWER                            { $$ = ast_punned_parameter(p, ast_pvar(p, $2), true, NULL); }
| "?" "(" label_pattern default ")"    { $$ = ast_punned_parameter(p, $3, true, $4); }
| OPTIONAL_LABEL LOWER                 { $$ = ast_parameter(p, ast_label(p, $1, true), ast_pvar(p, $2), NULL); }
| OPTIONAL_LABEL "_"                   { $$ = ast_parameter(p, ast_label(p, $1, true), ast_pattern(p, Pany, @2), NULL); }
| OPTIONAL_LABEL "(" typed_pattern default ")" { $$ = ast_parameter(p, ast_label(p, $1, true), $3, $4); }
;

label_pattern:
  LOWER                                { $$ = ast_pvar(p, $1); }
| LOWER ":" type                       { $$ = ast_pconstraint(p, @$, ast_pvar(p, $1), $3); }
;

default:
  %empty                               { $$ = NULL; }
| "=" sequence                         { $$ = $2; }
;

fun_body:
  "->" sequence                        { $$ = ast_body(p, $2); }
| ":" atomic_type "->" sequence        { $$ = ast_result_constraint(p, @$, ast_body(p, $4), $2); }
| parameter fun_body                   { $$ = ast_continued(ast_curried(@$, $1, $2)); }
;

function_body: parameter defined_body  { $$ = ast_curried(@$, $1, $2); };

defined_body:
  function_body                        { $$ = ast_continued($1); }
| "=" sequence                         { $$ = ast_body(p, $2); }
| annotation "=" sequence              { $$ = ast_annotated(p, @$, ast_body(p, $3), $1); }
;

let_bindings:
  "let" mark rec definition item_attributes
    { $$ = ast_add_binding(p, ast_let_group(p, $2, $3), @$, $2.attributes, $4, $5); }
| let_bindings "and" attributes definition item_attributes
    { $$ = ast_add_binding(p, $1, span_join(@2, @5), $3, $4, $5); }
;

rec:
  %empty                               { $$ = false; }
| "rec"                                { $$ = true; }
;

definition:
  pattern "=" sequence                 { $$ = (definition){$1, $3}; }
| value_name function_body             { $$ = (definition){ast_pvar(p, $1), $2}; }
| value_name %prec LONGEST             { $$ = (definition){ast_pvar(p, $1), NULL}; }
| value_name annotation "=" sequence   { $$ = ast_annotated_definition(p, @$, $1, $2, @2, $4); }
| value_name ":" type_variables "." type "=" sequence
    { $$ = ast_typed_definition(p, span_join(@1, @5), ast_pvar(p, $1), ast_poly(p, span_join(@3, @5), $3, $5), $7); }
| value_name ":" "type" lower_names "." type "=" sequence
    { $$ = ast_abstract_definition(p, @$, $1, $4, $6, @6, $8); }
| compound_pattern ":" type "=" sequence { $$ = ast_typed_definition(p, span_join(@1, @3), $1, $3, $5); }
;

let_op_bindings:
  LET_OP let_op_definition                 { $$ = ast_add_binding_op(p, NULL, @$, @1, $2); }
| let_op_bindings AND_OP let_op_definition { $$ = ast_add_binding_op(p, $1, span_join(@2, @3), @2, $3); }
;

let_op_definition:
  pattern "=" sequence                 { $$ = (definition){$1, $3}; }
| value_name function_body             { $$ = (definition){ast_pvar(p, $1), $2}; }
| value_name                           { $$ = (definition){ast_pvar(p, $1), NULL}; }
| simple_pattern ":" type "=" sequence { $$ = ast_typed_definition(p, span_join(@1, @3), $1, $3, $5); }
;

/* ---- Patterns ---- */

pattern:
  simple_pattern
| constructor pattern %prec APPLICATION { $$ = ast_pconstruct(p, @$, $1, $2); }
| constructor "(" "type" lower_names ")" simple_pattern
    { $$ = ast_existentials(p, ast_pconstruct(p, @$, $1, $6), $4); }
| tag pattern %prec APPLICATION        { $$ = ast_pvariant(p, @$, $1, $2); }
| pattern_tuple %prec TUPLE            { $$ = $1; $$->loc = @$; }
| pattern_tuple "," ".."               { $$ = ast_open_tuple(p, @$, $1); }
| pattern "," ".."                     { $$ = ast_open_tuple(p, @$, ast_add_pcomponent(p, NULL, BARE($1))); }
| labelled_pattern "," ".."            { $$ = ast_open_tuple(p, @$, ast_add_pcomponent(p, NULL, $1)); }
| "effect" effect_operand "," simple_pattern { $$ = ast_peffect(p, @$, $2, $4); }
| pattern "::" pattern                 { $$ = ast_pcons(p, @$, $1, @2, $3); }
| pattern "|" pattern                  { $$ = ast_por(p, @$, $1, $3); }
| pattern "as" value_name              { $$ = ast_palias(p, @$, $1, $3); }
| "lazy" mark simple_pattern           { $$ = ast_pmarked(p, $2, ast_poperand(p, @$, Plazy, $3)); }
| "exception" mark pattern %prec APPLICATION
    { $$ = ast_pmarked(p, $2, ast_poperand(p, @$, Pexception, $3)); }
| pattern attribute                    { $$ = ast_pattern_attribute($1, $2); }
;

pattern_tuple:
  pattern "," pattern                  { $$ = ast_ppair(p, BARE($1), BARE($3)); }
| pattern "," labelled_pattern         { $$ = ast_ppair(p, BARE($1), $3); }
| labelled_pattern "," pattern         { $$ = ast_ppair(p, $1, BARE($3)); }
| labelled_pattern "," labelled_pattern { $$ = ast_ppair(p, $1, $3); }
| pattern_tuple "," pattern            { $$ = ast_add_pcomponent(p, $1, BARE($3)); }
| pattern_tuple "," labelled_pattern   { $$ = ast_add_pcomponent(p, $1, $3); }
;

labelled_pattern:
  LABEL simple_pattern                 { $$ = (labelled_pattern){ast_label(p, $1, false).name, $2}; }
| "~" LOWER                            { $$ = (labelled_pattern){$2.name, ast_pvar(p, $2)}; }
| "~" "(" LOWER ":" type ")"
    { $$ = (labelled_pattern){$3.name, ast_pconstraint(p, span_join(@2, @6), ast_pvar(p, $3), $5)}; }
;

effect_operand:
  simple_pattern
| constructor pattern %prec APPLICATION { $$ = ast_pconstruct(p, @$, $1, $2); }
| constructor "(" "type" lower_names ")" simple_pattern
    { $$ = ast_existentials(p, ast_pconstruct(p, @$, $1, $6), $4); }
| tag pattern %prec APPLICATION        { $$ = ast_pvariant(p, @$, $1, $2); }
| "lazy" mark simple_pattern           { $$ = ast_pmarked(p, $2, ast_poperand(p, @$, Plazy, $3)); }
;

simple_pattern:
  value_name                           { $$ = ast_pvar(p, $1); }
| compound_pattern
;

compound_pattern:
  "_"                                  { $$ = ast_pattern(p, Pany, @$); }
| signed_literal                       { $$ = ast_pconst(p, @$, $1); }
| signed_literal ".." signed_literal   { $$ = ast_prange(p, @$, $1, $3); }
| constructor                          { $$ = ast_pconstruct(p, @$, $1, NULL); }
| tag                                  { $$ = ast_pvariant(p, @$, $1, NULL); }
| "#" type_path                        { $$ = ast_ptype(p, @$, $2); }
| enclosed_pattern
| "(" typed_pattern ")"                { $$ = ast_pparenthesised(@$, $2); }
| "(" "module" mark module_name ")"    { $$ = ast_pmarked(p, $3, ast_punpack(p, @$, $4, NULL)); }
| "(" "module" mark module_name ":" package_type ")"
    { $$ = ast_pmarked(p, $3, ast_punpack(p, @$, $4, $6)); }
| module_path "." enclosed_pattern     { $$ = ast_popen(p, @$, $1, $3); }
| module_path "." "(" pattern ")"      { $$ = ast_popen(p, @$, $1, $4); }
| module_path "." "(" ")"              { $$ = ast_popen_constant(p, @$, $1, span_join(@3, @4), "()"); }
| module_path "." "[" "]"              { $$ = ast_popen_constant(p, @$, $1, span_join(@3, @4), "[]"); }
| extension                            { $$ = ast_pextension(p, $1); }
;

typed_pattern:
  pattern
| pattern ":" type                     { $$ = ast_pconstraint(p, @$, $1, $3); }
;

enclosed_pattern:
  "[" pattern_elements semi "]"        { $$ = ast_plist(p, @$, $2); }
| "[|" pattern_elements semi "|]"      { $$ = ast_pitems(p, @$, Parray, $2); }
| "[|" "|]"                            { $$ = ast_pitems(p, @$, Parray, (pattern_list){0}); }
| "{" field_patterns semi "}"          { $$ = ast_precord(@$, $2, false); }
| "{" field_patterns ";" "_" semi "}"  { $$ = ast_precord(@$, $2, true); }
;

pattern_elements:
  pattern                              { START($$, $1); }
| pattern_elements ";" pattern         { EXTEND($$, $1, $3); }
;

field_patterns:
  field_pattern                        { $$ = ast_add_field_pattern(p, NULL, $1); }
| field_patterns ";" field_pattern     { $$ = ast_add_field_pattern(p, $1, $3); }
;

field_pattern:
  lower_path optional_type             { $$ = ast_field_pattern(p, @$, $1, $2, NULL); }
| lower_path optional_type "=" pattern { $$ = ast_field_pattern(p, @$, $1, $2, $4); }
;

optional_type:
  %empty                               { $$ = NULL; }
| ":" type                             { $$ = $2; }
;

/* ---- Types ---- */

type:
  alias_type
| type attribute                       { $$ = ast_type_attribute($1, $2); }
;

alias_type:
  arrow_type
| alias_type "as" type_variable        { $$ = ast_alias_type(p, @$, $1, $3); }
;

arrow_type:
  tuple_type %prec LONGEST
| tuple_type "->" arrow_type             { $$ = ast_arrow(p, @$, NO_LABEL, $1, $3); }
| arrow_label atomic_type "->" arrow_type { $$ = ast_arrow(p, @$, $1, $2, $4); }
| arrow_label factors "->" arrow_type    { $$ = ast_arrow(p, @$, $1, $2, $4); }
| arrow_label factors %prec LONGEST      { $$ = ast_label_first_factor(p, @$, $1, $2); }
;

arrow_label:
  LOWER ":"                            { $$ = (arg_label){$1.name, false}; }
| "?" LOWER ":"                        { $$ = (arg_label){$2.name, true}; }
| OPTIONAL_LABEL                       { $$ = ast_label(p, $1, true); }
;

tuple_type:
  atomic_type %prec LONGEST
| factors
;

factors:
  atomic_type "*" atomic_type          { $$ = ast_add_factor(p, @$, ast_product(p, $1), NULL, $3); }
| atomic_type "*" LOWER ":" atomic_type %prec "*"
    { $$ = ast_add_factor(p, @$, ast_product(p, $1), $3.name, $5); }
| factors "*" atomic_type              { $$ = ast_add_factor(p, @$, $1, NULL, $3); }
| factors "*" LOWER ":" atomic_type %prec "*"
    { $$ = ast_add_factor(p, @$, $1, $3.name, $5); }
;

atomic_type:
  parameter_variable
| enclosed_type
| type_path                            { $$ = ast_constr(p, @$, TEconstr, NULL, $1); }
| atomic_type type_path                { $$ = ast_constr(p, @$, TEconstr, $1, $2); }
| "(" type_list ")" type_path          { $$ = ast_constr_of_many(p, @$, TEconstr, $2, $4); }
| "#" type_path                        { $$ = ast_constr(p, @$, TEclass, NULL, $2); }
| atomic_type "#" type_path            { $$ = ast_constr(p, @$, TEclass, $1, $3); }
| "(" type_list ")" "#" type_path      { $$ = ast_constr_of_many(p, @$, TEclass, $2, $5); }
| applied_path "." enclosed_type       { $$ = ast_open_type(p, @$, $1, $3); }
| object_type
| extension                            { $$ = ast_type_extension(p, $1); }
;

/* What may follow `M.` in a type. */
enclosed_type:
  "(" type ")"                         { $$ = $2; }
| "(" "module" mark package_type ")"   { $$ = ast_enclosed_package(p, @$, $3, $4); }
| row                                  { $$ = ast_variant_type(p, @$, $1); }
;

type_list:
  type "," type                        { START($$, $1); EXTEND($$, $$, $3); }
| type_list "," type                   { EXTEND($$, $1, $3); }
;

package_type: module_type              { $$ = ast_package_type(p, @$, $1); };

poly_type:
  type
| type_variables "." type              { $$ = ast_poly(p, @$, $1, $3); }
;

/* Attributes that follow belong to the field. */
field_type:
  alias_type
| type_variables "." alias_type        { $$ = ast_poly(p, @$, $1, $3); }
;

row:
  "[" tag_field "]"                    { $$ = ast_add_row_field(p, NULL, $2); }
| "[" "|" row_fields "]"               { $$ = $3; }
| "[" several_row_fields "]"           { $$ = $2; }
| "[>" "]"                             { $$ = ast_open_row(p, NULL); }
| "[>" bar row_fields "]"              { $$ = ast_open_row(p, $3); }
| "[<" bar row_fields "]"              { $$ = ast_bounded_row($3, (name_list){0}); }
| "[<" bar row_fields ">" tags "]"     { $$ = ast_bounded_row($3, $5); }
;

bar: %empty | "|";

row_fields:
  row_field                            { $$ = ast_add_row_field(p, NULL, $1); }
| row_fields "|" row_field             { $$ = ast_add_row_field(p, $1, $3); }
;

several_row_fields:
  row_field "|" row_field              { $$ = ast_add_row_field(p, ast_add_row_field(p, NULL, $1), $3); }
| several_row_fields "|" row_field     { $$ = ast_add_row_field(p, $1, $3); }
;

row_field:
  tag_field
| type                                 { $$ = ast_inherited_row(p, @$, $1); }
;

tag_field:
  tag attributes                       { $$ = ast_tag_field(p, @$, $1, true, (type_expr_list){0}, $2); }
| tag "of" conjuncts attributes        { $$ = ast_tag_field(p, @$, $1, false, $3, $4); }
| tag "of" "&" conjuncts attributes    { $$ = ast_tag_field(p, @$, $1, true, $4, $5); }
;

conjuncts:
  alias_type                           { START($$, $1); }
| conjuncts "&" alias_type             { EXTEND($$, $1, $3); }
;

/* ---- Type definitions ---- */

type_definitions:
  "type" mark nonrec type_parameters LOWER type_definition item_attributes
    { $$ = ast_add_type(p, ast_type_group(p, $2, $3), @$, $2.attributes, $4, $5, $6, $7); }
| type_definitions "and" attributes type_parameters LOWER type_definition item_attributes
    { $$ = ast_add_type(p, $1, span_join(@2, @7), $3, $4, $5, $6, $7); }
;

type_substitutions:
  "type" mark nonrec type_parameters LOWER substitution_body item_attributes
    { $$ = ast_add_type(p, ast_substitution_group(p, $2, $3, @3), @$, $2.attributes, $4, $5, $6, $7); }
| type_substitutions "and" attributes type_parameters LOWER substitution_body item_attributes
    { $$ = ast_add_type(p, $1, span_join(@2, @7), $3, $4, $5, $6, $7); }
;

type_definition:
  type_equation
| type_definition "constraint" type "=" type   { $$ = ast_constrain(p, $1, span_join(@3, @5), $3, $5); }
;

type_equation:
  %empty                               { $$ = ast_type_def(p, DEF_ABSTRACT); }
| "=" type_body                        { $$ = $2; }
;

substitution_body:
  ":=" type_body                       { $$ = $2; }
| substitution_body "constraint" type "=" type { $$ = ast_constrain(p, $1, span_join(@3, @5), $3, $5); }
;

type_body:
  type                                 { $$ = ast_manifest(p, NULL, $1, false); }
| "private" type                       { $$ = ast_manifest(p, NULL, $2, true); }
| representation
| type "=" representation              { $$ = ast_manifest(p, $3, $1, $3->is_private); }
;

representation:
  shape
| "private" shape                      { $$ = ast_manifest(p, $2, NULL, true); }
;

shape:
  constructor_defs                     { $$ = ast_variant_def(p, $1); }
| "|"                                  { $$ = ast_type_def(p, DEF_VARIANT); }
| record_def                           { $$ = ast_record_def(p, $1); }
| ".."                                 { $$ = ast_type_def(p, DEF_OPEN); }
;

constructor_defs:
  constructor_def                      { START($$, *$1); }
| "|" constructor_def                  { START($$, ast_after_bar(@1, $2)); }
| constructor_defs "|" constructor_def { EXTEND($$, $1, ast_after_bar(@2, $3)); }
;

extension_constructors:
  extension_constructor                            { START($$, *$1); }
| "|" extension_constructor                        { START($$, ast_after_bar(@1, $2)); }
| extension_constructors "|" extension_constructor { EXTEND($$, $1, ast_after_bar(@2, $3)); }
;

extension_constructor:
  constructor_def
| constructor_name "=" constructor attributes      { $$ = ast_rebinding(p, @$, $1, $3, $4); }
;

constructor_def:
  constructor_name attributes          { $$ = ast_constructor_def(p, @$, $1, NULL, NULL, $2); }
| constructor_name "of" constructor_arguments attributes
    { $$ = ast_constructor_def(p, @$, $1, $3, NULL, $4); }
| constructor_name ":" atomic_type attributes
    { $$ = ast_constructor_def(p, @$, $1, NULL, $3, $4); }
| constructor_name ":" constructor_arguments "->" atomic_type attributes
    { $$ = ast_constructor_def(p, @$, $1, $3, $5, $6); }
| constructor_name ":" quantifier atomic_type attributes
    { $$ = ast_quantified(p, $3, ast_constructor_def(p, @$, $1, NULL, $4, $5)); }
| constructor_name ":" quantifier constructor_arguments "->" atomic_type attributes
    { $$ = ast_quantified(p, $3, ast_constructor_def(p, @$, $1, $4, $6, $7)); }
;

constructor_arguments:
  constructor_types                    { $$ = ast_constructor_arguments(p, $1, (field_def_list){0}); }
| record_def                           { $$ = ast_constructor_arguments(p, (type_expr_list){0}, $1); }
;

constructor_types:
  atomic_type %prec LONGEST            { START($$, $1); }
| constructor_types "*" atomic_type    { EXTEND($$, $1, $3); }
;

record_def:
  "{" field_defs "}"                   { $$ = $2; }
| "{" closed_field_defs "}"            { $$ = $2; }
;

field_defs:
  field_def                            { START($$, *$1); }
| closed_field_defs field_def          { EXTEND($$, $1, *$2); }
;

closed_field_defs: field_defs ";" attributes { $$ = ast_close_field($1, @3, $3); };

field_def: mutable LOWER ":" field_type attributes
    { $$ = ast_field_def(p, span_join($1 ? @1 : @2, @5), $1, $2, $4, $5); };

type_parameters:
  %empty                               { EMPTY($$); }
| type_parameter                       { START($$, $1); }
| "(" type_parameter_list ")"          { $$ = $2; }
;

type_parameter_list:
  type_parameter                         { START($$, $1); }
| type_parameter_list "," type_parameter { EXTEND($$, $1, $3); }
;

type_parameter:
  parameter_variable                   { $$ = (type_param){.var = $1}; }
| variance parameter_variable          { $$ = $1; $$.var = $2; }
;

parameter_variable:
  type_variable                        { $$ = ast_type_variable(p, $1); }
| "_"                                  { $$ = ast_type(p, TEany, @$); }
;

/* `+!` and `!-` are single operators to the scanner. */
variance:
  variance_sign                        { $$ = ast_variance(p, @1, NO_SPAN); }
| variance_sign variance_sign          { $$ = ast_variance(p, @1, @2); }
;

variance_sign: "+" | "-" | "!" | SUM_OP | PREFIX_OP;

nonrec:
  %empty                               { $$ = false; }
| "nonrec"                             { $$ = true; }
;

private:
  %empty                               { $$ = false; }
| "private"                            { $$ = true; }
;

mutable:
  %empty                               { $$ = false; }
| "mutable"                            { $$ = true; }
;

/* ---- Classes and objects ---- */

classes:
  "class" mark class_head class_body item_attributes
    { $$ = ast_add_class(p, ast_group(p, Iclass, $2), @$, $2.attributes, $3, $4, NULL, $5); }
| classes "and" attributes class_head class_body item_attributes
    { $$ = ast_add_class(p, $1, span_join(@2, @6), $3, $4, $5, NULL, $6); }
;

class_declarations:
  "class" mark class_head ":" class_type item_attributes
    { $$ = ast_add_class(p, ast_group(p, Iclass, $2), @$, $2.attributes, $3, NULL, $5, $6); }
| class_declarations "and" attributes class_head ":" class_type item_attributes
    { $$ = ast_add_class(p, $1, span_join(@2, @7), $3, $4, NULL, $6, $7); }
;

class_types:
  "class" "type" mark class_head "=" class_signature item_attributes
    { $$ = ast_add_class(p, ast_group(p, Iclasstype, $3), @$, $3.attributes, $4, NULL, $6, $7); }
| class_types "and" attributes class_head "=" class_signature item_attributes
    { $$ = ast_add_class(p, $1, span_join(@2, @7), $3, $4, NULL, $6, $7); }
;

class_head: virtual class_parameters LOWER { $$ = ast_class_head(p, $1, $2, $3); };

virtual:
  %empty                               { $$ = false; }
| "virtual"                            { $$ = true; }
;

class_parameters:
  %empty                               { EMPTY($$); }
| "[" type_parameter_list "]"          { $$ = $2; }
;

class_body:
  "=" class_expr                       { $$ = $2; }
| ":" class_type "=" class_expr        { $$ = ast_class_constraint(p, @$, $4, $2); }
| value_parameter class_body           { $$ = ast_class_fun(p, @$, $1, $2); }
;

class_function:
  value_parameter "->" class_expr      { $$ = ast_class_fun(p, @$, $1, $3); }
| value_parameter class_function       { $$ = ast_class_fun(p, @$, $1, $2); }
;

class_expr:
  class_atom
| class_atom arguments                 { $$ = ast_class_apply(p, @$, $1, $2); }
| "fun" attributes class_function      { $$ = ast_class_attributes($3, $2); }
| let_bindings "in" class_expr %prec LONGEST { $$ = ast_class_let(p, @$, @1, $1, $3); }
| "let" "open" override attributes module_path "in" class_expr %prec LONGEST
    { $$ = ast_class_attributes(ast_class_open(p, @$, $5, $7), $4); }
| class_expr attribute                 { $$ = ast_class_attributes($1, $2); }
| extension                            { $$ = ast_class_extension(p, $1); }
;

class_atom:
  lower_path                           { $$ = ast_named_class(p, @$, (type_expr_list){0}, $1); }
| "[" class_arguments "]" lower_path   { $$ = ast_named_class(p, @$, $2, $4); }
| "(" class_expr ")"                   { $$ = $2; }
| "(" class_expr ":" class_type ")"    { $$ = ast_class_constraint(p, @$, $2, $4); }
| "object" attributes object_body "end" { $$ = ast_class_attributes(ast_class_object(p, @$, $3), $2); }
;

class_arguments:
  type                                 { START($$, $1); }
| class_arguments "," type             { EXTEND($$, $1, $3); }
;

object_body: self members              { $$ = ast_object_body(p, $1, $2); };

self:
  %empty                               { $$ = NULL; }
| "(" typed_pattern ")"                { $$ = ast_pparenthesised(@$, $2); }
;

members:
  %empty                               { EMPTY($$); }
| members member item_attributes       { EXTEND($$, $1, ast_close_class_field(span_join(@2, @3), $2, $3)); }
| members floating_attribute           { EXTEND($$, $1, ast_floating_field(p, CFattribute, $2)); }
;

member:
  shared_member
| "inherit" override attributes class_expr
    { $$ = ast_keyword_field(CFinherit, $2, $3, FIELD(.desc.parent = $4)); }
| "inherit" override attributes class_expr "as" LOWER
    { $$ = ast_keyword_field(CFinherit, $2, $3, FIELD(.desc.parent = $4, .name = $6)); }
| "val" attributes variable            { $$ = ast_keyword_field(CFval, false, $2, $3); }
| "val" "!" attributes variable        { $$ = ast_keyword_field(CFval, true, $3, $4); }
| "method" attributes method           { $$ = ast_keyword_field(CFmethod, false, $2, $3); }
| "method" "!" attributes method       { $$ = ast_keyword_field(CFmethod, true, $3, $4); }
| "initializer" attributes sequence    { $$ = ast_keyword_field(CFinitializer, false, $2, FIELD(.value = $3)); }
;

shared_member:
  "val" attributes virtual_variable ":" type
    { $$ = ast_keyword_field(CFval, false, $2, ast_field_content($3, $5, NULL)); }
| "method" attributes virtual_method ":" poly_type
    { $$ = ast_keyword_field(CFmethod, false, $2, ast_field_content($3, $5, NULL)); }
| "constraint" attributes type "=" type
    { $$ = ast_keyword_field(CFconstraint, false, $2, FIELD(.type = $3, .desc.equal_to = $5)); }
| item_extension                       { $$ = ast_floating_field(p, CFextension, $1); }
;

variable: variable_name optional_annotation "=" sequence
    { $$ = ast_field_content($1, NULL, ast_annotated(p, @$, $4, $2)); };

variable_name:
  LOWER                                { $$ = FIELD(.name = $1); }
| "mutable" LOWER                      { $$ = FIELD(.name = $2, .is_mutable = true); }
;

virtual_variable:
  "virtual" variable_name              { $$ = $2; $$->is_virtual = true; }
| "mutable" "virtual" LOWER            { $$ = FIELD(.name = $3, .is_mutable = true, .is_virtual = true); }
;

method:
  method_name function_body            { $$ = ast_field_content($1, NULL, $2); }
| method_name "=" sequence             { $$ = ast_field_content($1, NULL, $3); }
| method_name annotation "=" sequence  { $$ = ast_annotated_method(p, span_join(@2, @4), $1, $2, $4); }
| method_name ":" type_variables "." type "=" sequence
    { $$ = ast_field_content($1, ast_poly(p, span_join(@3, @5), $3, $5), $7); }
| method_name ":" "type" lower_names "." type "=" sequence
    { $$ = ast_abstract_method(p, span_join(@3, @8), $1, $4, $6, $8); }
;

method_name:
  LOWER                                { $$ = FIELD(.name = $1); }
| "private" LOWER                      { $$ = FIELD(.name = $2, .is_private = true); }
;

virtual_method:
  "virtual" method_name                { $$ = $2; $$->is_virtual = true; }
| "private" "virtual" LOWER            { $$ = FIELD(.name = $3, .is_private = true, .is_virtual = true); }
;

class_type:
  class_signature
| tuple_type "->" class_type             { $$ = ast_class_arrow(p, @$, NO_LABEL, $1, $3); }
| arrow_label tuple_type "->" class_type { $$ = ast_class_arrow(p, @$, $1, $2, $4); }
;

class_signature:
  type_path                            { $$ = ast_named_class_type(p, @$, (type_expr_list){0}, $1); }
| "[" class_arguments "]" type_path    { $$ = ast_named_class_type(p, @$, $2, $4); }
| "object" attributes self_type member_types "end"
    { $$ = ast_class_type_attributes(ast_class_signature(p, @$, $3, $4), $2); }
| "let" "open" override attributes module_path "in" class_signature %prec LONGEST
    { $$ = ast_class_type_attributes(ast_class_type_open(p, @$, $5, $7), $4); }
| class_signature attribute            { $$ = ast_class_type_attributes($1, $2); }
| extension                            { $$ = ast_class_type_extension(p, $1); }
;

self_type:
  %empty                               { $$ = NULL; }
| "(" type ")"                         { $$ = $2; }
;

member_types:
  %empty                               { EMPTY($$); }
| member_types member_type item_attributes
    { EXTEND($$, $1, ast_close_class_field(span_join(@2, @3), $2, $3)); }
| member_types floating_attribute      { EXTEND($$, $1, ast_floating_field(p, CFattribute, $2)); }
;

member_type:
  shared_member
| "inherit" attributes class_signature
    { $$ = ast_keyword_field(CFinherit, false, $2, FIELD(.desc.parent_type = $3)); }
| "val" attributes variable_name ":" type
    { $$ = ast_keyword_field(CFval, false, $2, ast_field_content($3, $5, NULL)); }
| "method" attributes method_name ":" poly_type
    { $$ = ast_keyword_field(CFmethod, false, $2, ast_field_content($3, $5, NULL)); }
;

object_type:
  "<" method_types ">"                 { $$ = ast_object_type(p, @$, $2, false); }
| "<" method_types method_type ">"     { $$ = ast_object_type(p, @$, ast_add_method_type(p, $2, $3, NULL), false); }
| "<" method_types ".." ">"            { $$ = ast_object_type(p, @$, $2, true); }
;

method_types:
  %empty                                  { EMPTY($$); }
| method_types method_type ";" attributes { $$ = ast_add_method_type(p, $1, $2, $4); }
;

method_type:
  LOWER ":" field_type attributes      { $$ = ast_method_type(p, @$, $1, $3, $4); }
| atomic_type                          { $$ = ast_method_type(p, @$, (located_name){NULL, @$}, $1, NULL); }
;

copied_fields:
  copied_field                         { START($$, $1); }
| copied_fields ";" copied_field       { EXTEND($$, $1, $3); }
;

copied_field:
  LOWER                                { $$ = ast_assignment(p, $1, NULL); }
| LOWER "=" expr                       { $$ = ast_assignment(p, $1, $3); }
;

/* ---- Attributes and extension nodes ---- */

/* What may follow a keyword: let%name[@attribute]. `let exception` is never a pattern's start. */
mark:
  %empty %prec LONGEST                 { $$ = (keyword_mark){NULL, NULL}; }
| some_attributes                      { $$ = (keyword_mark){NULL, $1}; }
| "%" attribute_name attributes        { $$ = ast_mark(p, $2, $3); }
;

attributes:
  %empty %prec LONGEST                 { $$ = NULL; }
| some_attributes
;

some_attributes:
  attribute
| some_attributes attribute            { $$ = ast_join_attributes($1, $2); }
;

item_attributes:
  %empty                               { $$ = NULL; }
| item_attributes "[@@" attribute_name payload "]"
    { $$ = ast_join_attributes($1, ast_attribute(span_join(@2, @5), $3, $4)); }
;

attribute: "[@" attribute_name payload "]"            { $$ = ast_attribute(@$, $2, $3); };
floating_attribute: "[@@@" attribute_name payload "]" { $$ = ast_attribute(@$, $2, $3); };

extension:
  "[%" attribute_name payload "]"      { $$ = ast_attribute(@$, $2, $3); }
| "{%"                                 { $$ = ast_quoted_extension(p, @$); }
;

item_extension:
  "[%%" attribute_name payload "]"     { $$ = ast_attribute(@$, $2, $3); }
| "{%%"                                { $$ = ast_quoted_extension(p, @$); }
;

payload:
  structure                            { $$ = ast_items_payload(p, PAYLOAD_STRUCTURE, $1); }
| ":" signature                        { $$ = ast_items_payload(p, PAYLOAD_SIGNATURE, $2); }
| ":" type                             { $$ = ast_type_payload(p, $2); }
| "?" pattern                          { $$ = ast_pattern_payload(p, $2, NULL); }
| "?" pattern "when" sequence          { $$ = ast_pattern_payload(p, $2, $4); }
;

attribute_name: attribute_words        { $$ = ast_dotted_name(p, @$, $1); };

attribute_words:
  attribute_word                       { START($$, $1); }
| attribute_words "." attribute_word   { EXTEND($$, $1, $3); }
;

attribute_word:
  name
| keyword                              { $$ = ast_spelling(p, @$); }
;

keyword:
  "and" | "as" | "assert" | "begin" | "class" | "constraint" | "do" | "done" | "downto" | "else"
| "effect"
| "end" | "exception" | "external" | "false" | "for" | "fun" | "function" | "functor" | "if" | "in"
| "include" | "inherit" | "initializer" | "lazy" | "let" | "match" | "method" | "module" | "mutable"
| "new" | "nonrec" | "object" | "of" | "open" | "or" | "private" | "rec" | "sig" | "struct" | "then"
| "to" | "true" | "try" | "type" | "val" | "virtual" | "when" | "while" | "with"
;

/* ---- Names and literals ---- */

name: LOWER | UPPER;

lower_names:
  LOWER                                { START($$, $1); }
| lower_names LOWER                    { EXTEND($$, $1, $2); }
;

value_name:
  LOWER
| "(" operator ")"                     { $$ = (located_name){$2.name, @$}; }
;

operator:
  operator_token                       { $$ = ast_spelling(p, @$); }
| index_operator
| index_operator "<-"                  { $$ = ast_suffixed(p, $1, "<-"); }
;

operator_token:
  PREFIX_OP | COMPARE_OP | CONCAT_OP | SUM_OP | PRODUCT_OP | POWER_OP | HASH_OP | LET_OP | AND_OP
| "!" | "+" | "+." | "+=" | "-" | "-." | "*" | "%" | "=" | "<" | ">" | "or" | "||" | "&" | "&&" | ":="
;

index_operator:
  DOT_OP "(" ")"                       { $$ = ast_index_name(p, ast_spelling(p, @1), '(', false); }
| DOT_OP "[" "]"                       { $$ = ast_index_name(p, ast_spelling(p, @1), '[', false); }
| DOT_OP "{" "}"                       { $$ = ast_index_name(p, ast_spelling(p, @1), '{', false); }
| DOT_OP "(" ";" ".." ")"              { $$ = ast_index_name(p, ast_spelling(p, @1), '(', true); }
| DOT_OP "[" ";" ".." "]"              { $$ = ast_index_name(p, ast_spelling(p, @1), '[', true); }
| DOT_OP "{" ";" ".." "}"              { $$ = ast_index_name(p, ast_spelling(p, @1), '{', true); }
;

constructor_name: UPPER | special_constructor;

special_constructor:
  "(" ")"                              { $$ = ast_name(p, @$, "()"); }
| "[" "]"                              { $$ = ast_name(p, @$, "[]"); }
| "(" "::" ")"                         { $$ = ast_name(p, @$, "::"); }
| "true"                               { $$ = ast_name(p, @$, "true"); }
| "false"                              { $$ = ast_name(p, @$, "false"); }
;

module_name:
  UPPER
| "_"                                  { $$ = (located_name){NULL, @$}; }
;

tag: "`" name                          { $$ = (located_name){$2.name, @$}; };

tags:
  tag                                  { START($$, $1); }
| tags tag                             { EXTEND($$, $1, $2); }
;

type_variable: "'" name                { $$ = (located_name){$2.name, @$}; };

type_variables:
  type_variable                        { START($$, $1); }
| type_variables type_variable         { EXTEND($$, $1, $2); }
;

module_path:
  UPPER                                { $$ = ast_path(p, @$, NULL, $1); }
| module_path "." UPPER                { $$ = ast_path(p, @$, $1, $3); }
;

value_path:
  value_name                           { $$ = ast_path(p, @$, NULL, $1); }
| module_path "." value_name           { $$ = ast_path(p, @$, $1, $3); }
;

constructor:
  module_path %prec PATH
| special_constructor                  { $$ = ast_path(p, @$, NULL, $1); }
| module_path "." "(" "::" ")"         { $$ = ast_path(p, @$, $1, ast_name(p, @$, "::")); }
;

lower_path:
  LOWER                                { $$ = ast_path(p, @$, NULL, $1); }
| module_path "." LOWER                { $$ = ast_path(p, @$, $1, $3); }
;

applied_path:
  UPPER                                { $$ = ast_path(p, @$, NULL, $1); }
| applied_path "." UPPER               { $$ = ast_path(p, @$, $1, $3); }
| applied_path "(" applied_path ")"    { $$ = ast_applied_path(p, @$, $1, $3); }
;

type_path:
  LOWER                                { $$ = ast_path(p, @$, NULL, $1); }
| applied_path "." LOWER               { $$ = ast_path(p, @$, $1, $3); }
;

module_type_path:
  name                                 { $$ = ast_path(p, @$, NULL, $1); }
| applied_path "." name                { $$ = ast_path(p, @$, $1, $3); }
;

literal:
  INT                                  { $$ = ast_number(p, @$, CONST_INT); }
| FLOAT                                { $$ = ast_number(p, @$, CONST_FLOAT); }
| CHAR                                 { $$ = ast_character(p, @$); }
| STRING                               { $$ = ast_string(p, @$); }
;

signed_literal:
  literal
| "-" INT                              { $$ = ast_negated(p, ast_number(p, @2, CONST_INT)); }
| "-" FLOAT                            { $$ = ast_negated(p, ast_number(p, @2, CONST_FLOAT)); }
| "+" INT                              { $$ = ast_number(p, @2, CONST_INT); }
| "+" FLOAT                            { $$ = ast_number(p, @2, CONST_FLOAT); }
;
