/* From the scanner's tokens to arrays of them, without recursion.
 *
 * The tables of a dump come after its tree, which is most of it. So the tree is first skipped, and
 * once the tables are known it is read one item at a time, each in the memory of the one before. */
#include "verify/read/reader.h"

#include "verify/read/scanner.h"

/* It grows from one arena into the other, so that it leaves no copy behind. */
typedef struct token_array {
  token *items;
  size_t count, capacity;
  arena *memory, *spare;
} token_array;

typedef struct reader {
  scanner scanner;
  arena *arena;
  token_array outline, item;
  VEC(size_t) open_lists;
  const token *unread;   /* the list that the scanner is in, or NULL */
  uint64_t start, after; /* the offsets of the latest dump, and of the next one */
} reader;

void vf_open_reader(dump_file *dump) {
  context *ctx = dump->ctx;
  arena *memory = arena_borrow(ctx);
  reader *r = dump->reader = NEW(memory, reader);
  r->arena = memory;
  r->outline = (token_array){.memory = arena_borrow(ctx), .spare = arena_borrow(ctx)};
  r->item = (token_array){.memory = arena_borrow(ctx), .spare = arena_borrow(ctx)};
  vf_start_scanner(&r->scanner, dump, memory);
}

void vf_close_reader(dump_file *dump) {
  const reader *r = dump->reader;
  arena *const all[] = {r->outline.memory, r->outline.spare, r->item.memory, r->item.spare,
                        r->arena};
  for (size_t i = 0; i < sizeof all / sizeof(arena *); i++)
    arena_return(all[i]);
}

static void grow(token_array *a) {
  enum { FIRST_CAPACITY = 512 };
  size_t capacity = a->capacity ? 2 * a->capacity : FIRST_CAPACITY;
  token *items = NEW_ARRAY(a->spare, token, capacity);
  if (a->count)
    memcpy(items, a->items, a->count * sizeof(token));
  arena_release(a->memory);
  *a = (token_array){items, a->count, capacity, .memory = a->spare, .spare = a->memory};
}

static token *push(token_array *a) {
  if (a->count == a->capacity)
    grow(a);
  return &a->items[a->count++];
}

/* Of a list that has just been opened in the outline. */
static bool holds_items(const reader *r, const token *list) {
  if (r->scanner.is_core)
    return list->word == W_statements && r->open_lists.count == 3; /* in a unit of the units */
  return list->word == W_structure && r->open_lists.count == 1;
}

/* Reads the rest of the list that the first token of the array opens. */
static void read_list(reader *r, token_array *a) {
  r->open_lists.count = 0;
  VEC_PUSH(r->arena, r->open_lists, 0);
  while (r->open_lists.count) {
    token *t = push(a);
    vf_scan(&r->scanner, t);
    if (t->kind == TOKEN_CLOSE) {
      size_t list = r->open_lists.items[--r->open_lists.count];
      a->items[list].number = (int64_t)(--a->count - list - 1);
    } else if (t->kind == TOKEN_LIST && a == &r->outline && holds_items(r, t)) {
      t->is_unread = true;
      vf_skip_list(&r->scanner);
    } else if (t->kind == TOKEN_LIST) {
      r->scanner.dump->at = *t;
      VEC_PUSH(r->arena, r->open_lists, a->count - 1);
    }
  }
}

dump_outline vf_next_dump(dump_file *dump) {
  reader *r = dump->reader;
  scanner *s = &r->scanner;
  vf_seek(s, r->after);
  vf_dump_follows(s, true);
  r->start = offset_of(s, s->next);
  r->unread = NULL;
  token whole, version;
  vf_scan_header(s, &whole, &version);
  r->outline.count = 0;
  *push(&r->outline) = whole;
  *push(&r->outline) = version;
  read_list(r, &r->outline);
  r->after = offset_of(s, s->next);
  return (dump_outline){r->outline.items, r->after - r->start, !vf_dump_follows(s, false)};
}

bool vf_more_items(cursor *c) {
  if (more(c) || !c->list->is_unread)
    return more(c);
  reader *r = c->dump->reader;
  r->item.count = 0;
  token *first = push(&r->item);
  if (r->unread != c->list) {
    r->unread = c->list;
    vf_seek(&r->scanner, c->list->at);
    vf_scan(&r->scanner, first); /* the list's own opening */
  }
  vf_scan(&r->scanner, first);
  if (first->kind == TOKEN_CLOSE)
    return false;
  if (first->kind == TOKEN_LIST)
    read_list(r, &r->item);
  c->next = r->item.items;
  c->end = r->item.items + r->item.count;
  return true;
}

void vf_rescan(dump_file *dump) {
  scanner *s = &dump->reader->scanner;
  token t, version;
  vf_seek(s, dump->reader->start);
  vf_dump_follows(s, true);
  vf_scan_header(s, &t, &version);
  for (int64_t depth = 1; depth; depth += (t.kind == TOKEN_LIST) - (t.kind == TOKEN_CLOSE))
    vf_scan(s, &t);
}
