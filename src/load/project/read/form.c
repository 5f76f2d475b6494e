/* Reading forms, by recursive descent over the bytes. A source ends with a NUL, which no rule
 * takes, so looking one byte ahead is always safe. */
#include "load/project/read/form.h"

#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/project.def"

#include <ctype.h>

typedef struct reader {
  context *ctx;
  const source *src;
  const char *at, *end;
  unsigned depth; /* of the open lists */
} reader;

static span span_from(const reader *r, const char *start) {
  return (span){r->src->base + (uint32_t)(start - r->src->text),
                r->src->base + (uint32_t)(r->at - r->src->text)};
}

static _Noreturn void reject(reader *r, const char *start, size_t length, message m) {
  r->at = start + length < r->end ? start + length : r->end;
  fail(r->ctx, span_from(r, start), m);
}

static bool takes(reader *r, const char *text) {
  size_t length = strlen(text);
  bool is_there = !strncmp(r->at, text, length);
  r->at += is_there ? length : 0;
  return is_there;
}

static bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
}

static bool is_in_atom(char c) {
  return (unsigned char)c > ' ' && c != 127 && c != '(' && c != ')' && c != '"' && c != ';';
}

static void skip_blanks_and_comments(reader *r) {
  for (bool in_comment = false; r->at < r->end; r->at++) {
    in_comment = *r->at == ';' || (in_comment && *r->at != '\n');
    if (!in_comment && !is_blank(*r->at))
      return;
  }
}

static bool starts_variable(const reader *r) {
  return r->at[0] == '%' && r->at[1] == '{';
}

static void read_variable(reader *r, form *f, buffer *text) {
  const char *start = r->at;
  for (r->at += 2; *r->at != '}'; r->at++)
    if (!is_in_atom(*r->at))
      reject(r, start, (size_t)(r->at - start), msg_dune_open_variable());
  r->at++;
  uint32_t offset = (uint32_t)text->length;
  put_bytes(text, start, (size_t)(r->at - start));
  VEC_PUSH(r->ctx->arena, f->variables, (form_variable){offset, (uint32_t)text->length});
}

/* The byte that the next digits denote; -1 if they are no such digits. */
static int read_code(reader *r, int digit_count, int radix) {
  int code = 0;
  for (int i = 0; i < digit_count; i++, r->at++) {
    int c = tolower((unsigned char)*r->at);
    if (!(radix == 16 ? isxdigit(c) : isdigit(c)))
      return -1;
    code = code * radix + (isdigit(c) ? c - '0' : c - 'a' + 10);
  }
  return code < 256 ? code : -1;
}

static void read_escape(reader *r, buffer *text) {
  static const char letters[] = "nrbt\\\"%";
  static const char meanings[] = "\n\r\b\t\\\"%";
  const char *start = r->at++;
  const char *letter = *r->at ? strchr(letters, *r->at) : NULL;
  if (letter) {
    put_char(text, meanings[letter - letters]);
    r->at++;
  } else if (takes(r, "\n") || takes(r, "\r\n")) {
    r->at += strspn(r->at, " \t");
  } else {
    int code = takes(r, "x") ? read_code(r, 2, 16) : read_code(r, 3, 10);
    if (code < 0)
      reject(r, start, 2, msg_dune_bad_escape());
    put_char(text, (char)code);
  }
}

static void read_string_piece(reader *r, form *f, buffer *text) {
  if (*r->at == '\\')
    read_escape(r, text);
  else if (starts_variable(r))
    read_variable(r, f, text);
  else
    put_char(text, *r->at++);
}

static bool starts_line_string(const char *at) {
  return at[0] == '"' && at[1] == '\\' && (at[2] == '|' || at[2] == '>');
}

/* "\| and "\> run to the end of the line, and on over the next lines that start so. The second
 * takes its text as it is. */
