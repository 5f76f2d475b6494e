/* Packages by name, and what each requires. */
#include "load/installed/package.h"

#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/installed.def"

packages *packages_create(context *ctx, const char *folder) {
  packages *all = NEW(ctx->arena, packages);
  *all = (packages){installed_provider(),
                    ctx,
                    {ctx, .subject = "the installed packages"},
                    .start = arena_string(ctx->arena, folder, strlen(folder))};
  return all;
}

/* Some were made to bring a part of the standard library to an older OCaml. */
bool is_built_in_package(const char *name) {
  static const char names[][16] = {"bigarray", "bytes",         "dynlink", "runtime_events",
                                   "seq",      "stdlib",        "str",     "stdlib-shims",
                                   "threads",  "threads.posix", "uchar",   "unix"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++)
    if (!strcmp(name, names[i]))
      return true;
  return false;
}

static void describe(void *data) {
  describe_package(data);
}

static installed_package *package_named(packages *all, const char *name) {
  const symbol *key = intern_string(all->ctx, name);
  installed_package *p = map_get(&all->by_name, key);
  if (p)
    return p;
  p = NEW(all->ctx->arena, installed_package);
  *p = (installed_package){all, key->text, .exists = is_built_in_package(name)};
  map_put(all->ctx->arena, &all->by_name, key, p);
  if (!p->exists)
    p->failure = attempt(all->ctx, describe, p);
  return p;
}

/* Goes through the list as it grows, so a cycle ends. */
static package_list closure_of(packages *all, name_vector names) {
  arena *lasting = all->ctx->arena;
  package_list found = {0};
  map seen = {0};
  for (uint32_t next = 0;; names = found.items[next++]->requires) {
    spend_steps(&all->budget, NO_SPAN, STEPS_TO_MAKE / 4 + names.count);
    spend_on_words(&all->budget, NO_SPAN, names);
    FOR_EACH (i, names) {
      installed_package *p = package_named(all, names.items[i]);
      if (map_add(lasting, &seen, p))
        VEC_PUSH(lasting, found, p);
    }
    if (next == found.count)
      return found;
  }
}

package_list package_requires(installed_package *p) {
  if (p->closure.count)
    return p->closure;
  p->closure = closure_of(p->all, (name_vector){&p->name, 1, 1});
  FOR_EACH (i, p->closure)
    if (!p->lacking && !p->closure.items[i]->exists)
      p->lacking = p->closure.items[i];
  return p->closure;
}

installed_package *find_package(packages *all, const char *name) {
  installed_package *p = package_named(all, name);
  package_requires(p);
  return p->lacking ? NULL : p;
}

diagnostic *why_not_installed(packages *all, const char *name, span loc) {
  const installed_package *p = package_named(all, name);
  const installed_package *lacking = p->lacking ? p->lacking : p;
  if (lacking->failure)
    return lacking->failure;
  diagnostic *d = diagnostic_new(all->ctx, loc,
                                 lacking == p ? msg_package_not_installed(name)
                                              : msg_requirement_not_installed(name, lacking->name));
  name_vector path = installation_of(all)->path;
  buffer folders = buffer_in(all->ctx->arena);
  FOR_EACH (i, path)
    put_format(&folders, "%s%s", i ? ", " : "", path.items[i]);
  diagnostic_note(all->ctx, d, NO_SPAN, msg_packages_searched_in(buffer_string(&folders)));
  return d;
}

package_list require_packages(packages *all, name_vector lists) {
  name_vector names = {0};
  FOR_EACH (i, lists) {
    name_vector listed = split_words(all->ctx->arena, lists.items[i], ", ");
    FOR_EACH (k, listed) {
      if (!find_package(all, listed.items[k]))
        fail_with(all->ctx, why_not_installed(all, listed.items[k], NO_SPAN));
      VEC_PUSH(all->ctx->arena, names, listed.items[k]);
    }
  }
  return closure_of(all, names);
}

package_list ppx_runtimes_of(installed_package *p) {
  if (p->has_runtimes)
    return p->runtimes;
  package_list needed = package_requires(p);
  name_vector names = {0};
  spend_steps(&p->all->budget, NO_SPAN, needed.count);
  FOR_EACH (i, needed)
    FOR_EACH (k, needed.items[i]->ppx_runtimes)
      VEC_PUSH(p->all->ctx->arena, names, needed.items[i]->ppx_runtimes.items[k]);
  p->runtimes = closure_of(p->all, names);
  p->has_runtimes = true;
  return p->runtimes;
}

provided_unit *package_unit(installed_package *p, symbol *name) {
  return p->folder ? folder_unit(p->folder, name) : NULL;
}

diagnostic *doubt_of_ppx(package_list used) {
  FOR_EACH (i, used)
    if (used.items[i]->is_ppx)
      return diagnostic_new(used.items[i]->all->ctx, NO_SPAN,
                            msg_package_is_ppx(used.items[i]->name));
  return NULL;
}

static bool is_part_of_ppx(const char *name) {
  return !strncmp(name, "ppx", strlen("ppx"));
}

/* Derived code needs the deriver's runtime, which is all that a description tells of it. */
diagnostic *doubt_of_derived_names(package_list used) {
  FOR_EACH (i, used) {
    const installed_package *p = used.items[i];
    for (uint32_t k = 0; !p->is_ppx && !is_part_of_ppx(p->name) && k < p->requires.count; k++)
      if (is_part_of_ppx(p->requires.items[k]) && strstr(p->requires.items[k], ".runtime"))
        return diagnostic_new(p->all->ctx, NO_SPAN, msg_package_has_derived_names(p->name));
  }
  return NULL;
}

void suggest_package(packages *all, diagnostic *error) {
  symbol *module = intern_string(all->ctx, error->missing_unit);
  char *name = arena_string(all->ctx->arena, module->text, module->length);
  for (char *at = name; *at; at++)
    *at = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
  installed_package *p = find_package(all, name);
  if (p && package_unit(p, module))
    diagnostic_note(all->ctx, error, NO_SPAN, msg_add_package(name));
}

bool version_of_packages(packages *all, ocaml_version *version) {
  return installed_version(all->ctx, installation_of(all), version);
}
