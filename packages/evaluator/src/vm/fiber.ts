// A fiber is one stack of VM frames, and the loop that moves between them.
//
// `dispatch` runs bytecode for as long as bytecode calls bytecode. Everything
// rarer comes back here: unwinding an error, stepping a built-in that can pause,
// and waiting for a promise.

import { type Callable, resolveCall } from "../runtime/callable.js";
import { Closure } from "../runtime/closure.js";
import { Coroutine, type Stepper } from "../runtime/coroutine.js";
import { Fault, fail } from "../runtime/fault.js";
import { descend, frameCount, setFrameCount } from "../runtime/meter/depth.js";
import { type Allowance, meter } from "../runtime/meter/meter.js";
import { takeStep } from "../runtime/meter/steps.js";
import { type Request, serve, type Task } from "../runtime/task.js";
import { classify, leaveFrame, trap } from "../runtime/unwind.js";
import type { Value } from "../runtime/value.js";
import type { Operation } from "./bytecode.js";
import { dispatch } from "./dispatch.js";
import { type Frame, type Link, TaskFrame, takeFrame } from "./frame.js";

/**
 * A built-in that calls guest code starts a nested fiber on the JavaScript stack. Past this many, fibers are stackless.
 */
const MAX_NESTED_FIBERS = 24;
let nestedFibers = 0;

let runningFiber: Fiber | undefined;

/** The innermost fiber whose `run` is in progress. */
export function innermostFiber(): Fiber | undefined {
  return runningFiber;
}

export class Fiber {
  /** The run that the fiber belongs to, and how many of that run's calls lie beneath the fiber's own. */
  readonly allowance: Allowance | undefined = meter.allowance;
  readonly base: number = frameCount();
  /** While the fiber runs: the one that was running before it. */
  outer: Fiber | undefined = undefined;
  top: Link = undefined;
  /** The promise that the fiber is suspended on, if any. */
  waiting: PromiseLike<unknown> | undefined = undefined;
  /** Set from outside to suspend the fiber at its next loop turn or call. */
  interrupted = false;
  /** Whether built-ins run as tasks where they can. That is slower, but leaves the host's stack free. */
  readonly stackless: boolean;
  /** Whether every guest call runs on this fiber, even one to a function that has been compiled to JavaScript. */
  readonly keepsCalls: boolean;
  /** The value that was on its way to the top frame when it was interrupted. */
  private undelivered: Value | undefined = undefined;
  private failed = false;
  private error: unknown = undefined;

  constructor(readonly canPause: boolean) {
    this.stackless = canPause || meter.room <= 0 || nestedFibers >= MAX_NESTED_FIBERS;
    this.keepsCalls = this.stackless || meter.engine!.interpretsAll;
  }

  /** Makes the next `run` start by throwing `error` in the top frame. */
  raise(error: unknown): void {
    this.failed = true;
    this.error = error;
  }

  /** Leaves `frame` on top, waiting for the result of `operation`. */
  suspend(frame: Frame, operation: Operation): undefined {
    frame.at = operation;
    this.top = frame;
  }

  /** Gives `value` to the top frame and runs until the stack is empty, or it has to wait. */
  run(given: Value | undefined): Value | undefined {
    let value = given === undefined ? this.undelivered : given;
    this.undelivered = undefined;
    nestedFibers++;
    this.outer = runningFiber;
    runningFiber = this;
    try {
      for (let top = this.top; top !== undefined; top = this.top) {
        if (this.waiting !== undefined) return undefined;
        try {
          // We pop the frame before calling anything. If the JavaScript stack is full, that call throws; the error then
          // goes to the caller's frame, and the same frame is not retried for ever.
          if (top instanceof TaskFrame) {
            this.top = top.caller;
            value = this.advance(top, value);
          } else if (this.failed) {
            this.top = top.caller;
            meter.room++;
            value = this.unwind(top);
          } else {
            if (this.interrupted) {
              this.undelivered = value;
              return undefined;
            }
            top.registers[top.at.d] = value;
            value = dispatch(this, top);
          }
        } catch (error) {
          this.raise(error);
        }
      }
    } finally {
      nestedFibers--;
      runningFiber = this.outer;
    }
    if (this.failed) throw this.error;
    return value;
  }

