/* The lexical rules of dumps. No token but a string is long, so the window only has to hold a few
 * bytes more whenever an atom or a character of a string begins. */
#include "verify/read/scanner.h"

#include "base/core_primitives.h"
#include "diagnostics/kinds/verify.def"

enum { LATEST_VERSION = 2, LONGEST_WORD = 24, WINDOW = 1 << 16, LOOKAHEAD = 2 * WIDEST_MARK };

const char *vf_spelling(word w) {
  static const char spellings[WORD_COUNT][LONGEST_WORD] = {
      "",
#define WORD(name) #name,
#define SPELLED(name, text) text,
#include "verify/read/words.def"
  };
  return spellings[w];
}

/* Where the word is in the hash table, or else where it would go. */
static uint16_t *word_slot(scanner *s, const char *text, size_t length) {
  uint32_t hash = 0;
  for (size_t i = 0; i < length; i++)
    hash = hash * 31 + (uint8_t)text[i];
  for (;; hash++) {
    uint16_t *slot = &s->words[hash % WORD_SLOTS];
    const char *known = vf_spelling(*slot);
    if (!*slot || (length < LONGEST_WORD && !known[length] && !memcmp(known, text, length)))
      return slot;
  }
}

static void load_window(scanner *s, uint64_t offset) {
  const dump_text *text = &s->dump->text;
  bool is_last = text->size - offset <= WINDOW;
  size_t count = is_last ? (size_t)(text->size - offset) : WINDOW;
  s->origin = offset;
  s->next = s->end = s->low_water = s->window; /* in case reading fails */
  text->read(text->data, offset, s->window, count);
  s->window[count] = '\0';
  s->end = s->window + count;
  s->low_water = is_last ? s->end + 1 : s->end - LOOKAHEAD;
}

static void look_ahead(scanner *s) {
  if (s->next >= s->low_water)
    load_window(s, offset_of(s, s->next));
}

static bool is_at_end(const scanner *s) {
  return offset_of(s, s->next) == s->dump->text.size;
}

void vf_seek(scanner *s, uint64_t offset) {
  if (offset >= s->origin && offset < offset_of(s, s->end))
    s->next = s->window + (offset - s->origin);
  else
    load_window(s, offset);
}

void vf_start_scanner(scanner *s, dump_file *dump, arena *memory) {
  size_t size = dump->text.size < WINDOW ? (size_t)dump->text.size : WINDOW;
  *s = (scanner){dump, arena_alloc(memory, size + 1), .bytes = buffer_in(memory)};
  for (int w = 1; w < WORD_COUNT; w++)
    *word_slot(s, vf_spelling(w), strlen(vf_spelling(w))) = (uint16_t)w;
  buffer_reserve(&s->bytes, 1);
  load_window(s, 0);
}

/* A token for the text from the offset `start` to the next byte. */
static token token_from(const scanner *s, uint64_t start, token_kind kind) {
  uint64_t width = offset_of(s, s->next) - start;
  return (token){.at = start, .kind = kind, .width = width < WIDEST_MARK ? width : WIDEST_MARK};
}

static _Noreturn void damaged_from(const scanner *s, uint64_t start, message m) {
  token place = token_from(s, start, TOKEN_WORD);
  vf_fail(s->dump, &place, m);
}

static _Noreturn void damaged(const scanner *s, const char *start, message m) {
  damaged_from(s, offset_of(s, start), m);
}

