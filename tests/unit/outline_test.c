/* The outline of an interface must name what the parser finds there. */
#include "base/buffer.h"
#include "load/builtin/marks.h"
#include "load/builtin/prelude.h"
#include "syntax/outline/outline.h"

#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

typedef struct comparison {
  context *ctx;
  const char *text;
  bool is_indented;
  source *src;
  buffer outlined, parsed;
  uint32_t named;
} comparison;

static void put_name(buffer *out, item_kind kind, const symbol *name) {
  put_format(out, "%d:%s ", kind, name ? name->text : "_");
}

static const module_type_expr *module_type_in(const item *it) {
  if (it->kind == Imodule)
    return it->desc.module->type;
  return it->kind == Imodtype ? it->desc.modtype.type : NULL;
}

/* The items of `sig ... end` follow the name of their module. */
static void put_items(buffer *out, item_list items) {
  FOR_EACH (i, items) {
    const item *it = items.items[i];
    for (uint32_t k = 0; it->kind == Itype && k < it->desc.type.defs.count; k++)
      put_name(out, Itype, it->desc.type.defs.items[k]->name.name);
    if (it->kind != Itype)
      put_name(out, it->kind,
               it->kind == Ival         ? it->desc.val.name.name
               : it->kind == Imodule    ? it->desc.module->name.name
               : it->kind == Imodtype   ? it->desc.modtype.name.name
               : it->kind == Iexception ? it->desc.exception->name.name
                                        : NULL);
    const module_type_expr *inside = module_type_in(it);
    if (inside && inside->kind == MTsig)
      put_items(out, inside->desc.items);
  }
}

static void assert_joints(const comparison *c, const outline_item *it) {
  assert_int_equal(it->joints.count + 1, it->names.count);
  FOR_EACH (i, it->joints)
    assert_memory_equal(source_text(c->src, it->joints.items[i]), "and", strlen("and"));
}

static void take(void *data, const outline_item *it) {
  comparison *c = data;
  c->named += it->is_named;
  bool is_module = it->kind == Imodule || it->kind == Imodtype;
  if (!it->is_named || (is_module && !it->body.start)) {
    put_items(&c->outlined,
              parse_items_at(c->ctx, c->src, SOURCE_INTERFACE, it->loc, c->ctx->arena));
    return;
  }
  assert_joints(c, it);
  FOR_EACH (i, it->names)
    put_name(&c->outlined, it->kind, it->names.items[i]);
  if (it->body.start && !outline_body(c->ctx, c->src, it->body, take, c))
    put_string(&c->outlined, "unbalanced");
}

static void read_both_ways(void *data) {
  comparison *c = data;
  c->src = source_add(c->ctx, "a.mli", c->text, strlen(c->text));
  c->outlined = c->parsed = buffer_in(c->ctx->arena);
  if (!outline_interface(c->ctx, c->src, c->is_indented, take, c))
    put_string(&c->outlined, "unbalanced");
  put_items(&c->parsed, parse_interface(c->ctx, c->src, c->ctx->arena));
  buffer_string(&c->outlined);
  buffer_string(&c->parsed);
}

/* Returns how many items the outline named by itself. */
static uint32_t assert_agreement(const char *text, bool is_indented) {
  comparison c = {.ctx = context_create(), .text = text, .is_indented = is_indented};
  assert_int_equal(run_job(c.ctx, read_both_ways, &c), JOB_DONE);
  assert_string_equal(c.outlined.bytes, c.parsed.bytes);
  context_destroy(c.ctx);
  return c.named;
}

static void agrees_on_the_built_in_interfaces(void **state) {
  (void)state;
  context *ctx = context_create();
  for (size_t i = 0; i < prelude_unit_count; i++)
    for (ocaml_version v = OCAML_OLDEST; v <= OCAML_NEWEST; v++) {
      const prelude_unit *unit = &prelude_units[i];
      place_list places = {0};
      source *src = source_for_version(ctx, "a.mli", prelude_text(unit), unit->length, v, &places);
      assert_agreement(src->text, false);
      assert_agreement(src->text, true);
    }
  context_destroy(ctx);
}

static void skips_line_directives(void **state) {
  (void)state;
  assert_int_equal(
      assert_agreement("# 1 \"a.mli\" val w : int\nval a :\n# 2 \"(*\" ( type t\n int\n"
                       "type u = int\n#c",
                       false),
      2);
}

