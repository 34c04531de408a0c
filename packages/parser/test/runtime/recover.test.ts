import fc from "fast-check";
import { expect, test } from "vitest";
import { createParser } from "../../src/index.js";

const parser = createParser(`start: statement*
statement: NAME "=" value ";"
?value: NAME | INT | list
list: "[" (value ("," value)*)? "]"
NAME: /[a-z]+/
INT: /[0-9]+/
%ignore /\\s+/
`);
const tokens = "a = [ 1 , [ 2 , b ] , 3 ] ; c = 4 ; d = [ ] ; e = f ;".split(" ");

test("each mistake gets one diagnostic, and every statement stays", () => {
  const { tree, diagnostics } = parser.recover("a = ; b = 1; c = [1 2]; d = 2; e = @ 3; f = [[1");
  expect(diagnostics.map(({ span }) => span.start)).toEqual([4, 20, 35, 47]);
  expect(tree.children).toHaveLength(6);
  expect(diagnostics[3].related[0].span.start).toBe(45);
});

test("deep nesting is closed", () => {
  const { tree, diagnostics } = parser.recover(`a = ${"[".repeat(5000)}`);
  expect([tree.children.length, diagnostics.length]).toEqual([1, 1]);
});

test("recover agrees with parse on mutated programs", () => {
  const edit = fc.tuple(fc.nat(tokens.length), fc.nat(2), fc.constantFrom("", "@", ...tokens));
  const agrees = fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
    const text = edits.reduce((list, change) => list.toSpliced(...change), tokens).join(" ");
    const { tree, diagnostics } = parser.recover(text);
    if (diagnostics.length === 0) expect(tree.toJSON()).toEqual(parser.parse(text).toJSON());
    else expect(() => parser.parse(text)).toThrow(diagnostics[0].message);
    expect(tree.pretty()).toMatch(/^start/);
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});

test("trace names each step", () => {
  const lines = [];
  parser.parse("a = 1;", { trace: (line) => lines.push(line) });
  expect(lines.slice(0, 2)).toEqual(['token NAME "a" at 0', "shift NAME"]);
  expect(lines).toContain("reduce statement");
  expect(lines.at(-1)).toBe("accept");
});

test("completion works after an earlier error", () => {
  expect(parser.expected("a = ; b = [1 ")).toEqual(parser.expected("b = [1 "));
});

test("a mistake on every line is reported on every line", () => {
  expect(parser.recover("a = ] 1;\n".repeat(100)).diagnostics.map(({ span }) => span.line)).toEqual(
    Array.from({ length: 100 }, (_, index) => index + 1),
  );
});

test("a mistake that shows only later is repaired where it was made", () => {
  const records = createParser(`start: value
?value: INT | record | list
record: "{" (NAME ":" value ("," NAME ":" value)*)? "}"
list: "[" (value ("," value)*)? "]"
NAME: /[a-z]+/
INT: /[0-9]+/
%ignore " "
`);
  const { tree, diagnostics } = records.recover("{a: 1, 2, 3], c: [4, 5], d: {e: 6}}");
  expect(diagnostics).toHaveLength(1);
  expect(tree.children[0].children.map(({ value }) => value)).toEqual(["a", "123", "c", "45", "d", "e6"]);
});

const templates = createParser(String.raw`
#code
start: statement*
statement: NAME "=" _value ";"
_value: NAME | string
string: _QUOTE (TEXT | _OPEN _value _CLOSE)* _END
NAME: /[a-z]+/
_QUOTE: "'" -> +text
_CLOSE: "}" -> -
%ignore /\s+/
#text
TEXT: /[^'{\n]+/
_OPEN: "{" -> +code
_END: "'" -> -
`);

test("repairs leave the lexer in the right mode", () => {
  const { tree, diagnostics } = templates.recover("a = 'x {} y';\nb = 'open {c;\nd = 'fine {e}';\n");
  expect(diagnostics.map(({ span }) => span.line)).toEqual([1, 2]);
  expect(tree.children.at(-1).text).toBe("d = 'fine {e}';");
});

test("trace shows changes of mode", () => {
  const lines = [];
  templates.parse("a = '{b}';", { trace: (line) => lines.push(line) });
  expect(lines.filter((line) => line.startsWith("mode"))).toEqual(["mode text", "mode code", "mode text", "mode code"]);
});
