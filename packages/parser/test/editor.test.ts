// biome-ignore-all lint/suspicious/noTemplateCurlyInString: BananaScript interpolates in the same way.

import fc from "fast-check";
import { expect, test } from "vitest";
import { createParser } from "../src/index.js";
import { parser as banana } from "../src/languages/banana/index.js";
import { parser as calc } from "../src/languages/calc/index.js";
import { parser as python } from "../src/languages/python/index.js";
import { complete, folds, highlight } from "../src/tools/editor/index.js";

const sql = createParser('start: "select"i NAME (WHERE NAME)?\nWHERE: "where"\nNAME: /[a-z]+/\n%ignore " "');
const coloured = (parser, text) =>
  highlight(parser, text)
    .map(({ start, end, kind }) => `${kind[0]}:${text.slice(start, end)}`)
    .join(" ");
const offered = (parser, text, names) =>
  complete(parser, text.replace("|", ""), text.indexOf("|"), names).items.map(({ label }) => label);

test.each([
  [
    banana,
    'let x = f(1.5) /* c */ + "a ${b}" // d',
    'k:let n:x o:= n:f p:( n:1.5 p:) c:/* c */ o:+ s:" s:a  o:${ n:b p:} s:" c:// d',
  ],
  [banana, "let = @ if", "k:let o:= k:if"],
  [python, "def f(x):\n  return 'a'  # c\n", "k:def n:f p:( n:x p:) p:: k:return s:'a' c:# c"],
  [calc, "a > 'open", "n:a o:> s:'open"],
  [sql, "SELECT a where b", "k:SELECT n:a k:where n:b"],
])("highlight %#", (parser, text, wanted) => {
  expect(coloured(parser, text)).toBe(wanted);
});

test("completion offers what the parser can take", () => {
  expect(offered(banana, "let total = 1; t|", ["trim", "len"])).toEqual(["true", "total", "trim"]);
  expect(offered(banana, "let x |", ["len"])).toEqual(["="]);
  expect(offered(banana, 'puts("t|")', ["trim"])).toEqual([]);
  expect(offered(banana, "// t|", ["trim"])).toEqual([]);
  expect(offered(python, "x = = 1\nwhi|")).toEqual(["while"]);
  expect(offered(sql, "sel|")).toEqual(["select"]);
});

test("folds are the nodes that span lines", () => {
  const text = "x = 1\nclass A:\n  def f():\n    pass\n\n  y = [\n  ]\nz = = 2\n";
  expect(folds(python, text).map(({ start }) => text.slice(start, start + 5))).toEqual(["class", "def f", "y = ["]);
});

test("any text is safe", () => {
  const pieces = fc.constantFrom(
    "let ",
    "if ",
    "x",
    "1",
    '"',
    "'",
    "f'{",
    "${",
    "/*",
    "(",
    ")",
    "{",
    "}",
    ":",
    "\n",
    "  ",
    "😀",
    "#",
  );
  const safe = fc.property(fc.constantFrom(banana, calc, python), fc.array(pieces), (parser, parts) => {
    const text = parts.join("");
    const bounds = highlight(parser, text).flatMap(({ start, end }) => [start, end]);
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect(complete(parser, text, text.length).from).toBeLessThanOrEqual(text.length);
    expect(folds(parser, text).every(({ end }) => end <= text.length)).toBe(true);
  });
  fc.assert(safe, { seed: 1, numRuns: 200 });
});

test("the inside of a comment is no token elsewhere", () => {
  expect(banana.lexer.tokenize("let x = 1").map(({ value }) => value)).toEqual(["let", "x", "=", "1"]);
  expect(() => banana.parse("1 @ 2")).toThrow("unexpected character '@'");
});

const SAMPLES = [
  [banana, 'let total = f(1.5, [x]) /* c */ + "a ${b}"; // d\n'.repeat(30)],
  [python, "def f(x):\n  '''a\n  b'''\n  return g(x, 1)  # c\n".repeat(30)],
];
const typos = fc.tuple(
  fc.constantFrom(...SAMPLES),
  fc.nat(1300),
  fc.constantFrom("", ")", "(", '"', "@ z", "\n", "/*"),
);

test("a range is coloured as it is in the whole text", () => {
  const same = fc.property(typos, fc.nat(1400), fc.nat(200), ([[parser, clean], at, typo], from, length) => {
    const text = clean.slice(0, at) + typo + clean.slice(at);
    const to = from + length;
    const wanted = highlight(parser, text).filter(({ start, end }) => end > from && start < to);
    expect(highlight(parser, text, { from, to })).toEqual(wanted);
  });
  fc.assert(same, { seed: 1, numRuns: 60 });
});

test("completion far into a text offers the literals that are expected there", () => {
  const agrees = fc.property(typos, fc.nat(1300), ([[parser, clean], at, typo], near) => {
    const text = clean.slice(0, at) + typo + clean.slice(at);
    const offset = text.indexOf("(", near) + 1;
    const { items } = complete(parser, text, offset);
    fc.pre(items.length > 0);
    const literals = parser.expected(text, offset).filter((spelling) => spelling.startsWith('"'));
    expect(items.filter(({ kind }) => kind !== "name").map(({ label }) => JSON.stringify(label))).toEqual(literals);
  });
  fc.assert(agrees, { seed: 1, numRuns: 40 });
});

test("a terminal made of words is keywords, and a dollar sign is not", () => {
  const flags = createParser('start: (BOOL | "$" NAME)*\nBOOL: "true" | "false"\nNAME: /[a-z]+/\n%ignore " "');
  expect(coloured(flags, "false $ x")).toBe("k:false o:$ n:x");
  expect(complete(flags, "", 0).items.toSorted((a, b) => (a.label < b.label ? -1 : 1))).toEqual([
    { label: "$", kind: "operator" },
    { label: "false", kind: "keyword" },
    { label: "true", kind: "keyword" },
  ]);
  expect(offered(flags, "true f|")).toEqual(["false"]);
});

test("%highlight decides the kind of literals, terminals, ignored text and fake terminals", () => {
  const declared = createParser(String.raw`
start: (NAME | COLOUR | "nil" | PATH_)*
NAME: /[a-z]+/
COLOUR: /@[a-f]+/
PATH_: "<" NAME ("/" NAME)* ">"
NOTE: /![^\n]*/
%ignore NOTE
%ignore /\s+/
%highlight number COLOUR "nil"
%highlight comment NOTE
%highlight string PATH_
`);
  const text = "@fa nil ! a b\n<c/d> e";
  const kinds = (range) =>
    highlight(declared, text, range).map(({ start, end, kind }) => `${kind} ${text.slice(start, end)}`);
  expect(kinds()).toEqual(["number @fa", "number nil", "comment ! a b", "string <c/d>", "name e"]);
  expect(kinds({ from: 17, to: 18 })).toEqual(["string <c/d>"]);
});
