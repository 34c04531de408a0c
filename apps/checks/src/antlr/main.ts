// `npm run test:antlr -- FOLDER...`: parses the examples of ANTLR grammars, and compares the trees with antlr4ng's.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { readSample, sampleFolders } from "./corpus.js";
import { type Expected, expectedOf } from "./oracle.js";
import type { Outcome } from "./trial.js";

const TIMEOUT_MS = 60_000;
const MAX_PROBLEMS_SHOWN = 3;
const WANTED = { grammars: 0.95, trees: 0.97 };

type Result = Outcome & { readonly folder: string; readonly examples: number };

function tryFolder(folder: string, trial: string): Result[] {
  let expected: Expected;
  try {
    expected = expectedOf(readSample(folder));
    if (!expected.trees.some(Boolean)) throw new Error("ANTLR accepts none of its examples");
  } catch (error) {
    console.log(`${folder}: left out: ${(error as Error).message}`);
    return [];
  }
  const options = { input: JSON.stringify(expected), encoding: "utf8", timeout: TIMEOUT_MS } as const;
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [trial, folder], options);
  const outcome: Outcome =
    status === 0
      ? JSON.parse(stdout)
      : { accepted: 0, equal: 0, buildMs: 0, problems: [error?.message ?? stderr.slice(0, 1000)] };
  const { accepted, equal, buildMs, problems } = outcome;
  const examples = expected.trees.filter(Boolean).length;
  console.log(`${folder}: ${accepted} of ${examples} accepted, ${equal} equal, built in ${buildMs.toFixed(0)} ms`);
  for (const problem of problems.slice(0, MAX_PROBLEMS_SHOWN)) console.log(`  ${problem}`);
  return [{ ...outcome, folder, examples }];
}

/** Prints the rates, and says whether they are high enough. */
function summarize(results: readonly Result[]): boolean {
  const rate = (title: string, part: number, whole: number): number => {
    console.log(`${title}: ${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`);
    return part / whole;
  };
  const total = (key: "equal" | "examples"): number => results.reduce((sum, result) => sum + result[key], 0);
  const accepting = results.filter(({ accepted, examples }) => accepted === examples);
  const grammars = rate("Grammars that accept all their examples", accepting.length, results.length);
  const trees = rate("Examples with ANTLR's tree", total("equal"), total("examples"));
  const slowest = results.reduce((a, b) => (b.buildMs > a.buildMs ? b : a));
  console.log(`Slowest build: ${slowest.buildMs.toFixed(0)} ms, for ${slowest.folder}`);
  return grammars >= WANTED.grammars && trees >= WANTED.trees;
}

const folders = process.argv.slice(2).flatMap((folder) => (existsSync(folder) ? sampleFolders(folder) : []));
if (folders.length === 0) {
  console.error("name a folder that holds .g4 files and examples/, or a folder of such folders");
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), "patois-antlr-"));
try {
  const outfile = join(scratch, "trial.mjs");
  const entryPoints = [fileURLToPath(new URL("trial.ts", import.meta.url))];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", conditions: ["@patois/source"] });
  const results = folders.flatMap((folder) => tryFolder(folder, outfile));
  if (results.length === 0 || !summarize(results)) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
