/* OCaml's tokens. The scanner works in place on a source's text and never fails: what is no token
 * comes back as TOK_FAULT. Only names have a value; literals are decoded later from their spans.
 * src/syntax/parse/shortcut.c stands before these rules, and spares them the commonest tokens. */

%option reentrant prefix="ocaml_" extra-type="scanner *"
%option 8bit full ecs batch never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "syntax/parse/in_place.h"
#include "syntax/parse/scanner.h"
#include "syntax/outline/skim.h"

#include "grammar/ocaml.tab.h"

#define YY_DECL int scan_by_rules(symbol **name, yyscan_t yyscanner)

#define SCANNER_ARENA(s) ((s)->memory)
#define YY_USER_ACTION RESTORE_TEXT();
#define KEEP_ONLY(count) do { yyless(count); RESTORE_TEXT(); } while (0)

#define OFFSET(at) (s->src->base + (uint32_t)((at) - s->src->text))
#define MATCHED ((span){OFFSET(yytext), OFFSET(yytext) + (uint32_t)yyleng})
#define YIELD(kind, where) return (s->next = yyg->yy_c_buf_p, s->last = (token){kind, where}, kind)
#define TOKEN(kind) YIELD(TOK_##kind, MATCHED)
#define FAULT(why, where) do { s->fault = (why); BEGIN(INITIAL); YIELD(TOK_FAULT, where); } while (0)

/* A token whose name lacks `trim` bytes at each end. */
#define NAME(kind, trim) do {                                                                      \
    *name = intern(s->ctx, yytext + (trim), (size_t)yyleng - 2 * (trim));                          \
    TOKEN(kind);                                                                                   \
  } while (0)

#define RARE_NAME(usual, trim) do {                                                                \
    token read = read_rare_name(s, (token){usual, MATCHED}, trim, name);                           \
    YIELD(read.kind, read.loc);                                                                    \
  } while (0)

#define OPEN_STRING(state, kind) do { s->string = (token){kind, MATCHED}; BEGIN(state); } while (0)
#define OPEN_QUOTED(kind) do {                                                                     \
    s->delimiter = quoted_string_delimiter(s->src, OFFSET(yytext));                                \
    OPEN_STRING(QUOTED, kind);                                                                     \
  } while (0)
#define CLOSE_STRING() do {                                                                        \
    BEGIN(s->comment_depth ? COMMENT : INITIAL);                                                   \
    if (!s->comment_depth)                                                                         \
      YIELD(s->string.kind, span_join(s->string.loc, MATCHED));                                    \
  } while (0)
%}

%x COMMENT STRING QUOTED SKIP_LINE UTF16

