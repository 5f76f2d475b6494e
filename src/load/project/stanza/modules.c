/* Choosing a stanza's modules, and putting them in groups. */
#include "load/project/stanza/modules.h"

#include "diagnostics/kinds/project.def"
#include "load/project/stanza/libraries.h"
#include "load/project/stanza/sources.h"
#include "load/project/tree/paths.h"

typedef struct grouping {
  context *ctx;
  stanza *stanza;
  map unit_named, group_named; /* by their names from the top group, such as Sub.Foo */
  VEC(module_group *) groups;
} grouping;

static symbol *path_within(context *ctx, const module_group *g, symbol *name) {
  if (!g || !g->path)
    return name;
  return intern_string(ctx, format_string(ctx->arena, "%s.%s", g->path->text, name->text));
}

static module_group *new_group(grouping *g, module_group *outer, symbol *name) {
  module_group *group = NEW(g->ctx->arena, module_group);
  *group = (module_group){outer, name, path_within(g->ctx, outer, name), .face = NULL};
  VEC_PUSH(g->ctx->arena, g->groups, group);
  return group;
}

static void add_member(arena *a, module_group *group, symbol *name, project_unit *unit) {
  map_put(a, &group->member_named, name, unit);
  VEC_PUSH(a, group->members, name);
}

/* The group of the module Sub.Foo is Sub. `last` is set to its own name. */
static module_group *group_for(grouping *g, const char *qualified, symbol **last) {
  module_group *group = g->stanza->top;
  const char *start = qualified;
  for (const char *dot; (dot = strchr(start, '.')); start = dot + 1) {
    symbol *key = intern(g->ctx, qualified, (size_t)(dot - qualified));
    if (!map_get(&g->group_named, key))
      map_put(g->ctx->arena, &g->group_named, key,
              new_group(g, group, intern(g->ctx, start, (size_t)(dot - start))));
    group = map_get(&g->group_named, key);
  }
  *last = intern_string(g->ctx, start);
  return group;
}

static project_unit *new_unit(grouping *g, module_group *group, symbol *name, unit_role role) {
  project_unit *unit = NEW(g->ctx->arena, project_unit);
  bool is_face = name == group->name;
  spend_steps(g->stanza->folder->budget, stanza_place(g->stanza), STEPS_TO_MAKE);
  spend_on_bytes(g->stanza->folder->budget, stanza_place(g->stanza),
                 name->length + (group->path ? group->path->length : 0));
  *unit = (project_unit){g->stanza, group, name,
                         is_face ? group->path : path_within(g->ctx, group, name), .role = role};
  if (is_face)
    group->face = unit;
  else
    add_member(g->ctx->arena, group, name, unit);
  VEC_PUSH(g->ctx->arena, g->stanza->units, unit);
  return unit;
}

static project_file *claim(project_file *file, project_unit *unit) {
  if (file && !file->owner)
    file->owner = unit;
  return file;
}

static void add_unit(grouping *g, symbol *qualified, const module_source *files) {
  symbol *name = NULL;
  module_group *group = group_for(g, qualified->text, &name);
  project_unit *unit = new_unit(g, group, name, UNIT_WRITTEN);
  unit->interface = claim(files->interface, unit);
  unit->implementation = claim(files->implementation, unit);
  map_put(g->ctx->arena, &g->unit_named, qualified, unit);
}

static const char *read_module_name(const ordered_set *set, const form *at, const char *word) {
  (void)at;
  return module_named(context_of(set->folder), word)->text;
}

static name_vector module_set(const stanza *s, form_list forms, name_vector standard) {
  return evaluate_set(&(ordered_set){s->folder, standard, read_module_name}, forms);
}

static void add_chosen_units(grouping *g) {
  stanza *s = g->stanza;
  const folder_modules *all = modules_in(s->folder);
  const form *field = form_field(s->fields, "modules");
  name_vector names = field ? module_set(s, form_arguments(field), all->names) : all->names;
  if (field)
    sort_words(&names);
  FOR_EACH (i, names) {
    symbol *name = intern_string(g->ctx, names.items[i]);
    const module_source *files = map_get(&all->sources, name);
    if (!files)
      note_problem(s->folder, field->loc, msg_dune_no_such_module(name));
    else if (!map_get(&g->unit_named, name))
      add_unit(g, name, files);
  }
}

