// The time that a run's steps take.
//
// Charges grow with the size of the operands, but the smallest operations still
// differ a hundredfold in cost, and one step pays for dozens of them. Pricing each
// at its worst would refuse ordinary programs. So the default step limit, on which
// a host relies to bound time, also bounds the time that the run spends computing.
//
// The clock starts when the first slice of steps runs out, so a short run never
// reads it. It stops while host code runs and while the run waits.

import { Halt } from "../fault.js";
import { stopwatch } from "./hidden-work.js";
import { DEFAULT_LIMITS, halt, ledger, meter, outOfSteps } from "./meter.js";

const ALLOWED_MS = 2400;
/** Ordinary programs take this long for a step on the VM, so a run that only interprets may go on at this pace. */
const INTERPRETED_MS_PER_STEP = 6e-4;
/** Processor time is read this often, since it is costly to read and some systems count it in ticks of 16 ms. */
const WINDOW_MS = 20;
/** No slice of steps takes this long, unless the process was suspended or a debugger stopped it. */
const LONGEST_STRETCH_MS = 1000;
/** A machine that takes longer than this for the reference work gets more time in proportion. */
const REFERENCE_MS = 0.6;
const REFERENCE_RUNS = 20;

const host = globalThis as { readonly process?: { readonly cpuUsage?: () => { user: number; system: number } } };
let slowness: number | undefined;

/** The processor time of the whole process in milliseconds, or the clock's time where the host cannot say. */
function processorMs(): number {
  const usage = host.process?.cpuUsage?.();
  return usage?.user ? (usage.user + usage.system) / 1000 : stopwatch.now();
}

/** Times work that is built into the engine, so that neither warming up nor a crowded heap distorts it. */
function measureSlowness(): number {
  let number = 3n ** 40_000n;
  const times = Array.from({ length: REFERENCE_RUNS }, () => {
    const start = stopwatch.now();
    number = BigInt.asUintN(64_000, number * number);
    return stopwatch.now() - start;
  });
  return Math.max(Math.min(...times) / REFERENCE_MS, 1);
}

/** The clock of one run. */
export class Pace {
  isRunning = false;
  private usedMs = 0;
  private lastReading = stopwatch.now();
  private window = { start: this.lastReading, processorAtStart: processorMs(), runningMs: 0 };

  /** Adds up the time so far, and leaves the clock running or stopped. */
  set(isRunning: boolean): void {
    const { window } = this;
    const now = stopwatch.now();
    if (this.isRunning) window.runningMs += Math.min(now - this.lastReading, LONGEST_STRETCH_MS);
    this.lastReading = now;
    this.isRunning = isRunning;
    if (now - window.start < WINDOW_MS) return;
    this.window = { start: now, processorAtStart: processorMs(), runningMs: 0 };
    // Other processes add to the clock's time, and other threads to the processor's, so the lesser is nearer the truth.
    this.usedMs += Math.min(window.runningMs, this.window.processorAtStart - window.processorAtStart);
  }

  isOver(allowedMs: number): boolean {
    if (this.usedMs <= allowedMs) return false;
    slowness ??= measureSlowness();
    return this.usedMs > allowedMs * slowness;
  }
}

/** Runs once per slice of steps. A host that sets a time limit, or raises another limit, has chosen its own bound. */
export function watchPace(): void {
  const allowance = meter.allowance!;
  const { steps, depth, memoryBytes } = DEFAULT_LIMITS;
  const isRaised = allowance.steps > steps || allowance.depth > depth || allowance.memoryBytes > memoryBytes;
  if (isRaised || meter.deadline !== undefined) return;
  const account = ledger();
  account.pace ??= new Pace();
  account.pace.set(true);
  const earnedMs = meter.engine!.interpretsAll ? INTERPRETED_MS_PER_STEP * account.fuelGranted : 0;
  if (account.pace.isOver(Math.max(ALLOWED_MS, earnedMs)))
    halt(new Halt("steps", `${outOfSteps(allowance).message}, counting slow steps by their time`));
}

function clocking<Result>(isRunning: boolean, work: () => Result): Result {
  if (meter.engine === undefined) return work();
  const wasRunning = meter.ledger?.pace?.isRunning ?? !isRunning;
  meter.ledger?.pace?.set(isRunning);
  try {
    return work();
  } finally {
    meter.ledger?.pace?.set(wasRunning);
  }
}

/** Calls host code, whose time is not the run's. */
export function offTheClock<Result>(work: () => Result): Result {
  return clocking(false, work);
}

/** Goes back into the run in progress, from host code or after a wait. */
export function onTheClock<Result>(work: () => Result): Result {
  return clocking(true, work);
}