  // Each method below either returns its result at once, or pushes a frame that will deliver the result later.

  call(callee: Callable, args: Value[]): Value | undefined {
    if (this.keepsCalls && callee instanceof Closure) return this.enter(callee, args);
    const task = this.stackless ? callee.task(args) : undefined;
    return task === undefined ? callee.apply(args) : this.start(task);
  }

  enter(closure: Closure, args: readonly Value[]): Value | undefined {
    takeStep();
    const frame = takeFrame(closure);
    frame.at = frame.bytecode.start;
    for (let i = 0; i < closure.code.paramCount; i++) frame.registers[i] = args[i];
    if (closure.code.generator) return new VmCoroutine(frame);
    return this.push(frame);
  }

  start(task: Task<Value | undefined>): undefined {
    this.top = new TaskFrame(task, this.top);
  }

  next(stepper: Stepper): Value | undefined {
    if (stepper instanceof VmCoroutine) return this.resume(stepper, null, undefined);
    if (typeof stepper?.next !== "function") rejectLoop();
    return this.stackless && stepper.task !== undefined ? this.start(stepper.task()) : stepper.next();
  }

  resume(coroutine: VmCoroutine, value: Value, fault: Fault | undefined): Value | undefined {
    if (!coroutine.wake(fault)) return undefined;
    // If `push` throws because the stack is too deep, the generator must be left finished, not running.
    coroutine.state = "done";
    this.push(coroutine.frame);
    coroutine.state = "running";
    if (fault !== undefined) this.raise(fault);
    return value;
  }

  private push(frame: Frame): undefined {
    descend();
    frame.caller = this.top;
    this.top = frame;
  }

  private advance(frame: TaskFrame, value: Value | undefined): Value | undefined {
    const { failed } = this;
    this.failed = false;
    const step = failed ? frame.task.throw(classify(this.error)) : frame.task.next(value as Value);
    if (step.done) return step.value;
    this.top = frame;
    return this.answer(step.value);
  }

  private caller(): Value | undefined {
    let link = this.top;
    while (link instanceof TaskFrame) link = link.caller;
    return link?.at.site;
  }

  private answer(request: Request): Value | undefined {
    if ("call" in request) return this.call(resolveCall(request.call, request.args), request.args);
    if ("apply" in request) return this.call(meter.engine!.semantics.adapt(request.apply, request.args), request.args);
    if ("next" in request) return this.next(request.next);
    if ("resume" in request && request.resume instanceof VmCoroutine) {
      return this.resume(request.resume, request.value, request.fault);
    }
    if ("caller" in request && this.canPause) return this.caller();
    if (!("wait" in request && this.canPause)) return serve(request);
    this.waiting = request.wait;
    return undefined;
  }

  /**
   * Unwinds one popped frame: pushes it back at its handler if it can catch the error, or else adds it to the trace.
   */
  private unwind(frame: Frame): Value | undefined {
    const { site, handler } = frame.at;
    const error = classify(this.error);
    if (handler === undefined || !(error instanceof Fault)) {
      if (frame.coroutine !== undefined) frame.coroutine.state = "done";
      this.error = leaveFrame(error, site);
      return undefined;
    }
    const fault = trap(error, site);
    this.suspend(frame, handler);
    meter.room--;
    this.failed = false;
    return fault;
  }
}

/** A guest generator that runs on the VM, and keeps its frame between resumes. */
export class VmCoroutine extends Coroutine {
  declare readonly frame: Frame;

  constructor(frame: Frame) {
    super(frame.closure);
    this.frame = frame;
    frame.coroutine = this;
  }

  resume(value: Value, fault?: Fault): Value | undefined {
    const fiber = new Fiber(false);
    return fiber.run(fiber.resume(this, value, fault));
  }
}

/** The error for `ir.each` on a value that is neither an array nor a `Stepper`. */
export function rejectLoop(): never {
  fail("this value cannot be looped over");
}

/** Runs a closure on the VM. */
export function interpret(closure: Closure, args: readonly Value[]): Value {
  const frames = frameCount();
  try {
    const fiber = new Fiber(false);
    return fiber.run(fiber.enter(closure, args)) as Value;
  } finally {
    setFrameCount(frames);
  }
}