static void read_line_strings(reader *r, form *f, buffer *text) {
  for (const char *next = r->at; starts_line_string(next); next = r->at + strspn(r->at, " \t")) {
    bool is_raw = next[2] == '>';
    r->at = next + 3 + (next[3] == ' ');
    while (r->at < r->end && *r->at != '\n')
      if (is_raw)
        put_char(text, *r->at++);
      else
        read_string_piece(r, f, text);
    if (takes(r, "\n"))
      put_char(text, '\n');
  }
}

static void read_string(reader *r, form *f, buffer *text) {
  const char *start = r->at++;
  while (!takes(r, "\"")) {
    if (r->at == r->end)
      reject(r, start, 1, msg_dune_open_string());
    read_string_piece(r, f, text);
  }
}

static void read_atom(reader *r, form *f, buffer *text) {
  if (!is_in_atom(*r->at))
    reject(r, r->at, 1, msg_dune_bad_character());
  while (is_in_atom(*r->at))
    if (starts_variable(r))
      read_variable(r, f, text);
    else
      put_char(text, *r->at++);
}

/* The text is gathered in `scratch`, which all forms share, and then copied at its true size. */
static void read_text(reader *r, form *f, buffer *scratch) {
  scratch->length = 0;
  f->kind = *r->at == '"' ? FORM_STRING : FORM_ATOM;
  if (starts_line_string(r->at))
    read_line_strings(r, f, scratch);
  else if (f->kind == FORM_STRING)
    read_string(r, f, scratch);
  else
    read_atom(r, f, scratch);
  f->text = arena_string(r->ctx->arena, buffer_string(scratch), scratch->length);
}

static form_list read_items(reader *r, buffer *scratch);

static const form *read_form(reader *r, buffer *scratch) {
  const char *start = r->at;
  form *f = NEW(r->ctx->arena, form);
  if (takes(r, "(")) {
    limit_depth(r->ctx, span_from(r, start), ++r->depth);
    *f = (form){.kind = FORM_LIST, .items = read_items(r, scratch), .text = ""};
    if (!takes(r, ")"))
      reject(r, start, 1, msg_dune_open_list());
    r->depth--;
  } else {
    read_text(r, f, scratch);
  }
  f->loc = span_from(r, start);
  return f;
}

/* Up to a closing parenthesis, or to the end. */
static form_list read_items(reader *r, buffer *scratch) {
  form_list items = {0};
  for (skip_blanks_and_comments(r); r->at < r->end && *r->at != ')'; skip_blanks_and_comments(r))
    VEC_PUSH(r->ctx->arena, items, read_form(r, scratch));
  return items;
}

form_list read_forms(budget *b, const source *src, span wanted_at) {
  context *ctx = b->ctx;
  reader r = {ctx, src, src->text + byte_order_mark_length(src), src->text + src->length, 0};
  spend_on_file(b, wanted_at, src);
  buffer scratch = buffer_in(ctx->arena);
  form_list forms = read_items(&r, &scratch);
  if (r.at < r.end)
    reject(&r, r.at, 1, msg_dune_stray_parenthesis());
  return forms;
}

bool form_is(const form *f, const char *text) {
  return f->kind == FORM_ATOM && !strcmp(f->text, text);
}

const char *form_head(const form *f) {
  return f->items.count && f->items.items[0]->kind == FORM_ATOM ? f->items.items[0]->text : "";
}

bool form_starts(const form *f, const char *head) {
  return !strcmp(form_head(f), head);
}

form_list forms_from(form_list forms, uint32_t first) {
  if (first >= forms.count)
    return (form_list){0};
  return (form_list){forms.items + first, forms.count - first, 0};
}

form_list form_arguments(const form *f) {
  return f ? forms_from(f->items, 1) : (form_list){0};
}

const form *form_field(form_list fields, const char *name) {
  FOR_EACH (i, fields)
    if (form_starts(fields.items[i], name))
      return fields.items[i];
  return NULL;
}

const char *field_text(form_list fields, const char *name) {
  form_list arguments = form_arguments(form_field(fields, name));
  return arguments.count ? arguments.items[0]->text : NULL;
}
