/* The whole of a typed tree: its header, its tables, its tree, and the verdict. */
#include "verify/tree.h"

#include "verify/modules/modules.h"
#include "verify/modules/rules.h"
#include "verify/read/tables.h"
#include "verify/types/types.h"

/* Dumps of real programs take far less than a step for each byte. But a dump writes a large type or
 * signature once, and each use may cost its size, as it did the typer: the extra steps are for
 * that. */
static uint64_t budget_of_steps(uint64_t size) {
  enum { BASE = 2000000, PER_BYTE = 40, EXTRA_PER_BYTE = 500, MOST_EXTRA = 250000000 };
  uint64_t extra = EXTRA_PER_BYTE * size;
  return BASE + PER_BYTE * size + (extra < MOST_EXTRA ? extra : MOST_EXTRA);
}

static void read_rules(verifier *v, cursor *c) {
  cursor rules = vf_take_list(c, W_rules);
  vf_require_version_2(v, rules.list);
  v->any_recursion = vf_take_flag(&rules, W_rectypes);
  v->ignores_labels = vf_take_flag(&rules, W_nolabels);
  vf_finish(&rules);
}

static void read_header(verifier *v, cursor *c) {
  v->version = vf_take_int(c);
  cursor unit = vf_take_list(c, W_unit);
  vf_take_string(&unit);
  vf_take_string(&unit);
  vf_finish(&unit);
  cursor mode = vf_take_list(c, W_value_restriction);
  const token *name = vf_take_kind(&mode, TOKEN_WORD);
  v->restriction = name->word;
  if (name->word != W_relaxed && name->word != W_strict && name->word != W_none)
    vf_expected(v->dump, name, "relaxed, strict or none");
  vf_finish(&mode);
  if (next_is(c, W_rules))
    read_rules(v, c);
}

static void check_unit(verifier *v, cursor *c) {
  read_header(v, c);
  cursor body = vf_take_list(c, next_is(c, W_interface) ? W_interface : W_structure);
  cursor exports = vf_take_list(c, W_exports);
  vf_read_tables(v, c);
  module_type *signature = vf_read_module_type(v, &exports);
  vf_finish(&exports);
  vf_check_paths(v);
  vf_check_module_type(v, signature);
  if (body.list->word == W_structure)
    vf_expect_included(v, exports.list, vf_structure(v, &body, signature, NULL).path, signature);
  vf_finish(&body);
  vf_check_locals(v);
}

static void put_count(buffer *out, const char **separator, uint32_t count, const char *noun) {
  if (!count)
    return;
  put_format(out, "%s%u %s%s", *separator, count, noun, count == 1 ? "" : "s");
  *separator = ", ";
}

static void put_verdict(buffer *out, const verifier *v) {
  tally t = v->tally;
  const char *separator = "; on trust: ";
  put_format(out, "%u node%s checked", t.nodes, t.nodes == 1 ? "" : "s");
  if (v->restriction == W_none)
    put_string(out, " with no value restriction");
  put_count(out, &separator, t.imports, "imported declaration");
  put_count(out, &separator, t.externals, "external");
  put_count(out, &separator, t.coverage, "coverage claim");
  put_count(out, &separator, t.recursions, "recursive definition");
  put_count(out, &separator, t.variances, "variance claim");
  put_count(out, &separator, t.formats, "format");
  put_char(out, '\n');
}

void vf_verify_tree(dump_file *dump, dump_outline outline, arena *memory, arena *scratch,
                    buffer *out) {
  verifier v = {dump->ctx, dump, memory, scratch, .equal_pairs_version = 1};
  v.steps_left = budget_of_steps(outline.size);
  v.outermost = vf_open_scope(&v);
  look_at(&v, outline.whole);
  cursor c = vf_inside(dump, outline.whole);
  if (outline.whole->word != W_mlfront_ir)
    vf_expected(dump, outline.whole, "(mlfront-ir ...)");
  check_unit(&v, &c);
  put_verdict(out, &v);
}
