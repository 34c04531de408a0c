// Whether a loop takes longer than its steps allow.
//
// A busy machine and code that is not yet optimised only ever add time. So one run within the allowance clears a
// loop, and a loop is faulted only when several long runs all exceed it.

import { getHeapStatistics } from "node:v8";

/** Runs a loop for some turns. It gives the steps charged, or nothing if an error or a limit ended the run. */
export type Loop = (turns: number) => number | undefined;

/** What timing a loop showed. */
export interface Timing {
  /** Its time over its allowance. */
  readonly excess: number;
  /** Garbage included. */
  readonly bytesPerStep: number;
  readonly bytesPerTurn: number;
}

/** The step limit of each timed run. */
export const STEP_LIMIT = 100_000;
/** A step may take as long as this many turns of the reference loop: 250 ns, on the machine that set the bar. */
const REFERENCE_TURNS_PER_STEP = 20;
const REFERENCE_TURNS = 100_000;
/** Enough steps to hide the cost of starting a run. */
const FEW_STEPS = 100;
const SHORT_MS = 0.5;
const LONG_MS = 8;
/** The engine optimises a call through several library functions only after some millions of steps. */
const LONG_RUNS = 30;
/** An operation this far over its allowance needs no more warming up. */
const HOPELESS = 10;

let allowedMs: number | undefined;

/** The time of `work` in milliseconds. CPU time leaves out waiting, but some systems count it coarsely. */
function time(work: () => void): number {
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  work();
  const elapsed = performance.now() - start;
  if (elapsed < SHORT_MS) return elapsed;
  const { user, system } = process.cpuUsage(cpuBefore);
  return Math.min(elapsed, (user + system) / 1000 || elapsed);
}

/** Allocates and hashes, as built-ins do, but owes nothing to Patois. */
function referenceLoop(): void {
  const table = new Map<number, number[]>();
  for (let turn = 0; turn < REFERENCE_TURNS; turn++) table.set(turn & 1023, [turn, table.size]);
}

/** The time that a step may take, as fast as the machine is just now. */
function calibrate(): number {
  const runs = Array.from({ length: allowedMs === undefined ? 12 : 3 }, () => time(referenceLoop));
  const allowed = (Math.min(...runs) / REFERENCE_TURNS) * REFERENCE_TURNS_PER_STEP;
  // Later loops start from the strictest figure, so that one slow moment cannot clear them all.
  allowedMs = Math.min(allowedMs ?? allowed, allowed);
  return allowed;
}

/** Bytes in use, garbage included. */
export function heapSize(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

/** Times `loop` for ever more turns, until its excess is within `tolerance` or there is no doubt. */
export function timeLoop(loop: Loop, tolerance: number): Timing {
  let allowed = allowedMs ?? calibrate();
  let excess = Number.POSITIVE_INFINITY;
  let bytesPerStep = 0;
  let bytesPerTurn = 0;
  for (let run = 0, turns = 1, longRuns = 0; longRuns < LONG_RUNS; run++) {
    let charged: number | undefined;
    const heapBefore = heapSize();
    const ms = time(() => {
      charged = loop(turns);
    });
    // Each turn takes a step, so with fewer steps than turns the operation left the loop, as `return` does.
    if (charged !== undefined && charged < turns) charged = undefined;
    // A program cannot repeat what ends it, so such a run has the whole limit to its credit.
    const steps = charged ?? STEP_LIMIT;
    bytesPerStep = charged === undefined ? 0 : (heapSize() - heapBefore) / steps;
    bytesPerTurn = (bytesPerStep * steps) / turns;
    const isLong = ms >= LONG_MS || steps > STEP_LIMIT / 2;
    if (isLong && ms > tolerance * steps * allowed && longRuns++ === 3) allowed = calibrate();
    // The first turn may pay for something that later ones use for nothing, so it is repeated if it was quick.
    if (run > 0 || charged === undefined || ms > SHORT_MS) excess = Math.min(excess, ms / (steps * allowed));
    if (excess <= tolerance || (longRuns > 5 && excess > HOPELESS)) break;
    if (run === 0) turns = Math.ceil(Math.min(FEW_STEPS / steps, SHORT_MS / ms));
    else if (ms < 2 * LONG_MS) turns = Math.ceil(turns * Math.min(4, (0.9 * STEP_LIMIT) / steps));
  }
  return { excess, bytesPerStep, bytesPerTurn };
}
