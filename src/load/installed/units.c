/* The units of installed libraries, and what names mean within them.
 *
 * dune wraps a library: it compiles list.ml of Base as Base__List, and lets the library's other
 * modules call that List. So a unit is known by the name of its compiled file, and that name also
 * tells which short names it sees. */
#include "load/installed/package.h"

#include "diagnostics/kinds/installed.def"
#include "load/builtin/prelude.h"
#include "load/source/files.h"

#include <stdlib.h>

typedef struct installed_unit {
  provided_unit unit; /* first, so that it leads back here */
  library_folder *folder;
  symbol *compiled_name;
  form_list fields; /* of its entry in a dune-package */
} installed_unit;

static symbol *capitalised(context *ctx, const char *text, size_t length) {
  return unit_name_of(ctx, format_string(ctx->arena, "%.*s.ml", (int)length, text));
}

/* Where the last __ is that has something after it; NULL if there is none. */
static const char *last_separator(const char *name) {
  const char *last = NULL;
  for (const char *at = name; (at = strstr(at, "__")) && at[2]; at += 2)
    last = at;
  return last;
}

/* Base.List for Base__List */
static symbol *printed_name(context *ctx, const char *name) {
  buffer out = buffer_in(ctx->arena);
  for (; *name; name++) {
    bool separates = name[0] == '_' && name[1] == '_' && name[2] >= 'A' && name[2] <= 'Z';
    put_char(&out, (char)(separates ? '.' : *name));
    name += separates;
  }
  return intern(ctx, out.bytes, out.length);
}

static installed_unit *add_unit(library_folder *f, symbol *name) {
  static const unit_flags no_flags;
  context *ctx = f->all->ctx;
  installed_unit *u = map_get(&f->units, name);
  if (u)
    return u;
  u = NEW(ctx->arena, installed_unit);
  *u = (installed_unit){{.provider = &f->all->provider, .flags = &no_flags}, f, name, {0}};
  u->unit.is_library = u->unit.is_installed = true;
  map_put(ctx->arena, &f->units, name, u);
  VEC_PUSH(ctx->arena, f->names, name);
  return u;
}

/* ---- Which units a folder has ---- */

/* In (source (intf (path a.mli)) ...). A file that dune calls a.ml-gen is installed as a.ml. */
static const char *listed_file(const library_folder *f, form_list module, const char *side) {
  const form *file = form_field(form_arguments(form_field(module, "source")), side);
  const char *path = field_text(form_arguments(file), "path");
  if (!path)
    return NULL;
  int length = (int)strlen(path) - (strcmp(split_file_name(path).extension, ".ml-gen") ? 0 : 4);
  return file_in(f->all->ctx, f->root, format_string(f->all->ctx->arena, "%.*s", length, path));
}

/* The versions of dune nest them in different ways, but each module is a list with an obj_name. */
static void add_listed_units(library_folder *f, const form *list) {
  guard_depth(f->all->ctx);
  const char *name = field_text(list->items, "obj_name");
  if (name && *name)
    add_unit(f, capitalised(f->all->ctx, name, strlen(name)))->fields = list->items;
  FOR_EACH (i, list->items)
    add_listed_units(f, list->items.items[i]);
}

typedef struct listing {
  context *ctx;
  symbol_list compiled, written;
} listing;

static void note_file(void *data, const struct dirent *entry) {
  listing *l = data;
  const char *extension = split_file_name(entry->d_name).extension;
  if (!strcmp(extension, ".cmi"))
    VEC_PUSH(l->ctx->arena, l->compiled, unit_name_of(l->ctx, entry->d_name));
  else if (!strcmp(extension, ".mli") || !strcmp(extension, ".ml"))
    VEC_PUSH(l->ctx->arena, l->written, unit_name_of(l->ctx, entry->d_name));
}

static int by_name(const void *a, const void *b) {
  return strcmp((*(symbol *const *)a)->text, (*(symbol *const *)b)->text);
}

/* A source is a unit by its own name unless it was compiled under a longer one. OCaml's own folder
 * may hold a package too, beside the standard library. */
