/* The state of one dump, and what its parts call of each other.
 *
 * The tree is written in one pass. Whatever it refers to gets an entry and a number on the way, and
 * the tables that follow the tree describe those entries. */
#ifndef EMIT_IR_EMITTER_H
#define EMIT_IR_EMITTER_H

#include "emit/writer.h"
#include "typed/tmodule.h"

typedef enum table_kind {
  TABLE_DECLARATIONS, /* of paths */
  TABLE_SIGNATURES,   /* of module types that are signatures or functors */
  TABLE_TYPES,        /* of types too large to stand inline */
  TABLE_VARIABLES
} table_kind;

enum { TABLE_COUNT = TABLE_VARIABLES + 1 };

typedef struct entry {
  const void *key; /* NULL, as is the subject, for a variable whose node has been taken back */
  void *subject;
  struct entry *next; /* in its bucket */
  uint32_t number;
  uint32_t from;    /* the moment of the first reference; of a variable, when its scope opened */
  uint32_t until;   /* of a variable: when its scope closed */
  uint16_t nesting; /* of functor applications in a path, once it is measured */
  bool measured : 1;
  table_kind table : 2;
  bool predefined : 1; /* a type that has a word of its own */
  bool constant : 1;   /* a type that a `con` names without arguments */
  bool bound : 1;      /* a name that the tree defines; a variable that anything binds */
  bool listed : 1;     /* a value that a signature has as an item */
  bool of_item : 1;    /* a value that a `let` of a structure defines */
  bool whole : 1;      /* a module that is used as more than a prefix */
  bool imported : 1;   /* it was first met within the type of an imported module */
  bool weak : 1;
  bool in_pattern : 1; /* a variable that a Palias or a `get` binds */
  bool in_use : 1;     /* that node is being written */
} entry;

typedef VEC(entry *) entry_list;

typedef struct emitter {
  writer *w;
  type_store *ts;
  arena *arena;
  const source *source;
  int version;     /* of the format */
  bool is_trial;   /* nothing is written: this only finds out the version */
  bool annotates;  /* see write_annotated_ir */
  bool outgrows_1; /* something has been met that version 1 lacks */
  entry **buckets; /* all entries, by key */
  uint32_t bucket_count, entry_count;
  entry_list tables[TABLE_COUNT];
  uint32_t last_numbers[TABLE_COUNT];
  entry_list unexplored;
  uint16_t drops; /* counts the calls of drop_inner_entries; it cannot wrap within a page of text */
  entry *spare;   /* those that have been dropped */
  uint32_t moment;      /* advances whenever the tree opens or closes the scope of variables */
  type_list item_types; /* of the patterns of structures, where weak variables are found */
  entry *format;        /* the type format6, once it has been written as abstract */
  bool shows_format;
  bool in_import; /* the entry being written is an imported module, or a part of one's type */
  map unreadable; /* a path: why its declaration cannot be read */
  map universals; /* a variable that a method binds: its number */
} emitter;

/* entries.c */

/* Its version is 2, which leaves nothing out. */
emitter begin_emitter(writer *w, type_store *ts, const source *src);
void end_emitter(emitter *ir);

/* One that goes on from the same place in the tree, and writes nothing. */
emitter silent_copy(const emitter *ir);

/* The address is not scrambled, as it would be in a `map`. What the tree mentions together was made
 * together, so its buckets stay in the cache. */
static inline entry **bucket_of(const emitter *ir, const void *key) {
  uintptr_t address = (uintptr_t)key;
  return &ir->buckets[((address >> 5) + (address >> 17)) & (ir->bucket_count - 1)];
}

entry *find_entry(emitter *ir, table_kind table, const void *key, void *subject);

/* The entry for `key`; a new one, about `subject`, on the first call. */
static inline entry *entry_for(emitter *ir, table_kind table, const void *key, void *subject) {
  entry *first = *bucket_of(ir, key);
  return first && first->key == key ? first : find_entry(ir, table, key, subject);
}

static inline entry *path_entry(emitter *ir, path *p) {
  return entry_for(ir, TABLE_DECLARATIONS, p, p);
}

/* To be called when an entry has more to say than when it was made. */
void explore_again(emitter *ir, entry *e);

/* The lengths of an emitter's lists. */
typedef struct emitter_mark {
  uint32_t unexplored, item_types, universals, entries[TABLE_COUNT];
} emitter_mark;

emitter_mark mark_emitter(const emitter *ir);

/* After a top-level item: drops the entries that point into its tree. Returns whether the tables
 * will read its young types. If not, it drops those that point to them as well. */
bool drop_inner_entries(emitter *ir, emitter_mark start);

