// The calling convention that both back ends and all built-ins share.
//
// A call with n arguments tests bit n of `direct`. If it is set, the call is
// `callee.entry(a, b)`: an ordinary JavaScript call, which the engine can
// inline. If not, the arguments go into an array and through `invoke`.

import { fail } from "./fault.js";
import { meter } from "./meter/meter.js";
import type { Inline, Specialise } from "./native.js";
import type { Task } from "./task.js";
import type { Value } from "./value.js";

// The type comes from a method, whose parameters are bivariant, so that a built-in may declare narrower ones.
export type Entry<Result = Value> = { run(...args: Value[]): Result }["run"];

/** The most arguments that a direct call can have. */
export const MAX_DIRECT_ARGS = 28;

/** The value of `direct` for a function that takes `min` to `max` arguments. */
export function directMask(min: number, max: number): number {
  const highest = Math.min(max, MAX_DIRECT_ARGS);
  if (min > highest) return 0;
  // The difference has the bits from `min` to `highest` set.
  return ((2 << highest) - (1 << min)) | 0;
}

// The fields use `declare`, so that only the subclass constructors assign them. An initialiser here would be one store
// shared by every subclass, which V8 treats as megamorphic and which slows allocation.
/** Anything that a program can call: a `Native`, a `Closure`, or a subclass of the language's own. */
export abstract class Callable {
  /**
   * A bit mask, made by `directMask`: bit n is set if `entry` takes n arguments. With 0, every call goes to `apply`.
   */
  declare direct: number;
  /**
   * The fast way to call the function, with plain JavaScript arguments. A subclass's constructor sets it and `direct`.
   */
  declare entry: Entry;
  /** A fast path, which the `js` back end writes out where a program calls the function by its global name. */
  declare readonly inline?: Inline | undefined;
  /** Chooses what such a call enters where `inline` does not apply. That, or else `entry`, is called with no `this`. */
  declare readonly specialise?: Specialise | undefined;

  /** The function's name, as errors and call stacks show it. */
  abstract get name(): string;
  /** The fewest and the most arguments that the function takes without the language's `adapt`. */
  abstract get arity(): readonly [min: number, max: number];

  /** Calls the function with arguments that it accepts, or that `adapt` has prepared. The callee may keep the array. */
  abstract apply(args: Value[]): Value;

  /** Whether a call with `count` arguments can be made without the language's `adapt`. */
  accepts(count: number): boolean {
    const { arity } = this;
    return count >= arity[0] && count <= arity[1];
  }

  /** The same call as a `Task`, which can pause, or `undefined` if the function never needs to. */
  task(_args: Value[]): Task | undefined {
    return undefined;
  }
}

// Generated code reads this mark, since `instanceof` is several times slower until V8 has optimised a function.
Object.defineProperty(Callable.prototype, "$", { value: Callable });

/** Finds the function that a call enters, through the language's `adapt` if need be, which may edit `args`. */
export function resolveCall(callee: Value, args: Value[]): Callable {
  if (callee instanceof Callable && callee.accepts(args.length)) return callee;
  return meter.engine!.semantics.adapt(callee, args);
}

/**
 * Calls a guest value and returns its result. The callee may keep or edit `args`.
 * The call runs on the host's stack, where `runAsync` cannot wait for a promise; use `native.task` to allow that.
 */
export function invoke(callee: Value, args: Value[]): Value {
  return resolveCall(callee, args).apply(args);
}

/** Calls a guest value through the language's `adapt`, whatever the argument count. */
export function applyAdapted(callee: Value, args: Value[]): Value {
  return meter.engine!.semantics.adapt(callee, args).apply(args);
}

/** `adapt` for a language with no calling rules of its own. */
export function rejectCall(callee: Value, args: Value[]): Callable {
  if (!(callee instanceof Callable)) fail("not a function");
  const [min, max] = callee.arity;
  // This tests the arity itself, because `accepts` is false for every count if the function is marked `adapted`.
  if (args.length >= min && args.length <= max) return callee;
  const wanted = min === max ? `${min}` : max === Number.POSITIVE_INFINITY ? `at least ${min}` : `${min} to ${max}`;
  const plural = (max === Number.POSITIVE_INFINITY ? min : max) === 1 ? "" : "s";
  fail(`${callee.name} expects ${wanted} argument${plural}, got ${args.length}`);
}
