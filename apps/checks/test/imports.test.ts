import { expect, test } from "vitest";
import { orderFault, readFolderOrders, tableFaults } from "../src/imports/folder-order.js";
import { importFault } from "../src/imports/rules.js";

const packages = ["lexer", "parser", "evaluator", "repl", "python-stdlib", "plugin", "codemirror", "cli", "checks"].map(
  (name) => ({
    name: `@patois/${name}`,
    dependencies: ["declared"],
    entries: new Map([
      [`@patois/${name}`, "src/index.ts"],
      [`@patois/${name}/calc`, "src/languages/calc/index.ts"],
    ]),
  }),
);

function fault(name, file, specifier) {
  return importFault({ owner: packages.find((p) => p.name === `@patois/${name}`), file, specifier }, packages);
}

test.each([
  ["parser", "src/a.ts", "@patois/lexer"],
  ["parser", "src/a.ts", "declared/part"],
  ["parser", "src/a/b.ts", "../c.js"],
  ["parser", "test/a.test.ts", "node:fs"],
  ["parser", "test/a.test.ts", "../src/languages/calc/index.js"],
  ["repl", "src/a.ts", "node:readline"],
  ["checks", "test/a.test.ts", "../../../examples/rules/index.js"],
  ["cli", "src/a.ts", "@patois/evaluator/calc"],
  ["evaluator", "src/languages/calc/a.ts", "@patois/parser/calc"],
  ["evaluator", "src/languages/calc/a.ts", "../../index.js"],
  ["evaluator", "src/languages/calc/a/b.ts", "../c.js"],
])("%s/%s may import %s", (name, file, specifier) => {
  expect(fault(name, file, specifier)).toBeUndefined();
});

test.each([
  ["lexer", "src/a.ts", "@patois/parser", "dependency order"],
  ["lexer", "test/a.test.ts", "@patois/parser", "dependency order"],
  ["evaluator", "test/a.ts", "@patois/python-stdlib", "add-on"],
  ["repl", "src/a.ts", "@patois/plugin", "add-on"],
  ["codemirror", "src/a.ts", "node:fs", "without Node"],
  ["python-stdlib", "src/a.ts", "node:zlib", "without Node"],
  ["python-stdlib", "src/a.ts", "undeclared", "not a dependency"],
  ["repl", "src/a.ts", "@patois/cli", "dependency order"],
  ["parser", "src/a.ts", "@patois/lexer/src/dfa.js", "does not export"],
  ["parser", "src/a.ts", "../../lexer/src/index.js", "leaves the package"],
  ["parser", "test/a.test.ts", "../../../examples/rules/index.js", "leaves the package"],
  ["parser", "src/a.ts", "undeclared", "not a dependency"],
  ["parser", "src/a.ts", "node:fs", "without Node"],
  ["evaluator", "src/a.ts", "util", "without Node"],
  ["evaluator", "src/a.ts", "./isolated/index.js", "without Node"],
  ["evaluator", "src/a.ts", "./languages/calc/index.js", "a core may not"],
  ["repl", "src/a.ts", "@patois/evaluator/calc", "a core may not"],
  ["evaluator", "src/languages/calc/a.ts", "../../ir/nodes.js", "public entry points"],
  ["evaluator", "src/languages/calc/a.ts", "../banana/values.js", "public entry points"],
])("%s/%s may not import %s", (name, file, specifier, reason) => {
  expect(fault(name, file, specifier)).toContain(reason);
});

const orders = readFolderOrders(`
| Folder | Order |
| --- | --- |
| \`packages/a/src\` | \`low\`, \`high\`, \`index.ts\`, \`languages\` |
| \`packages/a/src/high\` | \`one\`, \`two\` |
`);

test.each([
  ["high/a.ts", "../low/b.js", undefined],
  ["low/a.ts", "./deep/b.js", undefined],
  ["languages/calc/a.ts", "../../index.js", undefined],
  ["other.ts", "./languages/calc/a.js", undefined],
  ["high/two/a.ts", "../one/b.js", undefined],
  ["low/a.ts", "../high/b.js", "high comes after low in the order of packages/a/src"],
  ["low/a.ts", "../index.js", "index.ts comes after low in the order of packages/a/src"],
  ["high/a.ts", "../other.js", "other.ts comes after high in the order of packages/a/src"],
  ["high/one/a.ts", "../two/b.js", "two comes after one in the order of packages/a/src/high"],
])("the order of folders on %s importing %s", (file, specifier, reason) => {
  expect(orderFault(orders, `packages/a/src/${file}`, specifier)).toBe(reason);
});

test("the table must list exactly the folders that there are", () => {
  const files = ["index.ts", "other.ts", "low/a.ts", "high/one/a.ts", "high/two/a.ts", "new/a.ts"];
  expect([
    ...tableFaults(
      orders,
      files.map((file) => `packages/a/src/${file}`),
    ),
  ]).toEqual(["packages/a/src has no languages", "packages/a/src/new has no place in the order"]);
});