/* tables.c */

void write_tables(emitter *ir);

/* NAME ID. */
entry *write_reference(emitter *ir, path *p);

/* (TAG NAME ID) */
void write_tagged_reference(emitter *ir, const char *tag, path *p);

/* Starts (TAG SPAN on a new line. A span in another file is written as nowhere. */
void open_located(emitter *ir, const char *tag, span loc);

static inline void write_ghost(emitter *ir) {
  open_inline(ir->w, "ghost");
  close_node(ir->w);
}

/* version.c */

/* The lowest version of the format that can hold the unit. `write` writes what `ir` has not yet. */
int choose_version(const emitter *ir, const tunit *unit, void (*write)(emitter *, const tunit *));

/* A trial can stop at the first thing that version 1 lacks. */
static inline bool is_trial_over(const emitter *ir) {
  return ir->is_trial && ir->outgrows_1;
}

/* Whether a dump of version 1 must do without this item of a signature, or without the definition
 * of this type. Typing has had no use for either. */
bool is_left_out(emitter *ir, path *item);
bool hides_definition(emitter *ir, const type_decl *decl);

/* Whether is_left_out could say yes in a dump of version 1, or would read a declaration to tell. */
bool may_be_left_out(const path *item);

/* types.c */

void write_type(emitter *ir, type *t);

/* Whether version 1 lacks the outermost form of this representative. */
bool is_recent_form(const type *t);
void write_tagged_types(emitter *ir, const char *tag, type *const *types, uint32_t count);
void write_label(emitter *ir, arg_label label);
void write_shared_type(emitter *ir, const entry *e);

/* OPENNESS TAG* */
void write_bounds(emitter *ir, type *variant);

/* variables.c */

entry *variable_entry(emitter *ir, type *variable);
void write_bound_variable(emitter *ir, type *variable);
void write_forall(emitter *ir, type_list variables);

/* The FORALL of a Palias or a `get` whose part has the type `t`. Returns what it lists. */
type_list write_pattern_forall(emitter *ir, type_list own, type *t);
void close_pattern_forall(emitter *ir, type_list variables);
void write_instantiation(emitter *ir, instantiation inst);

/* Around the part of the tree in which the variables are in scope. */
void open_scope(emitter *ir, type_list variables);
void close_scope(emitter *ir, type_list variables);

/* The FORALL of a declaration that is made of `first`, which may be NULL, and of `rest`. */
void write_scheme_variables(emitter *ir, type *first, type_list rest);

/* Marks the variables of item_types from index `first` on, and takes those off the list. */
void find_weak_variables(emitter *ir, uint32_t first);

void write_variable_names(emitter *ir);
void write_variable_entry(emitter *ir, const entry *e);

/* declarations.c */

void write_declaration(emitter *ir, const entry *e);

/* NAME ID ORIGIN */
void write_identity(emitter *ir, path *p);

/* Libraries are read on demand, so an item that typing had no use for may turn out to need a unit
 * that is missing. Any other fault in it is an error. */
bool is_readable(emitter *ir, path *p);

/* The unit depends on the members of this type, or on all of this module. */
void note_inside_used(emitter *ir, const path *p);

/* patterns.c */

void write_pattern(emitter *ir, const tpattern *p);
void write_literal(emitter *ir, literal value);

/* CONSTRUCTOR INST */
void write_constructor(emitter *ir, const constructor_decl *c, instantiation inst);
void write_field(emitter *ir, const field_decl *f);

/* expressions.c */

void write_expression(emitter *ir, const texpression *e);
void write_bindings(emitter *ir, tbinding_list bindings);
void write_argument(emitter *ir, const targument *arg);

/* LABEL? DEFAULT? partial? */
void write_parameter_head(emitter *ir, arg_label label, const texpression *default_value,
                          bool exhaustive);

/* FORALL EXPR */
void write_generalized(emitter *ir, type_list forall, const texpression *e);

/* objects.c */

void write_universal_number(emitter *ir, const type *universal);
void write_methods(emitter *ir, type *object);
void write_class_declaration(emitter *ir, path *p);
void write_class_bindings(emitter *ir, const titem *item);

/* What follows the type of any of their expressions, but for a Tnew. */
void write_object_expression(emitter *ir, const texpression *e);

/* modules.c */

void write_module_type(emitter *ir, module_type *t);
void write_signature_entry(emitter *ir, const entry *e);
void write_signature_items(emitter *ir, sig_item_list items);
void write_module(emitter *ir, const tmodule *m);
void write_items(emitter *ir, titem_list items);

/* NAME ID of a module whose type the reader needs. */
void write_whole_module(emitter *ir, path *module);

#endif
