import type { Callable } from "../runtime/callable.js";
import { Closure } from "../runtime/closure.js";
import { Fault, type Site } from "../runtime/fault.js";
import { hostFault } from "../runtime/host-fault.js";
import type { HostPromise } from "../runtime/host-promise.js";
import { frameCount } from "../runtime/meter/depth.js";
import { allocate, shareHeap } from "../runtime/meter/memory.js";
import { offTheClock } from "../runtime/meter/pace.js";
import { canWait } from "../runtime/meter/runs.js";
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

const PROMISE_BYTES = 512;
const alwaysAwaited = new WeakSet<HostFunction>();

/** A function that a built-in calls for its own needs, so that its promise is never handed to the program. */
export function awaited(host: () => unknown): HostFunction {
  const wrapper = (): unknown => host();
  alwaysAwaited.add(wrapper);
  return wrapper;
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
    private readonly model: DataModel,
    private readonly runner: Runner,
    exposure: Exposure | undefined,
  ) {
    this.boundary = new Boundary(model, this, exposure);
  }

  get canWait(): boolean {
    return canWait();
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
    const returned = yield { call: guest, args: boundary.toGuest(args) as Value[] };
    const awaiting = this.model.promises?.unwrap(returned);
    const result = awaiting === undefined ? returned : yield* awaiting;
    runner.site = site;
    return boundary.toHost(result);
  }

  private *callHost(host: HostFunction, args: Value[]): Task {
    spend(1);
    shareHeap();
    const hostArgs = this.boundary.argumentsToHost(args);
    let result: unknown;
    try {
      result = offTheClock(() => host(...hostArgs));
      // A guest's record is never a promise, even with a function called `then` in it.
      if (!isThenable(result) || this.guests.has(result.then as HostFunction)) return this.accept(result);
    } catch (error) {
      throw this.faultFor(error);
    }
    const { promises } = this.model;
    const site = promises === undefined || alwaysAwaited.has(host) ? undefined : yield { caller: true };
    if (site && promises!.wants(site as Site)) return promises!.wrap(this.hold(host.name, result));
    return yield* this.outcome(result);
  }

  private hold(name: string, thenable: PromiseLike<unknown>): HostPromise {
    const promise = Promise.resolve(thenable);
    let read: (() => unknown) | undefined;
    const settled = promise.then(
      (value) => {
        read = () => value;
      },
      (error) => {
        read = () => {
          throw error;
        };
      },
    );
    checkRun();
    allocate(PROMISE_BYTES);
    return { name: name || "<host function>", settled, result: () => this.outcome(promise, read) };
  }

  /** The guest's copy of a promise's value. `read` gives the value, if the promise is known to have settled. */
  private *outcome(promise: PromiseLike<unknown>, read?: () => unknown): Task {
    try {
      return this.accept(read === undefined ? yield { wait: promise } : read());
    } catch (error) {
      throw this.faultFor(error);
    }
  }

  private accept(result: unknown): Value {
    // The function may have swallowed a limit that one of its callbacks met, or used up the time.
    checkRun();
    return this.boundary.resultToGuest(result);
  }

  private faultFor(error: unknown): unknown {
    const thrown = this.runner.originOf(error) ?? error;
    if (thrown instanceof Fault) checkRun();
    return hostFault(thrown);
  }
}
