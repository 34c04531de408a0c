import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createParser } from "../../src/index.js";
import { complete, folds, highlight } from "../../src/tools/editor/index.js";
import { runTests } from "../../src/tools/testing/index.js";
import { commentsOf, edit, print, tokensOf } from "../../src/tools/tree/index.js";
import { damaged, nodesOf } from "../tree/samples.js";
import { earley, grammars, grammarText, texts } from "./tools-oracle.js";

const RUNS = { seed: 18, numRuns: 60 };
const joined = (tokens) => tokens.map(({ value }) => value).join("");
const shape = (node) => (node.kind === "token" ? node.value : [node.name, ...node.children.map(shape)]);

function errorOf(parser, text) {
  try {
    parser.parse(text);
  } catch (error) {
    if (error.name === "ParseError") return error;
    throw error;
  }
}

describe("with random grammars", () => {
  const forAll = (check) =>
    fc.assert(
      fc.property(grammars, fc.array(texts, { minLength: 6, maxLength: 6 }), (productions, samples) => {
        const parser = createParser(grammarText(productions));
        for (const text of samples) check(parser, text, productions);
      }),
      RUNS,
    );

  test("errors and expected sets are those of an Earley recogniser", () => {
    forAll((parser, text, productions) => {
      const { viable, expected } = earley(productions, text);
      expect(parser.expected(text, viable).sort()).toEqual(expected);
      const error = errorOf(parser, text);
      expect(error === undefined).toBe(viable === text.length && expected.includes("end of input"));
      if (error) {
        expect([error.offset, error.incomplete]).toEqual([viable, viable === text.length]);
        expect([...error.expected].sort()).toEqual(expected);
      }
    });
  });

  test("recovery gives the tree of a sentence, whose tokens join to the text", () => {
    forAll((parser, text, productions) => {
      const { tree, diagnostics } = parser.recover(text);
      expect(diagnostics.length > 0).toBe(errorOf(parser, text) !== undefined);
      expect(joined(tokensOf(tree))).toBe(text);
      const leaves = nodesOf(tree).filter(({ kind }) => kind === "token");
      const sentence = leaves.map(({ name }) => name.toLowerCase()).join("");
      expect(earley(productions, sentence)).toEqual({
        viable: sentence.length,
        expected: expect.arrayContaining(["end of input"]),
      });
      for (const node of nodesOf(tree).slice(1)) expect(joined(tokensOf(node))).toBe(node.text);
    });
  });
});

// In each grammar, `key` and `name` stand for words. They conflict if they are rules, and not if they are `W`.
const LANGUAGES = [
  [
    "blocks",
    String.raw`
      start: _statement*
      _statement: set | ask | when
      set: key "=" sum ";"
      ask: name "=" "?" ";"
      when: "if" sum "then" _statement* "end"
      ?sum: sum "+" sum -> add | "(" sum ")" | W | N
      W: /[a-z]+/
      N: /\d+/
      %left "+"
      %ignore /\s+/ /#.*/`,
    ["a = 1 + b; # c\nif (a) then\n  d = ?;\n  e = (2 + 3);\nend\n".repeat(12), "a = ?;"],
  ],
  [
    "%indent",
    String.raw`
      start: item+
      item: key ":" W ("(" W* ")")? _NEWLINE | name ":" _NEWLINE _INDENT item+ _DEDENT
      W: /[a-z]+/
      %indent "(" ")"
      %ignore " " /#[^\n]*/`,
    ["a:\n  b: c (d\ne) # f\n  g:\n    h: i\nj: k\n".repeat(10), "a:\n b: c"],
  ],
  [
    "modes",
    String.raw`
      start: _value*
      _value: key _OPEN TEXT _CLOSE | name _OPEN (_BEGIN _value _END TEXT?)+ _CLOSE
      #code
      W: /[a-z]+/
      _OPEN: "'" -> +text
      _END: "}" -> -
      %ignore /\s+/
      #text
      TEXT: /[^'{]+/
      _BEGIN: "{" -> +code
      _CLOSE: "'" -> -`,
    ["a'b c' d'{ e'f' } g{h'{i'j'}'}'\n".repeat(8), "a'{b'c'}'"],
  ],
] as const;

