import fc from "fast-check";
import { expect, test } from "vitest";
import { createParser } from "../../src/index.js";
import { parser as python } from "../../src/languages/python/index.js";

const parser = createParser(`start: statement*
statement: NAME flags "=" value ";"
flags: "!"*
?value: "nil" -> nil | list
list: "[" value* "]"
NAME: /[a-z]+/
%ignore /\\s+/
`);
const nodes = (node) => [node, ...(node.children ?? []).flatMap(nodes)];
const missing = (from, text) =>
  nodes(from.recover(text).tree)
    .filter((node) => node.missing)
    .map(({ name }) => name);
const skipped = (from, text) => from.recover(text).skipped.map(({ start, end }) => text.slice(start, end));

test.each([
  ["x = nil;", []],
  ["x = ", ["nil"]],
  ["x nil;", []],
  ["x = nil; = nil;", ["NAME"]],
  ["x = [nil", []],
])("only what was made up is missing in %j", (text, wanted) => {
  expect(missing(parser, text)).toEqual(wanted);
});

test("a block that was made up is missing, though its line break is real", () => {
  expect(missing(python, "if x:\n")).toContain("block");
  expect(missing(python, "if x:\n")).not.toContain("if");
});

test("tokenize marks the tokens that were made up", () => {
  const tokens = parser.tokenize("x = nil", { recover: true });
  expect(tokens.map((token) => token.missing)).toEqual([false, false, false, true]);
});

test("skipped text is listed", () => {
  expect(skipped(parser, "x = nil;")).toEqual([]);
  expect(skipped(parser, "x = @ nil; y = nil ] ; z = nil;")).toEqual(["@", "]"]);
  expect(skipped(python, "x = 1 $ # c\ny = 2\n")).toEqual(["$"]);
});

const program = "a = [ nil [ nil ] ] ; b ! = nil ; ".repeat(40).split(" ");
const edits = fc.array(fc.tuple(fc.nat(program.length), fc.nat(2), fc.constantFrom("", "@", "=", "[", "]", ";", "x")), {
  maxLength: 4,
});

test("the first error is that of parse, and no text is lost", () => {
  const holds = fc.property(edits, (changes) => {
    const text = changes.reduce((list, change) => list.toSpliced(...change), program).join(" ");
    const { diagnostics, skipped } = parser.recover(text);
    if (diagnostics.length > 0) expect(() => parser.parse(text)).toThrow(diagnostics[0].message);
    const spans = [...parser.tokenize(text, { recover: true }), ...skipped].sort((a, b) => a.start - b.start);
    const joined = spans.map(({ start, end }) => text.slice(start, end)).join("");
    expect(joined.replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
  });
  fc.assert(holds, { seed: 1, numRuns: 40 });
});

test("a bracket that was opened long before the error is still pointed at", () => {
  const [{ related }] = parser.recover(`a = nil; b = [${"[nil] ".repeat(500)}`).diagnostics;
  expect(related[0].span.start).toBe(13);
});

test("the diagnostics are capped, and the last says so", () => {
  const { tree, diagnostics, skipped } = parser.recover("a = @ nil;\n".repeat(500));
  expect([diagnostics.length, skipped.length, tree.children.length]).toEqual([100, 500, 500]);
  expect(diagnostics[98].message).not.toContain("too many");
  expect(diagnostics[99].message).toContain("(too many errors: 400 more are not shown)");
});

test("a string that lacks its end is one error", () => {
  const definition = 'def f():\n    """Does a thing.\n\n    And then some.\n    """\n    return 1\n';
  const text = definition.replace('    """\n', "") + definition.repeat(50);
  const { tree, diagnostics } = python.recover(text);
  expect([diagnostics.length, tree.children.length]).toEqual([1, 51]);
  expect(diagnostics[0].related[0].span.line).toBe(2);
  expect(skipped(python, text)).toEqual(['"""Does a thing.\n\n    And then some.']);
});

test("a whole string before an error is left alone", () => {
  expect(skipped(python, 'x = """a\nb\n""" $\ny = """c"""\n')).toEqual(["$"]);
});

test("a text that is nearly all errors is given up, and the rest is marked as skipped", () => {
  const pairs = createParser(`start: ("a" ";")*`);
  const text = "a;;".repeat(30_000);
  const { diagnostics, skipped } = pairs.recover(text);
  expect(diagnostics).toHaveLength(100);
  expect(skipped.at(-1).end).toBe(text.length);
  expect(skipped.at(-1).start).toBeLessThan(text.length / 2);
});
