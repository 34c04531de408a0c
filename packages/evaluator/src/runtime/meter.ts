// The budget of the run in progress.
//
// Running code only counts down three small integers: `fuel`, `room` and
// `credit`. Each is a slice of the real allowance, so the costly questions
// (what time is it? how big is the heap?) are asked once per slice.
//
// There is one meter, not one per sandbox: JavaScript runs one thing at a time,
// and built-ins can then charge their work with no context passed around. A run
// that starts inside another, or that waits for a promise, sets the meter aside.

import { Halt, type Unwinding } from "./fault.js";
import { collectGarbage, heapSize } from "./host-heap.js";
import type { Engine, Realm } from "./realm.js";

/** What one run may use. `Infinity` lifts a limit. */
export interface Limits {
  /** Calls, loop turns, and the work of built-ins. */
  readonly steps: number;
  /** Calls in progress at once. */
  readonly depth: number;
  readonly memoryBytes: number;
  readonly timeMs: number;
}

/** Looks in on a run once per slice of fuel, and after each host function. It may throw to end the run. */
export interface Watcher {
  poll(): void;
}

/** Limits, with the first slices worked out once so that starting a run is a few stores. */
export interface Allowance extends Limits {
  readonly fuel: number;
  readonly room: number;
  readonly credit: number;
  readonly watcher: Watcher | undefined;
}

const FUEL_SLICE = 4096;
const MAX_CREDIT = 2 ** 29;
/** Calls deeper than this leave the host's stack for the VM's. */
const HOST_DEPTH = 1000;
/** A value that is extended without a copy may be copied later. Below this size, the copy is not worth watching for. */
const SMALL_VALUE_BYTES = 256;
const STEPS_PER_LOOK = 2 ** 15;

/** What a run has used beyond its first slices. Short runs never make one. */
class Ledger {
  /** Steps handed out as fuel. */
  fuelGranted: number;
  creditGranted: number;
  /** An upper estimate of the bytes that the run holds. */
  bytesHeld = 0;
  /** The heap's size when the run's memory was first looked at. */
  baseline: number | undefined;
  /** What the values that it extended would take if the engine copied them all. */
  bytesDeferred = 0;
  /** While that is past the limit: the step at which to look at the heap next, and the smallest size seen. */
  nextLook = 0;
  smallestHeap = Number.POSITIVE_INFINITY;
  halt: Halt | undefined;

  constructor(allowance: Allowance) {
    this.fuelGranted = allowance.fuel;
    this.creditGranted = allowance.credit;
  }
}