describe.each(LANGUAGES)("with %s", (_, grammar, samples) => {
  const plain = grammar.replace(/\b(key|name)\b/g, "W");
  const lr = createParser(plain);
  const twins = [
    ["no conflicts", createParser(plain, { parser: "general" })],
    ["conflicts", createParser(grammar.replace("\n", "\n?key: W\n?name: W\n"), { parser: "general" })],
  ] as const;
  const resultsOf = (parser, text) => {
    const { tree, diagnostics, skipped } = parser.recover(text);
    const error = errorOf(parser, text);
    return {
      error: error && [error.message, error.offset, error.expected, error.incomplete],
      tree: nodesOf(tree).map(({ name, start, end, missing }) => `${name} ${start} ${end} ${missing}`),
      diagnostics: diagnostics.map(({ message, span }) => `${span.start} ${message}`),
      skipped,
      tokens: parser.tokenize(text, { recover: error !== undefined }).map(({ name, start }) => `${name} ${start}`),
      all: tokensOf(tree),
      comments: nodesOf(tree).map(commentsOf),
      expected: parser.expected(text, text.length >> 1),
      completions: complete(parser, text, text.length >> 1),
      highlights: highlight(parser, text),
      folds: folds(parser, text),
    };
  };

  test.each(twins)("every tool gives what it does with LR, given %s", (kind, general) => {
    fc.assert(
      fc.property(damaged(samples), (text) => {
        const [actual, expected] = [resultsOf(general, text), resultsOf(lr, text)];
        // With several stacks alive, another repair may come first among equals.
        if (kind === "conflicts" && expected.error) expect(actual.error).toEqual(expected.error);
        else expect(actual).toEqual(expected);
        expect(joined(actual.all)).toBe(text);
      }),
      { ...RUNS, numRuns: 25 },
    );
  });

  test.each(twins)("print gives a text with the same tree, given %s", (_, general) => {
    const tree = general.parse(samples[0]);
    expect(shape(general.parse(print(general, tree)))).toEqual(shape(tree));
  });
});

describe("with an ambiguous grammar", () => {
  const parser = createParser(String.raw`
    %general
    start: sum
    ?sum: sum "+" sum -> add | "(" sum ")" | N
    N: /\d+/
    %ignore " "`);

  test.each(["1+(2+3)", "(1+2)+3", "(1+2)+(3+(4+5))"])("print keeps the grouping of %s", (text) => {
    const tree = parser.parse(text);
    expect(shape(parser.parse(print(parser, tree)))).toEqual(shape(tree));
  });

  test("recovery closes brackets that were opened while several stacks were alive", () => {
    const { tree, diagnostics, skipped } = parser.recover("1 + 2 + 3 + ((((4 + 5 + 6 + (7");
    expect(diagnostics[0].related[0].message).toBe("this '(' is still open");
    expect([tree.missing, skipped]).toEqual([false, []]);
  });

  test("edit changes the text", () => {
    const tree = parser.parse("1 + 2 + 3");
    const two = nodesOf(tree).find(({ text }) => text === "2");
    expect(edit(tree).replace(two, "20").toString()).toBe("1 + 20 + 3");
  });

  test("a trace says how many stacks are alive", () => {
    const lines = [];
    parser.parse("1+2+3", { trace: (line) => lines.push(line) });
    expect(lines.filter((line) => line.startsWith("stacks"))).toEqual(["stacks 2", "stacks 1"]);
    expect(lines.at(-1)).toBe("accept");
  });

  test("test files run", () => {
    const { failures, results } = runTests("patois test 1\n=== open\n1 + 2 + 3 +\n---\nerror 1:12\n", parser);
    expect([results.length, failures]).toEqual([1, []]);
  });
});

test.each(["lr", "general"])("recovery finds an ending that repeats a rule, with the %s parser", (kind) => {
  const parser = createParser('start: "b" pair pair\npair: "c" "c"', { parser: kind });
  expect(tokensOf(parser.recover("b").tree).map(({ name }) => name)).toEqual(['"b"', '"c"', '"c"', '"c"', '"c"']);
});
