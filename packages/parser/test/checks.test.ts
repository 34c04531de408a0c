import { expect, test } from "vitest";
import { reports } from "./reports.js";

const codes = (grammar, options) => reports(grammar, options).map(({ code }) => code);

test("independent faults are reported together, errors first", () => {
  const grammar = `
SPARE: "s"
top: statment loop A B C
statement: "x"
statement: "y"
loop: "(" loop ")"
A: /a(b/ -> +nowhere
B: /[z-a]/
C: /c*/`;
  expect(codes(grammar)).toEqual([
    "no-start-rule",
    "undefined-name",
    "duplicate-definition",
    "unproductive-rule",
    "bad-regex",
    "unknown-mode",
    "bad-regex",
    "unused-terminal",
    "empty-terminal",
  ]);
});

test.each([
  ['start: e missing\ne: e "+" e | "n"\nspare: "s"', ["undefined-name", "shift-reduce-conflict", "unused-rule"]],
  ['start: a | b\na: "x"\nb: "x"\nC: "c"', ["reduce-reduce-conflict", "unused-terminal"]],
  ['start: A oops\nA: "a" A\nB: "b"', ["undefined-name", "recursive-terminal", "unused-terminal"]],
])("an error does not hide the rest: %j", (grammar, expected) => {
  expect(codes(grammar)).toEqual(expected);
});

test.each([
  ['start: statment\nstatement: other\nother: "x"', "undefined-name"],
  ["start: NUMBR\nNUMBER: /\\d+/", "undefined-name"],
  ['start: A B\n#outer\nA: "a" -> +iner\n#inner\nB: "b"', "unknown-mode"],
  ['start: a\na: b+\nb: "x" b', "unproductive-rule"],
  ['start: t{"a"}\nt{x}: x t{x}', "unproductive-rule"],
  ['start: "x"\nhelper: "y"\nspare: helper', "unused-rule"],
  ['start: t\nt: "a"\nt{x}: x', "duplicate-definition"],
])("one mistake makes one report: %j", (grammar, code) => {
  expect(codes(grammar)).toEqual([code]);
});

test.each([
  ["start: /ab(cd/", "(", 11],
  ["start: /ab)cd/", ")", 11],
  ['start: A\nA: "x" /\\"+\\Ab/', "\\A", 12],
  ['start: "a"\n%ignore /+x/', "+", 10],
])("the caret is inside the regex: %j", (grammar, text, col) => {
  const [{ code, span }] = reports(grammar);
  expect([code, grammar.slice(span.start, span.end), span.col]).toEqual(["bad-regex", text, col]);
});

test("a flag that regexes do not have is explained", () => {
  expect(reports("start: /a/g")[0].hints).toEqual([expect.stringContaining("regex flag")]);
});

const LIBRARY = `pair: N "," N\nspare: "s" Q\nN: /\\d+/\nUNUSED: "u"\n%left "*"\n#main\nT: "t"\nO: "<" -> +inner\n#inner\nQ: "q"`;
const resolve = () => ({ file: "library.patois", text: LIBRARY });

test.each(
  Object.entries({
    "%indent":
      'start: item+\nitem: NAME _NEWLINE (_INDENT item+ _DEDENT)?\nNAME: /\\w+/\nL: "("\nR: ")"\n%indent "(" R\n%ignore " "',
    "%import": '%import "library" (pair, UNUSED)\nstart: pair',
    "%import with modes": '%import "library" (T)\nstart: T',
    templates: 'start: list{item, COMMA}\nlist{x, sep}: x (sep x)*\nitem: "i"\nCOMMA: ","',
    "fake terminals": 'start: C_\nC_: OPEN (TEXT | C_)* CLOSE\nOPEN: "("\nCLOSE: ")"\nTEXT: /[^()]+/',
    "an ignored fake terminal": 'start: "a"\n%ignore C_\nC_: OPEN (TEXT | C_)* ")"\nOPEN: "("\nTEXT: /[^()]+/',
    modes: 'start: (W | O T C)*\n#outer\nW: /\\w+/\nO: "<" -> +inner\n#inner\nT: /\\w+/\nC: ">" -> -',
    "one text in two modes": 'start: (W | O | T)*\n#outer\nW: /\\w+/\nO: "<" -> +inner\n#inner\nT: /\\w+/',
    "%soft": 'start: MATCH NAME | NAME "="\nNAME: /[a-z]+/\nMATCH: "match"\n%soft MATCH\n%ignore " "',
    "a keyword after its name pattern": 'start: IF NAME | NAME\nNAME: /[a-z]+/\nIF: "if"',
    composition: 'start: NUM\nDIGIT: /\\d/\nDIGITS: DIGIT+\nNUM: DIGITS ("." DIGITS)?',
    "%ignore": 'start: TEXT\nTEXT: /.+/\nWS: SPACE+\nSPACE: " "\nTAB: "\\t"\n%ignore WS "\\t"',
    "a literal in another case": 'start: "SELECT"i\nSELECT: "select"i',
    "an earlier terminal with lookahead": "start: CALL | NAME\nCALL: /\\w+(?=\\()/\nNAME: /\\w+/",
    "%prec in a template": 'start: t{"n"}\nt{x}: "-" t{x} %prec NEG | t{x} "!" | x\n%left "!"\n%left NEG',
  }),
)("no false warning with %s", (_, grammar) => {
  expect(reports(grammar, { resolve }).map(({ message }) => message)).toEqual([]);
});
