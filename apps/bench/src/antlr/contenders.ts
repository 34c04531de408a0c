// Generates both parsers of an ANTLR grammar, each as one module that counts the nodes of a text's tree.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadParser } from "@patois/parser";
import { generateAntlrParser } from "@patois/parser/antlr";
import { buildSync } from "esbuild";

// Relative to the bundle in dist/.
const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const ANTLR_NG = join(PACKAGE, "node_modules/antlr-ng/dist/cli/runner.js");

const PATOIS = `
import { parser } from "./patois.ts";
export function count(text) {
  const cursor = parser.parse(text).cursor();
  let nodes = 1;
  while (cursor.next()) nodes++;
  return nodes;
}`;

/** ANTLR is at its fastest when it tries SLL prediction first, and full LL only if that fails. */
const antlrModule = (name: string, lexer: string, start: string): string => `
import { BailErrorStrategy, CharStream, CommonTokenStream, PredictionMode } from "antlr4ng";
import { ${lexer} as Lexer } from "./${lexer}.ts";
import { ${name} as Parser } from "./${name}.ts";
function size(node) {
  if (node.children === undefined) return node.symbol.type < 0 ? 0 : 1;
  let nodes = 1;
  for (const child of node.children) nodes += size(child);
  return nodes;
}
export function count(text) {
  const parser = new Parser(new CommonTokenStream(new Lexer(CharStream.fromString(text))));
  const start = () => (parser.${start} ?? parser.${start}_).call(parser);
  parser.removeErrorListeners();
  parser.errorHandler = new BailErrorStrategy();
  parser.interpreter.predictionMode = PredictionMode.SLL;
  try {
    return size(start());
  } catch {
    parser.reset();
    parser.interpreter.predictionMode = PredictionMode.LL;
    return size(start());
  }
}`;

/** Writes the two modules for the grammar in `folder` into `scratch`, and gives their paths. */
export function generateBoth(folder: string, scratch: string): { patois: string; antlr: string } {
  const grammars = readdirSync(folder).filter((name) => name.endsWith(".g4"));
  const main = grammars.find((name) => name.endsWith("Parser.g4")) ?? grammars[0]!;
  const resolve = (name: string): { file: string; text: string } | undefined =>
    existsSync(join(folder, name)) ? { file: name, text: readFileSync(join(folder, name), "utf8") } : undefined;
  const { text } = resolve(main)!;
  const { code, tables } = generateAntlrParser(text, { file: main, resolve });
  writeFileSync(join(scratch, "patois.ts"), code);
  // ANTLR has no default start rule, so it is told the one that Patois takes.
  const examples = join(folder, "examples");
  const start = loadParser(tables).parse(readFileSync(join(examples, readdirSync(examples)[0]!), "utf8")).name;
  const options = ["-Dlanguage=TypeScript", "-o", scratch, "--lib", scratch, "--exact-output-dir", "true"];
  execFileSync(process.execPath, [ANTLR_NG, ...options, "--", ...grammars], { cwd: folder, stdio: "pipe" });
  const [parser, lexer] = ["Parser.ts", "Lexer.ts"].map((end) =>
    basename(readdirSync(scratch).find((name) => name.endsWith(end)) ?? end, ".ts"),
  );
  const bundle = (name: string, contents: string): string => {
    const outfile = join(scratch, `${name}.mjs`);
    buildSync({
      stdin: { contents, resolveDir: scratch },
      nodePaths: [join(PACKAGE, "node_modules")],
      conditions: ["@patois/source"],
      bundle: true,
      format: "esm",
      logLevel: "silent",
      outfile,
    });
    return outfile;
  };
  return { patois: bundle("patois", PATOIS), antlr: bundle("antlr", antlrModule(parser!, lexer!, start)) };
}
