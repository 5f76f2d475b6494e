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

static void tree_open(writer *w, const char *tag, bool on_new_line) {
  (void)on_new_line;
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

static void push_text(writer *w, tree_kind kind, const char *bytes, size_t length) {
  const char *text = intern(w->ctx, bytes, length)->text;
  push(w, (tree_node){.kind = kind, .length = (uint32_t)length, .text = text});
}

static void tree_word(writer *w, const char *text, size_t length) {
  push_text(w, TREE_WORD, text, length);
}

static void tree_integer(writer *w, int64_t value, bool wide) {
  (void)wide;
  push(w, (tree_node){.kind = TREE_INTEGER, .integer = value});
}

static void tree_string(writer *w, const char *bytes, size_t length) {
  push_text(w, TREE_STRING, bytes, length);
}

static void tree_span(writer *w, span loc) {
  uint32_t numbers[4];
  locate_span(w, loc, numbers);
  tree_open(w, "at", false);
  for (int i = 0; i < 4; i++)
    tree_integer(w, numbers[i], false);
  tree_close(w);
}

writer *tree_writer(context *ctx, tree_node *root) {
  static const writer_methods methods = {tree_open,    tree_close,  tree_word,
                                         tree_integer, tree_string, tree_span};
  builder *self = NEW(ctx->arena, builder);
  *self = (builder){.base = {.methods = &methods, .ctx = ctx}, .root = root};
  return &self->base;
}
