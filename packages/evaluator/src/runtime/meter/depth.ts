// The depth limit, and a language's own recursion limit within it.

import { Halt, type Unwinding } from "../fault.js";
import { type Allowance, meter } from "./meter.js";

/**
 * Calls deeper than this run on the VM, whose frames are on the heap, so that the JavaScript stack does not overflow.
 */
const HOST_DEPTH = 1000;

/** The `room` that a run starts with. It has one extra level, because the program itself is not a call. */
export function firstRoom(depth: number): number {
  return (Math.min(depth, HOST_DEPTH) + 1) | 0;
}

/** The starting value of `room`. Depth is checked only once `room` is negative, so a lower recursion limit caps it. */
export function originOf(allowance: Allowance, recursionLimit: number): number {
  return recursionLimit < allowance.room ? recursionLimit | 0 : allowance.room;
}

/** The frames in progress. Unlike `room`, this count can be restored after the recursion limit has changed. */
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

/** Whether the depth limit or the recursion limit has been passed. Only ask when `room` is below zero. */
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

/** Counts one more call in progress, or throws if that is too deep. The caller undoes it with `meter.room++`. */
export function descend(): void {
  if (--meter.room < 0 && isTooDeep()) {
    meter.room++;
    throw depthError();
  }
}
