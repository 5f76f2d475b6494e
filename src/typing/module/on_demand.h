/* The interfaces of libraries. A program uses few of their items, so each is parsed and checked on
 * first use, in a replay of the scope where it stands. */
#ifndef TYPING_MODULE_ON_DEMAND_H
#define TYPING_MODULE_ON_DEMAND_H

#include "typing/typer.h"

typedef struct library_interface {
  typer *typer;
  source *source;
  /* Runs `work` in the environment that the interface starts with. */
  void (*within)(const struct library_interface *self, job_fn work, void *data);
  void *owner;
  /* A built-in interface is trusted, and lacks the items whose [@@since "X.Y"] is above this
   * X * 100 + Y. Any other has 0. */
  unsigned version;
  sig_item_list given; /* items that come before those of the text */
} library_interface;

/* NULL if the interface has to be read whole, because its text is broken or an item hides another.
 * `interface` must outlive the typer. */
signature *read_on_demand(const library_interface *interface);

#endif
