import type { Closure } from "./closure.js";
import { type Fault, fail } from "./fault.js";
import type { Task } from "./task.js";
import type { Value } from "./value.js";

/** Something that `ir.each` can walk, besides an array. */
export interface Stepper {
  /** The next item, or `undefined` after the last. */
  next(): Value | undefined;
  /** The same step in a form that can pause, for a stepper that runs guest code. */
  task?(): Task<Value | undefined>;
}

/** What calling a generator function gives: its frame, set aside at the start or at a `yield`. */
export abstract class Coroutine implements Stepper {
  declare state: "new" | "paused" | "running" | "done";
  /** What it returned, once it is done. */
  declare result: Value;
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
   * Goes on from the last `yield`, which gives `value`, or throws `fault` if there is one.
   * Returns what it yields next, or `undefined` if it returns.
   */
  abstract resume(value: Value, fault?: Fault): Value | undefined;

  next(): Value | undefined {
    return this.resume(null);
  }

  /** @internal Whether there is a frame to go on with. If so, it now counts as running. */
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
