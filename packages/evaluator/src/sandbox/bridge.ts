import type { Callable } from "../runtime/callable.js";
import { Closure } from "../runtime/closure.js";
import { Fault } from "../runtime/fault.js";
import { hostFault } from "../runtime/host-fault.js";
import { frameCount } from "../runtime/meter/depth.js";
import { shareHeap } from "../runtime/meter/memory.js";
import { checkRun, spend } from "../runtime/meter/steps.js";
import { native } from "../runtime/native.js";
import { finish, type Task } from "../runtime/task.js";
import type { Value } from "../runtime/value.js";
import { AsyncRun } from "./async-run.js";
import { Boundary, type Bridge, type DataModel } from "./boundary.js";
import type { Exposure } from "./exposure.js";
import type { Handover, Runner } from "./runner.js";

type HostFunction = (...args: unknown[]) => unknown;

/** A guest function as the host holds it. */
interface Wrapper {
  readonly host: HostFunction;
  readonly handover: Handover | undefined;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function";
}

/** Wraps functions that cross the boundary. A wrapper that crosses back is unwrapped to the original function. */
export class FunctionBridge implements Bridge {
  readonly boundary: Boundary;
  private readonly guests = new WeakMap<HostFunction, Callable>();
  /** The host's own functions, by the natives that stand for them. */
  private readonly originals = new WeakMap<Callable, HostFunction>();
  /** Wrappers by the asynchronous run that their calls are charged to. Synchronous runs share one map, under `this`. */
  private readonly wrappers = new WeakMap<AsyncRun | this, WeakMap<Callable, Wrapper>>();

  constructor(
    model: DataModel,
    private readonly runner: Runner,
    exposure: Exposure | undefined,
  ) {
    this.boundary = new Boundary(model, this, exposure);
  }

  get canWait(): boolean {
    return AsyncRun.current() !== undefined;
  }

  toGuest(host: HostFunction): Callable {
    let guest = this.guests.get(host);
    if (guest === undefined) {
      const task = (args: Value[]): Task => this.callHost(host, args);
      guest = native.variadic(host.name || "<host function>", (args) => finish(task(args)), { task });
      this.guests.set(host, guest);
      this.originals.set(guest, host);
    }
    return guest;
  }

  toHost(guest: Callable): HostFunction {
    const original = this.originals.get(guest);
    if (original !== undefined) return original;
    const run = AsyncRun.current();
    const known = this.wrappers.get(run ?? this) ?? new WeakMap<Callable, Wrapper>();
    const wrapper = known.get(guest) ?? this.wrap(guest, run && { run, frames: frameCount() });
    known.set(guest, wrapper);
    this.wrappers.set(run ?? this, known);
    if (wrapper.handover !== undefined) wrapper.handover.frames = frameCount();
    return wrapper.host;
  }

  private wrap(guest: Callable, handover: Handover | undefined): Wrapper {
    const host: HostFunction = (...args) => this.runner.call(this.callGuest(guest, args), handover);
    this.guests.set(host, guest);
    return { host, handover };
  }

  private *callGuest(guest: Callable, args: unknown[]): Task<unknown> {
    const { boundary, runner } = this;
    const site = guest instanceof Closure ? guest.code.site : runner.site;
    runner.site = site;
    const result = yield { call: guest, args: boundary.toGuest(args) as Value[] };
    runner.site = site;
    return boundary.toHost(result);
  }

  private *callHost(host: HostFunction, args: Value[]): Task {
    spend(1);
    shareHeap();
    const hostArgs = this.boundary.argumentsToHost(args);
    try {
      let result = host(...hostArgs);
      // A guest's record is never a promise, even with a function called `then` in it.
      if (isThenable(result) && !this.guests.has(result.then as HostFunction)) result = yield { wait: result };
      // The function may have swallowed a limit that one of its callbacks met, or used up the time.
      checkRun();
      return this.boundary.resultToGuest(result);
    } catch (error) {
      const thrown = this.runner.originOf(error) ?? error;
      if (thrown instanceof Fault) checkRun();
      throw hostFault(thrown);
    }
  }
}
