// Time that the JavaScript engine spends for a run, but that no step pays for:
// flattening strings and collecting garbage.
//
// Only a clock can measure this work, and step counts must be the same on every
// machine. So the time goes into a separate total, and the run ends when that
// total passes a bound in proportion to its step limit.

import { halt, ledger, meter, outOfSteps } from "./meter.js";

const MS_PER_STEP = 1e-4;
/** This absorbs errors of measurement, which would otherwise end a run with a low limit. */
const GRACE_MS = 200;

/** The finest clock that the host has, in milliseconds. */
export const stopwatch: { now(): number } = (globalThis as { performance?: { now(): number } }).performance ?? Date;

/** Adds measured time to the run's total, and ends the run if the total is too high. */
export function spendHidden(ms: number): void {
  if (meter.engine === undefined) return;
  const account = ledger();
  account.hiddenMs += ms;
  const allowance = meter.allowance!;
  if (account.hiddenMs > GRACE_MS + MS_PER_STEP * allowance.steps) halt(outOfSteps(allowance));
}
