import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createParser, generateParser, loadParser, type SyntaxNode } from "../../src/index.js";
import * as runtime from "../../src/runtime/index.js";
import * as stored from "../fixtures/palindromes-v2.generated.js";

const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const general = (grammar: string) => createParser(`${grammar}\n%ignore " "`, { parser: "general" });
const show = (node: SyntaxNode): string =>
  node.kind === "token" ? node.value : `(${[node.name, ...node.children.map(show)].join(" ")})`;

const SUMS = '?start: e\n?e: e "+" e -> add | N\nN: /\\d/';

describe("the reading that is taken", () => {
  test.each([
    ["an earlier alternative, outermost first", SUMS, "1+2+3", "(add (add 1 2) 3)"],
    ["the same, with the operand first", '?start: e\n?e: N | e "+" e -> add\nN: /\\d/', "1+2+3", "(add 1 (add 2 3))"],
    [
      "by decisions made before the conflict",
      '?start: e\n?e: N | e "+" e -> add | W\nN: /\\d/\nW: /[a-z]/',
      "a+2+3",
      "(add (add a 2) 3)",
    ],
    ["by precedence", `%right "+"\n${SUMS}`, "1+2+3", "(add 1 (add 2 3))"],
    ["by priority", 'start: a | b\na: "x"\nb.2: "x"', "x", "(start (b))"],
    ["the nearest if for an else", '?start: s\ns: "if" s ("else" s)? | "x"', "if if x else x", "(s (s (s) (s)))"],
    ["no cycle", 'start: a\na: a | b a | "x"\nb:', "x", "(start (a))"],
    ["with hidden left recursion", 'start: a\na: b a "y" | "x"\nb:', "x y y", "(start (a (b) (a (b) (a))))"],
    ["with another token, if the best one fails", 'start: A "x" | B "y"\nA: /a+/\nB: /[ab]+/', "aa y", "(start aa)"],
    ["with a shorter token", 'start: N ".." N | F\nN: /\\d+/\nF: /\\d+\\.\\d*/', "1..2", "(start 1 2)"],
  ])("%s", (_, grammar, text, tree) => expect(show(general(grammar).parse(text))).toBe(tree));
});

test("the lexer's modes follow the tokens that were read ahead", () => {
  const parser = createParser(`%general
start: (a | b)+
a: k OPEN TEXT CLOSE "1"
b: j OPEN TEXT CLOSE "2"
k: "x"
j: "x"
#outside
OPEN: "<" -> +inside
#inside
TEXT: /[^>]+/
CLOSE: ">" -> -`);
  expect(show(parser.parse("x<x1>2x<2>1"))).toBe("(start (b (j) < x1 >) (a (k) < 2 >))");
});

describe("actions run only for the chosen reading", () => {
  test.each([
    ['start: k "=" "1" | j "=" "2"\nk: W\nj: W\nW: /[a-z]+/', "x = 2", ["W", "j"]],
    ['start: k A "1" | k B "2"\nk: W\nj: W\nW: "x"\nA: /a+/\nB: /[ab]+/', "x a 2", ["W", "k", "B"]],
  ])("%#", (grammar, text, expected) => {
    const calls: string[] = [];
    const actions = Object.fromEntries(["W", "A", "B", "k", "j"].map((name) => [name, () => calls.push(name)]));
    general(grammar).transform(text, actions);
    expect(calls).toEqual(expected);
  });
});

describe("ambiguities", () => {
  test("give each stretch with its readings, the chosen one first", () => {
    const found = general('start: (e ";")*\n?e: e "+" e -> add | N\nN: /\\d/').ambiguities("1+2; 1+2+3 ;");
    expect(found.map(({ start, end, readings }) => [start, end, readings.map(show)])).toEqual([
      [5, 10, ["(add (add 1 2) 3)", "(add 1 (add 2 3))"]],
    ]);
    expect(found[0]!.readings.map(({ text }) => text)).toEqual(["1+2+3", "1+2+3"]);
  });

  test("are none for an LR parser, and need a valid text", () => {
    expect(createParser('start: "a"').ambiguities("a")).toEqual([]);
    expect(() => general(SUMS).ambiguities("1+")).toThrow("expected N");
  });
});

describe("size", () => {
  const COUNT = 30_000;
  test.each([
    ["many ambiguities", 'start: s*\ns: a | b\na: "x"\nb: "x"', "x".repeat(COUNT)],
    ["a fork that lasts", 'start: a* "!" | b* "?"\na: "x"\nb: "x"', `${"x".repeat(COUNT)}?`],
    ["deep nesting", 'start: e\ne: e "+" e | "(" e ")" | "x"', `${"(".repeat(COUNT)}x${"+x+x)".repeat(COUNT)}`],
    ["a chain of else if", 'start: s\ns: "i" s ("e" s)? | "x"', `${"i x e ".repeat(COUNT)}x`],
    ["lists that may begin anywhere", 'start: l*\nl: ";"* s (";"+ s)* ";"*\ns: "x"', "x;".repeat(COUNT)],
    ["billions of readings", SUMS, `1${"+1".repeat(80)}`],
  ])("%s", { timeout: 60_000 }, (_, grammar, text) => expect(general(grammar).parse(text).end).toBe(text.length));

  test("past the limit, a text is refused", { timeout: 60_000 }, () => {
    expect(() => general(SUMS).parse(`1${"+1".repeat(5000)}`)).toThrow("too many possible readings");
  });
});

describe("stored tables", () => {
  const TREE = "(start (add (add 1 2) 3) (word (word (word))))";
  const TEXT = "1+2+3 abcba";

  test("of version 2 load, as JSON and as a module", () => {
    expect(show(loadParser(fixture("palindromes-v2.json")).parse(TEXT))).toBe(TREE);
    expect(show(stored.parse(TEXT))).toBe(TREE);
  });

  test("load as they are generated today", () => {
    const { tables, code } = generateParser(fixture("palindromes.patois"));
    expect(show(runtime.loadGeneralParser(JSON.stringify(tables)).parse(TEXT))).toBe(TREE);
    expect(code).toContain("loadGeneralParser<Root, Node>(tables)");
  });

  test("are refused by the loader that has only LR", () => {
    expect(() => runtime.loadParser(fixture("palindromes-v2.json"))).toThrow("load them with loadGeneralParser");
  });
});
