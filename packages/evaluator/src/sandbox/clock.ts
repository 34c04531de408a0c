import { Fault } from "../runtime/fault.js";
import { meter } from "../runtime/meter/meter.js";
import { checkRun, spend } from "../runtime/meter/steps.js";
import type { Task } from "../runtime/task.js";
import { AsyncRun, MAX_TIMER_MS, timers } from "./async-run.js";

/** A blocked run wakes this often, to check its limits and poll its watcher. */
const NAP_MS = 50;

/** Sleeps on a timer and returns true, or returns false if the task is on the host's stack and cannot pause. */
function* waitForTimer(ms: number, until: PromiseLike<void> | undefined): Task<boolean> {
  let timer: unknown;
  try {
    const wait = new Promise<void>((resolve) => {
      timer = timers.setTimeout(resolve, Math.min(ms, MAX_TIMER_MS));
      until?.then(resolve);
    });
    yield { wait };
    return true;
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  } finally {
    timers.clearTimeout(timer);
  }
}

/** Stops the thread, where the limits and the host allow that. */
function block(ms: number): void {
  const { deadline = Number.POSITIVE_INFINITY, allowance } = meter;
  // Sleeping takes no steps. A run that relies on its step limit or its signal to end could hang the host, so it skips.
  if (deadline === Number.POSITIVE_INFINITY && (allowance!.steps !== Number.POSITIVE_INFINITY || AsyncRun.current()))
    return;
  const end = Math.min(Date.now() + ms, deadline + 1);
  for (let left = end - Date.now(); left > 0; left = end - Date.now()) {
    try {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.min(left, NAP_MS));
    } catch {
      // A browser's main thread may not block.
      return;
    }
    checkRun();
  }
}

/** A sandbox's time. Where a program may not really sleep, its clock jumps ahead instead. */
export class Clock {
  private skipped = 0;

  now(): number {
    const { performance } = globalThis as { performance?: { readonly timeOrigin: number; now(): number } };
    return (performance === undefined ? Date.now() : performance.timeOrigin + performance.now()) + this.skipped;
  }

  *sleep(ms: number, until?: PromiseLike<void>): Task<void> {
    spend(1);
    const end = this.now() + ms;
    let isWoken = false;
    const woken = until?.then(() => {
      isWoken = true;
    });
    if (AsyncRun.current() === undefined || !(yield* waitForTimer(ms, woken))) block(ms);
    checkRun();
    if (!isWoken) this.skipped += Math.max(end - this.now(), 0);
  }
}
