/* The writer of Core's JSON. A list whose tag is in keys.def becomes an object, with that tag as
 * its "kind". A line starts where one would in the S-expression. */
#include "emit/core.h"

enum { MOST_KEYS = 8, INDENT_LIMIT = 24 };

typedef struct node_keys {
  char tag[16], keys[MOST_KEYS][12];
} node_keys;

static const node_keys all_keys[] = {
#define NODE(tag, ...) {tag, {__VA_ARGS__}},
#include "emit/core/keys.def"
#undef NODE
};

enum { NODE_COUNT = sizeof all_keys / sizeof *all_keys };

typedef struct open_list {
  const node_keys *node; /* NULL for an array */
  uint32_t written;      /* of an object: the keys; of an array: the elements */
  bool is_in_rest;       /* the array under an object's last key is open */
} open_list;

typedef struct keyed_writer {
  writer base;
  buffer *out;
  map nodes; /* by the address of a tag; one past the table for an array */
  VEC(open_list) open;
} keyed_writer;

static const node_keys *keys_of(keyed_writer *self, const char *tag) {
  const node_keys *found = map_get(&self->nodes, tag);
  if (!found) {
    for (found = all_keys; found < all_keys + NODE_COUNT && strcmp(found->tag, tag) != 0;)
      found++;
    map_put(self->base.ctx->arena, &self->nodes, tag, (void *)found);
  }
  return found < all_keys + NODE_COUNT ? found : NULL;
}

static void put_key(buffer *out, open_list *list) {
  const char *key = list->node->keys[list->written++];
  list->is_in_rest = *key == '*';
  put_bytes(out, ",\"", 2);
  put_string(out, key + list->is_in_rest);
  put_bytes(out, "\":[", 2 + list->is_in_rest);
}

/* Writes what comes before the next value. */
static buffer *begin_value(writer *w) {
  keyed_writer *self = (keyed_writer *)w;
  open_list *list = self->open.count ? &VEC_LAST(self->open) : NULL;
  if (list && list->node && !list->is_in_rest)
    put_key(self->out, list);
  else if (list && (list->node || list->written++))
    put_char(self->out, ',');
  return self->out;
}

static void keyed_open(writer *w, const char *tag, bool on_new_line) {
  keyed_writer *self = (keyed_writer *)w;
  buffer *out = begin_value(w);
  const node_keys *node = keys_of(self, tag);
  if (on_new_line && self->open.count) {
    put_char(out, '\n');
    put_repeated(out, ' ', self->open.count < INDENT_LIMIT ? self->open.count : INDENT_LIMIT);
  }
  put_string(out, node ? "{\"kind\":\"" : "[");
  if (node) {
    put_string(out, tag);
    put_char(out, '"');
  }
  VEC_PUSH(w->ctx->arena, self->open, (open_list){.node = node});
}

static void keyed_close(writer *w) {
  keyed_writer *self = (keyed_writer *)w;
  open_list *list = &self->open.items[--self->open.count];
  if (list->node && list->node->keys[list->written][0] == '*')
    put_key(self->out, list);
  put_string(self->out, list->is_in_rest ? "]}" : list->node ? "}" : "]");
  if (!self->open.count)
    put_char(self->out, '\n');
}

/* Each byte becomes the code point of the same number, so any bytes survive. */
static void keyed_string(writer *w, const char *bytes, size_t length) {
  buffer *out = begin_value(w);
  put_char(out, '"');
  for (size_t i = 0; i < length; i++) {
    unsigned char c = (unsigned char)bytes[i];
    if (c >= ' ' && c <= '~' && c != '"' && c != '\\')
      put_char(out, (char)c);
    else
      put_format(out, "\\u%04x", c);
  }
  put_char(out, '"');
}

static void keyed_word(writer *w, const char *word) {
  keyed_string(w, word, strlen(word));
}

static void keyed_integer(writer *w, int64_t value, bool wide) {
  buffer *out = begin_value(w);
  put_bytes(out, "\"", wide);
  put_int(out, value);
  put_bytes(out, "\"", wide);
}

static void put_piece(writer *w, tree_piece piece) {
  char room[NUMBERED_ROOM];
  switch (piece.kind) {
  case PIECE_INDENT:
    break;
  case PIECE_OPEN:
    keyed_open(w, piece.text, piece.place == OWN_LINE);
    break;
  case PIECE_OPEN_NUMBERED:
    __builtin_unreachable(); /* Core has no such tag */
  case PIECE_CLOSE:
  case PIECE_END:
    keyed_close(w);
    break;
  case PIECE_WORD:
    keyed_word(w, piece.text);
    break;
  case PIECE_NUMBERED:
    keyed_word(w, spell_numbered(room, piece));
    break;
  case PIECE_INTEGER:
    keyed_integer(w, piece.number, false);
    break;
  case PIECE_WIDE:
    keyed_integer(w, piece.wide, true);
    break;
  case PIECE_NAME:
  case PIECE_STRING:
    keyed_string(w, piece.text, piece.number);
    break;
  }
}

writer *core_json_writer(context *ctx, buffer *out) {
  keyed_writer *self = NEW(ctx->arena, keyed_writer);
  *self = (keyed_writer){.base = {.put = put_piece, .ctx = ctx}, .out = out};
  return &self->base;
}
