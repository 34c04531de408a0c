// The calling convention that both back ends and all built-ins share.
//
// A call with n arguments tests bit n of `direct`. If it is set, the call is
// `callee.entry(a, b)`: an ordinary JavaScript call, which the engine can
// inline. If not, the arguments go into an array and through `invoke`.

import { fail } from "./fault.js";
import { meter } from "./meter/meter.js";
import type { Task } from "./task.js";
import type { Value } from "./value.js";

// Declared as a method so that a built-in may state narrower parameter types.
export type Entry<Result = Value> = { run(...args: Value[]): Result }["run"];

/** The most arguments that a direct call can have. */
export const MAX_DIRECT_ARGS = 28;

/** The value of `direct` for a function that takes `min` to `max` arguments. */
export function directMask(min: number, max: number): number {
  return min > Math.min(max, MAX_DIRECT_ARGS) ? 0 : ((2 << Math.min(max, MAX_DIRECT_ARGS)) - (1 << min)) | 0;
}

// Fields are declared, not initialised: each subclass assigns its own in its
// constructor, which keeps those stores monomorphic and allocation quick.
export abstract class Callable {
  /** Bit n is set if `entry` may be called with n arguments. */
  declare direct: number;
  declare entry: Entry;

  abstract get name(): string;
  /** The fewest and the most arguments that it takes without being adapted. */
  abstract get arity(): readonly [min: number, max: number];

  /** Calls it with arguments that it accepts, or that `adapt` has prepared. It may keep the array. */
  abstract apply(args: Value[]): Value;

  accepts(count: number): boolean {
    const [min, max] = this.arity;
    return count >= min && count <= max;
  }

  /** The same call in a form that can pause, if there is one. */
  task(_args: Value[]): Task | undefined {
    return undefined;
  }
}

/** The function that a call enters. It may edit `args`. */
export function resolveCall(callee: Value, args: Value[]): Callable {
  if (callee instanceof Callable && callee.accepts(args.length)) return callee;
  return meter.engine!.semantics.adapt(callee, args);
}

/** Calls a guest value, which may keep or edit `args`. */
export function invoke(callee: Value, args: Value[]): Value {
  return resolveCall(callee, args).apply(args);
}

export function applyAdapted(callee: Value, args: Value[]): Value {
  return meter.engine!.semantics.adapt(callee, args).apply(args);
}

/** `adapt` for a language with no calling rules of its own. */
export function rejectCall(callee: Value, args: Value[]): Callable {
  if (!(callee instanceof Callable)) fail("not a function");
  const [min, max] = callee.arity;
  // Not `accepts`, which an adapted function answers with no for every count.
  if (args.length >= min && args.length <= max) return callee;
  const wanted = min === max ? `${min}` : max === Number.POSITIVE_INFINITY ? `at least ${min}` : `${min} to ${max}`;
  const plural = (max === Number.POSITIVE_INFINITY ? min : max) === 1 ? "" : "s";
  fail(`${callee.name} expects ${wanted} argument${plural}, got ${args.length}`);
}
