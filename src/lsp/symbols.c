/* The definitions of a file as an outline, and the search for one in the workspace. */
#include "lsp/server.h"

#include <string.h>
#include <strings.h>

enum { MOST_MATCHES = 500, DEEPEST_OUTLINE = 50 };

static int symbol_kind(const mlfront_name *name) {
  static const int kinds[] = {
      [MLFRONT_VALUE] = 13, [MLFRONT_TYPE] = 26,        [MLFRONT_FIELD] = 8,
      [MLFRONT_MODULE] = 2, [MLFRONT_CONSTRUCTOR] = 22, [MLFRONT_MODULE_TYPE] = 11,
      [MLFRONT_CLASS] = 5,  [MLFRONT_CLASS_TYPE] = 11};
  enum { FUNCTION = 12 };
  return name->type && strstr(name->type, "->") ? FUNCTION : kinds[name->kind];
}

static bool can_hold(const mlfront_name *outer, const mlfront_name *inner) {
  return outer->extent->start_offset < inner->extent->start_offset &&
         inner->extent->end_offset <= outer->extent->end_offset;
}

/* Takes the definitions from `*next` on that lie within `parent`, which may be NULL. Those that lie
 * too deep follow their parent instead. */
static json_t *take_symbols(file *f, const mlfront_names *all, size_t *next,
                            const mlfront_name *parent, int depth) {
  json_t *symbols = json_array();
  while (depth < DEEPEST_OUTLINE && *next < all->count) {
    const mlfront_name *name = all->names[*next];
    if (name->extent && parent && !can_hold(parent, name))
      break;
    ++*next;
    if (name->extent)
      json_array_append_new(symbols, json_pack("{sosiso*sososo}", "name", json_text(name->text),
                                               "kind", symbol_kind(name), "detail",
                                               name->type ? json_text(name->type) : NULL, "range",
                                               span_range(f, name->extent), "selectionRange",
                                               span_range(f, name->span), "children",
                                               take_symbols(f, all, next, name, depth + 1)));
  }
  return symbols;
}

static bool contains(const char *text, const char *part) {
  for (size_t length = strlen(part); *text; text++)
    if (!strncasecmp(text, part, length))
      return true;
  return false;
}

static void add_matches(server *s, file *f, const char *query, json_t *found) {
  const mlfront_names *all = mlfront_names_of(index_of(s, f));
  for (size_t i = 0; all && i < all->count; i++) {
    const mlfront_name *name = all->names[i];
    if (name->extent && contains(name->text, query))
      json_array_append_new(found, json_pack("{sosiso}", "name", json_text(name->text), "kind",
                                             symbol_kind(name), "location",
                                             span_location(&s->files, name->span)));
  }
}

json_t *on_document_symbol(request *r) {
  server *s = r->server;
  if (!json_is_true(
          member(s->client, "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"))) {
    json_t *flat = json_array();
    add_matches(s, r->file, "", flat);
    return flat;
  }
  const mlfront_names *all = mlfront_names_of(index_of(s, r->file));
  size_t next = 0;
  return all ? take_symbols(r->file, all, &next, NULL, 0) : NULL;
}

json_t *on_workspace_symbol(request *r) {
  server *s = r->server;
  const char *query = json_string_value(member(r->params, "query"));
  if (!query)
    return refuse(r, INVALID_PARAMS, "`query` is missing");
  json_t *found = json_array();
  for (size_t i = 0; i < s->files.count && json_array_size(found) < MOST_MATCHES; i++) {
    file *f = s->files.files[i];
    if ((f->is_in_workspace || f->is_open) && contains(text_of(f)->bytes, query))
      add_matches(s, f, query, found);
  }
  return found;
}
