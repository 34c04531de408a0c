// Runs the tests of one file in one sandbox. Steps limit each test, not time, so results do not depend on the load.

import { execFileSync } from "node:child_process";
import { createSandbox, LimitError, RuntimeError } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { stdlib } from "@patois/python-stdlib";
import { moduleOf, type Outcome, testLibrary, WHOLE_FILE } from "./suite.js";

/** The steps are several times what any listed test needs, so that a change of charges changes no result. */
const LIMITS = { steps: 300_000_000, memoryBytes: 512 * 2 ** 20, timeMs: Number.POSITIVE_INFINITY };

/** The words with which `test.support` and the tests skip what only CPython must do. */
const DETAIL = /implementation detail|cpython|_testcapi|_testinternalcapi/i;

/** Decompresses xz data. Both sides are in hexadecimal. */
function unxz(data: string): string {
  return execFileSync("xz", ["--decompress"], { input: Buffer.from(data, "hex") }).toString("hex");
}

function reasonFor(error: unknown, verbose: boolean): string {
  if (verbose && error instanceof RuntimeError) return error.report ?? error.message;
  if (error instanceof LimitError) return `it meets the ${error.limit} limit`;
  if (error instanceof RuntimeError) return error.diagnostics[0]!.message;
  return `internal error: ${verbose && error instanceof Error ? error.stack : error}`;
}

/** The outcome of each test of a file whose name matches `only`, as it runs. */
export function* runFile(
  name: string,
  driver: string,
  only: RegExp,
  omitted: readonly string[],
  verbose: boolean,
): Generator<Outcome> {
  const silent = (): void => {};
  const box = createSandbox(python, {
    libraries: [stdlib, testLibrary],
    files: {},
    globals: { verbose, unxz },
    limits: LIMITS,
    write: silent,
    writeError: silent,
  });
  let tests: string[];
  try {
    box.run(driver, { file: "driver.py" });
    tests = box.run("load(name)", { variables: { name: moduleOf(name) } }) as string[];
  } catch (error) {
    const status = reasonFor(error, false).startsWith("SkipTest") ? "skipped" : "failed";
    return yield { test: WHOLE_FILE, status, reason: reasonFor(error, verbose) };
  }
  for (const [index, test] of tests.entries()) {
    if (!only.test(test)) continue;
    if (omitted.includes(test)) {
      yield { test, status: "failed", reason: "it is not run" };
      continue;
    }
    try {
      const [status, reason] = box.run(`run(${index})`) as [Outcome["status"], string];
      yield { test, status: status === "skipped" && DETAIL.test(reason) ? "detail" : status, reason };
    } catch (error) {
      yield { test, status: "failed", reason: reasonFor(error, verbose) };
    }
  }
}
