import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calcDialects } from "../scripts/calc-dialects.js";
import { currentSeed, grammarFiles, moduleFor } from "../scripts/modules.js";
import { SEED_PATH } from "../scripts/seed.js";
import { createParser, GrammarError, generateParser } from "../src/index.js";

test.each(grammarFiles())("regenerating %s changes nothing", (grammar) => {
  const { path, code } = moduleFor(grammar);
  expect(code).toBe(readFileSync(path, "utf8"));
});

test("the tables of calc's dialects are up to date", () => {
  const { path, code } = calcDialects();
  expect(code).toBe(readFileSync(path, "utf8"));
});

test("the seed is up to date", () => {
  expect(currentSeed()).toBe(readFileSync(SEED_PATH, "utf8"));
});

test("fields are typed as one, optional or list", () => {
  const { code } = generateParser('start: one=A maybe=B? list=node*\nnode: "n"\nA: "a"\nB: "b"');
  expect(code).toContain('readonly one: Token<"A", "a">;');
  expect(code).toContain('readonly maybe: Token<"B", "b"> | undefined;');
  expect(code).toContain("readonly list: readonly NodeNode[];");
  expect(code).toContain('from "@patois/parser/runtime"');
});

describe("start", () => {
  const grammar = 'start: pair+\npair: N ":" N\nN: /\\d/';

  test("any rule can be parsed", () => {
    expect(createParser(grammar).parse("1:2", { start: "pair" }).name).toBe("pair");
    expect(createParser(grammar, { start: "pair" }).parse("1:2").name).toBe("pair");
  });

  test("an unknown rule gets a suggestion", () => {
    expect(() => createParser(grammar).parse("", { start: "pairs" })).toThrow("did you mean 'pair'?");
  });
});

test("deep nesting is refused with a diagnostic", () => {
  expect(() => createParser(`start: ${"(".repeat(5000)}"a"${")".repeat(5000)}`)).toThrow(GrammarError);
});

test("any EBNF over terminals builds without conflict and agrees with RegExp", () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "b", "c"),
      fc
        .tuple(tie("expression"), fc.constantFrom("", "", "|"), tie("expression"))
        .map((parts) => `(${parts.join("")})`),
      fc.tuple(tie("expression"), fc.constantFrom("?", "*", "+", "{1,2}")).map(([item, how]) => `(${item}${how})`),
    ),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 5 }), {
    minLength: 20,
    maxLength: 20,
  });
  fc.assert(
    fc.property(expression, texts, (source, inputs) => {
      const body = source.replace(/[abc]/g, (letter) => ` ${letter.toUpperCase()} `).replaceAll("{1,2}", "~1..2");
      const parser = createParser(`start: ${body}\nA: "a"\nB: "b"\nC: "c"`);
      expect(parser.warnings.filter(({ code }) => code !== "unused-terminal")).toEqual([]);
      for (const input of inputs) {
        if (new RegExp(`^${source}$`).test(input)) expect(parser.parse(input).value).toBe(input);
        else expect(() => parser.parse(input)).toThrow("error");
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ["an automaton", "[a-z]*a[a-z]{30}"],
  ["RegExp", `(?=a)${"[^,]".repeat(5000)}`],
])("a name pattern too large for %s is refused at its place, also beside a keyword", (_, source) => {
  expect(() => createParser(`start: "if" NAME\nNAME: /${source}/`)).toThrow(/^2:\d+: error: pattern too large/);
});
