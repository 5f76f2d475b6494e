/* The one way through the items of a unit or a phrase.
 *
 * Each item is typed after a checkpoint that costs next to nothing. If it fails, it is taken back,
 * src/explain searches it for its errors, stand-ins take its place, and the next item is typed. The
 * typer hands over the items of nested structures and signatures, so those are treated alike. */
#ifndef DRIVER_ITEMS_H
#define DRIVER_ITEMS_H

#include "syntax/parse/parse.h"
#include "typing/module/module.h"

/* Takes the typed top-level items of an implementation as they come, so that the unit need not keep
 * them. It gets none after the first that it does not want, and none after a fault. */
typedef struct item_taker {
  bool (*wants)(struct item_taker *self, const titem *item, bool has_modules);
  /* The schemes of the item have left the nursery. Returns whether its other types have to stay. */
  bool (*take)(struct item_taker *self, titem *item);
  const tunit *unit; /* the driver sets it */
} item_taker;

/* What is wanted of a check, besides its verdict. */
typedef struct check_goal {
  bool explains;           /* all errors, with causes and fixes; else the first, where it showed */
  bool repairs;            /* the source with the fixes applied */
  bool keeps_tree;         /* the typed tree */
  bool only_lowers;        /* the tree is wanted for its Core, and will not be written */
  bool keeps_going;        /* all that is known of a faulty unit, whatever the limits on errors */
  name_observer *observer; /* or NULL; it needs the tree */
  item_taker *taker;       /* likewise */
} check_goal;

typedef struct items_outcome {
  bool is_faulty;   /* an item has failed or does not parse, and an error has been reported */
  source *repaired; /* or NULL */
} items_outcome;

/* In stream.c. Adds the top-level items of a source to `b`, each as soon as it is parsed. If the
 * goal keeps no tree, or its taker has had it, an item is then forgotten and t->tree reset. It
 * never fails. */
items_outcome check_source_items(typer *t, body *b, source *src, check_goal goal);

/* The same for items that are in memory. Their typed forms go to `typed`, in t->tree. */
items_outcome check_listed_items(typer *t, body *b, item_list items, check_goal goal,
                                 titem_list *typed);

/* Reports the syntax error of a phrase, at its repair if it has one. */
void report_faulty_phrase(typer *t, const phrase *faulty);

#endif
