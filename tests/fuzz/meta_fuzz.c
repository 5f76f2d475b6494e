/* Any text as the META of an installed package; what follows a form feed is its dune-package. The
 * package and a part of it are looked up, with their units. One that is not found has a reason,
 * whose status is 2. */
#include "diagnostics/diagnostic.h"
#include "load/installed/packages.h"
#include "support/checks.h"
#include "support/project.h"

static void look_up(context *ctx, packages *all, const char *name) {
  static const char units[][8] = {"P", "P__Q", "Q", "Top"};
  installed_package *p = find_package(all, name);
  if (!p) {
    if (why_not_installed(all, name, NO_SPAN)->severity != SEVERITY_TROUBLE)
      found("a fault in a package is held against the program", NULL);
    return;
  }
  doubt_of_ppx(ppx_runtimes_of(p));
  doubt_of_derived_names(package_requires(p));
  for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
    provided_unit *unit = package_unit(p, intern_string(ctx, units[i]));
    if (unit)
      unit->provider->find(unit->provider, unit, intern_string(ctx, "Q"));
  }
}

static void look_up_all(void *ctx) {
  packages *all = packages_create(ctx, project_path(""));
  look_up(ctx, all, "p");
  look_up(ctx, all, "p.top");
  look_up(ctx, all, "p.top.inner");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const uint8_t *feed = memchr(data, '\f', size);
  size_t length = feed ? (size_t)(feed - data) : size;
  write_project_file("installed/p/META", data, length);
  write_project_file("installed/p/dune-package", data + length, size - length);
  context *ctx = context_create();
  if (!ctx || run_job(ctx, look_up_all, ctx) != JOB_DONE)
    found("the search did not end well", NULL);
  context_destroy(ctx);
  return 0;
}
