/* A client of the library: prints the diagnostics of a file, then each variable with its type.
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

static void print_type(const mlfront_node *type, bool nested);

static void print_types(const mlfront_node *list, size_t from, const char *separator) {
  for (size_t i = from; i < mlfront_child_count(list); i++) {
    printf("%s", i > from ? separator : "");
    print_type(mlfront_child(list, i), true);
  }
}

/* Arrows and tuples are infix. Any other type is its name, then its arguments. */
static void print_type(const mlfront_node *type, bool nested) {
  size_t count = mlfront_child_count(type);
  size_t first_argument = is(type, "con") ? 2 : 0; /* (con NAME ID TYPE...) */
  nested = nested && count > first_argument;
  printf("%s", nested ? "(" : "");
  if (is(type, "arrow")) {
    print_types(type, count - 2, " -> ");
  } else if (is(type, "tuple")) {
    print_types(type, 0, " * ");
  } else {
    printf("%s%s", text_of(first_argument ? mlfront_child(type, 0) : type),
           count > first_argument ? " " : "");
    print_types(type, first_argument, " ");
  }
  printf("%s", nested ? ")" : "");
}

/* (Pvar (at LINE ...) TYPE NAME ID) */
static void print_variables(const mlfront_node *node) {
  if (is(node, "Pvar")) {
    int line = (int)mlfront_integer(mlfront_child(mlfront_child(node, 0), 0));
    printf("line %d: %s : ", line, text_of(mlfront_child(node, 2)));
    print_type(mlfront_child(node, 1), false);
    printf("\n");
  }
  for (size_t i = 0; i < mlfront_child_count(node); i++)
    print_variables(mlfront_child(node, i));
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
  print_variables(mlfront_find_child(mlfront_tree(m), "structure"));
  mlfront_free(m);
  return (int)status;
}
