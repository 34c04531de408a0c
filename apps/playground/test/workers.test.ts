import { expect, test } from "vitest";
import { EXAMPLES } from "../src/sheets/examples.js";
import { analyse, completeInput, generate } from "../src/workers/analyse.js";
import { execute } from "../src/workers/execute.js";
import { completeGrammar, grammarColours } from "../src/workers/notation.js";

function reports(grammar, input) {
  const progress = [];
  const result = analyse({ grammar, input }, (report) => progress.push(report));
  return { grammar: progress[0], input: result };
}

async function run(language, source) {
  let output = "";
  const { error } = await execute({ language, source }, (text) => {
    output += text;
  });
  return { output, error };
}

test.each(EXAMPLES)("the example $title has no faults", async ({ sheet: { kind, source, input } }) => {
  if (kind !== "grammar") {
    expect(await run(kind, source)).toEqual({ output: expect.stringMatching(/\d/), error: undefined });
    return;
  }
  const found = reports(source, input);
  expect([...found.grammar.problems, ...found.input.problems]).toEqual([]);
  expect(found.input.tree.rows.length).toBeGreaterThan(1);
});

test("rows carry depth, labels and visible text", () => {
  const { tree } = reports('start: head=A rest=A*\nA: "a" | "\\n"', "a\n").input;
  expect(tree.rows.map(({ depth, note, name, text }) => [depth, note, name, text])).toEqual([
    [0, "", "start", undefined],
    [1, "head:", "A", "a"],
    [1, "rest:", "A", "↵"],
  ]);
});

test.each([
  [19_999, false],
  [20_000, true],
])("a tree with %i leaves is cut: %s", (leaves, isCut) => {
  expect(reports('start: A*\nA: "a"', "a".repeat(leaves)).input.tree.isCut).toBe(isCut);
});

test("a grammar with a fault is drawn, but parses and completes nothing", () => {
  const { grammar, input } = reports("start: missing", "a");
  expect(grammar.problems).toMatchObject([{ span: { start: 7, end: 14 }, severity: "error" }]);
  expect(grammar.diagram).toContain("<svg");
  expect(input.tree.rows).toEqual([]);
  expect(completeInput({ grammar: "start: missing", text: "", offset: 0 })).toBeUndefined();
});

test("the notation is coloured and completed, but not within a string", () => {
  expect(grammarColours('a: "b"').at(-1)).toEqual({ start: 3, end: 6, kind: "string" });
  expect(completeGrammar("item: (it", 9)).toEqual({ from: 7, items: [{ label: "item", kind: "name" }] });
  expect(completeGrammar('item: "it"', 9).items).toEqual([]);
});

test("a failed program keeps its output, which is bounded", async () => {
  const { output, error } = await run("python", 'print("x" * 1_000_000)\nprint("more")\nmissing');
  expect(output).toBe(`${"x".repeat(100_000)}…\n[The rest of the output is not shown.]\n`);
  expect(error).toContain("NameError");
});

test("takes ANTLR's parser and lexer grammars one after another, and places their faults in the one text", () => {
  const grammar = "lexer grammar L;\nA : 'a' ;\nparser grammar P;\noptions { tokenVocab = L; }\ntop : A+ EOF ;\n";
  const found = reports(grammar, "aa");
  expect([...found.grammar.problems, ...found.input.problems]).toEqual([]);
  expect(found.input.tree.rows).toHaveLength(3);
  const faulty = grammar.replace("A+", "missing");
  expect(reports(faulty, "").grammar.problems).toMatchObject([{ span: { start: faulty.indexOf("missing") } }]);
  expect(grammarColours(grammar)).toContainEqual({ start: 21, end: 24, kind: "string" });
});

test.each(['start: "a"', "grammar G;\nstart : 'a' ;"])("generates the parser of %j", (grammar) => {
  expect(generate({ grammar, extension: "ts" })).toContain("export type");
  expect(generate({ grammar, extension: "js" })).not.toContain("export type");
});
