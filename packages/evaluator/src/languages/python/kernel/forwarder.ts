// What the callables that only pass a call on have in common.

import { Callable, invoke, type Value } from "../../../index.js";

/** An arity that no call satisfies, since its minimum is above its maximum. It sends calls to `adapt`. */
const ALWAYS_ADAPTED = [1, 0] as const;
/** Generating an entry takes about as long as this many calls through `adapt`. */
export const HOT_CALLS = 64;

/** A callable that only passes its arguments on to another. `adapt` unwraps it. */
export abstract class Forwarder extends Callable {
  get name(): string {
    return "method";
  }

  get arity(): readonly [number, number] {
    return ALWAYS_ADAPTED;
  }

  apply(args: Value[]): Value {
    return invoke(this, args);
  }

  /** For one that stands for a place in the program: rewrites `args`, and gives the real callee. */
  forward(_args: Value[]): Value {
    return this;
  }
}

/** V8's `unshift` and `shift` leave compiled code, which costs more than moving a few arguments. */
export function prepend(args: Value[], first: Value): void {
  for (let i = args.push(first) - 1; i > 0; i--) args[i] = args[i - 1]!;
  args[0] = first;
}

export function dropFirst(args: Value[]): void {
  for (let i = 1; i < args.length; i++) args[i - 1] = args[i]!;
  args.pop();
}
