/* Definitions and references. The files that hold a name's text are indexed, and the occurrences
 * are kept whose definition is linked, in any number of steps, to the one asked for. */
#include "lsp/references.h"

#include <stdlib.h>
#include <string.h>

/* How many of the names start before the offset. */
static size_t count_before(const mlfront_names *all, size_t offset) {
  size_t count = 0;
  for (size_t most = all ? all->count : 0; count < most;) {
    size_t middle = count + (most - count) / 2;
    if (all->names[middle]->span->start_offset < offset)
      count = middle + 1;
    else
      most = middle;
  }
  return count;
}

/* Of a field and a variable in one word, the variable comes first, and is meant. */
const mlfront_name *name_at(server *s, spot at) {
  const mlfront_names *all = mlfront_names_of(index_of(s, at.file));
  size_t count = count_before(all, at.offset + 1);
  const mlfront_name *found =
      count ? all->names[count_before(all, all->names[count - 1]->span->start_offset)] : NULL;
  return found && at.offset <= found->span->end_offset ? found : NULL;
}

static spot spot_of(server *s, const mlfront_span *span) {
  return span ? (spot){file_at_path(&s->files, span->file), span->start_offset} : (spot){0};
}

static bool same_spot(spot a, spot b) {
  return a.file == b.file && a.offset == b.offset;
}

typedef struct search {
  server *server;
  references result;
  spot *links; /* in pairs */
  size_t link_count;
} search;

static void add_spot(spot **list, size_t *count, spot more) {
  *list = reallocate(*list, (*count + 1) * sizeof **list);
  (*list)[(*count)++] = more;
}

static bool shares_its_word(const mlfront_names *all, size_t i) {
  size_t start = all->names[i]->span->start_offset;
  return (i > 0 && all->names[i - 1]->span->start_offset == start) ||
         (i + 1 < all->count && all->names[i + 1]->span->start_offset == start);
}

static void search_file(search *q, file *f) {
  server *s = q->server;
  references *r = &q->result;
  const mlfront_names *all = mlfront_names_of(index_of(s, f));
  for (size_t i = 0; all && i < all->count; i++) {
    const mlfront_name *name = all->names[i];
    if (name->kind != r->kind || strcmp(name->text, r->name) != 0)
      continue;
    r->found = reallocate(r->found, (r->count + 1) * sizeof *r->found);
    r->found[r->count++] = (reference){{f, name->span->start_offset},
                                       spot_of(s, name->definition),
                                       r->kind <= MLFRONT_FIELD && shares_its_word(all, i)};
  }
  for (size_t i = 0; all && i < all->link_count; i++) {
    add_spot(&q->links, &q->link_count, spot_of(s, all->links[i]->definition));
    add_spot(&q->links, &q->link_count, spot_of(s, all->links[i]->declaration));
  }
}

static bool is_definition(const references *r, spot candidate) {
  for (size_t i = 0; i < r->definition_count; i++)
    if (same_spot(r->definitions[i], candidate))
      return true;
  return false;
}

static void follow_links(search *q) {
  references *r = &q->result;
  for (size_t done = 0; done < r->definition_count; done++)
    for (size_t i = 0; i < q->link_count; i++)
      if (same_spot(q->links[i], r->definitions[done]) && !is_definition(r, q->links[i ^ 1]))
        add_spot(&r->definitions, &r->definition_count, q->links[i ^ 1]);
}

/* A functor application links two definitions in a file that need not spell the name. */
static bool may_matter(file *f, const char *name) {
  const char *bytes = f->is_open || f->is_in_workspace ? text_of(f)->bytes : "";
  return strstr(bytes, name) || strstr(bytes, "module") || strstr(bytes, "include");
}

references find_references(server *s, spot at, bool in_all_files) {
  const mlfront_name *name = name_at(s, at);
  if (!name)
    return (references){0};
  search q = {s, {name->kind, .name = copy_text(name->text, strlen(name->text))}, NULL, 0};
  references *r = &q.result;
  spot definition = spot_of(s, name->definition);
  if (definition.file)
    add_spot(&r->definitions, &r->definition_count, definition);
  search_file(&q, at.file);
  for (size_t i = 0; in_all_files && i < s->files.count; i++)
    if (s->files.files[i] != at.file && may_matter(s->files.files[i], r->name))
      search_file(&q, s->files.files[i]);
  follow_links(&q);
  free(q.links);
  size_t kept = 0;
  for (size_t i = 0; i < r->count; i++)
    if (definition.file ? is_definition(r, r->found[i].definition) : !r->found[i].definition.file)
      r->found[kept++] = r->found[i];
  r->count = kept;
  return *r;
}

void free_references(references *r) {
  free(r->name);
  free(r->found);
  free(r->definitions);
}

static json_t *range_at(spot at, size_t length) {
  return range_json(text_of(at.file), at.offset, at.offset + length);
}

static json_t *location_at(spot at, size_t length) {
  return json_pack("{soso}", "uri", json_text(at.file->uri), "range", range_at(at, length));
}

/* The file beside an interface that implements it; NULL if there is none. */
static file *implementation_of(server *s, const file *interface) {
  size_t length = strlen(interface->path);
  if (length < 4 || strcmp(interface->path + length - 4, ".mli") != 0)
    return NULL;
  char *path = copy_text(interface->path, length - 1);
  file *f = file_at_path(&s->files, path);
  free(path);
  return text_of(f)->length ? f : NULL;
}

/* From a declaration in an interface, it goes on to the definition behind it. */
json_t *on_definition(request *r) {
  server *s = r->server;
  const mlfront_name *name = name_at(s, (spot){r->file, r->offset});
  if (!name || !name->definition)
    return NULL;
  size_t length = name->definition->end_offset - name->definition->start_offset;
  spot target = spot_of(s, name->definition);
  file *behind = implementation_of(s, target.file);
  const mlfront_names *all = behind ? mlfront_names_of(index_of(s, behind)) : NULL;
  for (size_t i = 0; all && i < all->link_count; i++)
    if (same_spot(spot_of(s, all->links[i]->declaration), target))
      return span_location(&s->files, all->links[i]->definition);
  return location_at(target, length);
}

json_t *on_references(request *r) {
  references all = find_references(r->server, (spot){r->file, r->offset}, true);
  bool wants_definitions = json_is_true(member(r->params, "context.includeDeclaration"));
  json_t *locations = json_array();
  for (size_t i = 0; i < all.count; i++)
    if (wants_definitions || !same_spot(all.found[i].at, all.found[i].definition))
      json_array_append_new(locations, location_at(all.found[i].at, strlen(all.name)));
  free_references(&all);
  return locations;
}

json_t *on_highlight(request *r) {
  references all = find_references(r->server, (spot){r->file, r->offset}, false);
  json_t *ranges = json_array();
  for (size_t i = 0; i < all.count; i++)
    json_array_append_new(ranges,
                          json_pack("{so}", "range", range_at(all.found[i].at, strlen(all.name))));
  free_references(&all);
  return ranges;
}
