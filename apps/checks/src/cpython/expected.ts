// The lists of expected failures: a file for each of CPython's, with a line `TEST: REASON` for each failure.
// A reason may begin with a mark: `[not run]`, or `[either]` for a test that may also pass.

import type { Outcome } from "./suite.js";

/** Reasons by the name of the test. */
export type Expected = ReadonlyMap<string, string>;

const MAX_REASON = 140;

/** Reads a list. */
export function parseList(text: string): Expected {
  return new Map([...text.matchAll(/^(.+?): (.*)$/gm)].map(([, test, reason]) => [test!, reason!]));
}

/** The tests whose reasons begin with a mark. */
export function marked(expected: Expected, mark: "not run" | "either"): string[] {
  return [...expected].filter(([, reason]) => reason.startsWith(`[${mark}]`)).map(([test]) => test);
}

/** The outcomes, with each test that may have either result counted as failing. */
export function settled(outcomes: readonly Outcome[], expected: Expected): Outcome[] {
  const unsteady = marked(expected, "either");
  return outcomes.map((each) => (unsteady.includes(each.test) ? { ...each, status: "failed" } : each));
}

/** An error's message as one short line, without what changes from run to run. */
function summarise(reason: string): string {
  const line = reason
    .trim()
    .split("\n")[0]!
    .replace(/0x[0-9a-f]{6,}/g, "0x...");
  return line
    .replace(/[^ -~]/g, "?")
    .slice(0, MAX_REASON)
    .trim();
}

/** The list for these outcomes. A reason that is already written is kept. */
export function updatedList(outcomes: readonly Outcome[], expected: Expected): string {
  const failed = new Map(
    outcomes.filter(({ status }) => status === "failed").map(({ test, reason }) => [test, reason]),
  );
  const lines = [...failed].map(([test, reason]) => `${test}: ${expected.get(test) || summarise(reason)}\n`);
  return lines.sort().join("");
}

/** A line for each way in which the outcomes differ from the list, among the tests whose names match `only`. */
export function surprises(outcomes: readonly Outcome[], expected: Expected, only: RegExp): string[] {
  const failures = outcomes.filter(({ status }) => status === "failed");
  const failed = new Set(failures.map(({ test }) => test));
  return [
    ...failures
      .filter(({ test }) => !expected.has(test))
      .map(({ test, reason }) => `${test} fails: ${summarise(reason)}`),
    ...[...expected.keys()]
      .filter((test) => only.test(test) && !failed.has(test))
      .map((test) => `${test} is listed, but does not fail`),
  ];
}
