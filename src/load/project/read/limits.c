/* A budget is spent within two seconds. Real projects use a small part of it. */
#include "load/project/read/limits.h"

#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/project.def"

enum { MOST_MEGABYTES = 16, DEEPEST_LIST = 1000, MILLIONS_OF_STEPS = 20, BYTES_PER_STEP = 8 };

void limit_depth(context *ctx, span at, unsigned depth) {
  guard_depth(ctx);
  if (depth > DEEPEST_LIST)
    fail(ctx, at, msg_description_too_deep(DEEPEST_LIST));
}

void spend_steps(budget *b, span at, size_t steps) {
  b->spent += steps;
  if (b->spent <= (size_t)MILLIONS_OF_STEPS * 1000000)
    return;
  b->ctx->at = at;
  fail_job(b->ctx, msg_description_too_costly(b->subject, MILLIONS_OF_STEPS));
}

void spend_on_bytes(budget *b, span at, size_t length) {
  spend_steps(b, at, 1 + length / BYTES_PER_STEP);
}

void spend_on_words(budget *b, span at, name_vector words) {
  spend_steps(b, at, 1);
  FOR_EACH (i, words)
    spend_on_bytes(b, at, strlen(words.items[i]));
}

void spend_on_file(budget *b, span at, const source *src) {
  if (src->length > (uint32_t)MOST_MEGABYTES << 20)
    fail(b->ctx, at, msg_description_too_large(src->name, MOST_MEGABYTES));
  spend_steps(b, at, STEPS_TO_LOOK_ON_DISK + src->length / 3);
}
