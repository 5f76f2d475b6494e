/* What a linker asks of the driver: the units behind names, and the typed trees of their code. */
#include "driver/code.h"

#include "driver/state.h"
#include "load/source/search.h"
#include "types/modules/module.h"

#include <unistd.h>

void use_standard_library(units *u, provider *standard) {
  u->standard = standard;
}

provided_unit *unit_of_ident(units *u, const path *ident) {
  bool is_provided = ident->kind == PATH_IDENT && ident->thunk == &u->load;
  return is_provided ? ((unit_state *)ident->thunk_data)->unit : NULL;
}

provided_unit *unit_named_in(const provided_unit *unit, uint32_t index) {
  const unit_state *s = unit->state;
  return s && index < s->named.count ? s->named.items[index]->unit : NULL;
}

/* Beside the interface of an installed unit, nothing else looks for it. */
bool has_implementation(context *ctx, provided_unit *unit) {
  const char *interface = unit->interface.file;
  if (find_implementation(ctx, unit) || !interface || !unit->is_installed)
    return unit->implementation.file != NULL;
  char *sibling = arena_string(ctx->arena, interface, strlen(interface) - 1);
  unit->implementation.file = access(sibling, R_OK) ? NULL : sibling;
  return unit->implementation.file != NULL;
}

/* An installed unit has been matched against its interface when it was compiled. */
const tunit *implementation_tree(units *u, provided_unit *unit, arena *tree) {
  context *ctx = u->checker->ctx;
  if (unit->unavailable)
    fail_with(ctx, unit->unavailable);
  unit_input input = {unit,
                      read_unit_text(ctx, &unit->implementation, u->defaults.output),
                      {.keeps_tree = true, .only_lowers = true},
                      .skips_interface = unit->is_installed};
  const verdict *v = check_input_unit(u, input, tree);
  if (v->fault)
    fail_with(ctx, v->fault);
  if (unit->interface.file)
    v->unit->interface = module_signature(u->checker->types, ident_of(unit->state));
  return v->unit;
}
