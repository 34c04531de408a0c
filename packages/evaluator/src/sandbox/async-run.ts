// A run that can wait for promises.
//
// A run is made of strands, each a task on a fiber of its own: one for the
// program, and one for each callback that the host makes into it. A strand runs
// in stretches, from one wait to the next.
//
// A program must not get a fresh budget by waiting or by being called back. So
// all strands share one meter, which is saved between stretches.

import { Halt } from "../runtime/fault.js";
import { frameCount, setFrameCount } from "../runtime/meter/depth.js";
import { type Limits, type Meter, meter, type Watcher } from "../runtime/meter/meter.js";
import { onTheClock } from "../runtime/meter/pace.js";
import { allowanceOf, newRun, within } from "../runtime/meter/runs.js";
import { outOfTime, stepsTaken } from "../runtime/meter/steps.js";
import type { Engine } from "../runtime/realm.js";
import type { Task } from "../runtime/task.js";
import type { Value } from "../runtime/value.js";
import { Fiber } from "../vm/fiber.js";
import type { Signal } from "./options.js";

interface Timers {
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(timer: unknown): void;
}

export const timers = globalThis as unknown as Timers;
/** How long a program may run before it yields to the event loop. */
const TURN_MS = 20;
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** Carries an abort past guest handlers and host wrappers, whatever its reason is. */
export class Abort extends Halt {
  constructor(readonly reason: unknown) {
    super("time", "aborted");
  }

  override again(): Halt {
    return new Abort(this.reason);
  }
}

/** What a run needs of its sandbox. */
export interface RunOwner {
  readonly engine: Engine;
  /** What the host should see for an error that ended guest code. */
  explain(thrown: unknown): unknown;
  ended(steps: number, failed: boolean): void;
}

interface Strand {
  readonly fiber: Fiber;
  /** The strand's call depth, saved between stretches. */
  frames: number;
}

export class AsyncRun implements Watcher {
  readonly canWait = true;
  /** The meter, between stretches. */
  private readonly saved: Meter;
  private readonly main: Strand;
  private steps = 0;
  private ended = false;
  /** When the program next has to let the event loop turn. */
  private turnEnds = Number.POSITIVE_INFINITY;

  constructor(
    private readonly owner: RunOwner,
    limits: Limits,
    private readonly signal?: Signal,
  ) {
    this.saved = newRun(owner.engine, allowanceOf(limits, this));
    this.main = { fiber: new Fiber(true), frames: 0 };
  }

  /** The run whose code is running, if it is an asynchronous one. */
  static current(): AsyncRun | undefined {
    const watcher = meter.engine === undefined ? undefined : meter.allowance!.watcher;
    return watcher instanceof AsyncRun ? watcher : undefined;
  }

  /**
   * Whether a later callback should start a new run. After a run has met a limit, its callbacks still belong to it and
   * fail; otherwise a program could escape its limits by leaving a callback with the host.
   */
  get isOver(): boolean {
    return this.ended && this.saved.ledger?.halt === undefined;
  }

  poll(): void {
    if (this.signal?.aborted) throw new Abort(this.signal.reason);
    if (Date.now() >= this.turnEnds) this.main.fiber.interrupted = true;
  }

  /** Runs a program, which also pauses now and then so that timers and the signal can fire. */
  async runProgram(task: Task<unknown>): Promise<unknown> {
    this.turnEnds = Date.now() + TURN_MS;
    return this.runCall(task);
  }

  /** Runs a call as the whole run. The result is a promise only if the call has to wait. */
  runCall(task: Task<unknown>): unknown {
    return this.begin(this.main, task);
  }

  /** Runs a callback as a new strand of this run, starting at a call depth of `frames`. */
  join(task: Task<unknown>, frames: number): unknown {
    return this.begin({ fiber: new Fiber(true), frames }, task);
  }

  private begin(strand: Strand, task: Task<unknown>): unknown {
    const result = this.stretch(strand, () => strand.fiber.start(task as Task));
    return strand.fiber.top === undefined ? result : this.complete(strand);
  }

  private async complete(strand: Strand): Promise<unknown> {
    const { fiber } = strand;
    for (;;) {
      let answer: unknown;
      try {
        if (fiber.waiting !== undefined) answer = await this.waitFor(fiber.waiting);
      } catch (error) {
        fiber.raise(error);
      }
      // We yield even after a wait: awaiting settled promises runs only microtasks, which would starve the event loop.
      if (fiber.interrupted) {
        await new Promise<void>((resolve) => timers.setTimeout(resolve, 0));
        fiber.interrupted = false;
        this.turnEnds = Date.now() + TURN_MS;
      }
      fiber.waiting = undefined;
      const result = this.stretch(strand, () => answer as Value);
      if (fiber.top === undefined) return result;
    }
  }

  /** Runs a strand until it ends or has to wait. `prepare` gives the value for its top frame. */
  private stretch(strand: Strand, prepare: () => Value | undefined): unknown {
    let failed = false;
    const body = (): unknown => {
      const frames = frameCount();
      setFrameCount(strand.frames);
      try {
        return onTheClock(() => strand.fiber.run(prepare()));
      } catch (error) {
        failed = true;
        throw this.owner.explain(error);
      } finally {
        strand.frames = frameCount();
        setFrameCount(frames);
        this.steps = stepsTaken();
      }
    };
    try {
      return AsyncRun.current() === this ? body() : within(this.saved, body);
    } finally {
      if (strand === this.main && strand.fiber.top === undefined) {
        this.ended = true;
        this.owner.ended(this.steps, failed);
      }
    }
  }

  /** Settles as `promise` does, unless the run is aborted or its time runs out first. */
  private waitFor(promise: PromiseLike<unknown>): Promise<unknown> {
    const { signal, saved } = this;
    let timer: unknown;
    let onAbort = (): void => {};
    return new Promise((resolve, reject) => {
      promise.then(resolve, reject);
      onAbort = () => reject(new Abort(signal?.reason));
      if (signal?.aborted) onAbort();
      signal?.addEventListener("abort", onAbort);
      const left = saved.deadline === undefined ? Number.POSITIVE_INFINITY : Math.max(saved.deadline - Date.now(), 0);
      if (left <= MAX_TIMER_MS) timer = timers.setTimeout(() => reject(outOfTime(saved.allowance!)), left);
    }).finally(() => {
      timers.clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    });
  }
}
