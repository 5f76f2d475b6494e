/* What the files of this folder share. */
#ifndef LOAD_INSTALLED_PACKAGE_H
#define LOAD_INSTALLED_PACKAGE_H

#include "base/map.h"
#include "load/installed/installation.h"
#include "load/installed/packages.h"
#include "load/project/read/form.h"

/* The units in one folder. Several packages may share it, as fmt and fmt.tty do. */
typedef struct library_folder {
  packages *all;
  const char *path;
  package_list owners; /* those found so far */
  const form *modules; /* the field of a dune-package; NULL if the folder has to be listed */
  const char *root;    /* of the paths in that field */
  map units;           /* by the name of their compiled file, such as Base__List */
  symbol_list names;   /* the same, in order */
  bool is_read;
} library_folder;

struct installed_package {
  packages *all;
  const char *name;
  bool exists, is_ppx;
  diagnostic *failure; /* of reading its description */
  name_vector requires, ppx_runtimes;
  library_folder *folder; /* or NULL */
  package_list closure;   /* once it is needed */
  package_list runtimes;  /* the same, as a ppx */
  bool has_runtimes;
  const installed_package *lacking; /* in the closure, one that does not exist */
};

struct packages {
  provider provider; /* first, so that it leads back here */
  context *ctx;
  budget budget;
  const char *start;
  const installation *installation; /* once it is needed */
  map by_name, folders, descriptions;
};

/* describe.c: fills in a package from its META or its dune-package, if it has one. It may fail. */
void describe_package(installed_package *p);
const installation *installation_of(packages *all);

/* units.c */
provider installed_provider(void);
provided_unit *folder_unit(library_folder *f, symbol *name);

#endif