static bool is_space(char c) {
  return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

static bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

static bool is_bare(char c) {
  return (c >= 'a' && c <= 'z') || is_digit(c) || (c >= 'A' && c <= 'Z') || c == '-' || c == '_';
}

static inline void skip_space(scanner *s) {
  for (;;) {
    const char *p = s->next;
    while (is_space(*p))
      p++;
    s->next = p;
    if (p < s->low_water)
      return;
    look_ahead(s);
  }
}

static int hex_digit(char c) {
  if (is_digit(c))
    return c - '0';
  int letter = c | 0x20;
  return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

static char read_escape(scanner *s) {
  static const char letters[] = "\\\"ntr", meanings[] = "\\\"\n\t\r";
  const char *start = s->next - 1, *known = *s->next ? strchr(letters, *s->next) : NULL;
  if (known) {
    s->next++;
    return meanings[known - letters];
  }
  if (*s->next != 'x' || hex_digit(s->next[1]) < 0 || hex_digit(s->next[2]) < 0)
    damaged(s, start, msg_ir_bad_escape());
  s->next += 3;
  return (char)(hex_digit(start[2]) * 16 + hex_digit(start[3]));
}

static token read_string(scanner *s) {
  uint64_t start = offset_of(s, s->next++);
  s->bytes.length = 0;
  for (;;) {
    look_ahead(s);
    if (s->next == s->end)
      damaged(s, s->end, msg_ir_open_string());
    char c = *s->next++;
    if (c == '"')
      break;
    if (c < ' ' || c > '~')
      damaged(s, s->next - 1, msg_ir_raw_byte());
    put_char(&s->bytes, (char)(c == '\\' ? read_escape(s) : c));
  }
  token t = token_from(s, start, TOKEN_STRING);
  t.text = intern(s->dump->ctx, s->bytes.bytes, s->bytes.length);
  return t;
}

/* The value of the digits from `digits` to the next byte. */
static uint64_t magnitude(const scanner *s, const char *digits, uint64_t limit) {
  uint64_t value = 0;
  if (*digits == '0' && digits + 1 < s->next && is_digit(digits[1]))
    damaged(s, digits, msg_ir_leading_zero());
  for (const char *p = digits; p < s->next; p++) {
    if (!is_digit(*p))
      damaged(s, digits, msg_ir_not_decimal());
    if (value >= UINT32_MAX / 10 && value > (limit - (uint64_t)(*p - '0')) / 10)
      damaged(s, digits, msg_ir_integer_too_large());
    value = value * 10 + (uint64_t)(*p - '0');
  }
  return value;
}

/* The tags that -keep-going puts in the place of a fault. */
static bool is_hole(const char *word, size_t length) {
  return (length == 5 && (!memcmp(word, "Thole", 5) || !memcmp(word, "Phole", 5))) ||
         (length == 6 && !memcmp(word, "TIhole", 6));
}

/* The kind of a word that is a letter and a number; TOKEN_WORD for any other. */
static token_kind numbered_kind(const scanner *s, const char *start) {
  const char *letters = s->is_core ? "vfk" : "ats";
  const char *letter = is_digit(start[1]) ? strchr(letters, *start) : NULL;
  token_kind first = s->is_core ? TOKEN_CORE_VARIABLE : TOKEN_VARIABLE;
  return letter ? (token_kind)(first + (letter - letters)) : TOKEN_WORD;
}

static void check_typed_word(const scanner *s, const char *start, const token *t) {
  if (!t->word && is_hole(start, (size_t)(s->next - start)))
    vf_fail(s->dump, t, msg_ir_has_hole());
  if (!t->word || t->word >= W_mlfront_core)
    damaged(s, start, msg_ir_unknown_word());
  if (t->word >= W_atomic && s->version < 2)
    vf_fail(s->dump, t, msg_ir_needs_version_2());
}

static token read_bare(scanner *s) {
  const char *start = s->next, *p = start;
  while (is_bare(*p))
    p++;
  s->next = p;
  if (p == s->end && is_at_end(s))
    damaged(s, start, msg_ir_cut_short());
  if (s->next == start) {
    s->next++;
    damaged(s, start, msg_ir_not_an_atom());
  }
  token t = token_from(s, offset_of(s, start), TOKEN_WORD);
  if (is_digit(*start)) {
    t.number = (int64_t)magnitude(s, start, INT64_MAX);
    t.kind = t.number <= UINT32_MAX ? TOKEN_INT : TOKEN_WIDE;
  } else if (*start == '-' && is_digit(start[1])) {
    t.number = (int64_t)(0 - magnitude(s, start + 1, (uint64_t)INT64_MAX + 1));
    t.kind = TOKEN_WIDE;
  } else if (numbered_kind(s, start) != TOKEN_WORD) {
    t.number = (int64_t)magnitude(s, start + 1, UINT32_MAX);
    t.kind = numbered_kind(s, start);
    if (!t.number)
      damaged(s, start, msg_ir_word_zero());
  } else {
    t.word = *word_slot(s, start, (size_t)(s->next - start));
    if (s->is_core)
      t.text = intern(s->dump->ctx, start, (size_t)(s->next - start));
    else
      check_typed_word(s, start, &t);
  }
  return t;
}

/* A number of a span. Nearly all are short and plain, and need none of the checks of read_bare. */
static uint32_t read_coordinate(scanner *s, uint64_t span_start) {
  enum { SAFE_DIGITS = 9 };
  skip_space(s);
  const char *p = s->next;
  uint32_t value = 0;
  while (is_digit(*p))
    value = value * 10 + (uint32_t)(*p++ - '0');
  size_t digits = (size_t)(p - s->next);
  if ((*p == ' ' || *p == ')') &&
      (digits == 1 || (digits && digits <= SAFE_DIGITS && *s->next != '0'))) {
    s->next = p;
    return value;
  }
  token number = read_bare(s);
  if (number.kind != TOKEN_INT)
    damaged_from(s, span_start, msg_ir_bad_span());
  return (uint32_t)number.number;
}

/* Spans are half of a dump, and no rule reads them, so each is a single token. */
static token read_span(scanner *s, uint64_t start) {
  uint64_t ends[2] = {0, 0}; /* each is a line above a column */
  for (int i = 0; i < 4; i++)
    ends[i / 2] = ends[i / 2] << 32 | read_coordinate(s, start);
  skip_space(s);
  if (*s->next != ')')
    damaged_from(s, start, is_at_end(s) ? msg_ir_cut_short() : msg_ir_bad_span());
  s->next++;
  if (ends[0] > ends[1])
    damaged_from(s, start, msg_ir_backward_span());
  if (ends[1] && ends[0] <= UINT32_MAX)
    damaged_from(s, start, msg_ir_line_zero());
  return token_from(s, start, TOKEN_SPAN);
}

static token read_opening(scanner *s) {
  uint64_t start = offset_of(s, s->next++);
  skip_space(s);
  const char *first = s->next;
  token tag = read_bare(s), list = token_from(s, start, TOKEN_LIST);
  if (tag.word == W_at)
    return read_span(s, start);
  if (tag.kind == TOKEN_VARIABLE)
    s->next = first;
  else if (tag.kind != TOKEN_WORD)
    damaged_from(s, start, msg_ir_untagged_list());
  list.word = tag.word;
  return list;
}

void vf_scan(scanner *s, token *into) {
  skip_space(s);
  if (*s->next == '(') {
    *into = read_opening(s);
  } else if (*s->next == ')') {
    s->next++;
    *into = (token){.kind = TOKEN_CLOSE};
  } else {
    *into = *s->next == '"' ? read_string(s) : read_bare(s);
  }
}

static void skip_string(scanner *s) {
  for (s->next++; look_ahead(s), s->next < s->end; s->next++) {
    if (*s->next == '"') {
      s->next++;
      return;
    }
    s->next += *s->next == '\\' && s->next + 1 < s->end;
  }
}

void vf_skip_list(scanner *s) {
  static const int8_t nesting[256] = {['('] = 1, [')'] = -1};
  for (int64_t depth = 1;;) {
    const char *p = s->next;
    for (const char *end = s->end; p < end && depth && *p != '"'; p++)
      depth += nesting[(uint8_t)*p];
    s->next = p;
    if (!depth)
      return;
    look_ahead(s);
    if (*s->next == '"')
      skip_string(s);
    else if (is_at_end(s))
      damaged(s, s->next, msg_ir_cut_short());
  }
}

/* Whether `opener` is next, and then `text` after any white space. */
static bool opens_with(scanner *s, char opener, const char *text) {
  uint64_t start = offset_of(s, s->next);
  if (*s->next != opener)
    return false;
  s->next++;
  skip_space(s);
  bool is_found = !strncmp(s->next, text, strlen(text));
  vf_seek(s, start);
  return is_found;
}

bool vf_dump_follows(scanner *s, bool is_first) {
  skip_space(s);
  if (is_at_end(s) && !is_first)
    return false;
  if (opens_with(s, '(', "mlfront-ir") || opens_with(s, '(', "mlfront-core"))
    return true;
  if (opens_with(s, '[', "\"mlfront-ir\"") || opens_with(s, '{', "\"kind\":\"mlfront-core\""))
    damaged(s, s->next, msg_ir_other_format("JSON"));
  if (opens_with(s, '<', "!DOCTYPE html"))
    damaged(s, s->next, msg_ir_other_format("HTML"));
  if (!is_first)
    damaged(s, s->next, msg_ir_trailing_text());
  damaged(s, s->next, is_at_end(s) ? msg_ir_empty() : msg_ir_not_a_dump());
}

/* The version comes before all else, since a later one may have other words. */
void vf_scan_header(scanner *s, token *whole, token *version) {
  s->is_core = opens_with(s, '(', "mlfront-core");
  *whole = read_opening(s);
  skip_space(s);
  *version = read_bare(s);
  if (version->kind != TOKEN_INT || !version->number)
    vf_fail(s->dump, version, msg_ir_expected("the version of the format"));
  int latest = s->is_core ? CORE_VERSION : LATEST_VERSION;
  if (version->number > latest)
    vf_fail(s->dump, version, msg_ir_unknown_version(version->number, latest));
  s->version = (uint32_t)version->number;
}
