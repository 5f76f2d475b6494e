/* A small dune project in a temporary folder, which goes when the fuzzer ends. The folder is also
 * the only installation of OCaml that the library sees: its `installed` holds the packages. */
#ifndef FUZZ_SUPPORT_PROJECT_H
#define FUZZ_SUPPORT_PROJECT_H

#include <stddef.h>

/* The path of one of its files; of the folder itself for "". It lasts until the next call. */
const char *project_path(const char *name);

/* `name` is one of those in project.c. */
void write_project_file(const char *name, const void *bytes, size_t size);

#endif
