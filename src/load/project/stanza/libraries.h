/* The (libraries) field. A name means a library of the same project, or else one of the workspace
 * with that public name, or else an installed one. */
#ifndef LOAD_PROJECT_STANZA_LIBRARIES_H
#define LOAD_PROJECT_STANZA_LIBRARIES_H

#include "load/project/stanza/stanza.h"

/* Those that the stanza names, but for the parts of OCaml that mlfront has built in. */
used_libraries libraries_of(stanza *s);

/* Those whose modules it may name: also what they export again, or all that they use. */
used_libraries visible_libraries(stanza *s);

/* The library of the workspace that it implements; or NULL. */
stanza *virtual_library_of(stanza *s);

bool is_library_available(project_folder *f, const char *name);

/* Whether all that it needs, directly or not, is available. */
bool has_its_libraries(stanza *s);

/* A dune file that could not be read, and so may define a library that seems missing; or NULL. */
diagnostic *unread_dune_file(dune_workspace *w);

/* (select TARGET from (LIBRARY... -> FILE)...): the first case whose libraries are available. */
typedef struct selection {
  const char *target, *file;
  form_list libraries;
} selection;

selection select_libraries(project_folder *f, const form *select);

#endif
