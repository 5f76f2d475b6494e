/* Programs whose check could take time in the square of their size, without the memory to show it.
 * Ten times the size must cost at most 15 times the steps that guard_depth counts. */
#include "base/buffer.h"
#include "syntax/parse/parse.h"
#include "typing/frame.h"
#include "typing/module/module.h"

#include <stdarg.h>

#include <cmocka.h>

enum { PARTS = 5, SMALL = 100 };

/* The text of a program. A part that has a # is repeated, with each number from 1 on in the place
 * of the #, and the number before in that of a @. */
typedef const char *const shape[PARTS];

typedef struct run {
  context *ctx;
  const char *const *parts;
  int size;
  int64_t steps;
} run;

static void put_part(buffer *out, const char *part, int number) {
  for (; *part; part++)
    if (*part == '#' || *part == '@')
      put_int(out, number - (*part == '@'));
    else
      put_char(out, *part);
  put_char(out, '\n');
}

static void check_program(void *data) {
  run *r = data;
  context *ctx = r->ctx;
  buffer text = buffer_in(ctx->arena);
  for (int i = 0; i < PARTS && r->parts[i]; i++)
    for (int number = 1; number <= (strchr(r->parts[i], '#') ? r->size : 1); number++)
      put_part(&text, r->parts[i], number);
  item_list items =
      parse_implementation(ctx, source_add(ctx, "a.ml", text.bytes, text.length), ctx->arena);
  unit_frame frame;
  typer *t = enter_unit(&frame, typer_create(ctx), NULL);
  body *b = begin_body(t, BODY_STRUCTURE, ctx->arena);
  FOR_EACH (i, items)
    add_item(b, items.items[i]);
  leave_frame(t);
  r->steps = ctx->steps_granted - ctx->steps_left;
}

static int64_t steps_for(shape parts, int size) {
  run r = {context_create(), parts, size, 0};
  assert_non_null(r.ctx);
  assert_int_equal(run_job(r.ctx, check_program, &r), JOB_DONE);
  context_destroy(r.ctx);
  return r.steps;
}

static void assert_linear(shape parts) {
  int64_t few = steps_for(parts, SMALL);
  assert_in_range(steps_for(parts, 10 * SMALL), 5 * few, 15 * few);
}

static void types_with_one_constructor_name(void **state) {
  (void)state;
  assert_linear((shape){"type t# = C | D#", "let x# : t# = C"});
  assert_linear((shape){"module M = struct", "type t# = C | D#", "end open M", "let x# : t# = M.C",
                        "let y# : t# = C"});
}

static void records_with_one_field_name(void **state) {
  (void)state;
  assert_linear(
      (shape){"type t# = { f : int; g# : int }", "let x# = { f = 1; g# = 2 }", "let y# = x#.f"});
}

static void updates_of_a_wide_record(void **state) {
  (void)state;
  assert_linear((shape){"type 'a t = {", "f# : 'a list;", "}", "let set# r x = { r with f# = x }"});
}

static void names_of_one_module_type(void **state) {
  (void)state;
  assert_linear((shape){"module type S0 = sig type t end module M0 = struct type t end",
                        "module type S# = S@ module M# : S# = M@"});
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(types_with_one_constructor_name),
                                     cmocka_unit_test(records_with_one_field_name),
                                     cmocka_unit_test(updates_of_a_wide_record),
                                     cmocka_unit_test(names_of_one_module_type)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
