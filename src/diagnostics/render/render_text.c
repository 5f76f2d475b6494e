/* Users' bytes as text that is safe to show. It does not depend on the locale, so the same input
 * gives the same diagnostics everywhere. */
#include "diagnostics/render/render_parts.h"

typedef struct range {
  uint32_t first, last;
} range;

/* Combining marks, joiners and variation selectors. */
static const range without_width[] = {
    {0x0300, 0x036F}, {0x0483, 0x0489},   {0x0591, 0x05BD},  {0x0610, 0x061A}, {0x064B, 0x065F},
    {0x0900, 0x0902}, {0x093C, 0x093C},   {0x0941, 0x0948},  {0x094D, 0x094D}, {0x0E31, 0x0E31},
    {0x0E34, 0x0E3A}, {0x0E47, 0x0E4E},   {0x1160, 0x11FF},  {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},
    {0x200C, 0x200D}, {0x20D0, 0x20FF},   {0x302A, 0x302D},  {0x3099, 0x309A}, {0xFE00, 0xFE0F},
    {0xFE20, 0xFE2F}, {0xE0020, 0xE007F}, {0xE0100, 0xE01EF}};

/* East Asian wide and full-width characters, and emoji. */
static const range double_width[] = {
    {0x1100, 0x115F},   {0x231A, 0x231B},   {0x23E9, 0x23EC},   {0x23F0, 0x23F0},
    {0x23F3, 0x23F3},   {0x2614, 0x2615},   {0x2648, 0x2653},   {0x26A1, 0x26A1},
    {0x26AA, 0x26AB},   {0x26BD, 0x26BE},   {0x26D4, 0x26D4},   {0x2705, 0x2705},
    {0x270A, 0x270B},   {0x2728, 0x2728},   {0x274C, 0x274C},   {0x274E, 0x274E},
    {0x2753, 0x2755},   {0x2757, 0x2757},   {0x2795, 0x2797},   {0x2B1B, 0x2B1C},
    {0x2B50, 0x2B50},   {0x2B55, 0x2B55},   {0x2E80, 0x303E},   {0x3041, 0xA4CF},
    {0xA960, 0xA97F},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},   {0xFE10, 0xFE19},
    {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},   {0x16FE0, 0x1B2FF},
    {0x1F191, 0x1F19A}, {0x1F200, 0x1F64F}, {0x1F680, 0x1F6FF}, {0x1F7E0, 0x1F7F0},
    {0x1F90C, 0x1F9FF}, {0x1FA70, 0x1FAFF}, {0x20000, 0x3FFFD}};

/* C0 and C1, invisible spaces, line separators, and the marks that set the direction of text. */
static const range controls[] = {{0x00, 0x1F},     {0x7F, 0x9F},     {0xAD, 0xAD},
                                 {0x061C, 0x061C}, {0x200B, 0x200B}, {0x200E, 0x200F},
                                 {0x2028, 0x202E}, {0x2060, 0x206F}, {0xFEFF, 0xFEFF}};

static bool is_in_ranges(uint32_t code, const range *ranges, size_t count) {
  for (size_t i = 0; i < count && ranges[i].first <= code; i++)
    if (code <= ranges[i].last)
      return true;
  return false;
}

#define IS_IN(code, ranges) is_in_ranges(code, ranges, sizeof(ranges) / sizeof *(ranges))

bool is_control(uint32_t code) {
  return IS_IN(code, controls);
}

unsigned put_shown(buffer *out, uint32_t code) {
  if (is_control(code)) {
    put_format(out, code <= 0xFF ? "\\x%02X" : "\\u{%04X}", code);
    return code <= 0xFF ? strlen("\\x1B") : strlen("\\u{202E}");
  }
  put_utf8(out, code);
  return IS_IN(code, without_width) ? 0 : IS_IN(code, double_width) ? 2 : 1;
}

size_t put_plain_run(buffer *out, const char *text, const char *end) {
  size_t length = 0;
  while (text + length < end && text[length] >= ' ' && text[length] <= '~')
    length++;
  if (length)
    put_bytes(out, text, length);
  return length;
}

void put_shown_text(buffer *out, const char *text, int indent) {
  for (const char *end = text + strlen(text); (text += put_plain_run(out, text, end)) < end;) {
    character c = read_character(text, end);
    text += c.length;
    if (c.code == '\n' && indent >= 0) {
      put_char(out, '\n');
      put_repeated(out, ' ', *text == '\n' ? 0 : (size_t)indent);
    } else {
      put_shown(out, c.code);
    }
  }
}

void begin_style(buffer *out, const char *style) {
  if (style)
    put_format(out, "\033[%sm", style);
}

void end_style(buffer *out, const char *style) {
  if (style)
    put_string(out, "\033[0m");
}
