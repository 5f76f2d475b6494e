/* The typed tree for the caller. A public node is a tree_node under another name. */
#include "api/checker.h"

static const tree_node *inside(const mlfront_node *node) {
  return (const tree_node *)node;
}

const mlfront_node *mlfront_tree(const mlfront *m) {
  bool has_tree = m->outcome.status == MLFRONT_ACCEPTED && m->outcome.tree.text;
  return has_tree ? (const mlfront_node *)&m->outcome.tree : NULL;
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
  return (const mlfront_node *)&inside(node)->children[index];
}

const mlfront_node *mlfront_find_child(const mlfront_node *node, const char *tag) {
  for (size_t i = 0; i < mlfront_child_count(node); i++) {
    const mlfront_node *child = mlfront_child(node, i);
    if (mlfront_kind(child) == MLFRONT_LIST && !strcmp(mlfront_text(child, NULL), tag))
      return child;
  }
  return NULL;
}
