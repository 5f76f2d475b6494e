/* The entries of a dump: finding one by its key, and dropping those that only one item needed. */
#include "emit/ir/emitter.h"

enum { FIRST_BUCKETS = 256 };

void explore_again(emitter *ir, entry *e) {
  VEC_PUSH(ir->arena, ir->unexplored, e);
}

static void file_entry(emitter *ir, entry *e) {
  entry **bucket = bucket_of(ir, e->key);
  e->next = *bucket;
  *bucket = e;
}

/* The place in its bucket that has the entry for `key`, or else NULL. */
static entry **link_to(const emitter *ir, const void *key) {
  entry **link = bucket_of(ir, key);
  while (*link && (*link)->key != key)
    link = &(*link)->next;
  return link;
}

static void make_buckets(emitter *ir, uint32_t count) {
  ir->bucket_count = count;
  ir->buckets = NEW_ARRAY(ir->arena, entry *, count);
  for (int table = 0; table < TABLE_COUNT; table++)
    FOR_EACH (i, ir->tables[table])
      if (ir->tables[table].items[i]->key)
        file_entry(ir, ir->tables[table].items[i]);
}

emitter begin_emitter(writer *w, type_store *ts, const source *src) {
  emitter ir = {w, ts, arena_borrow(w->ctx), src, .version = 2};
  make_buckets(&ir, FIRST_BUCKETS);
  return ir;
}

void end_emitter(emitter *ir) {
  arena_return(ir->arena);
}

emitter silent_copy(const emitter *ir) {
  emitter copy = *ir;
  copy.w = silent_writer(ir->w->ctx);
  copy.arena = arena_borrow(ir->w->ctx);
  copy.spare = NULL;
  copy.universals = (map){0};
  copy.item_types.capacity = copy.item_types.count;
  for (int table = 0; table < TABLE_COUNT; table++) {
    VEC_INIT(copy.arena, copy.tables[table], ir->tables[table].count);
    FOR_EACH (i, ir->tables[table])
      copy.tables[table].items[i] =
          arena_copy(copy.arena, ir->tables[table].items[i], sizeof(entry));
  }
  make_buckets(&copy, ir->bucket_count);
  VEC_INIT(copy.arena, copy.unexplored, ir->unexplored.count);
  FOR_EACH (i, ir->unexplored)
    copy.unexplored.items[i] = *link_to(&copy, ir->unexplored.items[i]->key);
  return copy;
}

/* The types that came after OCaml 4.13 have no word: they are global types like any other. */
static bool is_predefined(const emitter *ir, const path *p) {
  const predefined *is = &ir->ts->predef;
  if (!p->is_global || p == is->eff || p == is->continuation || p == is->iarray ||
      p == is->atomic_loc)
    return false;
  FOR_EACH (i, is->all)
    if (is->all.items[i] == p)
      return true;
  return false;
}

static entry *new_entry(emitter *ir, table_kind table, const void *key, void *subject) {
  if (2 * ir->entry_count++ == ir->bucket_count)
    make_buckets(ir, 4 * ir->bucket_count);
  entry *e = ir->spare ? ir->spare : NEW(ir->arena, entry);
  ir->spare = e->next;
  *e = (entry){.key = key,
               .subject = subject,
               .number = ++ir->last_numbers[table],
               .from = ir->moment,
               .table = table,
               .imported = ir->in_import,
               .predefined = table == TABLE_DECLARATIONS && is_predefined(ir, subject)};
  file_entry(ir, e);
  VEC_PUSH(ir->arena, ir->tables[table], e);
  explore_again(ir, e);
  return e;
}

/* What is found moves to the front, so that `int` does not wait behind names that are long gone. */
entry *find_entry(emitter *ir, table_kind table, const void *key, void *subject) {
  entry **link = link_to(ir, key);
  entry *e = *link;
  if (!e)
    return new_entry(ir, table, key, subject);
  *link = e->next;
  file_entry(ir, e);
  return e;
}

/* ---- After an item that was written early ---- */

emitter_mark mark_emitter(const emitter *ir) {
  emitter_mark mark = {ir->unexplored.count, ir->item_types.count, ir->universals.count, {0}};
  for (int table = 0; table < TABLE_COUNT; table++)
    mark.entries[table] = ir->tables[table].count;
  return mark;
}

/* A name that an expression binds has no declaration, and nothing outside it can use the name. */
static bool is_inner_value(const entry *e) {
  return e->table == TABLE_DECLARATIONS && ((const path *)e->subject)->space == NS_VALUE &&
         e->bound && !e->listed && !e->of_item;
}

/* Whether writing the entry may read a type that was made within the expressions of its item. */
static bool reads_inner_types(const entry *e) {
  const path *p = e->subject;
  if (e->table == TABLE_VARIABLES)
    return has_row(e->subject);
  if (e->table != TABLE_DECLARATIONS)
    return true;
  return p->kind == PATH_IDENT && !p->is_global && !e->of_item && !is_inner_value(e);
}

static bool needs_inner_types(const emitter *ir, emitter_mark start) {
  for (uint32_t i = start.unexplored; i < ir->unexplored.count; i++)
    if (reads_inner_types(ir->unexplored.items[i]))
      return true;
  return ir->universals.count > start.universals;
}

static void lose_key(emitter *ir, entry *e) {
  *link_to(ir, e->key) = e->next;
  e->key = e->subject = NULL;
  ir->entry_count--;
}

/* A variable that nothing binds keeps its line in the table. */
static void drop_keyless(emitter *ir, entry_list *table, uint32_t start) {
  uint32_t kept = start;
  for (uint32_t i = start; i < table->count; i++) {
    entry *e = table->items[i];
    if (e->key || !e->bound) {
      table->items[kept++] = e;
    } else {
      e->next = ir->spare;
      ir->spare = e;
    }
  }
  table->count = kept;
}

bool drop_inner_entries(emitter *ir, emitter_mark start) {
  ir->drops++;
  bool keeps_types = needs_inner_types(ir, start);
  if (!keeps_types)
    find_weak_variables(ir, start.item_types);
  uint32_t kept = start.unexplored;
  for (uint32_t i = start.unexplored; i < ir->unexplored.count; i++) {
    entry *e = ir->unexplored.items[i];
    if (e->table == TABLE_VARIABLES ? !keeps_types && is_young(ir->ts, e->subject)
                                    : is_inner_value(e))
      lose_key(ir, e);
    else
      ir->unexplored.items[kept++] = e;
  }
  ir->unexplored.count = kept;
  for (int table = 0; table < TABLE_COUNT; table++)
    drop_keyless(ir, &ir->tables[table], start.entries[table]);
  return keeps_types;
}
