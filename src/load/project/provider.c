/* From the model of a project to what the driver asks for. A unit with a doubt, or one that may use
 * such a unit, is never called wrong for what the missing step could have put right. */
#include "load/project/provider.h"

#include "diagnostics/kinds/installed.def"
#include "diagnostics/kinds/project.def"
#include "load/builtin/prelude.h"
#include "load/installed/packages.h"
#include "load/project/stanza/flags.h"
#include "load/project/stanza/libraries.h"
#include "load/project/tree/paths.h"
#include "load/source/generators.h"
#include "typing/check/warnings.h"

/* Each stanza has its own. */
typedef struct stanza_provider {
  provider provider; /* first, so that it leads back here */
  context *ctx;
  stanza *stanza;
  map from_libraries; /* by name; to this structure for none */
  map enclosing;      /* what enclosing_unit has made */
  warning_state warnings, no_warnings;
  bool has_sought_missing, has_sought_doubt;
  diagnostic *missing; /* that libraries are not installed; or NULL */
  diagnostic *doubt;   /* of a unit that its units can see */
} stanza_provider;

static project_unit *model_of(const provided_unit *unit) {
  return ((const dune_unit *)unit)->model;
}

static provided_unit *unit_in_library(used_library library, symbol *name) {
  project_unit *local = library.local ? exported_unit(library.local, name) : NULL;
  if (local)
    return &provide_unit(local)->unit;
  package_list packages =
      library.installed ? package_requires(library.installed) : (package_list){0};
  provided_unit *found = NULL;
  for (uint32_t i = 0; !found && i < packages.count; i++)
    found = package_unit(packages.items[i], name);
  return found;
}

static provided_unit *unit_in_libraries(stanza_provider *p, symbol *name) {
  void *found = map_get(&p->from_libraries, name);
  if (!found) {
    used_libraries visible = visible_libraries(p->stanza);
    for (uint32_t i = 0; !found && i < visible.count; i++)
      found = unit_in_library(visible.items[i], name);
    map_put(p->ctx->arena, &p->from_libraries, name, found ? found : p);
  }
  return found == p ? NULL : found;
}

/* It has no file, so it is no part of any link order. */
static provided_unit *unusable_unit(stanza_provider *p, symbol *name, diagnostic *why) {
  provided_unit *unit = NEW(p->ctx->arena, provided_unit);
  *unit = (provided_unit){name, .provider = &p->provider, .unavailable = why};
  return unit;
}

static provided_unit *enclosing_unit(stanza_provider *p, project_unit *from, project_unit *outer) {
  provided_unit *unit = map_get2(&p->enclosing, from, outer);
  if (!unit) {
    message why = outer == from ? msg_unit_names_itself(outer->name)
                                : msg_unit_names_wrapper(outer->name, from->name);
    unit = unusable_unit(p, outer->name, diagnostic_new(p->ctx, NO_SPAN, why));
    *map_slot2(p->ctx->arena, &p->enclosing, from, outer) = unit;
  }
  return unit;
}

/* The code that stands for a generated lexer or parser needs the library's own Stdlib. */
static provided_unit *find_sibling(provider *self, const provided_unit *from, symbol *name) {
  project_unit *model = model_of(from);
  if (symbol_is(name, "Stdlib") && from->implementation.file &&
      (from->implementation.grammar || is_lexer_file(from->implementation.file)))
    return NULL;
  project_unit *sibling = model->role == UNIT_LIBRARIES ? NULL : sibling_named(model, name);
  if (sibling && encloses(sibling, model))
    return enclosing_unit((stanza_provider *)self, model, sibling);
  return sibling ? &provide_unit(sibling)->unit : NULL;
}

static provided_unit *find_unit(provider *self, const provided_unit *from, symbol *name) {
  provided_unit *sibling = find_sibling(self, from, name);
  return sibling ? sibling : unit_in_libraries((stanza_provider *)self, name);
}

/* ---- What is missing ---- */

static diagnostic *missing_libraries(stanza_provider *p) {
  used_libraries visible = visible_libraries(p->stanza);
  buffer names = buffer_in(p->ctx->arena);
  map is_named = {0};
  const form *first = NULL;
  FOR_EACH (i, visible) {
    used_library d = visible.items[i];
    if (d.local || d.installed ||
        !map_add(p->ctx->arena, &is_named, intern_string(p->ctx, d.name->text)))
      continue;
    put_format(&names, "%s%s", first ? ", " : "", d.name->text);
    first = first ? first : d.name;
  }
  if (!first)
    return NULL;
  dune_workspace *w = p->stanza->folder->workspace;
  diagnostic *why = why_not_installed(w->packages, first->text, first->loc);
  if (unread_dune_file(w) || why->message->kind != &kind_package_not_installed)
    return unread_dune_file(w) ? unread_dune_file(w) : why;
  diagnostic *d = diagnostic_new(p->ctx, first->loc,
                                 msg_library_missing(is_named.count, buffer_string(&names)));
  diagnostic_note(p->ctx, d, NO_SPAN, msg_how_to_install(is_named.count));
  return d;
}

/* Nothing tells which modules a missing library has, so any unknown name may be one of them. */
static provided_unit *presume_unit(provider *self, const provided_unit *from, symbol *name) {
  stanza_provider *p = (stanza_provider *)self;
  if (name == model_of(from)->name || prelude_find(name->text))
    return NULL;
  if (!p->has_sought_missing)
    p->missing = missing_libraries(p);
  p->has_sought_missing = true;
  return p->missing ? unusable_unit(p, name, p->missing) : NULL;
}

static diagnostic *own_doubt(const dune_unit *unit) {
  return unit->implementation.doubt ? unit->implementation.doubt : unit->interface.doubt;
}

