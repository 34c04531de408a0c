import type { Site } from "./fault.js";
import type { Task } from "./task.js";
import type { Value } from "./value.js";

/** A host function's promise, which the program holds and has not yet waited for. */
export interface HostPromise {
  /** The name of the function that returned the promise. */
  readonly name: string;
  /** Resolves once the promise has settled, either way. It never rejects. */
  readonly settled: Promise<void>;
  /** A task that waits if it must, and then gives a copy of the promise's value, or throws its rejection as a fault. */
  result(): Task;
}

/** How a language with `await` of its own takes the host's promises. */
export interface PromiseModel {
  /** Whether the call at `site` wants the promise itself. Every other call waits for the result. */
  wants(site: Site): boolean;
  /** The program's value for the promise. */
  wrap(promise: HostPromise): Value;
  /** A task that awaits what a program's function returned to the host, or `undefined` if that is no awaitable. */
  unwrap(result: Value): Task | undefined;
}
