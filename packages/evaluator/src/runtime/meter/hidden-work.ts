// Work that the engine does for a run, and that only the clock reveals: late copies of strings, and collections.
//
// The count of steps must be the same on every machine, so this time cannot be
// added to it. It has an account of its own, which the step limit also bounds.

import { halt, ledger, meter, outOfSteps } from "./meter.js";

const MS_PER_STEP = 1e-4;
/** This absorbs errors of measurement, which would otherwise end a run with a low limit. */
const GRACE_MS = 200;

/** The finest clock that the host has, in milliseconds. */
export const stopwatch: { now(): number } = (globalThis as { performance?: { now(): number } }).performance ?? Date;

export function spendHidden(ms: number): void {
  if (meter.engine === undefined) return;
  const account = ledger();
  account.hiddenMs += ms;
  const allowance = meter.allowance!;
  if (account.hiddenMs > GRACE_MS + MS_PER_STEP * allowance.steps) halt(outOfSteps(allowance));
}
