// The step limit, and the clock, which is read whenever a slice of steps runs out.

import { Halt } from "../fault.js";
import { watchHeap } from "./memory.js";
import { checkHalted, halt, type Limits, ledger, meter, outOfSteps } from "./meter.js";
import { outOfLine } from "./out-of-line.js";
import { watchPace } from "./pace.js";

const FUEL_SLICE = 4096;

export function fuelSlice(stepsLeft: number): number {
  return Math.min(stepsLeft, FUEL_SLICE) | 0;
}

export function stepsTaken(): number {
  return (meter.ledger?.fuelGranted ?? meter.allowance!.fuel) - meter.fuel;
}

export function outOfTime(limits: Limits): Halt {
  return new Halt("time", `time limit of ${limits.timeMs} ms exceeded`);
}

/** Throws if the run has already met a limit, its time is up, or its watcher ends it. */
export function checkRun(): void {
  checkHalted();
  if (meter.deadline !== undefined && Date.now() >= meter.deadline) halt(outOfTime(meter.allowance!));
  meter.allowance!.watcher?.poll();
}

/** The slow path of a step: charges `due` more steps, checks every limit, and grants the next slice of fuel. */
export const refuel: (due?: number) => void = outOfLine((due: number = 0): void => {
  if (meter.engine === undefined) return;
  const allowance = meter.allowance!;
  checkRun();
  const taken = stepsTaken() + due;
  if (taken > allowance.steps) halt(outOfSteps(allowance));
  meter.fuel = fuelSlice(allowance.steps - taken);
  ledger().fuelGranted = taken + meter.fuel;
  watchHeap();
  watchPace();
});

export function takeStep(): void {
  if (--meter.fuel < 0) refuel();
}

/** Charges the run for work that is about to be done. A step is about as much work as a loop turn. */
export function spend(steps: number): void {
  if (steps > meter.fuel) refuel(Math.floor(steps));
  else meter.fuel -= steps | 0;
}
