// npm run test:cpython -- [--update] [--verbose] [--only PATTERN] [--jobs N] [NAME...]

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { bundle } from "../bundle.js";
import { marked, parseList, settled, surprises, updatedList } from "./expected.js";
import { Runner } from "./runner.js";
import { headingOf, LIB, type Outcome } from "./suite.js";
import { summary, tally } from "./tally.js";

/** The share of the tests that run which must pass, whatever the lists say. */
const GOAL = 0.95;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const LISTS = here("../../cpython");

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    update: { type: "boolean" },
    verbose: { type: "boolean" },
    only: { type: "string" },
    jobs: { type: "string" },
  },
});
const only = new RegExp(options.only ?? "");
const jobs = Number(options.jobs ?? availableParallelism());

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

if (!existsSync(join(LIB, "test/test_int.py")))
  refuse(`CPython's tests are not in ${LIB}. Install libpython3.11-testsuite, or set CPYTHON_LIB.`);
if (!Number.isInteger(jobs) || jobs < 1) refuse("--jobs takes a whole number, 1 or more.");
if (options.update && (options.only !== undefined || options.verbose))
  refuse("--update cannot be combined with --only or --verbose.");

const scratch = mkdtempSync(join(tmpdir(), "patois-cpython-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const child = join(scratch, "child.mjs");
bundle(here("child.ts"), child);

/** Runs a file, and updates its list or reports how it differs. */
async function check(name: string, runner: Runner): Promise<Outcome[]> {
  const list = join(LISTS, `${name}.txt`);
  const text = existsSync(list) ? readFileSync(list, "utf8") : "";
  const expected = parseList(text);
  const start = performance.now();
  const results = await runner.run({
    name,
    driver: here("driver.py"),
    results: join(scratch, `${name}.jsonl`),
    only: only.source,
    omitted: marked(expected, "not run"),
    verbose: options.verbose === true,
  });
  const outcomes = settled(results, expected);
  const { passed, failed, skipped } = tally([[name, outcomes]]);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${name}: ${passed} pass, ${failed} fail, ${skipped} skip, in ${seconds} s`);
  if (options.verbose)
    for (const { test, status, reason } of outcomes) if (status === "failed") console.log(`\n${test}\n${reason}`);
  if (options.update) writeFileSync(list, headingOf(name) + updatedList(outcomes, expected));
  else {
    const isOtherVersion = text.startsWith("#") && !text.startsWith(headingOf(name));
    if (isOtherVersion) console.log("  The list is for another version of this file, so its differences are warnings.");
    for (const line of surprises(outcomes, expected, only)) {
      console.log(`  ${line}`);
      if (!isOtherVersion) process.exitCode = 1;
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

await Promise.all(Array.from({ length: jobs }, work));
const total = tally(done);
console.log(summary(total));
if (process.exitCode) console.log("The results differ from the lists in apps/checks/cpython. --update rewrites them.");
if (positionals.length === 0 && options.only === undefined && total.passed < GOAL * (total.passed + total.failed)) {
  console.log(`Less than ${100 * GOAL}% of the tests that run pass.`);
  process.exitCode = 1;
}
