// npm run test:cpython -- [--update] [--verbose] [--only PATTERN] [NAME...]

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { bundle } from "../bundle.js";
import { parseList, surprises, updatedList } from "./expected.js";
import { Runner } from "./runner.js";
import { LIB, type Outcome } from "./suite.js";
import { summary, tally } from "./tally.js";

const PROCESSES = 2;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const LISTS = here("../../cpython");

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: { type: "boolean" }, verbose: { type: "boolean" }, only: { type: "string" } },
});
const only = new RegExp(options.only ?? "");

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

if (!existsSync(join(LIB, "test/test_int.py")))
  refuse(`CPython's tests are not in ${LIB}. Install libpython3.11-testsuite, or set CPYTHON_LIB.`);
if (options.update && (options.only !== undefined || options.verbose))
  refuse("--update cannot be combined with --only or --verbose.");

const scratch = mkdtempSync(join(tmpdir(), "patois-cpython-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const child = join(scratch, "child.mjs");
bundle(here("child.ts"), child);

/** Runs a file, and updates its list or reports how it differs. */
async function check(name: string, runner: Runner): Promise<Outcome[]> {
  const outcomes = await runner.run({
    name,
    driver: here("driver.py"),
    results: join(scratch, `${name}.jsonl`),
    only: only.source,
    verbose: options.verbose === true,
  });
  const list = join(LISTS, `${name}.txt`);
  const expected = parseList(existsSync(list) ? readFileSync(list, "utf8") : "");
  const { passed, failed, skipped } = tally([[name, outcomes]]);
  console.log(`${name}: ${passed} pass, ${failed} fail, ${skipped} skip`);
  if (options.verbose)
    for (const { test, status, reason } of outcomes) if (status === "failed") console.log(`\n${test}\n${reason}`);
  if (options.update) writeFileSync(list, updatedList(outcomes, expected));
  else {
    for (const line of surprises(outcomes, expected, only)) {
      console.log(`  ${line}`);
      process.exitCode = 1;
    }
  }
  return outcomes;
}

const waiting =
  positionals.length > 0 ? [...positionals] : readdirSync(LISTS).map((file) => file.replace(/\.txt$/, ""));
const done = new Map<string, Outcome[]>();

async function work(): Promise<void> {
  const runner = new Runner(child);
  for (let name = waiting.shift(); name !== undefined; name = waiting.shift())
    done.set(name, await check(name, runner));
  runner.close();
}

await Promise.all(Array.from({ length: PROCESSES }, work));
console.log(summary(tally(done)));
if (process.exitCode) console.log("The results differ from the lists in apps/checks/cpython. --update rewrites them.");
