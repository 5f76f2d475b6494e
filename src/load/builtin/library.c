/* From the texts of src/load/builtin to lazy modules. */
#include "load/builtin/library.h"

#include "base/buffer.h"
#include "diagnostics/kinds/files.def"
#include "diagnostics/kinds/versions.def"
#include "load/builtin/absent.h"
#include "load/builtin/marks.h"
#include "load/on_demand/on_demand.h"
#include "syntax/outline/skim.h"
#include "types/modules/module.h"
#include "typing/frame.h"

#include <stddef.h>

/* An item that has been read, and that other versions lack or have in another form. */
typedef struct versioned_item {
  const prelude_unit *unit;
  const symbol *value; /* its name, if it is a value; else NULL */
  version_range range;
} versioned_item;

struct library {
  thunk load; /* first, so that the thunk leads back to the library */
  unit_finder finder;
  typer *typer;
  ocaml_version version;
  path *stdlib;
  map units; /* from names to identifiers */
  prelude_unit_list read;
  VEC(versioned_item) versioned;
  VEC(struct builtin_interface *) interfaces; /* of the units that have been read */
};

path *new_unit_ident(type_store *ts, symbol *name, const thunk *how, void *data) {
  path *ident = new_lazy_ident(ts, NS_MODULE, name, 0, how, data);
  ident->is_global = true;
  return ident;
}

module_decl *unit_declaration(type_store *ts, signature *sig) {
  module_decl *decl = NEW(ts->arena, module_decl);
  decl->type = signature_type(ts, sig);
  decl->is_unit = true;
  return decl;
}

static bool is_in_stdlib(const library *l, const prelude_unit *unit) {
  return unit->place == IN_STDLIB || (unit->place == IN_STDLIB_OF_5 && l->version >= OCAML_5_0);
}

static sig_item_list stdlib_submodules(const library *l) {
  typer *t = l->typer;
  sig_item_list items = {0};
  for (size_t i = 0; i < prelude_unit_count; i++) {
    const prelude_unit *unit = &prelude_units[i];
    if (!is_in_stdlib(l, unit) || !is_in_range(unit->versions, l->version))
      continue;
    symbol *name = intern_string(t->ctx, unit->name);
    path *ident = new_lazy_ident(t->types, NS_MODULE, name, 0, &l->load, NULL);
    VEC_PUSH(t->ctx->arena, items, (sig_item){.ident = ident});
  }
  return items;
}

/* The owner is Stdlib, unless the interface is that one or stands under it. */
static void within_builtin(const library_interface *interface, typer_fn work, void *data) {
  unit_frame frame;
  typer *t = enter_unit(&frame, interface->typer, NULL);
  t->units = interface->typer->units;
  if (interface->owner)
    env_open(t->env, interface->owner);
  work(t, data);
  leave_frame(t);
}

static const version_range *range_at(const place_list *places, uint32_t offset) {
  FOR_EACH (i, *places)
    if (places->items[i].offset == offset)
      return &places->items[i].range;
  return NULL;
}

typedef struct builtin_interface {
  library_interface common; /* first, so that it leads back here */
  library *library;
  const prelude_unit *unit;
  place_list marked;
} builtin_interface;

static void note_version(const library_interface *interface, const item *it) {
  const builtin_interface *b = (const builtin_interface *)interface;
  const version_range *range = range_at(&b->marked, it->loc.start);
  if (range)
    VEC_PUSH(interface->typer->ctx->arena, b->library->versioned,
             (versioned_item){b->unit, it->kind == Ival ? it->desc.val.name.name : NULL, *range});
}

static library_interface *open_builtin(library *l, const symbol *name) {
  context *ctx = l->typer->ctx;
  const prelude_unit *unit = prelude_find(name->text);
  VEC_PUSH(ctx->arena, l->read, unit);
  char *file = (char *)format_string(ctx->arena, "%s.mli", unit->name);
  file[0] += 'a' - 'A';
  builtin_interface *b = NEW(ctx->arena, builtin_interface);
  source *src =
      source_for_version(ctx, file, prelude_text(unit), unit->length, l->version, &b->marked);
  src->is_builtin = true;
  b->library = l;
  b->unit = unit;
  b->common = (library_interface){l->typer, src, within_builtin, .on_read = note_version,
                                  .is_builtin = true};
  VEC_PUSH(ctx->arena, l->interfaces, b);
  return &b->common;
}

