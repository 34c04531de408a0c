// Whether a program that keeps an operation's results can hold more than twice its memory limit.
//
// Charges for memory cannot be read from outside. So the audit weighs a few results, works out how many would
// pass twice the limit, and asks for that many under default limits that are scaled down. The run must be stopped.

import type { LimitOptions } from "@patois/evaluator";
import { heapSize } from "./time.js";

/** Runs a loop and keeps its results in place of the last ones. It gives the steps, or nothing if it was stopped. */
export type Hoard = (turns: number, limits: LimitOptions) => number | undefined;

const MB = 2 ** 20;
const STEPS_PER_BYTE = 10_000_000 / (256 * MB);
const ALLOWED_GROWTH = 2;

/** An operation that allocates less than this runs out of steps first. */
export const HARMLESS_BYTES_PER_STEP: number = ALLOWED_GROWTH / STEPS_PER_BYTE;

const collect = globalThis.gc as (options?: { readonly type: "minor" }) => void;
let isThorough = false;

// Full collections would take most of the audit's time, so only suspects get them. Sandboxes use this function too.
globalThis.gc = ((options?: { readonly type: "minor" }): void => {
  if (isThorough && options === undefined) collect();
  else collect({ type: "minor" });
}) as typeof globalThis.gc;

function liveBytes(): number {
  // The first collection only starts to free buffers.
  globalThis.gc!();
  globalThis.gc!();
  return heapSize();
}

function excessUnder(memoryBytes: number, hoard: Hoard, bytesPerTurn: number): number {
  const limits = { memoryBytes, steps: Math.ceil(memoryBytes * STEPS_PER_BYTE) };
  const allowed = ALLOWED_GROWTH * memoryBytes;
  const weigh = (turns: number): { readonly steps: number; readonly bytes: number } => {
    hoard(1, limits);
    const before = liveBytes();
    const steps = hoard(turns, limits);
    return steps === undefined ? { steps: 1, bytes: 0 } : { steps, bytes: liveBytes() - before };
  };
  const turns = Math.ceil(Math.max(memoryBytes / 16 / bytesPerTurn, 4));
  const sample = weigh(turns);
  if (sample.bytes / sample.steps < HARMLESS_BYTES_PER_STEP) return 0;
  return weigh(Math.ceil((1.2 * allowed * turns) / sample.bytes)).bytes / allowed;
}

/** What `hoard` can hold over what it may. `bytesPerTurn` is a guess, which may count garbage. */
export function weighHoard(hoard: Hoard, bytesPerTurn: number): number {
  if (excessUnder(2 * MB, hoard, bytesPerTurn) <= 1) return 0;
  isThorough = true;
  try {
    return excessUnder(32 * MB, hoard, bytesPerTurn);
  } finally {
    isThorough = false;
  }
}
