// `_inbox`: how an event loop waits for the host's promises.

import { allocate, chargeList, currentRealm, spend, type Task, type Value } from "../../../index.js";
import { Promised } from "../host/promises.js";
import { defineType, namespace, PyObject, type PyType, toFloat, toIndex, typeError } from "../kernel/index.js";
import { pausable } from "../types/generator.js";

const WATCH_BYTES = 256;

/** Collects the promises that have settled, from among those that it watches. */
class Inbox extends PyObject {
  readonly type: PyType = inboxType;
  /** The token of each watch that is neither reported nor forgotten, by the watch's number. */
  readonly tokens = new Map<number, Value>();
  /** Ends the wait in progress, if there is one. */
  wake: (() => void) | undefined = undefined;
  private settled: number[] = [];
  private count = 0;

  watch(promised: Promised, token: Value): number {
    allocate(WATCH_BYTES);
    const watch = this.count++;
    this.tokens.set(watch, token);
    promised.promise.settled.then(() => {
      this.settled.push(watch);
      this.wake?.();
    });
    return watch;
  }

  /** Waits for up to `ms` milliseconds, unless a promise has settled, and gives the tokens of all that have. */
  *wait(ms: number): Task {
    const realm = currentRealm();
    if (this.settled.length === 0 && ms > 0) {
      const woken = new Promise<void>((resolve) => (this.wake = resolve));
      try {
        yield* ms === Number.POSITIVE_INFINITY ? waitFor(woken) : realm.sleep(ms, woken);
      } finally {
        this.wake = undefined;
      }
    }
    chargeList(this.settled.length);
    const tokens: Value[] = [];
    for (const watch of this.settled.splice(0)) {
      if (this.tokens.has(watch)) tokens.push(this.tokens.get(watch)!);
      this.tokens.delete(watch);
    }
    return tokens;
  }
}

function* waitFor(promise: Promise<void>): Task<void> {
  spend(1);
  yield { wait: promise };
}

const inboxType: PyType = defineType(
  "Inbox",
  () => ({
    "new()": () => new Inbox(),
    "__len__()": (self: Inbox) => self.tokens.size,
    "watch(promise, token, /)": (self: Inbox, promise: Value, token: Value) =>
      promise instanceof Promised ? self.watch(promise, token) : typeError("watch() needs a host function's promise"),
    "forget(watch, /)": (self: Inbox, watch: Value) => self.tokens.delete(toIndex(watch)),
    "wake()": (self: Inbox) => {
      self.wake?.();
      return null;
    },
    "wait(timeout, /)": pausable((self: Inbox, seconds: Value) => {
      if (seconds !== null) return self.wait(1000 * toFloat(seconds));
      return self.tokens.size > 0
        ? self.wait(Number.POSITIVE_INFINITY)
        : typeError("wait() needs a timeout or a watch");
    }),
  }),
  { module: "_inbox", final: true },
);

/** The members of `_inbox`. */
export function inboxModule(): Map<string, Value> {
  return namespace({ Inbox: inboxType });
}
