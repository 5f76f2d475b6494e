/* Reading types and the tables of a dump, and the checks of their form. */
#ifndef VERIFY_READ_TABLES_H
#define VERIFY_READ_TABLES_H

#include "verify/verifier.h"

/* read_type.c, read_tables.c, read_definition.c */

void **vf_numbered(verifier *v, const token *t);
void vf_index_shared_types(verifier *v, cursor table);
void vf_read_shared_types(verifier *v, cursor table);
void vf_read_variables(verifier *v, cursor table);
type *vf_read_type(verifier *v, cursor *c);

/* A type within another, whose `bound` variables may be bound further out. */
type *vf_read_type_part(verifier *v, cursor *c);

/* Sorts the tags that were pushed on v->parts since it had `base`, and refuses a repeated name. */
void vf_sort_tags(verifier *v, const token *at, uint32_t base);
type *vf_read_variable(verifier *v, cursor *c);
type_list vf_read_forall(verifier *v, cursor *c);

/* An optional LABEL. `detail` gets ARROW_OPTIONAL or 0. The rule `nolabels` drops a label that is
 * not optional. */
symbol *vf_read_arrow_label(const verifier *v, cursor *c, uint32_t *detail);

/* The four tables, which end the dump. */
void vf_read_tables(verifier *v, cursor *c);

/* The rest of an entry whose identity is known. */
void vf_read_definition(verifier *v, decl *d);

/* NAME ID */
decl *vf_read_reference(verifier *v, cursor *c, name_space space);
decl *vf_declaration(verifier *v, const token *id, name_space space);
module_type *vf_read_module_type(verifier *v, cursor *c);

/* PARAMETER: NULL if generative. */
decl *vf_read_parameter(verifier *v, cursor *c);

/* Fills in a signature from the SIG_ITEMs that are next. */
void vf_read_items(verifier *v, cursor *c, module_type *signature);

/* Gives the items their keys, once the signature has them all. */
void vf_index_items(verifier *v, module_type *signature);

/* form.c */

/* What can be told of an entry without unfolding any type. */
void vf_check_form(verifier *v, const decl *d);

/* Substitution can give a primitive's type more arrows than its definition has. */
void vf_check_arity(verifier *v, const table_entry *external, bool is_definition);

/* Once the tree is checked: each local entry is bound or listed somewhere. */
void vf_check_locals(verifier *v);

/* predefined.c */

void vf_check_predefined(verifier *v, decl *d);

#endif
