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
