import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createParser, GrammarError } from "../src/index.js";
import { runTests } from "../src/tools/testing/index.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const lists = createParser(fixture("lists.patois"));
const file = (body) => `patois test 1\n${body}`;
const returning = (value) => ({ parse: () => value });

test("a file of version 1 runs, on the grammar that it names", () => {
  const text = fixture("lists-v1.tests");
  const { results, failures, updated } = runTests(text, (grammar) => createParser(fixture(grammar)));
  expect(failures).toEqual([]);
  expect(results.map(({ line }) => line)).toEqual([5, 15, 19, 26, 31]);
  expect(results[2].title).toBe("settings");
  expect(updated).toBe(text);
});

test.each([
  ["a", "error"],
  ["a", ""],
  [")", "start:"],
  [")", "error 1:2"],
  [")", "error 1:1: something else"],
])("%j does not meet %j", (input, expectation) => {
  expect(runTests(file(`=== t\n${input}\n---\n${expectation}`), lists).failures).toHaveLength(1);
});

test("a diff keeps three lines around each change", () => {
  const words = [..."abcdefghijkl"];
  const text = file(`=== t\nx b c d e f g h i j k\n---\nstart:\n${words.map((w) => `  'WORD' '${w}'\n`).join("")}`);
  const diff = runTests(text, lists).failures[0].diff.replaceAll("  'WORD' ", "");
  expect(diff).toBe("  start:\n- 'a'\n+ 'x'\n  'b'\n  'c'\n  'd'\n  ...\n  'i'\n  'j'\n  'k'\n- 'l'");
});

test.each(["\n", "\r\n"])("an update keeps comments and the line ending %j", (ending) => {
  const before = "=== a\na\n---\n# one\nold\n# two\nolder\n\n# three\n=== b\n)\n---\nerror\n=== c\n---";
  const after =
    "=== a\na\n---\n# one\nstart:\n  'WORD' 'a'\n# two\n\n# three\n=== b\n)\n---\nerror\n=== c\n---\nstart:";
  const spell = (body) => `\uFEFF${file(body).replaceAll("\n", ending)}`;
  expect(runTests(spell(before), lists).updated).toBe(spell(after));
});

test("any input can be written, and any updated file passes", () => {
  const text = fc.string({ unit: fc.constantFrom("\n", "\r", "---", "=== ", "#", " ", '"', "\u2028", "\ud800", "a") });
  const property = fc.property(
    text,
    fc.anything({ withBigInt: true, withMap: true, withSet: true }),
    (input, value) => {
      const seen = [];
      const parser = { parse: (given) => seen.push(given) && [given, value] };
      const { updated } = runTests(file(`=== t [quoted]\n${JSON.stringify(input)}\n---\n`), parser);
      expect(runTests(updated, parser).failures).toEqual([]);
      expect(seen).toEqual([input, input]);
    },
  );
  fc.assert(property, { seed: 1 });
});

describe("plain values", () => {
  const shown = (value) => runTests(file("===\n---"), returning(value)).updated.split("---\n")[1];
  const cycle = [];
  cycle.push(cycle);

  test("are indented JSON", () => {
    const value = { a: [1, "error", null, [], {}], b: true };
    expect(shown(value)).toBe(JSON.stringify(value, null, 2));
  });

  test.each([
    [undefined, "undefined"],
    [-0, "-0"],
    [Number.NaN, "NaN"],
    [2n, "2n"],
    [/a/g, "/a/g"],
    [Symbol("s"), 'Symbol("s")'],
    [Math.abs, "<function>"],
    [new Set([1]), "Set [\n  1\n]"],
    [new Date(0), 'Date [\n  "1970-01-01T00:00:00.000Z"\n]'],
    [cycle, "[\n  <cycle>\n]"],
  ])("go beyond JSON: %#", (value, text) => expect(shown(value)).toBe(text));

  test("may be deep", () => {
    let value = [];
    for (let i = 0; i < 20_000; i++) value = [value];
    expect(shown(value).split("\n")).toHaveLength(40_001);
  });
});

test.each([
  ["start: A", "t:1:1: error: this is not a test file"],
  ["patois test 2", "cannot read a test file of version 2"],
  [file(""), "this file has no tests"],
  [file("gramar: x\n===\n---"), "t:2:1: error: expected 'grammar: FILE' or '=== title'"],
  [file("=== a\nx\n=== b\n---"), "t:2:1: error: this test has no '---' line"],
  [file("=== a\n---\nx\n---"), "t:5:1: error: this test has a second '---' line"],
  [file("=== a [quoted]\n1\n---"), "t:3:1: error: expected a JSON string"],
  [file("===\n---"), "this file names no grammar"],
])("refuses %j", (text, message) => {
  expect(() => runTests(text, () => lists, { file: "t" })).toThrow(message);
});

test("a fault that is not the input's meets no expectation", () => {
  expect(() => runTests(file("=== [start=nothing]\n---\nerror"), lists)).toThrow(GrammarError);
  expect(() => runTests(file("===\n---\nerror"), { parse: () => null.x })).toThrow(TypeError);
});
