import { expect, test } from "vitest";
import { importFault } from "../src/imports/rules.js";

const packages = ["lexer", "parser", "evaluator", "repl", "cli", "checks"].map((name) => ({
  name: `@patois/${name}`,
  dependencies: ["declared"],
  entries: new Map([
    [`@patois/${name}`, "src/index.ts"],
    [`@patois/${name}/calc`, "src/languages/calc/index.ts"],
  ]),
}));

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
