/* Refusals, and the types and paths in them. Types are shown as the IR writes them. */
#include "base/buffer.h"
#include "diagnostics/kinds/verify.def"
#include "verify/types/types.h"

enum { SHOWN_BYTES = 240, SHOWN_DEPTH = 12 };

void vf_refuse(verifier *v, const token *at, message m) {
  vf_fail(v->dump, at, m);
}

static void put_name(buffer *out, const symbol *name) {
  for (uint32_t i = 0; i < name->length && i < SHOWN_BYTES; i++) {
    if (name->text[i] >= ' ' && name->text[i] <= '~')
      put_char(out, name->text[i]);
    else
      put_format(out, "\\x%02x", (uint8_t)name->text[i]);
  }
}

static void put_path(buffer *out, const decl *d, int depth) {
  if (depth > SHOWN_DEPTH) {
    put_string(out, "...");
    return;
  }
  if (d->parent) {
    put_path(out, d->parent, depth + 1);
    put_char(out, d->argument ? '(' : '.');
  }
  if (d->argument) {
    put_path(out, d->argument, depth + 1);
    put_char(out, ')');
  } else if (d->name) {
    put_name(out, d->name);
  } else {
    put_char(out, '_');
  }
}

static void put_reference(buffer *out, const decl *d) {
  put_path(out, d, 0);
  if (d->id && !d->predefined)
    put_format(out, "/%u", d->id);
}

static void put_head(buffer *out, const type *t) {
  switch ((type_kind)t->kind) {
  case TYPE_VAR:
    put_format(out, t->detail ? "a%u" : "_", t->detail);
    break;
  case TYPE_PACKAGE:
  case TYPE_CON:
    put_string(out, t->kind == TYPE_PACKAGE ? "package " : "");
    put_reference(out, t->decl);
    break;
  case TYPE_ARROW:
    put_string(out, !t->name ? "arrow" : t->detail ? "arrow ?" : "arrow ~");
    if (t->name)
      put_name(out, t->name);
    break;
  case TYPE_TUPLE:
    put_string(out, t->head ? "labelled tuple" : "tuple");
    break;
  case TYPE_ROW:
    put_string(out, t->detail & ROW_OBJECT ? "object" : "variant");
    put_string(out, t->detail & ROW_CLOSED ? "" : " open");
    break;
  case TYPE_POLY:
    put_string(out, "polymorphic");
    break;
  case TYPE_BOUND:
    put_format(out, "(bound %u)", t->detail);
    break;
  case TYPE_TAG:
    put_name(out, t->name);
    break;
  case TYPE_FIXED:
    put_string(out, "fixed");
    break;
  case TYPE_ALL:
    put_string(out, "all");
    break;
  case TYPE_INDEX:
    put_format(out, "#%u", t->detail);
    break;
  case TYPE_KNOT:
    put_string(out, "...");
    break;
  }
}

static void put_type(buffer *out, const type *t) {
  if (t->kind == TYPE_VAR && t->link)
    t = t->link;
  if (t->arity)
    put_char(out, '(');
  put_head(out, t);
  for (uint32_t i = 0; i < t->arity; i++) {
    put_char(out, ' ');
    if (out->length > SHOWN_BYTES) {
      put_string(out, "...");
      break;
    }
    put_type(out, t->args[i]);
  }
  if (t->arity)
    put_char(out, ')');
}

const char *vf_show_type(verifier *v, type *t) {
  buffer out = buffer_in(v->arena);
  put_type(&out, t);
  return buffer_string(&out);
}

const char *vf_show_path(verifier *v, const decl *d) {
  buffer out = buffer_in(v->arena);
  put_reference(&out, d);
  return buffer_string(&out);
}

void vf_refuse_type(verifier *v, const token *at, type *found, const char *wanted) {
  vf_refuse(v, at, msg_ir_wrong_type(vf_show_type(v, found), wanted));
}

void vf_expect(verifier *v, const token *at, type *found, type *wanted) {
  if (found == wanted)
    return;
  look_at(v, at);
  if (!vf_equal(v, found, wanted))
    vf_refuse_type(v, at, found, vf_show_type(v, wanted));
}

void vf_require_version_2(verifier *v, const token *at) {
  if (v->version < 2)
    vf_refuse(v, at, msg_ir_needs_version_2());
}
