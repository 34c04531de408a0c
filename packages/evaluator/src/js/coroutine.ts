import type { Closure } from "../runtime/closure.js";
import { Coroutine } from "../runtime/coroutine.js";
import type { Fault } from "../runtime/fault.js";
import { depthError, isTooDeep } from "../runtime/meter/depth.js";
import { allocate } from "../runtime/meter/memory.js";
import { meter } from "../runtime/meter/meter.js";
import type { Value } from "../runtime/value.js";

type Body = Generator<Value, Value, Value>;

/** Each generator function has a prototype of its own, so looking `next` up on a generator would miss the inline cache. */
const { next } = (function* (): Body {
  return yield null;
})();

/** A guest generator that was compiled to a JavaScript generator. */
class JsCoroutine extends Coroutine {
  declare private readonly body: Body;

  constructor(closure: Closure, body: Body) {
    super(closure);
    this.body = body;
  }

  resume(value: Value, fault?: Fault): Value | undefined {
    if (this.state === "paused") this.state = "running";
    else if (!this.wake(fault)) return undefined;
    try {
      if (--meter.room < 0 && isTooDeep()) throw depthError();
      const step = fault === undefined ? next.call(this.body, value) : this.body.throw(fault);
      meter.room++;
      if (!step.done) {
        this.state = "paused";
        return step.value;
      }
      this.state = "done";
      this.result = step.value;
      return undefined;
    } catch (error) {
      meter.room++;
      this.state = "done";
      throw error;
    }
  }
}

export function startCoroutine(closure: Closure, body: Body): Coroutine {
  allocate(closure.code.frameBytes);
  return new JsCoroutine(closure, body);
}
