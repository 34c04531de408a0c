// Counting outcomes.

import { countTests, type Outcome, WHOLE_FILE } from "./suite.js";

/** How many tests had each status. */
export type Tally = Record<Outcome["status"], number>;

/** Counts the outcomes of some files. Where a whole file fails, so does each of its tests that did not run. */
export function tally(files: Iterable<readonly [name: string, outcomes: readonly Outcome[]]>): Tally {
  const counts = { passed: 0, failed: 0, skipped: 0, detail: 0 };
  for (const [name, outcomes] of files) {
    for (const { test, status } of outcomes)
      counts[status] += test === WHOLE_FILE ? Math.max(countTests(name) - outcomes.length + 1, 1) : 1;
  }
  return counts;
}

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${(Math.floor((1000 * part) / Math.max(whole, 1)) / 10).toFixed(1)}%)`;
}

/** The figures of a whole run. */
export function summary({ passed, failed, skipped, detail }: Tally): string {
  return [
    `${detail} tests are marked as CPython's implementation details. Of the rest, ${share(passed, passed + failed + skipped)} pass.`,
    `${skipped} of those skip themselves, as for want of threads or a C module. Of those that run, ${share(passed, passed + failed)} pass.`,
  ].join("\n");
}
