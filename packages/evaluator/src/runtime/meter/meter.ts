// The budget of the run in progress.
//
// Running code only counts down three small integers: `fuel` (steps), `room`
// (depth) and `credit` (bytes). Each is a slice of the real allowance, so the
// costly questions (what time is it? how big is the heap?) are asked once per
// slice, by `steps.ts`, `depth.ts` and `memory.ts`.
//
// There is one meter, not one per sandbox: JavaScript runs one thing at a time,
// and built-ins can then charge their work with no context passed around. A run
// that starts inside another, or that waits for a promise, sets the meter aside;
// see `runs.ts`.

import { Halt } from "../fault.js";
import type { Engine } from "../realm.js";
import type { Pace } from "./pace.js";

/** What one run may use. `Infinity` lifts a limit. */
export interface Limits {
  /** Calls, loop turns, and the work of built-ins. */
  readonly steps: number;
  /** Calls in progress at once. */
  readonly depth: number;
  /** Bytes that the run has allocated and still holds. */
  readonly memoryBytes: number;
  /** Time on the clock, waiting included. */
  readonly timeMs: number;
}

/** The limits of a host that sets none. */
export const DEFAULT_LIMITS: Limits = {
  steps: 10_000_000,
  depth: 2_000,
  memoryBytes: 256 * 2 ** 20,
  timeMs: Number.POSITIVE_INFINITY,
};

/** Polled once per slice of fuel, and after each host function. It may throw to end the run. */
export interface Watcher {
  poll(): void;
  /** Whether the run can wait for promises. */
  readonly canWait?: boolean;
}

/** Limits, plus the starting `fuel`, `room` and `credit`, computed once so that starting a run is only a few stores. */
export interface Allowance extends Limits {
  readonly fuel: number;
  readonly room: number;
  readonly credit: number;
  readonly watcher: Watcher | undefined;
}

export interface Meter {
  /** Steps left in this slice. */
  fuel: number;
  /** Calls that may still nest on the host's stack. Below zero, the VM has taken over. */
  room: number;
  /** The value of `room` when no call is in progress. */
  origin: number;
  /** Bytes that may be allocated before the heap is next measured. */
  credit: number;
  engine: Engine | undefined;
  allowance: Allowance | undefined;
  deadline: number | undefined;
  ledger: Ledger | undefined;
  /** The run that this one interrupts. */
  outer: Meter | undefined;
}

export const meter: Meter = {
  fuel: 0,
  room: 0,
  origin: 0,
  credit: 0,
  engine: undefined,
  allowance: undefined,
  deadline: undefined,
  ledger: undefined,
  outer: undefined,
};

/** A run's totals. The ledger is made when a first slice runs out, so a short run never allocates one. */
export class Ledger {
  /** Steps handed out as fuel. */
  fuelGranted: number;
  /** Milliseconds that the engine spent on work which no step was charged for. */
  hiddenMs = 0;
  /** How long the run has been computing, where that is bounded. */
  pace: Pace | undefined = undefined;
  /** The size of the current slice of credit. */
  creditGranted: number;
  /** Bytes charged in earlier slices, garbage included. */
  bytesCharged = 0;
  /** What the values that the run extended would take if the engine copied them all. */
  bytesDeferred = 0;
  /** The smallest that the heap has been during the run. Its growth is counted from there. */
  baseline: number | undefined = undefined;
  /** The growth that the last full collection left. */
  bytesSurviving = 0;
  /** When to measure the heap next, even if nothing is charged. */
  nextMeasurement: number | undefined = undefined;
  /** Whether host code has had a turn during the run, so that the heap's growth may not be the guest's. */
  sharesHeap = false;
  halt: Halt | undefined = undefined;

  constructor(allowance: Allowance) {
    this.fuelGranted = allowance.fuel;
    this.creditGranted = allowance.credit;
  }
}

export function ledger(): Ledger {
  meter.ledger ??= new Ledger(meter.allowance!);
  return meter.ledger;
}

/** Records that the run has met a limit. Its next step then throws again, even if a host function catches the error. */
export function markHalted(reason: Halt): void {
  const account = ledger();
  account.halt ??= reason;
  account.fuelGranted -= meter.fuel;
  meter.fuel = 0;
}

export function halt(reason: Halt): never {
  markHalted(reason);
  throw reason;
}

export function outOfSteps(limits: Limits): Halt {
  return new Halt("steps", `step limit of ${limits.steps} exceeded`);
}

/** Throws if the run has already met a limit. */
export function checkHalted(): void {
  const earlier = meter.ledger?.halt;
  if (earlier !== undefined) throw earlier.again();
}