newline     \r*\n
blank       [ \t\f]
lower       [a-z_]
upper       [A-Z]
letter      [A-Za-z0-9_']
any_name    [A-Za-z_\xC0-\xFF]({letter}|[\x80-\xFF])*
ascii_name  [A-Za-z_][A-Za-z0-9_']*
multibyte   [\xC2-\xF4][\x80-\xBF]{1,3}

symbol      [!$%&*+\-./:<=>?@^|~]
dot_symbol  [!$%&*+\-/:=>?@^|]
binder      [$&*+\-/<=>@^|]{dot_symbol}*

hex         [0-9A-Fa-f]
decimal     [0-9][0-9_]*
hexadecimal 0[xX]{hex}({hex}|_)*
integer     {decimal}|{hexadecimal}|0[oO][0-7][0-7_]*|0[bB][01][01_]*
real        {decimal}(\.[0-9_]*)?([eE][+-]?{decimal})?
hex_real    {hexadecimal}(\.({hex}|_)*)?([pP][+-]?{decimal})?
suffix      [G-Zg-z]

escape      \\([\\'"ntbr ]|[0-9]{3}|o[0-7]{3}|x{hex}{2})
character   '([^\\'\n\r]|{newline}|{escape})'
delimiter   [a-z_]*
accented    ([a-z_]|\xC3[\x9F-\xB6\xB8-\xBF]|\xC5[\x93\xA1\xBE])*
quoted_name {ascii_name}(\.{ascii_name})*({blank}+{delimiter})?
prose       [^(*"{'\0]

%%
%{
  scanner *s = yyextra;
  RESUME_AT(s->next);
%}

({blank}|{newline})+ {}

"and"         TOKEN(AND);
"as"          TOKEN(AS);
"assert"      TOKEN(ASSERT);
"begin"       TOKEN(BEGIN);
"class"       TOKEN(CLASS);
"constraint"  TOKEN(CONSTRAINT);
"do"          TOKEN(DO);
"done"        TOKEN(DONE);
"downto"      TOKEN(DOWNTO);
"effect"      { if (reserves_effect(s->ctx)) TOKEN(EFFECT); NAME(LOWER, 0); }
"else"        TOKEN(ELSE);
"end"         TOKEN(END);
"exception"   TOKEN(EXCEPTION);
"external"    TOKEN(EXTERNAL);
"false"       TOKEN(FALSE);
"for"         TOKEN(FOR);
"fun"         TOKEN(FUN);
"function"    TOKEN(FUNCTION);
"functor"     TOKEN(FUNCTOR);
"if"          TOKEN(IF);
"in"          TOKEN(IN);
"include"     TOKEN(INCLUDE);
"inherit"     TOKEN(INHERIT);
"initializer" TOKEN(INITIALIZER);
"lazy"        TOKEN(LAZY);
"let"         TOKEN(LET);
"match"       TOKEN(MATCH);
"method"      TOKEN(METHOD);
"module"      TOKEN(MODULE);
"mutable"     TOKEN(MUTABLE);
"new"         TOKEN(NEW);
"nonrec"      TOKEN(NONREC);
"object"      TOKEN(OBJECT);
"of"          TOKEN(OF);
"open"        TOKEN(OPEN);
"or"          TOKEN(OR);
"private"     TOKEN(PRIVATE);
"rec"         TOKEN(REC);
"sig"         TOKEN(SIG);
"struct"      TOKEN(STRUCT);
"then"        TOKEN(THEN);
"to"          TOKEN(TO);
"true"        TOKEN(TRUE);
"try"         TOKEN(TRY);
"type"        TOKEN(TYPE);
"val"         TOKEN(VAL);
"virtual"     TOKEN(VIRTUAL);
"when"        TOKEN(WHEN);
"while"       TOKEN(WHILE);
"with"        TOKEN(WITH);
"_"           TOKEN(UNDERSCORE);

"mod"|"land"|"lor"|"lxor" TOKEN(PRODUCT_OP);
"lsl"|"lsr"|"asr"         TOKEN(POWER_OP);

{lower}{letter}*       NAME(LOWER, 0);
{upper}{letter}*       NAME(UPPER, 0);
"~"{lower}{letter}*":" NAME(LABEL, 1);
"?"{lower}{letter}*":" NAME(OPTIONAL_LABEL, 1);

  /* Raw identifiers, and names with letters beyond ASCII. */
"\\#"?{any_name}       RARE_NAME(TOK_LOWER, 0);
"~""\\#"?{any_name}":" RARE_NAME(TOK_LABEL, 1);
"?""\\#"?{any_name}":" RARE_NAME(TOK_OPTIONAL_LABEL, 1);

{integer}{suffix}?                           TOKEN(INT);
({real}|{hex_real}){suffix}?                 TOKEN(FLOAT);
({integer}|{real}|{hex_real})[A-Za-z0-9_']+  FAULT(FAULT_NUMBER, MATCHED);

{character}   TOKEN(CHAR);
"'\\#"{lower}  { KEEP_ONLY(1); TOKEN(QUOTE); }
"'\\"[^\0]    FAULT(FAULT_ESCAPE, MATCHED);
'{multibyte}' FAULT(FAULT_WIDE_CHARACTER, MATCHED);

\"                      OPEN_STRING(STRING, TOK_STRING);
"{"{delimiter}"|"       OPEN_QUOTED(TOK_STRING);
"{"{accented}"|" {
  if (has_feature(s->ctx, FEATURE_UNICODE_IDENTIFIERS)) {
    OPEN_QUOTED(TOK_STRING);
  } else {
    KEEP_ONLY(1);
    TOKEN(LBRACE);
  }
}
"{%"{quoted_name}"|"    OPEN_QUOTED(TOK_QUOTED_EXTENSION);
"{%%"{quoted_name}"|"   OPEN_QUOTED(TOK_QUOTED_ITEM);

"(*)" {
  note_oddity(s, (oddity){ODD_COMMENT_START, MATCHED});
  KEEP_ONLY(2);
  s->comment = MATCHED;
  s->comment_depth = 1;
  BEGIN(COMMENT);
}

"*)" {
  note_oddity(s, (oddity){ODD_COMMENT_END, MATCHED});
  KEEP_ONLY(1);
  TOKEN(STAR);
}

"(*" {
  const char *end = s->notes ? NULL : past_comment(s->src, yytext);
  if (end) {
    RESUME_AT(yytext + (end - yytext));
  } else {
    s->comment = MATCHED;
    s->comment_depth = 1;
    BEGIN(COMMENT);
  }
}

"#"[ \t]*[0-9]{1,18}[ \t]*\"[^\n\r"\0]*\" {
  if (yytext == s->src->text || yytext[-1] == '\n') {
    note_directive(s, MATCHED);
    BEGIN(SKIP_LINE);
  } else {
    KEEP_ONLY(1);
    TOKEN(HASH);
  }
}

"("    TOKEN(LPAREN);
")"    TOKEN(RPAREN);
"["    TOKEN(LBRACKET);
"]"    TOKEN(RBRACKET);
"{"    TOKEN(LBRACE);
"}"    TOKEN(RBRACE);
"[|"   TOKEN(LARRAY);
"|]"   TOKEN(RARRAY);
"{<"   TOKEN(LCOPY);
">}"   TOKEN(RCOPY);
"[<"   TOKEN(AT_MOST);
"[>"   TOKEN(AT_LEAST);
"[@"   TOKEN(ATTRIBUTE);
"[@@"  TOKEN(ITEM_ATTRIBUTE);
"[@@@" TOKEN(FLOATING_ATTRIBUTE);
"[%"   TOKEN(EXTENSION);
"[%%"  TOKEN(ITEM_EXTENSION);
"&"    TOKEN(AMPERSAND);
"&&"   TOKEN(CONJUNCTION);
"`"    TOKEN(BACKQUOTE);
"'"    TOKEN(QUOTE);
"*"    TOKEN(STAR);
","    TOKEN(COMMA);
"->"   TOKEN(ARROW);
"."    TOKEN(DOT);
".."   TOKEN(DOTS);
":"    TOKEN(COLON);
"::"   TOKEN(CONS);
":="   TOKEN(ASSIGN);
":>"   TOKEN(COERCE);
";"    TOKEN(SEMI);
";;"   TOKEN(DOUBLE_SEMI);
"<"    TOKEN(LESS);
"<-"   TOKEN(STORE);
"="    TOKEN(EQUAL);
"|"    TOKEN(BAR);
"||"   TOKEN(DISJUNCTION);
">"    TOKEN(GREATER);
"!"    TOKEN(BANG);
"+"    TOKEN(PLUS);
"+."   TOKEN(PLUS_DOT);
"+="   TOKEN(PLUS_EQUAL);
"-"    TOKEN(MINUS);
"-."   TOKEN(MINUS_DOT);
"%"    TOKEN(PERCENT);
"#"    TOKEN(HASH);
"~"    TOKEN(TILDE);
"?"    TOKEN(QUESTION);
">]"|".~" FAULT(FAULT_RESERVED, MATCHED);

"!="|[=<>|&$]{symbol}*   TOKEN(COMPARE_OP);
[!~?]({symbol}|#)+       TOKEN(PREFIX_OP);
[@^]{symbol}*            TOKEN(CONCAT_OP);
[+-]{symbol}*            TOKEN(SUM_OP);
"**"{symbol}*            TOKEN(POWER_OP);
[*/%]{symbol}*           TOKEN(PRODUCT_OP);
"#"({symbol}|#)+         TOKEN(HASH_OP);
"."{dot_symbol}{symbol}* TOKEN(DOT_OP);
"let"{binder}            TOKEN(LET_OP);
"and"{binder}            TOKEN(AND_OP);

\r+                      FAULT(FAULT_CARRIAGE_RETURN, MATCHED);
.                        FAULT(FAULT_BYTE, MATCHED);
<INITIAL,SKIP_LINE><<EOF>> YIELD(TOK_EOF, end_of(s->src));

  /* No long match takes in a NUL: flex would scan it again from its start at each one. */
<COMMENT>{
  "(*"      s->comment_depth++;
  "*)"      {
    if (!--s->comment_depth) {
      note_comment(s, span_join(s->comment, MATCHED));
      BEGIN(INITIAL);
    }
  }
  \"        OPEN_STRING(STRING, TOK_STRING);
  "{"({delimiter}|"%""%"?{quoted_name})"|" OPEN_QUOTED(TOK_STRING);
  {prose}+|{prose}*{ascii_name}|{character}|''|. {}
  <<EOF>>   { s->comment_depth = 0; FAULT(FAULT_OPEN_COMMENT, s->comment); }
}

<STRING>{
  \"        CLOSE_STRING();
  [^"\\\0]+|{escape}|\\{newline}|\\u\{{hex}+\}|. {}
  \\[^\0]   { if (!s->comment_depth) note_oddity(s, (oddity){ODD_ESCAPE, MATCHED}); }
}

<QUOTED>{
  "|"{accented}"}" { if (closes_quoted_string(s, MATCHED)) CLOSE_STRING(); }
  [^|\0]+|. {}
}

<STRING,QUOTED><<EOF>> FAULT(s->comment_depth ? FAULT_STRING_IN_COMMENT : FAULT_OPEN_STRING, s->string.loc);

<SKIP_LINE>{
  \n        BEGIN(INITIAL);
  [^\n\0]+|. {}
}

<UTF16>{
  .|\n      {}
  <<EOF>>   FAULT(FAULT_UTF16, ((span){s->src->base, s->src->base}));
}

%%

DEFINE_SCANNER_MEMORY

void scanner_open(scanner *s, arena *memory, source *src, uint32_t offset) {
  bool at_start = offset == src->base;
  uint32_t index = at_start ? byte_order_mark_length(src) : offset - src->base;
  *s = (scanner){.ctx = memory->ctx, .memory = memory, .src = src, .next = src->text + index};
  yylex_init_extra(s, &s->flex);
  yy_scan_buffer(src->text + index, (yy_size_t)src->length - index + 2, s->flex);
  struct yyguts_t *yyg = s->flex;
  if (at_start && is_utf16(src))
    BEGIN(UTF16);
  else if (at_start && !strncmp(src->text + index, "#!", 2))
    BEGIN(SKIP_LINE);
  else
    s->shortcut_end = shortcut_end(src);
}
