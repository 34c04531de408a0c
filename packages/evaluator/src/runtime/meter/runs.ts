// Starting, stopping and switching runs on the one meter.

import type { Engine, Realm } from "../realm.js";
import { firstRoom, originOf } from "./depth.js";
import { creditSlice } from "./memory.js";
import { type Allowance, type Limits, ledger, type Meter, meter, type Watcher } from "./meter.js";
import { offTheClock } from "./pace.js";
import { fuelSlice } from "./steps.js";

export function allowanceOf(limits: Limits, watcher?: Watcher): Allowance {
  return {
    steps: limits.steps,
    depth: limits.depth,
    memoryBytes: limits.memoryBytes,
    timeMs: limits.timeMs,
    fuel: fuelSlice(limits.steps),
    room: firstRoom(limits.depth),
    credit: creditSlice(limits.memoryBytes),
    watcher,
  };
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

/** Calls `work` outside the limits of the run in progress. It must run no guest code. */
export function unmetered<Result>(engine: Engine, work: () => Result): Result {
  const all = Number.POSITIVE_INFINITY;
  return offTheClock(() => {
    const outer = startRun(engine, allowanceOf({ steps: all, depth: all, memoryBytes: all, timeMs: all }));
    try {
      return work();
    } finally {
      stopRun(outer);
    }
  });
}

/** Starts a run without making it current, and returns its saved meter, to be passed to `within`. */
export function newRun(engine: Engine, allowance: Allowance): Meter {
  const outer = startRun(engine, allowance);
  ledger().sharesHeap = true;
  const run = { ...meter, outer: undefined };
  stopRun(outer);
  return run;
}

/** Makes a saved run current while `body` runs, then saves it again and restores the previous one. */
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

/** The innermost run of `engine` that is suspended beneath the current run, if there is one. */
export function interruptedRun(engine: Engine): Meter | undefined {
  let run = meter.engine === undefined ? undefined : meter.outer;
  while (run !== undefined && run.engine !== engine) run = run.outer;
  return run;
}

/** The sandbox whose code is running, for use in a native or a lowering. It throws if no sandbox is running. */
export function currentRealm(): Realm {
  if (meter.engine === undefined) throw new Error("no sandbox is running");
  return meter.engine;
}

/** An object that stands for the run in progress, as a key for state that overlapping runs must not share. */
export function currentRun(): object {
  return ledger();
}

/** Whether the run in progress can wait for promises, as one that `runAsync` started can. */
export function canWait(): boolean {
  return meter.engine !== undefined && meter.allowance!.watcher?.canWait === true;
}
