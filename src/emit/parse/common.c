/* -dparse: the way in, and the pieces that all nodes share. */
#include "emit/parse/nodes.h"
#include "emit/parse_tree.h"

void emit_parse_tree(context *ctx, buffer *out, item_list items) {
  writer *w = sexp_writer(ctx, out);
  parsed_items(w, items);
  end_text_writer(w);
}

void parsed_open(writer *w, const char *tag, span loc, bool ghost) {
  w->ctx->at = loc;
  guard_depth(w->ctx);
  open_node(w, tag);
  write_span(w, loc);
  write_flag(w, ghost, "ghost");
}

void parsed_close(writer *w, const attribute *attributes) {
  for (const attribute *a = attributes; a; a = a->next) {
    parsed_open(w, "attribute", a->loc, false);
    parsed_payload(w, a);
    close_node(w);
  }
  close_node(w);
}

void parsed_name(writer *w, const symbol *name) {
  if (name)
    write_symbol(w, name);
  else
    write_string(w, "_");
}

void parsed_names(writer *w, const char *tag, name_list names) {
  if (!names.count)
    return;
  open_inline(w, tag);
  FOR_EACH (i, names)
    parsed_name(w, names.items[i].name);
  close_node(w);
}

void parsed_path(writer *w, const longident *id) {
  write_string(w, longident_text(w->ctx, id));
}

void parsed_label(writer *w, arg_label label) {
  if (!label.name)
    return;
  open_inline(w, label.optional ? "optional" : "label");
  write_symbol(w, label.name);
  close_node(w);
}

void parsed_constant(writer *w, const constant *value) {
  static const char tags[][TAG_SIZE] = {[CONST_INT] = "int",
                                        [CONST_FLOAT] = "float",
                                        [CONST_CHAR] = "char",
                                        [CONST_STRING] = "string"};
  open_inline(w, tags[value->kind]);
  write_bytes(w, value->text, value->length);
  if (value->suffix)
    write_bytes(w, &value->suffix, 1);
  close_node(w);
}

void parsed_payload(writer *w, const attribute *a) {
  write_symbol(w, a->name.name);
  write_flag(w, a->kind == PAYLOAD_SIGNATURE, "signature");
  parsed_items(w, a->items);
  parsed_type(w, a->type);
  parsed_pattern(w, a->pattern);
  parsed_expression(w, a->guard);
}

void parsed_component_label(writer *w, const tuple_labels *labels, uint32_t index) {
  if (labels && labels->names.items[index])
    parsed_label(w, (arg_label){labels->names.items[index], false});
}