/* Items, with a ~ wherever blanks may stand. */
static const char *const items[] = {
    "val~a~:~'a~->~?l:int~->~'a",
    "val~( + )~:~int",
    "val~( let* )~:~int",
    "val~(~*~)~:~int",
    "external~e~:~int~->~int~=~\"val \\\"\"~[@@a~'\"'~{|]|}]",
    "type~t",
    "type~nonrec~'a~u~=~'a~t",
    "type~('a,~_)~v~=~A~|~B~of~{~f~:~int~}~and~+~'b~w",
    "type~_~x~=~..",
    "type~t~+=~C",
    "type~s~:=~int",
    "type~'~a~y",
    "type~o~=~<~m~:~int~>",
    "exception~E~of~int",
    "open~M",
    "include~module~type~of~M",
    "module~M~:~sig~val~b~:~int~end",
    "module~type~T~=~sig~module~I~:~sig~type~i~and~j~end~exception~F~end",
    "module~type~U~=~sig~val~b~:~int~end~->~sig~end",
    "module~P~:~sig~type~t~end~with~type~t~=~int",
    "val~g~:~x1val~->~'val_~->~A'end.t'~->~\xC3\xA9type~->~'b~type_",
    "val~\xC3\xA9t\xC3\xA9~:~string",
    "val~val\xC3\xA9~:~end\xC3\xA9",
    "val~h~:~t~[@@a~f~'\"'~begin~'a'end]",
    "val~a_name_that_is_longer_than_thirty_two_bytes~:~a_long_name_that_ends_in_the_word_val",
    "module~N~=~M",
    "module~O~:=~M",
    "module~type~s",
    "module~F~(X~:~S)~:~S~with~type~t~=~int~and~module~type~T~=~S",
    "module~rec~A~:~S~and~B~:~S",
    "module~G~:~functor~(_~:~S)~->~module~type~of~struct~let~c~=~'\\''~end",
    "[@@@a:~val~x~:~t]",
    ";;",
    "class~type~c~=~object~val~d~:~int~end",
    "val~f'~:~[~`A~]~[@a]",
    "[%%e~type~t]"};

static const char *const blanks[] = {" ",
                                     " ",
                                     "\n",
                                     "\r\n\t",
                                     " (* val z *) ",
                                     " (* \"*)\" (* x' '\"' *) *) ",
                                     " (*{%e|*)|}*) ",
                                     "\n# 1 \"f\" val z : ( \"\n",
                                     " (* \xC3\xA9 ' *) "};

#define PICK(seed, array) (array)[(size_t)rand_r(seed) % (sizeof(array) / sizeof *(array))]

static void agrees_on_random_interfaces(void **state) {
  (void)state;
  context *ctx = context_create();
  unsigned seed = 1;
  uint32_t named = 0;
  for (int round = 0; round < 500; round++) {
    buffer text = buffer_in(ctx->arena);
    for (int i = 0; i < 6; i++) {
      for (const char *at = PICK(&seed, items); *at; at++)
        *at == '~' ? put_string(&text, PICK(&seed, blanks)) : put_char(&text, *at);
      put_string(&text, PICK(&seed, blanks));
    }
    named += assert_agreement(buffer_string(&text), false);
  }
  assert_true(named > 1000);
  context_destroy(ctx);
}

static void sees_through_comments_and_strings(void **state) {
  (void)state;
  assert_int_equal(assert_agreement("(* val no : \"*)\" '\"' {|*)|} *) val a : int\n"
                                    "external b : 'a -> 'a = \"val no\" [@@x {id|]|id}] type t",
                                    false),
                   3);
}

static void tells_constraints_from_items(void **state) {
  (void)state;
  assert_int_equal(assert_agreement("module A : S with type t = int and module B = C\n"
                                    "module D : module type of E type ('a, _) u = 'a and v\n"
                                    "module type F val ( +! ) : (module S with type t = v)",
                                    false),
                   5);
}

static void finds_the_items_of_nested_signatures(void **state) {
  (void)state;
  assert_int_equal(assert_agreement("module A : sig val a : t module type B = sig type b end end "
                                    "module C : sig val unseen : t end [@@deprecated]",
                                    false),
                   5);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(agrees_on_the_built_in_interfaces),
      cmocka_unit_test(skips_line_directives),
      cmocka_unit_test(agrees_on_random_interfaces),
      cmocka_unit_test(sees_through_comments_and_strings),
      cmocka_unit_test(tells_constraints_from_items),
      cmocka_unit_test(finds_the_items_of_nested_signatures),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