static void add_found_units(library_folder *f) {
  context *ctx = f->all->ctx;
  listing l = {.ctx = ctx};
  map hidden = {0};
  for_each_entry(ctx, f->path, note_file, &l);
  bool has_stdlib = file_in(ctx, f->path, "stdlib.cmi");
  if (l.compiled.count)
    qsort((void *)l.compiled.items, l.compiled.count, sizeof(symbol *), by_name);
  FOR_EACH (i, l.compiled) {
    const char *name = l.compiled.items[i]->text;
    const char *separator = last_separator(name);
    if (separator)
      map_add(ctx->arena, &hidden, intern_string(ctx, separator + 2));
    if (has_stdlib && (separator || prelude_find(name)))
      map_add(ctx->arena, &hidden, l.compiled.items[i]);
    else
      add_unit(f, l.compiled.items[i]);
  }
  FOR_EACH (i, l.written)
    if (!map_get(&hidden, l.written.items[i]))
      add_unit(f, l.written.items[i]);
}

/* ---- The files of a unit ---- */

static const char *source_file(const installed_unit *u, const char *side, const char *extension) {
  context *ctx = u->folder->all->ctx;
  const char *separator = last_separator(u->compiled_name->text);
  const char *stem = separator ? separator + 2 : u->compiled_name->text;
  const char *file = listed_file(u->folder, u->fields, side);
  for (int lower = 1; !file && lower >= 0; lower--)
    file = file_in(ctx, u->folder->path,
                   format_string(ctx->arena, "%c%s%s", *stem | lower * ' ', stem + 1, extension));
  return file;
}

/* For a wrapper whose source is not installed: an alias for each module within. It may be empty. */
static const char *aliases_of(const installed_unit *u) {
  buffer out = buffer_in(u->folder->all->ctx->arena);
  FOR_EACH (i, u->folder->names) {
    const char *name = u->folder->names.items[i]->text;
    const char *separator = last_separator(name);
    if (separator == name + u->compiled_name->length &&
        !strncmp(name, u->compiled_name->text, u->compiled_name->length))
      put_format(&out, "module %s = %s\n", separator + 2, name);
  }
  return buffer_string(&out);
}

static void find_files(installed_unit *u) {
  context *ctx = u->folder->all->ctx;
  provided_unit *unit = &u->unit;
  unit->name = printed_name(ctx, u->compiled_name->text);
  unit->is_wrapped = last_separator(u->compiled_name->text);
  unit->interface.file = source_file(u, "intf", ".mli");
  if (!unit->interface.file)
    unit->implementation.file = source_file(u, "impl", ".ml");
  if (visible_text(unit)->file)
    return;
  unit->interface = (unit_text){.file = u->folder->path, .text = aliases_of(u)};
  if (!*unit->interface.text)
    unit->unavailable =
        diagnostic_new(ctx, NO_SPAN, msg_unit_without_source(unit->name, u->folder->path));
}

provided_unit *folder_unit(library_folder *f, symbol *name) {
  if (!f->is_read && f->modules)
    add_listed_units(f, f->modules);
  if (!f->is_read && !f->names.count)
    add_found_units(f);
  f->is_read = true;
  installed_unit *u = map_get(&f->units, name);
  if (u && !u->unit.name)
    find_files(u);
  return u ? &u->unit : NULL;
}

/* ---- Names within a library ---- */

/* For A__B, the name N is A__B__N, or else A__N. */
static provided_unit *find_wrapped(const installed_unit *from, const symbol *name) {
  context *ctx = from->folder->all->ctx;
  char *wrapper = arena_string(ctx->arena, from->compiled_name->text, from->compiled_name->length);
  for (char *end = wrapper + strlen(wrapper); end; end = (char *)last_separator(wrapper)) {
    *end = '\0';
    const char *full = format_string(ctx->arena, "%s__%s", wrapper, name->text);
    provided_unit *unit = folder_unit(from->folder, intern_string(ctx, full));
    if (unit && unit != &from->unit)
      return unit;
  }
  return NULL;
}

static provided_unit *find_unit(provider *self, const provided_unit *unit, symbol *name) {
  (void)self;
  const installed_unit *from = (const installed_unit *)unit;
  provided_unit *found = find_wrapped(from, name);
  for (uint32_t i = 0; !found && i < from->folder->owners.count; i++) {
    package_list visible = package_requires(from->folder->owners.items[i]);
    for (uint32_t k = 0; !found && k < visible.count; k++) {
      found = package_unit(visible.items[k], name);
      found = found == unit ? NULL : found;
    }
  }
  return found;
}

provider installed_provider(void) {
  return (provider){.find = find_unit};
}