export interface Meter {
  /** Steps left in this slice. */
  fuel: number;
  /** Calls that may still nest on the host's stack. Below zero, the VM has taken over. */
  room: number;
  /** What `room` is when nothing is running. */
  origin: number;
  /** Bytes that may be allocated before the next audit. */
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

export function allowanceOf(limits: Limits, watcher?: Watcher): Allowance {
  return {
    steps: limits.steps,
    depth: limits.depth,
    memoryBytes: limits.memoryBytes,
    timeMs: limits.timeMs,
    fuel: Math.min(limits.steps, FUEL_SLICE) | 0,
    // The program itself is not a call.
    room: (Math.min(limits.depth, HOST_DEPTH) + 1) | 0,
    credit: Math.min(limits.memoryBytes / 4, MAX_CREDIT) | 0,
    watcher,
  };
}

/** Depth is only looked at once `room` is below zero, so a low recursion limit starts it low. */
function originOf(allowance: Allowance, recursionLimit: number): number {
  return recursionLimit < allowance.room ? recursionLimit | 0 : allowance.room;
}

/** The frames in progress. Unlike `room`, it can be put back after the recursion limit has changed. */
export function frameCount(): number {
  return meter.origin - meter.room;
}

export function setFrameCount(count: number): void {
  meter.room = meter.origin - count;
}

/** Makes the run in progress follow a change of its sandbox's recursion limit. */
export function followRecursionLimit(): void {
  const count = frameCount();
  meter.origin = originOf(meter.allowance!, meter.engine!.recursionLimit);
  setFrameCount(count);
}

/** Starts a run, and returns what `stopRun` needs to go back to the one it interrupts. */
export function startRun(engine: Engine, allowance: Allowance): Meter | undefined {
  const outer = meter.engine === undefined ? undefined : { ...meter };
  meter.fuel = allowance.fuel;
  meter.origin = originOf(allowance, engine.recursionLimit);
  meter.room = meter.origin;
  meter.credit = allowance.credit;
  meter.engine = engine;
  meter.allowance = allowance;
  meter.deadline = allowance.timeMs === Number.POSITIVE_INFINITY ? undefined : Date.now() + allowance.timeMs;
  meter.ledger = undefined;
  meter.outer = outer;
  return outer;
}

export function stopRun(outer: Meter | undefined): void {
  if (outer === undefined) meter.engine = undefined;
  else Object.assign(meter, outer);
}

/** The meter of a run that starts now but is set aside, for `within`. */
export function newRun(engine: Engine, allowance: Allowance): Meter {
  const outer = startRun(engine, allowance);
  const run = { ...meter, outer: undefined };
  stopRun(outer);
  return run;
}

/** Goes on with a run that was set aside, for as long as `body` takes. */
export function within<Result>(run: Meter, body: () => Result): Result {
  const outer = meter.engine === undefined ? undefined : { ...meter };
  Object.assign(meter, run, { outer });
  try {
    return body();
  } finally {
    Object.assign(run, meter, { outer: run.outer });
    stopRun(outer);
  }
}

/** The latest of a sandbox's runs that the run in progress interrupts. */
export function interruptedRun(engine: Engine): Meter | undefined {
  let run = meter.engine === undefined ? undefined : meter.outer;
  while (run !== undefined && run.engine !== engine) run = run.outer;
  return run;
}

function ledger(): Ledger {
  meter.ledger ??= new Ledger(meter.allowance!);
  return meter.ledger;
}

export function stepsTaken(): number {
  return (meter.ledger?.fuelGranted ?? meter.allowance!.fuel) - meter.fuel;
}

/** Keeps the run ended, even if a host function swallows the error on its way up. */
export function markHalted(reason: Halt): void {
  const account = ledger();
  account.halt ??= reason;
  account.fuelGranted -= meter.fuel;
  meter.fuel = 0;
}

function halt(reason: Halt): never {
  markHalted(reason);
  throw reason;
}

/** Throws if the run has already met a limit. */
export function checkHalted(): void {
  const earlier = meter.ledger?.halt;
  if (earlier !== undefined) throw earlier.again();
}

/** Throws if the run has already met a limit, its time is up, or its watcher ends it. */
export function checkRun(): void {
  checkHalted();
  if (meter.deadline !== undefined && Date.now() >= meter.deadline) halt(outOfTime(meter.allowance!));
  meter.allowance!.watcher?.poll();
}

export function outOfTime(limits: Limits): Halt {
  return new Halt("time", `time limit of ${limits.timeMs} ms exceeded`);
}

/** Takes `due` steps, and the next slice of fuel. */
export function refuel(due: number = 0): void {
  if (meter.engine === undefined) return;
  const allowance = meter.allowance!;
  checkRun();
  const taken = stepsTaken() + due;
  if (taken > allowance.steps) halt(new Halt("steps", `step limit of ${allowance.steps} exceeded`));
  meter.fuel = Math.min(allowance.steps - taken, FUEL_SLICE) | 0;
  const account = ledger();
  account.fuelGranted = taken + meter.fuel;
  // Compiled code lowers `credit` without looking: it can allocate only so much per step.
  if (meter.credit < 0) audit(0);
  if (account.bytesDeferred > allowance.memoryBytes && taken >= account.nextLook) {
    account.nextLook = taken + STEPS_PER_LOOK;
    auditDeferred(account, allowance.memoryBytes);
  }
}

/** Charges the run for work that is about to be done. A step is about as much work as a loop turn. */
export function spend(steps: number): void {
  if (steps > meter.fuel) refuel(Math.floor(steps));
  else meter.fuel -= steps | 0;
}

/**
 * Charges the run for memory that is about to be allocated, so that too much is refused before it is made.
 * Where the bytes extend a value, as in joining strings, `whole` is the size of the result.
 */
export function allocate(bytes: number, whole: number = 0): void {
  if (whole > SMALL_VALUE_BYTES && meter.engine !== undefined) ledger().bytesDeferred += whole;
  if (bytes > meter.credit || whole > meter.credit) audit(bytes, whole);
  else meter.credit -= bytes | 0;
}

function outOfMemory(limit: number): Halt {
  const size = limit >= 2 ** 20 ? `${Number((limit / 2 ** 20).toFixed(2))} MB` : `${limit} bytes`;
  return new Halt("memory", `memory limit of ${size} exceeded`);
}

/** The count of allocations includes garbage. When it passes the limit, the heap has the last word. */
function audit(due: number, whole: number = 0): void {
  if (meter.engine === undefined) return;
  const limit = meter.allowance!.memoryBytes;
  if (due > limit || whole > limit) halt(outOfMemory(limit));
  const account = ledger();
  account.bytesHeld += account.creditGranted - meter.credit + due;
  if (limit !== Number.POSITIVE_INFINITY && account.baseline === undefined && heapSize() !== undefined) {
    // Taken this late, so that small runs never pay for a collection.
    collectGarbage("all");
    account.baseline = heapSize();
  } else if (account.bytesHeld > limit && account.baseline !== undefined) {
    account.bytesHeld = heapGrowth(account.baseline, limit - due) + due;
  }
  if (account.bytesHeld > limit) halt(outOfMemory(limit));
  const floor = account.baseline === undefined ? 0 : limit / 8;
  meter.credit = Math.min(Math.max(limit - account.bytesHeld, floor), MAX_CREDIT) | 0;
  account.creditGranted = meter.credit;
}

/** Engines join strings lazily, and copy them when they are first read. Only the heap shows that it happened. */
function auditDeferred(account: Ledger, limit: number): void {
  const size = heapSize();
  if (size === undefined) return;
  account.smallestHeap = Math.min(account.smallestHeap, account.baseline ?? size, size);
  if (size - account.smallestHeap > limit && heapGrowth(account.smallestHeap, limit) > limit) halt(outOfMemory(limit));
}

/** How far the heap has grown, collecting only as hard as it takes to get under `allowed`. */
function heapGrowth(baseline: number, allowed: number): number {
  for (const extent of ["newest", "all"] as const) {
    if (heapSize()! - baseline <= allowed) break;
    collectGarbage(extent);
  }
  return Math.max(heapSize()! - baseline, 0);
}

/** For when `room` is below zero: whether the depth limit or the recursion limit has been passed. */
export function isTooDeep(): boolean {
  const count = frameCount();
  return count > meter.allowance!.depth + 1 || count > meter.engine!.recursionLimit;
}

export function depthError(reason?: string): Unwinding {
  const { recursionLimit, semantics } = meter.engine!;
  const { depth } = meter.allowance!;
  const message = reason ?? `depth limit of ${Math.min(depth, recursionLimit - 1)} calls exceeded`;
  return (
    semantics.tooDeep(reason !== undefined || depth < recursionLimit ? message : undefined) ??
    new Halt("depth", message)
  );
}

/** Takes a level of depth. */
export function descend(): void {
  if (--meter.room < 0 && isTooDeep()) {
    meter.room++;
    throw depthError();
  }
}

export function takeStep(): void {
  if (--meter.fuel < 0) refuel();
}

/** The sandbox whose code is running. */
export function currentRealm(): Realm {
  if (meter.engine === undefined) throw new Error("no sandbox is running");
  return meter.engine;
}
