// The lists of expected failures: a file for each of CPython's, with a line `TEST: REASON` for each failure.

import type { Outcome } from "./suite.js";

/** Reasons by the name of the test. */
export type Expected = ReadonlyMap<string, string>;

const MAX_REASON = 140;

/** Reads a list. */
export function parseList(text: string): Expected {
  return new Map([...text.matchAll(/^(.+?): (.*)$/gm)].map(([, test, reason]) => [test!, reason!]));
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
