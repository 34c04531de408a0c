import type { Closure } from "./closure.js";
import { type Fault, fail } from "./fault.js";
import type { Task } from "./task.js";
import type { Value } from "./value.js";

/** An iterator for `ir.each`, which accepts either this or an array. */
export interface Stepper {
  /** The next item, or `undefined` after the last. */
  next(): Value | undefined;
  /** The same step in a form that can pause, for a stepper that runs guest code. */
  task?(): Task<Value | undefined>;
}

/** The result of calling a generator function: a frame that is suspended at its start or at a `yield`. */
export abstract class Coroutine implements Stepper {
  /** Whether the generator has not started, is suspended at a `yield`, is running, or has returned or thrown. */
  declare state: "new" | "paused" | "running" | "done";
  /** The generator's return value, once `state` is `"done"`. */
  declare result: Value;
  /** The generator function that was called. */
  declare readonly closure: Closure;
  /** Free for the language to use. */
  declare data: unknown;

  /** @internal */
  constructor(closure: Closure) {
    this.state = "new";
    this.result = null;
    this.closure = closure;
    this.data = undefined;
  }

  /**
   * Resumes the generator. The pending `yield` evaluates to `value`, or throws `fault` if one is given.
   * Returns the next value yielded, or `undefined` if the generator returns.
   */
  abstract resume(value: Value, fault?: Fault): Value | undefined;

  /** Resumes the generator with `null`, and returns the next value yielded, or `undefined` at the end. */
  next(): Value | undefined {
    return this.resume(null);
  }

  /** @internal Marks the generator as running and returns true, or returns false if it has finished. */
  wake(fault: Fault | undefined): boolean {
    if (this.state === "running") fail("generator already executing");
    if (this.state === "done" || (this.state === "new" && fault !== undefined)) {
      this.state = "done";
      this.result = null;
      if (fault !== undefined) throw fault;
      return false;
    }
    this.state = "running";
    return true;
  }
}
