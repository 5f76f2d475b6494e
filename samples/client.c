/* A client of the library: prints the diagnostics of a file, then each use of a variable, with the
 * line that defines it and its type at that use.
 *
 *   cc client.c $(pkg-config --cflags --libs mlfront) -o client && ./client identity.ml */
#include <mlfront.h>

#include <string.h>

static const char *text_of(const mlfront_node *node) {
  return mlfront_text(node, NULL);
}

static bool is(const mlfront_node *node, const char *tag) {
  return mlfront_kind(node) == MLFRONT_LIST && !strcmp(text_of(node), tag);
}

/* A type can be cyclic or huge, so what lies deep in it is left out. */
enum { DEPTH_LIMIT = 6 };

static void print_type(const mlfront *m, const mlfront_node *type, int depth);

static void print_types(const mlfront *m, const mlfront_node *list, size_t from,
                        const char *separator, int depth) {
  for (size_t i = from; i < mlfront_child_count(list); i++) {
    printf("%s", i > from ? separator : "");
    print_type(m, mlfront_child(list, i), depth + 1);
  }
}

/* Arrows and tuples are infix. Any other type is its name, then its arguments. */
static void print_type(const mlfront *m, const mlfront_node *type, int depth) {
  type = mlfront_resolve(m, type);
  size_t count = mlfront_child_count(type);
  size_t first_argument = is(type, "con") ? 2 : 0; /* (con NAME ID TYPE...) */
  bool enclosed = depth && count > first_argument;
  printf("%s", enclosed ? "(" : "");
  if (depth > DEPTH_LIMIT) {
    printf("...");
  } else if (is(type, "arrow")) {
    print_types(m, type, count - 2, " -> ", depth);
  } else if (is(type, "tuple")) {
    print_types(m, type, 0, " * ", depth);
  } else {
    printf("%s%s", text_of(first_argument ? mlfront_child(type, 0) : type),
           count > first_argument ? " " : "");
    print_types(m, type, first_argument, " ", depth);
  }
  printf("%s", enclosed ? ")" : "");
}

/* Every expression, pattern and declaration starts with (at LINE ...). */
static int line_of(const mlfront_node *node) {
  return (int)mlfront_integer(mlfront_child(mlfront_child(node, 0), 0));
}

/* (Tvar SPAN TYPE NAME ID INST). What comes from another unit is on line 0. */
static void print_use(const mlfront *m, const mlfront_node *use) {
  const mlfront_node *binder = mlfront_declaration(m, mlfront_integer(mlfront_child(use, 3)));
  printf("line %d: %s from line %d : ", line_of(use), text_of(mlfront_child(use, 2)),
         line_of(binder));
  print_type(m, mlfront_child(use, 1), 0);
  printf("\n");
}

int main(int argc, char **argv) {
  mlfront *m = mlfront_new();
  if (argc != 2 || !m || mlfront_set_option(m, "keep-tree", NULL)) {
    printf("usage: client FILE\n");
    mlfront_free(m);
    return MLFRONT_TROUBLE;
  }
  mlfront_status status = mlfront_check_file(m, argv[1]);
  for (size_t i = 0; i < mlfront_diagnostic_count(m); i++) {
    const mlfront_diagnostic *d = mlfront_diagnostic_at(m, i);
    printf("line %zu: %s\n", d->span ? d->span->start_line : 0, d->message);
  }
  const mlfront_node *top = mlfront_find_child(mlfront_tree(m), "structure");
  for (const mlfront_node *node = top; node; node = mlfront_next(node, top))
    if (is(node, "Tvar"))
      print_use(m, node);
  mlfront_free(m);
  return (int)status;
}
