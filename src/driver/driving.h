/* The state of one pass through items, and what stream.c calls of items.c. */
#ifndef DRIVER_DRIVING_H
#define DRIVER_DRIVING_H

#include "driver/items.h"
#include "driver/salvage.h"
#include "explain/mend/mend.h"

/* A structure or a signature whose items are being added. */
typedef struct open_body {
  body *body;
  surroundings around;
  bool holds_lost_names; /* the item in hand has a nested body that does */
  bool forgets_types;    /* nothing will read the types in the typed tree of its items */
  struct open_body *outer;
} open_body;

typedef struct driver {
  item_adder nested; /* first, so that it leads back here */
  typer *t;
  source *source;
  check_goal goal;
  open_body *innermost;
  explainer *explainer; /* once one is needed */
  mender *mender;       /* likewise */
  span doubted;         /* a text that has been repaired, but may still not be what was meant */
  salvage salvage;
  diagnostic_list foreign; /* the faults of other units that have been reported */
  diagnostic *trouble;     /* what ended the judging of items, if it was no error */
  bool is_faulty, has_errors;
  bool lacks_open;  /* a module that is opened could not be read */
  bool has_stopped; /* later items are not judged */
} driver;

driver begin_driving(typer *t, source *src, check_goal goal);
items_outcome end_driving(driver *d);

/* Makes `b` the innermost body. */
void open_body_in(driver *d, open_body *open, body *b, arena *memory);

mender *mender_of(driver *d);

/* Checks an item. If it is a `let`, it leaves the nursery open, with the type nodes that its
 * schemes do not reach. */
titem *check_in_nursery(driver *d, item *it, item_list following);

/* Checks an item, and drops those nodes if its body forgets types. */
titem *check_and_collect(driver *d, item *it, item_list following);

#endif
