/* Paths, and what is known of them. The checker works out the components of a module by itself,
 * from the module's signature, and only when it needs them. */
#include "diagnostics/kinds/verify.def"
#include "verify/modules/modules.h"

static decl *new_path(verifier *v, decl *parent, name_space space, origin how) {
  decl *d = NEW(v->arena, decl);
  *d = (decl){space, how, .has_local = !parent || parent->has_local, .parent = parent};
  return d;
}

decl *vf_component(verifier *v, decl *parent, name_space space, symbol *name) {
  void **slot = map_slot2(v->arena, &v->components, parent, name_in(name, space));
  if (!*slot) {
    decl *d = *slot = new_path(v, parent, space, ORIGIN_IN);
    d->name = name;
  }
  return *slot;
}

decl *vf_application(verifier *v, decl *functor, decl *argument) {
  void **slot = map_slot2(v->arena, &v->components, functor, argument);
  if (!*slot) {
    decl *d = *slot = new_path(v, functor, MODULES, ORIGIN_APPLY);
    d->argument = argument;
    d->has_local |= argument->has_local;
  }
  return *slot;
}

decl *vf_nameless_module(verifier *v, closure type) {
  decl *d = new_path(v, NULL, MODULES, ORIGIN_LOCAL);
  d->type = type;
  return d;
}

const renaming *vf_renaming(verifier *v, closure binder, decl *module) {
  renaming *names = NEW(v->arena, renaming);
  *names = (renaming){binder.type, module, binder.names};
  return names;
}

/* A module need not have the hidden items of a signature that it matches. One that it lacks stays
 * as the signature describes it. */
static decl *resolve_item(verifier *v, const renaming *names, const sig_item *item) {
  decl *d = vf_component(v, names->module, item->decl->space, item->key);
  if (item->hidden && !vf_derive(v, d).text)
    d->derived = (view){item->decl->stated, names};
  return d;
}

static decl *resolve_local(verifier *v, const renaming *names, decl *d) {
  for (; names; names = names->outer) {
    step(v);
    if (names->binder->kind == MTYPE_FUNCTOR && names->binder->path == d)
      return names->module;
    const sig_item *item = map_get2(&v->members, names->binder, d);
    if (item)
      return resolve_item(v, names, item);
  }
  return d;
}

decl *vf_resolve(verifier *v, const renaming *names, decl *d) {
  if (!names || !d->has_local)
    return d;
  step(v);
  if (!d->parent)
    return resolve_local(v, names, d);
  decl *parent = vf_resolve(v, names, d->parent);
  if (d->argument)
    return vf_application(v, parent, vf_resolve(v, names, d->argument));
  return vf_component(v, parent, d->space, d->name);
}

static _Noreturn void refuse_circle(verifier *v, const decl *d) {
  vf_refuse(v, &v->dump->at, msg_ir_defined_by_itself(vf_show_path(v, d)));
}

/* The end of a chain of names. Each name that is passed then leads straight there, so that a long
 * chain is walked once. */
static decl *chain_end(verifier *v, decl *first, decl *(*next_of)(verifier *, decl *)) {
  decl *end = first;
  for (;; end = end->shortcut) {
    step(v);
    if (end->is_on_chain)
      refuse_circle(v, end);
    end->is_on_chain = true;
    if (!end->shortcut)
      end->shortcut = next_of(v, end);
    if (!end->shortcut)
      break;
  }
  end->is_on_chain = false;
  for (decl *d = first, *next = NULL; d != end; d = next) {
    next = d->shortcut;
    d->shortcut = end;
    d->is_on_chain = false;
  }
  return end;
}

/* Its `type` is NULL if the module type is abstract. */
static closure definition_of(verifier *v, decl *name) {
  view named = vf_view(v, name);
  return (closure){named.text ? named.text->module_type : NULL, named.names};
}

static decl *path_in(verifier *v, closure c, module_type_kind kind) {
  return c.type && c.type->kind == kind ? vf_resolve(v, c.names, c.type->path) : NULL;
}

static decl *next_name(verifier *v, decl *name) {
  return path_in(v, definition_of(v, name), MTYPE_NAMED);
}

closure vf_unfold(verifier *v, closure c) {
  decl *first = path_in(v, c, MTYPE_NAMED);
  if (!first)
    return c;
  decl *last = chain_end(v, first, next_name);
  closure definition = definition_of(v, last);
  if (definition.type)
    return definition;
  return last == first ? c : vf_named(v, last);
}

static closure applied_type(verifier *v, decl *d) {
  decl *functor = d->parent;
  closure c = vf_shape(v, &functor);
  if (!c.type || c.type->kind != MTYPE_FUNCTOR || !c.type->path)
    return (closure){0};
  return (closure){c.type->result, vf_renaming(v, c, d->argument)};
}

/* Its `type` is NULL for an import that is only a prefix. */
static closure type_of_module(verifier *v, decl *d) {
  if (d->type.type)
    return d->type;
  if (d->origin == ORIGIN_APPLY)
    return d->type = applied_type(v, d);
  view known = vf_derive(v, d);
  if (!known.text)
    known = (view){d->stated, NULL};
  return (closure){known.text ? known.text->module_type : NULL, known.names};
}

static decl *alias_target(verifier *v, decl *module) {
  return path_in(v, vf_unfold(v, type_of_module(v, module)), MTYPE_ALIAS);
}

closure vf_shape(verifier *v, decl **module) {
  *module = chain_end(v, *module, alias_target);
  return vf_unfold(v, type_of_module(v, *module));
}

static void begin(verifier *v, decl *d) {
  step(v);
  if (d->busy)
    refuse_circle(v, d);
  d->busy = true;
}

/* The entry of `d` under the import that its parent is an alias of. One that is only a prefix says
 * nothing about a module that `d` describes. */
static view through_alias(verifier *v, const decl *d, decl *import) {
  view known = vf_view(v, vf_component(v, import, d->space, d->name));
  bool is_described = d->space == MODULES && d->stated && d->stated->module_type;
  return is_described && known.text && !known.text->module_type ? (view){0} : known;
}

view vf_derive(verifier *v, decl *d) {
  if (d->is_derived || d->origin != ORIGIN_IN || d->parent->space != MODULES)
    return d->derived;
  decl *owner = d->parent;
  closure c = vf_shape(v, &owner);
  const sig_item *item = c.type ? map_get2(&v->members, c.type, name_in(d->name, d->space)) : NULL;
  if (item)
    d->derived = (view){item->decl->stated, vf_renaming(v, c, owner)};
  else if (!c.type && owner != d->parent)
    d->derived = through_alias(v, d, owner);
  d->is_derived = true;
  return d->derived;
}

view vf_view(verifier *v, decl *d) {
  step(v);
  return d->stated ? (view){d->stated, NULL} : vf_derive(v, d);
}

static decl *without_aliases(verifier *v, decl *d) {
  decl *target = d->space == MODULES ? alias_target(v, d) : NULL;
  if (target)
    return vf_canonical(v, target);
  if (!d->parent)
    return d;
  decl *parent = vf_canonical(v, d->parent);
  decl *same = d->argument ? vf_application(v, parent, vf_canonical(v, d->argument))
                           : vf_component(v, parent, d->space, d->name);
  return same == d ? d : vf_canonical(v, same);
}

decl *vf_canonical(verifier *v, decl *d) {
  if (!d->canonical) {
    begin(v, d);
    d->canonical = without_aliases(v, d);
    d->busy = false;
  }
  return d->canonical;
}
