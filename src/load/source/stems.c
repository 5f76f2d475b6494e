/* One bit for each hash of a stem. A bit that is set wrongly, or left from a file that has gone,
 * only means that the system is asked. */
#include "load/source/stems.h"

#include "load/source/files.h"

/* Listing so many bytes of a folder takes about as long as one miss. A folder of one block is
 * mostly far from full, so it is listed at once; but only the first time, as a size may mislead. */
enum { BYTES_PER_MISS = 3072, ONE_BLOCK = 4096, STEM_BITS = 1 << 14 };

/* File systems differ in which names beyond ASCII are the same, so those all share one bit. */
static uint32_t bit_of(const char *name) {
  uint32_t hash = 0;
  for (; *name && *name != '.'; name++) {
    if (*name & 0x80)
      return 0;
    hash = 33 * hash + (uint32_t)(*name | ('a' - 'A'));
  }
  return hash % STEM_BITS;
}

static void add_stem(void *data, const struct dirent *entry) {
  uint8_t *bits = data;
  uint32_t bit = bit_of(entry->d_name);
  bits[bit / 8] |= 1 << bit % 8;
}

bool may_have_stem(context *ctx, folder_stems *stems, const char *prefix, const char *stem) {
  bool is_cheap = !stems->bits && stems->folder_size <= ONE_BLOCK;
  if (!stems->is_listed && (is_cheap || stems->misses > stems->folder_size / BYTES_PER_MISS + 2)) {
    if (!stems->bits)
      stems->bits = NEW_ARRAY(ctx->arena, uint8_t, STEM_BITS / 8);
    stems->is_listed = for_each_entry(ctx, *prefix ? prefix : ".", add_stem, stems->bits);
    stems->misses = 0;
  }
  uint32_t bit = bit_of(stem);
  return !stems->is_listed || stems->bits[bit / 8] >> bit % 8 & 1;
}
