import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { generateParser } from "@patois/parser";
import { buildSync } from "esbuild";
import type { BudgetRow } from "../row.js";

// Relative to the bundle in dist/.
const HOME = fileURLToPath(new URL("..", import.meta.url));
const GRAMMAR = new URL("../../../examples/json/json.patois", import.meta.url);
const TEXT = '{"a": [1, true]}';

export const sizeRows: readonly BudgetRow[] = [
  {
    name: "Runtime plus a generated JSON parser, gzipped",
    budget: 12,
    unit: "kB",
    measure() {
      const generated = generateParser(readFileSync(GRAMMAR, "utf8")).code.replaceAll(/^export /gm, "");
      const lezer = 'import { parser } from "@lezer/json";';
      return {
        patois: bundledSize(`${generated} globalThis.read = (text) => parse(text).end;`),
        peer: { name: "Lezer", amount: bundledSize(`${lezer} globalThis.read = (text) => parser.parse(text).length;`) },
      };
    },
  },
  calcRow("calc", "calc", 95),
  calcRow("createCalc", 'createCalc({ numbers: "decimal" })', 110),
  {
    name: "A sandbox with Python, gzipped",
    budget: 300,
    unit: "kB",
    measure() {
      const contents = `import { createSandbox } from "@patois/evaluator";
        import { python } from "@patois/evaluator/python";
        globalThis.read = (text) => createSandbox(python, { globals: { text } }).run("len(text)");`;
      // The evaluator's build compacts the modules that are written in Python, so this bundles the build.
      return { patois: bundledSize(contents, []) };
    },
  },
];

function calcRow(name: string, language: string, budget: number): BudgetRow {
  const contents = `import { createSandbox } from "@patois/evaluator";
    import { ${name} } from "@patois/evaluator/calc";
    globalThis.read = (text) => createSandbox(${language}).run("len(text)", { variables: { text } });`;
  return {
    name: `A sandbox with ${name}, gzipped`,
    budget,
    unit: "kB",
    measure: () => ({ patois: bundledSize(contents) }),
  };
}

/** Thousands of bytes, minified and gzipped. The module sets `read`, which says how much of a text it read. */
function bundledSize(contents: string, conditions: string[] = ["@patois/source"]): number {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: "ts", resolveDir: HOME },
    conditions,
    logLevel: "error",
    bundle: true,
    minify: true,
    write: false,
  });
  const code = outputFiles[0]!.text;
  const read = runInNewContext(`${code} read`, { TextDecoder, TextEncoder })(TEXT);
  if (read !== TEXT.length) throw new Error(`a bundle read ${read} characters, not ${TEXT.length}`);
  return gzipSync(code, { level: 9 }).length / 1000;
}
