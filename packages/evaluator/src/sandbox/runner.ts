// Starting and ending runs: which budget guest code draws on, and the errors that the host sees.

import { Source } from "@patois/lexer";
import { Fault, Halt, type Site, Unwinding } from "../runtime/fault.js";
import { frameCount, setFrameCount } from "../runtime/meter/depth.js";
import { type Allowance, checkHalted, markHalted, meter } from "../runtime/meter/meter.js";
import { onTheClock } from "../runtime/meter/pace.js";
import { interruptedRun, startRun, stopRun, within } from "../runtime/meter/runs.js";
import { stepsTaken } from "../runtime/meter/steps.js";
import type { Engine } from "../runtime/realm.js";
import { finish, type Task } from "../runtime/task.js";
import { classify } from "../runtime/unwind.js";
import { Abort, AsyncRun, type RunOwner } from "./async-run.js";
import { LimitError, type Report, RuntimeError } from "./errors.js";
import type { Dialect } from "./language.js";

/** The asynchronous run that gave the host a function, and its depth when it did. */
export interface Handover {
  readonly run: AsyncRun;
  frames: number;
}

export class Runner implements RunOwner {
  steps = 0;
  /** The place for an error that happens outside all guest code. */
  site: Site = { start: 0, end: 0, source: new Source(""), name: undefined };
  private readonly origins = new WeakMap<object, Unwinding>();

  constructor(
    readonly engine: Engine,
    readonly allowance: Allowance,
    private readonly dialect: Pick<Dialect, "describe" | "report" | "isLibrary">,
    private readonly flush: () => void,
  ) {}

  /** The guest's own error, if `error` was made from one. */
  originOf(error: unknown): Unwinding | undefined {
    return this.origins.get(error as object);
  }

  /** Runs `body` under the limits. Inside a run of the same sandbox, as in a callback, it shares that run's. */
  run<Result, A, B>(body: (a: A, b: B) => Result, allowance: Allowance = this.allowance, a?: A, b?: B): Result {
    if (meter.engine !== undefined && this.isRunning()) return this.runNested(body, a as A, b as B);
    const outer = startRun(this.engine, allowance);
    let failed = false;
    try {
      const result = body(a as A, b as B);
      checkHalted();
      return result;
    } catch (error) {
      failed = true;
      throw this.explain(error);
    } finally {
      const steps = stepsTaken();
      stopRun(outer);
      this.ended(steps, failed);
    }
  }

  /** Runs the host's call of a guest function, within the run that it belongs to, or else as a run of its own. */
  call(task: Task<unknown>, handover: Handover | undefined): unknown {
    if (this.isRunning()) {
      return this.rejoin(() => {
        const run = AsyncRun.current();
        return run === undefined ? this.run(() => finish(task)) : run.join(task, frameCount());
      });
    }
    if (handover === undefined) return this.run(() => finish(task));
    if (handover.run.isOver) return new AsyncRun(this, this.allowance).runCall(task);
    return handover.run.join(task, handover.frames);
  }

  ended(steps: number, failed: boolean): void {
    this.steps = steps;
    try {
      this.flush();
    } catch (error) {
      // The run's own error matters more than the loss of its last line.
      if (failed) return;
      throw error instanceof Fault ? new RuntimeError(error.value as string, [], [this.site], error.cause) : error;
    }
  }

  /** Turns what guest code threw into the error that the host sees, such as a `RuntimeError` or a `LimitError`. */
  explain(thrown: unknown): unknown {
    const error = classify(thrown);
    // A host function may catch this error, so the halt is recorded and the run's next step throws it again.
    if (error instanceof Halt) markHalted(error);
    if (error instanceof Abort) return error.reason;
    if (!(error instanceof Unwinding)) return error;
    const shown = error.trace.filter((site) => !this.dialect.isLibrary(site.source));
    const trace = shown.length > 0 ? shown : [this.site];
    let explained: LimitError | RuntimeError;
    if (error instanceof Fault) {
      let message: string;
      let report: Report | undefined;
      try {
        message = this.dialect.describe(error);
        report = this.dialect.report(error);
      } catch (failure) {
        if (!(classify(failure) instanceof Fault)) return this.explain(failure);
        message = "an error that cannot be shown";
      }
      explained = new RuntimeError(message, error.hints, trace, error.cause, report);
    } else explained = new LimitError(error as Halt, trace);
    this.origins.set(explained, error);
    return explained;
  }

  /** Whether one of this sandbox's runs is on the host's stack, perhaps beneath another sandbox's. */
  private isRunning(): boolean {
    return meter.engine === this.engine || interruptedRun(this.engine) !== undefined;
  }

  /** Runs `body` on the meter of this sandbox's run in progress, which another sandbox's run may have interrupted. */
  private rejoin<Result>(body: () => Result): Result {
    return meter.engine === this.engine ? body() : within(interruptedRun(this.engine)!, body);
  }

  private runNested<Result, A, B>(body: (a: A, b: B) => Result, a: A, b: B): Result {
    return this.rejoin(() => {
      const frames = frameCount();
      try {
        return onTheClock(() => body(a, b));
      } catch (error) {
        throw this.explain(error);
      } finally {
        setFrameCount(frames);
      }
    });
  }
}