static diagnostic *doubt_in(stanza *s) {
  project_unit_list units =
      s && form_field(s->fields, "preprocess") ? units_of(s) : (project_unit_list){0};
  diagnostic *doubt = NULL;
  for (uint32_t i = 0; !doubt && i < units.count; i++)
    doubt = own_doubt(provide_unit(units.items[i]));
  return doubt;
}

static void seek_doubt(void *data) {
  stanza_provider *p = data;
  p->doubt = doubt_in(p->stanza);
  used_libraries visible = visible_libraries(p->stanza);
  for (uint32_t i = 0; !p->doubt && i < visible.count; i++)
    p->doubt = visible.items[i].installed
                   ? doubt_of_derived_names(package_requires(visible.items[i].installed))
                   : doubt_in(visible.items[i].local);
}

static diagnostic *doubt_of(provider *self, const provided_unit *from, bool lacks_a_name) {
  stanza_provider *p = (stanza_provider *)self;
  diagnostic *doubt = own_doubt((const dune_unit *)from);
  if (!doubt)
    doubt = flags_of(p->stanza)->doubt;
  if (doubt || !lacks_a_name)
    return doubt;
  if (!p->has_sought_doubt)
    (void)attempt(p->ctx, seek_doubt, p);
  p->has_sought_doubt = true;
  return p->doubt;
}

/* ---- Making units ---- */

/* The stanza's warnings are never fatal, and the command line has the last word. */
static warning_state warnings_of(stanza *s) {
  const workspace_options *asked = &s->folder->workspace->options;
  name_vector specs = {0};
  append_words(context_of(s->folder)->arena, &specs, flags_of(s)->warnings);
  append_words(context_of(s->folder)->arena, &specs, asked->warning_specs);
  warning_state state = *asked->warnings;
  FOR_EACH (i, specs)
    (void)apply_warning_spec(&state, specs.items[i], false);
  FOR_EACH (i, flags_of(s)->alerts)
    add_alert_spec(context_of(s->folder), &state, flags_of(s)->alerts.items[i], false);
  memcpy(state.fatal, asked->warnings->fatal, sizeof state.fatal);
  return state;
}

static stanza_provider *provider_of(stanza *s) {
  context *ctx = context_of(s->folder);
  if (!s->provider) {
    s->provider = NEW(ctx->arena, stanza_provider);
    *s->provider = (stanza_provider){{.find = find_unit,
                                      .find_over_opens = is_wrapped(s) ? find_sibling : NULL,
                                      .presume = presume_unit,
                                      .doubt = doubt_of},
                                     ctx,
                                     s,
                                     .warnings = warnings_of(s)};
  }
  return s->provider;
}

const char *made_up_name(const project_unit *model) {
  return joined(context_of(model->stanza->folder)->arena, model->path->text, ".ml-gen");
}

static void put_aliases(buffer *out, const module_group *group) {
  FOR_EACH (i, group->members) {
    const char *name = group->members.items[i]->text;
    const project_unit *member = map_get(&group->member_named, group->members.items[i]);
    if (!member->is_private && is_module_name(name))
      put_format(out, "module %s = %s\n", name, name);
  }
}

/* An installed library is taken to show the module that has its name. */
static void put_library_aliases(buffer *out, stanza_provider *p, used_library library) {
  if (library.local && !library.local->wrapper && units_of(library.local).count)
    put_aliases(out, library.local->top);
  symbol *name = library.local ? library.local->wrapper : module_named(p->ctx, library.name->text);
  if (name && unit_in_libraries(p, name))
    put_format(out, "module %s = %s\n", name->text, name->text);
}

static unit_text made_up_text(stanza_provider *p, const project_unit *model) {
  buffer text = buffer_in(p->ctx->arena);
  if (model->role == UNIT_ALIASES)
    put_aliases(&text, model->group);
  else
    FOR_EACH (i, visible_libraries(p->stanza))
      put_library_aliases(&text, p, p->stanza->visible.items[i]);
  return (unit_text){path_in(p->stanza->folder, made_up_name(model)), .text = buffer_string(&text)};
}

static void find_texts(stanza_provider *p, dune_unit *made) {
  project_unit *model = made->model;
  made->interface = text_of_part(model->implemented ? model->implemented : model, model->interface);
  made->implementation = text_of_part(model, model->implementation);
  if (model->role != UNIT_WRITTEN)
    made->implementation.text = made_up_text(p, model);
  if (model->exports_nothing)
    made->interface.text = (unit_text){
        with_extension(p->ctx->arena, made->implementation.text.file, ".mli"), .text = ""};
}

/* An executable's modules go by their short names, but for one that would pass for the library. */
static symbol *shown_name(context *ctx, const project_unit *model) {
  return symbol_is(model->path, "Stdlib") ? intern_string(ctx, "Dune__exe.Stdlib") : model->path;
}

dune_unit *provide_unit(project_unit *model) {
  if (model->provided)
    return model->provided;
  stanza_provider *p = provider_of(model->stanza);
  dune_unit *made = NEW(p->ctx->arena, dune_unit);
  made->model = model;
  find_texts(p, made);
  bool is_written = model->role == UNIT_WRITTEN;
  bool is_silent = !is_written || made->implementation.is_expanded || own_doubt(made);
  made->unit =
      (provided_unit){shown_name(p->ctx, model),
                      made->interface.text,
                      made->implementation.text,
                      &p->provider,
                      is_written ? &flags_of(model->stanza)->flags : NEW(p->ctx->arena, unit_flags),
                      is_silent ? &p->no_warnings : &p->warnings,
                      .is_wrapped = is_wrapped(model->stanza) && model != model->stanza->top->face,
                      .unavailable = made->interface.text.file ? made->interface.missing
                                                               : made->implementation.missing};
  return model->provided = made;
}
