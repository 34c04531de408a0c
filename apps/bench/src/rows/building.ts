import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Job } from "../building/build-grammar.js";
import { SCRIPT_STATEMENTS } from "../building/grammars.js";
import { timeAlone } from "../measure.js";
import type { BudgetRow, Contender, Row } from "../row.js";

const BUILDER = fileURLToPath(new URL("build-grammar.js", import.meta.url));

export const buildingRows: readonly (Row | BudgetRow)[] = [
  {
    name: "Building a 30-rule grammar, cold",
    target: 1,
    prepare: () => ({ patois: cold("Patois", "patois"), peers: [cold("Peggy", "peggy")], expected: SCRIPT_STATEMENTS }),
  },
  {
    name: "Building the Python grammar, cold",
    budget: 1000,
    unit: "ms",
    measure: (rounds) => ({ patois: timeAlone(cold("Patois", "python"), 2, rounds) }),
  },
];

function cold(name: string, job: Job): Contender {
  return { name, sample: () => JSON.parse(execFileSync(process.execPath, [BUILDER, job], { encoding: "utf8" })) };
}
