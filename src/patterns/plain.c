/* Most matches list a few constructors or constants, each once, ask nothing of their operands, and
 * may end with a wildcard. What such a plain match covers is seen without a search. */
#include "patterns/head.h"

enum { MOST_HEADS = 16 }; /* each is compared with all those before it */

typedef struct head_list {
  const tpattern *first;
  head_key keys[MOST_HEADS];
  uint32_t count;
} head_list;

/* Types may rule out a constructor of a GADT, and the key of a float takes memory. */
static bool is_plain_head(const tpattern *p) {
  if (p->kind == TPconst)
    return p->tdesc.constant.kind != LITERAL_FLOAT;
  if (p->kind != TPconstruct || p->tdesc.construct.constructor->is_gadt)
    return false;
  FOR_EACH (i, p->tdesc.construct.args)
    if (significant(p->tdesc.construct.args.items[i]))
      return false;
  return true;
}

/* False unless each alternative of `p` is a plain head that is new. */
static bool add_heads(analysis *a, head_list *heads, const tpattern *p) {
  guard_depth(a->types->ctx);
  p = significant(p);
  if (p && p->kind == TPor)
    return add_heads(a, heads, p->tdesc.either.left) && add_heads(a, heads, p->tdesc.either.right);
  if (!p || heads->count == MOST_HEADS || !is_plain_head(p))
    return false;
  head_key key = key_of(a, p);
  for (uint32_t i = 0; i < heads->count; i++)
    if (same_key(heads->keys[i], key))
      return false;
  heads->first = heads->count ? heads->first : p;
  heads->keys[heads->count++] = key;
  return true;
}

bool is_plain_match(type_store *ts, tcase_list cases, bool *covers_all) {
  analysis a = start_analysis(ts, NULL, NULL);
  head_list heads;
  heads.count = 0;
  bool ends_in_wildcard = cases.count && !significant(VEC_LAST(cases).pattern);
  for (uint32_t i = 0; i < cases.count - ends_in_wildcard; i++)
    if (!add_heads(&a, &heads, cases.items[i].pattern))
      return false;
  if (!heads.count)
    return false;
  bool is_complete =
      heads.first->kind == TPconstruct &&
      heads.count == sibling_constructors(ts, heads.first->tdesc.construct.constructor).count;
  *covers_all = is_complete || ends_in_wildcard;
  return !(is_complete && ends_in_wildcard);
}
