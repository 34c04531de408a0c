import type { Closure } from "../runtime/closure.js";
import { Coroutine } from "../runtime/coroutine.js";
import type { Fault } from "../runtime/fault.js";
import { depthError, isTooDeep } from "../runtime/meter/depth.js";
import { allocate } from "../runtime/meter/memory.js";
import { meter } from "../runtime/meter/meter.js";
import type { Value } from "../runtime/value.js";

/** Runs to the next `yield` and returns its value, or else sets the coroutine's `result`. See `generators.ts`. */
type Body = (coroutine: Coroutine, frame: unknown[], sent: Value, fault: Fault | undefined) => Value | undefined;

/** A guest generator that was compiled to JavaScript. */
class JsCoroutine extends Coroutine {
  declare private readonly body: Body;
  declare private frame: unknown[] | undefined;

  constructor(closure: Closure, body: Body, frame: unknown[]) {
    super(closure);
    this.body = body;
    this.frame = frame;
  }

  resume(value: Value, fault?: Fault): Value | undefined {
    if (this.state === "paused") this.state = "running";
    else if (!this.wake(fault)) return undefined;
    try {
      if (--meter.room < 0 && isTooDeep()) throw depthError();
      const item = this.body(this, this.frame!, value, fault);
      meter.room++;
      if (item === undefined) this.finish();
      else this.state = "paused";
      return item;
    } catch (error) {
      meter.room++;
      this.finish();
      throw error;
    }
  }

  private finish(): void {
    this.state = "done";
    this.frame = undefined;
  }
}

export function startCoroutine(closure: Closure, body: Body, frame: unknown[]): Coroutine {
  allocate(closure.code.frameBytes);
  return new JsCoroutine(closure, body, frame);
}
