/* The typed tree for the caller. A public node is a tree_node under another name. */
#include "api/checker.h"

static const tree_node *inside(const mlfront_node *node) {
  return (const tree_node *)node;
}

static const mlfront_node *outside(const tree_node *node) {
  return (const mlfront_node *)node;
}

const mlfront_node *mlfront_tree(const mlfront *m) {
  bool has_tree = m->outcome.status != MLFRONT_TROUBLE && m->outcome.tree.text;
  return has_tree ? outside(&m->outcome.tree) : NULL;
}

mlfront_node_kind mlfront_kind(const mlfront_node *node) {
  static const mlfront_node_kind kinds[] = {[TREE_LIST] = MLFRONT_LIST,
                                            [TREE_WORD] = MLFRONT_WORD,
                                            [TREE_INTEGER] = MLFRONT_INTEGER,
                                            [TREE_STRING] = MLFRONT_STRING};
  return node ? kinds[inside(node)->kind] : MLFRONT_NO_NODE;
}

const char *mlfront_text(const mlfront_node *node, size_t *length) {
  const char *text = node && inside(node)->text ? inside(node)->text : "";
  if (length)
    *length = mlfront_kind(node) == MLFRONT_STRING ? inside(node)->length : strlen(text);
  return text;
}

int64_t mlfront_integer(const mlfront_node *node) {
  return mlfront_kind(node) == MLFRONT_INTEGER ? inside(node)->integer : 0;
}

size_t mlfront_child_count(const mlfront_node *node) {
  return mlfront_kind(node) == MLFRONT_LIST ? inside(node)->length : 0;
}

const mlfront_node *mlfront_child(const mlfront_node *node, size_t index) {
  if (index >= mlfront_child_count(node))
    return NULL;
  return outside(&inside(node)->children[index]);
}

const mlfront_node *mlfront_find_child(const mlfront_node *node, const char *tag) {
  for (size_t i = 0; i < mlfront_child_count(node); i++) {
    const mlfront_node *child = mlfront_child(node, i);
    if (mlfront_kind(child) == MLFRONT_LIST && !strcmp(mlfront_text(child, NULL), tag))
      return child;
  }
  return NULL;
}

const mlfront_node *mlfront_parent(const mlfront_node *node) {
  return node ? outside(inside(node)->parent) : NULL;
}

const mlfront_node *mlfront_next(const mlfront_node *node, const mlfront_node *top) {
  if (mlfront_child_count(node))
    return mlfront_child(node, 0);
  for (const tree_node *n = inside(node); n && n != inside(top) && n->parent; n = n->parent)
    if (n + 1 < n->parent->children + n->parent->length)
      return outside(n + 1);
  return NULL;
}

const mlfront_node *mlfront_declaration(const mlfront *m, int64_t id) {
  node_table table = m->outcome.declarations;
  return mlfront_tree(m) && id >= 0 && id < table.count ? outside(table.items[id]) : NULL;
}

const mlfront_node *mlfront_resolve(const mlfront *m, const mlfront_node *node) {
  if (mlfront_kind(node) != MLFRONT_WORD)
    return node;
  const mlfront_node *meaning = map_get(&m->outcome.definitions, inside(node)->text);
  return meaning ? meaning : node;
}

static bool has_tag(const mlfront_node *node, const char *tag) {
  return mlfront_kind(node) == MLFRONT_LIST && !strcmp(inside(node)->text, tag);
}

/* The ID of a binder is its first integer. */
static void index_binder(mlfront *m, const mlfront_node *binder) {
  node_table *table = &m->outcome.declarations;
  size_t place = 0;
  while (place < mlfront_child_count(binder) &&
         mlfront_kind(mlfront_child(binder, place)) != MLFRONT_INTEGER)
    place++;
  int64_t id = mlfront_integer(mlfront_child(binder, place));
  while (table->count <= id)
    VEC_PUSH(m->work->ctx->arena, *table, NULL);
  if (!table->items[id])
    table->items[id] = inside(binder);
}

/* The entries of a table that have this tag, and a word as their first child. */
static void index_words(mlfront *m, const char *table_tag, const char *tag) {
  const mlfront_node *table = mlfront_find_child(outside(&m->outcome.tree), table_tag);
  for (size_t i = 0; i < mlfront_child_count(table); i++) {
    const mlfront_node *entry = mlfront_child(table, i);
    if (has_tag(entry, tag))
      map_put(m->work->ctx->arena, &m->outcome.definitions, inside(mlfront_child(entry, 0))->text,
              (void *)(has_tag(entry, "define") ? mlfront_child(entry, 1) : entry));
  }
}

void index_tree(mlfront *m) {
  const mlfront_node *root = outside(&m->outcome.tree);
  const mlfront_node *declarations = mlfront_find_child(root, "declarations");
  for (size_t i = 0; i < mlfront_child_count(declarations); i++)
    index_binder(m, mlfront_child(declarations, i));
  for (const mlfront_node *n = root; n; n = mlfront_next(n, root))
    if (has_tag(n, "Pvar"))
      index_binder(m, n);
  index_words(m, "types", "define");
  index_words(m, "signatures", "sig");
  index_words(m, "variables", "bounds");
}
