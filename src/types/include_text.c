/* The wording of a failed signature match. */
#include "types/include.h"

#include "base/buffer.h"
#include "types/items.h"
#include "types/store.h"

static void put_indented(buffer *out, const char *text) {
  put_string(out, "\n  ");
  for (; *text; text++) {
    put_char(out, *text);
    if (*text == '\n')
      put_string(out, "  ");
  }
}

/* Nested modules read as one path: "In module M.N". */
static void put_steps(buffer *out, const module_mismatch *m) {
  for (uint32_t i = m->steps.count; i-- > 0;) {
    module_step step = m->steps.items[i];
    bool first = i + 1 == m->steps.count;
    if (step.kind == STEP_MODULE && !first && m->steps.items[i + 1].kind == STEP_MODULE) {
      put_format(out, ".%s", step.name->text);
      continue;
    }
    put_string(out, first ? "\nIn " : ", in ");
    switch (step.kind) {
    case STEP_MODULE:
      put_format(out, "module %s", step.name->text);
      break;
    case STEP_MODULE_TYPE:
      put_format(out, "module type %s", step.name->text);
      break;
    case STEP_PARAMETER:
      put_string(out, "the functor's parameter");
      break;
    case STEP_RESULT:
      put_string(out, "the functor's result");
      break;
    }
  }
  if (m->steps.count)
    put_char(out, ':');
}

static void put_pair(buffer *out, const char *given, const char *wanted) {
  put_indented(out, given);
  put_string(out, "\nis not included in");
  put_indented(out, wanted);
}

static void put_items(buffer *out, type_printer *printer, const module_mismatch *m) {
  put_format(out, "\nThe %s %s does not match:", item_noun(m->wanted_item->space),
             m->wanted_item->name->text);
  const char *given = item_text(printer, (sig_item){m->given_item, GROUP_FIRST, false});
  put_pair(out, given, item_text(printer, (sig_item){m->wanted_item, GROUP_FIRST, false}));
  if (*m->reason)
    put_format(out, "\n%s", m->reason);
}

static void put_module_types(buffer *out, type_printer *printer, const module_mismatch *m) {
  if (m->wanted->kind == MT_ALIAS) {
    put_format(out, "\nThis is not an alias of %s", path_text(printer, m->wanted->path));
    return;
  }
  put_string(out, "\nThe module type");
  const char *given = module_type_text(printer, m->given);
  put_pair(out, given, module_type_text(printer, m->wanted));
}

const char *module_mismatch_text(type_store *ts, type_printer *printer, const module_mismatch *m) {
  buffer out = buffer_in(ts->arena);
  put_steps(&out, m);
  switch (m->fault) {
  case FAULT_MISSING_ITEM:
    put_format(&out, "\nThe %s %s is required but not provided", item_noun(m->wanted_item->space),
               m->wanted_item->name->text);
    break;
  case FAULT_ITEMS:
    put_items(&out, printer, m);
    break;
  case FAULT_ORDER:
    put_string(&out, "\nThe two module types have the same items, but in different orders");
    break;
  case FAULT_MODULE_TYPES:
    put_module_types(&out, printer, m);
    break;
  }
  return buffer_string(&out);
}