static project_unit_list units_named(grouping *g, form_list forms) {
  name_vector names = module_set(g->stanza, forms, (name_vector){0});
  project_unit_list units = {0};
  FOR_EACH (i, names) {
    project_unit *unit = map_get(&g->unit_named, intern_string(g->ctx, names.items[i]));
    if (unit)
      VEC_PUSH(g->ctx->arena, units, unit);
  }
  return units;
}

static void set_preprocessor(project_unit_list units, const form *way) {
  bool changes_nothing = form_is(way, "no_preprocessing") || form_is(way, "future_syntax");
  FOR_EACH (i, units)
    units.items[i]->preprocessor = changes_nothing ? NULL : way;
}

/* (preprocess WAY), (preprocess (per_module (WAY MODULE...)...)) */
static void mark_preprocessed(grouping *g) {
  const form *way = field_argument(g->ctx, g->stanza->fields, "preprocess");
  if (way && !form_starts(way, "per_module"))
    set_preprocessor(g->stanza->units, way);
  else
    for (uint32_t i = 1; way && i < way->items.count; i++)
      if (way->items.items[i]->items.count)
        set_preprocessor(units_named(g, form_arguments(way->items.items[i])),
                         way->items.items[i]->items.items[0]);
}

static void mark_mains(grouping *g) {
  stanza *s = g->stanza;
  FOR_EACH (i, s->names) {
    symbol *name = module_named(g->ctx, s->names.items[i]->text);
    project_unit *unit = map_get(&g->unit_named, name);
    if (unit)
      unit->exports_nothing = !unit->interface && s->folder->project->has_empty_mains;
    else
      note_problem(s->folder, s->names.items[i]->loc, msg_dune_no_such_module(name));
  }
}

/* Dune wants each module that has only an interface to be declared as such. */
static void check_implementations(grouping *g) {
  stanza *s = g->stanza;
  project_unit_list declared =
      units_named(g, field_arguments(s->fields, "modules_without_implementation"));
  map is_declared = {0};
  FOR_EACH (i, declared)
    map_add(g->ctx->arena, &is_declared, declared.items[i]);
  FOR_EACH (i, s->units) {
    const project_unit *unit = s->units.items[i];
    if (!unit->implementation && !unit->is_virtual && !map_get(&is_declared, unit))
      note_problem(s->folder, stanza_place(s), msg_dune_undeclared_interface(unit->name));
  }
}

static void mark_units(grouping *g) {
  stanza *s = g->stanza;
  project_unit_list hidden = units_named(g, field_arguments(s->fields, "private_modules"));
  FOR_EACH (i, hidden)
    hidden.items[i]->is_private = true;
  project_unit_list virtual = units_named(g, field_arguments(s->fields, "virtual_modules"));
  FOR_EACH (i, virtual)
    virtual.items[i]->is_virtual = true;
  if (!s->is_library)
    mark_mains(g);
  if (field_flag(g->ctx, s->fields, "empty_module_interface_if_absent", false))
    FOR_EACH (i, s->units)
      s->units.items[i]->exports_nothing = !s->units.items[i]->interface;
  mark_preprocessed(g);
  check_implementations(g);
}

static void match_virtual_modules(stanza *s, stanza *virtual) {
  (void)units_of(virtual);
  FOR_EACH (i, s->units) {
    project_unit *unit = s->units.items[i];
    project_unit *declared = member_named(virtual->top, unit->name);
    if (declared && declared->is_virtual) {
      unit->implemented = declared;
      unit->interface = declared->interface;
      unit->path = declared->path;
    }
  }
}

static void make_up_units(grouping *g) {
  const char *root = field_word(g->ctx, g->stanza->fields, "root_module");
  if (root)
    new_unit(g, g->stanza->top, module_named(g->ctx, root), UNIT_LIBRARIES)->is_private = true;
  FOR_EACH (i, g->groups) {
    module_group *group = g->groups.items[i];
    if (group->name && !group->face)
      new_unit(g, group, group->name, UNIT_ALIASES);
    if (group->outer)
      add_member(g->ctx->arena, group->outer, group->name, group->face);
  }
}

static void group_units(void *data) {
  stanza *s = data;
  grouping g = {.ctx = context_of(s->folder), .stanza = s};
  s->top = new_group(&g, NULL, s->wrapper);
  add_chosen_units(&g);
  mark_units(&g);
  if (virtual_library_of(s))
    match_virtual_modules(s, virtual_library_of(s));
  make_up_units(&g);
}

project_unit_list units_of(stanza *s) {
  do_once(context_of(s->folder), &s->grouping, stanza_place(s), group_units, s);
  return s->units;
}
