import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateBoth } from "../antlr/contenders.js";
import { inProcess } from "../clock.js";
import { useOtherGrammars } from "../other-grammars.js";
import type { Contender, Match, Row, SuiteRow, Workload } from "../row.js";
import { statementsInput } from "../statements/input.js";
import { patoisStatements } from "../statements/patois.js";
import { walkCursor, walkPlain } from "../trees.js";

const RUNNER = fileURLToPath(new URL("parse-examples.js", import.meta.url));

/** `grammars` has a folder for each ANTLR grammar, with its `.g4` files and `examples/`. */
export function generalRows(grammars: string | undefined): readonly (Row | SuiteRow)[] {
  let generated: Generated[] | undefined;
  const suite = (heat: "warm" | "cold"): SuiteRow => ({
    name: `ANTLR grammars, ${heat}`,
    lines: [""],
    target: 10,
    floor: 1,
    prepare() {
      if (grammars === undefined) return { skipped: "name a folder of grammars with --grammars" };
      generated ??= generateAll(grammars);
      return generated.map((each) => workload(each, heat));
    },
  });
  return [
    { name: "The general parser on a conflict-free grammar", target: 0.9, prepare: conflictFree },
    suite("warm"),
    suite("cold"),
  ];
}

type Generated = ReturnType<typeof generateBoth> & { readonly name: string; readonly examples: string };

function generateAll(grammars: string): Generated[] {
  const scratch = mkdtempSync(join(tmpdir(), "patois-bench-"));
  process.on("exit", () => rmSync(scratch, { recursive: true }));
  return readdirSync(grammars).map((name) => ({
    name,
    examples: join(grammars, name, "examples"),
    ...generateBoth(join(grammars, name), mkdtempSync(join(scratch, name))),
  }));
}

function workload({ name, examples, patois, antlr }: Generated, heat: string): Workload {
  const contender = (title: string, module: string, kind: string): Contender => ({
    name: title,
    sample: () => JSON.parse(execFileSync(process.execPath, [RUNNER, module, examples, kind], { encoding: "utf8" })),
  });
  return {
    name,
    patois: [contender("Patois", patois, heat)],
    peer: contender("antlr4ng", antlr, heat),
    // Here the right tree is by definition the peer's.
    expected: contender("antlr4ng", antlr, "cold").sample().result,
  };
}

function conflictFree(): Match {
  useOtherGrammars();
  const { text, tree } = statementsInput(1_000_000);
  const [general, lr] = [patoisStatements("general"), patoisStatements("lr")];
  return {
    patois: inProcess("Patois", () => walkCursor(general.parse(text))),
    peers: [inProcess("Patois's LR parser", () => walkCursor(lr.parse(text)))],
    expected: walkPlain(tree),
  };
}
