import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Source } from "@patois/lexer";
import { GrammarError, generateParser } from "../src/index.js";
import { readGrammar } from "../src/notations/patois/read.js";
import { withDifferences } from "./differences.js";
import { NOTATION, saveSeed } from "./seed.js";

const SOURCES = fileURLToPath(new URL("../src", import.meta.url));
const PYTHON = "languages/python/python.patois";
/** The grammars whose tables count against a budget for size. */
const COMPACT = [PYTHON, "languages/calc/calc.patois"];
/** For the grammars that do not begin at `start`. */
const START_RULES = new Map([[PYTHON, ["module", "eval"]]]);

/** Every grammar of this package, relative to `src`. */
export function grammarFiles(): string[] {
  const files = readdirSync(SOURCES, { recursive: true, encoding: "utf8" });
  return files.filter((file) => file.endsWith(".patois")).map((file) => file.replaceAll(sep, "/"));
}

/** The module that belongs beside `grammar`. Our own grammars may have no warnings. */
export function moduleFor(grammar: string): { path: string; code: string } {
  const file = join(SOURCES, grammar);
  const runtime = posix.relative(posix.dirname(grammar), "runtime/index.js");
  const start = START_RULES.get(grammar);
  const { code, warnings } = generateParser(readFileSync(file, "utf8"), { file, runtime, start });
  if (warnings.length > 0) throw new GrammarError(warnings);
  return {
    path: join(dirname(file), "parser.generated.ts"),
    code: COMPACT.includes(grammar) ? withDifferences(code) : code,
  };
}

export function currentSeed(): string {
  return saveSeed(readGrammar(new Source(readFileSync(join(SOURCES, NOTATION), "utf8"))));
}
