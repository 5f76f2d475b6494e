/* Any text as an OCaml program. Few mutants are well typed, and only those get to the typed tree,
 * to Core and to their checker. So some inputs are made by the generator instead: it adds items to
 * a program, or starts a new one, and the items that have an error are then taken out. */
#include "support/checks.h"
#include "support/generator.h"

#include <ctype.h>
#include <string.h>

#define NAME NO_FOLDER "prog.ml"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  fuzz_unit(NAME, (const char *)data, size);
  return 0;
}

static bool starts_item(const draft *d, size_t at) {
  return !at || at >= d->length ||
         (d->bytes[at] == '\n' && at + 1 < d->length && islower((unsigned char)d->bytes[at + 1]));
}

/* Returns where the item started. */
static size_t remove_item_at(draft *d, size_t at) {
  size_t end = at + 1;
  while (!starts_item(d, at))
    at--;
  while (!starts_item(d, end))
    end++;
  replace_range(d, at, end, "", 0);
  return at;
}

/* libFuzzer has run this text before, so a fault in the check would have been found then. */
static void remove_faulty_items(draft *d) {
  mlfront *m = checker_with("keep-going");
  mlfront_check_text(m, NAME, d->bytes, d->length);
  size_t untouched = d->length;
  for (size_t i = mlfront_diagnostic_count(m); i-- > 0;) {
    const mlfront_diagnostic *error = mlfront_diagnostic_at(m, i);
    if (error->severity != MLFRONT_ACCEPTED && error->span && error->span->start_offset < untouched)
      untouched = remove_item_at(d, error->span->start_offset);
  }
  mlfront_free(m);
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed) {
  draft d = {(char *)data, size, capacity, seed};
  size_t choice = random_below(&d, 12);
  if (choice < 4)
    return mutate(&d);
  if (choice == 4)
    d.length = 0;
  else
    remove_faulty_items(&d);
  if (d.length < size && choice > 8)
    return d.length ? d.length : size;
  for (size_t count = d.length ? 1 : 8; count > 0; count--)
    append_item(&d);
  return d.length;
}
