/* Installed libraries, by the names that findlib and dune give them. They are read from their
 * sources, since compiled files change with each release of OCaml. */
#ifndef LOAD_INSTALLED_PACKAGES_H
#define LOAD_INSTALLED_PACKAGES_H

#include "load/provider.h"

typedef struct packages packages;
typedef struct installed_package installed_package;
typedef VEC(installed_package *) package_list;

/* It reads nothing yet. `folder` is where a local opam switch is looked for, and above it. */
packages *packages_create(context *ctx, const char *folder);

/* Whether it comes with OCaml, as unix does. Such a package is always found, and has no units. */
bool is_built_in_package(const char *name);

/* NULL unless it is installed, with all that it requires. */
installed_package *find_package(packages *all, const char *name);

/* Why find_package gave NULL, as a diagnostic of status 2. */
diagnostic *why_not_installed(packages *all, const char *name, span loc);

/* The package itself, and then all that it requires, directly or not. */
package_list package_requires(installed_package *p);

/* The same for several lists of names, such as "yojson,lwt.unix". It fails if one is missing. */
package_list require_packages(packages *all, name_vector lists);

/* What the code that a ppx writes needs, with all that this requires. */
package_list ppx_runtimes_of(installed_package *p);

/* The unit that a module name means to the package's users; or NULL. */
provided_unit *package_unit(installed_package *p, symbol *name);

/* Why an error in a user of these may be none; or NULL. ocamlfind would have run a ppx among them.
 * One that was compiled with a deriver has names that its sources do not show. */
diagnostic *doubt_of_ppx(package_list used);
diagnostic *doubt_of_derived_names(package_list used);

/* Tells of a package that has the error's missing_unit, if one is named after it. */
void suggest_package(packages *all, diagnostic *error);

/* The version of OCaml that the packages are installed for; false if it is not known. */
bool version_of_packages(packages *all, ocaml_version *version);

#endif