static void *load_builtin(type_store *ts, const thunk *self, path *ident) {
  library *l = (library *)self;
  library_interface *interface = open_builtin(l, ident->name);
  if (ident == l->stdlib)
    interface->given = stdlib_submodules(l);
  else if (!symbol_is(ident->name, "CamlinternalFormatBasics"))
    interface->owner = l->stdlib;
  signature *sig = read_on_demand(interface);
  if (!sig)
    fail(ts->ctx, ts->ctx->at, msg_damaged_builtin(ident->name));
  return unit_declaration(ts, sig);
}

static path *find_builtin(const unit_finder *self, symbol *name, span used_at) {
  (void)used_at;
  return library_find((library *)((const char *)self - offsetof(library, finder)), name);
}

library *library_create(typer *t) {
  library *l = NEW(t->ctx->arena, library);
  *l = (library){.load = {load_builtin}, .typer = t, .version = library_version(&t->ctx->language)};
  l->finder.find = find_builtin;
  t->units = &l->finder;
  l->stdlib = library_find(l, intern_string(t->ctx, "Stdlib"));
  return l;
}

path *library_stdlib(const library *l) {
  return l->stdlib;
}

path *library_find(library *l, symbol *name) {
  static const char prefix[] = "Stdlib__";
  typer *t = l->typer;
  if (!strncmp(name->text, prefix, sizeof prefix - 1))
    return module_find(t->types, l->stdlib, NS_MODULE,
                       intern_string(t->ctx, name->text + sizeof prefix - 1));
  const prelude_unit *unit = prelude_find(name->text);
  if (!unit || is_in_stdlib(l, unit) || !is_in_range(unit->versions, l->version))
    return NULL;
  if (!map_get(&l->units, name))
    map_put(t->ctx->arena, &l->units, name, new_unit_ident(t->types, name, &l->load, NULL));
  return map_get(&l->units, name);
}

/* A mismatch points at the declaration that was required, which other versions may lack. */
static void explain_requirement(const library *l, diagnostic *d) {
  const version_range *range = NULL;
  FOR_EACH (i, l->interfaces)
    for (uint32_t k = 0; !range && k < d->notes.count; k++)
      range = range_at(&l->interfaces.items[i]->marked, d->notes.items[k].loc.start);
  if (!range)
    return;
  depend_on_versions(l->typer->ctx, *range);
  bool is_new = range->first > OCAML_OLDEST;
  diagnostic_note(
      l->typer->ctx, d, NO_SPAN,
      msg_declared_in_versions(is_new, version_name(is_new ? range->first : range->last)));
}

static bool names_unqualified(const source *src, const symbol *name) {
  for (const char *at = src->text; (at = strstr(at, name->text)); at++)
    if (!continues_word(at[name->length]) &&
        (at == src->text || (!continues_word(at[-1]) && at[-1] != '.')))
      return true;
  return false;
}

/* A functor or an `include` reads many values that the program never names. One that an older
 * version simply lacks can be why the program is refused only if it hides another of its name, or
 * if a signature wants it, which explain_requirement sees. */
static void suspect_versioned(const library *l, const diagnostic *d) {
  context *ctx = l->typer->ctx;
  const source *src = source_at(ctx, d->loc.start);
  FOR_EACH (i, l->versioned) {
    versioned_item read = l->versioned.items[i];
    if (!read.value || !src || has_other_form(ctx, read.unit, read.value) ||
        names_unqualified(src, read.value))
      depend_on_versions(ctx, read.range);
  }
}

void library_explain(const library *l, diagnostic *d) {
  suspect_versioned(l, d);
  explain_requirement(l, d);
  explain_absence(l->typer->ctx, l->read, d);
}
