// Built-ins that can pause.
//
// A run waits for a promise by setting its VM frames aside, but it cannot set
// aside a JavaScript frame. If a built-in such as `map` calls guest code from an
// ordinary loop, that code therefore cannot wait.
//
// So such a built-in is written as a generator, a task, which yields each call
// as a request. The VM keeps the generator on its own stack like any other
// frame, makes the call, and sends back the result.

import { applyAdapted, invoke } from "./callable.js";
import type { Coroutine, Stepper } from "./coroutine.js";
import { type Fault, fail } from "./fault.js";
import type { Value } from "./value.js";

/** What a `Task` yields to have something done for it. The `yield` evaluates to the answer. */
export type Request =
  /** Call a guest value. */
  | { readonly call: Value; readonly args: Value[] }
  /** The same, but always through the language's `adapt`, as `ir.apply` is. */
  | { readonly apply: Value; readonly args: Value[] }
  /** Take a stepper's next item; the answer is `undefined` after the last. */
  | { readonly next: Stepper }
  /** As `Coroutine.resume`. */
  | { readonly resume: Coroutine; readonly value: Value; readonly fault?: Fault | undefined }
  /** The place of the guest's call that this task serves. The answer is `undefined` where the run cannot pause. */
  | { readonly caller: true }
  /** Pause the run until a promise settles. Only `runAsync` can. */
  | { readonly wait: PromiseLike<unknown> };

/** A built-in's work as a generator, which can pause: `const y = yield { call: f, args: [x] }`. */
export type Task<Result = Value> = Generator<Request, Result, Value>;

/** Answers a request on the host's stack. */
export function serve(request: Request): Value | undefined {
  if ("call" in request) return invoke(request.call, request.args);
  if ("apply" in request) return applyAdapted(request.apply, request.args);
  if ("next" in request) return request.next.next();
  if ("resume" in request) return request.resume.resume(request.value, request.fault);
  if ("caller" in request) return undefined;
  // Nothing will await this promise, so its rejection must not become an unhandled one that ends the process.
  request.wait.then(undefined, () => {});
  fail(
    "a host function returned a promise where the program cannot wait for it",
    "use runAsync, and call the function from ordinary code",
  );
}

/** Runs a task to its end without pausing. */
export function finish<Result>(task: Task<Result>): Result {
  let step = task.next();
  while (!step.done) {
    let answer: Value | undefined;
    try {
      answer = serve(step.value);
    } catch (error) {
      step = task.throw(error);
      continue;
    }
    step = task.next(answer as Value);
  }
  return step.value;
}
