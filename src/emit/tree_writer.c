/* Builds nodes in memory. Children wait on a stack until their list closes, so that each list gets
 * an array of the exact size. */
#include "emit/tree_writer.h"

typedef struct builder {
  writer base;
  tree_node *root;
  VEC(tree_node) pending;
  VEC(uint32_t) open_lists; /* indices into `pending` */
} builder;

static void push(writer *w, tree_node node) {
  VEC_PUSH(w->ctx->arena, ((builder *)w)->pending, node);
}

static void tree_open(writer *w, const char *tag) {
  builder *self = (builder *)w;
  VEC_PUSH(w->ctx->arena, self->open_lists, self->pending.count);
  push(w, (tree_node){.kind = TREE_LIST, .text = tag});
}

/* Once the node has reached its final address. */
static void adopt_children(const tree_node *node) {
  for (uint32_t i = 0; node->kind == TREE_LIST && i < node->length; i++)
    ((tree_node *)node->children)[i].parent = node;
}

static void tree_close(writer *w) {
  builder *self = (builder *)w;
  uint32_t index = self->open_lists.items[--self->open_lists.count];
  tree_node *list = &self->pending.items[index];
  list->length = self->pending.count - index - 1;
  list->children = arena_copy(w->ctx->arena, list + 1, list->length * sizeof *list);
  for (uint32_t i = 0; i < list->length; i++)
    adopt_children(&list->children[i]);
  self->pending.count = index + 1;
  if (!self->open_lists.count) {
    *self->root = self->pending.items[--self->pending.count];
    adopt_children(self->root);
  }
}

static void push_word(writer *w, const char *word) {
  push(w, (tree_node){.kind = TREE_WORD, .length = (uint32_t)strlen(word), .text = word});
}

static void push_string(writer *w, const char *bytes, uint32_t length) {
  push(w, (tree_node){.kind = TREE_STRING, .length = length, .text = bytes});
}

static void put_piece(writer *w, tree_piece piece) {
  char room[NUMBERED_ROOM];
  switch (piece.kind) {
  case PIECE_INDENT:
    break;
  case PIECE_OPEN:
    tree_open(w, piece.text);
    break;
  case PIECE_OPEN_NUMBERED:
    tree_open(w, intern_string(w->ctx, spell_numbered(room, piece))->text);
    break;
  case PIECE_CLOSE:
  case PIECE_END:
    tree_close(w);
    break;
  case PIECE_WORD:
    push_word(w, piece.text);
    break;
  case PIECE_NUMBERED:
    push_word(w, intern_string(w->ctx, spell_numbered(room, piece))->text);
    break;
  case PIECE_INTEGER:
    push(w, (tree_node){.kind = TREE_INTEGER, .integer = piece.number});
    break;
  case PIECE_WIDE:
    push(w, (tree_node){.kind = TREE_INTEGER, .integer = piece.wide});
    break;
  case PIECE_NAME:
    push_string(w, piece.text, piece.number);
    break;
  case PIECE_STRING:
    push_string(w, intern(w->ctx, piece.text, piece.number)->text, piece.number);
    break;
  }
}

writer *tree_writer(context *ctx, tree_node *root) {
  builder *self = NEW(ctx->arena, builder);
  *self = (builder){.base = {.put = put_piece, .ctx = ctx}, .root = root};
  return &self->base;
}
