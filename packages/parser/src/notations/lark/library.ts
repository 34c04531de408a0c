// The modules that a Lark grammar can import without a file: terminals with the names and meanings of Lark's own.
//
// Lark breaks a tie between terminals by the length of their regexes, so a shorter spelling of any of these would
// change which token a grammar sees.

const COMMON = String.raw`
UCASE_LETTER: /[A-Z]/
LCASE_LETTER: /[a-z]/
DIGIT: /[0-9]/
LETTER: LCASE_LETTER | UCASE_LETTER
HEXDIGIT: DIGIT | /[A-F]/ | /[a-f]/
WORD: LETTER+
CNAME: (LETTER | "_") (LETTER | DIGIT | "_")*

_SIGN: "-" | "+"
_EXP: ("E" | "e") _SIGN? INT
INT: DIGIT+
DECIMAL: "." INT | INT "." [INT]
FLOAT: INT _EXP | DECIMAL [_EXP]
NUMBER: FLOAT | INT
SIGNED_INT: _SIGN? INT
SIGNED_FLOAT: _SIGN? FLOAT
SIGNED_NUMBER: _SIGN? NUMBER

// As little of a line as will do, ending in an even number of backslashes.
_STRING_INNER: /.*?/
_STRING_ESC_INNER: /.*?(?<!\\)(\\\\)*?/
ESCAPED_STRING: /"/ _STRING_ESC_INNER /"/

LF: /\n/
CR: /\r/
NEWLINE: ([CR] LF)+
WS: /[\t\n\f\r ]/+
WS_INLINE: (/\t/ | " ")+

_REST_OF_LINE: /[^\n]*/
SH_COMMENT: /#/ _REST_OF_LINE
SQL_COMMENT: /--/ _REST_OF_LINE
CPP_COMMENT: /\/\// _REST_OF_LINE
C_COMMENT: "/*" /(\n|.)*?/ "*/"
`;

const UNICODE = String.raw`
WS: /[\t\n\f\r \xa0]/+
WS_INLINE: /[\t \xa0]/+
`;

const PYTHON = String.raw`
NAME: /[^\d\W]\w*/
COMMENT: /#[^\n]*/
_NEWLINE: (COMMENT | /\r?\n[ \t]*/)+

STRING: /([bfu]?r?|r[bfu])('(?!'').*?(?<!\\)(\\\\)*?'|"(?!"").*?(?<!\\)(\\\\)*?")/i
LONG_STRING: /([bfu]?r?|r[bfu])('''.*?(?<!\\)(\\\\)*?'''|""".*?(?<!\\)(\\\\)*?""")/is

_GAP: "_"?
_MORE_DIGITS: (_GAP /[0-9]/)*
_SPECIAL_DEC: /[0-9]/ _MORE_DIGITS
DEC_NUMBER: /[1-9]/ _MORE_DIGITS | "0" (_GAP "0")* /(?![1-9])/
BIN_NUMBER.2: "0" ("B" | "b") (_GAP /[0-1]/)+
OCT_NUMBER.2: "0" ("O" | "o") (_GAP /[0-7]/)+
HEX_NUMBER.2: "0" ("X" | "x") (_GAP (/[0-9]/ | /[A-F]/ | /[a-f]/))+

_EXP: ("E" | "e") ("-" | "+")? _SPECIAL_DEC
DECIMAL: _SPECIAL_DEC "." [_SPECIAL_DEC] | "." _SPECIAL_DEC
FLOAT_NUMBER.2: _SPECIAL_DEC _EXP | DECIMAL [_EXP]
IMAG_NUMBER.2: (FLOAT_NUMBER | _SPECIAL_DEC) ("j" | "J")

ASYNC: "async"
AWAIT: "await"
SLASH: "/"

number: BIN_NUMBER | OCT_NUMBER | DEC_NUMBER | HEX_NUMBER | FLOAT_NUMBER | IMAG_NUMBER
string: LONG_STRING | STRING
`;

/** Lark text, by module name. */
export const LIBRARY: ReadonlyMap<string, string> = new Map([
  ["common", COMMON],
  ["unicode", UNICODE],
  ["python", PYTHON],
]);
