/* What the driver knows of each unit, for its own files. */
#ifndef DRIVER_STATE_H
#define DRIVER_STATE_H

#include "driver/units.h"
#include "load/builtin/library.h"

typedef struct unit_state {
  unit_finder finder;     /* first, so that it leads back here */
  rival_modules rivals;   /* the units that hide modules of Stdlib from it */
  rival_modules siblings; /* and those that hide modules of what -open names */
  units *units;
  provided_unit *unit;
  path *ident;            /* the module that other units see; NULL until one names it */
  const verdict *verdict; /* of its visible text; NULL until that is checked whole */
  bool has_weak_variables;
  unsigned alerted; /* a bit for each of side_libraries */
  bool is_open;     /* its visible text is being typed */
  span last_use;
  VEC(struct unit_state *) uses, users; /* by the visible texts */
  const char *real_file;                /* of its visible text, once that has been needed */
  VEC(struct unit_state *) named;       /* by either text; only with `standard` */
} unit_state;

typedef VEC(unit_state *) state_list;

struct units {
  thunk load; /* first, so that the thunk leads back here */
  typer *checker;
  library *library;
  provider *standard; /* takes the place of that for linking; or NULL */
  unit_defaults defaults;
  state_list all;
  state_list input_uses; /* of the last input, which may be a text that no unit sees */
  uint32_t units_read;
  state_list being_typed; /* outermost first */
  state_list in_cycles;   /* what they report depends on the input, so it is not kept */
  bool met_faulty_unit, met_weak_unit;
};

/* doubt.c: turns the errors that the provider doubts into trouble. */
void cast_doubt(const unit_state *s, verdict *v);

/* scope.c */
unit_state *state_of(units *u, provided_unit *unit);
path *ident_of(unit_state *s);
_Noreturn void reject_cycle(unit_state *s);

#endif
