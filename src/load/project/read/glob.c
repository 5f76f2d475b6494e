/* Globs are matched by fnmatch, once for each way to choose among their {a,b} alternatives. */
#include "load/project/read/glob.h"

#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/project.def"

#include <fnmatch.h>

enum { MOST_ALTERNATIVES = 4096 };

typedef struct matching {
  budget *budget;
  const form *at;
  const char *name;
  unsigned tried;
} matching;

/* The comma or the brace that ends the alternative at `text`; else the end of the text. */
static const char *alternative_end(const char *text) {
  for (int depth = 0; *text && (depth || (*text != ',' && *text != '}')); text++)
    depth += (*text == '{') - (*text == '}');
  return text;
}

static bool matches(matching *m, const char *glob) {
  spend_on_bytes(m->budget, m->at->loc, strlen(glob) * (1 + strlen(m->name) / 8));
  const char *brace = strchr(glob, '{');
  if (!brace)
    return !fnmatch(glob, m->name, strncmp(glob, "**", 2) ? FNM_PERIOD : 0);
  const char *close = brace;
  while (*close && *close != '}')
    close = alternative_end(close + 1);
  for (const char *start = brace, *end = NULL; start < close; start = end) {
    if (!*close || ++m->tried > MOST_ALTERNATIVES)
      fail(m->budget->ctx, m->at->loc, msg_dune_bad_glob());
    end = alternative_end(start + 1);
    if (matches(m, format_string(m->budget->ctx->arena, "%.*s%.*s%s", (int)(brace - glob), glob,
                                 (int)(end - start - 1), start + 1, close + 1)))
      return true;
  }
  return false;
}

bool glob_matches(budget *b, const form *at, const char *glob, const char *name) {
  return matches(&(matching){b, at, name, 0}, glob);
}

static bool is_in_set(budget *b, const form *set, const char *name, bool is_standard) {
  form_list operands = form_arguments(set);
  spend_steps(b, set->loc, 1);
  if (set->kind != FORM_LIST)
    return form_is(set, ":standard") ? is_standard : glob_matches(b, set, set->text, name);
  if (form_starts(set, "not"))
    return !is_in_name_set(b, operands, name, is_standard);
  if (!form_starts(set, "and"))
    return is_in_name_set(b, form_starts(set, "or") ? operands : set->items, name, is_standard);
  FOR_EACH (i, operands)
    if (!is_in_set(b, operands.items[i], name, is_standard))
      return false;
  return true;
}

bool is_in_name_set(budget *b, form_list sets, const char *name, bool is_standard) {
  bool is_in = false;
  guard_depth(b->ctx);
  FOR_EACH (i, sets) {
    if (form_is(sets.items[i], "\\"))
      return is_in && !is_in_name_set(b, forms_from(sets, i + 1), name, is_standard);
    is_in = is_in || is_in_set(b, sets.items[i], name, is_standard);
  }
  return is_in;
}
