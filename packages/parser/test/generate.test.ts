import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { createParser, generateParser, loadParser } from "../src/index.js";
import * as stored from "./fixtures/lists-v1.generated.js";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url)).replaceAll("\\", "/");
const fixture = (name) => readFileSync(pathOf(`fixtures/${name}`), "utf8");

test("generated modules compile strictly, and make misspelt names compile errors", { timeout: 120_000 }, () => {
  const grammars = {
    awkward: fixture("awkward.patois"),
    operators: fixture("operators.patois"),
    sums: fixture("sums.patois"),
    tokenless: 'start: "a"',
    treeless: '?start: A\nA: "a"',
  };
  const modules = new Map(
    Object.entries(grammars).map(([name, text]) => [
      pathOf(`fixtures/${name}.generated.ts`),
      generateParser(text).code,
    ]),
  );
  const base = JSON.parse(readFileSync(pathOf("../../../tsconfig.base.json"), "utf8")).compilerOptions;
  const stricter = { ...base, exactOptionalPropertyTypes: true, declaration: true };
  const { options } = ts.convertCompilerOptionsFromJson(stricter, pathOf("."));
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => modules.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => modules.get(path) ?? ts.sys.readFile(path);
  const roots = [...modules.keys(), pathOf("fixtures/usage.ts"), pathOf("fixtures/lists-v1.generated.ts")];
  const program = ts.createProgram(roots, options, host);
  const diagnostics = roots.flatMap((root) => ts.getPreEmitDiagnostics(program, program.getSourceFile(root)));
  expect(ts.formatDiagnostics(diagnostics, host)).toBe("");
});

test("a stored module of version 1 runs", () => {
  const tree = stored.parse("a (b c)");
  expect(tree.fields.items[1].text).toBe("(b c)");
  expect(stored.transform(tree, { WORD: (text) => text.toUpperCase() })).toEqual(["A", ["B", "C"]]);
  expect(stored.interpret(tree, { list: (node) => node.fields.items.length })).toEqual(["a", 2]);
});

describe("saved tables", () => {
  const parser = createParser(fixture("lists.patois"));
  const json = JSON.stringify(parser.tables);
  const { tables } = parser;

  test.each([
    ["as text", json],
    ["as data", JSON.parse(json)],
    ["with their keys in another order", Object.fromEntries(Object.entries(tables).reverse())],
    ["from a stored file of version 1", fixture("lists-v1.json")],
  ])("load %s", (_, saved) => {
    expect(loadParser(saved).parse("a (b)").pretty()).toBe(parser.parse("a (b)").pretty());
  });

  test.each([
    [{ ...tables, version: 2 }, "version 2; this runtime reads version 1"],
    [json.slice(0, -9), "they are not JSON"],
    ["null", "not parser tables"],
    [{ name: "a package" }, "not parser tables"],
    [{ ...tables, lists: tables.lists.slice(1) }, "damaged"],
    [{ ...tables, states: tables.states - 1 }, "damaged"],
    [{ ...tables, modes: undefined }, "damaged"],
  ])("are refused: %#", (saved, message) => expect(() => loadParser(saved)).toThrow(message));
});

describe("the doc comments of a generated module", () => {
  test("quote the alternatives that make each node", () => {
    const { code } = generateParser('?start: left=start "+"\n    right=@INT -> add\n  | @INT');
    expect(code).toContain(' * - `start: left=start "+" right=@INT -> add`\n */\nexport interface Add ');
    expect(code).toContain("/** The child labelled `left`. */");
  });

  test("keep the grammar's text inert", () => {
    const { code } = generateParser('start: "*/ boom() /*" "` @deprecated {@link x}" "@internal" "\u202e" /a+b*/');
    const file = ts.createSourceFile("parser.ts", code, ts.ScriptTarget.Latest, true);
    const start = file.statements[1];
    expect(start.name.text).toBe("Start");
    expect(ts.getJSDocTags(start)).toEqual([]);
    expect(start.jsDoc[0].comment).toContain("boom()");
    expect(start.jsDoc[0].comment).not.toMatch(/@|\u202e/);
  });
});
